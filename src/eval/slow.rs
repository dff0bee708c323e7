//! The instructions that work on the arena, and the causes for those that gave no number.

use super::math::Operation;
use super::program::{Instruction, TableRead};
use super::value::{self, Cause, Event, Failure, Unknown, known};
use super::{Reg, State};
use crate::graph::{Miss, NodeId, weigh};

impl State<'_> {
    /// Why an operation on two values gave no number.
    #[cold]
    fn no_number(&mut self, node: NodeId, [a, b]: [Reg; 2], failure: Failure) -> f64 {
        let (a, b) = (self.registers[a], self.registers[b]);
        if a.is_nan() || b.is_nan() { self.merge(a, b) } else { self.fail(node, failure) }
    }

    /// Whether `value` is the failure of the form `node` itself.
    pub fn found_nothing(&self, value: f64, node: NodeId) -> bool {
        let Some(Unknown::Recorded(index)) = value::unknown(value) else { return false };
        matches!(self.causes[index], Cause::At(own, _, Event::Failed(Failure::NothingFound | Failure::EmptyList)) if own == node)
    }

    #[cold]
    #[inline(never)]
    fn missed(&mut self, node: NodeId, read: &TableRead) -> f64 {
        let keys: Vec<f64> = read.keys.iter().map(|&(_, key)| self.registers[key]).collect();
        if let Err(unknown) = self.unknown_among(keys.len(), |_, at| keys[at]) {
            return unknown;
        }
        let (rulers, mut empty) = (read.keys.iter().map(|(ruler, _)| ruler), None);
        let found = weigh(rulers.zip(keys.iter().copied()), |cell, _| {
            empty = empty.or(read.values[cell].is_nan().then_some(Miss::Cell(cell)))
        });
        match found.err().or(empty) {
            Some(miss) => self.event(node, Event::OffTable(miss, keys)),
            None => self.fail(node, Failure::NoNumber),
        }
    }

    /// The instructions that need no recorder, and those that the inner loop left because they give no number.
    #[inline(never)]
    pub(super) fn slow(&mut self, instruction: &Instruction, node: NodeId) {
        let program = self.program;
        let (to, result) = match *instruction {
            Instruction::Operation(Operation::Divide, to, a, b) if self.registers[b] == 0.0 => {
                (to, Err(self.no_number(node, [a, b], Failure::DivisionByZero)))
            }
            Instruction::Operation(_, to, a, b) | Instruction::Compare(to, _, a, b) => {
                (to, Err(self.no_number(node, [a, b], Failure::NoNumber)))
            }
            Instruction::Demand { to, demand, capacity, .. } => {
                (to, Err(self.no_number(node, [demand, capacity], Failure::NegativeDemand)))
            }
            Instruction::Power(to, a, b) => {
                let power =
                    Some(super::math::power(self.registers[a], self.registers[b])).filter(|power| power.is_finite());
                (to, power.ok_or_else(|| self.no_number(node, [a, b], Failure::NoNumber)))
            }
            Instruction::Decide(to, decides, a, b) => {
                let (a, b, decides) = (self.registers[a], self.registers[b], f64::from(decides));
                (to, if a == decides || b == decides { Ok(decides) } else { Err(self.merge_conditions(a, b)) })
            }
            Instruction::Lookup(to, read) => (to, Err(self.missed(node, &program.reads[read as usize]))),
            Instruction::OneOf(to, value, alternatives) => {
                let alternatives = program.operands(alternatives);
                (
                    to,
                    self.one_of(self.registers[value], alternatives.len(), |state, at| {
                        state.registers[alternatives[at]]
                    }),
                )
            }
            Instruction::Math(to, builtin, operands) => (to, self.math(node, builtin, program.operands(operands))),
            Instruction::ListFunction(to, builtin, operands) => {
                (to, self.list_function(node, builtin, program.operands(operands)))
            }
            Instruction::Index(to, list, index) => (to, self.index(node, self.registers[list], self.registers[index])),
            Instruction::Contains(to, value, list) => (to, self.contains(self.registers[value], self.registers[list])),
            Instruction::CellGiven(to, item, cell) => (
                to,
                known(self.registers[item])
                    .map(|item| f64::from(self.arena[item as usize + cell as usize].is_finite())),
            ),
            Instruction::Field { to, item, cell, input } => {
                let field = known(self.registers[item]).map(|item| match self.arena[item as usize + cell as usize] {
                    given if cell > 0 && given.is_finite() => given,
                    _ => self.record(Cause::Missing(input as usize, self.position_of(item))),
                });
                (to, field)
            }
            Instruction::Build(to, operands) => {
                let handle = self.start(usize::from(operands.count));
                self.arena.extend(program.operands(operands).iter().map(|&register| self.registers[register]));
                (to, Ok(handle))
            }
            Instruction::Change { to, record, value, cell } => {
                let copy = known(self.registers[record]).map(|record| {
                    let (from, copy) = (record as usize, self.arena.len());
                    self.arena.extend_from_within(from..=from + self.arena[from] as usize);
                    self.arena[copy + usize::from(cell)] = self.registers[value];
                    copy as f64
                });
                (to, copy)
            }
            Instruction::Raise(to, operands) => {
                let values = program.operands(operands).iter().map(|&register| self.registers[register]).collect();
                (to, Err(self.event(node, Event::Raised(values))))
            }
            Instruction::NoCase(to) => (to, Err(self.fail(node, Failure::NoCase))),
            _ => unreachable!("the two loops run the other instructions"),
        };
        self.registers[to] = result.unwrap_or_else(|unknown| unknown);
    }
}
