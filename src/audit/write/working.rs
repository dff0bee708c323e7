//! Writes what an expression drew on: its operands, and its calls, table cells, passes and solver answers.

use super::expression::{Printer, table_name};
use crate::audit::record::{Basis, Cell, Condition, End, Key, Lookup, Operand, Pass, Solver, Use};
use crate::audit::value::{Named, Value as Written};
use crate::derivation::{self, CellRead, Detail, Source, StepId, Term, Value, cite};
use crate::graph::{self, Model, Op, Scale};
use crate::pack::{self, Book, Reference};
use crate::source::{Lang, Text};
use crate::units::Unit;
use indexmap::IndexSet;
use std::collections::HashMap;
use std::sync::Arc;

/// The trace stopped short of a call or a pass, so the record would have a hole.
pub(super) struct Cut;

pub(super) fn plain(value: &Value) -> Written {
    match value {
        Value::Number(si, _) => Written::number(*si),
        Value::Flag(flag) => Written::Flag(*flag),
        Value::Word(word, _) => Written::Word(word.clone()),
        Value::List(items) => Written::List(items.iter().map(plain).collect()),
        Value::Record(fields) => {
            Written::Record(Arc::new(fields.iter().map(|(name, value)| (name.clone(), plain(value))).collect()))
        }
        Value::Item(list, position) => Written::Word(format!("{list}[{position}]").into()),
        Value::NotApplicable => Written::NOT_APPLICABLE,
        Value::Undetermined => Written::UNDETERMINED,
    }
}

fn value_of(term: &Term) -> Written {
    term.value.as_ref().map_or(Written::UNDETERMINED, plain)
}

fn operand(term: &Term, step: StepId) -> Operand {
    let is_simple = |value: &&Value| !matches!(value, Value::List(_) | Value::Record(_));
    Operand { value: term.value.as_ref().filter(is_simple).map(plain), step: step + 1 }
}

fn spelling(unit: &Unit) -> Option<Arc<str>> {
    (!unit.is_none()).then(|| unit.spelling.clone())
}

/// Citations, and the notes on their basis, each of which a member lists once.
pub(super) struct Sources<'a> {
    book: &'a Book,
    lang: Lang,
    cited: HashMap<Arc<[Reference]>, Option<String>>,
    notes: IndexSet<Text>,
}

impl<'a> Sources<'a> {
    pub fn new(book: &'a Book, lang: Lang) -> Sources<'a> {
        Sources { book, lang, cited: HashMap::new(), notes: IndexSet::new() }
    }

    pub fn of(&mut self, Source { provenance, .. }: &Source) -> (Option<String>, Basis, Option<usize>) {
        let cited = self.cited.entry(provenance.references.clone());
        let cited = cited.or_insert_with(|| Some(cite(self.book, provenance)?.get(self.lang).into()));
        let basis = match provenance.basis {
            pack::Basis::Read => Basis::Read,
            pack::Basis::Referenced => Basis::Referenced,
            pack::Basis::Reconstructed => Basis::Reconstructed,
            pack::Basis::Recalled => Basis::Recalled,
            pack::Basis::Interpreted => Basis::Interpreted,
        };
        (cited.clone(), basis, provenance.note.clone().map(|note| self.notes.insert_full(note).0 + 1))
    }

    pub fn notes(&self) -> Vec<String> {
        self.notes.iter().map(|note| note.get(self.lang).into()).collect()
    }
}

pub(super) struct Working<'a, 'b> {
    model: &'a Model,
    sources: &'b mut Sources<'a>,
    printer: Printer<'a>,
    operands: Named<Operand>,
    /// The calls that take an item, with that item.
    items: Vec<(StepId, Written)>,
}

impl<'a, 'b> Working<'a, 'b> {
    pub fn of(
        model: &'a Model,
        sources: &'b mut Sources<'a>,
        term: &Term,
    ) -> Result<(Condition, Vec<(StepId, Written)>), Cut> {
        let printer = Printer::new(model, term);
        let (expression, mut uses) = (printer.print(term), Vec::new());
        let mut working = Working { model, sources, printer, operands: Named::default(), items: Vec::new() };
        working.gather(term, &mut uses)?;
        let Working { operands, items, .. } = working;
        Ok((Condition { expression, operands, uses, result: value_of(term), overrides: Vec::new() }, items))
    }

    /// Follows the order of evaluation, through the terms that were worked out.
    fn gather(&mut self, term: &Term, uses: &mut Vec<Use>) -> Result<(), Cut> {
        if term.value.is_none() && !matches!(term.op, Op::Each { .. } | Op::Filter | Op::Yield) {
            return Ok(());
        }
        stacker::maybe_grow(256 << 10, 8 << 20, || {
            for (place, arg) in term.args.iter().enumerate() {
                self.gather(arg, uses)?;
                if let (Op::Otherwise, 0, Some(Use::Solver(solver))) = (&term.op, place, uses.last_mut()) {
                    solver.found_nothing |= matches!(arg.detail, Detail::Passes { .. }) && fell_back(term);
                }
            }
            uses.extend(self.used(term)?);
            Ok(())
        })
    }

    fn used(&mut self, term: &Term) -> Result<Option<Use>, Cut> {
        Ok(match (&term.op, &term.detail) {
            (&Op::Call(function), &Detail::Name { step, .. }) => {
                let step = step.ok_or(Cut)?;
                let item = term.args.last().filter(|_| self.model.functions[function].list.is_some());
                self.items.extend(item.map(|item| (step, value_of(item))));
                Some(Use::Call(operand(term, step)))
            }
            (_, &Detail::Name { step: Some(step), .. }) => {
                let name = self.printer.name(term);
                let name = match term.args.first().map(value_of) {
                    Some(Written::Word(item)) => format!("{item}.{name}"),
                    _ => name,
                };
                self.operands.entry(name.into()).or_insert_with(|| operand(term, step));
                None
            }
            (Op::Lookup(lookup), Detail::Reading(_, cells)) => {
                let has_keys = term.args.iter().all(|key| key.value.as_ref().is_some_and(Value::is_known));
                has_keys.then(|| Use::Table(self.lookup(term, lookup, cells)))
            }
            (Op::Each { .. } | Op::Fold { .. }, Detail::Passes { variables, passes }) => match &term.args[0].value {
                Some(Value::List(items)) if items.len() != passes.len() => return Err(Cut),
                Some(Value::List(_)) => Some(Use::Loop(self.passes(variables, passes, Written::if_simple)?)),
                _ => None,
            },
            (_, Detail::Passes { variables, passes }) => {
                let (passes, result) = (self.passes(variables, passes, |value| Some(value.clone()))?, value_of(term));
                if passes.is_empty() && result.is_known() {
                    return Err(Cut);
                }
                Some(Use::Solver(Solver { passes, result, found_nothing: false }))
            }
            _ => None,
        })
    }

    fn passes(
        &mut self,
        variables: &[Arc<str>],
        passes: &[derivation::Pass],
        shown: fn(&Written) -> Option<Written>,
    ) -> Result<Vec<Pass>, Cut> {
        let passes = passes.iter().map(|pass| {
            let at = variables.iter().zip(&pass.variables);
            let at = at.filter_map(|(name, value)| Some((Printer::local(name).into(), shown(&plain(value))?)));
            let mut uses = Vec::new();
            pass.terms.iter().try_for_each(|term| self.gather(term, &mut uses))?;
            Ok(Pass { at: at.collect(), uses, result: pass.terms.last().and_then(yielded) })
        });
        passes.collect()
    }

    fn lookup(&mut self, term: &Term, lookup: &graph::Lookup, cells: &[CellRead]) -> Lookup {
        let table = self.model.table(lookup);
        let scales = table.axes.iter().zip(&lookup.keys).map(|(axis, &(scale, _))| &axis.scales[scale]);
        let cells = cells.iter().map(|read| {
            let (cite, basis, note) = self.sources.of(&read.source);
            Cell {
                headings: read.headings.iter().map(|(_, heading)| heading.clone()).collect(),
                printed: table.printed(read.cell).text.clone(),
                value: plain(&read.value),
                weight: read.weight,
                cite,
                basis,
                note,
            }
        });
        Lookup {
            name: table_name(self.model, table, lookup.column),
            unit: table.columns[lookup.column].definition.shape.unit.as_ref().and_then(spelling),
            keys: scales.zip(&term.args).map(|(scale, arg)| key(scale, value_of(arg))).collect(),
            cells: cells.collect(),
            result: value_of(term),
        }
    }
}

fn key(scale: &Scale, value: Written) -> Key {
    let (mut between, mut held) = (None, None);
    if let Written::Number(number, _) = value
        && !scale.bands.iter().any(|band| band.contains(number))
    {
        match scale.bands.partition_point(|band| band.limits().1 < number) {
            0 => held = scale.key.hold_below.then_some(End::Below),
            next if next == scale.bands.len() => held = scale.key.hold_above.then_some(End::Above),
            next => between = scale.key.interpolate.then(|| [scale.node(next - 1), scale.node(next)]),
        }
    }
    Key { name: scale.key.name.text.clone(), value, unit: spelling(&scale.key.unit), between, held }
}

/// What a pass itself gives, which in a comprehension lies behind its filters.
fn yielded(body: &Term) -> Option<Written> {
    match body.op {
        Op::Each { .. } => None,
        Op::Filter => yielded(&body.args[1]).filter(|_| body.args[0].holds() == Some(true)),
        Op::Yield => Some(value_of(&body.args[0])),
        _ => Some(value_of(body)),
    }
}

/// Whether an `otherwise` took its second value. A literal has its value even if it was not taken.
fn fell_back(term: &Term) -> bool {
    let is_undetermined = |term: &Term| term.value == Some(Value::Undetermined);
    is_undetermined(&term.args[0]) && (!is_undetermined(term) || is_undetermined(&term.args[1]))
}
