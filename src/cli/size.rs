//! `normtrace size`.

use super::arguments::Format;
use super::{Status, Terminal, verdict_table};
use crate::derivation::{Value, columns};
use crate::engine::Engine;
use crate::eval::Verdict;
use crate::member::{Level, outcome_json, value_json};
use crate::schedule::{self, Input, ReadOptions};
use crate::sizing::{Candidate, Goal, Place, Request, Sizing};
use crate::source::{Error, Lang};
use crate::units::number::show_utilization;
use clap::Args;
use serde_json::{Map, Value as Json, json};
use std::path::PathBuf;

#[derive(Args)]
#[command(after_help = "\
Examples:
  normtrace size pier.yaml --vary h=380mm,510mm,640mm --vary mortar_grade
  normtrace size pier.yaml --vary b=380mm..900mm:130mm --vary h=380mm..900mm:130mm --minimize A
  normtrace size pier.yaml --max N")]
pub(super) struct Options {
    /// A member file or a schedule
    file: PathBuf,
    /// NAME=A,B,C or NAME=FIRST..LAST:STEP; NAME alone tries its words or table keys
    #[arg(long, value_name = "INPUT", required_unless_present = "max")]
    vary: Vec<String>,
    /// Of the candidates that pass, take the one with the least of this value, not the first
    #[arg(long, value_name = "NAME", conflicts_with = "max")]
    minimize: Option<String>,
    /// Find the greatest value of this load that passes
    #[arg(long, value_name = "INPUT")]
    max: Option<String>,
    /// Only the member with this id
    #[arg(long, value_name = "ID")]
    member: Option<String>,
    /// The form of the output
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
    #[command(flatten)]
    reading: ReadOptions,
}

/// The varied inputs of a candidate, and then its objective.
fn settings<'a>(sizing: &'a Sizing, candidate: &Candidate) -> Vec<(&'a str, Value)> {
    let model = &sizing.kind.model;
    let of_input = |place: &'a Place, raw| {
        (&*place.name, Value::scalar(model, raw, &model.inputs[place.input].ty, &model.inputs[place.input].shape))
    };
    let raw = candidate.objective.unwrap_or(f64::NAN);
    let objective = match &sizing.goal {
        Goal::First => None,
        &Goal::Least(slot) => {
            Some((&*model.slots[slot].name, Value::scalar(model, raw, &model.slots[slot].ty, &model.slots[slot].shape)))
        }
        Goal::Greatest(place) => Some(of_input(place, raw)),
    };
    let mut all: Vec<_> = sizing
        .variations
        .iter()
        .zip(&candidate.values)
        .map(|(variation, &raw)| of_input(&variation.place, raw))
        .collect();
    all.extend(objective.filter(|(name, _)| all.iter().all(|(own, _)| own != name)));
    all
}

/// A word as a member file takes it.
fn shown(value: &Value, lang: Lang) -> String {
    match value {
        Value::Word(word, _) => word.to_string(),
        known if known.is_known() => known.show(lang),
        _ => "-".into(),
    }
}

fn table(sizing: &Sizing, lang: Lang) -> Vec<String> {
    let names = settings(sizing, &sizing.candidates[0]).into_iter().map(|(name, _)| name);
    let last = lang.pick(["verdict", "utilisation", "governing"], ["итог", "использование", "определяет"]);
    let heading = [" "].into_iter().chain(names).chain(last).map(String::from).collect();
    let chosen = sizing.chosen();
    let rows = sizing.candidates.iter().enumerate().map(|(index, candidate)| {
        let outcome = &candidate.outcome;
        let cause = outcome
            .messages()
            .iter()
            .find(|message| message.level() == Level::Error && outcome.verdict() != Verdict::Fail);
        let governing =
            cause.map(|cause| cause.text().get(lang)).or_else(|| Some(&outcome.governing()?.definition.about.name));
        let values = settings(sizing, candidate).into_iter().map(|(_, value)| shown(&value, lang));
        let utilization = outcome.utilization().map(|utilization| show_utilization(utilization, lang));
        let last = [
            outcome.verdict().label().get(lang).into(),
            utilization.unwrap_or_default(),
            governing.unwrap_or_default().into(),
        ];
        [if chosen == Some(index) { ">" } else { " " }.to_string()].into_iter().chain(values).chain(last).collect()
    });
    columns(&[heading].into_iter().chain(rows).collect::<Vec<_>>())
}

fn text(sizing: &Sizing, terminal: &mut Terminal) {
    let lang = terminal.lang;
    table(sizing, lang).iter().for_each(|line| terminal.line(line));
    let Some(candidate) = sizing.chosen().map(|index| &sizing.candidates[index]) else {
        let id = super::terminal::plain(sizing.candidates[0].outcome.id());
        return terminal
            .line(&format!("\n{id}: {}\n", lang.pick("no candidate passes", "ни один вариант не проходит")));
    };
    let lead = match sizing.goal {
        Goal::First => lang.pick("The first that passes", "Первый проходящий вариант"),
        Goal::Least(_) => lang.pick("The least that passes", "Наименьший проходящий вариант"),
        Goal::Greatest(_) => lang.pick("The greatest that passes", "Наибольшее проходящее значение"),
    };
    let values =
        settings(sizing, candidate).into_iter().map(|(name, value)| format!("{name} = {}", shown(&value, lang)));
    terminal.line(&format!("\n{lead}: {}", values.collect::<Vec<_>>().join("; ")));
    terminal.line(&verdict_table::headline(&candidate.outcome, lang, terminal.colour));
    terminal.line(&verdict_table::messages(&candidate.outcome, &[Level::Warning, Level::Note], lang));
}

fn as_json(sizing: &Sizing, lang: Lang) -> Json {
    let candidates = sizing.candidates.iter().map(|candidate| {
        let known = settings(sizing, candidate).into_iter().filter(|(_, value)| value.is_known());
        let outcome = &candidate.outcome;
        json!({
            "values": known.map(|(name, value)| (name.to_string(), value_json(&value))).collect::<Map<_, _>>(),
            "verdict": outcome.verdict(),
            "utilization": outcome.utilization(),
            "governing": outcome.governing().map(|check| &check.definition.about.name),
        })
    });
    json!({
        "id": sizing.candidates[0].outcome.id(),
        "candidates": candidates.collect::<Vec<_>>(),
        "chosen": sizing.chosen(),
        "member": sizing.chosen().map(|index| outcome_json(&sizing.candidates[index].outcome, lang)),
    })
}

pub(super) fn run(engine: &Engine, options: &Options, terminal: &mut Terminal) -> Result<Status, Error> {
    let members =
        schedule::members(engine, Input::path(&options.file)?, &options.reading, options.member.as_deref())?.members;
    let request =
        Request { vary: &options.vary, minimize: options.minimize.as_deref(), maximize: options.max.as_deref() };
    let (mut status, mut all) = (Status::Success, Vec::new());
    for member in &members {
        let sizing = match Sizing::new(engine, member, &request) {
            Ok(sizing) => sizing,
            Err(error) => {
                status = terminal.faults(&error);
                continue;
            }
        };
        let fails = sizing.candidates.iter().any(|candidate| candidate.outcome.verdict() == Verdict::Fail);
        status = status.max(match sizing.chosen() {
            Some(_) => Status::Success,
            None if fails => Status::Failure,
            None => Status::Undetermined,
        });
        match options.format {
            Format::Text => text(&sizing, terminal),
            Format::Json => all.push(as_json(&sizing, terminal.lang)),
        }
    }
    if options.format == Format::Json {
        terminal.line(&format!("{:#}", json!({"format": 1, "members": all})));
    }
    Ok(status)
}
