//! Which cases and tables the examples reach.

use crate::engine::{Engine, Kind};
use crate::eval::{Machine, Program, Untraced};
use crate::graph::{Node, Op};
use crate::member::Outcome;
use crate::pack::example::Example;
use crate::source::{Diagnostic, Error, Span, text};
use std::collections::BTreeMap;
use std::sync::Arc;

struct Target {
    name: Arc<str>,
    span: Span,
    is_table: bool,
    reached: bool,
}

/// By place in the pack, so that a case counts as reached if any kind or edition reaches it.
#[derive(Default)]
pub(crate) struct Reach(BTreeMap<(String, usize), Target>);

impl Reach {
    pub fn add(&mut self, engine: &Engine, kinds: &[Kind], examples: &[Example]) -> Result<(), Error> {
        let bound = examples.iter().filter_map(|example| {
            let member = example.as_member().ok()?;
            Some((engine.bound(&member).ok()?, member))
        });
        let bound: Vec<_> = bound.collect();
        for Kind { model, .. } in kinds {
            let program = Program::new(model, true)?;
            let mut machine = Machine::<Untraced>::new(model, &program);
            for ((_, given), member) in bound.iter().filter(|((kind, _), _)| Arc::ptr_eq(&kind.model, model)) {
                machine.evaluate(given);
                Outcome::new(member, model, &mut machine);
                model.plots.iter().flat_map(|plot| &plot.series).for_each(|&slot| machine.demand(slot));
            }
            let mut note = |node: &Node| {
                let (name, span) = match &node.op {
                    Op::Case(case) => (&model.about(model.owner(node.id)).name, &case.span),
                    Op::Lookup(lookup) => {
                        (&model.table(lookup).definition.about.name, &model.table(lookup).definition.about.span)
                    }
                    _ => return,
                };
                let target = Target {
                    name: name.clone(),
                    span: span.clone(),
                    is_table: matches!(node.op, Op::Lookup(_)),
                    reached: false,
                };
                self.0.entry(span.key()).or_insert(target).reached |= machine.reached.contains(&node.id);
            };
            model.bodies().for_each(|body| body.walk(&mut note));
        }
        Ok(())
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
