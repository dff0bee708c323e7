//! Which cases and tables the examples reach.

use super::Survey;
use super::survey::Bench;
use crate::graph::{Node, Op};
use crate::source::{Diagnostic, Span, text};
use std::collections::BTreeMap;
use std::sync::Arc;

struct Target {
    name: Arc<str>,
    span: Span,
    is_table: bool,
    reached: bool,
}

/// By place in the pack, so that a case counts as reached if any kind or edition reaches it.
pub(crate) struct Reach(BTreeMap<(String, usize), Target>);

impl Reach {
    pub fn of(survey: &Survey) -> Reach {
        let mut targets = BTreeMap::new();
        for Bench { model, trials, .. } in &survey.benches {
            let mut note = |node: &Node| {
                let (name, span) = match &node.op {
                    Op::Case(case) => (&model.about(model.owner(node.id)).name, &case.span),
                    Op::Lookup(lookup) => {
                        (&model.table(lookup).definition.about.name, &model.table(lookup).definition.about.span)
                    }
                    _ => return,
                };
                if survey.pack_at(span).is_some() {
                    let is_table = matches!(node.op, Op::Lookup(_));
                    let target = Target { name: name.clone(), span: span.clone(), is_table, reached: false };
                    let target = targets.entry(span.key()).or_insert(target);
                    target.reached = target.reached || trials.iter().any(|trial| trial.reached.contains(&node.id));
                }
            };
            model.bodies().for_each(|body| body.walk(&mut note));
        }
        Reach(targets)
    }

    pub fn total(&self) -> usize {
        self.0.len()
    }

    pub fn missed(&self) -> Vec<Diagnostic> {
        let missed = self.0.values().filter(|target| !target.reached).map(|Target { name, span, is_table, .. }| {
            let message = match is_table {
                true => text!("no example reads the table {name}", "ни один пример не обращается к таблице {name}"),
                false => {
                    text!("no example reaches this case of {name}", "ни один пример не доходит до этого случая {name}")
                }
            };
            Diagnostic::new("not-reached", message).at(span).help(text!("add an example for it", "добавьте пример"))
        });
        missed.collect()
    }
}
