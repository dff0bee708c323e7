//! Checks a member with a trace, and derives all of it or one value.

use super::Engine;
use crate::derivation::{Builder, Derivation};
use crate::eval::{Machine, State, Trace, value};
use crate::graph::{ListId, Model, Role, SlotId};
use crate::member::{Member, Outcome};
use crate::pack::Raised;
use crate::source::{Diagnostic, Error, Lang, did_you_mean, text};

/// A member's outcome, and how its numbers arose.
pub struct Explanation {
    pub(crate) outcome: Outcome,
    pub(crate) derivation: Derivation,
}

impl Explanation {
    /// The same outcome that [`Engine::check`] gives.
    pub fn outcome(&self) -> &Outcome {
        &self.outcome
    }

    /// The steps as `normtrace explain` prints them.
    pub fn text(&self, lang: Lang) -> String {
        self.derivation.text(lang, false)
    }
}

/// What a name such as `phi`, `along_b.phi`, `layers[1].R` or `nodes[2].M` asks for.
struct Wanted {
    slots: Vec<SlotId>,
    checks: Vec<usize>,
    position: Option<usize>,
}

fn wanted(model: &Model, name: &str) -> Result<Wanted, Diagnostic> {
    let (head, rest) = name.split_once('[').unwrap_or((name, ""));
    let (position, field) = rest.split_once("].").unwrap_or_default();
    let list: Option<ListId> =
        model.input_named(None, head).and_then(|input| model.inputs[input].items()).filter(|_| !field.is_empty());
    let own = if list.is_some() { field } else { head };
    let applied = || {
        model
            .slots
            .iter()
            .position(|slot| slot.list == list && !slot.context.is_empty() && *slot.name == *own && slot.body.is_some())
    };
    let slots = Vec::from_iter(model.level(list).names.get(own).copied().or_else(applied));
    let checks: Vec<usize> =
        (0..model.checks.len()).filter(|&check| *model.checks[check].definition.about.name == *name).collect();
    if slots.is_empty() && checks.is_empty() {
        let (kind, known) = (
            &model.name,
            model.level(list).names.keys().chain(model.checks.iter().map(|check| &check.definition.about.name)),
        );
        let message = text!("{kind} has no value or check `{name}`", "у {kind} нет величины или проверки `{name}`");
        return Err(Diagnostic::new("unknown-name", message).help(did_you_mean(own, known)));
    }
    Ok(Wanted { slots, checks, position: list.and(position.parse().ok()) })
}

fn add_check(builder: &mut Builder, state: &State, index: usize) {
    let check = &state.model.checks[index];
    check.limits.iter().for_each(|&limit| add_applicable(builder, state, limit));
    match check.slot {
        Some(slot) => _ = builder.slot(slot, None),
        None => builder.foreign_check(index),
    }
}

fn add_applicable(builder: &mut Builder, state: &State, slot: SlotId) {
    for item in state.holders(state.model.slots[slot].list) {
        if state.slot(slot, item).is_some_and(|value| !value::is_not_applicable(value)) {
            builder.slot(slot, item);
        }
    }
}

/// The checks in order, each after what it needs; then the other results and the warnings.
pub(super) fn add_everything(builder: &mut Builder, state: &State) {
    let model = state.model;
    (0..model.checks.len()).for_each(|check| add_check(builder, state, check));
    let levels = || [&model.member].into_iter().chain(model.lists.iter().map(|list| &list.level));
    let is_manual =
        |slot: SlotId| matches!(&model.slots[slot].role, Role::Notice(notice) if notice.raise.raised == Raised::Manual);
    let notices = levels().flat_map(|level| &level.notices).filter(|&&slot| !is_manual(slot));
    let results = levels().flat_map(|level| level.results.values());
    model.needs.iter().chain(results).chain(notices).for_each(|&slot| add_applicable(builder, state, slot));
}

impl Engine {
    /// Checks a member and derives the value or check `name`, or everything.
    pub fn explain(&self, member: &Member, name: Option<&str>) -> Result<Explanation, Error> {
        let (kind, given) = self.bound(member)?;
        let wanted = name.map(|name| wanted(&kind.model, name)).transpose()?;
        let mut machine = Machine::<Trace>::new(&kind.model, &kind.program);
        machine.evaluate(&given);
        // The outcome comes first, since drawing a plot uses inputs that the verdict does not.
        let outcome = self.with_edition_note(member, Outcome::new(member, &kind.model, &mut machine));
        let plots = kind.model.plots.iter().flat_map(|plot| &plot.series);
        plots.chain(wanted.iter().flat_map(|wanted| &wanted.slots)).for_each(|&slot| machine.demand(slot));
        let (state, mut builder) = (&machine.state, Builder::new(&machine.state, &machine.recorder));
        match wanted {
            None => add_everything(&mut builder, state),
            Some(Wanted { slots, checks, position }) => {
                for slot in slots {
                    let items = state
                        .holders(kind.model.slots[slot].list)
                        .enumerate()
                        .filter(|&(at, _)| position.is_none_or(|own| own == at));
                    items.for_each(|(_, item)| _ = builder.slot(slot, item));
                }
                checks.into_iter().for_each(|check| add_check(&mut builder, state, check));
            }
        }
        let derivation = builder.finish();
        if let Some(name) = name.filter(|_| derivation.steps.is_empty()) {
            let fault =
                Diagnostic::new("unknown-name", text!("this member has no `{name}`", "у этого элемента нет `{name}`"));
            return Err(fault.help(text!("items count from 0", "элементы списка нумеруются с 0")).into());
        }
        Ok(Explanation { outcome, derivation })
    }
}
