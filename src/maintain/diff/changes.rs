//! The rules that differ, each listed once with all the kinds that it reaches.

use super::{CellChange, Pair};
use crate::derivation::cite;
use crate::maintain::catalogue::{Item, Key, Line, Sort};
use crate::pack::About;
use crate::source::Text;
use indexmap::{IndexMap, IndexSet};
use std::sync::Arc;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum How {
    Added,
    Changed,
    Repealed,
}

impl How {
    /// As JSON spells it.
    pub fn name(self) -> &'static str {
        ["added", "changed", "repealed"][self as usize]
    }

    pub fn label(self) -> Text {
        Text::new(self.name(), ["добавлено", "изменено", "отменено"][self as usize])
    }
}

pub(crate) struct Change {
    pub how: How,
    pub sort: Sort,
    /// As it now is, or as it was if it is repealed.
    pub about: About,
    pub citation: Option<Text>,
    /// The lines that only the old rule has, and those that only the new has.
    pub lines: [Vec<Text>; 2],
    pub cells: Vec<CellChange>,
    /// The kinds that use it, each with the checks that depend on it.
    pub reaches: IndexMap<String, IndexSet<Arc<str>>>,
}

#[derive(Default)]
pub(crate) struct Changes {
    /// Those that only one side has.
    pub kinds: Vec<(How, String)>,
    pub rules: Vec<Change>,
}

/// The lines of `own` that `other` lacks.
pub(super) fn own_lines<'a>(own: Option<&'a Item>, other: Option<&Item>) -> Vec<&'a Line> {
    let is_shared = |line: &Line| {
        other
            .iter()
            .flat_map(|item| &item.lines)
            .any(|same| same.meaning == line.meaning && same.ordered == line.ordered)
    };
    own.iter().flat_map(|item| &item.lines).filter(|line| !is_shared(line)).collect()
}

impl Pair {
    fn change(&self, key: &Key, cells: &[CellChange]) -> Option<Change> {
        let [old, new] = self.sides.each_ref().map(|side| side.items.get(key));
        let (item, book) = (new.or(old)?, &self.sides[usize::from(new.is_some())].model.book);
        let mut lines = [own_lines(old, new), own_lines(new, old)];
        if cells.is_empty() && lines.iter().all(Vec::is_empty) {
            // Only the order of the cases has changed.
            lines = [own_lines(old, None), own_lines(new, None)];
        }
        // What an amendment adds has a source of its own.
        let added = lines[1].iter().find_map(|line| Some(&line.case.as_ref()?.source));
        let sheet = item.table.as_ref().and_then(|table| Some(&table.definition.sheets.last()?.source));
        Some(Change {
            how: self.how(key),
            sort: item.sort,
            about: item.about.clone(),
            citation: cite(book, added.or(sheet).unwrap_or(&item.about.source)),
            lines: lines.map(|lines| lines.iter().map(|line| line.text.clone()).collect()),
            cells: cells.to_vec(),
            reaches: IndexMap::new(),
        })
    }
}

pub(super) fn gather<'a>(pairs: impl Iterator<Item = (&'a str, &'a Pair)>) -> Vec<Change> {
    let mut all = IndexMap::new();
    for (kind, pair) in pairs {
        for (key, cells) in &pair.changed {
            let Some(change) = pair.change(key, cells) else { continue };
            let cells: Vec<_> = cells.iter().map(|cell| (cell.at.clone(), cell.printed.clone())).collect();
            let identity = (change.about.span.key(), change.how, change.lines.clone(), cells);
            let change = all.entry(identity).or_insert(change);
            for side in &pair.sides {
                if let Some((at, ..)) = side.items.get_full(key).filter(|(.., item)| item.live) {
                    change.reaches.entry(kind.into()).or_default().extend(side.checks_reached(at));
                }
            }
        }
    }
    let mut changes: Vec<Change> = all.into_values().collect();
    changes.sort_by_cached_key(|change| (change.about.pack.clone(), change.about.span.key()));
    changes
}
