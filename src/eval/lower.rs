//! From the typed tree to instructions. Every node has a register of its own, so that after a run the registers are
//! most of the derivation.

use super::math::Operation;
use super::program::{Block, Instruction, Operands, Program, Reg, Routine, TableRead};
use super::value;
use crate::graph::{Builtin, Model, Node, NodeId, Op, Owner, Role, SlotId, too_large};
use crate::pack::Raised;
use crate::source::Diagnostic;
use crate::syntax::{Arithmetic, Comparison, Logic};
use std::collections::HashMap;

pub(super) struct Lowering<'a> {
    pub model: &'a Model,
    pub program: Program,
    constants: HashMap<u64, Reg>,
    /// Slots that the code so far is sure to have forced.
    forced: Vec<SlotId>,
    /// Of the routine in hand.
    item: Reg,
    utilization: Reg,
    sole_demand: bool,
    /// Where blocks end that may be run alone.
    pub ends: Vec<u32>,
    marks: bool,
    pub overflowed: bool,
}

/// The slots that every member needs: the checks, limits, warnings and results, and all that they are sure to use.
fn eager_slots(model: &Model) -> Vec<bool> {
    fn mark(model: &Model, node: &Node, eager: &mut [bool]) {
        if let Op::Slot(slot) = node.op {
            eager[slot] |= model.slots[slot].list.is_none();
        }
        node.strict_args().for_each(|arg| mark(model, arg, eager));
    }
    let is_root = |role: &Role| match role {
        Role::Check => true,
        Role::Notice(notice) => notice.raise.raised != Raised::Manual,
        _ => false,
    };
    let mut eager: Vec<bool> = model.slots.iter().map(|slot| slot.list.is_none() && is_root(&slot.role)).collect();
    let lists = model.lists.iter().filter(|list| !list.level.results.is_empty() || !list.level.notices.is_empty());
    let lists = lists.map(|list| &model.inputs[list.input].given);
    model.member.results.values().chain(&model.needs).chain(lists).for_each(|&slot| eager[slot] = true);
    for &slot in model.order.iter().rev() {
        if let Some(body) = model.slots[slot].body.as_ref().filter(|_| eager[slot]) {
            mark(model, body, &mut eager);
        }
    }
    eager
}

/// For each slot and function, the longest chain of those that use it. Falling height is a valid order.
fn heights(model: &Model) -> HashMap<Owner, usize> {
    let mut heights = HashMap::new();
    for owner in petgraph::algo::toposort(&model.graph, None).unwrap_or_default() {
        let height = *heights.entry(owner).or_insert(0);
        for used in model.graph.neighbors(owner) {
            let own = heights.entry(used).or_insert(0);
            *own = (height + 1).max(*own);
        }
    }
    heights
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

    fn constant(&mut self, value: f64) -> Reg {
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

    fn operands(&mut self, registers: impl IntoIterator<Item = Reg>) -> Operands {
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

    fn mark(&mut self, node: &Node) {
        if self.marks {
            self.emit(node.id, Instruction::Mark);
        }
    }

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

    /// A node whose arguments are all worked out first.
    fn operation(&mut self, node: &Node, to: Reg) {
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

    pub fn logic(&mut self, node: &Node, logic: Logic, to: Reg) {
        let (left, decides) = (self.node(&node.args[0], None), logic == Logic::Or);
        let shortcut = self.emit(node.id, Instruction::Mark);
        let right = self.block(&node.args[1], None).value;
        self.emit(node.id, Instruction::Decide(to, decides, left, right));
        self.program.code[shortcut] = Instruction::Shortcut { to, left, decides, end: self.here() };
    }
}
