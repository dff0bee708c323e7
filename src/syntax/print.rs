//! From a tree back to text that parses to the same tree.

use super::{Arithmetic, Clause, Expr, Form, Precedence};
use std::fmt::{self, Display, Formatter};

impl Form {
    fn precedence(&self) -> Precedence {
        match self {
            Form::If(_) => Precedence::Conditional,
            Form::Logic(operator, ..) => operator.precedence()[0],
            Form::Not(_) => Precedence::Not,
            Form::Compare(..) | Form::In { .. } => Precedence::Comparison,
            Form::Arithmetic(operator, ..) => operator.precedence()[0],
            Form::Negate(_) => Precedence::Negation,
            // `(2 m)^2` is not `2 m^2`.
            Form::Quantity(_, Some(_)) => Precedence::Power,
            _ => Precedence::Atom,
        }
    }
}

/// An operand, in brackets if it binds less tightly than its place needs.
struct Operand<'a>(&'a Expr, Precedence);

impl Display for Operand<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        if self.0.form.precedence() < self.1 { write!(f, "({})", self.0) } else { self.0.fmt(f) }
    }
}

fn separated<T: Display>(items: impl Iterator<Item = T>) -> String {
    items.map(|item| item.to_string()).collect::<Vec<_>>().join(", ")
}

impl Display for Expr {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        use Precedence::*;
        match &self.form {
            Form::Quantity(number, None) => write!(f, "{number}"),
            Form::Quantity(number, Some(unit)) => write!(f, "{number} {}", unit.text),
            Form::Flag(flag) => write!(f, "{flag}"),
            Form::Word(word) => write!(f, "'{word}'"),
            Form::NotApplicable => f.write_str("not_applicable"),
            Form::Name(name) => f.write_str(name),
            Form::List(items) => write!(f, "[{}]", separated(items.iter())),
            Form::Field(record, field) => write!(f, "{}.{}", Operand(record, Atom), field.text),
            Form::Index(list, index) => write!(f, "{}[{index}]", Operand(list, Atom)),
            Form::Negate(operand) => write!(f, "-{}", Operand(operand, Power)),
            Form::Not(operand) => write!(f, "not {}", Operand(operand, Not)),
            Form::Arithmetic(operator, left, right) => {
                let [_, on_left, on_right] = operator.precedence();
                let space = if *operator == Arithmetic::Power { "" } else { " " };
                write!(f, "{}{space}{}{space}{}", Operand(left, on_left), operator.symbol(), Operand(right, on_right))
            }
            Form::Logic(operator, left, right) => {
                let [_, on_left, on_right] = operator.precedence();
                write!(f, "{} {} {}", Operand(left, on_left), operator.symbol(), Operand(right, on_right))
            }
            Form::Compare(comparisons, operands) => {
                Operand(&operands[0], Sum).fmt(f)?;
                let mut rest = comparisons.iter().zip(&operands[1..]);
                rest.try_for_each(|(comparison, operand)| {
                    write!(f, " {} {}", comparison.symbol(), Operand(operand, Sum))
                })
            }
            Form::In { item, list, negated } => {
                write!(f, "{} {} {}", Operand(item, Sum), if *negated { "not in" } else { "in" }, Operand(list, Sum))
            }
            Form::If(parts) => write!(f, "if {} then {} else {}", parts[0], parts[1], parts[2]),
            Form::Call { callee, arguments, clauses } => {
                let arguments = arguments.iter().map(|argument| match &argument.name {
                    Some(name) => format!("{} = {}", name.text, argument.value),
                    None => argument.value.to_string(),
                });
                write!(f, "{}({}", callee.text, separated(arguments))?;
                clauses.iter().try_for_each(|clause| write!(f, " {clause}"))?;
                f.write_str(")")
            }
        }
    }
}

impl Display for Clause {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Clause::Each { index: Some(index), item, list } => write!(f, "for {}, {} in {list}", index.text, item.text),
            Clause::Each { item, list, .. } => write!(f, "for {} in {list}", item.text),
            Clause::Between { variable, low, high, breaks } => {
                write!(f, "for {} from {low} to {high}", variable.text)?;
                breaks.iter().try_for_each(|breaks| write!(f, " at {breaks}"))
            }
            Clause::Unknowns { variable, count } => write!(f, "for {} of {count}", variable.text),
            Clause::Filter(condition) => write!(f, "if {condition}"),
            Clause::State { variable, start } => write!(f, "with {} = {start}", variable.text),
            Clause::Rounds(rounds) => write!(f, "at most {rounds} times"),
            Clause::Otherwise(value) => write!(f, "otherwise {value}"),
        }
    }
}
