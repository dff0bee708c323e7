//! Compiles a model to register code, and runs it. One machine serves the verdict and the derivation.

mod forms;
mod lists;
mod lower;
mod lower_forms;
mod lower_operations;
mod machine;
mod math;
mod numerics;
mod plan;
mod program;
mod quick;
mod slow;
mod state;
mod trace;
pub(crate) mod value;
mod verdict;

pub(crate) use machine::Machine;
pub(crate) use math::compare;
pub(crate) use program::{Program, Reg};
pub(crate) use state::{Given, Snapshot, State};
pub(crate) use trace::{FrameId, Recorder, Site, Trace, Untraced};
pub use verdict::{CheckVerdict, Summary, Verdict};
