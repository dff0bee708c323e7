//! The greatest value of an input under which a member passes.
//!
//! A smaller load need not be safer: under a fixed moment it is more eccentric. So the search comes down from far
//! above, and only then narrows in on the first value that passes.

use super::Place;
use crate::eval::{Given, Machine, Untraced, Verdict};
use crate::pack::Sort;
use crate::source::{Diagnostic, text};
use crate::units::number::FIGURES;

/// The scan covers this many doublings on each side of the member's own value, at this many points for each.
const DOUBLINGS: i32 = 14;
const POINTS: i32 = 16;

/// Leaves that value in `given`; if there is none, leaves `given` as it was.
pub(super) fn passing(
    machine: &mut Machine<Untraced>,
    given: &mut Given,
    place: &Place,
) -> Result<Option<f64>, Diagnostic> {
    let input = &machine.state.model.inputs[place.input];
    let (unit, range, whole, own) =
        (input.unit(), input.range(), input.shape.sort == Some(Sort::Integer), *place.of(given));
    let mut passes = |value: f64| {
        *place.of(given) = if whole { value.floor() } else { value };
        range.contains(*place.of(given)) && {
            machine.evaluate(given);
            machine.state.summary().verdict() == Verdict::Pass
        }
    };
    let start = if own > 0.0 { own } else { unit.to_si(100.0) };
    let point = |step: i32| start * (f64::from(step) / f64::from(POINTS)).exp2();
    let Some(step) = (-DOUBLINGS * POINTS..=DOUBLINGS * POINTS).rev().find(|&step| passes(point(step))) else {
        *place.of(given) = own;
        return Ok(None);
    };
    if step == DOUBLINGS * POINTS {
        let name = &place.name;
        let message = text!(
            "the member still passes at {name} = {value}",
            "элемент проходит и при {name} = {value}",
            value = unit.show(point(step))
        );
        return Err(Diagnostic::new("unbounded", message).help(text!(
            "no requirement limits it: name a load",
            "ни одно требование её не ограничивает: укажите нагрузку"
        )));
    }
    let (mut low, mut high) = (point(step), point(step + 1));
    for _ in 0..45 {
        let middle = 0.5 * (low + high);
        *(if passes(middle) { &mut low } else { &mut high }) = middle;
    }
    // The answer is rounded down to the figures that are shown, so that the number printed does pass.
    let scale = 10f64.powi(FIGURES as i32 - 1 - unit.count(low).log10().floor() as i32);
    let rounded = unit.to_si((unit.count(low) * scale).floor() / scale);
    if !passes(rounded) {
        passes(low);
    }
    Ok(Some(*place.of(given)))
}
