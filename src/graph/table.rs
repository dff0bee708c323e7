//! A table as a dense grid.

use super::{Ruler, Type};
use crate::pack::grid::{Grid, Printed};
use crate::pack::{ColumnDef, KeyDef, TableDef};
use crate::source::Span;
use crate::units::Band;
use std::sync::Arc;

/// The headings of one key, in rising order. Words and flags stand as their numbers.
#[derive(Debug)]
pub(crate) struct Scale {
    pub key: KeyDef,
    pub ty: Type,
    pub bands: Vec<Band>,
}

#[derive(Debug)]
pub(crate) struct Axis {
    /// The key, and then those that may stand instead of it.
    pub scales: Vec<Scale>,
    pub stride: usize,
    pub(super) rulers: Vec<Ruler>,
}

/// Where a cell is printed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Cell {
    pub grid: usize,
    pub line: usize,
    pub column: usize,
}

#[derive(Debug)]
pub(crate) struct Column {
    pub definition: ColumnDef,
    pub ty: Type,
    /// In SI; NaN where the cell is empty or lost.
    pub values: Vec<f64>,
    pub cells: Vec<Option<Cell>>,
}

#[derive(Debug)]
pub(crate) struct Table {
    pub definition: Arc<TableDef>,
    pub grids: Vec<Grid>,
    pub axes: Vec<Axis>,
    pub columns: Vec<Column>,
    /// The axis that is blamed for an empty cell.
    pub dash: usize,
}

/// Why a look-up gives no value.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Miss {
    /// The key of this axis is not in the table.
    Key(usize),
    /// The cell at this place is empty or lost.
    Cell(usize),
}

impl Scale {
    /// The number that a heading of one number stands for.
    pub fn node(&self, at: usize) -> f64 {
        self.bands[at].low.map_or(0.0, |edge| edge.at)
    }
}

impl Table {
    /// What finds the keys of one scale of an axis.
    pub fn ruler(&self, axis: usize, scale: usize) -> &Ruler {
        &self.axes[axis].rulers[scale]
    }

    pub fn printed(&self, cell: Cell) -> &Printed {
        &self.grids[cell.grid].lines[cell.line][cell.column]
    }

    pub fn span(&self, cell: Cell) -> Span {
        self.grids[cell.grid].span(self.printed(cell))
    }

    /// The printed heading of a key for this cell.
    pub fn heading(&self, key: &KeyDef, cell: Cell) -> &Printed {
        heading(&self.definition, &self.grids[cell.grid], key, cell)
    }
}

pub(super) fn heading<'a>(table: &TableDef, grid: &'a Grid, key: &KeyDef, cell: Cell) -> &'a Printed {
    let is_it = |own: &KeyDef| own.name.text == key.name.text;
    match table.rows.iter().position(is_it) {
        Some(column) => &grid.lines[cell.line][column],
        None => &grid.lines[table.columns.iter().position(is_it).unwrap_or(0)][cell.column],
    }
}
