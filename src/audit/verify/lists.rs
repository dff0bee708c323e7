//! The functions of lists. An item that is not known spoils only what depends on it.

use super::arithmetic::{apply, decide, holds, number, unknown_among};
use super::opinion::{bad_call, wrong_sort};
use super::{Budget, Checked};
use crate::audit::value::Value;

/// The work that an item of a new list counts for, which bounds memory too.
const NEW_ITEM: usize = 8;

pub(super) const FUNCTIONS: [&str; 19] = [
    "range",
    "join",
    "at",
    "in_list",
    "count",
    "count_true",
    "any",
    "all",
    "first",
    "last",
    "reverse",
    "sum",
    "product",
    "min",
    "max",
    "index_of_min",
    "index_of_max",
    "sort",
    "running_sum",
];

pub(super) fn items(list: &Value) -> Checked<&[Value]> {
    if let Value::List(items) = list { Ok(items) } else { Err(wrong_sort(list)) }
}

/// A number that is whole within the tolerance.
pub(super) fn whole(value: &Value) -> Checked<Option<f64>> {
    let nearest = number(value)?.round();
    Ok(holds("==", value, &Value::number(nearest))?.then_some(nearest))
}

pub(super) fn reduce(operation: &str, first: &Value, rest: &[Value]) -> Checked<Value> {
    rest.iter().try_fold(first.clone(), |all, next| apply(operation, &[all, next.clone()]))
}

pub(super) fn one_of(value: &Value, alternatives: &[Value]) -> Checked<Value> {
    if !value.is_known() {
        return Ok(value.clone());
    }
    for alternative in alternatives {
        if holds("==", value, alternative)? {
            return Ok(Value::Flag(true));
        }
    }
    Ok(unknown_among(alternatives).unwrap_or(Value::Flag(false)))
}

pub(super) fn function(name: &str, args: &[Value], budget: &mut Budget) -> Checked<Value> {
    if let Some(unknown) = unknown_among(args) {
        return Ok(unknown);
    }
    let each = match name {
        "at" | "count" | "first" | "last" => 0,
        "join" | "reverse" | "sort" | "running_sum" => NEW_ITEM,
        _ => 1,
    };
    budget.spend(
        each * args.iter().map(|arg| if let Value::List(items) = arg { items.len() } else { 0 }).sum::<usize>(),
    )?;
    match (name, args) {
        ("range", [end]) => range(&Value::number(0.0), end, budget),
        ("range", [start, end]) => range(start, end, budget),
        ("join", _) => Ok(Value::List(args.iter().map(items).collect::<Checked<Vec<_>>>()?.concat().into())),
        ("at", [Value::List(items), index]) => {
            let item = whole(index)?.filter(|&index| index >= 0.0).and_then(|index| items.get(index as usize));
            Ok(item.cloned().unwrap_or(Value::FAILED))
        }
        ("in_list", [value, Value::List(items)]) => one_of(value, items),
        (_, [Value::List(items)]) => of_list(name, items),
        _ => Err(bad_call(name)),
    }
}

fn range(start: &Value, end: &Value, budget: &mut Budget) -> Checked<Value> {
    let (Some(start), Some(end)) = (whole(start)?, whole(end)?) else { return Ok(Value::FAILED) };
    let count = (end - start) as usize;
    budget.spend(count.saturating_mul(NEW_ITEM))?;
    Ok(Value::List((0..count).map(|step| Value::number(start + step as f64)).collect()))
}

fn of_list(name: &str, items: &[Value]) -> Checked<Value> {
    Ok(match name {
        "count" => Value::number(items.len() as f64),
        "any" | "all" => decide(name == "any", items)?,
        "first" => items.first().cloned().unwrap_or(Value::FAILED),
        "last" => items.last().cloned().unwrap_or(Value::FAILED),
        "reverse" => Value::List(items.iter().rev().cloned().collect()),
        _ => unknown_among(items).map_or_else(|| of_known(name, items), Ok)?,
    })
}

fn of_known(name: &str, items: &[Value]) -> Checked<Value> {
    Ok(match (name, items) {
        ("count_true", _) => Value::number(items.iter().filter(|item| **item == Value::Flag(true)).count() as f64),
        ("sum", _) => reduce("+", &Value::number(0.0), items)?,
        ("product", _) => reduce("*", &Value::number(1.0), items)?,
        ("min" | "max" | "index_of_min" | "index_of_max", []) => Value::FAILED,
        ("min" | "max", [first, rest @ ..]) => reduce(name, first, rest)?,
        ("index_of_min" | "index_of_max", [first, rest @ ..]) => {
            let extreme = number(&reduce(name.trim_start_matches("index_of_"), first, rest)?)?;
            Value::number(items.iter().take_while(|item| number(item) != Ok(extreme)).count() as f64)
        }
        ("sort", _) => {
            let mut numbers = items.iter().map(number).collect::<Checked<Vec<_>>>()?;
            numbers.sort_by(f64::total_cmp);
            Value::List(numbers.into_iter().map(Value::number).collect())
        }
        ("running_sum", _) => {
            let mut sums = items.to_vec();
            for at in 1..sums.len() {
                sums[at] = apply("+", &sums[at - 1..=at])?;
            }
            unknown_among(&sums).unwrap_or_else(|| Value::List(sums.into()))
        }
        _ => return Err(bad_call(name)),
    })
}
