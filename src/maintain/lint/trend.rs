//! Table cells that break the run of their row or column, as a slip in typing or scanning does.

use crate::graph::{Cell, Table};
use crate::maintain::Survey;
use crate::source::{Diagnostic, text};

/// The fewest cells that show a trend along numbers. Words have no order but that of print, so they need more.
const ALONG_NUMBERS: usize = 4;
const ALONG_WORDS: usize = 7;

/// The known cells along one axis, in order.
type Run = Vec<(Cell, f64)>;

pub(super) fn breaks(survey: &Survey) -> Vec<Diagnostic> {
    let tables = survey.benches.iter().flat_map(|bench| &bench.model.tables);
    let mut found = Vec::new();
    for table in tables.filter(|table| table.definition.irregular.is_none()) {
        for column in (0..table.columns.len()).filter(|&column| table.columns[column].ty.is_numeric()) {
            (0..table.axes.len()).for_each(|axis| found.extend(along(table, column, axis)));
        }
    }
    found.retain(|fault| fault.span().is_some_and(|span| survey.pack_at(span).is_some()));
    found
}

fn runs(table: &Table, column: usize, axis: usize) -> Vec<Run> {
    let (column, axis) = (&table.columns[column], &table.axes[axis]);
    let count = axis.scales[0].bands.len();
    let starts = (0..column.values.len()).filter(|place| (place / axis.stride).is_multiple_of(count));
    let runs = starts.map(|start| {
        let places = (0..count).map(|at| start + at * axis.stride).filter(|&place| !column.values[place].is_nan());
        let mut run: Run = places.filter_map(|place| Some((column.cells[place]?, column.values[place]))).collect();
        if !axis.scales[0].ty.is_numeric() {
            run.sort_by_key(|(cell, _)| (cell.grid, cell.line, cell.column));
        }
        run.dedup_by_key(|(cell, _)| *cell);
        run
    });
    runs.collect()
}

fn along(table: &Table, column: usize, axis: usize) -> Vec<Diagnostic> {
    let scale = &table.axes[axis].scales[0];
    let by_number = scale.ty.is_numeric();
    let mut runs = runs(table, column, axis);
    runs.retain(|run| run.len() >= if by_number { ALONG_NUMBERS } else { ALONG_WORDS });
    let values = |run: &Run| run.iter().map(|&(_, value)| value).collect::<Vec<_>>();
    let steady = runs.iter().filter(|run| is_steady(&values(run))).count();
    // Where several runs turn, turning is the nature of the table.
    if runs.len() - steady > 1 && 3 * steady < 2 * runs.len() {
        return Vec::new();
    }
    let faults = runs.iter().filter_map(|run| {
        let suspects = suspects(&values(run), by_number, steady > 0);
        let cells: Vec<Cell> = suspects.into_iter().map(|at| run[at].0).collect();
        let first = *cells.first().filter(|_| !cells.iter().any(|&cell| is_waived(table, cell)))?;
        let (cell, name, key) = (&table.printed(first).text, &table.definition.about.name, &scale.key.name.text);
        let message = text!(
            "{cell} breaks the trend of the table `{name}` along {key}",
            "значение {cell} нарушает ход таблицы `{name}` по {key}"
        );
        let help = text!(
            "compare it with the document; if it is printed so, give it a mark with `irregular`",
            "сверьте с документом; если так напечатано, поставьте у ячейки знак с `irregular`"
        );
        let fault = Diagnostic::new("broken-trend", message).at(&table.span(first)).help(help);
        Some(cells[1..].iter().fold(fault, |fault, &cell| fault.label(&table.span(cell), text!("or this", "или это"))))
    });
    faults.collect()
}

fn is_waived(table: &Table, cell: Cell) -> bool {
    let mark = table.grids[cell.grid].content(table.printed(cell)).map_or("", |(_, mark)| mark);
    table.definition.marks.get(mark).is_some_and(|mark| mark.irregular.is_some())
}

fn is_steady(values: &[f64]) -> bool {
    values.is_sorted() || values.iter().rev().is_sorted()
}

fn without(values: &[f64], at: usize) -> Vec<f64> {
    [&values[..at], &values[at + 1..]].concat()
}

fn largest_step(values: &[f64]) -> f64 {
    values.windows(2).map(|pair| (pair[1] - pair[0]).abs()).fold(0.0, f64::max)
}

/// The cells of which any one, left out, leaves the run steady; the likeliest first. `confirmed` is whether a run
/// beside this one is steady.
fn suspects(values: &[f64], by_number: bool, confirmed: bool) -> Vec<usize> {
    let last = values.len() - 1;
    if is_steady(values) {
        return [0, last].into_iter().filter(|&end| by_number && has_lost_its_point(values, end)).collect();
    }
    let mut suspects: Vec<usize> = (0..=last).filter(|&at| is_steady(&without(values, at))).collect();
    // A curve may well turn at its end, and a list of words may end with anything.
    let is_a_turn = |&at: &usize| {
        (at == 0 || at == last)
            && !(by_number && (confirmed || largest_step(values) > 2.0 * largest_step(&without(values, at))))
    };
    let is_plain = |&at: &usize| by_number || without(values, at).windows(2).all(|pair| pair[0] != pair[1]);
    if suspects.iter().any(is_a_turn) || !suspects.iter().all(is_plain) {
        return Vec::new();
    }
    let roughness = |at: usize| {
        without(values, at).windows(3).map(|three| (three[0] - 2.0 * three[1] + three[2]).abs()).sum::<f64>()
    };
    suspects.sort_by(|&a, &b| roughness(a).total_cmp(&roughness(b)));
    suspects
}

/// Whether the cell at an end is about ten times too large or too small, which may leave the run steady.
fn has_lost_its_point(values: &[f64], end: usize) -> bool {
    let leap = |a: f64, b: f64| (a / b).max(b / a);
    let beside = values[if end == 0 { 1 } else { end - 1 }];
    values.iter().all(|&value| value > 0.0)
        && leap(values[end], beside) >= 9.5
        && without(values, end).windows(2).all(|pair| leap(pair[0], pair[1]) <= 2.0)
}
