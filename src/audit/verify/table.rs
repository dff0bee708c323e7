//! Redoes a table look-up from the printed headings and cells that the record quotes.

use super::Checked;
use super::arithmetic::{apply, holds, number, unknown_among};
use super::evaluate::{Working, out_of_step};
use super::opinion::{Trust, differs};
use super::units::{self, Unit};
use crate::audit::record::{Cell, End, Key, Lookup, Use};
use crate::audit::value::Value;
use crate::source::{Text, text};
use std::sync::Arc;

const MAX_INTERPOLATED: usize = 4;

fn unit(spelling: &Option<Arc<str>>) -> Checked<Unit> {
    let spelling = spelling.as_deref().unwrap_or_default();
    Unit::read(spelling).ok_or_else(|| text!("`{spelling}` is not a unit", "`{spelling}` — не единица измерения"))
}

fn printed_value(text: &str, unit: &Unit) -> Value {
    match text {
        "true" | "false" => Value::Flag(text == "true"),
        "-" | "?" => Value::FAILED,
        _ => units::number(text).map_or_else(|| Value::Word(text.into()), |number| Value::number(unit.in_si(number))),
    }
}

/// What a heading such as `10`, `25..200` or `> 300 <= 600` asks of a key: comparisons, each with its edge.
fn edges<'h>(heading: &'h str, unit: &Unit) -> Vec<(&'static str, Value)> {
    let edge = |text: &str| printed_value(text.trim(), unit);
    let side = |text: &'h str, [open, closed]: [&'static str; 2]| match text.strip_prefix('=') {
        Some(number) => (closed, edge(number)),
        None => (open, edge(text)),
    };
    if let Some((low, high)) = heading.split_once("..") {
        return vec![(">=", edge(low)), ("<=", edge(high))];
    }
    let (low, high) = heading.split_once('<').map_or((heading, None), |(low, high)| (low, Some(high)));
    let low = low.strip_prefix('>').map(|low| side(low, [">", ">="]));
    let edges: Vec<_> = low.into_iter().chain(high.map(|high| side(high, ["<", "<="]))).collect();
    if edges.is_empty() { vec![("==", edge(heading))] } else { edges }
}

/// Whether a value falls under a heading, or else past the end of the table that it is `held` at.
fn falls_under(value: &Value, heading: &str, unit: &Unit, held: Option<End>) -> Checked<bool> {
    for alternative in heading.split(" or ") {
        let mut missed = None;
        for (comparison, edge) in edges(alternative.trim(), unit) {
            if !holds(comparison, value, &edge)? {
                let is_below =
                    comparison.starts_with('>') || (comparison == "==" && number(value).ok() < number(&edge).ok());
                missed = Some(if is_below { End::Below } else { End::Above });
            }
        }
        if missed == held && (held.is_none() || number(value).is_ok()) {
            return Ok(true);
        }
    }
    Ok(false)
}

fn not_under(key: &Key, value: &Value, heading: &str) -> Text {
    let (name, value) = (&key.name, value.brief());
    text!(
        "{name} = {value} does not fall under the heading `{heading}`",
        "{name} = {value} не подходит под заголовок `{heading}`"
    )
}

/// The weight of the cell at one corner. Its bits say, for each interpolated key, whether it is at the higher heading.
fn weight(keys: &[Key], cell: &Cell, mut corner: usize) -> Checked<Value> {
    let (one, mut weight) = (Value::number(1.0), Value::number(1.0));
    for (key, heading) in keys.iter().zip(&cell.headings) {
        let (mut under, mut held) = (key.value.clone(), key.held);
        if let Some(nodes) = key.between {
            let [low, high] = nodes.map(Value::number);
            if held.is_some() || !(nodes[0] < number(&key.value)? && number(&key.value)? < nodes[1]) {
                return Err(not_under(key, &key.value, &format!("{}..{}", nodes[0], nodes[1])));
            }
            let share = Value::number((number(&key.value)? - nodes[0]) / (nodes[1] - nodes[0]));
            let own = if corner & 1 == 1 { share } else { apply("+", &[one.clone(), apply("-", &[share])?])? };
            (weight, under, held) = (apply("*", &[weight, own])?, if corner & 1 == 1 { high } else { low }, None);
            corner >>= 1;
        }
        if !falls_under(&under, heading, &unit(&key.unit)?, held)? {
            return Err(not_under(key, &under, heading));
        }
    }
    Ok(weight)
}

impl Working<'_, '_, '_> {
    pub fn look_up(&mut self, name: &str, keys: &[Value]) -> Checked<Value> {
        if let Some(unknown) = unknown_among(keys) {
            return Ok(unknown);
        }
        let Use::Table(lookup) = self.next_use()? else { return Err(out_of_step()) };
        if lookup.name != name || lookup.keys.len() != keys.len() {
            return Err(out_of_step());
        }
        self.reading(lookup, keys)
            .map_err(|fault| text!("table {name}: {fault}", "таблица {name}: {fault}", fault = fault))
    }

    fn reading(&mut self, lookup: &Lookup, keys: &[Value]) -> Checked<Value> {
        for (key, found) in lookup.keys.iter().zip(keys) {
            self.auditor.confirm(|| Text::same(&key.name), &key.value, found)?;
        }
        let interpolated = lookup.keys.iter().filter(|key| key.between.is_some()).count();
        if interpolated > MAX_INTERPOLATED {
            return Err(text!("too many keys are interpolated", "слишком много ключей с интерполяцией"));
        }
        let corners = 1 << interpolated;
        let found = if lookup.cells.len() < corners && !lookup.result.is_known() {
            self.trust(Trust::OffTable);
            Value::FAILED
        } else if lookup.cells.len() == corners {
            let mut shares = lookup.cells.iter().enumerate().map(|(corner, cell)| self.share(lookup, cell, corner));
            let first = shares.next().unwrap_or(Ok(Value::FAILED))?;
            shares.try_fold(first, |sum, share| apply("+", &[sum, share?]))?
        } else {
            let what = text!("the number of cells", "число ячеек");
            return Err(differs(&what, &lookup.cells.len().to_string(), &corners.to_string()));
        };
        self.auditor.confirm(|| text!("the value read", "найденное значение"), &lookup.result, &found)
    }

    /// What one cell adds to the value.
    fn share(&mut self, lookup: &Lookup, cell: &Cell, corner: usize) -> Checked<Value> {
        let (place, auditor) = (corner + 1, &mut *self.auditor);
        if cell.headings.len() != lookup.keys.len() {
            return Err(text!(
                "cell {place} needs one heading for each key",
                "у ячейки {place} должен быть заголовок для каждого ключа"
            ));
        }
        auditor.has_note(cell.note)?;
        let printed = printed_value(cell.printed.trim_end_matches('*'), &unit(&lookup.unit)?);
        let value = auditor.confirm(|| text!("cell {place}", "ячейка {place}"), &cell.value, &printed)?;
        let what = || text!("the weight of cell {place}", "вес ячейки {place}");
        // A weight near 0 is what is left of 1, and is rounded as 1 is.
        let found = Value::Number(number(&weight(&lookup.keys, cell, corner)?)?, 1.0);
        let weight = auditor.confirm(what, &Value::number(cell.weight), &found).map(|_| Value::number(cell.weight))?;
        if lookup.cells.len() == 1 { Ok(value) } else { apply("*", &[weight, value]) }
    }
}
