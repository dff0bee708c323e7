//! The one object that holds the packs and answers every question.

mod checker;
mod example;
mod explain;
mod library;

pub use checker::{Checker, InputHandle, Kind, Recording};
pub use explain::Explanation;
pub(crate) use library::Cache;
pub use library::Engine;
