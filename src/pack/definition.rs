//! What rule files define. Formulas are still text here; the graph stage parses and checks those that a kind uses.

use super::Provenance;
use crate::source::{Node, Scalar, Span, Text};
use crate::units::{Band, Unit};
use indexmap::IndexMap;
use std::sync::Arc;

/// What every named thing has.
#[derive(Clone, Debug)]
pub(crate) struct About {
    pub name: Arc<str>,
    pub pack: Arc<str>,
    /// Where its name is written.
    pub span: Span,
    pub title: Option<Text>,
    pub help: Option<Text>,
    pub symbol: Option<Arc<str>>,
    pub source: Provenance,
    /// The title of its file, which groups inputs in forms.
    pub section: Option<Text>,
}

impl About {
    pub fn title_or_name(&self) -> Text {
        self.title.clone().unwrap_or_else(|| Text::same(&self.name))
    }
}

#[derive(Clone, Debug)]
pub(crate) enum Formula {
    Text(Scalar),
    List(Vec<Formula>, Span),
    Record(Vec<(Scalar, Formula)>, Span),
}

impl Formula {
    /// Whether it is the word `true`, which as a condition says that there is none.
    pub fn is_true(&self) -> bool {
        matches!(self, Formula::Text(own) if &*own.text == "true")
    }

    pub fn span(&self) -> &Span {
        match self {
            Formula::Text(Scalar { span, .. }) | Formula::List(_, span) | Formula::Record(_, span) => span,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Sort {
    Number,
    Integer,
    Flag,
}

/// What an input or a rule declares about its value.
#[derive(Clone, Debug, Default)]
pub(crate) struct Shape {
    pub sort: Option<Sort>,
    pub unit: Option<Unit>,
    pub field_units: Vec<(Arc<str>, Unit)>,
    pub words: IndexMap<Arc<str>, Text>,
    /// In SI.
    pub range: Option<Band>,
}

#[derive(Clone, Debug)]
pub(crate) struct InputDef {
    pub about: About,
    pub shape: Shape,
    pub default: Option<Formula>,
    pub optional: Option<bool>,
    pub favourable: Option<bool>,
    pub example: Option<Node>,
    /// For a list: its fields as `inputs`, and the rules of each item.
    pub items: Option<Group>,
    pub count: Option<Band>,
}

#[derive(Clone, Debug)]
pub(crate) enum Outcome {
    Value(Formula),
    Require(Vec<Formula>),
    Condition(Formula),
    Raise(Raise),
    Needs(Scalar),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Raised {
    OutOfScope,
    Gap,
    Warning,
    Manual,
}

/// A refusal, a warning or a manual item.
#[derive(Clone, Debug)]
pub(crate) struct Raise {
    pub raised: Raised,
    pub subject: Option<Scalar>,
    /// May hold `{name}` placeholders.
    pub text: Text,
    pub span: Span,
}

/// The names that a fitted formula takes as pure numbers, and the unit of its result.
#[derive(Clone, Debug)]
pub(crate) struct Empirical {
    pub units: Vec<(Scalar, Unit)>,
    pub gives: Option<Unit>,
}

/// A case, an exception, or the one formula of a plain rule.
#[derive(Clone, Debug)]
pub(crate) struct Case {
    pub name: Option<Scalar>,
    pub pack: Arc<str>,
    pub span: Span,
    pub title: Option<Text>,
    pub source: Provenance,
    pub when: Option<Formula>,
    pub outcome: Outcome,
    pub overrides: Vec<Scalar>,
    pub empirical: Option<Empirical>,
}

#[derive(Clone, Debug)]
pub(crate) struct Body {
    /// A case without a condition comes last.
    pub cases: Vec<Arc<Case>>,
    /// The first that holds is taken; otherwise at most one may hold.
    pub ordered: bool,
}

/// A rule, a function or a check.
#[derive(Clone, Debug)]
pub(crate) struct RuleDef {
    pub about: About,
    pub shape: Shape,
    pub parameters: Vec<Arc<str>>,
    pub when: Option<Formula>,
    pub parts: Vec<(Scalar, Formula)>,
    pub empirical: Option<Empirical>,
    pub overridable: Option<Formula>,
    /// Only an overlay may leave it out.
    pub body: Option<Body>,
    pub exceptions: Vec<Arc<Case>>,
    pub recommendation: Option<bool>,
}

/// An exception that stands apart from its rule.
#[derive(Clone, Debug)]
pub(crate) struct ExceptionDef {
    pub target: Scalar,
    pub to_check: bool,
    pub case: Arc<Case>,
}

/// A scope limit, a warning or a manual item.
#[derive(Clone, Debug)]
pub(crate) struct NoticeDef {
    pub about: About,
    pub when: Option<Formula>,
    pub raise: Raise,
    pub checks: Vec<Scalar>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Draw {
    Line,
    Area,
    Points,
}

#[derive(Clone, Debug)]
pub(crate) struct SeriesDef {
    pub title: Option<Text>,
    pub draw: Draw,
    pub when: Option<Formula>,
    pub points: Formula,
}

#[derive(Clone, Debug)]
pub(crate) struct PlotDef {
    pub about: About,
    pub when: Option<Formula>,
    /// The title and unit of x, then of y.
    pub axes: [(Option<Text>, Unit); 2],
    pub to_scale: bool,
    pub series: Vec<SeriesDef>,
}

/// An `include` or an `apply` of a group.
#[derive(Clone, Debug)]
pub(crate) struct Use {
    pub about: About,
    pub group: Scalar,
    pub with: Vec<(Scalar, Formula)>,
    pub omit: Vec<Scalar>,
}

pub(crate) type Named<T> = IndexMap<Arc<str>, Arc<T>>;

/// A kind, a shared group, or the items of a list.
#[derive(Clone, Debug, Default)]
pub(crate) struct Group {
    pub is_kind: bool,
    pub span: Option<Span>,
    pub title: Option<Text>,
    pub help: Option<Text>,
    pub includes: Vec<Use>,
    pub applies: Named<Use>,
    pub inputs: Named<InputDef>,
    pub rules: Named<RuleDef>,
    pub functions: Named<RuleDef>,
    pub checks: Named<RuleDef>,
    pub exceptions: Vec<Arc<ExceptionDef>>,
    /// Keyed by section and name, since a limit and a warning may share a name.
    pub notices: Named<NoticeDef>,
    pub plots: Named<PlotDef>,
    pub results: Vec<Scalar>,
    pub needs: Vec<Scalar>,
    /// Inputs and checks that only another edition has.
    pub foreign_inputs: Named<InputDef>,
    pub foreign_checks: Named<RuleDef>,
}

#[derive(Clone, Debug)]
pub(crate) struct KeyDef {
    pub name: Scalar,
    pub title: Option<Text>,
    pub unit: Unit,
    pub interpolate: bool,
    pub hold_below: bool,
    pub hold_above: bool,
    pub subject: Option<Arc<str>>,
    pub instead_of: Option<Scalar>,
    /// For headings that are words.
    pub labels: IndexMap<Arc<str>, Text>,
}

#[derive(Clone, Debug)]
pub(crate) struct ColumnDef {
    pub name: Arc<str>,
    pub title: Option<Text>,
    pub shape: Shape,
    /// Only if it differs from the table's.
    pub source: Option<Provenance>,
}

#[derive(Clone, Debug)]
pub(crate) struct Mark {
    pub source: Option<Provenance>,
    pub irregular: Option<Text>,
}

/// The printed cells of a table, or of an edition's amendment to it.
#[derive(Clone, Debug)]
pub(crate) struct Sheet {
    pub cells: Scalar,
    pub source: Provenance,
}

#[derive(Clone, Debug)]
pub(crate) struct TableDef {
    pub about: About,
    pub shape: Shape,
    pub rows: Vec<KeyDef>,
    pub columns: Vec<KeyDef>,
    pub values: Vec<ColumnDef>,
    pub dash: Option<Scalar>,
    pub marks: IndexMap<Arc<str>, Mark>,
    pub irregular: Option<Text>,
    pub sheets: Vec<Sheet>,
}
