//! Tools for whoever maintains a pack.

mod definitions;
pub(crate) mod examples;
pub(crate) mod ledger;
pub(crate) mod lint;
mod mutant;
pub(crate) mod mutate;
pub(crate) mod reach;
mod survey;
mod uses;

pub(crate) use survey::{Survey, all_kinds, importers};
