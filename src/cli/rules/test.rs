//! `normtrace rules test`.

use crate::cli::{Status, Terminal};
use crate::engine::Engine;
use crate::maintain::{all_kinds, reach::Reach};
use crate::pack::example;
use crate::source::{Error, text};
use clap::Args;

#[derive(Args)]
#[command(after_help = "Examples:\n  normtrace rules test\n  normtrace rules test masonry --rules my-rules --coverage")]
pub(in crate::cli) struct Options {
    /// The packs to test [default: all]
    #[arg(value_name = "PACK")]
    packs: Vec<String>,
    /// Also list the cases and tables that no example reaches
    #[arg(long)]
    coverage: bool,
}

pub(super) fn run(engine: &Engine, options: &Options, terminal: &mut Terminal) -> Result<Status, Error> {
    let (mut status, mut reach) = (Status::Success, Reach::default());
    for pack in super::packs(engine, &options.packs)? {
        let (kinds, examples) = match (all_kinds(engine, &pack), example::read(&pack)) {
            (Ok(kinds), Ok(examples)) => (kinds, examples),
            (kinds, examples) => {
                kinds.err().iter().chain(&examples.err()).for_each(|error| status = terminal.faults(error));
                continue;
            }
        };
        let wrong = examples
            .iter()
            .filter_map(|example| example.run(engine).err())
            .map(|error| terminal.faults(&error))
            .count();
        let (name, total, right) = (&pack.name, examples.len(), examples.len() - wrong);
        terminal.line(
            text!("{name}: {right} of {total} examples agree", "{name}: сходится примеров: {right} из {total}")
                .get(terminal.lang),
        );
        status = status.max(if wrong == 0 { Status::Success } else { Status::Failure });
        if options.coverage {
            reach.add(engine, &kinds, &examples)?;
        }
    }
    if options.coverage {
        let missed = reach.missed();
        missed.iter().for_each(|fault| terminal.fault(fault));
        let (total, reached) = (reach.total(), reach.total() - missed.len());
        terminal.line(
            text!(
                "{reached} of {total} cases and tables are reached",
                "затронуто случаев и таблиц: {reached} из {total}"
            )
            .get(terminal.lang),
        );
        status = status.max(if missed.is_empty() { Status::Success } else { Status::Failure });
    }
    Ok(status)
}
