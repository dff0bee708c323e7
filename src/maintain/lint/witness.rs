//! Searches for a member that falls between the cases of a rule, or under two of them.

use super::levers::{Lever, levers, rounded, supply, written};
use crate::eval::value::{self, Cause, Event, Failure};
use crate::eval::{Given, Machine, Untraced};
use crate::graph::{Node, NodeId, Op, Role, SlotId};
use crate::maintain::survey::Bench;
use crate::maintain::uses::outputs;
use crate::member::{Member, bind};
use crate::pack::Case;
use std::sync::Arc;

/// The runs spent on one rule, shared among the kinds and editions that have it. They are counted and not timed, so
/// that every machine finds the same.
const RUNS: usize = 3000;
const LEAST_RUNS: usize = 400;
/// The calls and passes of solvers that count as one more run.
const WORK_PER_RUN: usize = 200;
/// Enough to land within the tolerance of an edge that neither case takes.
const HALVINGS: usize = 40;

/// A choice that logic alone cannot clear.
pub(super) struct Suspect<'a> {
    pub bench: &'a Bench,
    pub choice: &'a Node,
    /// Those on the way to it, and then its own.
    pub conditions: Vec<&'a Node>,
}

impl Suspect<'_> {
    pub fn cases(&self) -> &[Arc<Case>] {
        if let Op::Choice(choice) = &self.choice.op { &choice.cases } else { &[] }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Flaw {
    Gap,
    Overlap(usize, usize),
}

/// The first of a choice's copies for which a witness is found.
pub(super) fn find<'a, 'b>(copies: &'a [Suspect<'b>]) -> Option<(&'a Suspect<'b>, Flaw, String)> {
    copies.iter().find_map(|suspect| {
        let bench = suspect.bench;
        let mut search = Search {
            suspect,
            machine: Machine::new(&bench.model, &bench.marked),
            outputs: outputs(&bench.model)
                .filter(|&slot| !matches!(bench.model.slots[slot].role, Role::Series))
                .collect(),
            runs: (RUNS / copies.len()).max(LEAST_RUNS),
            random: 1,
        };
        let levers = levers(bench, &suspect.conditions);
        let (flaw, given) = search.explore(&levers).err()?;
        let witness = written(&bench.model, &search.tidy(&levers, flaw, given));
        // The text is what the maintainer will run, so it is the text that must show the flaw.
        let given = bind(&bench.model, Member::parse("witness", &witness).ok()?.first()?, |_| false).ok()?;
        (search.run(&given).0 == Some(flaw)).then_some((suspect, flaw, witness))
    })
}

/// The cases of the choice that a run takes, or else a witness, which ends the search.
type Step<T = Vec<NodeId>> = Result<T, (Flaw, Given)>;

struct Search<'a> {
    suspect: &'a Suspect<'a>,
    machine: Machine<'a, Untraced>,
    outputs: Vec<SlotId>,
    runs: usize,
    random: usize,
}

impl Search<'_> {
    /// The flaw, if the member shows it to a user and is not refused for some stated reason; and all its causes.
    fn run(&mut self, given: &Given) -> (Option<Flaw>, Vec<Cause>) {
        self.machine.reached.clear();
        self.machine.evaluate(given);
        let (model, choice) = (&self.suspect.bench.model, self.suspect.choice);
        model.member.notices.iter().for_each(|&notice| self.machine.demand(notice));
        let state = &self.machine.state;
        self.runs = self.runs.saturating_sub(1 + state.work() / WORK_PER_RUN);
        let (mut causes, mut refused) = (Vec::new(), model.limits.iter().any(|&limit| state.is_limited(limit)));
        for &slot in &self.outputs {
            let values = state.holders(model.slots[slot].list).filter_map(|item| state.slot(slot, item));
            let first = causes.len();
            values
                .filter(|&own| own.is_nan() && !value::is_not_applicable(own))
                .for_each(|own| causes.extend(state.causes(own)));
            let decides = matches!(model.slots[slot].role, Role::Check) || model.needs.contains(&slot);
            let is_refusal = |cause: &Cause| matches!(cause, Cause::At(_, _, Event::Raised(_) | Event::OffTable(..)));
            refused |= decides && causes[first..].iter().any(is_refusal);
        }
        let flaw = causes.iter().find_map(|cause| match *cause {
            Cause::At(node, _, Event::Failed(Failure::NoCase)) if node == choice.args.last()?.id => Some(Flaw::Gap),
            Cause::At(node, _, Event::Conflict(first, second)) if node == choice.id => {
                Some(Flaw::Overlap(first, second))
            }
            _ => None,
        });
        (flaw.filter(|_| !refused), causes)
    }

    fn taken(&self, reached: &std::collections::HashSet<NodeId>) -> Vec<NodeId> {
        let mut taken = Vec::new();
        self.suspect.choice.walk(&mut |node| {
            taken.extend((matches!(node.op, Op::Case(_)) && reached.contains(&node.id)).then_some(node.id))
        });
        taken
    }

    /// Runs a member, giving it the inputs that it turns out to lack.
    fn probe(&mut self, given: &mut Given) -> Step {
        for _ in 0..4 {
            if self.runs == 0 {
                return Ok(Vec::new());
            }
            let (flaw, causes) = self.run(given);
            if let Some(flaw) = flaw {
                return Err((flaw, given.clone()));
            }
            let model = &self.suspect.bench.model;
            let is_limited = model.limits.iter().any(|&limit| self.machine.state.is_limited(limit));
            if !is_limited && !self.taken(&self.machine.reached).is_empty() {
                break;
            }
            let lacking = causes.iter().filter_map(|cause| match *cause {
                Cause::Missing(input, position) => Some((input, position)),
                _ => None,
            });
            if lacking.map(|(input, position)| supply(self.suspect.bench, given, input, position)).count() == 0 {
                break;
            }
        }
        Ok(self.taken(&self.machine.reached))
    }

    fn with(&mut self, member: &Given, lever: &Lever, value: f64) -> Step {
        let mut given = member.clone();
        lever.set(&mut given, value);
        self.probe(&mut given)
    }

    /// Tries every value of one input, and closes in on each place where the case changes.
    fn sweep(&mut self, member: &Given, lever: &Lever) -> Step<()> {
        let mut tried = Vec::new();
        for &value in &lever.values {
            tried.push((value, self.with(member, lever, value)?));
        }
        if lever.may_be_absent() {
            self.with(member, lever, f64::NAN)?;
        }
        tried.retain(|(_, taken)| !taken.is_empty() && lever.input.ty.is_numeric());
        let mut changes = tried.windows(2).filter(|pair| pair[0].1 != pair[1].1);
        changes.try_for_each(|pair| self.halve(member, lever, [pair[0].0, pair[1].0], &pair[0].1))
    }

    fn halve(&mut self, member: &Given, lever: &Lever, mut ends: [f64; 2], below: &[NodeId]) -> Step<()> {
        for _ in 0..HALVINGS {
            let Some(middle) = lever.valid(ends[0].midpoint(ends[1])).filter(|own| !ends.contains(own)) else { break };
            let side = usize::from(self.with(member, lever, middle)? != below);
            ends[side] = middle;
        }
        Ok(())
    }

    /// The quickest example for each way through the choice, or else a member made of the inputs' own examples.
    fn seeds(&mut self) -> Step<Vec<Given>> {
        let bench = self.suspect.bench;
        let mut seeds = indexmap::IndexMap::new();
        for trial in bench.trials.iter().filter(|trial| trial.example.refuse.is_none()) {
            seeds.entry(self.taken(&trial.reached)).or_insert(&trial.given);
        }
        seeds.sort_by_key(|taken, _| taken.is_empty());
        let mut seeds: Vec<Given> = seeds.into_values().cloned().collect();
        seeds.extend(seeds.is_empty().then(|| Given::nothing(&bench.model)));
        seeds.iter_mut().try_for_each(|seed| self.probe(seed).map(drop))?;
        Ok(seeds)
    }

    fn below(&mut self, count: usize) -> usize {
        self.random = self.random * 48271 % 2_147_483_647;
        self.random % count
    }

    /// Half the runs move one input at a time, and the rest several at once.
    fn explore(&mut self, levers: &[Lever]) -> Step<()> {
        let (seeds, half) = (self.seeds()?, self.runs / 2);
        for (lever, seed) in levers.iter().flat_map(|lever| seeds.iter().map(move |seed| (lever, seed))) {
            if self.runs > half {
                self.sweep(seed, lever)?;
            }
        }
        while self.runs > 0 && !levers.is_empty() {
            let mut member = seeds[self.below(seeds.len())].clone();
            for (rank, lever) in levers.iter().enumerate() {
                if self.below(4 + rank) < 2 {
                    let at = self.below(lever.values.len() + usize::from(lever.may_be_absent()));
                    lever.set(&mut member, lever.values.get(at).copied().unwrap_or(f64::NAN));
                }
            }
            self.probe(&mut member)?;
            if self.below(50) == 0 {
                let lever = &levers[self.below(levers.len())];
                self.sweep(&member, lever)?;
            }
        }
        Ok(())
    }

    /// The same witness in the roundest numbers.
    fn tidy(&mut self, levers: &[Lever], flaw: Flaw, mut given: Given) -> Given {
        for lever in levers.iter().filter(|lever| lever.input.ty.is_numeric()) {
            let (exact, unit) = (lever.get(&given), lever.input.unit());
            let mut rounder =
                (1..13).filter_map(|figures| lever.valid(unit.to_si(rounded(unit.count(exact), figures))));
            let roundest = rounder.find(|&value| {
                lever.set(&mut given, value);
                self.run(&given).0 == Some(flaw)
            });
            lever.set(&mut given, roundest.unwrap_or(exact));
        }
        given
    }
}
