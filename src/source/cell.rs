//! Places in a schedule. A row stands for a file of one line, so that a fault in it is shown like any other.

use super::{SourceFile, Span, Text, text};
use std::ops::Range;
use std::sync::Arc;

pub(super) struct RowLayout {
    pub number: usize,
    /// Each cell that is not empty: its column, and its bytes in the row's text.
    cells: Vec<(usize, Range<usize>)>,
    headers: Arc<[String]>,
}

impl RowLayout {
    pub fn column_at(&self, offset: usize) -> Option<usize> {
        self.cells.iter().find(|(_, range)| range.start == offset).map(|&(column, _)| column)
    }

    pub fn describe(&self, range: &Range<usize>) -> Text {
        let number = self.number;
        let Some(&(column, _)) = self.cells.iter().find(|(_, own)| own == range) else {
            return text!("row {number}", "строка {number}");
        };
        let header = self.headers.get(column).filter(|header| !header.is_empty());
        let (letters, header) = (letters(column), header.map(|header| format!(" ({header})")).unwrap_or_default());
        text!("row {number}, column {letters}{header}", "строка {number}, столбец {letters}{header}")
    }
}

/// A column, from 0, as a spreadsheet names it.
pub(crate) fn letters(column: usize) -> String {
    let last = char::from(b'A' + (column % 26) as u8);
    if column < 26 { last.into() } else { format!("{}{last}", letters(column / 26 - 1)) }
}

/// The places of one row.
pub(crate) struct RowPlaces(Arc<SourceFile>);

impl RowPlaces {
    pub fn new<'a>(
        path: &str,
        number: usize,
        row: impl Iterator<Item = &'a str>,
        headers: &Arc<[String]>,
    ) -> RowPlaces {
        let (mut text, mut cells) = (String::new(), Vec::new());
        for (column, cell) in row.map(str::trim).enumerate().filter(|(_, cell)| !cell.is_empty()) {
            text += if text.is_empty() { "" } else { " | " };
            let start = text.len();
            text.extend(cell.chars().take(80).map(|c| if c.is_control() { ' ' } else { c }));
            cells.push((column, start..text.len()));
        }
        let layout = RowLayout { number, cells, headers: headers.clone() };
        RowPlaces(SourceFile::laid_out(path.into(), text.into(), Some(layout)))
    }

    pub fn whole(&self) -> Span {
        Span::new(&self.0, 0..self.0.text.len())
    }

    /// The whole row stands for an empty cell.
    pub fn cell(&self, column: usize) -> Span {
        let cells = self.0.row.as_ref().map_or(&[][..], |row| &row.cells);
        let found = cells.binary_search_by_key(&column, |&(own, _)| own);
        found.map_or_else(|_| self.whole(), |at| Span::new(&self.0, cells[at].1.clone()))
    }
}
