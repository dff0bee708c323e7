//! Numbers that a reader cannot trace to a clause.

use crate::graph::{Model, Node, Op, Owner, Role, Type};
use crate::maintain::{Survey, uses};
use crate::pack::Provenance;
use crate::source::{Diagnostic, text};
use crate::syntax::Arithmetic;

/// Items too large to find a number in, unless an `item` or a `note` narrows them.
const BROAD: [&str; 3] = ["section ", "part ", "chapter "];

/// Whether a source leads to a number: it names a clause, formula, table or figure, or a note says where it is from.
fn locates(source: &Provenance) -> bool {
    let is_narrow = |item: &str| !item.is_empty() && !BROAD.iter().any(|broad| item.starts_with(broad));
    source.note.is_some() || source.references.iter().any(|own| is_narrow(&own.item) || !own.detail.is_empty())
}

pub(super) fn uncited(survey: &Survey) -> Vec<Diagnostic> {
    let mut found = Vec::new();
    for model in survey.benches.iter().map(|bench| &*bench.model) {
        let is_drawing = |&slot: &usize| matches!(model.slots[slot].role, Role::Series);
        for owner in uses::closure(model, uses::outputs(model).filter(|slot| !is_drawing(slot)).map(Owner::Slot)) {
            model.body(owner).into_iter().for_each(|body| visit(model, body, &model.about(owner).source, &mut found));
        }
    }
    found.retain(|fault| fault.span().is_some_and(|span| survey.pack_at(span).is_some()));
    found
}

fn visit(model: &Model, node: &Node, source: &Provenance, found: &mut Vec<Diagnostic>) {
    match &node.op {
        Op::Case(case) => visit(model, &node.args[0], &case.source, found),
        Op::Choice(choice) => {
            for (at, arg) in node.args.iter().enumerate() {
                visit(model, arg, choice.cases.get(at / 2).map_or(source, |case| &case.source), found);
            }
        }
        Op::Index => visit(model, &node.args[0], source, found),
        Op::Arithmetic(Arithmetic::Power) if node.args[0].ty != Type::PURE => {
            visit(model, &node.args[0], source, found)
        }
        Op::Number(si, unit) if !locates(source) && ![0.0, 1.0, 2.0].contains(&unit.count(*si)) => {
            let (span, name) = (model.origins[node.id as usize].span(), &model.about(model.owner(node.id)).name);
            let number = span.text();
            let message = text!(
                "nothing says where the {number} in `{name}` comes from",
                "не указано, откуда взято число {number} в `{name}`"
            );
            let help = text!(
                "cite its clause, formula or table, or give a `basis` and a `note`",
                "сошлитесь на пункт, формулу или таблицу либо укажите `basis` и `note`"
            );
            found.push(Diagnostic::new("uncited-factor", message).at(&span).help(help));
        }
        _ => node.args.iter().for_each(|arg| visit(model, arg, source, found)),
    }
}
