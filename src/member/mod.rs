//! Members as users write them, and what checking one comes to.

mod bind;
mod file;
mod json;
mod message;
mod messages;
pub(crate) mod numeral;
mod outcome;
mod pasted;
mod signature;
pub(crate) mod spelling;
pub(crate) mod template;
pub(crate) mod typed;
pub(crate) mod typed_unit;

pub(crate) use bind::{bind, in_range, read_text};
pub use file::Member;
pub(crate) use file::{Entry, MemberFile, Reading};
pub(crate) use json::{
    Checked, FORMAT as JSON_FORMAT, fault_json, member_json, message_json, outcome_json, value_json,
};
pub use message::{Level, Message};
pub(crate) use messages::{brief_messages, is_withdrawn};
pub(crate) use numeral::quantity;
pub use outcome::Outcome;
pub(crate) use outcome::governing;
pub(crate) use pasted::is_fence;
pub(crate) use signature::Signer;
