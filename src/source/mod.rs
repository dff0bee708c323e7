//! Files, places in them, texts in two languages, and the faults found in them.

pub(crate) mod cell;
mod diagnostic;
pub(crate) mod disk;
pub(crate) mod encoding;
mod events;
mod file;
mod node;
mod stored;
mod text;
pub(crate) mod yaml;

pub use diagnostic::{Diagnostic, Error};
pub(crate) use diagnostic::{Faults, did_you_mean};
pub(crate) use file::{SourceFile, Span};
pub(crate) use node::{Fields, Node, Scalar};
pub(crate) use stored::Stored;
pub(crate) use text::text;
pub use text::{Lang, Text};
