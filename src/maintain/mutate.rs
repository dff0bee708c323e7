//! Makes each small change to a pack in turn, and sees whether an example notices.

use super::Survey;
pub(crate) use super::mutant::{Category, Edit};
use super::mutant::{Mutant, mutants};
use super::survey::{Bench, Trial};
use crate::eval::{Machine, Program, Untraced};
use crate::graph::{Model, Node, Owner};
use crate::member::Outcome;
use rayon::prelude::*;
use std::collections::BTreeMap;
use std::sync::Arc;

pub(crate) struct Tried {
    pub edit: Edit,
    /// The rule that it changes.
    pub rule: Arc<str>,
    pub caught: bool,
    pack: usize,
}

/// For each pack its name, and its mutants in reading order. A mutant is a place in the pack, so the example of any
/// kind or edition may catch it. `progress` is told how many kinds are done, and of how many.
pub(crate) fn mutate(survey: &Survey, progress: impl Fn(usize, usize)) -> Vec<(Arc<str>, Vec<Tried>)> {
    let mut tried: BTreeMap<(String, usize), Tried> = BTreeMap::new();
    for (done, bench) in survey.benches.iter().enumerate() {
        progress(done, survey.benches.len());
        let mut open: BTreeMap<_, Vec<Mutant>> = BTreeMap::new();
        for mutant in mutants(&bench.model) {
            let span = mutant.edit.span();
            let Some(pack) = survey.pack_at(&span) else { continue };
            let rule = bench.model.about(bench.model.owner(mutant.node)).name.clone();
            if !tried.entry(span.key()).or_insert(Tried { edit: mutant.edit.clone(), rule, caught: false, pack }).caught
            {
                open.entry(span.key()).or_default().push(mutant);
            }
        }
        let open: Vec<_> = open.into_iter().collect();
        let judged = open.par_iter().map_init(|| None, |copy, (_, copies)| is_caught(bench, copy, copies));
        for ((place, _), caught) in open.iter().zip(judged.collect::<Vec<_>>()) {
            tried.entry(place.clone()).and_modify(|own| own.caught = caught);
        }
    }
    let mut packs: Vec<_> = survey.packs.iter().map(|pack| (pack.name.clone(), Vec::new())).collect();
    tried.into_values().for_each(|own| packs[own.pack].1.push(own));
    packs
}

fn reaches(model: &Model, trial: &Trial, mutant: &Mutant) -> bool {
    fn runs(model: &Model, trial: &Trial, owner: Owner) -> bool {
        match owner {
            Owner::Slot(slot) => trial.worked_out[slot],
            Owner::Function(_) => {
                model.graph.neighbors_directed(owner, petgraph::Incoming).any(|caller| runs(model, trial, caller))
            }
        }
    }
    mutant.case.map_or_else(|| runs(model, trial, model.owner(mutant.node)), |case| trial.reached.contains(&case))
}

fn body(model: &mut Model, owner: Owner) -> &mut Option<Node> {
    match owner {
        Owner::Slot(slot) => &mut model.slots[slot].body,
        Owner::Function(function) => &mut model.functions[function].body,
    }
}

/// `copies` are all the nodes that one place in the pack has become in this kind. `scratch` is a copy of the model,
/// which is put back as it was.
fn is_caught(bench: &Bench, scratch: &mut Option<Model>, copies: &[Mutant]) -> bool {
    let model = &bench.model;
    let sees = |trial: &&Trial| trial.agrees && copies.iter().any(|mutant| reaches(model, trial, mutant));
    let mut trials = bench.trials.iter().filter(sees).peekable();
    if trials.peek().is_none() {
        return false;
    }
    let scratch = scratch.get_or_insert_with(|| Model::clone(model));
    for mutant in copies {
        body(scratch, model.owner(mutant.node)).iter_mut().for_each(|tree| mutant.apply(tree));
    }
    let program = Program::new(scratch, false);
    for owner in copies.iter().map(|mutant| model.owner(mutant.node)) {
        *body(scratch, owner) = model.body(owner).cloned();
    }
    let Ok(program) = program else { return true };
    let mut machine = Machine::<Untraced>::new(model, &program);
    trials.any(|trial| {
        machine.evaluate(&trial.given);
        trial.example.judge(Ok(Outcome::new(&trial.member, model, &mut machine))).is_err()
    })
}
