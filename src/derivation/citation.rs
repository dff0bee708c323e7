//! Citations as the edition in use gives them.

use crate::pack::{About, Basis, Book, Provenance, Reference};
use crate::source::{Span, Text, text};

/// Where a step comes from, in the document and in the pack.
#[derive(Clone, Debug)]
pub(crate) struct Source {
    pub provenance: Provenance,
    pub span: Span,
}

impl Source {
    pub fn of(about: &About) -> Source {
        Source { provenance: about.source.clone(), span: about.span.clone() }
    }

    /// The basis, with its note.
    pub fn basis(&self) -> Text {
        match &self.provenance.note {
            Some(note) => self.provenance.basis.label().followed_by(": ", note),
            None => self.provenance.basis.label(),
        }
    }

    /// Whether the source was not simply read or checked against a copy.
    pub fn is_doubtful(&self) -> bool {
        !matches!(self.provenance.basis, Basis::Read | Basis::Referenced)
    }
}

/// `SNiP II-22-81, 4.7, (13)`; nothing if nothing is cited.
pub(crate) fn cite(book: &Book, source: &Provenance) -> Option<Text> {
    let mut references: Vec<Reference> = Vec::new();
    for reference in source.references.iter().flat_map(|reference| book.concord(reference)) {
        if !references.contains(&reference) {
            references.push(reference);
        }
    }
    let documents = book.pack.documents();
    let of_document = |same: &[Reference]| {
        let key = &*same[0].document;
        let cited = Text::each(|lang| {
            let designation = documents.get(key).map_or(key, |document| document.designation.get(lang));
            let items = same.iter().map(|reference| reference.label(lang)).filter(|label| !label.is_empty());
            [designation.to_string()].into_iter().chain(items).collect::<Vec<_>>().join(", ")
        });
        match book.is_carried_over(key) {
            true => text!("{cited} (carried over)", "{cited} (по прежнему документу)", cited = cited),
            false => cited,
        }
    };
    references
        .chunk_by(|a, b| a.document == b.document)
        .map(of_document)
        .reduce(|all, next| all.followed_by("; ", &next))
}
