//! A row of a schedule, whatever file it came from.

use crate::member::spelling::tidy;
use crate::source::Diagnostic;

pub(super) const MAX_COLUMNS: usize = 1024;

/// What a workbook knows of a cell, beyond its text.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Stored {
    Text,
    /// Its point is surely a decimal point.
    Number,
    Date,
    Error,
    /// A formula whose result the file does not hold.
    Uncalculated,
}

#[derive(Clone, Default)]
pub(super) struct Row {
    /// From 1, as a spreadsheet shows it.
    pub number: usize,
    pub cells: csv::StringRecord,
    /// Empty for a text file.
    pub stored: Vec<Stored>,
}

impl Row {
    /// Trimmed, and empty beyond the end of the row.
    #[inline]
    pub fn cell(&self, column: usize) -> &str {
        let cell = self.cells.get(column).unwrap_or_default();
        // `trim` decodes characters, which the common cell can do without.
        match cell.as_bytes() {
            [] | [b'!'..=b'~'] | [b'!'..=b'~', .., b'!'..=b'~'] => cell,
            _ => cell.trim(),
        }
    }

    pub fn stored(&self, column: usize) -> Stored {
        self.stored.get(column).copied().unwrap_or(Stored::Text)
    }

    /// Each cell that shows something, with its column.
    pub fn filled(&self) -> impl Iterator<Item = (usize, &str)> {
        (0..self.cells.len()).map(|column| (column, self.cell(column))).filter(|(_, cell)| !tidy(cell).is_empty())
    }
}

/// Gives the rows that are not empty, in order.
pub(super) trait Rows: Send {
    /// Overwrites `row`, so that its memory is used again. False at the end.
    fn next(&mut self, row: &mut Row) -> Result<bool, Diagnostic>;

    /// How much has been read, from 0 to 1.
    fn progress(&self) -> f64;

    /// The first rows, among which the header must be.
    fn head(&mut self) -> Result<Vec<Row>, Diagnostic> {
        let (mut rows, mut row) = (Vec::new(), Row::default());
        while rows.len() < 50 && self.next(&mut row)? {
            rows.push(row.clone());
        }
        Ok(rows)
    }
}
