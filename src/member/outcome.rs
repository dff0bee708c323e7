//! What checking a member comes to.

use super::bind::reading_notes;
use super::messages::{is_withdrawn, messages};
use super::{Member, Message};
use crate::derivation::Value;
use crate::eval::{CheckVerdict, Machine, Recorder, Summary, Verdict};
use crate::graph::{Check, Model};
use crate::units::Unit;
use indexmap::IndexMap;
use std::sync::Arc;

/// A member's verdict, checks, results and messages.
#[derive(Clone)]
pub struct Outcome {
    pub(crate) id: String,
    pub(crate) note: Option<String>,
    pub(crate) model: Arc<Model>,
    pub(crate) summary: Summary,
    /// The verdict and utilisation of each of the model's checks.
    pub(crate) checks: Vec<(CheckVerdict, Option<f64>)>,
    /// The results that are known, with lists and records spelt out: `layers[0].R`.
    pub(crate) values: IndexMap<String, Value>,
    pub(crate) messages: Vec<Message>,
}

impl Outcome {
    /// Reads a machine that has just evaluated the member.
    pub(crate) fn new<R: Recorder>(member: &Member, model: &Arc<Model>, machine: &mut Machine<R>) -> Outcome {
        model.member.notices.iter().for_each(|&notice| machine.demand(notice));
        let state = &machine.state;
        let mut values = IndexMap::new();
        for list in [None].into_iter().chain((0..model.lists.len()).map(Some)).filter(|_| !is_withdrawn(model)) {
            for (position, item) in state.holders(list).enumerate() {
                for (name, &id) in &model.level(list).results {
                    let Some(raw) = state.slot(id, item) else { continue };
                    let value = Value::read(state, raw, &model.slots[id].ty, &model.slots[id].shape);
                    value
                        .flatten(model.path(list, position, name), &mut |name, value| drop(values.insert(name, value)));
                }
            }
        }
        let summary = state.summary();
        Outcome {
            id: member.id.clone(),
            note: member.note.clone(),
            model: model.clone(),
            summary,
            checks: model.checks.iter().map(|check| state.check(check)).collect(),
            values,
            messages: messages(state, summary.verdict, reading_notes(model, member)),
        }
    }

    /// The member's `id`.
    pub fn id(&self) -> &str {
        &self.id
    }

    /// The member's verdict.
    pub fn verdict(&self) -> Verdict {
        self.summary.verdict()
    }

    /// As [`Summary::utilization`].
    pub fn utilization(&self) -> Option<f64> {
        self.summary.utilization()
    }

    /// The verdict of a check, and its utilisation if it has one.
    pub fn check(&self, name: &str) -> Option<(CheckVerdict, Option<f64>)> {
        self.each_check()
            .find(|(check, ..)| &*check.definition.about.name == name)
            .map(|(_, verdict, utilization)| (verdict, utilization))
    }

    /// A numeric result in `unit`, such as `"kN"`, or `""` for a pure number. Nothing if the result is not known or the
    /// unit does not fit it.
    pub fn number(&self, name: &str, unit: &str) -> Option<f64> {
        let (Value::Number(si, own), unit) = (self.values.get(name)?, Unit::parse(unit).ok()?) else { return None };
        (own.dimension == unit.dimension).then(|| unit.count(*si))
    }

    /// A result that is a word, or a flag as `true` or `false`.
    pub fn word(&self, name: &str) -> Option<&str> {
        match self.values.get(name)? {
            Value::Word(word, _) => Some(word),
            Value::Flag(flag) => Some(if *flag { "true" } else { "false" }),
            _ => None,
        }
    }

    /// Causes, warnings, assumptions, manual items and notes, in that order.
    pub fn messages(&self) -> &[Message] {
        &self.messages
    }

    pub(crate) fn each_check(&self) -> impl Iterator<Item = (&Check, CheckVerdict, Option<f64>)> {
        self.model.checks.iter().zip(&self.checks).map(|(check, &(verdict, utilization))| (check, verdict, utilization))
    }

    pub(crate) fn governing(&self) -> Option<&Check> {
        governing(&self.model, &self.summary, |check| self.checks[check].0)
    }
}

/// The requirement that decides: of those that fail, or else of all, the one with the greatest utilisation.
pub(crate) fn governing<'a>(
    model: &'a Model,
    summary: &Summary,
    verdict_of: impl Fn(usize) -> CheckVerdict,
) -> Option<&'a Check> {
    let fails = |&check: &usize| model.checks[check].is_requirement() && verdict_of(check) == CheckVerdict::Fail;
    let greatest =
        summary.governing.map(|(check, _)| check).filter(|check| summary.verdict != Verdict::Fail || fails(check));
    greatest.or_else(|| (0..model.checks.len()).find(fails)).map(|check| &model.checks[check])
}

impl std::fmt::Debug for Outcome {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{}", super::json::outcome_json(self, crate::source::Lang::En))
    }
}
