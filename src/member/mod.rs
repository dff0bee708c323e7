//! Members as users write them, and what checking one comes to.

mod bind;
mod file;
mod json;
mod messages;
mod outcome;
pub(crate) mod template;
mod typed;

pub(crate) use bind::{bind, in_range, read_text};
pub use file::Member;
pub(crate) use file::MemberFile;
pub(crate) use json::{Checked, members_json};
pub use messages::{Level, Message};
pub use outcome::Outcome;
pub(crate) use typed::quantity;
