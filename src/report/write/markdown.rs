//! Markdown with pipe tables and `$…$` mathematics, as GitHub and pandoc read it.

use super::{each, printable, svg, tenths};
use crate::derivation::notation::{Lettering, Math};
use crate::report::model::{Block, Document, Inline, Line, Table, Tone};

pub(super) fn text(document: &Document) -> String {
    let mut writer = Writer { pictures: Vec::new() };
    let body = each(&document.chapters, |blocks| writer.blocks(blocks));
    // The pictures come last, so that the text stays readable as it is.
    let pictures = each(writer.pictures.iter().enumerate(), |(index, picture)| {
        let is_safe = |byte: u8| byte.is_ascii_alphanumeric() || b"-.,=/:".contains(&byte);
        let encoded =
            each(picture.bytes(), |byte| if is_safe(byte) { char::from(byte).into() } else { format!("%{byte:02X}") });
        format!("[figure-{}]: data:image/svg+xml,{encoded}\n", index + 1)
    });
    format!("{}\n", (body + &pictures).trim_end())
}

fn escaped(text: &str) -> String {
    each(printable(text), |c| match c {
        '&' => "&amp;".into(),
        '<' => "&lt;".into(),
        '>' => "&gt;".into(),
        '\\' | '`' | '*' | '_' | '[' | ']' | '#' | '$' | '|' | '~' | '^' | '{' | '}' | '@' => format!("\\{c}"),
        _ => c.into(),
    })
}

/// A paragraph that cannot be taken for a list, a rule or code.
fn paragraph(line: &str) -> String {
    let line = line.trim();
    let rest = line.trim_start_matches(|c: char| c.is_ascii_digit());
    let is_marker = rest.starts_with(if rest.len() < line.len() { &['.', ')'][..] } else { &['-', '+', '=', ':'] });
    let is_number = rest.starts_with('.') && rest[1..].starts_with(|c: char| c.is_ascii_digit());
    if is_marker && !is_number { format!("{}\\{rest}", &line[..line.len() - rest.len()]) } else { line.into() }
}

/// Emphasis cannot start or end with a space.
fn strong(text: &str) -> String {
    match text.trim() {
        "" => escaped(text),
        inner => format!(
            "{}**{}**{}",
            &text[..text.len() - text.trim_start().len()],
            escaped(inner),
            &text[text.trim_end().len()..]
        ),
    }
}

fn line(line: &Line) -> String {
    let written = each(line, |inline| match inline {
        Inline::Text(text) | Inline::Link(text, _) | Inline::Toned(text, Tone::Quiet) => escaped(text),
        Inline::Strong(text) | Inline::Toned(text, _) => strong(text),
        Inline::Math(math) => format!("${}$", tex(math).trim()),
        Inline::Target(_) => String::new(),
        &Inline::Bar(share, _) => "█".repeat(tenths(share)) + &"░".repeat(10 - tenths(share)),
    });
    written.replace("** **", " ")
}

fn table(table: &Table) -> String {
    each(table.rows.iter().enumerate(), |(row, cells)| {
        let cells = each(cells.iter().enumerate(), |(column, cell)| match table.marked.contains(&(row, column)) {
            true => format!(" **{}** |", line(cell)),
            false => format!(" {} |", line(cell)),
        });
        let rule = if row == 0 { format!("|{}\n", " --- |".repeat(table.widths.len())) } else { String::new() };
        format!("|{cells}\n{rule}")
    })
}

struct Writer {
    pictures: Vec<String>,
}

impl Writer {
    fn blocks(&mut self, blocks: &[Block]) -> String {
        each(blocks, |block| match self.block(block).trim_end() {
            "" => String::new(),
            written => format!("{written}\n\n"),
        })
    }

    fn block(&mut self, block: &Block) -> String {
        match block {
            Block::Display { text, size, .. } if *size >= 2.0 => format!("# {}", escaped(text)),
            Block::Display { text, .. } => paragraph(&escaped(text)),
            Block::Heading(level, text, _) => format!("{} {}", "#".repeat(level + 1), escaped(text)),
            Block::Paragraph(text) | Block::Caption(text) => paragraph(&line(text)),
            Block::List(items) => each(items, |item| format!("- {}\n", paragraph(&line(item)))),
            Block::Equation(lines) => match &lines[..] {
                [only] => format!("$$\n{}\n$$", tex(only)),
                _ => {
                    let lines: Vec<String> = lines.iter().map(|line| format!("& {}", tex(line))).collect();
                    format!("$$\n\\begin{{aligned}}\n{}\n\\end{{aligned}}\n$$", lines.join(" \\\\\n"))
                }
            },
            Block::Table(own) => table(own),
            Block::Figure(figure) => {
                self.pictures.push(svg::svg(figure));
                format!("![{}][figure-{}]", escaped(&figure.title), self.pictures.len())
            }
            Block::Step { heading, citation, body } => {
                let citation =
                    if citation.is_empty() { String::new() } else { format!(" ({})", line(citation).trim()) };
                format!("{}{citation}\n\n{}", line(heading), self.blocks(body))
            }
            Block::PageBreak => String::new(),
        }
    }
}

/// Upright text. What would end the formula or start markup is set as a symbol.
fn words(text: &str) -> String {
    let symbols = [
        ('\\', "\\backslash"),
        ('|', "\\vert"),
        ('<', "\\lt"),
        ('>', "\\gt"),
        ('*', "\\ast"),
        ('^', "\\wedge"),
        ('~', "\\sim"),
        ('`', "\\prime"),
        ('·', "\\cdot"),
    ];
    let inner = each(printable(text), |c| match symbols.iter().find(|(own, _)| *own == c) {
        Some((_, command)) => format!("}}{{{command}}}\\text{{"),
        None if "_$%&#{}".contains(c) => format!("}}\\{c}\\text{{"),
        None => c.into(),
    });
    format!("\\text{{{inner}}}").replace("\\text{}", "")
}

fn script(sign: char, text: String) -> String {
    if text.is_empty() { text } else { format!("{sign}{{{text}}}") }
}

fn tex(math: &Math) -> String {
    match math {
        Math::Row(parts) => each(parts, tex),
        Math::Symbol { symbol, .. } => {
            let Lettering { base, italic, below, above } = Lettering::of(symbol);
            let above = script('^', above.replace('′', "\\prime "));
            format!("{}{}{above}", if italic { base } else { words(&base) }, script('_', words(&below)))
        }
        Math::Quantity(text, _) if text.chars().all(|c| c.is_ascii_digit() || c == '.') => text.clone(),
        Math::Quantity(text, _) | Math::Text(text) => words(text),
        Math::Table(name) => words(name),
        Math::Operator(sign) => {
            let commands = [
                ("·", "\\cdot"),
                ("−", "-"),
                ("<", "\\lt"),
                (">", "\\gt"),
                ("≤", "\\le"),
                ("≥", "\\ge"),
                ("≠", "\\ne"),
                ("∈", "\\in"),
                ("∉", "\\notin"),
            ];
            format!(" {} ", commands.iter().find(|(own, _)| own == sign).map_or(*sign, |(_, command)| command))
        }
        Math::Fenced(fences, inner) => {
            let [open, close] = fences.map(|fence| match fence {
                "{" => "\\lbrace ",
                "}" => "\\rbrace ",
                "|" => "\\vert ",
                other => other,
            });
            format!("\\left{open}{}\\right{close}", tex(inner))
        }
        Math::Power(base, exponent) => format!("{{{}}}^{{{}}}", tex(base), tex(exponent)),
        Math::Fraction(above, below) => format!("\\frac{{{}}}{{{}}}", tex(above), tex(below)),
        Math::Root(inner) => format!("\\sqrt{{{}}}", tex(inner)),
        Math::Large(sign, parts) => {
            let command =
                [("∑", "\\sum"), ("∏", "\\prod")].iter().find(|(own, _)| own == sign).map_or("\\int", |pair| pair.1);
            format!("{command}{}{} {}", script('_', tex(&parts[0])), script('^', tex(&parts[1])), tex(&parts[2]))
        }
    }
}
