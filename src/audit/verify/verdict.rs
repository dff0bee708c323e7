//! Derives the verdict of each check, and of the member, from the steps.

use super::Checked;
use super::opinion::{Trust, differs};
use super::steps::Auditor;
use crate::audit::record::{Check, CheckVerdict, Number, Operand, Role, Step, Utilization, Verdict, spelt};
use crate::audit::value::{Cause, Named, Value, agree};
use crate::source::{Text, text};
use std::collections::HashSet;

/// The scope limits that hold, or cannot be ruled out.
#[derive(Default)]
struct Limits<'r> {
    any: bool,
    on_all: bool,
    on: HashSet<&'r str>,
}

fn same_word<T: PartialEq + serde::Serialize>(what: Text, recorded: &T, found: &T) -> Checked<()> {
    if recorded == found { Ok(()) } else { Err(differs(&what, &spelt(recorded), &spelt(found))) }
}

fn same_utilization(what: Text, recorded: Option<Utilization>, found: Option<f64>) -> Checked<()> {
    match (recorded, found) {
        (Some(recorded), Some(found)) if agree(recorded.ratio(), found) => Ok(()),
        _ => same_word(what, &recorded, &found.map(Utilization::of)),
    }
}

impl<'r> Auditor<'_, 'r> {
    pub fn verdicts(&mut self) {
        let (member, limits) = (self.member, self.limits());
        for step in member.steps.iter().filter(|step| step.role == Role::Check) {
            if member.checks.get(&step.name).is_none_or(|check| check.step != step.step) {
                self.note(Some(step), Err(text!("this check is not in `checks`", "этой проверки нет в `checks`")));
            }
        }
        for (name, check) in member.checks.iter() {
            match self.step(check.step).ok().filter(|step| step.role == Role::Check && step.name == *name) {
                Some(step) => self.note(Some(step), self.check(step, check, &limits)),
                None => {
                    let number = check.step;
                    self.note(
                        None,
                        Err(text!("step {number} is not the check {name}", "шаг {number} — не проверка {name}")),
                    );
                }
            }
        }
        let (needs, results) = (self.listed(&member.needs), self.listed(&member.results));
        let mut is_open = |part: &Value| self.budget.spend(1).is_err() || matches!(part, Value::Undetermined(_));
        let is_lacking = needs.iter().any(|(_, need)| need.has(&mut is_open));
        let verdict = self.verdict(limits.any || is_lacking, &results);
        self.note(None, same_word(text!("the member's verdict", "вывод по элементу"), &member.verdict, &verdict));
        self.note(None, self.governing());
    }

    fn limits(&self) -> Limits<'r> {
        let mut limits = Limits::default();
        let steps = self.member.steps.iter();
        for step in steps.filter(|step| step.role == Role::Limit && !matches!(step.result, Value::NotApplicable(_))) {
            limits.any = true;
            limits.on_all |= step.checks.is_none();
            limits.on.extend(step.checks.iter().flatten().map(|name| &**name));
        }
        limits
    }

    fn check(&self, step: &Step, check: &Check, limits: &Limits) -> Checked<()> {
        let Some(done) = self.done.get(&step.step) else { return Ok(()) };
        let (verdict, utilization) = match done.value {
            // Only the check's own conditions can excuse it, never a value that it uses.
            Value::NotApplicable(origin) if origin == step.step => (CheckVerdict::NotApplicable, None),
            Value::Flag(_) if limits.on_all || limits.on.contains(&*step.name) => (CheckVerdict::Undetermined, None),
            Value::Flag(true) => (CheckVerdict::Pass, done.utilization),
            Value::Flag(false) => (CheckVerdict::Fail, done.utilization),
            _ => (CheckVerdict::Undetermined, None),
        };
        same_word(text!("the verdict", "вывод"), &check.verdict, &verdict)?;
        same_utilization(text!("the utilisation", "коэффициент использования"), check.utilization, utilization)
    }

    /// The steps and values of the member's `needs` or `results`.
    fn listed(&mut self, listed: &Named<Operand>) -> Vec<(Number, Value)> {
        let mut values = Vec::new();
        for (name, operand) in listed.iter() {
            match self.operand(name, operand, Number::MAX, 0) {
                Ok(value) => values.push((operand.step, value)),
                Err(fault) => self.note(None, Err(fault)),
            }
        }
        values
    }

    fn requirements(&self) -> impl Iterator<Item = (&'r str, &'r Check)> + use<'r> {
        self.member.checks.iter().filter(|(_, check)| !check.recommendation).map(|(name, check)| (&**name, check))
    }

    fn verdict(&mut self, is_open: bool, results: &[(Number, Value)]) -> Verdict {
        let any = |verdict| self.requirements().any(|(_, check)| check.verdict == verdict);
        match () {
            _ if any(CheckVerdict::Fail) => Verdict::Fail,
            _ if is_open || any(CheckVerdict::Undetermined) => Verdict::Undetermined,
            _ if any(CheckVerdict::Pass) => Verdict::Pass,
            _ => self.without_requirements(results),
        }
    }

    /// The results are the answer: one that fails leaves the member undetermined, and so does knowing none.
    fn without_requirements(&mut self, results: &[(Number, Value)]) -> Verdict {
        let causes = results.iter().filter_map(|(step, value)| match value {
            Value::Undetermined(cause) => Some((*cause, *step)),
            _ => None,
        });
        match causes.max() {
            None => Verdict::Computed,
            Some(_) if !results.iter().any(|(_, value)| value.is_known()) => Verdict::Undetermined,
            Some((Cause::MissingInput, _)) => Verdict::Computed,
            Some((Cause::Unseen, step)) => {
                self.trust(step, Trust::Cause);
                if self.member.verdict == Verdict::Computed { Verdict::Computed } else { Verdict::Undetermined }
            }
            Some((Cause::Failure, _)) => Verdict::Undetermined,
        }
    }

    /// The requirement with the greatest utilisation governs, unless it passes and another fails. An undetermined
    /// member has none.
    fn governing(&self) -> Checked<()> {
        let rated = self.requirements().filter_map(|(name, check)| Some((name, check, check.utilization?.ratio())));
        let greatest = rated.reduce(|best, next| if next.2 > best.2 { next } else { best });
        let greatest = greatest.filter(|_| self.member.verdict != Verdict::Undetermined);
        let what = text!("the member's utilisation", "коэффициент использования элемента");
        same_utilization(what, self.member.utilization, greatest.map(|(.., ratio)| ratio))?;
        let failed = self.requirements().find(|(_, check)| check.verdict == CheckVerdict::Fail).map(|(name, _)| name);
        let greatest = greatest.filter(|(_, check, _)| failed.is_none() || check.verdict == CheckVerdict::Fail);
        let governing = greatest.map(|(name, ..)| name).or(failed);
        same_word(text!("the governing check", "определяющая проверка"), &self.member.governing.as_deref(), &governing)
    }
}
