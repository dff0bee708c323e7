//! Breaks formulas into lines and sizes tables. MathML and Typst's display formulas break no lines of their own.

use super::model::{Block, Inline, Line, STEP_WIDTH, Table, plain};
use crate::derivation::notation::{Lettering, Math};

/// The widths here are estimates, so a formula's line stops short of the margin.
const FORMULA_WIDTH: f64 = STEP_WIDTH - 4.0;
/// The longest run of mathematics inside a sentence or a cell.
const RUN_WIDTH: f64 = 18.0;
/// A start of a formula that is this short is not left on a line of its own.
const SHORT: f64 = 6.0;
/// A longer word is cut.
pub(super) const LONGEST_WORD: usize = 28;
/// The size of a table's type against the body's.
pub(super) const TABLE_TYPE: f64 = 0.9;
const CELL_PADDING: f64 = 1.0;
pub(super) const BAR_WIDTH: f64 = 6.0;

/// In ems.
pub(super) fn text_width(text: &str) -> f64 {
    let of = |c: char| match c {
        ' ' | '.' | ',' | ';' | ':' | 'i' | 'l' | 'j' | '|' => 0.29,
        'f' | 't' | 'r' | '(' | ')' | '[' | ']' | '/' => 0.37,
        'm' | 'w' | 'M' | 'W' | 'ш' | 'щ' | 'ж' | 'ю' | 'ф' | 'М' => 0.85,
        '…' | '—' | '→' => 1.0,
        _ if c.is_uppercase() => 0.72,
        _ if c.is_ascii() => 0.51,
        _ => 0.55 * unicode_width::UnicodeWidthChar::width(c).unwrap_or(1) as f64,
    };
    text.chars().map(of).sum()
}

fn width(math: &Math) -> f64 {
    match math {
        Math::Row(parts) => total(parts),
        Math::Symbol { symbol, .. } => {
            let Lettering { base, below, above, .. } = Lettering::of(symbol);
            1.1 * text_width(&base) + 0.8 * text_width(&below).max(text_width(&above)) + 0.1
        }
        Math::Quantity(text, _) | Math::Text(text) => text_width(text),
        Math::Table(name) => text_width(name),
        Math::Operator("·") => 0.8,
        Math::Operator(_) => 1.35,
        Math::Fenced(_, inner) => width(inner) + 1.0,
        Math::Power(base, exponent) => width(base) + 0.8 * width(exponent),
        Math::Fraction(above, below) => width(above).max(width(below)) + 0.4,
        Math::Root(inner) => width(inner) + 1.2,
        Math::Large(_, parts) => 1.5 + 0.8 * width(&parts[0]).max(width(&parts[1])) + width(&parts[2]),
    }
}

/// The parts of something that is too wide to stand whole. A fraction or a root is then written on the line.
fn opened(math: Math) -> Vec<Math> {
    let whole = |math: Math| if matches!(math, Math::Symbol { .. }) { math } else { math.bracketed() };
    match math {
        Math::Row(parts) => parts,
        Math::Fenced([open, close], inner) => {
            [vec![Math::text(open)], inner.into_parts(), vec![Math::text(close)]].concat()
        }
        Math::Fraction(above, below) => {
            let above = if matches!(*above, Math::Row(_)) { above.bracketed() } else { *above };
            vec![above, Math::Operator("/"), whole(*below)]
        }
        Math::Root(inner) => vec![Math::text("√"), inner.bracketed()],
        Math::Power(base, exponent) => match *base {
            Math::Fenced([open, close], inner) if width(&exponent) < SHORT => {
                [vec![Math::text(open)], inner.into_parts(), vec![Math::Power(Box::new(Math::text(close)), exponent)]]
                    .concat()
            }
            base => vec![base, Math::text("^"), exponent.bracketed()],
        },
        Math::Large(sign, parts) => {
            let [below, above, operand] = *parts;
            let range = if above == Math::EMPTY { below } else { Math::Row(vec![below, Math::text(" … "), above]) };
            vec![Math::text(sign), Math::Fenced(["[", "]"], Box::new(range)), Math::text(" "), operand.bracketed()]
        }
        leaf => words(&leaf.to_string()).map(Math::Text).collect(),
    }
}

/// Each word with the space after it, and a long one in several parts.
pub(super) fn words(text: &str) -> impl Iterator<Item = String> {
    text.split_inclusive(' ').flat_map(|word| {
        let letters: Vec<char> = word.chars().collect();
        letters.chunks(LONGEST_WORD).map(String::from_iter).collect::<Vec<_>>()
    })
}

/// How unwilling a line is to turn between two parts: least at a separator, then at `=`, at `+` and at `·`.
fn bond(before: &Math, after: &Math) -> usize {
    match (before, after) {
        (Math::Text(text), _) if text.ends_with(' ') && text.trim_end().ends_with([',', ';', ':']) => 0,
        (_, Math::Text(text))
            if text.starts_with([' ', ',']) && text.ends_with(' ') && text.len() > 3 && !text.ends_with("  ") =>
        {
            0
        }
        (_, Math::Operator("+" | "−")) => 2,
        (_, Math::Operator("·" | "/")) => 3,
        (_, Math::Operator(_)) => 1,
        (Math::Text(text), _) if text.ends_with(' ') => 4,
        _ => 5,
    }
}

fn total(parts: &[Math]) -> f64 {
    parts.iter().map(width).sum()
}

/// Fills lines, turning only at bonds of this strength, and at stronger ones inside a run that is too long for that.
fn fill(mut parts: Vec<Math>, room: f64, strength: usize) -> Vec<Vec<Math>> {
    if total(&parts) <= room {
        return vec![parts];
    }
    if strength == 5 {
        let widest = (0..parts.len()).max_by(|&a, &b| width(&parts[a]).total_cmp(&width(&parts[b]))).unwrap_or(0);
        let inner = opened(parts[widest].clone());
        if inner.len() > 1 {
            parts.splice(widest..=widest, inner);
            return stacker::maybe_grow(64 << 10, 2 << 20, || fill(parts, room, 0));
        }
    }
    let mut lines: Vec<Vec<Math>> = Vec::new();
    for run in parts.chunk_by(|before, after| bond(before, after) > strength) {
        match lines.last_mut() {
            Some(line) if total(line) + total(run) <= room => line.extend_from_slice(run),
            _ if total(run) <= room || strength == 5 => lines.push(run.to_vec()),
            _ => {
                let start = lines.pop_if(|line| total(line) < SHORT).unwrap_or_default();
                lines.extend(fill([&start, run].concat(), room, strength + 1));
            }
        }
    }
    lines
}

fn broken(math: Math, room: f64) -> Vec<Math> {
    let flat = |math: Math| math.map(&|math| math);
    let mut lines = fill(flat(math).into_parts(), room, 0);
    // The sign is written on both lines, so that neither can be taken for the whole of a sum.
    for at in 1..lines.len() {
        if let Some(Math::Operator("+" | "−" | "·" | "/")) = lines[at].first() {
            let sign = lines[at][0].clone();
            lines[at - 1].push(sign);
        }
    }
    lines.into_iter().map(Math::Row).map(flat).collect()
}

/// Whether an equation is short and low enough to stand in a line of text.
pub(super) fn is_slight(math: &Math) -> bool {
    width(math) <= RUN_WIDTH * 0.7 && !math.is_tall()
}

/// `a = b = c`, less any side that repeats the one before it.
pub(super) fn chain(mut sides: Vec<Math>) -> Math {
    sides.dedup_by_key(|side| side.to_string());
    Math::between(sides, &Math::Operator("="))
}

pub(super) fn equation(math: Math) -> Block {
    Block::Equation(broken(math, FORMULA_WIDTH))
}

/// Mathematics inside a sentence or a cell, with spaces where the line may turn.
pub(super) fn running(math: Math) -> Line {
    let inline = |run| match run {
        Math::Quantity(text, None) => plain(text.replace(' ', "\u{a0}")),
        Math::Text(text) => plain(text),
        run => Inline::Math(run),
    };
    super::model::joined(broken(math, RUN_WIDTH).into_iter().map(|run| vec![inline(run)]), " ")
}

/// The least and the greatest width that a cell can use.
fn extent(cell: &Line) -> (f64, f64) {
    let each = cell.iter().map(|inline| match inline {
        Inline::Text(text) | Inline::Strong(text) | Inline::Toned(text, _) | Inline::Link(text, _) => {
            (words(text).map(|word| 1.08 * text_width(word.trim_end())).fold(0.0, f64::max), 1.04 * text_width(text))
        }
        // LibreOffice sets every formula in 12 points, whatever the type around it.
        Inline::Math(math) => (1.25 * width(math), 1.25 * width(math)),
        Inline::Bar(..) => (BAR_WIDTH, BAR_WIDTH),
        Inline::Target(_) => (0.0, 0.0),
    });
    let (least, greatest) = each.fold((0.0f64, 0.0), |all, own| (all.0.max(own.0), all.1 + own.1));
    (TABLE_TYPE * least + CELL_PADDING, TABLE_TYPE * least.max(greatest) + CELL_PADDING)
}

fn extents(rows: &[Vec<Line>]) -> Vec<(f64, f64)> {
    let of = |column: usize| {
        rows.iter().map(|row| extent(&row[column])).fold((0.0f64, 0.0f64), |a, b| (a.0.max(b.0), a.1.max(b.1)))
    };
    (0..rows.first().map_or(0, Vec::len)).map(of).collect()
}

impl Table {
    /// As wide as its cells need, up to `room`; the columns of long text give way first.
    pub fn new(rows: Vec<Vec<Line>>, headings: usize, room: f64) -> Table {
        let extents = extents(&rows);
        let capped = |cap: f64| extents.iter().map(move |&(least, greatest)| cap.clamp(least, greatest));
        let caps = (0..=4 * room as usize).rev().map(|quarters| quarters as f64 / 4.0);
        let cap = caps.into_iter().find(|&cap| capped(cap).sum::<f64>() <= room).unwrap_or(0.0);
        let scale = (room / capped(cap).sum::<f64>()).min(1.0);
        Table { widths: capped(cap).map(|width| width * scale).collect(), rows, headings, marked: Vec::new() }
    }

    /// A table of the full width under one row of headings, less the columns that have nothing in them.
    pub fn listing(headings: &[&str], mut rows: Vec<Vec<Line>>) -> Block {
        rows.insert(0, headings.iter().map(|&heading| vec![plain(heading)]).collect());
        for column in (0..headings.len()).rev() {
            if rows[1..].iter().all(|row| row[column].is_empty()) {
                rows.iter_mut().for_each(|row| drop(row.remove(column)));
            }
        }
        let mut table = Table::new(rows, 1, super::model::PAGE_WIDTH);
        let scale = super::model::PAGE_WIDTH / table.widths.iter().sum::<f64>();
        table.widths.iter_mut().for_each(|width| *width *= scale);
        Block::Table(table)
    }

    /// A table of values, as several if it is too wide. Each repeats the first column.
    pub fn split(rows: Vec<Vec<Line>>) -> Vec<Block> {
        let needs: Vec<f64> = extents(&rows).iter().map(|&(least, greatest)| least.max(greatest.min(9.0))).collect();
        let mut groups: Vec<Vec<usize>> = Vec::new();
        for column in 1..needs.len() {
            let fits = |group: &&mut Vec<usize>| {
                group.iter().map(|&own| needs[own]).sum::<f64>() + needs[column] <= STEP_WIDTH
            };
            match groups.last_mut().filter(fits) {
                Some(group) => group.push(column),
                None => groups.push(vec![0, column]),
            }
        }
        let part =
            |group: Vec<usize>| rows.iter().map(|row| group.iter().map(|&at| row[at].clone()).collect()).collect();
        groups.into_iter().map(|group| Block::Table(Table::new(part(group), 1, STEP_WIDTH))).collect()
    }
}
