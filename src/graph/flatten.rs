//! Gathers a group and all that it includes into one list of definitions.

use crate::pack::{About, Book, ExceptionDef, Formula, Group, InputDef, NoticeDef, PlotDef, RuleDef, Use};
use crate::source::{Diagnostic, Faults, Scalar, did_you_mean, text};
use std::sync::Arc;

/// A name that `with` defines, and the input or rule that it stands in for.
#[derive(Clone)]
pub(super) struct Bound {
    pub name: Scalar,
    pub formula: Formula,
    pub by: About,
    pub replaces: Option<(About, crate::pack::Shape)>,
}

#[derive(Clone, Default)]
pub(super) struct Flat {
    pub inputs: Vec<Arc<InputDef>>,
    pub rules: Vec<Arc<RuleDef>>,
    pub functions: Vec<Arc<RuleDef>>,
    pub checks: Vec<Arc<RuleDef>>,
    pub notices: Vec<Arc<NoticeDef>>,
    pub plots: Vec<Arc<PlotDef>>,
    pub applies: Vec<Arc<Use>>,
    pub exceptions: Vec<Arc<ExceptionDef>>,
    pub foreign_inputs: Vec<Arc<InputDef>>,
    pub foreign_checks: Vec<Arc<RuleDef>>,
    pub bound: Vec<Bound>,
    pub results: Vec<Scalar>,
    pub needs: Vec<Scalar>,
    /// What `omit` and `with` took out. It stays out even if another path includes it.
    pub removed: Vec<About>,
}

fn add<T>(all: &mut Vec<Arc<T>>, more: impl IntoIterator<Item = Arc<T>>) {
    for new in more {
        if !all.iter().any(|old| Arc::ptr_eq(old, &new)) {
            all.push(new);
        }
    }
}

impl Flat {
    fn own(group: &Group) -> Flat {
        // Forms and templates start with the inputs of the file that introduces the group.
        let introduces =
            |input: &InputDef| group.span.as_ref().is_some_and(|span| span.file.path == input.about.span.file.path);
        let mut inputs: Vec<_> = group.inputs.values().cloned().collect();
        inputs.sort_by_key(|input| !introduces(input));
        Flat {
            inputs,
            rules: group.rules.values().cloned().collect(),
            functions: group.functions.values().cloned().collect(),
            checks: group.checks.values().cloned().collect(),
            notices: group.notices.values().cloned().collect(),
            plots: group.plots.values().cloned().collect(),
            applies: group.applies.values().cloned().collect(),
            exceptions: group.exceptions.clone(),
            foreign_inputs: group.foreign_inputs.values().cloned().collect(),
            foreign_checks: group.foreign_checks.values().cloned().collect(),
            results: group.results.clone(),
            needs: group.needs.clone(),
            ..Flat::default()
        }
    }

    fn absorb(&mut self, other: Flat) {
        add(&mut self.inputs, other.inputs);
        add(&mut self.rules, other.rules);
        add(&mut self.functions, other.functions);
        add(&mut self.checks, other.checks);
        add(&mut self.notices, other.notices);
        add(&mut self.plots, other.plots);
        add(&mut self.applies, other.applies);
        add(&mut self.exceptions, other.exceptions);
        add(&mut self.foreign_inputs, other.foreign_inputs);
        add(&mut self.foreign_checks, other.foreign_checks);
        for bound in other.bound {
            if !self.bound.iter().any(|old| old.name.span == bound.name.span) {
                self.bound.push(bound);
            }
        }
        self.results.extend(other.results);
        self.needs.extend(other.needs);
        self.removed.extend(other.removed);
    }

    /// Takes out the inputs and rules that match, and with `everything` the other definitions too.
    fn remove(&mut self, everything: bool, matches: impl Fn(&About) -> bool) -> Vec<About> {
        let mut removed = Vec::new();
        let mut keep = |about: &About| {
            removed.extend(matches(about).then(|| about.clone()));
            !matches(about)
        };
        self.inputs.retain(|input| keep(&input.about));
        self.rules.retain(|rule| keep(&rule.about));
        self.foreign_inputs.retain(|input| keep(&input.about));
        if everything {
            for rules in [&mut self.functions, &mut self.checks, &mut self.foreign_checks] {
                rules.retain(|rule| keep(&rule.about));
            }
            self.notices.retain(|notice| keep(&notice.about));
            self.plots.retain(|plot| keep(&plot.about));
            self.applies.retain(|apply| keep(&apply.about));
        }
        removed
    }

    /// Applies `omit`, and gives the names that `with` defines.
    pub fn narrow(&mut self, using: &Use) -> Vec<Bound> {
        // An edition may repeal what a base file omits, so a name that is not there is no fault.
        for name in &using.omit {
            let removed = self.remove(true, |about| about.name == name.text);
            self.removed.extend(removed);
            self.results.retain(|result| result.text != name.text);
            self.needs.retain(|needed| needed.text != name.text);
            self.bound.retain(|bound| bound.name.text != name.text);
            self.exceptions.retain(|exception| exception.target.text != name.text);
        }
        let bound = using.with.iter().map(|(name, formula)| {
            let inputs = self.inputs.iter().map(|input| (&input.about, &input.shape));
            let mut own = inputs.chain(self.rules.iter().map(|rule| (&rule.about, &rule.shape)));
            let replaces =
                own.find(|(about, _)| about.name == name.text).map(|(about, shape)| (about.clone(), shape.clone()));
            let removed = self.remove(false, |about| about.name == name.text);
            self.removed.extend(removed);
            self.bound.retain(|bound| bound.name.text != name.text);
            self.exceptions.retain(|exception| exception.to_check || exception.target.text != name.text);
            Bound { name: name.clone(), formula: formula.clone(), by: using.about.clone(), replaces }
        });
        bound.collect()
    }
}

pub(super) struct Flattener<'a> {
    pub book: &'a Book,
    /// The groups being gathered or applied, outermost first.
    pub open: Vec<&'a Group>,
    /// How many more groups may be entered, which bounds groups that each include the next twice.
    pub budget: usize,
}

impl<'a> Flattener<'a> {
    const MAX_DEPTH: usize = 32;

    pub fn flatten(&mut self, group: &Group, faults: &mut Faults) -> Flat {
        let mut flat = Flat::default();
        for include in &group.includes {
            let Some(included) = self.enter(include, faults) else { continue };
            let mut inner = self.flatten(included, faults);
            self.open.pop();
            let bound = inner.narrow(include).into_iter();
            // `with: {h: h}` asks for the includer's own `h`, which needs no binding.
            inner.bound.extend(
                bound.filter(|bound| !matches!(&bound.formula, Formula::Text(own) if own.text == bound.name.text)),
            );
            flat.absorb(inner);
        }
        flat.absorb(Flat::own(group));
        let removed = flat.removed.clone();
        flat.remove(true, |about| removed.iter().any(|gone| gone.span == about.span));
        flat
    }

    /// Finds the group and pushes it on `open`, unless it is unknown or already there.
    pub fn enter(&mut self, using: &Use, faults: &mut Faults) -> Option<&'a Group> {
        let Scalar { text: name, span } = &using.group;
        let Some(group) = self.book.find(&using.about.pack, name, |layer, name| layer.groups.get(name)) else {
            let known = self.book.layers.iter().flat_map(|(pack, layer)| {
                layer
                    .groups
                    .keys()
                    .map(move |own| if *pack == using.about.pack { own.to_string() } else { format!("{pack}.{own}") })
            });
            let message = text!("there is no group `{name}`", "группы `{name}` нет");
            faults.push(Diagnostic::new("unknown-name", message).at(span).help(did_you_mean(name, known)));
            return None;
        };
        if self.open.iter().any(|open| std::ptr::eq(*open, group)) {
            let message =
                text!("the group `{name}` is used inside itself", "группа `{name}` используется внутри самой себя");
            let help = text!("move what both need to a third group", "вынесите общую часть в третью группу");
            faults.push(Diagnostic::new("cycle", message).at(span).help(help));
            return None;
        }
        if self.open.len() == Self::MAX_DEPTH || self.budget == 0 {
            let message = text!("groups nest too deep or too often", "слишком много вложенных групп");
            faults.push(
                Diagnostic::new("too-deep", message)
                    .at(span)
                    .help(text!("use fewer levels", "сократите число уровней")),
            );
            return None;
        }
        // A misspelt name would bind or omit nothing, and the group would silently use its own.
        for Scalar { text: name, span } in using.with.iter().map(|(name, _)| name).chain(&using.omit) {
            let own = || group.inputs.keys().chain(group.rules.keys());
            if !own().any(|own| own == name) && !self.book.mentions_elsewhere(name, span) {
                let message = text!("no rule has or uses `{name}`", "имя `{name}` не встречается ни в одном правиле");
                faults.push(Diagnostic::new("unknown-name", message).at(span).help(did_you_mean(name, own())));
            }
        }
        self.budget -= 1;
        self.open.push(group);
        Some(group)
    }
}
