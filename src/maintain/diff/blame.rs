//! Finds the changed rules that gave a member another value.

use super::changes::own_lines;
use super::{How, Pair};
use crate::derivation::{Detail, Step, StepId, StepRole, Term, Value};
use crate::engine::Explanation;
use crate::maintain::catalogue::{Key, Sort, used_by};
use crate::pack::Case;
use crate::units::number::close;
use indexmap::{IndexMap, IndexSet};
use std::collections::HashMap;
use std::mem::discriminant;
use std::sync::Arc;

pub(crate) struct Cause {
    pub how: How,
    pub sort: Sort,
    pub name: String,
    /// Before and after, where it was worked out.
    pub values: [Option<Value>; 2],
}

type Found = IndexMap<Key, Cause>;

pub(super) fn same(a: &Value, b: &Value) -> bool {
    match (a, b) {
        (Value::Number(a, _), Value::Number(b, _)) => close(*a, *b),
        (Value::Word(a, _), Value::Word(b, _)) => a == b,
        (Value::List(a), Value::List(b)) => a.len() == b.len() && a.iter().zip(&**b).all(|(a, b)| same(a, b)),
        (Value::Record(a), Value::Record(b)) => {
            a.len() == b.len() && a.iter().all(|(name, a)| b.iter().any(|(own, b)| own == name && same(a, b)))
        }
        _ => a == b,
    }
}

/// Follows a difference down the two derivations, for as long as the values differ.
pub(super) struct Blame<'a> {
    pair: &'a Pair,
    steps: [&'a [Step]; 2],
    by_name: [HashMap<&'a str, Vec<&'a Step>>; 2],
}

impl<'a> Blame<'a> {
    pub fn new(pair: &'a Pair, explanations: [&'a Explanation; 2]) -> Blame<'a> {
        let steps = explanations.map(|own| &own.derivation.steps[..]);
        let by_name = steps.map(|steps| {
            let mut by_name: HashMap<&str, Vec<&Step>> = HashMap::new();
            steps.iter().for_each(|step| by_name.entry(&step.name).or_default().push(step));
            by_name
        });
        Blame { pair, steps, by_name }
    }

    fn key(&self, side: usize, item: Option<usize>) -> Option<&'a Key> {
        Some(self.pair.sides[side].items.get_index(item?)?.0)
    }

    fn key_of_step(&self, side: usize, step: &Step) -> Option<&'a Key> {
        self.key(side, self.pair.sides[side].item_of_step(step))
    }

    /// The steps of the same item on the other side. A function may have several.
    fn twins(&self, side: usize, step: &Step) -> impl Iterator<Item = &'a Step> {
        let key = self.key_of_step(side, step);
        let named = self.by_name[1 - side].get(&*step.name).into_iter().flatten().copied();
        named.filter(move |twin| self.key_of_step(1 - side, twin) == key)
    }

    pub fn differs(&self, side: usize, step: &Step) -> bool {
        step.role != StepRole::Part && !self.twins(side, step).any(|twin| same(&twin.value, &step.value))
    }

    /// Whether a step is that of the check, or of one of its scope limits that holds on this side alone.
    pub fn decides(&self, side: usize, step: &Step, name: &str) -> bool {
        let model = &self.pair.sides[side].model;
        let limits = model.checks.iter().filter(|own| *own.definition.about.name == *name).flat_map(|own| &own.limits);
        match step.role {
            StepRole::Check(..) => step.name == name,
            StepRole::Notice => {
                limits.into_iter().any(|&limit| model.slots[limit].about.span == step.source.span)
                    && self.differs(side, step)
            }
            _ => false,
        }
    }

    /// A rule whose changed lines played no part for this member only passes a difference on.
    fn is_to_blame(&self, side: usize, key: &Key, step: &Step) -> bool {
        let [own, other] = [side, 1 - side].map(|side| self.pair.sides[side].items.get(key));
        let lines = own_lines(own, other);
        let is_reordered = lines.is_empty() && own_lines(other, own).is_empty();
        let is_taken = |case: &Arc<Case>| case.span == step.source.span || !step.value.is_known();
        let is_given = matches!(step.role, StepRole::Given(_) | StepRole::Overridden(_))
            && self.twins(side, step).any(|twin| discriminant(&twin.role) == discriminant(&step.role));
        !is_given && (is_reordered || lines.iter().any(|line| line.case.as_ref().is_none_or(is_taken)))
    }

    fn has_changed_cell(&self, side: usize, key: &Key, lookup: &Term) -> bool {
        let (Some(changed), Detail::Reading(_, read)) = (self.pair.changed.get(key), &lookup.detail) else {
            return false;
        };
        let tables = self.pair.sides.each_ref().map(|own| own.items.get(key));
        !matches!(tables, [Some(old), Some(new)] if old.means_the_same(new))
            || !lookup.value.as_ref().is_some_and(Value::is_known)
            || read.iter().any(|read| changed.iter().any(|own| own.cells[side] == Some(read.cell)))
    }

    fn note(&self, found: &mut Found, side: usize, key: &Key, name: &str, mut values: [Option<&Value>; 2]) {
        let (how, sort) = (self.pair.how(key), self.pair.sides[side].items[key].sort);
        let cause =
            found.entry((key.0, name.into())).or_insert(Cause { how, sort, name: name.into(), values: [None, None] });
        values.rotate_left(side);
        for (known, value) in cause.values.iter_mut().zip(values) {
            *known = known.take().or(value.cloned());
        }
    }

    /// What is added or repealed stands for all that came or went with it, so below it only changed rules are named.
    fn trace(&self, found: &mut Found, side: usize, starts: impl Iterator<Item = StepId>) {
        let (steps, catalogue) = (self.steps[side], &self.pair.sides[side]);
        let mut open: IndexSet<(StepId, bool)> = starts.map(|id| (id, false)).collect();
        for next in 0.. {
            let Some((step, covered)) = open.get_index(next).map(|&(id, covered)| (&steps[id], covered)) else { break };
            let changed = self.key_of_step(side, step).filter(|key| self.pair.changed.contains_key(*key));
            let is_one_sided = changed.is_some_and(|key| self.pair.how(key) != How::Changed);
            // A new factor of 1 does nothing, and the rule that took it in is named anyway.
            let is_idle =
                is_one_sided && (covered || matches!(&step.value, Value::Number(1.0, unit) if unit.is_none()));
            if let Some(key) = changed.filter(|key| !is_idle && self.is_to_blame(side, key, step)) {
                let has_value = !matches!(step.role, StepRole::Check(..) | StepRole::Notice);
                let both = [Some(step), self.twins(side, step).next()];
                self.note(found, side, key, &step.name, both.map(|own| Some(&own.filter(|_| has_value)?.value)));
            }
            let ((used, lookups), covered) = (used_by(steps, step), covered || is_one_sided);
            for lookup in lookups {
                let key = self.key(side, catalogue.item_of_lookup(lookup));
                let key = key.filter(|key| !covered || self.pair.how(key) == How::Changed);
                if let Some(key) = key.filter(|key| self.has_changed_cell(side, key, lookup)) {
                    self.note(found, side, key, &key.1, [lookup.value.as_ref(), None]);
                }
            }
            open.extend(used.into_iter().filter(|&id| self.differs(side, &steps[id])).map(|id| (id, covered)));
        }
    }

    pub fn causes(&self, starts: impl Fn(usize, &Step) -> bool) -> Vec<Cause> {
        let mut found = Found::new();
        for side in [1, 0] {
            let steps = self.steps[side];
            self.trace(&mut found, side, (0..steps.len()).filter(|&id| starts(side, &steps[id])));
        }
        found.into_values().collect()
    }
}
