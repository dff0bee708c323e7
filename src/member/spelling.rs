//! Sees through the ways in which one name or word gets typed.

use std::borrow::Cow;

/// The text trimmed, with plain spaces, minus signs, digits and Latin letters, and nothing invisible.
pub(crate) fn tidy(text: &str) -> Cow<'_, str> {
    let text = text.trim();
    if text.bytes().all(|byte| matches!(byte, b' '..=b'~')) {
        return text.into();
    }
    let plain = text.chars().filter_map(|c| match c {
        '\0' | '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}' => None,
        '\u{2010}'..='\u{2015}' | '\u{2212}' => Some('-'),
        '\u{ff01}'..='\u{ff5e}' => char::from_u32(u32::from(c) - 0xfee0),
        _ if c.is_whitespace() => Some(' '),
        _ => Some(c),
    });
    plain.collect::<String>().trim().to_string().into()
}

/// The Latin letter that a Cyrillic one looks like.
pub(crate) fn look_alike(c: char) -> char {
    if c.is_ascii() {
        return c;
    }
    let mut pairs = "АВЕКМНОРСТУХаеорсух".chars().zip("ABEKMHOPCTYXaeopcyx".chars());
    pairs.find(|&(cyrillic, _)| cyrillic == c).map_or(c, |(_, latin)| latin)
}

/// What is left without letter case, punctuation and look-alikes. A break between digits stays: `B2.5` is not `B25`.
pub(crate) fn fold(text: &str) -> String {
    let (mut folded, mut after_break) = (String::new(), false);
    for c in tidy(text).chars().flat_map(char::to_uppercase) {
        let is_sign = c == '-' && folded.is_empty();
        if " _-.,:;/()[]\"«»\u{306}\u{308}".contains(c) && !is_sign {
            after_break = true;
            continue;
        }
        if std::mem::take(&mut after_break) && c.is_ascii_digit() && folded.ends_with(|c: char| c.is_ascii_digit()) {
            folded.push('.');
        }
        // Some systems store these as a letter and a mark.
        folded.push(look_alike(match c {
            'Ё' => 'Е',
            'Й' => 'И',
            _ => c,
        }));
    }
    folded
}

/// The item, if there is exactly one.
pub(crate) fn sole<T>(mut items: impl Iterator<Item = T>) -> Option<T> {
    items.next().filter(|_| items.next().is_none())
}
