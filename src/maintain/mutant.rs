//! The small changes that can be made to a kind's formulas.

use super::uses::{closure, constant, outputs};
use crate::graph::{Builtin, Model, Node, NodeId, Op, Owner, Role, Search, Type};
use crate::pack::{Raised, Sort};
use crate::source::{Lang, Scalar, Span};
use crate::syntax::{Arithmetic, Comparison, Logic};
use crate::units::number;
use std::ops::Range;

/// Well clear of the tolerances of printed examples, and as small as a slip in the second digit.
const FACTOR: f64 = 1.1;
/// Characters of the formula that are shown on each side of a change.
const CONTEXT: usize = 32;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Category {
    Constant,
    Operator,
    Comparison,
}

/// One change to the text of a formula.
#[derive(Clone)]
pub(crate) struct Edit {
    pub category: Category,
    formula: Scalar,
    range: Range<usize>,
    replacement: String,
}

impl Edit {
    pub fn span(&self) -> Span {
        self.formula.part(self.range.clone())
    }

    /// The change amid its formula: `m_g * {0.85 → 0.935} * R`.
    pub fn show(&self) -> String {
        let text = &*self.formula.text;
        let start = text.floor_char_boundary(self.range.start.saturating_sub(CONTEXT));
        let end = text.floor_char_boundary(self.range.end + CONTEXT);
        let (before, after) = (&text[start..self.range.start], &text[self.range.end..end]);
        let [open, close] = [start > 0, end < text.len()].map(|cut| if cut { "…" } else { "" });
        let shown = format!("{open}{before}{{{} → {}}}{after}{close}", &text[self.range.clone()], self.replacement);
        shown.split_whitespace().collect::<Vec<_>>().join(" ")
    }
}

enum Change {
    To(Op),
    Negate,
    /// Leaves only the operand.
    Drop,
}

/// An edit as it falls on one node of one kind.
pub(super) struct Mutant {
    pub edit: Edit,
    pub node: NodeId,
    /// The innermost case that the node stands in.
    pub case: Option<NodeId>,
    change: Change,
}

impl Mutant {
    pub fn apply(&self, tree: &mut Node) {
        if tree.id != self.node {
            return tree.args.iter_mut().for_each(|arg| self.apply(arg));
        }
        match &self.change {
            Change::To(op) => tree.op = op.clone(),
            Change::Negate => (tree.args, tree.op) = (vec![tree.clone()], Op::Not),
            Change::Drop => tree.op = Op::Let(Vec::new()),
        }
    }
}

/// Every mutant of the rules that an example can observe. It cannot state a plot or a manual item.
pub(super) fn mutants(model: &Model) -> Vec<Mutant> {
    let observable = outputs(model).filter(|&slot| match &model.slots[slot].role {
        Role::Notice(notice) => notice.raise.raised != Raised::Manual,
        role => !matches!(role, Role::Series),
    });
    let mut finder = Finder { model, case: None, found: Vec::new() };
    for body in closure(model, observable.map(Owner::Slot)).into_iter().filter_map(|owner| model.body(owner)) {
        finder.visit(body, None, &body.ty);
    }
    finder.found
}

fn reversed(comparison: Comparison) -> Comparison {
    match comparison {
        Comparison::Equal => Comparison::Unequal,
        Comparison::Unequal => Comparison::Equal,
        ordering => ordering.mirrored(),
    }
}

/// Whether an argument only steers a solver or words a message, so that the answer does not depend on it.
fn is_incidental(parent: &Op, at: usize) -> bool {
    match parent {
        Op::Raise(_) => true,
        Op::Iterate { .. } => at == 0,
        Op::Search(Search::Root, _) => at < 3,
        Op::Search(_, variables) => at < 3 * variables.len() && at % 3 == 2,
        _ => false,
    }
}

struct Finder<'a> {
    model: &'a Model,
    case: Option<NodeId>,
    found: Vec<Mutant>,
}

impl Finder<'_> {
    /// `around` is the type that gives a bare zero its dimension.
    fn visit(&mut self, node: &Node, parent: Option<&Node>, around: &Type) {
        let outer = self.case;
        match node.op {
            Op::Case(_) => self.case = Some(node.id),
            Op::Number(..) => _ = self.number(node, parent, around),
            // The two sides of an equation are not compared.
            _ if parent.is_some_and(|parent| matches!(parent.op, Op::Search(Search::Root, _))) => {}
            _ => self.operator(node),
        }
        let around = if node.ty == Type::Zero { around } else { &node.ty };
        for (at, arg) in node.args.iter().enumerate().filter(|&(at, _)| !is_incidental(&node.op, at)) {
            self.visit(arg, Some(node), if matches!(node.op, Op::Record) { around.part(at) } else { around });
        }
        self.case = outer;
    }

    fn range(&self, node: &Node) -> Option<Range<usize>> {
        self.model.origins[node.id as usize].range.clone()
    }

    fn add(&mut self, node: &Node, category: Category, range: Range<usize>, replacement: &str, change: Change) {
        let formula = self.model.origins[node.id as usize].formula.clone();
        let edit = Edit { category, formula, range, replacement: replacement.into() };
        self.found.push(Mutant { edit, node: node.id, case: self.case, change });
    }

    /// Replaces the first `old` after the operand `after`, or from the start of the node.
    fn swap(&mut self, node: &Node, after: Option<usize>, category: Category, [old, new]: [&str; 2], change: Change) {
        let Some(whole) = self.range(node) else { return };
        let start = after.and_then(|at| self.range(&node.args[at])).map_or(whole.start, |operand| operand.end);
        let text = &self.model.origins[node.id as usize].formula.text;
        if let Some(offset) = text.get(start..whole.end).and_then(|rest| rest.find(old)) {
            self.add(node, category, start + offset..start + offset + old.len(), new, change);
        }
    }

    fn is_whole(&self, node: &Node) -> bool {
        match node.op {
            Op::Slot(slot) => self.model.slots[slot].shape.sort == Some(Sort::Integer),
            Op::Position | Op::Builtin(Builtin::Count | Builtin::CountTrue) => true,
            _ => false,
        }
    }

    fn number(&mut self, node: &Node, parent: Option<&Node>, around: &Type) -> Option<()> {
        let Op::Number(si, unit) = &node.op else { return None };
        let (compared, counts) = match parent.map(|parent| (&parent.op, &parent.args)) {
            Some((Op::Compare(_) | Op::Demand(_) | Op::OneOf, args)) => {
                (true, args.iter().any(|arg| self.is_whole(arg)))
            }
            Some((Op::Index | Op::Builtin(Builtin::Range), _)) => (false, true),
            _ => (false, false),
        };
        let (new, unit) = match () {
            _ if counts => (si + 1.0, unit.clone()),
            _ if *si != 0.0 => (si * FACTOR, unit.clone()),
            // `x > 0` tests a sign: there is no figure in it to mistype.
            _ if compared => return None,
            _ => {
                let unit = if unit.is_none() { self.model.unit(around, None) } else { unit.clone() };
                (unit.to_si(1.0), unit)
            }
        };
        let shown = format!("{} {}", number::show(unit.count(new), Lang::En), unit.spelling);
        self.add(node, Category::Constant, self.range(node)?, shown.trim_end(), Change::To(Op::Number(new, unit)));
        Some(())
    }

    fn operator(&mut self, node: &Node) {
        use Arithmetic::*;
        let (after, category, texts, change) = match &node.op {
            Op::Compare(links) => {
                for (at, &link) in links.iter().enumerate() {
                    let mut changed = links.clone();
                    changed[at] = reversed(link);
                    let texts = [link.symbol(), changed[at].symbol()];
                    self.swap(node, Some(at), Category::Comparison, texts, Change::To(Op::Compare(changed)));
                }
                return;
            }
            &Op::Demand(old) => {
                let new = reversed(old);
                (Some(0), Category::Comparison, [old.symbol(), new.symbol()], Change::To(Op::Demand(new)))
            }
            Op::OneOf | Op::Contains => (Some(0), Category::Comparison, ["in", "not in"], Change::Negate),
            // Only the dimension depends on a factor of `1 m`, and that is checked when the pack loads.
            Op::Arithmetic(Multiply | Divide) if constant(self.model, &node.args[1]) == Some(1.0) => return,
            &Op::Arithmetic(old) => {
                let new = [Subtract, Add, Divide, Multiply, Multiply][old as usize];
                (Some(0), Category::Operator, [old.symbol(), new.symbol()], Change::To(Op::Arithmetic(new)))
            }
            &Op::Logic(old) => {
                let new = [Logic::Or, Logic::And][old as usize];
                (Some(0), Category::Operator, [old.symbol(), new.symbol()], Change::To(Op::Logic(new)))
            }
            &Op::Builtin(old) => {
                let pairs = [[Builtin::Min, Builtin::Max], [Builtin::MinOf, Builtin::MaxOf]];
                let Some(pair) = pairs.iter().find(|pair| pair.contains(&old)) else { return };
                let new = pair[usize::from(pair[0] == old)];
                (None, Category::Operator, [old.name(), new.name()], Change::To(Op::Builtin(new)))
            }
            Op::Negate => (None, Category::Operator, ["-", "+"], Change::Drop),
            // The `not` of `not in` is covered by its `in`.
            Op::Not if self.range(node) != self.range(&node.args[0]) => {
                (None, Category::Operator, ["not", ""], Change::Drop)
            }
            &Op::Flag(flag) => {
                let texts = if flag { ["true", "false"] } else { ["false", "true"] };
                (None, Category::Constant, texts, Change::To(Op::Flag(!flag)))
            }
            _ => return,
        };
        self.swap(node, after, category, texts, change);
    }
}
