//! How each number arose: the typed tree read against the trace of a run.

mod build;
mod citation;
mod columns;
pub(crate) mod notation;
mod reason;
mod step;
mod terms;
pub(crate) mod text;
mod value;

pub(crate) use build::Builder;
pub(crate) use citation::{Source, cite};
pub(crate) use columns::columns;
pub(crate) use reason::{Reason, reasons};
pub(crate) use step::*;
pub(crate) use value::Value;
