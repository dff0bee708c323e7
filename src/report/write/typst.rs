//! The report as Typst source: calls of the functions in `report.typ`, with every text as a string.

use super::{each, printable, svg};
use crate::derivation::notation::{Lettering, Math};
use crate::report::fit::words;
use crate::report::model::{Block, Document, Inline, Line, Table, Tone};

pub(super) fn source(document: &Document) -> String {
    let (title, lang, footer) = (quoted(&document.title), document.lang.pick("en", "ru"), string(&document.footer));
    let body = each(document.chapters.iter().enumerate(), |(chapter, blocks)| {
        each(blocks, |block| format!("#{}\n", Writer { chapter }.block(block)))
    });
    format!("{}\n#show: report.with({title}, \"{lang}\", {footer})\n{body}", include_str!("report.typ"))
}

fn quoted(text: &str) -> String {
    format!("\"{}\"", String::from_iter(printable(text)).replace('\\', "\\\\").replace('"', "\\\""))
}

/// Text to set. Typst breaks no long word of itself, so one gets places to break.
fn string(text: &str) -> String {
    let is_long = |word: &&str| word.chars().count() > 2 * crate::report::fit::LONGEST_WORD + 8 || word.contains('_');
    quoted(&each(text.split_inclusive(' '), |word| match Some(word).filter(is_long) {
        Some(long) => words(long).collect::<Vec<_>>().join("\u{200b}"),
        None => word.into(),
    }))
}

/// Arguments, or the items of an array.
fn listed<T>(items: impl IntoIterator<Item = T>, write: impl Fn(T) -> String) -> String {
    each(items, |item| write(item) + ",")
}

fn math(inner: &Math) -> String {
    let upright = |text: &str| format!("words({})", quoted(text));
    match inner {
        Math::Row(parts) => format!("all({})", listed(parts, math)),
        Math::Symbol { symbol, .. } => {
            let Lettering { base, italic, below, above } = Lettering::of(symbol);
            let base = if italic { format!("letters({})", quoted(&base)) } else { upright(&base) };
            let [below, above] =
                [below, above].map(|script| if script.is_empty() { "none".into() } else { upright(&script) });
            format!("scripts({base},{below},{above})")
        }
        Math::Quantity(text, _) | Math::Text(text) => upright(text),
        Math::Table(name) => upright(name),
        Math::Operator(sign) => format!("sign({})", quoted(sign)),
        Math::Fenced([open, close], inner) => format!("fenced({},{},{})", quoted(open), math(inner), quoted(close)),
        // The group keeps the exponent apart from a superscript that the base has.
        Math::Power(base, exponent) => {
            format!("scripts(math.class(\"normal\",{}),none,{})", math(base), math(exponent))
        }
        Math::Fraction(above, below) => format!("math.frac({},{})", math(above), math(below)),
        Math::Root(inner) => format!("math.sqrt({})", math(inner)),
        Math::Large(sign, parts) => format!("large({},{})", quoted(sign), listed(&**parts, math)),
    }
}

#[derive(Clone, Copy)]
struct Writer {
    chapter: usize,
}

impl Writer {
    fn block(self, block: &Block) -> String {
        match block {
            Block::Display { text, size, gap } => format!("display({size},{gap},{})", string(text)),
            Block::Heading(level, text, anchor) => {
                let heading = format!("heading(level:{level},{})", string(text));
                anchor.map_or(heading.clone(), |anchor| format!("[#{heading}<{}>]", anchor.id(self.chapter)))
            }
            Block::Paragraph(line) => format!("par({})", self.line(line)),
            Block::Caption(line) => format!("caption({})", self.line(line)),
            Block::List(items) => format!("list(spacing:0.7em,{})", listed(items, |item| self.line(item))),
            Block::Equation(lines) => format!("lines({})", listed(lines, math)),
            Block::Table(table) => self.table(table),
            Block::Figure(figure) => format!("picture({},{})", quoted(&svg::svg(figure)), quoted(&figure.title)),
            Block::Step { heading, citation, body } => {
                format!(
                    "step({},{},all({}))",
                    self.line(heading),
                    self.line(citation),
                    listed(body, |block| self.block(block))
                )
            }
            Block::PageBreak => "pagebreak(weak:true)".into(),
        }
    }

    fn table(self, table: &Table) -> String {
        let cells = |rows: std::ops::Range<usize>| {
            each(rows, |row| {
                listed(table.rows[row].iter().enumerate(), |(column, cell)| {
                    match table.marked.contains(&(row, column)) {
                        true => format!("marked({})", self.line(cell)),
                        false => self.line(cell),
                    }
                })
            })
        };
        let widths = listed(&table.widths, |width| format!("{width:.2}"));
        format!("cells(({widths}),({}),({}))", cells(0..table.headings), cells(table.headings..table.rows.len()))
    }

    fn line(self, line: &Line) -> String {
        format!("all({})", listed(line, |inline| self.inline(inline)))
    }

    fn inline(self, inline: &Inline) -> String {
        match inline {
            Inline::Text(text) => string(text),
            Inline::Strong(text) => format!("strong({})", string(text)),
            Inline::Toned(text, Tone::Quiet) => format!("text(grey,{})", string(text)),
            Inline::Toned(text, tone) => format!("toned(\"{}\",strong({}))", tone.colour(), string(text)),
            Inline::Math(inner) if inner.is_tall() => format!("tall({})", math(inner)),
            Inline::Math(inner) => format!("running({})", math(inner)),
            Inline::Link(text, anchor) => format!("go(\"{}\",{})", anchor.id(self.chapter), string(text)),
            Inline::Target(anchor) => format!("target(\"{}\")", anchor.id(self.chapter)),
            Inline::Bar(share, tone) => format!("bar({share:.3},\"{}\")", tone.colour()),
        }
    }
}
