//! Members as users write them, and what checking one comes to.

mod bind;
mod file;
mod json;
mod messages;
pub(crate) mod numeral;
mod outcome;
pub(crate) mod spelling;
pub(crate) mod template;
pub(crate) mod typed;
pub(crate) mod typed_unit;

pub(crate) use bind::{bind, in_range, read_text};
pub use file::Member;
pub(crate) use file::{Entry, MemberFile, Reading};
pub(crate) use json::{Checked, members_json};
pub use messages::{Level, Message};
pub(crate) use numeral::quantity;
pub use outcome::Outcome;
