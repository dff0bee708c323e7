//! The ledger: every clause, table and formula of a document, and what became of it.

use super::{Pack, Part, Reference};
use crate::source::{Error, Faults, Scalar, Span, Text, yaml};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Treatment {
    Encoded,
    Manual,
    Informative,
    Lost,
}

impl Treatment {
    pub const NAMES: [(&str, Treatment); 4] = [
        ("encoded", Treatment::Encoded),
        ("manual", Treatment::Manual),
        ("informative", Treatment::Informative),
        ("lost", Treatment::Lost),
    ];

    pub fn name(self) -> &'static str {
        Self::NAMES[self as usize].0
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Row {
    pub document: String,
    pub item: Scalar,
    /// A row such as `3.13, (5)` stands for several items.
    pub references: Vec<Reference>,
    pub treatment: Treatment,
    pub about: Text,
    pub note: Option<Text>,
    pub by: Vec<Scalar>,
    pub document_span: Span,
}

pub(crate) fn read(pack: &Pack) -> Result<Vec<Row>, Error> {
    let (mut rows, mut faults) = (Vec::new(), Faults::default());
    for (_, file) in pack.folder.files(|part| part == Part::Ledger)? {
        let Some(node) = yaml::parse(&file, &mut faults) else { continue };
        let ledger = node.fields(&[&["document", "rows"]], &mut faults);
        let Some(document) = ledger.required_scalar("document", &mut faults) else { continue };
        for row in ledger.items("rows", &mut faults) {
            let fields = row.fields(&[&["item", "status", "about", "note", "by"]], &mut faults);
            fields.required("status", &mut faults);
            let treatment = fields.choice("status", &Treatment::NAMES, &mut faults);
            let (Some(item), Some(treatment)) = (fields.required_scalar("item", &mut faults), treatment) else {
                continue;
            };
            rows.push(Row {
                document: document.text.to_string(),
                document_span: document.span.clone(),
                references: Reference::parse_items(&document.text, &item.text),
                item: item.clone(),
                treatment,
                about: fields.text("about", &mut faults).unwrap_or_default(),
                note: fields.text("note", &mut faults),
                by: fields.names("by", &mut faults),
            });
        }
    }
    faults.or(rows)
}
