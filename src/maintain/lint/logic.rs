//! Decides whether conditions can hold together. Each value that they test is taken as free of the others, so
//! "cannot" is a proof, and "can" only a suspicion.

use crate::eval::compare;
use crate::graph::{Model, Node, Op, Role, Type};
use crate::maintain::uses::{constant, plain_formula};
use crate::syntax::{Comparison, Logic};
use crate::units::Band;
use indexmap::IndexMap;

/// How many partial assignments are tried before the answer is "can".
const BUDGET: usize = 20_000;
/// How many flags deep a flag is replaced by its formula.
const UNFOLDING: usize = 2;

#[derive(Clone)]
pub(super) enum Claim {
    /// A variable, against a constant.
    Test(usize, Comparison, f64),
    Not(Box<Claim>),
    All(Vec<Claim>),
}

impl Claim {
    pub fn not(self) -> Claim {
        Claim::Not(Box::new(self))
    }

    pub fn none(claims: impl IntoIterator<Item = Claim>) -> Claim {
        Claim::All(claims.into_iter().map(Claim::not).collect())
    }

    fn constant(holds: bool) -> Claim {
        if holds { Claim::All(Vec::new()) } else { Claim::All(Vec::new()).not() }
    }

    /// Its truth, or else a variable that it waits for.
    fn truth(&self, values: &[Option<f64>]) -> Result<bool, usize> {
        match self {
            &Claim::Test(variable, how, constant) => Ok(compare(how, values[variable].ok_or(variable)?, constant)),
            Claim::Not(claim) => claim.truth(values).map(|holds| !holds),
            Claim::All(claims) => {
                let mut all = Ok(true);
                for claim in claims {
                    match claim.truth(values) {
                        Ok(false) => return Ok(false),
                        own => all = all.and(own),
                    }
                }
                all
            }
        }
    }
}

struct Variable {
    /// The only values that it can take, if they are few.
    only: Option<Vec<f64>>,
    range: Band,
    /// What it is compared with.
    constants: Vec<f64>,
}

impl Variable {
    /// One value from each stretch that the comparisons tell apart.
    fn values(&self) -> Vec<f64> {
        if let Some(only) = &self.only {
            return only.clone();
        }
        let ends = [self.range.low, self.range.high].into_iter().flatten().map(|edge| edge.at);
        let mut edges: Vec<f64> = self.constants.iter().copied().chain(ends).collect();
        edges.sort_by(f64::total_cmp);
        edges.dedup();
        let between = edges.windows(2).map(|pair| pair[0].midpoint(pair[1]));
        let all = between.chain(edges.iter().copied()).chain([f64::MIN / 2.0, f64::MAX / 2.0]);
        all.filter(|&value| self.range.contains(value)).collect()
    }
}

/// The variables of one rule's conditions.
pub(super) struct Solver<'a> {
    model: &'a Model,
    variables: IndexMap<String, Variable>,
}

/// The same for two trees that always have the same value.
fn identity(node: &Node) -> String {
    let op = match &node.op {
        Op::Number(si, _) => si.to_string(),
        Op::Case(_) | Op::Choice(_) | Op::Raise(_) => format!("#{}", node.id),
        op => format!("{op:?}"),
    };
    let fields =
        if let (Op::Record, Type::Record(_)) = (&node.op, &node.ty) { format!("#{}", node.id) } else { String::new() };
    format!("{op}{fields}({})", node.args.iter().map(identity).collect::<Vec<_>>().join(","))
}

/// Every value of a flag or of a declared set of words.
pub(super) fn choices(model: &Model, ty: &Type) -> Option<Vec<f64>> {
    match ty {
        Type::Flag => Some(vec![0.0, 1.0]),
        Type::Word(words) if words.closed => {
            words.labels.keys().map(|word| Some(model.words.get_index_of(word)? as f64)).collect()
        }
        _ => None,
    }
}

impl<'a> Solver<'a> {
    pub fn new(model: &'a Model) -> Solver<'a> {
        Solver { model, variables: IndexMap::new() }
    }

    pub fn claim(&mut self, condition: &Node) -> Claim {
        self.unfolded(condition, UNFOLDING)
    }

    fn unfolded(&mut self, node: &Node, depth: usize) -> Claim {
        let args = &node.args;
        match &node.op {
            Op::Not => self.unfolded(&args[0], depth).not(),
            Op::Logic(Logic::And) => Claim::All(args.iter().map(|arg| self.unfolded(arg, depth)).collect()),
            Op::Logic(Logic::Or) => Claim::none(args.iter().map(|arg| self.unfolded(arg, depth))).not(),
            Op::OneOf => Claim::none(args[1..].iter().map(|own| self.compared(&args[0], Comparison::Equal, own))).not(),
            Op::Compare(links) => {
                let links = links.iter().zip(args.windows(2));
                Claim::All(links.map(|(&how, pair)| self.compared(&pair[0], how, &pair[1])).collect())
            }
            _ => match plain_formula(self.model, node).filter(|_| depth > 0) {
                Some(formula) => self.unfolded(formula, depth - 1),
                None => self.against(node, Comparison::Equal, 1.0),
            },
        }
    }

    fn compared(&mut self, left: &Node, how: Comparison, right: &Node) -> Claim {
        match (constant(self.model, left), constant(self.model, right)) {
            (_, Some(right)) => self.against(left, how, right),
            (Some(left), None) => self.against(right, how.mirrored(), left),
            // The variable is the sign of their difference.
            (None, None) => {
                let (left, right) = (identity(left), identity(right));
                let (name, how) = if left <= right { (left + &right, how) } else { (right + &left, how.mirrored()) };
                self.test(name, Variable { only: None, range: Band::ANY, constants: Vec::new() }, how, 0.0)
            }
        }
    }

    fn against(&mut self, node: &Node, how: Comparison, other: f64) -> Claim {
        if let Some(own) = constant(self.model, node) {
            return Claim::constant(compare(how, own, other));
        }
        let range = match node.op {
            Op::Slot(slot) => match self.model.slots[slot].role {
                Role::Given(input) if node.ty.is_numeric() => self.model.inputs[input].range(),
                _ => Band::ANY,
            },
            _ => Band::ANY,
        };
        let variable = Variable { only: choices(self.model, &node.ty), range, constants: Vec::new() };
        self.test(identity(node), variable, how, other)
    }

    fn test(&mut self, name: String, variable: Variable, how: Comparison, constant: f64) -> Claim {
        let entry = self.variables.entry(name);
        let index = entry.index();
        entry.or_insert(variable).constants.push(constant);
        Claim::Test(index, how, constant)
    }

    pub fn can_hold(&self, claim: &Claim) -> bool {
        self.search(claim, &mut vec![None; self.variables.len()], &mut { BUDGET })
    }

    fn search(&self, claim: &Claim, values: &mut [Option<f64>], budget: &mut usize) -> bool {
        let variable = match claim.truth(values) {
            Ok(holds) => return holds,
            Err(_) if *budget == 0 => return true,
            Err(variable) => variable,
        };
        *budget -= 1;
        let found = self.variables[variable].values().into_iter().any(|value| {
            values[variable] = Some(value);
            stacker::maybe_grow(64 << 10, 1 << 20, || self.search(claim, values, budget))
        });
        values[variable] = None;
        found
    }
}
