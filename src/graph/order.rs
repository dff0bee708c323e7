//! Orders the slots by what they use, and finds the path of each cycle.

use super::{Model, Owner, SlotId};
use crate::source::{Diagnostic, Error, Faults, text};
use petgraph::algo::{astar, kosaraju_scc};
use std::collections::HashMap;

/// The longest chain of rules that use one another. It bounds the evaluator's stack.
const MAX_CHAIN: usize = 200;

pub(super) fn order(model: &mut Model) -> Result<Vec<SlotId>, Error> {
    for slot in 0..model.slots.len() {
        model.graph.add_node(Owner::Slot(slot));
    }
    let (mut order, mut faults) = (Vec::new(), Faults::default());
    let mut chains: HashMap<Owner, usize> = HashMap::new();
    // Components come after everything that they have an edge to.
    for component in kosaraju_scc(&model.graph) {
        let first = *component.iter().min().expect("a component is not empty");
        if component.len() > 1 || model.graph.contains_edge(first, first) {
            faults.push(cycle(model, first));
            continue;
        }
        let chain = 1 + model.graph.neighbors(first).filter_map(|used| chains.get(&used)).max().unwrap_or(&0);
        if chain == MAX_CHAIN + 1 {
            let message = text!(
                "this rule ends a chain of more than {MAX_CHAIN} rules",
                "это правило завершает цепочку длиннее {MAX_CHAIN} правил"
            );
            let help = text!("use `fold` for a long repetition", "для длинного повторения используйте `fold`");
            faults.push(Diagnostic::new("too-deep", message).at(&model.about(first).span).help(help));
        }
        chains.insert(first, chain);
        if let Owner::Slot(slot) = first {
            order.push(slot);
        }
    }
    faults.or(order)
}

/// The shortest way from `start` back to itself.
fn cycle(model: &Model, start: Owner) -> Diagnostic {
    let ways =
        model.graph.neighbors(start).filter_map(|next| astar(&model.graph, next, |at| at == start, |_| 1, |_| 0));
    let way = ways.min().map(|(_, way)| way).unwrap_or_default();
    let name = |owner: Owner| &*model.about(owner).name;
    let path = [start].iter().chain(&way).map(|&owner| name(owner)).collect::<Vec<_>>().join(" -> ");
    let message = text!("rules depend on each other: {path}", "правила зависят друг от друга: {path}");
    let labelled = [start].iter().chain(&way).zip(&way).take(12).fold(
        Diagnostic::new("cycle", message),
        |fault, (&user, &used)| {
            let used = name(used);
            fault.label(&model.about(user).span, text!("uses `{used}`", "использует `{used}`"))
        },
    );
    labelled.help(text!(
        "break the loop; for an implicit equation use `root` or `iterate`, and in an exception use `base`",
        "разорвите цикл; для неявного уравнения есть `root` и `iterate`, а в исключении — `base`"
    ))
}
