//! From the typed tree to instructions. Every node has a register of its own, so that after a run the registers are
//! most of the derivation.

use super::plan::{eager_slots, heights};
use super::program::{Block, Instruction, Operands, Program, Reg, Routine};
use super::value;
use crate::graph::{Model, Node, NodeId, Op, Owner, Role, SlotId, too_large};
use crate::source::Diagnostic;
use std::collections::HashMap;

pub(super) struct Lowering<'a> {
    pub model: &'a Model,
    pub program: Program,
    constants: HashMap<u64, Reg>,
    /// Slots that the code so far is sure to have forced.
    forced: Vec<SlotId>,
    /// Of the routine in hand.
    item: Reg,
    pub utilization: Reg,
    pub sole_demand: bool,
    /// Where blocks end that may be run alone.
    pub ends: Vec<u32>,
    marks: bool,
    pub overflowed: bool,
}

fn is_sole_demand(check: &Node) -> bool {
    match check.op {
        Op::When | Op::Case(_) => check.args.last().is_some_and(is_sole_demand),
        _ => matches!(check.op, Op::Demand(_)),
    }
}

impl Program {
    /// With `marks`, a run also notes the cases and tables that it reaches.
    pub fn new(model: &Model, marks: bool) -> Result<Program, Diagnostic> {
        let program = Program {
            registers: model.member.inputs.iter().map(|&input| value::missing(input)).collect(),
            eager: eager_slots(model),
            slots: vec![Routine::default(); model.slots.len()],
            functions: vec![Routine::default(); model.functions.len()],
            node_registers: vec![0; model.origins.len()],
            local_registers: vec![0; model.locals.len()],
            ..Program::default()
        };
        let mut lowering = Lowering {
            model,
            program,
            constants: HashMap::new(),
            forced: Vec::new(),
            item: 0,
            utilization: 0,
            sole_demand: false,
            ends: Vec::new(),
            marks,
            overflowed: false,
        };
        lowering.everything();
        match lowering.overflowed {
            true => Err(too_large(&model.slots[0].about.span)),
            false => Ok(lowering.program),
        }
    }
}

impl Lowering<'_> {
    fn everything(&mut self) {
        let model = self.model;
        for (id, slot) in model.slots.iter().enumerate() {
            self.program.slots[id].block.value = match slot.role {
                Role::Given(input) if slot.list.is_none() => model.inputs[input].index as Reg,
                _ => self.register(),
            };
            self.program.slots[id].cell = 1 + model.level(slot.list).inputs.len() + slot.index;
        }
        for (id, function) in model.functions.iter().enumerate() {
            let first = self.next_register();
            function.parameters.iter().for_each(|&parameter| self.program.local_registers[parameter] = self.register());
            self.item = self.register();
            let block = function.body.as_ref().map(|body| self.block(body, None)).unwrap_or_default();
            let arguments = function.parameters.len() + usize::from(function.list.is_some());
            self.program.functions[id] =
                Routine { block, frame: first..self.next_register(), arguments, ..Routine::default() };
        }
        let (mut eager, lazy): (Vec<SlotId>, Vec<SlotId>) =
            model.order.iter().partition(|&&slot| self.program.eager[slot]);
        lazy.into_iter().for_each(|slot| self.slot(slot));
        // The longest chains of dependent rules start first, so that the processor overlaps them with the others.
        let heights = heights(model);
        eager.sort_by_key(|&slot| std::cmp::Reverse(heights[&Owner::Slot(slot)]));
        let start = self.here();
        eager.into_iter().for_each(|slot| self.slot(slot));
        self.program.main = Block { start, end: self.here(), value: 0 };
        self.program.steps = super::quick::steps(&self.program.code, &self.ends, &self.program.reads);
        let requirements = model.checks.iter().enumerate().filter(|(_, check)| check.is_requirement());
        let routines = requirements.filter_map(|(index, check)| Some((index, &self.program.slots[check.slot?])));
        self.program.requirements =
            routines.map(|(index, routine)| (index, routine.block.value, routine.utilization)).collect();
    }

    fn slot(&mut self, id: SlotId) {
        let (slot, first) = (&self.model.slots[id], self.next_register());
        let mut block = Block { start: self.here(), end: self.here(), value: self.program.slots[id].block.value };
        if slot.list.is_some() {
            self.item = self.register();
        }
        match (&slot.role, &slot.body) {
            (&Role::Given(input), _) if slot.list.is_some() => {
                let cell = 1 + self.model.inputs[input].index as u32;
                self.emit(0, Instruction::Field { to: block.value, item: self.item, cell, input: input as u32 });
            }
            (role, Some(body)) => {
                if let Role::Check = role {
                    (self.utilization, self.sole_demand) = (self.register(), is_sole_demand(body));
                    if !self.sole_demand {
                        let none = self.constant(value::PENDING);
                        self.emit(body.id, Instruction::Move(self.utilization, none));
                    }
                }
                block.value = match self.program.eager[id] {
                    true => self.node(body, Some(block.value)),
                    false => self.block(body, slot.list.is_none().then_some(block.value)).value,
                };
            }
            _ => {}
        }
        let routine = Routine { item: self.item, utilization: self.utilization, ..self.program.slots[id].clone() };
        self.program.slots[id] =
            Routine { block: Block { end: self.here(), ..block }, frame: first..self.next_register(), ..routine };
    }

    pub fn next_register(&self) -> Reg {
        self.program.registers.len() as Reg
    }

    pub fn register(&mut self) -> Reg {
        self.overflowed |= self.program.registers.len() >= usize::from(Reg::MAX);
        self.program.registers.push(value::PENDING);
        (self.program.registers.len() - 1) as Reg
    }

    pub fn constant(&mut self, value: f64) -> Reg {
        self.constants.get(&value.to_bits()).copied().unwrap_or_else(|| {
            let register = self.register();
            self.program.registers[usize::from(register)] = value;
            self.constants.insert(value.to_bits(), register);
            register
        })
    }

    pub fn here(&self) -> u32 {
        self.program.code.len() as u32
    }

    /// Gives the instruction's place, so that one with a jump can be written once its target is known.
    pub fn emit(&mut self, node: NodeId, instruction: Instruction) -> usize {
        self.program.code.push(instruction);
        self.program.nodes.push(node);
        self.program.code.len() - 1
    }

    /// Code that may or may not run.
    pub fn optional<T>(&mut self, lower: impl FnOnce(&mut Self) -> T) -> T {
        let sure = self.forced.len();
        let result = lower(self);
        self.forced.truncate(sure);
        result
    }

    pub fn block(&mut self, node: &Node, to: Option<Reg>) -> Block {
        let start = self.here();
        let value = self.optional(|lowering| lowering.node(node, to));
        self.ends.push(self.here());
        Block { start, end: self.here(), value }
    }

    pub fn operands(&mut self, registers: impl IntoIterator<Item = Reg>) -> Operands {
        let start = self.program.operands.len();
        self.program.operands.extend(registers);
        let count = self.program.operands.len() - start;
        self.overflowed |= count > usize::from(u16::MAX);
        Operands { start: start as u32, count: count as u16 }
    }

    /// Compiles a node, into `to` if that is given, and says where its value is.
    pub fn node(&mut self, node: &Node, to: Option<Reg>) -> Reg {
        let register = stacker::maybe_grow(128 << 10, 4 << 20, || match (self.held(node, to), to) {
            (Some(held), Some(to)) if held != to => {
                self.emit(node.id, Instruction::Move(to, held));
                to
            }
            (Some(held), _) => held,
            (None, _) => {
                let to = to.unwrap_or_else(|| self.register());
                if !self.control(node, to) {
                    self.operation(node, to);
                }
                to
            }
        });
        self.program.node_registers[node.id as usize] = register;
        register
    }

    /// The register of a node that needs none of its own.
    fn held(&mut self, node: &Node, to: Option<Reg>) -> Option<Reg> {
        Some(match &node.op {
            Op::Number(number, _) => self.constant(*number),
            Op::Pi => self.constant(std::f64::consts::PI),
            Op::Flag(flag) => self.constant(f64::from(*flag)),
            Op::Word(word) => self.constant(*word as f64),
            Op::NotApplicable => self.not_applicable(node),
            Op::Needs(input) if node.args.is_empty() => self.constant(value::missing(*input)),
            Op::Item => self.item,
            Op::Local(local) => self.program.local_registers[*local],
            &Op::Slot(slot) if node.args.is_empty() => {
                if !self.is_ready(slot) {
                    self.forced.push(slot);
                    let is_input = matches!(self.model.slots[slot].role, Role::Given(_));
                    self.emit(
                        node.id,
                        if is_input { Instruction::Use(slot as u32) } else { Instruction::Force(slot as u32) },
                    );
                }
                self.program.slots[slot].block.value
            }
            Op::Let(locals) => {
                for (&local, value) in locals.iter().zip(&node.args) {
                    self.program.local_registers[local] = self.node(value, None);
                }
                self.node(&node.args[locals.len()], to)
            }
            Op::Case(_) => {
                self.mark(node);
                self.node(&node.args[0], to)
            }
            _ => return None,
        })
    }

    /// Whether a node's value is in a register already.
    pub fn needs_no_code(&self, node: &Node) -> bool {
        match node.op {
            Op::Number(..) | Op::Pi | Op::Flag(_) | Op::Word(_) | Op::NotApplicable | Op::Local(_) => true,
            Op::Slot(slot) => node.args.is_empty() && self.is_ready(slot),
            Op::Case(_) => !self.marks && self.needs_no_code(&node.args[0]),
            _ => false,
        }
    }

    fn is_ready(&self, slot: SlotId) -> bool {
        self.program.eager[slot] || self.forced.contains(&slot)
    }

    pub fn not_applicable(&mut self, node: &Node) -> Reg {
        self.constant(value::not_applicable(node.id))
    }

    pub fn mark(&mut self, node: &Node) {
        if self.marks {
            self.emit(node.id, Instruction::Mark);
        }
    }
}
