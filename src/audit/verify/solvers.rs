//! Tests a solver's answer by putting it back into its problem. No search is run again.

use super::Checked;
use super::arithmetic::{apply, holds, number, size};
use super::evaluate::{Working, out_of_step};
use super::lists::{items, whole};
use super::loops::{in_pass, variable};
use super::opinion::{Trust, bad_call, differs};
use super::syntax::Tree;
use crate::audit::record::{Pass, Solver, Use};
use crate::audit::value::{Named, Value};
use crate::source::{Text, text};
use std::sync::Arc;

/// The residual that an answer may leave, relative to the terms of its equation.
const RESIDUAL: f64 = 1e-6;

/// The bounds of a variable, with the breaks between them.
type Cuts = Vec<f64>;

fn answer() -> Text {
    text!("the solver's answer", "ответ численного метода")
}

fn residual(left_over: f64) -> Text {
    text!("the answer leaves a residual of {left_over:e}", "ответ даёт невязку {left_over:e}")
}

impl<'r> Working<'_, '_, 'r> {
    pub fn solver(&mut self, name: &str, args: &[Tree]) -> Checked<Value> {
        // The start of an iteration, or the count of unknowns.
        let first = match (name, args) {
            ("iterate" | "solve", [_, first, _]) => self.value(first)?,
            ("root" | "least" | "integral", [_, _, _, _, _]) => Value::UNDETERMINED,
            ("maximize" | "minimize", _) if matches!(args.len(), 5 | 9 | 13) => Value::UNDETERMINED,
            _ => return Err(bad_call(name)),
        };
        let Use::Solver(solver) = self.next_use()? else { return Err(out_of_step()) };
        let value = match (name, &solver.passes[..]) {
            (_, []) if !solver.result.is_known() => {
                self.trust(Trust::NoAnswer);
                self.found_nothing = solver.found_nothing;
                return Ok(if solver.found_nothing {
                    self.auditor.confirm(answer, &solver.result, &Value::FAILED)?
                } else {
                    solver.result.clone()
                });
            }
            _ if solver.found_nothing => return Err(out_of_step()),
            ("integral", [_, ..]) => self.integral(args, solver)?,
            (_, [pass]) => self.with_uses(&pass.uses, |working| working.at_answer(name, args, &first, pass))?,
            _ => return Err(out_of_step()),
        };
        self.found_nothing = false;
        self.auditor.confirm(answer, &solver.result, &value)
    }

    /// Binds a variable to its recorded value.
    fn take(&mut self, name: &Tree, pass: &Pass) -> Checked<(Arc<str>, Value)> {
        let name = variable(name)?;
        let (name, value) =
            pass.at.get_key_value(name).ok_or_else(|| text!("{name} has no value", "нет значения {name}"))?;
        self.variables.push((name.clone(), value.clone()));
        Ok((name.clone(), value.clone()))
    }

    /// Binds a variable that must lie between its bounds. `range` is its name, low, high and breaks.
    fn take_between(&mut self, range: &[Tree], pass: &Pass, may_fall: bool) -> Checked<(Arc<str>, Value, Cuts)> {
        let (low, high, breaks) = (self.value(&range[1])?, self.value(&range[2])?, self.value(&range[3])?);
        let (name, value) = self.take(&range[0], pass)?;
        let is_between = |low, high| Ok::<_, Text>(holds("<=", low, &value)? && holds("<=", &value, high)?);
        if !(is_between(&low, &high)? || may_fall && is_between(&high, &low)?) {
            let (value, low, high) = (value.brief(), low.brief(), high.brief());
            return Err(text!(
                "{name} = {value} lies outside its bounds, {low} to {high}",
                "{name} = {value} лежит вне границ от {low} до {high}"
            ));
        }
        let (low, high) = (number(&low)?, number(&high)?);
        self.spend(items(&breaks)?.len())?;
        let breaks = items(&breaks)?.iter().filter_map(|at| number(at).ok());
        let mut cuts: Cuts = breaks.filter(|&at| low.min(high) < at && at < low.max(high)).chain([low, high]).collect();
        cuts.sort_by(|a, b| if low <= high { a.total_cmp(b) } else { b.total_cmp(a) });
        Ok((name, value, cuts))
    }

    fn body(&mut self, body: &Tree, pass: &Pass) -> Checked<Value> {
        let found = self.value(body)?;
        Ok(self.yields(pass, Some(found.clone()))?.unwrap_or(found))
    }

    /// What the solver should give, if its problem is met at the recorded point.
    fn at_answer(&mut self, name: &str, args: &[Tree], first: &Value, pass: &Pass) -> Checked<Value> {
        let (body, ranges) = args.split_last().ok_or_else(|| bad_call(name))?;
        match name {
            "root" => self.root(ranges, body, pass),
            "solve" => self.linear_system(&args[0], first, body, pass),
            "least" => {
                let (_, least, _) = self.take_between(ranges, pass, false)?;
                let met = self.body(body, pass)?;
                self.auditor.confirm(|| text!("its condition", "его условие"), &met, &Value::Flag(true))?;
                self.trust(Trust::Least);
                Ok(least)
            }
            "iterate" => {
                let ((_, state), next) = (self.take(&args[0], pass)?, self.body(body, pass)?);
                self.auditor.confirm(|| text!("the fixed point", "неподвижная точка"), &state, &next)?;
                self.trust(Trust::FixedPoint);
                Ok(state)
            }
            _ => {
                let mut point = Named::default();
                for range in ranges.chunks(4) {
                    let (name, value, _) = self.take_between(range, pass, false)?;
                    point.insert(name.trim_end_matches('#').into(), value);
                }
                point.insert("value".into(), self.body(body, pass)?);
                self.trust(Trust::Optimum);
                Ok(Value::Record(Arc::new(point)))
            }
        }
    }

    fn root(&mut self, range: &[Tree], equation: &Tree, pass: &Pass) -> Checked<Value> {
        let (name, root, cuts) = self.take_between(range, pass, false)?;
        // At a root near zero every term may vanish, so the range lends the variable a size.
        let (exact, length) = (number(&root)?, cuts[cuts.len() - 1] - cuts[0]);
        self.variables.push((name, Value::Number(exact, exact.abs().max(length / 20.0))));
        let Tree::Apply(sign, sides) = equation else { return Err(bad_call("root")) };
        let ("==", [left, right]) = (sign.as_str(), &sides[..]) else { return Err(bad_call("root")) };
        let sides = [self.value(left)?, self.value(right)?];
        self.yields(pass, Some(apply("==", &sides)?))?;
        let difference = apply("-", &sides)?;
        let left_over = number(&difference)?;
        if left_over.abs() > RESIDUAL * size(&difference) { Err(residual(left_over)) } else { Ok(root) }
    }

    /// The residuals are pure numbers, and so are judged against 1 where their terms are smaller.
    fn linear_system(&mut self, unknowns: &Tree, count: &Value, body: &Tree, pass: &Pass) -> Checked<Value> {
        let ((_, answer), residuals) = (self.take(unknowns, pass)?, self.body(body, pass)?);
        for found in [items(&answer)?.len(), items(&residuals)?.len()] {
            if whole(count)? != Some(found as f64) {
                let what = text!("the size of the system", "размер системы");
                return Err(differs(&what, &found.to_string(), &count.brief()));
            }
        }
        for own in items(&residuals)? {
            if number(own)?.abs() > RESIDUAL * size(own).max(1.0) {
                return Err(residual(number(own)?));
            }
        }
        Ok(answer)
    }

    /// The record has the middle of each piece. An integrand that needs nothing more is integrated anew.
    fn integral(&mut self, args: &[Tree], solver: &'r Solver) -> Checked<Value> {
        let mut cuts = Cuts::new();
        for (index, pass) in solver.passes.iter().enumerate() {
            let checked = self.with_uses(&pass.uses, |working| {
                (_, _, cuts) = working.take_between(&args[..4], pass, true)?;
                working.body(&args[4], pass)
            });
            checked.map_err(|fault| in_pass(index, fault))?;
        }
        let (name, recorded) = (variable(&args[0])?, number(&solver.result)?);
        match [8, 13].map(|panels| self.gauss(name, &args[4], &cuts, panels).ok()) {
            [Some((coarse, _)), Some((fine, magnitude))] if (coarse - fine).abs() <= 1e-10 * magnitude => {
                Ok(Value::number(if (recorded - fine).abs() <= 1e-7 * magnitude { recorded } else { fine }))
            }
            _ => {
                self.trust(Trust::Integral);
                Ok(solver.result.clone())
            }
        }
    }

    /// The integral, and that of the absolute value, by the three-point Gauss rule.
    fn gauss(&mut self, name: &str, body: &Tree, cuts: &[f64], panels: u32) -> Checked<(f64, f64)> {
        let (offset, name) = (0.15f64.sqrt(), Arc::<str>::from(name));
        let (mut sum, mut magnitude) = (0.0, 0.0);
        for piece in cuts.windows(2) {
            let width = (piece[1] - piece[0]) / f64::from(panels);
            for panel in 0..panels {
                for (place, weight) in [(0.5 - offset, 5.0), (0.5, 8.0), (0.5 + offset, 5.0)] {
                    let height = self.with_uses(&[], |working| {
                        let x = piece[0] + (f64::from(panel) + place) * width;
                        working.variables.push((name.clone(), Value::number(x)));
                        number(&working.value(body)?)
                    })?;
                    let area = height * width * weight / 18.0;
                    (sum, magnitude) = (sum + area, magnitude + area.abs());
                }
            }
        }
        Ok((sum, magnitude))
    }
}
