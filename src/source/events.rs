//! The events of a YAML text, with their places in bytes.
//!
//! Scanning is most of the cost of loading a pack, so the build script, which shares this file, stores the events of
//! the built-in packs. This file therefore uses nothing else of the crate.

use saphyr_parser::{Event as Parsed, Parser, ScalarStyle, StrInput};
use std::borrow::Cow;
use std::ops::Range;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Sort {
    /// The start or end of a document, or the start of the text.
    Boundary,
    EndOfText,
    Plain,
    /// A scalar in quotes or a block.
    Quoted,
    List,
    Map,
    /// Of a list or a map.
    End,
    Alias,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Event<'a> {
    pub sort: Sort,
    pub range: Range<usize>,
    /// The anchor that it sets, or that an alias means; 0 for none.
    pub anchor: usize,
    /// Of a scalar.
    pub text: Cow<'a, str>,
}

/// A place in the text, and what is wrong there.
pub(crate) type ScanFault = (usize, String);

pub(crate) struct Scan<'a> {
    text: &'a str,
    parser: Parser<'a, StrInput<'a>>,
    /// The last place converted, in characters and in bytes.
    cursor: (usize, usize),
}

impl<'a> Scan<'a> {
    pub fn new(text: &'a str) -> Scan<'a> {
        Scan { text, parser: Parser::new_from_str(text), cursor: (0, 0) }
    }

    /// The parser counts characters.
    fn byte(&mut self, index: usize) -> usize {
        let (chars, bytes) = self.cursor;
        let byte = match index.checked_sub(chars) {
            Some(ahead) => self.text[bytes..].char_indices().nth(ahead).map(|(offset, _)| bytes + offset),
            None => self.text[..bytes].char_indices().nth_back(chars - index - 1).map(|(offset, _)| offset),
        };
        byte.inspect(|&byte| self.cursor = (index, byte)).unwrap_or(self.text.len())
    }

    pub fn event(&mut self) -> Result<Event<'a>, ScanFault> {
        let next = self.parser.next_event().unwrap_or(Ok((Parsed::StreamEnd, Default::default())));
        let (parsed, span) = next.map_err(|error| (self.byte(error.marker().index()), error.info().to_string()))?;
        let range = self.byte(span.start.index())..self.byte(span.end.index());
        let (sort, anchor, text) = match parsed {
            Parsed::Scalar(text, ScalarStyle::Plain, anchor, _) => (Sort::Plain, anchor, text),
            Parsed::Scalar(text, _, anchor, _) => (Sort::Quoted, anchor, text),
            Parsed::SequenceStart(anchor, _) => (Sort::List, anchor, "".into()),
            Parsed::MappingStart(anchor, _) => (Sort::Map, anchor, "".into()),
            Parsed::SequenceEnd | Parsed::MappingEnd => (Sort::End, 0, "".into()),
            Parsed::Alias(anchor) => (Sort::Alias, anchor, "".into()),
            Parsed::StreamEnd => (Sort::EndOfText, 0, "".into()),
            _ => (Sort::Boundary, 0, "".into()),
        };
        Ok(Event { sort, range, anchor, text })
    }
}
