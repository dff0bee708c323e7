//! Definitions that bear on nothing that a user is shown, in any kind or edition.

use super::definitions::{Definition, definitions};
use crate::graph::{Model, Op, Owner, Role};
use crate::maintain::{Survey, uses};
use crate::pack::Layer;
use crate::source::{Diagnostic, text};
use std::collections::HashSet;
use std::sync::Arc;

#[derive(Default)]
struct Used {
    places: HashSet<(String, usize)>,
    /// The names that `with` defines. The input or rule that one stands in for still gives it its title and unit.
    bound: HashSet<Arc<str>>,
}

impl Used {
    fn add(&mut self, model: &Model) {
        for owner in uses::live(model) {
            self.places.insert(model.about(owner).span.key());
            if matches!(owner, Owner::Slot(slot) if matches!(model.slots[slot].role, Role::Binding)) {
                self.bound.insert(model.about(owner).name.clone());
            }
            let Some(body) = model.body(owner) else { continue };
            body.walk(&mut |node| {
                if let Op::Lookup(lookup) = &node.op {
                    self.places.insert(model.table(lookup).definition.about.span.key());
                }
            });
        }
        // A list is in use if its items are.
        for list in model.lists.iter().filter(|list| !list.level.results.is_empty() || !list.level.notices.is_empty()) {
            self.places.insert(model.inputs[list.input].about.span.key());
        }
    }
}

pub(super) fn unused(survey: &Survey, layers: &[&Layer]) -> Vec<Diagnostic> {
    let mut used = Used::default();
    survey.benches.iter().for_each(|bench| used.add(&bench.model));
    let faults = layers.iter().flat_map(|layer| definitions(layer)).filter_map(|definition| {
        let (about, name) = (definition.about(), &definition.about().name);
        let (code, may_be_bound) = match definition {
            Definition::Apply(_) => return None,
            Definition::Input(_) => ("unused-input", true),
            Definition::Table(_) => ("unused-table", false),
            _ => ("unused-rule", matches!(definition, Definition::Rule(_))),
        };
        if used.places.contains(&about.span.key()) || (may_be_bound && used.bound.contains(name)) {
            return None;
        }
        let message = text!("no kind uses `{name}`", "`{name}` не используется ни в одном виде элемента");
        let help = text!(
            "use it, list it under `results`, include its group in a kind, or remove it",
            "используйте это имя, внесите его в `results`, включите его группу в вид элемента или удалите"
        );
        Some(Diagnostic::new(code, message).at(&about.span).help(help))
    });
    faults.collect()
}
