//! Lays a term out as mathematics. Brackets are decided here, once, for every form of output.

mod forms;
mod math;

pub(crate) use math::{Lettering, Math};

use super::{Detail, Term, Value};
use crate::graph::{Lookup, Op};
use crate::source::Lang;
use crate::syntax::{Arithmetic, Comparison, Logic, Precedence};
use crate::units::{System, Unit, number};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Style {
    pub lang: Lang,
    /// Values in place of names.
    pub substitute: bool,
    /// As on paper: fractions, roots and sums are built up, and of an `if` only the branch taken is written.
    pub stacked: bool,
    pub figures: usize,
    /// Nothing leaves each value in the unit that its pack gives it.
    pub units: Option<System>,
}

type Laid = (Math, Precedence);

/// A longer list or record keeps its name in a substitution.
const MAX_SHOWN: usize = 60;

fn at_least((math, own): Laid, wanted: Precedence) -> Math {
    if own < wanted { math.bracketed() } else { math }
}

pub(crate) fn sign(comparison: Comparison) -> &'static str {
    ["=", "≠", "<", "≤", ">", "≥"][comparison as usize]
}

impl Style {
    pub fn formula(lang: Lang) -> Style {
        Style { lang, substitute: false, stacked: false, figures: number::FIGURES, units: None }
    }

    pub fn substituted(self) -> Style {
        Style { substitute: true, ..self }
    }

    /// A whole formula. A look-up or a call that is all of it keeps its shape in a substitution.
    pub fn lay(self, term: &Term) -> Math {
        let term = if self.stacked { term.taken() } else { term };
        if matches!(term.op, Op::Lookup(_) | Op::Call(_)) { self.open(term).0 } else { self.laid(term).0 }
    }

    /// The unit that a value is shown in.
    pub fn shown_unit(self, own: &Unit) -> Unit {
        self.units.map_or_else(|| own.clone(), |system| system.counterpart(own))
    }

    fn word(self, en: &str, ru: &str) -> Math {
        Math::text(self.lang.pick(en, ru))
    }

    fn separated(self, parts: impl IntoIterator<Item = Math>) -> Math {
        Math::between(parts, &self.word(", ", "; "))
    }

    fn arg(self, term: &Term, index: usize, wanted: Precedence) -> Math {
        at_least(self.laid(&term.args[index]), wanted)
    }

    fn all(self, terms: &[Term]) -> Math {
        self.separated(terms.iter().map(|term| self.laid(term).0))
    }

    fn call(name: Math, arguments: Math) -> Laid {
        (Math::Row(vec![name, arguments.bracketed()]), Precedence::Atom)
    }

    pub fn value(self, value: &Value) -> Laid {
        match value {
            Value::Number(si, unit) => {
                let unit = self.shown_unit(unit);
                let digits = number::show_figures(unit.count(*si), self.figures, self.lang);
                let precedence = match () {
                    _ if *si < 0.0 => Precedence::Sum,
                    _ if !unit.is_none() || digits.contains('·') => Precedence::Negation,
                    _ => Precedence::Atom,
                };
                (Math::Quantity(unit.after(&digits, self.lang), None), precedence)
            }
            // In English the word is what the member file says; its label is often a whole phrase.
            Value::Word(word, _) if self.lang == Lang::En && !self.stacked => (Math::text(word), Precedence::Atom),
            Value::Word(word, label) if label.ru != *word => {
                (Math::text(&format!("«{}»", label.get(self.lang))), Precedence::Atom)
            }
            Value::Undetermined => (Math::text("?"), Precedence::Atom),
            Value::List(items) if self.stacked => {
                let items = self.separated(items.iter().map(|item| self.value(item).0));
                (Math::Fenced(["[", "]"], Box::new(items)), Precedence::Atom)
            }
            Value::Record(fields) if self.stacked => {
                let fields = fields.iter().map(|(name, value)| Self::field(name, self.value(value).0));
                (self.separated(fields).bracketed(), Precedence::Atom)
            }
            other => (Math::Text(other.show(self.lang)), Precedence::Atom),
        }
    }

    fn laid(self, term: &Term) -> Laid {
        let term = if self.stacked { term.taken() } else { term };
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
            (_, Some(value)) if stands_for_value => match (self.value(value), &term.detail) {
                ((Math::Quantity(shown, _), precedence), &Detail::Name { step, .. }) => {
                    (Math::Quantity(shown, step), precedence)
                }
                (laid, _) => laid,
            },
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
            [item] if !matches!(item.op, Op::Item) => self.belonging(self.arg(term, 0, Atom), name),
            _ => name,
        };
        match &term.op {
            Op::Pi => (Math::symbol(&"pi".into()), Atom),
            Op::Slot(_) | Op::Local(_) => (qualified(name), Atom),
            Op::Position => (qualified(Math::text("position")), Atom),
            Op::Field(field) => (qualified(Math::symbol(field)), Atom),
            Op::Given(_) => Self::call(self.word("given", "задано"), qualified(name)),
            Op::Index => {
                row(vec![self.arg(term, 0, Atom), Math::Fenced(["[", "]"], Box::new(self.laid(&args[1]).0))], Atom)
            }
            Op::List => (Math::Fenced(["[", "]"], Box::new(self.all(args))), Atom),
            Op::Negate => row(vec![Math::text("-"), self.arg(term, 0, Negation)], Sum),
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
            Op::Every => (Math::between(args.iter().map(|arg| self.laid(arg).0), &self.word(" and ", " и ")), And),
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
            Op::AsUnit(unit) => row(vec![self.arg(term, 0, Product), Math::text(" "), self.unit(unit)], Sum),
            Op::Builtin(builtin) => self.builtin(*builtin, term),
            Op::Call(_) => Self::call(
                name,
                self.separated(args.iter().filter(|arg| !matches!(arg.op, Op::Item)).map(|arg| self.laid(arg).0)),
            ),
            Op::Lookup(lookup) => self.lookup(lookup, term),
            Op::Record | Op::Change(_) => self.record(term),
            Op::Collect => (Math::Fenced(["[", "]"], Box::new(self.comprehension(term))), Atom),
            Op::Otherwise => row(
                vec![self.laid(&args[0]).0, self.word(", otherwise ", ", иначе "), self.arg(term, 1, Or)],
                Conditional,
            ),
            Op::Fold { .. } | Op::Search(..) | Op::Iterate { .. } | Op::Solve(_) => self.form(term),
            Op::NotApplicable => self.value(&Value::NotApplicable),
            _ => self.literal(term.value.as_ref().unwrap_or(&Value::Undetermined)),
        }
    }

    /// A number is shown as the pack writes it, and changes its unit only among other values.
    fn literal(self, value: &Value) -> Laid {
        match value {
            Value::Number(_, unit) if self.substitute && self.shown_unit(unit) != *unit => self.value(value),
            _ => Style { figures: 12, units: None, ..self }.value(value),
        }
    }

    /// `bar.A_s`. On paper a loop's variable joins the subscripts of a letter.
    fn belonging(self, owner: Math, field: Math) -> Math {
        match (&owner, &field) {
            (Math::Symbol { symbol: variable, step: None, .. }, Math::Symbol { name, symbol, step })
                if self.stacked && Lettering::of(symbol).italic =>
            {
                Math::Symbol { name: name.clone(), symbol: format!("{symbol}_{variable}").into(), step: *step }
            }
            _ => Math::Row(vec![owner, Math::text("."), field]),
        }
    }

    fn lookup(self, lookup: &Lookup, term: &Term) -> Laid {
        let Detail::Reading(table, _) = &term.detail else { return (Math::EMPTY, Precedence::Atom) };
        let (name, keys) = (Math::Table(table.definition.about.name.clone()), self.all(&term.args));
        let column = Math::symbol(&table.columns[lookup.column].definition.name);
        match table.columns.len() {
            1 if self.stacked => Self::call(Math::Row(vec![name, Math::text(" ")]), keys),
            1 => Self::call(name, keys),
            _ if self.stacked => Self::call(column, Math::Row(vec![name, Math::text(": "), keys])),
            _ => (Math::Row(vec![Self::call(name, keys).0, Math::text("."), column]), Precedence::Atom),
        }
    }

    fn field(name: &std::sync::Arc<str>, value: Math) -> Math {
        Math::Row(vec![Math::symbol(name), Math::Operator("="), value])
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

    /// With enough figures that neighbouring sides of a comparison look equal only if they are.
    pub fn telling_apart(self, sides: &[Term]) -> Style {
        let figures = sides.windows(2).filter_map(|pair| {
            let (Value::Number(left, unit), right) = (pair[0].value.as_ref()?, pair[1].value.as_ref()?.number()?)
            else {
                return None;
            };
            let unit = self.shown_unit(unit);
            Some(number::figures_to_tell(unit.count(*left), unit.count(right)))
        });
        Style { figures: figures.fold(self.figures, usize::max), ..self }
    }

    fn comparison(self, comparisons: &[Comparison], term: &Term) -> Laid {
        let style = self.telling_apart(&term.args);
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
                let is_plain = |math: &Math| matches!(math, Math::Quantity(shown, _) if operator == Arithmetic::Multiply || !shown.contains(['·', '/']));
                let on_right = if right.1 == Precedence::Negation && is_plain(&right.0) { right.1 } else { on_right };
                let sign = Math::Operator(["+", "-", "·", "/"][operator as usize]);
                // On paper a leading minus needs no brackets: it means the same for the factor as for the product.
                let is_signed = matches!(term.args[0].taken().op, Op::Negate | Op::Arithmetic(Arithmetic::Multiply))
                    || matches!(left.0, Math::Quantity(..));
                if self.stacked && is_signed && left.1 < on_left {
                    return (Math::Row(vec![left.0, sign, at_least(right, on_right)]), Precedence::Sum);
                }
                (Math::Row(vec![at_least(left, on_left), sign, at_least(right, on_right)]), own)
            }
        }
    }

    fn record(self, term: &Term) -> Laid {
        let names = match (&term.op, &term.detail) {
            (Op::Change(names), _) | (_, Detail::Fields(names)) => &names[..],
            _ => &[],
        };
        let (original, values) = term.args.split_at(term.args.len() - names.len());
        let fields = names.iter().zip(values).map(|(name, value)| Self::field(name, self.laid(value).0));
        let parts = self.separated(original.iter().map(|original| self.laid(original).0).chain(fields));
        Self::call(if original.is_empty() { Math::text("") } else { self.word("change", "изменить") }, parts)
    }
}
