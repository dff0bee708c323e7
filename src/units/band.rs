//! A stretch of numbers with open or closed ends: an input's range, or a heading of a table.

use super::Unit;
use super::number::{self, TOLERANCE};
use crate::source::{Text, text};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Edge {
    pub at: f64,
    pub closed: bool,
}

impl Edge {
    /// The last number inside this edge. `outward` is the sign of the direction that leaves the band.
    fn last_inside(self, outward: f64) -> f64 {
        let slack = TOLERANCE * self.at.abs();
        if self.closed { self.at + outward * slack } else { self.at - outward * slack.max(f64::MIN_POSITIVE) * 1.001 }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Band {
    pub low: Option<Edge>,
    pub high: Option<Edge>,
}

impl Band {
    pub const ANY: Band = Band { low: None, high: None };
    pub const POSITIVE: Band = Band { low: Some(Edge { at: 0.0, closed: false }), high: None };

    pub fn point(at: f64) -> Band {
        let edge = Some(Edge { at, closed: true });
        Band { low: edge, high: edge }
    }

    /// Reads `any`, `10`, `25..200`, `<= 300` or `> 300 <= 600`, with the numbers in `unit`.
    pub fn parse(text: &str, unit: &Unit) -> Option<Band> {
        let si = |text: &str| number::parse(text).map(|number| unit.to_si(number));
        let edge = |text: &str| match text.strip_prefix('=') {
            Some(number) => Some(Edge { at: si(number)?, closed: true }),
            None => Some(Edge { at: si(text)?, closed: false }),
        };
        let text = text.trim();
        let band = if text == "any" {
            Band::ANY
        } else if let Some((low, high)) = text.split_once("..") {
            Band { low: Band::point(si(low)?).low, high: Band::point(si(high)?).high }
        } else if text.starts_with(['<', '>']) {
            let (low, high) = text.split_once('<').map_or((text, None), |(low, high)| (low, Some(high)));
            let low = if low.is_empty() { None } else { Some(edge(low.strip_prefix('>')?)?) };
            Band { low, high: if let Some(high) = high { Some(edge(high)?) } else { None } }
        } else {
            Band::point(si(text)?)
        };
        let (least, greatest) = band.limits();
        (least <= greatest).then_some(band)
    }

    /// The least and the greatest number inside, with the tolerance applied.
    pub fn limits(self) -> (f64, f64) {
        (
            self.low.map_or(f64::MIN, |edge| edge.last_inside(-1.0)),
            self.high.map_or(f64::MAX, |edge| edge.last_inside(1.0)),
        )
    }

    pub fn contains(self, number: f64) -> bool {
        let (least, greatest) = self.limits();
        (least..=greatest).contains(&number)
    }

    pub fn describe(self, unit: &Unit) -> Text {
        let low = self.low.map(|edge| match edge.closed {
            true => text!("at least {at}", "не менее {at}", at = unit.show(edge.at)),
            false => text!("above {at}", "больше {at}", at = unit.show(edge.at)),
        });
        let high = self.high.map(|edge| match edge.closed {
            true => text!("at most {at}", "не более {at}", at = unit.show(edge.at)),
            false => text!("below {at}", "меньше {at}", at = unit.show(edge.at)),
        });
        match (low, high) {
            (Some(low), Some(high)) => text!("{low} and {high}", "{low} и {high}", low = low, high = high),
            (Some(only), None) | (None, Some(only)) => only,
            (None, None) => text!("any number", "любое число"),
        }
    }
}
