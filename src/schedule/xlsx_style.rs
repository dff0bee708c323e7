//! What the workbooks of results and the templates share.

use super::line::Standing;
use crate::graph::{Input, Model};
use crate::source::{Diagnostic, Lang, Text, text};
use crate::units::Unit;
use rust_xlsxwriter::{Format, FormatAlign, FormatBorder, Worksheet, XlsxError};

/// The most characters that a cell may hold.
const MAX_TEXT: usize = 32_000;
const MAX_LINES: usize = 20;

pub(super) fn unwritten(error: XlsxError) -> Diagnostic {
    Diagnostic::new("unwritable", text!("cannot make the workbook: {error}", "не удаётся создать книгу: {error}"))
        .help(text!("write CSV or JSON in its place", "запишите вместо неё CSV или JSON"))
}

pub(super) fn heading_format() -> Format {
    let bold = wrapping().set_bold();
    bold.set_background_color(0xE7ECF2).set_border(FormatBorder::Thin).set_border_color(0xB8C2CC)
}

pub(super) fn coloured(standing: Standing) -> Format {
    let (fill, ink) = match standing {
        Standing::Passed | Standing::Computed => (0xC6EFCE, 0x006100),
        Standing::Failed => (0xFFC7CE, 0x9C0006),
        Standing::Undetermined => (0xFFEB9C, 0x7F4A00),
        Standing::Invalid => (0xD9D9D9, 0x000000),
    };
    centred().set_background_color(fill).set_font_color(ink)
}

/// The title, and below it `b [mm]`. A schedule may have the same heading.
pub(super) fn heading(title: &Text, name: &str, unit: &Unit, lang: Lang) -> String {
    let unit = if unit.is_none() { String::new() } else { format!(" [{}]", unit.display(lang)) };
    let title = Some(title.get(lang)).filter(|&title| title != name);
    format!("{}{name}{unit}", title.map(|title| format!("{title}\n")).unwrap_or_default())
}

pub(super) fn input_heading(model: &Model, input: &Input, position: usize, lang: Lang) -> String {
    let name = &input.about.name;
    let title = Some(input.about.title_or_name()).filter(|title| *title.en != **name);
    let path = model.path(input.list, position, name);
    heading(&title.unwrap_or_else(|| Text::same(&path)), &path, &input.unit(), lang)
}

pub(super) fn shortened(text: &str, most: usize) -> String {
    match text.chars().count() > most {
        true => text.chars().take(most - 1).chain(['…']).collect(),
        false => text.into(),
    }
}

/// Text that begins like a formula stays text even when the cell is edited.
pub(super) fn write_text(
    sheet: &mut Worksheet,
    (row, column): (u32, u16),
    text: &str,
    format: &Format,
) -> Result<(), XlsxError> {
    let quoted = text.starts_with(['=', '+', '-', '@']).then(|| format.clone().set_quote_prefix());
    sheet.write_string_with_format(row, column, shortened(text, MAX_TEXT), quoted.as_ref().unwrap_or(format)).map(drop)
}

/// Makes a row tall enough for texts that wrap in columns of these widths. Not every spreadsheet does so by itself.
pub(super) fn fit_row(sheet: &mut Worksheet, row: u32, texts: &[(&str, usize)]) -> Result<(), XlsxError> {
    let lines = |&(text, width): &(&str, usize)| {
        // A word that does not fit goes to the next line whole.
        let room = width.saturating_sub(5).max(8);
        text.lines().map(|line| line.chars().count().div_ceil(room)).sum()
    };
    let count: usize = texts.iter().map(lines).max().unwrap_or(1).min(MAX_LINES);
    if count > 1 {
        sheet.set_row_height(row, 15.0 * count as f64)?;
    }
    Ok(())
}

/// In a tall row, every cell starts level with the first line of the longest.
pub(super) fn plain() -> Format {
    Format::new().set_align(FormatAlign::Top)
}

pub(super) fn centred() -> Format {
    plain().set_align(FormatAlign::Center)
}

pub(super) fn wrapping() -> Format {
    plain().set_text_wrap()
}

/// Writes the first row, and freezes it with the first `frozen` columns.
pub(super) fn write_header(sheet: &mut Worksheet, columns: &[(&str, usize)], frozen: u16) -> Result<(), XlsxError> {
    fit_row(sheet.set_freeze_panes(1, frozen)?, 0, columns)?;
    for (column, &(text, width)) in (0..=u16::MAX).zip(columns) {
        sheet.set_column_width(column, width as f64)?;
        write_text(sheet, (0, column), text, &heading_format())?;
    }
    Ok(())
}
