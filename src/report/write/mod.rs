//! The writers. Each turns the report's model into one format, and keeps all text as text.

mod docx;
mod drawingml;
pub(super) mod html;
mod markdown;
mod omml;
#[cfg(feature = "pdf")]
mod pdf;
pub(super) mod svg;
#[cfg(feature = "pdf")]
mod typst;

pub(crate) use html::STYLE;

use super::model::Document;
use crate::source::{Diagnostic, text};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Format {
    Html,
    Pdf,
    Docx,
    Markdown,
}

impl Format {
    /// By the ending of a file's name, without the dot.
    pub fn from_ending(ending: &str) -> Option<Format> {
        match &*ending.to_lowercase() {
            "html" | "htm" => Some(Format::Html),
            "pdf" => Some(Format::Pdf),
            "docx" => Some(Format::Docx),
            "md" => Some(Format::Markdown),
            _ => None,
        }
    }

    /// Says how to get a format that this build lacks.
    pub fn available(self) -> Result<Format, Diagnostic> {
        if self == Format::Pdf && !cfg!(feature = "pdf") { Err(no_pdf()) } else { Ok(self) }
    }

    pub(super) fn write(self, document: &Document) -> Result<Vec<u8>, Diagnostic> {
        match self {
            Format::Html => Ok(html::page(document).into_bytes()),
            Format::Markdown => Ok(markdown::text(document).into_bytes()),
            Format::Docx => docx::package(document).map_err(|error| failed("DOCX", &error.to_string())),
            #[cfg(feature = "pdf")]
            Format::Pdf => pdf::typeset(typst::source(document)).map_err(|error| failed("PDF", &error)),
            #[cfg(not(feature = "pdf"))]
            Format::Pdf => Err(no_pdf()),
        }
    }
}

fn no_pdf() -> Diagnostic {
    Diagnostic::new("no-pdf", text!("this build of normtrace cannot write PDF", "эта сборка normtrace не создаёт PDF")).help(text!(
        "install it with `cargo install --path . --locked --features pdf`, or write .html and print that from a browser",
        "установите её командой `cargo install --path . --locked --features pdf` или создайте .html и напечатайте из браузера"
    ))
}

fn failed(format: &str, error: &str) -> Diagnostic {
    Diagnostic::new("unwritable", text!("cannot make the {format}: {error}", "не удаётся создать {format}: {error}"))
        .help(text!("write the report as .html instead", "создайте отчёт в формате .html"))
}

/// With a space for each character that no format can hold or show.
fn printable(text: &str) -> impl Iterator<Item = char> {
    text.chars()
        .map(|c| if c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}' | '\u{2028}' | '\u{2029}') { ' ' } else { c })
}

/// Text for an element or an attribute of XML or HTML.
fn xml(text: &str) -> String {
    let text: String = printable(text).collect();
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

/// Each item as `write` gives it, run together.
fn each<T>(items: impl IntoIterator<Item = T>, write: impl FnMut(T) -> String) -> String {
    items.into_iter().map(write).collect()
}

/// How many of a bar's ten cells are filled.
fn tenths(share: f64) -> usize {
    (10.0 * share).round() as usize
}
