//! Reads the sheets of an XLSX file, within limits that a crafted file cannot stretch.

use super::row::{MAX_COLUMNS, Row, Rows, Stored};
use crate::source::{Diagnostic, text};
use calamine::{DataRef, Reader, SheetType, SheetVisible, Xlsx, XlsxError};
use quick_xml::events::Event;
use std::collections::{BTreeMap, HashSet};
use std::io::{self, Cursor, Read};
use std::sync::Arc;

const MAX_PARTS: usize = 10_000;
/// Of all the parts, unpacked. It also bounds the text of the cells, which may repeat one long shared string.
const MAX_UNPACKED: u64 = 256 << 20;
/// Of a part that is not a sheet, since those are held in memory whole.
const MAX_SHARED_PART: u64 = 32 << 20;
/// Empty cells to the left of others count.
const MAX_CELLS: usize = 10_000_000;
const MAX_STYLE_TAGS: usize = 400_000;

fn too_large(name: &str) -> Diagnostic {
    let message = text!(
        "the workbook {name} is too large when unpacked, or has more than {MAX_COLUMNS} columns",
        "книга {name} слишком велика в распакованном виде или в ней больше {MAX_COLUMNS} столбцов"
    );
    Diagnostic::new("too-large", message).help(text!(
        "save the sheet as CSV, which may be of any length",
        "сохраните лист в CSV: его длина не ограничена"
    ))
}

fn damaged(name: &str, cause: impl std::fmt::Display) -> Diagnostic {
    let message =
        text!("{name} is not an XLSX workbook that can be read: {cause}", "{name} не читается как книга XLSX: {cause}");
    Diagnostic::new("bad-workbook", message).help(text!(
        "save it from a spreadsheet as .xlsx or CSV, with no password",
        "сохраните файл из электронной таблицы как .xlsx или CSV, без пароля"
    ))
}

/// What unpacking every part shows. The sizes that an archive declares are not trusted.
#[derive(Default)]
struct Survey {
    unpacked: u64,
    largest: u64,
    /// It was written by a program that does not calculate, and that may have stored 0 for every formula.
    uncalculated: bool,
}

/// Nothing if the archive is too large.
fn survey(bytes: &[u8]) -> io::Result<Option<Survey>> {
    let (mut archive, mut survey) = (zip::ZipArchive::new(Cursor::new(bytes))?, Survey::default());
    if archive.len() > MAX_PARTS {
        return Ok(None);
    }
    for index in 0..archive.len() {
        let part = archive.by_index(index)?;
        let name = String::from_utf8_lossy(part.name_raw()).to_lowercase();
        let is_shared = ["strings.xml", "styles.xml", "workbook.xml", ".rels"].iter().any(|end| name.ends_with(end));
        let room = (MAX_UNPACKED - survey.unpacked).min(if is_shared { MAX_SHARED_PART } else { MAX_UNPACKED });
        let (mut part, mut content) = (part.take(room + 1), Vec::new());
        let size =
            if is_shared { part.read_to_end(&mut content)? as u64 } else { io::copy(&mut part, &mut io::sink())? };
        if size > room || name.ends_with("styles.xml") && !are_styles_modest(&content) {
            return Ok(None);
        }
        let says = |what| name.ends_with("workbook.xml") && String::from_utf8_lossy(&content).contains(what);
        survey.uncalculated |= says("fullCalcOnLoad=\"1\"") || says("fullCalcOnLoad=\"true\"");
        (survey.unpacked, survey.largest) = (survey.unpacked + size, survey.largest.max(size));
    }
    Ok(Some(survey))
}

/// Each style gets its own copy of a font and a number format, so the cost is their count times their length.
fn are_styles_modest(xml: &[u8]) -> bool {
    let (mut reader, mut count, mut longest) = (quick_xml::Reader::from_reader(xml), 0, 0);
    let config = reader.config_mut();
    (config.check_end_names, config.allow_unmatched_ends) = (false, true);
    loop {
        match reader.read_event() {
            Ok(Event::Start(tag) | Event::Empty(tag)) => (count, longest) = (count + 1, longest.max(tag.len())),
            Ok(Event::Eof) => return count <= MAX_STYLE_TAGS && count as u64 * longest as u64 <= MAX_UNPACKED,
            Ok(_) => {}
            Err(_) => return false,
        }
    }
}

pub(super) struct Workbook {
    name: String,
    book: Xlsx<Cursor<Vec<u8>>>,
    survey: Survey,
    budget: Budget,
}

/// What all the sheets that are read may still take.
struct Budget {
    cells: usize,
    text: u64,
    /// Many sheets may name one large part.
    parsing: u64,
}

impl Budget {
    fn spend(&mut self, cells: usize, text: usize) -> Result<(), Failure> {
        self.cells = self.cells.checked_sub(cells).ok_or(Failure::TooLarge)?;
        self.text = self.text.checked_sub(text as u64).ok_or(Failure::TooLarge)?;
        Ok(())
    }
}

enum Failure {
    TooLarge,
    Damaged(XlsxError),
}

impl From<XlsxError> for Failure {
    fn from(error: XlsxError) -> Failure {
        Failure::Damaged(error)
    }
}

/// The cells of a sheet by row, from 0. They need not come in order.
#[derive(Default)]
struct Grid(BTreeMap<u32, Vec<(Box<str>, Stored)>>);

impl Grid {
    fn get(&self, (row, column): (u32, u32)) -> Option<&(Box<str>, Stored)> {
        self.0.get(&row)?.get(column as usize).filter(|(text, _)| !text.is_empty())
    }

    fn put(&mut self, (row, column): (u32, u32), cell: (Box<str>, Stored), budget: &mut Budget) -> Result<(), Failure> {
        let (cells, column) = (self.0.entry(row).or_default(), column as usize);
        if column >= MAX_COLUMNS {
            return Err(Failure::TooLarge);
        }
        // A row of its own costs as much as several cells.
        let added = (column + 1).saturating_sub(cells.len()).max(if cells.is_empty() { 16 } else { 1 });
        budget.spend(added, cell.0.len())?;
        cells.resize(cells.len().max(column + 1), (Box::default(), Stored::Text));
        cells[column] = cell;
        Ok(())
    }

    fn into_rows(self) -> Arc<[Row]> {
        let rows = self.0.into_iter().map(|(index, cells)| Row {
            number: index as usize + 1,
            cells: cells.iter().map(|(text, _)| text).collect(),
            stored: cells.iter().map(|&(_, stored)| stored).collect(),
        });
        rows.filter(|row| row.filled().next().is_some()).collect()
    }
}

fn shown(value: &DataRef, is_percent: bool) -> Option<(Box<str>, Stored)> {
    // Spreadsheets keep 15 figures; the rest is noise, such as that of 0.1 + 0.2.
    let number = |number: f64| format!("{number:.14e}").parse().unwrap_or(number).to_string();
    let (text, stored) = match value {
        DataRef::Empty => return None,
        DataRef::Float(share) if is_percent => (format!("{} %", number(share * 100.0)), Stored::Number),
        DataRef::Float(value) => (number(*value), Stored::Number),
        DataRef::Int(value) => (value.to_string(), Stored::Number),
        DataRef::String(text) => (text.clone(), Stored::Text),
        DataRef::SharedString(text) => (text.to_string(), Stored::Text),
        DataRef::Bool(flag) => (flag.to_string(), Stored::Text),
        DataRef::DateTime(date) if (0.0..3e6).contains(&date.as_f64()) => {
            let (year, month, day, ..) = date.to_ymd_hms_milli();
            (format!("{year}-{month:02}-{day:02}"), Stored::Date)
        }
        DataRef::DateTime(_) => ("####".into(), Stored::Date),
        DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => (text.clone(), Stored::Date),
        DataRef::Error(error) => (error.to_string(), Stored::Error),
    };
    Some((text.into(), stored))
}

/// Whether a number format shows a hundred times the value. A sign in quotes or after a backslash is only text.
fn is_percent(format: &str) -> bool {
    format.split('"').step_by(2).any(|code| code.replace("\\%", "").contains('%'))
}

impl Workbook {
    pub fn open(name: &str, bytes: Vec<u8>) -> Result<Workbook, Diagnostic> {
        let survey = survey(&bytes).map_err(|error| damaged(name, error))?.ok_or_else(|| too_large(name))?;
        let book = Xlsx::new(Cursor::new(bytes)).map_err(|error| damaged(name, error))?;
        let budget = Budget { cells: MAX_CELLS, text: MAX_UNPACKED, parsing: 4 * MAX_UNPACKED };
        Ok(Workbook { name: name.into(), book, survey, budget })
    }

    /// The name of each sheet of cells, and whether it is visible.
    pub fn sheets(&self) -> Vec<(String, bool)> {
        let sheets = self.book.sheets_metadata().iter().filter(|sheet| sheet.typ == SheetType::WorkSheet);
        sheets.map(|sheet| (sheet.name.clone(), sheet.visible == SheetVisible::Visible)).collect()
    }

    pub fn rows(&mut self, sheet: &str) -> Result<Arc<[Row]>, Diagnostic> {
        self.grid(sheet).map(Grid::into_rows).map_err(|failure| match failure {
            Failure::TooLarge => too_large(&self.name),
            Failure::Damaged(error) => damaged(&self.name, error),
        })
    }

    fn grid(&mut self, sheet: &str) -> Result<Grid, Failure> {
        self.budget.parsing = self.budget.parsing.checked_sub(self.survey.largest).ok_or(Failure::TooLarge)?;
        let (mut grid, mut reader) = (Grid::default(), self.book.worksheet_cells_reader(sheet)?);
        let formats = reader.styles().iter().map(|style| style.number_format.as_ref());
        let percents: HashSet<usize> = formats
            .enumerate()
            .filter_map(|(style, format)| is_percent(&format?.format_code).then_some(style))
            .collect();
        while let Some((cell, style)) = reader.next_cell_with_style_id()? {
            if let Some(shown) = shown(cell.get_value(), percents.contains(&style)) {
                grid.put(cell.get_position(), shown, &mut self.budget)?;
            }
        }
        drop(reader);
        self.mark_uncalculated(sheet, &mut grid)?;
        self.fill_merged(sheet, &mut grid)?;
        Ok(grid)
    }

    /// Such a cell would otherwise be an input not given, or zero.
    fn mark_uncalculated(&mut self, sheet: &str, grid: &mut Grid) -> Result<(), Failure> {
        let (mut reader, mut zeros, mut calculated) =
            (self.book.worksheet_cells_reader(sheet)?, Vec::new(), !self.survey.uncalculated);
        let mark = || ("=…".into(), Stored::Uncalculated);
        while let Some(cell) = reader.next_cell_with_formula_metadata()? {
            match cell.value {
                _ if cell.formula.is_none() => {}
                DataRef::Empty => grid.put(cell.pos, mark(), &mut self.budget)?,
                DataRef::Float(0.0) => zeros.push(cell.pos),
                _ => calculated = true,
            }
        }
        zeros.into_iter().filter(|_| !calculated).try_for_each(|place| grid.put(place, mark(), &mut self.budget))
    }

    /// A merged cell holds for each row that it spans, and a number for each column too.
    fn fill_merged(&mut self, sheet: &str, grid: &mut Grid) -> Result<(), Failure> {
        for merged in self.book.merge_cells_by_sheet_name(sheet)? {
            let Some(cell) = grid.get(merged.start).cloned() else { continue };
            let last_column = if cell.1 == Stored::Number { merged.end.1 } else { merged.start.1 };
            for row in merged.start.0..=merged.end.0 {
                self.budget.spend(1, 0)?;
                // A row that holds nothing else is no member.
                if grid.0.contains_key(&row) {
                    (merged.start.1..=last_column)
                        .try_for_each(|column| grid.put((row, column), cell.clone(), &mut self.budget))?;
                }
            }
        }
        Ok(())
    }
}

pub(super) struct SheetRows {
    pub rows: Arc<[Row]>,
    pub next: usize,
}

impl Rows for SheetRows {
    fn next(&mut self, row: &mut Row) -> Result<bool, Diagnostic> {
        let found = self.rows.get(self.next).inspect(|own| row.clone_from(own)).is_some();
        self.next += usize::from(found);
        Ok(found)
    }

    fn progress(&self) -> f64 {
        self.next as f64 / self.rows.len().max(1) as f64
    }
}
