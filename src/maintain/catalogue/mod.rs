//! The named things of one kind under one edition: what each says, and what it uses.

pub(super) mod meaning;
mod outline;
mod steps;

pub(crate) use outline::Line;
pub(crate) use steps::used_by;

use super::uses::{live, named_in};
use crate::graph::{Model, Op, Owner, Presence, Role, Table};
use crate::pack::{About, Raised};
use crate::source::{Text, text};
use indexmap::{IndexMap, IndexSet};
use std::sync::Arc;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Sort {
    Input,
    Rule,
    Function,
    Table,
    Check,
    Limit,
    Warning,
    Manual,
}

impl Sort {
    /// As JSON spells it.
    pub fn name(self) -> &'static str {
        ["input", "rule", "function", "table", "check", "scope", "warning", "manual"][self as usize]
    }

    pub fn label(self) -> Text {
        match self {
            Sort::Input => text!("input", "исходная величина"),
            Sort::Rule => text!("rule", "правило"),
            Sort::Function => text!("function", "функция"),
            Sort::Table => text!("table", "таблица"),
            Sort::Check => text!("check", "проверка"),
            Sort::Limit => text!("scope limit", "ограничение"),
            Sort::Warning => text!("warning", "предупреждение"),
            Sort::Manual => text!("manual item", "ручная проверка"),
        }
    }

    /// Inputs and rules share their names, so one may become the other.
    fn namespace(self) -> Sort {
        if self == Sort::Input { Sort::Rule } else { self }
    }
}

/// Identifies an item across editions: its namespace, and its name as in `along_b.phi` or `layers.R`.
pub(crate) type Key = (Sort, String);

pub(crate) struct Item {
    pub sort: Sort,
    pub about: About,
    /// Its display unit, or nothing.
    pub unit: Arc<str>,
    pub lines: Vec<Line>,
    pub table: Option<Arc<Table>>,
    /// Indices into [`Catalogue::items`].
    pub uses: IndexSet<usize>,
    /// Whether it bears on anything that a user of this kind is shown.
    pub live: bool,
}

pub(crate) struct Catalogue {
    pub model: Arc<Model>,
    pub items: IndexMap<Key, Item>,
}

/// Nothing for a series of a plot, an input of another edition, and a rule of an applied group that is never used.
fn identify(model: &Model, owner: Owner) -> Option<(Sort, String)> {
    let slot = match owner {
        Owner::Function(_) => return Some((Sort::Function, model.about(owner).name.to_string())),
        Owner::Slot(slot) => &model.slots[slot],
    };
    let sort = match &slot.role {
        &Role::Given(input) | &Role::Defaulted(input) => match model.inputs[input].presence {
            Presence::Foreign => return None,
            Presence::Derived => Sort::Rule,
            _ => Sort::Input,
        },
        Role::Rule(_) | Role::Binding => slot.body.as_ref().map(|_| Sort::Rule)?,
        Role::Check => Sort::Check,
        Role::Notice(notice) => match notice.raise.raised {
            Raised::OutOfScope | Raised::Gap => Sort::Limit,
            Raised::Warning => Sort::Warning,
            Raised::Manual => Sort::Manual,
        },
        Role::Series => return None,
    };
    Some((sort, without_position(&model.path(slot.list, 0, &slot.name))))
}

/// `layers.R` for `layers[1].R`.
fn without_position(path: &str) -> String {
    let parts = path.split_once('[').and_then(|(list, rest)| Some((list, rest.split_once(']')?.1)));
    parts.map_or_else(|| path.into(), |(list, field)| format!("{list}{field}"))
}

impl Catalogue {
    pub fn new(model: &Arc<Model>) -> Catalogue {
        let mut catalogue = Catalogue { model: model.clone(), items: IndexMap::new() };
        let owners = (0..model.slots.len()).map(Owner::Slot).chain((0..model.functions.len()).map(Owner::Function));
        let owners: IndexMap<Owner, usize> = owners.filter_map(|owner| Some((owner, catalogue.add(owner)?))).collect();
        let live = live(model);
        for (&owner, &at) in &owners {
            let Some(body) = model.body(owner) else {
                catalogue.items[at].live |= live.contains(&owner);
                continue;
            };
            let named = named_in(model, body).into_iter().chain(model.graph.neighbors(owner));
            let mut uses: Vec<usize> = named.filter_map(|used| owners.get(&used).copied()).collect();
            body.walk(&mut |node| {
                if let Op::Lookup(lookup) = &node.op {
                    uses.push(catalogue.add_table(&model.tables[lookup.table], live.contains(&owner)));
                }
            });
            catalogue.items[at].uses.extend(uses.into_iter().filter(|&used| used != at));
            catalogue.items[at].live |= live.contains(&owner);
        }
        catalogue
    }

    /// An input with a default, and an overridable rule, have two slots and are one item. The later has the formula.
    fn add(&mut self, owner: Owner) -> Option<usize> {
        let model = &self.model;
        let (sort, name) = identify(model, owner)?;
        let unit = match owner {
            Owner::Slot(slot) => &model.slots[slot].shape.unit,
            Owner::Function(function) => &model.functions[function].definition.shape.unit,
        };
        let item = Item {
            sort,
            about: model.about(owner).clone(),
            unit: unit.clone().unwrap_or_default().spelling,
            lines: outline::of(model, owner),
            table: None,
            uses: IndexSet::new(),
            live: false,
        };
        Some(self.items.insert_full((sort.namespace(), name), item).0)
    }

    fn add_table(&mut self, table: &Arc<Table>, live: bool) -> usize {
        let entry = self.items.entry(Catalogue::key_of_table(&self.model, table));
        let at = entry.index();
        let item = entry.or_insert_with(|| Item {
            sort: Sort::Table,
            about: table.definition.about.clone(),
            unit: table.definition.shape.unit.clone().unwrap_or_default().spelling,
            lines: outline::of_table(table),
            table: Some(table.clone()),
            uses: IndexSet::new(),
            live,
        });
        item.live |= live;
        at
    }

    pub fn key_of_table(model: &Model, table: &Table) -> Key {
        let About { pack, name, .. } = &table.definition.about;
        (Sort::Table, if *pack == model.book.pack.name { name.to_string() } else { format!("{pack}.{name}") })
    }

    pub fn name(&self, item: usize) -> &str {
        self.items.get_index(item).map_or("", |((_, name), _)| name)
    }

    /// The live items that use one directly.
    pub fn users(&self, used: usize) -> impl Iterator<Item = usize> {
        (0..self.items.len()).filter(move |&at| self.items[at].live && self.items[at].uses.contains(&used))
    }

    /// The checks that depend on an item, through their formulas or their scope limits.
    pub fn checks_reached(&self, item: usize) -> Vec<Arc<str>> {
        let (mut reached, mut next) = (IndexSet::from([item]), 0);
        while let Some(&used) = reached.get_index(next) {
            reached.extend(self.users(used));
            next += 1;
        }
        let is_reached = |&slot: &usize| {
            let index = identify(&self.model, Owner::Slot(slot)).and_then(|key| self.items.get_index_of(&key));
            index.is_some_and(|index| reached.contains(&index))
        };
        let checks = self.model.checks.iter().filter(|check| check.slot.is_some());
        let checks = checks.filter(|check| check.slot.iter().chain(&check.limits).any(is_reached));
        checks.map(|check| check.definition.about.name.clone()).collect()
    }
}

impl Item {
    /// Whether both say the same. The order of lines counts only among the cases of `first`.
    pub fn means_the_same(&self, other: &Item) -> bool {
        fn meaning(item: &Item) -> (Vec<&str>, Vec<&str>) {
            let lines =
                |ordered| item.lines.iter().filter(move |line| line.ordered == ordered).map(|line| &*line.meaning);
            let mut free: Vec<&str> = lines(false).collect();
            free.sort_unstable();
            (free, lines(true).collect())
        }
        self.sort == other.sort && meaning(self) == meaning(other)
    }
}
