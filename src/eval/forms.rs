//! Runs cases without an order, loops and numerical forms.

use super::lists::whole;
use super::numerics::{self, Stretch};
use super::program::{Block, Form, Loop, Shape, Variable};
use super::value::{self, Cause, Event, Failure, known};
use super::{Machine, Recorder, Reg, Site};
use crate::graph::{Choice, Search, Type};

const MAX_UNKNOWNS: f64 = 300.0;

/// The best value met by a search, and its variables.
type Best = Option<(f64, [f64; 3])>;

impl<R: Recorder> Machine<'_, R> {
    #[inline(never)]
    pub(super) fn form(&mut self, form: &Form, to: Reg) {
        let result = match &form.shape {
            Shape::Select { choice, conditions, blocks } => match self.select(form, choice, conditions) {
                Ok(case) => Ok(self.run(blocks[case])),
                Err(unknown) => Err(self.undecided(unknown, blocks)),
            },
            Shape::Collect(block) => {
                let first = self.yielded.len();
                self.state.registers[to] = 0.0;
                let list = known(self.run(*block)).map(|_| self.state.store(&self.yielded[first..]));
                self.yielded.truncate(first);
                list
            }
            Shape::Each(each) => match self.each(form, each, |_, _| {}) {
                Ok(()) => return,
                Err(unknown) => Err(self.state.merge(self.state.registers[to], unknown)),
            },
            &Shape::Fold { ref each, start, state, scan } => self.fold(form, each, start, state, scan),
            &Shape::Iterate { start, state, step, rounds, ref ty } => {
                self.iterate(form, start, state, step, rounds, ty)
            }
            &Shape::Solve { count, unknowns, residuals } => self.solve(form, count, unknowns, residuals),
            Shape::Search { search, variables, body, sides, cells } => match search {
                Search::Maximize => self.optimum(form, variables, *body, cells, 1.0),
                Search::Minimize => self.optimum(form, variables, *body, cells, -1.0),
                _ => self.search(form, *search, &variables[0], *body, *sides),
            },
        };
        self.state.registers[to] = result.unwrap_or_else(|unknown| unknown);
    }

    /// The one case that holds and is not overridden, or the index past the last if none does.
    fn select(&mut self, form: &Form, choice: &Choice, conditions: &[Reg]) -> Result<usize, f64> {
        let (state, mut chosen, mut unknown, mut conflict) = (&mut self.state, None, 0.0, None);
        for (case, &condition) in conditions.iter().enumerate() {
            let holds = state.registers[condition];
            let overridden = || {
                (0..conditions.len())
                    .any(|other| state.registers[conditions[other]] == 1.0 && choice.overrides[other].contains(&case))
            };
            match (holds, chosen) {
                _ if holds == 0.0 || overridden() => {}
                (1.0, None) => chosen = Some(case),
                (1.0, Some(first)) => conflict = conflict.or(Some(Event::Conflict(first, case))),
                _ => unknown = state.merge_conditions(unknown, holds),
            }
        }
        known(unknown)?;
        conflict.map_or(Ok(chosen.unwrap_or(conditions.len())), |conflict| Err(state.event(form.node, conflict)))
    }

    /// The value of a choice whose condition is not known. If an input is missing, so are those that every branch
    /// lacks, and the user should hear of them all at once.
    #[cold]
    #[inline(never)]
    pub(super) fn undecided(&mut self, condition: f64, branches: &[Block]) -> f64 {
        let missing = |machine: &Self, value| {
            machine
                .state
                .causes(value)
                .into_iter()
                .filter(|cause| matches!(cause, Cause::Missing(..)))
                .collect::<Vec<_>>()
        };
        self.state.fuel = self.state.fuel.saturating_sub(200);
        if self.state.fuel == 0 || missing(self, condition).is_empty() {
            return condition;
        }
        let (position, guessing) = (self.recorder.pause(), std::mem::replace(&mut self.guessing, true));
        let mut common: Option<Vec<Cause>> = None;
        // The last branch is most often the one that needs nothing.
        for &branch in branches.iter().rev() {
            let value = self.run(branch);
            let lacks = missing(self, value);
            let is_refusal = value.is_nan() && !value::is_not_applicable(value) && lacks.is_empty();
            if !is_refusal {
                let common = common.get_or_insert_with(|| lacks.clone());
                common.retain(|cause| lacks.contains(cause));
                if common.is_empty() {
                    break;
                }
            }
        }
        self.recorder.resume(position);
        self.guessing = guessing;
        common.into_iter().flatten().fold(condition, |all, cause| {
            let cause = self.state.record(cause);
            self.state.merge(all, cause)
        })
    }

    #[inline]
    fn each(&mut self, form: &Form, each: &Loop, mut after: impl FnMut(&mut Self, f64)) -> Result<(), f64> {
        let list = known(self.state.registers[each.list])?;
        for index in 0..self.state.values(list).len() {
            self.state.spend(form.node, 1)?;
            self.state.registers[each.item] = self.state.arena[list as usize + 1 + index];
            if let Some(register) = each.index {
                self.state.registers[register] = index as f64;
            }
            let value = self.framed(Site::Node(form.node), &form.frame, each.body);
            after(self, value);
        }
        Ok(())
    }

    fn fold(&mut self, form: &Form, each: &Loop, start: Reg, state: Reg, scan: bool) -> Result<f64, f64> {
        self.state.registers[state] = self.state.registers[start];
        let first = self.yielded.len();
        let folded = self.each(form, each, |machine, value| {
            machine.state.registers[state] = value;
            machine.yielded.extend(scan.then_some(value));
        });
        let result =
            folded.map(|()| if scan { self.state.store(&self.yielded[first..]) } else { self.state.registers[state] });
        self.yielded.truncate(first);
        result
    }

    /// Runs a solver's trials unrecorded, and turns its finding nothing into the form's own failure.
    fn trials<T>(&mut self, form: &Form, solver: impl FnOnce(&mut Self) -> Result<Option<T>, f64>) -> Result<T, f64> {
        let position = self.recorder.pause();
        let found = solver(self);
        self.recorder.resume(position);
        found?.ok_or_else(|| self.state.fail(form.node, Failure::NothingFound))
    }

    /// One trial, whose lists and records are freed once `read` has taken what it needs.
    #[inline]
    fn trial<T>(&mut self, form: &Form, read: impl FnOnce(&mut Self) -> Result<T, f64>) -> Result<T, f64> {
        self.state.spend(form.node, 1)?;
        let mark = self.state.arena.len();
        let found = read(self)?;
        self.state.arena.truncate(mark.max(self.state.kept));
        Ok(found)
    }

    /// Runs the form once more at its answer, for the derivation alone.
    fn show(&mut self, form: &Form, pass: impl FnOnce(&mut Self)) {
        if R::RECORDS && self.recorder.is_recording() {
            let fuel = self.state.fuel;
            self.recorder.open(Site::Node(form.node));
            pass(self);
            self.recorder.close(form.frame.start, self.state.registers.frame(&form.frame));
            self.state.fuel = fuel;
        }
    }

    fn at(&mut self, variable: Reg, x: f64, body: Block) -> f64 {
        self.state.registers[variable] = x;
        self.run(body)
    }

    fn iterate(
        &mut self,
        form: &Form,
        start: Reg,
        state: Reg,
        step: Block,
        rounds: u32,
        ty: &Type,
    ) -> Result<f64, f64> {
        let settled = self.trials(form, |machine| {
            let mut x = machine.state.registers[start];
            for _ in 0..rounds {
                machine.state.spend(form.node, 1)?;
                let next = machine.at(state, x, step);
                if machine.state.same(ty, x, next)? {
                    return Ok(Some(x));
                }
                x = next;
            }
            Ok(None)
        })?;
        self.show(form, |machine| _ = machine.at(state, settled, step));
        Ok(settled)
    }

    fn solve(&mut self, form: &Form, count: Reg, unknowns: Reg, residuals: Block) -> Result<f64, f64> {
        let count = whole(known(self.state.registers[count])?).filter(|count| (0.0..=MAX_UNKNOWNS).contains(count));
        let count = count.ok_or_else(|| self.state.fail(form.node, Failure::NoNumber))? as usize;
        self.state.spend(form.node, count.pow(3) / 32)?;
        let answer = self.trials(form, |machine| {
            numerics::solve(count, |point| {
                machine.trial(form, |machine| {
                    let point = machine.state.store(point);
                    let list = known(machine.at(unknowns, point, residuals))?;
                    machine
                        .state
                        .unknown_among(machine.state.values(list).len(), |state, at| state.values(list)[at])?;
                    Ok(machine.state.values(list).to_vec())
                })
            })
        })?;
        let answer = self.state.store(&answer);
        self.show(form, |machine| _ = machine.at(unknowns, answer, residuals));
        Ok(answer)
    }

    /// A variable's bounds and breaks. A break that is not applicable is left out.
    fn bounds(&mut self, variable: &Variable) -> Result<(f64, f64, Vec<f64>), f64> {
        self.run(variable.bounds);
        let [low, high, breaks] =
            [variable.low, variable.high, variable.breaks].map(|register| self.state.registers[register]);
        self.state.unknown_among(3, |_, at| [low, high, breaks][at])?;
        let breaks: Vec<f64> =
            self.state.values(breaks).iter().copied().filter(|&at| !value::is_not_applicable(at)).collect();
        self.state.unknown_among(breaks.len(), |_, at| breaks[at])?;
        Ok((low, high, breaks))
    }

    fn search(
        &mut self,
        form: &Form,
        search: Search,
        variable: &Variable,
        body: Block,
        sides: [Reg; 2],
    ) -> Result<f64, f64> {
        let mut shown = Vec::new();
        let answer = self.trials(form, |machine| {
            let (low, high, breaks) = machine.bounds(variable)?;
            let mut value = |x: f64| {
                machine.trial(form, |machine| {
                    let value = known(machine.at(variable.register, x, body))?;
                    Ok((value, sides.map(|side| machine.state.registers[side])))
                })
            };
            let reversed = search == Search::Integral && low > high;
            let Some(range) =
                (if reversed { Stretch::new(high, low, &breaks) } else { Stretch::new(low, high, &breaks) })
            else {
                return Ok(None);
            };
            let found = match search {
                Search::Root => numerics::root(&range, |x| Ok(value(x)?.1))?,
                Search::Least => numerics::least(&range, |x| Ok(value(x)?.0 == 1.0))?,
                _ => numerics::integral(&range, |x| Ok(value(x)?.0))?.map(|sum| if reversed { 0.0 - sum } else { sum }),
            };
            if R::RECORDS {
                shown = if search == Search::Integral { range.middles().collect() } else { Vec::from_iter(found) };
                shown.extend(shown.is_empty().then_some(low));
            }
            Ok(found)
        });
        for x in shown.into_iter().filter(|_| answer.is_ok()) {
            self.show(form, |machine| {
                machine.run(variable.bounds);
                machine.at(variable.register, x, body);
            });
        }
        answer
    }

    fn optimum(
        &mut self,
        form: &Form,
        variables: &[Variable],
        body: Block,
        cells: &[usize],
        sign: f64,
    ) -> Result<f64, f64> {
        let (value, point) = self.trials(form, |machine| machine.best(form, variables, 0, body, sign))?;
        self.show(form, |machine| {
            for (variable, x) in variables.iter().zip(point) {
                machine.run(variable.bounds);
                machine.state.registers[variable.register] = x;
            }
            machine.run(body);
        });
        let mut record = [0.0; 4];
        cells.iter().zip([sign * value].into_iter().chain(point)).for_each(|(&cell, value)| record[cell] = value);
        Ok(self.state.store(&record[..cells.len()]))
    }

    /// The greatest `sign * body` over the variables from `level` on.
    fn best(&mut self, form: &Form, variables: &[Variable], level: usize, body: Block, sign: f64) -> Result<Best, f64> {
        let Some(variable) = variables.get(level) else {
            let value = self.run(body);
            return if value::is_not_applicable(value) { Ok(None) } else { Ok(Some((sign * known(value)?, [0.0; 3]))) };
        };
        let (low, high, breaks) = self.bounds(variable)?;
        let Some(range) = Stretch::new(low, high, &breaks) else { return Ok(None) };
        let mut best: Best = None;
        numerics::explore(&range, [1e-9, 1e-7, 1e-5][variables.len() - 1], |x| {
            self.state.registers[variable.register] = x;
            let inner = self.trial(form, |machine| machine.best(form, variables, level + 1, body, sign))?;
            let Some((value, mut point)) = inner else { return Ok(f64::NEG_INFINITY) };
            if best.is_none_or(|(greatest, _)| value > greatest) {
                point[level] = x;
                best = Some((value, point));
            }
            Ok(value)
        })?;
        Ok(best)
    }
}
