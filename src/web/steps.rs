//! The steps of a member's derivation: one in full, or all as a graph.

use super::browse::Entry;
use super::catalogue::symbol;
use super::excerpts::Excerpts;
use super::reply::{Refusal, Reply};
use super::request::Call;
use crate::derivation::{Derivation, Detail, Step, StepId, StepRole, Value};
use crate::engine::Explanation;
use crate::maintain::catalogue::{Catalogue, Item, used_by};
use crate::maintain::drawing::Drawing;
use crate::report::{Options, step_html};
use crate::source::{Diagnostic, Lang, text};
use crate::units::number::show_utilization;
use indexmap::{IndexMap, IndexSet};
use petgraph::graphmap::DiGraphMap;
use petgraph::visit::DfsPostOrder;
use serde_json::{Value as Json, json};
use std::collections::HashMap;

pub(super) fn check_key(name: &str) -> String {
    format!("check:{name}")
}

fn role(step: &Step) -> &'static str {
    match step.role {
        StepRole::Given(_) | StepRole::Assumed(_) | StepRole::Overridden(_) => "input",
        StepRole::Rule if step.value.flag().is_some() => "condition",
        StepRole::Rule => "rule",
        StepRole::Part => "part",
        StepRole::Call(_) => "call",
        StepRole::Check(..) => "check",
        StepRole::Notice => "notice",
    }
}

/// A name for each step that, unlike its number, outlasts a change of the inputs: `phi`, `check:shear`, `call:f~2`.
pub(super) fn keys(derivation: &Derivation) -> IndexSet<String> {
    let mut counts = HashMap::new();
    let keys = derivation.steps.iter().map(|step| {
        let key = match role(step) {
            "input" | "rule" | "condition" => step.name.clone(),
            role => format!("{role}:{}", step.name),
        };
        match *counts.entry(key.clone()).and_modify(|count| *count += 1).or_insert(1) {
            1 => key,
            count => format!("{key}~{count}"),
        }
    });
    keys.collect()
}

fn uses(step: &Step) -> IndexSet<StepId> {
    let mut used = IndexSet::new();
    for term in step.formula.iter().chain(step.terms()) {
        term.walk_deep(&mut |term| {
            if let Detail::Name { step, .. } = term.detail {
                used.extend(step);
            }
        });
    }
    used
}

struct Steps<'a> {
    derivation: &'a Derivation,
    keys: IndexSet<String>,
    lang: Lang,
}

impl Steps<'_> {
    fn new(derivation: &Derivation, lang: Lang) -> Steps<'_> {
        Steps { derivation, keys: keys(derivation), lang }
    }

    fn link(&self, id: StepId) -> Json {
        let (step, lang) = (&self.derivation.steps[id], self.lang);
        let (text, verdict) = match (&step.role, &step.value) {
            (&StepRole::Check(_, verdict, utilization), _) => {
                let shown = utilization.map(|utilization| show_utilization(utilization, lang));
                (shown.unwrap_or_else(|| verdict.label().get(lang).into()), Some(verdict.name()))
            }
            (StepRole::Notice, _) => (lang.pick("raised", "имеет место").into(), None),
            (_, Value::List(_) | Value::Record(_)) => ("…".into(), None),
            (_, value) => (value.show(lang), (*value == Value::NotApplicable).then_some("not_applicable")),
        };
        let title = step.heading().map_or_else(|| step.name.clone(), |title| title.get(lang).into());
        let item = step.item.map(|(_, position)| format!(" [{position}]")).unwrap_or_default();
        let symbol = (!matches!(role(step), "check" | "notice")).then(|| symbol(&step.symbol));
        json!({
            "key": self.keys[id], "role": role(step), "title": title + &item, "symbol": symbol,
            "text": text, "verdict": verdict,
        })
    }

    /// The key of each step that a step's HTML links to. A condition that is spelt out leads beyond what the step uses.
    fn targets(&self, html: &str) -> Json {
        let ids = html.split("href=\"#s").skip(1).filter_map(|rest| rest.split_once('"')?.0.parse::<StepId>().ok());
        ids.filter_map(|id| Some((format!("#s{id}"), self.keys.get_index(id)?.as_str()))).collect()
    }

    /// The calls in the passes of a solver run to thousands, and one of each function stands for the rest.
    fn links(&self, ids: impl IntoIterator<Item = StepId>) -> Json {
        let (steps, mut seen) = (&self.derivation.steps, IndexSet::new());
        let kept = ids.into_iter().filter(|&id| !steps[id].nested || seen.insert(&steps[id].name));
        kept.map(|id| self.link(id)).collect()
    }
}

/// The rule as written with the case taken marked, and then each table that it read with the rows of its cells marked.
fn sources(steps: &[Step], step: &Step, rule: Option<&Item>) -> Json {
    let mut sources = Excerpts::default();
    rule.iter().for_each(|rule| sources.add(&rule.about.span));
    sources.mark(&step.source.span);
    for lookup in used_by(steps, step).1 {
        let Detail::Reading(table, cells) = &lookup.detail else { continue };
        sources.add(&table.definition.about.span);
        for cell in cells {
            sources.add(&table.grids[cell.cell.grid].sheet.cells.span);
            sources.mark(&cell.source.span);
        }
    }
    sources.json()
}

pub(super) fn step(call: &Call) -> Result<Reply, Refusal> {
    let (key, explanation) = (call.query.required("key")?, call.engine().explain(&call.member()?, None)?);
    let (derivation, steps) = (&explanation.derivation, Steps::new(&explanation.derivation, call.lang));
    let id = steps.keys.get_index_of(key).ok_or_else(|| {
        let message = text!("`{key}` has no part in this member", "`{key}` в расчёте этого элемента не участвует");
        Diagnostic::new("unknown-step", message).help(text!("choose another value", "выберите другую величину"))
    })?;
    let step = &derivation.steps[id];
    let users = (id..derivation.steps.len()).filter(|&user| uses(&derivation.steps[user]).contains(&id));
    let catalogue = Catalogue::new(&explanation.outcome.model);
    let rule = catalogue.item_of_step(step).map(|at| Entry(&catalogue, at));
    let mut json = steps.link(id);
    json["rule"] = rule.map(Entry::key).into();
    json["name"] = step.name.as_str().into();
    let html = step_html(derivation, id, Options { lang: call.lang, units: None });
    json["targets"] = steps.targets(&html);
    json["html"] = html.into();
    json["sources"] = sources(&derivation.steps, step, rule.map(Entry::item));
    json["uses"] = steps.links(uses(step));
    json["used_by"] = steps.links(users);
    Ok(Reply::json(json))
}

/// For each item, the first step that works it out; for a table, the first that reads it.
fn first_steps(catalogue: &Catalogue, steps: &[Step]) -> HashMap<usize, StepId> {
    let mut first = HashMap::new();
    for (id, step) in steps.iter().enumerate().filter(|(_, step)| step.value != Value::NotApplicable) {
        let Some(own) = catalogue.item_of_step(step) else { continue };
        let tables = used_by(steps, step).1.into_iter().filter_map(|lookup| catalogue.item_of_lookup(lookup));
        tables.chain([own]).for_each(|item| _ = first.entry(item).or_insert(id));
    }
    first
}

fn node(catalogue: &Catalogue, item: usize, steps: &Steps, id: StepId) -> Json {
    let Item { about, table: Some(_), .. } = &catalogue.items[item] else { return steps.link(id) };
    // The number of the table says more in a small box than its document does.
    let cited = about.source.references.iter().flat_map(|reference| catalogue.model.book.concord(reference)).next();
    let (title, text) = (about.title_or_name(), cited.map(|cited| cited.label(steps.lang)).unwrap_or_default());
    json!({"key": steps.keys[id], "role": "table", "title": title.get(steps.lang), "text": text})
}

pub(super) fn graph(call: &Call) -> Result<Reply, Refusal> {
    let Explanation { outcome, derivation } = call.engine().explain(&call.member()?, None)?;
    let (catalogue, steps) = (Catalogue::new(&outcome.model), Steps::new(&derivation, call.lang));
    let drawing = Drawing::applied(&catalogue, std::slice::from_ref(&derivation));
    let mut graph = DiGraphMap::<usize, ()>::from_edges(drawing.edges.iter().map(|&(used, user)| (user, used)));
    drawing.nodes.iter().for_each(|&at| _ = graph.add_node(at));
    let (mut walk, mut nodes) = (DfsPostOrder::empty(&graph), IndexMap::new());
    let first = first_steps(&catalogue, &derivation.steps);
    for root in graph.nodes() {
        walk.move_to(root);
        while let Some(at) = walk.next(&graph) {
            let Some(mut node) = first.get(&at).map(|&id| node(&catalogue, at, &steps, id)) else { continue };
            node["node"] = at.into();
            // One box for a function that several applied groups call can close a loop, which the rules do not have.
            node["uses"] = graph.neighbors(at).filter(|used| nodes.contains_key(used)).collect();
            nodes.insert(at, node);
        }
    }
    let governing = outcome.governing().map(|check| check_key(&check.definition.about.name));
    Ok(Reply::json(json!({"governing": governing, "nodes": Json::from_iter(nodes.into_values())})))
}
