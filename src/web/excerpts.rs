//! Rules and tables as their files have them. The text is that which was loaded, not what is on disk now.

use crate::source::Span;
use serde_json::{Value as Json, json};
use std::collections::BTreeSet;

struct Excerpt {
    start: Span,
    lines: Vec<String>,
    marked: BTreeSet<usize>,
}

impl Excerpt {
    /// The lines of a span, and those below that are indented under its first.
    fn new(start: &Span) -> Excerpt {
        let indent = |line: &str| line.len() - line.trim_start().len();
        let all = start.file.text[start.file.line_starts()[start.line() - 1]..].lines();
        let (own, depth) = (start.text().lines().count().max(1), all.clone().next().map_or(0, indent));
        let inside =
            all.enumerate().take_while(|&(at, line)| at < own || line.trim().is_empty() || indent(line) > depth);
        let mut lines: Vec<String> =
            inside.map(|(_, line)| line.get(depth.min(indent(line))..).unwrap_or(line).into()).collect();
        while lines.pop_if(|line| line.trim().is_empty()).is_some() {}
        Excerpt { start: start.clone(), lines, marked: BTreeSet::new() }
    }

    fn holds(&self, span: &Span) -> bool {
        let first = self.start.line();
        span.file.path == self.start.file.path && (first..first + self.lines.len()).contains(&span.line())
    }
}

#[derive(Default)]
pub(super) struct Excerpts(Vec<Excerpt>);

impl Excerpts {
    fn around(&mut self, span: &Span) -> &mut Excerpt {
        let at = self.0.iter().position(|excerpt| excerpt.holds(span)).unwrap_or_else(|| {
            self.0.push(Excerpt::new(span));
            self.0.len() - 1
        });
        &mut self.0[at]
    }

    /// Shows what starts here, unless it is shown already.
    pub fn add(&mut self, span: &Span) {
        self.around(span);
    }

    pub fn mark(&mut self, span: &Span) {
        self.around(span).marked.insert(span.line());
    }

    pub fn json(&self) -> Json {
        let each = self.0.iter().map(|Excerpt { start, lines, marked }| {
            json!({"file": start.file.path, "line": start.line(), "lines": lines, "marked": marked})
        });
        each.collect()
    }
}
