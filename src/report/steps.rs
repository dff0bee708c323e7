//! One numbered step: words, formula, substitution, result and clause.

use super::facts::{is_input, is_literal};
use super::fit::{self, chain, equation, running};
use super::model::{Anchor, Block, Inline, Line, STEP_WIDTH, Table, Tone, joined, plain, quiet, words};
use super::outline::{Entry, written_out};
use super::scribe::{Scribe, uncapitalised};
use crate::derivation::notation::Math;
use crate::derivation::{Detail, Step, StepId, StepRole, Term, Value};
use crate::eval::CheckVerdict;
use crate::graph::Op;
use crate::units::number::show_utilization;
use indexmap::IndexSet;

/// A list or a record that takes more letters than this is not repeated as an argument.
const MAX_ARGUMENT: usize = 40;

pub(super) fn tone(verdict: CheckVerdict) -> Tone {
    match verdict {
        CheckVerdict::Pass => Tone::Good,
        CheckVerdict::Fail => Tone::Bad,
        CheckVerdict::Undetermined => Tone::Open,
        CheckVerdict::NotApplicable => Tone::Quiet,
    }
}

/// Whether a formula adds nothing to the word or the yes/no that it gives: it is that word, a name or a look-up.
fn is_plain_word(formula: &Term) -> bool {
    is_literal(formula) || matches!(formula.op, Op::Slot(_) | Op::Lookup(_))
}

impl Scribe<'_> {
    pub fn entry(&self, entry: &Entry) -> Block {
        let (id, first) = (entry.steps[0], self.step(entry.steps[0]));
        let all: Vec<StepId> = entry.parts.iter().chain(&entry.steps).chain(&entry.call).copied().collect();
        let mut body = Vec::new();
        let is_of_items =
            first.item.is_some() && first.role != StepRole::Part && !is_input(first) || entry.steps.len() > 1;
        if is_of_items && !self.is_same_for_all(entry) {
            body.extend(self.items(entry));
        } else {
            body.extend(self.arguments(entry));
            entry.parts.iter().for_each(|&part| body.extend(self.statement(part, part)));
            body.extend(self.statement(id, entry.call.unwrap_or(id)));
        }
        let reasons: IndexSet<&str> =
            all.iter().flat_map(|&own| &self.step(own).reasons).map(|reason| reason.text.get(self.lang)).collect();
        body.extend(reasons.into_iter().map(|reason| Block::Paragraph(vec![Inline::Toned(reason.into(), Tone::Open)])));
        let mut heading = self.heading(entry);
        // A constant or a word that needs no reason shares the line of its title.
        if let ([Block::Paragraph(_)], true) = (&body[..], all.iter().all(|&own| self.reasons(own).is_empty()))
            && let Some(Block::Paragraph(line)) = body.pop()
        {
            heading.extend([plain(": ")].into_iter().chain(line));
        }
        Block::Step { heading, citation: self.citation(entry), body }
    }

    /// Whether every item has one and the same constant, for the same reasons.
    fn is_same_for_all(&self, entry: &Entry) -> bool {
        let (first, reasons) = (self.step(entry.steps[0]), self.reasons(entry.steps[0]));
        entry.steps.iter().all(|&id| {
            let step = self.step(id);
            let is_constant = step.formula.as_ref().is_some_and(|formula| is_literal(formula.taken()));
            is_constant
                && step.value == first.value
                && entry.parts.is_empty()
                && words(&self.reasons(id)) == words(&reasons)
        })
    }

    fn heading(&self, entry: &Entry) -> Line {
        let (id, step) = (entry.steps[0], self.step(entry.steps[0]));
        let pick = |en, ru| self.lang.pick(en, ru);
        let number = self.outline.places.get(&id).filter(|place| place.0 > 0).map(|place| format!("{}. ", place.0));
        let mut line = vec![Inline::Target(Anchor::Step(id)), Inline::Strong(number.unwrap_or_default())];
        line.push(match step.role {
            StepRole::Check(..) => {
                Inline::Strong(format!("{}: {}", pick("Check", "Проверка"), uncapitalised(&self.title(step))))
            }
            _ => Inline::Strong(self.title(step)),
        });
        let cases = entry.steps.iter().chain(&entry.call).filter_map(|&own| self.step(own).case.as_ref());
        let cases: IndexSet<String> = cases.map(|case| uncapitalised(case.get(self.lang))).collect();
        line.extend(cases.into_iter().map(|case| plain(format!(" — {case}"))));
        line.extend(match step.role {
            StepRole::Assumed(_) => Some(quiet(pick(" (not given, so assumed)", " (не задано, принято по умолчанию)"))),
            StepRole::Overridden(_) => Some(quiet(pick(" (given in place of the rule)", " (задано вместо расчёта)"))),
            _ if entry.steps.len() > 1 => Some(quiet(pick(" (for each item)", " (для каждого элемента списка)"))),
            _ if step.nested => Some(quiet(pick(" (one of its uses)", " (одно из применений)"))),
            _ => None,
        });
        line
    }

    fn citation(&self, entry: &Entry) -> Line {
        let steps = entry.steps.iter().chain(&entry.call).map(|&own| self.step(own));
        let steps: Vec<&Step> =
            steps.filter(|step| !is_input(step) || matches!(step.role, StepRole::Assumed(_))).collect();
        let sources: Vec<_> = steps.iter().map(|step| &step.source).collect();
        let mut line = Vec::from_iter(self.cited_together(&sources).map(plain));
        line.extend(self.notes.marks(sources, self.lang));
        line
    }

    /// What a function's parameters stand for in this call.
    fn arguments(&self, entry: &Entry) -> Option<Block> {
        let StepRole::Call(arguments) = &self.step(entry.call.unwrap_or(entry.steps[0])).role else { return None };
        let passed = entry.call.and_then(|_| self.step(entry.steps[0]).formula.as_ref()).map(|call| &call.taken().args);
        let each = arguments.iter().enumerate().map(|(at, (name, value))| {
            let value = Some(value).filter(|value| value.show(self.lang).chars().count() <= MAX_ARGUMENT);
            let sides = match passed {
                Some(passed) if value.is_some() => self.sides(self.style, &passed[at], value),
                Some(passed) => vec![self.formula(&passed[at])],
                None => Vec::from_iter(value.map(|value| self.value(self.style, value))),
            };
            let stated = chain([Math::symbol(name)].into_iter().chain(sides).collect());
            if matches!(&stated, Math::Row(parts) if parts.len() > 1) { running(stated) } else { Vec::new() }
        });
        let line = joined(each, "; ");
        let lead = plain(self.lang.pick("With ", "При "));
        (!line.is_empty()).then(|| Block::Paragraph([lead].into_iter().chain(line).chain([plain(":")]).collect()))
    }

    /// The left side of a step's equation.
    pub fn subject(&self, id: StepId) -> Math {
        let StepRole::Call(arguments) = &self.step(id).role else { return self.symbol(id) };
        let parameters = arguments.iter().map(|(name, _)| Math::symbol(name));
        Math::Row(vec![self.symbol(id), Math::between(parameters, &Math::text(self.lang.pick(", ", "; "))).bracketed()])
    }

    /// The step `id`, worked by the formula of `by`: itself, or the call that is all of its formula.
    fn statement(&self, id: StepId, by: StepId) -> Vec<Block> {
        let (step, formulas) = (self.step(id), written_out(self.step(by)));
        let reasons = joined([self.reasons(id), if by == id { Vec::new() } else { self.reasons(by) }], "; ");
        let mut blocks = match (&step.role, &formulas[..], &step.value) {
            (StepRole::Check(..), ..) => formulas.iter().map(|demand| self.demand(demand)).collect(),
            (StepRole::Notice, ..) => Vec::new(),
            (StepRole::Rule, _, Value::Word(..) | Value::Flag(_))
                if formulas.iter().all(|formula| is_plain_word(formula)) && !self.outline.is_lone =>
            {
                vec![Block::Paragraph(self.shown(&step.value))]
            }
            (_, [formula], _) => self.worked(id, formula),
            _ => self.result(id, Vec::new()),
        };
        // What is short runs on from its reason.
        let slight = match blocks.first() {
            Some(Block::Equation(lines)) if lines.len() == 1 && fit::is_slight(&lines[0]) => {
                Some(running(lines[0].clone()))
            }
            Some(Block::Paragraph(line)) => Some(line.clone()),
            _ => None,
        };
        let replaced = usize::from(slight.is_some());
        let opening = joined([self.since(reasons), slight.unwrap_or_default()], " ");
        blocks.splice(..replaced, (!opening.is_empty()).then_some(Block::Paragraph(opening)));
        blocks.extend(self.excerpts(&formulas));
        if let StepRole::Check(_, verdict, utilization) = step.role {
            blocks.push(Block::Paragraph(self.finding(verdict, utilization)));
        }
        blocks
    }

    fn demand(&self, demand: &Term) -> Block {
        let [formula, numbers] = self.forms(self.style, demand);
        let found = self.relation(demand).unwrap_or(numbers);
        // A demand that is met reads the same as what was found, so only one that is not met is stated first.
        match demand.holds() {
            Some(true) => equation(found),
            _ => equation(Math::Row(vec![
                Math::text(self.lang.pick("required: ", "требуется: ")),
                formula,
                Math::text(self.lang.pick("; found: ", "; получено: ")),
                found,
            ])),
        }
    }

    fn finding(&self, verdict: CheckVerdict, utilization: Option<f64>) -> Line {
        let pick = |en, ru| self.lang.pick(en, ru);
        let words = match verdict {
            CheckVerdict::Pass => pick("The condition is met", "Условие выполняется"),
            CheckVerdict::Fail => pick("The condition is not met", "Условие не выполняется"),
            CheckVerdict::NotApplicable => pick("The check does not apply", "Проверка не требуется"),
            CheckVerdict::Undetermined => pick("The check cannot be decided", "Результат проверки не определён"),
        };
        let lead = pick("utilisation", "коэффициент использования");
        let share = utilization.map(|share| format!("; {lead} {}", show_utilization(share, self.lang)));
        vec![Inline::Toned(words.into(), tone(verdict)), plain(share.unwrap_or_default() + ".")]
    }

    /// `name = sides = value`, with a list of records as a table below.
    pub fn result(&self, id: StepId, mut sides: Vec<Math>) -> Vec<Block> {
        let value = &self.step(id).value;
        let table = match self.outline.repeats.get(&id).and_then(|&earlier| self.link(earlier)) {
            Some(link) => vec![Block::Paragraph(vec![
                plain(self.lang.pick("See the table of step ", "См. таблицу шага ")),
                link,
                plain("."),
            ])],
            None => self.records(value),
        };
        sides.insert(0, self.subject(id));
        sides.extend(table.is_empty().then(|| self.value(self.style, value)));
        [equation(chain(sides))].into_iter().chain(table).collect()
    }

    fn worked(&self, id: StepId, formula: &Term) -> Vec<Block> {
        if let Some(blocks) = self.solved(id, formula) {
            return blocks;
        }
        let (subject, value) = (self.subject(id), &self.step(id).value);
        let mut blocks = match (&formula.op, &formula.detail, value) {
            (Op::Record, Detail::Fields(names), Value::Record(fields)) => {
                let each = names.iter().zip(&formula.args).map(|(name, term)| {
                    let value = fields.iter().find(|(own, _)| own == name).map(|(_, value)| value);
                    fit::chain([Math::symbol(name)].into_iter().chain(self.sides(self.style, term, value)).collect())
                });
                let fields = Math::between(each, &Math::text(";   "));
                vec![equation(Math::Row(vec![subject, Math::text(":   "), fields]))]
            }
            (.., Value::List(_) | Value::Record(_)) => self.result(id, vec![self.formula(formula)]),
            _ => vec![equation(chain(
                [subject].into_iter().chain(self.sides(self.style, formula, Some(value))).collect(),
            ))],
        };
        formula.walk(&mut |term| blocks.extend(self.search_remark(term, true)));
        blocks
    }

    /// A rule of a list's items: its formula once if they share it, and a row for each.
    fn items(&self, entry: &Entry) -> Vec<Block> {
        let subject = self.symbol(entry.steps[0]);
        let mut worked: Vec<Vec<Math>> = entry.steps.iter().map(|&id| self.item_sides(id)).collect();
        worked.iter_mut().for_each(|sides| sides.dedup_by_key(|side| side.to_string()));
        let shared = Some(worked[0][0].clone())
            .filter(|first| worked.iter().all(|own| own.len() > 1 && own[0].to_string() == first.to_string()));
        worked.iter_mut().filter(|_| shared.is_some()).for_each(|sides| drop(sides.remove(0)));
        let rows = entry.steps.iter().zip(worked).map(|(&id, sides)| {
            let parts = entry.parts.iter().filter(|&&part| self.step(part).item == self.step(id).item).map(|&part| {
                let stated = running(chain([self.symbol(part)].into_iter().chain(self.item_sides(part)).collect()));
                joined([self.reasons(part), stated], ": ")
            });
            let item = self.step(id).name.split_once('.').map_or("", |(item, _)| item);
            vec![
                vec![plain(item)],
                joined(parts.chain([self.reasons(id)]), "; "),
                match &self.step(id).value {
                    word @ (Value::Word(..) | Value::Flag(_)) if sides.len() == 1 => self.shown(word),
                    _ => running(chain(sides)),
                },
            ]
        });
        let mut rows: Vec<Vec<Line>> = rows.collect();
        let pick = |en, ru| vec![plain(self.lang.pick(en, ru))];
        rows.insert(0, vec![pick("Item", "Элемент"), pick("Since", "Так как"), running(subject.clone())]);
        if rows[1..].iter().all(|row| row[1].is_empty()) {
            rows.iter_mut().for_each(|row| drop(row.remove(1)));
        }
        let steps = entry.parts.iter().chain(&entry.steps).map(|&id| self.step(id));
        let mut blocks = Vec::from_iter(shared.map(|formula| equation(chain(vec![subject, formula]))));
        blocks.push(Block::Table(Table::new(rows, 1, STEP_WIDTH)));
        for step in entry.steps.iter().map(|&id| self.step(id)).filter(|step| step.value.rows().is_some()) {
            blocks.extend([Block::Caption(vec![plain(&step.name)])].into_iter().chain(self.records(&step.value)));
        }
        blocks.extend(self.excerpts(&steps.flat_map(written_out).collect::<Vec<_>>()));
        blocks
    }

    fn item_sides(&self, id: StepId) -> Vec<Math> {
        let step = self.step(id);
        let value = Some(&step.value).filter(|value| value.rows().is_none());
        let sides = written_out(step).first().map(|formula| self.sides(self.style, formula, value));
        sides.unwrap_or_else(|| vec![self.value(self.style, &step.value)])
    }
}
