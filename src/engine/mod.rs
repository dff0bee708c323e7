//! The one object that holds the packs and answers every question.

mod checker;
mod explain;
mod library;

pub use checker::{Checker, InputHandle, Kind, Recording};
pub use explain::Explanation;
pub use library::Engine;
