//! The evaluator's loop.

use super::math::compare;
use super::program::{Block, Instruction, Routine, TableRead};
use super::value::{self, Cause, Event, Failure, Unknown};
use super::{Given, Program, Recorder, Site, State};
use crate::graph::{Miss, Model, NodeId, SlotId};
use crate::units::number::{CANCELLATION, close, larger};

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
        self.recorder.clear();
        self.run(self.state.program.main);
        for list in &self.state.model.lists {
            list.level.results.values().chain(&list.level.notices).for_each(|&slot| self.demand(slot));
        }
    }

    /// Works out a slot that the verdict may not have needed, for the member or for each item of its list.
    pub fn demand(&mut self, slot: SlotId) {
        match self.state.model.slots[slot].list {
            None if self.state.done[slot] => {}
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
        self.state.done[slot] = true;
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
    pub(super) fn framed(&mut self, site: Site, frame: &std::ops::Range<super::Reg>, block: Block) -> f64 {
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

    pub(super) fn run(&mut self, block: Block) -> f64 {
        let program = self.state.program;
        let code = &program.code[..block.end as usize];
        let mut next = block.start as usize;
        while let Some(instruction) = code.get(next) {
            let at = next;
            next += 1;
            let state = &mut self.state;
            // An operand that is not known is a NaN, and so is what arithmetic makes of it: one test covers both
            // that and an overflow.
            macro_rules! arithmetic {
                ($to:expr, $left:expr, $right:expr, |$a:ident, $b:ident| $result:expr) => {{
                    let ($a, $b) = (state.registers[$left], state.registers[$right]);
                    let result: f64 = $result;
                    state.registers[$to] = if result.is_finite() { result } else { state.no_number(at, $a, $b) };
                }};
            }
            // For operations that would make a number of a NaN.
            macro_rules! guarded {
                ($to:expr, $left:expr, $right:expr, |$a:ident, $b:ident| $result:expr) => {{
                    let ($a, $b) = (state.registers[$left], state.registers[$right]);
                    state.registers[$to] = if $a.is_nan() | $b.is_nan() { state.merge($a, $b) } else { $result };
                }};
            }
            match *instruction {
                Instruction::Move(to, from) => state.registers[to] = state.registers[from],
                Instruction::Add(to, left, right) => arithmetic!(to, left, right, |a, b| a + b),
                Instruction::Subtract(to, left, right) => {
                    arithmetic!(to, left, right, |a, b| if (a - b).abs() < CANCELLATION * a.abs() {
                        0.0
                    } else {
                        a - b
                    })
                }
                Instruction::Multiply(to, left, right) => arithmetic!(to, left, right, |a, b| a * b),
                Instruction::Divide(to, left, right) => arithmetic!(to, left, right, |a, b| a / b),
                Instruction::Power(to, left, right) => arithmetic!(to, left, right, |a, b| super::math::power(a, b)),
                Instruction::Negate(to, from) => arithmetic!(to, from, from, |a, _b| 0.0 - a),
                Instruction::Not(to, from) => arithmetic!(to, from, from, |a, _b| 1.0 - a),
                Instruction::Min(to, left, right) => guarded!(to, left, right, |a, b| if a < b { a } else { b }),
                Instruction::Max(to, left, right) => guarded!(to, left, right, |a, b| larger(a, b)),
                Instruction::Compare(to, how, left, right) => {
                    guarded!(to, left, right, |a, b| f64::from(compare(how, a, b)))
                }
                Instruction::Decide(to, decides, left, right) => {
                    let (a, b, decides) = (state.registers[left], state.registers[right], f64::from(decides));
                    state.registers[to] = match a == decides || b == decides {
                        true => decides,
                        false if a == b => a,
                        false => state.merge_conditions(a, b),
                    };
                }
                Instruction::Shortcut { to, left, decides, end } => {
                    if state.registers[left] == f64::from(decides) {
                        state.registers[to] = f64::from(decides);
                        next = end as usize;
                    }
                }
                Instruction::IsKnown(to, from) => state.registers[to] = f64::from(!state.registers[from].is_nan()),
                Instruction::Force(slot) => {
                    if !state.done[slot as usize] {
                        self.force(slot as usize);
                    }
                }
                Instruction::ItemSlot(to, item, slot) => {
                    let item = state.registers[item];
                    self.state.registers[to] = if item.is_nan() { item } else { self.item_slot(slot as usize, item) };
                }
                Instruction::Cell(to, record, cell) => {
                    guarded!(to, record, record, |a, _b| state.arena[a as usize + cell as usize])
                }
                Instruction::Call(to, function, arguments) => {
                    self.state.registers[to] = self.call(program.nodes[at], function as usize, arguments as usize);
                }
                Instruction::Lookup(to, read) => state.registers[to] = state.look_up(at, &program.reads[read as usize]),
                Instruction::If { to, condition, otherwise, end } => match state.registers[condition] {
                    1.0 => {}
                    0.0 => next = otherwise as usize,
                    unknown => {
                        let branches = [
                            Block { start: next as u32, end: otherwise, value: to },
                            Block { start: otherwise, end, value: to },
                        ];
                        self.state.registers[to] = self.undecided(unknown, &branches);
                        next = end as usize;
                    }
                },
                Instruction::Jump(end) => next = end as usize,
                Instruction::Demand { to, demand, capacity, utilization, strict } => {
                    guarded!(to, demand, capacity, |a, b| {
                        if a < 0.0 {
                            state.fail(program.nodes[at], Failure::NegativeDemand)
                        } else {
                            let ratio = if b > 0.0 {
                                a / b
                            } else if a == 0.0 && b == 0.0 {
                                0.0
                            } else {
                                f64::INFINITY
                            };
                            state.registers[utilization] = larger(state.registers[utilization], ratio);
                            f64::from(if close(a, b) { !strict } else { a < b })
                        }
                    })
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
                _ => state.rare(instruction, program.nodes[at]),
            }
        }
        self.state.registers[block.value]
    }
}

impl State<'_> {
    #[cold]
    #[inline(never)]
    fn no_number(&mut self, at: usize, a: f64, b: f64) -> f64 {
        let by_zero = matches!(self.program.code[at], Instruction::Divide(..)) && b == 0.0;
        match a.is_nan() || b.is_nan() {
            true => self.merge(a, b),
            false => {
                self.fail(self.program.nodes[at], if by_zero { Failure::DivisionByZero } else { Failure::NoNumber })
            }
        }
    }

    /// Whether `value` is the failure of the form `node` itself.
    pub fn found_nothing(&self, value: f64, node: NodeId) -> bool {
        let Some(Unknown::Recorded(index)) = value::unknown(value) else { return false };
        matches!(self.causes[index], Cause::At(own, _, Event::Failed(Failure::NothingFound | Failure::EmptyList)) if own == node)
    }

    #[inline]
    fn look_up(&mut self, at: usize, read: &TableRead) -> f64 {
        let values = &read.table.columns[read.column].values;
        let (mut sum, mut known) = (0.0, true);
        let keys = read
            .keys
            .iter()
            .map(|&(scale, key)| (scale, self.registers[key]))
            .inspect(|(_, key)| known &= !key.is_nan());
        match read.table.weigh(keys, |cell, weight| sum += weight * values[cell]) {
            Ok(()) if known && sum.is_finite() => sum,
            _ => self.missed(self.program.nodes[at], read),
        }
    }

    #[cold]
    #[inline(never)]
    fn missed(&mut self, node: NodeId, read: &TableRead) -> f64 {
        let keys: Vec<f64> = read.keys.iter().map(|&(_, key)| self.registers[key]).collect();
        if let Err(unknown) = self.unknown_among(keys.len(), |_, at| keys[at]) {
            return unknown;
        }
        let (values, mut empty) = (&read.table.columns[read.column].values, None);
        let scaled = read.keys.iter().map(|&(scale, _)| scale).zip(keys.iter().copied());
        let found =
            read.table.weigh(scaled, |cell, _| empty = empty.or(values[cell].is_nan().then_some(Miss::Cell(cell))));
        match found.err().or(empty) {
            Some(miss) => self.event(node, Event::OffTable(miss, keys)),
            None => self.fail(node, Failure::NoNumber),
        }
    }

    /// The instructions that are kept out of the loop to keep it small.
    #[inline(never)]
    fn rare(&mut self, instruction: &Instruction, node: NodeId) {
        let program = self.program;
        let (to, result) = match *instruction {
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
            _ => unreachable!("the loop runs the other instructions"),
        };
        self.registers[to] = result.unwrap_or_else(|unknown| unknown);
    }
}

/// Lets `?` pass on a value that is not known.
#[inline(always)]
pub(super) fn known(value: f64) -> Result<f64, f64> {
    if value.is_nan() { Err(value) } else { Ok(value) }
}
