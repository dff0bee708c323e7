//! Turns a member's entries into the inputs of its kind.

use super::{Member, Message, typed};
use crate::eval::{Given, value};
use crate::graph::{Input, ListId, Model};
use crate::source::{Diagnostic, Error, Faults, Node, Scalar, SourceFile, Span, did_you_mean, text};

/// `known_elsewhere` says whether a key of the file's `defaults` serves a member of another kind.
pub(crate) fn bind(model: &Model, member: &Member, known_elsewhere: impl Fn(&str) -> bool) -> Result<Given, Error> {
    let mut binder = Binder { model, faults: Faults::default() };
    member.read.faults.iter().for_each(|fault| binder.faults.push(fault.clone()));
    let mut given = Given::nothing(model);
    for entry in &member.entries {
        if entry.shared && model.input_named(None, &entry.key.text).is_none() && known_elsewhere(&entry.key.text) {
            continue;
        }
        match binder.input(None, &entry.key).map(|input| (input, input.items())) {
            Some((input, Some(list))) => given.lists[list] = binder.items(input, list, &entry.value),
            Some((input, None)) => binder.set(input, &entry.value, &mut given.values),
            None => {}
        }
    }
    binder.faults.or(given)
}

/// Refuses a number outside the input's valid range.
pub(crate) fn in_range(input: &Input, si: f64) -> Result<f64, Diagnostic> {
    if !input.ty.is_numeric() || input.range().contains(si) {
        return Ok(si);
    }
    let (name, unit) = (&input.about.name, input.unit());
    let message = text!("{name} cannot be {value}", "{name} не может быть равно {value}", value = unit.show(si));
    Err(Diagnostic::new("out-of-range", message).help(text!(
        "it must be {range}",
        "значение должно быть {range}",
        range = input.range().describe(&unit)
    )))
}

fn read_node(model: &Model, input: &Input, node: &Node) -> Result<f64, Diagnostic> {
    let read = node.scalar().and_then(|scalar| {
        let typed = typed::read(model, input, &scalar.text, scalar.span.cell().is_some());
        typed.map(|typed| typed.value).map_err(|fault| fault.at(&scalar.span))
    });
    read.map_err(|fault| fault.about(&input.about.name))
}

/// What must be said about how a member's values were read.
pub(super) fn reading_notes(model: &Model, member: &Member) -> Vec<Message> {
    let mut notes = member.read.warnings.clone();
    let mut note = |input: &Input, position: usize, node: &Node| {
        let typed = node.scalar().and_then(|scalar| typed::read(model, input, &scalar.text, false));
        notes.extend(typed.ok().and_then(|typed| typed.note(model, input, position)));
    };
    let named = |list, key: &Scalar| model.input_named(list, &key.text).map(|input| &model.inputs[input]);
    for (input, node) in member.entries.iter().filter_map(|entry| Some((named(None, &entry.key)?, &entry.value))) {
        let Some(list) = input.items() else {
            note(input, 0, node);
            continue;
        };
        for (position, item) in node.items().unwrap_or_default().iter().enumerate() {
            for (key, node) in item.entries().unwrap_or_default() {
                named(Some(list), key).into_iter().for_each(|field| note(field, position, node));
            }
        }
    }
    notes
}

/// Reads a value that comes from no file.
pub(crate) fn read_text(model: &Model, input: &Input, text: &str) -> Result<f64, Diagnostic> {
    let span = Span::new(&SourceFile::new(&*input.about.name, text.to_string()), 0..text.len());
    let node =
        if input.items().is_some() { Node::Null(span) } else { Node::Scalar(Scalar { text: text.into(), span }) };
    read_node(model, input, &node)
}

struct Binder<'a> {
    model: &'a Model,
    faults: Faults,
}

impl<'a> Binder<'a> {
    fn input(&mut self, list: Option<ListId>, Scalar { text: key, span }: &Scalar) -> Option<&'a Input> {
        let model = self.model;
        let found = model.input_named(list, key).map(|input| &model.inputs[input]);
        if found.is_none() {
            let known = model.level(list).inputs.iter().map(|&input| &*model.inputs[input].about.name);
            let help = match model.level(list).names.contains_key(key) {
                true => {
                    text!("the rules work it out, so remove it", "эта величина вычисляется по правилам; удалите её")
                }
                false => did_you_mean(
                    key,
                    known.chain(["kind", "id", "note", "edition"].into_iter().filter(|_| list.is_none())),
                ),
            };
            let owner = list.map_or(&model.name, |list| &model.inputs[model.lists[list].input].about.name);
            let message = text!("{owner} has no input `{key}`", "у {owner} нет исходной величины `{key}`");
            self.faults.push(Diagnostic::new("unknown-key", message).at(span).help(help).about(key));
        }
        found
    }

    /// An empty value is an input not given.
    fn set(&mut self, input: &Input, node: &Node, values: &mut [f64]) {
        if matches!(node, Node::Null(_)) {
            return;
        }
        if let Some(value) = self.faults.take(read_node(self.model, input, node)) {
            values[input.index] = value;
        }
    }

    fn items(&mut self, input: &Input, list: ListId, node: &Node) -> Option<Vec<Vec<f64>>> {
        let nodes = self.faults.take(node.items()).filter(|_| !matches!(node, Node::Null(_)))?;
        let count = self.model.lists[list].count;
        if !count.contains(nodes.len() as f64) {
            let (name, found) = (&input.about.name, nodes.len());
            let message = text!("{name} cannot have {found} items", "в {name} не может быть элементов: {found}");
            let help = text!(
                "their number must be {count}",
                "их число должно быть {count}",
                count = count.describe(&Default::default())
            );
            self.faults.push(Diagnostic::new("out-of-range", message).at(node.span()).help(help).about(name));
        }
        let items = nodes.iter().map(|item| {
            let mut fields = vec![value::PENDING; self.model.lists[list].level.inputs.len()];
            for (key, node) in self.faults.take(item.entries()).unwrap_or_default() {
                if let Some(field) = self.input(Some(list), key) {
                    self.set(field, node, &mut fields);
                }
            }
            fields
        });
        Some(items.collect())
    }
}
