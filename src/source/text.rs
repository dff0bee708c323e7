//! Everything that a user reads exists in English and in Russian.

use serde::{Deserialize, Serialize};
use std::sync::Arc;

/// The language of messages, titles and numbers.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Lang {
    /// English, with decimal points.
    #[default]
    En,
    /// Russian, with decimal commas and Russian units.
    Ru,
}

impl Lang {
    pub(crate) fn pick<T>(self, en: T, ru: T) -> T {
        match self {
            Lang::En => en,
            Lang::Ru => ru,
        }
    }
}

/// A text in both languages.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Text {
    pub(crate) en: Arc<str>,
    #[serde(default)]
    pub(crate) ru: Arc<str>,
}

impl Text {
    pub(crate) fn new(en: impl Into<Arc<str>>, ru: impl Into<Arc<str>>) -> Text {
        Text { en: en.into(), ru: ru.into() }
    }

    /// A name or number that needs no translation.
    pub(crate) fn same(text: &str) -> Text {
        let text: Arc<str> = text.into();
        Text { en: text.clone(), ru: text }
    }

    pub(crate) fn each(mut write: impl FnMut(Lang) -> String) -> Text {
        Text::new(write(Lang::En), write(Lang::Ru))
    }

    /// The text in `lang`, or in the other language if a pack lacks the translation.
    pub fn get(&self, lang: Lang) -> &str {
        let (wanted, other) = lang.pick((&self.en, &self.ru), (&self.ru, &self.en));
        if wanted.is_empty() { other } else { wanted }
    }

    pub(crate) fn followed_by(&self, separator: &str, next: &Text) -> Text {
        Text::each(|lang| format!("{}{separator}{}", self.get(lang), next.get(lang)))
    }
}

/// Formats both languages. `name = value` arguments are [`Text`]s, and each format string gets its own language.
macro_rules! text {
    ($en:literal, $ru:literal $(, $name:ident = $value:expr)* $(,)?) => {
        $crate::source::Text::new(
            format!($en $(, $name = $value.get($crate::source::Lang::En))*),
            format!($ru $(, $name = $value.get($crate::source::Lang::Ru))*),
        )
    };
}
pub(crate) use text;
