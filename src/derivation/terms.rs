//! Reads the value of each node of a formula from the trace.

use super::build::{Builder, Place};
use super::{CellRead, Condition, ConditionRole, Detail, Pass, Source, Term, Value};
use crate::eval::Site;
use crate::graph::{LocalId, Lookup, Node, Op, Type};
use crate::pack::{About, Shape};
use crate::syntax::Logic;
use std::sync::Arc;

fn named(name: &Arc<str>, about: Option<&About>, step: Option<usize>) -> Detail {
    let symbol = about.map_or(name, |about| about.symbol.as_ref().unwrap_or(&about.name));
    Detail::Name { name: name.clone(), symbol: symbol.clone(), step }
}

impl Builder<'_> {
    pub(super) fn value(&self, node: &Node, place: Place) -> Value {
        let (model, none) = (self.state.model, Shape::default());
        let shape = match &node.op {
            Op::Number(number, unit) => return Value::Number(*number, unit.clone()),
            // A literal in a branch that was not taken never reached its register.
            Op::NotApplicable => return Value::NotApplicable,
            Op::Flag(flag) => return Value::Flag(*flag),
            Op::Pi => return Value::Number(std::f64::consts::PI, Default::default()),
            Op::Word(word) => return Value::read(self.state, *word as f64, &node.ty, &none),
            Op::AsUnit(unit) => &Shape { unit: Some(unit.clone()), ..none },
            Op::Slot(slot) => &model.slots[*slot].shape,
            Op::Call(function) => &model.functions[*function].definition.shape,
            Op::Lookup(lookup) => &model.table(lookup).columns[lookup.column].definition.shape,
            _ => &none,
        };
        Value::read(self.state, self.raw(node, place), &node.ty, shape)
    }

    pub(super) fn term(&mut self, node: &Node, place: Place) -> Term {
        stacker::maybe_grow(256 << 10, 8 << 20, || {
            let args = (0..node.args.len())
                .map(|index| self.term(&node.args[index], Place { live: self.ran(node, index, place), ..place }));
            let args: Vec<Term> = args.collect();
            if matches!(node.op, Op::If) && place.live && !place.nested {
                self.branches.push(Condition::alone(ConditionRole::Branch, args[0].clone()));
            }
            let is_literal = matches!(node.op, Op::Number(..) | Op::Pi | Op::Flag(_) | Op::Word(_) | Op::NotApplicable);
            let is_clause = matches!(node.op, Op::Each { .. } | Op::Filter | Op::Yield);
            let value = ((place.live || is_literal) && !is_clause).then(|| self.value(node, place));
            Term { op: node.op.clone(), detail: self.detail(node, place), args, value }
        })
    }

    /// Whether an argument was worked out in the node's own frame.
    fn ran(&self, node: &Node, index: usize, place: Place) -> bool {
        let first = || self.raw(&node.args[0], place);
        place.live
            && match (&node.op, index) {
                (Op::Search(..), _)
                | (Op::Each { .. } | Op::Iterate { .. } | Op::Solve(_), 1)
                | (Op::Fold { .. }, 2) => false,
                (Op::If | Op::Filter, 1) => first() == 1.0,
                (Op::If, 2) => first() == 0.0,
                (Op::Logic(logic), 1) => first() != f64::from(*logic == Logic::Or),
                (Op::Otherwise, 1) => self.state.found_nothing(first(), node.args[0].id),
                _ => true,
            }
    }

    fn detail(&mut self, node: &Node, place: Place) -> Detail {
        let model = self.state.model;
        match &node.op {
            &Op::Slot(id) => {
                let item = node.args.first().map(|item| self.raw(item, place));
                let step = (place.live && item.is_none_or(f64::is_finite)).then(|| self.slot(id, item)).flatten();
                named(&model.slots[id].name, Some(&model.slots[id].about), step)
            }
            &Op::Given(input) => named(&model.inputs[input].about.name, Some(&model.inputs[input].about), None),
            &Op::Local(local) => {
                named(&model.locals[local].name, None, self.part_step(local, place.frame).filter(|_| place.live))
            }
            &Op::Call(id) => {
                let about = &model.functions[id].definition.about;
                named(&about.name, Some(about), place.live.then(|| self.call(node, id, place)).flatten())
            }
            Op::Record => match &node.ty {
                Type::Record(fields) => Detail::Fields(fields.iter().map(|(name, _)| name.clone()).collect()),
                _ => Detail::None,
            },
            Op::Lookup(lookup) => Detail::Reading(
                model.tables[lookup.table].clone(),
                if place.live { self.cells(node, lookup, place) } else { Vec::new() },
            ),
            &Op::Each { item, index } => self.passes(node, [item].into_iter().chain(index).collect(), place),
            &Op::Fold { item, index, state, .. } => {
                self.passes(node, [state, item].into_iter().chain(index).collect(), place)
            }
            &(Op::Iterate { state: local, .. } | Op::Solve(local)) => self.passes(node, vec![local], place),
            Op::Search(_, locals) => self.passes(node, locals.clone(), place),
            _ => Detail::None,
        }
    }

    fn passes(&mut self, node: &Node, locals: Vec<LocalId>, place: Place) -> Detail {
        let state = self.state;
        let frames =
            self.frames.get(&(place.frame, Site::Node(node.id))).filter(|_| place.live).cloned().unwrap_or_default();
        let inside = if let Op::Search(..) = node.op { &node.args[..] } else { &node.args[node.args.len() - 1..] };
        // A solver's trials may have used rules that its last pass does not; the answer rests on them too.
        if place.live && !matches!(node.op, Op::Each { .. } | Op::Fold { .. }) {
            node.walk(&mut |inner| {
                if let (Op::Slot(slot), []) = (&inner.op, &inner.args[..]) {
                    self.slot(*slot, None);
                }
            });
        }
        let passes = frames.into_iter().map(|frame| {
            let place = Place { frame: Some(frame), live: true, nested: true };
            let variables = locals.iter().map(|&local| {
                let raw = self.register(place.frame, state.program.register_of_local(local));
                Value::read(state, raw, &state.model.locals[local].ty, &Shape::default())
            });
            Pass { variables: variables.collect(), terms: inside.iter().map(|node| self.term(node, place)).collect() }
        });
        Detail::Passes {
            passes: passes.collect(),
            variables: locals.iter().map(|&local| state.model.locals[local].name.clone()).collect(),
        }
    }

    /// The cells and weights, found by the same search that gave the value.
    fn cells(&self, node: &Node, lookup: &Lookup, place: Place) -> Vec<CellRead> {
        let table = self.state.model.table(lookup);
        let (column, mut cells) = (&table.columns[lookup.column], Vec::new());
        let rulers = lookup.keys.iter().enumerate().map(|(axis, &(scale, _))| table.ruler(axis, scale));
        // A key that is off the table has no cells, and the step gives the reason.
        let _ = crate::graph::weigh(rulers.zip(node.args.iter().map(|arg| self.raw(arg, place))), |at, weight| {
            let Some(cell) = column.cells[at] else { return };
            let scales = table.axes.iter().zip(&lookup.keys).map(|(axis, &(scale, _))| &axis.scales[scale].key);
            let printed = &table.printed(cell).text;
            let mark = table
                .definition
                .marks
                .get(&printed[printed.trim_end_matches('*').len()..])
                .and_then(|mark| mark.source.as_ref());
            let of_column = column.definition.source.as_ref().filter(|_| cell.grid == 0);
            cells.push(CellRead {
                cell,
                headings: scales.map(|key| (key.name.text.clone(), table.heading(key, cell).text.clone())).collect(),
                value: Value::read(self.state, column.values[at], &column.ty, &column.definition.shape),
                weight,
                source: Source {
                    provenance: mark.or(of_column).unwrap_or(&table.grids[cell.grid].sheet.source).clone(),
                    span: table.span(cell),
                },
            });
        });
        cells
    }
}
