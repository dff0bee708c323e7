//! Units as rule packs spell them, and their scale to SI.

use super::Dimension;
use crate::source::{Diagnostic, Lang, Span, Text, did_you_mean, text};
use pest::Parser;
use std::sync::{Arc, LazyLock};

#[derive(pest_derive::Parser)]
#[grammar = "../grammar/unit.pest"]
struct Grammar;

/// A named unit is `times / over` of the SI unit. Dividing keeps `510 mm` the very same number as `0.51 m`.
struct Named {
    name: &'static str,
    russian: &'static str,
    times: f64,
    over: f64,
    dimension: Dimension,
}

const fn named(name: &'static str, russian: &'static str, times: f64, over: f64, dimension: Dimension) -> Named {
    Named { name, russian, times, over, dimension }
}

const NAMED: &[Named] = &[
    named("mm", "мм", 1.0, 1e3, Dimension::LENGTH),
    named("cm", "см", 1.0, 1e2, Dimension::LENGTH),
    named("m", "м", 1.0, 1.0, Dimension::LENGTH),
    named("km", "км", 1e3, 1.0, Dimension::LENGTH),
    named("g", "г", 1.0, 1e3, Dimension::MASS),
    named("kg", "кг", 1.0, 1.0, Dimension::MASS),
    named("t", "т", 1e3, 1.0, Dimension::MASS),
    named("N", "Н", 1.0, 1.0, Dimension::FORCE),
    named("kN", "кН", 1e3, 1.0, Dimension::FORCE),
    named("MN", "МН", 1e6, 1.0, Dimension::FORCE),
    named("kgf", "кгс", 9.80665, 1.0, Dimension::FORCE),
    named("tf", "тс", 9806.65, 1.0, Dimension::FORCE),
    named("Pa", "Па", 1.0, 1.0, Dimension::STRESS),
    named("kPa", "кПа", 1e3, 1.0, Dimension::STRESS),
    named("MPa", "МПа", 1e6, 1.0, Dimension::STRESS),
    named("GPa", "ГПа", 1e9, 1.0, Dimension::STRESS),
    named("deg", "°", std::f64::consts::PI, 180.0, Dimension::NONE),
    named("rad", "рад", 1.0, 1.0, Dimension::NONE),
    named("%", "%", 1.0, 100.0, Dimension::NONE),
    named("s", "с", 1.0, 1.0, Dimension::TIME),
    named("min", "мин", 60.0, 1.0, Dimension::TIME),
    named("h", "ч", 3600.0, 1.0, Dimension::TIME),
    named("day", "сут", 86400.0, 1.0, Dimension::TIME),
    named("year", "лет", 31_557_600.0, 1.0, Dimension::TIME),
    named("degC", "°C", 1.0, 1.0, Dimension::TEMPERATURE),
    named("kV", "кВ", 1e3, 1.0, Dimension::VOLTAGE),
];

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Unit {
    /// As written: `kgf/cm^2`. Empty for a pure number.
    pub spelling: Arc<str>,
    pub dimension: Dimension,
    times: f64,
    over: f64,
}

impl Default for Unit {
    fn default() -> Unit {
        Unit { spelling: Arc::default(), dimension: Dimension::NONE, times: 1.0, over: 1.0 }
    }
}

/// The part of a spelling that is not a unit.
#[derive(Debug)]
pub(crate) struct UnknownUnit(String);

impl UnknownUnit {
    pub fn at(&self, span: &Span) -> Diagnostic {
        let name = &self.0;
        Diagnostic::new("unknown-unit", text!("`{name}` is not a unit", "`{name}` не является единицей измерения"))
            .at(span)
            .help(did_you_mean(name, NAMED.iter().map(|unit| unit.name)))
    }
}

/// The named units of a spelling, each with its power.
fn factors(spelling: &str) -> Result<Vec<(&'static Named, f64)>, UnknownUnit> {
    let find = |name: &str| NAMED.iter().find(|unit| unit.name == name).ok_or_else(|| UnknownUnit(name.into()));
    if spelling.is_empty() {
        return Ok(Vec::new());
    }
    if let Ok(unit) = find(spelling) {
        return Ok(vec![(unit, 1.0)]);
    }
    let pairs = Grammar::parse(Rule::whole_unit, spelling).map_err(|_| UnknownUnit(spelling.into()))?;
    let (mut found, mut sign) = (Vec::new(), 1.0);
    for pair in pairs.flatten() {
        match pair.as_rule() {
            Rule::unit_times => sign = 1.0,
            Rule::unit_over => sign = -1.0,
            Rule::unit_name => found.push((find(pair.as_str())?, sign)),
            Rule::unit_power => {
                if let Some((_, power)) = found.last_mut() {
                    *power *= pair.as_str().parse().unwrap_or(f64::NAN);
                }
            }
            _ => {}
        }
    }
    Ok(found)
}

impl Unit {
    pub fn parse(spelling: &str) -> Result<Unit, UnknownUnit> {
        let mut unit = Unit { spelling: spelling.into(), ..Unit::default() };
        let unusable = || UnknownUnit(spelling.into());
        for (named, power) in factors(spelling)? {
            unit.dimension = unit.dimension * named.dimension.pow(power).ok_or_else(unusable)?;
            let (times, over) = if power < 0.0 { (named.over, named.times) } else { (named.times, named.over) };
            unit.times *= times.powf(power.abs());
            unit.over *= over.powf(power.abs());
        }
        if (unit.times / unit.over).is_normal() { Ok(unit) } else { Err(unusable()) }
    }

    /// Every named unit, as packs spell it and in Russian.
    pub fn named() -> impl Iterator<Item = (&'static str, &'static str)> {
        NAMED.iter().map(|unit| (unit.name, unit.russian))
    }

    /// The display unit of a value that states none: the first of `preferred` that fits, or else the usual one.
    pub fn usual(dimension: Dimension, preferred: &[Unit]) -> Unit {
        static MEGAPASCAL: LazyLock<Unit> = LazyLock::new(|| Unit::parse("MPa").expect("a named unit"));
        if dimension == Dimension::NONE {
            return Unit::default();
        }
        let fitting = preferred.iter().chain([&*MEGAPASCAL]).find(|unit| unit.dimension == dimension);
        fitting.cloned().or_else(|| Unit::parse(&dimension.spelling()).ok()).unwrap_or_default()
    }

    pub fn is_none(&self) -> bool {
        self.spelling.is_empty()
    }

    /// The names of the units that it is made of.
    pub fn names(&self) -> impl Iterator<Item = (&'static str, Dimension)> {
        factors(&self.spelling).unwrap_or_default().into_iter().map(|(unit, _)| (unit.name, unit.dimension))
    }

    pub fn to_si(&self, number: f64) -> f64 {
        number * self.times / self.over
    }

    /// How many of this unit an SI value is.
    pub fn count(&self, si: f64) -> f64 {
        si * self.over / self.times
    }

    /// As a reader sees it: `kN·m`, `кгс/см²`.
    pub fn display(&self, lang: Lang) -> String {
        let factor = |&(unit, power): &(&Named, f64)| {
            let name = if unit.russian.starts_with('°') { unit.russian } else { lang.pick(unit.name, unit.russian) };
            match power.abs() {
                1.0 => name.to_string(),
                power if power.fract() == 0.0 => format!("{name}{}", super::number::superscript(power as i32)),
                power => format!("{name}^{}", super::number::show(power, lang)),
            }
        };
        let all = factors(&self.spelling).unwrap_or_default();
        let side = |above: bool| all.iter().filter(|f| (f.1 > 0.0) == above).map(factor).collect::<Vec<_>>();
        let (above, below) = (side(true), side(false));
        let above = if above.is_empty() && !below.is_empty() { "1".into() } else { above.join("·") };
        match below.as_slice() {
            [] => above,
            [one] => format!("{above}/{one}"),
            several => format!("{above}/({})", several.join("·")),
        }
    }

    /// A number, already formatted, with this unit after it.
    pub fn after(&self, number: &str, lang: Lang) -> String {
        let space = if self.is_none() || &*self.spelling == "deg" { "" } else { " " };
        format!("{number}{space}{}", self.display(lang))
    }

    /// An SI value in this unit, rounded for display.
    pub fn show(&self, si: f64) -> Text {
        Text::each(|lang| self.after(&super::number::show(self.count(si), lang), lang))
    }
}
