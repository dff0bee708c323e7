//! `normtrace rules diff`.

use super::diff_json;
use crate::cli::arguments::Format;
use crate::cli::terminal::plain;
use crate::cli::{Status, Terminal};
use crate::derivation::Value;
use crate::engine::Engine;
use crate::maintain::diff::{Cause, CellChange, Change, Changes, Effect, How, Move, Sides};
use crate::schedule::{self, Input, ReadOptions};
use crate::source::{Error, Lang, Text, text};
use crate::units::number::show_utilization;
use clap::Args;
use std::path::PathBuf;

#[derive(Args)]
#[command(after_help = "Examples:\n  normtrace rules diff original amended_1975 --members supports.yaml\n  \
                        normtrace rules diff built-in my-rules")]
pub(in crate::cli) struct Options {
    /// An edition, a folder of packs, or `built-in`
    old: String,
    /// An edition, a folder of packs, or `built-in`
    new: String,
    /// Also check the members of this file or schedule both ways, and show what moves and why
    #[arg(long, value_name = "FILE")]
    members: Option<PathBuf>,
    /// How to print the differences
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
    #[command(flatten)]
    reading: ReadOptions,
}

pub(super) fn run(engine: &Engine, options: &Options, terminal: &mut Terminal) -> Result<Status, Error> {
    let (lang, sides) = (terminal.lang, Sides::new(engine, [&options.old, &options.new])?);
    let read = |path| schedule::members(sides.new_rules(), Input::path(path)?, &options.reading, None);
    let members = options.members.as_deref().map(read).transpose()?.map(|file| file.members);
    let (changes, effects) = (sides.changes()?, members.map(|members| sides.effects(&members)));
    if options.format == Format::Json {
        terminal.line(&format!("{:#}", diff_json::document(&changes, effects.as_deref(), lang)));
    } else {
        let lines = rules(&changes, lang).into_iter().chain(effects.iter().flat_map(|all| self::members(all, lang)));
        lines.for_each(|line| terminal.line(&plain(&line)));
    }
    let mut status = Status::Success;
    for effect in effects.iter().flatten() {
        effect
            .outcomes
            .iter()
            .filter_map(|outcome| outcome.as_ref().err())
            .for_each(|error| _ = terminal.faults(error));
        // A member that only one side can read is a difference, and no fault of the call.
        status = status.max(if effect.verdicts() == [None, None] { Status::Invalid } else { Status::Success });
    }
    Ok(status)
}

fn rules(changes: &Changes, lang: Lang) -> Vec<String> {
    let kind = lang.pick("kind", "вид");
    let kinds = changes
        .kinds
        .iter()
        .flat_map(|(how, name)| [format!("{}: {kind} {name}", how.label().get(lang)), String::new()]);
    let all = changes.kinds.iter().map(|&(how, _)| how).chain(changes.rules.iter().map(|change| change.how));
    let counts = [How::Added, How::Changed, How::Repealed]
        .map(|how| format!("{}: {}", how.label().get(lang), all.clone().filter(|&own| own == how).count()));
    kinds.chain(changes.rules.iter().flat_map(|own| change(own, lang))).chain([counts.join(", ")]).collect()
}

fn change(change: &Change, lang: Lang) -> Vec<String> {
    let Change { how, sort, about, .. } = change;
    let title = about.title.iter().map(|title| format!(" ({})", title.get(lang))).collect::<String>();
    let mut lines = vec![format!("{}: {} {}{title}", how.label().get(lang), sort.label().get(lang), about.name)];
    let cited = change.citation.iter().map(|citation| format!("{} | ", citation.get(lang))).collect::<String>();
    lines.push(format!("  {cited}{}", about.span.place()));
    for (sign, own) in ["-", "+"].iter().zip(&change.lines) {
        lines.extend(own.iter().map(|line| format!("  {sign} {}", line.get(lang))));
    }
    lines.extend(change.cells.iter().map(|CellChange { at, printed, .. }| match printed {
        [Some(old), Some(new)] => format!("  ~ {at}: {old} → {new}"),
        [Some(old), None] => format!("  - {at}: {old}"),
        [None, new] => format!("  + {at}: {}", new.as_deref().unwrap_or_default()),
    }));
    for (kind, checks) in &change.reaches {
        let checks = checks.iter().map(|name| &**name).collect::<Vec<_>>().join(", ");
        let checks =
            if checks.is_empty() { lang.pick("no check", "ни одной проверки") } else { &checks };
        lines.push(format!("  {} {kind}: {checks}", lang.pick("reaches", "затрагивает")));
    }
    lines.extend(change.reaches.is_empty().then(|| lang.pick("  no kind uses it", "  нигде не используется").into()));
    lines.push(String::new());
    lines
}

fn members(effects: &[Effect], lang: Lang) -> Vec<String> {
    let moved = || effects.iter().filter(|effect| !effect.is_nothing());
    let (total, flips) = (effects.len(), effects.iter().filter(|effect| effect.flips()).count());
    let others = moved().count() - flips;
    let summary = text!(
        "members: {total}, with another verdict: {flips}, with only other figures: {others}",
        "элементов: {total}, с другим выводом: {flips}, только с другими числами: {others}"
    );
    moved().flat_map(|effect| member(effect, lang)).chain([String::new(), summary.get(lang).into()]).collect()
}

fn rated(verdict: Text, utilization: Option<f64>, lang: Lang) -> String {
    let figure = utilization.map(|own| format!(" {}", show_utilization(own, lang)));
    format!("{}{}", verdict.get(lang), figure.unwrap_or_default())
}

fn values(values: &[Option<Value>; 2], lang: Lang) -> String {
    // A list or a record would bury the line.
    let is_brief = |value: &&Value| !matches!(value, Value::List(_) | Value::Record(_));
    let shown = values.iter().flatten().filter(is_brief).map(|value| value.show(lang));
    shown.collect::<Vec<_>>().join(" → ")
}

fn member(effect: &Effect, lang: Lang) -> Vec<String> {
    let [old, new] = effect.outcomes.each_ref().map(|outcome| match outcome {
        Ok(outcome) => rated(outcome.verdict().label(), outcome.utilization(), lang),
        Err(_) => lang.pick("invalid", "ошибка в данных").into(),
    });
    let kind = effect.outcomes.iter().flatten().next().map_or("", |outcome| &outcome.model.name);
    let cause = |indent: &str, Cause { how, sort, name, values: both }: &Cause| {
        let (how, sort, both) = (how.label(), sort.label(), values(both, lang));
        let line = text!(
            "{indent}because of the {how} {sort} {name}",
            "{indent}причина: {sort} {name} ({how})",
            how = how,
            sort = sort
        );
        format!("{}{}{both}", line.get(lang), if both.is_empty() { "" } else { ": " })
    };
    let mut lines = vec![String::new(), format!("{} ({kind}): {old} → {new}", effect.id)];
    for Move { check, results, causes } in &effect.moves {
        let [old, new] = results.map(|(verdict, utilization)| rated(verdict.label(), utilization, lang));
        lines.push(format!("  {check}: {old} → {new}"));
        lines.extend(causes.iter().map(|own| cause("    ", own)));
    }
    for (name, both) in &effect.results {
        let [old, new] = both.each_ref().map(|value| value.as_ref().map_or("—".into(), |value| value.show(lang)));
        lines.push(format!("  {name}: {old} → {new}"));
    }
    lines.extend(effect.causes.iter().map(|own| cause("  ", own)));
    lines
}
