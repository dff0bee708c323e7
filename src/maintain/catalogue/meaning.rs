//! A formula in a form that is the same for all ways of writing it: whatever its spacing, brackets and units, the
//! order of its terms and factors, and the side that a comparison is read from.

use crate::pack::Formula;
use crate::syntax::{self, Arithmetic, Clause, Comparison, Expr, Form};
use crate::units::Unit;

/// Rounded, so that `510 mm` and `0.51 m` agree.
pub(in crate::maintain) fn number(si: f64) -> String {
    format!("{:.10e}", si + 0.0)
}

fn sorted(head: &str, parts: impl IntoIterator<Item = String>) -> String {
    let mut parts: Vec<String> = parts.into_iter().collect();
    parts.sort();
    in_order(head, parts)
}

fn in_order(head: &str, parts: impl IntoIterator<Item = String>) -> String {
    format!("{head}({})", parts.into_iter().collect::<Vec<_>>().join(","))
}

pub(super) fn of(formula: &Formula) -> String {
    match formula {
        Formula::Text(text) => syntax::parse(text).map_or_else(|_| text.text.to_string(), |expr| normal(&expr)),
        Formula::List(items, _) => in_order("list", items.iter().map(of)),
        Formula::Record(fields, _) => {
            sorted("record", fields.iter().map(|(name, value)| format!("{}={}", name.text, of(value))))
        }
    }
}

/// The terms of a sum or the factors of a product, each marked if it is subtracted or divides.
fn spread(expr: &Expr, operators: [Arithmetic; 2], inverse: bool, parts: &mut Vec<String>) {
    match &expr.form {
        Form::Arithmetic(operator, left, right) if operators.contains(operator) => {
            spread(left, operators, inverse, parts);
            spread(right, operators, inverse != (*operator == operators[1]), parts);
        }
        Form::Negate(operand) if operators[0] == Arithmetic::Add => spread(operand, operators, !inverse, parts),
        _ => parts.push(format!("{}{}", if inverse { "~" } else { "" }, normal(expr))),
    }
}

/// The conditions that `and`, or `or`, joins. A chain of comparisons is joined by `and`.
fn joined(expr: &Expr, by: syntax::Logic, parts: &mut Vec<String>) {
    match &expr.form {
        Form::Logic(logic, left, right) if *logic == by => {
            [left, right].iter().for_each(|side| joined(side, by, parts))
        }
        Form::Compare(links, operands) if by == syntax::Logic::And => {
            parts.extend(links.iter().zip(operands.windows(2)).map(|(&how, pair)| compared(how, &pair[0], &pair[1])))
        }
        _ => parts.push(normal(expr)),
    }
}

fn compared(how: Comparison, left: &Expr, right: &Expr) -> String {
    let (left, right) = (normal(left), normal(right));
    if left <= right { in_order(how.symbol(), [left, right]) } else { in_order(how.mirrored().symbol(), [right, left]) }
}

fn normal(expr: &Expr) -> String {
    stacker::maybe_grow(128 << 10, 4 << 20, || normal_form(expr))
}

fn normal_form(expr: &Expr) -> String {
    use Arithmetic::*;
    let mut parts = Vec::new();
    let head = match &expr.form {
        Form::Quantity(0.0, _) => return "0".into(),
        Form::Quantity(count, unit) => {
            let unit = unit.as_ref().and_then(|unit| Unit::parse(&unit.text).ok()).unwrap_or_default();
            return format!("{}{:?}", number(unit.to_si(*count)), unit.dimension);
        }
        Form::Word(name) | Form::Name(name) => return name.clone(),
        Form::Flag(_) | Form::NotApplicable => return expr.to_string(),
        Form::List(items) => return in_order("list", items.iter().map(normal)),
        Form::Field(record, field) => return format!("{}.{}", normal(record), field.text),
        Form::Index(list, index) => return in_order("[]", [normal(list), normal(index)]),
        Form::Not(operand) => return in_order("not", [normal(operand)]),
        Form::If(three) => return in_order("if", three.iter().map(normal)),
        Form::Arithmetic(Power, base, exponent) => return in_order("^", [normal(base), normal(exponent)]),
        Form::In { item, list, negated } => {
            let list =
                if let Form::List(own) = &list.form { sorted("set", own.iter().map(normal)) } else { normal(list) };
            let test = in_order("in", [normal(item), list]);
            return if *negated { in_order("not", [test]) } else { test };
        }
        Form::Call { callee, arguments, clauses } => {
            let each = arguments.iter().map(|own| match &own.name {
                Some(name) => format!("{}={}", name.text, normal(&own.value)),
                None => normal(&own.value),
            });
            let is_free = ["min", "max"].contains(&&*callee.text) || arguments.iter().all(|own| own.name.is_some());
            let call = if is_free { sorted(&callee.text, each) } else { in_order(&callee.text, each) };
            return call + &clauses.iter().map(clause).collect::<String>();
        }
        Form::Arithmetic(Add | Subtract, ..) | Form::Negate(_) => {
            spread(expr, [Add, Subtract], false, &mut parts);
            "+"
        }
        Form::Arithmetic(Multiply | Divide, ..) => {
            spread(expr, [Multiply, Divide], false, &mut parts);
            "*"
        }
        Form::Compare(..) => {
            joined(expr, syntax::Logic::And, &mut parts);
            "and"
        }
        &Form::Logic(logic, ..) => {
            joined(expr, logic, &mut parts);
            logic.symbol()
        }
    };
    sorted(head, parts)
}

fn clause(clause: &Clause) -> String {
    match clause {
        Clause::Each { index, item, list } => {
            in_order(" for", index.iter().chain([item]).map(|name| name.text.clone()).chain([normal(list)]))
        }
        Clause::Between { variable, low, high, breaks } => {
            in_order(&format!(" from {}", variable.text), [low, high].into_iter().chain(breaks).map(normal))
        }
        Clause::Unknowns { variable, count } => in_order(&format!(" of {}", variable.text), [normal(count)]),
        Clause::State { variable, start } => in_order(&format!(" with {}", variable.text), [normal(start)]),
        Clause::Filter(condition) => in_order(" if", [normal(condition)]),
        Clause::Otherwise(value) => in_order(" otherwise", [normal(value)]),
        Clause::Rounds(_) => clause.to_string(),
    }
}
