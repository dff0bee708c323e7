//! Writes one member's symbols, formulas and values as its outline has them: renamed, told apart and linked.

use super::facts::{is_input, step_of};
use super::model::{Anchor, Inline, Line, plain};
use super::notes::Notes;
use super::outline::{Outline, is_worked_default};
use super::{Options, fit};
use crate::derivation::notation::{Math, Style};
use crate::derivation::{Derivation, Detail, Source, Step, StepId, StepRole, Term, Value, cite};
use crate::graph::{Op, Owner, Table};
use crate::pack::{Provenance, Reference};
use crate::source::{Lang, Text};
use indexmap::IndexSet;
use std::collections::HashMap;
use std::sync::Arc;

pub(super) struct Scribe<'a> {
    pub derivation: &'a Derivation,
    pub outline: Outline<'a>,
    pub notes: Notes,
    pub lang: Lang,
    pub style: Style,
    /// The situations, such as "in the plane of b", in which a symbol that is used elsewhere too takes a superscript.
    pub situations: IndexSet<&'a [Text]>,
    marks: HashMap<StepId, usize>,
    /// A step of each rule and function, for the names in a loop's formula, which have none of their own.
    examples: HashMap<Owner, StepId>,
    /// How each table is cited in a formula.
    tables: HashMap<Arc<str>, String>,
}

fn owner(term: &Term) -> Option<Owner> {
    match term.op {
        Op::Slot(slot) => Some(Owner::Slot(slot)),
        Op::Call(function) => Some(Owner::Function(function)),
        _ => None,
    }
}

/// A title as the middle of a sentence has it. An abbreviation or a symbol keeps its capital.
pub(super) fn uncapitalised(title: &str) -> String {
    let first = title.split([' ', '-', ',']).next().unwrap_or_default();
    let is_word =
        first.chars().skip(1).all(char::is_lowercase) && (first.chars().count() > 1 || "AВСКУ".contains(first));
    let mut letters = title.chars();
    match letters.next().filter(|_| is_word) {
        Some(initial) => initial.to_lowercase().chain(letters).collect(),
        None => title.into(),
    }
}

pub(super) fn capitalised(text: &str) -> String {
    let mut letters = text.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}

impl<'a> Scribe<'a> {
    pub fn new(derivation: &'a Derivation, outline: Outline<'a>, notes: Notes, options: Options) -> Scribe<'a> {
        let mut scribe = Scribe {
            derivation,
            outline,
            notes,
            lang: options.lang,
            style: options.style(),
            situations: IndexSet::new(),
            marks: HashMap::new(),
            examples: HashMap::new(),
            tables: HashMap::new(),
        };
        for term in derivation.steps.iter().flat_map(Step::terms) {
            term.walk_deep(&mut |term| scribe.learn(term));
        }
        scribe.mark_situations();
        scribe
    }

    fn learn(&mut self, term: &Term) {
        if let Some((owner, step)) = owner(term).zip(step_of(term)) {
            let is_better = self.examples.get(&owner).is_none_or(|&known| self.target(known).is_none());
            if is_better {
                self.examples.insert(owner, step);
            }
        }
        if let Detail::Reading(table, _) = &term.detail
            && !self.tables.contains_key(&table.definition.about.name)
        {
            self.tables.insert(table.definition.about.name.clone(), self.table_label(table));
        }
    }

    fn table_label(&self, table: &Table) -> String {
        let references = table.definition.about.source.references.iter();
        let cited = references.flat_map(|reference| self.derivation.book.concord(reference));
        let items: IndexSet<String> =
            cited.map(|reference| reference.item).filter(|item| item.starts_with("table ")).collect();
        // One that joins several printed tables has no one number.
        let item = items.first().filter(|_| items.len() == 1).map_or("table", |item| item).into();
        Reference { document: String::new(), item, detail: String::new() }.label(self.lang)
    }

    fn mark_situations(&mut self) {
        let steps = &self.derivation.steps;
        let is_named = |id: &usize| matches!(steps[*id].role, StepRole::Rule) || is_input(&steps[*id]);
        let mut shown: Vec<StepId> =
            (0..steps.len()).filter(is_named).filter(|&id| self.target(id).is_some()).collect();
        shown.sort_by_key(|id| self.outline.places.get(id));
        let mut contexts: HashMap<&str, IndexSet<&[Text]>> = HashMap::new();
        shown.iter().for_each(|&id| _ = contexts.entry(&steps[id].symbol).or_default().insert(&steps[id].context));
        for id in
            shown.into_iter().filter(|&id| !steps[id].context.is_empty() && contexts[&*steps[id].symbol].len() > 1)
        {
            self.marks.insert(id, self.situations.insert_full(&steps[id].context).0 + 1);
        }
    }

    pub fn step(&self, id: StepId) -> &'a Step {
        &self.derivation.steps[id]
    }

    /// The step whose anchor a link to this one goes to, if the report shows it.
    fn target(&self, id: StepId) -> Option<StepId> {
        let in_tables = is_input(self.step(id)) && !is_worked_default(self.step(id));
        self.outline.places.get(&id).map(|place| place.1).or(in_tables.then_some(id))
    }

    /// The number of the step that shows this one, as a link.
    pub fn link(&self, id: StepId) -> Option<Inline> {
        let &(number, first) = self.outline.places.get(&id).filter(|place| place.0 > 0)?;
        Some(Inline::Link(number.to_string(), Anchor::Step(first)))
    }

    fn name(&self, id: StepId) -> (Arc<str>, Arc<str>, Option<StepId>) {
        let id = self.outline.origins.get(&id).copied().unwrap_or(id);
        let step = self.step(id);
        let symbol = self.marks.get(&id).map_or(step.symbol.clone(), |mark| format!("{}^({mark})", step.symbol).into());
        (super::outline::field_name(step).into(), symbol, self.target(id))
    }

    /// A step's own symbol, which links nowhere.
    pub fn symbol(&self, id: StepId) -> Math {
        let (name, symbol, _) = self.name(id);
        Math::Symbol { name, symbol, step: None }
    }

    fn rename(&self, term: &mut Term) {
        let id = step_of(term).or_else(|| self.examples.get(&owner(term)?).copied());
        if let Some((name, symbol, step)) = id.map(|id| self.name(id)) {
            term.detail = Detail::Name { name, symbol, step };
        }
        stacker::maybe_grow(64 << 10, 2 << 20, || term.args.iter_mut().for_each(|arg| self.rename(arg)));
        if let Detail::Passes { passes, .. } = &mut term.detail {
            passes.iter_mut().flat_map(|pass| &mut pass.terms).for_each(|inner| self.rename(inner));
        }
    }

    fn polished(&self, math: Math) -> Math {
        math.map(&|math| match math {
            Math::Table(name) => Math::text(self.tables.get(&name).map_or(&name, |label| label)),
            Math::Quantity(shown, step) => Math::Quantity(shown.replace('-', "−"), step),
            Math::Text(text) if text == "-" => Math::text("−"),
            Math::Operator("-") => Math::Operator("−"),
            other => other,
        })
    }

    /// A term in symbols, and then in numbers.
    pub fn forms(&self, style: Style, term: &Term) -> [Math; 2] {
        let mut term = term.clone();
        self.rename(&mut term);
        [style, style.substituted()].map(|style| self.polished(style.lay(&term)))
    }

    pub fn formula(&self, term: &Term) -> Math {
        let [formula, _] = self.forms(self.style, term);
        formula
    }

    pub fn value(&self, style: Style, value: &Value) -> Math {
        if value.is_known() { self.polished(style.value(value).0) } else { Math::Text(value.show(self.lang)) }
    }

    /// A term in symbols, in numbers, and as its value.
    pub fn sides(&self, style: Style, term: &Term, value: Option<&Value>) -> Vec<Math> {
        let term = term.taken();
        let [formula, numbers] = self.forms(style, term);
        let result = value.map(|value| self.value(style, value));
        if let (Op::Number(..), Some(result)) = (&term.op, &result)
            && term.value.as_ref().and_then(Value::number) == Some(0.0)
        {
            return vec![result.clone()];
        }
        let result = result.map(|result| match (result, &numbers) {
            (Math::Quantity(text, None), Math::Quantity(_, step)) => Math::Quantity(text, *step),
            (other, _) => other,
        });
        // The rows that follow say all there is to say about a look-up by words.
        let is_by_words = !self.outline.is_lone
            && matches!(term.op, Op::Lookup(_))
            && term.args.iter().any(|key| matches!(key.value, Some(Value::Word(..) | Value::Flag(_))));
        match result {
            Some(result) if is_by_words && term.args.iter().all(|key| key.args.is_empty()) => vec![result],
            Some(result) if is_by_words || matches!(numbers, Math::Quantity(..) | Math::Text(_)) => {
                vec![formula, result]
            }
            _ => [formula, numbers].into_iter().chain(result).collect(),
        }
    }

    /// A value as running text.
    pub fn shown(&self, value: &Value) -> Line {
        match value {
            Value::Number(..) | Value::List(_) | Value::Record(_) => fit::running(self.value(self.style, value)),
            _ => vec![plain(value.show(self.lang))],
        }
    }

    pub fn title(&self, step: &Step) -> String {
        step.heading().map_or_else(|| step.name.clone(), |title| title.get(self.lang).into())
    }

    /// One citation for several sources, each document named once.
    pub fn cited_together(&self, sources: &[&Source]) -> Option<String> {
        let mut references: Vec<Reference> =
            sources.iter().flat_map(|source| source.provenance.references.to_vec()).collect();
        let documents: IndexSet<String> = references.iter().map(|reference| reference.document.clone()).collect();
        references.sort_by_key(|reference| documents.get_index_of(&reference.document));
        let joint = Provenance { references: references.into(), ..Provenance::default() };
        Some(cite(&self.derivation.book, &joint)?.get(self.lang).into())
    }

    pub fn cited(&self, source: &Source) -> Option<String> {
        self.cited_together(&[source])
    }
}
