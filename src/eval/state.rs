//! The memory of a run: registers, the arena of lists and records, and the causes of values that are not known.

use super::value::{self, Cause, Event, Failure, Unknown};
use super::{Program, Reg};
use crate::graph::{InputId, ListId, Model, NodeId, SlotId};
use std::collections::HashSet;
use std::ops::{Deref, DerefMut, Index, IndexMut};

/// One register for every value of [`Reg`], so that no access needs a bounds check.
type RegisterFile = [f64; 1 << 16];

pub(super) struct Registers<F = Box<RegisterFile>>(F);

/// Held by the inner loop, which then need not fetch the address again after each store.
pub(super) type Borrowed<'a> = Registers<&'a mut RegisterFile>;

impl<F: Deref<Target = RegisterFile>> Index<Reg> for Registers<F> {
    type Output = f64;
    #[inline(always)]
    fn index(&self, register: Reg) -> &f64 {
        &self.0[usize::from(register)]
    }
}

impl<F: DerefMut<Target = RegisterFile>> IndexMut<Reg> for Registers<F> {
    #[inline(always)]
    fn index_mut(&mut self, register: Reg) -> &mut f64 {
        &mut self.0[usize::from(register)]
    }
}

impl Registers {
    pub fn frame(&self, frame: &std::ops::Range<Reg>) -> &[f64] {
        &self.0[usize::from(frame.start)..usize::from(frame.end)]
    }

    #[inline(always)]
    pub fn borrowed(&mut self) -> Borrowed<'_> {
        Registers(&mut self.0)
    }
}

impl Borrowed<'_> {
    #[inline(always)]
    pub fn again(&mut self) -> Borrowed<'_> {
        Registers(self.0)
    }
}

/// A member's inputs in SI.
#[derive(Clone, Debug)]
pub(crate) struct Given {
    /// By [`crate::graph::Input::index`]; a missing input where none is given.
    pub values: Vec<f64>,
    /// By list: each item's fields, [`value::PENDING`] where none is given.
    pub lists: Vec<Option<Vec<Vec<f64>>>>,
}

impl Given {
    pub fn nothing(model: &Model) -> Given {
        Given {
            values: model.member.inputs.iter().map(|&input| value::missing(input)).collect(),
            lists: vec![None; model.lists.len()],
        }
    }
}

/// A copy of a finished run, small enough to keep one for each of many members.
#[derive(Clone, Debug)]
pub(crate) struct Snapshot {
    registers: Vec<f64>,
    done: Vec<u64>,
    run: u64,
    arena: Vec<f64>,
    causes: Vec<Cause>,
}

pub(crate) struct State<'a> {
    pub model: &'a Model,
    pub program: &'a Program,
    pub(super) registers: Registers,
    /// By slot of the member: the last run that worked it out, or the greatest number if every run does.
    pub(super) done: Vec<u64>,
    pub(super) run: u64,
    /// A list or record is its length and then its values. An item is laid out as [`super::program::Routine`] says.
    pub(super) arena: Vec<f64>,
    /// Slots may refer to anything below this, so a solver frees only what lies above.
    pub(super) kept: usize,
    /// The member's lists end here. A run writes its slots into their items, so they must be loaded anew for each.
    loaded: usize,
    pub(super) causes: Vec<Cause>,
    /// The position of the list item in hand.
    pub(super) position: usize,
    /// How many more calls, passes and list items this member may take.
    pub(super) fuel: usize,
}

impl<'a> State<'a> {
    const FUEL: usize = 30_000_000;
    const MAX_ARENA: usize = 16 << 20;
    const MAX_CAUSES: usize = 1 << 20;

    pub(super) fn new(model: &'a Model, program: &'a Program) -> State<'a> {
        let mut registers = vec![0.0; 1 << 16].into_boxed_slice();
        registers[..program.registers.len()].copy_from_slice(&program.registers);
        let registers = Registers(registers.try_into().expect("the length is that of the array"));
        State {
            model,
            program,
            registers,
            done: program.eager.iter().map(|&eager| if eager { u64::MAX } else { 0 }).collect(),
            run: 0,
            arena: Vec::new(),
            kept: 0,
            loaded: 0,
            causes: Vec::new(),
            position: 0,
            fuel: 0,
        }
    }

    /// Forgets the last run, but not its inputs.
    #[inline]
    pub(super) fn reset(&mut self) {
        self.run += 1;
        self.arena.truncate(self.loaded);
        if !self.causes.is_empty() {
            self.causes.clear();
        }
        (self.fuel, self.kept) = (Self::FUEL, self.loaded);
    }

    /// Changes one input of the member, by its [`crate::graph::Input::index`].
    #[inline]
    pub fn set(&mut self, index: Reg, value: f64) {
        self.registers[index] = value;
    }

    /// The inputs of a member that has no lists.
    pub fn given(&self) -> Given {
        Given { values: self.registers.0[..self.model.member.inputs.len()].to_vec(), lists: Vec::new() }
    }

    pub fn load(&mut self, given: &Given) {
        self.registers.0[..given.values.len()].copy_from_slice(&given.values);
        self.arena.clear();
        for (list, items) in self.model.lists.iter().zip(&given.lists) {
            let Some(items) = items else { continue };
            let start = self.arena.len();
            let (first, width) = (start + 1 + items.len(), 1 + list.level.inputs.len() + list.slots.len());
            self.arena.push(items.len() as f64);
            self.arena.extend((0..items.len()).map(|position| (first + position * width) as f64));
            for (position, fields) in items.iter().enumerate() {
                self.arena.push(position as f64);
                self.arena.extend(fields);
                self.arena.resize(first + (position + 1) * width, value::PENDING);
            }
            self.registers[self.model.inputs[list.input].index as Reg] = start as f64;
        }
        self.loaded = self.arena.len();
    }

    pub fn snapshot(&self) -> Snapshot {
        let registers = self.registers.0[..self.program.registers.len()].to_vec();
        Snapshot {
            registers,
            done: self.done.clone(),
            run: self.run,
            arena: self.arena.clone(),
            causes: self.causes.clone(),
        }
    }

    /// A run to read, not to go on with.
    pub fn restored(model: &'a Model, program: &'a Program, snapshot: &Snapshot) -> State<'a> {
        let Snapshot { registers, done, run, arena, causes } = snapshot.clone();
        let mut state = State { done, run, arena, causes, ..State::new(model, program) };
        state.registers.0[..registers.len()].copy_from_slice(&registers);
        state
    }

    /// How many calls, passes and list items the last run took.
    pub fn work(&self) -> usize {
        Self::FUEL - self.fuel
    }

    pub fn register(&self, register: Reg) -> f64 {
        self.registers[register]
    }

    /// The values of a known list or record.
    pub fn values(&self, handle: f64) -> &[f64] {
        let start = handle as usize;
        &self.arena[start + 1..][..self.arena[start] as usize]
    }

    /// The items that the member gives for a list.
    pub fn items(&self, list: ListId) -> &[f64] {
        let handle = self.registers[self.model.inputs[self.model.lists[list].input].index as Reg];
        if handle.is_finite() { self.values(handle) } else { &[] }
    }

    pub fn position_of(&self, item: f64) -> usize {
        self.arena[item as usize] as usize
    }

    #[inline]
    pub(super) fn is_done(&self, slot: SlotId) -> bool {
        self.done[slot] >= self.run
    }

    /// A slot's value, if it has been worked out. `item` is for a slot of a list.
    #[inline]
    pub fn slot(&self, slot: SlotId, item: Option<f64>) -> Option<f64> {
        let routine = &self.program.slots[slot];
        match item {
            None => self.is_done(slot).then(|| self.registers[routine.block.value]),
            Some(item) => Some(self.arena[item as usize + routine.cell]).filter(|&value| !value::is_pending(value)),
        }
    }

    /// `None` once for a slot of the member, and each item for a slot of a list.
    #[inline]
    pub fn holders(&self, list: Option<ListId>) -> impl Iterator<Item = Option<f64>> {
        let items = list.map_or(&[][..], |list| self.items(list));
        list.is_none().then_some(None).into_iter().chain(items.iter().copied().map(Some))
    }

    pub fn is_given(&self, input: InputId, item: Option<f64>) -> bool {
        let index = self.model.inputs[input].index;
        item.map_or_else(|| self.registers[index as Reg], |item| self.arena[item as usize + 1 + index]).is_finite()
    }

    /// What [`Unknown::Recorded`] refers to.
    pub fn cause(&self, index: usize) -> &Cause {
        &self.causes[index]
    }

    /// The causes of an undetermined value, each once and none of them [`Cause::Both`].
    pub fn causes(&self, value: f64) -> Vec<Cause> {
        let (mut found, mut seen, mut open) = (Vec::new(), HashSet::new(), vec![value]);
        while let Some(value) = open.pop() {
            match value::unknown(value).filter(|_| seen.insert(value.to_bits())) {
                Some(Unknown::Missing(input)) => found.push(Cause::Missing(input, 0)),
                Some(Unknown::Recorded(index)) => match &self.causes[index] {
                    Cause::Both(first, second) => open.extend([second, first]),
                    cause => found.push(cause.clone()),
                },
                _ => {}
            }
        }
        found
    }

    #[cold]
    pub(super) fn record(&mut self, cause: Cause) -> f64 {
        if self.causes.len() >= Self::MAX_CAUSES {
            self.fuel = 0;
        }
        self.causes.push(cause);
        value::recorded(self.causes.len() - 1)
    }

    #[cold]
    pub(super) fn event(&mut self, node: NodeId, event: Event) -> f64 {
        self.record(Cause::At(node, self.position, event))
    }

    #[cold]
    pub(super) fn fail(&mut self, node: NodeId, failure: Failure) -> f64 {
        self.event(node, Event::Failed(failure))
    }

    /// What is computed from two values, at least one of them not known. Not applicable outweighs undetermined.
    #[cold]
    pub(super) fn merge(&mut self, a: f64, b: f64) -> f64 {
        if b.is_finite() || a.to_bits() == b.to_bits() || value::is_not_applicable(a) {
            a
        } else if a.is_finite() || value::is_not_applicable(b) {
            b
        } else {
            self.record(Cause::Both(a, b))
        }
    }

    /// As [`State::merge`] for two conditions of which either could decide, so undetermined outweighs not applicable.
    #[cold]
    pub(super) fn merge_conditions(&mut self, a: f64, b: f64) -> f64 {
        match (value::is_not_applicable(a), value::is_not_applicable(b)) {
            (true, _) if b.is_nan() => b,
            (_, true) if a.is_nan() => a,
            _ => self.merge(a, b),
        }
    }

    /// The merged cause of those values that are not known, if there are any.
    #[inline]
    pub(super) fn unknown_among(&mut self, count: usize, value: impl Fn(&Self, usize) -> f64) -> Result<(), f64> {
        if (0..count).all(|at| value(self, at).is_finite()) {
            return Ok(());
        }
        Err((0..count).fold(0.0, |all, at| self.merge(all, value(self, at))))
    }

    #[inline]
    pub(super) fn spend(&mut self, node: NodeId, work: usize) -> Result<(), f64> {
        self.fuel = self.fuel.saturating_sub(work);
        if self.fuel == 0 || self.arena.len() > Self::MAX_ARENA {
            Err(self.fail(node, Failure::TooMuchWork))
        } else {
            Ok(())
        }
    }

    /// Starts a list or record of `count` values, which the caller then pushes.
    #[inline]
    pub(super) fn start(&mut self, count: usize) -> f64 {
        self.arena.push(count as f64);
        (self.arena.len() - 1) as f64
    }

    pub(super) fn store(&mut self, values: &[f64]) -> f64 {
        let handle = self.start(values.len());
        self.arena.extend_from_slice(values);
        handle
    }
}
