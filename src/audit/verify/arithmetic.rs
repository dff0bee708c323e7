//! The meaning of each operation on numbers, as a formula that evalexpr works out, and of values that are not known.

use super::Checked;
use super::opinion::{bad_call, wrong_sort};
use crate::audit::value::Value;
use evalexpr::{Context, EvalexprError, EvalexprResult, Node};
use std::collections::BTreeMap;
use std::sync::LazyLock;

fn close_of(a: &str, b: &str) -> String {
    format!("({a} == {b} || math::abs({a} - {b}) <= 1e-9 * max(math::abs({a}), math::abs({b})))")
}

/// Each operation by its name and its number of arguments, which are `a` to `e`.
static MEANINGS: LazyLock<BTreeMap<(&str, usize), Node>> = LazyLock::new(|| {
    let close = close_of("a", "b");
    // A count of steps that is within the tolerance of a whole or a half is exactly that.
    let rounded = |how: &str, step: &str| {
        let steps = format!("(a / {step})");
        let half = format!("(round(2.0 * {steps}) / 2.0)");
        format!("{how}(if({}, {half}, {steps})) * {step}", close_of(&steps, &half))
    };
    let share = "((a - b) / (d - b))";
    let mut all = vec![
        ("+", 2, "a + b".into()),
        ("-", 2, "if(math::abs(a - b) < 1e-13 * math::abs(a), 0.0, a - b)".into()),
        ("-", 1, "0.0 - a".into()),
        ("*", 2, "a * b".into()),
        ("/", 2, "a / b".into()),
        ("^", 2, "if(b == 2.0, a * a, a ^ b)".into()),
        ("==", 2, close.clone()),
        ("!=", 2, format!("!{close}")),
        ("<", 2, format!("a < b && !{close}")),
        ("<=", 2, format!("a < b || {close}")),
        (">", 2, format!("a > b && !{close}")),
        (">=", 2, format!("a > b || {close}")),
        ("min", 2, "if(a < b, a, b)".into()),
        ("max", 2, "if(a > b, a, b)".into()),
        ("sign", 1, "if(a > 0.0, 1.0, if(a < 0.0, -1.0, 0.0))".into()),
        ("lg", 1, "math::log10(a)".into()),
        ("atan2", 2, "math::atan2(a, b)".into()),
        (
            "clamp",
            3,
            format!("if(b > c && !{}, 0.0 / 0.0, if(a > c || b > c, c, if(a < b, b, a)))", close_of("b", "c")),
        ),
        ("interpolate", 5, format!("c + (e - c) * if({share} < 0.0, 0.0, if({share} > 1.0, 1.0, {share}))")),
    ];
    for name in
        ["abs", "sqrt", "cbrt", "exp", "ln", "sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh"]
    {
        all.push((name, 1, format!("math::{name}(a)")));
    }
    for name in ["floor", "ceil", "round"] {
        all.extend([(name, 1, rounded(name, "1.0")), (name, 2, rounded(name, "math::abs(b)"))]);
    }
    let parsed = |formula: &str| evalexpr::build_operator_tree(formula).expect("the formulas above are well formed");
    all.into_iter().map(|(name, count, formula)| ((name, count), parsed(&formula))).collect()
});

struct Arguments(Vec<evalexpr::Value>);

impl Context for Arguments {
    fn get_value(&self, name: &str) -> Option<&evalexpr::Value> {
        self.0.get(usize::from(name.bytes().next()?.checked_sub(b'a')?))
    }

    /// This answer makes evalexpr use its own function of that name.
    fn call_function(&self, _: &str, _: &evalexpr::Value) -> EvalexprResult<evalexpr::Value> {
        Err(EvalexprError::FunctionIdentifierNotFound(String::new()))
    }

    fn are_builtin_functions_disabled(&self) -> bool {
        false
    }

    fn set_builtin_functions_disabled(&mut self, _: bool) -> EvalexprResult<()> {
        Err(EvalexprError::ContextNotMutable)
    }
}

pub(super) fn number(value: &Value) -> Checked<f64> {
    if let Value::Number(number, _) = value { Ok(*number) } else { Err(wrong_sort(value)) }
}

pub(super) fn size(value: &Value) -> f64 {
    if let Value::Number(_, size) = value { *size } else { 0.0 }
}

/// An operator, a comparison or a function of numbers.
pub(super) fn apply(name: &str, args: &[Value]) -> Checked<Value> {
    let meaning = MEANINGS.get(&(name, args.len())).ok_or_else(|| bad_call(name))?;
    if let Some(unknown) = unknown_among(args) {
        return Ok(unknown);
    }
    if let ("==" | "!=", [a @ (Value::Word(_) | Value::Flag(_)), b]) = (name, args) {
        return Ok(Value::Flag((a == b) == (name == "==")));
    }
    let numbers = args.iter().map(|arg| number(arg).map(evalexpr::Value::Float)).collect::<Checked<_>>()?;
    Ok(match meaning.eval_with_context(&Arguments(numbers)).map_err(|_| bad_call(name))? {
        evalexpr::Value::Boolean(flag) => Value::Flag(flag),
        evalexpr::Value::Float(result) if result.is_finite() => Value::Number(result, size_of(name, args, result)),
        _ => Value::FAILED,
    })
}

/// A sum is as large as its largest term, even where its terms cancel.
fn size_of(name: &str, args: &[Value], result: f64) -> f64 {
    let size = match (name, args) {
        ("+" | "-", [a, b]) => size(a).max(size(b)),
        ("*", [a, b]) => size(a) * size(b),
        ("/", [a, Value::Number(b, _)]) => size(a) / b.abs(),
        ("^", [a, Value::Number(b, _)]) if *b > 0.0 => size(a).powf(*b),
        ("ln" | "lg" | "sin" | "cos" | "tan" | "asin" | "acos" | "atan" | "sinh" | "tanh", [a]) => size(a).min(1.0),
        _ => {
            args.iter().find(|arg| matches!(arg, Value::Number(own, _) if own.abs() == result.abs())).map_or(0.0, size)
        }
    };
    if size.is_finite() { size.max(result.abs()) } else { result.abs() }
}

pub(super) fn holds(comparison: &str, a: &Value, b: &Value) -> Checked<bool> {
    Ok(apply(comparison, &[a.clone(), b.clone()])? == Value::Flag(true))
}

/// What is computed from these values, if any is not known. Not applicable outweighs undetermined.
pub(super) fn unknown_among(values: &[Value]) -> Option<Value> {
    not_applicable_among(values).or_else(|| undetermined_among(values))
}

/// The same for conditions, any of which could decide: undetermined outweighs not applicable.
pub(super) fn unknown_condition(values: &[Value]) -> Option<Value> {
    undetermined_among(values).or_else(|| not_applicable_among(values))
}

fn not_applicable_among(values: &[Value]) -> Option<Value> {
    values.iter().find(|value| matches!(value, Value::NotApplicable(_))).cloned()
}

fn undetermined_among(values: &[Value]) -> Option<Value> {
    let causes =
        values.iter().filter_map(|value| if let Value::Undetermined(cause) = value { Some(*cause) } else { None });
    causes.max().map(Value::Undetermined)
}

/// `or` of the conditions if `decides` is true, and else `and`.
pub(super) fn decide(decides: bool, conditions: &[Value]) -> Checked<Value> {
    if let Some(other) = conditions.iter().find(|own| own.is_known() && !matches!(own, Value::Flag(_))) {
        return Err(wrong_sort(other));
    }
    Ok(match conditions.contains(&Value::Flag(decides)) {
        true => Value::Flag(decides),
        false => unknown_condition(conditions).unwrap_or(Value::Flag(!decides)),
    })
}
