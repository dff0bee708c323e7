//! Makes a member of a row. Each value is given the text that a member file would need, unit included.

use super::columns::Target;
use super::header::Reserved;
use super::plan::{Column, Plan};
use super::row::{Row, Stored};
use super::table::Table;
use crate::engine::{Engine, Kind};
use crate::graph::{InputId, Model, Type};
use crate::member::numeral::Numeral;
use crate::member::spelling::tidy;
use crate::member::{Entry, Level, Member, Message, Reading};
use crate::source::cell::{RowPlaces, letters};
use crate::source::{Diagnostic, Node, Scalar, text};
use std::borrow::Cow;
use std::collections::BTreeMap;

/// The given fields of each item of a list, by position.
type Items = BTreeMap<usize, Vec<(Scalar, Node)>>;

impl Table {
    /// By default its number.
    pub(super) fn id<'a>(&self, row: &'a Row) -> Cow<'a, str> {
        match self.reserved(row, Reserved::Id) {
            "" => row.number.to_string().into(),
            id => id.into(),
        }
    }

    pub(super) fn member(&self, engine: &Engine, row: &Row) -> Member {
        let places = self.places(row);
        let named = |key| {
            let (column, name) = (self.header.column(key)?, tidy(self.reserved(row, key)));
            (!name.is_empty()).then(|| Scalar { text: name.into(), span: places.cell(column) })
        };
        let common_kind = || Some(Scalar { text: self.kind.as_deref()?.into(), span: places.whole() });
        let mut member = Member {
            id: self.id(row).into(),
            note: Some(self.reserved(row, Reserved::Note)).filter(|note| !note.is_empty()).map(String::from),
            kind: named(Reserved::Kind).or_else(common_kind),
            edition: named(Reserved::Edition),
            entries: Vec::new(),
            span: places.whole(),
            kinds_in_file: Default::default(),
            read: Reading::default(),
        };
        if let Some(fault) = self.misshapen(row).or_else(|| member.kind.is_none().then(no_kind)) {
            member.read.faults.push(fault.at(&member.span));
        } else if let Some(kind) = kind_in_any_case(engine, &mut member) {
            let plan = self.plan(&kind);
            member.read.warnings = self.warnings(&plan, row);
            RowReader { table: self, model: &kind.model, row, places, member: &mut member }.read(&plan);
        }
        member
    }

    /// The fault of a row whose cells may have slipped out of their columns.
    pub(super) fn misshapen(&self, row: &Row) -> Option<Diagnostic> {
        let (separator, found, expected) = (self.separator(), row.cells.len(), self.header.headings.len());
        let is_spilled = found > expected
            && match separator {
                // A decimal comma that is not in quotes makes two cells, even if the last one is empty.
                Some(b',') => true,
                Some(_) => row.filled().any(|(column, _)| column >= expected),
                None => false,
            };
        if is_spilled {
            let message = text!(
                "the row has {found} cells, and the header {expected}",
                "в строке ячеек: {found}, а в заголовке: {expected}"
            );
            return Some(Diagnostic::new("wrong-form", message).help(text!(
                "put in quotes a cell that holds the separator, such as a number with a decimal comma",
                "возьмите в кавычки ячейку, в которой есть разделитель, например число с десятичной запятой"
            )));
        }
        let separator = char::from(separator.filter(|_| row.cells.as_slice().contains('\n'))?);
        let is_a_row = |line: &str| line.matches(separator).count() >= expected.div_ceil(2).max(2);
        row.cells.iter().any(|cell| cell.lines().skip(1).any(is_a_row)).then(|| {
            let message = text!(
                "a quote in this row takes in the rows below it",
                "кавычка в этой строке захватывает следующие строки"
            );
            Diagnostic::new("wrong-form", message)
                .help(text!("close the quote or remove it", "закройте или удалите кавычку"))
        })
    }

    /// Some programs leave out empty cells at the end, but a cell may as well have been lost from the middle.
    pub(super) fn is_short(&self, row: &Row) -> bool {
        self.separator().is_some()
            && self.header.headings.iter().skip(row.cells.len()).any(|heading| !heading.is_empty())
    }

    pub(super) fn warnings(&self, plan: &Plan, row: &Row) -> Vec<Message> {
        let short = self.is_short(row).then(|| {
            let (found, expected) = (row.cells.len(), self.header.headings.len());
            let text = text!(
                "the row has {found} cells, and the header {expected}; the last columns are taken as empty",
                "в строке ячеек: {found}, а в заголовке: {expected}; последние столбцы приняты пустыми"
            );
            Message::new(Level::Warning, "short-row", "row", text)
        });
        plan.warnings.iter().cloned().chain(short).collect()
    }

    /// A cell as a member file would have it. Nothing for an input not given.
    pub(super) fn spelt(
        &self,
        ty: &Type,
        target: &Target,
        cell: &str,
        stored: Stored,
    ) -> Result<Option<String>, Diagnostic> {
        unusable(cell, stored).map_or(Ok(()), Err)?;
        let cell = tidy(cell);
        // For a flag, a dash could as well mean no.
        if cell.is_empty() || cell == "-" && *ty != Type::Flag {
            return Ok(None);
        }
        let Some(numeral) = Numeral::split(&cell).filter(|_| ty.is_numeric()) else { return Ok(Some(cell.into())) };
        if numeral.doubtful && stored == Stored::Text && !numeral.decimal_mark.is_some_and(|mark| self.is_decimal(mark))
        {
            return Err(numeral.ambiguity());
        }
        let unit = if numeral.rest.is_empty() { &target.unit } else { numeral.rest };
        // What follows the number must not become a part of it.
        let is_plain = !unit.starts_with(|c: char| c.is_ascii_digit()) || unit.starts_with("1/");
        Ok(Some(if is_plain { format!("{} {unit}", numeral.digits).trim_end().into() } else { cell.to_string() }))
    }
}

/// A spreadsheet may have given the name of a kind or an edition a capital.
fn kind_in_any_case(engine: &Engine, member: &mut Member) -> Option<Kind> {
    let written = (member.kind.clone(), member.edition.clone());
    member.kind.iter_mut().chain(&mut member.edition).for_each(|name| name.text = name.text.to_lowercase().into());
    engine.kind_of(member).ok().or_else(|| {
        (member.kind, member.edition) = written;
        engine.kind_of(member).ok()
    })
}

fn no_kind() -> Diagnostic {
    let help = text!(
        "fill it in, or give `--kind KIND`; remove a row that is a heading or a total",
        "заполните ячейку или укажите `--kind KIND`; строку с подзаголовком или итогом удалите"
    );
    Diagnostic::new("missing-key", text!("the row has no `kind`", "в строке не указан `kind`")).help(help).about("kind")
}

fn unusable(cell: &str, stored: Stored) -> Option<Diagnostic> {
    let (message, help) = match stored {
        Stored::Text | Stored::Number => return None,
        Stored::Date => (
            text!("the cell holds a date, {cell}", "в ячейке дата: {cell}"),
            text!(
                "format it as a number and type the value again",
                "задайте ячейке числовой формат и введите значение заново"
            ),
        ),
        Stored::Error => (
            text!("the cell holds the error {cell}", "в ячейке ошибка {cell}"),
            text!("mend its formula", "исправьте формулу"),
        ),
        Stored::Uncalculated => (
            text!(
                "the file holds the cell's formula but not its result",
                "в файле есть формула ячейки, но нет её результата"
            ),
            text!(
                "open the workbook in a spreadsheet, recalculate and save it",
                "откройте книгу в электронной таблице, пересчитайте и сохраните"
            ),
        ),
    };
    Some(Diagnostic::new("bad-cell", message).help(help))
}

struct RowReader<'a> {
    table: &'a Table,
    model: &'a Model,
    row: &'a Row,
    places: RowPlaces,
    member: &'a mut Member,
}

impl RowReader<'_> {
    fn read(mut self, plan: &Plan) {
        let mut lists: BTreeMap<InputId, Items> = BTreeMap::new();
        let mut seen = BTreeMap::new();
        for (column, cell) in self.row.filled() {
            let Some((target, text)) = self.value(plan, column, cell) else { continue };
            let (input, span) = (&self.model.inputs[target.input], self.places.cell(column));
            if let Some(first) = seen.insert((target.input, target.position), column) {
                let (name, first) = (self.model.path(input.list, target.position, &input.about.name), letters(first));
                let message = text!("{name} is also given in column {first}", "{name} уже задано в столбце {first}");
                let help = text!("remove or rename one of the columns", "удалите или переименуйте один из столбцов");
                self.member
                    .read
                    .faults
                    .push(Diagnostic::new("duplicate-key", message).at(&span).help(help).about(&name));
            }
            let key = Scalar { text: input.about.name.clone(), span: span.clone() };
            let value = Node::Scalar(Scalar { text: text.into(), span });
            match input.list {
                None => self.member.entries.push(Entry { key, value, shared: false }),
                Some(list) => lists
                    .entry(self.model.lists[list].input)
                    .or_default()
                    .entry(target.position)
                    .or_default()
                    .push((key, value)),
            }
        }
        lists.into_iter().for_each(|(list, items)| self.add_list(list, items));
    }

    /// Nothing for a cell that gives no input, or whose fault has been noted.
    fn value<'p>(&mut self, plan: &'p Plan, column: usize, cell: &str) -> Option<(&'p Target, String)> {
        let fault = match plan.columns.get(column) {
            Some(Column::Other) => return None,
            Some(Column::Refused(_)) if tidy(cell) == "-" => return None,
            Some(Column::Refused(fault)) => fault.clone(),
            Some(Column::Input(target)) => {
                let input = &self.model.inputs[target.input];
                match self.table.spelt(&input.ty, target, cell, self.row.stored(column)) {
                    Ok(text) => return Some((target, text?)),
                    Err(fault) => fault.at(&self.places.cell(column)).about(&input.about.name),
                }
            }
            None if self.table.keeps_all => return None,
            None => super::plan::no_heading(column).at(&self.places.cell(column)),
        };
        self.member.read.faults.push(fault);
        None
    }

    fn add_list(&mut self, list: InputId, items: Items) {
        let name = &self.model.inputs[list].about.name;
        if let Some((empty, (_, fields))) = items.iter().enumerate().find(|(at, (position, _))| at != *position) {
            let message = text!(
                "{name}[{empty}] is empty, but a later item is given",
                "{name}[{empty}] не задано, а следующий элемент задан"
            );
            let help = text!("items count from 0, with no gaps", "элементы списка нумеруются с 0, без пропусков");
            self.member
                .read
                .faults
                .push(Diagnostic::new("wrong-form", message).at(&fields[0].0.span).help(help).about(name));
        }
        let span = self.places.whole();
        let items = items.into_values().map(|fields| Node::Map(fields, span.clone())).collect();
        let key = Scalar { text: name.clone(), span: span.clone() };
        self.member.entries.push(Entry { key, value: Node::List(items, span), shared: false });
    }
}
