//! The functions of a record's expressions, but for those of lists and those that decide what is worked out.

use super::arithmetic::{apply, decide, unknown_among};
use super::evaluate::Working;
use super::opinion::{bad_call, wrong_sort};
use super::{Checked, inputs, lists, units};
use crate::audit::value::{Cause, Named, Value};
use std::sync::Arc;

impl Working<'_, '_, '_> {
    pub fn function(&mut self, name: &str, args: &[Value]) -> Checked<Value> {
        use Value::{Flag, List, Record, Word};
        Ok(match (name, args) {
            ("list", _) => List(args.into()),
            ("record", _) => Record(Arc::new(with_fields(Named::default(), args)?)),
            ("change", [Record(old), changes @ ..]) => {
                self.spend(old.len())?;
                Record(Arc::new(with_fields((**old).clone(), changes)?))
            }
            ("field", [owner, Word(field)]) => self.field(owner, field)?,
            ("given", [Word(input)]) => Flag(self.auditor.is_typed(input)),
            ("given", [Word(item), Word(field)]) => Flag(self.auditor.is_typed(&format!("{item}.{field}"))),
            ("position", [item @ Word(text)]) => {
                Value::number(inputs::item(text).ok_or_else(|| wrong_sort(item))?.1 as f64)
            }
            ("change" | "given" | "position", [unknown, ..]) if !unknown.is_known() => unknown.clone(),
            ("missing", [Word(_)]) => Value::Undetermined(Cause::MissingInput),
            ("refused" | "no_case", []) => Value::FAILED,
            ("applies", [Value::NotApplicable(_)]) => Flag(false),
            ("applies", [_]) => unknown_among(args).unwrap_or(Flag(true)),
            ("!", [Flag(flag)]) => Flag(!flag),
            ("!", [unknown]) if !unknown.is_known() => unknown.clone(),
            ("every", _) => decide(false, args)?,
            ("chain", [_, _, _, ..]) if args.len() % 2 == 1 => chain(args)?,
            ("one_of", [value, alternatives @ ..]) => lists::one_of(value, alternatives)?,
            ("in_unit" | "from_unit", [value, unit @ Word(spelling)]) => {
                self.spend(spelling.len())?;
                let factor = Value::number(units::Unit::read(spelling).ok_or_else(|| wrong_sort(unit))?.in_si(1.0));
                apply(if name == "in_unit" { "/" } else { "*" }, &[value.clone(), factor])?
            }
            ("min" | "max", [first, rest @ ..]) if !rest.is_empty() => lists::reduce(name, first, rest)?,
            _ if lists::FUNCTIONS.contains(&name) => lists::function(name, args, self.auditor.budget)?,
            _ => apply(name, args)?,
        })
    }
}

/// `args` are names and values, turn about.
fn with_fields(mut fields: Named<Value>, args: &[Value]) -> Checked<Named<Value>> {
    for pair in args.chunks(2) {
        let [Value::Word(name), value] = pair else { return Err(bad_call("record")) };
        fields.insert(name.clone(), value.clone());
    }
    Ok(fields)
}

/// `a, "<", b, "<=", c`.
fn chain(args: &[Value]) -> Checked<Value> {
    let links = args.windows(3).step_by(2).map(|link| match link {
        [left, Value::Word(comparison), right] => apply(comparison, &[left.clone(), right.clone()]),
        _ => Err(bad_call("chain")),
    });
    decide(false, &links.collect::<Checked<Vec<_>>>()?)
}
