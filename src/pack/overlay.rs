//! Lays an edition over the base files.

use super::book::Layer;
use super::{About, Case, Group, InputDef, Named, NoticeDef, PlotDef, RuleDef, Shape, TableDef, Use};
use crate::source::{Diagnostic, Faults, Scalar, did_you_mean, text};
use std::sync::Arc;

/// Takes what an edition states, and keeps the rest.
trait Amend: Clone {
    fn amend(&mut self, new: &Self);
}

fn take<T: Clone>(old: &mut Option<T>, new: &Option<T>) {
    if new.is_some() {
        old.clone_from(new);
    }
}

fn amend_all<T: Amend>(old: &mut Named<T>, new: &Named<T>) {
    for (name, new) in new {
        match old.get_mut(name) {
            Some(old) => Arc::make_mut(old).amend(new),
            None => drop(old.insert(name.clone(), new.clone())),
        }
    }
}

impl About {
    /// `restated` is whether the edition gives the thing its substance anew, and so becomes its source.
    fn amend(&mut self, new: &About, restated: bool) {
        take(&mut self.title, &new.title);
        take(&mut self.help, &new.help);
        take(&mut self.symbol, &new.symbol);
        if restated {
            (self.span, self.source) = (new.span.clone(), new.source.clone());
        }
    }
}

impl Amend for Shape {
    fn amend(&mut self, new: &Shape) {
        take(&mut self.sort, &new.sort);
        take(&mut self.unit, &new.unit);
        take(&mut self.range, &new.range);
        self.field_units.splice(0..0, new.field_units.iter().cloned());
        self.words.extend(new.words.clone());
    }
}

impl Amend for InputDef {
    fn amend(&mut self, new: &InputDef) {
        self.about.amend(&new.about, new.default.is_some());
        self.shape.amend(&new.shape);
        take(&mut self.default, &new.default);
        take(&mut self.optional, &new.optional);
        take(&mut self.favourable, &new.favourable);
        take(&mut self.example, &new.example);
        take(&mut self.count, &new.count);
        if let Some(new) = &new.items {
            self.items.get_or_insert_default().amend(new);
        }
    }
}

impl Amend for RuleDef {
    fn amend(&mut self, new: &RuleDef) {
        self.about.amend(&new.about, new.body.is_some() || new.when.is_some() || !new.parts.is_empty());
        self.shape.amend(&new.shape);
        take(&mut self.when, &new.when);
        take(&mut self.overridable, &new.overridable);
        take(&mut self.recommendation, &new.recommendation);
        if new.body.is_some() {
            (self.body, self.empirical) = (new.body.clone(), new.empirical.clone());
            self.exceptions.clear();
            self.parts.clear();
        }
        if !new.parameters.is_empty() {
            self.parameters.clone_from(&new.parameters);
        }
        self.exceptions.extend(new.exceptions.iter().cloned());
        for (name, formula) in &new.parts {
            match self.parts.iter_mut().find(|(old, _)| old.text == name.text) {
                Some(old) => *old = (name.clone(), formula.clone()),
                None => self.parts.push((name.clone(), formula.clone())),
            }
        }
    }
}

impl Amend for NoticeDef {
    fn amend(&mut self, new: &NoticeDef) {
        self.about.amend(&new.about, true);
        take(&mut self.when, &new.when);
        if new.raise.subject.is_some() {
            (self.raise.raised, self.raise.subject) = (new.raise.raised, new.raise.subject.clone());
        }
        if !new.raise.text.en.is_empty() {
            (self.raise.text, self.raise.span) = (new.raise.text.clone(), new.raise.span.clone());
        }
        if !new.checks.is_empty() {
            self.checks.clone_from(&new.checks);
        }
    }
}

impl Amend for TableDef {
    fn amend(&mut self, new: &TableDef) {
        if new.rows.is_empty() && new.columns.is_empty() {
            self.about.amend(&new.about, false);
            self.shape.amend(&new.shape);
            self.marks.extend(new.marks.clone());
            self.sheets.extend(new.sheets.iter().cloned());
        } else {
            let title = new.about.title.clone().or(self.about.title.take());
            *self = new.clone();
            self.about.title = title;
        }
    }
}

impl Amend for Use {
    fn amend(&mut self, new: &Use) {
        self.clone_from(new);
    }
}

impl Amend for PlotDef {
    fn amend(&mut self, new: &PlotDef) {
        self.clone_from(new);
    }
}

impl Amend for Group {
    fn amend(&mut self, new: &Group) {
        if self.span.is_none() {
            (self.is_kind, self.span, self.title) = (new.is_kind, new.span.clone(), new.title.clone());
        }
        take(&mut self.help, &new.help);
        self.includes.extend(new.includes.iter().cloned());
        self.exceptions.extend(new.exceptions.iter().cloned());
        self.results.extend(new.results.iter().cloned());
        self.needs.extend(new.needs.iter().cloned());
        amend_all(&mut self.applies, &new.applies);
        amend_all(&mut self.inputs, &new.inputs);
        amend_all(&mut self.rules, &new.rules);
        amend_all(&mut self.functions, &new.functions);
        amend_all(&mut self.checks, &new.checks);
        amend_all(&mut self.notices, &new.notices);
        amend_all(&mut self.plots, &new.plots);
    }
}

impl Group {
    /// Whether anything had that name. `check NAME` repeals only a check.
    fn repeal(&mut self, name: &str) -> bool {
        let check = self.checks.shift_remove_entry(name.strip_prefix("check ").unwrap_or(name));
        let input = self.inputs.shift_remove_entry(name);
        let mut found = check.is_some() | input.is_some();
        self.foreign_checks.extend(check);
        self.foreign_inputs.extend(input);
        found |= self.rules.shift_remove(name).is_some() | self.functions.shift_remove(name).is_some();
        found |= self.plots.shift_remove(name).is_some() | self.applies.shift_remove(name).is_some();
        let mut keep = |repealed: bool| {
            found |= repealed;
            !repealed
        };
        let named = |case: &Case| case.name.as_ref().is_some_and(|own| &*own.text == name);
        self.notices.retain(|_, notice| keep(&*notice.about.name == name));
        self.exceptions.retain(|exception| keep(named(&exception.case)));
        for rule in self.rules.values_mut().chain(self.checks.values_mut()).chain(self.functions.values_mut()) {
            if rule.exceptions.iter().any(|case| named(case)) {
                Arc::make_mut(rule).exceptions.retain(|case| keep(named(case)));
            }
        }
        self.results.retain(|result| keep(&*result.text == name));
        found
    }

    /// Notes the inputs and checks that `other` has and this group lacks.
    fn learn_of(&mut self, other: &Group) {
        for (name, input) in &other.inputs {
            match (self.inputs.get_mut(name), &input.items) {
                (None, _) => drop(self.foreign_inputs.insert(name.clone(), input.clone())),
                (Some(own), Some(items)) => Arc::make_mut(own).items.get_or_insert_default().learn_of(items),
                _ => {}
            }
        }
        let checks = other.checks.iter().filter(|(name, _)| !self.checks.contains_key(*name));
        self.foreign_checks.extend(checks.map(|(name, check)| (name.clone(), check.clone())));
    }
}

impl Layer {
    /// This base under `edition`, aware of what the `others` add.
    pub fn under<'a>(
        &self,
        edition: Option<&Layer>,
        others: impl Iterator<Item = &'a Layer>,
        faults: &mut Faults,
    ) -> Layer {
        let mut result = self.clone();
        if let Some(edition) = edition {
            for (group, name) in &edition.repeals {
                result.repeal(group, name, faults);
            }
            amend_all(&mut result.tables, &edition.tables);
            for (name, group) in &edition.groups {
                result.groups.entry(name.clone()).or_default().amend(group);
            }
            result.concordance.extend(edition.concordance.iter().cloned());
        }
        for layer in others {
            for (name, other) in &layer.groups {
                let Some(group) = result.groups.get_mut(name) else { continue };
                // What the edition brings in by `include` counts too. The list grows as it is read.
                let mut brought = vec![other];
                for at in 0.. {
                    let Some(&next) = brought.get(at) else { break };
                    group.learn_of(next);
                    let included = next
                        .includes
                        .iter()
                        .flat_map(|using| [layer, self].map(|own| own.groups.get(&using.group.text)));
                    for included in included.flatten() {
                        if !brought.iter().any(|known| std::ptr::eq(*known, included)) {
                            brought.push(included);
                        }
                    }
                }
            }
        }
        result
    }

    fn repeal(&mut self, group: &str, name: &Scalar, faults: &mut Faults) {
        let what = &*name.text;
        if self.groups.get_mut(group).is_some_and(|group| group.repeal(what))
            || self.tables.shift_remove(what).is_some()
        {
            return;
        }
        let known = self
            .groups
            .get(group)
            .into_iter()
            .flat_map(|g| g.rules.keys().chain(g.checks.keys()).chain(g.inputs.keys()));
        let message = text!("this group has no `{what}` to repeal", "в этой группе нет `{what}`, отменять нечего");
        faults.push(Diagnostic::new("unknown-name", message).at(&name.span).help(did_you_mean(what, known)));
    }
}
