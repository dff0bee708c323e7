//! A member's outcome as a terminal shows it.

use super::terminal::plain;
use crate::derivation::{cite, columns};
use crate::eval::CheckVerdict;
use crate::member::{Level, Outcome};
use crate::schedule::Standing;
use crate::source::Lang;
use crate::units::number::show_utilization;
use indexmap::{IndexMap, IndexSet};

const WIDTH: usize = 110;

pub(super) fn painted(text: &str, standing: Standing, colour: bool) -> String {
    let code = match standing {
        Standing::Passed | Standing::Computed => 32,
        Standing::Failed => 31,
        Standing::Undetermined => 33,
        Standing::Invalid => 35,
    };
    if colour { format!("\x1b[1;{code}m{text}\x1b[0m") } else { text.into() }
}

/// `P1 (masonry.column, manual_1987): PASS, utilisation 0.771 (compression)`.
pub(super) fn headline(outcome: &Outcome, lang: Lang, colour: bool) -> String {
    let verdict = painted(&outcome.verdict().label().get(lang).to_uppercase(), outcome.verdict().into(), colour);
    let utilization = outcome
        .utilization()
        .map(|u| format!(", {} {}", lang.pick("utilisation", "коэффициент использования"), show_utilization(u, lang)));
    let governing = outcome.governing().map(|check| format!(" ({})", check.definition.about.name));
    let (id, kind, edition) = (plain(&outcome.id), &outcome.model.name, &outcome.model.book.edition);
    format!("{id} ({kind}, {edition}): {verdict}{}{}", utilization.unwrap_or_default(), governing.unwrap_or_default())
}

fn checks(outcome: &Outcome, lang: Lang) -> Vec<String> {
    let (idle, made): (Vec<_>, Vec<_>) =
        outcome.each_check().partition(|(_, verdict, _)| *verdict == CheckVerdict::NotApplicable);
    let rows = made.into_iter().map(|(check, verdict, utilization)| {
        let about = &check.definition.about;
        let advice =
            if check.is_requirement() { "" } else { lang.pick(" (recommendation)", " (рекомендация)") };
        vec![
            about.name.to_string(),
            verdict.label().get(lang).into(),
            utilization.map(|utilization| show_utilization(utilization, lang)).unwrap_or_default(),
            format!("{}{advice}", about.title_or_name().get(lang)),
            cite(&outcome.model.book, &about.source).map(|cited| cited.get(lang).to_string()).unwrap_or_default(),
        ]
    });
    let mut lines = columns(&rows.collect::<Vec<_>>());
    if !idle.is_empty() {
        let names = idle.iter().map(|(check, ..)| check.definition.about.name.to_string());
        lines.extend(wrapped(&format!("{}: ", CheckVerdict::NotApplicable.label().get(lang)), names, ", "));
    }
    lines
}

/// Items run together in lines of about [`WIDTH`] columns.
pub(super) fn wrapped(lead: &str, items: impl Iterator<Item = String>, separator: &str) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for item in items {
        match lines.last_mut() {
            None => lines.push(format!("{lead}{item}")),
            Some(line) if line.chars().count() + item.chars().count() < WIDTH => *line += &format!("{separator}{item}"),
            Some(line) => {
                *line += separator.trim_end();
                lines.push(format!("{}{item}", if lead.is_empty() { "" } else { "  " }));
            }
        }
    }
    lines
}

pub(super) fn bullet(text: &str) -> Vec<String> {
    wrapped("- ", text.split(' ').map(String::from), " ")
}

pub(super) fn section(heading: &str, lines: Vec<String>) -> String {
    let body: String = lines.iter().map(|line| format!("  {}", plain(line)).trim_end().to_string() + "\n").collect();
    if lines.is_empty() { body } else { format!("\n{heading}\n{body}") }
}

/// The sections for the messages of these levels.
pub(super) fn messages(outcome: &Outcome, levels: &[Level], lang: Lang) -> String {
    let sections = levels.iter().map(|&level| {
        let own = outcome.messages.iter().filter(|message| message.level == level);
        section(level.heading(lang), own.flat_map(|message| bullet(&message.in_full(lang))).collect())
    });
    sections.collect()
}

/// The fields of each item of a list, as they are shown.
type Records<'a> = IndexMap<&'a str, IndexMap<&'a str, String>>;

/// A row for each item, or a column where that is narrower and rows would not fit.
fn table(list: &str, items: &Records) -> Vec<String> {
    let fields: IndexSet<&str> = items.values().flat_map(|item| item.keys().copied()).collect();
    let header = [String::new()].into_iter().chain(fields.iter().map(|field| field.to_string())).collect();
    let rows = items.iter().map(|(position, item)| {
        let cells = fields.iter().map(|field| item.get(field).cloned().unwrap_or_else(|| "-".into()));
        [format!("{list}[{position}]")].into_iter().chain(cells).collect()
    });
    let rows: Vec<Vec<String>> = [header].into_iter().chain(rows).collect();
    let turned: Vec<Vec<String>> =
        (0..=fields.len()).map(|at| rows.iter().map(|row| row[at].clone()).collect()).collect();
    let width = |lines: &Vec<String>| lines.iter().map(|line| line.chars().count()).max().unwrap_or(0).max(WIDTH);
    std::cmp::min_by_key(columns(&rows), columns(&turned), width)
}

fn results(outcome: &Outcome, lang: Lang) -> Vec<String> {
    let (mut single, mut lists) = (Vec::new(), IndexMap::<&str, Records>::new());
    for (name, value) in &outcome.values {
        match name.split_once('[').and_then(|(list, rest)| Some((list, rest.split_once("].")?))) {
            Some((list, (position, field))) => {
                _ = lists.entry(list).or_default().entry(position).or_default().insert(field, value.show(lang))
            }
            None => single.push(format!("{name} = {}", value.show(lang))),
        }
    }
    let tables = lists.iter().map(|(list, items)| table(list, items));
    let parts: Vec<_> =
        [wrapped("", single.into_iter(), "; ")].into_iter().chain(tables).filter(|part| !part.is_empty()).collect();
    parts.join(&String::new())
}

pub(super) fn member(outcome: &Outcome, lang: Lang, colour: bool) -> String {
    [
        headline(outcome, lang, colour) + "\n",
        section(lang.pick("Checks", "Проверки"), checks(outcome, lang)),
        messages(outcome, &[Level::Error, Level::Warning], lang),
        section(lang.pick("Results", "Результаты"), results(outcome, lang)),
        messages(outcome, &[Level::Assumption, Level::Manual, Level::Note], lang),
    ]
    .concat()
}
