//! Everything that a pack names, as one list.

use crate::pack::{About, Case, Group, InputDef, Layer, NoticeDef, PlotDef, RuleDef, TableDef, Use};
use std::sync::Arc;

#[derive(Clone, Copy)]
pub(super) enum Definition<'a> {
    Input(&'a InputDef),
    Rule(&'a RuleDef),
    Function(&'a RuleDef),
    Check(&'a RuleDef),
    Notice(&'a NoticeDef),
    Table(&'a TableDef),
    Plot(&'a PlotDef),
    Apply(&'a Use),
}

impl<'a> Definition<'a> {
    pub fn about(self) -> &'a About {
        match self {
            Definition::Input(input) => &input.about,
            Definition::Rule(rule) | Definition::Function(rule) | Definition::Check(rule) => &rule.about,
            Definition::Notice(notice) => &notice.about,
            Definition::Table(table) => &table.about,
            Definition::Plot(plot) => &plot.about,
            Definition::Apply(apply) => &apply.about,
        }
    }

    pub fn rule(self) -> Option<&'a RuleDef> {
        match self {
            Definition::Rule(rule) | Definition::Function(rule) | Definition::Check(rule) => Some(rule),
            _ => None,
        }
    }

    /// Its cases, and the exceptions that are written with it.
    pub fn cases(self) -> impl Iterator<Item = &'a Arc<Case>> {
        self.rule().into_iter().flat_map(|rule| rule.body.iter().flat_map(|body| &body.cases).chain(&rule.exceptions))
    }
}

/// The kinds and groups, and the items of their lists.
pub(super) fn groups(layer: &Layer) -> impl Iterator<Item = &Group> {
    let items = layer.groups.values().flat_map(|group| group.inputs.values()).filter_map(|input| input.items.as_ref());
    layer.groups.values().chain(items)
}

pub(super) fn definitions(layer: &Layer) -> Vec<Definition<'_>> {
    let mut all = Vec::new();
    for group in groups(layer) {
        all.extend(group.inputs.values().map(|own| Definition::Input(own)));
        all.extend(group.rules.values().map(|own| Definition::Rule(own)));
        all.extend(group.functions.values().map(|own| Definition::Function(own)));
        all.extend(group.checks.values().map(|own| Definition::Check(own)));
        all.extend(group.notices.values().map(|own| Definition::Notice(own)));
        all.extend(group.plots.values().map(|own| Definition::Plot(own)));
        all.extend(group.applies.values().map(|own| Definition::Apply(own)));
    }
    all.extend(layer.tables.values().map(|own| Definition::Table(own)));
    all
}
