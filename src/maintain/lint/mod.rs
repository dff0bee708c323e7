//! Finds what is likely to be wrong in a pack that loads. docs/maintaining.md describes each code.

mod cases;
mod definitions;
mod factors;
mod levers;
mod logic;
mod trend;
mod unused;
mod witness;
mod wording;

use super::Survey;
use crate::engine::Engine;
use crate::pack::Pack;
use crate::source::{Diagnostic, Error, Span};
use std::sync::Arc;

pub(crate) struct Finding {
    pub fault: Diagnostic,
    /// A member that shows the fault, as one line of YAML.
    pub witness: Option<String>,
}

/// The findings in reading order, each once however many kinds and editions have it.
pub(crate) fn lint(engine: &Engine, packs: Vec<Arc<Pack>>) -> Result<Vec<Finding>, Error> {
    let survey = Survey::new(engine, packs)?;
    let mut books = Vec::new();
    for pack in &survey.packs {
        for edition in pack.editions.keys() {
            books.push(engine.book(pack, edition)?);
        }
    }
    let layers: Vec<_> = books.iter().map(|book| &book.layers[0]).collect();
    let faults = [
        survey.packs.iter().flat_map(|pack| wording::translations(pack)).collect(),
        layers.iter().flat_map(|layer| wording::titles_and_sources(layer)).collect(),
        unused::unused(&survey, &layers),
        factors::uncited(&survey),
        trend::breaks(&survey),
    ];
    let faults = faults.into_iter().flatten().map(|fault| Finding { fault, witness: None });
    let mut findings: Vec<Finding> = faults.chain(cases::faults(&survey)).collect();
    let key = |finding: &Finding| (finding.fault.span().map(Span::key), finding.fault.code().to_string());
    findings.sort_by_cached_key(key);
    findings.dedup_by_key(|finding| key(finding));
    Ok(findings)
}
