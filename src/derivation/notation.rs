//! Lays a term out as mathematics. Brackets are decided here, once, for every form of output.

use super::{Detail, StepId, Term, Value};
use crate::graph::{Builtin, Op};
use crate::source::Lang;
use crate::syntax::{Arithmetic, Comparison, Logic, Precedence};
use crate::units::{Unit, number};
use std::sync::Arc;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Math {
    Row(Vec<Math>),
    /// `name` as rules spell it, and `symbol` as it is typeset.
    Symbol {
        name: Arc<str>,
        symbol: Arc<str>,
        step: Option<StepId>,
    },
    /// A number in the reader's language, with its unit.
    Quantity(String),
    /// Set with a space on each side.
    Operator(&'static str),
    /// Upright, with its own spaces: a word, a function's name, a separator.
    Text(String),
    Fenced([&'static str; 2], Box<Math>),
    Power(Box<Math>, Box<Math>),
    /// Only in a stacked layout.
    Fraction(Box<Math>, Box<Math>),
    Root(Box<Math>),
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Style {
    pub lang: Lang,
    /// Values in place of names.
    pub substitute: bool,
    /// Fractions and roots are built up, not written on one line.
    pub stacked: bool,
    pub figures: usize,
}

type Laid = (Math, Precedence);

/// A longer list or record keeps its name in a substitution.
const MAX_SHOWN: usize = 60;

fn text(words: &str) -> Math {
    Math::Text(words.into())
}

fn symbol(name: &Arc<str>) -> Math {
    Math::Symbol { name: name.clone(), symbol: name.clone(), step: None }
}

fn bracketed(inner: Math) -> Math {
    Math::Fenced(["(", ")"], Box::new(inner))
}

fn at_least((math, own): Laid, wanted: Precedence) -> Math {
    if own < wanted { bracketed(math) } else { math }
}

fn between(parts: impl IntoIterator<Item = Math>, separator: &Math) -> Math {
    Math::Row(parts.into_iter().flat_map(|part| [separator.clone(), part]).skip(1).collect())
}

fn sign(comparison: Comparison) -> &'static str {
    ["=", "≠", "<", "≤", ">", "≥"][comparison as usize]
}

/// The terms that a comprehension yielded.
pub(crate) fn yielded<'a>(clause: &'a Term, found: &mut Vec<&'a Term>) {
    match clause.op {
        Op::Each { .. } => clause.passes().iter().for_each(|pass| yielded(&pass.terms[0], found)),
        Op::Filter if clause.args[0].holds() != Some(true) => {}
        Op::Collect | Op::Filter => yielded(&clause.args[clause.args.len() - 1], found),
        _ => found.push(&clause.args[0]),
    }
}

impl Style {
    pub fn formula(lang: Lang) -> Style {
        Style { lang, substitute: false, stacked: false, figures: number::FIGURES }
    }

    pub fn substituted(self) -> Style {
        Style { substitute: true, ..self }
    }

    /// A whole formula. A look-up or a call that is all of it keeps its shape in a substitution.
    pub fn lay(self, term: &Term) -> Math {
        if matches!(term.op, Op::Lookup(_) | Op::Call(_)) { self.open(term).0 } else { self.laid(term).0 }
    }

    fn word(self, en: &str, ru: &str) -> Math {
        text(self.lang.pick(en, ru))
    }

    fn separated(self, parts: impl IntoIterator<Item = Math>) -> Math {
        between(parts, &self.word(", ", "; "))
    }

    fn arg(self, term: &Term, index: usize, wanted: Precedence) -> Math {
        at_least(self.laid(&term.args[index]), wanted)
    }

    fn all(self, terms: &[Term]) -> Math {
        self.separated(terms.iter().map(|term| self.laid(term).0))
    }

    fn call(name: Math, arguments: Math) -> Laid {
        (Math::Row(vec![name, bracketed(arguments)]), Precedence::Atom)
    }

    pub fn value(self, value: &Value) -> Laid {
        match value {
            Value::Number(si, unit) => {
                let digits = number::show_figures(unit.count(*si), self.figures, self.lang);
                let precedence = match () {
                    _ if *si < 0.0 => Precedence::Sum,
                    _ if !unit.is_none() || digits.contains('·') => Precedence::Negation,
                    _ => Precedence::Atom,
                };
                (Math::Quantity(unit.after(&digits, self.lang)), precedence)
            }
            // In English the word is what the member file says; its label is often a whole phrase.
            Value::Word(word, _) if self.lang == Lang::En && !self.stacked => (text(word), Precedence::Atom),
            Value::Word(word, label) if label.ru != *word => {
                (text(&format!("«{}»", label.get(self.lang))), Precedence::Atom)
            }
            Value::Undetermined => (text("?"), Precedence::Atom),
            other => (Math::Text(other.show(self.lang)), Precedence::Atom),
        }
    }

    fn laid(self, term: &Term) -> Laid {
        let stands_for_value = matches!(
            term.op,
            Op::Slot(_)
                | Op::Local(_)
                | Op::Call(_)
                | Op::Lookup(_)
                | Op::Field(_)
                | Op::Index
                | Op::Position
                | Op::InUnit(_)
                | Op::Given(_)
        ) || matches!(
            term.op,
            Op::Collect | Op::Fold { .. } | Op::Search(..) | Op::Iterate { .. } | Op::Solve(_) | Op::Otherwise
        );
        let fits = |value: &&Value| {
            !matches!(value, Value::List(_) | Value::Record(_)) || value.show(self.lang).chars().count() <= MAX_SHOWN
        };
        match (&term.op, term.value.as_ref().filter(fits).filter(|_| self.substitute)) {
            (_, Some(value)) if stands_for_value => self.value(value),
            (Op::If, _) if self.substitute && term.args[0].holds().is_some() => {
                self.laid(&term.args[if term.args[0].holds() == Some(true) { 1 } else { 2 }])
            }
            // The side that was not looked at has no values to show.
            (Op::Logic(_), Some(_)) if term.args[1].value.is_none() => self.laid(&term.args[0]),
            _ => stacker::maybe_grow(128 << 10, 4 << 20, || self.open(term)),
        }
    }

    fn open(self, term: &Term) -> Laid {
        use Precedence::*;
        let (args, row) = (&term.args[..], |parts: Vec<Math>, precedence| (Math::Row(parts), precedence));
        let name = match &term.detail {
            Detail::Name { name, symbol, step } => {
                Math::Symbol { name: name.clone(), symbol: symbol.clone(), step: *step }
            }
            _ => Math::Row(Vec::new()),
        };
        let qualified = |name| match args {
            [item] if !matches!(item.op, Op::Item) => Math::Row(vec![self.arg(term, 0, Atom), text("."), name]),
            _ => name,
        };
        match &term.op {
            Op::Pi => (symbol(&"pi".into()), Atom),
            Op::Slot(_) | Op::Local(_) => (qualified(name), Atom),
            Op::Position => (qualified(text("position")), Atom),
            Op::Field(field) => (qualified(symbol(field)), Atom),
            Op::Given(_) => Self::call(self.word("given", "задано"), qualified(name)),
            Op::Index => {
                row(vec![self.arg(term, 0, Atom), Math::Fenced(["[", "]"], Box::new(self.laid(&args[1]).0))], Atom)
            }
            Op::List => (Math::Fenced(["[", "]"], Box::new(self.all(args))), Atom),
            Op::Negate => row(vec![text("-"), self.arg(term, 0, Negation)], Sum),
            Op::Not if matches!(args[0].op, Op::OneOf | Op::Contains) => self.membership(&args[0], "∉"),
            Op::Not => row(vec![self.word("not ", "не "), self.arg(term, 0, Atom)], Not),
            Op::OneOf | Op::Contains => self.membership(term, "∈"),
            Op::Arithmetic(operator) => self.arithmetic(*operator, term),
            Op::Logic(logic) => {
                let [own, left, _] = logic.precedence();
                let word =
                    if *logic == Logic::And { self.word(" and ", " и ") } else { self.word(" or ", " или ") };
                // `and` inside `or` is bracketed too, since few readers know which binds tighter.
                let side = |index: usize| {
                    at_least(
                        self.laid(&args[index]),
                        if matches!(args[index].op, Op::Logic(inner) if inner == *logic) { left } else { Not },
                    )
                };
                row(vec![side(0), word, side(1)], own)
            }
            Op::Every => (between(args.iter().map(|arg| self.laid(arg).0), &self.word(" and ", " и ")), And),
            Op::Compare(comparisons) => self.comparison(comparisons, term),
            Op::Demand(comparison) => self.comparison(&[*comparison], term),
            Op::If => {
                let [condition, then, otherwise] =
                    [0, 1, 2].map(|index| self.arg(term, index, if index == 2 { Conditional } else { Or }));
                row(
                    vec![
                        self.word("if ", "если "),
                        condition,
                        self.word(" then ", ", то "),
                        then,
                        self.word(" else ", ", иначе "),
                        otherwise,
                    ],
                    Conditional,
                )
            }
            Op::InUnit(unit) => row(vec![self.arg(term, 0, Atom), self.unit(unit)], Atom),
            Op::AsUnit(unit) => row(vec![self.arg(term, 0, Product), text(" "), self.unit(unit)], Sum),
            Op::Builtin(builtin) => self.builtin(*builtin, term),
            Op::Call(_) => Self::call(
                name,
                self.separated(args.iter().filter(|arg| !matches!(arg.op, Op::Item)).map(|arg| self.laid(arg).0)),
            ),
            Op::Lookup(lookup) => {
                let Detail::Reading(table, _) = &term.detail else { return (name, Atom) };
                let column = (table.columns.len() > 1)
                    .then(|| [text("."), symbol(&table.columns[lookup.column].definition.name)]);
                row(
                    [Self::call(text(&table.definition.about.name), self.all(args)).0]
                        .into_iter()
                        .chain(column.into_iter().flatten())
                        .collect(),
                    Atom,
                )
            }
            Op::Record | Op::Change(_) => self.record(term),
            Op::Collect => (Math::Fenced(["[", "]"], Box::new(self.comprehension(term))), Atom),
            Op::Otherwise => row(
                vec![self.laid(&args[0]).0, self.word(", otherwise ", ", иначе "), self.arg(term, 1, Or)],
                Conditional,
            ),
            Op::Fold { .. } | Op::Search(..) | Op::Iterate { .. } | Op::Solve(_) => self.form(term),
            // A number is shown as the pack writes it.
            _ => Style { figures: 12, ..self }.value(term.value.as_ref().unwrap_or(&Value::Undetermined)),
        }
    }

    fn unit(self, unit: &Unit) -> Math {
        Math::Text(format!("[{}]", unit.display(self.lang)))
    }

    fn membership(self, term: &Term, sign: &'static str) -> Laid {
        let set = match term.op {
            Op::OneOf => Math::Fenced(["{", "}"], Box::new(self.all(&term.args[1..]))),
            _ => self.arg(term, 1, Precedence::Sum),
        };
        (Math::Row(vec![self.arg(term, 0, Precedence::Sum), Math::Operator(sign), set]), Precedence::Comparison)
    }

    fn comparison(self, comparisons: &[Comparison], term: &Term) -> Laid {
        let numbers = term
            .args
            .windows(2)
            .filter_map(|pair| Some((pair[0].value.as_ref()?.number()?, pair[1].value.as_ref()?.number()?)));
        let style = Style {
            figures: numbers.map(|(a, b)| number::figures_to_tell(a, b)).fold(self.figures, usize::max),
            ..self
        };
        let rest = comparisons
            .iter()
            .enumerate()
            .flat_map(|(at, &how)| [Math::Operator(sign(how)), style.arg(term, at + 1, Precedence::Sum)]);
        (Math::Row([style.arg(term, 0, Precedence::Sum)].into_iter().chain(rest).collect()), Precedence::Comparison)
    }

    fn arithmetic(self, operator: Arithmetic, term: &Term) -> Laid {
        let [own, on_left, on_right] = operator.precedence();
        let (left, right) = (self.laid(&term.args[0]), self.laid(&term.args[1]));
        match operator {
            Arithmetic::Power => {
                let exponent = Style { stacked: false, ..self }.arg(
                    term,
                    1,
                    if self.stacked { Precedence::Conditional } else { Precedence::Atom },
                );
                (Math::Power(Box::new(at_least(left, on_left)), Box::new(exponent)), own)
            }
            Arithmetic::Divide if self.stacked => {
                (Math::Fraction(Box::new(left.0), Box::new(right.0)), Precedence::Power)
            }
            _ => {
                // A quantity needs brackets after a slash only if its unit has operators of its own.
                let is_plain = |math: &Math| matches!(math, Math::Quantity(shown) if operator == Arithmetic::Multiply || !shown.contains(['·', '/']));
                let on_right = if right.1 == Precedence::Negation && is_plain(&right.0) { right.1 } else { on_right };
                let sign = Math::Operator(["+", "-", "·", "/"][operator as usize]);
                (Math::Row(vec![at_least(left, on_left), sign, at_least(right, on_right)]), own)
            }
        }
    }

    fn builtin(self, builtin: Builtin, term: &Term) -> Laid {
        let first = &term.args[0];
        let mut items = Vec::new();
        if matches!(first.op, Op::Collect) && self.substitute {
            yielded(first, &mut items);
        }
        let values = || items.iter().map(|item| self.value(item.value.as_ref().unwrap_or(&Value::Undetermined)));
        match builtin {
            Builtin::Sum if items.len() > 1 => (
                between(values().map(|value| at_least(value, Precedence::Product)), &Math::Operator("+")),
                Precedence::Sum,
            ),
            Builtin::Sqrt if self.stacked => (Math::Root(Box::new(self.laid(first).0)), Precedence::Power),
            Builtin::Abs => (Math::Fenced(["|", "|"], Box::new(self.laid(first).0)), Precedence::Atom),
            _ => {
                let arguments = match first.op {
                    Op::Collect if !items.is_empty() && builtin.takes_list() => {
                        self.separated(values().map(|value| value.0))
                    }
                    Op::Collect if builtin.takes_list() && !self.substitute => self.comprehension(first),
                    _ => self.all(&term.args),
                };
                let name = if builtin == Builtin::Applies {
                    self.word("applies", "применимо")
                } else {
                    text(builtin.name())
                };
                Self::call(if builtin == Builtin::Sum { text("Σ") } else { name }, arguments)
            }
        }
    }

    fn record(self, term: &Term) -> Laid {
        let names = match (&term.op, &term.detail) {
            (Op::Change(names), _) | (_, Detail::Fields(names)) => &names[..],
            _ => &[],
        };
        let (original, values) = term.args.split_at(term.args.len() - names.len());
        let fields = names
            .iter()
            .zip(values)
            .map(|(name, value)| Math::Row(vec![symbol(name), Math::Operator("="), self.laid(value).0]));
        let parts = self.separated(original.iter().map(|original| self.laid(original).0).chain(fields));
        Self::call(if original.is_empty() { text("") } else { self.word("change", "изменить") }, parts)
    }

    fn variables(term: &Term) -> Vec<Math> {
        if let Detail::Passes { variables, .. } = &term.detail {
            variables.iter().map(symbol).collect()
        } else {
            Vec::new()
        }
    }

    /// `for i, x in xs`; `variables` has the item before its index.
    fn each(self, variables: Vec<Math>, list: &Term) -> [Math; 4] {
        [
            self.word(" for ", " для "),
            between(variables.into_iter().rev(), &text(", ")),
            Math::Operator("∈"),
            at_least(self.laid(list), Precedence::Or),
        ]
    }

    fn comprehension(self, collect: &Term) -> Math {
        let (style, mut clause, mut clauses) = (Style { substitute: false, ..self }, &collect.args[0], Vec::new());
        while let [first, inner] = &clause.args[..] {
            match clause.op {
                Op::Filter => clauses.extend([self.word(" if ", ", если "), style.laid(first).0]),
                _ => clauses.extend(style.each(Self::variables(clause), first)),
            }
            clause = inner;
        }
        Math::Row([style.arg(clause, 0, Precedence::Or)].into_iter().chain(clauses).collect())
    }

    fn form(self, term: &Term) -> Laid {
        let (style, args, mut variables) = (Style { substitute: false, ..self }, &term.args, Self::variables(term));
        let mut parts = vec![style.arg(term, args.len() - 1, Precedence::Or)];
        let start = |state: Math, index| {
            [self.word(" with ", " при начальном "), state, Math::Operator("="), style.laid(&args[index]).0]
        };
        let name = match term.op {
            Op::Fold { scan, .. } => {
                let state = variables.remove(0);
                parts.extend(style.each(variables, &args[0]).into_iter().chain(start(state, 1)));
                if scan { self.word("scan", "шаги") } else { self.word("fold", "свёртка") }
            }
            Op::Iterate { .. } => {
                parts.extend(start(variables.remove(0), 0));
                self.word("iterate", "итерации")
            }
            Op::Search(search, _) => {
                for (variable, bounds) in variables.into_iter().zip(args.chunks(3)) {
                    let [low, high] = [0, 1].map(|index| style.laid(&bounds[index]).0);
                    parts.extend([
                        self.word(" for ", " при "),
                        variable,
                        self.word(" from ", " от "),
                        low,
                        self.word(" to ", " до "),
                        high,
                    ]);
                }
                self.word(search.name(), ["корень", "наименьшее", "максимум", "минимум", "интеграл"][search as usize])
            }
            _ => {
                parts.extend([
                    Math::Operator("="),
                    text("0"),
                    self.word(" for ", " относительно "),
                    variables.remove(0),
                ]);
                self.word("solve", "решение")
            }
        };
        Self::call(name, Math::Row(parts))
    }
}

impl std::fmt::Display for Math {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Math::Row(parts) => parts.iter().try_for_each(|part| part.fmt(f)),
            Math::Symbol { name, .. } => f.write_str(name),
            Math::Quantity(shown) | Math::Text(shown) => f.write_str(shown),
            Math::Operator(sign) => write!(f, " {sign} "),
            Math::Fenced([open, close], inner) => write!(f, "{open}{inner}{close}"),
            Math::Power(base, exponent) => write!(f, "{base}^{exponent}"),
            Math::Fraction(above, below) => write!(f, "({above}) / ({below})"),
            Math::Root(inner) => write!(f, "sqrt({inner})"),
        }
    }
}
