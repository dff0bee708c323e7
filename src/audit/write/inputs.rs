//! The inputs as typed, and a step for each of them.

use super::steps::Steps;
use crate::audit::record::{Role, Typed};
use crate::audit::value::{Named, Value as Written};
use crate::derivation::Value;
use crate::eval::{Given, State};
use crate::graph::{ListId, Model};
use crate::member::Member;
use crate::source::Node;

/// Leaves out empty values, and the file's defaults that serve only other kinds.
pub(super) fn typed(model: &Model, member: &Member) -> Named<Typed> {
    let fields = |item: &Node| {
        let entries = item.entries().unwrap_or_default().iter();
        entries.filter_map(|(key, value)| Some((key.text.clone(), value.scalar().ok()?.text.to_string()))).collect()
    };
    let own = member.entries.iter().filter(|entry| model.input_named(None, &entry.key.text).is_some());
    let own = own.filter_map(|entry| {
        let typed = match &entry.value {
            Node::Scalar(scalar) => Typed::Text(scalar.text.to_string()),
            Node::List(items, _) => Typed::Items(items.iter().map(fields).collect()),
            _ => return None,
        };
        Some((entry.key.text.clone(), typed))
    });
    own.collect()
}

/// Gives each typed input a step, even one that no formula reads, so that no input can be altered unseen.
pub(super) fn complete(steps: &mut Steps, state: &State, given: &Given, inputs: &Named<Typed>) {
    let model = state.model;
    let shown = steps.all.iter().enumerate().filter(|(_, step)| matches!(step.role, Role::Input | Role::Override));
    let shown: Named<usize> = shown.map(|(id, step)| (step.name.clone(), id)).collect();
    let mut complete = |list: Option<ListId>, position: usize, key: &str, text: Option<&String>| {
        let Some(input) = model.input_named(list, key).map(|input| &model.inputs[input]) else { return };
        let name = model.path(list, position, key);
        let id = shown.get(&*name).copied().unwrap_or_else(|| {
            let raw = match list.and_then(|list| given.lists[list].as_ref()) {
                Some(items) => items[position][input.index],
                None => given.values[input.index],
            };
            let value = match input.items() {
                Some(own) => Value::List((0..state.items(own).len()).map(|at| Value::Item(key.into(), at)).collect()),
                None => Value::read(state, raw, &input.ty, &input.shape),
            };
            steps.add_unread(&name, input.about.title.as_ref(), &value)
        });
        let step = &mut steps.all[id];
        if let Written::Word(word) = &step.result {
            step.typed_as = text.filter(|text| **word != ***text).cloned();
        }
    };
    for (key, typed) in inputs.iter() {
        match typed {
            Typed::Text(text) => complete(None, 0, key, Some(text)),
            Typed::Items(items) => {
                complete(None, 0, key, None);
                let list = model.input_named(None, key).and_then(|input| model.inputs[input].items());
                for (position, item) in items.iter().enumerate() {
                    item.iter().for_each(|(field, text)| complete(list, position, field, Some(text)));
                }
            }
        }
    }
}
