//! Rule packs as their files define them: manifest, groups, tables, editions, ledger and examples.

mod book;
mod citation;
mod definition;
pub(crate) mod example;
mod fingerprint;
mod folder;
pub(crate) mod grid;
pub(crate) mod ledger;
mod manifest;
mod overlay;
mod read_group;
mod read_input;
mod read_rule;
mod read_table;
mod reader;

pub(crate) use book::{Book, Layer, Pack};
pub(crate) use citation::{Basis, Provenance, Reference};
pub(crate) use definition::*;
pub(crate) use folder::{PackFolder, Part};
pub(crate) use manifest::{Document, Edition, Manifest};
pub(crate) use read_group::defined_twice;
