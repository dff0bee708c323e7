//! Describes a kind's inputs, and writes a member file to fill in.

use crate::graph::{Input, ListId, Model, Presence, Type};
use crate::pack::Formula;
use crate::source::{Lang, Node};

impl Input {
    /// Its unit, or its words.
    pub fn accepts(&self, lang: Lang) -> String {
        match &self.ty {
            Type::Word(words) => words.labels.keys().map(|word| &**word).collect::<Vec<_>>().join(", "),
            Type::Flag => "true, false".into(),
            Type::List(_) => lang.pick("list", "список").into(),
            _ if self.unit().is_none() => lang.pick("number", "число").into(),
            _ => self.unit().spelling.to_string(),
        }
    }

    /// Its title, what it accepts, what leaving it out means, and its help.
    pub fn explained(&self, lang: Lang) -> String {
        let (title, help) = (self.about.title_or_name(), self.about.help.as_ref().map_or("", |help| help.get(lang)));
        format!("{} ({}; {}). {help}", title.get(lang), self.accepts(lang), self.if_absent(lang)).trim_end().into()
    }

    /// What leaving it out means.
    pub fn if_absent(&self, lang: Lang) -> String {
        match &self.presence {
            Presence::Required => lang.pick("required where used", "обязательно, где нужно").into(),
            Presence::Optional => lang.pick("optional", "необязательно").into(),
            Presence::Derived => lang.pick("worked out if not given", "вычисляется, если не задано").into(),
            Presence::Foreign => lang.pick("for another edition", "для другой редакции").into(),
            Presence::Default(formula) => {
                let written = if let Formula::Text(own) = formula { &own.text } else { "[]" };
                let warning =
                    if self.favourable { lang.pick(" (not on the safe side)", " (не в запас)") } else { "" };
                format!("{} {written}{warning}", lang.pick("default", "по умолчанию"))
            }
        }
    }
}

fn flow(node: &Node) -> String {
    let joined = |parts: Vec<String>| parts.join(", ");
    match node {
        Node::Null(_) => String::new(),
        Node::Scalar(scalar) => scalar.text.to_string(),
        Node::List(items, _) => format!("[{}]", joined(items.iter().map(flow).collect())),
        Node::Map(entries, _) => format!(
            "{{{}}}",
            joined(entries.iter().map(|(key, value)| format!("{}: {}", key.text, flow(value))).collect())
        ),
    }
}

/// Comment lines of at most about 100 columns.
fn comment(text: &str) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split_whitespace() {
        match lines.last_mut().filter(|line| line.chars().count() + word.chars().count() < 100) {
            Some(line) => *line += &format!(" {word}"),
            None => lines.push(format!("# {word}")),
        }
    }
    lines
}

fn has_example(model: &Model, input: &Input) -> bool {
    let fields = input
        .items()
        .filter(|_| matches!(input.presence, Presence::Required))
        .map_or(&[][..], |list| &model.lists[list].level.inputs);
    input.example.is_some() || fields.iter().any(|&field| model.inputs[field].example.is_some())
}

/// The inputs with an example come first and are live, unless they are `idle`; the rest are comments.
fn inputs(model: &Model, list: Option<ListId>, idle: &[String], lang: Lang) -> Vec<String> {
    let all = model
        .level(list)
        .inputs
        .iter()
        .map(|&input| &model.inputs[input])
        .filter(|input| !matches!(input.presence, Presence::Foreign));
    let is_idle = |input: &Input| list.is_none() && idle.iter().any(|name| **name == *input.about.name);
    let (live, rest): (Vec<&Input>, Vec<&Input>) = all.partition(|input| has_example(model, input) && !is_idle(input));
    let mut lines = Vec::new();
    for input in live.into_iter().chain(rest) {
        let name = &input.about.name;
        lines.extend(list.is_none().then(String::new));
        lines.extend(comment(&input.explained(lang)));
        let fields = input.items().map(|list| inputs(model, Some(list), idle, lang)).unwrap_or_default().into_iter();
        match &input.example {
            Some(example) if is_idle(input) => lines.push(format!("# {name}: {}", flow(example))),
            Some(Node::List(items, _)) => {
                lines.push(format!("{name}:"));
                lines.extend(items.iter().map(|item| format!("  - {}", flow(item))));
                lines.extend(fields.map(|line| format!("    # {}", line.trim_start_matches("# "))));
            }
            Some(example) => lines.push(format!("{name}: {}", flow(example))),
            None if has_example(model, input) => {
                let item: Vec<String> =
                    ["  -".to_string()].into_iter().chain(fields.map(|line| format!("    {line}"))).collect();
                let least = input.items().map_or(1.0, |list| model.lists[list].count.limits().0.ceil().clamp(1.0, 4.0));
                lines.push(format!("{name}:"));
                lines.extend(item.iter().cloned());
                (1..least as usize).for_each(|_| {
                    lines.extend(item.iter().filter(|line| !line.trim_start().starts_with('#')).cloned())
                });
            }
            None => lines.extend(
                [format!("# {name}:")]
                    .into_iter()
                    .chain(fields.map(|line| format!("#   {}", line.trim_start_matches("# ")))),
            ),
        }
    }
    lines
}

/// A commented member file, filled with the examples of the inputs that are not named in `idle`.
pub(crate) fn template(model: &Model, idle: &[String], lang: Lang) -> String {
    let mut lines = comment(model.title.get(lang));
    lines.extend(model.help.iter().flat_map(|help| comment(help.get(lang))));
    lines.extend(comment(lang.pick(
        "The values are examples: replace them with yours. Write every quantity with its unit.",
        "Значения даны для примера: замените их своими. Каждую величину пишите с единицей измерения.",
    )));
    lines.extend([format!("kind: {}", model.name), "id: M1".into()]);
    if model.book.edition != model.book.pack.manifest.default_edition() {
        lines.push(format!("edition: {}", model.book.edition));
    }
    lines.extend(inputs(model, None, idle, lang));
    lines.join("\n") + "\n"
}
