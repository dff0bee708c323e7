//! A member's outcome as a terminal shows it.

use super::terminal::plain;
use crate::derivation::{cite, columns};
use crate::eval::{CheckVerdict, Verdict};
use crate::member::{Level, Outcome};
use crate::source::Lang;
use crate::units::number::show_utilization;

/// `P1 (masonry.column, manual_1987): PASS, utilisation 0.771 (compression)`.
pub(super) fn headline(outcome: &Outcome, lang: Lang, colour: bool) -> String {
    let mut verdict = outcome.verdict().label().get(lang).to_uppercase();
    if colour {
        let code = match outcome.verdict() {
            Verdict::Pass | Verdict::Computed => 32,
            Verdict::Fail => 31,
            Verdict::Undetermined => 33,
        };
        verdict = format!("\x1b[1;{code}m{verdict}\x1b[0m");
    }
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

/// Items run together in lines of about 110 columns.
fn wrapped(lead: &str, items: impl Iterator<Item = String>, separator: &str) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for item in items {
        match lines.last_mut() {
            None => lines.push(format!("{lead}{item}")),
            Some(line) if line.chars().count() + item.chars().count() < 110 => *line += &format!("{separator}{item}"),
            Some(line) => {
                *line += separator.trim_end();
                lines.push(format!("{}{item}", if lead.is_empty() { "" } else { "  " }));
            }
        }
    }
    lines
}

fn section(heading: &str, lines: Vec<String>) -> String {
    let body: String = lines.iter().map(|line| format!("  {}\n", plain(line))).collect();
    if lines.is_empty() { body } else { format!("\n{heading}\n{body}") }
}

/// The sections for the messages of these levels.
pub(super) fn messages(outcome: &Outcome, levels: &[Level], lang: Lang) -> String {
    let sections = levels.iter().map(|&level| {
        let heading = match level {
            Level::Error => lang.pick("Undetermined because", "Не определено, так как"),
            Level::Warning => lang.pick("Warnings", "Предупреждения"),
            Level::Assumption => lang.pick("Assumed", "Принято по умолчанию"),
            Level::Manual => lang.pick("To confirm by hand", "Подтвердить вручную"),
            Level::Note => lang.pick("Notes", "Примечания"),
        };
        let lines = outcome.messages.iter().filter(|message| message.level == level).flat_map(|message| {
            let text = message.text.get(lang);
            let subject = if level == Level::Error && !text.contains(&message.subject) {
                format!("{}: ", message.subject)
            } else {
                String::new()
            };
            let citation = message.citation.as_ref().map(|cited| format!(" [{}]", cited.get(lang))).unwrap_or_default();
            wrapped("- ", format!("{subject}{text}{citation}").split(' ').map(String::from), " ")
        });
        section(heading, lines.collect())
    });
    sections.collect()
}

pub(super) fn member(outcome: &Outcome, lang: Lang, colour: bool) -> String {
    let results = outcome.values.iter().map(|(name, value)| format!("{name} = {}", value.show(lang)));
    [
        headline(outcome, lang, colour) + "\n",
        section(lang.pick("Checks", "Проверки"), checks(outcome, lang)),
        messages(outcome, &[Level::Error, Level::Warning], lang),
        section(lang.pick("Results", "Результаты"), wrapped("", results, "; ")),
        messages(outcome, &[Level::Assumption, Level::Manual, Level::Note], lang),
    ]
    .concat()
}
