//! Scans YAML, and so JSON, into [`Node`]s, and refuses what a YAML library would silently misread or choke on.

use super::disk::{MAX_FILE_SIZE, too_large};
use super::events::{Event, Scan, Sort};
use super::{Diagnostic, Error, Faults, Node, Scalar, SourceFile, Span, Stored, text};
use std::collections::{HashMap, HashSet};
use std::sync::Arc;

/// How deep lists and mappings may nest.
const MAX_DEPTH: usize = 64;
/// How many values all the aliases of a file may stand for.
const MAX_ALIASED: usize = 1_000_000;

/// The file's one document. Faults that leave the tree usable go to `faults`.
pub(crate) fn parse(file: &Arc<SourceFile>, faults: &mut Faults) -> Option<Node> {
    if file.text.len() > MAX_FILE_SIZE {
        faults.push(too_large(&file.path));
        return None;
    }
    let mut scanner =
        Scanner { file, scan: Scan::new(&file.text), stored: file.stored, anchors: HashMap::new(), aliased: 0, faults };
    let document = scanner.document();
    faults.take(document)
}

/// Reads a file of fixed form with serde_yaml, once the scan has passed it.
pub(crate) fn deserialize<T: serde::de::DeserializeOwned>(file: &Arc<SourceFile>) -> Result<(T, Node), Error> {
    let mut faults = Faults::default();
    let node = parse(file, &mut faults);
    let node = faults.or(node)?.expect("a scan without faults gives a tree");
    let value = serde_yaml::from_str(&file.text).map_err(|error| {
        let at = error.location().map_or(0, |location| location.index());
        let end = file.text.get(at..).and_then(|rest| rest.find([':', '\n'])).map_or(at, |length| at + length);
        let error = error.to_string();
        let message = error.rsplit_once(" at line ").map_or(&*error, |(message, _)| message);
        Diagnostic::new("wrong-form", text!("{message}", "неверная структура файла: {message}"))
            .at(&Span::new(file, at..end))
            .help(text!("docs/packs.md gives the form of this file", "форма этого файла описана в docs/packs.md"))
    })?;
    Ok((value, node))
}

struct Scanner<'a> {
    file: &'a Arc<SourceFile>,
    scan: Scan<'a>,
    /// Stands in for the scan.
    stored: Option<Stored>,
    anchors: HashMap<usize, (Node, Size)>,
    aliased: usize,
    faults: &'a mut Faults,
}

#[derive(Clone, Copy)]
struct Size {
    values: usize,
    depth: usize,
}

fn size_of(node: &Node) -> Size {
    let add = |size: Size, child: &Node| {
        let child = size_of(child);
        Size { values: size.values + child.values, depth: size.depth.max(child.depth + 1) }
    };
    let own = Size { values: 1, depth: 0 };
    match node {
        Node::List(items, _) => items.iter().fold(own, add),
        Node::Map(entries, _) => entries.iter().map(|(_, value)| value).fold(own, add),
        _ => own,
    }
}

impl<'a> Scanner<'a> {
    fn next(&mut self) -> Result<(Event<'a>, Span), Diagnostic> {
        let event = match &mut self.stored {
            Some(stored) => stored.event(&self.file.text),
            None => self.scan.event().map_err(|(at, info)| self.syntax(at, &info))?,
        };
        let span = Span::new(self.file, event.range.clone());
        Ok((event, span))
    }

    fn syntax(&self, at: usize, info: &str) -> Diagnostic {
        Diagnostic::new("yaml-syntax", text!("this is not valid YAML: {info}", "ошибка в записи YAML: {info}"))
            .at(&Span::new(self.file, at..at + 1))
            .help(text!(
                "indent with spaces, close each bracket and quote, and quote a value that holds `: `, or `[` inside {{ }}",
                "делайте отступы пробелами, закрывайте скобки и кавычки; значение с `: ` или с `[` внутри {{ }} берите в кавычки"
            ))
    }

    fn document(&mut self) -> Result<Node, Diagnostic> {
        let mut document = Node::Null(Span::new(self.file, 0..0));
        loop {
            match self.next()? {
                (Event { sort: Sort::EndOfText, .. }, _) => return Ok(document),
                (Event { sort: Sort::Boundary, .. }, _) => {}
                (event, span) => match (self.node(event, span.clone(), 0, false)?, &document) {
                    (Node::Null(_), _) => {}
                    (node, Node::Null(_)) => document = node,
                    _ => {
                        let message = text!("the file holds a second document", "в файле есть второй документ");
                        let help = text!(
                            "remove the `---`; list several members under `members:`",
                            "уберите `---`; несколько элементов перечисляются в `members:`"
                        );
                        return Err(Diagnostic::new("second-document", message).at(&span).help(help));
                    }
                },
            }
        }
    }

    fn node(&mut self, event: Event<'a>, span: Span, depth: usize, in_flow: bool) -> Result<Node, Diagnostic> {
        check_depth(depth, &span)?;
        let flow = in_flow || span.text().starts_with(['[', '{']);
        let anchor = event.anchor;
        let node = match event.sort {
            Sort::Plain | Sort::Quoted => self.scalar(&event.text, event.sort == Sort::Plain, span, in_flow),
            Sort::List => self.list(span, depth, flow)?,
            Sort::Map => self.map(span, depth, flow)?,
            Sort::Alias => return self.alias(anchor, &span, depth),
            _ => Node::Null(span),
        };
        if anchor != 0 {
            let size = size_of(&node);
            self.anchors.insert(anchor, (node.clone(), size));
        }
        Ok(node)
    }

    fn scalar(&mut self, text: &str, plain: bool, span: Span, in_flow: bool) -> Node {
        if plain {
            if matches!(text, "" | "~" | "null" | "Null" | "NULL") {
                return Node::Null(span);
            }
            let after = &self.file.text.as_bytes()[span.range().end..];
            if in_flow && text.ends_with(|c: char| c.is_ascii_digit()) && matches!(after, [b',', b'0'..=b'9', ..]) {
                let digits = after[1..].iter().take_while(|byte| byte.is_ascii_digit()).count();
                let number = Span::new(self.file, span.range().start..span.range().end + 1 + digits);
                let message = text!(
                    "inside [ ] or {{ }} this comma splits the number in two",
                    "внутри [ ] или {{ }} эта запятая делит число на два значения"
                );
                let help = text!(
                    "write a decimal point or put the value in quotes; between two values, put a space after the comma",
                    "поставьте точку или возьмите значение в кавычки; между двумя значениями нужен пробел после запятой"
                );
                self.faults.push(Diagnostic::new("decimal-comma", message).at(&number).help(help));
            }
        }
        Node::Scalar(Scalar { text: text.into(), span })
    }

    fn list(&mut self, span: Span, depth: usize, flow: bool) -> Result<Node, Diagnostic> {
        let mut items = Vec::new();
        loop {
            match self.next()? {
                (Event { sort: Sort::End | Sort::EndOfText, .. }, _) => return Ok(Node::List(items, span)),
                (event, at) => items.push(self.node(event, at, depth + 1, flow)?),
            }
        }
    }

    fn map(&mut self, span: Span, depth: usize, flow: bool) -> Result<Node, Diagnostic> {
        let mut entries: Vec<(Scalar, Node)> = Vec::new();
        let mut merged = Vec::new();
        loop {
            let key = match self.next()? {
                (Event { sort: Sort::End | Sort::EndOfText, .. }, _) => break,
                (event, at) => self.node(event, at, depth + 1, flow)?,
            };
            let key = key.scalar()?.clone();
            let (event, at) = self.next()?;
            match self.node(event, at, depth + 1, flow)? {
                Node::List(maps, _) if &*key.text == "<<" => merged.extend(maps),
                map if &*key.text == "<<" => merged.push(map),
                Node::Null(_) => entries.push((key.clone(), Node::Null(key.span))),
                value => entries.push((key, value)),
            }
        }
        if self.refuse_duplicates(&entries) {
            let mut seen = HashSet::new();
            entries.retain(|(key, _)| seen.insert(key.text.clone()));
        }
        if !merged.is_empty() {
            let mut seen: HashSet<_> = entries.iter().map(|(key, _)| key.text.clone()).collect();
            for map in &merged {
                entries.extend(map.entries()?.iter().filter(|(key, _)| seen.insert(key.text.clone())).cloned());
            }
        }
        let span = entries.first().filter(|_| !flow).map_or(span, |(key, _)| key.span.clone());
        Ok(Node::Map(entries, span))
    }

    /// Whether there are any.
    fn refuse_duplicates(&mut self, entries: &[(Scalar, Node)]) -> bool {
        let mut keys: Vec<&Scalar> = entries.iter().map(|(key, _)| key).collect();
        keys.sort_by(|a, b| a.text.cmp(&b.text));
        for pair in keys.windows(2).filter(|pair| pair[0].text == pair[1].text) {
            let name = &pair[0].text;
            self.faults.push(
                Diagnostic::new("duplicate-key", text!("`{name}` is given twice", "ключ `{name}` задан дважды"))
                    .at(&pair[1].span)
                    .label(&pair[0].span, text!("first given here", "впервые задан здесь"))
                    .help(text!("remove or rename one of them", "удалите или переименуйте один из них")),
            );
        }
        keys.windows(2).any(|pair| pair[0].text == pair[1].text)
    }

    fn alias(&mut self, anchor: usize, span: &Span, depth: usize) -> Result<Node, Diagnostic> {
        let help = || text!("write the values out in place of the alias", "выпишите значения вместо ссылки");
        let Some((node, size)) = self.anchors.get(&anchor) else {
            let message = text!("this alias stands inside its own anchor", "ссылка стоит внутри своего же якоря");
            return Err(Diagnostic::new("alias-budget", message).at(span).help(help()));
        };
        check_depth(depth + size.depth, span)?;
        self.aliased += size.values;
        if self.aliased > MAX_ALIASED {
            let message = text!(
                "the aliases stand for more than {MAX_ALIASED} values",
                "ссылки раскрываются более чем в {MAX_ALIASED} значений"
            );
            return Err(Diagnostic::new("alias-budget", message).at(span).help(help()));
        }
        Ok(node.clone())
    }
}

fn check_depth(depth: usize, span: &Span) -> Result<(), Diagnostic> {
    if depth <= MAX_DEPTH {
        return Ok(());
    }
    let message = text!("values nest more than {MAX_DEPTH} deep", "вложенность глубже {MAX_DEPTH} уровней");
    Err(Diagnostic::new("too-deep", message).at(span).help(text!("flatten the file", "упростите структуру файла")))
}
