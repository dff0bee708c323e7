//! A run-time value read by its type.

use crate::eval::{State, value};
use crate::graph::{Model, Type};
use crate::pack::Shape;
use crate::source::{Lang, Text, text};
use crate::units::{Unit, number};
use std::sync::Arc;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Value {
    /// In SI, with its display unit.
    Number(f64, Unit),
    Flag(bool),
    /// With its label.
    Word(Arc<str>, Text),
    List(Arc<[Value]>),
    Record(Arc<[(Arc<str>, Value)]>),
    /// An item of a list input: the input's name and the position.
    Item(Arc<str>, usize),
    NotApplicable,
    Undetermined,
}

impl Value {
    /// `shape` gives the display units and the labels that the value's rule declares.
    pub fn read(state: &State, raw: f64, ty: &Type, shape: &Shape) -> Value {
        Value::read_in(state, raw, ty, shape, shape.unit.as_ref())
    }

    fn read_in(state: &State, raw: f64, ty: &Type, shape: &Shape, unit: Option<&Unit>) -> Value {
        let model = state.model;
        match ty {
            _ if raw.is_nan() => Value::scalar(model, raw, ty, shape),
            Type::List(item) => Value::List(
                state.values(raw).iter().map(|&raw| Value::read_in(state, raw, item, shape, unit)).collect(),
            ),
            Type::Record(fields) => {
                let fields = fields.iter().filter_map(|(name, _)| {
                    let (cell, ty) = ty.field(name)?;
                    let unit = shape.field_units.iter().find(|(own, _)| own == name).map(|(_, unit)| unit);
                    Some((name.clone(), Value::read_in(state, state.values(raw)[cell], ty, shape, unit)))
                });
                Value::Record(fields.collect())
            }
            Type::Item(list) => {
                Value::Item(model.inputs[model.lists[*list].input].about.name.clone(), state.position_of(raw))
            }
            Type::Flag | Type::Word(_) => Value::scalar(model, raw, ty, shape),
            Type::Number(_) | Type::Zero | Type::Never => Value::Number(raw + 0.0, model.unit(ty, unit)),
        }
    }

    /// A number, a word or a flag, which needs no run to be read.
    pub fn scalar(model: &Model, raw: f64, ty: &Type, shape: &Shape) -> Value {
        match ty {
            _ if value::is_not_applicable(raw) => Value::NotApplicable,
            _ if raw.is_nan() => Value::Undetermined,
            Type::Flag => Value::Flag(raw == 1.0),
            Type::Word(words) => {
                let word = &model.words[raw as usize];
                let label = shape.words.get(word).or(words.labels.get(word));
                Value::Word(word.clone(), label.cloned().unwrap_or_else(|| Text::same(word)))
            }
            _ => Value::Number(raw, model.unit(ty, shape.unit.as_ref())),
        }
    }

    pub fn is_known(&self) -> bool {
        !matches!(self, Value::NotApplicable | Value::Undetermined)
    }

    pub fn number(&self) -> Option<f64> {
        if let Value::Number(si, _) = self { Some(*si) } else { None }
    }

    pub fn flag(&self) -> Option<bool> {
        if let Value::Flag(flag) = self { Some(*flag) } else { None }
    }

    /// Gives `each` every known number, flag and word in the value, named `name[0].field`.
    pub fn flatten(self, name: String, each: &mut impl FnMut(String, Value)) {
        match self {
            Value::List(items) => {
                items.iter().enumerate().for_each(|(at, item)| item.clone().flatten(format!("{name}[{at}]"), each))
            }
            Value::Record(fields) => {
                fields.iter().for_each(|(field, value)| value.clone().flatten(format!("{name}.{field}"), each))
            }
            Value::Item(..) | Value::NotApplicable | Value::Undetermined => {}
            _ => each(name, self),
        }
    }

    pub fn show(&self, lang: Lang) -> String {
        let separated = |parts: Vec<String>| parts.join(lang.pick(", ", "; "));
        match self {
            Value::Number(si, unit) => unit.after(&number::show(unit.count(*si), lang), lang),
            Value::Flag(true) => lang.pick("yes", "да").into(),
            Value::Flag(false) => lang.pick("no", "нет").into(),
            Value::Word(_, label) => label.get(lang).into(),
            Value::List(items) => format!("[{}]", separated(items.iter().map(|item| item.show(lang)).collect())),
            Value::Record(fields) => {
                format!(
                    "({})",
                    separated(fields.iter().map(|(name, value)| format!("{name} = {}", value.show(lang))).collect())
                )
            }
            Value::Item(list, position) => format!("{list}[{position}]"),
            Value::NotApplicable => text!("not applicable", "не применяется").get(lang).into(),
            Value::Undetermined => text!("undetermined", "не определено").get(lang).into(),
        }
    }

    pub fn text(&self) -> Text {
        Text::each(|lang| self.show(lang))
    }
}
