//! One sound state of the rules, and what has been worked out about it so far.

use crate::engine::{Cache, Engine};
use crate::maintain::catalogue::Catalogue;
use crate::maintain::ledger::Coverage;
use crate::maintain::show::catalogues;
use crate::maintain::{all_kinds, importers, kinds_under};
use crate::pack::{Manifest, Pack, PackFolder};
use crate::source::{Error, Faults};
use std::path::PathBuf;
use std::sync::Arc;

pub(super) struct Rules {
    pub engine: Engine,
    catalogues: Cache<(Arc<str>, String), Arc<[Catalogue]>>,
    ledgers: Cache<Arc<str>, Arc<Coverage>>,
}

/// Whether the pack, or one that it imports, comes from a folder.
fn rests_on_disk(engine: &Engine, folder: &PackFolder) -> bool {
    let imports = || Manifest::read(folder).map(|manifest| manifest.imports).unwrap_or_default();
    let is_on_disk = |name: &str| engine.folders().any(|other| other.name == name && rests_on_disk(engine, other));
    folder.path.is_some() || imports().iter().any(|(name, _)| is_on_disk(name))
}

impl Rules {
    /// An engine reads a file when it first needs it, by when an edit may have broken it. So all that rests on the
    /// folders is read now.
    pub fn load(folders: &[PathBuf], edition: Option<&str>) -> Result<Rules, Error> {
        let engine = Engine::configured(folders, edition)?;
        let rules = Rules { engine, catalogues: Cache::default(), ledgers: Cache::default() };
        let mut faults = Faults::default();
        for folder in rules.engine.folders().filter(|folder| rests_on_disk(&rules.engine, folder)) {
            let Some(pack) = faults.take(rules.engine.pack(&folder.name)) else { continue };
            faults.take(all_kinds(&rules.engine, &pack));
            faults.take(rules.coverage(&pack));
        }
        faults.or(rules)
    }

    /// One for each kind. A library has no kinds, and is seen through those that import it.
    pub fn catalogues(&self, pack: &Arc<Pack>, edition: Option<&str>) -> Result<Arc<[Catalogue]>, Error> {
        let edition = self.engine.own_edition(pack).or(edition).unwrap_or(pack.manifest.default_edition());
        if !pack.editions.contains_key(edition) {
            return Err(pack.manifest.unknown_edition(edition).into());
        }
        self.catalogues.get((pack.name.clone(), edition.into()), || {
            let mut kinds = Vec::new();
            for user in if pack.kinds().is_empty() { importers(&self.engine, pack) } else { vec![pack.clone()] } {
                let own = if user.editions.contains_key(edition) { edition } else { user.manifest.default_edition() };
                kinds.extend(kinds_under(&self.engine, &user, [own])?);
            }
            Ok(catalogues(&kinds).into())
        })
    }

    pub fn coverage(&self, pack: &Pack) -> Result<Arc<Coverage>, Error> {
        self.ledgers.get(pack.name.clone(), || Coverage::of(pack, &importers(&self.engine, pack)).map(Arc::new))
    }
}
