//! Replays the YAML events that the build script stored for a built-in file.

use super::events::{Event, Sort};

/// The events of a built-in file, as the build script stored them. Each is five little-endian `u32`: its sort, start,
/// end and anchor, and the length of its text in `texts`, which is `u32::MAX` where the text is as it is written.
#[derive(Clone, Copy)]
pub(crate) struct Stored {
    pub events: &'static [u8],
    pub texts: &'static str,
}

impl Stored {
    pub(super) fn event<'a>(&mut self, source: &'a str) -> Event<'a> {
        use Sort::*;
        let (words, rest) = self.events.split_at(20);
        self.events = rest;
        let [sort, start, end, anchor, length] = std::array::from_fn(|at| u32::from_le_bytes(words.as_chunks().0[at]));
        let range = start as usize..end as usize;
        let text = match length {
            u32::MAX => &source[range.clone()],
            _ => {
                let (text, rest) = self.texts.split_at(length as usize);
                self.texts = rest;
                text
            }
        };
        let sort = [Boundary, EndOfText, Plain, Quoted, List, Map, End, Alias][sort as usize];
        Event { sort, range, anchor: anchor as usize, text: text.into() }
    }
}
