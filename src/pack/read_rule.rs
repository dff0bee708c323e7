//! Reads rules, functions and checks with their cases, and the notices that share their refusals.

use super::reader::{ABOUT_KEYS, Reader, SHAPE_KEYS, SOURCE_KEYS};
use super::{Body, Case, Empirical, ExceptionDef, NoticeDef, Outcome, Provenance, Raise, Raised, RuleDef};
use crate::source::{Diagnostic, Fields, Node, Scalar, Span, Text, text};
use std::sync::Arc;

const OUTCOME_KEYS: &[&str] = &["value", "require", "condition", "refuse", "gap", "needs"];
const RULE_KEYS: &[&str] = &["when", "where", "cases", "first", "except", "because", "empirical", "gives"];
const CASE_KEYS: &[&str] = &["name", "title", "when", "otherwise", "because", "overrides", "empirical", "gives"];

/// What a case inherits from its rule.
struct Parent<'a> {
    name: &'a Arc<str>,
    source: &'a Provenance,
    empirical: Option<&'a Empirical>,
}

impl Reader {
    /// `own_keys` are those that only this sort of rule has.
    pub fn rule(&mut self, name: &Scalar, node: &Node, own_keys: &[&str]) -> RuleDef {
        self.check_name(name);
        let fields = node.fields(&[ABOUT_KEYS, SHAPE_KEYS, OUTCOME_KEYS, RULE_KEYS, own_keys], &mut self.faults);
        let about = self.about(name, fields);
        let empirical = self.empirical(fields);
        let parent = Parent { name: &about.name, source: &about.source, empirical: empirical.as_ref() };
        let body = match self.one_of(fields, &[OUTCOME_KEYS, &["cases", "first"]].concat()) {
            Some(key @ ("cases" | "first")) => {
                Some(Body { cases: self.cases(fields, key, &parent), ordered: key == "first" })
            }
            Some(_) => self.outcome(fields).map(|outcome| {
                let case = Case {
                    name: None,
                    pack: self.pack.clone(),
                    span: name.span.clone(),
                    title: None,
                    source: about.source.clone(),
                    when: None,
                    outcome,
                    overrides: Vec::new(),
                    empirical: empirical.clone(),
                };
                Body { cases: vec![Arc::new(case)], ordered: true }
            }),
            None => None,
        };
        let exceptions = self.cases(fields, "except", &parent);
        let parts = fields.entries("where", &mut self.faults);
        RuleDef {
            shape: self.shape(fields),
            parameters: Vec::new(),
            when: self.formula_of(fields, "when"),
            parts: self.formulas(parts),
            overridable: self.formula_of(fields, "overridable"),
            recommendation: fields.choice(
                "level",
                &[("requirement", false), ("recommendation", true)],
                &mut self.faults,
            ),
            about,
            empirical,
            body,
            exceptions,
        }
    }

    /// A function, whose key is `name(first, second)`.
    pub fn function(&mut self, key: &Scalar, node: &Node) -> RuleDef {
        let (name, parameters) = key.text.split_once('(').unwrap_or((&key.text, ""));
        let named = |text: &str| Scalar { text: text.trim().into(), span: key.span.clone() };
        let parameters = parameters.trim_end().trim_end_matches(')').split(',').filter(|text| !text.trim().is_empty());
        let parameters: Vec<Scalar> = parameters.map(named).collect();
        parameters.iter().for_each(|parameter| self.check_name(parameter));
        RuleDef { parameters: parameters.into_iter().map(|p| p.text).collect(), ..self.rule(&named(name), node, &[]) }
    }

    fn cases(&mut self, rule: Fields, key: &str, parent: &Parent) -> Vec<Arc<Case>> {
        let nodes = rule.items(key, &mut self.faults);
        let cases = nodes.iter().enumerate().filter_map(|(index, node)| {
            let fields = node.fields(&[CASE_KEYS, SOURCE_KEYS, OUTCOME_KEYS], &mut self.faults);
            self.case(fields, parent, key != "except" && index + 1 == nodes.len())
        });
        cases.collect()
    }

    fn case(&mut self, fields: Fields, parent: &Parent, may_be_otherwise: bool) -> Option<Arc<Case>> {
        let span = fields.0.span();
        let is_otherwise = self.one_of(fields, &["when", "otherwise"]) == Some("otherwise");
        if is_otherwise && !(may_be_otherwise && fields.flag("otherwise", &mut self.faults) == Some(true)) {
            let message = text!(
                "only the last case can be `otherwise: true`",
                "`otherwise: true` допустимо только в последнем случае"
            );
            let help = text!("give this one a `when`", "задайте здесь условие `when`");
            self.faults.push(Diagnostic::new("misplaced-otherwise", message).at(span).help(help));
        } else if !is_otherwise {
            fields.required("when", &mut self.faults);
        }
        if self.one_of(fields, OUTCOME_KEYS).is_none() {
            fields.required("value", &mut self.faults);
        }
        Some(Arc::new(Case {
            name: fields.scalar("name", &mut self.faults).cloned(),
            pack: self.pack.clone(),
            span: span.clone(),
            title: fields.text("title", &mut self.faults),
            source: self.cited_source(parent.name, fields, parent.source),
            when: self.formula_of(fields, "when"),
            overrides: fields.names("overrides", &mut self.faults),
            empirical: self.empirical(fields).or(parent.empirical.cloned()),
            outcome: self.outcome(fields)?,
        }))
    }

    fn outcome(&mut self, fields: Fields) -> Option<Outcome> {
        Some(match *OUTCOME_KEYS.iter().find(|key| fields.get(key).is_some())? {
            "value" => Outcome::Value(self.formula_of(fields, "value")?),
            "condition" => Outcome::Condition(self.formula_of(fields, "condition")?),
            "needs" => Outcome::Needs(fields.scalar("needs", &mut self.faults)?.clone()),
            "require" => {
                let demands = fields.items("require", &mut self.faults);
                if demands.is_empty() {
                    self.faults.take(fields.get("require")?.scalar())?;
                }
                Outcome::Require(demands.iter().filter_map(|demand| self.formula(demand)).collect())
            }
            _ => {
                fields.required("because", &mut self.faults);
                Outcome::Raise(self.refusal(fields))
            }
        })
    }

    fn raise(&mut self, fields: Fields, raised: Raised, subject_key: &str, text_key: &str) -> Raise {
        let span: &Span = fields.get(text_key).unwrap_or(fields.0).span();
        let text: Text = fields.text(text_key, &mut self.faults).unwrap_or_default();
        Raise { raised, subject: fields.scalar(subject_key, &mut self.faults).cloned(), text, span: span.clone() }
    }

    fn refusal(&mut self, fields: Fields) -> Raise {
        match self.one_of(fields, &["refuse", "gap"]) {
            Some("gap") => self.raise(fields, Raised::Gap, "gap", "because"),
            _ => self.raise(fields, Raised::OutOfScope, "refuse", "because"),
        }
    }

    pub fn exception(&mut self, node: &Node) -> Option<ExceptionDef> {
        let fields = node.fields(&[&["to", "to_check"], CASE_KEYS, SOURCE_KEYS, OUTCOME_KEYS], &mut self.faults);
        let key = self.one_of(fields, &["to", "to_check"]).unwrap_or("to");
        let target = fields.required_scalar(key, &mut self.faults)?.clone();
        let parent = Parent { name: &target.text, source: &self.defaults.clone(), empirical: None };
        let case = self.case(fields, &parent, false)?;
        Some(ExceptionDef { target, to_check: key == "to_check", case })
    }

    /// An entry of `scope`, `warnings` or `manual`.
    pub fn notice(&mut self, section: &str, name: &Scalar, node: &Node) -> NoticeDef {
        let own: &[&str] =
            if section == "scope" { &["refuse", "gap", "because", "checks"] } else { &["subject", "text"] };
        let fields = node.fields(&[ABOUT_KEYS, &["when"], own], &mut self.faults);
        NoticeDef {
            about: self.about(name, fields),
            when: self.formula_of(fields, "when"),
            checks: fields.names("checks", &mut self.faults),
            raise: match section {
                "scope" => self.refusal(fields),
                "warnings" => self.raise(fields, Raised::Warning, "subject", "text"),
                _ => self.raise(fields, Raised::Manual, "subject", "text"),
            },
        }
    }
}
