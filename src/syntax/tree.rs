//! The untyped tree of a formula. Two trees are equal if they mean the same, wherever they were written.

use std::ops::Range;

#[derive(Clone, Debug)]
pub(crate) struct Expr {
    pub form: Form,
    /// Bytes of the formula's text.
    pub range: Range<usize>,
}

impl PartialEq for Expr {
    fn eq(&self, other: &Expr) -> bool {
        self.form == other.form
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Name {
    pub text: String,
    pub range: Range<usize>,
}

impl PartialEq for Name {
    fn eq(&self, other: &Name) -> bool {
        self.text == other.text
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Form {
    Quantity(f64, Option<Name>),
    Flag(bool),
    /// A word in quotes. A bare word is a [`Form::Name`] until names are resolved.
    Word(String),
    NotApplicable,
    Name(String),
    List(Vec<Expr>),
    Field(Box<Expr>, Name),
    Index(Box<Expr>, Box<Expr>),
    Negate(Box<Expr>),
    Not(Box<Expr>),
    Arithmetic(Arithmetic, Box<Expr>, Box<Expr>),
    Logic(Logic, Box<Expr>, Box<Expr>),
    /// `a < b <= c`: one more operand than there are comparisons.
    Compare(Vec<Comparison>, Vec<Expr>),
    In {
        item: Box<Expr>,
        list: Box<Expr>,
        negated: bool,
    },
    If(Box<[Expr; 3]>),
    Call {
        callee: Name,
        arguments: Vec<Argument>,
        clauses: Vec<Clause>,
    },
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Argument {
    pub name: Option<Name>,
    pub value: Expr,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Clause {
    Each { index: Option<Name>, item: Name, list: Expr },
    Between { variable: Name, low: Expr, high: Expr, breaks: Option<Expr> },
    Unknowns { variable: Name, count: Expr },
    Filter(Expr),
    State { variable: Name, start: Expr },
    Rounds(f64),
    Otherwise(Expr),
}

/// How tightly an operator binds, from the loosest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Precedence {
    Conditional,
    Or,
    And,
    Not,
    Comparison,
    Sum,
    Product,
    Negation,
    Power,
    Atom,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Arithmetic {
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
}

impl Arithmetic {
    pub fn symbol(self) -> &'static str {
        ["+", "-", "*", "/", "^"][self as usize]
    }

    /// Its own precedence, and the least that its left and right operands may have without brackets.
    pub fn precedence(self) -> [Precedence; 3] {
        use Precedence::*;
        match self {
            Arithmetic::Add | Arithmetic::Subtract => [Sum, Sum, Product],
            Arithmetic::Multiply | Arithmetic::Divide => [Product, Product, Power],
            Arithmetic::Power => [Power, Atom, Power],
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Logic {
    And,
    Or,
}

impl Logic {
    pub fn symbol(self) -> &'static str {
        ["and", "or"][self as usize]
    }

    /// As [`Arithmetic::precedence`].
    pub fn precedence(self) -> [Precedence; 3] {
        use Precedence::*;
        match self {
            Logic::And => [And, And, Not],
            Logic::Or => [Or, Or, And],
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Comparison {
    Equal,
    Unequal,
    Less,
    AtMost,
    Greater,
    AtLeast,
}

impl Comparison {
    pub const ALL: [Comparison; 6] = [
        Comparison::Equal,
        Comparison::Unequal,
        Comparison::Less,
        Comparison::AtMost,
        Comparison::Greater,
        Comparison::AtLeast,
    ];

    pub fn symbol(self) -> &'static str {
        ["==", "!=", "<", "<=", ">", ">="][self as usize]
    }

    /// The same comparison with its sides exchanged.
    pub fn mirrored(self) -> Comparison {
        use Comparison::*;
        [Equal, Unequal, Greater, AtLeast, Less, AtMost][self as usize]
    }

    pub fn is_ordering(self) -> bool {
        !matches!(self, Comparison::Equal | Comparison::Unequal)
    }
}
