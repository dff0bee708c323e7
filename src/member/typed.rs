//! Reads one value as a user types it.

use crate::graph::{Input, Model, Type};
use crate::pack::Sort;
use crate::source::{Diagnostic, Scalar, did_you_mean, text};
use crate::units::{Dimension, Unit, number};

/// The number of a text such as `510 mm`, and the rest of it.
pub(crate) fn quantity(text: &str) -> Option<(f64, &str)> {
    let text = text.trim();
    let (digits, unit) = text.split_once(char::is_whitespace).unwrap_or_else(|| {
        let ends = (1..=text.len().min(40)).rev().filter(|&end| text.is_char_boundary(end));
        text.split_at(ends.into_iter().find(|&end| text[..end].parse::<f64>().is_ok()).unwrap_or(0))
    });
    Some((number::parse(digits)?, unit.trim()))
}

/// The value in SI, or the number of its word or flag.
pub(super) fn read(model: &Model, input: &Input, Scalar { text: written, span }: &Scalar) -> Result<f64, Diagnostic> {
    let name = &input.about.name;
    let value = match &input.ty {
        Type::Flag => match &*written.to_lowercase() {
            "true" | "yes" => Ok(1.0),
            "false" | "no" => Ok(0.0),
            _ => Err(Diagnostic::new(
                "unknown-word",
                text!("{name} is true or false", "{name} принимает значения true или false"),
            )
            .help(text!("write `true` or `false`", "пишите `true` или `false`"))),
        },
        Type::Word(words) => {
            let known = words.labels.contains_key(written).then(|| model.words.get_index_of(written)).flatten();
            known.map(|word| word as f64).ok_or_else(|| {
                let message = text!("{name} cannot be `{written}`", "{name} не может быть `{written}`");
                Diagnostic::new("unknown-word", message).help(did_you_mean(written, words.labels.keys()))
            })
        }
        _ => return number_in_si(input, written, span),
    };
    value.map_err(|fault| fault.at(span))
}

fn number_in_si(input: &Input, written: &str, span: &crate::source::Span) -> Result<f64, Diagnostic> {
    let (name, wanted) = (&input.about.name, input.unit());
    let fault = |code, message, number: &str| {
        let example = format!("{name}: {number} {}", wanted.spelling);
        let example = example.trim_end();
        Err(Diagnostic::new(code, message).at(span).help(text!("write it like `{example}`", "образец: `{example}`")))
    };
    let Some((number, spelling)) = quantity(written) else {
        return fault(
            "bad-number",
            text!("{name} is a number, and `{written}` is not", "{name} — число, а `{written}` — нет"),
            "1.5",
        );
    };
    let digits = number.to_string();
    if spelling.is_empty() && !wanted.is_none() && number != 0.0 {
        return fault("missing-unit", text!("{name} needs a unit", "для {name} нужна единица измерения"), &digits);
    }
    let unit = Unit::parse(spelling).map_err(|unknown| unknown.at(span))?;
    // Angles and percentages have no dimension, but are not each other, nor plain numbers.
    let sort = |unit: &Unit| {
        (unit.dimension, (unit.dimension == Dimension::NONE).then(|| (unit.is_none(), &*unit.spelling == "%")))
    };
    if !unit.is_none() && sort(&unit) != sort(&wanted) {
        let message = text!(
            "{name} is {wanted}, and cannot be in {spelling}",
            "{name} — {wanted}, единица {spelling} не подходит",
            wanted = wanted.dimension.describe()
        );
        return fault("wrong-dimension", message, &digits);
    }
    if input.shape.sort == Some(Sort::Integer) && number.fract() != 0.0 {
        return fault(
            "bad-number",
            text!("{name} is a whole number", "{name} — целое число"),
            &number.round().to_string(),
        );
    }
    Ok(unit.to_si(number))
}
