//! Puts the causes of undetermined values, and the notices of a pack, into words.

use super::{Source, Value};
use crate::eval::State;
use crate::eval::value::{Cause, Event, Failure, Unknown, unknown};
use crate::graph::{Lookup, Miss, Model, Node, Op, Owner, Raising, Search};
use crate::pack::{Raised, Shape};
use crate::source::{Text, text};

#[derive(Clone, Debug)]
pub(crate) struct Reason {
    pub code: &'static str,
    pub subject: String,
    pub text: Text,
    pub source: Option<Source>,
    /// The rule where it starts; nothing for a missing input.
    pub origin: Option<Owner>,
}

impl Reason {
    pub const MISSING: &str = "missing-input";
}

/// Why a value is not known.
pub(crate) fn reasons(state: &State, value: f64) -> Vec<Reason> {
    let model = state.model;
    if let Some(Unknown::NotApplicable(node)) = unknown(value) {
        let about = model.about(model.owner(node));
        let name = &about.name;
        let text = text!(
            "{name} is needed, but does not apply to this member",
            "нужна величина {name}, но к этому элементу она не применима"
        );
        return vec![Reason {
            code: "not-applicable",
            subject: name.to_string(),
            text,
            source: Some(Source::of(about)),
            origin: None,
        }];
    }
    let mut found: Vec<Reason> = Vec::new();
    for reason in state.causes(value).iter().filter_map(|cause| reason(state, cause)) {
        if !found.iter().any(|known| known.text == reason.text) {
            found.push(reason);
        }
    }
    found
}

fn reason(state: &State, cause: &Cause) -> Option<Reason> {
    let model = state.model;
    let (node, position, event) = match cause {
        Cause::At(node, position, event) => (model.node(*node)?, *position, event),
        &Cause::Missing(input, position) => {
            let input = &model.inputs[input];
            let (subject, title) = (model.path(input.list, position, &input.about.name), input.about.title_or_name());
            let text = text!("{subject} is missing: {title}", "не задано {subject}: {title}", title = title);
            return Some(Reason { code: Reason::MISSING, subject, text, source: None, origin: None });
        }
        Cause::Both(..) => return None,
    };
    let owner = model.owner(node.id);
    let about = model.about(owner);
    let mut reason = Reason {
        code: "numeric-failure",
        subject: about.name.to_string(),
        text: Text::default(),
        source: Some(Source::of(about)),
        origin: Some(owner),
    };
    match (event, &node.op) {
        (Event::Raised(values), Op::Raise(raising)) => raised(state, raising, values, &mut reason),
        (Event::OffTable(miss, keys), Op::Lookup(lookup)) => off_table(state, node, lookup, *miss, keys, &mut reason),
        (&Event::Conflict(first, second), Op::Choice(choice)) => {
            let [first, second] = [first, second].map(|case| {
                let case = &choice.cases[case];
                let place = Text::same(&case.span.place());
                super::cite(&model.book, &case.source).map_or(place.clone(), |cited| cited.followed_by(", ", &place))
            });
            let name = &about.name;
            reason.code = "conflict";
            reason.text = text!(
                "two cases of {name} hold, and neither overrides the other: ({first}) and ({second})",
                "для {name} выполняются два случая, и ни один не главнее: ({first}) и ({second})",
                first = first,
                second = second
            );
        }
        (Event::Failed(failure), _) => reason.text = Text::same(&about.name).followed_by(": ", &failed(*failure, node)),
        _ => return None,
    }
    if let Some(list) = list_of(model, owner) {
        reason.text =
            Text::same(model.path(Some(list), position, "").trim_end_matches('.')).followed_by(": ", &reason.text);
    }
    Some(reason)
}

fn list_of(model: &Model, owner: Owner) -> Option<usize> {
    match owner {
        Owner::Slot(slot) => model.slots[slot].list,
        Owner::Function(function) => model.functions[function].list,
    }
}

fn raised(state: &State, raising: &Raising, values: &[f64], reason: &mut Reason) {
    let raise = &raising.raise;
    reason.code = match raise.raised {
        Raised::OutOfScope => "out-of-scope",
        Raised::Gap => "gap",
        Raised::Warning => "warning",
        Raised::Manual => "manual",
    };
    if let Some(subject) = &raise.subject {
        reason.subject = subject.text.to_string();
    }
    reason.source = Some(Source { provenance: raising.source.clone(), span: raise.span.clone() });
    reason.text = Text::each(|lang| {
        raising.placeholders.iter().zip(values).fold(
            raise.text.get(lang).to_string(),
            |text, ((name, ty, unit), &value)| {
                let shape = Shape { unit: unit.clone(), ..Shape::default() };
                text.replace(&format!("{{{name}}}"), &Value::read(state, value, ty, &shape).show(lang))
            },
        )
    });
}

fn off_table(state: &State, node: &Node, lookup: &Lookup, miss: Miss, keys: &[f64], reason: &mut Reason) {
    let table = state.model.table(lookup);
    let scale = |axis: usize| &table.axes[axis].scales[lookup.keys[axis].0];
    let key = |axis: usize| {
        let shape = Shape { unit: Some(scale(axis).key.unit.clone()), ..Shape::default() };
        Text::same(&lookup.keys[axis].1)
            .followed_by(" = ", &Value::read(state, keys[axis], &node.args[axis].ty, &shape).text())
    };
    let title = table.definition.about.title_or_name();
    let all_keys = || (0..keys.len()).map(key).reduce(|all, next| all.followed_by("; ", &next)).unwrap_or_default();
    let is_lost = |place: usize| {
        table.columns[lookup.column].cells[place].is_some_and(|cell| table.printed(cell).text.starts_with('?'))
    };
    let (code, axis, text) = match miss {
        Miss::Key(axis) => {
            let text = text!(
                "{key} is outside the table “{title}”{covers}",
                "{key} — вне таблицы «{title}»{covers}",
                key = key(axis),
                title = title,
                covers = covered(scale(axis))
            );
            ("out-of-scope", axis, text)
        }
        Miss::Cell(place) if is_lost(place) => (
            "gap",
            table.dash,
            text!(
                "the cell of “{title}” at {keys} is lost",
                "ячейка таблицы «{title}» при {keys} утрачена",
                title = title,
                keys = all_keys()
            ),
        ),
        Miss::Cell(_) => {
            let text = text!(
                "the table “{title}” has no value at {keys}",
                "в таблице «{title}» нет значения при {keys}",
                title = title,
                keys = all_keys()
            );
            ("out-of-scope", table.dash, text)
        }
    };
    (reason.code, reason.subject, reason.text) = (code, lookup.keys[axis].1.to_string(), text);
    reason.source = Some(Source::of(&table.definition.about));
}

/// The keys that a table does have.
fn covered(scale: &crate::graph::Scale) -> Text {
    let (Some(first), Some(last), true) = (scale.bands.first(), scale.bands.last(), scale.ty.is_numeric()) else {
        return Text::default();
    };
    let unit = &scale.key.unit;
    let keys = match !scale.key.interpolate && scale.bands.iter().all(|band| band.low == band.high) {
        true => (0..scale.bands.len())
            .map(|at| unit.show(scale.node(at)))
            .reduce(|all, next| all.followed_by("; ", &next))
            .unwrap_or_default(),
        false => {
            let (low, high) =
                (first.low.filter(|_| !scale.key.hold_below), last.high.filter(|_| !scale.key.hold_above));
            crate::units::Band { low, high }.describe(unit)
        }
    };
    text!(" (it has: {keys})", " (в ней: {keys})", keys = keys)
}

fn failed(failure: Failure, node: &Node) -> Text {
    match (failure, &node.op) {
        (Failure::DivisionByZero, _) => text!("division by zero", "деление на ноль"),
        (Failure::NoNumber, _) => text!("the formula has no finite value", "формула не имеет конечного значения"),
        (Failure::NoSuchItem, _) => text!("the list has no such item", "в списке нет такого элемента"),
        (Failure::EmptyList, _) => text!("the list is empty", "список пуст"),
        (Failure::NegativeDemand, _) => text!("the demand is negative", "воздействие отрицательно"),
        (Failure::NoCase, _) => text!("none of its cases holds", "не выполняется ни один из случаев"),
        (Failure::TooMuchWork, _) => {
            text!("the calculation exceeds the limit on work", "расчёт превышает предел трудоёмкости")
        }
        (Failure::NothingFound, Op::Search(Search::Root, _)) => {
            text!("the equation has no root between its bounds", "уравнение не имеет корня в заданных границах")
        }
        (Failure::NothingFound, Op::Search(Search::Integral, _)) => {
            text!("the integral does not converge", "интеграл не сходится")
        }
        (Failure::NothingFound, Op::Iterate { rounds, .. }) => {
            text!("the iteration does not settle in {rounds} rounds", "итерации не сходятся за {rounds} шагов")
        }
        (Failure::NothingFound, Op::Solve(_)) => {
            text!("the system is singular, not square or not linear", "система вырождена, не квадратна или нелинейна")
        }
        (Failure::NothingFound, _) => {
            text!("the search finds no point in its range", "в диапазоне поиска нет подходящей точки")
        }
    }
}
