//! Faults in packs and member files, and the one place that renders them.

use super::{Lang, SourceFile, Span, Text, text};
use codespan_reporting::{diagnostic as report, files, term};
use std::fmt;
use std::ops::Range;

/// One fault, with its place and a remedy.
#[derive(Clone, Debug, PartialEq)]
pub struct Diagnostic {
    code: &'static str,
    message: Text,
    labels: Vec<(Span, Text)>,
    help: Option<Text>,
    subject: Option<Box<str>>,
}

impl Diagnostic {
    pub(crate) fn new(code: &'static str, message: Text) -> Diagnostic {
        Diagnostic { code, message, labels: Vec::new(), help: None, subject: None }
    }

    pub(crate) fn at(self, span: &Span) -> Diagnostic {
        self.label(span, span.cell().unwrap_or_default())
    }

    pub(crate) fn label(mut self, span: &Span, text: Text) -> Diagnostic {
        self.labels.push((span.clone(), text));
        self
    }

    pub(crate) fn help(mut self, help: Text) -> Diagnostic {
        self.help = Some(help);
        self
    }

    /// Names the input that the fault is in.
    pub(crate) fn about(mut self, subject: &str) -> Diagnostic {
        self.subject = Some(subject.into());
        self
    }

    pub(crate) fn subject(&self) -> Option<&str> {
        self.subject.as_deref()
    }

    /// The name of the defect, such as `unknown-name`.
    pub fn code(&self) -> &'static str {
        self.code
    }

    /// What is wrong.
    pub fn message(&self) -> &Text {
        &self.message
    }

    /// How to mend it.
    pub fn remedy(&self) -> Option<&Text> {
        self.help.as_ref()
    }

    pub(crate) fn span(&self) -> Option<&Span> {
        self.labels.first().map(|(span, _)| span)
    }

    /// The fault as a terminal shows it: file, line, column, the source line and the remedy.
    pub fn render(&self, lang: Lang) -> String {
        let help = self.help.iter().map(|help| format!("{}: {}", lang.pick("help", "совет"), help.get(lang)));
        // A minified file is one long line, which would flood the terminal.
        let (shown, too_long): (Vec<_>, Vec<_>) = self.labels.iter().partition(|(span, _)| line_length(span) <= 2000);
        let places = too_long.iter().map(|(span, _)| format!("{}:{}", span.place(), span.column()));
        let mut sources = Sources(Vec::new());
        let mut labels = Vec::new();
        for (index, (span, text)) in shown.into_iter().enumerate() {
            let style = if index == 0 { report::LabelStyle::Primary } else { report::LabelStyle::Secondary };
            let label = report::Label::new(style, sources.id(&span.file), span.range());
            labels.push(label.with_message(text.get(lang)));
        }
        let diagnostic = report::Diagnostic::error()
            .with_code(self.code)
            .with_message(self.message.get(lang))
            .with_labels(labels)
            .with_notes(places.chain(help).collect());
        let rendered = term::emit_into_string(&term::Config::default(), &sources, &diagnostic)
            .unwrap_or_else(|_| format!("error[{}]: {}\n", self.code, self.message.get(lang)));
        let rendered = rendered.replace(|c: char| c.is_control() && c != '\n', " ");
        lang.pick(rendered.clone(), rendered.replacen("error", "ошибка", 1))
    }
}

fn line_length(span: &Span) -> usize {
    let (starts, line) = (span.file.line_starts(), span.file.line_of(span.range().start));
    starts.get(line + 1).copied().unwrap_or(span.file.text.len()) - starts[line]
}

struct Sources<'a>(Vec<&'a SourceFile>);

impl<'a> Sources<'a> {
    fn id(&mut self, file: &'a SourceFile) -> usize {
        self.0.iter().position(|known| std::ptr::eq(*known, file)).unwrap_or_else(|| {
            self.0.push(file);
            self.0.len() - 1
        })
    }
}

impl<'a> files::Files<'a> for Sources<'_> {
    type FileId = usize;
    type Name = &'a str;
    type Source = &'a str;

    fn name(&'a self, id: usize) -> Result<&'a str, files::Error> {
        Ok(&self.0[id].path)
    }

    fn source(&'a self, id: usize) -> Result<&'a str, files::Error> {
        Ok(&self.0[id].text)
    }

    fn line_index(&'a self, id: usize, offset: usize) -> Result<usize, files::Error> {
        Ok(self.0[id].line_of(offset))
    }

    fn line_number(&'a self, id: usize, line: usize) -> Result<usize, files::Error> {
        Ok(self.0[id].line_number(line))
    }

    fn column_number(&'a self, id: usize, line: usize, offset: usize) -> Result<usize, files::Error> {
        let of_cell = self.0[id].row.as_ref().and_then(|row| row.column_at(offset));
        Ok(of_cell.unwrap_or(files::column_index(&self.0[id].text, self.line_range(id, line)?, offset)) + 1)
    }

    fn line_range(&'a self, id: usize, line: usize) -> Result<Range<usize>, files::Error> {
        let start = |line: usize| self.0[id].line_starts().get(line).copied().unwrap_or(self.0[id].text.len());
        Ok(start(line)..start(line + 1))
    }
}

/// Every fault that a call found.
#[derive(Clone, Debug, PartialEq)]
pub struct Error(Vec<Diagnostic>);

impl Error {
    /// The faults, in the order found. There is at least one.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.0
    }

    /// All the faults as a terminal shows them.
    pub fn render(&self, lang: Lang) -> String {
        self.0.iter().map(|diagnostic| diagnostic.render(lang)).collect()
    }
}

impl From<Diagnostic> for Error {
    fn from(diagnostic: Diagnostic) -> Error {
        Error(vec![diagnostic])
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.render(Lang::En).trim_end())
    }
}

impl std::error::Error for Error {}

/// Gathers faults so that one run reports them all, each once.
#[derive(Default)]
pub(crate) struct Faults(Vec<Diagnostic>);

impl Faults {
    const MOST: usize = 500;

    pub fn push(&mut self, diagnostic: Diagnostic) {
        if self.0.len() == Self::MOST {
            let message = text!("further faults are not shown", "остальные ошибки не показаны");
            self.0.push(Diagnostic::new("too-many-faults", message));
        } else if self.0.len() < Self::MOST && !self.0.contains(&diagnostic) {
            self.0.push(diagnostic);
        }
    }

    /// The value, or nothing once its faults are noted.
    pub fn take<T>(&mut self, result: Result<T, impl Into<Error>>) -> Option<T> {
        result.map_err(|error| error.into().0.into_iter().for_each(|fault| self.push(fault))).ok()
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn or<T>(self, value: T) -> Result<T, Error> {
        if self.is_empty() { Ok(value) } else { Err(Error(self.0)) }
    }
}

/// A remedy for a name that is not among `known`: the nearest one, or else the list.
pub(crate) fn did_you_mean<S: AsRef<str>>(name: &str, known: impl IntoIterator<Item = S>) -> Text {
    let known: Vec<S> = known.into_iter().collect();
    let short: String = name.chars().take(80).collect();
    let distance = |other: &str| {
        let folded = strsim::damerau_levenshtein(&short.to_lowercase(), &other.to_lowercase());
        (folded, strsim::damerau_levenshtein(&short, other))
    };
    let nearest = known.iter().map(AsRef::as_ref).min_by_key(|other| distance(other));
    match nearest {
        Some(nearest) if distance(nearest).0 <= short.chars().count().div_ceil(3) => {
            text!("did you mean `{nearest}`?", "возможно, имелось в виду `{nearest}`?")
        }
        Some(nearest) if known.len() > 30 => {
            text!("the nearest name is `{nearest}`", "ближайшее имя: `{nearest}`")
        }
        Some(_) => {
            let names = known.iter().map(AsRef::as_ref).collect::<Vec<_>>().join(", ");
            text!("choose from: {names}", "допустимо: {names}")
        }
        None => text!("nothing of this sort is defined here", "здесь ничего подобного не определено"),
    }
}
