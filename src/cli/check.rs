//! `normtrace check`.

use super::{Status, Terminal, verdict_table};
use crate::engine::Engine;
use crate::member::{Checked, members_json};
use crate::schedule::{self, Input, ReadOptions};
use crate::source::Error;
use clap::{Args, ValueEnum};
use std::path::PathBuf;

#[derive(Args)]
#[command(
    after_help = "Examples:\n  normtrace check pier.yaml\n  normtrace check walls.yaml --format json --edition sp15_2020"
)]
pub(super) struct Options {
    /// Member files, in YAML or JSON
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// The form of the output [default: by the ending of --output, or else text]
    #[arg(long, value_enum)]
    format: Option<Format>,
    /// Write to this file
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
    #[command(flatten)]
    reading: ReadOptions,
}

#[derive(Clone, Copy, ValueEnum)]
enum Format {
    Text,
    Json,
}

pub(super) fn run(engine: &Engine, options: &Options, terminal: &mut Terminal) -> Result<Status, Error> {
    options.output.iter().try_for_each(|output| crate::source::disk::refuse_overwriting(&options.files, output))?;
    let (mut checked, mut status): (Vec<Checked>, _) = (Vec::new(), Status::Success);
    for path in &options.files {
        match Input::path(path).and_then(|input| schedule::members(engine, input, &options.reading, None)) {
            Ok(file) => checked.extend(file.members.into_iter().map(|member| (member.clone(), engine.check(&member)))),
            Err(error) => status = terminal.faults(&error),
        }
    }
    for (_, outcome) in &checked {
        status = status
            .max(outcome.as_ref().map_or_else(|error| terminal.faults(error), |outcome| outcome.verdict().into()));
    }
    if checked.iter().all(|(_, outcome)| outcome.is_err()) {
        return Ok(status);
    }
    let is_json = options.output.as_ref().is_some_and(|path| path.extension().is_some_and(|ending| ending == "json"));
    let text = match options.format.unwrap_or(if is_json { Format::Json } else { Format::Text }) {
        Format::Json => format!("{:#}\n", members_json(&checked, terminal.lang)),
        Format::Text => {
            let colour = terminal.colour && options.output.is_none();
            let outcomes = checked.iter().filter_map(|(_, outcome)| outcome.as_ref().ok());
            outcomes.map(|outcome| verdict_table::member(outcome, terminal.lang, colour)).collect::<Vec<_>>().join("\n")
        }
    };
    terminal.deliver(&text, options.output.as_deref())?;
    Ok(status)
}
