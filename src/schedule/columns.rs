//! Which input of a kind a column's heading names, and in what unit.

use crate::graph::{InputId, ListId, Model};
use crate::member::spelling::{fold, look_alike, sole};
use crate::member::typed_unit::is_unit;
use crate::source::{Text, did_you_mean};

#[derive(Clone, PartialEq)]
pub(super) struct Target {
    pub input: InputId,
    /// Of the item, for a field of a list.
    pub position: usize,
    /// As written; empty if the heading has none.
    pub unit: String,
    by: By,
}

/// How a heading was understood.
#[derive(Clone, Copy, PartialEq)]
enum By {
    Name,
    /// In another letter case, or with other punctuation.
    LooseName,
    Title,
}

/// The inputs of a kind, folded once.
pub(super) struct Names<'a> {
    model: &'a Model,
    /// By input: its name, and its titles alone and beside the name.
    folded: Vec<(String, Vec<String>)>,
}

/// `b [mm]`, `N (кН)` or `b, мм` in two parts.
pub(super) fn split_unit(heading: &str) -> Option<(&str, &str)> {
    let bracketed = |open: char, close: char| {
        let inner = heading.strip_suffix(close)?;
        let mut depth = 1;
        let start = inner.rfind(|c| {
            depth += i32::from(c == close) - i32::from(c == open);
            depth == 0
        })?;
        Some((&inner[..start], &inner[start + 1..]))
    };
    let by_comma = heading.rsplit_once(',');
    let (name, unit) = by_comma
        .filter(|(_, unit)| is_unit(unit))
        .or_else(|| bracketed('[', ']').or_else(|| bracketed('(', ')')).or(by_comma))?;
    Some((name.trim_end_matches([' ', ',']), unit.trim()))
}

impl<'a> Names<'a> {
    pub fn new(model: &'a Model) -> Names<'a> {
        let folded = model.inputs.iter().map(|input| {
            let (name, title) = (&input.about.name, input.about.title_or_name());
            let forms = |title| [format!("{title}"), format!("{title} {name}"), format!("{name} {title}")];
            (fold(name), [&title.en, &title.ru].into_iter().flat_map(forms).map(|form| fold(&form)).collect())
        });
        Names { model, folded: folded.collect() }
    }

    /// By column. The headings are tidy.
    pub fn targets(&self, headings: &[String]) -> Vec<Option<Target>> {
        let all: Vec<_> = headings.iter().map(|heading| self.target(heading)).collect();
        // Beside a column `h`, a column `H` is something else.
        let is_outdone = |own: &Target| {
            let is_same = |other: &Target| (other.input, other.position) == (own.input, own.position);
            own.by == By::LooseName && all.iter().flatten().any(|other| other.by != By::LooseName && is_same(other))
        };
        all.iter().map(|target| target.clone().filter(|own| !is_outdone(own))).collect()
    }

    fn target(&self, heading: &str) -> Option<Target> {
        let with_unit = |(name, unit): (&str, &str)| {
            let target = self.path(name)?;
            let is_numeric = self.model.inputs[target.input].ty.is_numeric();
            let unit = if unit == "-" { "" } else { unit };
            (is_numeric || unit.is_empty()).then(|| Target { unit: unit.into(), ..target })
        };
        let known = |parts: &(&str, &str)| is_unit(parts.1);
        // A title may end in what looks like a unit, and a unit may follow a mere space.
        (split_unit(heading).filter(known).and_then(with_unit))
            .or_else(|| self.path(heading))
            .or_else(|| split_unit(heading).and_then(with_unit))
            .or_else(|| heading.rsplit_once(' ').filter(known).and_then(with_unit))
    }

    /// A name, or `layers[0].h`. The field's title may stand before that.
    fn path(&self, path: &str) -> Option<Target> {
        let target = |(input, by), position| Target { input, position, unit: String::new(), by };
        let item = path.split_once('[').and_then(|(list, rest)| Some((list.trim(), rest.split_once(']')?)));
        let Some((list, (Ok(position), field))) = item.map(|(list, (at, field))| (list, (at.trim().parse(), field)))
        else {
            return self.input(None, path).map(|found| target(found, 0));
        };
        let (title, list) = match self.input(None, list) {
            Some(list) => ("", list),
            None => list.rsplit_once(' ').and_then(|(title, list)| Some((title, self.input(None, list)?)))?,
        };
        let field = format!("{title} {}", field.trim_start_matches(['.', ' ']));
        self.input(Some(self.model.inputs[list.0].items()?), field.trim()).map(|found| target(found, position))
    }

    fn input(&self, list: Option<ListId>, name: &str) -> Option<(InputId, By)> {
        let (model, latin) = (self.model, name.chars().map(look_alike).collect::<String>());
        if let Some(input) = model.input_named(list, &latin) {
            return Some((input, By::Name));
        }
        // A result must not be taken for an input that differs from it only in case.
        if model.level(list).results.contains_key(&*latin) {
            return None;
        }
        let (folded, inputs) = (fold(name), || model.level(list).inputs.iter().copied());
        let titled = || inputs().filter(|&input| self.folded[input].1.contains(&folded));
        let ends_with_name = |&input: &InputId| latin.ends_with(&format!(" {}", model.inputs[input].about.name));
        let by_name =
            sole(inputs().filter(|&input| self.folded[input].0 == folded)).map(|input| (input, By::LooseName));
        let by_title =
            || sole(titled()).or_else(|| sole(titled().filter(ends_with_name))).map(|input| (input, By::Title));
        by_name.or_else(by_title).filter(|_| !folded.is_empty())
    }

    /// The name of each input, as a heading would have it.
    fn paths(&self) -> impl Iterator<Item = String> {
        self.model.inputs.iter().map(|input| self.model.path(input.list, 0, &input.about.name))
    }

    /// A remedy for a heading that names nothing.
    pub fn nearest(&self, heading: &str) -> Text {
        let name = split_unit(heading).map_or(heading, |(name, _)| name);
        let titles = self.model.member.inputs.iter().map(|&input| self.model.inputs[input].about.title_or_name());
        let titles = titles
            .flat_map(|title| [title.en.to_string(), title.ru.to_string()])
            .filter(|_| name.chars().count() > 12 || !name.is_ascii());
        did_you_mean(name, self.paths().chain(["id", "kind", "note"].map(String::from)).chain(titles))
    }

    /// The input that a heading misses by one slip.
    pub fn missed(&self, heading: &str) -> Option<String> {
        let name = fold(split_unit(heading).map_or(heading, |(name, _)| name));
        let is_near = |own: &String| name.chars().count() >= 4 && strsim::damerau_levenshtein(own, &name) <= 1;
        let mut inputs = self.folded.iter().zip(self.paths());
        inputs.find(|((own, titles), _)| is_near(own) || titles.iter().any(is_near)).map(|(_, path)| path)
    }
}
