//! The inputs that a search for a witness may move, the values worth trying, and a member written out.

use super::logic::choices;
use crate::eval::{Given, value};
use crate::graph::{Input, InputId, Model, Node, Op, Owner, Presence, Role, Type};
use crate::maintain::survey::Bench;
use crate::maintain::uses::{closure, constant, named_in};
use crate::member::read_text;
use crate::pack::Sort;
use crate::source::Node as Written;

const MOST_LEVERS: usize = 16;
const MOST_VALUES: usize = 24;

/// An input of the member, or a field of the first item of its list.
pub(super) struct Lever<'a> {
    pub id: InputId,
    pub input: &'a Input,
    /// In rising order.
    pub values: Vec<f64>,
}

impl Lever<'_> {
    pub fn get(&self, given: &Given) -> f64 {
        held(self.input, given).unwrap_or(value::PENDING)
    }

    /// A value that is not a number leaves the input out.
    pub fn set(&self, given: &mut Given, value: f64) {
        put(self.id, self.input, given, 0, value);
    }

    pub fn may_be_absent(&self) -> bool {
        !matches!(self.input.presence, Presence::Required)
    }

    /// The nearest value that a member file could give, if the input takes it.
    pub fn valid(&self, value: f64) -> Option<f64> {
        valid(self.input, value)
    }
}

fn valid(input: &Input, value: f64) -> Option<f64> {
    let value = if input.shape.sort == Some(Sort::Integer) { value.round() } else { value };
    input.range().contains(value).then_some(value)
}

fn held(input: &Input, given: &Given) -> Option<f64> {
    let values = input.list.map_or(Some(&given.values), |list| given.lists[list].as_ref()?.first())?;
    Some(values[input.index]).filter(|value| value.is_finite())
}

fn put(id: InputId, input: &Input, given: &mut Given, position: usize, new: f64) {
    match input.list {
        None => given.values[input.index] = if new.is_finite() { new } else { value::missing(id) },
        Some(list) => {
            if let Some(fields) = given.lists[list].as_mut().and_then(|items| items.get_mut(position)) {
                fields[input.index] = if new.is_finite() { new } else { value::PENDING };
            }
        }
    }
}

/// A likely value: the input's `example`, that of an example of the pack, or any that it takes.
fn usual(bench: &Bench, input: &Input) -> Option<f64> {
    let stated = match &input.example {
        Some(Written::Scalar(example)) => read_text(&bench.model, input, &example.text).ok(),
        _ => None,
    };
    let any = || match choices(&bench.model, &input.ty) {
        Some(all) => all.first().copied(),
        None => [input.unit().to_si(1.0)].into_iter().chain(edges(input)).find_map(|value| valid(input, value)),
    };
    stated.or_else(|| bench.trials.iter().find_map(|trial| held(input, &trial.given))).or_else(any)
}

/// Gives an input that a member lacks.
pub(super) fn supply(bench: &Bench, given: &mut Given, id: InputId, position: usize) {
    let input = &bench.model.inputs[id];
    match input.items() {
        None => put(id, input, given, position, usual(bench, input).unwrap_or(f64::NAN)),
        Some(list) => {
            let own = &bench.model.lists[list];
            let blank = || {
                vec![vec![value::PENDING; own.level.inputs.len()]; own.count.limits().0.ceil().clamp(1.0, 8.0) as usize]
            };
            let seen = bench.trials.iter().find_map(|trial| trial.given.lists[list].clone());
            given.lists[list] = Some(seen.unwrap_or_else(blank));
        }
    }
}

/// The ends of an input's range, and its middle.
fn edges(input: &Input) -> Vec<f64> {
    let ends: Vec<f64> = [input.range().low, input.range().high].into_iter().flatten().map(|edge| edge.at).collect();
    ends.iter().copied().chain(ends.windows(2).map(|pair| pair[0].midpoint(pair[1]))).collect()
}

/// The constants that a tree compares this input with.
fn thresholds(model: &Model, tree: &Node, input: &Input, found: &mut Vec<f64>) {
    tree.walk(&mut |node| {
        let tests_it = node.args.iter().any(|arg| matches!(arg.op, Op::Slot(slot) if slot == input.value));
        if tests_it && matches!(node.op, Op::Compare(_) | Op::OneOf) {
            found.extend(node.args.iter().filter_map(|arg| constant(model, arg)));
        }
    });
}

fn numbers(bench: &Bench, input: &Input, trees: &[&Node]) -> Vec<f64> {
    let mut limits = Vec::new();
    trees.iter().for_each(|tree| thresholds(&bench.model, tree, input, &mut limits));
    let step = if input.shape.sort == Some(Sort::Integer) { 1.0 } else { 0.0 };
    let around = limits.iter().flat_map(|&limit| [limit, 0.99 * limit - step, 1.01 * limit + step]);
    let usual = usual(bench, input).filter(|&usual| usual != 0.0).unwrap_or(input.unit().to_si(1.0));
    let scaled = [1.0, 0.0, -1.0, 0.5, 2.0, 0.2, 5.0, 0.02, 50.0].map(|factor| factor * usual);
    let seen = bench.trials.iter().filter_map(|trial| held(input, &trial.given));
    let mut values = Vec::new();
    for value in around.chain(scaled).chain(edges(input)).chain(seen).filter_map(|value| valid(input, value + 0.0)) {
        if !values.contains(&value) && values.len() < MOST_VALUES.max(3 * limits.len()) {
            values.push(value);
        }
    }
    values.sort_by(f64::total_cmp);
    values
}

/// The inputs that conditions depend on, the nearest to the last condition first.
pub(super) fn levers<'a>(bench: &'a Bench, conditions: &[&'a Node]) -> Vec<Lever<'a>> {
    let model = &*bench.model;
    let used = closure(model, conditions.iter().rev().flat_map(|condition| named_in(model, condition)));
    let trees: Vec<&Node> = conditions.iter().copied().chain(used.iter().filter_map(|&own| model.body(own))).collect();
    let inputs = used.iter().filter_map(|&owner| match owner {
        Owner::Slot(slot) => match model.slots[slot].role {
            Role::Given(id) | Role::Defaulted(id) if model.inputs[id].items().is_none() => Some(id),
            _ => None,
        },
        Owner::Function(_) => None,
    });
    let levers = inputs.collect::<indexmap::IndexSet<_>>().into_iter().take(MOST_LEVERS).map(|id| {
        let input = &model.inputs[id];
        Lever { id, input, values: choices(model, &input.ty).unwrap_or_else(|| numbers(bench, input, &trees)) }
    });
    levers.filter(|lever| !lever.values.is_empty()).collect()
}

/// A member as one line of YAML.
pub(super) fn written(model: &Model, given: &Given) -> String {
    fn entries(model: &Model, given: &Given, inputs: &[InputId], values: &[f64]) -> Vec<String> {
        let entries = inputs.iter().map(|&id| &model.inputs[id]).zip(values).filter_map(|(input, &value)| {
            let value = match (&input.ty, input.items()) {
                (_, Some(list)) => {
                    let fields = &model.lists[list].level.inputs;
                    let items = given.lists[list].as_ref()?.iter().map(|item| entries(model, given, fields, item));
                    format!("[{}]", items.map(|item| format!("{{{}}}", item.join(", "))).collect::<Vec<_>>().join(", "))
                }
                _ if value.is_nan() => return None,
                (Type::Flag, _) => (value == 1.0).to_string(),
                (Type::Word(_), _) => model.words[value as usize].to_string(),
                _ => format!("{} {}", rounded(input.unit().count(value), 13), input.unit().spelling),
            };
            Some(format!("{}: {}", input.about.name, value.trim_end()))
        });
        entries.collect()
    }
    let head = [format!("kind: {}", model.name), format!("edition: {}", model.book.edition)];
    format!("{{{}}}", [&head[..], &entries(model, given, &model.member.inputs, &given.values)].concat().join(", "))
}

pub(super) fn rounded(number: f64, figures: usize) -> f64 {
    format!("{number:.*e}", figures - 1).parse().unwrap_or(number)
}
