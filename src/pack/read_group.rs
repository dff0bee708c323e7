//! Reads a rule file into the group that it adds to.

use super::book::Layer;
use super::reader::{ABOUT_KEYS, Reader, SOURCE_KEYS};
use super::{About, Draw, Formula, Group, Named, PlotDef, Provenance, Reference, SeriesDef, Use};
use crate::source::{Diagnostic, Faults, Fields, Node, Scalar, Span, text};
use std::sync::Arc;

const FILE_KEYS: &[&str] =
    &["group", "kind", "title", "help", "defaults", "tables", "functions", "concordance", "repeal"];
const GROUP_KEYS: &[&str] = &[
    "include",
    "apply",
    "inputs",
    "rules",
    "exceptions",
    "checks",
    "scope",
    "warnings",
    "manual",
    "plots",
    "results",
    "needs",
];

pub(crate) fn defined_twice(name: &str, first: &Span, second: &Span) -> Diagnostic {
    Diagnostic::new("defined-twice", text!("`{name}` is defined twice", "имя `{name}` определено дважды"))
        .at(second)
        .label(first, text!("first defined here", "первое определение"))
        .help(text!(
            "rename one, `omit` one where its group is included, or write an exception to the rule",
            "переименуйте одно из них, исключите через `omit` или запишите как исключение из правила"
        ))
}

fn define<T>(all: &mut Named<T>, key: Arc<str>, new: T, about: fn(&T) -> &About, faults: &mut Faults) {
    match all.get(&key) {
        Some(old) => faults.push(defined_twice(&about(old).name, &about(old).span, &about(&new).span)),
        None => drop(all.insert(key, Arc::new(new))),
    }
}

impl Reader {
    pub fn file(&mut self, node: &Node, layer: &mut Layer) {
        let header = self.one_of(Fields(node), &["group", "kind"]);
        let fields = node.fields(&[FILE_KEYS, GROUP_KEYS], &mut self.faults);
        self.section = fields.text("title", &mut self.faults);
        let defaults = fields.get("defaults").map(|node| node.fields(&[SOURCE_KEYS, &["when"]], &mut self.faults));
        self.defaults = defaults.map(|fields| self.source(fields, &Provenance::default())).unwrap_or_default();

        for (name, node) in fields.entries("tables", &mut self.faults) {
            let table = self.table(name, node);
            define(&mut layer.tables, name.text.clone(), table, |table| &table.about, &mut self.faults);
        }
        for (old, new) in fields.entries("concordance", &mut self.faults) {
            let Some(new) = self.faults.take(new.scalar()) else { continue };
            for old in Reference::parse_all(&old.text) {
                layer.concordance.push((old, Reference::parse_all(&new.text), new.span.clone()));
            }
        }
        let name = header.and_then(|key| fields.scalar(key, &mut self.faults));
        let key: Arc<str> = name.map(|name| name.text.clone()).unwrap_or_default();
        layer.repeals.extend(fields.names("repeal", &mut self.faults).into_iter().map(|what| (key.clone(), what)));
        let group = layer.groups.entry(key).or_default();
        match name {
            Some(name) => self.header(fields, name, header == Some("kind"), group),
            None if GROUP_KEYS.iter().any(|key| fields.get(key).is_some()) => {
                _ = fields.required("group", &mut self.faults)
            }
            None => {}
        }
        let when = defaults.and_then(|defaults| self.formula_of(defaults, "when"));
        self.sections(fields, "inputs", when, group);
    }

    fn header(&mut self, fields: Fields, name: &Scalar, is_kind: bool, group: &mut Group) {
        self.check_name(name);
        if let Some(first) = group.span.as_ref().filter(|_| group.is_kind != is_kind) {
            self.faults.push(defined_twice(&name.text, first, &name.span));
        }
        group.is_kind = is_kind;
        // A kind takes its title from the file that has its help; other files title their own topics.
        let help = fields.text("help", &mut self.faults);
        if group.span.is_none() || group.title.is_none() || (help.is_some() && group.help.is_none()) {
            (group.span, group.title) = (Some(name.span.clone()), self.section.clone());
        }
        group.help = group.help.take().or(help);
    }

    /// The sections that files and list inputs share. `when` is the condition of rules and checks that state none.
    pub fn sections(&mut self, fields: Fields, inputs_key: &str, when: Option<Formula>, group: &mut Group) {
        for node in fields.items("include", &mut self.faults) {
            group.includes.extend(self.use_of(None, node));
        }
        for (name, node) in fields.entries("apply", &mut self.faults) {
            if let Some(apply) = self.use_of(Some(name), node) {
                define(&mut group.applies, name.text.clone(), apply, |apply| &apply.about, &mut self.faults);
            }
        }
        for (name, node) in fields.entries(inputs_key, &mut self.faults) {
            let input = self.input(name, node);
            define(&mut group.inputs, name.text.clone(), input, |input| &input.about, &mut self.faults);
        }
        for (section, all) in
            [("rules", &mut group.rules), ("functions", &mut group.functions), ("checks", &mut group.checks)]
        {
            for (name, node) in fields.entries(section, &mut self.faults) {
                let mut rule = match section {
                    "rules" => self.rule(name, node, &["overridable"]),
                    "checks" => self.rule(name, node, &["level"]),
                    _ => self.function(name, node),
                };
                if when.is_some() && section != "functions" {
                    rule.when = rule.when.or(when.clone()).filter(|when| !when.is_true());
                }
                define(all, rule.about.name.clone(), rule, |rule| &rule.about, &mut self.faults);
            }
        }
        for node in fields.items("exceptions", &mut self.faults) {
            group.exceptions.extend(self.exception(node).map(Arc::new));
        }
        for section in ["scope", "warnings", "manual"] {
            for (name, node) in fields.entries(section, &mut self.faults) {
                let (key, notice) = (format!("{section} {}", name.text), self.notice(section, name, node));
                define(&mut group.notices, key.into(), notice, |notice| &notice.about, &mut self.faults);
            }
        }
        for (name, node) in fields.entries("plots", &mut self.faults) {
            let plot = self.plot(name, node);
            define(&mut group.plots, name.text.clone(), plot, |plot| &plot.about, &mut self.faults);
        }
        group.results.extend(fields.names("results", &mut self.faults));
        group.needs.extend(fields.names("needs", &mut self.faults));
    }

    /// An `include`, or an `apply` under `name`.
    fn use_of(&mut self, name: Option<&Scalar>, node: &Node) -> Option<Use> {
        let (fields, group) = match node {
            Node::Scalar(group) => (Fields(node), group),
            _ => {
                let fields = node.fields(&[ABOUT_KEYS, &["group", "with", "omit"]], &mut self.faults);
                (fields, fields.required_scalar("group", &mut self.faults)?)
            }
        };
        let with = fields.entries("with", &mut self.faults);
        Some(Use {
            about: self.about(name.unwrap_or(group), fields),
            group: group.clone(),
            with: self.formulas(with),
            omit: fields.names("omit", &mut self.faults),
        })
    }

    fn plot(&mut self, name: &Scalar, node: &Node) -> PlotDef {
        let fields = node.fields(&[ABOUT_KEYS, &["when", "x", "y", "to_scale", "series"]], &mut self.faults);
        let axes = ["x", "y"].map(|key| {
            let Some(axis) = fields.get(key) else { return Default::default() };
            let axis = axis.fields(&[&["title", "unit"]], &mut self.faults);
            (axis.text("title", &mut self.faults), self.unit_of(axis, "unit").unwrap_or_default())
        });
        fields.required("series", &mut self.faults);
        let series = fields.items("series", &mut self.faults).iter().filter_map(|node| {
            let fields = node.fields(&[&["title", "draw", "when", "points"]], &mut self.faults);
            let draws = [("line", Draw::Line), ("area", Draw::Area), ("points", Draw::Points)];
            let points = fields.required("points", &mut self.faults)?;
            Some(SeriesDef {
                title: fields.text("title", &mut self.faults),
                draw: fields.choice("draw", &draws, &mut self.faults).unwrap_or(Draw::Line),
                when: self.formula_of(fields, "when"),
                points: self.formula(points)?,
            })
        });
        PlotDef {
            series: series.collect(),
            about: self.about(name, fields),
            when: self.formula_of(fields, "when"),
            to_scale: fields.flag("to_scale", &mut self.faults).unwrap_or(false),
            axes,
        }
    }
}
