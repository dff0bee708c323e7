//! Which slots run for every member, and in what order.

use crate::graph::{Model, Node, Op, Owner, Role};
use crate::pack::Raised;
use std::collections::HashMap;

/// The slots that every member needs: the checks, limits, warnings and results, and all that they are sure to use.
pub(super) fn eager_slots(model: &Model) -> Vec<bool> {
    fn mark(model: &Model, node: &Node, eager: &mut [bool]) {
        if let Op::Slot(slot) = node.op {
            eager[slot] |= model.slots[slot].list.is_none();
        }
        node.strict_args().for_each(|arg| mark(model, arg, eager));
    }
    let is_root = |role: &Role| match role {
        Role::Check => true,
        Role::Notice(notice) => notice.raise.raised != Raised::Manual,
        _ => false,
    };
    let mut eager: Vec<bool> = model.slots.iter().map(|slot| slot.list.is_none() && is_root(&slot.role)).collect();
    let lists = model.lists.iter().filter(|list| !list.level.results.is_empty() || !list.level.notices.is_empty());
    let lists = lists.map(|list| &model.inputs[list.input].given);
    model.member.results.values().chain(&model.needs).chain(lists).for_each(|&slot| eager[slot] = true);
    for &slot in model.order.iter().rev() {
        if let Some(body) = model.slots[slot].body.as_ref().filter(|_| eager[slot]) {
            mark(model, body, &mut eager);
        }
    }
    eager
}

/// For each slot and function, the longest chain of those that use it. Falling height is a valid order.
pub(super) fn heights(model: &Model) -> HashMap<Owner, usize> {
    let mut heights = HashMap::new();
    for owner in petgraph::algo::toposort(&model.graph, None).unwrap_or_default() {
        let height = *heights.entry(owner).or_insert(0);
        for used in model.graph.neighbors(owner) {
            let own = heights.entry(used).or_insert(0);
            *own = (height + 1).max(*own);
        }
    }
    heights
}
