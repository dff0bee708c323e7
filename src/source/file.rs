//! A file's text, and stretches of it.

use super::cell::RowLayout;
use super::{Stored, Text};
use std::borrow::Cow;
use std::fmt;
use std::ops::Range;
use std::sync::{Arc, OnceLock};

pub(crate) struct SourceFile {
    pub path: String,
    pub text: Cow<'static, str>,
    /// For a text that is one row of a schedule.
    pub(super) row: Option<RowLayout>,
    /// For a built-in file.
    pub(super) stored: Option<Stored>,
    line_starts: OnceLock<Vec<usize>>,
}

impl SourceFile {
    pub fn new(path: impl Into<String>, text: impl Into<Cow<'static, str>>) -> Arc<SourceFile> {
        SourceFile::laid_out(path.into(), text.into(), None)
    }

    pub fn built_in(path: String, text: &'static str, stored: Option<Stored>) -> Arc<SourceFile> {
        Arc::new(SourceFile { path, text: text.into(), row: None, stored, line_starts: OnceLock::new() })
    }

    pub(super) fn laid_out(path: String, text: Cow<'static, str>, row: Option<RowLayout>) -> Arc<SourceFile> {
        Arc::new(SourceFile { path, text, row, stored: None, line_starts: OnceLock::new() })
    }

    /// The number that a user knows a line by.
    pub(super) fn line_number(&self, index: usize) -> usize {
        self.row.as_ref().map_or(index + 1, |row| row.number)
    }

    pub fn line_starts(&self) -> &[usize] {
        self.line_starts.get_or_init(|| codespan_reporting::files::line_starts(&self.text).collect())
    }

    /// The line, from 0, that holds a byte.
    pub fn line_of(&self, offset: usize) -> usize {
        self.line_starts().partition_point(|&start| start <= offset) - 1
    }
}

/// A range of bytes in a file.
#[derive(Clone)]
pub(crate) struct Span {
    pub file: Arc<SourceFile>,
    start: u32,
    end: u32,
}

impl Span {
    pub fn new(file: &Arc<SourceFile>, range: Range<usize>) -> Span {
        let start = file.text.floor_char_boundary(range.start);
        let end = file.text.floor_char_boundary(range.end).max(start);
        Span { file: file.clone(), start: start as u32, end: end as u32 }
    }

    pub fn range(&self) -> Range<usize> {
        self.start as usize..self.end as usize
    }

    pub fn text(&self) -> &str {
        &self.file.text[self.range()]
    }

    pub fn line(&self) -> usize {
        self.file.line_number(self.file.line_of(self.start as usize))
    }

    /// `row 5, column D (b [mm])`, if it stands in a schedule.
    pub fn cell(&self) -> Option<Text> {
        self.file.row.as_ref().map(|row| row.describe(&self.range()))
    }

    /// From 1, in characters.
    pub fn column(&self) -> usize {
        self.file.text[self.file.line_starts()[self.file.line_of(self.start as usize)]..self.start as usize]
            .chars()
            .count()
            + 1
    }

    /// `file:line`.
    pub fn place(&self) -> String {
        format!("{}:{}", self.file.path, self.line())
    }

    /// Identifies the place across kinds and editions, and sorts in reading order.
    pub fn key(&self) -> (String, usize) {
        (self.file.path.clone(), self.start as usize)
    }
}

impl PartialEq for Span {
    fn eq(&self, other: &Span) -> bool {
        self.range() == other.range() && self.file.path == other.file.path && self.line() == other.line()
    }
}

impl fmt::Debug for Span {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.place())
    }
}
