//! Types the built-in calls: plain functions, comprehensions, folds and the numerical forms.

use super::builtin::BUILTINS;
use super::checker::Checker;
use super::{Builtin, LocalId, Node, Op, Role, Search, Type};
use crate::source::{did_you_mean, text};
use crate::syntax::{Argument, Clause, Comparison, Expr, Name};
use std::sync::Arc;

const MAX_VARIABLES: usize = 3;
const MAX_ROUNDS: f64 = 100_000.0;
/// A state's type widens as its zeros gain dimensions and its lists gain items; this many passes settle it.
const TYPING_PASSES: usize = 8;

const FORMS: &[&str] = &[
    "given(input)",
    "list(a, b)",
    "record(name = value)",
    "change(record, name = value)",
    "fold(step for x in xs with state = start)",
    "scan(step for x in xs with state = start)",
    "iterate(step with x = start at most 50 times)",
    "solve(residuals for u of n)",
    "root(left == right for x from low to high)",
    "least(condition for x from low to high)",
    "maximize(value for x from low to high)",
    "minimize(value for x from low to high)",
    "integral(value for x from low to high)",
];

fn usages() -> impl Iterator<Item = &'static str> {
    FORMS.iter().copied().chain(BUILTINS.iter().map(|builtin| builtin.1))
}

pub(super) fn names() -> impl Iterator<Item = &'static str> {
    usages().filter_map(|usage| usage.split('(').next())
}

type Typed = (Op, Vec<Node>, Type);

impl Checker<'_> {
    /// Nothing if no built-in has this name.
    pub(super) fn built_in(
        &mut self,
        call: &Expr,
        name: &str,
        arguments: &[Argument],
        clauses: &[Clause],
        expected: Option<&Type>,
    ) -> Option<Node> {
        let (usage, _) = usages().zip(names()).find(|(_, own)| *own == name)?;
        let (clauses, fallback) = match clauses {
            [rest @ .., Clause::Otherwise(fallback)] => (rest, Some(fallback)),
            _ => (clauses, None),
        };
        let outer_locals = self.context.locals.len();
        let typed = self.form(call, name, arguments, clauses, expected);
        self.context.locals.truncate(outer_locals);
        let Some((op, args, ty)) = typed else { return Some(self.bad_call(call, usage)) };
        let range = Some(call.range.clone());
        let node = self.node_at(range.clone(), op, args, ty);
        let Some(fallback) = fallback else { return Some(node) };
        let fallback = self.expression(fallback, Some(&node.ty));
        let ty = self.common([&node, &fallback]);
        Some(self.node_at(range, Op::Otherwise, vec![node, fallback], ty))
    }

    /// Nothing if the arguments and clauses are not those of the form.
    fn form(
        &mut self,
        call: &Expr,
        name: &str,
        arguments: &[Argument],
        clauses: &[Clause],
        expected: Option<&Type>,
    ) -> Option<Typed> {
        if matches!(name, "record" | "change") && clauses.is_empty() {
            return self.record_form(call, name == "change", arguments);
        }
        let values: Vec<&Expr> = arguments
            .iter()
            .map(|argument| argument.name.is_none().then_some(&argument.value))
            .collect::<Option<_>>()?;
        let search = Search::NAMES.iter().find(|(own, _)| *own == name).map(|&(_, search)| search);
        let hint = expected.and_then(Type::item);
        Some(match (name, &values[..], clauses) {
            ("given", [input], []) => self.given(input),
            ("list", _, []) => {
                let items: Vec<Node> = values.iter().map(|item| self.expression(item, hint)).collect();
                let ty = Type::list_of(self.common(&items));
                (Op::List, items, ty)
            }
            ("list", [body], _) => self.collect(call, body, clauses, hint)?,
            ("fold" | "scan", [step], [Clause::Each { index, item, list }, Clause::State { variable, start }])
            | ("fold" | "scan", [step], [Clause::State { variable, start }, Clause::Each { index, item, list }]) => {
                let (list, item_type) = self.list(list);
                let start = self.expression(start, None);
                let (item, index) = self.loop_variables(item, index.as_ref(), item_type);
                let (state, step, ty) = self.settle_state(variable, &start, step);
                let scan = name == "scan";
                (
                    Op::Fold { item, index, state, scan },
                    vec![list, start, step],
                    if scan { Type::list_of(ty) } else { ty },
                )
            }
            ("iterate", [step], [Clause::State { variable, start }, Clause::Rounds(rounds)])
                if (1.0..=MAX_ROUNDS).contains(rounds) =>
            {
                let start = self.expression(start, None);
                let (state, step, ty) = self.settle_state(variable, &start, step);
                (Op::Iterate { state, rounds: *rounds as u32 }, vec![start, step], ty)
            }
            ("solve", [residuals], [Clause::Unknowns { variable, count }]) => {
                let (count, ty) = (self.typed(count, &Type::PURE), Type::list_of(Type::PURE));
                (Op::Solve(self.local(&variable.text, ty.clone())), vec![count, self.typed(residuals, &ty)], ty)
            }
            (_, [body], _) if search.is_some() => self.search(search?, body, clauses)?,
            _ => self.function(call, name, &values, clauses)?,
        })
    }

    fn function(&mut self, call: &Expr, name: &str, values: &[&Expr], clauses: &[Clause]) -> Option<Typed> {
        let &(mut builtin, ..) =
            BUILTINS.iter().find(|(builtin, _, count)| builtin.name() == name && count.contains(&values.len()))?;
        let args: Vec<Node> = if clauses.is_empty() {
            values.iter().map(|value| self.expression(value, None)).collect()
        } else {
            let (op, args, ty) = self.collect(call, values.first().filter(|_| builtin.takes_list())?, clauses, None)?;
            vec![self.node_at(Some(call.range.clone()), op, args, ty)]
        };
        if builtin == Builtin::Count && args[0].ty.item() == Some(&Type::Flag) {
            builtin = Builtin::CountTrue;
        }
        let ty = self.builtin_type(builtin, &args);
        Some((Op::Builtin(builtin), args, ty))
    }

    fn given(&mut self, input: &Expr) -> Typed {
        // Asking whether a rule is given does not use its formula, which may itself ask.
        let mut node = self.unsettled(input);
        let slot = if let Op::Slot(slot) = node.op { Some(slot) } else { None };
        if let Some(input) = self.model.inputs.iter().position(|input| Some(input.value) == slot) {
            return (Op::Given(input), std::mem::take(&mut node.args), Type::Flag);
        }
        match slot.map(|slot| &self.model.slots[slot].role) {
            // A binding always has a value, and a rule of an applied group is never given.
            Some(Role::Binding) => return (Op::Flag(true), Vec::new(), Type::Flag),
            Some(Role::Rule(rule)) if rule.overridable.is_some() => {}
            _ if matches!(node.op, Op::NotApplicable) => {}
            _ => self.wrong_type(
                &node,
                text!("an input or an overridable rule", "исходная величина или правило с `overridable`"),
            ),
        }
        (Op::Flag(false), Vec::new(), Type::Flag)
    }

    fn record_form(&mut self, call: &Expr, changes: bool, arguments: &[Argument]) -> Option<Typed> {
        let (original, named) =
            if changes { arguments.split_first().map(|(first, rest)| (Some(first), rest))? } else { (None, arguments) };
        let original = original.map(|original| self.expression(&original.value, None));
        let mut fields: Vec<(Arc<str>, Node)> = Vec::new();
        for Argument { name, value } in named {
            let name = name.as_ref()?;
            let old = original.as_ref().and_then(|original| original.ty.field(&name.text)).map(|(_, ty)| ty);
            if let (None, Some(Type::Record(known))) = (old, original.as_ref().map(|original| &original.ty)) {
                self.no_field(name, did_you_mean(&name.text, known.iter().map(|(own, _)| own)));
                continue;
            }
            fields.push((name.text.as_str().into(), self.expression(value, old)));
        }
        let Some(original) = original else {
            let record = self.record(fields, &self.context.formula.part(call.range.clone()));
            return Some((record.op, record.args, record.ty));
        };
        let Type::Record(old) = &original.ty else {
            self.wanted(&original, false, || text!("a record", "запись"));
            return Some((Op::NotApplicable, Vec::new(), Type::Never));
        };
        let new = |name: &Arc<str>| fields.iter().rfind(|(own, _)| own == name).map(|(_, value)| &value.ty);
        let ty = Type::Record(old.iter().map(|(name, ty)| (name.clone(), new(name).unwrap_or(ty).clone())).collect());
        let (names, values): (Vec<_>, Vec<_>) = fields.into_iter().unzip();
        Some((Op::Change(names), [original].into_iter().chain(values).collect(), ty))
    }

    fn loop_variables(&mut self, item: &Name, index: Option<&Name>, ty: Type) -> (LocalId, Option<LocalId>) {
        (self.local(&item.text, ty), index.map(|index| self.local(&index.text, Type::PURE)))
    }

    fn collect(&mut self, call: &Expr, body: &Expr, clauses: &[Clause], hint: Option<&Type>) -> Option<Typed> {
        matches!(clauses.first()?, Clause::Each { .. }).then_some(())?;
        let inner = self.clauses(call, body, clauses, hint)?;
        let ty = Type::list_of(inner.ty.clone());
        Some((Op::Collect, vec![inner], ty))
    }

    fn clauses(&mut self, call: &Expr, body: &Expr, clauses: &[Clause], hint: Option<&Type>) -> Option<Node> {
        let (op, mut args) = match clauses.first() {
            None => (Op::Yield, Vec::new()),
            Some(Clause::Filter(condition)) => (Op::Filter, vec![self.typed(condition, &Type::Flag)]),
            Some(Clause::Each { index, item, list }) => {
                let (list, ty) = self.list(list);
                let (item, index) = self.loop_variables(item, index.as_ref(), ty);
                (Op::Each { item, index }, vec![list])
            }
            Some(_) => return None,
        };
        let inner = if clauses.is_empty() {
            self.expression(body, hint)
        } else {
            self.clauses(call, body, &clauses[1..], hint)?
        };
        let ty = inner.ty.clone();
        args.push(inner);
        Some(self.node_at(Some(call.range.clone()), op, args, ty))
    }

    /// Checks a step until the type of its state stops widening.
    fn settle_state(&mut self, variable: &Name, start: &Node, step: &Expr) -> (LocalId, Node, Type) {
        let mut ty = start.ty.clone();
        let state = self.local(&variable.text, ty.clone());
        for _ in 0..TYPING_PASSES {
            let next = self.expression(step, Some(&ty));
            match ty.join(&next.ty) {
                Some(wider) if wider != ty => (self.model.locals[state].ty, ty) = (wider.clone(), wider),
                Some(_) => return (state, next, ty),
                None => {
                    self.mismatch((self.span(start), &ty), (self.span(&next), &next.ty));
                    return (state, next, Type::Never);
                }
            }
        }
        self.wrong_type(start, text!("a state that keeps its type", "состояние постоянного типа"));
        (state, self.nothing(), Type::Never)
    }

    fn search(&mut self, search: Search, body: &Expr, clauses: &[Clause]) -> Option<Typed> {
        let most = if matches!(search, Search::Maximize | Search::Minimize) { MAX_VARIABLES } else { 1 };
        (1..=most).contains(&clauses.len()).then_some(())?;
        let (mut variables, mut args, mut fields) = (Vec::new(), Vec::new(), Vec::new());
        for clause in clauses {
            let Clause::Between { variable, low, high, breaks } = clause else { return None };
            let (low, high) = (self.number(low), self.number(high));
            let ty = self.common([&low, &high]);
            let breaks = match breaks {
                Some(breaks) => self.typed(breaks, &Type::list_of(ty.clone())),
                None => self.node_at(None, Op::List, Vec::new(), Type::list_of(Type::Never)),
            };
            args.extend([low, high, breaks]);
            variables.push(self.local(&variable.text, ty.clone()));
            (variable.text != "value" && fields.iter().all(|(own, _): &(Arc<str>, Type)| **own != variable.text))
                .then_some(())?;
            fields.push((variable.text.as_str().into(), ty));
        }
        let body = if matches!(search, Search::Root | Search::Least) {
            self.typed(body, &Type::Flag)
        } else {
            self.number(body)
        };
        let ty = match (search, &body.op) {
            (Search::Root, Op::Compare(how)) if how[..] == [Comparison::Equal] && body.args[0].ty.is_numeric() => {
                fields[0].1.clone()
            }
            (Search::Root, _) => return None,
            (Search::Least, _) => fields[0].1.clone(),
            (Search::Integral, _) => Self::product(&body.ty, &fields[0].1),
            _ => Type::Record([("value".into(), body.ty.clone())].into_iter().chain(fields).collect()),
        };
        args.push(body);
        Some((Op::Search(search, variables), args, ty))
    }
}
