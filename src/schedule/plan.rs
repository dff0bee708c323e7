//! What each column of a table is to one kind.

use super::columns::{Names, Target};
use super::header::is_descriptive;
use super::table::Table;
use crate::graph::Model;
use crate::member::{Level, Message, typed_unit};
use crate::source::cell::letters;
use crate::source::{Diagnostic, text};

pub(super) enum Column {
    /// Reserved, or passed through.
    Other,
    Input(Target),
    /// A row of this kind that has a value here is invalid.
    Refused(Diagnostic),
}

pub(super) struct Plan {
    pub columns: Vec<Column>,
    /// They hold for every row.
    pub warnings: Vec<Message>,
}

impl Plan {
    pub fn new(table: &Table, model: &Model) -> Plan {
        let (names, header) = (Names::new(model), &table.header);
        let targets = names.targets(&header.headings);
        let (places, mut warnings) = (table.places(&header.row), Vec::new());
        let columns = header.headings.iter().enumerate().map(|(column, heading)| {
            let fault = match &targets[column] {
                Some(target) => match refusal(model, target) {
                    None => return Column::Input(target.clone()),
                    Some(fault) => fault,
                },
                None if header.is_reserved(column) || is_descriptive(heading) => return Column::Other,
                None if table.kept.iter().any(|kept| kept.column == column) => {
                    warnings
                        .extend(names.missed(heading).filter(|_| table.keeps_all).map(|name| misspelt(heading, &name)));
                    return Column::Other;
                }
                None if heading.is_empty() => no_heading(column),
                None => unknown(model, &names, heading),
            };
            Column::Refused(fault.at(&places.cell(column)).about(heading))
        });
        Plan { columns: columns.collect(), warnings }
    }
}

fn refusal(model: &Model, target: &Target) -> Option<Diagnostic> {
    let input = &model.inputs[target.input];
    let (name, unit) = (&input.about.name, input.unit().spelling);
    if let Some(list) = input.items() {
        let field = model.lists[list].level.inputs.first().map_or("", |&field| &model.inputs[field].about.name);
        let example = model.path(Some(list), 0, field);
        let help = text!(
            "give each field a column, such as `{example}`",
            "отведите каждому полю столбец, например `{example}`"
        );
        return Some(Diagnostic::new("wrong-form", text!("{name} is a list", "{name} — список")).help(help));
    }
    let fault = (!target.unit.is_empty()).then(|| typed_unit::read(input, &target.unit).err())??;
    let example = if unit.is_empty() { name.to_string() } else { format!("{name} [{unit}]") };
    let help = fault
        .remedy()
        .cloned()
        .unwrap_or_else(|| text!("head the column `{example}`", "озаглавьте столбец `{example}`"));
    Some(fault.help(help))
}

pub(super) fn no_heading(column: usize) -> Diagnostic {
    let letters = letters(column);
    let message =
        text!("column {letters} has values but no heading", "в столбце {letters} есть значения, но нет заголовка");
    Diagnostic::new("unknown-column", message)
        .help(text!("head it, or give `--keep`", "озаглавьте его или укажите `--keep`"))
}

fn unknown(model: &Model, names: &Names, heading: &str) -> Diagnostic {
    let kind = &model.name;
    let help = text!(
        "{nearest} (`--keep` passes other columns through)",
        "{nearest} (`--keep` переносит прочие столбцы в результат)",
        nearest = names.nearest(heading)
    );
    let message = text!("{kind} has no input `{heading}`", "у {kind} нет исходной величины `{heading}`");
    Diagnostic::new("unknown-column", message).help(help)
}

fn misspelt(heading: &str, name: &str) -> Message {
    let text = text!(
        "the column `{heading}` is passed through unused; did you mean `{name}`?",
        "столбец `{heading}` перенесён без использования; возможно, имелось в виду `{name}`?"
    );
    Message::new(Level::Warning, Message::UNUSED, heading, text)
}
