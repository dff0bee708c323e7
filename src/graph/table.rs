//! A table as a dense grid, and the search that finds a key's cells and weights.

use super::Type;
use crate::pack::grid::{Grid, Printed};
use crate::pack::{ColumnDef, KeyDef, TableDef};
use crate::source::Span;
use crate::units::Band;
use std::sync::Arc;

pub(super) const MAX_INTERPOLATED: usize = 4;

/// The headings of one key, in rising order. Words and flags stand as their numbers.
#[derive(Debug)]
pub(crate) struct Scale {
    pub key: KeyDef,
    pub ty: Type,
    pub bands: Vec<Band>,
    /// The least and the greatest number of each band, with the tolerance applied.
    pub(super) least: Vec<f64>,
    pub(super) greatest: Vec<f64>,
}

#[derive(Debug)]
pub(crate) struct Axis {
    /// The key, and then those that may stand instead of it.
    pub scales: Vec<Scale>,
    pub stride: usize,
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
    /// The heading at or below `key`, and the weight of the next one.
    #[inline(always)]
    pub fn locate(&self, key: f64) -> Option<(usize, f64)> {
        // Counting has no branch to mispredict, and printed tables are short.
        let below = match self.least.len() {
            ..=64 => self.least.iter().map(|&least| usize::from(least <= key)).sum(),
            _ => self.least.partition_point(|&least| least <= key),
        };
        let Some(at) = below.checked_sub(1) else { return self.key.hold_below.then_some((0, 0.0)) };
        if key <= self.greatest[at] {
            Some((at, 0.0))
        } else if below == self.least.len() {
            self.key.hold_above.then_some((at, 0.0))
        } else if self.key.interpolate {
            Some((at, (key - self.node(at)) / (self.node(below) - self.node(at))))
        } else {
            None
        }
    }

    #[inline(always)]
    pub fn node(&self, at: usize) -> f64 {
        self.bands[at].low.map_or(0.0, |edge| edge.at)
    }
}

impl Table {
    /// Gives `each` the place and weight of every cell that counts. `keys` has a scale and a value for each axis.
    #[inline(always)]
    pub fn weigh(
        &self,
        keys: impl Iterator<Item = (usize, f64)>,
        mut each: impl FnMut(usize, f64),
    ) -> Result<(), Miss> {
        let (mut first, mut between, mut count) = (0, [(0, 0.0); MAX_INTERPOLATED], 0);
        for (index, (axis, (scale, key))) in self.axes.iter().zip(keys).enumerate() {
            let (at, weight) = axis.scales[scale].locate(key).ok_or(Miss::Key(index))?;
            first += at * axis.stride;
            if weight != 0.0 {
                between[count] = (axis.stride, weight);
                count += 1;
            }
        }
        match between[..count] {
            [] => each(first, 1.0),
            [(stride, weight)] => {
                each(first, 1.0 - weight);
                each(first + stride, weight);
            }
            ref several => {
                for corner in 0..1usize << count {
                    let sides = several.iter().enumerate().map(|(bit, &(stride, weight))| match corner >> bit & 1 {
                        0 => (0, 1.0 - weight),
                        _ => (stride, weight),
                    });
                    let (place, weight) =
                        sides.fold((first, 1.0), |(place, all), (step, own)| (place + step, all * own));
                    each(place, weight);
                }
            }
        }
        Ok(())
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
