//! What every writer is given: blocks of text, mathematics, tables and figures, already in the reader's language.

use super::figure::Figure;
use crate::derivation::StepId;
use crate::derivation::notation::Math;

/// The width of the text on an A4 page, in ems of the body type.
pub(super) const PAGE_WIDTH: f64 = 46.0;
/// What a step's body has left of that.
pub(super) const STEP_WIDTH: f64 = PAGE_WIDTH - 2.5;

/// A place that can be linked to. All but a member are inside the chapter in hand.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Anchor {
    Member(usize),
    Step(StepId),
    Note(usize),
    Warnings,
}

impl Anchor {
    pub fn id(self, chapter: usize) -> String {
        let member = if chapter == 0 { String::new() } else { format!("m{chapter}") };
        match self {
            Anchor::Member(chapter) => format!("m{chapter}"),
            Anchor::Step(step) => format!("{member}s{step}"),
            Anchor::Note(note) => format!("{member}n{note}"),
            Anchor::Warnings => format!("{member}w"),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Tone {
    Good,
    Bad,
    Open,
    Quiet,
}

impl Tone {
    /// As six hexadecimal digits.
    pub fn colour(self) -> &'static str {
        ["1a6b35", "b3261e", "9a5b00", "5a6068"][self as usize]
    }
}

#[derive(Clone, Debug)]
pub(super) enum Inline {
    Text(String),
    Strong(String),
    /// Bold and coloured, but for [`Tone::Quiet`], which is only grey.
    Toned(String, Tone),
    Math(Math),
    Link(String, Anchor),
    /// Where a link arrives.
    Target(Anchor),
    /// The share of the bar that is filled, from 0 to 1.
    Bar(f64, Tone),
}

pub(super) type Line = Vec<Inline>;

pub(super) fn plain(text: impl Into<String>) -> Inline {
    Inline::Text(text.into())
}

pub(super) fn quiet(text: impl Into<String>) -> Inline {
    Inline::Toned(text.into(), Tone::Quiet)
}

/// What a line reads as, whatever it links to.
pub(super) fn words(line: &Line) -> String {
    let each = line.iter().map(|inline| match inline {
        Inline::Text(text) | Inline::Strong(text) | Inline::Toned(text, _) | Inline::Link(text, _) => text.clone(),
        Inline::Math(math) => math.to_string(),
        Inline::Target(_) | Inline::Bar(..) => String::new(),
    });
    each.collect()
}

/// The lines that are not empty, run together.
pub(super) fn joined(lines: impl IntoIterator<Item = Line>, separator: &str) -> Line {
    let lines = lines.into_iter().filter(|line| !line.is_empty());
    lines.flat_map(|line| [plain(separator)].into_iter().chain(line)).skip(1).collect()
}

#[derive(Clone, Debug)]
pub(super) struct Table {
    /// Of equal length.
    pub rows: Vec<Vec<Line>>,
    /// How many of the rows head the columns.
    pub headings: usize,
    /// Of each column, in ems of the body type.
    pub widths: Vec<f64>,
    /// The row and column of each cell that stands out.
    pub marked: Vec<(usize, usize)>,
}

#[derive(Clone, Debug)]
pub(super) enum Block {
    /// A centred line of the title page, with its size and the space above it in ems.
    Display {
        text: String,
        size: f64,
        gap: f64,
    },
    /// Of level 1 to 3.
    Heading(usize, String, Option<Anchor>),
    Paragraph(Line),
    /// Small, and on the same page as what follows.
    Caption(Line),
    List(Vec<Line>),
    /// Lines that each fit the page.
    Equation(Vec<Math>),
    Table(Table),
    Figure(Figure),
    Step {
        heading: Line,
        citation: Line,
        body: Vec<Block>,
    },
    PageBreak,
}

/// The front matter, and then a chapter for each member.
pub(super) struct Document {
    pub lang: crate::source::Lang,
    pub title: String,
    /// At the foot of each page.
    pub footer: String,
    pub chapters: Vec<Vec<Block>>,
}
