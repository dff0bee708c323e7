//! Streams the rows of a CSV or TSV file.

use super::Input;
use super::row::{MAX_COLUMNS, Row, Rows};
use crate::member::is_fence;
use crate::source::{Diagnostic, text};
use encoding_rs::Encoding;
use std::io::{self, Read};

const BLOCK: usize = 64 << 10;
/// A quote that is never closed would otherwise make one cell of the rest of the file.
const MAX_ROW_BYTES: usize = 1 << 20;

#[derive(Clone)]
pub(super) struct Delimited {
    pub input: Input,
    pub encoding: &'static Encoding,
    pub separator: u8,
}

impl Delimited {
    pub fn rows(&self) -> Result<Box<dyn Rows>, Diagnostic> {
        let file = self.input.open().map_err(|error| self.input.unreadable(&error))?;
        let decoded = Decoded {
            file,
            decoder: Some(self.encoding.new_decoder()),
            text: io::Cursor::default(),
            after_return: false,
            consumed: 0,
            in_row: 0,
        };
        let mut builder = csv::ReaderBuilder::new();
        builder.delimiter(self.separator).has_headers(false).flexible(true).buffer_capacity(BLOCK);
        let reader = builder.from_reader(decoded);
        Ok(Box::new(Reader { input: self.input.clone(), reader, number: 0 }))
    }
}

/// A file as UTF-8 in which every line, the last too, ends with a line feed.
struct Decoded {
    file: Box<dyn Read + Send>,
    /// Nothing once the file has ended.
    decoder: Option<encoding_rs::Decoder>,
    text: io::Cursor<Vec<u8>>,
    after_return: bool,
    consumed: u64,
    /// The bytes given out since the last row ended.
    in_row: usize,
}

impl Decoded {
    fn refill(&mut self) -> io::Result<()> {
        let Some(decoder) = &mut self.decoder else { return Ok(()) };
        let mut bytes = Vec::with_capacity(BLOCK);
        let count = self.file.by_ref().take(BLOCK as u64).read_to_end(&mut bytes)?;
        self.consumed += count as u64;
        let mut text = String::with_capacity(decoder.max_utf8_buffer_length(count).unwrap_or(4 * BLOCK));
        _ = decoder.decode_to_string(&bytes, &mut text, count == 0);
        if self.after_return && text.starts_with('\n') {
            text.remove(0);
        }
        self.after_return = text.ends_with('\r');
        let mut lines = text.split('\r');
        let mut text = Vec::from(lines.next().unwrap_or_default());
        for line in lines {
            text.push(b'\n');
            text.extend_from_slice(line.strip_prefix('\n').unwrap_or(line).as_bytes());
        }
        if count == 0 {
            text.push(b'\n');
            self.decoder = None;
        }
        self.text = io::Cursor::new(text);
        Ok(())
    }
}

impl Read for Decoded {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        while self.in_row <= MAX_ROW_BYTES {
            let count = self.text.read(buffer)?;
            self.in_row += count;
            if count > 0 || self.decoder.is_none() {
                return Ok(count);
            }
            self.refill()?;
        }
        Err(io::ErrorKind::FileTooLarge.into())
    }
}

struct Reader {
    input: Input,
    reader: csv::Reader<Decoded>,
    /// Of the last row read.
    number: usize,
}

impl Reader {
    fn too_long(&self) -> Diagnostic {
        let (name, number) = (&self.input.name, self.number + 1);
        let message = text!(
            "row {number} of {name} has more than 1 MiB or {MAX_COLUMNS} cells",
            "в строке {number} файла {name} больше 1 МиБ или {MAX_COLUMNS} ячеек"
        );
        Diagnostic::new("too-large", message)
            .help(text!("look for a quote that is not closed", "поищите незакрытую кавычку"))
    }
}

impl Rows for Reader {
    fn next(&mut self, row: &mut Row) -> Result<bool, Diagnostic> {
        loop {
            let before = self.reader.position().line();
            self.reader.get_mut().in_row = 0;
            match self.reader.read_record(&mut row.cells) {
                Ok(false) => return Ok(false),
                Ok(true) if row.cells.len() <= MAX_COLUMNS => {}
                Err(error) if self.reader.get_ref().in_row <= MAX_ROW_BYTES => {
                    return Err(self.input.unreadable(&error.into()));
                }
                _ => return Err(self.too_long()),
            }
            // The parser skips empty lines, which are rows; a line break inside a cell starts none.
            let lines = (self.reader.position().line() - before) as usize;
            let inside = if lines > 1 { row.cells.as_slice().matches('\n').count() } else { 0 };
            self.number += lines.saturating_sub(inside).max(1);
            row.number = self.number;
            if row.filled().next().is_some() && !(row.cells.len() == 1 && is_fence(&row.cells[0])) {
                return Ok(true);
            }
        }
    }

    fn progress(&self) -> f64 {
        self.reader.get_ref().consumed as f64 / self.input.size.max(1) as f64
    }
}
