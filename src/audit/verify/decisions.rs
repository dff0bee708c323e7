//! Follows a step's conditions to what gives its value: its formula, the member's own value, or nothing.

use super::Checked;
use super::arithmetic::{decide, unknown_condition};
use super::evaluate::Working;
use super::opinion::differs;
use super::steps::{Auditor, Whole};
use crate::audit::record::{Decision, Question, Role, Step};
use crate::audit::value::Value;
use crate::source::{Text, text};

/// Where a decision leads.
enum Way {
    /// To the case at this place, or past all of them.
    On(Option<usize>),
    /// To a value that is not known.
    Stop(Value),
}

impl<'r> Auditor<'_, 'r> {
    pub fn work_out(&mut self, step: &'r Step, whole: &mut Whole) -> Checked<Value> {
        let mut is_given = None;
        for (index, decision) in step.decisions.iter().enumerate() {
            let taken = match self.decision(step, decision, whole)? {
                Way::On(taken) => taken,
                Way::Stop(value) if index + 1 == step.decisions.len() && step.expression.is_none() => return Ok(value),
                Way::Stop(value) => {
                    let value = value.brief();
                    return Err(text!(
                        "its conditions leave it {value}, yet it goes on",
                        "по условиям значение — {value}, однако расчёт продолжен"
                    ));
                }
            };
            if decision.on == Question::Given {
                is_given = Some(taken.is_some());
            }
        }
        let takes_input = matches!(step.role, Role::Input | Role::Unread | Role::Override);
        let could_be_given = matches!(step.role, Role::Default | Role::Rule | Role::Override);
        if could_be_given && takes_input != is_given.unwrap_or_else(|| self.is_typed(&step.name)) {
            return Err(match takes_input {
                true => text!("the member does not give this value", "элемент не задаёт это значение"),
                false => {
                    text!("the member gives this value, yet it is not used", "значение задано, но не использовано")
                }
            });
        }
        match (&step.expression, takes_input) {
            (None, true) => self.input(step),
            (Some(expression), false) => Working::run(self, step, whole, expression, &step.operands, &step.uses),
            (None, false) => Err(text!("it has no expression", "нет выражения")),
            (Some(_), true) => Err(text!("an input has no expression", "у исходной величины не бывает выражения")),
        }
    }

    fn decision(&mut self, step: &'r Step, decision: &'r Decision, whole: &mut Whole) -> Checked<Way> {
        let results = decision.conditions.iter().map(|own| {
            let found = Working::run(self, step, whole, &own.expression, &own.operands, &own.uses)?;
            let expression = &own.expression;
            let what = || text!("the condition `{expression}`", "условие `{expression}`");
            decide(true, &[self.confirm(what, &own.result, &found)?])
        });
        let results = results.collect::<Checked<Vec<Value>>>()?;
        let way = match (decision.on, &results[..]) {
            (Question::When, [Value::Flag(false)]) => Way::Stop(Value::NotApplicable(whole.number)),
            (Question::When | Question::Given, [_]) | (Question::First, [_, ..]) => first(&results)?,
            (Question::Cases, [_, ..]) => only(decision, &results),
            _ => return Err(surplus()),
        };
        let taken = if let Way::On(taken) = way { taken } else { None };
        if taken != decision.taken {
            let [recorded, found] = [decision.taken, taken].map(|own| own.map_or("—".into(), |at| at.to_string()));
            return Err(differs(&text!("the case taken", "выбранный случай"), &recorded, &found));
        }
        Ok(way)
    }
}

fn surplus() -> Text {
    text!("a decision has too many conditions, or none", "у выбора лишние условия, или их нет")
}

/// Cases in order are tested only until one is not false.
fn first(results: &[Value]) -> Checked<Way> {
    match results.iter().position(|result| *result != Value::Flag(false)) {
        None => Ok(Way::On(None)),
        Some(at) if at + 1 < results.len() => Err(surplus()),
        Some(at) if results[at].is_known() => Ok(Way::On(Some(at))),
        Some(at) => Ok(Way::Stop(results[at].clone())),
    }
}

/// Of cases without an order, at most one may hold and not be overridden by another that holds.
fn only(decision: &Decision, results: &[Value]) -> Way {
    let mut standing = results.to_vec();
    for (case, _) in decision.conditions.iter().zip(results).filter(|(_, result)| **result == Value::Flag(true)) {
        for &other in case.overrides.iter().filter(|&&other| other < results.len()) {
            standing[other] = Value::Flag(false);
        }
    }
    let mut holding = (0..standing.len()).filter(|&at| standing[at] == Value::Flag(true));
    match (unknown_condition(&standing), holding.next(), holding.next()) {
        (Some(unknown), ..) => Way::Stop(unknown),
        (None, _, Some(_)) => Way::Stop(Value::FAILED),
        (None, taken, None) => Way::On(taken),
    }
}
