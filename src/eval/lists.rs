//! The built-in functions of lists. An item that is not known spoils only what depends on it.

use super::value::{Failure, known};
use super::{Reg, State};
use crate::graph::{Builtin, NodeId, Type};
use crate::units::number::close;

/// A number that is whole within the tolerance.
pub(super) fn whole(number: f64) -> Option<f64> {
    close(number, number.round()).then(|| number.round())
}

impl State<'_> {
    pub(super) fn index(&mut self, node: NodeId, list: f64, index: f64) -> Result<f64, f64> {
        self.unknown_among(2, |_, at| [list, index][at])?;
        let item =
            whole(index).filter(|&index| index >= 0.0).and_then(|index| self.values(list).get(index as usize).copied());
        item.ok_or_else(|| self.fail(node, Failure::NoSuchItem))
    }

    pub(super) fn one_of(
        &mut self,
        value: f64,
        count: usize,
        alternative: impl Fn(&Self, usize) -> f64,
    ) -> Result<f64, f64> {
        known(value)?;
        if (0..count).any(|at| close(value, alternative(self, at))) {
            return Ok(1.0);
        }
        self.unknown_among(count, alternative).map(|()| 0.0)
    }

    pub(super) fn contains(&mut self, value: f64, list: f64) -> Result<f64, f64> {
        self.unknown_among(2, |_, at| [value, list][at])?;
        self.one_of(value, self.values(list).len(), |state, at| state.values(list)[at])
    }

    pub(super) fn list_function(&mut self, node: NodeId, builtin: Builtin, operands: &[Reg]) -> Result<f64, f64> {
        self.unknown_among(operands.len(), |state, at| state.registers[operands[at]])?;
        let first = self.registers[operands[0]];
        match builtin {
            Builtin::Range => {
                let (start, end) = operands.get(1).map_or((0.0, first), |&end| (first, self.registers[end]));
                let (Some(start), Some(end)) = (whole(start), whole(end)) else {
                    return Err(self.fail(node, Failure::NoNumber));
                };
                let count = (end - start) as usize;
                self.spend(node, count.saturating_mul(4))?;
                let handle = self.start(count);
                self.arena.extend((0..count).map(|step| start + step as f64));
                Ok(handle)
            }
            Builtin::Join => {
                let count = operands.iter().map(|&list| self.values(self.registers[list]).len()).sum();
                self.spend(node, count)?;
                let handle = self.start(count);
                for &list in operands {
                    let start = self.registers[list] as usize;
                    self.arena.extend_from_within(start + 1..start + 1 + self.arena[start] as usize);
                }
                Ok(handle)
            }
            _ => self.of_list(node, builtin, first),
        }
    }

    fn of_list(&mut self, node: NodeId, builtin: Builtin, list: f64) -> Result<f64, f64> {
        use Builtin::*;
        let count = self.values(list).len();
        self.spend(node, count / 8)?;
        let values = self.values(list);
        match builtin {
            Count => return Ok(count as f64),
            Any if values.contains(&1.0) => return Ok(1.0),
            All if values.contains(&0.0) => return Ok(0.0),
            Any | All => {
                let undecided = f64::from(builtin == All);
                return known((0..count).fold(undecided, |all, at| self.merge_conditions(all, self.values(list)[at])));
            }
            First | Last | MinOf | MaxOf | IndexOfMin | IndexOfMax if count == 0 => {
                return Err(self.fail(node, Failure::EmptyList));
            }
            First => return Ok(values[0]),
            Last => return Ok(values[count - 1]),
            Reverse => return Ok(self.store(&values.iter().rev().copied().collect::<Vec<_>>())),
            _ => self.unknown_among(count, |state, at| state.values(list)[at])?,
        }
        let values = self.values(list);
        let extreme =
            |sign: f64| (1..count).fold(0, |best, at| if sign * values[at] > sign * values[best] { at } else { best });
        let result = match builtin {
            Product => values.iter().product(),
            MinOf => values[extreme(-1.0)],
            MaxOf => values[extreme(1.0)],
            IndexOfMin => extreme(-1.0) as f64,
            IndexOfMax => extreme(1.0) as f64,
            Sort | RunningSum => {
                let mut values = values.to_vec();
                match builtin {
                    Sort => values.sort_by(f64::total_cmp),
                    _ => (1..count).for_each(|at| values[at] += values[at - 1]),
                }
                if values.iter().all(|value| value.is_finite()) { self.store(&values) } else { f64::NAN }
            }
            _ => values.iter().fold(0.0, |sum, value| sum + value),
        };
        if result.is_finite() { Ok(result) } else { Err(self.fail(node, Failure::NoNumber)) }
    }

    /// Whether two values of a type agree within the tolerance. An unknown part of the second is passed on.
    pub(super) fn same(&self, ty: &Type, old: f64, new: f64) -> Result<bool, f64> {
        known(new)?;
        let (Type::List(_) | Type::Record(_)) = ty else { return Ok(close(old, new)) };
        let (old, new) = (if old.is_nan() { &[] } else { self.values(old) }, self.values(new));
        (0..new.len()).try_fold(old.len() == new.len(), |same, at| {
            Ok(self.same(ty.part(at), old.get(at).copied().unwrap_or(f64::NAN), new[at])? && same)
        })
    }

    /// The first part of a value that is undetermined.
    pub(super) fn undetermined_part(&self, ty: &Type, value: f64) -> Option<f64> {
        match ty {
            _ if value.is_nan() => Some(value).filter(|&value| !super::value::is_not_applicable(value)),
            Type::List(_) | Type::Record(_) => {
                self.values(value).iter().enumerate().find_map(|(at, &part)| self.undetermined_part(ty.part(at), part))
            }
            _ => None,
        }
    }
}
