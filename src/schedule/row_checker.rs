//! Checks the rows of one kind with no member and no text built. It takes only rows that are plainly sound, and reads
//! any cell but a bare number as a member would, once for each spelling.

use super::columns::Target;
use super::header::Reserved;
use super::line::{Line, Remarks};
use super::plan::{Column, Plan};
use super::row::{Row, Stored};
use super::table::Table;
use crate::engine::Kind;
use crate::eval::{Given, Machine, Untraced, value};
use crate::graph::{Input, Model, Owner, Role, SlotId};
use crate::member::{Level, Message, Outcome, Signer, brief_messages, governing, numeral, typed, typed_unit};
use crate::pack::{Raised, Sort};
use crate::source::Lang;
use crate::units::Unit;
use foldhash::HashMap;
use std::sync::Arc;

/// The most spellings kept for a column, and the most sets of remarks for a kind.
const MAX_REMEMBERED: usize = 1024;

/// A cell's value, or nothing if it gives none, and the place of its note.
type Read = (Option<f64>, Option<usize>);

struct CellReader<'a> {
    column: usize,
    target: Target,
    input: &'a Input,
    /// For a bare number: its unit, its valid range in SI, and its note.
    bare: Option<(Unit, (f64, f64), Option<usize>)>,
    remembered: HashMap<Box<str>, Read>,
}

fn intern(notes: &mut Vec<Message>, note: Message) -> usize {
    notes.iter().position(|known| *known == note).unwrap_or_else(|| {
        notes.push(note);
        notes.len() - 1
    })
}

impl<'a> CellReader<'a> {
    fn new(model: &'a Model, column: usize, target: &Target, notes: &mut Vec<Message>) -> CellReader<'a> {
        let input = &model.inputs[target.input];
        let unit = match &*target.unit {
            _ if !input.ty.is_numeric() => None,
            "" => input.unit().is_none().then(|| (Unit::default(), None)),
            spelling => typed_unit::read(input, spelling).ok().map(|typed| {
                let note = typed.note(model, input, target.position).map(|note| intern(notes, note));
                (typed.unit, note)
            }),
        };
        let bare = unit.map(|(unit, note)| (unit, input.range().limits(), note));
        CellReader { column, target: target.clone(), input, bare, remembered: HashMap::default() }
    }

    /// Nothing for a cell that is at fault.
    #[inline]
    fn read(
        &mut self,
        table: &Table,
        model: &Model,
        cell: &str,
        stored: Stored,
        notes: &mut Vec<Message>,
    ) -> Option<Read> {
        if let Some((unit, (least, greatest), note)) =
            self.bare.as_ref().filter(|_| matches!(stored, Stored::Text | Stored::Number))
            && let Some((number, doubt)) = numeral::bare(cell)
        {
            let is_sure = stored == Stored::Number || doubt.is_none_or(|mark| table.is_decimal(mark));
            let is_whole_enough = self.input.shape.sort != Some(Sort::Integer) || number.fract() == 0.0;
            let si = unit.to_si(number);
            return (is_sure && is_whole_enough && *least <= si && si <= *greatest).then_some((Some(si), *note));
        }
        if let Some(&known) = self.remembered.get(cell).filter(|_| stored == Stored::Text) {
            return Some(known);
        }
        let read = match table.spelt(&self.input.ty, &self.target, cell, stored).ok()? {
            None => (None, None),
            Some(text) => {
                let typed = typed::read(model, self.input, &text, true).ok()?;
                (Some(typed.value), typed.note(model, self.input, self.target.position).map(|note| intern(notes, note)))
            }
        };
        if stored == Stored::Text && self.remembered.len() < MAX_REMEMBERED && cell.len() <= 200 {
            self.remembered.insert(cell.into(), read);
        }
        Some(read)
    }
}

pub(super) struct RowChecker<'a> {
    table: &'a Table,
    model: &'a Model,
    plan: Arc<Plan>,
    lang: Lang,
    cells: Vec<CellReader<'a>>,
    /// The columns that must be empty.
    refused: Vec<usize>,
    machine: Machine<'a, Untraced>,
    nothing: Given,
    given: Given,
    on_edition: Vec<Message>,
    /// On how cells were read; `noted` has the places of those for the row in hand.
    notes: Vec<Message>,
    noted: Vec<usize>,
    signer: Signer,
    notices: Vec<SlotId>,
    key: Vec<u64>,
    remembered: HashMap<Vec<u64>, Arc<Remarks>>,
}

/// A row shows no manual items, but one that reads a value may be all that uses an input.
fn telling_notices(model: &Model) -> Vec<SlotId> {
    let is_manual =
        |slot: SlotId| matches!(&model.slots[slot].role, Role::Notice(notice) if notice.raise.raised == Raised::Manual);
    let reads = |slot: SlotId| model.graph.neighbors(Owner::Slot(slot)).next().is_some();
    model.member.notices.iter().copied().filter(|&slot| !is_manual(slot) || reads(slot)).collect()
}

impl<'a> RowChecker<'a> {
    /// For the rows that name the same kind and edition as the one whose outcome is `first`.
    pub fn new(table: &'a Table, kind: &'a Kind, first: &Outcome, lang: Lang) -> RowChecker<'a> {
        let (model, plan) = (&*kind.model, table.plan(kind));
        let (mut cells, mut refused, mut notes) = (Vec::new(), Vec::new(), Vec::new());
        for (column, use_of) in plan.columns.iter().enumerate() {
            match use_of {
                Column::Input(target) => cells.push(CellReader::new(model, column, target, &mut notes)),
                Column::Refused(_) => refused.push(column),
                Column::Other => {}
            }
        }
        let signer = Signer::new(model, |input| {
            cells.iter().any(|reader| reader.target.input == input) || model.inputs[input].items().is_some()
        });
        let is_on_edition = |message: &&Message| message.code == "edition" && message.is_urgent();
        RowChecker {
            table,
            model,
            plan,
            lang,
            cells,
            refused,
            machine: Machine::new(model, &kind.program),
            nothing: Given::nothing(model),
            given: Given::nothing(model),
            on_edition: first.messages.iter().filter(is_on_edition).cloned().collect(),
            notes,
            noted: Vec::new(),
            signer,
            notices: telling_notices(model),
            key: Vec::new(),
            remembered: HashMap::default(),
        }
    }

    /// Nothing, and `tell` is not called, if the row must be checked as a member to learn its faults.
    pub fn check(&mut self, row: &Row, tell: impl FnOnce(&Line)) -> Option<()> {
        self.read(row)?;
        let (model, table) = (self.model, self.table);
        self.machine.evaluate(&self.given);
        self.notices.iter().for_each(|&notice| self.machine.demand(notice));
        let state = &self.machine.state;
        let summary = state.summary();
        self.key.clear();
        self.key.extend([if table.is_short(row) { row.cells.len() } else { 0 }, self.noted.len()].map(|n| n as u64));
        self.key.extend(self.noted.iter().map(|&note| note as u64));
        let is_signed = self.signer.sign(state, summary.verdict, &mut self.key).is_some();
        let known = self.remembered.get(&self.key).filter(|_| is_signed);
        let remarks = known.cloned().unwrap_or_else(|| {
            let notes = self.noted.iter().map(|&note| self.notes[note].clone());
            let on_reading = table.warnings(&self.plan, row).into_iter().chain(notes).collect();
            let mut messages = brief_messages(state, summary.verdict, on_reading);
            let at = messages.partition_point(|message| message.level <= Level::Warning);
            messages.splice(at..at, self.on_edition.iter().cloned());
            Remarks::new(messages, self.lang)
        });
        if is_signed && known.is_none() {
            if self.remembered.len() == MAX_REMEMBERED {
                self.remembered.clear();
            }
            self.remembered.insert(self.key.clone(), remarks.clone());
        }
        let governing = governing(model, &summary, |check| state.check(&model.checks[check]).0);
        tell(&Line {
            id: table.id(row),
            number: row.number,
            kind: &model.name,
            edition: &model.book.edition,
            note: table.reserved(row, Reserved::Note),
            standing: summary.verdict.into(),
            utilization: summary.utilization(),
            governing: governing.map_or("", |check| &check.definition.about.name),
            remarks: &remarks,
            checked: None,
            row: Some((table, row)),
        });
        Some(())
    }

    fn read(&mut self, row: &Row) -> Option<()> {
        let has_stray_cell = self.refused.iter().any(|&column| !matches!(row.cell(column), "" | "-"))
            || (self.plan.columns.len()..row.cells.len()).any(|column| !row.cell(column).is_empty());
        if has_stray_cell || self.table.misshapen(row).is_some() {
            return None;
        }
        self.given.values.copy_from_slice(&self.nothing.values);
        self.given.lists.fill(None);
        self.noted.clear();
        for reader in &mut self.cells {
            let cell = row.cell(reader.column);
            if cell.is_empty() {
                continue;
            }
            let (value, note) =
                reader.read(self.table, self.model, cell, row.stored(reader.column), &mut self.notes)?;
            let Some(value) = value else { continue };
            self.noted.extend(note);
            let fields = match reader.input.list {
                None => &mut self.given.values,
                Some(list) => {
                    let position = Some(reader.target.position).filter(|&position| position < row.cells.len())?;
                    let (items, width) =
                        (self.given.lists[list].get_or_insert_default(), self.model.lists[list].level.inputs.len());
                    items.resize_with(items.len().max(position + 1), || vec![value::PENDING; width]);
                    &mut items[position]
                }
            };
            // Two columns may name one input.
            std::mem::replace(&mut fields[reader.input.index], value).is_nan().then_some(())?;
        }
        let mut lists =
            self.given.lists.iter().zip(&self.model.lists).filter_map(|(items, list)| Some((items.as_ref()?, list)));
        let is_filled = |fields: &Vec<f64>| fields.iter().any(|field| field.is_finite());
        lists.all(|(items, list)| list.count.contains(items.len() as f64) && items.iter().all(is_filled)).then_some(())
    }
}
