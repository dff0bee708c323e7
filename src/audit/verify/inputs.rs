//! Reads the inputs as they were typed.

use super::opinion::{Trust, differs};
use super::steps::Auditor;
use super::{Checked, units};
use crate::audit::record::{Role, Step, Typed};
use crate::audit::value::{Cause, Value};
use crate::source::text;
use std::collections::HashSet;

/// The list and the position of `layers[1]`.
pub(super) fn item(name: &str) -> Option<(&str, usize)> {
    let (list, position) = name.strip_suffix(']')?.split_once('[')?;
    Some((list, position.parse().ok()?))
}

impl<'r> Auditor<'_, 'r> {
    /// The text of `b` or of `layers[1].h`.
    fn text(&self, name: &str) -> Option<&'r str> {
        let field = name.split_once('.').and_then(|(owner, field)| Some((item(owner)?, field)));
        match (self.member.inputs.get(field.map_or(name, |((list, _), _)| list))?, field) {
            (Typed::Text(text), None) => Some(text),
            (Typed::Items(items), Some(((_, position), field))) => Some(items.get(position)?.get(field)?),
            _ => None,
        }
    }

    pub fn is_typed(&self, name: &str) -> bool {
        self.member.inputs.contains_key(name) || self.text(name).is_some()
    }

    /// The value of a step that takes it from the member.
    pub fn input(&mut self, step: &Step) -> Checked<Value> {
        let name = &step.name;
        if let Some(Typed::Items(items)) = self.member.inputs.get(name) {
            self.budget.spend(items.len() * (1 + name.len() / 16))?;
            return Ok(Value::List((0..items.len()).map(|at| Value::Word(format!("{name}[{at}]").into())).collect()));
        }
        let Some(text) = self.text(name) else { return Ok(Value::Undetermined(Cause::MissingInput)) };
        self.budget.spend(text.len())?;
        let read = match &step.result {
            Value::Number(..) => number(text, step)?,
            Value::Flag(_) => flag(text).map(Value::Flag),
            Value::Word(_) if step.typed_as.as_deref() == Some(text) => None,
            _ => Some(Value::Word(text.into())),
        };
        let Some(read) = read else {
            self.trust(step.step, Trust::Input);
            return Ok(step.result.clone());
        };
        self.confirm(|| text!("the input `{text}`", "исходное значение `{text}`"), &step.result, &read)
    }

    /// Every input has a step, so none can be added unseen.
    pub fn inputs(&mut self) {
        let member = self.member;
        let steps = member.steps.iter().filter(|step| matches!(step.role, Role::Input | Role::Unread | Role::Override));
        let shown: HashSet<&str> = steps.map(|step| &*step.name).collect();
        for (name, typed) in member.inputs.iter() {
            let items = if let Typed::Items(items) = typed { &items[..] } else { &[] };
            let fields = items.iter().enumerate();
            let fields = fields.flat_map(|(at, item)| item.keys().map(move |field| format!("{name}[{at}].{field}")));
            if let Some(name) = [name.to_string()].into_iter().chain(fields).find(|name| !shown.contains(&**name)) {
                self.note(None, Err(text!("the input {name} has no step", "для исходной величины {name} нет шага")));
            }
        }
    }
}

fn flag(text: &str) -> Option<bool> {
    match &*text.trim().to_lowercase() {
        "true" | "yes" | "да" | "истина" | "1" => Some(true),
        "false" | "no" | "нет" | "ложь" | "0" => Some(false),
        _ => None,
    }
}

/// The step's `display` tells the dimension that the input has.
fn number(text: &str, step: &Step) -> Checked<Option<Value>> {
    // A grade may be typed `M100`.
    let text = text.strip_prefix(['M', 'М']).filter(|_| step.display.is_none()).unwrap_or(text);
    let display = step.display.as_deref().unwrap_or("1");
    let (Some((si, unit)), Some((_, wanted))) = (units::quantity(text), units::quantity(display)) else {
        return Ok(None);
    };
    match unit.towards(&wanted) {
        Some(factor) => Ok(Some(Value::number(si * factor))),
        None if si == 0.0 => Ok(Some(Value::number(0.0))),
        // `°`, `град` and `г` each stand for two units.
        None if text.contains(['°', 'г']) => Ok(None),
        None => Err(differs(
            &text!("the input", "исходное значение"),
            step.display.as_deref().unwrap_or(&step.result.brief()),
            text,
        )),
    }
}
