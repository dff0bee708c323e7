//! Tools for whoever maintains a pack.

pub(crate) mod examples;
pub(crate) mod ledger;
pub(crate) mod reach;

use crate::engine::{Engine, Kind};
use crate::pack::Pack;
use crate::source::{Error, Faults};
use std::sync::Arc;

/// Every kind of a pack under every edition that has it, or all their faults.
pub(crate) fn all_kinds(engine: &Engine, pack: &Arc<Pack>) -> Result<Vec<Kind>, Error> {
    let (mut kinds, mut faults) = (Vec::new(), Faults::default());
    for edition in pack.editions.keys() {
        let Some(book) = faults.take(engine.book(pack, edition)) else { continue };
        let names = book.layers[0]
            .groups
            .iter()
            .filter(|(_, group)| group.is_kind)
            .map(|(name, _)| format!("{}.{name}", pack.name));
        kinds.extend(names.filter_map(|name| faults.take(engine.kind(&name, Some(edition)))));
    }
    faults.or(kinds)
}
