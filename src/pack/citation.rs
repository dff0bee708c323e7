//! Where a rule comes from: its citation, its basis and the note on that basis.

use crate::source::{Lang, Span, Text, text};
use serde::{Deserialize, Serialize};
use std::sync::Arc;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Basis {
    #[default]
    Read,
    Referenced,
    Reconstructed,
    Recalled,
    Interpreted,
}

impl Basis {
    pub const NAMES: &[(&str, Basis)] = &[
        ("read", Basis::Read),
        ("referenced", Basis::Referenced),
        ("reconstructed", Basis::Reconstructed),
        ("recalled", Basis::Recalled),
        ("interpreted", Basis::Interpreted),
    ];

    pub fn label(self) -> Text {
        match self {
            Basis::Read => text!("read", "по тексту"),
            Basis::Referenced => text!("referenced", "сверено с другим документом"),
            Basis::Reconstructed => text!("reconstructed", "восстановлено"),
            Basis::Recalled => text!("recalled", "не сверено с источником"),
            Basis::Interpreted => text!("interpreted", "принятое толкование"),
        }
    }
}

/// Words that take a number: those that start an item, and then those that narrow one.
const ITEM_WORDS: &[(&str, &str)] = &[
    ("table", "табл."),
    ("figure", "рис."),
    ("appendix", "прил."),
    ("example", "пример"),
    ("section", "разд."),
    ("part", "ч."),
    ("chapter", "гл."),
];
const DETAIL_WORDS: &[(&str, &str)] = &[("note", "прим."), ("item", "поз."), ("row", "строка")];

/// One clause, formula, table or figure of a document.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Reference {
    pub document: String,
    /// `4.7`, `(13)` or `table 18`. Empty if the whole document is cited.
    pub item: String,
    /// `note 2`, or empty.
    pub detail: String,
}

impl Reference {
    /// Reads `snip 4.7 (13); manual table 5 note 2`.
    pub fn parse_all(citation: &str) -> Vec<Reference> {
        let parts = citation.split(';').map(str::trim).filter(|part| !part.is_empty());
        parts
            .flat_map(|part| {
                let (document, items) = part.split_once(' ').unwrap_or((part, ""));
                Reference::parse_items(document, items)
            })
            .collect()
    }

    pub fn parse_items(document: &str, items: &str) -> Vec<Reference> {
        let new = |item: String| Reference { document: document.into(), item, detail: String::new() };
        let among = |words: &[(&str, &str)], word: &str| words.iter().any(|(known, _)| *known == word);
        let mut found: Vec<Reference> = Vec::new();
        let mut words = items.split([' ', ',']).filter(|word| !word.is_empty());
        while let Some(word) = words.next() {
            let lower = word.to_lowercase();
            let mut numbered = || words.next().map_or(lower.clone(), |number| format!("{lower} {number}"));
            match found.last_mut() {
                Some(last) if among(DETAIL_WORDS, &lower) => {
                    last.detail = format!("{} {}", last.detail, numbered()).trim().into()
                }
                _ if among(ITEM_WORDS, &lower) || among(DETAIL_WORDS, &lower) => found.push(new(numbered())),
                _ => found.push(new(word.into())),
            }
        }
        if found.is_empty() { vec![new(String::new())] } else { found }
    }

    /// The item, and then the clause that it is a lettered part of: `3.11a`, `3.11`.
    pub fn items(&self) -> impl Iterator<Item = &str> {
        let whole = self.item.trim_end_matches(char::is_alphabetic);
        let is_part = whole.len() < self.item.len() && whole.ends_with(|c: char| c.is_ascii_digit());
        [self.item.as_str()].into_iter().chain(is_part.then_some(whole))
    }

    /// Items as a Russian reader writes them, such as `п. 4.7` or `табл. 18`, in the words that packs use.
    pub fn in_english(typed: &str) -> String {
        let words = typed.split_whitespace().filter(|word| !["п.", "п", "ф.", "ф"].contains(word)).map(|word| {
            let lower = word.to_lowercase();
            let mut known = ITEM_WORDS.iter().chain(DETAIL_WORDS);
            known.find(|(_, ru)| lower.starts_with(ru.trim_end_matches('.'))).map_or(word, |(en, _)| en)
        });
        words.collect::<Vec<_>>().join(" ")
    }

    /// The item as a reader sees it. Clause numbers keep their dots in either language.
    pub fn label(&self, lang: Lang) -> String {
        let written = format!("{} {}", self.item, self.detail);
        let translate = |word| ITEM_WORDS.iter().chain(DETAIL_WORDS).find(|(en, _)| *en == word).map_or(word, |w| w.1);
        let russian = written.split_whitespace().map(translate).collect::<Vec<_>>().join(" ");
        let is_clause = !self.item.contains([' ', '(']) && self.item.contains(|c: char| c.is_ascii_digit());
        match lang {
            Lang::En => written.trim().into(),
            Lang::Ru if is_clause => format!("п. {russian}"),
            Lang::Ru if self.item.starts_with('(') => format!("ф. {russian}"),
            Lang::Ru => russian,
        }
    }
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Provenance {
    pub references: Arc<[Reference]>,
    /// Where the citation is written.
    pub cited_at: Option<Span>,
    pub basis: Basis,
    pub note: Option<Text>,
}
