//! HTML with MathML: one file, with no script and nothing to fetch.

use super::{each, svg, xml};
use crate::derivation::StepId;
use crate::derivation::notation::{Lettering, Math};
use crate::report::model::{Anchor, Block, Document, Inline, Line, Table, Tone};

/// The style of steps, tables and figures, which a page that shows them must include.
pub(crate) const STYLE: &str = include_str!("report.css");
const PAGE_STYLE: &str = include_str!("page.css");

pub(super) fn page(document: &Document) -> String {
    let body =
        each(document.chapters.iter().enumerate(), |(chapter, blocks)| Writer { chapter, sized: true }.blocks(blocks));
    format!(
        "<!DOCTYPE html>\n<html lang=\"{}\">\n<head>\n<meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
         <title>{}</title>\n<style>\n{STYLE}{PAGE_STYLE}</style>\n</head>\n<body>\n{body}</body>\n</html>\n",
        document.lang.pick("en", "ru"),
        xml(&document.title)
    )
}

/// A block for another page, with no `style` attribute, so that the page may forbid those.
pub(in crate::report) fn fragment(block: &Block) -> String {
    Writer { chapter: 0, sized: false }.block(block)
}

pub(in crate::report) fn inline(inline: &Inline) -> String {
    Writer { chapter: 0, sized: false }.inline(inline)
}

#[derive(Clone, Copy)]
struct Writer {
    chapter: usize,
    /// Whether tables state the widths of their columns.
    sized: bool,
}

fn class(tone: Tone) -> &'static str {
    ["good", "bad", "open", "quiet"][tone as usize]
}

/// MathML drops the spaces at the ends of an element.
fn token(tag: &str, text: &str) -> String {
    format!("<{tag}>{}</{tag}>", xml(text).replace(' ', "\u{a0}"))
}

fn scripted(base: String, below: Option<String>, above: Option<String>) -> String {
    match (below, above) {
        (None, None) => base,
        (Some(below), None) => format!("<msub>{base}{below}</msub>"),
        (None, Some(above)) => format!("<msup>{base}{above}</msup>"),
        (Some(below), Some(above)) => format!("<msubsup>{base}{below}{above}</msubsup>"),
    }
}

fn symbol(symbol: &str) -> String {
    let Lettering { base, italic, below, above } = Lettering::of(symbol);
    let letters = || format!("<mrow>{}</mrow>", each(base.chars(), |letter| token("mi", &letter.to_string())));
    let script = |text: &str| (!text.is_empty()).then(|| token("mtext", text));
    scripted(
        if italic { letters() } else { format!("<mi mathvariant=\"normal\">{}</mi>", xml(&base)) },
        script(&below),
        script(&above),
    )
}

impl Writer {
    fn blocks(self, blocks: &[Block]) -> String {
        each(blocks, |block| self.block(block) + "\n")
    }

    fn block(self, block: &Block) -> String {
        match block {
            Block::Display { text, size, gap } => {
                let tag = if *size >= 2.0 { "h1" } else { "p" };
                let style = format!("font-size:{size}em;padding-top:{:.2}em", gap / size);
                format!("<{tag} class=\"display\" style=\"{style}\">{}</{tag}>", xml(text))
            }
            Block::Heading(level, text, anchor) => {
                let id = each(anchor, |anchor| format!(" id=\"{}\"", anchor.id(self.chapter)));
                format!("<h{0}{id}>{1}</h{0}>", level + 1, xml(text))
            }
            Block::Paragraph(line) => format!("<p>{}</p>", self.line(line)),
            Block::Caption(line) => format!("<p class=\"caption\">{}</p>", self.line(line)),
            Block::List(items) => format!("<ul>{}</ul>", each(items, |item| format!("<li>{}</li>", self.line(item)))),
            Block::Equation(lines) => {
                let line = |line| format!("<div><math displaystyle=\"true\">{}</math></div>", self.math(line));
                format!("<div class=\"equation\">{}</div>", each(lines, line))
            }
            Block::Table(table) => self.table(table),
            Block::Figure(figure) => format!("<figure>{}</figure>", svg::svg(figure)),
            Block::Step { heading, citation, body } => format!(
                "<section class=\"step\"><header><span>{}</span><cite>{}</cite></header><div>\n{}</div></section>",
                self.line(heading),
                self.line(citation),
                self.blocks(body)
            ),
            Block::PageBreak => "<hr>".into(),
        }
    }

    fn table(self, table: &Table) -> String {
        let rows = |range: std::ops::Range<usize>, tag: &str| {
            each(range, |row| {
                let cells = each(table.rows[row].iter().enumerate(), |(column, cell)| {
                    let mark = if table.marked.contains(&(row, column)) { " class=\"marked\"" } else { "" };
                    format!("<{tag}{mark}>{}</{tag}>", self.line(cell))
                });
                format!("<tr>{cells}</tr>\n")
            })
        };
        let total: f64 = table.widths.iter().sum();
        let columns = each(&table.widths, |width| format!("<col style=\"width:{:.2}%\">", 100.0 * width / total));
        let width = (total - 0.25) / crate::report::fit::TABLE_TYPE;
        let opening =
            if self.sized { format!("<table style=\"width:{width:.1}em\">{columns}") } else { "<table>".into() };
        let (head, body) = (rows(0..table.headings, "th"), rows(table.headings..table.rows.len(), "td"));
        format!("<div class=\"grid\">{opening}<thead>{head}</thead><tbody>{body}</tbody></table></div>")
    }

    fn line(self, line: &Line) -> String {
        each(line, |inline| self.inline(inline))
    }

    fn inline(self, inline: &Inline) -> String {
        match inline {
            Inline::Text(text) => xml(text),
            Inline::Strong(text) => format!("<strong>{}</strong>", xml(text)),
            Inline::Toned(text, Tone::Quiet) => format!("<span class=\"quiet\">{}</span>", xml(text)),
            Inline::Toned(text, tone) => format!("<strong class=\"{}\">{}</strong>", class(*tone), xml(text)),
            Inline::Math(math) => format!("<math displaystyle=\"true\">{}</math>", self.math(math)),
            Inline::Link(text, anchor) => format!("<a href=\"#{}\">{}</a>", anchor.id(self.chapter), xml(text)),
            Inline::Target(anchor) => format!("<span id=\"{}\"></span>", anchor.id(self.chapter)),
            Inline::Bar(share, tone) => format!(
                "<svg class=\"bar\" viewBox=\"0 0 100 1\" preserveAspectRatio=\"none\" aria-hidden=\"true\">\
                 <rect width=\"100\" height=\"1\" fill=\"#dfe3e8\"/><rect width=\"{:.1}\" height=\"1\" fill=\"#{}\"/></svg>",
                100.0 * share,
                tone.colour()
            ),
        }
    }

    /// Browsers follow no `href` on a MathML element, so a link is an HTML one inside a token.
    fn linked(self, step: Option<StepId>, inner: String) -> String {
        match step {
            Some(step) => format!("<a href=\"#{}\">{inner}</a>", Anchor::Step(step).id(self.chapter)),
            None => inner,
        }
    }

    /// Always one element.
    fn math(self, math: &Math) -> String {
        match math {
            Math::Row(parts) => format!("<mrow>{}</mrow>", each(parts, |part| self.math(part))),
            Math::Symbol { symbol: name, step: None, .. } => symbol(name),
            Math::Symbol { symbol: name, step, .. } => {
                format!(
                    "<mi mathvariant=\"normal\">{}</mi>",
                    self.linked(*step, format!("<math>{}</math>", symbol(name)))
                )
            }
            Math::Quantity(text, step) => format!("<mn>{}</mn>", self.linked(*step, xml(text))),
            Math::Text(text) => token("mtext", text),
            Math::Table(name) => token("mtext", name),
            Math::Operator(sign) => format!("<mo form=\"infix\">{}</mo>", xml(sign)),
            Math::Fenced(fences, inner) => {
                let stretchy = inner.is_tall();
                let [open, close] =
                    fences.map(|fence| format!("<mo stretchy=\"{stretchy}\" lspace=\"0\" rspace=\"0\">{fence}</mo>"));
                format!("<mrow>{open}{}{close}</mrow>", self.math(inner))
            }
            Math::Power(base, exponent) => scripted(self.math(base), None, Some(self.math(exponent))),
            Math::Fraction(above, below) => format!("<mfrac>{}{}</mfrac>", self.math(above), self.math(below)),
            Math::Root(inner) => format!("<msqrt>{}</msqrt>", self.math(inner)),
            Math::Large(sign, parts) => {
                let [below, above, operand] = parts.each_ref().map(|part| self.math(part));
                let tag = if parts[1] == Math::EMPTY { "munderover" } else { "msubsup" };
                format!("<mrow><{tag}><mo>{sign}</mo>{below}{above}</{tag}>{operand}</mrow>")
            }
        }
    }
}
