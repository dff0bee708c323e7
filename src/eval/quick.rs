//! The inner loop: the instructions that need nothing but the registers, while every value is known.
//!
//! Each becomes a [`Step`] whose function is specialised to it, and often to the next instruction too. A step stands
//! at the place of its first instruction, so no jump moves. One that meets an unknown value stops the loop, and the
//! machine takes that single instruction.

use super::Reg;
use super::math::{Operation, compare};
use super::program::{Instruction, TableRead};
use super::state::Borrowed;
use crate::graph::weigh;
use crate::syntax::Comparison;
use crate::units::number::{close, larger};
use std::hint::select_unpredictable;

/// Added to a place to stop there. The sum lies past the end of any code, so one test serves for both.
const STOP: usize = 1 << (usize::BITS - 1);

pub(super) struct Tables<'a> {
    pub reads: &'a [TableRead],
    pub done: &'a mut [u64],
    pub run: u64,
}

/// Takes the step, its place and the memory, and gives the next place.
type Run = fn(&Step, usize, Borrowed, &mut Tables) -> usize;

#[derive(Clone, Copy, Debug)]
pub(super) struct Step {
    run: Run,
    /// The registers of its instruction, destination first, and then those of the next.
    r: [Reg; 8],
    /// A place to jump to, a slot or a table read.
    index: usize,
}

/// Runs from `next`, and gives the place of the first instruction that it did not run.
#[inline(always)]
pub(super) fn run(steps: &[Step], mut next: usize, mut registers: Borrowed, mut tables: Tables) -> usize {
    while let Some(step) = steps.get(next) {
        next = (step.run)(step, next, registers.again(), &mut tables);
    }
    next & !STOP
}

/// An unknown operand is a NaN, and so is what an operation makes of it: one test covers both that and an overflow.
#[inline(always)]
fn store(value: f64, to: Reg, at: usize, registers: &mut Borrowed) -> usize {
    if (value * 0.0).is_nan() {
        return stop(at);
    }
    registers[to] = value;
    at + 1
}

#[cold]
fn stop(at: usize) -> usize {
    at + STOP
}

fn operation<const OP: u8>(&Step { r, .. }: &Step, at: usize, mut registers: Borrowed, _: &mut Tables) -> usize {
    store(Operation::ALL[OP as usize].apply(registers[r[1]], registers[r[2]]), r[0], at, &mut registers)
}

/// `USES` says which operand of the second is the result of the first, which then need not go through memory.
fn operations<const FIRST: u8, const SECOND: u8, const USES: u8>(
    &Step { r, .. }: &Step,
    at: usize,
    mut registers: Borrowed,
    _: &mut Tables,
) -> usize {
    let first = Operation::ALL[FIRST as usize].apply(registers[r[1]], registers[r[2]]);
    let [a, b] = [1, 2].map(|side| if USES == side { first } else { registers[r[3 + side as usize]] });
    let second = Operation::ALL[SECOND as usize].apply(a, b);
    // Only a divisor, a minimum or a maximum can hide an overflow.
    let shows_in_second = USES != 0 && SECOND < Operation::Divide as u8;
    if (if shows_in_second { second * 0.0 } else { first * 0.0 * second }).is_nan() {
        return one_of_two(first, r[0], at, registers);
    }
    (registers[r[0]], registers[r[3]]) = (first, second);
    at + 2
}

/// Leaves the second operation of a pair to its own step.
#[cold]
#[inline(never)]
fn one_of_two(first: f64, to: Reg, at: usize, mut registers: Borrowed) -> usize {
    store(first, to, at, &mut registers)
}

const ALONE: u8 = 0;
const THEN_IF: u8 = 1;
const THEN_PICK: u8 = 2;

fn comparison<const HOW: u8, const THEN: u8>(
    &Step { r, index, .. }: &Step,
    at: usize,
    mut registers: Borrowed,
    _: &mut Tables,
) -> usize {
    let (a, b) = (registers[r[1]], registers[r[2]]);
    if a.is_nan() | b.is_nan() {
        return stop(at);
    }
    let holds = compare(Comparison::ALL[HOW as usize], a, b);
    registers[r[0]] = f64::from(holds);
    match THEN {
        ALONE => return at + 1,
        THEN_IF if !holds => return jump(index),
        THEN_IF => {}
        _ => registers[r[3]] = registers[select_unpredictable(holds, r[4], r[5])],
    }
    at + 2
}

/// Keeps a jump a branch. As a conditional move it would make each later step wait for the condition.
#[inline(always)]
fn jump(to: usize) -> usize {
    std::hint::black_box(to)
}

#[inline(never)]
fn look_up(step: &Step, at: usize, mut registers: Borrowed, tables: &mut Tables) -> usize {
    let (read, mut sum) = (&tables.reads[step.index], -0.0);
    match weigh(read.keys.iter().map(|(ruler, key)| (ruler, registers[*key])), |cell, weight| {
        sum += weight * read.values[cell]
    }) {
        Ok(()) => store(sum, step.r[0], at, &mut registers),
        Err(_) => stop(at),
    }
}

/// [`look_up`] for the usual table: `KEYS` keys, all of them headings but perhaps the one at `LOOSE`.
fn look_up_usual<const KEYS: usize, const LOOSE: usize>(
    step: &Step,
    at: usize,
    mut registers: Borrowed,
    tables: &mut Tables,
) -> usize {
    let value = || {
        let (read, mut first, mut between) = (tables.reads.get(step.index)?, 0, (0, 0.0));
        for (axis, (ruler, _)) in read.keys.first_chunk::<KEYS>()?.iter().enumerate() {
            let key = registers[step.r[1 + axis]];
            if axis == LOOSE {
                let (offset, stride, weight) = ruler.locate(key);
                (first, between) = (first + offset, (stride, weight));
            } else {
                first += ruler.exactly(key)?;
            }
        }
        let (cell, (stride, weight)) = (*read.values.get(first)?, between);
        Some(if LOOSE < KEYS { (1.0 - weight) * cell + weight * read.values.get(first + stride)? } else { cell })
    };
    match value() {
        Some(value) => store(value, step.r[0], at, &mut registers),
        None => look_up(step, at, registers, tables),
    }
}

fn demand<const STRICT: bool, const FIRST: bool>(
    step: &Step,
    at: usize,
    mut registers: Borrowed,
    _: &mut Tables,
) -> usize {
    let [to, demand, capacity, utilization, ..] = step.r;
    let (demand, capacity) = (registers[demand], registers[capacity]);
    if demand.is_nan() || capacity.is_nan() || demand < 0.0 {
        return stop(at);
    }
    let ratio = match capacity > 0.0 {
        true => demand / capacity,
        false if demand == 0.0 && capacity == 0.0 => 0.0,
        false => f64::INFINITY,
    };
    registers[utilization] = if FIRST { ratio } else { larger(registers[utilization], ratio) };
    registers[to] = f64::from(select_unpredictable(close(demand, capacity), !STRICT, demand < capacity));
    at + 1
}

/// Picks the instance of a generic function by a number known only now.
macro_rules! by_number {
    ($number:expr, [$($each:literal)*], |$name:ident| $run:expr) => {
        match $number as u8 {
            $($each => {
                const $name: u8 = $each;
                Some($run as Run)
            })*
            _ => None,
        }
    };
}

fn step(run: Run, registers: &[Reg], index: u32) -> Step {
    Step { run, r: std::array::from_fn(|at| registers.get(at).copied().unwrap_or(0)), index: index as usize }
}

/// Two instructions as one step, if they make a common pair.
fn pair(first: Instruction, second: Instruction) -> Option<Step> {
    fn uses<const FIRST: u8, const SECOND: u8>(side: usize) -> Run {
        [operations::<FIRST, SECOND, 0>, operations::<FIRST, SECOND, 1>, operations::<FIRST, SECOND, 2>][side]
    }
    Some(match (first, second) {
        (Instruction::Operation(first, between, a, b), Instruction::Operation(second, to, c, d))
            if (c, d) != (between, between) =>
        {
            let side = usize::from(c == between) + 2 * usize::from(d == between);
            let run = by_number!(first, [0 1 2 3], |FIRST| by_number!(second, [0 1 2 3 4 5], |SECOND| uses::<FIRST, SECOND>(side))?)?;
            step(run, &[between, a, b, to, c, d], 0)
        }
        (Instruction::Compare(holds, how, a, b), Instruction::If { condition, otherwise, .. })
            if condition == holds =>
        {
            step(by_number!(how, [0 1 2 3 4 5], |HOW| comparison::<HOW, THEN_IF>)?, &[holds, a, b], otherwise)
        }
        (Instruction::Compare(holds, how, a, b), Instruction::Pick { to, condition, then, otherwise })
            if condition == holds =>
        {
            step(
                by_number!(how, [0 1 2 3 4 5], |HOW| comparison::<HOW, THEN_PICK>)?,
                &[holds, a, b, to, then, otherwise],
                0,
            )
        }
        (Instruction::Move(to, from), Instruction::Jump(end)) => step(copy::<true>, &[to, from], end),
        _ => return None,
    })
}

fn copy<const JUMPS: bool>(step: &Step, at: usize, mut registers: Borrowed, _: &mut Tables) -> usize {
    registers[step.r[0]] = registers[step.r[1]];
    if JUMPS { step.index } else { at + 1 }
}

fn branch(step: &Step, at: usize, registers: Borrowed, _: &mut Tables) -> usize {
    match registers[step.r[0]] {
        0.0 => jump(step.index),
        1.0 => at + 1,
        _ => stop(at),
    }
}

fn pick(&Step { r, .. }: &Step, at: usize, mut registers: Borrowed, _: &mut Tables) -> usize {
    if registers[r[1]].is_nan() {
        return stop(at);
    }
    registers[r[0]] = registers[select_unpredictable(registers[r[1]] > 0.0, r[2], r[3])];
    at + 1
}

/// Skips the right side of `and` or `or` once the left is `DECIDES`.
fn shortcut<const DECIDES: bool>(step: &Step, at: usize, mut registers: Borrowed, _: &mut Tables) -> usize {
    if registers[step.r[1]] != f64::from(DECIDES) {
        return at + 1;
    }
    registers[step.r[0]] = f64::from(DECIDES);
    step.index
}

fn is_known(&Step { r, .. }: &Step, at: usize, mut registers: Borrowed, _: &mut Tables) -> usize {
    registers[r[0]] = f64::from(!registers[r[1]].is_nan());
    at + 1
}

fn use_input(step: &Step, at: usize, _: Borrowed, tables: &mut Tables) -> usize {
    tables.done[step.index] = tables.run;
    at + 1
}

fn single(instruction: Instruction, reads: &[TableRead]) -> Option<Step> {
    Some(match instruction {
        Instruction::Operation(which, to, a, b) => {
            step(by_number!(which, [0 1 2 3 4 5], |OP| operation::<OP>)?, &[to, a, b], 0)
        }
        Instruction::Compare(to, how, a, b) => {
            step(by_number!(how, [0 1 2 3 4 5], |HOW| comparison::<HOW, ALONE>)?, &[to, a, b], 0)
        }
        // Of two known flags, `and` is the lesser and `or` the greater.
        Instruction::Decide(to, decides, a, b) => {
            return single(
                Instruction::Operation(if decides { Operation::Max } else { Operation::Min }, to, a, b),
                reads,
            );
        }
        Instruction::Move(to, from) => step(copy::<false>, &[to, from], 0),
        Instruction::Jump(end) => step(|step, _, _, _| step.index, &[], end),
        Instruction::If { condition, otherwise, .. } => step(branch, &[condition], otherwise),
        Instruction::Pick { to, condition, then, otherwise } => step(pick, &[to, condition, then, otherwise], 0),
        Instruction::Shortcut { to, left, decides, end } => {
            step(if decides { shortcut::<true> } else { shortcut::<false> }, &[to, left], end)
        }
        Instruction::IsKnown(to, from) => step(is_known, &[to, from], 0),
        Instruction::Use(slot) => step(use_input, &[], slot),
        Instruction::Force(slot) => step(
            |step, at, _, tables| if tables.done[step.index] >= tables.run { at + 1 } else { jump(at + STOP) },
            &[],
            slot,
        ),
        Instruction::Lookup(to, read) => {
            let keys = &reads[read as usize].keys;
            let run = match keys.iter().map(|(ruler, _)| ruler.has_stretches()).collect::<Vec<_>>()[..] {
                [false] => look_up_usual::<1, 1>,
                [true] => look_up_usual::<1, 0>,
                [false, false] => look_up_usual::<2, 2>,
                [true, false] => look_up_usual::<2, 0>,
                [false, true] => look_up_usual::<2, 1>,
                _ => look_up,
            };
            step(run, &[to].into_iter().chain(keys.iter().map(|&(_, key)| key)).collect::<Vec<_>>(), read)
        }
        Instruction::Demand { to, demand: value, capacity, utilization, strict, first } => {
            let runs = [[demand::<false, false>, demand::<false, true>], [demand::<true, false>, demand::<true, true>]];
            step(runs[usize::from(strict)][usize::from(first)], &[to, value, capacity, utilization], 0)
        }
        _ => return None,
    })
}

/// A step for each instruction. `ends` are the places where a block may be left, which no step may run past.
pub(super) fn steps(code: &[Instruction], ends: &[u32], reads: &[TableRead]) -> Vec<Step> {
    let ends: std::collections::HashSet<usize> = ends.iter().map(|&end| end as usize).collect();
    let each = code.iter().enumerate().map(|(at, &instruction)| {
        let second =
            code.get(at + 1).filter(|second| !ends.contains(&(at + 1)) || matches!(second, Instruction::Jump(_)));
        second.and_then(|&second| pair(instruction, second)).or_else(|| single(instruction, reads))
    });
    each.map(|own| own.unwrap_or(step(|_, at, _, _| at + STOP, &[], 0))).collect()
}
