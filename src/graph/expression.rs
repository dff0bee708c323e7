//! Types the literals and operators of a formula.

use super::checker::Checker;
use super::{Node, Op, Type};
use crate::pack::Formula;
use crate::source::{Diagnostic, Scalar, Span, text};
use crate::syntax::{self, Arithmetic, Comparison, Expr, Form, Name};
use crate::units::{Dimension, Unit};
use std::rc::Rc;
use std::sync::Arc;

/// The value of a formula made of pure numbers alone.
fn constant(node: &Node) -> Option<f64> {
    let arg = |index: usize| constant(&node.args[index]);
    Some(match node.op {
        Op::Number(number, _) => number,
        Op::Negate => -arg(0)?,
        Op::Arithmetic(Arithmetic::Add) => arg(0)? + arg(1)?,
        Op::Arithmetic(Arithmetic::Subtract) => arg(0)? - arg(1)?,
        Op::Arithmetic(Arithmetic::Multiply) => arg(0)? * arg(1)?,
        Op::Arithmetic(Arithmetic::Divide) => arg(0)? / arg(1)?,
        _ => return None,
    })
}

impl Checker<'_> {
    /// `expected` is only a hint, which tells a bare word from a name.
    pub(super) fn formula(&mut self, formula: &Formula, expected: Option<&Type>) -> Node {
        match formula {
            Formula::Text(scalar) => self.text(scalar, expected),
            // YAML takes the brackets of `[f(x) for x in xs]` for its own.
            Formula::List(items, _) if matches!(&items[..], [Formula::Text(only)] if only.text.contains(" for ") && syntax::parse(only).is_err()) =>
            {
                let Formula::Text(only) = &items[0] else { return self.nothing() };
                self.text(&Scalar { text: format!("[{}]", only.text).into(), span: formula.span().clone() }, expected)
            }
            Formula::List(items, span) => {
                let hint = expected.map(|ty| ty.item().unwrap_or(ty));
                let items: Vec<Node> = items.iter().map(|item| self.formula(item, hint)).collect();
                let ty = Type::list_of(self.common(&items));
                self.structure(span, Op::List, items, ty)
            }
            Formula::Record(fields, span) => {
                let fields =
                    fields.iter().map(|(name, value)| (name.text.clone(), self.formula(value, None))).collect();
                self.record(fields, span)
            }
        }
    }

    fn text(&mut self, scalar: &Scalar, expected: Option<&Type>) -> Node {
        self.context.formula = scalar.clone();
        match self.parsed.get(&scalar.text).cloned().map_or_else(|| syntax::parse(scalar).map(Rc::new), Ok) {
            Ok(expr) => {
                self.parsed.insert(scalar.text.clone(), expr.clone());
                self.expression(&expr, expected)
            }
            Err(fault) => self.faulty(fault),
        }
    }

    pub(super) fn record(&mut self, fields: Vec<(Arc<str>, Node)>, span: &Span) -> Node {
        if let Some((_, (name, second))) =
            fields.iter().enumerate().find(|(at, field)| fields[..*at].iter().any(|own| own.0 == field.0))
        {
            return self.faulty(crate::pack::defined_twice(name, span, &self.span(second)));
        }
        let ty = Type::Record(fields.iter().map(|(name, value)| (name.clone(), value.ty.clone())).collect());
        self.structure(span, Op::Record, fields.into_iter().map(|(_, value)| value).collect(), ty)
    }

    pub(super) fn typed(&mut self, expr: &Expr, wanted: &Type) -> Node {
        let node = self.expression(expr, Some(wanted));
        self.require(&node, wanted);
        node
    }

    pub(super) fn number(&mut self, expr: &Expr) -> Node {
        self.typed(expr, &Type::Zero)
    }

    pub(super) fn list(&mut self, expr: &Expr) -> (Node, Type) {
        let node = self.expression(expr, None);
        let item = node.ty.item().cloned().unwrap_or_else(|| {
            self.wrong_type(&node, text!("a list", "список"));
            Type::Never
        });
        (node, item)
    }

    pub(super) fn expression(&mut self, expr: &Expr, expected: Option<&Type>) -> Node {
        if self.is_exhausted() {
            return self.nothing();
        }
        stacker::maybe_grow(256 << 10, 8 << 20, || self.any_expression(expr, expected))
    }

    fn any_expression(&mut self, expr: &Expr, expected: Option<&Type>) -> Node {
        let (op, args, ty) = match &expr.form {
            Form::Quantity(number, unit) => return self.quantity(*number, unit.as_ref(), expr),
            Form::Word(word) => return self.quoted_word(word, expected, &expr.range),
            Form::Name(name) => return self.name_node(name, expected, &expr.range),
            Form::Field(owner, field) if self.is_table_call(owner) => return self.lookup(owner, Some(field)),
            Form::Field(owner, field) => return self.field(owner, field, expr),
            Form::Call { callee, arguments, clauses } => return self.call(expr, callee, arguments, clauses, expected),
            Form::In { item, list, negated } => match self.membership(item, list, expr) {
                node if *negated => (Op::Not, vec![node], Type::Flag),
                node => return node,
            },
            Form::Flag(flag) => (Op::Flag(*flag), Vec::new(), Type::Flag),
            Form::NotApplicable => (Op::NotApplicable, Vec::new(), Type::Never),
            Form::List(items) => {
                let items: Vec<Node> =
                    items.iter().map(|item| self.expression(item, expected.and_then(Type::item))).collect();
                let ty = Type::list_of(self.common(&items));
                (Op::List, items, ty)
            }
            Form::Index(list, index) => {
                let (list, item) = self.list(list);
                (Op::Index, vec![list, self.typed(index, &Type::PURE)], item)
            }
            Form::Negate(operand) => {
                let operand = self.number(operand);
                let ty = operand.ty.clone();
                (Op::Negate, vec![operand], ty)
            }
            Form::Not(operand) => (Op::Not, vec![self.typed(operand, &Type::Flag)], Type::Flag),
            Form::Logic(logic, left, right) => {
                (Op::Logic(*logic), vec![self.typed(left, &Type::Flag), self.typed(right, &Type::Flag)], Type::Flag)
            }
            Form::Arithmetic(operator, left, right) => {
                let (left, right) = (self.number(left), self.number(right));
                let ty = self.arithmetic(*operator, &left, &right);
                (Op::Arithmetic(*operator), vec![left, right], ty)
            }
            Form::Compare(comparisons, operands) => {
                (Op::Compare(comparisons.clone()), self.compared(comparisons, operands), Type::Flag)
            }
            Form::If(parts) => {
                let condition = self.typed(&parts[0], &Type::Flag);
                let (then, otherwise) = (self.expression(&parts[1], expected), self.expression(&parts[2], expected));
                let ty = self.common([&then, &otherwise]);
                (Op::If, vec![condition, then, otherwise], ty)
            }
        };
        self.node_at(Some(expr.range.clone()), op, args, ty)
    }

    fn quantity(&mut self, number: f64, unit: Option<&Name>, expr: &Expr) -> Node {
        let span = |checker: &Self| checker.context.formula.part(unit.map_or(&expr.range, |unit| &unit.range).clone());
        let parsed = match unit.map_or(Ok(Unit::default()), |unit| Unit::parse(&unit.text)) {
            Ok(parsed) => parsed,
            Err(unknown) => {
                let help = text!(
                    "a unit follows its number with no spaces inside; to multiply or divide by a name, write ` * ` or ` / `",
                    "единица пишется за числом без пробелов внутри; для умножения или деления на величину пишите ` * ` или ` / `"
                );
                return self.faulty(unknown.at(&span(self)).help(help));
            }
        };
        // No dimension check can tell `0.8 N` (newtons) from `0.8 * N` (a force).
        if let Some((name, _)) =
            parsed.names().find(|&(name, dimension)| self.declared_type(name) == Some(Type::Number(dimension)))
        {
            let message = text!(
                "`{name}` could be the unit or the value of that name",
                "`{name}` здесь может быть и единицей, и величиной"
            );
            let help = text!(
                "write `* {name}` for the value, or use another unit",
                "для величины пишите `* {name}`, либо возьмите другую единицу"
            );
            return self.faulty(Diagnostic::new("ambiguous-unit", message).at(&span(self)).help(help));
        }
        if !parsed.to_si(number).is_finite() {
            let fault = Diagnostic::new("bad-number", text!("this number is too large", "число слишком велико"));
            return self.faulty(fault.at(&span(self)).help(text!("check its exponent", "проверьте порядок числа")));
        }
        let ty = if number == 0.0 && unit.is_none() { Type::Zero } else { Type::Number(parsed.dimension) };
        self.node_at(Some(expr.range.clone()), Op::Number(parsed.to_si(number), parsed), Vec::new(), ty)
    }

    pub(super) fn product(left: &Type, right: &Type) -> Type {
        match (left, right) {
            (Type::Number(a), Type::Number(b)) => Type::Number(*a * *b),
            (Type::Zero, Type::Zero | Type::Number(_)) | (Type::Number(_), Type::Zero) => Type::Zero,
            _ => Type::Never,
        }
    }

    fn arithmetic(&mut self, operator: Arithmetic, left: &Node, right: &Node) -> Type {
        match (operator, &right.ty) {
            _ if !left.ty.is_numeric() || !right.ty.is_numeric() => Type::Never,
            (Arithmetic::Add | Arithmetic::Subtract, _) => self.common([left, right]),
            (Arithmetic::Multiply, _) => Self::product(&left.ty, &right.ty),
            (Arithmetic::Divide, Type::Number(below)) => {
                Self::product(&left.ty, &Type::Number(Dimension::NONE / *below))
            }
            (Arithmetic::Divide, _) => Type::Never,
            (Arithmetic::Power, _) => {
                self.require(right, &Type::PURE);
                self.power(left, constant(right))
            }
        }
    }

    pub(super) fn power(&mut self, base: &Node, exponent: Option<f64>) -> Type {
        match base.ty {
            Type::Zero if exponent.is_some_and(|exponent| exponent > 0.0) => Type::Zero,
            Type::Zero | Type::PURE => Type::PURE,
            Type::Number(dimension) => {
                exponent.and_then(|exponent| dimension.pow(exponent)).map(Type::Number).unwrap_or_else(|| {
                    let message = text!(
                        "a quantity takes only a constant, simple power",
                        "размерную величину можно возвести только в простую постоянную степень"
                    );
                    let help = text!(
                        "make it a pure number first, with `empirical`",
                        "сначала сделайте её безразмерной через `empirical`"
                    );
                    self.faults.push(
                        Diagnostic::new("wrong-dimension", message)
                            .label(&self.span(base), base.ty.describe())
                            .help(help),
                    );
                    Type::Never
                })
            }
            _ => Type::Never,
        }
    }

    fn compared(&mut self, comparisons: &[Comparison], operands: &[Expr]) -> Vec<Node> {
        let mut nodes: Vec<Node> = Vec::new();
        for operand in operands {
            let hint = nodes.first().map(|first| first.ty.clone());
            let ordered = comparisons.iter().any(|comparison| comparison.is_ordering());
            nodes.push(if ordered { self.number(operand) } else { self.expression(operand, hint.as_ref()) });
        }
        self.require_comparable(&nodes);
        nodes
    }

    fn require_comparable(&mut self, nodes: &[Node]) {
        if matches!(self.common(nodes), Type::List(_) | Type::Record(_)) {
            self.wrong_type(&nodes[0], text!("a number, a word or a flag", "число, слово или логическое значение"));
        }
    }

    fn membership(&mut self, item: &Expr, list: &Expr, whole: &Expr) -> Node {
        let item = self.expression(item, None);
        let (ty, mut args) = (item.ty.clone(), vec![item]);
        let op = if let Form::List(alternatives) = &list.form {
            args.extend(alternatives.iter().map(|alternative| self.expression(alternative, Some(&ty))));
            self.require_comparable(&args);
            Op::OneOf
        } else {
            self.require_comparable(&args);
            args.push(self.typed(list, &Type::list_of(ty)));
            Op::Contains
        };
        self.node_at(Some(whole.range.clone()), op, args, Type::Flag)
    }
}
