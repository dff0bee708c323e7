//! Chooses the steps that a person would write down, and their order.
//!
//! A step is written if a check, a result or a stated reason needs it. That leaves out the cases not taken, the yes/no
//! rules that are folded into reasons, the rules that only rename a value, and all passes of a loop but one.

use super::facts::{self, Claim, Fact, Facts, is_input, step_of};
use crate::derivation::notation::Style;
use crate::derivation::{Derivation, Step, StepId, StepRole, Term};
use crate::eval::CheckVerdict;
use crate::graph::Op;
use crate::source::Lang;
use std::collections::{HashMap, HashSet};

/// One numbered step of the report.
#[derive(Default)]
pub(super) struct Entry {
    /// One step, or that of each item of a list.
    pub steps: Vec<StepId>,
    /// The call that is all of its formula, and is written in its place.
    pub call: Option<StepId>,
    /// The `where` parts, each after those that it uses.
    pub parts: Vec<StepId>,
}

/// What one check needs and no earlier one did; or, with no check, the remaining results.
pub(super) struct Section {
    pub check: Option<StepId>,
    pub entries: Vec<Entry>,
}

pub(super) struct Outline<'a> {
    steps: &'a [Step],
    facts: Facts<'a>,
    results: HashSet<&'a str>,
    pub sections: Vec<Section>,
    /// Whether one step is shown alone, and must link to all that it uses.
    pub is_lone: bool,
    /// The number of the entry that shows each step, and that entry's first step.
    pub places: HashMap<StepId, (usize, StepId)>,
    /// For a rule that only renames a value, the step of that value.
    pub origins: HashMap<StepId, StepId>,
    /// For a list of records that an earlier step has shown already, that step.
    pub repeats: HashMap<StepId, StepId>,
    tables: Vec<StepId>,
    pub reasons: HashMap<StepId, Vec<Fact<'a>>>,
    entries: Vec<Entry>,
    count: usize,
    seen: HashSet<StepId>,
    /// The steps of all items, by list and rule.
    items: HashMap<(usize, &'a str), Vec<StepId>>,
    /// The pass that stands for each formula of a function that is called in a loop.
    samples: HashMap<((String, usize), String), StepId>,
    /// The comparisons that have been written out.
    told: HashSet<*const Term>,
}

/// The name of an item's rule or field, without its list and position.
pub(super) fn field_name(step: &Step) -> &str {
    step.name.split_once("].").map_or(&step.name, |(_, name)| name)
}

/// Whether a default needs a step of its own, being more than a constant or another value.
pub(super) fn is_worked_default(step: &Step) -> bool {
    matches!(step.role, StepRole::Assumed(_)) && step.formula.as_ref().is_some_and(|formula| !formula.args.is_empty())
}

impl<'a> Outline<'a> {
    /// With no step written.
    pub fn empty(derivation: &'a Derivation, results: HashSet<&'a str>) -> Outline<'a> {
        let mut items: HashMap<_, Vec<_>> = HashMap::new();
        for (id, step) in derivation.steps.iter().enumerate() {
            if let Some((list, _)) = step.item.filter(|_| step.role == StepRole::Rule || is_worked_default(step)) {
                items.entry((list, field_name(step))).or_default().push(id);
            }
        }
        items.values_mut().for_each(|ids| ids.sort_by_key(|&id| derivation.steps[id].item));
        Outline {
            steps: &derivation.steps,
            facts: Facts::new(derivation),
            results,
            sections: Vec::new(),
            is_lone: false,
            places: HashMap::new(),
            origins: HashMap::new(),
            repeats: HashMap::new(),
            tables: Vec::new(),
            reasons: HashMap::new(),
            entries: Vec::new(),
            count: 0,
            seen: HashSet::new(),
            items,
            samples: HashMap::new(),
            told: HashSet::new(),
        }
    }

    /// `results` are the names of the kind's results.
    pub fn new(derivation: &'a Derivation, results: HashSet<&'a str>) -> Outline<'a> {
        let mut outline = Outline::empty(derivation, results);
        let steps = || derivation.steps.iter().enumerate();
        let is_made =
            |step: &Step| matches!(step.role, StepRole::Check(_, verdict, _) if verdict != CheckVerdict::NotApplicable);
        for (id, _) in steps().filter(|(_, step)| is_made(step)) {
            outline.reach(id);
            outline.end_section(Some(id));
        }
        for (id, step) in steps() {
            match step.role {
                StepRole::Check(..) | StepRole::Notice if !is_made(step) => outline.work(id, &mut Vec::new()),
                StepRole::Assumed(_) => outline.reach(id),
                StepRole::Rule if outline.is_result(step) && step.value.is_known() => outline.reach(id),
                _ => {}
            }
        }
        outline.end_section(None);
        outline
    }

    /// One step alone, in which every name links to the step that it has in the derivation.
    pub fn of_step(derivation: &'a Derivation, id: StepId) -> Outline<'a> {
        let mut outline = Outline::empty(derivation, HashSet::new());
        outline.is_lone = true;
        outline.places = (0..derivation.steps.len()).map(|step| (step, (0, step))).collect();
        let reasons = outline.reasons_of(&derivation.steps[id]);
        outline.reasons.insert(id, reasons);
        outline
    }

    fn is_result(&self, step: &Step) -> bool {
        self.results.contains(field_name(step))
    }

    fn end_section(&mut self, check: Option<StepId>) {
        if !self.entries.is_empty() {
            self.sections.push(Section { check, entries: std::mem::take(&mut self.entries) });
        }
    }

    fn reach(&mut self, id: StepId) {
        if self.seen.insert(id) {
            stacker::maybe_grow(128 << 10, 4 << 20, || self.place(id));
        }
    }

    fn place(&mut self, id: StepId) {
        let step = &self.steps[id];
        if is_input(step) && !is_worked_default(step) {
            step.formula.iter().for_each(|formula| self.reach_within(formula, &mut Vec::new()));
            return;
        }
        let together = step.item.and_then(|(list, _)| self.items.get(&(list, field_name(step))));
        let mut entry = Entry { steps: together.cloned().unwrap_or_else(|| vec![id]), ..Entry::default() };
        self.seen.extend(&entry.steps);
        entry.call = self.whole_call(step).filter(|&call| self.seen.insert(call));
        for &own in entry.steps.iter().chain(&entry.call) {
            self.work(own, &mut entry.parts);
        }
        if let Some(origin) = self.renamed(id) {
            self.origins.insert(id, self.origins.get(&origin).copied().unwrap_or(origin));
        } else if let Some(sample) = self.earlier_pass(id) {
            self.places.insert(id, self.places[&sample]);
        } else {
            self.count += 1;
            let shown = entry.steps.iter().chain(&entry.call).chain(&entry.parts);
            self.places.extend(shown.map(|&own| (own, (self.count, entry.steps[0]))));
            entry.parts.iter().chain(&entry.steps).for_each(|&own| self.note_table(own));
            self.entries.push(entry);
        }
    }

    fn note_table(&mut self, id: StepId) {
        let value = &self.steps[id].value;
        match self.tables.iter().find(|&&earlier| self.steps[earlier].value == *value) {
            Some(&earlier) => _ = self.repeats.insert(id, earlier),
            None => self.tables.extend(value.rows().map(|_| id)),
        }
    }

    fn whole_call(&self, step: &Step) -> Option<StepId> {
        let formula = step.formula.as_ref().filter(|_| step.role == StepRole::Rule && step.item.is_none())?.taken();
        step_of(formula).filter(|_| matches!(formula.op, Op::Call(_)))
    }

    /// The value that a rule passes on with nothing to say about it.
    fn renamed(&self, id: StepId) -> Option<StepId> {
        let step = &self.steps[id];
        let formula = step.formula.as_ref()?.taken();
        let is_silent = self.reasons[&id].iter().all(|fact| !fact.telling || matches!(fact.claim, Claim::Given))
            && step.case.is_none();
        let is_plain = step.role == StepRole::Rule && step.item.is_none() && !self.is_result(step);
        step_of(formula)
            .filter(|_| matches!(formula.op, Op::Slot(_)) && formula.args.is_empty() && is_silent && is_plain)
    }

    fn earlier_pass(&mut self, id: StepId) -> Option<StepId> {
        let step = &self.steps[id];
        let formula = step.formula.as_ref().filter(|_| matches!(step.role, StepRole::Call(_)))?;
        let written = Style { stacked: true, ..Style::formula(Lang::En) }.lay(formula).to_string();
        let sample = *self.samples.entry((step.source.span.key(), written)).or_insert(id);
        (sample != id && step.nested && step.value.is_known()).then_some(sample)
    }

    /// Settles a step's reasons, and reaches all that they and its formula use.
    fn work(&mut self, id: StepId, parts: &mut Vec<StepId>) {
        let step = &self.steps[id];
        let reasons = self.reasons_of(step);
        self.reach_facts(&reasons, parts);
        self.reasons.insert(id, reasons);
        for formula in written_out(step) {
            self.reach_within(formula, parts);
        }
    }

    fn reasons_of(&mut self, step: &'a Step) -> Vec<Fact<'a>> {
        let mut facts = self.facts.of_rest(step);
        facts.retain(|fact| !self.is_told(fact));
        facts.extend(self.facts.of_branch(step));
        facts.extend(told_as_facts(step).into_iter().flat_map(|term| self.facts.of(term)));
        let mut facts = facts::distinct(facts);
        for fact in &mut facts {
            if let Claim::Holds(_, behind) = &mut fact.claim {
                behind.retain(|inner| self.told.insert(inner.term));
            }
            self.told.insert(fact.term);
        }
        facts
    }

    fn is_told(&self, fact: &Fact) -> bool {
        match &fact.claim {
            Claim::Holds(_, behind) => behind.iter().all(|inner| self.is_told(inner)),
            _ => self.told.contains(&std::ptr::from_ref(fact.term)),
        }
    }

    fn reach_facts(&mut self, facts: &[Fact<'a>], parts: &mut Vec<StepId>) {
        for fact in facts {
            match &fact.claim {
                Claim::Compared | Claim::Other => self.reach_within(fact.term, parts),
                Claim::Stated(step) => self.reach_used(*step, parts),
                Claim::Holds(_, behind) => self.reach_facts(behind, parts),
                Claim::Given => {}
            }
        }
    }

    fn reach_within(&mut self, term: &'a Term, parts: &mut Vec<StepId>) {
        let term = term.taken();
        let inner = term.args.iter().chain(term.passes().iter().flat_map(|pass| &pass.terms));
        stacker::maybe_grow(128 << 10, 4 << 20, || inner.for_each(|inner| self.reach_within(inner, parts)));
        step_of(term).into_iter().for_each(|step| self.reach_used(step, parts));
    }

    fn reach_used(&mut self, id: StepId, parts: &mut Vec<StepId>) {
        if self.steps[id].role != StepRole::Part {
            self.reach(id);
        } else if self.seen.insert(id) {
            self.work(id, parts);
            parts.push(id);
        }
    }
}

/// The pieces of a step's formula, each with whether it is told as facts.
fn formulas(step: &Step) -> Vec<(&Term, bool)> {
    let Some(formula) = &step.formula else { return Vec::new() };
    match step.role {
        StepRole::Check(..) => facts::demands(formula)
            .into_iter()
            .map(|term| (term, term.holds().is_some() && !facts::compares_numbers(term)))
            .collect(),
        _ => vec![(formula.taken(), facts::is_logic(formula.taken()))],
    }
}

fn told_as_facts(step: &Step) -> Vec<&Term> {
    formulas(step).into_iter().filter_map(|(term, is_told)| is_told.then_some(term)).collect()
}

/// The formulas that a step shows as such: its own, or the demands of a check.
pub(super) fn written_out(step: &Step) -> Vec<&Term> {
    formulas(step).into_iter().filter_map(|(term, is_told)| (!is_told).then_some(term)).collect()
}
