//! The built-in functions and their types.

use super::checker::Checker;
use super::{Node, Type};
use crate::source::text;
use std::ops::RangeInclusive;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Builtin {
    Min,
    Max,
    Abs,
    Sign,
    Sqrt,
    Cbrt,
    Clamp,
    Exp,
    Ln,
    Lg,
    Sin,
    Cos,
    Tan,
    Asin,
    Acos,
    Atan,
    Atan2,
    Sinh,
    Cosh,
    Tanh,
    Floor,
    Ceil,
    Round,
    Interpolate,
    Applies,
    Range,
    Join,
    // The rest take one list.
    MinOf,
    MaxOf,
    Sum,
    Product,
    Any,
    All,
    Count,
    CountTrue,
    First,
    Last,
    RunningSum,
    IndexOfMin,
    IndexOfMax,
    Sort,
    Reverse,
}

const ONE: RangeInclusive<usize> = 1..=1;
const MANY: RangeInclusive<usize> = 2..=usize::MAX;

/// Each function with how it is called and how many arguments it takes.
pub(super) const BUILTINS: &[(Builtin, &str, RangeInclusive<usize>)] = &[
    (Builtin::Min, "min(a, b)", MANY),
    (Builtin::Max, "max(a, b)", MANY),
    (Builtin::Abs, "abs(x)", ONE),
    (Builtin::Sign, "sign(x)", ONE),
    (Builtin::Sqrt, "sqrt(x)", ONE),
    (Builtin::Cbrt, "cbrt(x)", ONE),
    (Builtin::Clamp, "clamp(x, low, high)", 3..=3),
    (Builtin::Exp, "exp(x)", ONE),
    (Builtin::Ln, "ln(x)", ONE),
    (Builtin::Lg, "lg(x)", ONE),
    (Builtin::Sin, "sin(x)", ONE),
    (Builtin::Cos, "cos(x)", ONE),
    (Builtin::Tan, "tan(x)", ONE),
    (Builtin::Asin, "asin(x)", ONE),
    (Builtin::Acos, "acos(x)", ONE),
    (Builtin::Atan, "atan(x)", ONE),
    (Builtin::Atan2, "atan2(y, x)", 2..=2),
    (Builtin::Sinh, "sinh(x)", ONE),
    (Builtin::Cosh, "cosh(x)", ONE),
    (Builtin::Tanh, "tanh(x)", ONE),
    (Builtin::Floor, "floor(x, step)", 1..=2),
    (Builtin::Ceil, "ceil(x, step)", 1..=2),
    (Builtin::Round, "round(x, step)", 1..=2),
    (Builtin::Interpolate, "interpolate(x, x_1, y_1, x_2, y_2)", 5..=5),
    (Builtin::Applies, "applies(x)", ONE),
    (Builtin::Range, "range(first, end)", 1..=2),
    (Builtin::Join, "join(xs, ys)", MANY),
    (Builtin::MinOf, "min(xs)", ONE),
    (Builtin::MaxOf, "max(xs)", ONE),
    (Builtin::Sum, "sum(xs)", ONE),
    (Builtin::Product, "product(xs)", ONE),
    (Builtin::Any, "any(xs)", ONE),
    (Builtin::All, "all(xs)", ONE),
    (Builtin::Count, "count(xs)", ONE),
    (Builtin::CountTrue, "count(flags)", ONE),
    (Builtin::First, "first(xs)", ONE),
    (Builtin::Last, "last(xs)", ONE),
    (Builtin::RunningSum, "running_sum(xs)", ONE),
    (Builtin::IndexOfMin, "index_of_min(xs)", ONE),
    (Builtin::IndexOfMax, "index_of_max(xs)", ONE),
    (Builtin::Sort, "sort(xs)", ONE),
    (Builtin::Reverse, "reverse(xs)", ONE),
];

impl Builtin {
    pub(super) fn usage(self) -> &'static str {
        BUILTINS[self as usize].1
    }

    pub fn name(self) -> &'static str {
        self.usage().split('(').next().unwrap_or_default()
    }

    pub fn takes_list(self) -> bool {
        self as usize >= Builtin::MinOf as usize
    }
}

impl Checker<'_> {
    /// The type of a call with the right number of arguments.
    pub(super) fn builtin_type(&mut self, builtin: Builtin, args: &[Node]) -> Type {
        use Builtin::*;
        if builtin.takes_list() {
            return self.list_function_type(builtin, &args[0]);
        }
        if !matches!(builtin, Applies | Join) {
            args.iter().for_each(|arg| self.require(arg, &Type::Zero));
        }
        match builtin {
            Applies => Type::Flag,
            Join => {
                self.require(&args[0], &Type::list_of(Type::Never));
                self.common(args)
            }
            Min | Max | Abs | Clamp => self.common(args),
            Floor | Ceil | Round if args.len() == 2 => self.common(args),
            Sqrt => self.power(&args[0], Some(0.5)),
            Cbrt => self.power(&args[0], Some(1.0 / 3.0)),
            Sign | Atan2 => {
                self.common(args);
                Type::PURE
            }
            Interpolate => {
                self.common([&args[0], &args[1], &args[3]]);
                self.common([&args[2], &args[4]])
            }
            _ => {
                args.iter().for_each(|arg| self.require(arg, &Type::PURE));
                if builtin == Range { Type::list_of(Type::PURE) } else { Type::PURE }
            }
        }
    }

    fn list_function_type(&mut self, builtin: Builtin, list: &Node) -> Type {
        use Builtin::*;
        let wanted = match builtin {
            Count | First | Last | Reverse => Type::Never,
            Any | All | CountTrue => Type::Flag,
            Product => Type::PURE,
            _ => Type::Zero,
        };
        let item = list.ty.item().filter(|item| item.join(&wanted).is_some()).cloned();
        self.wanted(list, item.is_some(), || {
            if wanted == Type::Never { text!("a list", "список") } else { Type::list_of(wanted).describe() }
        });
        let item = item.unwrap_or(Type::Never);
        match builtin {
            Any | All => Type::Flag,
            Product | Count | CountTrue | IndexOfMin | IndexOfMax => Type::PURE,
            RunningSum | Sort | Reverse => Type::list_of(item),
            Sum if item == Type::Never => Type::Zero,
            _ => item,
        }
    }
}
