//! The evaluator's loop.

use super::program::{Block, Instruction, Routine};
use super::quick::{self, Tables};
use super::value;
use super::{Given, Program, Recorder, Reg, Site, State};
use crate::graph::{Model, NodeId, SlotId};

pub(crate) struct Machine<'a, R> {
    pub state: State<'a>,
    pub recorder: R,
    /// The cases and look-ups reached, if the program marks them. It grows over runs.
    pub reached: std::collections::HashSet<NodeId>,
    /// What the comprehensions under way have yielded.
    pub(super) yielded: Vec<f64>,
    /// Whether branches are being tried only to learn which inputs they would need.
    pub(super) guessing: bool,
}

impl<'a, R: Recorder> Machine<'a, R> {
    pub fn new(model: &'a Model, program: &'a Program) -> Self {
        Machine {
            state: State::new(model, program),
            recorder: R::default(),
            reached: Default::default(),
            yielded: Vec::new(),
            guessing: false,
        }
    }

    /// Works out the checks, scope limits, warnings and results of a member.
    #[inline]
    pub fn evaluate(&mut self, given: &Given) {
        self.state.load(given);
        self.evaluate_loaded();
    }

    /// As [`Machine::evaluate`], for the inputs that the state holds already, none of them a list.
    #[inline]
    pub fn evaluate_loaded(&mut self) {
        self.state.reset();
        self.recorder.clear();
        self.run(self.state.program.main);
        for list in &self.state.model.lists {
            list.level.results.values().chain(&list.level.notices).for_each(|&slot| self.demand(slot));
        }
    }

    /// Works out a slot that the verdict may not have needed, for the member or for each item of its list.
    pub fn demand(&mut self, slot: SlotId) {
        match self.state.model.slots[slot].list {
            None if self.state.is_done(slot) => {}
            None => self.force(slot),
            Some(list) => {
                for position in 0..self.state.items(list).len() {
                    self.item_slot(slot, self.state.items(list)[position]);
                }
            }
        }
    }

    #[inline]
    fn force(&mut self, slot: SlotId) {
        self.state.done[slot] = self.state.run;
        let block = self.state.program.slots[slot].block;
        if block.start < block.end {
            let position = self.recorder.detach();
            self.run(block);
            self.recorder.resume(position);
            self.state.kept = self.state.arena.len();
        }
    }

    #[inline]
    fn item_slot(&mut self, slot: SlotId, item: f64) -> f64 {
        let routine = &self.state.program.slots[slot];
        let cell = item as usize + routine.cell;
        if value::is_pending(self.state.arena[cell]) {
            self.state.arena[cell] = self.work_out_item_slot(slot, routine, item);
        }
        self.state.arena[cell]
    }

    #[inline(never)]
    fn work_out_item_slot(&mut self, slot: SlotId, routine: &Routine, item: f64) -> f64 {
        let (outer, position) = (self.state.position, self.recorder.detach());
        self.state.position = self.state.position_of(item);
        self.state.registers[routine.item] = item;
        let value = self.framed(Site::Item(slot, item as usize), &routine.frame, routine.block);
        self.recorder.resume(position);
        (self.state.position, self.state.kept) = (outer, self.state.arena.len());
        value
    }

    /// Runs a block that may run again, so that a trace needs a copy of its registers.
    #[inline]
    pub(super) fn framed(&mut self, site: Site, frame: &std::ops::Range<Reg>, block: Block) -> f64 {
        self.recorder.open(site);
        let value = self.run(block);
        if R::RECORDS {
            self.recorder.close(frame.start, self.state.registers.frame(frame));
        }
        value
    }

    #[inline(never)]
    fn call(&mut self, node: NodeId, function: usize, arguments: usize) -> f64 {
        let program = self.state.program;
        let routine = &program.functions[function];
        if let Err(unknown) = self.state.spend(node, 1) {
            return unknown;
        }
        for (parameter, &argument) in routine.frame.clone().zip(&program.operands[arguments..][..routine.arguments]) {
            self.state.registers[parameter] = self.state.registers[argument];
        }
        self.framed(Site::Node(node), &routine.frame, routine.block)
    }

    #[inline]
    pub(super) fn run(&mut self, block: Block) -> f64 {
        let (program, mut next) = (self.state.program, block.start as usize);
        let steps = &program.steps[..block.end as usize];
        loop {
            let tables = Tables { reads: &program.reads, done: &mut self.state.done, run: self.state.run };
            next = quick::run(steps, next, self.state.registers.borrowed(), tables);
            if next >= steps.len() {
                return self.state.registers[block.value];
            }
            next = self.step(next);
        }
    }

    /// Runs an instruction that the inner loop left, and gives the place of the next.
    #[inline(never)]
    fn step(&mut self, at: usize) -> usize {
        let (program, mut next) = (self.state.program, at + 1);
        let (state, instruction) = (&mut self.state, &program.code[at]);
        match *instruction {
            Instruction::Force(slot) => self.force(slot as usize),
            Instruction::ItemSlot(to, item, slot) => {
                let item = state.registers[item];
                self.state.registers[to] = if item.is_nan() { item } else { self.item_slot(slot as usize, item) };
            }
            Instruction::Cell(to, record, cell) => {
                let record = state.registers[record];
                state.registers[to] =
                    if record.is_nan() { record } else { state.arena[record as usize + cell as usize] };
            }
            Instruction::Call(to, function, arguments) => {
                self.state.registers[to] = self.call(program.nodes[at], function as usize, arguments as usize);
            }
            Instruction::If { to, condition, otherwise, end } => {
                let branches = [
                    Block { start: next as u32, end: otherwise, value: to },
                    Block { start: otherwise, end, value: to },
                ];
                self.state.registers[to] = self.undecided(self.state.registers[condition], &branches);
                next = end as usize;
            }
            Instruction::Pick { to, condition, then, otherwise } => {
                let branches = [then, otherwise].map(|value| Block { start: 0, end: 0, value });
                self.state.registers[to] = self.undecided(self.state.registers[condition], &branches);
            }
            Instruction::Form { to, form, end } => {
                self.form(&program.forms[form as usize], to);
                next = end as usize;
            }
            Instruction::Yield(from) => self.yielded.push(state.registers[from]),
            Instruction::Filter { list, condition, end } => {
                let condition = state.registers[condition];
                if condition.is_nan() {
                    state.registers[list] = state.merge(state.registers[list], condition);
                }
                next = if condition == 1.0 { next } else { end as usize };
            }
            Instruction::Otherwise { to, form, node, end } => {
                if !state.found_nothing(state.registers[form], node) {
                    state.registers[to] = state.registers[form];
                    next = end as usize;
                }
            }
            Instruction::Mark => self.reached.extend((!self.guessing).then_some(program.nodes[at])),
            _ => state.slow(instruction, program.nodes[at]),
        }
        next
    }
}
