//! Results as a workbook: a row for each member with its checks, inputs and results, and a summary.

use super::Source;
use super::export::COLUMNS;
use super::line::{Line, Standing};
use super::run::{Form, Run, Sink};
use super::xlsx_style::{
    centred, coloured, fit_row, heading, input_heading, plain, unwritten, wrapping, write_header, write_text,
};
use super::xlsx_summary;
use crate::derivation::Value;
use crate::engine::Engine;
use crate::eval::CheckVerdict;
use crate::member::{Member, Outcome};
use crate::source::{Diagnostic, Lang, Text, text};
use crate::units::{Unit, number};
use indexmap::IndexSet;
use rust_xlsxwriter::{Format, Workbook, Worksheet, XlsxError};

/// All rows wait in memory, since any of them may add a column.
const MAX_ROWS: usize = 100_000;

const RUSSIAN: [&str; COLUMNS.len()] = [
    "Элемент",
    "Вывод",
    "Коэффициент использования",
    "Решающая проверка",
    "Сообщения",
    "Умолчания не в запас",
    "Вид",
    "Редакция",
    "Строка",
    "Примечание",
];
const MESSAGES_WIDTH: usize = 70;
const WIDTHS: [usize; COLUMNS.len()] = [14, 16, 17, 26, MESSAGES_WIDTH, 24, 24, 15, 10, 24];

/// The groups of columns, from the left.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
enum Section {
    Common,
    Kept,
    Check,
    Input,
    Result,
}

enum Cell {
    Text(Box<str>),
    /// They wrap, a line for each, since a warning must not be cut off.
    Messages(Box<str>),
    Number(f64),
    Verdict(Standing),
    Utilization(f64, Option<Standing>),
}

#[derive(Default)]
struct Grid {
    headings: IndexSet<(Section, String)>,
    /// Each cell with the place of its heading.
    rows: Vec<Vec<(usize, Cell)>>,
}

impl Grid {
    fn put(&mut self, section: Section, heading: String, cell: Cell) {
        let column = self.headings.insert_full((section, heading)).0;
        self.rows.last_mut().into_iter().zip([cell]).for_each(|(row, cell)| row.push((column, cell)));
    }

    fn append(&mut self, mut later: Grid) {
        let columns: Vec<usize> =
            later.headings.into_iter().map(|heading| self.headings.insert_full(heading).0).collect();
        later.rows.iter_mut().flatten().for_each(|(column, _)| *column = columns[*column]);
        self.rows.append(&mut later.rows);
    }
}

struct Results<'a> {
    engine: &'a Engine,
    lang: Lang,
}

impl Form for Results<'_> {
    type Piece = Grid;
    const NEEDS_OUTCOMES: bool = true;

    fn start(&self) -> Grid {
        let headings = self.lang.pick(COLUMNS, RUSSIAN).map(|heading| (Section::Common, heading.into()));
        Grid { headings: headings.into(), rows: Vec::new() }
    }

    fn add(&self, grid: &mut Grid, line: &Line) {
        let text = |text: &str| Cell::Text(text.into());
        let common = [
            text(&line.id),
            Cell::Verdict(line.standing),
            line.utilization.map_or_else(|| text(""), |utilization| Cell::Utilization(utilization, None)),
            text(line.governing),
            Cell::Messages(line.remarks.urgent.replace(" | ", "\n").into()),
            text(&line.remarks.unsafe_defaults),
            text(line.kind),
            text(line.edition),
            Cell::Number(line.number as f64),
            text(line.note),
        ];
        grid.rows.push(common.into_iter().enumerate().collect());
        line.kept().for_each(|(name, cell)| grid.put(Section::Kept, name.into(), text(cell)));
        if let Some((member, Ok(outcome))) = line.checked {
            self.checks(grid, outcome);
            self.inputs(grid, member);
            self.results(grid, outcome);
        }
    }
}

impl Results<'_> {
    fn checks(&self, grid: &mut Grid, outcome: &Outcome) {
        for (check, verdict, utilization) in outcome.each_check() {
            let standing = match verdict {
                CheckVerdict::NotApplicable => continue,
                CheckVerdict::Pass => Standing::Passed,
                CheckVerdict::Fail => Standing::Failed,
                CheckVerdict::Undetermined => Standing::Undetermined,
            };
            let about = &check.definition.about;
            let title = match check.is_requirement() {
                true => text!("Check: {title}", "Проверка: {title}", title = about.title_or_name()),
                false => text!("Recommendation: {title}", "Рекомендация: {title}", title = about.title_or_name()),
            };
            let cell = utilization
                .map_or(Cell::Verdict(standing), |utilization| Cell::Utilization(utilization, Some(standing)));
            grid.put(Section::Check, heading(&title, &about.name, &Unit::default(), self.lang), cell);
        }
    }

    fn inputs(&self, grid: &mut Grid, member: &Member) {
        let Ok((kind, given)) = self.engine.bound(member) else { return };
        let model = &kind.model;
        let items = given.lists.iter().enumerate().flat_map(|(list, items)| {
            items.iter().flatten().enumerate().map(move |(position, fields)| (Some(list), position, fields))
        });
        for (list, position, values) in [(None, 0, &given.values)].into_iter().chain(items) {
            for (&input, &raw) in model.level(list).inputs.iter().zip(values).filter(|(_, raw)| raw.is_finite()) {
                let input = &model.inputs[input];
                grid.put(
                    Section::Input,
                    input_heading(model, input, position, self.lang),
                    self.cell(&Value::scalar(model, raw, &input.ty, &input.shape)),
                );
            }
        }
    }

    fn results(&self, grid: &mut Grid, outcome: &Outcome) {
        let model = &outcome.model;
        for (name, value) in &outcome.values {
            let title = model
                .member
                .results
                .get(&**name)
                .map_or_else(|| Text::same(name), |&slot| model.slots[slot].about.title_or_name());
            let unit = if let Value::Number(_, unit) = value { unit } else { &Unit::default() };
            grid.put(Section::Result, heading(&title, name, unit, self.lang), self.cell(value));
        }
    }

    fn cell(&self, value: &Value) -> Cell {
        match value {
            Value::Number(si, unit) => Cell::Number(unit.count(*si)),
            other => Cell::Text(other.show(self.lang).into()),
        }
    }
}

/// The number format that shows as many decimals as `shown` has, so that a cell is rounded as a report is.
fn rounded_like(shown: &str, format: Format) -> Format {
    match shown.split_once('.') {
        _ if shown.contains('·') => format.set_num_format("0.000E+00"),
        Some((_, decimals)) => format.set_num_format(format!("0.{}", "0".repeat(decimals.len()))),
        None => format.set_num_format("0"),
    }
}

pub(super) fn write_utilization(
    sheet: &mut Worksheet,
    (row, column): (u32, u16),
    value: f64,
    format: Format,
) -> Result<(), XlsxError> {
    let shown = number::show_utilization(value, Lang::En);
    match value.is_finite() {
        true => sheet.write_number_with_format(row, column, value, &rounded_like(&shown, format)).map(drop),
        false => write_text(sheet, (row, column), &shown, &format),
    }
}

fn write_cell(sheet: &mut Worksheet, place: (u32, u16), cell: &Cell, lang: Lang) -> Result<(), XlsxError> {
    match cell {
        Cell::Text(text) | Cell::Messages(text) if text.is_empty() => Ok(()),
        Cell::Messages(text) => {
            fit_row(sheet, place.0, &[(text, MESSAGES_WIDTH - 5)])?;
            write_text(sheet, place, text, &wrapping())
        }
        Cell::Text(text) => write_text(sheet, place, text, &plain()),
        Cell::Verdict(standing) => write_text(sheet, place, standing.label().get(lang), &coloured(*standing)),
        &Cell::Utilization(value, standing) => {
            write_utilization(sheet, place, value, standing.map_or_else(centred, coloured))
        }
        &Cell::Number(value) => {
            let format = rounded_like(&number::show(value, Lang::En), centred());
            sheet.write_number_with_format(place.0, place.1, value, &format).map(drop)
        }
    }
}

fn write_grid(sheet: &mut Worksheet, grid: &Grid, lang: Lang) -> Result<(), XlsxError> {
    let mut order: Vec<usize> = (0..grid.headings.len()).collect();
    order.sort_by_key(|&at| grid.headings[at].0);
    let mut columns = vec![0; order.len()];
    order.iter().enumerate().for_each(|(column, &at)| columns[at] = u16::try_from(column).unwrap_or(u16::MAX));
    let header: Vec<_> =
        order.iter().map(|&at| (&*grid.headings[at].1, WIDTHS.get(at).copied().unwrap_or(21))).collect();
    write_header(sheet.set_name(lang.pick("Results", "Результаты"))?, &header, 3)?;
    for (row, cells) in (1..).zip(&grid.rows) {
        cells.iter().try_for_each(|(at, cell)| write_cell(sheet, (row, columns[*at]), cell, lang))?;
    }
    sheet.autofilter(0, 0, grid.rows.len() as u32, columns.iter().copied().max().unwrap_or(0)).map(drop)
}

fn too_many() -> Diagnostic {
    let message = text!(
        "a workbook of results takes at most {MAX_ROWS} members",
        "книга результатов вмещает не более {MAX_ROWS} элементов"
    );
    Diagnostic::new("too-large", message)
        .help(text!("write CSV, or give `--only failed`", "запишите CSV или укажите `--only failed`"))
}

pub(super) fn write(run: &mut Run, sources: &[Source], sink: &mut impl Sink) -> Result<(), Diagnostic> {
    let (form, lang) = (Results { engine: run.engine, lang: run.lang }, run.lang);
    let mut grid = form.start();
    for source in sources {
        run.check(source, &form, sink, |piece, _| {
            grid.append(piece);
            if grid.rows.len() > MAX_ROWS { Err(too_many()) } else { Ok(()) }
        })?;
    }
    let save = || {
        let mut book = Workbook::new();
        write_grid(book.add_worksheet_with_constant_memory()?, &grid, lang)?;
        xlsx_summary::write(book.add_worksheet(), sources, &run.tally, lang)?;
        book.save_to_buffer()
    };
    sink.write(&save().map_err(unwritten)?)
}
