//! Finds the items of a catalogue in a member's derivation.

use super::{Catalogue, Sort, without_position};
use crate::derivation::{Detail, Step, StepId, StepRole, Term};
use indexmap::IndexSet;

/// The steps that a step takes values from, and its look-ups. Its `where` parts count as the step itself.
pub(crate) fn used_by<'a>(steps: &'a [Step], step: &'a Step) -> (IndexSet<StepId>, Vec<&'a Term>) {
    let (mut used, mut lookups, mut open) = (IndexSet::new(), Vec::new(), vec![step]);
    while let Some(step) = open.pop() {
        let mut visit = |term: &'a Term| match term.detail {
            Detail::Name { step: Some(id), .. } if used.insert(id) && steps[id].role == StepRole::Part => {
                open.push(&steps[id])
            }
            Detail::Reading(..) => lookups.push(term),
            _ => {}
        };
        step.terms().for_each(|term| term.walk_deep(&mut visit));
    }
    used.retain(|&id| steps[id].role != StepRole::Part);
    (used, lookups)
}

impl Catalogue {
    pub fn item_of_step(&self, step: &Step) -> Option<usize> {
        let sorts: &[Sort] = match step.role {
            StepRole::Part => &[],
            StepRole::Call(_) => &[Sort::Function],
            StepRole::Check(..) => &[Sort::Check],
            StepRole::Notice => &[Sort::Limit, Sort::Warning, Sort::Manual],
            _ => &[Sort::Rule],
        };
        let found = sorts.iter().filter_map(|&sort| self.items.get_index_of(&(sort, without_position(&step.name))));
        // A limit and a warning may share a name.
        found.min_by_key(|&at| self.items[at].about.span != step.source.span)
    }

    pub fn item_of_lookup(&self, lookup: &Term) -> Option<usize> {
        let Detail::Reading(table, _) = &lookup.detail else { return None };
        self.items.get_index_of(&Catalogue::key_of_table(&self.model, table))
    }
}
