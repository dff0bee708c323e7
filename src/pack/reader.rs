//! The state of reading a pack's files, and the parts that all definitions share.

use super::{About, Basis, Empirical, Formula, Provenance, Reference, Shape, Sort};
use crate::source::{Diagnostic, Faults, Fields, Node, Scalar, Text, text};
use crate::units::{Band, Unit};
use indexmap::IndexMap;
use std::collections::HashSet;
use std::sync::Arc;

pub(super) const SOURCE_KEYS: &[&str] = &["cite", "basis", "note"];
pub(super) const ABOUT_KEYS: &[&str] = &["title", "help", "symbol", "cite", "basis", "note"];
pub(super) const SHAPE_KEYS: &[&str] = &["unit", "words", "type", "range"];

pub(super) struct Reader {
    pub pack: Arc<str>,
    pub faults: Faults,
    /// The `defaults` and `title` of the file in hand.
    pub defaults: Provenance,
    pub section: Option<Text>,
    /// Every citation, with the name of what makes it.
    pub citations: Vec<(Arc<str>, Provenance)>,
    pub words: HashSet<Arc<str>>,
}

pub(super) fn is_name(text: &str) -> bool {
    text.starts_with(|c: char| c.is_ascii_alphabetic()) && text.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
}

impl Reader {
    pub fn check_name(&mut self, name: &Scalar) {
        if !is_name(&name.text) {
            let written = &name.text;
            let message = text!("`{written}` cannot be a name", "`{written}` не может быть именем");
            let help = text!(
                "use Latin letters, digits and `_`, starting with a letter",
                "используйте латинские буквы, цифры и `_`, начиная с буквы"
            );
            self.faults.push(Diagnostic::new("bad-name", message).at(&name.span).help(help));
        }
    }

    /// The source that `fields` state, taking what they lack from `inherited`.
    pub fn source(&mut self, fields: Fields, inherited: &Provenance) -> Provenance {
        let mut source = inherited.clone();
        if let Some(cite) = fields.scalar("cite", &mut self.faults) {
            source.references = Reference::parse_all(&cite.text).into();
            source.cited_at = Some(cite.span.clone());
        }
        if let Some(basis) = fields.choice("basis", Basis::NAMES, &mut self.faults) {
            source.basis = basis;
            source.note = None;
        }
        source.note = fields.text("note", &mut self.faults).or(source.note);
        source
    }

    /// As [`Reader::source`], and notes for the ledger that `owner` cites it.
    pub fn cited_source(&mut self, owner: &Arc<str>, fields: Fields, inherited: &Provenance) -> Provenance {
        let source = self.source(fields, inherited);
        self.citations.push((owner.clone(), source.clone()));
        source
    }

    pub fn about(&mut self, name: &Scalar, fields: Fields) -> About {
        About {
            name: name.text.clone(),
            pack: self.pack.clone(),
            span: name.span.clone(),
            title: fields.text("title", &mut self.faults),
            help: fields.text("help", &mut self.faults),
            symbol: fields.scalar("symbol", &mut self.faults).map(|symbol| symbol.text.clone()),
            source: self.cited_source(&name.text, fields, &self.defaults.clone()),
            section: self.section.clone(),
        }
    }

    pub fn unit(&mut self, node: &Node) -> Option<Unit> {
        let Scalar { text, span } = self.faults.take(node.scalar())?;
        self.faults.take(Unit::parse(if &**text == "1" { "" } else { text }).map_err(|unknown| unknown.at(span)))
    }

    pub fn unit_of(&mut self, fields: Fields, key: &str) -> Option<Unit> {
        self.unit(fields.get(key)?)
    }

    fn units(&mut self, entries: &[(Scalar, Node)]) -> Vec<(Scalar, Unit)> {
        entries.iter().filter_map(|(name, unit)| Some((name.clone(), self.unit(unit)?))).collect()
    }

    pub fn band(&mut self, fields: Fields, key: &str, unit: &Unit) -> Option<Band> {
        let Scalar { text, span } = fields.scalar(key, &mut self.faults)?;
        self.faults.take(Band::parse(text, unit).ok_or_else(|| super::grid::bad_band(text, span)))
    }

    pub fn shape(&mut self, fields: Fields) -> Shape {
        let sorts = [("number", Sort::Number), ("integer", Sort::Integer), ("flag", Sort::Flag)];
        let mut shape = Shape { sort: fields.choice("type", &sorts, &mut self.faults), ..Shape::default() };
        match fields.get("unit") {
            Some(Node::Map(units, _)) => {
                shape.field_units = self.units(units).into_iter().map(|(n, u)| (n.text, u)).collect()
            }
            _ => shape.unit = self.unit_of(fields, "unit"),
        }
        shape.range = self.band(fields, "range", &shape.unit.clone().unwrap_or_default());
        shape.words = self.labelled_words(fields);
        shape
    }

    pub fn labelled_words(&mut self, fields: Fields) -> IndexMap<Arc<str>, Text> {
        let mut labels = IndexMap::new();
        let words: Vec<(Scalar, Option<&Node>)> = match fields.get("words") {
            Some(Node::Map(words, _)) => words.iter().map(|(word, label)| (word.clone(), Some(label))).collect(),
            _ => fields.names("words", &mut self.faults).into_iter().map(|word| (word, None)).collect(),
        };
        for (word, label) in words {
            self.check_name(&word);
            self.words.insert(word.text.clone());
            let label = match label {
                None | Some(Node::Null(_)) => Text::same(&word.text),
                Some(label) => Fields(label).as_text(&mut self.faults),
            };
            labels.insert(word.text, label);
        }
        labels
    }

    pub fn formula(&mut self, node: &Node) -> Option<Formula> {
        match node {
            Node::List(items, span) => {
                Some(Formula::List(items.iter().filter_map(|item| self.formula(item)).collect(), span.clone()))
            }
            Node::Map(fields, span) => Some(Formula::Record(self.formulas(fields), span.clone())),
            _ => self.faults.take(node.scalar()).cloned().map(Formula::Text),
        }
    }

    pub fn formula_of(&mut self, fields: Fields, key: &str) -> Option<Formula> {
        self.formula(fields.get(key)?)
    }

    pub fn formulas(&mut self, entries: &[(Scalar, Node)]) -> Vec<(Scalar, Formula)> {
        let named = entries.iter().filter_map(|(name, value)| {
            self.check_name(name);
            Some((name.clone(), self.formula(value)?))
        });
        named.collect()
    }

    pub fn empirical(&mut self, fields: Fields) -> Option<Empirical> {
        fields.get("empirical")?;
        let entries = fields.entries("empirical", &mut self.faults);
        Some(Empirical { units: self.units(entries), gives: self.unit_of(fields, "gives") })
    }

    /// The one key of `keys` that is present. More than one is a fault.
    pub fn one_of<'k>(&mut self, fields: Fields, keys: &[&'k str]) -> Option<&'k str> {
        let mut present = keys.iter().copied().filter(|key| fields.get(key).is_some());
        let first = present.next()?;
        if let Some(second) = present.next() {
            let message = text!("`{first}` and `{second}` exclude each other", "`{first}` и `{second}` несовместимы");
            let help = text!("keep one of them", "оставьте один из ключей");
            self.faults.push(Diagnostic::new("conflicting-keys", message).at(fields.get(second)?.span()).help(help));
        }
        Some(first)
    }
}
