//! Gives every input and rule of a kind a slot, and a name in the kind, in a list's items or in an applied group.

use super::checker::{Checker, Job};
use super::flatten::{Bound, Flat};
use super::{Check, Input, InputId, Level, List, ListId, Plot, Presence, Role, Slot, SlotId, Type};
use crate::pack::{About, Case, Formula, Group, InputDef, RuleDef, Shape, Use, defined_twice};
use crate::source::{Diagnostic, Scalar, Span, Text, did_you_mean, text};
use crate::units::Band;
use indexmap::IndexMap;
use std::sync::Arc;

pub(super) type ScopeId = usize;
pub(super) const KIND: ScopeId = 0;

#[derive(Clone)]
pub(super) enum Meaning {
    Slot(SlotId),
    Applied(ScopeId),
}

/// A function with all its exceptions.
type Excepted = (Arc<RuleDef>, Vec<Arc<Case>>);

#[derive(Default)]
pub(super) struct Scope {
    pub parent: Option<ScopeId>,
    pub list: Option<ListId>,
    pub prefix: String,
    pub context: Vec<Text>,
    pub names: IndexMap<Arc<str>, (Meaning, Span)>,
    pub functions: IndexMap<Arc<str>, Excepted>,
    pub results: Vec<Scalar>,
}

fn exceptions_to(flat: &Flat, rule: &RuleDef, is_check: bool) -> Vec<Arc<Case>> {
    let apart = flat.exceptions.iter().filter(|e| e.to_check == is_check && e.target.text == rule.about.name);
    rule.exceptions.iter().cloned().chain(apart.map(|exception| exception.case.clone())).collect()
}

impl Checker<'_> {
    fn level(&mut self, scope: ScopeId) -> &mut Level {
        match self.scopes[scope].list {
            Some(list) => &mut self.model.lists[list].level,
            None => &mut self.model.member,
        }
    }

    fn name(&mut self, scope: ScopeId, name: &Arc<str>, span: &Span, meaning: Meaning) {
        match self.scopes[scope].names.get(name) {
            Some((_, first)) => self.faults.push(defined_twice(name, first, span)),
            None => drop(self.scopes[scope].names.insert(name.clone(), (meaning, span.clone()))),
        }
    }

    fn slot(&mut self, scope: ScopeId, about: &About, shape: &Shape, role: Role, job: Option<Job>) -> SlotId {
        let (id, Scope { list, prefix, context, .. }) = (self.model.slots.len(), &self.scopes[scope]);
        let index = list.map_or(0, |list| self.model.lists[list].slots.len());
        if let Some(list) = *list {
            self.model.lists[list].slots.push(id);
        }
        self.model.slots.push(Slot {
            name: if prefix.is_empty() { about.name.clone() } else { format!("{prefix}{}", about.name).into() },
            about: about.clone(),
            role,
            shape: shape.clone(),
            ty: Type::Never,
            context: context.clone(),
            list: *list,
            index,
            body: None,
        });
        self.jobs.push(job.map(|job| (scope, job)));
        id
    }

    fn input(&mut self, scope: ScopeId, about: &About, shape: &Shape, presence: Presence) -> InputId {
        let id = self.model.inputs.len();
        let given = self.slot(scope, about, shape, Role::Given(id), None);
        let is_flag = matches!(&presence, Presence::Default(Formula::Text(own)) if own.text.parse::<bool>().is_ok());
        let ty = Type::declared(shape).unwrap_or(if is_flag { Type::Flag } else { Type::PURE });
        self.model.slots[given].ty = ty.clone();
        self.model.words.extend(shape.words.keys().cloned());
        let (list, index) = (self.scopes[scope].list, self.level(scope).inputs.len());
        self.level(scope).inputs.push(id);
        let (about, shape) = (about.clone(), shape.clone());
        self.model.inputs.push(Input {
            about,
            shape,
            ty,
            presence,
            favourable: false,
            example: None,
            list,
            index,
            given,
            value: given,
        });
        id
    }

    fn declare_input(&mut self, scope: ScopeId, definition: &InputDef, foreign: bool) {
        let InputDef { about, shape, .. } = definition;
        let presence = match &definition.default {
            _ if foreign => Presence::Foreign,
            Some(formula) => Presence::Default(formula.clone()),
            None if definition.optional == Some(true) => Presence::Optional,
            None => Presence::Required,
        };
        let id = self.input(scope, about, shape, presence);
        self.model.inputs[id].favourable = definition.favourable == Some(true);
        self.model.inputs[id].example.clone_from(&definition.example);
        if let Some(items) = &definition.items {
            self.declare_list(scope, id, definition, items);
        }
        if foreign {
            return;
        }
        if let Some(default) = &definition.default {
            self.model.inputs[id].value =
                self.slot(scope, about, shape, Role::Defaulted(id), Some(Job::Default(id, default.clone())));
        }
        self.name(scope, &about.name, &about.span, Meaning::Slot(self.model.inputs[id].value));
    }

    fn declare_list(&mut self, scope: ScopeId, input: InputId, definition: &InputDef, items: &Group) {
        if self.scopes[scope].list.is_some() {
            let message =
                text!("a list input cannot stand inside another", "список не может быть полем другого списка");
            let help = text!("make it an input of the kind", "сделайте его исходной величиной элемента");
            return self.faults.push(Diagnostic::new("nested-list", message).at(&definition.about.span).help(help));
        }
        let list = self.model.lists.len();
        let may_be_empty = definition.default.is_some() || definition.optional == Some(true);
        let count = definition.count.unwrap_or(if may_be_empty { Band::ANY } else { Band::POSITIVE });
        self.model.lists.push(List { input, count, level: Level::default(), slots: Vec::new() });
        let ty = Type::list_of(Type::Item(list));
        self.model.slots[self.model.inputs[input].given].ty = ty.clone();
        self.model.inputs[input].ty = ty;
        self.list_scopes.push(self.scopes.len());
        self.scopes.push(Scope { parent: Some(scope), list: Some(list), ..Scope::default() });
        let mut flat = self.groups.flatten(items, &mut self.faults);
        flat.results.clone_from(&items.results);
        self.declare_level(self.list_scopes[list], &flat);
    }

    /// Declares the member, or the items of a list.
    pub(super) fn declare_level(&mut self, scope: ScopeId, flat: &Flat) {
        flat.inputs.iter().for_each(|input| self.declare_input(scope, input, false));
        self.declare_rules(scope, flat, true);
        for input in &flat.foreign_inputs {
            if self.model.input_named(self.scopes[scope].list, &input.about.name).is_none() {
                self.declare_input(scope, input, true);
            }
        }
        for notice in &flat.notices {
            let job = Some(Job::Notice(notice.clone()));
            let slot = self.slot(scope, &notice.about, &Shape::default(), Role::Notice(notice.clone()), job);
            self.level(scope).notices.push(slot);
        }
        self.scopes[scope].results.clone_from(&flat.results);
        for exception in &flat.exceptions {
            let targets = if exception.to_check { vec![&flat.checks] } else { vec![&flat.rules, &flat.functions] };
            let known = || targets.iter().flat_map(|rules| rules.iter().map(|rule| &rule.about.name));
            let Scalar { text: name, span } = &exception.target;
            if !known().chain(flat.removed.iter().map(|about| &about.name)).any(|own| own == name) {
                let message =
                    text!("there is no `{name}` to make an exception to", "нет правила `{name}` для этого исключения");
                self.faults.push(Diagnostic::new("unknown-name", message).at(span).help(did_you_mean(name, known())));
            }
        }
    }

    fn declare_rules(&mut self, scope: ScopeId, flat: &Flat, takes_inputs: bool) {
        for rule in &flat.rules {
            let input = (takes_inputs && rule.overridable.is_some())
                .then(|| self.input(scope, &rule.about, &rule.shape, Presence::Derived));
            let job = Job::Rule { rule: rule.clone(), exceptions: exceptions_to(flat, rule, false), input };
            let slot = self.slot(scope, &rule.about, &rule.shape, Role::Rule(rule.clone()), Some(job));
            input.into_iter().for_each(|input| self.model.inputs[input].value = slot);
            self.name(scope, &rule.about.name, &rule.about.span, Meaning::Slot(slot));
        }
        for function in &flat.functions {
            let entry = (function.clone(), exceptions_to(flat, function, false));
            if let Some((first, _)) = self.scopes[scope].functions.insert(function.about.name.clone(), entry) {
                self.faults.push(defined_twice(&first.about.name, &first.about.span, &function.about.span));
            }
        }
        flat.bound.iter().for_each(|bound| self.declare_bound(scope, scope, bound));
        flat.applies.iter().for_each(|apply| self.declare_applied(scope, apply));
    }

    /// The name belongs to `scope`, and its formula is in the names of `outer`.
    fn declare_bound(&mut self, scope: ScopeId, outer: ScopeId, bound: &Bound) {
        let (about, shape) = bound
            .replaces
            .clone()
            .unwrap_or_else(|| (About { title: None, symbol: None, ..bound.by.clone() }, Shape::default()));
        let (name, span) = (bound.name.text.clone(), bound.name.span.clone());
        let about = About { name, span, pack: bound.by.pack.clone(), source: bound.by.source.clone(), ..about };
        let slot = self.slot(scope, &about, &shape, Role::Binding, None);
        self.jobs[slot] = Some((outer, Job::Binding(bound.formula.clone())));
        self.name(scope, &about.name, &about.span, Meaning::Slot(slot));
    }

    fn declare_applied(&mut self, outer: ScopeId, apply: &Use) {
        let Some(group) = self.groups.enter(apply, &mut self.faults) else { return };
        let mut flat = self.groups.flatten(group, &mut self.faults);
        let bound = flat.narrow(apply);
        let (scope, parent) = (self.scopes.len(), &self.scopes[outer]);
        self.scopes.push(Scope {
            parent: Some(outer),
            list: parent.list,
            prefix: format!("{}{}.", parent.prefix, apply.about.name),
            context: parent.context.iter().cloned().chain([apply.about.title_or_name()]).collect(),
            ..Scope::default()
        });
        self.name(outer, &apply.about.name, &apply.about.span, Meaning::Applied(scope));
        bound.iter().for_each(|bound| self.declare_bound(scope, outer, bound));
        self.declare_rules(scope, &flat, false);
        self.groups.open.pop();
    }

    pub(super) fn declare_checks_and_plots(&mut self, flat: &Flat) {
        let own = flat.checks.iter().map(|check| (check, true));
        for (check, in_force) in own.chain(flat.foreign_checks.iter().map(|check| (check, false))) {
            let About { name, span, .. } = &check.about;
            match self.model.checks.iter().find(|other| other.definition.about.name == *name) {
                Some(first) if in_force => self.faults.push(defined_twice(name, &first.definition.about.span, span)),
                Some(_) => {}
                None => {
                    let job =
                        Job::Rule { rule: check.clone(), exceptions: exceptions_to(flat, check, true), input: None };
                    let slot =
                        in_force.then(|| self.slot(KIND, &check.about, &Shape::default(), Role::Check, Some(job)));
                    self.model.checks.push(Check { definition: check.clone(), slot, limits: Vec::new() });
                }
            }
        }
        for plot in &flat.plots {
            let jobs = (0..plot.series.len()).map(|series| Some(Job::Series(plot.clone(), series)));
            let series = jobs.map(|job| self.slot(KIND, &plot.about, &Shape::default(), Role::Series, job)).collect();
            self.model.plots.push(Plot { definition: plot.clone(), series });
        }
    }
}
