//! Compiles the nodes whose arguments are all worked out first.

use super::lower::Lowering;
use super::math::Operation;
use super::program::{Instruction, Reg, TableRead};
use crate::graph::{Builtin, Node, Op};
use crate::syntax::{Arithmetic, Comparison};

impl Lowering<'_> {
    /// Joins `operands` from the left with a two-place instruction.
    fn chain(
        &mut self,
        node: &Node,
        to: Reg,
        operands: &[Reg],
        join: impl Fn(Reg, Reg, Reg) -> Instruction,
    ) -> Instruction {
        let (last, between) = (operands[operands.len() - 1], &operands[1..operands.len() - 1]);
        let left = between.iter().fold(operands[0], |left, &right| {
            self.emit(node.id, join(to, left, right));
            to
        });
        join(to, left, last)
    }

    pub fn operation(&mut self, node: &Node, to: Reg) {
        let args: Vec<Reg> = node.args.iter().map(|arg| self.node(arg, None)).collect();
        let all = |to, left, right| Instruction::Decide(to, false, left, right);
        let cell = |record: &Node, name: &str| 1 + record.ty.field(name).map_or(0, |(cell, _)| cell);
        let instruction = match &node.op {
            Op::Slot(slot) => Instruction::ItemSlot(to, args[0], *slot as u32),
            Op::Given(input) if args.is_empty() => Instruction::IsKnown(to, self.model.inputs[*input].index as Reg),
            Op::Given(input) => Instruction::CellGiven(to, args[0], 1 + self.model.inputs[*input].index as u32),
            Op::Needs(input) => Instruction::Field { to, item: args[0], cell: 0, input: *input as u32 },
            Op::Position => Instruction::Cell(to, args[0], 0),
            Op::Field(name) => Instruction::Cell(to, args[0], cell(&node.args[0], name) as u32),
            Op::Negate => Instruction::Operation(Operation::Subtract, to, self.constant(0.0), args[0]),
            Op::Not => Instruction::Operation(Operation::Subtract, to, self.constant(1.0), args[0]),
            Op::Arithmetic(Arithmetic::Add) => Instruction::Operation(Operation::Add, to, args[0], args[1]),
            Op::Arithmetic(Arithmetic::Subtract) => Instruction::Operation(Operation::Subtract, to, args[0], args[1]),
            Op::Arithmetic(Arithmetic::Multiply) => Instruction::Operation(Operation::Multiply, to, args[0], args[1]),
            Op::Arithmetic(Arithmetic::Divide) if matches!(node.args[1].op, Op::Number(2.0, _)) => {
                Instruction::Operation(Operation::Multiply, to, args[0], self.constant(0.5))
            }
            Op::Arithmetic(Arithmetic::Divide) => Instruction::Operation(Operation::Divide, to, args[0], args[1]),
            Op::Arithmetic(Arithmetic::Power) if matches!(node.args[1].op, Op::Number(2.0, _)) => {
                Instruction::Operation(Operation::Multiply, to, args[0], args[0])
            }
            Op::Arithmetic(Arithmetic::Power) => Instruction::Power(to, args[0], args[1]),
            Op::InUnit(unit) => Instruction::Operation(Operation::Divide, to, args[0], self.constant(unit.to_si(1.0))),
            Op::AsUnit(unit) => {
                Instruction::Operation(Operation::Multiply, to, args[0], self.constant(unit.to_si(1.0)))
            }
            Op::Compare(how) if how.len() == 1 => Instruction::Compare(to, how[0], args[0], args[1]),
            Op::Compare(how) => {
                let links = how.iter().zip(args.windows(2)).map(|(&how, pair)| {
                    let link = self.register();
                    self.emit(node.id, Instruction::Compare(link, how, pair[0], pair[1]));
                    link
                });
                let links: Vec<Reg> = links.collect();
                self.chain(node, to, &links, all)
            }
            Op::Every => self.chain(node, to, &args, all),
            Op::OneOf => Instruction::OneOf(to, args[0], self.operands(args[1..].iter().copied())),
            Op::Contains => Instruction::Contains(to, args[0], args[1]),
            Op::Builtin(Builtin::Min) => {
                self.chain(node, to, &args, |to, a, b| Instruction::Operation(Operation::Min, to, a, b))
            }
            Op::Builtin(Builtin::Max) => {
                self.chain(node, to, &args, |to, a, b| Instruction::Operation(Operation::Max, to, a, b))
            }
            &Op::Builtin(builtin) if builtin.takes_list() || matches!(builtin, Builtin::Range | Builtin::Join) => {
                Instruction::ListFunction(to, builtin, self.operands(args))
            }
            Op::Builtin(builtin) => Instruction::Math(to, *builtin, self.operands(args)),
            Op::Index => Instruction::Index(to, args[0], args[1]),
            Op::List => Instruction::Build(to, self.operands(args)),
            Op::Record => {
                let crate::graph::Type::Record(fields) = &node.ty else {
                    unreachable!("a checked record has its type")
                };
                let mut stored: Vec<_> = fields.iter().map(|(name, _)| name).zip(args).collect();
                stored.sort();
                Instruction::Build(to, self.operands(stored.into_iter().map(|(_, register)| register)))
            }
            Op::Change(names) => {
                self.emit(node.id, Instruction::Move(to, args[0]));
                for (name, &value) in names.iter().zip(&args[1..]) {
                    self.emit(node.id, Instruction::Change { to, record: to, value, cell: cell(node, name) as u16 });
                }
                return;
            }
            Op::Call(function) => Instruction::Call(to, *function as u32, self.operands(args).start),
            Op::Lookup(lookup) => {
                self.mark(node);
                let table = self.model.table(lookup);
                let rulers = lookup.keys.iter().enumerate().map(|(axis, &(scale, _))| table.ruler(axis, scale).clone());
                self.program.reads.push(TableRead {
                    values: table.columns[lookup.column].values[..].into(),
                    keys: rulers.zip(args).collect(),
                });
                Instruction::Lookup(to, self.program.reads.len() as u32 - 1)
            }
            Op::Demand(how) => {
                let (demand, capacity) =
                    if matches!(how, Comparison::Less | Comparison::AtMost) { (0, 1) } else { (1, 0) };
                let strict = matches!(how, Comparison::Less | Comparison::Greater);
                Instruction::Demand {
                    to,
                    demand: args[demand],
                    capacity: args[capacity],
                    utilization: self.utilization,
                    strict,
                    first: self.sole_demand,
                }
            }
            Op::Raise(_) => Instruction::Raise(to, self.operands(args)),
            _ => Instruction::NoCase(to),
        };
        self.emit(node.id, instruction);
    }
}
