//! Roots, thresholds, maxima, integrals and linear systems of a function that may refuse to answer.
//!
//! Each gives `Ok(None)` if it finds nothing, and passes on the first error of the function.

use crate::units::number::TOLERANCE;
use nalgebra::{DMatrix, DVector};
use std::cell::Cell;

type Found<T> = Result<Option<T>, f64>;

/// A range is sampled at this many intervals, besides its breaks.
const SAMPLES: f64 = 16.0;

/// A closed range with the places inside it where the function jumps or has a corner.
pub(super) struct Stretch {
    /// The bounds and the breaks, rising.
    cuts: Vec<f64>,
}

impl Stretch {
    /// Nothing if the range is empty.
    pub fn new(low: f64, high: f64, breaks: &[f64]) -> Option<Stretch> {
        (low <= high || crate::units::number::close(low, high)).then_some(())?;
        let mut cuts = Vec::with_capacity(breaks.len() + 2);
        cuts.push(low);
        cuts.extend(breaks.iter().filter(|&&at| low < at && at < high));
        cuts.push(high.max(low));
        cuts.sort_by(f64::total_cmp);
        Some(Stretch { cuts })
    }

    fn ends(&self) -> (f64, f64) {
        (self.cuts[0], self.cuts[self.cuts.len() - 1])
    }

    fn length(&self) -> f64 {
        self.ends().1 - self.ends().0
    }

    pub fn middles(&self) -> impl Iterator<Item = f64> {
        self.cuts.windows(2).filter(|piece| piece[0] < piece[1]).map(|piece| 0.5 * (piece[0] + piece[1]))
    }

    /// Each cut alone, and between two cuts a run of samples that keeps clear of the tolerance around them.
    fn runs(&self) -> Vec<Vec<f64>> {
        let clear = |at: f64| 4.0 * TOLERANCE * at.abs() + 1e-12 * self.length();
        let mut runs = vec![vec![self.cuts[0]]];
        for piece in self.cuts.windows(2).filter(|piece| piece[0] < piece[1]) {
            let (from, to) = (piece[0] + clear(piece[0]), piece[1] - clear(piece[1]));
            let steps = (SAMPLES * (to - from) / self.length()).ceil().max(3.0);
            runs.extend(
                (from < to)
                    .then(|| (0..=steps as usize).map(|step| from + (to - from) * step as f64 / steps).collect()),
            );
            runs.push(vec![piece[1]]);
        }
        runs
    }
}

struct Stop<'a> {
    residual: f64,
    width: f64,
    failed: &'a Cell<Option<f64>>,
}

impl roots::Convergency<f64> for Stop<'_> {
    fn is_root_found(&mut self, y: f64) -> bool {
        y.abs() <= self.residual
    }

    fn is_converged(&mut self, a: f64, b: f64) -> bool {
        (a - b).abs() <= self.width + 4.0 * f64::EPSILON * a.abs()
    }

    fn is_iteration_limit_reached(&mut self, iteration: usize) -> bool {
        iteration > 300 || self.failed.get().is_some()
    }
}

/// Where the two sides agree, by Brent's method. A jump across zero is not a root.
pub(super) fn root(range: &Stretch, mut sides: impl FnMut(f64) -> Result<[f64; 2], f64>) -> Found<f64> {
    let (low, high) = range.ends();
    let mut seen = Vec::with_capacity(16);
    for end in [low, high] {
        let [left, right] = sides(end)?;
        if crate::units::number::close(left, right) {
            return Ok(Some(end));
        }
        seen.push((end, left - right));
    }
    let (at_low, at_high) = (seen[0].1.abs(), seen[1].1.abs());
    let failed = Cell::new(None);
    // The solver asks again for points that it has seen, which in nested roots would multiply the work.
    let mut difference = |x: f64| match seen.iter().rfind(|(own, _)| *own == x) {
        Some(&(_, y)) => y,
        None => {
            let y = sides(x).map_or_else(|unknown| (failed.set(Some(unknown)), 0.0).1, |[left, right]| left - right);
            seen.push((x, y));
            y
        }
    };
    let mut stop = Stop { residual: 1e-12 * at_low.min(at_high), width: 1e-15 * range.length(), failed: &failed };
    let found = roots::find_root_brent(low, high, &mut difference, &mut stop).ok();
    let found = found.filter(|&x| difference(x).abs() <= 1e-6 * at_low.max(at_high));
    failed.get().map_or(Ok(found), Err)
}

/// The least point at which a condition holds.
pub(super) fn least(range: &Stretch, mut holds: impl FnMut(f64) -> Result<bool, f64>) -> Found<f64> {
    let mut before = range.ends().0;
    for mut x in range.runs().into_iter().flatten() {
        if !holds(x)? {
            before = x;
            continue;
        }
        while x - before > 1e-13 * (range.length() + x.abs()) {
            let middle = 0.5 * (before + x);
            *(if holds(middle)? { &mut x } else { &mut before }) = middle;
        }
        return Ok(Some(x));
    }
    Ok(None)
}

/// Calls `value` at enough points to meet its greatest; the caller keeps the best. Each peak among the samples is
/// narrowed by golden sections to `precision` times the range.
pub(super) fn explore(
    range: &Stretch,
    precision: f64,
    mut value: impl FnMut(f64) -> Result<f64, f64>,
) -> Result<(), f64> {
    const GOLDEN: f64 = 0.381_966_011_250_105;
    let (low, high) = range.ends();
    let width = precision * range.length() + 8.0 * f64::EPSILON * low.abs().max(high.abs());
    for run in range.runs() {
        let values = run.iter().map(|&x| value(x)).collect::<Result<Vec<f64>, f64>>()?;
        let last = run.len() - 1;
        for at in (0..=last)
            .filter(|&at| (at == 0 || values[at] > values[at - 1]) && (at == last || values[at] >= values[at + 1]))
        {
            let (mut left, mut right) = (run[at.saturating_sub(1)], run[(at + 1).min(last)]);
            let (mut peak, mut height) = (run[at], values[at]);
            if right - left > width && (at == 0 || at == last) {
                // A function that falls away from the end of a run peaks at that end.
                let inside = peak + 1e-5 * (left + right - 2.0 * peak);
                match value(inside)? {
                    higher if higher > height => (peak, height) = (inside, higher),
                    _ => continue,
                }
            }
            while right - left > width {
                let x = if right - peak > peak - left {
                    peak + GOLDEN * (right - peak)
                } else {
                    peak - GOLDEN * (peak - left)
                };
                let y = value(x)?;
                if y > height {
                    *(if x > peak { &mut left } else { &mut right }) = peak;
                    (peak, height) = (x, y);
                } else {
                    *(if x > peak { &mut right } else { &mut left }) = x;
                }
            }
        }
    }
    Ok(())
}

struct Panel {
    from: f64,
    to: f64,
    sum: f64,
    magnitude: f64,
    error: f64,
}

/// The 7-point Kronrod rule, with its difference from the 3-point Gauss rule as the error.
fn panel(from: f64, to: f64, value: &mut impl FnMut(f64) -> Result<f64, f64>) -> Result<Panel, f64> {
    const POINTS: [(f64, f64, f64); 7] = [
        (0.0, 0.450_916_538_658_474_1, 8.0 / 9.0),
        (-0.434_243_749_346_802_6, 0.401_397_414_775_962_2, 0.0),
        (0.434_243_749_346_802_6, 0.401_397_414_775_962_2, 0.0),
        (-0.774_596_669_241_483_4, 0.268_488_089_868_333_4, 5.0 / 9.0),
        (0.774_596_669_241_483_4, 0.268_488_089_868_333_4, 5.0 / 9.0),
        (-0.960_491_268_708_020_3, 0.104_656_226_026_467_3, 0.0),
        (0.960_491_268_708_020_3, 0.104_656_226_026_467_3, 0.0),
    ];
    let (middle, half) = (0.5 * (from + to), 0.5 * (to - from));
    let (mut sum, mut gauss, mut magnitude) = (0.0, 0.0, 0.0);
    for (offset, kronrod_weight, gauss_weight) in POINTS {
        let y = half * value(middle + half * offset)?;
        (sum, gauss, magnitude) =
            (sum + kronrod_weight * y, gauss + gauss_weight * y, magnitude + kronrod_weight * y.abs());
    }
    Ok(Panel { from, to, sum, magnitude, error: (sum - gauss).abs() })
}

/// Halves the worst panel until the error is small.
pub(super) fn integral(range: &Stretch, mut value: impl FnMut(f64) -> Result<f64, f64>) -> Found<f64> {
    const MAX_PANELS: usize = 500;
    let mut panels = Vec::with_capacity(range.cuts.len());
    for piece in range.cuts.windows(2).filter(|piece| piece[0] < piece[1]) {
        panels.push(panel(piece[0], piece[1], &mut value)?);
    }
    for _ in 0..MAX_PANELS {
        let total = |part: fn(&Panel) -> f64| panels.iter().map(part).fold(0.0, |sum, part| sum + part);
        if total(|panel| panel.error) <= 1e-8 * total(|panel| panel.magnitude) {
            return Ok(Some(total(|panel| panel.sum)).filter(|sum| sum.is_finite()));
        }
        let worst = (0..panels.len()).max_by(|&a, &b| panels[a].error.total_cmp(&panels[b].error)).unwrap_or(0);
        let Panel { from, to, .. } = panels[worst];
        panels[worst] = panel(from, 0.5 * (from + to), &mut value)?;
        panels.push(panel(0.5 * (from + to), to, &mut value)?);
    }
    Ok(None)
}

/// The unknowns that make `residuals` zero. Nothing if the system is singular, not square or not linear.
pub(super) fn solve(count: usize, mut residuals: impl FnMut(&[f64]) -> Result<Vec<f64>, f64>) -> Found<Vec<f64>> {
    // A long step keeps a small coefficient from being lost beside a large constant term.
    const STEP: f64 = (1 << 20) as f64;
    const SINGULAR: f64 = 1e-11;
    let mut at = |point: &DVector<f64>| {
        Ok::<_, f64>(Some(residuals(point.as_slice())?).filter(|all| all.len() == count).map(DVector::from_vec))
    };
    let mut answer = DVector::zeros(count);
    let Some(constant) = at(&answer)? else { return Ok(None) };
    if count == 0 {
        return Ok(Some(Vec::new()));
    }
    let mut matrix = DMatrix::zeros(count, count);
    for unknown in 0..count {
        let Some(moved) = at(&DVector::from_fn(count, |own, _| if own == unknown { STEP } else { 0.0 }))? else {
            return Ok(None);
        };
        matrix.set_column(unknown, &((moved - &constant) / STEP));
    }
    // Rows and columns are in unrelated units, so each is scaled to 1 before the pivots are judged.
    let rows = DVector::from_fn(count, |row, _| matrix.row(row).amax());
    matrix = DMatrix::from_fn(count, count, |row, column| matrix[(row, column)] / rows[row]);
    let columns = DVector::from_fn(count, |column, _| matrix.column(column).amax());
    matrix = DMatrix::from_fn(count, count, |row, column| matrix[(row, column)] / columns[column]);
    if matrix.iter().any(|entry| !entry.is_finite()) {
        return Ok(None);
    }
    let factors = matrix.full_piv_lu();
    if factors.u().diagonal().amin() < SINGULAR {
        return Ok(None);
    }
    let mut left = constant.component_div(&rows);
    let load = left.amax();
    // The second round removes the rounding of the first.
    for _ in 0..2 {
        let Some(step) = factors.solve(&left).filter(|step| step.iter().all(|part| part.is_finite())) else {
            return Ok(None);
        };
        answer -= step.component_div(&columns);
        let Some(residual) = at(&answer)? else { return Ok(None) };
        left = residual.component_div(&rows);
    }
    Ok((left.amax() <= 1e-7 * load).then(|| answer.as_slice().to_vec()))
}
