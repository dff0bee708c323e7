//! Turns any kind into a design tool: tries values of its inputs, and finds those under which it passes.

mod greatest;
mod variation;

pub(crate) use variation::{Place, Variation};

use crate::engine::{Engine, Kind};
use crate::eval::{Given, Machine, Untraced, Verdict};
use crate::graph::SlotId;
use crate::member::{Member, Outcome};
use crate::source::{Diagnostic, Error, Faults, did_you_mean, text};
use crate::units::number::close;

const MAX_CANDIDATES: usize = 100_000;

/// What the user asks, as typed.
pub(crate) struct Request<'a> {
    pub vary: &'a [String],
    pub minimize: Option<&'a str>,
    pub maximize: Option<&'a str>,
}

/// One combination of values.
pub(crate) struct Candidate {
    /// One for each variation.
    pub values: Vec<f64>,
    /// The value to minimize, or the greatest load that passes.
    pub objective: Option<f64>,
    pub outcome: Outcome,
}

pub(crate) enum Goal {
    /// The first that passes.
    First,
    Least(SlotId),
    Greatest(Place),
}

pub(crate) struct Sizing {
    pub kind: Kind,
    pub variations: Vec<Variation>,
    pub goal: Goal,
    /// In the order given: the first variation changes most slowly.
    pub candidates: Vec<Candidate>,
}

fn goal(kind: &Kind, given: &Given, request: &Request) -> Result<Goal, Diagnostic> {
    let model = &kind.model;
    if let Some(name) = request.maximize {
        let place = Place::find(model, given, name)?;
        return place.require_number(model).map(|()| Goal::Greatest(place));
    }
    let Some(name) = request.minimize else { return Ok(Goal::First) };
    let numbers = || model.member.names.iter().filter(|&(_, &slot)| model.slots[slot].ty.is_numeric());
    numbers().find(|(own, _)| &***own == name).map(|(_, &slot)| Goal::Least(slot)).ok_or_else(|| {
        let kind = &model.name;
        Diagnostic::new(
            "unknown-name",
            text!("{kind} has no number `{name}`", "у {kind} нет числовой величины `{name}`"),
        )
        .help(did_you_mean(name, numbers().map(|(own, _)| own)))
    })
}

/// How many combinations there are, unless they are too many or an input is named twice.
fn count(variations: &[Variation], goal: &Goal) -> Result<usize, Diagnostic> {
    let load = if let Goal::Greatest(place) = goal { Some(place) } else { None };
    let places: Vec<&Place> = variations.iter().map(|variation| &variation.place).chain(load).collect();
    if let Some((_, Place { name, .. })) = places.iter().enumerate().find(|&(at, place)| places[..at].contains(place)) {
        let fault = Diagnostic::new("duplicate-key", text!("{name} is varied twice", "{name} варьируется дважды"));
        return Err(fault.help(text!("list all its values at once", "перечислите все значения сразу")));
    }
    let most = if load.is_some() { MAX_CANDIDATES / 100 } else { MAX_CANDIDATES };
    let count = variations.iter().try_fold(1usize, |count, variation| count.checked_mul(variation.values.len()));
    count.filter(|&count| count <= most).ok_or_else(|| variation::too_many(most))
}

impl Sizing {
    pub fn new(engine: &Engine, member: &Member, request: &Request) -> Result<Sizing, Error> {
        let (kind, mut given) = engine.bound(member)?;
        let mut faults = Faults::default();
        let variations =
            request.vary.iter().filter_map(|text| faults.take(Variation::parse(&kind.model, &given, text))).collect();
        let goal = faults.take(goal(&kind, &given, request)).unwrap_or(Goal::First);
        let variations: Vec<Variation> = faults.or(variations)?;
        let mut machine = Machine::<Untraced>::new(&kind.model, &kind.program);
        let mut candidates = Vec::new();
        for mut number in 0..count(&variations, &goal)? {
            let mut values = vec![0.0; variations.len()];
            for (value, variation) in values.iter_mut().zip(&variations).rev() {
                *value = variation.values[number % variation.values.len()];
                number /= variation.values.len();
                *variation.place.of(&mut given) = *value;
            }
            let mut tried = given.clone();
            let load = if let Goal::Greatest(place) = &goal {
                greatest::passing(&mut machine, &mut tried, place)?
            } else {
                None
            };
            machine.evaluate(&tried);
            let outcome = engine.with_edition_note(member, Outcome::new(member, &kind.model, &mut machine));
            let objective = match goal {
                Goal::Least(slot) => {
                    machine.demand(slot);
                    machine.state.slot(slot, None).filter(|value| value.is_finite())
                }
                _ => load,
            };
            candidates.push(Candidate { values, objective, outcome });
        }
        Ok(Sizing { kind: kind.clone(), variations, goal, candidates })
    }

    /// The index of the answer. Of equally good candidates it is the first.
    pub fn chosen(&self) -> Option<usize> {
        let mut passing =
            self.candidates.iter().enumerate().filter(|(_, candidate)| candidate.outcome.verdict() == Verdict::Pass);
        let sign = match self.goal {
            Goal::First => return passing.next().map(|(index, _)| index),
            Goal::Least(_) => 1.0,
            Goal::Greatest(_) => -1.0,
        };
        let scored = passing.filter_map(|(index, candidate)| Some((index, sign * candidate.objective?)));
        scored
            .reduce(|best, next| if next.1 < best.1 && !close(next.1, best.1) { next } else { best })
            .map(|(index, _)| index)
    }
}
