//! Walks the tree of one expression, taking only the branches that count.

use super::Checked;
use super::arithmetic::{apply, decide, holds, number, unknown_among};
use super::opinion::{Trust, bad_call, wrong_sort};
use super::steps::{Auditor, Whole};
use super::syntax::Tree;
use crate::audit::record::{Number, Operand, Step, Use};
use crate::audit::value::{Named, Value};
use crate::source::{Text, text};
use std::sync::Arc;

pub(super) struct Working<'w, 'a, 'r> {
    pub auditor: &'w mut Auditor<'a, 'r>,
    whole: &'w mut Whole,
    step: Number,
    operands: Named<Value>,
    /// What is left of the expression's own list, or of that of the pass in hand.
    uses: &'r [Use],
    /// Those of the loops and solvers under way, the innermost last.
    pub variables: Vec<(Arc<str>, Value)>,
    /// Whether the function that was applied last found nothing, which is what `otherwise` answers.
    pub found_nothing: bool,
}

pub(super) fn out_of_step() -> Text {
    text!(
        "its `uses` are not the calls, tables and passes that the expression leads to",
        "список `uses` не совпадает с вызовами, таблицами и проходами выражения"
    )
}

impl<'w, 'a, 'r> Working<'w, 'a, 'r> {
    pub fn run(
        auditor: &'w mut Auditor<'a, 'r>,
        step: &Step,
        whole: &'w mut Whole,
        expression: &'r str,
        operands: &Named<Operand>,
        uses: &'r [Use],
    ) -> Checked<Value> {
        let tree = auditor.trees.parse(expression, auditor.budget)?;
        let operands =
            operands.iter().map(|(name, own)| Ok((name.clone(), auditor.operand(name, own, step.step, whole.number)?)));
        let operands = operands.collect::<Checked<_>>()?;
        let mut working = Working {
            auditor,
            whole,
            step: step.step,
            operands,
            uses: &[],
            variables: Vec::new(),
            found_nothing: false,
        };
        working.with_uses(uses, |working| working.value(&tree))
    }

    /// Runs what must draw on exactly these uses. Variables that it binds end with it.
    pub fn with_uses<T>(&mut self, uses: &'r [Use], run: impl FnOnce(&mut Self) -> Checked<T>) -> Checked<T> {
        let (outer, bound) = (std::mem::replace(&mut self.uses, uses), self.variables.len());
        let result = run(self);
        self.variables.truncate(bound);
        let is_spent = std::mem::replace(&mut self.uses, outer).is_empty();
        result.and_then(|result| if is_spent { Ok(result) } else { Err(out_of_step()) })
    }

    pub fn next_use(&mut self) -> Checked<&'r Use> {
        self.uses.split_off_first().ok_or_else(out_of_step)
    }

    pub fn spend(&mut self, work: usize) -> Checked<()> {
        self.auditor.budget.spend(work)
    }

    pub fn trust(&mut self, trust: Trust) {
        self.auditor.trust(self.step, trust);
    }

    pub fn value(&mut self, tree: &Tree) -> Checked<Value> {
        if let Tree::Word(text) | Tree::Name(text) | Tree::Apply(text, _) = tree {
            self.spend(text.len() / 16)?;
        }
        self.spend(1)?;
        match tree {
            Tree::Number(number) => Ok(Value::number(*number)),
            Tree::Flag(flag) => Ok(Value::Flag(*flag)),
            Tree::Word(word) => Ok(Value::Word(word.as_str().into())),
            Tree::Name(name) => self.named(name),
            Tree::Apply(name, args) => stacker::maybe_grow(256 << 10, 8 << 20, || self.apply(name, args)),
        }
    }

    fn bound(&self, name: &str) -> Option<Value> {
        let variable = self.variables.iter().rfind(|(own, _)| **own == *name).map(|(_, value)| value);
        let argument = || self.whole.arguments.get(name.trim_end_matches('#'));
        variable.or_else(|| self.operands.get(name)).or_else(argument).cloned()
    }

    fn named(&self, name: &str) -> Checked<Value> {
        if let Some(value) = self.bound(name) {
            return Ok(value);
        }
        match (name, name.split_once('.').and_then(|(owner, field)| Some((self.bound(owner)?, field)))) {
            (_, Some((owner, field))) => self.field(&owner, field),
            ("pi", _) => Ok(Value::number(std::f64::consts::PI)),
            ("not_applicable", _) => Ok(Value::NotApplicable(self.whole.number)),
            _ => Err(no_operand(name)),
        }
    }

    /// A field of a record, or a value of an item, which is an operand under its full name.
    pub fn field(&self, owner: &Value, name: &str) -> Checked<Value> {
        match owner {
            Value::Record(fields) => fields.get(name).cloned().ok_or_else(|| no_operand(name)),
            Value::Word(item) => {
                let name = format!("{item}.{name}");
                self.operands.get(&*name).cloned().ok_or_else(|| no_operand(&name))
            }
            _ if owner.is_known() => Err(wrong_sort(owner)),
            _ => Ok(owner.clone()),
        }
    }

    /// Whether a condition holds, or else its value, which is not known.
    pub fn condition(&mut self, tree: &Tree) -> Checked<Result<bool, Value>> {
        Ok(match decide(true, &[self.value(tree)?])? {
            Value::Flag(flag) => Ok(flag),
            unknown => Err(unknown),
        })
    }

    fn apply(&mut self, name: &str, args: &[Tree]) -> Checked<Value> {
        let value = match (name, args) {
            ("if", [condition, then, otherwise]) => match self.condition(condition)? {
                Ok(holds) => self.value(if holds { then } else { otherwise })?,
                Err(unknown) => unknown,
            },
            ("&&" | "||", [left, right]) => match self.value(left)? {
                Value::Flag(decides) if decides == (name == "||") => Value::Flag(decides),
                left => decide(name == "||", &[left, self.value(right)?])?,
            },
            ("otherwise", [form @ Tree::Apply(..), fallback]) => match self.value(form)? {
                _ if self.found_nothing => self.value(fallback)?,
                found => found,
            },
            ("require", [Tree::Apply(comparison, sides)]) => self.require(comparison, sides)?,
            ("each" | "fold" | "scan", _) => self.run_loop(name, args)?,
            ("root" | "least" | "maximize" | "minimize" | "integral" | "iterate" | "solve", _) => {
                return self.solver(name, args);
            }
            _ => {
                let args = self.values(args)?;
                return self.strict(name, &args);
            }
        };
        self.found_nothing = false;
        Ok(value)
    }

    fn values(&mut self, trees: &[Tree]) -> Checked<Vec<Value>> {
        trees.iter().map(|tree| self.value(tree)).collect()
    }

    /// A function whose arguments have all been worked out.
    fn strict(&mut self, name: &str, args: &[Value]) -> Checked<Value> {
        let value = if let Some(function) = name.strip_prefix("rule::") {
            let Use::Call(operand) = self.next_use()? else { return Err(out_of_step()) };
            self.auditor.call(function, args, operand, self.step)?
        } else if let Some(table) = name.strip_prefix("table::") {
            self.look_up(table, args)?
        } else {
            self.function(name, args)?
        };
        let picks = matches!(name, "min" | "max" | "first" | "last" | "index_of_min" | "index_of_max");
        self.found_nothing = picks && matches!(args, [Value::List(items)] if items.is_empty());
        Ok(value)
    }

    /// A demand against a capacity. One that is zero or negative fails under any load.
    fn require(&mut self, comparison: &str, sides: &[Tree]) -> Checked<Value> {
        let sides = self.values(sides)?;
        let (demand, capacity) = match (comparison, &sides[..]) {
            ("<" | "<=", [demand, capacity]) | (">" | ">=", [capacity, demand]) => (demand, capacity),
            _ => return Err(bad_call("require")),
        };
        let both = [demand.clone(), capacity.clone()];
        if let Some(unknown) = unknown_among(&both) {
            return Ok(unknown);
        }
        let ratio = match (number(demand)?, number(capacity)?) {
            (demand, _) if demand < 0.0 => return Ok(Value::FAILED),
            (0.0, 0.0) => 0.0,
            (_, capacity) if capacity > 0.0 => number(&apply("/", &both)?).unwrap_or(f64::INFINITY),
            _ => f64::INFINITY,
        };
        self.whole.utilization = Some(self.whole.utilization.map_or(ratio, |greatest| greatest.max(ratio)));
        holds(comparison, &sides[0], &sides[1]).map(Value::Flag)
    }
}

fn no_operand(name: &str) -> Text {
    text!("the expression needs `{name}`, which is not among its operands", "среди операндов нет `{name}`")
}
