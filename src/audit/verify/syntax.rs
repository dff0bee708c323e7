//! Has evalexpr parse the expressions of a record.

use super::{Budget, Checked};
use crate::audit::value::LONGEST_WORD;
use crate::source::text;
use evalexpr::{Node, Operator};
use std::collections::HashMap;
use std::rc::Rc;

/// evalexpr builds and frees its trees by recursion, at worst one level for each symbol.
const MAX_SYMBOLS: usize = 20_000;
const STACK: usize = 1024 * MAX_SYMBOLS;
/// This bounds the depth of the lists that an expression can build.
const MAX_NESTED_CALLS: usize = 300;

/// evalexpr's tree, without its nodes for brackets and commas.
pub(super) enum Tree {
    Number(f64),
    Flag(bool),
    Word(String),
    Name(String),
    /// An operator by its symbol, or a function by its name.
    Apply(String, Vec<Tree>),
}

impl Drop for Tree {
    fn drop(&mut self) {
        if let Tree::Apply(_, args) = self {
            stacker::maybe_grow(64 << 10, 1 << 20, || args.clear());
        }
    }
}

/// Each expression is parsed once, however many steps have it.
#[derive(Default)]
pub(super) struct Trees<'r>(HashMap<&'r str, Rc<Tree>>);

impl<'r> Trees<'r> {
    pub fn parse(&mut self, expression: &'r str, budget: &mut Budget) -> Checked<Rc<Tree>> {
        if let Some(known) = self.0.get(expression) {
            return Ok(known.clone());
        }
        let unreadable = || text!("the expression cannot be read", "выражение не читается");
        let symbols = expression.matches(|c: char| !c.is_alphanumeric() && !"_.".contains(c)).count();
        // Comments would let a reader and the verifier see different formulas.
        let hides = [";", "//", "/*"].iter().any(|mark| expression.contains(mark));
        if hides || symbols > MAX_SYMBOLS {
            return Err(unreadable());
        }
        budget.spend(symbols * symbols / 20)?;
        let needed = (64 << 10) + 1024 * symbols;
        let tree =
            stacker::maybe_grow(needed, 2 * STACK, || simplify(&evalexpr::build_operator_tree(expression).ok()?, 0));
        Ok(self.0.entry(expression).or_insert(Rc::new(tree.ok_or_else(unreadable)?)).clone())
    }
}

fn simplify(node: &Node, calls: usize) -> Option<Tree> {
    let calls = calls + usize::from(matches!(node.operator(), Operator::FunctionIdentifier { .. }));
    (calls <= MAX_NESTED_CALLS).then_some(())?;
    let all = |nodes: &[Node]| {
        stacker::maybe_grow(64 << 10, 1 << 20, || {
            nodes.iter().map(|node| simplify(node, calls)).collect::<Option<Vec<_>>>()
        })
    };
    Some(match (node.operator(), node.children()) {
        (Operator::RootNode, inner @ [_]) => all(inner)?.pop()?,
        // Every number is a real one: to evalexpr, `1 / 2` would be 0.
        (Operator::Const { value }, []) => match value {
            evalexpr::Value::Boolean(flag) => Tree::Flag(*flag),
            evalexpr::Value::String(word) if word.len() <= LONGEST_WORD => Tree::Word(word.clone()),
            _ => Tree::Number(value.as_number().ok().filter(|number| number.is_finite())?),
        },
        (Operator::VariableIdentifierRead { identifier }, []) => Tree::Name(identifier.clone()),
        (Operator::FunctionIdentifier { identifier }, [brackets]) if *brackets.operator() == Operator::RootNode => {
            let args = match brackets.children() {
                [tuple] if *tuple.operator() == Operator::Tuple => tuple.children(),
                few => few,
            };
            Tree::Apply(identifier.clone(), all(args)?)
        }
        (operator, args) => Tree::Apply(symbol(operator)?.into(), all(args)?),
    })
}

fn symbol(operator: &Operator) -> Option<&'static str> {
    Some(match operator {
        Operator::Add => "+",
        Operator::Sub | Operator::Neg => "-",
        Operator::Mul => "*",
        Operator::Div => "/",
        Operator::Exp => "^",
        Operator::Eq => "==",
        Operator::Neq => "!=",
        Operator::Lt => "<",
        Operator::Leq => "<=",
        Operator::Gt => ">",
        Operator::Geq => ">=",
        Operator::And => "&&",
        Operator::Or => "||",
        Operator::Not => "!",
        _ => return None,
    })
}
