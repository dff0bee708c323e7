//! The packs under study, with every kind that uses their rules and the examples of each, bound once.

use crate::engine::{Engine, Kind};
use crate::eval::{Given, Machine, Program, Untraced};
use crate::graph::{Model, NodeId};
use crate::member::{Member, Outcome};
use crate::pack::example::{self, Example};
use crate::pack::{Manifest, Pack};
use crate::source::{Error, Faults, Span};
use rayon::prelude::*;
use std::collections::{HashMap, HashSet};
use std::sync::Arc;

/// Every kind of a pack under every edition that has it, or all their faults.
pub(crate) fn all_kinds(engine: &Engine, pack: &Arc<Pack>) -> Result<Vec<Kind>, Error> {
    kinds_under(engine, pack, pack.editions.keys().map(String::as_str))
}

pub(crate) fn kinds_under<'a>(
    engine: &Engine,
    pack: &Arc<Pack>,
    editions: impl IntoIterator<Item = &'a str>,
) -> Result<Vec<Kind>, Error> {
    let (mut wanted, mut faults) = (Vec::new(), Faults::default());
    for edition in editions {
        let Some(book) = faults.take(engine.book(pack, edition)) else { continue };
        let kinds = book.layers[0].groups.iter().filter(|(_, group)| group.is_kind);
        wanted.extend(kinds.map(|(name, _)| (format!("{}.{name}", pack.name), edition)));
    }
    let compiled: Vec<_> = wanted.par_iter().map(|(name, edition)| engine.kind(name, Some(edition))).collect();
    let kinds = compiled.into_iter().filter_map(|kind| faults.take(kind)).collect();
    faults.or(kinds)
}

/// The packs that import this one, and that load.
pub(crate) fn importers(engine: &Engine, pack: &Pack) -> Vec<Arc<Pack>> {
    let imports_it = |manifest: Manifest| manifest.imports.iter().any(|(name, _)| **name == *pack.name);
    let folders = engine.folders().filter(|folder| Manifest::read(folder).is_ok_and(imports_it));
    folders.filter_map(|folder| engine.pack(&folder.name).ok()).collect()
}

/// An example that has been run once.
pub(super) struct Trial {
    pub example: Example,
    pub member: Member,
    pub given: Given,
    pub agrees: bool,
    /// The cases and look-ups that it reaches.
    pub reached: HashSet<NodeId>,
    /// By slot: whether it is worked out.
    pub worked_out: Vec<bool>,
    pub work: usize,
}

/// One kind under one edition.
pub(super) struct Bench {
    pub model: Arc<Model>,
    /// Notes the cases that a run reaches.
    pub marked: Program,
    /// The quickest first.
    pub trials: Vec<Trial>,
}

impl Bench {
    fn new(model: &Arc<Model>, bound: &[(&Example, Member, Kind, Given)]) -> Result<Bench, Error> {
        let marked = Program::new(model, true)?;
        let own = bound.par_iter().filter(|(_, _, kind, _)| Arc::ptr_eq(&kind.model, model));
        let trials = own.map(|(example, member, _, given)| {
            let mut machine = Machine::<Untraced>::new(model, &marked);
            machine.evaluate(given);
            let agrees = example.judge(Ok(Outcome::new(member, model, &mut machine))).is_ok();
            let (state, slots) = (&machine.state, model.slots.iter().enumerate());
            let worked_out =
                slots.map(|(id, slot)| state.holders(slot.list).any(|item| state.slot(id, item).is_some())).collect();
            let work = state.work();
            model.plots.iter().flat_map(|plot| &plot.series).for_each(|&slot| machine.demand(slot));
            let (example, member, given) = ((*example).clone(), member.clone(), given.clone());
            Trial { example, member, given, agrees, reached: machine.reached, worked_out, work }
        });
        let mut trials: Vec<Trial> = trials.collect();
        trials.sort_by_key(|trial| trial.work);
        Ok(Bench { model: model.clone(), marked, trials })
    }

    fn all(engine: &Engine, pack: &Arc<Pack>) -> Result<Vec<Bench>, Error> {
        let (kinds, examples) = (all_kinds(engine, pack)?, example::read(pack)?);
        let bound = examples.par_iter().filter_map(|example| {
            let member = example.as_member().ok()?;
            let (kind, given) = engine.bound(&member).ok()?;
            Some((example, member, kind, given))
        });
        let bound: Vec<_> = bound.collect();
        kinds.par_iter().map(|kind| Bench::new(&kind.model, &bound)).collect()
    }
}

pub(crate) struct Survey {
    pub(super) packs: Vec<Arc<Pack>>,
    /// Those of the packs, and of the packs that import them: a library has no kinds or examples of its own.
    pub(super) benches: Vec<Bench>,
    /// By the path of a rule file, the index of its pack.
    files: HashMap<String, usize>,
}

impl Survey {
    pub fn new(engine: &Engine, packs: Vec<Arc<Pack>>) -> Result<Survey, Error> {
        let (mut users, mut next) = (packs.clone(), 0);
        while let Some(pack) = users.get(next) {
            let mut more = importers(engine, pack);
            more.retain(|importer| users.iter().all(|known| known.name != importer.name));
            users.extend(more);
            next += 1;
        }
        let (mut benches, mut faults) = (Vec::new(), Faults::default());
        for pack in &users {
            benches.extend(faults.take(Bench::all(engine, pack)).unwrap_or_default());
        }
        let files = packs.iter().enumerate();
        let files = files.flat_map(|(at, pack)| pack.files.iter().map(move |(_, file)| (file.path.clone(), at)));
        faults.or(Survey { files: files.collect(), packs, benches })
    }

    /// The index of the pack that a place is in, if that pack is under study.
    pub(super) fn pack_at(&self, span: &Span) -> Option<usize> {
        self.files.get(&span.file.path).copied()
    }
}
