//! Tools for whoever maintains a pack.

pub(crate) mod catalogue;
pub(crate) mod diff;
pub(crate) mod drawing;
pub(crate) mod examples;
pub(crate) mod ledger;
pub(crate) mod lint;
mod mutant;
pub(crate) mod mutate;
pub(crate) mod reach;
pub(crate) mod schema;
pub(crate) mod show;
mod survey;
mod uses;

pub(crate) use survey::{Survey, all_kinds, importers, kinds_under};
