//! Built-in functions, comprehensions and numerical forms.

use super::{Laid, Math, Style, at_least};
use crate::derivation::{Detail, Term, Value};
use crate::graph::{Builtin, Op, Search};
use crate::syntax::Precedence;

/// On paper, a sum of up to this many terms shows the numbers of each, and a longer one only their values.
const MAX_WORKED: usize = 4;
/// A longer one still shows only its total.
const MAX_LISTED: usize = 60;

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
    pub(super) fn builtin(self, builtin: Builtin, term: &Term) -> Laid {
        let first = &term.args[0];
        let mut items = Vec::new();
        if matches!(first.op, Op::Collect) && self.substitute {
            yielded(first, &mut items);
        }
        let item = |item: &&Term| match self.stacked && items.len() <= MAX_WORKED {
            true => self.laid(item),
            false => self.value(item.value.as_ref().unwrap_or(&Value::Undetermined)),
        };
        let values = || items.iter().map(item);
        let is_listed = self.stacked && matches!(first.op, Op::Collect) && builtin.takes_list();
        match (builtin, &term.value) {
            (_, Some(value)) if is_listed && self.substitute && !(1..=MAX_LISTED).contains(&items.len()) => {
                self.value(value)
            }
            (Builtin::Sum | Builtin::MinOf | Builtin::MaxOf, _) if is_listed && items.len() == 1 => item(&items[0]),
            (Builtin::Sum, _) if items.len() > 1 => (
                Math::between(values().map(|value| at_least(value, Precedence::Product)), &Math::Operator("+")),
                Precedence::Sum,
            ),
            (Builtin::Sum, _) if is_listed && !self.substitute => self.large("∑", first),
            (Builtin::Product, _) if is_listed && !self.substitute => self.large("∏", first),
            (Builtin::Sqrt, _) if self.stacked => (Math::Root(Box::new(self.laid(first).0)), Precedence::Power),
            (Builtin::Abs, _) => (Math::Fenced(["|", "|"], Box::new(self.laid(first).0)), Precedence::Atom),
            _ => {
                let arguments = match first.op {
                    Op::Collect if !items.is_empty() && builtin.takes_list() => {
                        self.separated(values().map(|value| value.0))
                    }
                    Op::Collect if builtin.takes_list() && !self.substitute => self.comprehension(first),
                    _ => self.all(&term.args),
                };
                Self::call(self.function_name(builtin), arguments)
            }
        }
    }

    fn function_name(self, builtin: Builtin) -> Math {
        let russian = match builtin {
            Builtin::Sum => return Math::text("Σ"),
            Builtin::Applies => "применимо",
            _ if !self.stacked => builtin.name(),
            Builtin::Tan => "tg",
            Builtin::Asin => "arcsin",
            Builtin::Acos => "arccos",
            Builtin::Atan => "arctg",
            Builtin::Sinh => "sh",
            Builtin::Cosh => "ch",
            Builtin::Tanh => "th",
            Builtin::Round => "округл",
            Builtin::Floor => "округл. вниз",
            Builtin::Ceil => "округл. вверх",
            Builtin::Clamp => "в пределах",
            Builtin::Interpolate => "интерполяция",
            Builtin::Any => "хотя бы одно",
            Builtin::All => "все",
            Builtin::Count | Builtin::CountTrue => "число",
            Builtin::First => "первый",
            Builtin::Last => "последний",
            _ => builtin.name(),
        };
        self.word(builtin.name(), russian)
    }

    /// A sum or a product, with its range and conditions as the lower limit.
    fn large(self, sign: &'static str, collect: &Term) -> Laid {
        let (operand, clauses) = Style { stacked: false, ..self }.clauses(collect);
        let limit = Math::Row(clauses.into_iter().skip(1).collect());
        let parts = [limit, Math::EMPTY, at_least(self.laid(operand), Precedence::Product)];
        (Math::Large(sign, Box::new(parts)), Precedence::Product)
    }

    fn integral(self, variable: Math, args: &[Term]) -> Laid {
        let [low, high] = [0, 1].map(|index| Style { stacked: false, ..self }.laid(&args[index]).0);
        let operand = Math::Row(vec![at_least(self.laid(&args[3]), Precedence::Product), Math::text(" d"), variable]);
        (Math::Large("∫", Box::new([low, high, operand])), Precedence::Sum)
    }

    fn variables(term: &Term) -> Vec<Math> {
        if let Detail::Passes { variables, .. } = &term.detail {
            variables.iter().map(Math::symbol).collect()
        } else {
            Vec::new()
        }
    }

    /// `for i, x in xs`; `variables` has the item before its index.
    fn each(self, variables: Vec<Math>, list: &Term) -> [Math; 4] {
        [
            self.word(" for ", " для "),
            Math::between(variables.into_iter().rev(), &Math::text(", ")),
            Math::Operator("∈"),
            at_least(self.laid(list), Precedence::Or),
        ]
    }

    /// What a comprehension yields, and its `for` and `if` clauses.
    fn clauses(self, collect: &Term) -> (&Term, Vec<Math>) {
        let (style, mut clause, mut clauses) = (Style { substitute: false, ..self }, &collect.args[0], Vec::new());
        while let [first, inner] = &clause.args[..] {
            match clause.op {
                Op::Filter => clauses.extend([self.word(" if ", ", если "), style.laid(first).0]),
                _ => clauses.extend(style.each(Self::variables(clause), first)),
            }
            clause = inner;
        }
        (&clause.args[0], clauses)
    }

    pub(super) fn comprehension(self, collect: &Term) -> Math {
        let (operand, clauses) = self.clauses(collect);
        let operand = at_least(Style { substitute: false, ..self }.laid(operand), Precedence::Or);
        Math::Row([operand].into_iter().chain(clauses).collect())
    }

    pub(super) fn form(self, term: &Term) -> Laid {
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
            Op::Iterate { rounds, .. } => {
                parts.extend(start(variables.remove(0), 0));
                parts.push(self.word(&format!(" at most {rounds} times"), &format!(", шагов не более {rounds}")));
                self.word("iterate", "итерации")
            }
            Op::Search(Search::Integral, _) if self.stacked => return style.integral(variables.remove(0), args),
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
                    Math::text("0"),
                    self.word(" for ", " относительно "),
                    variables.remove(0),
                ]);
                self.word("solve", "решение")
            }
        };
        Self::call(name, Math::Row(parts))
    }
}
