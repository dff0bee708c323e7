#![doc = include_str!("../docs/library.md")]
#![forbid(unsafe_code)]
#![warn(missing_docs)]

// The stages, in the order that data flows. Each imports only those before it.
mod source;

mod units;

mod syntax;

mod pack;

mod graph;

mod eval;

mod derivation;

mod member;

mod engine;

mod schedule;

mod sizing;

mod report;

mod audit;

mod maintain;

mod web;

mod cli;

#[doc(hidden)]
pub use cli::run as run_command_line;
pub use engine::{Checker, Engine, Explanation, InputHandle, Kind, Recording};
pub use eval::{CheckVerdict, Summary, Verdict};
pub use member::{Level, Member, Message, Outcome};
pub use source::{Diagnostic, Error, Lang, Text};
