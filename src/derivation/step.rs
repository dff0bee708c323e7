//! The steps of a derivation.

use super::{Reason, Source, Value};
use crate::eval::CheckVerdict;
use crate::graph::{Cell, Choice, InputId, ListId, Op, Search, Table};
use crate::pack::{Book, PlotDef};
use crate::source::Text;
use std::sync::Arc;

/// An index into [`Derivation::steps`].
pub(crate) type StepId = usize;

pub(crate) struct Derivation {
    pub book: Arc<Book>,
    /// Each after all that it uses.
    pub steps: Vec<Step>,
    pub plots: Vec<Drawing>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum StepRole {
    /// An input as the member gives it, or fails to.
    Given(InputId),
    /// An input that took its default.
    Assumed(InputId),
    /// A rule whose value the member gives.
    Overridden(InputId),
    Rule,
    /// A `where` part, or the `base` of an exception.
    Part,
    /// A call of a function, with its arguments.
    Call(Vec<(Arc<str>, Value)>),
    /// An index into the model's checks, the verdict and the utilisation.
    Check(usize, CheckVerdict, Option<f64>),
    /// A scope limit or a warning.
    Notice,
}

#[derive(Clone, Debug)]
pub(crate) struct Step {
    pub role: StepRole,
    /// `phi`, `along_b.phi` or `layers[0].R`.
    pub name: String,
    /// How the name is typeset, without prefix or item.
    pub symbol: Arc<str>,
    pub title: Option<Text>,
    /// The titles of the `apply` entries that it stands under.
    pub context: Vec<Text>,
    /// The list and position of its item.
    pub item: Option<(ListId, usize)>,
    /// Whether it belongs to one pass of a loop or a solver.
    pub nested: bool,
    /// That of the case taken, or else of the rule.
    pub source: Source,
    /// The title of the case taken.
    pub case: Option<Text>,
    pub conditions: Vec<Condition>,
    pub formula: Option<Term>,
    /// What stands in place of a formula: `Raise`, `Needs` or `NoCase`.
    pub dead_end: Option<Op>,
    /// Its `where` and `base` parts, and theirs.
    pub parts: Vec<StepId>,
    pub value: Value,
    /// Why the value is undetermined, where that starts at this step.
    pub reasons: Vec<Reason>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum ConditionRole {
    /// The `when` of the rule or check.
    Applies,
    /// The condition of a case or an exception.
    Case,
    /// That of a case which holds, but is overridden.
    Overridden,
    /// The condition of an `if` in the formula.
    Branch,
}

/// A condition that was tested on the way to a step's formula.
#[derive(Clone, Debug)]
pub(crate) struct Condition {
    pub role: ConditionRole,
    pub term: Term,
    pub title: Option<Text>,
    /// For a case.
    pub source: Option<Source>,
    /// For a case: the choice that it belongs to, and its place there.
    pub among: Option<(Arc<Choice>, usize)>,
}

impl Condition {
    /// One that is not a case of a choice.
    pub(super) fn alone(role: ConditionRole, term: Term) -> Condition {
        Condition { role, term, title: None, source: None, among: None }
    }
}

/// A node of a formula with the value that it took. It never holds a choice, a case or a `where`.
#[derive(Clone, Debug)]
pub(crate) struct Term {
    pub op: Op,
    pub args: Vec<Term>,
    /// Nothing if it was not worked out: a branch not taken, or the body of a form, which has passes instead.
    pub value: Option<Value>,
    pub detail: Detail,
}

#[derive(Clone, Debug)]
pub(crate) enum Detail {
    None,
    /// Of a slot, a local, a call or a `given`. Parameters and the variables of forms have no step.
    Name {
        name: Arc<str>,
        symbol: Arc<str>,
        step: Option<StepId>,
    },
    /// Of a record.
    Fields(Vec<Arc<str>>),
    Reading(Arc<Table>, Vec<CellRead>),
    /// Of `Each`, `Fold`, `Search`, `Iterate` and `Solve`.
    Passes {
        variables: Vec<Arc<str>>,
        passes: Vec<Pass>,
    },
}

/// A table cell that counted in a look-up.
#[derive(Clone, Debug)]
pub(crate) struct CellRead {
    pub cell: Cell,
    /// The name and printed heading of each key.
    pub headings: Vec<(Arc<str>, String)>,
    pub value: Value,
    pub weight: f64,
    /// Its own, if it has a mark, or else its column's or its table's.
    pub source: Source,
}

/// One pass of a loop; a solver at its answer; an integral at the middle of a piece.
#[derive(Clone, Debug)]
pub(crate) struct Pass {
    pub variables: Vec<Value>,
    /// The form's last argument; before it, for a search, the bounds and breaks of each variable.
    pub terms: Vec<Term>,
}

/// A plot with its points in SI.
#[derive(Clone, Debug)]
pub(crate) struct Drawing {
    pub definition: Arc<PlotDef>,
    /// For each series that applies: its index, and its outlines.
    pub series: Vec<(usize, Vec<Outline>)>,
}

pub(crate) type Outline = Vec<[f64; 2]>;

impl Term {
    /// Visits this term and all below it, but not the passes of forms.
    pub fn walk<'a>(&'a self, visit: &mut impl FnMut(&'a Term)) {
        self.args.iter().for_each(|arg| arg.walk(visit));
        visit(self);
    }

    /// As [`Term::walk`], and through the passes of forms too.
    pub fn walk_deep<'a>(&'a self, visit: &mut impl FnMut(&'a Term)) {
        self.walk(&mut |term| {
            term.passes().iter().flat_map(|pass| &pass.terms).for_each(|inner| inner.walk_deep(visit));
            visit(term);
        });
    }

    /// The term that gave the value: past each `if` that was decided, and each `otherwise`.
    pub fn taken(&self) -> &Term {
        match (&self.op, &self.args[..]) {
            (Op::If, [condition, then, _]) if condition.holds() == Some(true) => then.taken(),
            (Op::If, [condition, _, otherwise]) if condition.holds() == Some(false) => otherwise.taken(),
            (Op::Otherwise, [form, _]) if form.value.as_ref().is_some_and(Value::is_known) => form.taken(),
            _ => self,
        }
    }

    pub fn holds(&self) -> Option<bool> {
        self.value.as_ref()?.flag()
    }

    /// What is left over at the answer of a root, or the largest of that for a linear system.
    pub fn residual(&self) -> Option<Value> {
        let body = self.passes().first()?.terms.last()?;
        match (&self.op, &body.value, body.args.iter().map(|side| side.value.as_ref()).collect::<Vec<_>>().as_slice()) {
            (Op::Search(Search::Root, _), _, [Some(Value::Number(left, unit)), Some(right)]) => {
                Some(Value::Number(left - right.number()?, unit.clone()))
            }
            (Op::Solve(_), Some(Value::List(all)), _) => Some(Value::Number(
                all.iter().filter_map(Value::number).map(f64::abs).fold(0.0, f64::max),
                Default::default(),
            )),
            _ => None,
        }
    }

    pub fn passes(&self) -> &[Pass] {
        if let Detail::Passes { passes, .. } = &self.detail { passes } else { &[] }
    }
}

impl Step {
    /// The terms of its conditions and formula.
    pub fn terms(&self) -> impl Iterator<Item = &Term> {
        let conditions = self.conditions.iter().filter(|condition| condition.role != ConditionRole::Branch);
        conditions.map(|condition| &condition.term).chain(&self.formula)
    }

    /// Its title with those of its context.
    pub fn heading(&self) -> Option<Text> {
        let title = self.title.clone()?;
        Some(self.context.iter().fold(title, |all, next| all.followed_by(", ", next)))
    }
}
