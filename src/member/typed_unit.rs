//! Units as people type them: `кгс/см²`, `тс·м`, `kNm`, `cm2`, `MPA`. The input's dimension picks among the readings.

use super::numeral::lowered;
use super::spelling::{fold, tidy};
use super::{Level, Message};
use crate::graph::{Input, Model};
use crate::source::{Diagnostic, Text, did_you_mean, text};
use crate::units::{Dimension, Unit};
use std::sync::LazyLock;

const MAX_LENGTH: usize = 40;
const MAX_FACTORS: usize = 4;

const OTHER_NAMES: &[(&str, &[&str])] = &[
    ("deg", &["degree", "degrees", "град", "градусов", "º"]),
    ("degC", &["C", "°", "℃", "ºC", "град"]),
    ("s", &["sec", "сек"]),
    ("h", &["hr", "hour", "hours", "час"]),
    ("day", &["days", "сутки", "суток", "дн", "дней"]),
    ("year", &["years", "yr", "год", "года", "г"]),
    ("tf", &["tonf"]),
];

/// Each mass, and the force that is its weight.
const WEIGHTS: [(&str, &str); 2] = [("t", "tf"), ("kg", "kgf")];

/// Every way to write a named unit, folded, with its name and dimension.
static SPELLINGS: LazyLock<Vec<(String, &str, Dimension)>> = LazyLock::new(|| {
    let own = Unit::named().flat_map(|(name, russian)| [(name, name), (russian, name)]);
    let other = OTHER_NAMES.iter().flat_map(|&(name, others)| others.iter().map(move |&other| (other, name)));
    own.chain(other)
        .filter_map(|(written, name)| Some((fold(written), name, Unit::parse(name).ok()?.dimension)))
        .collect()
});

#[derive(Clone)]
pub(crate) struct TypedUnit {
    pub unit: Unit,
    /// A mass was written where a force is meant.
    by_weight: bool,
}

impl TypedUnit {
    pub fn note(&self, model: &Model, input: &Input, position: usize) -> Option<Message> {
        self.by_weight.then(|| {
            let name = model.path(input.list, position, &input.about.name);
            let text = text!(
                "{name} is given in a unit of mass, and is read in {unit}",
                "{name} задано в единицах массы и прочитано в {unit}",
                unit = Text::each(|lang| self.unit.display(lang))
            );
            Message::new(Level::Note, Message::MASS_AS_FORCE, &name, text)
        })
    }
}

/// A run of letters with its power.
fn factors(spelling: &str) -> Option<Vec<(&str, f64)>> {
    let is_letter = |c: char| c.is_alphabetic() || "%°℃".contains(c);
    let (mut rest, mut found) =
        (spelling.strip_prefix('1').filter(|rest| rest.starts_with('/')).unwrap_or(spelling), Vec::new());
    let mut in_brackets = false;
    while !rest.is_empty() {
        let (joint, after) = rest.split_at(rest.find(is_letter).unwrap_or(rest.len()));
        let may_lead = joint.is_empty() || rest.len() < spelling.len();
        if !may_lead || !joint.chars().all(|c| " *·⋅∙•×.-/()".contains(c)) {
            return None;
        }
        let Some(end) = after.find(|c| !is_letter(c)).or(Some(after.len())).filter(|&end| end > 0) else {
            return joint.chars().all(|c| ").".contains(c)).then_some(found);
        };
        in_brackets = joint.contains('/') && joint.contains('(') || in_brackets && !joint.contains(')');
        let (name, after) = after.split_at(end);
        let (power, after) = power(after)?;
        found.push((name, if in_brackets || joint.contains('/') { -power } else { power }));
        rest = after;
    }
    Some(found)
}

/// `^2`, `2`, `²` or `^-1` at the start of a text, or else 1.
fn power(text: &str) -> Option<(f64, &str)> {
    let text = text.strip_prefix('^').unwrap_or(text);
    let sign = if text.starts_with('-') && text[1..].starts_with(|c: char| c.is_ascii_digit()) { 1 } else { 0 };
    let rest = text[sign..].trim_start_matches(|c: char| c.is_ascii_digit() || lowered(c).is_some());
    let digits: String = text[..text.len() - rest.len()].chars().map(|c| lowered(c).unwrap_or(c)).collect();
    Some((if digits.is_empty() { 1.0 } else { digits.parse().ok()? }, rest))
}

/// What a run of letters may be: a named unit, or else a force and a length run together.
fn meanings(letters: &str) -> Vec<Vec<&'static str>> {
    let folded = fold(letters);
    let whole: Vec<_> = SPELLINGS.iter().filter(|(own, ..)| *own == folded).map(|&(_, name, _)| vec![name]).collect();
    if !whole.is_empty() {
        return whole;
    }
    let of = |wanted: &'static [Dimension]| SPELLINGS.iter().filter(move |(.., dimension)| wanted.contains(dimension));
    let pairs = of(&[Dimension::FORCE, Dimension::MASS]).flat_map(|(start, force, _)| {
        let end = folded.strip_prefix(start.as_str());
        of(&[Dimension::LENGTH])
            .filter(move |(own, ..)| Some(own.as_str()) == end)
            .map(|(_, length, _)| vec![*force, *length])
    });
    pairs.collect()
}

/// Every unit that a spelling may stand for. Those that need no mass taken for a force come first.
fn readings(spelling: &str) -> Vec<TypedUnit> {
    let factors =
        factors(spelling).filter(|found| spelling.len() <= MAX_LENGTH && (1..=MAX_FACTORS).contains(&found.len()));
    let Some(factors) = factors else { return Vec::new() };
    let mut products: Vec<Vec<(&str, f64)>> = vec![Vec::new()];
    for (letters, power) in factors {
        let mut meanings = meanings(letters);
        meanings.dedup();
        let extended = |product: &Vec<(&'static str, f64)>, names: &Vec<&'static str>| {
            // In `kNm2` the power is that of the last name alone.
            let own = |at: usize| if at + 1 == names.len() { power } else { power.signum() };
            product.iter().copied().chain(names.iter().enumerate().map(|(at, &name)| (name, own(at)))).collect()
        };
        products = products.iter().flat_map(|product| meanings.iter().map(|names| extended(product, names))).collect();
    }
    let unit = |product: &Vec<(&str, f64)>, by_weight: bool| {
        let factor = |&(name, power): &(&str, f64)| {
            let name = WEIGHTS.iter().find(|(mass, _)| by_weight && *mass == name).map_or(name, |(_, force)| force);
            if power == 1.0 { name.to_string() } else { format!("{name}^{power}") }
        };
        let unit = Unit::parse(&product.iter().map(factor).collect::<Vec<_>>().join("*"));
        unit.ok().map(|unit| TypedUnit { unit, by_weight })
    };
    [false, true]
        .into_iter()
        .flat_map(|by_weight| products.iter().filter_map(move |product| unit(product, by_weight)))
        .collect()
}

pub(crate) fn is_unit(spelling: &str) -> bool {
    !readings(&tidy(spelling)).is_empty()
}

/// The unit that a spelling, which is not empty, means for a numeric input.
pub(crate) fn read(input: &Input, spelling: &str) -> Result<TypedUnit, Diagnostic> {
    let (name, wanted) = (&input.about.name, input.unit());
    // Angles and percentages have no dimension, but are not each other, nor plain numbers.
    let sort = |unit: &Unit| {
        (unit.dimension, (unit.dimension == Dimension::NONE).then(|| (unit.is_none(), &*unit.spelling == "%")))
    };
    let exact = Unit::parse(spelling).ok().map(|unit| TypedUnit { unit, by_weight: false });
    if let Some(exact) = exact.as_ref().filter(|exact| sort(&exact.unit) == sort(&wanted)) {
        return Ok(exact.clone());
    }
    let all = readings(spelling);
    let mut fitting = all.iter().filter(|reading| sort(&reading.unit) == sort(&wanted));
    let Some(first) = fitting.next() else {
        if all.is_empty() && exact.is_none() {
            let message = text!("`{spelling}` is not a unit", "`{spelling}` не является единицей измерения");
            let known = Unit::named().map(|(name, russian)| if spelling.is_ascii() { name } else { russian });
            return Err(Diagnostic::new("unknown-unit", message).help(did_you_mean(spelling, known)));
        }
        let what = if wanted.is_none() || wanted.dimension != Dimension::NONE {
            wanted.dimension.describe()
        } else {
            let unit = &wanted.spelling;
            text!("a quantity in {unit}", "величина в {unit}")
        };
        let message = text!(
            "{name} is {what}, and cannot be in {spelling}",
            "{name} — {what}, единица {spelling} не подходит",
            what = what
        );
        return Err(Diagnostic::new("wrong-dimension", message));
    };
    match fitting.find(|other| other.unit.to_si(1.0) != first.unit.to_si(1.0)) {
        None => Ok(first.clone()),
        Some(other) => {
            let [first, other] = [first, other].map(|reading| Text::each(|lang| reading.unit.display(lang)));
            let message = text!("the unit `{spelling}` is ambiguous", "единица `{spelling}` неоднозначна");
            let help =
                text!("write `{first}` or `{other}`", "пишите `{first}` или `{other}`", first = first, other = other);
            Err(Diagnostic::new("ambiguous-unit", message).help(help))
        }
    }
}
