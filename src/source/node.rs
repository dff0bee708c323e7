//! A YAML tree in which everything knows its place. Scalars stay text: `7.10` and `no` mean what their reader decides.

use super::{Diagnostic, Faults, Span, Text, did_you_mean, text};
use std::ops::Range;
use std::sync::Arc;

#[derive(Clone, Debug)]
pub(crate) struct Scalar {
    pub text: Arc<str>,
    pub span: Span,
}

impl Scalar {
    /// Where a part of the text stands in the file. Quotes, indentation and folded lines are skipped by walking both.
    pub fn part(&self, range: Range<usize>) -> Span {
        let (source, start) = (self.span.text(), self.span.range().start);
        if source == &*self.text {
            return Span::new(&self.span.file, start + range.start..start + range.end);
        }
        let mut written = source.char_indices();
        let mut found: Option<Range<usize>> = None;
        for (offset, wanted) in self.text.char_indices().take_while(|&(offset, _)| offset < range.end) {
            if wanted.is_whitespace() {
                continue;
            }
            let Some((at, _)) = written.find(|&(_, c)| c == wanted) else { return self.span.clone() };
            if offset >= range.start {
                found.get_or_insert(start + at..0).end = start + at + wanted.len_utf8();
            }
        }
        found.map_or_else(|| self.span.clone(), |range| Span::new(&self.span.file, range))
    }
}

#[derive(Clone, Debug)]
pub(crate) enum Node {
    Null(Span),
    Scalar(Scalar),
    List(Vec<Node>, Span),
    Map(Vec<(Scalar, Node)>, Span),
}

impl Node {
    pub fn span(&self) -> &Span {
        match self {
            Node::Scalar(Scalar { span, .. }) | Node::Null(span) | Node::List(_, span) | Node::Map(_, span) => span,
        }
    }

    fn expected(&self, what: Text, example: &str) -> Diagnostic {
        Diagnostic::new("wrong-form", text!("expected {what}", "здесь ожидается {what}", what = what))
            .at(self.span())
            .help(text!("write it like `{example}`", "образец: `{example}`"))
    }

    pub fn scalar(&self) -> Result<&Scalar, Diagnostic> {
        match self {
            Node::Scalar(scalar) => Ok(scalar),
            _ => Err(self.expected(text!("a single value", "одно значение"), "key: value")),
        }
    }

    /// The items of a list. A lone scalar counts as a list of one.
    pub fn items(&self) -> Result<&[Node], Diagnostic> {
        match self {
            Node::List(items, _) => Ok(items),
            Node::Null(_) => Ok(&[]),
            Node::Scalar(_) => Ok(std::slice::from_ref(self)),
            Node::Map(..) => Err(self.expected(text!("a list", "список"), "[first, second]")),
        }
    }

    pub fn entries(&self) -> Result<&[(Scalar, Node)], Diagnostic> {
        match self {
            Node::Map(entries, _) => Ok(entries),
            Node::Null(_) => Ok(&[]),
            _ => Err(self.expected(text!("keys with values", "набор ключей со значениями"), "{key: value}")),
        }
    }

    pub fn get(&self, key: &str) -> Option<&Node> {
        let Node::Map(entries, _) = self else { return None };
        entries.iter().find(|(name, _)| &*name.text == key).map(|(_, value)| value)
    }

    pub fn flag(&self) -> Result<bool, Diagnostic> {
        let wrong = || self.expected(text!("true or false", "true или false"), "true");
        self.scalar().map_err(|_| wrong())?.text.parse().map_err(|_| wrong())
    }

    /// This mapping, checked to hold only the `allowed` keys.
    pub fn fields(&self, allowed: &[&[&str]], faults: &mut Faults) -> Fields<'_> {
        for (key, value) in faults.take(self.entries()).unwrap_or_default() {
            let name = &*key.text;
            if allowed.iter().any(|keys| keys.contains(&name)) {
                continue;
            }
            let help = match value {
                Node::Null(_) => text!(
                    "a comma inside {{ }} ends the value before it: put that value in quotes",
                    "запятая внутри {{ }} завершает значение: возьмите его в кавычки"
                ),
                _ => did_you_mean(name, allowed.concat()),
            };
            let message = text!("unknown key `{name}`", "неизвестный ключ `{name}`");
            faults.push(Diagnostic::new("unknown-key", message).at(&key.span).help(help));
        }
        Fields(self)
    }
}

/// A mapping with known keys. Each reader notes its fault and gives nothing, so that reading goes on.
#[derive(Clone, Copy)]
pub(crate) struct Fields<'a>(pub &'a Node);

impl<'a> Fields<'a> {
    pub fn get(self, key: &str) -> Option<&'a Node> {
        self.0.get(key)
    }

    pub fn scalar(self, key: &str, faults: &mut Faults) -> Option<&'a Scalar> {
        faults.take(self.get(key)?.scalar())
    }

    pub fn required(self, key: &str, faults: &mut Faults) -> Option<&'a Node> {
        if self.get(key).is_none() {
            let message = text!("`{key}` is missing", "не хватает ключа `{key}`");
            let help = text!("add `{key}: ...`", "добавьте `{key}: ...`");
            faults.push(Diagnostic::new("missing-key", message).at(self.0.span()).help(help));
        }
        self.get(key)
    }

    pub fn required_scalar(self, key: &str, faults: &mut Faults) -> Option<&'a Scalar> {
        self.required(key, faults)?;
        self.scalar(key, faults)
    }

    pub fn flag(self, key: &str, faults: &mut Faults) -> Option<bool> {
        faults.take(self.get(key)?.flag())
    }

    pub fn items(self, key: &str, faults: &mut Faults) -> &'a [Node] {
        self.get(key).and_then(|node| faults.take(node.items())).unwrap_or_default()
    }

    pub fn names(self, key: &str, faults: &mut Faults) -> Vec<Scalar> {
        self.items(key, faults).iter().filter_map(|item| faults.take(item.scalar()).cloned()).collect()
    }

    pub fn entries(self, key: &str, faults: &mut Faults) -> &'a [(Scalar, Node)] {
        self.get(key).and_then(|node| faults.take(node.entries())).unwrap_or_default()
    }

    /// One of a fixed set of words.
    pub fn choice<T: Copy>(self, key: &str, choices: &[(&str, T)], faults: &mut Faults) -> Option<T> {
        let Scalar { text: word, span } = self.scalar(key, faults)?;
        let found = choices.iter().find(|(name, _)| *name == &**word).map(|&(_, choice)| choice);
        if found.is_none() {
            let message = text!("`{key}` cannot be `{word}`", "`{key}` не может быть `{word}`");
            let help = did_you_mean(word, choices.iter().map(|(name, _)| name));
            faults.push(Diagnostic::new("unknown-word", message).at(span).help(help));
        }
        found
    }

    pub fn text(self, key: &str, faults: &mut Faults) -> Option<Text> {
        Some(Fields(self.get(key)?).as_text(faults))
    }

    /// `{en: ..., ru: ...}`. A lone scalar is a text that lacks its translation.
    pub fn as_text(self, faults: &mut Faults) -> Text {
        let trimmed = |scalar: &Scalar| match scalar.text.trim_end() {
            whole if whole.len() == scalar.text.len() => scalar.text.clone(),
            shorter => shorter.into(),
        };
        if let Node::Scalar(scalar) = self.0 {
            return Text::new(trimmed(scalar), "");
        }
        let fields = self.0.fields(&[&["en", "ru"]], faults);
        let mut side = |key| fields.scalar(key, faults).map(trimmed).unwrap_or_default();
        Text::new(side("en"), side("ru"))
    }
}
