//! Splits a table's printed cells into headings and rows.

use super::reader::is_name;
use super::{KeyDef, Sheet, TableDef};
use crate::source::{Diagnostic, Faults, Scalar, Span, text};
use crate::units::{Band, number};
use std::ops::Range;

/// One cell as printed, with its bytes in the sheet.
#[derive(Clone, Debug)]
pub(crate) struct Printed {
    pub text: String,
    pub range: Range<usize>,
}

/// A sheet as rows of equal length. The first `headings` rows head the columns.
#[derive(Clone, Debug)]
pub(crate) struct Grid {
    pub sheet: Sheet,
    pub headings: usize,
    pub lines: Vec<Vec<Printed>>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Head {
    Band(Band),
    Word(String),
    Flag(bool),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Content {
    Number(f64),
    Word(String),
    Flag(bool),
    Empty,
    Lost,
}

pub(super) fn bad_band(written: &str, span: &Span) -> Diagnostic {
    Diagnostic::new("bad-band", text!("`{written}` is not a number or a band", "`{written}` — не число и не интервал"))
        .at(span)
        .help(text!(
            "write `0.5`, `25..200`, `<= 300` or `> 300 <= 600`, without a unit",
            "пишите `0.5`, `25..200`, `<= 300` или `> 300 <= 600`, без единицы измерения"
        ))
}

fn split(cells: &Scalar) -> Vec<Vec<Printed>> {
    let printed = |piece: &str| {
        let text = piece.trim();
        let start = text.as_ptr() as usize - cells.text.as_ptr() as usize;
        Printed { text: text.into(), range: start..start + text.len() }
    };
    cells
        .text
        .lines()
        .filter(|line| !line.trim().is_empty())
        .map(|line| line.split('|').map(printed).collect())
        .collect()
}

impl Grid {
    pub fn new(table: &TableDef, sheet: &Sheet, faults: &mut Faults) -> Option<Grid> {
        let grid = Grid { sheet: sheet.clone(), headings: table.columns.len().max(1), lines: split(&sheet.cells) };
        let width = match table.columns.len() {
            0 => table.rows.len() + table.values.len().max(1),
            _ => grid.lines.first().map_or(0, Vec::len).max(table.rows.len() + 1),
        };
        let mut sound = grid.lines.len() > grid.headings;
        if !sound {
            let message = text!("the table has no rows below its headings", "в таблице нет строк под заголовками");
            let help = text!(
                "start `cells: |` with a heading line for each column key",
                "после `cells: |` идёт по строке заголовков на каждый ключ столбцов"
            );
            faults.push(Diagnostic::new("ragged-table", message).at(&table.about.span).help(help));
        }
        for line in grid.lines.iter().filter(|line| line.len() != width) {
            let count = line.len();
            let message = text!(
                "this row has {count} cells, and the table has {width}",
                "ячеек в строке: {count}, а в таблице: {width}"
            );
            let help = text!(
                "write `-` in an empty cell, and `?` in a lost one",
                "в пустой ячейке пишите `-`, в утраченной `?`"
            );
            let span = sheet.cells.part(line[0].range.start..line[count - 1].range.end);
            faults.push(Diagnostic::new("ragged-table", message).at(&span).help(help));
            sound = false;
        }
        // Named columns are matched by position, so their headings guard against a swap.
        for (heading, column) in
            grid.lines.iter().take(usize::from(sound)).flat_map(|line| &line[table.rows.len()..]).zip(&table.values)
        {
            if heading.text != *column.name {
                let name = &column.name;
                let message = text!("this column should be `{name}`", "здесь должен стоять столбец `{name}`");
                let help = text!(
                    "head the columns in the order of `values`",
                    "назовите столбцы в том же порядке, что в `values`"
                );
                faults.push(Diagnostic::new("ragged-table", message).at(&grid.span(heading)).help(help));
            }
        }
        sound.then_some(grid)
    }

    pub fn span(&self, cell: &Printed) -> Span {
        self.sheet.cells.part(cell.range.clone())
    }

    /// The alternatives of a heading: `humid or wet` has two.
    pub fn heads(&self, cell: &Printed, key: &KeyDef) -> Result<Vec<Head>, Diagnostic> {
        let head = |text: &str| match text.parse() {
            Ok(flag) => Ok(Head::Flag(flag)),
            Err(_) if is_name(text) => Ok(Head::Word(text.into())),
            Err(_) => Band::parse(text, &key.unit).map(Head::Band).ok_or_else(|| bad_band(text, &self.span(cell))),
        };
        cell.text.split(" or ").map(|text| head(text.trim())).collect()
    }

    /// What a cell holds, and its mark.
    pub fn content<'a>(&self, cell: &'a Printed) -> Result<(Content, &'a str), Diagnostic> {
        let text = cell.text.trim_end_matches('*');
        let content = match text {
            "-" => Content::Empty,
            "?" => Content::Lost,
            "true" | "false" => Content::Flag(text == "true"),
            _ if is_name(text) => Content::Word(text.into()),
            _ => Content::Number(number::parse(text).ok_or_else(|| {
                let message = text!("`{text}` is not a number or a word", "`{text}` — не число и не слово");
                let help = text!(
                    "write numbers with a decimal point, `-` in an empty cell and `?` in a lost one",
                    "пишите числа с точкой, в пустой ячейке `-`, в утраченной `?`"
                );
                Diagnostic::new("bad-cell", message).at(&self.span(cell)).help(help)
            })?),
        };
        Ok((content, &cell.text[text.len()..]))
    }
}
