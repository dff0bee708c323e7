//! Reads one value as a user types it, in a member file or in a cell.

use super::numeral::Numeral;
use super::spelling::{fold, look_alike, sole, tidy};
use super::typed_unit::{self, TypedUnit};
use super::{Message, in_range};
use crate::graph::{Input, Model, Type, Words};
use crate::pack::Sort;
use crate::source::{Diagnostic, Text, did_you_mean, text};

const FLAGS: [(f64, [&str; 5]); 2] =
    [(1.0, ["true", "yes", "да", "истина", "1"]), (0.0, ["false", "no", "нет", "ложь", "0"])];

pub(crate) struct Typed {
    /// In SI, or the number of its word or flag.
    pub value: f64,
    unit: Option<TypedUnit>,
}

impl Typed {
    /// What must be said about how it was read.
    pub fn note(&self, model: &Model, input: &Input, position: usize) -> Option<Message> {
        self.unit.as_ref()?.note(model, input, position)
    }
}

/// `in_cell` fits the remedies to a schedule.
pub(crate) fn read(model: &Model, input: &Input, written: &str, in_cell: bool) -> Result<Typed, Diagnostic> {
    let written = tidy(written);
    let value = match &input.ty {
        Type::Flag => flag(input, &written)?,
        Type::Word(words) => word(model, input, words, &written)?,
        _ => return number(input, &written, in_cell),
    };
    Ok(Typed { value, unit: None })
}

fn flag(input: &Input, written: &str) -> Result<f64, Diagnostic> {
    let (name, lower) = (&input.about.name, written.to_lowercase());
    FLAGS.iter().find(|(_, words)| words.contains(&&*lower)).map(|&(value, _)| value).ok_or_else(|| {
        Diagnostic::new("unknown-word", text!("{name} is true or false", "{name} принимает значения «да» или «нет»"))
            .help(text!("write `true` or `false`", "пишите `да` или `нет`"))
    })
}

/// By its name, or else by its label in either language, provided that no other word fits as well.
fn word(model: &Model, input: &Input, words: &Words, written: &str) -> Result<f64, Diagnostic> {
    let found = words.labels.get_key_value(written).or_else(|| {
        let folded = Some(fold(written)).filter(|folded| !folded.is_empty())?;
        sole(words.labels.iter().filter(|(word, _)| fold(word) == folded)).or_else(|| {
            sole(words.labels.iter().filter(|(_, label)| fold(&label.en) == folded || fold(&label.ru) == folded))
        })
    });
    found.and_then(|(word, _)| model.words.get_index_of(word)).map(|word| word as f64).ok_or_else(|| {
        let name = &input.about.name;
        let message = text!("{name} cannot be `{written}`", "{name} не может быть `{written}`");
        let known = words
            .labels
            .iter()
            .map(|(word, label)| if written.is_ascii() || label.ru.is_empty() { word } else { &label.ru });
        Diagnostic::new("unknown-word", message).help(did_you_mean(written, known))
    })
}

/// `М100` is short for «марка 100», so it serves only a pure number that is titled so.
fn without_grade_letter<'a>(input: &Input, written: &'a str) -> &'a str {
    let is_grade = || input.unit().is_none() && input.about.title_or_name().ru.to_lowercase().contains("марка");
    let rest = written.strip_prefix(|c: char| c == 'м' || look_alike(c).eq_ignore_ascii_case(&'m'));
    rest.filter(|_| is_grade()).map_or(written, |rest| rest.trim_start_matches([' ', '-']))
}

fn number(input: &Input, written: &str, in_cell: bool) -> Result<Typed, Diagnostic> {
    let (name, wanted) = (&input.about.name, input.unit());
    let example = |digits: &str| {
        let key = if in_cell { String::new() } else { format!("{name}: ") };
        let example = format!("{key}{digits} {}", wanted.spelling);
        let example = example.trim_end();
        text!("write it like `{example}`", "образец: `{example}`")
    };
    let Some(numeral) = Numeral::split(without_grade_letter(input, written)) else {
        let message = text!("{name} is a number, and `{written}` is not", "{name} — число, а `{written}` — нет");
        return Err(Diagnostic::new("bad-number", message).help(example("1.5")));
    };
    if numeral.doubtful && numeral.decimal_mark == Some(',') {
        return Err(numeral.ambiguity());
    }
    let number = numeral.value();
    if numeral.rest.is_empty() && !wanted.is_none() && number != 0.0 {
        let unit = &wanted.spelling;
        let in_header = text!(", or head the column `{name} [{unit}]`", " или заголовок столбца `{name} [{unit}]`");
        let help = example(&numeral.digits).followed_by("", &if in_cell { in_header } else { Text::default() });
        let message = text!("{name} needs a unit", "для {name} нужна единица измерения");
        return Err(Diagnostic::new("missing-unit", message).help(help));
    }
    let typed = (!numeral.rest.is_empty()).then(|| typed_unit::read(input, numeral.rest)).transpose();
    let typed =
        typed.map_err(|fault| if fault.remedy().is_none() { fault.help(example(&numeral.digits)) } else { fault })?;
    if input.shape.sort == Some(Sort::Integer) && number.fract() != 0.0 {
        let message = text!("{name} is a whole number", "{name} — целое число");
        return Err(Diagnostic::new("bad-number", message).help(example(&number.round().to_string())));
    }
    let value = in_range(input, typed.as_ref().map_or(number, |typed| typed.unit.to_si(number)))?;
    Ok(Typed { value, unit: typed })
}
