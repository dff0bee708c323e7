//! From the values of a run to the verdicts of its checks and of the member.

use super::State;
use super::value::{self, Cause, Unknown};
use crate::graph::{Check, Owner, SlotId};
use crate::source::{Text, text};
use serde::{Deserialize, Serialize};
use std::hint::select_unpredictable;

/// What a member comes to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum Verdict {
    /// Every requirement that applies is met.
    Pass,
    /// A requirement is not met.
    Fail,
    /// None fails, but one cannot be decided, or the member is outside the document's scope.
    Undetermined,
    /// No requirement applies; the results are worked out.
    Computed,
}

/// What one check comes to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum CheckVerdict {
    /// It applies and is met.
    Pass,
    /// It applies and is not met.
    Fail,
    /// It does not concern this member.
    NotApplicable,
    /// It, or whether it applies, cannot be decided.
    Undetermined,
}

impl Verdict {
    /// As JSON and CSV spell it.
    pub fn name(self) -> &'static str {
        ["pass", "fail", "undetermined", "computed"][self as usize]
    }

    pub(crate) fn label(self) -> Text {
        match self {
            Verdict::Pass => text!("pass", "проходит"),
            Verdict::Fail => text!("fail", "не проходит"),
            Verdict::Undetermined => text!("undetermined", "не определено"),
            Verdict::Computed => text!("computed", "вычислено"),
        }
    }
}

impl CheckVerdict {
    /// As JSON spells it.
    pub fn name(self) -> &'static str {
        ["pass", "fail", "not_applicable", "undetermined"][self as usize]
    }

    pub(crate) fn label(self) -> Text {
        match self {
            CheckVerdict::Pass => text!("pass", "выполняется"),
            CheckVerdict::Fail => text!("fail", "не выполняется"),
            CheckVerdict::NotApplicable => text!("not applicable", "не требуется"),
            CheckVerdict::Undetermined => text!("undetermined", "не определено"),
        }
    }
}

/// A member's verdict, with no text to build.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Summary {
    pub(crate) verdict: Verdict,
    /// The index of the requirement with the greatest utilisation, and that utilisation.
    pub(crate) governing: Option<(usize, f64)>,
}

impl Summary {
    /// The member's verdict.
    pub fn verdict(&self) -> Verdict {
        self.verdict
    }

    /// The greatest demand over capacity among the requirements that were decided. It is infinite where a capacity is
    /// zero or negative. An undetermined member has none.
    pub fn utilization(&self) -> Option<f64> {
        self.governing.map(|(_, utilization)| utilization)
    }
}

impl State<'_> {
    /// Whether a scope limit holds or cannot be ruled out, for the member or any item.
    #[inline]
    pub fn is_limited(&self, limit: SlotId) -> bool {
        let holds = |item| self.slot(limit, item).is_some_and(|value| !value::is_not_applicable(value));
        match self.model.slots[limit].list {
            None => holds(None),
            list => self.holders(list).any(holds),
        }
    }

    /// A check's verdict and utilisation.
    pub fn check(&self, check: &Check) -> (CheckVerdict, Option<f64>) {
        let Some(slot) = check.slot else { return (CheckVerdict::NotApplicable, None) };
        let routine = &self.program.slots[slot];
        let value = self.registers[routine.block.value];
        match value::unknown(value) {
            // Only the check's own `when` or case can excuse it, never a value that it uses.
            Some(Unknown::NotApplicable(node)) if self.model.owner(node) == Owner::Slot(slot) => {
                (CheckVerdict::NotApplicable, None)
            }
            Some(_) => (CheckVerdict::Undetermined, None),
            None if check.limits.iter().any(|&limit| self.is_limited(limit)) => (CheckVerdict::Undetermined, None),
            None => {
                let utilization = Some(self.registers[routine.utilization]).filter(|utilization| !utilization.is_nan());
                (if value == 1.0 { CheckVerdict::Pass } else { CheckVerdict::Fail }, utilization)
            }
        }
    }

    /// The values of the results, those of list items included.
    pub fn results(&self) -> impl Iterator<Item = f64> {
        let lists = [None].into_iter().chain((0..self.model.lists.len()).map(Some));
        lists.flat_map(move |list| {
            let slots = self.model.level(list).results.values();
            slots.flat_map(move |&slot| self.holders(list).filter_map(move |item| self.slot(slot, item)))
        })
    }

    /// With no requirement to decide, the results are the answer: one that is refused or fails leaves the member
    /// undetermined, and so does knowing none. One that only lacks an input is merely absent.
    fn results_stand(&self) -> bool {
        let lacks_only = |value| self.causes(value).iter().all(|cause| matches!(cause, Cause::Missing(..)));
        let undetermined = || self.results().filter(|&value| value.is_nan() && !value::is_not_applicable(value));
        undetermined().all(lacks_only) && (self.results().any(f64::is_finite) || undetermined().next().is_none())
    }

    /// The first undetermined value in a slot that the kind `needs`, looking inside lists and records.
    pub fn lack(&self, slot: SlotId) -> Option<f64> {
        let value = self.slot(slot, None)?;
        self.undetermined_part(&self.model.slots[slot].ty, value)
    }

    #[inline]
    pub fn summary(&self) -> Summary {
        let limited = self.model.limits.iter().any(|&limit| self.is_limited(limit));
        let mut open = limited || self.model.needs.iter().any(|&slot| self.lack(slot).is_some());
        // The least of the decided requirements, as flags: 0 if one fails, 1 if all pass, and more if there are none.
        let (mut least, mut governing) = (2.0, (0, -1.0));
        for &(index, value, utilization) in &self.program.requirements {
            let (holds, utilization, check) =
                (self.registers[value], self.registers[utilization], || &self.model.checks[index]);
            if holds.is_nan() || (limited && self.check(check()).0 == CheckVerdict::Undetermined) {
                open |= self.check(check()).0 == CheckVerdict::Undetermined;
                continue;
            }
            least = if holds < least { holds } else { least };
            if utilization > governing.1 {
                governing = (index, utilization);
            }
        }
        // Whether a member passes is as good as random to the processor, so it is kept out of the branches.
        let otherwise = match (open, least < 2.0) {
            (false, true) => Verdict::Pass,
            (false, false) if self.results_stand() => Verdict::Computed,
            _ => Verdict::Undetermined,
        };
        let verdict = select_unpredictable(least < 1.0, Verdict::Fail, otherwise);
        // The checks that were decided would make an undetermined member look lightly loaded.
        let governing = (governing.1 >= 0.0 && verdict != Verdict::Undetermined).then_some(governing);
        Summary { verdict, governing }
    }
}
