//! The summary sheet of a workbook of results.

use super::Source;
use super::line::Standing;
use super::tally::Tally;
use super::xlsx_results::write_utilization;
use super::xlsx_style::{centred, coloured, fit_row, heading_format, plain, wrapping, write_text};
use crate::member::Level;
use crate::source::Lang;
use rust_xlsxwriter::{Format, Worksheet, XlsxError};

const WIDTHS: [u8; 4] = [20, 16, 22, 110];

struct Summary<'a> {
    sheet: &'a mut Worksheet,
    row: u32,
    lang: Lang,
}

pub(super) fn write(sheet: &mut Worksheet, sources: &[Source], tally: &Tally, lang: Lang) -> Result<(), XlsxError> {
    sheet.set_name(lang.pick("Summary", "Сводка"))?.set_landscape().set_print_fit_to_pages(1, 0);
    (0..).zip(WIDTHS).try_for_each(|(column, width)| sheet.set_column_width(column, width).map(drop))?;
    let names: Vec<&str> = sources.iter().filter_map(Source::name).collect();
    let title = format!("normtrace {}: {}", env!("CARGO_PKG_VERSION"), names.join(", "));
    write_text(sheet, (0, 0), &title, &Format::new().set_bold())?;
    let mut summary = Summary { sheet, row: 0, lang };
    summary.counts(tally)?;
    summary.worst(tally)?;
    [Level::Error, Level::Warning, Level::Assumption, Level::Manual, Level::Note]
        .into_iter()
        .try_for_each(|level| summary.messages(tally, level))
}

impl Summary<'_> {
    fn header(&mut self, headings: &[&str]) -> Result<(), XlsxError> {
        self.row += 2;
        (0..)
            .zip(headings)
            .try_for_each(|(column, heading)| write_text(self.sheet, (self.row, column), heading, &heading_format()))
    }

    fn verdict(&mut self, column: u16, standing: Standing) -> Result<(), XlsxError> {
        write_text(self.sheet, (self.row, column), standing.label().get(self.lang), &coloured(standing))
    }

    fn counts(&mut self, tally: &Tally) -> Result<(), XlsxError> {
        self.header(&self.lang.pick(["Verdict", "Members"], ["Вывод", "Элементов"]))?;
        for standing in Standing::ALL {
            self.row += 1;
            self.verdict(0, standing)?;
            self.sheet.write_number_with_format(self.row, 1, tally.count(standing) as f64, &centred())?;
        }
        self.row += 1;
        let bold = centred().set_bold();
        write_text(self.sheet, (self.row, 0), self.lang.pick("all", "всего"), &bold)?;
        self.sheet.write_number_with_format(self.row, 1, tally.total() as f64, &bold).map(drop)
    }

    fn worst(&mut self, tally: &Tally) -> Result<(), XlsxError> {
        if !tally.worst.is_empty() {
            let english = ["Worst members", "Verdict", "Utilisation", "Governing check"];
            self.header(&self.lang.pick(english, ["Худшие элементы", "Вывод", "Использование", "Решающая проверка"]))?;
        }
        for worst in &tally.worst {
            self.row += 1;
            write_text(self.sheet, (self.row, 0), &worst.id, &plain())?;
            self.verdict(1, worst.standing)?;
            worst
                .utilization
                .iter()
                .try_for_each(|&value| write_utilization(self.sheet, (self.row, 2), value, centred()))?;
            write_text(self.sheet, (self.row, 3), &worst.governing, &plain())?;
        }
        Ok(())
    }

    fn messages(&mut self, tally: &Tally, level: Level) -> Result<(), XlsxError> {
        let (groups, lang) = (tally.groups(|message| message.level == level), self.lang);
        if !groups.is_empty() {
            let [first, count, subject] =
                lang.pick(["First member", "Members", "About"], ["Первый элемент", "Элементов", "Величина"]);
            self.header(&[first, count, subject, level.heading_for_many(lang)])?;
        }
        for group in groups {
            self.row += 1;
            write_text(self.sheet, (self.row, 0), &group.first, &plain())?;
            self.sheet.write_number_with_format(self.row, 1, group.count as f64, &centred())?;
            write_text(self.sheet, (self.row, 2), &group.message.subject, &plain())?;
            let text = group.message.in_full(lang);
            fit_row(self.sheet, self.row, &[(&text, usize::from(WIDTHS[3]) - 10)])?;
            write_text(self.sheet, (self.row, 3), &text, &wrapping())?;
        }
        Ok(())
    }
}
