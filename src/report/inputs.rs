//! A member's inputs: those given, the defaults assumed, and the values given in place of rules.

use super::facts::is_input;
use super::fit::{chain, running};
use super::model::{Anchor, Block, Inline, Line, Table, Tone, joined, plain, quiet};
use super::outline::{field_name, is_worked_default};
use super::scribe::{Scribe, uncapitalised};
use super::tables::side_by_side;
use crate::derivation::notation::Math;
use crate::derivation::{Step, StepId, StepRole, Value};
use crate::graph::{InputId, ListId, Model, Op};
use crate::member::Member;
use crate::source::Node;
use std::collections::BTreeMap;

fn input_of(step: &Step) -> Option<InputId> {
    match step.role {
        StepRole::Given(input) | StepRole::Assumed(input) | StepRole::Overridden(input) => Some(input),
        _ => None,
    }
}

/// A value as the member file has it.
fn typed(node: &Node) -> String {
    match node {
        Node::Scalar(scalar) => scalar.text.to_string(),
        Node::List(items, _) => format!("[{}]", items.iter().map(typed).collect::<Vec<_>>().join("; ")),
        _ => {
            let entries = node.entries().unwrap_or_default().iter();
            entries.map(|(key, value)| format!("{}: {}", key.text, typed(value))).collect::<Vec<_>>().join(", ")
        }
    }
}

pub(super) struct Inputs<'a> {
    scribe: &'a Scribe<'a>,
    model: &'a Model,
    /// In the order that the kind declares them.
    steps: Vec<(InputId, StepId, &'a Step)>,
}

impl<'a> Inputs<'a> {
    pub fn new(scribe: &'a Scribe<'a>, model: &'a Model) -> Inputs<'a> {
        let all = scribe.derivation.steps.iter().enumerate().filter(|(_, step)| is_input(step));
        let mut steps: Vec<_> = all.filter_map(|(id, step)| Some((input_of(step)?, id, step))).collect();
        steps.sort_by_key(|&(input, id, _)| (input, id));
        Inputs { scribe, model, steps }
    }

    fn pick(&self, en: &'static str, ru: &'static str) -> &'static str {
        self.scribe.lang.pick(en, ru)
    }

    fn target(&self, id: StepId) -> Line {
        Vec::from_iter((!is_worked_default(self.scribe.step(id))).then_some(Inline::Target(Anchor::Step(id))))
    }

    /// Title, symbol and value.
    fn row(&self, id: StepId, value: Line) -> Vec<Line> {
        let title = [self.target(id), vec![plain(self.scribe.title(self.scribe.step(id)))]].concat();
        let symbol = match self.scribe.step(id).value {
            // Formulas seldom name these; the name is that of the member file.
            Value::Word(..) | Value::Flag(_) => vec![quiet(field_name(self.scribe.step(id)))],
            _ => running(self.scribe.symbol(id)),
        };
        vec![title, symbol, value]
    }

    fn listing(&self, last: &[&str], rows: Vec<Vec<Line>>) -> Vec<Block> {
        let headings =
            [self.pick("Quantity", "Величина"), self.pick("Symbol", "Обозначение"), self.pick("Value", "Значение")];
        Vec::from_iter((!rows.is_empty()).then(|| Table::listing(&[&headings, last].concat(), rows)))
    }

    fn of_member(&self, wanted: impl Fn(&StepRole) -> bool) -> impl Iterator<Item = &(InputId, StepId, &'a Step)> {
        self.steps.iter().filter(move |(_, _, step)| step.item.is_none() && wanted(&step.role))
    }

    pub fn given(&self, member: &Member) -> Vec<Block> {
        let given = || self.of_member(|role| matches!(role, StepRole::Given(_)));
        let rows = given().map(|&(_, id, step)| match &step.value {
            Value::List(items) => {
                self.row(id, vec![plain(format!("{}: {}", self.pick("items", "элементов"), items.len()))])
            }
            value if value.is_known() => self.row(id, self.scribe.shown(value)),
            _ => self.row(id, vec![Inline::Toned(self.pick("not given", "не задано").into(), Tone::Open)]),
        });
        // What no step uses is still part of what the engineer stated.
        let unused = member.entries.iter().filter(|entry| !matches!(entry.value, Node::Null(_))).filter_map(|entry| {
            let input = self.model.input_named(None, &entry.key.text)?;
            let about = &self.model.inputs[input].about;
            let value = vec![
                plain(typed(&entry.value)),
                quiet(self.pick(" (not in the calculation)", " (в расчёт не входит)")),
            ];
            let symbol = running(Math::symbol(about.symbol.as_ref().unwrap_or(&about.name)));
            let row = vec![vec![plain(about.title_or_name().get(self.scribe.lang))], symbol, value];
            self.steps.iter().all(|&(used, ..)| used != input).then_some(row)
        });
        let mut blocks = self.listing(&[], rows.chain(unused).collect());
        blocks.extend((0..self.model.lists.len()).flat_map(|list| self.items(list)));
        blocks
    }

    fn is_one_default(&self, input: InputId) -> bool {
        let steps: Vec<&Step> = self.steps.iter().filter(|own| own.0 == input).map(|own| own.2).collect();
        steps.iter().all(|step| matches!(step.role, StepRole::Assumed(_)) && step.value == steps[0].value)
    }

    /// The items of a list input, a row for each.
    fn items(&self, list: ListId) -> Vec<Block> {
        let (scribe, mut fields) = (self.scribe, BTreeMap::<InputId, Vec<(usize, StepId)>>::new());
        for &(input, id, step) in &self.steps {
            if let Some((_, position)) = step.item.filter(|item| item.0 == list) {
                fields.entry(input).or_default().push((position, id));
            }
        }
        // A field that no item gives, and that is the same for all, is only among the defaults.
        fields.retain(|&input, _| !self.is_one_default(input));
        let Some(last) = fields.values().flatten().map(|field| field.0).max() else { return Vec::new() };
        let columns = fields.values().map(|steps| {
            let mut values = vec![None; last + 1];
            steps.iter().for_each(|&(position, id)| values[position] = Some(&scribe.step(id).value));
            let mut column = scribe.column(&scribe.step(steps[0].1).symbol, &values);
            for &(position, id) in steps {
                let mark = match scribe.step(id).role {
                    StepRole::Assumed(_) => Some(quiet("*")),
                    StepRole::Overridden(_) => Some(quiet("†")),
                    _ => None,
                };
                column[position + 1].extend(self.target(id).into_iter().chain(mark));
            }
            column
        });
        let key = fields.values().map(|steps| {
            let title = uncapitalised(&scribe.title(scribe.step(steps[0].1)));
            [running(scribe.symbol(steps[0].1)), vec![plain(format!(" — {title}"))]].concat()
        });
        let has =
            |wanted: fn(&StepRole) -> bool| fields.values().flatten().any(|field| wanted(&scribe.step(field.1).role));
        let marks = [
            has(|role| matches!(role, StepRole::Assumed(_))).then(|| self.pick("* assumed", "* принято по умолчанию")),
            has(|role| matches!(role, StepRole::Overridden(_)))
                .then(|| self.pick("† given in place of the rule", "† задано вместо расчёта")),
        ];
        let about = &self.model.inputs[self.model.lists[list].input].about;
        let title = Inline::Strong(format!("{} ({}). ", about.title_or_name().get(scribe.lang), about.name));
        let key = joined(key.chain(marks.into_iter().flatten().map(|mark| vec![plain(mark)])), "; ");
        [Block::Caption([vec![title], key].concat())].into_iter().chain(side_by_side(columns.collect())).collect()
    }

    fn default_row(&self, input: InputId, id: StepId, step: &Step) -> Vec<Line> {
        let scribe = self.scribe;
        let mut value = match &step.formula {
            Some(formula) if matches!(formula.op, Op::Slot(_)) && step.value.number().is_some() => {
                running(chain(scribe.sides(scribe.style, formula, Some(&step.value))))
            }
            _ if matches!(&step.value, Value::List(items) if items.is_empty()) => vec![plain(self.pick("none", "нет"))],
            _ => scribe.shown(&step.value),
        };
        if let Some(link) = scribe.link(id) {
            value.extend([plain(self.pick(" (step ", " (шаг ")), link, plain(")")]);
        }
        if self.model.inputs[input].favourable {
            value.push(Inline::Toned(self.pick(" — not on the safe side", " — не в запас").into(), Tone::Open));
        }
        let source =
            [Vec::from_iter(scribe.cited(&step.source).map(quiet)), scribe.notes.marks([&step.source], scribe.lang)];
        [self.row(id, value), vec![source.concat()]].concat()
    }

    /// A default of a list's field has one row, whichever items take it.
    pub fn assumed(&self) -> Vec<Block> {
        let assumed: Vec<_> =
            self.steps.iter().filter(|(.., step)| matches!(step.role, StepRole::Assumed(_))).collect();
        let rows = assumed.chunk_by(|a, b| a.0 == b.0).map(|same| {
            let &(input, id, step) = same[0];
            let mut row = self.default_row(input, id, step);
            if step.item.is_some() {
                let list = step.name.split_once('[').map_or(field_name(step), |(list, _)| list);
                row[0] = vec![plain(format!("{} ({list})", self.scribe.title(step)))];
                if self.is_one_default(input) {
                    row[0].extend(same.iter().flat_map(|own| self.target(own.1)));
                }
                if same.iter().any(|(.., other)| other.value != step.value) {
                    row[2].retain(|inline| matches!(inline, Inline::Toned(..)));
                    row[2].insert(0, plain(self.pick("marked * above", "отмечено * выше")));
                }
            }
            row
        });
        self.listing(&[self.pick("Source", "Источник")], rows.collect())
    }

    pub fn overridden(&self) -> Vec<Block> {
        let rows = self.of_member(|role| matches!(role, StepRole::Overridden(_))).map(|&(_, id, step)| {
            [
                self.row(id, self.scribe.shown(&step.value)),
                vec![Vec::from_iter(self.scribe.cited(&step.source).map(quiet))],
            ]
            .concat()
        });
        self.listing(&[self.pick("In place of", "Вместо")], rows.collect())
    }
}
