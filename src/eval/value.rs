//! Every run-time value is one `f64`: a number in SI, a flag as 0 or 1, a word's index, or the place of a list or
//! record in the machine's arena. A value that is not known is a NaN whose payload gives the cause.

use crate::graph::{InputId, Miss, NodeId};

const QUIET_NAN: u64 = 0x7ff8 << 48;

const fn boxed(tag: u64, index: usize) -> f64 {
    f64::from_bits(QUIET_NAN | tag << 32 | index as u64)
}

/// A cell of a list item that has not been worked out, or a field that is not given.
pub(crate) const PENDING: f64 = boxed(4, 0);

pub(crate) const fn missing(input: InputId) -> f64 {
    boxed(1, input)
}

pub(crate) const fn not_applicable(node: NodeId) -> f64 {
    boxed(2, node as usize)
}

pub(super) const fn recorded(index: usize) -> f64 {
    boxed(3, index)
}

#[inline]
pub(crate) fn is_pending(value: f64) -> bool {
    value.to_bits() == PENDING.to_bits()
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Unknown {
    Missing(InputId),
    /// With the node that made it so.
    NotApplicable(NodeId),
    /// An index into the machine's causes.
    Recorded(usize),
    Pending,
}

#[inline]
pub(crate) fn unknown(value: f64) -> Option<Unknown> {
    let (tag, index) = (value.to_bits() >> 32 & 0xf, value.to_bits() as u32);
    match tag {
        _ if value.is_finite() => None,
        1 => Some(Unknown::Missing(index as usize)),
        2 => Some(Unknown::NotApplicable(index)),
        3 => Some(Unknown::Recorded(index as usize)),
        _ => Some(Unknown::Pending),
    }
}

/// Lets `?` pass on a value that is not known.
#[inline(always)]
pub(super) fn known(value: f64) -> Result<f64, f64> {
    if value.is_nan() { Err(value) } else { Ok(value) }
}

#[inline]
pub(crate) fn is_not_applicable(value: f64) -> bool {
    matches!(unknown(value), Some(Unknown::NotApplicable(_)))
}

/// Why arithmetic or a form gave no number.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Failure {
    DivisionByZero,
    /// An overflow, or a function outside its domain.
    NoNumber,
    NoSuchItem,
    EmptyList,
    /// A numerical form found no answer.
    NothingFound,
    NegativeDemand,
    NoCase,
    TooMuchWork,
}

/// Why a value is undetermined.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Cause {
    /// With the item's position, for a field of a list.
    Missing(InputId, usize),
    /// What went wrong at a node, and the position of the list item in hand.
    At(NodeId, usize, Event),
    /// Two values that are not known.
    Both(f64, f64),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Event {
    Failed(Failure),
    /// With the values of the placeholders.
    Raised(Vec<f64>),
    /// With the keys.
    OffTable(Miss, Vec<f64>),
    /// Two cases hold, and neither overrides the other.
    Conflict(usize, usize),
}
