//! What a change of rules does to a member, and which changed rules do it.

use super::changes::own_lines;
use super::{How, Pair, Sides};
use crate::derivation::{Detail, Step, StepId, StepRole, Term, Value};
use crate::engine::Explanation;
use crate::eval::{CheckVerdict, Verdict};
use crate::maintain::catalogue::{Key, Sort, used_by};
use crate::member::{Member, Outcome};
use crate::source::Error;
use crate::units::number::close;
use indexmap::{IndexMap, IndexSet};
use rayon::prelude::*;
use std::collections::HashMap;
use std::mem::discriminant;
use std::sync::Arc;

/// A changed rule that gave this member another value.
pub(crate) struct Cause {
    pub how: How,
    pub sort: Sort,
    pub name: String,
    /// Before and after, where it was worked out.
    pub values: [Option<Value>; 2],
}

/// A check whose verdict or utilisation differs.
pub(crate) struct Move {
    pub check: Arc<str>,
    pub results: [(CheckVerdict, Option<f64>); 2],
    pub causes: Vec<Cause>,
}

pub(crate) struct Effect {
    pub id: String,
    /// Before and after. An input may be valid on one side alone.
    pub outcomes: [Result<Outcome, Error>; 2],
    pub moves: Vec<Move>,
    /// Where no check moves: the results that do, and the causes of those or of a new verdict.
    pub results: Vec<(String, [Option<Value>; 2])>,
    pub causes: Vec<Cause>,
}

impl Effect {
    pub fn verdicts(&self) -> [Option<Verdict>; 2] {
        self.outcomes.each_ref().map(|outcome| outcome.as_ref().ok().map(Outcome::verdict))
    }

    pub fn flips(&self) -> bool {
        self.verdicts()[0] != self.verdicts()[1]
    }

    pub fn is_nothing(&self) -> bool {
        !self.flips() && self.moves.is_empty() && self.results.is_empty()
    }
}

impl Sides {
    pub fn effects(&self, members: &[Member]) -> Vec<Effect> {
        let mut pairs = HashMap::new();
        let keys = members.iter().map(|member| {
            let [old, new] = self.0.each_ref().map(|engine| engine.kind_of(member).ok());
            let (old, new) = (old?, new?);
            let key = (old.model.name.clone(), old.model.book.edition.clone(), new.model.book.edition.clone());
            pairs.entry(key.clone()).or_insert_with(|| Pair::new([&old, &new]));
            Some(key)
        });
        let keys: Vec<_> = keys.collect();
        members.par_iter().zip(keys).map(|(member, key)| self.effect(member, key.map(|key| &pairs[&key]))).collect()
    }

    fn effect(&self, member: &Member, pair: Option<&Pair>) -> Effect {
        let outcomes = self.0.each_ref().map(|engine| engine.check(member));
        let mut effect =
            Effect { id: member.id.clone(), outcomes, moves: Vec::new(), results: Vec::new(), causes: Vec::new() };
        let ([Ok(old), Ok(new)], Some(pair)) = (&effect.outcomes, pair) else { return effect };
        effect.moves = moves([old, new]);
        if effect.moves.is_empty() {
            let names: IndexSet<&String> = old.values.keys().chain(new.values.keys()).collect();
            let both =
                names.into_iter().map(|name| (name.clone(), [old, new].map(|own| own.values.get(name).cloned())));
            effect.results = both
                .filter(|(_, [old, new])| !old.as_ref().zip(new.as_ref()).is_some_and(|(a, b)| same(a, b)))
                .collect();
        }
        if effect.is_nothing() {
            return effect;
        }
        let [Ok(old), Ok(new)] = self.0.each_ref().map(|engine| engine.explain(member, None)) else { return effect };
        let blame = Blame::new(pair, [&old, &new]);
        for own in &mut effect.moves {
            own.causes = blame.causes(|side, step| blame.decides(side, step, &own.check));
        }
        if effect.moves.is_empty() {
            effect.causes = blame.causes(|side, step| blame.differs(side, step));
        }
        effect
    }
}

fn moves(outcomes: [&Outcome; 2]) -> Vec<Move> {
    let names =
        outcomes.iter().flat_map(|outcome| outcome.each_check()).map(|(check, ..)| &check.definition.about.name);
    let moves = names.collect::<IndexSet<_>>().into_iter().filter_map(|name| {
        let results = outcomes.map(|outcome| outcome.check(name).unwrap_or((CheckVerdict::NotApplicable, None)));
        let [(old, before), (new, after)] = results;
        let is_still = old == new
            && (before == after
                || before.zip(after).is_some_and(|(a, b)| a.is_finite() && b.is_finite() && close(a, b)));
        (!is_still).then(|| Move { check: name.clone(), results, causes: Vec::new() })
    });
    moves.collect()
}

fn same(a: &Value, b: &Value) -> bool {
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
struct Blame<'a> {
    pair: &'a Pair,
    steps: [&'a [Step]; 2],
    by_name: [HashMap<&'a str, Vec<&'a Step>>; 2],
}

impl<'a> Blame<'a> {
    fn new(pair: &'a Pair, explanations: [&'a Explanation; 2]) -> Blame<'a> {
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

    fn differs(&self, side: usize, step: &Step) -> bool {
        step.role != StepRole::Part && !self.twins(side, step).any(|twin| same(&twin.value, &step.value))
    }

    /// Whether a step is that of the check, or of one of its scope limits that holds on this side alone.
    fn decides(&self, side: usize, step: &Step, name: &str) -> bool {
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
        let is_taken = |case: &Arc<crate::pack::Case>| case.span == step.source.span || !step.value.is_known();
        let is_given = matches!(step.role, StepRole::Given(_) | StepRole::Overridden(_))
            && self.twins(side, step).any(|twin| discriminant(&twin.role) == discriminant(&step.role));
        !is_given && (is_reordered || lines.iter().any(|line| line.case.as_ref().is_none_or(is_taken)))
    }

    fn has_changed_cell(&self, side: usize, key: &Key, lookup: &Term) -> bool {
        let (Some(changed), Detail::Reading(_, read)) = (self.pair.changed.get(key), &lookup.detail) else {
            return false;
        };
        let keys_differ = self.pair.sides.each_ref().map(|own| own.items.get(key));
        !matches!(keys_differ, [Some(old), Some(new)] if old.means_the_same(new))
            || !lookup.value.as_ref().is_some_and(Value::is_known)
            || read.iter().any(|read| changed.iter().any(|own| own.cells[side] == Some(read.cell)))
    }

    fn causes(&self, starts: impl Fn(usize, &Step) -> bool) -> Vec<Cause> {
        let mut found: IndexMap<(Sort, &str), Cause> = IndexMap::new();
        for side in [1, 0] {
            let (steps, catalogue) = (self.steps[side], &self.pair.sides[side]);
            let mut note = |key: &Key, name: &'a str, value: Option<&Value>, twin: Option<&Step>| {
                let (how, sort) = (self.pair.how(key), catalogue.items[key].sort);
                let cause = Cause { how, sort, name: name.into(), values: [None, None] };
                let values = &mut found.entry((key.0, name)).or_insert(cause).values;
                values[side] = values[side].take().or(value.cloned());
                values[1 - side] = values[1 - side].take().or(twin.map(|twin| twin.value.clone()));
            };
            let mut open: IndexSet<StepId> = (0..steps.len()).filter(|&id| starts(side, &steps[id])).collect();
            for next in 0.. {
                let Some(step) = open.get_index(next).map(|&id| &steps[id]) else { break };
                let changed = self.key_of_step(side, step).filter(|key| self.pair.changed.contains_key(*key));
                if let Some(key) = changed.filter(|key| self.is_to_blame(side, key, step)) {
                    let shows = !matches!(step.role, StepRole::Check(..) | StepRole::Notice);
                    note(key, &step.name, shows.then_some(&step.value), self.twins(side, step).find(|_| shows));
                }
                let (used, lookups) = used_by(steps, step);
                for lookup in lookups {
                    let key = self.key(side, catalogue.item_of_lookup(lookup));
                    if let Some(key) = key.filter(|key| self.has_changed_cell(side, key, lookup)) {
                        note(key, &key.1, lookup.value.as_ref(), None);
                    }
                }
                open.extend(used.into_iter().filter(|&id| self.differs(side, &steps[id])));
            }
        }
        found.into_values().collect()
    }
}
