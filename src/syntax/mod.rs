//! Formulas as written: their untyped tree, its parser and its printer.

mod parse;
mod print;
#[cfg(test)]
mod tests;
mod tree;

pub(crate) use parse::parse;
pub(crate) use tree::{Argument, Arithmetic, Clause, Comparison, Expr, Form, Logic, Name, Precedence};
