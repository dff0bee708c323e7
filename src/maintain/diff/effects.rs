//! What a change of rules does to a member.

use super::blame::{Blame, Cause, same};
use super::{Pair, Sides};
use crate::derivation::Value;
use crate::eval::{CheckVerdict, Verdict};
use crate::graph::{ListId, Model};
use crate::member::{Member, Outcome};
use crate::source::{Error, Node, Scalar};
use crate::units::number::close;
use indexmap::IndexSet;
use rayon::prelude::*;
use std::collections::HashMap;
use std::sync::Arc;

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
        let members = [0, 1].map(|side| match pair {
            Some(pair) => as_read_by(&pair.sides[side].model, &pair.sides[1 - side].model, member),
            None => member.clone(),
        });
        let outcomes = [0, 1].map(|side| self.0[side].check(&members[side]));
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
        let [Ok(old), Ok(new)] = [0, 1].map(|side| self.0[side].explain(&members[side], None)) else { return effect };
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

/// The member without the inputs and fields that only the `other` side has.
fn as_read_by(own: &Model, other: &Model, member: &Member) -> Member {
    let list = |model: &Model, name: &str| model.inputs[model.input_named(None, name)?].items();
    let is_foreign = |lists: [Option<ListId>; 2], key: &Scalar| {
        own.input_named(lists[0], &key.text).is_none() && other.input_named(lists[1], &key.text).is_some()
    };
    let mut member = member.clone();
    member.entries.retain(|entry| !is_foreign([None, None], &entry.key));
    for entry in &mut member.entries {
        let lists = [own, other].map(|model| list(model, &entry.key.text));
        let (Node::List(items, _), [Some(_), Some(_)]) = (&mut entry.value, lists) else { continue };
        for item in items {
            if let Node::Map(fields, _) = item {
                fields.retain(|(key, _)| !is_foreign(lists, key));
            }
        }
    }
    member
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
