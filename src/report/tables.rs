//! The rows of a document's table that were read, and lists of records as tables.

use super::fit::{chain, equation, running};
use super::model::{Block, Inline, Line, STEP_WIDTH, Table, joined, plain, quiet};
use super::scribe::Scribe;
use crate::derivation::notation::Math;
use crate::derivation::{CellRead, Detail, Term, Value};
use crate::graph::{self, Op};
use crate::pack::KeyDef;
use crate::units::{Unit, number};
use indexmap::IndexMap;
use std::collections::{BTreeSet, HashMap};
use std::sync::Arc;

/// How many columns are shown on each side of those that were read.
const NEIGHBOURS: usize = 2;
/// The rest of a longer list is only counted.
const MAX_ROWS: usize = 200;

/// What a step read from one sheet of one table.
struct Excerpt<'a> {
    table: &'a graph::Table,
    cells: Vec<&'a CellRead>,
    /// The label of each word that was a key.
    labels: HashMap<&'a str, &'a Value>,
    /// Whether a key lay past an end of the table.
    is_held: bool,
}

fn is_held(table: &graph::Table, lookup: &graph::Lookup, term: &Term) -> bool {
    table.axes.iter().zip(&lookup.keys).zip(&term.args).any(|((axis, key), arg)| {
        let (bands, number) = (&axis.scales[key.0].bands, arg.value.as_ref().and_then(Value::number));
        let ends = bands.first().zip(bands.last()).map(|(first, last)| first.limits().0..=last.limits().1);
        ends.zip(number).is_some_and(|(ends, number)| !ends.contains(&number))
    })
}

impl Scribe<'_> {
    /// For each table that the formulas read: the rows used, with the cells marked, and the sum that interpolates them.
    pub fn excerpts(&self, formulas: &[&Term]) -> Vec<Block> {
        let (mut excerpts, mut sums) = (IndexMap::new(), Vec::new());
        for formula in formulas {
            formula.walk_deep(&mut |term| {
                let (Op::Lookup(lookup), Detail::Reading(table, cells)) = (&term.op, &term.detail) else { return };
                for cell in cells {
                    let new = || Excerpt { table, cells: Vec::new(), labels: HashMap::new(), is_held: false };
                    let excerpt = excerpts.entry((lookup.table, cell.cell.grid)).or_insert_with(new);
                    excerpt.cells.push(cell);
                    excerpt.is_held |= is_held(table, lookup, term);
                    excerpt.labels.extend(term.args.iter().filter_map(|key| match key.value.as_ref()? {
                        word @ Value::Word(name, _) => Some((&**name, word)),
                        _ => None,
                    }));
                }
                sums.extend(self.interpolation(term, cells));
            });
        }
        sums.dedup();
        excerpts.values().flat_map(|excerpt| self.excerpt(excerpt)).chain(sums.into_iter().map(equation)).collect()
    }

    fn interpolation(&self, term: &Term, cells: &[CellRead]) -> Option<Math> {
        let value = term.value.as_ref().filter(|value| value.is_known() && cells.len() > 1)?;
        let shares = cells.iter().map(|cell| {
            let weight = self.value(self.style, &Value::Number(cell.weight, Unit::default()));
            let read = self.value(self.style, &cell.value);
            let read = if cell.value.number().is_some_and(|si| si < 0.0) { read.bracketed() } else { read };
            Math::Row(vec![weight, Math::Operator("·"), read])
        });
        let sum = chain(vec![Math::between(shares, &Math::Operator("+")), self.value(self.style, value)]);
        Some(Math::Row(vec![Math::text(self.lang.pick("by interpolation: ", "по интерполяции: ")), sum]))
    }

    fn excerpt(&self, excerpt: &Excerpt) -> [Block; 2] {
        let Excerpt { table, cells, .. } = excerpt;
        let (definition, grid) = (&table.definition, &table.grids[cells[0].cell.grid]);
        let keys = definition.rows.len();
        let is_numeric = table.axes[keys..].iter().all(|axis| axis.scales[0].ty.is_numeric());
        let reach = if definition.columns.is_empty() || !is_numeric { 0 } else { NEIGHBOURS };
        let is_shown = |column: &usize| match definition.rows.get(*column) {
            Some(key) => cells.iter().any(|cell| cell.headings.iter().any(|(name, _)| *name == key.name.text)),
            None => cells.iter().any(|cell| cell.cell.column.abs_diff(*column) <= reach),
        };
        let columns: Vec<usize> = (0..grid.lines[0].len()).filter(is_shown).collect();
        let lines: BTreeSet<usize> = (0..grid.headings).chain(cells.iter().map(|cell| cell.cell.line)).collect();
        let mut marked = Vec::new();
        let rows = lines.iter().enumerate().map(|(row, &line)| {
            let each = columns.iter().enumerate().map(|(at, &column)| {
                let printed = &grid.lines[line][column].text;
                let read = cells.iter().find(|cell| (cell.cell.line, cell.cell.column) == (line, column));
                marked.extend(read.map(|_| (row, at)));
                match (line < grid.headings, column < keys) {
                    (true, true) if line + 1 == grid.headings => self.key_heading(&definition.rows[column]),
                    (true, true) => Vec::new(),
                    (true, false) => self.column_heading(excerpt, printed),
                    _ => match read.map(|cell| &cell.value) {
                        Some(word @ (Value::Word(..) | Value::Flag(_))) => self.shown(word),
                        _ => self.printed(excerpt, printed),
                    },
                }
            });
            each.collect()
        });
        let mut rows: Vec<Vec<Line>> = rows.collect();
        let corner = columns.iter().filter(|&&column| column < keys).count();
        if corner == 0 && !definition.columns.is_empty() {
            rows.iter_mut().for_each(|row| row.insert(0, Vec::new()));
            marked.iter_mut().for_each(|(_, column)| *column += 1);
        }
        for (row, key) in rows.iter_mut().zip(&definition.columns) {
            let cell = &mut row[corner.saturating_sub(1)];
            let down = if cell.is_empty() { Vec::new() } else { vec![plain("\u{a0}↓ ")] };
            cell.extend([down, self.key_heading(key), vec![plain("\u{a0}→")]].concat());
        }
        let unit =
            definition.shape.unit.as_ref().map(|unit| format!(", {}", unit.display(self.lang))).unwrap_or_default();
        let sources: Vec<_> = cells.iter().map(|cell| &cell.source).collect();
        let mut caption = vec![plain(format!("{}{unit}", definition.about.title_or_name().get(self.lang)))];
        let held = self
            .lang
            .pick("; past the table's end, its last value holds", "; за пределами таблицы принято крайнее значение");
        caption.extend(excerpt.is_held.then(|| plain(held)));
        caption.extend(self.cited_together(&sources).map(|cited| quiet(format!(" [{cited}]"))));
        caption.extend(self.notes.marks(sources, self.lang));
        [Block::Caption(caption), Block::Table(Table { marked, ..Table::new(rows, grid.headings, STEP_WIDTH) })]
    }

    /// A heading or a cell as printed, but for the words that have labels here.
    fn printed(&self, excerpt: &Excerpt, printed: &str) -> Line {
        let definition = &excerpt.table.definition;
        let own = |word: &str| definition.rows.iter().chain(&definition.columns).find_map(|key| key.labels.get(word));
        let text = match (printed.split(" or ").find_map(|word| excerpt.labels.get_key_value(word)), printed) {
            (Some((word, value)), _) => {
                own(word).map_or_else(|| value.show(self.lang), |own| own.get(self.lang).into())
            }
            (_, "true" | "false") => Value::Flag(printed == "true").show(self.lang),
            (_, "-") => "—".into(),
            (_, "any") => self.lang.pick("any", "любое").into(),
            _ => number::localize_band(printed, self.lang).replace("<=", "≤").replace(">=", "≥").replace('-', "−"),
        };
        vec![plain(text)]
    }

    /// A title, or else a symbol, with its unit.
    fn named(&self, name: &Arc<str>, title: Option<&crate::source::Text>, unit: Option<&Unit>) -> Line {
        let name = title.map_or_else(|| running(Math::symbol(name)), |title| vec![plain(title.get(self.lang))]);
        let unit = unit.filter(|unit| !unit.is_none()).map(|unit| plain(unit.display(self.lang)));
        joined([name, Vec::from_iter(unit)], ", ")
    }

    fn key_heading(&self, key: &KeyDef) -> Line {
        self.named(&key.name.text, key.title.as_ref(), Some(&key.unit))
    }

    fn column_heading(&self, excerpt: &Excerpt, printed: &str) -> Line {
        match excerpt.table.definition.values.iter().find(|column| *column.name == *printed) {
            Some(column) => self.named(&column.name, column.title.as_ref(), column.shape.unit.as_ref()),
            None => self.printed(excerpt, printed),
        }
    }

    /// A column of values under its symbol, with the unit that they share in the heading.
    pub fn column(&self, symbol: &Arc<str>, values: &[Option<&Value>]) -> Vec<Line> {
        let numbers = || values.iter().flatten().filter_map(|value| value.number());
        let unit = values.iter().flatten().find_map(|value| match value {
            Value::Number(_, unit) => Some(self.style.shown_unit(unit)),
            _ => None,
        });
        let largest = numbers().map(f64::abs).fold(0.0, f64::max);
        let cell = |value: &Option<&Value>| match (value, &unit) {
            (Some(Value::Number(si, _)), Some(unit)) => {
                // What rounding leaves of a zero is shown as zero.
                let si = if si.abs() < 1e-12 * largest { 0.0 } else { *si };
                vec![plain(number::show(unit.count(si), self.lang).replace('-', "−"))]
            }
            (Some(value), _) if value.is_known() => self.shown(value),
            (Some(Value::Undetermined), _) => vec![plain("?")],
            _ => vec![plain("—")],
        };
        [self.named(symbol, None, unit.as_ref())].into_iter().chain(values.iter().map(cell)).collect()
    }

    /// A list of records as tables; nothing for any other value.
    pub fn records(&self, value: &Value) -> Vec<Block> {
        let Some((fields, rows)) = value.rows() else { return Vec::new() };
        let shown = &rows[..rows.len().min(MAX_ROWS)];
        let columns = fields.iter().enumerate().map(|(at, &field)| {
            self.column(&field.into(), &shown.iter().map(|row| row.get(at).copied()).collect::<Vec<_>>())
        });
        let mut blocks = side_by_side(columns.collect());
        if rows.len() > MAX_ROWS {
            let (rest, words) = (rows.len() - MAX_ROWS, self.lang.pick("Rows not shown", "Не показано строк"));
            blocks.push(Block::Paragraph(vec![quiet(format!("{words}: {rest}."))]));
        }
        blocks
    }
}

/// Columns of equal length as tables, with the rows numbered from 0 as formulas count them.
pub(super) fn side_by_side(columns: Vec<Vec<Line>>) -> Vec<Block> {
    let row = |at: usize| {
        let number =
            at.checked_sub(1).map_or_else(|| Inline::Math(Math::symbol(&"i".into())), |at| plain(at.to_string()));
        [vec![number]].into_iter().chain(columns.iter().map(|column| column[at].clone())).collect()
    };
    Table::split((0..columns.first().map_or(0, Vec::len)).map(row).collect())
}
