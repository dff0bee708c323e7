//! What uses what within a kind.

use crate::graph::{Model, Node, Op, Owner, Role, SlotId};
use indexmap::IndexSet;

/// The slots and functions that a tree names. Asking whether an input is given counts as using it.
pub(super) fn named_in(model: &Model, tree: &Node) -> IndexSet<Owner> {
    let mut named = IndexSet::new();
    tree.walk(&mut |node| {
        named.extend(match node.op {
            Op::Slot(slot) => Some(Owner::Slot(slot)),
            Op::Given(input) | Op::Needs(input) => Some(Owner::Slot(model.inputs[input].given)),
            Op::Call(function) => Some(Owner::Function(function)),
            _ => None,
        })
    });
    named
}

/// `start`, and then all that it uses, the nearest first.
pub(super) fn closure(model: &Model, start: impl IntoIterator<Item = Owner>) -> IndexSet<Owner> {
    let (mut all, mut next): (IndexSet<Owner>, _) = (start.into_iter().collect(), 0);
    while let Some(&user) = all.get_index(next) {
        all.extend(model.body(user).into_iter().flat_map(|body| named_in(model, body)));
        // The graph alone has the names that `with` only renames.
        all.extend(model.graph.neighbors(user));
        next += 1;
    }
    all
}

/// The slots that a user is shown: checks, notices, plots and results.
pub(super) fn outputs(model: &Model) -> impl Iterator<Item = SlotId> {
    let levels = [&model.member].into_iter().chain(model.lists.iter().map(|list| &list.level));
    let results = levels.flat_map(|level| level.results.values()).chain(&model.needs).copied();
    let is_shown = |&slot: &SlotId| matches!(model.slots[slot].role, Role::Check | Role::Notice(_) | Role::Series);
    (0..model.slots.len()).filter(is_shown).chain(results)
}

/// All that bears on what a user is shown.
pub(super) fn live(model: &Model) -> IndexSet<Owner> {
    closure(model, outputs(model).map(Owner::Slot))
}

/// The formula of a slot that has just one, with no condition.
pub(super) fn plain_formula<'a>(model: &'a Model, node: &Node) -> Option<&'a Node> {
    let Op::Slot(slot) = node.op else { return None };
    let body = model.slots[slot].body.as_ref().filter(|_| node.args.is_empty())?;
    match (&model.slots[slot].role, &body.op) {
        (Role::Binding, _) => Some(body),
        (Role::Rule(_), Op::Case(_)) => Some(&body.args[0]),
        _ => None,
    }
}

/// The value of a number, word or flag, or of a rule that only names one.
pub(super) fn constant(model: &Model, node: &Node) -> Option<f64> {
    match node.op {
        Op::Number(si, _) => Some(si),
        Op::Word(word) => Some(word as f64),
        Op::Flag(flag) => Some(f64::from(flag)),
        Op::Negate => Some(-constant(model, &node.args[0])?),
        _ => constant(model, plain_formula(model, node)?),
    }
}
