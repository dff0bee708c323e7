//! `normtrace verify`.

use super::terminal::plain;
use super::{Status, Terminal};
use crate::audit::{self, Comparison, Fault, Opinion, Rules};
use crate::engine::Engine;
use crate::source::{Error, Text, text};
use clap::Args;
use std::path::PathBuf;

const MOST_FAULTS: usize = 20;
const MOST_STEPS: usize = 8;
const LONGEST_LINE: usize = 600;

#[derive(Args)]
#[command(after_help = "\
Examples:
  normtrace report pier.yaml --output pier.json
  normtrace verify pier.json

Exit status:
  0  the record is sound, whatever its members' verdicts
  1  the record is not sound
  2  the record cannot be read")]
pub(super) struct Options {
    /// An audit record, as `normtrace report FILE --output RECORD.json` writes it
    record: PathBuf,
}

pub(super) fn run(engine: &Engine, options: &Options, terminal: &mut Terminal) -> Result<Status, Error> {
    let (record, size) = audit::read(&options.record)?;
    let (opinions, comparisons) = (audit::verify(&record, size), audit::compare(engine, &record));
    let mut faults = 0;
    for (opinion, comparison) in opinions.iter().zip(&comparisons) {
        let own: Vec<&Fault> = opinion.faults.iter().chain(&comparison.faults).collect();
        faults += own.len();
        line(terminal, "", &comparison.heading);
        let lines =
            fault_lines(&own).into_iter().chain(step_lines(opinion)).chain(rule_lines(comparison, own.is_empty()));
        lines.for_each(|text| line(terminal, "  ", &text));
        terminal.line("");
    }
    if let Some(program) = record.other_release() {
        let note = text!(
            "Written by {program}, so the wording of messages and citations was not compared.",
            "Протокол записан программой {program}, поэтому тексты сообщений и ссылок не сверялись."
        );
        line(terminal, "", &note);
    }
    line(terminal, "", &conclusion(faults, &comparisons));
    Ok(if faults == 0 { Status::Success } else { Status::Failure })
}

/// Names and values come from the record, and so may be of any length and hold anything.
fn line(terminal: &mut Terminal, indent: &str, text: &Text) {
    let text = text.get(terminal.lang);
    let shown = text.char_indices().nth(LONGEST_LINE).map_or(text.into(), |(end, _)| format!("{}…", &text[..end]));
    terminal.line(&format!("{indent}{}", plain(&shown)));
}

fn fault_lines(faults: &[&Fault]) -> Vec<Text> {
    let shown = faults.iter().take(MOST_FAULTS).map(|own| text!("fault: {what}", "ошибка: {what}", what = own.text()));
    let more = faults.len().saturating_sub(MOST_FAULTS);
    shown.chain((more > 0).then(|| text!("further faults: {more}", "ещё ошибок: {more}"))).collect()
}

fn step_lines(opinion: &Opinion) -> Vec<Text> {
    let (all, partly) = (opinion.steps, opinion.partly_trusted());
    let count = match (opinion.faults.is_empty(), all - partly) {
        (true, full) => {
            text!("steps recomputed in full: {full} of {all}", "шагов пересчитано полностью: {full} из {all}")
        }
        (false, _) => text!("steps: {all}", "шагов: {all}"),
    };
    let trusted = opinion.trusted().map(|(what, steps)| {
        let shown: Vec<String> = steps.iter().take(MOST_STEPS).map(usize::to_string).collect();
        let (count, shown) = (steps.len(), shown.join(", ") + if steps.len() > MOST_STEPS { ", …" } else { "" });
        match count {
            1 => text!("not recomputed: {what} (step {shown})", "не пересчитано: {what} (шаг {shown})", what = what),
            _ => text!(
                "not recomputed: {what} ({count} steps: {shown})",
                "не пересчитано: {what} (шагов — {count}: {shown})",
                what = what
            ),
        }
    });
    [count].into_iter().chain(trusted).collect()
}

fn rule_lines(comparison: &Comparison, is_sound: bool) -> Vec<Text> {
    let cells = comparison.cells;
    let first = match &comparison.rules {
        Rules::Same if is_sound => text!(
            "today's rules: the same fingerprint, steps and table cells ({cells})",
            "нынешние правила: те же отпечаток, шаги и ячейки таблиц ({cells})"
        ),
        Rules::Same => text!("today's rules: the same fingerprint", "нынешние правила: тот же отпечаток"),
        Rules::Other if comparison.changes.is_empty() => text!(
            "today's rules: not those of the record, but with the same results and table cells ({cells})",
            "нынешние правила: не те, что в протоколе, но результаты и ячейки таблиц ({cells}) те же"
        ),
        Rules::Other => text!(
            "today's rules: not those of the record; they would change",
            "нынешние правила: не те, что в протоколе; по ним изменились бы"
        ),
        Rules::Absent(why) => text!(
            "today's rules: not compared ({why}); `--rules DIR` adds a pack",
            "нынешние правила: не сверены ({why}); пакет подключает `--rules DIR`",
            why = why
        ),
    };
    let changes = comparison.changes.iter().map(|change| Text::same("  ").followed_by("", change));
    [first].into_iter().chain(changes).collect()
}

fn conclusion(faults: usize, comparisons: &[Comparison]) -> Text {
    let (all, other) = (comparisons.len(), comparisons.iter().filter(|own| own.rules != Rules::Same).count());
    match (faults, other) {
        (0, 0) => text!("The record is sound.", "Протокол верен."),
        (0, _) => text!(
            "The record is sound in itself. Members whose formulas today's rules do not vouch for: {other} of {all}.",
            "Протокол внутренне верен. Элементов, формулы которых не подтверждены нынешними правилами: {other} из {all}."
        ),
        _ => text!("The record is not sound. Faults: {faults}.", "Протокол неверен. Ошибок: {faults}."),
    }
}
