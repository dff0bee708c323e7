//! Laid-out mathematics, and how a name becomes a letter with its subscripts.

use crate::derivation::StepId;
use std::sync::Arc;

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Math {
    Row(Vec<Math>),
    /// `name` as rules spell it, and `symbol` as it is typeset: see [`Lettering`].
    Symbol {
        name: Arc<str>,
        symbol: Arc<str>,
        step: Option<StepId>,
    },
    /// A number in the reader's language, with its unit, and the step that gave it.
    Quantity(String, Option<StepId>),
    /// Set with a space on each side.
    Operator(&'static str),
    /// Upright, with its own spaces: a word, a function's name, a separator.
    Text(String),
    /// The name of a table.
    Table(Arc<str>),
    Fenced([&'static str; 2], Box<Math>),
    Power(Box<Math>, Box<Math>),
    /// This and the rest are only in a stacked layout.
    Fraction(Box<Math>, Box<Math>),
    Root(Box<Math>),
    /// A sum, a product or an integral: the sign, and then its lower limit, upper limit and operand.
    Large(&'static str, Box<[Math; 3]>),
}

impl Math {
    pub const EMPTY: Math = Math::Row(Vec::new());

    pub fn text(words: &str) -> Math {
        Math::Text(words.into())
    }

    /// A symbol that no step gives.
    pub fn symbol(name: &Arc<str>) -> Math {
        Math::Symbol { name: name.clone(), symbol: name.clone(), step: None }
    }

    pub fn bracketed(self) -> Math {
        Math::Fenced(["(", ")"], Box::new(self))
    }

    pub fn between(parts: impl IntoIterator<Item = Math>, separator: &Math) -> Math {
        Math::Row(parts.into_iter().flat_map(|part| [separator.clone(), part]).skip(1).collect())
    }

    /// Rebuilds the tree from its leaves up, with no row directly inside another.
    pub fn map(self, change: &impl Fn(Math) -> Math) -> Math {
        let inner = |math: Box<Math>| Box::new(math.map(change));
        change(stacker::maybe_grow(64 << 10, 2 << 20, || match self {
            Math::Row(parts) => {
                let mut parts: Vec<Math> = parts.into_iter().flat_map(|part| part.map(change).into_parts()).collect();
                if parts.len() == 1 { parts.remove(0) } else { Math::Row(parts) }
            }
            Math::Fenced(fences, math) => Math::Fenced(fences, inner(math)),
            Math::Power(base, exponent) => Math::Power(inner(base), inner(exponent)),
            Math::Fraction(above, below) => Math::Fraction(inner(above), inner(below)),
            Math::Root(math) => Math::Root(inner(math)),
            Math::Large(sign, parts) => Math::Large(sign, Box::new(parts.map(|part| part.map(change)))),
            leaf => leaf,
        }))
    }

    /// Whether it is built up above and below the line.
    pub fn is_tall(&self) -> bool {
        match self {
            Math::Row(parts) => parts.iter().any(Math::is_tall),
            Math::Fenced(_, inner) | Math::Power(inner, _) | Math::Root(inner) => inner.is_tall(),
            other => matches!(other, Math::Fraction(..) | Math::Large(..)),
        }
    }

    pub fn into_parts(self) -> Vec<Math> {
        if let Math::Row(parts) = self { parts } else { vec![self] }
    }
}

impl std::fmt::Display for Math {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Math::Row(parts) => parts.iter().try_for_each(|part| part.fmt(f)),
            Math::Symbol { name, .. } | Math::Table(name) => f.write_str(name),
            Math::Quantity(shown, _) | Math::Text(shown) => f.write_str(shown),
            Math::Operator(sign) => write!(f, " {sign} "),
            Math::Fenced([open, close], inner) => write!(f, "{open}{inner}{close}"),
            Math::Power(base, exponent) => write!(f, "{base}^{exponent}"),
            Math::Fraction(above, below) => write!(f, "({above}) / ({below})"),
            Math::Root(inner) => write!(f, "sqrt({inner})"),
            Math::Large(sign, parts) => write!(f, "{sign}[{} {}] {}", parts[0], parts[1], parts[2]),
        }
    }
}

const GREEK: &str = "alpha α beta β gamma γ delta δ epsilon ε eps ε zeta ζ eta η theta θ iota ι kappa κ lambda λ mu μ \
    nu ν xi ξ pi π rho ρ sigma σ tau τ upsilon υ phi φ chi χ psi ψ omega ω Gamma Γ Delta Δ Theta Θ Lambda Λ Xi Ξ Pi Π \
    Sigma Σ Phi Φ Psi Ψ Omega Ω";

fn greek(name: &str) -> &str {
    let mut words = GREEK.split(' ');
    std::iter::from_fn(|| Some((words.next()?, words.next()?))).find(|pair| pair.0 == name).map_or(name, |pair| pair.1)
}

/// A symbol as it is set: `phi_1_b` is φ with `1,b` below, and `A'_s^(2)` has `′(2)` above.
pub(crate) struct Lettering {
    pub base: String,
    /// A letter or two is italic, and a word is upright.
    pub italic: bool,
    pub below: String,
    pub above: String,
}

impl Lettering {
    pub fn of(symbol: &str) -> Lettering {
        let (name, mark) = symbol.split_once('^').unwrap_or((symbol, ""));
        let above = "′".repeat(name.matches('\'').count()) + mark;
        let name = name.replace('\'', "");
        let mut parts = name.split('_').map(greek);
        let base = parts.next().unwrap_or_default();
        // `dt` and `EJ_0` are letters, but `at_crown` is words.
        let is_pair = base.chars().count() == 2 && (!name.contains('_') || base.contains(char::is_uppercase));
        if (base.chars().count() == 1 || is_pair) && base.chars().all(char::is_alphabetic) {
            Lettering { base: base.into(), italic: true, below: parts.collect::<Vec<_>>().join(","), above }
        } else {
            Lettering { base: name, italic: false, below: String::new(), above }
        }
    }
}
