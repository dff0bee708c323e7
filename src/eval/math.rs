//! Comparison and the built-in functions of numbers.

use super::value::{self, Failure};
use super::{Reg, State};
use crate::graph::{Builtin, NodeId};
use crate::syntax::Comparison;
use crate::units::number::{CANCELLATION, TOLERANCE, close, larger};

#[inline(always)]
pub(crate) fn compare(how: Comparison, a: f64, b: f64) -> bool {
    let (difference, slack) = (a - b, TOLERANCE * larger(a.abs(), b.abs()));
    match how {
        Comparison::Equal => difference.abs() <= slack,
        Comparison::Unequal => difference.abs() > slack,
        Comparison::Less => -difference > slack,
        Comparison::AtMost => difference <= slack,
        Comparison::Greater => difference > slack,
        Comparison::AtLeast => -difference <= slack,
    }
}

/// An operation on two numbers. If either is a NaN, so is the result.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Operation {
    Add,
    Subtract,
    Multiply,
    Divide,
    Min,
    Max,
}

impl Operation {
    pub const ALL: [Operation; 6] =
        [Operation::Add, Operation::Subtract, Operation::Multiply, Operation::Divide, Operation::Min, Operation::Max];

    #[inline(always)]
    pub fn apply(self, a: f64, b: f64) -> f64 {
        match self {
            Operation::Add => a + b,
            Operation::Subtract => subtract(a, b),
            Operation::Multiply => a * b,
            Operation::Divide => a / b,
            Operation::Min | Operation::Max if a.is_nan() => a,
            Operation::Min if a < b => a,
            Operation::Min => b,
            Operation::Max => larger(a, b),
        }
    }
}

/// `powf` gives 1 for `NaN^0` and `1^NaN`, which would make a number of an unknown.
#[inline]
pub(super) fn power(base: f64, exponent: f64) -> f64 {
    if base.is_nan() || exponent.is_nan() { f64::NAN } else { base.powf(exponent) }
}

#[inline(always)]
fn subtract(a: f64, b: f64) -> f64 {
    // A branch, which is almost never taken, keeps the test out of the chain of dependent operations.
    #[cold]
    fn cancelled() {}
    if (a - b).abs() < CANCELLATION * a.abs() {
        cancelled();
        return 0.0;
    }
    a - b
}

/// Rounds a count of steps, taking one that is within the tolerance of a whole or half as exactly that.
fn round_to(x: f64, step: f64, round: fn(f64) -> f64) -> f64 {
    let steps = x / step.abs();
    let half = (2.0 * steps).round() / 2.0;
    round(if close(steps, half) { half } else { steps }) * step.abs() + 0.0
}

impl State<'_> {
    pub(super) fn math(&mut self, node: NodeId, builtin: Builtin, operands: &[Reg]) -> Result<f64, f64> {
        let x = self.registers[operands[0]];
        if builtin == Builtin::Applies && value::is_not_applicable(x) {
            return Ok(0.0);
        }
        self.unknown_among(operands.len(), |state, at| state.registers[operands[at]])?;
        let arg = |at: usize| operands.get(at).map_or(1.0, |&register| self.registers[register]);
        let result = match builtin {
            Builtin::Abs => x.abs(),
            Builtin::Sign => f64::from(x > 0.0) - f64::from(x < 0.0),
            Builtin::Sqrt => x.sqrt(),
            Builtin::Cbrt => x.cbrt(),
            Builtin::Clamp if compare(Comparison::Greater, arg(1), arg(2)) => f64::NAN,
            Builtin::Clamp => x.max(arg(1)).min(arg(2)),
            Builtin::Exp => x.exp(),
            Builtin::Ln => x.ln(),
            Builtin::Lg => x.log10(),
            Builtin::Sin => x.sin(),
            Builtin::Cos => x.cos(),
            Builtin::Tan => x.tan(),
            Builtin::Asin => x.asin(),
            Builtin::Acos => x.acos(),
            Builtin::Atan => x.atan(),
            Builtin::Atan2 => x.atan2(arg(1)),
            Builtin::Sinh => x.sinh(),
            Builtin::Cosh => x.cosh(),
            Builtin::Tanh => x.tanh(),
            Builtin::Floor => round_to(x, arg(1), f64::floor),
            Builtin::Ceil => round_to(x, arg(1), f64::ceil),
            Builtin::Round => round_to(x, arg(1), f64::round),
            Builtin::Interpolate => arg(2) + (arg(4) - arg(2)) * ((x - arg(1)) / (arg(3) - arg(1))).clamp(0.0, 1.0),
            Builtin::Applies => 1.0,
            _ => unreachable!("min, max and the list functions have instructions of their own"),
        };
        if result.is_finite() { Ok(result) } else { Err(self.fail(node, Failure::NoNumber)) }
    }
}
