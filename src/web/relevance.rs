//! Which inputs matter to a member, given what it says so far.

use crate::derivation::{Builder, Reason, Value};
use crate::engine::Engine;
use crate::eval::{Machine, State, Trace, value};
use crate::graph::{InputId, Op, Presence};
use crate::member::{Level, Member, Message, Outcome};
use crate::source::{Error, Lang};
use serde_json::{Map, Value as Json, json};
use std::collections::HashSet;

/// The inputs of which a rule asked whether they are given. Asking leaves no mark but in the trace.
fn tested(machine: &Machine<Trace>) -> HashSet<InputId> {
    let (state, mut tested) = (&machine.state, HashSet::new());
    let mut builder = Builder::new(state, &machine.recorder);
    for (id, slot) in state.model.slots.iter().enumerate() {
        state.holders(slot.list).for_each(|item| _ = builder.slot(id, item));
    }
    for term in builder.finish().steps.iter().flat_map(|step| step.terms()) {
        term.walk_deep(&mut |term| {
            if let (Op::Given(input), Some(_)) = (&term.op, &term.value) {
                tested.insert(*input);
            }
        });
    }
    tested
}

struct Relevance<'a> {
    state: &'a State<'a>,
    outcome: &'a Outcome,
    tested: HashSet<InputId>,
    is_incomplete: bool,
    lang: Lang,
}

impl Relevance<'_> {
    /// A note of a missing input concerns only a result that no check needs.
    fn is_said(&self, code: &str, path: &str) -> bool {
        let mut about = self.outcome.messages.iter().filter(|message| message.code == code && message.subject == path);
        about.any(|message| code != Reason::MISSING || message.level != Level::Note)
    }

    /// Nothing for an input that is not given and would change nothing.
    fn standing(&self, id: InputId, item: Option<f64>, path: &str) -> Option<Json> {
        let input = &self.state.model.inputs[id];
        if self.state.is_given(id, item) {
            return Some(json!({"state": if self.is_said(Message::UNUSED, path) { "unused" } else { "given" }}));
        }
        if self.is_said(Reason::MISSING, path) {
            return Some(json!({"state": "missing"}));
        }
        let used = self.state.slot(input.value, item).filter(|&raw| !value::is_not_applicable(raw));
        // Past a missing input the evaluator tries every branch. What only some of them need can wait.
        let is_guess = matches!(input.presence, Presence::Required) && self.is_incomplete;
        if (used.is_none() || is_guess) && !self.tested.contains(&id) {
            return None;
        }
        let known = used.filter(|raw| raw.is_finite() && input.items().is_none());
        let value = known.map(|raw| match Value::read(self.state, raw, &input.ty, &input.shape) {
            Value::Number(si, unit) => crate::units::number::show(unit.count(si), self.lang),
            other => other.show(self.lang),
        });
        let state = match input.presence {
            Presence::Foreign => return None,
            _ if used.is_none() => "absent",
            Presence::Default(_) => "assumed",
            Presence::Derived => "derived",
            Presence::Required | Presence::Optional => "absent",
        };
        Some(json!({"state": state, "value": value}))
    }
}

/// The standing of each input that is given or matters, by its path: `b`, `layers[0].h`.
pub(super) fn inputs(engine: &Engine, member: &Member, outcome: &Outcome, lang: Lang) -> Result<Json, Error> {
    let (kind, given) = engine.bound(member)?;
    let mut machine = Machine::<Trace>::new(&kind.model, &kind.program);
    machine.evaluate(&given);
    kind.model.member.notices.iter().for_each(|&notice| machine.demand(notice));
    let is_incomplete = outcome.messages.iter().any(|own| own.code == Reason::MISSING && own.level == Level::Error);
    let relevance = Relevance { state: &machine.state, outcome, tested: tested(&machine), is_incomplete, lang };
    let mut standings = Map::new();
    for (id, input) in kind.model.inputs.iter().enumerate() {
        for (position, item) in machine.state.holders(input.list).enumerate() {
            let path = kind.model.path(input.list, position, &input.about.name);
            standings.extend(relevance.standing(id, item, &path).map(|standing| (path, standing)));
        }
    }
    Ok(standings.into())
}
