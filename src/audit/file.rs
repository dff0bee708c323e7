//! A record as bytes: one step to a line, so that it can be searched and compared with the usual tools.

use super::record::{FORMAT, Record, TYPE};
use crate::source::{Diagnostic, Text, disk, text};
use serde::{Deserialize, Serialize};
use serde_json::ser::Formatter;
use std::fs::File;
use std::io::{self, Read, Write};
use std::path::Path;

const MAX_SIZE: usize = 1 << 30;
/// The entries of objects and arrays down to this depth, that of a member's steps, have lines of their own.
const OPEN_DEPTH: usize = 4;

#[derive(Default)]
struct Layout {
    depth: usize,
    is_empty: bool,
}

impl Layout {
    fn open<W: ?Sized + Write>(&mut self, to: &mut W, bracket: &[u8]) -> io::Result<()> {
        (self.depth, self.is_empty) = (self.depth + 1, true);
        to.write_all(bracket)
    }

    fn new_line<W: ?Sized + Write>(&self, to: &mut W) -> io::Result<()> {
        write!(to, "\n{:1$}", "", self.depth)
    }

    fn entry<W: ?Sized + Write>(&mut self, to: &mut W, first: bool) -> io::Result<()> {
        self.is_empty = false;
        to.write_all(if first { b"" } else { b"," })?;
        if self.depth <= OPEN_DEPTH { self.new_line(to) } else { Ok(()) }
    }

    fn close<W: ?Sized + Write>(&mut self, to: &mut W, bracket: &[u8]) -> io::Result<()> {
        self.depth -= 1;
        if !std::mem::take(&mut self.is_empty) && self.depth < OPEN_DEPTH {
            self.new_line(to)?;
        }
        to.write_all(bracket)
    }
}

impl Formatter for Layout {
    fn begin_array<W: ?Sized + Write>(&mut self, to: &mut W) -> io::Result<()> {
        self.open(to, b"[")
    }

    fn begin_array_value<W: ?Sized + Write>(&mut self, to: &mut W, first: bool) -> io::Result<()> {
        self.entry(to, first)
    }

    fn end_array<W: ?Sized + Write>(&mut self, to: &mut W) -> io::Result<()> {
        self.close(to, b"]")
    }

    fn begin_object<W: ?Sized + Write>(&mut self, to: &mut W) -> io::Result<()> {
        self.open(to, b"{")
    }

    fn begin_object_key<W: ?Sized + Write>(&mut self, to: &mut W, first: bool) -> io::Result<()> {
        self.entry(to, first)
    }

    fn begin_object_value<W: ?Sized + Write>(&mut self, to: &mut W) -> io::Result<()> {
        to.write_all(if self.depth <= OPEN_DEPTH { b": " } else { b":" })
    }

    fn end_object<W: ?Sized + Write>(&mut self, to: &mut W) -> io::Result<()> {
        self.close(to, b"}")
    }
}

fn too_large() -> Diagnostic {
    Diagnostic::new("too-large", text!("an audit record may hold 1 GiB", "протокол аудита не может быть больше 1 ГиБ"))
        .help(text!("record fewer members at a time", "включайте в протокол меньше элементов"))
}

pub(super) fn bytes(record: &Record) -> Result<Vec<u8>, Diagnostic> {
    let mut bytes = Vec::new();
    let mut writer = serde_json::Serializer::with_formatter(&mut bytes, Layout::default());
    record.serialize(&mut writer).expect("memory can be written, and every key is text");
    bytes.push(b'\n');
    if bytes.len() > MAX_SIZE { Err(too_large()) } else { Ok(bytes) }
}

/// The record in a file, and the size of that file.
pub(crate) fn read(path: &Path) -> Result<(Record, usize), Diagnostic> {
    let mut bytes = Vec::new();
    File::open(path)
        .and_then(|file| file.take(MAX_SIZE as u64 + 1).read_to_end(&mut bytes))
        .map_err(|error| disk::unreadable(path, &error))?;
    if bytes.len() > MAX_SIZE {
        return Err(too_large());
    }
    Ok((parse(&path.display().to_string(), &bytes)?, bytes.len()))
}

/// What every version of the format will start with.
#[derive(Deserialize)]
struct Heading {
    r#type: String,
    format: u32,
}

pub(super) fn parse(name: &str, bytes: &[u8]) -> Result<Record, Diagnostic> {
    let bytes = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes);
    let fault = match serde_json::from_slice::<Record>(bytes) {
        Ok(record) if record.r#type != TYPE || record.format != FORMAT => {
            text!("its `type` is wrong", "неверен `type`")
        }
        Ok(record) if record.members.is_empty() => text!("it holds no member", "в нём нет элементов"),
        Ok(record) => return Ok(record),
        Err(error) => Text::same(&error.to_string().replace(char::is_control, " ")),
    };
    if let Ok(Heading { r#type, format }) = serde_json::from_slice(bytes)
        && r#type == TYPE
        && format != FORMAT
    {
        let message = text!(
            "{name} has format {format}, and this release reads format {FORMAT}",
            "формат файла {name} — {format}, а эта версия читает формат {FORMAT}"
        );
        return Err(Diagnostic::new("unknown-format", message).help(text!("update normtrace", "обновите normtrace")));
    }
    let message =
        text!("{name} is not an audit record: {fault}", "{name} не является протоколом аудита: {fault}", fault = fault);
    Err(Diagnostic::new("bad-record", message).help(text!(
        "`normtrace report FILE --output record.json` writes one",
        "протокол создаёт `normtrace report FILE --output record.json`"
    )))
}
