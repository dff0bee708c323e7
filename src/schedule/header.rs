//! Finds the header among the first rows, below any title.

use super::ReadOptions;
use super::columns::{Names, split_unit};
use super::row::Row;
use crate::engine::{Engine, Kind};
use crate::member::spelling::{fold, tidy};
use crate::member::typed_unit::is_unit;
use crate::source::{Diagnostic, Error, text};
use std::sync::Arc;

/// The headings of each [`Reserved`] column, the likeliest first.
const RESERVED_HEADINGS: [&[&str]; 4] = [
    &["kind", "вид"],
    &["id", "mark", "name", "марка", "обозначение", "элемент", "имя", "позиция", "поз.", "№", "№ п/п"],
    &["note", "notes", "comment", "примечание", "примечания", "комментарий"],
    &["edition", "редакция"],
];

/// A longer cell is a title or a remark.
const MAX_HEADING: usize = 400;

#[derive(Clone, Copy)]
pub(super) enum Reserved {
    Kind,
    Id,
    Note,
    Edition,
}

pub(super) struct Header {
    pub row: Row,
    /// Tidy, and with the unit from a row of units below.
    pub headings: Arc<[String]>,
    /// The number of the last row that is not a member.
    pub end: usize,
    /// How many headings were understood.
    pub score: usize,
    reserved: [Option<usize>; 4],
}

fn reserved_column(row: &Row, headings: &[&str]) -> Option<usize> {
    let folded: Vec<_> =
        row.filled().filter(|(_, cell)| cell.len() <= MAX_HEADING).map(|(column, cell)| (column, fold(cell))).collect();
    headings
        .iter()
        .map(|heading| fold(heading))
        .find_map(|heading| Some(folded.iter().find(|(_, own)| *own == heading)?.0))
}

/// Whether a heading is one of those that an `id` or a `note` may have.
pub(super) fn is_descriptive(heading: &str) -> bool {
    let folded = fold(heading);
    [Reserved::Id, Reserved::Note]
        .iter()
        .flat_map(|&key| RESERVED_HEADINGS[key as usize])
        .any(|own| fold(own) == folded)
}

pub(super) fn kind_named(engine: &Engine, name: &str) -> Option<Kind> {
    // Asking for a name that cannot be a kind's would load every pack to find the nearest.
    let name = tidy(Some(name).filter(|name| name.contains('.'))?);
    engine.kind(&name.to_lowercase(), None).or_else(|_| engine.kind(&name, None)).ok()
}

impl Header {
    /// With this many headings understood, a row is a header and no title.
    pub const SURE: usize = 3;

    pub fn column(&self, key: Reserved) -> Option<usize> {
        self.reserved[key as usize]
    }

    pub fn is_reserved(&self, column: usize) -> bool {
        self.reserved.contains(&Some(column))
    }

    /// The first row that is surely a header, or else the likeliest.
    pub fn find(engine: &Engine, head: &[Row], options: &ReadOptions) -> Option<Header> {
        let mut best: Option<Header> = None;
        for at in 0..head.len() {
            let header = Header::at(engine, &head[at..], options);
            let known = best.as_ref().map_or(0, |best| best.score);
            // The names of groups of columns may stand above the header.
            let is_better = header.score > known || header.score == known && known >= Header::SURE;
            best = if is_better { Some(header) } else { best };
            if known >= Header::SURE {
                break;
            }
        }
        best
    }

    /// The first of `rows`, taken as the header.
    fn at(engine: &Engine, rows: &[Row], options: &ReadOptions) -> Header {
        let row = &rows[0];
        let reserved = RESERVED_HEADINGS.map(|headings| reserved_column(row, headings));
        let named = rows[1..].iter().filter_map(|below| Some(below.cell(reserved[Reserved::Kind as usize]?)));
        let kind = options.kind.as_deref().into_iter().chain(named).find_map(|name| kind_named(engine, name));
        let heading = |cell: &str| {
            tidy(cell)
                .split_whitespace()
                .flat_map(|word| [" ", word])
                .skip(1)
                .flat_map(str::chars)
                .take(MAX_HEADING)
                .collect()
        };
        let mut headings: Vec<String> = row.cells.iter().map(heading).collect();
        let inputs = kind.map_or(0, |kind| Names::new(&kind.model).targets(&headings).iter().flatten().count());
        let mut header = Header { row: row.clone(), headings: Arc::default(), end: row.number, score: 0, reserved };
        if let Some(below) = rows.get(1).filter(|below| header.has_units_in(below)) {
            header.end = below.number;
            for (heading, unit) in headings.iter_mut().zip(below.cells.iter().map(bare_unit)) {
                let is_stated = split_unit(heading).is_some_and(|(_, own)| own == unit);
                if is_unit(unit) && heading != unit && !is_stated {
                    *heading += &format!(" [{}]", tidy(unit));
                }
            }
        }
        let below = rows.iter().find(|below| below.number > header.end);
        header.end = below.filter(|below| header.is_numbered_by(below)).map_or(header.end, |below| below.number);
        Header { headings: headings.into(), score: inputs + reserved.iter().flatten().count(), ..header }
    }

    /// Printed tables number their columns. Only a number in place of the kind shows that such a row is no member.
    fn is_numbered_by(&self, row: &Row) -> bool {
        self.column(Reserved::Kind).is_some_and(|kind| !row.cell(kind).is_empty())
            && row.filled().zip(1..).all(|((_, cell), number)| cell.parse() == Ok(number))
    }

    /// A heading merged over both rows is in both.
    fn has_units_in(&self, row: &Row) -> bool {
        let is_own = |&(column, cell): &(usize, &str)| {
            cell != self.row.cell(column) && !["", "-"].contains(&&*tidy(bare_unit(cell)))
        };
        row.filled().filter(is_own).all(|(column, cell)| !self.is_reserved(column) && is_unit(bare_unit(cell)))
    }
}

fn bare_unit(cell: &str) -> &str {
    let cell = cell.trim();
    let inside = |open, close| cell.strip_prefix(open)?.strip_suffix(close);
    inside('[', ']').or_else(|| inside('(', ')')).unwrap_or(cell)
}

pub(super) fn no_kind(name: &str) -> Error {
    let message = text!("{name} has no header with a `kind` column", "в {name} нет заголовка со столбцом `kind`");
    let help = text!(
        "add that column, or give `--kind KIND`; `normtrace kinds` lists them",
        "добавьте этот столбец или укажите `--kind KIND`; список выводит `normtrace kinds`"
    );
    Diagnostic::new("no-header", message).help(help).into()
}

pub(super) fn not_found(name: &str, kind: &str) -> Error {
    let message =
        text!("no row of {name} names the inputs of {kind}", "в {name} нет строки с именами исходных величин {kind}");
    let help = text!(
        "head the columns like `id` and `b [mm]`; `normtrace kinds {kind}` lists the inputs",
        "озаглавьте столбцы по образцу `id`, `b, мм`; список величин выводит `normtrace kinds {kind}`"
    );
    Diagnostic::new("no-header", message).help(help).into()
}
