//! A pack's rules and ledger, to read and to search.

use super::excerpts::Excerpts;
use super::reply::{Refusal, Reply};
use super::request::Call;
use crate::derivation::{Source, cite};
use crate::maintain::catalogue::{Catalogue, Item, Sort};
use crate::maintain::show::{Shown, by_clause, by_name, gather, not_found};
use crate::pack::Reference;
use crate::pack::grid::Grid;
use crate::source::{Lang, Text};
use crate::units::number::localize_band;
use indexmap::IndexSet;
use serde_json::{Value as Json, json};
use std::collections::HashMap;
use std::ptr;
use std::sync::Arc;

/// An item of a kind's catalogue, by its index.
#[derive(Clone, Copy)]
pub(super) struct Entry<'a>(pub &'a Catalogue, pub usize);

impl<'a> Entry<'a> {
    fn all(catalogues: &'a [Catalogue]) -> impl Iterator<Item = Entry<'a>> {
        catalogues.iter().flat_map(|catalogue| (0..catalogue.items.len()).map(move |at| Entry(catalogue, at)))
    }

    pub fn item(self) -> &'a Item {
        &self.0.items[self.1]
    }

    /// `rule:phi@masonry.column`. Unlike a place in a file, it outlasts an edit.
    pub fn key(self) -> String {
        format!("{}:{}@{}", self.item().sort.name(), self.0.name(self.1), self.0.model.name)
    }

    fn link(self, lang: Lang) -> Json {
        let Item { about, sort, lines, .. } = self.item();
        // A notice may have no title but its text.
        let title = about.title.as_ref().or(lines.last().map(|line| &line.text).filter(|_| *sort > Sort::Check));
        json!({
            "key": self.key(),
            "name": self.0.name(self.1),
            "sort": sort.name(),
            "sort_text": sort.label().get(lang),
            "title": title.map_or(&*about.name, |title| title.get(lang)),
            "citation": cite(&self.0.model.book, &about.source).as_ref().map(|cited| cited.get(lang)),
        })
    }
}

fn catalogues(call: &Call) -> Result<Arc<[Catalogue]>, Refusal> {
    Ok(call.served.rules.catalogues(&call.engine().pack(call.query.required("pack")?)?, call.query.get("edition"))?)
}

/// Whether each word of the search is in one of the texts.
fn mentions(search: &str, texts: &[&str]) -> bool {
    let all = texts.join(" ").to_lowercase();
    search.to_lowercase().split_whitespace().all(|word| all.contains(word))
}

/// What has that very name, then what encodes that clause, then what has those words in its name or title.
pub(super) fn rules(call: &Call) -> Result<Reply, Refusal> {
    let (all, lang, search) = (catalogues(call)?, call.lang, call.query.get("search").unwrap_or_default().trim());
    let by_words = gather(&all, |_, name, item| mentions(search, &[name, item.about.title_or_name().get(lang)]));
    let clause = Reference::in_english(search);
    let exact = (!search.is_empty()).then(|| [by_name(&all, search), by_clause(&all, &clause)]);
    let entries: HashMap<_, _> = Entry::all(&all).map(|entry| (ptr::from_ref(entry.item()), entry)).collect();
    let found = exact.into_iter().flatten().flatten().chain(by_words);
    let found: IndexSet<_> = found.map(|shown| ptr::from_ref(shown.item)).collect();
    // A name that an `apply` only binds is no rule of its own.
    let is_binding = |entry: &Entry| entry.item().about.title.is_none() && entry.0.name(entry.1).contains('.');
    let links = found.iter().map(|item| entries[item]).filter(|entry| !is_binding(entry)).map(|entry| entry.link(lang));
    Ok(Reply::json(json!({"rules": Json::from_iter(links)})))
}

/// Each name as the first of the rule's own kinds to have it defines it.
fn neighbours(all: &[Catalogue], shown: &Shown, names: &IndexSet<(&str, Sort)>, lang: Lang) -> Json {
    let own = || Entry::all(all).filter(|entry| shown.kinds.contains(&*entry.0.model.name));
    let found = names.iter().filter_map(|&wanted| own().find(|own| (own.0.name(own.1), own.item().sort) == wanted));
    found.map(|entry| entry.link(lang)).collect()
}

/// Each line with the source of its case, if it is one.
fn formula(entry: Entry, lang: Lang) -> Json {
    let lines = entry.item().lines.iter().map(|line| {
        let source = line.case.as_ref().map(|case| Source { provenance: case.source.clone(), span: case.span.clone() });
        let cited = source.as_ref().and_then(|source| cite(&entry.0.model.book, &source.provenance));
        let doubt = source.filter(Source::is_doubtful).map(|source| source.basis());
        let said = |text: Option<Text>| text.map(|text| text.get(lang).to_string());
        json!({"text": line.text.get(lang), "citation": said(cited), "basis": said(doubt)})
    });
    lines.collect()
}

/// The cells of a table, or of an amendment to it, as they are printed.
fn sheet(grid: &Grid, entry: Entry, lang: Lang) -> Json {
    let rows = grid.lines.iter().map(|row| Json::from_iter(row.iter().map(|cell| localize_band(&cell.text, lang))));
    let cited = cite(&entry.0.model.book, &grid.sheet.source);
    json!({"citation": cited.as_ref().map(|cited| cited.get(lang)), "headings": grid.headings, "rows": Json::from_iter(rows)})
}

pub(super) fn rule(call: &Call) -> Result<Reply, Refusal> {
    let (all, lang, key) = (catalogues(call)?, call.lang, call.query.required("key")?);
    let entry = Entry::all(&all).find(|entry| entry.key() == key);
    let entry = entry.ok_or_else(|| not_found(&all, key.split([':', '@']).nth(1).unwrap_or(key)))?;
    let (item, mut sources) = (entry.item(), Excerpts::default());
    sources.add(&item.about.span);
    item.lines.iter().flat_map(|line| &line.case).for_each(|case| sources.add(&case.span));
    item.table.iter().flat_map(|table| &table.grids).for_each(|grid| sources.add(&grid.sheet.cells.span));
    let same = gather(&all, |_, _, other| other.about.span == item.about.span);
    let shown = same.iter().find(|shown| shown.item.means_the_same(item)).unwrap_or(&same[0]);
    let mut json = entry.link(lang);
    json["help"] = item.about.help.as_ref().map(|help| help.get(lang)).into();
    json["basis"] = Source::of(&item.about).basis().get(lang).into();
    json["kinds"] = shown.kinds.iter().copied().collect();
    json["formula"] = formula(entry, lang);
    json["tables"] = item.table.iter().flat_map(|table| &table.grids).map(|grid| sheet(grid, entry, lang)).collect();
    json["uses"] = neighbours(&all, shown, &shown.uses, lang);
    json["used_by"] = neighbours(&all, shown, &shown.users, lang);
    json["sources"] = sources.json();
    Ok(Reply::json(json))
}

pub(super) fn ledger(call: &Call) -> Result<Reply, Refusal> {
    let (pack, lang) = (call.engine().pack(call.query.required("pack")?)?, call.lang);
    let coverage = call.served.rules.coverage(&pack)?;
    let search = call.query.get("search").unwrap_or_default();
    let clauses = Reference::parse_items("", &Reference::in_english(search));
    let is_within = |own: &Reference| {
        clauses
            .iter()
            .any(|wanted| own.items().any(|item| item == wanted.item || item.starts_with(&format!("{}.", wanted.item))))
    };
    let by_clause: Vec<_> = coverage.rows.iter().filter(|(row, _)| row.references.iter().any(is_within)).collect();
    let by_words = coverage.rows.iter().filter(|(row, carriers)| {
        let said = [Some(&row.about), row.note.as_ref()].into_iter().flatten().map(|text| text.get(lang));
        mentions(search, &Vec::from_iter(said.chain(carriers.iter().map(|name| &**name))))
    });
    let found = if search.is_empty() || by_clause.is_empty() { by_words.collect() } else { by_clause };
    let rows = found.into_iter().map(|(row, carriers)| {
        json!({
            "document": row.document,
            "item": row.references.iter().map(|reference| reference.label(lang)).collect::<Vec<_>>().join(", "),
            "status": row.treatment.name(),
            "about": row.about.get(lang),
            "note": row.note.as_ref().map(|note| note.get(lang)),
            "by": carriers,
        })
    });
    Ok(Reply::json(json!({"rows": Json::from_iter(rows)})))
}
