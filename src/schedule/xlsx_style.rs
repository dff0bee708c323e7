//! What the workbooks of results and the templates share.

use super::line::Standing;
use crate::graph::{Input, Model};
use crate::source::{Diagnostic, Lang, Text, text};
use crate::units::Unit;
use rust_xlsxwriter::{Format, FormatAlign, FormatBorder, Worksheet, XlsxError};

/// The most characters that a cell may hold.
const MAX_TEXT: usize = 32_000;

pub(super) fn unwritten(error: XlsxError) -> Diagnostic {
    Diagnostic::new("unwritable", text!("cannot make the workbook: {error}", "не удаётся создать книгу: {error}"))
        .help(text!("write CSV or JSON in its place", "запишите вместо неё CSV или JSON"))
}

pub(super) fn heading_format() -> Format {
    let bold = Format::new().set_bold().set_text_wrap().set_align(FormatAlign::Top);
    bold.set_background_color(0xE7ECF2).set_border(FormatBorder::Thin).set_border_color(0xB8C2CC)
}

pub(super) fn coloured(standing: Standing) -> Format {
    let (fill, ink) = match standing {
        Standing::Passed | Standing::Computed => (0xC6EFCE, 0x006100),
        Standing::Failed => (0xFFC7CE, 0x9C0006),
        Standing::Undetermined => (0xFFEB9C, 0x7F4A00),
        Standing::Invalid => (0xD9D9D9, 0x000000),
    };
    Format::new().set_background_color(fill).set_font_color(ink)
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

/// Writes the first row, tall enough for its headings, and freezes it with the first `frozen` columns.
pub(super) fn write_header(sheet: &mut Worksheet, columns: &[(&str, usize)], frozen: u16) -> Result<(), XlsxError> {
    // Words wrap early, and bold letters are wide.
    let lines =
        |&(text, width): &(&str, usize)| text.lines().map(|line| (line.chars().count() * 3 / 2).div_ceil(width)).sum();
    let height: usize = columns.iter().map(lines).max().unwrap_or(1).clamp(1, 7);
    sheet.set_row_height(0, 15.0 * height as f64 + 4.0)?.set_freeze_panes(1, frozen)?;
    for (column, &(text, width)) in (0..=u16::MAX).zip(columns) {
        sheet.set_column_width(column, width as f64)?;
        write_text(sheet, (0, column), text, &heading_format())?;
    }
    Ok(())
}
