//! Builds a [`Table`] from its printed cells, and finds the faults in them.

use super::ruler::MAX_INTERPOLATED;
use super::table::{Axis, Cell, Column, Scale, Table, heading};
use super::{Ruler, Type};
use crate::pack::grid::{Content, Grid, Head};
use crate::pack::{ColumnDef, KeyDef, TableDef};
use crate::source::{Diagnostic, Faults, Span, Text, did_you_mean, text};
use crate::units::Band;
use indexmap::{IndexMap, IndexSet};
use std::sync::Arc;

const MAX_CELLS: usize = 1 << 20;

impl Table {
    pub(super) fn compile(
        definition: &Arc<TableDef>,
        words: &mut IndexSet<Arc<str>>,
        faults: &mut Faults,
    ) -> Option<Table> {
        let grids =
            definition.sheets.iter().map(|sheet| Grid::new(definition, sheet, faults)).collect::<Option<Vec<_>>>()?;
        let mut builder = Builder { definition, grids: &grids, words, faults, sound: true };
        let mut axes = builder.axes();
        let size = axes.iter_mut().rev().fold(1usize, |stride, axis| {
            axis.stride = stride;
            stride.saturating_mul(axis.scales[0].bands.len())
        });
        if size > MAX_CELLS
            || axes.iter().filter(|axis| axis.scales.iter().any(|s| s.key.interpolate)).count() > MAX_INTERPOLATED
        {
            let message = text!(
                "a table may have {MAX_CELLS} cells and {MAX_INTERPOLATED} interpolated keys",
                "в таблице допускается {MAX_CELLS} ячеек и {MAX_INTERPOLATED} ключа с интерполяцией"
            );
            builder.fault("too-large", &definition.about.span, message, text!("split the table", "разделите таблицу"));
        }
        let dash =
            definition.dash.as_ref().map_or(Some(axes.len().saturating_sub(1)), |name| builder.axis_of(&axes, name));
        let columns = if builder.sound { builder.columns(&axes, size) } else { Vec::new() };
        builder.sound.then_some(())?;
        for axis in &mut axes {
            axis.rulers = axis.scales.iter().map(|scale| Ruler::new(&scale.key, &scale.bands, axis.stride)).collect();
        }
        Some(Table { definition: definition.clone(), grids, axes, columns, dash: dash? })
    }
}

struct Builder<'a> {
    definition: &'a TableDef,
    grids: &'a [Grid],
    words: &'a mut IndexSet<Arc<str>>,
    faults: &'a mut Faults,
    sound: bool,
}

impl Builder<'_> {
    fn fault(&mut self, code: &'static str, span: &Span, message: Text, help: Text) {
        self.report(Diagnostic::new(code, message).at(span).help(help));
    }

    fn report(&mut self, diagnostic: Diagnostic) {
        self.faults.push(diagnostic);
        self.sound = false;
    }

    fn cells(&self) -> Vec<Cell> {
        let first = self.definition.rows.len();
        let lines = self
            .grids
            .iter()
            .enumerate()
            .flat_map(|(grid, own)| (own.headings..own.lines.len()).map(move |line| (grid, line)));
        lines
            .flat_map(|(grid, line)| {
                (first..self.grids[grid].lines[line].len()).map(move |column| Cell { grid, line, column })
            })
            .collect()
    }

    /// One cell under each heading of the key.
    fn headed_cells(&self, key: &KeyDef) -> Vec<Cell> {
        let heads_rows = self.definition.rows.iter().any(|own| own.name.text == key.name.text);
        let first = |cell: &Cell| {
            if heads_rows {
                cell.column == self.definition.rows.len()
            } else {
                cell.line == self.grids[cell.grid].headings
            }
        };
        self.cells().into_iter().filter(first).collect()
    }

    fn word(&mut self, word: &str, label: Option<&Text>) -> (f64, Type) {
        let (id, _) = self.words.insert_full(word.into());
        let label = label.cloned().unwrap_or_else(|| Text::same(word));
        (id as f64, Type::words(IndexMap::from([(word.into(), label)]), true))
    }

    fn heads(&mut self, key: &KeyDef, cell: Cell) -> Vec<(Band, Type)> {
        let grid = &self.grids[cell.grid];
        let heads = grid.heads(heading(self.definition, grid, key, cell), key).map_err(|fault| self.report(fault));
        let heads = heads.unwrap_or_default().into_iter().map(|head| match head {
            Head::Band(band) => (band, Type::Number(key.unit.dimension)),
            Head::Flag(flag) => (Band::point(f64::from(flag)), Type::Flag),
            Head::Word(word) => {
                let (id, ty) = self.word(&word, key.labels.get(&*word));
                (Band::point(id), ty)
            }
        });
        heads.collect()
    }

    fn widen(&mut self, ty: &mut Type, other: &Type, span: impl Fn() -> Span) {
        match ty.join(other) {
            Some(wider) => *ty = wider,
            None => {
                let message = text!(
                    "this is {other}, where the others are {ty}",
                    "здесь {other}, а в остальных ячейках {ty}",
                    other = other.describe(),
                    ty = ty.describe()
                );
                self.fault(
                    "bad-cell",
                    &span(),
                    message,
                    text!("use one sort of value", "используйте значения одного рода"),
                );
            }
        }
    }

    fn scale(&mut self, key: &KeyDef) -> Scale {
        let (definition, grids) = (self.definition, self.grids);
        let span = |cell: Cell| grids[cell.grid].span(heading(definition, &grids[cell.grid], key, cell));
        let (mut ty, mut bands) = (Type::Never, Vec::new());
        for cell in self.headed_cells(key) {
            for (band, own) in self.heads(key, cell) {
                self.widen(&mut ty, &own, || span(cell));
                let holds = key.hold_below || key.hold_above;
                if (key.interpolate && band.low != band.high) || (!own.is_numeric() && (key.interpolate || holds)) {
                    let message = text!(
                        "only single numbers can be interpolated, and only numbers held",
                        "интерполировать можно только между числами"
                    );
                    self.fault(
                        "bad-band",
                        &span(cell),
                        message,
                        text!("write a number, or match exactly", "укажите число или уберите `match`"),
                    );
                }
                bands.push((band, cell));
            }
        }
        bands.sort_by(|a, b| a.0.limits().0.total_cmp(&b.0.limits().0));
        bands.dedup_by_key(|(band, _)| *band);
        for pair in bands.windows(2).filter(|pair| pair[0].0.limits().1 >= pair[1].0.limits().0) {
            let message = text!("these two headings overlap", "эти два заголовка перекрываются");
            let help = text!(
                "leave a shared edge out of one: `<= 300` and `> 300`",
                "исключите общую границу из одного: `<= 300` и `> 300`"
            );
            self.report(
                Diagnostic::new("overlapping-bands", message).at(&span(pair[1].1)).at(&span(pair[0].1)).help(help),
            );
        }
        Scale { key: key.clone(), ty, bands: bands.into_iter().map(|(band, _)| band).collect() }
    }

    fn axis_of(&mut self, axes: &[Axis], name: &crate::source::Scalar) -> Option<usize> {
        let found = axes.iter().position(|axis| axis.scales.iter().any(|scale| scale.key.name.text == name.text));
        if found.is_none() {
            let (written, known) = (&name.text, axes.iter().map(|axis| &axis.scales[0].key.name.text));
            let message = text!("the table has no key `{written}`", "в таблице нет ключа `{written}`");
            self.fault("unknown-name", &name.span, message, did_you_mean(written, known));
        }
        found
    }

    fn axes(&mut self) -> Vec<Axis> {
        let keys = || self.definition.rows.iter().chain(&self.definition.columns);
        let (main, alternatives): (Vec<&KeyDef>, Vec<&KeyDef>) = keys().partition(|key| key.instead_of.is_none());
        let mut axes: Vec<Axis> =
            main.into_iter().map(|key| Axis { scales: vec![self.scale(key)], stride: 0, rulers: Vec::new() }).collect();
        if axes.is_empty() {
            let help = text!("name its keys under `rows` or `columns`", "назовите её ключи в `rows` или `columns`");
            self.fault(
                "missing-key",
                &self.definition.about.span,
                text!("the table has no key", "у таблицы нет ключей"),
                help,
            );
        }
        for key in alternatives {
            let Some(axis) = key.instead_of.as_ref().and_then(|main| self.axis_of(&axes, main)) else { continue };
            let (scale, main) = (self.scale(key), &axes[axis].scales[0]);
            let cells = self.headed_cells(key);
            if scale.bands.len() != main.bands.len()
                || cells.into_iter().any(|cell| self.places(&scale, cell) != self.places(main, cell))
            {
                let message = text!(
                    "this key does not rise with the one that it stands for",
                    "этот ключ не растёт вместе с основным"
                );
                self.fault(
                    "bad-band",
                    &key.name.span,
                    message,
                    text!("check both sets of headings", "проверьте оба ряда заголовков"),
                );
            }
            axes[axis].scales.push(scale);
        }
        axes
    }

    /// The positions along a scale that a cell stands at.
    fn places(&mut self, scale: &Scale, cell: Cell) -> Vec<usize> {
        let heads = self.heads(&scale.key, cell).into_iter();
        heads.map(|(band, _)| scale.bands.partition_point(|own| own.limits().0 < band.limits().0)).collect()
    }

    fn content(&mut self, column: &ColumnDef, cell: Cell) -> (f64, Type) {
        let grid = &self.grids[cell.grid];
        let printed = &grid.lines[cell.line][cell.column];
        let (content, mark) = grid.content(printed).map_err(|fault| self.report(fault)).unwrap_or((Content::Empty, ""));
        if !mark.is_empty() && !self.definition.marks.contains_key(mark) {
            let message = text!("the mark `{mark}` is not explained", "знак `{mark}` не объяснён");
            self.fault("bad-cell", &grid.span(printed), message, text!("add it to `marks`", "добавьте его в `marks`"));
        }
        let unit = column.shape.unit.clone().unwrap_or_default();
        match content {
            Content::Number(number) => (unit.to_si(number), Type::Number(unit.dimension)),
            Content::Word(word) => self.word(&word, column.shape.words.get(&*word)),
            Content::Flag(flag) => (f64::from(flag), Type::Flag),
            Content::Empty | Content::Lost => (f64::NAN, Type::Never),
        }
    }

    fn columns(&mut self, axes: &[Axis], size: usize) -> Vec<Column> {
        let (table, grids) = (self.definition, self.grids);
        let span = |cell: Cell| grids[cell.grid].span(&grids[cell.grid].lines[cell.line][cell.column]);
        let only = ColumnDef { name: table.about.name.clone(), title: None, shape: table.shape.clone(), source: None };
        let definitions = if table.values.is_empty() { vec![only] } else { table.values.clone() };
        let columns = definitions.into_iter().map(|mut definition| {
            definition.shape.unit = definition.shape.unit.or(table.shape.unit.clone());
            let ty = Type::declared(&definition.shape).filter(|ty| !ty.is_numeric()).unwrap_or(Type::Never);
            Column { definition, ty, values: vec![f64::NAN; size], cells: vec![None; size] }
        });
        let mut columns: Vec<Column> = columns.collect();
        for cell in self.cells() {
            let column = &mut columns[if table.values.is_empty() { 0 } else { cell.column - table.rows.len() }];
            let (value, ty) = self.content(&column.definition, cell);
            self.widen(&mut column.ty, &ty, || span(cell));
            if axes.iter().any(|axis| axis.scales.iter().any(|scale| scale.key.interpolate)) {
                self.widen(&mut Type::Zero, &ty, || span(cell));
            }
            let places = axes.iter().fold(vec![0], |places, axis| {
                let along = self.places(&axis.scales[0], cell);
                places.iter().flat_map(|place| along.iter().map(move |at| place + at * axis.stride)).collect()
            });
            for place in places {
                if let Some(first) = column.cells[place].replace(cell).filter(|first| first.grid == cell.grid) {
                    let message = text!("two cells have the same keys", "у двух ячеек одинаковые ключи");
                    let help = text!("correct one of the headings", "исправьте один из заголовков");
                    self.report(Diagnostic::new("duplicate-key", message).at(&span(cell)).at(&span(first)).help(help));
                    return columns;
                }
                column.values[place] = value;
            }
        }
        columns
    }
}
