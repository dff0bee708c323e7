//! Holds a pack's ledger against its rules.

use crate::pack::ledger::{self, Row, Treatment};
use crate::pack::{Pack, Reference, example};
use crate::source::{Diagnostic, Error, Scalar, did_you_mean, text};
use indexmap::IndexSet;
use std::collections::HashMap;
use std::sync::Arc;

pub(crate) struct Coverage {
    /// Each row with the names of what carries it.
    pub rows: Vec<(Row, IndexSet<Arc<str>>)>,
    pub faults: Vec<Diagnostic>,
}

type Index<'a> = HashMap<(&'a str, &'a str), Vec<usize>>;

fn index(rows: &[Row]) -> Index<'_> {
    let mut index = Index::new();
    for (at, row) in rows.iter().enumerate() {
        row.references.iter().for_each(|own| index.entry((&own.document, &own.item)).or_default().push(at));
    }
    index
}

/// The rows that a reference counts for: its own, and that of the clause which it is a part of.
fn rows_of(index: &Index, reference: &Reference) -> Vec<usize> {
    reference.items().flat_map(|item| index.get(&(&*reference.document, item)).cloned().unwrap_or_default()).collect()
}

impl Coverage {
    /// `importers` are the packs that may carry this one's rows.
    pub fn of(pack: &Pack, importers: &[Arc<Pack>]) -> Result<Coverage, Error> {
        let own = ledger::read(pack)?;
        let mut all = own.clone();
        for import in &pack.with_imports()[1..] {
            all.extend(ledger::read(import)?);
        }
        let (index, mut faults) = (index(&all), Vec::new());
        for (reference, span) in pack
            .references()
            .filter(|(reference, _)| !reference.item.is_empty() && rows_of(&index, reference).is_empty())
        {
            let Reference { document, item, .. } = reference;
            let message =
                text!("the ledger has no row for {document} {item}", "в реестре нет строки для {document} {item}");
            let fault = Diagnostic::new("no-ledger-row", message)
                .at(span)
                .help(text!("add the row, or correct the citation", "добавьте строку или исправьте ссылку"));
            if !faults.contains(&fault) {
                faults.push(fault);
            }
        }
        let mut carriers = vec![IndexSet::new(); all.len()];
        let packs = || [pack].into_iter().chain(importers.iter().map(|importer| &**importer));
        for (name, source) in packs().flat_map(|pack| &pack.citations) {
            let mapped = |reference: &Reference| {
                let concordance = pack.editions.values().flat_map(|layer| &layer.concordance);
                let matching = concordance.filter(|(old, ..)| {
                    old.document == reference.document && reference.items().any(|item| item == old.item)
                });
                matching.flat_map(|(_, new, _)| new.clone()).chain([reference.clone()]).collect::<Vec<_>>()
            };
            for row in source.references.iter().flat_map(mapped).flat_map(|reference| rows_of(&index, &reference)) {
                carriers[row].insert(name.clone());
            }
        }
        let mut names: IndexSet<Arc<str>> = example::read(pack)?.into_iter().map(|example| example.name.text).collect();
        for pack in packs().flat_map(Pack::with_imports) {
            names.extend(pack.citations.iter().map(|(name, _)| name.clone()).chain(pack.kinds().into_keys().cloned()));
        }
        let mut rows: Vec<_> = own.into_iter().zip(carriers).collect();
        for (row, carriers) in &mut rows {
            faults.extend(row_faults(pack, row, carriers, &names));
        }
        Ok(Coverage { rows, faults })
    }
}

fn row_faults(
    pack: &Pack,
    row: &Row,
    carriers: &mut IndexSet<Arc<str>>,
    names: &IndexSet<Arc<str>>,
) -> Vec<Diagnostic> {
    let (mut faults, document, item) = (Vec::new(), &row.document, &row.item.text);
    if !pack.documents().contains_key(&**document) {
        faults.push(pack.unknown_document(document, &row.document_span));
    }
    for Scalar { text: name, span } in &row.by {
        match names.contains(name) {
            true => drop(carriers.insert(name.clone())),
            false => {
                let message = text!("the pack has nothing named `{name}`", "в пакете нет имени `{name}`");
                faults.push(Diagnostic::new("unknown-name", message).at(span).help(did_you_mean(name, names)));
            }
        }
    }
    if carriers.is_empty()
        && (row.treatment == Treatment::Encoded || (row.treatment == Treatment::Manual && row.note.is_none()))
    {
        let message =
            text!("no rule carries {document} {item}", "ни одно правило не отвечает строке {document} {item}");
        let help = text!(
            "cite it from its rule, or name that rule under `by`",
            "сошлитесь на неё из правила или назовите правило в `by`"
        );
        faults.push(Diagnostic::new("empty-row", message).at(&row.item.span).help(help));
    }
    faults
}
