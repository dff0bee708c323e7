//! Opens any file of members: YAML, JSON, CSV, TSV or XLSX.

use super::delimited::Delimited;
use super::header::Header;
use super::table::{Cells, Table};
use super::workbook::Workbook;
use super::{Input, ReadOptions};
use crate::engine::Engine;
use crate::member::spelling::{fold, tidy};
use crate::member::{Member, MemberFile};
use crate::source::{Diagnostic, Error, Scalar, Text, did_you_mean, disk, encoding, text};
use encoding_rs::Encoding;
use std::path::Path;

/// The most rows that [`members`] holds in memory.
const MAX_MEMBERS: usize = 100_000;
/// The most sheets that are searched for a header.
const MAX_SHEETS: usize = 50;

pub(crate) enum Source {
    Members(MemberFile),
    Table(Box<Table>),
}

/// The members of any file, or only those with this `id`. A bad row is a member whose check gives its faults.
pub(crate) fn members(
    engine: &Engine,
    input: Input,
    options: &ReadOptions,
    id: Option<&str>,
) -> Result<MemberFile, Error> {
    let (is_wanted, mut others) = (|own: &str| id.is_none_or(|id| tidy(id) == tidy(own)), indexmap::IndexSet::new());
    let file = match Source::open(engine, input, options)? {
        Source::Members(mut file) => {
            others.extend(file.members.extract_if(.., |member| !is_wanted(&member.id)).map(|member| member.id));
            file
        }
        Source::Table(table) => {
            let mut members: Vec<Member> = Vec::new();
            table.each_row(|row| {
                match table.id(row) {
                    own if is_wanted(&own) => members.push(table.member(engine, row)),
                    own if others.len() < MAX_MEMBERS => _ = others.insert(own.into()),
                    _ => {}
                }
                if members.len() > MAX_MEMBERS { Err(too_many(&table.name)) } else { Ok(()) }
            })?;
            MemberFile { members, project: None }
        }
    };
    let Some(id) = id.filter(|_| file.members.is_empty()) else { return Ok(file) };
    let message = text!("the file has no member `{id}`", "в файле нет элемента `{id}`");
    Err(Diagnostic::new("unknown-member", message).help(did_you_mean(id, others)).into())
}

fn too_many(name: &str) -> Diagnostic {
    let message = text!("{name} has more than {MAX_MEMBERS} members", "в {name} больше {MAX_MEMBERS} элементов");
    let help = text!(
        "choose one with `--member`; `check` takes any number",
        "выберите один через `--member`; `check` принимает любое число"
    );
    Diagnostic::new("too-large", message).help(help)
}

pub(super) fn no_members(name: &str) -> Diagnostic {
    let help =
        text!("fill in a row for each member below the header", "заполните под заголовком по строке на каждый элемент");
    Diagnostic::new("no-members", text!("{name} holds no member", "в {name} нет элементов")).help(help)
}

/// For a file whose name does not tell: a line of YAML or JSON starts with a bracket, a dash or a key.
fn is_member_file(start: &str) -> bool {
    let line = start.lines().map(str::trim).find(|line| !line.is_empty() && !line.starts_with('#')).unwrap_or("-");
    let key = line.split_once(':').map(|(key, _)| key);
    line.starts_with(['{', '[', '-'])
        || key.is_some_and(|key| key.chars().all(|c| c.is_ascii_alphanumeric() || c == '_'))
}

impl Source {
    pub fn open(engine: &Engine, input: Input, options: &ReadOptions) -> Result<Source, Error> {
        options.kind.iter().try_for_each(|kind| engine.kind(kind, None).map(drop))?;
        let stated = options.encoding.as_deref().map(encoding::named).transpose()?;
        let ending = disk::ending(Path::new(&input.name));
        let start = input.start()?;
        let is_archive = start.starts_with(b"PK\x03\x04") || start.starts_with(b"\xd0\xcf\x11\xe0");
        let table = match &*ending {
            _ if is_archive => workbook_table(engine, &input, options),
            "xlsx" | "xlsm" => workbook_table(engine, &input, options),
            "csv" | "tsv" => delimited_table(engine, input, stated, options),
            "yaml" | "yml" | "json" => return member_file(&input, stated, options),
            _ if is_member_file(&encoding_rs::UTF_8.decode(&start).0) => return member_file(&input, stated, options),
            _ => delimited_table(engine, input, stated, options),
        };
        table.map(|table| Source::Table(Box::new(table)))
    }

    /// Of its file, and its sheet.
    pub fn name(&self) -> Option<&str> {
        match self {
            Source::Members(file) => file.members.first().map(|member| &*member.span.file.path),
            Source::Table(table) => Some(&table.name),
        }
    }

    /// The headings of the columns that are passed through.
    pub(super) fn kept(&self) -> impl Iterator<Item = &str> {
        let kept = if let Source::Table(table) = self { &table.kept[..] } else { &[] };
        kept.iter().map(|kept| &*kept.name)
    }

    /// Those of a schedule's first rows, to size a column by.
    pub fn first_ids(&self) -> Vec<String> {
        let Source::Table(table) = self else { return Vec::new() };
        table.rows().and_then(|mut rows| rows.head()).iter().flatten().map(|row| table.id(row).into()).collect()
    }
}

fn member_file(input: &Input, stated: Option<&'static Encoding>, options: &ReadOptions) -> Result<Source, Error> {
    let mut file = MemberFile::parse(&encoding::decode(&input.name, &input.whole()?, stated)?)?;
    for member in file.members.iter_mut().filter(|member| member.kind.is_none()) {
        member.kind = options.kind.as_deref().map(|kind| Scalar { text: kind.into(), span: member.span.clone() });
    }
    Ok(Source::Members(file))
}

/// The separator is the one under which the most headings are understood.
fn delimited_table(
    engine: &Engine,
    input: Input,
    stated: Option<&'static Encoding>,
    options: &ReadOptions,
) -> Result<Table, Error> {
    let encoding = encoding::detect(&input.name, || input.open(), stated)?;
    let tried = [b'\t', b';', b','].map(|separator| {
        let cells = Cells::Delimited(Delimited { input: input.clone(), encoding, separator });
        let head = cells.rows().and_then(|mut rows| rows.head());
        let head = head.and_then(|head| if head.is_empty() { Err(no_members(&input.name)) } else { Ok(head) });
        (cells, head.map(|head| Header::find(engine, &head, options)))
    });
    // A fault that one separator meets is told only if no other finds a header.
    let rank = |found: &Result<Option<Header>, Diagnostic>| match found {
        Ok(header) => 2 * header.as_ref().map_or(0, |header| header.score),
        Err(_) => 1,
    };
    let [first, rest @ ..] = tried;
    let (cells, header) =
        rest.into_iter().fold(first, |best, next| if rank(&next.1) >= rank(&best.1) { next } else { best });
    Table::new(engine, input.name, cells, header?, options)
}

fn workbook_table(engine: &Engine, input: &Input, options: &ReadOptions) -> Result<Table, Error> {
    let mut book = Workbook::open(&input.name, input.whole()?)?;
    let mut found = Vec::new();
    for sheet in chosen_sheets(&book, options.sheet.as_deref())? {
        let cells = Cells::Sheet(book.rows(&sheet)?);
        let header = Header::find(engine, &cells.rows()?.head()?, options);
        found.push((header.as_ref().map_or(0, |header| header.score), sheet, cells, header));
    }
    let sure: Vec<&str> =
        found.iter().filter(|(score, ..)| *score >= Header::SURE).map(|(_, sheet, ..)| &**sheet).collect();
    if sure.len() > 1 {
        let (name, sheets) = (&input.name, sure.join(", "));
        let message = text!(
            "several sheets of {name} hold members: {sheets}",
            "элементы есть на нескольких листах {name}: {sheets}"
        );
        return Err(Diagnostic::new("several-sheets", message).help(choose_sheet()).into());
    }
    let (_, sheet, cells, header) =
        found.into_iter().rev().max_by_key(|(score, ..)| *score).ok_or_else(|| no_members(&input.name))?;
    Table::new(engine, format!("{}[{sheet}]", input.name), cells, header, options)
}

fn choose_sheet() -> Text {
    text!("choose one with `--sheet`", "выберите один через `--sheet`")
}

/// The one that is asked for, or else all that are visible.
fn chosen_sheets(book: &Workbook, wanted: Option<&str>) -> Result<Vec<String>, Diagnostic> {
    let sheets = book.sheets();
    let Some(wanted) = wanted else {
        let visible: Vec<_> = sheets.into_iter().filter_map(|(name, is_visible)| is_visible.then_some(name)).collect();
        let message = text!("the workbook has more than {MAX_SHEETS} sheets", "в книге больше {MAX_SHEETS} листов");
        return if visible.len() <= MAX_SHEETS {
            Ok(visible)
        } else {
            Err(Diagnostic::new("too-large", message).help(choose_sheet()))
        };
    };
    let names = || sheets.iter().map(|(name, _)| name);
    let found = (names().find(|name| *name == wanted))
        .or_else(|| names().find(|name| fold(name) == fold(wanted)))
        .or_else(|| names().nth(wanted.parse::<usize>().ok()?.checked_sub(1)?));
    found.map(|name| vec![name.clone()]).ok_or_else(|| {
        let message = text!("the workbook has no sheet `{wanted}`", "в книге нет листа `{wanted}`");
        Diagnostic::new("unknown-sheet", message).help(did_you_mean(wanted, names()))
    })
}
