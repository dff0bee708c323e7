//! The typed tree. The same tree is compiled for the number and walked for the derivation.

use super::{Builtin, FunctionId, InputId, LocalId, SlotId, Type};
use crate::pack::{Case, Provenance, Raise};
use crate::syntax::{Arithmetic, Comparison, Logic};
use crate::units::Unit;
use std::sync::Arc;

/// An index into [`super::Model::origins`].
pub(crate) type NodeId = u32;

#[derive(Clone, Debug)]
pub(crate) struct Node {
    pub id: NodeId,
    pub op: Op,
    pub args: Vec<Node>,
    pub ty: Type,
}

/// Each variant's comment lists its arguments.
#[derive(Clone, Debug)]
pub(crate) enum Op {
    /// In SI, with the unit that it was written in.
    Number(f64, Unit),
    Pi,
    Flag(bool),
    /// An index into [`super::Model::words`].
    Word(usize),
    NotApplicable,
    /// `[]`, or `[item]` for a slot of a list's items.
    Slot(SlotId),
    /// Whether the member gives the input: `[]` or `[item]`.
    Given(InputId),
    /// The item that the rule in hand belongs to.
    Item,
    /// `[item]`.
    Position,
    Local(LocalId),
    Negate,
    Not,
    Arithmetic(Arithmetic),
    Logic(Logic),
    /// One more operand than comparisons.
    Compare(Vec<Comparison>),
    /// `[value, alternatives...]`.
    OneOf,
    /// `[value, list]`.
    Contains,
    Builtin(Builtin),
    /// `[record]`.
    Field(Arc<str>),
    /// `[list, index]`.
    Index,
    List,
    /// The fields, in the order of the node's type.
    Record,
    /// `[record, new values...]`.
    Change(Vec<Arc<str>>),
    /// `[quantity]`, giving the pure number of these units.
    InUnit(Unit),
    /// `[pure number]`, giving that many of these units.
    AsUnit(Unit),
    /// `[arguments...]`, and then the item if the function belongs to a list.
    Call(FunctionId),
    /// One argument for each axis.
    Lookup(Arc<Lookup>),
    /// `[condition, then, else]`.
    If,
    /// `[condition, value]`; not applicable if the condition is false.
    When,
    /// `[condition, the input, what holds without it]`.
    Supplied(InputId),
    /// `[condition, case]` for each case, and then what holds if none does.
    Choice(Arc<Choice>),
    /// `[outcome]`.
    Case(Arc<Case>),
    NoCase,
    /// `[a value for each local..., body]`.
    Let(Vec<LocalId>),
    /// The values of the text's placeholders.
    Raise(Arc<Raising>),
    /// A missing input: `[]` or `[item]`.
    Needs(InputId),
    /// `[left, right]` of a check's `require`.
    Demand(Comparison),
    /// All of several demands, none of them skipped.
    Every,
    /// `[Each]`, giving the list of what it yields.
    Collect,
    /// `[list, Each or Filter or Yield]`.
    Each {
        item: LocalId,
        index: Option<LocalId>,
    },
    /// `[condition, Each or Filter or Yield]`.
    Filter,
    Yield,
    /// `[list, start, step]`; `scan` keeps every state.
    Fold {
        item: LocalId,
        index: Option<LocalId>,
        state: LocalId,
        scan: bool,
    },
    /// `[low, high, breaks]` for each variable, and then the body.
    Search(Search, Vec<LocalId>),
    /// `[start, step]`.
    Iterate {
        state: LocalId,
        rounds: u32,
    },
    /// `[count, residuals]`.
    Solve(LocalId),
    /// `[form, what holds if it finds nothing]`.
    Otherwise,
}

/// A numerical form over a range.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Search {
    /// Its body is an equality.
    Root,
    Least,
    Maximize,
    Minimize,
    Integral,
}

impl Search {
    pub const NAMES: [(&str, Search); 5] = [
        ("root", Search::Root),
        ("least", Search::Least),
        ("maximize", Search::Maximize),
        ("minimize", Search::Minimize),
        ("integral", Search::Integral),
    ];

    pub fn name(self) -> &'static str {
        Self::NAMES[self as usize].0
    }
}

#[derive(Debug)]
pub(crate) struct Choice {
    pub cases: Vec<Arc<Case>>,
    pub ordered: bool,
    /// For each case, those that it overrides, directly or not.
    pub overrides: Vec<Vec<usize>>,
}

#[derive(Debug)]
pub(crate) struct Lookup {
    /// An index into [`super::Model::tables`].
    pub table: usize,
    pub column: usize,
    /// For each axis, the scale in use and the name that a refusal carries.
    pub keys: Vec<(usize, Arc<str>)>,
}

#[derive(Debug)]
pub(crate) struct Raising {
    pub raise: Raise,
    pub source: Provenance,
    /// What stands between the braces of each placeholder, with its type and its own display unit.
    pub placeholders: Vec<(String, Type, Option<Unit>)>,
}

impl Node {
    /// Visits this node and all below it.
    pub fn walk<'a>(&'a self, visit: &mut impl FnMut(&'a Node)) {
        visit(self);
        self.args.iter().for_each(|arg| arg.walk(visit));
    }

    /// The arguments that are worked out whenever this node is.
    pub fn strict_args(&self) -> impl Iterator<Item = &Node> {
        let (count, step) = match &self.op {
            Op::Choice(choice) if !choice.ordered => (choice.cases.len(), 2),
            Op::If | Op::When | Op::Supplied(_) | Op::Logic(_) | Op::Choice(_) | Op::Otherwise => (1, 1),
            Op::Each { .. } | Op::Iterate { .. } | Op::Solve(_) => (1, 1),
            Op::Fold { .. } => (2, 1),
            Op::Search(..) => (0, 1),
            _ => (self.args.len(), 1),
        };
        self.args.iter().step_by(step).take(count)
    }
}
