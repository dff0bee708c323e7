//! A schedule to fill in: a column for each input of a kind, and one row of examples.

use super::xlsx_style::{fit_row, input_heading, shortened, unwritten, wrapping, write_header, write_text};
use crate::graph::{Input, Model, Presence, Type};
use crate::member::typed;
use crate::source::cell::letters;
use crate::source::{Diagnostic, Lang, Node};
use rust_xlsxwriter::{DataValidation, Format, Formula, Workbook, Worksheet, XlsxError};

/// How far down the lists and the hints reach.
const LAST_ROW: u32 = 10_000;
/// The items that a list has columns for, unless its example has more.
const ITEMS: usize = 3;

struct Column<'a> {
    input: &'a Input,
    position: usize,
    example: Option<&'a Node>,
}

fn of_list<'a>(input: &'a Input, fields: Vec<&'a Input>, (least, most): (f64, f64)) -> Vec<Column<'a>> {
    let given = input.example.as_ref().and_then(|example| example.items().ok());
    let filled = given.map_or(
        if matches!(input.presence, Presence::Required) { least.ceil().clamp(1.0, 4.0) as usize } else { 0 },
        <[Node]>::len,
    );
    let positions = 0..filled.max(ITEMS).min(most as usize);
    let column = |position: usize, field: &'a Input| {
        let example = match given {
            Some(items) => items.get(position).and_then(|item| item.get(&field.about.name)),
            None => field.example.as_ref().filter(|_| position < filled),
        };
        Column { input: field, position, example }
    };
    positions.flat_map(|position| fields.iter().map(move |field| column(position, field))).collect()
}

/// Those with an example come first, and then those whose default is not on the safe side.
fn columns<'a>(model: &'a Model, idle: &[String]) -> Vec<Column<'a>> {
    let inputs = |list| {
        let all = model.level(list).inputs.iter().map(|&input| &model.inputs[input]);
        all.filter(|input| !matches!(input.presence, Presence::Foreign))
    };
    let columns = inputs(None).flat_map(|input| match input.items() {
        Some(list) => of_list(input, inputs(Some(list)).collect(), model.lists[list].count.limits()),
        None => vec![Column { input, position: 0, example: input.example.as_ref() }],
    });
    let is_used =
        |column: &Column| !idle.contains(&model.path(column.input.list, column.position, &column.input.about.name));
    let mut columns: Vec<Column> =
        columns.map(|column| Column { example: column.example.filter(|_| is_used(&column)), ..column }).collect();
    columns.sort_by_key(|column| (column.example.is_none(), column.example.is_none() && !column.input.favourable));
    columns
}

/// Each choice with its value. In Russian it is the label, unless another word has the same.
fn choices(model: &Model, input: &Input, lang: Lang) -> Vec<(String, f64)> {
    let value = |text: &str| typed::read(model, input, text, true).ok().map(|typed| typed.value);
    let shown: Vec<&str> = match &input.ty {
        Type::Flag => lang.pick(["yes", "no"], ["да", "нет"]).into(),
        Type::Word(words) => {
            let each = words.labels.iter();
            each.map(
                |(word, label)| if lang == Lang::Ru && value(&label.ru) == value(word) { &*label.ru } else { word },
            )
            .collect()
        }
        _ => Vec::new(),
    };
    shown.into_iter().filter_map(|text| Some((text.into(), value(text)?))).collect()
}

fn hint(input: &Input, lang: Lang) -> String {
    format!("{}. {}", input.if_absent(lang), input.about.help.as_ref().map_or("", |help| help.get(lang)))
}

/// The cells of a row of the guide, with the widths of their columns.
fn widths(cells: [&str; 4]) -> Vec<(&str, usize)> {
    cells.into_iter().zip([45, 60, 35, 80]).collect()
}

struct Template<'a> {
    model: &'a Model,
    lang: Lang,
    members: Worksheet,
    /// A column for each drop-down list, since one written in place may have only 255 characters.
    lists: Worksheet,
}

impl Template<'_> {
    fn members(&mut self, columns: &[Column]) -> Result<(), XlsxError> {
        let (model, lang) = (self.model, self.lang);
        let mut fixed = vec![("id", "M1"), ("kind", &*model.name)];
        if model.book.edition != model.book.pack.manifest.default_edition() {
            fixed.push(("edition", &model.book.edition));
        }
        let headings: Vec<String> =
            columns.iter().map(|column| input_heading(model, column.input, column.position, lang)).collect();
        let header = fixed.iter().map(|(heading, value)| (*heading, value.len().max(10) + 2));
        let header = header
            .chain(headings.iter().map(|heading| (&**heading, 20)))
            .chain([(lang.pick("note", "Примечание"), 30)]);
        write_header(&mut self.members, &header.collect::<Vec<_>>(), 1)?;
        for (column, (_, value)) in (0..).zip(&fixed) {
            self.members.write_string(1, column, *value)?;
        }
        self.members.add_data_validation(
            1,
            1,
            LAST_ROW,
            1,
            &DataValidation::new().allow_list_strings(&[&model.name])?.show_error_message(false),
        )?;
        (fixed.len() as u16..).zip(columns).try_for_each(|(at, column)| self.column(at, column))
    }

    fn column(&mut self, at: u16, Column { input, example, .. }: &Column) -> Result<(), XlsxError> {
        let choices = choices(self.model, input, self.lang);
        let example = example.and_then(|node| typed::read(self.model, input, &node.scalar().ok()?.text, false).ok());
        match example.map(|typed| (choices.iter().find(|(_, value)| *value == typed.value), typed.value)) {
            Some((Some((choice, _)), _)) => write_text(&mut self.members, (1, at), choice, &Format::new())?,
            Some((None, si)) => _ = self.members.write_number(1, at, input.unit().count(si))?,
            None => {}
        }
        for (row, (choice, _)) in (0..).zip(&choices) {
            self.lists.write_string(row, at, choice)?;
        }
        let (letters, count) = (letters(at.into()), choices.len());
        let validation = match count {
            0 => DataValidation::new().allow_any_value(),
            _ => DataValidation::new()
                .allow_list_formula(Formula::new(format!("=Lists!${letters}$1:${letters}${count}"))),
        };
        let validation = validation
            .set_input_title(shortened(&input.about.name, 32))?
            .set_input_message(shortened(&hint(input, self.lang), 255))?;
        self.members.add_data_validation(1, at, LAST_ROW, at, &validation).map(drop)
    }

    fn guide(&self, columns: &[Column]) -> Result<Worksheet, XlsxError> {
        let (mut sheet, lang, model) = (Worksheet::new(), self.lang, self.model);
        let headings = lang.pick(
            ["Heading of the column", "What it takes", "If it is left empty", "What to know"],
            ["Заголовок столбца", "Допустимые значения", "Если не заполнено", "Пояснение"],
        );
        write_header(&mut sheet, &widths(headings), 0)?;
        for (row, Column { input, .. }) in (1..).zip(columns.iter().filter(|column| column.position == 0)) {
            let choices: Vec<String> = choices(model, input, lang).into_iter().map(|(choice, _)| choice).collect();
            let takes = if choices.is_empty() {
                input.range().describe(&input.unit()).get(lang).into()
            } else {
                choices.join("; ")
            };
            let help = input.about.help.as_ref().map_or("", |help| help.get(lang));
            let cells = [&input_heading(model, input, 0, lang), &takes, &input.if_absent(lang), help];
            (0..).zip(cells).try_for_each(|(column, text)| write_text(&mut sheet, (row, column), text, &wrapping()))?;
            fit_row(&mut sheet, row, &widths(cells))?;
        }
        sheet.set_name(lang.pick("Guide", "Справка"))?;
        Ok(sheet)
    }
}

/// The bytes of an XLSX file. The inputs named in `idle` are left empty.
pub(crate) fn template(model: &Model, idle: &[String], lang: Lang) -> Result<Vec<u8>, Diagnostic> {
    let save = || {
        let (columns, mut book) = (columns(model, idle), Workbook::new());
        let mut template = Template { model, lang, members: Worksheet::new(), lists: Worksheet::new() };
        template.members.set_name(lang.pick("Members", "Элементы"))?;
        template.lists.set_name("Lists")?.set_hidden(true);
        template.members(&columns)?;
        let guide = template.guide(&columns)?;
        [template.members, guide, template.lists].into_iter().for_each(|sheet| book.push_worksheet(sheet));
        book.save_to_buffer()
    };
    save().map_err(unwritten)
}
