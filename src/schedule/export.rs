//! Results as CSV, JSON or XLSX.

use super::line::Line;
use super::run::{Form, Run, Sink};
use super::{Source, xlsx_results};
use crate::member::{JSON_FORMAT, member_json};
use crate::source::{Diagnostic, Lang};
use indexmap::IndexSet;
use serde_json::json;
use std::borrow::Cow;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Export {
    Csv,
    Json,
    Xlsx,
}

pub(super) const COLUMNS: [&str; 10] =
    ["id", "verdict", "utilization", "governing", "messages", "unsafe_defaults", "kind", "edition", "row", "note"];

impl Run<'_> {
    /// Checks the sources and writes one table or document for them all.
    pub fn export(&mut self, sources: &[Source], export: Export, sink: &mut impl Sink) -> Result<(), Diagnostic> {
        match export {
            Export::Csv => self.csv(sources, sink),
            Export::Json => self.json(sources, sink),
            Export::Xlsx => xlsx_results::write(self, sources, sink),
        }
    }

    fn csv(&mut self, sources: &[Source], sink: &mut impl Sink) -> Result<(), Diagnostic> {
        let form = Csv { kept: sources.iter().flat_map(Source::kept).collect() };
        let mut header = form.start();
        // A column of an earlier run must not pass for a result of this one.
        let own = |name: &&str| if COLUMNS.contains(name) { format!("{name} (kept)") } else { as_text(name).into() };
        _ = header.write_record(COLUMNS.map(String::from).into_iter().chain(form.kept.iter().map(own)));
        let write =
            |piece: csv::Writer<Vec<u8>>, sink: &mut dyn Sink| sink.write(&piece.into_inner().unwrap_or_default());
        write(header, sink)?;
        sources.iter().try_for_each(|source| self.check(source, &form, sink, |piece, sink| write(piece, sink)))
    }

    fn json(&mut self, sources: &[Source], sink: &mut impl Sink) -> Result<(), Diagnostic> {
        sink.write(format!("{{\n  \"format\": {JSON_FORMAT},\n  \"members\": [").as_bytes())?;
        let (form, mut is_first) = (Json(self.lang), true);
        for source in sources {
            self.check(source, &form, sink, |piece, sink| {
                let skipped = !piece.is_empty() && std::mem::take(&mut is_first);
                sink.write(&piece.as_bytes()[usize::from(skipped)..])
            })?;
        }
        sink.write(b"\n  ]\n}\n")
    }
}

/// A spreadsheet would run a cell that begins with one of these signs as a formula.
fn as_text(text: &str) -> Cow<'_, str> {
    if matches!(text.as_bytes(), [b'=' | b'+' | b'-' | b'@' | b'\t' | b'\r', ..]) {
        format!("'{text}").into()
    } else {
        text.into()
    }
}

struct Csv<'a> {
    kept: IndexSet<&'a str>,
}

impl Form for Csv<'_> {
    type Piece = csv::Writer<Vec<u8>>;
    const NEEDS_OUTCOMES: bool = false;

    fn start(&self) -> Self::Piece {
        csv::Writer::from_writer(Vec::new())
    }

    fn add(&self, piece: &mut Self::Piece, line: &Line) {
        let (mut utilization, mut number) = (zmij::Buffer::new(), itoa::Buffer::new());
        let own = [
            &*line.id,
            line.standing.name(),
            line.utilization.map_or("", |value| utilization.format(value)),
            line.governing,
            &line.remarks.urgent,
            &line.remarks.unsafe_defaults,
            line.kind,
            line.edition,
            number.format(line.number),
            line.note,
        ];
        let kept = self.kept.iter().map(|name| line.kept().find(|(own, _)| own == name).map_or("", |(_, cell)| cell));
        // Writing to memory cannot fail.
        own.into_iter().chain(kept).for_each(|cell| _ = piece.write_field(as_text(cell).as_bytes()));
        _ = piece.write_record(None::<&[u8]>);
    }
}

/// Each member follows a comma.
struct Json(Lang);

impl Form for Json {
    type Piece = String;
    const NEEDS_OUTCOMES: bool = true;

    fn start(&self) -> String {
        String::new()
    }

    fn add(&self, piece: &mut String, line: &Line) {
        let Some(mut member) = line.checked.map(|checked| member_json(checked, self.0)) else { return };
        if line.is_a_row() {
            member["row"] = json!(line.number);
        }
        line.kept().for_each(|(name, cell)| member["kept"][name] = json!(cell));
        piece.push(',');
        format!("{member:#}").split('\n').for_each(|text| piece.extend(["\n    ", text]));
    }
}
