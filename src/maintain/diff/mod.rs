//! Compares two sets of rules by what they say, and finds what the differences do to members.

mod blame;
mod cells;
mod changes;
mod effects;

pub(crate) use blame::Cause;
pub(crate) use cells::CellChange;
pub(crate) use changes::{Change, Changes, How};
pub(crate) use effects::{Effect, Move};

use super::catalogue::{Catalogue, Key};
use super::show::current_kinds;
use crate::engine::{Engine, Kind};
use crate::pack::Manifest;
use crate::source::{Diagnostic, Error, did_you_mean, text};
use indexmap::{IndexMap, IndexSet};
use rayon::prelude::*;
use std::collections::BTreeSet;
use std::path::Path;

/// The side that stands for the packs in the program itself.
const BUILT_IN: &str = "built-in";

/// The rules before and after.
pub(crate) struct Sides([Engine; 2]);

impl Sides {
    /// Each of `names` is an edition of `engine`, a folder laid over it, or the word `built-in`. A side that names no
    /// edition takes that of the other.
    pub fn new(engine: &Engine, names: [&str; 2]) -> Result<Sides, Error> {
        let manifests = engine.folders().filter_map(|folder| Manifest::read(folder).ok());
        let editions: Vec<String> = manifests.flat_map(|manifest| manifest.editions.into_keys()).collect();
        let edition = |name: &str| editions.iter().find(|own| *own == name).map(String::as_str);
        let shared = names.into_iter().find_map(edition).or(engine.edition());
        let side = |name: &str| {
            let side = match name {
                _ if edition(name).is_some() => engine.fork(),
                BUILT_IN => Engine::new(),
                _ if Path::new(name).exists() => engine.fork().with_rules(name)?,
                _ => {
                    let message =
                        text!("`{name}` is neither an edition nor a folder", "`{name}` — не редакция и не папка");
                    let help = did_you_mean(name, editions.iter().map(String::as_str).chain([BUILT_IN]));
                    return Err(Diagnostic::new("unknown-edition", message).help(help).into());
                }
            };
            edition(name).or(shared).into_iter().try_fold(side, Engine::with_edition)
        };
        Ok(Sides([side(names[0])?, side(names[1])?]))
    }

    pub fn new_rules(&self) -> &Engine {
        &self.0[1]
    }

    /// Whether both sides take a pack and its imports from the same folders, under the same edition. It need not be
    /// loaded to tell.
    fn share(&self, pack: &str) -> bool {
        let [old, new] = self.0.each_ref().map(|engine| {
            let (mut packs, mut origins) = (IndexSet::from([pack.to_string()]), Vec::new());
            while let Some(name) = packs.get_index(origins.len()) {
                let folder = engine.folders().find(|folder| folder.name == *name)?;
                let manifest = Manifest::read(folder).ok()?;
                let edition = engine.edition().and_then(|own| manifest.editions.get_index_of(own)).unwrap_or(0);
                origins.push((folder.path.clone(), edition));
                packs.extend(manifest.imports.into_iter().map(|(name, _)| name));
            }
            Some(origins)
        });
        old.is_some() && old == new
    }

    fn have_same_files(&self, pack: &str) -> bool {
        let [old, new] = self.0.each_ref().map(|engine| Some(engine.pack(pack).ok()?.fingerprint()));
        self.0[0].edition() == self.0[1].edition() && old.is_some() && old == new
    }

    /// The kinds of the packs that may differ, by name. With no edition named, each edition is held against itself.
    fn kinds(&self) -> Result<IndexMap<String, [Option<Kind>; 2]>, Error> {
        let packs = self.0.iter().flat_map(Engine::folders).map(|folder| &folder.name);
        let mut pairs: IndexMap<String, [Option<Kind>; 2]> = IndexMap::new();
        let packs: BTreeSet<&String> = packs.collect();
        for name in packs.into_iter().filter(|name| !self.share(name) && !self.have_same_files(name)) {
            let has_it = |(_, engine): &(usize, &Engine)| engine.folders().any(|folder| folder.name == *name);
            for (side, engine) in self.0.iter().enumerate().filter(has_it) {
                let (pack, pinned) = (engine.pack(name)?, engine.edition().is_some());
                for kind in if pinned { current_kinds(engine, &pack)? } else { super::all_kinds(engine, &pack)? } {
                    let (name, edition) = (&kind.model.name, &kind.model.book.edition);
                    let is_plain = pinned || edition == pack.manifest.default_edition();
                    let label = if is_plain { name.to_string() } else { format!("{name} ({edition})") };
                    pairs.entry(label).or_default()[side] = Some(kind);
                }
            }
        }
        Ok(pairs)
    }

    pub fn changes(&self) -> Result<Changes, Error> {
        let (mut changes, mut common) = (Changes::default(), Vec::new());
        for (label, pair) in self.kinds()? {
            match pair {
                [Some(old), Some(new)] => common.push((label, old, new)),
                [old, _] => changes.kinds.push((if old.is_some() { How::Repealed } else { How::Added }, label)),
            }
        }
        let pairs: Vec<Pair> = common.par_iter().map(|(_, old, new)| Pair::new([old, new])).collect();
        changes.rules = changes::gather(common.iter().map(|(label, ..)| &**label).zip(&pairs));
        Ok(changes)
    }
}

/// One kind before and after.
struct Pair {
    sides: [Catalogue; 2],
    /// The items that differ, with the cells of a table.
    changed: IndexMap<Key, Vec<CellChange>>,
}

impl Pair {
    fn new(kinds: [&Kind; 2]) -> Pair {
        let sides = kinds.map(|kind| Catalogue::new(&kind.model));
        let [old, new] = &sides;
        let changed =
            old.items.keys().chain(new.items.keys().filter(|key| !old.items.contains_key(*key))).filter_map(|key| {
                let (Some(before), Some(after)) = (old.items.get(key), new.items.get(key)) else {
                    return Some((key.clone(), Vec::new()));
                };
                let tables = before.table.as_ref().zip(after.table.as_ref());
                let cells = tables.map(|(before, after)| cells::changed([(&old.model, before), (&new.model, after)]));
                let cells = cells.unwrap_or_default();
                (!cells.is_empty() || !before.means_the_same(after)).then(|| (key.clone(), cells))
            });
        Pair { changed: changed.collect(), sides }
    }

    fn how(&self, key: &Key) -> How {
        match self.sides.each_ref().map(|side| side.items.contains_key(key)) {
            [false, _] => How::Added,
            [_, false] => How::Repealed,
            _ => How::Changed,
        }
    }
}
