//! What depends on what in a kind, as a graph for Graphviz or Mermaid to lay out.

use super::catalogue::{Catalogue, Sort, used_by};
use crate::derivation::{Derivation, Value};
use crate::source::Lang;
use indexmap::IndexSet;
use std::collections::BTreeSet;

/// Nodes are indices into the catalogue's items. Each edge runs from what is used to its user.
pub(crate) struct Drawing<'a> {
    pub catalogue: &'a Catalogue,
    pub nodes: BTreeSet<usize>,
    pub edges: BTreeSet<(usize, usize)>,
}

impl<'a> Drawing<'a> {
    pub fn whole(catalogue: &'a Catalogue) -> Drawing<'a> {
        let nodes: BTreeSet<usize> = (0..catalogue.items.len()).filter(|&at| catalogue.items[at].live).collect();
        let edges = nodes.iter().flat_map(|&user| catalogue.items[user].uses.iter().map(move |&used| (used, user)));
        Drawing { catalogue, edges: edges.filter(|(used, _)| nodes.contains(used)).collect(), nodes }
    }

    /// Only what these derivations went through.
    pub fn applied(catalogue: &'a Catalogue, derivations: &[Derivation]) -> Drawing<'a> {
        let mut drawing = Drawing { catalogue, nodes: BTreeSet::new(), edges: BTreeSet::new() };
        for steps in derivations.iter().map(|derivation| &derivation.steps) {
            let item =
                |id: usize| catalogue.item_of_step(&steps[id]).filter(|_| steps[id].value != Value::NotApplicable);
            for (user, step) in steps.iter().enumerate().filter_map(|(id, step)| Some((item(id)?, step))) {
                let (used, lookups) = used_by(steps, step);
                let tables = lookups.into_iter().filter_map(|lookup| catalogue.item_of_lookup(lookup));
                drawing.nodes.insert(user);
                for used in used.into_iter().filter_map(item).chain(tables).filter(|&used| used != user) {
                    drawing.nodes.insert(used);
                    drawing.edges.insert((used, user));
                }
            }
        }
        drawing
    }

    /// Keeps only the nodes of this name, and all that they use.
    pub fn narrow(&mut self, name: &str) {
        let mut kept: IndexSet<usize> =
            self.nodes.iter().copied().filter(|&at| self.catalogue.name(at) == name).collect();
        for next in 0.. {
            let Some(&at) = kept.get_index(next) else { break };
            kept.extend(self.edges.iter().filter(|&&(_, user)| user == at).map(|&(used, _)| used));
        }
        self.edges.retain(|(_, user)| kept.contains(user));
        self.nodes = kept.into_iter().collect();
    }

    pub fn dot(&self, lang: Lang) -> String {
        let quoted = |text: &str| {
            format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\"").replace(char::is_control, " "))
        };
        let nodes = self.nodes.iter().map(|&at| {
            let (item, name) = (&self.catalogue.items[at], quoted(self.catalogue.name(at)));
            let shape = match item.sort {
                Sort::Input => "ellipse",
                Sort::Rule => "box",
                Sort::Function => "component",
                Sort::Table => "cylinder",
                Sort::Check => "hexagon",
                Sort::Limit | Sort::Warning | Sort::Manual => "note",
            };
            format!(
                "  n{at} [label={name}, shape={shape}, tooltip={}];\n",
                quoted(item.about.title_or_name().get(lang))
            )
        });
        let edges = self.edges.iter().map(|(used, user)| format!("  n{used} -> n{user};\n"));
        let body: String = nodes.chain(edges).collect();
        format!("digraph {} {{\n  rankdir=LR;\n{body}}}\n", quoted(&self.catalogue.model.name))
    }

    pub fn mermaid(&self) -> String {
        let nodes = self.nodes.iter().map(|&at| {
            let (open, close) = match self.catalogue.items[at].sort {
                Sort::Input => ("([", "])"),
                Sort::Rule => ("[", "]"),
                Sort::Function => ("[[", "]]"),
                Sort::Table => ("[(", ")]"),
                Sort::Check => ("{{", "}}"),
                Sort::Limit | Sort::Warning | Sort::Manual => (">", "]"),
            };
            // The name of a notice may be any text.
            let name = self.catalogue.name(at).replace(|c: char| !c.is_alphanumeric() && !"_.-".contains(c), " ");
            format!("  n{at}{open}\"{name}\"{close}\n")
        });
        let edges = self.edges.iter().map(|(used, user)| format!("  n{used} --> n{user}\n"));
        ["flowchart LR\n".to_string()].into_iter().chain(nodes).chain(edges).collect()
    }
}
