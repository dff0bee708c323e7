//! From a formula's text to its tree.

use super::{Argument, Arithmetic, Clause, Comparison, Expr, Form, Logic, Name};
use crate::source::{Diagnostic, Scalar, Text, text};
use pest::Parser;
use pest::error::InputLocation;
use pest::iterators::Pair;
use pest::pratt_parser::{Assoc, Op, PrattParser};
use std::ops::Range;
use std::sync::LazyLock;

#[derive(pest_derive::Parser)]
#[grammar = "../grammar/unit.pest"]
#[grammar = "../grammar/expression.pest"]
struct Grammar;

const MAX_NESTING: usize = 32;
const MAX_OPERATORS: usize = 400;

static OPERATORS: LazyLock<PrattParser<Rule>> = LazyLock::new(|| {
    let left = |rule| Op::infix(rule, Assoc::Left);
    let comparisons =
        [Rule::unequal, Rule::less, Rule::at_most, Rule::greater, Rule::at_least, Rule::in_, Rule::not_in];
    PrattParser::new()
        .op(left(Rule::or))
        .op(left(Rule::and))
        .op(Op::prefix(Rule::not))
        .op(comparisons.into_iter().fold(left(Rule::equal), |all, rule| all | left(rule)))
        .op(left(Rule::plus) | left(Rule::minus))
        .op(left(Rule::times) | left(Rule::over))
        .op(Op::prefix(Rule::negate))
        .op(Op::infix(Rule::power, Assoc::Right))
        .op(Op::postfix(Rule::field) | Op::postfix(Rule::index))
});

pub(crate) fn parse(formula: &Scalar) -> Result<Expr, Diagnostic> {
    if too_complex(&formula.text) {
        let message = text!(
            "a formula may have {MAX_OPERATORS} operators, and nest {MAX_NESTING} deep",
            "в формуле допускается {MAX_OPERATORS} операций и {MAX_NESTING} уровня вложенности"
        );
        let help = text!("give its parts names of their own", "выделите её части в отдельные правила");
        return Err(Diagnostic::new("too-deep", message).at(&formula.span).help(help));
    }
    match Grammar::parse(Rule::formula, &formula.text) {
        Ok(mut pairs) => Ok(expression(pairs.next().expect("a formula is one expression"))),
        Err(error) => {
            let (InputLocation::Pos(at) | InputLocation::Span((at, _))) = error.location;
            let (before, rest) = formula.text.split_at(at);
            let (message, range) = match rest.chars().next() {
                Some(c) => (
                    text!("the formula cannot go on like this", "формула не может так продолжаться"),
                    at..at + c.len_utf8(),
                ),
                None => (text!("the formula ends too early", "формула обрывается"), 0..at),
            };
            Err(Diagnostic::new("syntax", message).at(&formula.part(range)).help(remedy(before, rest)))
        }
    }
}

/// Bounds the parser's recursion and the depth of the tree before either can overflow the stack.
fn too_complex(text: &str) -> bool {
    let words = || text.split(|c: char| !c.is_ascii_alphanumeric() && c != '_');
    let operators = text.matches(['+', '-', '*', '/', '^', '.', '[', '<', '>', '=']).count()
        + words().filter(|word| matches!(*word, "and" | "or" | "not" | "in")).count();
    let depths = text.chars().scan(0usize, |depth, c| {
        *depth = (*depth + usize::from(matches!(c, '(' | '['))).saturating_sub(usize::from(matches!(c, ')' | ']')));
        Some(*depth)
    });
    let clauses = words().filter(|word| matches!(*word, "if" | "for")).count();
    operators > MAX_OPERATORS || clauses > MAX_NESTING || depths.max() > Some(MAX_NESTING)
}

fn remedy(before: &str, rest: &str) -> Text {
    let digit = |c: char| c.is_ascii_digit();
    let whole = format!("{before}{rest}");
    if before.ends_with(digit) && rest.strip_prefix(',').is_some_and(|rest| rest.starts_with(digit)) {
        text!("write numbers with a decimal point", "в формулах числа пишутся с точкой")
    } else if rest.starts_with('=') {
        text!("compare with `==`", "для сравнения пишите `==`")
    } else if rest.starts_with(|c: char| !c.is_ascii()) {
        text!("names and operators are ASCII; look for a Cyrillic look-alike", "имена и знаки пишутся латиницей")
    } else if whole.matches(['(', '[']).count() != whole.matches([')', ']']).count() {
        text!(
            "close each bracket; inside {{ }} or [ ], put a formula that holds a comma in quotes",
            "закройте скобки; внутри {{ }} или [ ] формулу с запятой берите в кавычки"
        )
    } else {
        text!(
            "write every operator, as in `2 * b`; docs/expressions.md lists them",
            "пишите все знаки операций, например `2 * b`; их список есть в docs/expressions.md"
        )
    }
}

fn range(pair: &Pair<Rule>) -> Range<usize> {
    pair.as_span().start()..pair.as_span().start() + pair.as_str().trim_end().len()
}

fn name(pair: Pair<Rule>) -> Name {
    Name { text: pair.as_str().into(), range: range(&pair) }
}

fn expression(pair: Pair<Rule>) -> Expr {
    // The flag is true for a comparison outside brackets, which a further comparison extends into a chain.
    let (expr, _) = OPERATORS
        .map_primary(|pair| (primary(pair), false))
        .map_prefix(|operator, (operand, _): (Expr, bool)| {
            let range = range(&operator).start..operand.range.end;
            let wrap = if operator.as_rule() == Rule::not { Form::Not } else { Form::Negate };
            (Expr { form: wrap(Box::new(operand)), range }, false)
        })
        .map_postfix(|(operand, _), operator| {
            let (range, is_field) = (operand.range.start..range(&operator).end, operator.as_rule() == Rule::field);
            let (operand, inner) = (Box::new(operand), operator.into_inner().next().expect("a name or an index"));
            let form = if is_field {
                Form::Field(operand, name(inner))
            } else {
                Form::Index(operand, Box::new(expression(inner)))
            };
            (Expr { form, range }, false)
        })
        .map_infix(|(left, chain), operator, (right, _)| {
            let range = left.range.start..right.range.end;
            let form = infix(left, chain, operator.as_rule(), right);
            let chain = matches!(form, Form::Compare(..));
            (Expr { form, range }, chain)
        })
        .parse(pair.into_inner());
    expr
}

fn infix(left: Expr, chain: bool, operator: Rule, right: Expr) -> Form {
    let comparison = match operator {
        Rule::equal => Comparison::Equal,
        Rule::unequal => Comparison::Unequal,
        Rule::less => Comparison::Less,
        Rule::at_most => Comparison::AtMost,
        Rule::greater => Comparison::Greater,
        Rule::at_least => Comparison::AtLeast,
        _ => {
            let (left, right) = (Box::new(left), Box::new(right));
            return match operator {
                Rule::or => Form::Logic(Logic::Or, left, right),
                Rule::and => Form::Logic(Logic::And, left, right),
                Rule::plus => Form::Arithmetic(Arithmetic::Add, left, right),
                Rule::minus => Form::Arithmetic(Arithmetic::Subtract, left, right),
                Rule::times => Form::Arithmetic(Arithmetic::Multiply, left, right),
                Rule::over => Form::Arithmetic(Arithmetic::Divide, left, right),
                Rule::power => Form::Arithmetic(Arithmetic::Power, left, right),
                _ => Form::In { item: left, list: right, negated: operator == Rule::not_in },
            };
        }
    };
    match left.form {
        Form::Compare(mut comparisons, mut operands) if chain => {
            comparisons.push(comparison);
            operands.push(right);
            Form::Compare(comparisons, operands)
        }
        _ => Form::Compare(vec![comparison], vec![left, right]),
    }
}

/// The children of a pair, sorted by what they are. Keywords are dropped.
#[derive(Default)]
struct Parts {
    number: f64,
    names: Vec<Name>,
    expressions: Vec<Expr>,
    arguments: Vec<Argument>,
    clauses: Vec<Clause>,
}

impl Parts {
    fn of(pair: Pair<Rule>) -> Parts {
        let mut parts = Parts::default();
        for child in pair.into_inner() {
            match child.as_rule() {
                Rule::number => parts.number = child.as_str().parse().expect("the grammar admits only numbers"),
                Rule::name | Rule::callee | Rule::unit => parts.names.push(name(child)),
                Rule::expression => parts.expressions.push(expression(child)),
                Rule::argument => {
                    let mut inner = Parts::of(child);
                    parts.arguments.push(Argument { name: inner.names.pop(), value: inner.expression() });
                }
                _ => parts.clauses.extend(clause(child)),
            }
        }
        parts
    }

    fn name(&mut self) -> Name {
        self.names.pop().expect("the grammar requires a name")
    }

    fn expression(&mut self) -> Expr {
        self.expressions.remove(0)
    }
}

fn clause(pair: Pair<Rule>) -> Option<Clause> {
    let rule = pair.as_rule();
    let mut parts = Parts::of(pair);
    Some(match rule {
        Rule::each => Clause::Each { item: parts.name(), index: parts.names.pop(), list: parts.expression() },
        Rule::between => Clause::Between {
            variable: parts.name(),
            low: parts.expression(),
            high: parts.expression(),
            breaks: parts.expressions.pop(),
        },
        Rule::unknowns => Clause::Unknowns { variable: parts.name(), count: parts.expression() },
        Rule::filter => Clause::Filter(parts.expression()),
        Rule::state => Clause::State { variable: parts.name(), start: parts.expression() },
        Rule::rounds => Clause::Rounds(parts.number),
        Rule::fallback => Clause::Otherwise(parts.expression()),
        _ => return None,
    })
}

fn primary(pair: Pair<Rule>) -> Expr {
    let (rule, range, text) = (pair.as_rule(), range(&pair), pair.as_str());
    if rule == Rule::expression {
        return expression(pair);
    }
    let mut parts = Parts::of(pair);
    let form = match rule {
        Rule::quantity => Form::Quantity(parts.number, parts.names.pop()),
        Rule::conditional => Form::If(Box::new(std::array::from_fn(|_| parts.expression()))),
        Rule::flag => Form::Flag(text == "true"),
        Rule::no_value => Form::NotApplicable,
        Rule::word => Form::Word(text.trim_matches('\'').into()),
        Rule::call => Form::Call { callee: parts.name(), arguments: parts.arguments, clauses: parts.clauses },
        Rule::list if parts.clauses.is_empty() => Form::List(parts.expressions),
        Rule::list => Form::Call {
            callee: Name { text: "list".into(), range: range.clone() },
            arguments: vec![Argument { name: None, value: parts.expression() }],
            clauses: parts.clauses,
        },
        _ => Form::Name(text.into()),
    };
    Expr { form, range }
}
