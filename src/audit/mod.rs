//! The audit record, and the second opinion on it.
//!
//! `write` turns derivations into a `record`. `verify` reads nothing but that record, and imports nothing of the
//! engine. `today` then holds the record against the rules at hand.

mod changes;
mod file;
mod record;
#[cfg(test)]
mod tests;
mod today;
mod value;
mod verify;
mod write;

pub(crate) use file::read;
pub(crate) use today::{Comparison, Rules, compare};
pub(crate) use verify::{Fault, Opinion, verify};
pub(crate) use write::record;
