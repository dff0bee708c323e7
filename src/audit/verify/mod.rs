//! The second opinion: every step worked out again from the record alone.
//!
//! Nothing here may use the engine's evaluator, tables, units or comparisons. What looks like a second copy of them
//! is one on purpose: a slip in either shows as a disagreement.

mod arithmetic;
mod decisions;
mod evaluate;
mod functions;
mod inputs;
mod lists;
mod loops;
mod opinion;
mod solvers;
mod steps;
mod syntax;
mod table;
mod units;
mod verdict;

pub(crate) use opinion::{Fault, Opinion};

use super::record::Record;
use crate::source::{Text, text};

/// The error says what is wrong with the step in hand.
type Checked<T> = Result<T, Text>;

/// The work that is left. It grows with the size of the record, so that a small file cannot take long.
struct Budget(usize);

impl Budget {
    fn spend(&mut self, work: usize) -> Checked<()> {
        self.0 = self.0.saturating_sub(work);
        if self.0 > 0 {
            return Ok(());
        }
        Err(text!(
            "it asks for more work than a record of this size can need",
            "требуется больше вычислений, чем возможно для протокола такого размера"
        ))
    }
}

/// An opinion on each member of a record that is `size` bytes long.
pub(crate) fn verify(record: &Record, size: usize) -> Vec<Opinion> {
    let mut budget = Budget(size.saturating_mul(20).saturating_add(50_000_000));
    let mut trees = syntax::Trees::default();
    let opinions = record.members.iter().map(|member| {
        let mut auditor = steps::Auditor::new(member, &mut budget, &mut trees);
        auditor.steps();
        auditor.inputs();
        auditor.verdicts();
        auditor.opinion
    });
    opinions.collect()
}
