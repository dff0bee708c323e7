//! `pack.yaml`: a pack's documents, editions and imports.

use super::{PackFolder, Part};
use crate::source::{Diagnostic, Error, Faults, Node, Span, Text, did_you_mean, text, yaml};
use crate::units::Unit;
use indexmap::IndexMap;
use serde::{Deserialize, Serialize};

/// The version of the rule file format that this release reads.
const FORMAT: u32 = 1;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Status {
    InForce,
    Superseded,
    Advisory,
    Unknown,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Document {
    pub designation: Text,
    pub title: Text,
    pub year: Option<u32>,
    pub status: Status,
    pub replaced_by: Option<Text>,
}

impl Document {
    pub fn status(&self) -> Text {
        let status = match self.status {
            Status::InForce => text!("in force", "действует"),
            Status::Superseded => text!("superseded", "заменён"),
            Status::Advisory => text!("advisory", "рекомендательный"),
            Status::Unknown => text!("status unknown", "статус неизвестен"),
        };
        let Some(successor) = &self.replaced_by else { return status };
        text!("{status}; see {successor}", "{status}; см. {successor}", status = status, successor = successor)
    }
}

#[derive(Clone, Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Edition {
    pub title: Text,
    #[serde(default)]
    pub documents: Vec<String>,
    pub notice: Option<Text>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Written {
    format: u32,
    title: Text,
    #[serde(default)]
    imports: Vec<String>,
    #[serde(default)]
    units: Vec<String>,
    #[serde(default)]
    documents: IndexMap<String, Document>,
    editions: IndexMap<String, Edition>,
}

pub(crate) struct Manifest {
    pub title: Text,
    pub imports: Vec<(String, Span)>,
    pub units: Vec<Unit>,
    pub documents: IndexMap<String, Document>,
    /// Never empty; the first is the default.
    pub editions: IndexMap<String, Edition>,
    pub editions_span: Span,
}

impl Manifest {
    pub fn read(folder: &PackFolder) -> Result<Manifest, Error> {
        let files = folder.files(|part| part == Part::Manifest)?;
        let gone = || crate::source::disk::unreadable(folder.name.as_ref(), &std::io::ErrorKind::NotFound.into());
        let (written, node): (Written, Node) = yaml::deserialize(&files.first().ok_or_else(gone)?.1)?;
        let span = |key: &str| node.get(key).unwrap_or(&node).span().clone();
        let mut faults = Faults::default();
        if written.format != FORMAT {
            let format = written.format;
            let message = text!("this release cannot read format {format}", "эта версия не читает формат {format}");
            let help = text!(
                "write `format: {FORMAT}`, or update normtrace",
                "укажите `format: {FORMAT}` или обновите normtrace"
            );
            faults.push(Diagnostic::new("unknown-format", message).at(&span("format")).help(help));
        }
        if written.editions.is_empty() {
            let message = text!("a pack needs an edition", "в пакете должна быть хотя бы одна редакция");
            let help = text!(
                "add `original: {{title: {{en: ..., ru: ...}}}}`",
                "добавьте `original: {{title: {{en: ..., ru: ...}}}}`"
            );
            faults.push(Diagnostic::new("missing-key", message).at(&span("editions")).help(help));
        }
        let units =
            written.units.iter().filter_map(|unit| faults.take(Unit::parse(unit).map_err(|e| e.at(&span("units")))));
        let units = units.collect();
        faults.or(Manifest {
            title: written.title,
            imports: written.imports.into_iter().map(|name| (name, span("imports"))).collect(),
            units,
            documents: written.documents,
            editions: written.editions,
            editions_span: span("editions"),
        })
    }

    pub fn default_edition(&self) -> &str {
        self.editions.keys().next().expect("a manifest has an edition")
    }

    pub fn unknown_edition(&self, name: &str) -> Diagnostic {
        Diagnostic::new("unknown-edition", text!("there is no edition `{name}`", "редакции `{name}` нет"))
            .help(did_you_mean(name, self.editions.keys()))
    }
}
