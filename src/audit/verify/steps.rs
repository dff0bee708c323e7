//! Goes through the steps of a member. A call is worked out where it is first made, and a part with its step.

use super::opinion::{Fault, Opinion, Trust, differs};
use super::syntax::Trees;
use super::{Budget, Checked, units};
use crate::audit::record::{ITEM, Member, Number, Operand, Role, Step};
use crate::audit::value::{LONGEST_WORD, Named, Value};
use crate::source::{Text, text};
use std::collections::{BTreeMap, HashSet};

/// Functions cannot call themselves, so no pack nests its calls this deep.
const MAX_DEPTH: usize = 500;

/// What a step shares with its parts.
pub(super) struct Whole {
    pub number: Number,
    /// The arguments of a call, and the item in hand.
    pub arguments: Named<Value>,
    /// The greatest demand over capacity met so far.
    pub utilization: Option<f64>,
}

/// A step that has been gone through. Its value is the recorded one, so that a fault does not spread.
pub(super) struct Done {
    pub value: Value,
    /// The step that it is a part of, or its own number.
    whole: Number,
    pub utilization: Option<f64>,
}

pub(super) struct Auditor<'a, 'r> {
    pub member: &'r Member,
    pub budget: &'a mut Budget,
    pub trees: &'a mut Trees<'r>,
    pub opinion: Opinion,
    numbered: BTreeMap<Number, &'r Step>,
    pub done: BTreeMap<Number, Done>,
    depth: usize,
}

impl<'a, 'r> Auditor<'a, 'r> {
    pub fn new(member: &'r Member, budget: &'a mut Budget, trees: &'a mut Trees<'r>) -> Auditor<'a, 'r> {
        let (numbered, done) = Default::default();
        Auditor { member, budget, trees, opinion: Opinion::new(member), numbered, done, depth: 0 }
    }

    pub fn note(&mut self, step: Option<&Step>, checked: Checked<()>) {
        self.opinion.faults.extend(checked.err().map(|what| Fault::new(step, what)));
    }

    pub fn trust(&mut self, step: Number, trust: Trust) {
        self.opinion.trusted.entry(trust).or_default().insert(step);
    }

    pub fn step(&self, number: Number) -> Checked<&'r Step> {
        self.numbered.get(&number).copied().ok_or_else(|| missing(number))
    }

    pub fn steps(&mut self) {
        self.number_steps();
        let steps: Vec<&Step> = self.numbered.values().copied().collect();
        for &step in steps.iter().filter(|step| !matches!(step.role, Role::Part | Role::Call)) {
            let item =
                step.name.split_inclusive(']').next().filter(|item| item.len() < step.name.len().min(LONGEST_WORD));
            self.whole(step, item.map(|item| (ITEM.into(), Value::Word(item.into()))).into_iter().collect());
        }
        // The calls that only the text of a message makes.
        for &step in steps.iter().rev() {
            match step.role {
                _ if self.done.contains_key(&step.step) => {}
                Role::Call => self.whole(step, step.arguments.clone()),
                _ => self.note(Some(step), Err(text!("it is a part of no step", "не входит ни в один шаг"))),
            }
        }
    }

    fn number_steps(&mut self) {
        let (mut last, mut names) = (0, HashSet::new());
        for step in &self.member.steps {
            if step.step <= last {
                self.note(Some(step), Err(text!("it is out of order", "нарушен порядок шагов")));
                continue;
            }
            if step.step > last + 1 {
                self.note(None, Err(missing(last + 1)));
            }
            let is_value = matches!(step.role, Role::Input | Role::Default | Role::Override | Role::Rule);
            if is_value && !names.insert(&step.name) {
                self.note(Some(step), Err(text!("an earlier step has the same name", "шаг с таким именем уже есть")));
            }
            last = step.step;
            self.numbered.insert(last, step);
        }
    }

    /// Goes through a step and its parts.
    fn whole(&mut self, step: &'r Step, arguments: Named<Value>) {
        let mut whole = Whole { number: step.step, arguments, utilization: None };
        for &number in &step.parts {
            match self.earlier(number, step.step) {
                Ok(part) if part.role == Role::Part && !self.done.contains_key(&number) => self.one(part, &mut whole),
                Ok(_) => self.note(Some(step), Err(not_its_part(number))),
                Err(fault) => self.note(Some(step), Err(fault)),
            }
        }
        self.one(step, &mut whole);
    }

    fn one(&mut self, step: &'r Step, whole: &mut Whole) {
        let found = self.work_out(step, whole);
        let result = found.and_then(|found| self.confirm(|| text!("the result", "результат"), &step.result, &found));
        let value = result.as_ref().unwrap_or(&step.result);
        // Only a call or a part can be a term of the equation that a solver has in hand.
        let value = if matches!(step.role, Role::Call | Role::Part) { value.clone() } else { value.as_datum() };
        self.note(Some(step), result.and_then(|_| self.beside_result(step)));
        self.done.insert(step.step, Done { value, whole: whole.number, utilization: whole.utilization });
    }

    /// The recorded value, if the recomputed one agrees with it.
    pub fn confirm(&mut self, what: impl Fn() -> Text, recorded: &Value, found: &Value) -> Checked<Value> {
        recorded.has(&mut |_| self.budget.spend(1).is_err());
        self.budget.spend(0)?;
        recorded.confirmed_by(found).ok_or_else(|| differs(&what(), &recorded.brief(), &found.brief()))
    }

    /// As [`Auditor::confirm`] for a value that is written only if it is not a list or a record.
    pub fn confirm_simple(&mut self, what: impl Fn() -> Text, recorded: Option<&Value>, found: &Value) -> Checked<()> {
        match recorded {
            Some(recorded) => self.confirm(what, recorded, found).map(drop),
            None if found.if_simple().is_none() => Ok(()),
            None => Err(differs(&what(), "—", &found.brief())),
        }
    }

    fn beside_result(&self, step: &Step) -> Checked<()> {
        self.has_note(step.note)?;
        let Some(display) = &step.display else { return Ok(()) };
        match (units::quantity(display), &step.result) {
            (Some((shown, _)), Value::Number(exact, _)) if (shown - exact).abs() <= 5.001e-6 * exact.abs() => Ok(()),
            _ => {
                let result = step.result.brief();
                Err(text!("it displays {display} for {result}", "вместо {result} показано {display}"))
            }
        }
    }

    pub fn has_note(&self, note: Option<usize>) -> Checked<()> {
        match note.filter(|note| !(1..=self.member.notes.len()).contains(note)) {
            Some(note) => Err(text!("note {note} is missing", "нет примечания {note}")),
            None => Ok(()),
        }
    }

    fn earlier(&self, number: Number, user: Number) -> Checked<&'r Step> {
        if number >= user {
            return Err(text!(
                "it uses step {number}, which does not come before it",
                "шаг {number} не предшествует этому"
            ));
        }
        self.step(number)
    }

    /// The value of an operand of the step `user`, which is `whole` or one of its parts.
    pub fn operand(&mut self, name: &str, operand: &Operand, user: Number, whole: Number) -> Checked<Value> {
        let number = operand.step;
        let source = self.earlier(number, user)?;
        let is_value = matches!(source.role, Role::Input | Role::Default | Role::Override | Role::Rule | Role::Part);
        if !is_value || *source.name != *name.trim_end_matches('#') {
            return Err(text!("step {number} does not give {name}", "шаг {number} не даёт величины {name}"));
        }
        let done = self.done.get(&number).filter(|done| source.role != Role::Part || done.whole == whole);
        let value = done.ok_or_else(|| not_its_part(number))?.value.clone();
        let what = || text!("{name}, from step {number},", "{name} из шага {number}");
        self.confirm_simple(what, operand.value.as_ref(), &value)?;
        Ok(value)
    }

    /// The value of a call that the step `user` makes.
    pub fn call(&mut self, name: &str, args: &[Value], operand: &Operand, user: Number) -> Checked<Value> {
        let number = operand.step;
        let callee = self.earlier(number, user)?;
        if callee.role != Role::Call || *callee.name != *name || callee.arguments.len() != args.len() {
            return Err(text!("step {number} is not this call of {name}", "шаг {number} — не этот вызов {name}"));
        }
        let arguments = callee.arguments.iter().zip(args).map(|((parameter, recorded), passed)| {
            let what = || text!("the argument {parameter} of step {number}", "аргумент {parameter} шага {number}");
            Ok((parameter.clone(), self.confirm(what, recorded, passed)?))
        });
        let arguments = arguments.collect::<Checked<_>>()?;
        if !self.done.contains_key(&number) {
            if self.depth == MAX_DEPTH {
                return Err(text!("its calls are nested too deeply", "слишком глубокая вложенность вызовов"));
            }
            self.depth += 1;
            stacker::maybe_grow(512 << 10, 8 << 20, || self.whole(callee, arguments));
            self.depth -= 1;
        }
        let value = self.done[&number].value.clone();
        let what = || text!("{name}, from step {number},", "{name} из шага {number}");
        self.confirm_simple(what, operand.value.as_ref(), &value)?;
        Ok(value)
    }
}

fn missing(number: Number) -> Text {
    text!("step {number} is missing", "нет шага {number}")
}

fn not_its_part(number: Number) -> Text {
    text!("step {number} is not a part of it", "шаг {number} не является его частью")
}
