//! One remark on a member.

use crate::source::{Lang, Text};

/// How much a message matters. The variants are in the order that messages are listed in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Level {
    /// Why the member or one of its requirements is undetermined.
    Error,
    /// Read this before relying on the verdict.
    Warning,
    /// A default that was used.
    Assumption,
    /// A requirement that only a person can confirm.
    Manual,
    /// For information.
    Note,
}

impl Level {
    /// As JSON spells it.
    pub fn name(self) -> &'static str {
        ["error", "warning", "assumption", "manual", "note"][self as usize]
    }

    /// Of the list of one member's messages of this level.
    pub(crate) fn heading(self, lang: Lang) -> &'static str {
        match self {
            Level::Error => lang.pick("Undetermined because", "Не определено, так как"),
            Level::Warning => lang.pick("Warnings", "Предупреждения"),
            Level::Assumption => lang.pick("Assumed", "Принято по умолчанию"),
            Level::Manual => lang.pick("To confirm by hand", "Подтвердить вручную"),
            Level::Note => lang.pick("Notes", "Примечания"),
        }
    }

    /// Among many members, an error may also be a fault in the inputs.
    pub(crate) fn heading_for_many(self, lang: Lang) -> &'static str {
        match self {
            Level::Error => lang.pick("Undetermined or invalid because", "Причины неопределённости и ошибки данных"),
            _ => self.heading(lang),
        }
    }
}

/// One remark on a member.
#[derive(Clone, Debug, PartialEq)]
pub struct Message {
    pub(crate) level: Level,
    pub(crate) code: &'static str,
    pub(crate) subject: String,
    pub(crate) text: Text,
    pub(crate) citation: Option<Text>,
    /// The name of the pack's limit, warning or manual item that it comes from.
    pub(crate) notice: Option<std::sync::Arc<str>>,
}

impl Message {
    pub(crate) const UNUSED: &str = "unused-input";
    pub(crate) const UNSAFE_DEFAULT: &str = "favourable-default";
    pub(crate) const MASS_AS_FORCE: &str = "mass-as-force";

    pub(crate) fn new(level: Level, code: &'static str, subject: &str, text: Text) -> Message {
        Message { level, code, subject: subject.into(), text, citation: None, notice: None }
    }

    /// How much it matters.
    pub fn level(&self) -> Level {
        self.level
    }

    /// The input, result or check that it is about.
    pub fn subject(&self) -> &str {
        &self.subject
    }

    /// What it says.
    pub fn text(&self) -> &Text {
        &self.text
    }

    /// Whether it must be given wherever the verdict is.
    pub(crate) fn is_urgent(&self) -> bool {
        self.level <= Level::Warning || [Message::UNUSED, Message::MASS_AS_FORCE].contains(&self.code)
    }

    pub(crate) fn is_unsafe_default(&self) -> bool {
        self.code == Message::UNSAFE_DEFAULT
    }

    /// The text with its citation, and for an error its subject.
    pub(crate) fn in_full(&self, lang: Lang) -> String {
        let text = self.text.get(lang);
        let lacks_subject = self.level == Level::Error && !text.contains(&self.subject);
        let subject = if lacks_subject { format!("{}: ", self.subject) } else { String::new() };
        let citation = self.citation.as_ref().map(|cited| format!(" [{}]", cited.get(lang))).unwrap_or_default();
        format!("{subject}{text}{citation}")
    }
}
