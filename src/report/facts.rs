//! Boils a step's conditions down to the few facts that a person would give as the reason for its formula.

use crate::derivation::{ConditionRole, Derivation, Detail, Step, StepId, StepRole, Term, Value};
use crate::graph::{Builtin, Op};
use crate::syntax::{Comparison, Logic};

/// A yes/no rule that rests on more facts than this is a step of its own.
const MAX_FOLDED: usize = 5;

#[derive(Clone)]
pub(super) enum Claim<'a> {
    /// Numbers, compared.
    Compared,
    /// The word or the yes/no that this step has.
    Stated(StepId),
    /// Whether an input is given.
    Given,
    /// A yes/no rule that holds, with the comparisons behind it.
    Holds(StepId, Vec<Fact<'a>>),
    /// Anything else, which is shown as a formula.
    Other,
}

#[derive(Clone)]
pub(super) struct Fact<'a> {
    pub term: &'a Term,
    pub claim: Claim<'a>,
    /// The yes/no rule that it was taken out of.
    pub rule: Option<StepId>,
    /// False where it only says what the member is not, such as "no meshes".
    pub telling: bool,
}

impl Fact<'_> {
    /// Whether it took a calculation to find out.
    pub fn is_worked(&self) -> bool {
        match &self.claim {
            Claim::Compared => self.telling,
            Claim::Holds(_, behind) => !behind.is_empty(),
            _ => false,
        }
    }

    pub fn is_same(&self, other: &Fact) -> bool {
        match (&self.claim, &other.claim) {
            (Claim::Stated(own), Claim::Stated(other)) | (Claim::Holds(own, _), Claim::Holds(other, _)) => own == other,
            _ => std::ptr::eq(self.term, other.term),
        }
    }
}

pub(super) fn step_of(term: &Term) -> Option<StepId> {
    if let Detail::Name { step, .. } = term.detail { step } else { None }
}

pub(super) fn is_input(step: &Step) -> bool {
    matches!(step.role, StepRole::Given(_) | StepRole::Assumed(_) | StepRole::Overridden(_))
}

pub(super) fn is_literal(term: &Term) -> bool {
    matches!(term.op, Op::Number(..) | Op::Word(_) | Op::Flag(_))
}

pub(super) fn compares_numbers(term: &Term) -> bool {
    matches!(term.op, Op::Compare(_) | Op::Demand(_))
        && term.args.iter().all(|side| !matches!(side.value, None | Some(Value::Word(..) | Value::Flag(_))))
}

/// Whether the formula of a yes/no rule is better told as facts than written out.
pub(super) fn is_logic(term: &Term) -> bool {
    matches!(term.op, Op::Not | Op::Logic(_) | Op::Every | Op::Compare(_) | Op::OneOf | Op::Given(_) | Op::Flag(_))
}

/// What a check asks, one demand at a time.
pub(super) fn demands(term: &Term) -> Vec<&Term> {
    match term.taken() {
        all @ Term { op: Op::Every | Op::Logic(Logic::And), .. } => all.args.iter().flat_map(demands).collect(),
        one => Vec::from_iter(one.value.is_some().then_some(one)),
    }
}

pub(super) struct Facts<'a> {
    steps: &'a [Step],
    /// For each yes/no rule that can be folded into its users, the facts behind its value.
    folded: Vec<Option<Vec<Fact<'a>>>>,
}

impl<'a> Facts<'a> {
    pub fn new(derivation: &'a Derivation) -> Facts<'a> {
        let mut facts = Facts { steps: &derivation.steps, folded: Vec::new() };
        for (id, step) in derivation.steps.iter().enumerate() {
            let is_flag_rule = step.role == StepRole::Rule && step.item.is_none() && step.value.flag().is_some();
            let behind = step.formula.as_ref().filter(|_| is_flag_rule).and_then(|formula| facts.behind(step, formula));
            let claimed = |fact: Fact<'a>| Fact { rule: fact.rule.or(Some(id)), ..fact };
            facts.folded.push(behind.map(|behind| behind.into_iter().map(claimed).collect()));
        }
        facts
    }

    fn behind(&self, step: &'a Step, formula: &'a Term) -> Option<Vec<Fact<'a>>> {
        let mut uses_parts = false;
        step.terms().for_each(|term| term.walk(&mut |term| uses_parts |= matches!(term.op, Op::Local(_))));
        let facts = distinct(self.of_branch(step).into_iter().chain(self.of(formula)));
        let is_simple = facts.len() <= MAX_FOLDED && !facts.iter().any(|fact| matches!(fact.claim, Claim::Other));
        (is_simple && !uses_parts).then_some(facts)
    }

    /// The fewest facts that settle a condition, whether it holds or not.
    pub fn of(&self, term: &'a Term) -> Vec<Fact<'a>> {
        let fact = |claim, telling| vec![Fact { term, claim, rule: None, telling }];
        let Some(holds) = term.holds() else {
            let open = term.args.iter().filter(|side| side.value.is_some() && side.holds().is_none());
            return match (&term.op, step_of(term)) {
                (Op::Not | Op::Logic(_), _) => open.flat_map(|side| self.of(side)).collect(),
                (_, step) => fact(step.map_or(Claim::Other, Claim::Stated), true),
            };
        };
        match (&term.op, step_of(term)) {
            (Op::Flag(_), _) => Vec::new(),
            (Op::Not, _) => self.of(&term.args[0]),
            (Op::Logic(logic), _) if (*logic == Logic::Or) == holds => {
                let sides = term.args.iter().filter(|side| side.holds() == Some(holds)).map(|side| self.of(side));
                sides.min_by_key(|facts| facts.iter().any(Fact::is_worked)).unwrap_or_default()
            }
            (Op::Logic(_), _) => term.args.iter().flat_map(|side| self.of(side)).collect(),
            (Op::Given(_), _) => fact(Claim::Given, holds),
            (Op::Builtin(Builtin::Applies), _) => match step_of(&term.args[0]) {
                Some(_) if holds => Vec::new(),
                Some(step) => fact(Claim::Stated(step), false),
                None => fact(Claim::Other, holds),
            },
            (Op::Compare(how), _) if !how[0].is_ordering() && term.args.iter().all(|side| self.is_fixed(side)) => {
                Vec::new()
            }
            _ if compares_numbers(term) => fact(Claim::Compared, self.is_worked(term)),
            (Op::Compare(_) | Op::OneOf, _) => {
                let is_equal = !matches!(&term.op, Op::Compare(how) if how[..] == [Comparison::Unequal]);
                match (step_of(&term.args[0]), term.args[1..].iter().all(is_literal)) {
                    (Some(step), true) => fact(Claim::Stated(step), holds == is_equal),
                    _ if term.args.iter().all(|side| self.is_fixed(side)) => Vec::new(),
                    _ => fact(Claim::Other, holds),
                }
            }
            (_, Some(step)) => match self.folded.get(step).and_then(Option::as_ref) {
                Some(behind) if holds && self.steps[step].title.is_some() => {
                    fact(Claim::Holds(step, behind.iter().flat_map(worked).collect()), true)
                }
                Some(behind) => behind.clone(),
                None => fact(Claim::Stated(step), holds),
            },
            _ => fact(Claim::Other, holds),
        }
    }

    /// Whether the pack fixes a value for every member, so that testing it says nothing about this one.
    fn is_fixed(&self, term: &Term) -> bool {
        match step_of(term).map(|step| &self.steps[step]) {
            Some(step) => {
                step.role == StepRole::Rule
                    && step.conditions.is_empty()
                    && step.formula.as_ref().is_some_and(is_literal)
            }
            None => is_literal(term),
        }
    }

    /// False for a test of equality, and for one that only asks whether an input is zero.
    fn is_worked(&self, comparison: &Term) -> bool {
        let is_zero_input = |side: &Term| {
            side.value.as_ref().and_then(Value::number) == Some(0.0)
                && step_of(side).map_or(side.args.is_empty(), |step| is_input(&self.steps[step]))
        };
        let is_ordering = match &comparison.op {
            Op::Compare(how) => how.iter().all(|how| how.is_ordering()),
            _ => true,
        };
        is_ordering && !comparison.args.iter().all(is_zero_input)
    }

    /// The telling facts of a condition, or all if none is.
    fn chief(&self, term: &'a Term) -> Vec<Fact<'a>> {
        let mut facts = self.of(term);
        if facts.iter().any(|fact| fact.telling) {
            facts.retain(|fact| fact.telling);
        }
        facts
    }

    /// Why the step took the case and the branches that it did, or why it does not apply.
    pub fn of_branch(&self, step: &'a Step) -> Vec<Fact<'a>> {
        let mut facts = Vec::new();
        for condition in &step.conditions {
            match (condition.role, condition.term.holds()) {
                (ConditionRole::Branch | ConditionRole::Overridden, _) => {}
                (_, None) | (ConditionRole::Applies, Some(false)) => facts.extend(self.of(&condition.term)),
                (ConditionRole::Case, Some(true)) => facts.extend(self.chief(&condition.term)),
                _ => {}
            }
        }
        // A check that no case covers has only the cases that failed for its reason.
        if facts.is_empty() && step.value == Value::NotApplicable {
            let cases = step.conditions.iter().filter(|condition| condition.role == ConditionRole::Case);
            facts.extend(cases.flat_map(|condition| self.of(&condition.term)));
        }
        step.formula.iter().for_each(|formula| {
            formula.walk(&mut |term| {
                if matches!(term.op, Op::If) && term.args[0].holds().is_some() {
                    facts.extend(self.chief(&term.args[0]));
                }
            })
        });
        distinct(facts)
    }

    /// The calculations that ruled earlier cases out, and those that call for a check.
    pub fn of_rest(&self, step: &'a Step) -> Vec<Fact<'a>> {
        let is_check = matches!(step.role, StepRole::Check(..));
        let taken =
            step.conditions.iter().rposition(|own| own.role == ConditionRole::Case && own.term.holds() == Some(true));
        let conditions = step.conditions[..taken.unwrap_or(step.conditions.len())].iter().filter(|condition| {
            match (condition.role, condition.term.holds()) {
                (ConditionRole::Case, Some(false)) => true,
                (ConditionRole::Applies, Some(true)) => is_check,
                _ => false,
            }
        });
        conditions.flat_map(|condition| self.of(&condition.term)).filter(Fact::is_worked).collect()
    }
}

fn worked<'a>(fact: &Fact<'a>) -> Vec<Fact<'a>> {
    match &fact.claim {
        Claim::Holds(_, behind) => behind.clone(),
        _ => Vec::from_iter(fact.is_worked().then(|| fact.clone())),
    }
}

pub(super) fn distinct<'a>(facts: impl IntoIterator<Item = Fact<'a>>) -> Vec<Fact<'a>> {
    let mut kept: Vec<Fact> = Vec::new();
    for fact in facts {
        if !kept.iter().any(|known| known.is_same(&fact)) {
            kept.push(fact);
        }
    }
    kept
}
