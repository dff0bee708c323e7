//! A schedule that is open: its header, and what is known of the file as a whole.

use super::ReadOptions;
use super::columns::Names;
use super::delimited::Delimited;
use super::header::{self, Header, Reserved, is_descriptive};
use super::plan::Plan;
use super::row::{Row, Rows, Stored};
use super::workbook::SheetRows;
use crate::engine::{Engine, Kind};
use crate::member::numeral::Numeral;
use crate::member::spelling::{fold, tidy};
use crate::source::cell::{RowPlaces, letters};
use crate::source::{Diagnostic, Error};
use std::collections::{HashMap, HashSet};
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

pub(super) enum Cells {
    Delimited(Delimited),
    Sheet(Arc<[Row]>),
}

impl Cells {
    pub fn rows(&self) -> Result<Box<dyn Rows>, Diagnostic> {
        match self {
            Cells::Delimited(file) => file.rows(),
            Cells::Sheet(rows) => Ok(Box::new(SheetRows { rows: rows.clone(), next: 0 })),
        }
    }
}

/// A column that is passed through.
pub(super) struct Kept {
    pub column: usize,
    pub name: String,
}

/// The decimal marks of the numbers that leave no doubt.
#[derive(Clone, Copy, Default)]
struct Marks {
    comma: bool,
    point: bool,
}

type KindAndEdition = (Arc<str>, String);

pub(crate) struct Table {
    /// With the sheet's.
    pub(super) name: String,
    pub(super) header: Header,
    /// For the rows that name none.
    pub(super) kind: Option<String>,
    pub(super) kept: Vec<Kept>,
    pub(super) keeps_all: bool,
    cells: Cells,
    marks: OnceLock<Marks>,
    plans: Mutex<HashMap<KindAndEdition, Arc<Plan>>>,
}

impl Table {
    pub(super) fn new(
        engine: &Engine,
        name: String,
        cells: Cells,
        header: Option<Header>,
        options: &ReadOptions,
    ) -> Result<Table, Error> {
        let header = header.filter(|header| options.kind.is_some() || header.column(Reserved::Kind).is_some());
        let Some(header) = header else {
            return Err(options
                .kind
                .as_ref()
                .map_or_else(|| header::no_kind(&name), |kind| header::not_found(&name, kind)));
        };
        let (kind, keeps_all) = (options.kind.clone(), options.keep.as_ref().is_some_and(Vec::is_empty));
        let (marks, plans) = Default::default();
        let mut table = Table { name, header, kind, kept: Vec::new(), keeps_all, cells, marks, plans };
        if !table.rows()?.next(&mut Row::default())? {
            return Err(super::source::no_members(&table.name).into());
        }
        table.kept = table.kept_columns(engine, options.keep.as_deref().unwrap_or_default())?;
        Ok(table)
    }

    /// The rows below the header.
    pub(super) fn rows(&self) -> Result<Box<dyn Rows>, Diagnostic> {
        let (mut rows, mut row) = (self.cells.rows()?, Row::default());
        while row.number < self.header.end && rows.next(&mut row)? {}
        Ok(rows)
    }

    pub(super) fn each_row(&self, mut visit: impl FnMut(&Row) -> Result<(), Diagnostic>) -> Result<(), Diagnostic> {
        let (mut rows, mut row) = (self.rows()?, Row::default());
        while rows.next(&mut row)? {
            visit(&row)?;
        }
        Ok(())
    }

    /// Nothing for a workbook.
    pub(super) fn separator(&self) -> Option<u8> {
        if let Cells::Delimited(file) = &self.cells { Some(file.separator) } else { None }
    }

    pub(super) fn places(&self, row: &Row) -> RowPlaces {
        RowPlaces::new(&self.name, row.number, row.cells.iter(), &self.header.headings)
    }

    #[inline]
    pub(super) fn reserved<'a>(&self, row: &'a Row, key: Reserved) -> &'a str {
        self.header.column(key).map_or("", |column| row.cell(column))
    }

    pub(super) fn plan(&self, kind: &Kind) -> Arc<Plan> {
        let key = (kind.model.name.clone(), kind.model.book.edition.clone());
        let mut plans = self.plans.lock().unwrap_or_else(PoisonError::into_inner);
        plans.entry(key).or_insert_with(|| Arc::new(Plan::new(self, &kind.model))).clone()
    }

    /// The kinds that the rows name. This reads the whole file.
    fn kinds(&self, engine: &Engine) -> Result<Vec<Kind>, Diagnostic> {
        let mut names: HashSet<String> = self.kind.iter().cloned().collect();
        if self.header.column(Reserved::Kind).is_some() {
            self.each_row(|row| {
                let name = self.reserved(row, Reserved::Kind);
                if names.len() < 1000 && !names.contains(name) {
                    names.insert(name.into());
                }
                Ok(())
            })?;
        }
        Ok(names.iter().filter_map(|name| header::kind_named(engine, name)).collect())
    }

    fn kept_columns(&self, engine: &Engine, named: &[String]) -> Result<Vec<Kept>, Diagnostic> {
        let named: Vec<String> = named.iter().flat_map(|names| names.split(',').chain([&**names])).map(fold).collect();
        let kinds = if self.keeps_all { self.kinds(engine)? } else { Vec::new() };
        let plans: Vec<_> = kinds.iter().map(|kind| Names::new(&kind.model).targets(&self.header.headings)).collect();
        let mut kept: Vec<Kept> = Vec::new();
        for (column, heading) in
            self.header.headings.iter().enumerate().filter(|&(column, _)| !self.header.is_reserved(column))
        {
            let is_spare = self.keeps_all && plans.iter().all(|targets| targets[column].is_none());
            if is_spare || is_descriptive(heading) || named.contains(&fold(heading)) {
                let is_taken = heading.is_empty() || kept.iter().any(|other| other.name == *heading);
                let name =
                    if is_taken { format!("{heading} ({})", letters(column)).trim().into() } else { heading.clone() };
                kept.push(Kept { column, name });
            }
        }
        Ok(kept)
    }

    /// Whether the mark of a number such as `1,250` or `1.250` is surely a decimal one, going by the rest of the file.
    pub(super) fn is_decimal(&self, mark: char) -> bool {
        match (mark, self.separator()) {
            ('.', _) => !self.marks().comma,
            (_, Some(b',')) => false,
            // Spreadsheets part cells with semicolons where the comma is the decimal mark.
            (_, separator) => !self.marks().point && (self.marks().comma || separator == Some(b';')),
        }
    }

    /// This reads the whole file, so it waits for the first doubtful number.
    fn marks(&self) -> Marks {
        *self.marks.get_or_init(|| {
            let is_value =
                |column| !self.header.is_reserved(column) && self.kept.iter().all(|kept| kept.column != column);
            let mut marks = Marks::default();
            let read = self.each_row(|row| {
                let has_news =
                    |cell: &str| cell.bytes().any(|byte| byte == b',' && !marks.comma || byte == b'.' && !marks.point);
                if !has_news(row.cells.as_slice()) {
                    return Ok(());
                }
                for (_, cell) in
                    row.filled().filter(|&(column, _)| is_value(column) && row.stored(column) == Stored::Text)
                {
                    let mark = Numeral::split(&tidy(cell))
                        .filter(|numeral| !numeral.doubtful)
                        .and_then(|numeral| numeral.decimal_mark);
                    marks.comma |= mark == Some(',');
                    marks.point |= mark == Some('.');
                }
                Ok(())
            });
            read.map_or(Marks { comma: true, point: true }, |()| marks)
        })
    }
}
