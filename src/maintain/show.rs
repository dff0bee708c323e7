//! Finds rules by their name or by the clause that they encode, across kinds.

use super::catalogue::{Catalogue, Item, Sort};
use crate::engine::{Engine, Kind};
use crate::graph::Presence;
use crate::pack::{Book, Pack, Provenance, Reference};
use crate::source::{Diagnostic, Error, did_you_mean, text};
use indexmap::{IndexMap, IndexSet};
use rayon::prelude::*;
use std::sync::Arc;

/// One definition, with the kinds in which it says the same.
pub(crate) struct Shown<'a> {
    pub item: &'a Item,
    pub book: &'a Book,
    pub kinds: IndexSet<&'a str>,
    /// Each name with its sort, in any of those kinds.
    pub uses: IndexSet<(&'a str, Sort)>,
    pub users: IndexSet<(&'a str, Sort)>,
}

/// The kinds of a pack under the edition in use.
pub(crate) fn current_kinds(engine: &Engine, pack: &Arc<Pack>) -> Result<Vec<Kind>, Error> {
    let asked = engine.own_edition(pack);
    super::survey::kinds_under(engine, pack, [asked.unwrap_or(pack.manifest.default_edition())])
}

pub(crate) fn catalogues(kinds: &[Kind]) -> Vec<Catalogue> {
    kinds.par_iter().map(|kind| Catalogue::new(&kind.model)).collect()
}

/// The items that `wanted` picks, given their kind, their full name and themselves.
pub(crate) fn gather<'a>(all: &'a [Catalogue], wanted: impl Fn(&Catalogue, &str, &Item) -> bool) -> Vec<Shown<'a>> {
    let mut found = IndexMap::new();
    for catalogue in all {
        let named = |at: usize| (catalogue.name(at), catalogue.items[at].sort);
        for (at, ((_, name), item)) in catalogue.items.iter().enumerate() {
            if !wanted(catalogue, name, item) {
                continue;
            }
            let says: Vec<&str> = item.lines.iter().map(|line| &*line.meaning).collect();
            let shown = found.entry((item.about.span.key(), says)).or_insert_with(|| {
                let (kinds, uses, users) = Default::default();
                Shown { item, book: &catalogue.model.book, kinds, uses, users }
            });
            if item.live {
                shown.kinds.insert(&catalogue.model.name);
                shown.uses.extend(item.uses.iter().copied().map(named));
                shown.users.extend(catalogue.users(at).map(named));
            }
        }
    }
    found.sort_keys();
    // A shared rule lacks its exceptions in a kind that does not use it.
    let used: Vec<_> =
        found.values().filter(|own| !own.kinds.is_empty()).map(|own| own.item.about.span.clone()).collect();
    found.into_values().filter(|own| !own.kinds.is_empty() || !used.contains(&own.item.about.span)).collect()
}

pub(crate) fn by_name<'a>(all: &'a [Catalogue], name: &str) -> Vec<Shown<'a>> {
    gather(all, |_, full, item| full == name || *item.about.name == *name)
}

/// Every source of an item: its own, and those of its cases and cells.
fn sources(item: &Item) -> Vec<&Provenance> {
    let mut sources = vec![&item.about.source];
    sources.extend(item.lines.iter().filter_map(|line| Some(&line.case.as_ref()?.source)));
    if let Some(table) = item.table.as_ref().map(|table| &table.definition) {
        sources.extend(table.sheets.iter().map(|sheet| &sheet.source));
        sources.extend(
            table.marks.values().map(|mark| &mark.source).chain(table.values.iter().map(|own| &own.source)).flatten(),
        );
    }
    sources
}

fn has_default(catalogue: &Catalogue, item: &Item) -> bool {
    let mut inputs = catalogue.model.inputs.iter();
    inputs.any(|input| input.about.span == item.about.span && matches!(input.presence, Presence::Default(_)))
}

/// `clause` is a citation, with or without its document: `4.7`, `snip (13)`, `table 18`. An edition's own numbers
/// count too. An input encodes a clause only by its default.
pub(crate) fn by_clause<'a>(all: &'a [Catalogue], clause: &str) -> Vec<Shown<'a>> {
    let first = clause.split(' ').next().unwrap_or_default();
    let has_document = all.iter().any(|own| own.model.book.pack.documents().contains_key(first));
    let wanted = if has_document { Reference::parse_all(clause) } else { Reference::parse_items("", clause) };
    let is_wanted = |own: &Reference| {
        wanted.iter().any(|wanted| {
            (wanted.document.is_empty() || wanted.document == own.document)
                && own.items().any(|item| item == wanted.item || (has_document && wanted.item.is_empty()))
                && own.detail.starts_with(&wanted.detail)
        })
    };
    gather(all, |catalogue, _, item| {
        let mut cited = sources(item).into_iter().flat_map(|source| &*source.references);
        let has_substance = item.sort != Sort::Input || has_default(catalogue, item);
        has_substance && cited.any(|own| is_wanted(own) || catalogue.model.book.concord(own).iter().any(is_wanted))
    })
}

pub(crate) fn not_found(all: &[Catalogue], name: &str) -> Diagnostic {
    let message =
        text!("no rule is named `{name}` or cites it", "нет правила с именем `{name}` или со ссылкой на такой пункт");
    let help = match name.contains([' ', '(']) || name.starts_with(|c: char| c.is_ascii_digit()) {
        true => text!(
            "`normtrace rules coverage --rows` says what became of every clause",
            "судьбу каждого пункта показывает `normtrace rules coverage --rows`"
        ),
        false => {
            did_you_mean(name, all.iter().flat_map(|own| own.items.keys()).map(|(_, own)| own).collect::<IndexSet<_>>())
        }
    };
    Diagnostic::new("unknown-name", message).help(help)
}
