//! Writes each step: its source, the decisions that led to its formula, and its result.

use super::working::{Cut, Sources, Working, plain};
use crate::audit::record::{self, Condition, Decision, ITEM, Message, Question, Role};
use crate::audit::value::{Named, Value as Written};
use crate::derivation::{self, ConditionRole, Step, StepId, StepRole, Term, Value};
use crate::graph::{Model, Op, SlotId};
use crate::source::{Lang, Text};
use std::sync::Arc;

pub(super) struct Steps<'a> {
    model: &'a Model,
    lang: Lang,
    pub sources: Sources<'a>,
    pub all: Vec<record::Step>,
}

/// Six figures, in the form that a member file takes.
fn display(value: &Value) -> Option<String> {
    let Value::Number(si, unit) = value else { return None };
    let rounded: f64 = format!("{:.5e}", unit.count(*si)).parse().ok()?;
    (!unit.is_none()).then(|| format!("{} {}", super::expression::number(rounded), unit.spelling))
}

impl<'a> Steps<'a> {
    pub fn new(model: &'a Model, lang: Lang) -> Steps<'a> {
        Steps { model, lang, sources: Sources::new(&model.book, lang), all: Vec::new() }
    }

    fn blank(&self, role: Role, name: &str, title: Option<&Text>, value: &Value) -> record::Step {
        record::Step {
            step: self.all.len() + 1,
            role,
            name: name.into(),
            title: title.map(|title| title.get(self.lang).into()),
            case: None,
            cite: None,
            basis: None,
            note: None,
            checks: None,
            typed_as: None,
            arguments: Named::default(),
            parts: Vec::new(),
            decisions: Vec::new(),
            expression: None,
            operands: Named::default(),
            uses: Vec::new(),
            result: plain(value),
            display: display(value),
            reasons: Vec::new(),
        }
    }

    pub fn add_unread(&mut self, name: &str, title: Option<&Text>, value: &Value) -> StepId {
        self.all.push(self.blank(Role::Unread, name, title, value));
        self.all.len() - 1
    }

    pub fn add(&mut self, step: &Step) -> Result<(), Cut> {
        let role = match step.role {
            StepRole::Given(_) => Role::Input,
            StepRole::Assumed(_) => Role::Default,
            StepRole::Overridden(_) => Role::Override,
            StepRole::Rule => Role::Rule,
            StepRole::Part => Role::Part,
            StepRole::Call(_) => Role::Call,
            StepRole::Check(..) => Role::Check,
            StepRole::Notice => Role::Warning,
        };
        let title = step.heading().filter(|_| role != Role::Part);
        let mut written = self.blank(role, &step.name, title.as_ref(), &step.value);
        written.case = step.case.as_ref().map(|case| case.get(self.lang).into());
        if !matches!(role, Role::Input | Role::Override) {
            let (cite, basis, note) = self.sources.of(&step.source);
            (written.cite, written.basis, written.note) = (cite, Some(basis), note);
        }
        if let StepRole::Call(arguments) = &step.role {
            written.arguments = arguments.iter().map(|(name, value)| (name.clone(), plain(value))).collect();
        }
        written.parts = step.parts.iter().map(|part| part + 1).collect();
        written.decisions = self.decisions(&step.conditions)?;
        self.formula(step, &mut written)?;
        let reasons = step.reasons.iter().map(|reason| Message {
            level: None,
            code: reason.code.into(),
            subject: reason.subject.clone(),
            text: reason.text.get(self.lang).into(),
            cite: None,
        });
        written.reasons = reasons.collect();
        self.all.push(written);
        Ok(())
    }

    fn formula(&mut self, step: &Step, written: &mut record::Step) -> Result<(), Cut> {
        if let Some(formula) = &step.formula {
            let Condition { expression, operands, uses, .. } = self.worked(formula)?;
            (written.expression, written.operands, written.uses) = (Some(expression), operands, uses);
            return Ok(());
        }
        let is_foreign = matches!(step.role, StepRole::Check(index, ..) if self.model.checks[index].slot.is_none());
        written.expression = match &step.dead_end {
            None => is_foreign.then(|| "not_applicable".into()),
            // To the engine a notice that holds is an undetermined value; to a reader it is true.
            Some(_) if step.role == StepRole::Notice => {
                written.result = Written::Flag(true);
                Some("true".into())
            }
            Some(Op::Needs(input)) => Some(format!("missing(\"{}\")", self.model.inputs[*input].about.name)),
            Some(Op::NoCase) => Some("no_case()".into()),
            Some(_) => Some("refused()".into()),
        };
        Ok(())
    }

    fn worked(&mut self, term: &Term) -> Result<Condition, Cut> {
        let (condition, items) = Working::of(self.model, &mut self.sources, term)?;
        // A function of a list takes the item in hand as one more argument, which only its caller knows.
        for (call, item) in items {
            self.all[call].arguments.insert(ITEM.into(), item);
        }
        Ok(condition)
    }

    fn decisions(&mut self, conditions: &[derivation::Condition]) -> Result<Vec<Decision>, Cut> {
        let tested: Vec<_> = conditions.iter().filter(|own| own.role != ConditionRole::Branch).collect();
        let together = tested.chunk_by(|_, next| next.among.as_ref().is_some_and(|(_, place)| *place > 0));
        together.map(|cases| self.decision(cases)).collect()
    }

    fn decision(&mut self, cases: &[&derivation::Condition]) -> Result<Decision, Cut> {
        let on = match (&cases[0].among, cases[0].role) {
            (Some((choice, _)), _) if choice.ordered => Question::First,
            (Some(_), _) => Question::Cases,
            (None, ConditionRole::Applies) => Question::When,
            (None, _) => Question::Given,
        };
        let stands = |&at: &usize| cases[at].role != ConditionRole::Overridden && cases[at].term.holds() != Some(false);
        let taken = match (0..cases.len()).filter(stands).collect::<Vec<_>>()[..] {
            [only] if cases[only].term.holds() == Some(true) => Some(only),
            _ => None,
        };
        let conditions = cases.iter().map(|case| {
            let among = case.among.as_ref().filter(|_| on == Question::Cases);
            let overrides = among.map(|(choice, place)| choice.overrides[*place].clone()).unwrap_or_default();
            Ok(Condition { overrides, ..self.worked(&case.term)? })
        });
        Ok(Decision { on, conditions: conditions.collect::<Result<_, _>>()?, taken })
    }

    pub fn mark_limit(&mut self, step: StepId, slot: SlotId) {
        let limited = self.model.checks.iter().filter(|check| check.limits.contains(&slot));
        let names: Vec<Arc<str>> = limited.map(|check| check.definition.about.name.clone()).collect();
        self.all[step].role = Role::Limit;
        self.all[step].checks = (names.len() < self.model.checks.len()).then_some(names);
    }
}
