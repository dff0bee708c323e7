//! The form of a record. `docs/audit.schema.json` states the same for other programs: change them together.

use super::value::{Named, Value};
use serde::{Deserialize, Serialize};
use std::sync::Arc;

pub(super) const TYPE: &str = "normtrace-audit-record";
pub(super) const FORMAT: u32 = 1;
pub(super) const PROGRAM: &str = concat!("normtrace ", env!("CARGO_PKG_VERSION"));
/// In an expression, the item of a list that the step belongs to.
pub(super) const ITEM: &str = "@item";

/// A step's number within its member, from 1.
pub(super) type Number = usize;

/// What is absent or empty is left out of the file, and a field that the format lacks is refused.
macro_rules! object {
    ($(#[$doc:meta])* $name:ident {
        $($(#[$about:meta])* $field:ident: $ty:ty $(where $is_empty:literal)?),* $(,)?
    }) => {
        $(#[$doc])*
        #[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
        #[serde(deny_unknown_fields)]
        pub(crate) struct $name {
            $($(#[$about])* $(#[serde(default, skip_serializing_if = $is_empty)])? pub(super) $field: $ty,)*
        }
    };
}

/// A closed set of words.
macro_rules! words {
    ($(#[$doc:meta])* $name:ident { $($(#[$about:meta])* $word:ident),* $(,)? }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
        #[serde(rename_all = "snake_case")]
        pub(super) enum $name { $($(#[$about])* $word,)* }
    };
}

object!(Record {
    r#type: String,
    format: u32,
    program: String,
    language: Language,
    project: Named<String> where "Named::is_empty",
    packs: Named<Pack>,
    members: Vec<Member>,
});

words!(Language { En, Ru });

object!(Pack {
    fingerprint: String,
    documents: Vec<Document>,
});

object!(Document { designation: String, title: String, status: String });

object!(Member {
    id: String,
    note: Option<String> where "Option::is_none",
    kind: String,
    edition: String,
    inputs: Named<Typed>,
    verdict: Verdict,
    utilization: Option<Utilization> where "Option::is_none",
    governing: Option<Arc<str>> where "Option::is_none",
    checks: Named<Check>,
    /// The values without which the member is undetermined.
    needs: Named<Operand> where "Named::is_empty",
    results: Named<Operand> where "Named::is_empty",
    messages: Vec<Message> where "Vec::is_empty",
    /// Warnings on the file that the member was read from, which the inputs alone do not give again.
    file_warnings: Vec<Message> where "Vec::is_empty",
    /// The notes on the basis of steps and cells, which refer to them by number, from 1.
    notes: Vec<String> where "Vec::is_empty",
    steps: Vec<Step>,
});

/// An input as the member's file has it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(untagged)]
pub(super) enum Typed {
    Text(String),
    Items(Vec<Named<String>>),
}

words!(Verdict { Pass, Fail, Undetermined, Computed });

words!(CheckVerdict { Pass, Fail, NotApplicable, Undetermined });

/// JSON has no number for the utilisation of a capacity that is zero or negative.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum Utilization {
    Infinite,
    #[serde(untagged)]
    Ratio(f64),
}

object!(Check {
    verdict: CheckVerdict,
    utilization: Option<Utilization> where "Option::is_none",
    recommendation: bool where "std::ops::Not::not",
    step: Number,
});

object!(Message {
    level: Option<String> where "Option::is_none",
    code: String,
    subject: String,
    text: String,
    cite: Option<String> where "Option::is_none",
});

words!(Role {
    /// Given by the member, or missing.
    Input,
    /// Given by the member, and read by no formula.
    Unread,
    Default,
    /// Given by the member in place of a rule's formula.
    Override,
    Rule,
    Part,
    Call,
    Check,
    Limit,
    Warning,
});

words!(Basis { Read, Referenced, Reconstructed, Recalled, Interpreted });

object!(Step {
    step: Number,
    role: Role,
    name: Arc<str>,
    title: Option<String> where "Option::is_none",
    /// The title of the case taken.
    case: Option<String> where "Option::is_none",
    cite: Option<String> where "Option::is_none",
    basis: Option<Basis> where "Option::is_none",
    note: Option<usize> where "Option::is_none",
    /// The checks that a scope limit bears on, if not all.
    checks: Option<Vec<Arc<str>>> where "Option::is_none",
    /// How a word was typed, if not by its name.
    typed_as: Option<String> where "Option::is_none",
    arguments: Named<Value> where "Named::is_empty",
    parts: Vec<Number> where "Vec::is_empty",
    decisions: Vec<Decision> where "Vec::is_empty",
    expression: Option<String> where "Option::is_none",
    operands: Named<Operand> where "Named::is_empty",
    uses: Vec<Use> where "Vec::is_empty",
    result: Value,
    /// The result in its usual unit.
    display: Option<String> where "Option::is_none",
    reasons: Vec<Message> where "Vec::is_empty",
});

words!(Question {
    /// Whether the step applies.
    When,
    /// Whether the member's own value stands in place of the formula.
    Given,
    /// Which case is the first to hold.
    First,
    /// Which one case holds and is not overridden.
    Cases,
});

object!(Decision {
    on: Question,
    conditions: Vec<Condition>,
    /// The place of the condition that decided, from 0.
    taken: Option<usize> where "Option::is_none",
});

object!(Condition {
    expression: String,
    operands: Named<Operand> where "Named::is_empty",
    uses: Vec<Use> where "Vec::is_empty",
    result: Value,
    /// The places of the conditions that give way to this one.
    overrides: Vec<usize> where "Vec::is_empty",
});

object!(Operand {
    /// Not repeated if it is a list or a record.
    value: Option<Value> where "Option::is_none",
    step: Number,
});

/// What an expression draws on besides its operands, in the order that it does so.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum Use {
    Call(Operand),
    Table(Lookup),
    Loop(Vec<Pass>),
    Solver(Solver),
}

object!(Pass {
    /// The variables. A loop does not repeat those that are lists or records.
    at: Named<Value> where "Named::is_empty",
    uses: Vec<Use> where "Vec::is_empty",
    /// Nothing if the pass is filtered out, or only runs an inner loop.
    result: Option<Value> where "Option::is_none",
});

object!(Solver {
    passes: Vec<Pass> where "Vec::is_empty",
    result: Value,
    /// Whether it is this that an `otherwise` around it answers.
    found_nothing: bool where "std::ops::Not::not",
});

object!(Lookup {
    name: String,
    /// Of the printed cells.
    unit: Option<Arc<str>> where "Option::is_none",
    keys: Vec<Key>,
    /// The first interpolated key changes fastest.
    cells: Vec<Cell>,
    result: Value,
});

words!(End { Below, Above });

object!(Key {
    name: Arc<str>,
    value: Value,
    /// Of the printed headings.
    unit: Option<Arc<str>> where "Option::is_none",
    /// The two headings that it is interpolated between.
    between: Option<[f64; 2]> where "Option::is_none",
    /// The end of the table that it lies past, and whose value holds.
    held: Option<End> where "Option::is_none",
});

object!(Cell {
    headings: Vec<String>,
    printed: String,
    value: Value,
    weight: f64,
    cite: Option<String> where "Option::is_none",
    basis: Basis,
    note: Option<usize> where "Option::is_none",
});

impl Utilization {
    pub fn of(ratio: f64) -> Utilization {
        if ratio.is_finite() { Utilization::Ratio(ratio) } else { Utilization::Infinite }
    }

    pub fn ratio(self) -> f64 {
        if let Utilization::Ratio(ratio) = self { ratio } else { f64::INFINITY }
    }
}

impl Record {
    /// The release that wrote it, if not this one.
    pub fn other_release(&self) -> Option<&str> {
        Some(&*self.program).filter(|program| *program != PROGRAM)
    }
}

impl Member {
    pub(super) fn pack(&self) -> &str {
        self.kind.split('.').next().unwrap_or_default()
    }
}

/// A word of the format, as the file spells it.
pub(super) fn spelt(word: &impl Serialize) -> String {
    serde_json::to_string(word).unwrap_or_default().trim_matches('"').into()
}
