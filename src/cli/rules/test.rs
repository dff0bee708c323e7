//! `normtrace rules test`.

use crate::cli::{Status, Terminal};
use crate::derivation::columns;
use crate::engine::Engine;
use crate::maintain::mutate::{Category, Tried, mutate};
use crate::maintain::{Survey, all_kinds, reach::Reach};
use crate::pack::{Pack, example};
use crate::source::{Error, Faults, Lang, text};
use crate::units::number::localize;
use clap::Args;
use indicatif::ProgressBar;
use rayon::prelude::*;
use std::sync::Arc;

/// The least share of its mutants, in per cent, that a pack's examples must catch.
const ENOUGH: usize = 90;

#[derive(Args)]
#[command(
    after_help = "Examples:\n  normtrace rules test\n  normtrace rules test masonry --rules my-rules --coverage\n  \
                        normtrace rules test mine --mutate"
)]
pub(in crate::cli) struct Options {
    /// The packs to test [default: all]
    #[arg(value_name = "PACK")]
    packs: Vec<String>,
    /// Also list the cases and tables that no example reaches
    #[arg(long)]
    coverage: bool,
    /// Also alter each constant, operator and comparison, and list the changes that no example notices; fails if a
    /// pack's examples catch under 90 %
    #[arg(long)]
    mutate: bool,
}

pub(super) fn run(engine: &Engine, options: &Options, terminal: &mut Terminal) -> Result<Status, Error> {
    let (packs, mut status) = (super::packs(engine, &options.packs)?, Status::Success);
    for pack in &packs {
        status = status.max(examples(engine, pack, terminal).unwrap_or_else(|error| terminal.faults(&error)));
    }
    if status == Status::Invalid || !(options.coverage || options.mutate) {
        return Ok(status);
    }
    let survey = Survey::new(engine, packs)?;
    if options.coverage {
        status = status.max(coverage(&survey, terminal));
    }
    if options.mutate {
        status = status.max(mutation(&survey, terminal));
    }
    Ok(status)
}

fn examples(engine: &Engine, pack: &Arc<Pack>, terminal: &mut Terminal) -> Result<Status, Error> {
    let (kinds, examples) = rayon::join(|| all_kinds(engine, pack), || example::read(pack));
    let mut faults = Faults::default();
    faults.take(kinds);
    let examples = faults.take(examples).unwrap_or_default();
    faults.or(())?;
    let wrong: Vec<Error> = examples.par_iter().filter_map(|example| example.run(engine).err()).collect();
    wrong.iter().for_each(|error| _ = terminal.faults(error));
    let (name, total, right) = (&pack.name, examples.len(), examples.len() - wrong.len());
    terminal.line(
        text!("{name}: {right} of {total} examples agree", "{name}: сходится примеров: {right} из {total}")
            .get(terminal.lang),
    );
    Ok(super::status(wrong.is_empty()))
}

fn coverage(survey: &Survey, terminal: &mut Terminal) -> Status {
    let reach = Reach::of(survey);
    let missed = reach.missed();
    missed.iter().for_each(|fault| terminal.fault(fault));
    let (total, reached) = (reach.total(), reach.total() - missed.len());
    terminal.line(
        text!("{reached} of {total} cases and tables are reached", "затронуто случаев и таблиц: {reached} из {total}")
            .get(terminal.lang),
    );
    super::status(missed.is_empty())
}

fn mutation(survey: &Survey, terminal: &mut Terminal) -> Status {
    let (lang, bar) = (terminal.lang, ProgressBar::no_length());
    let packs = mutate(survey, |done, total| {
        bar.set_length(total as u64);
        bar.set_position(done as u64);
    });
    bar.finish_and_clear();
    let unnoticed = lang.pick("no example notices", "ни один пример не замечает");
    for Tried { edit, rule, .. } in packs.iter().flat_map(|(_, tried)| tried).filter(|tried| !tried.caught) {
        let span = edit.span();
        terminal.line(&format!("{}:{}: {rule}: {unnoticed} {}", span.place(), span.column(), edit.show()));
    }
    let heading = lang.pick(
        ["pack", "constants", "operators", "comparisons", "all", "caught"],
        ["пакет", "числа", "операции", "сравнения", "всего", "замечено"],
    );
    let rows = packs.iter().map(|(name, tried)| totals(name, tried, lang));
    let rows: Vec<_> = [heading.map(String::from).to_vec()].into_iter().chain(rows).collect();
    columns(&rows).iter().for_each(|line| terminal.line(line));
    super::status(packs.iter().all(|(_, tried)| per_mille(tried) >= 10 * ENOUGH))
}

/// Rounded down, so that a pack that falls short never shows as enough.
fn per_mille(tried: &[Tried]) -> usize {
    (1000 * tried.iter().filter(|own| own.caught).count()).checked_div(tried.len()).unwrap_or(1000)
}

fn totals(pack: &str, tried: &[Tried], lang: Lang) -> Vec<String> {
    let counts = [Some(Category::Constant), Some(Category::Operator), Some(Category::Comparison), None].map(|wanted| {
        let own = || tried.iter().filter(|own| wanted.is_none_or(|wanted| own.edit.category == wanted));
        format!("{}/{}", own().filter(|own| own.caught).count(), own().count())
    });
    let share = localize(&format!("{:.1} %", per_mille(tried) as f64 / 10.0), lang);
    [pack.to_string()].into_iter().chain(counts).chain([share]).collect()
}
