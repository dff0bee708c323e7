//! Builds the tree of a rule from its YAML structure: its condition, parts, cases and exceptions.

use super::checker::{Checker, Job};
use super::{Choice, InputId, Node, Op, Raising, Role, SlotId, Type};
use crate::pack::{Case, Formula, Outcome, PlotDef, Provenance, Raise, RuleDef, Shape};
use crate::source::{Diagnostic, Scalar, Span, did_you_mean, text};
use crate::syntax::Logic;
use std::sync::Arc;

/// A rule with all its exceptions, and the type that it declares.
struct Whole<'a> {
    rule: &'a RuleDef,
    exceptions: &'a [Arc<Case>],
    overrides: Vec<Vec<usize>>,
    expected: Option<Type>,
    is_check: bool,
}

fn mentions_base(formula: &Formula) -> bool {
    match formula {
        Formula::Text(own) => own.text.split(|c: char| !c.is_alphanumeric() && c != '_').any(|word| word == "base"),
        Formula::List(items, _) => items.iter().any(mentions_base),
        Formula::Record(fields, _) => fields.iter().any(|(_, field)| mentions_base(field)),
    }
}

impl Checker<'_> {
    pub(super) fn job(&mut self, slot: SlotId, job: Job) -> Node {
        let span = self.model.slots[slot].about.span.clone();
        match job {
            Job::Default(input, formula) => {
                let default = self.formula(&formula, Some(&self.model.inputs[input].ty.clone()));
                self.supplied(input, None, default)
            }
            Job::Rule { rule, exceptions, input } => {
                self.rule(&rule, &exceptions, input, matches!(self.model.slots[slot].role, Role::Check))
            }
            Job::Binding(formula) => {
                let shape = self.model.slots[slot].shape.clone();
                let mut node = self.formula(&formula, Type::declared(&shape).as_ref());
                node.ty = Type::declared(&shape).and_then(|declared| declared.join(&node.ty)).unwrap_or(node.ty);
                node
            }
            Job::Notice(notice) => {
                let condition = notice.when.as_ref().map(|when| self.condition(when));
                let raised = self.raise(&notice.raise, &notice.about.source);
                self.when(&span, condition, raised)
            }
            Job::Series(plot, index) => self.series(&plot, index),
        }
    }

    fn condition(&mut self, formula: &Formula) -> Node {
        let empirical = std::mem::take(&mut self.context.empirical);
        let node = self.formula(formula, None);
        self.context.empirical = empirical;
        self.require(&node, &Type::Flag);
        node
    }

    fn when(&mut self, span: &Span, condition: Option<Node>, value: Node) -> Node {
        let Some(condition) = condition else { return value };
        let ty = value.ty.clone();
        self.structure(span, Op::When, vec![condition, value], ty)
    }

    /// The input if the member gives it and `allowed` holds, and else `without`.
    fn supplied(&mut self, input: InputId, allowed: Option<&Formula>, without: Node) -> Node {
        let own = &self.model.inputs[input];
        let (span, ty, given, shape) = (own.about.span.clone(), own.ty.clone(), own.given, own.shape.clone());
        let item = self.item_args(own.list);
        let mut condition = self.structure(&span, Op::Given(input), item, Type::Flag);
        if let Some(allowed) = allowed.filter(|formula| !formula.is_true()) {
            let allowed = self.condition(allowed);
            condition = self.structure(&span, Op::Logic(Logic::And), vec![condition, allowed], Type::Flag);
        }
        self.conform(&without, &ty, &shape, &span);
        let given = self.slot_node(given, None, None);
        self.structure(&span, Op::Supplied(input), vec![condition, given, without], ty)
    }

    /// Reports a formula that does not give what its rule or input declares.
    fn conform(&mut self, node: &Node, declared: &Type, shape: &Shape, at: &Span) {
        match (declared.join(&node.ty), &node.ty) {
            (None, _) => self.mismatch((self.span(node), &node.ty), (at.clone(), declared)),
            (_, Type::Word(words)) if !words.closed => {
                for word in words.labels.keys().filter(|word| !shape.words.contains_key(*word)) {
                    let message =
                        text!("`{word}` is not among the `words` here", "слова `{word}` нет в списке `words`");
                    let help = did_you_mean(word, shape.words.keys());
                    self.faults.push(Diagnostic::new("unknown-word", message).at(&self.span(node)).help(help));
                }
            }
            _ => {}
        }
    }

    pub(super) fn rule(
        &mut self,
        rule: &RuleDef,
        exceptions: &[Arc<Case>],
        input: Option<InputId>,
        is_check: bool,
    ) -> Node {
        let span = &rule.about.span;
        let condition = rule.when.as_ref().map(|when| self.condition(when));
        let outer_locals = self.context.locals.len();
        self.context.empirical = rule.empirical.iter().flat_map(|empirical| empirical.units.clone()).collect();
        let parts = rule.parts.iter().map(|(name, formula)| {
            let value = self.formula(formula, None);
            (self.local(&name.text, value.ty.clone()), value)
        });
        let (locals, mut values): (Vec<_>, Vec<_>) = parts.unzip();
        let expected = if is_check { Some(Type::Flag) } else { Type::declared(&rule.shape) };
        let whole = Whole { rule, exceptions, overrides: self.precedence(exceptions), expected, is_check };
        let mut node = self.excepted(&whole, &(0..exceptions.len()).collect::<Vec<_>>());
        self.context.locals.truncate(outer_locals);
        self.context.empirical.clear();
        node.ty = self.declared(&node, &whole);
        if !locals.is_empty() {
            let ty = node.ty.clone();
            values.push(node);
            node = self.structure(span, Op::Let(locals), values, ty);
        }
        if let Some(input) = input {
            node = self.supplied(input, rule.overridable.as_ref(), node);
        }
        self.when(span, condition, node)
    }

    /// The type of the rule, checked against its `unit`, `words` and `type`. These also describe the items of a list.
    fn declared(&mut self, node: &Node, Whole { rule, expected, .. }: &Whole) -> Type {
        let mut inner = &node.ty;
        let mut expected = expected.clone();
        while let Type::List(item) = inner {
            (inner, expected) = (item, expected.map(Type::list_of));
        }
        for (name, unit) in &rule.shape.field_units {
            let wanted = Type::Number(unit.dimension);
            match inner.field(name) {
                Some((_, ty)) if wanted.join(ty).is_none() => {
                    self.mismatch((self.span(node), ty), (rule.about.span.clone(), &wanted))
                }
                None if *inner != Type::Never => {
                    self.wrong_type(node, text!("a record with the field `{name}`", "запись с полем `{name}`"))
                }
                _ => {}
            }
        }
        let Some(expected) = expected else { return node.ty.clone() };
        self.conform(node, &expected, &rule.shape, &rule.about.span);
        match expected.join(&node.ty) {
            Some(Type::Word(words)) => Type::words(words.labels.clone(), true),
            joined => joined.unwrap_or(expected),
        }
    }

    /// For each case, all those that it overrides.
    fn precedence(&mut self, cases: &[Arc<Case>]) -> Vec<Vec<usize>> {
        let mut graph = petgraph::graphmap::DiGraphMap::<usize, ()>::new();
        for (index, case) in cases.iter().enumerate() {
            graph.add_node(index);
            for Scalar { text: name, span } in &case.overrides {
                let names =
                    || cases.iter().enumerate().filter_map(|(other, case)| Some((other, &case.name.as_ref()?.text)));
                let found: Vec<_> = names().filter(|(_, own)| *own == name).collect();
                // The exception that is overridden may stand in a group that this kind does not include.
                if found.is_empty() && !self.groups.book.names_exception(name) {
                    let message =
                        text!("this rule has no exception `{name}`", "у этого правила нет исключения `{name}`");
                    let help = did_you_mean(name, names().map(|(_, own)| own));
                    self.faults.push(Diagnostic::new("unknown-name", message).at(span).help(help));
                }
                graph.extend(found.into_iter().map(|(other, _)| (index, other)));
            }
        }
        if let Err(cycle) = petgraph::algo::toposort(&graph, None) {
            let message = text!("these exceptions override each other", "эти исключения отменяют друг друга");
            let help = text!("decide which one governs", "решите, какое из них главнее");
            self.faults.push(Diagnostic::new("cycle", message).at(&cases[cycle.node_id()].span).help(help));
            return vec![Vec::new(); cases.len()];
        }
        let below =
            |index| petgraph::visit::Walker::iter(petgraph::visit::Dfs::new(&graph, index), &graph).skip(1).collect();
        (0..cases.len()).map(below).collect()
    }

    /// The rule's body under the `chosen` exceptions.
    fn excepted(&mut self, whole: &Whole, chosen: &[usize]) -> Node {
        let Some(body) = whole.rule.body.as_ref().filter(|_| !self.is_exhausted()) else { return self.nothing() };
        let span = &whole.rule.about.span;
        let (conditional, last): (Vec<_>, Vec<_>) = body.cases.iter().cloned().partition(|case| case.when.is_some());
        let arms = conditional.iter().flat_map(|case| self.arm(whole, case, None)).collect();
        let fallback = match last.first() {
            Some(case) => self.case(whole, case, None),
            None => self.structure(span, Op::NoCase, Vec::new(), Type::Never),
        };
        let overrides = self.precedence(&conditional);
        let base = self.choice(span, Choice { cases: conditional, ordered: body.ordered, overrides }, arms, fallback);

        let arms = chosen.iter().flat_map(|&index| self.arm(whole, &whole.exceptions[index], Some(index))).collect();
        let among_chosen = |below: &Vec<usize>| (0..chosen.len()).filter(|&at| below.contains(&chosen[at])).collect();
        let overrides = chosen.iter().map(|&index| among_chosen(&whole.overrides[index])).collect();
        let cases = chosen.iter().map(|&index| whole.exceptions[index].clone()).collect();
        self.choice(span, Choice { cases, ordered: false, overrides }, arms, base)
    }

    fn choice(&mut self, span: &Span, choice: Choice, mut args: Vec<Node>, fallback: Node) -> Node {
        if choice.cases.is_empty() {
            return fallback;
        }
        let ty = self.common(args.iter().skip(1).step_by(2).chain([&fallback]));
        args.push(fallback);
        self.structure(span, Op::Choice(Arc::new(choice)), args, ty)
    }

    fn arm(&mut self, whole: &Whole, case: &Arc<Case>, exception: Option<usize>) -> [Node; 2] {
        self.context.pack = case.pack.clone();
        let condition = match &case.when {
            Some(when) => self.condition(when),
            None => self.nothing(),
        };
        [condition, self.case(whole, case, exception)]
    }

    fn case(&mut self, whole: &Whole, case: &Arc<Case>, exception: Option<usize>) -> Node {
        let outer_locals = self.context.locals.len();
        let uses_base =
            matches!(&case.outcome, Outcome::Value(formula) | Outcome::Condition(formula) if mentions_base(formula));
        let base = exception.filter(|_| uses_base).map(|index| {
            let value = self.excepted(whole, &whole.overrides[index]);
            (self.local("base", value.ty.clone()), value)
        });
        self.context.pack = case.pack.clone();
        let mut outcome = self.outcome(whole, case);
        self.context.locals.truncate(outer_locals);
        let ty = outcome.ty.clone();
        if let Some((local, value)) = base {
            outcome = self.structure(&case.span, Op::Let(vec![local]), vec![value, outcome], ty.clone());
        }
        self.structure(&case.span, Op::Case(case.clone()), vec![outcome], ty)
    }

    fn outcome(&mut self, whole: &Whole, case: &Case) -> Node {
        self.context.empirical = case.empirical.iter().flat_map(|empirical| empirical.units.clone()).collect();
        self.context.used_empirical = !whole.rule.parts.is_empty();
        match &case.outcome {
            Outcome::Value(formula) => {
                let node = self.formula(formula, whole.expected.as_ref());
                let gives = case
                    .empirical
                    .as_ref()
                    .and_then(|empirical| empirical.gives.as_ref().or(whole.rule.shape.unit.as_ref()));
                match gives.filter(|unit| {
                    node.ty == Type::PURE && (self.context.used_empirical || unit.dimension != node.ty.dimension())
                }) {
                    Some(unit) => self.structure(
                        formula.span(),
                        Op::AsUnit(unit.clone()),
                        vec![node],
                        Type::Number(unit.dimension),
                    ),
                    None => node,
                }
            }
            Outcome::Condition(formula) => self.condition(formula),
            Outcome::Require(_) if !whole.is_check => {
                let message = text!("only a check can `require`", "`require` допустимо только в проверке");
                self.faulty(
                    Diagnostic::new("unknown-key", message)
                        .at(&case.span)
                        .help(text!("write `value`", "пишите `value`")),
                )
            }
            Outcome::Require(formulas) => {
                let mut demands: Vec<Node> = formulas.iter().map(|formula| self.demand(formula)).collect();
                if demands.len() == 1 {
                    demands.remove(0)
                } else {
                    self.structure(&case.span, Op::Every, demands, Type::Flag)
                }
            }
            Outcome::Raise(raise) => self.raise(raise, &case.source),
            Outcome::Needs(name) => {
                let mut node = self.formula(
                    &Formula::Text(Scalar { text: format!("given({})", name.text).into(), span: name.span.clone() }),
                    None,
                );
                if let Op::Given(input) = node.op {
                    (node.op, node.ty) = (Op::Needs(input), Type::Never);
                    return node;
                }
                self.structure(&name.span, Op::NoCase, Vec::new(), Type::Never)
            }
        }
    }

    fn demand(&mut self, formula: &Formula) -> Node {
        let mut node = self.formula(formula, None);
        match &node.op {
            Op::Compare(comparisons) if comparisons.len() == 1 && comparisons[0].is_ordering() => {
                node.op = Op::Demand(comparisons[0])
            }
            Op::NotApplicable => {}
            _ => {
                let message = text!(
                    "`require` compares one demand with one capacity",
                    "`require` сравнивает одно воздействие с одним пределом"
                );
                let help = text!(
                    "write `demand <= capacity`, list several, or use `condition`",
                    "пишите `воздействие <= предел`, перечислите несколько или используйте `condition`"
                );
                self.faults.push(Diagnostic::new("not-a-demand", message).at(formula.span()).help(help));
            }
        }
        node
    }

    fn raise(&mut self, raise: &Raise, source: &Provenance) -> Node {
        let both = [&raise.text.en, &raise.text.ru];
        let mut written: Vec<&str> = both
            .iter()
            .flat_map(|text| text.split('{').skip(1))
            .filter_map(|rest| Some(rest.split_once('}')?.0))
            .collect();
        written.sort_unstable();
        written.dedup();
        self.context.empirical.clear();
        let args: Vec<Node> = written
            .iter()
            .map(|&text| self.formula(&Formula::Text(Scalar { text: text.into(), span: raise.span.clone() }), None))
            .collect();
        let placeholders = written.iter().zip(&args).map(|(&text, node)| {
            let unit = if let Op::Slot(slot) = node.op { self.model.slots[slot].shape.unit.clone() } else { None };
            (text.to_string(), node.ty.clone(), unit)
        });
        let raising = Raising { raise: raise.clone(), source: source.clone(), placeholders: placeholders.collect() };
        self.structure(&raise.span, Op::Raise(Arc::new(raising)), args, Type::Never)
    }

    fn series(&mut self, plot: &PlotDef, index: usize) -> Node {
        let (series, span) = (&plot.series[index], &plot.about.span);
        let [shown, drawn] = [&plot.when, &series.when].map(|when| when.as_ref().map(|when| self.condition(when)));
        let points = self.formula(&series.points, None);
        let fields =
            ["x", "y"].into_iter().zip(&plot.axes).map(|(name, (_, unit))| (name.into(), Type::Number(unit.dimension)));
        let outline = Type::list_of(Type::Record(fields.collect()));
        if Type::list_of(outline.clone()).join(&points.ty).is_none() {
            self.require(&points, &outline);
        }
        let points = self.when(span, drawn, points);
        self.when(span, shown, points)
    }
}
