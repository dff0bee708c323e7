//! Resolves a kind's names, checks its dimensions and orders its rules. The result is a [`Model`].

mod builtin;
mod calls;
mod checker;
mod expression;
mod flatten;
mod forms;
mod model;
mod names;
mod order;
mod rule;
mod ruler;
mod scope;
mod table;
mod table_build;
mod tree;
mod types;

pub(crate) use builtin::Builtin;
pub(crate) use checker::{check_book, check_kind, too_large};
pub(crate) use model::*;
pub(crate) use ruler::{Ruler, weigh};
pub(crate) use table::{Cell, Miss, Scale, Table};
pub(crate) use tree::*;
pub(crate) use types::{Type, Words};
