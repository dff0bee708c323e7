//! `normtrace explain`.

use super::{Status, Terminal, verdict_table};
use crate::engine::Engine;
use crate::member::Level;
use crate::schedule::{self, Input, ReadOptions};
use crate::source::Error;
use clap::Args;
use std::path::PathBuf;

#[derive(Args)]
#[command(
    after_help = "Examples:\n  normtrace explain pier.yaml\n  normtrace explain pier.yaml phi\n  normtrace explain walls.csv compression --member W2"
)]
pub(super) struct Options {
    /// A member file or a schedule
    file: PathBuf,
    /// A value or a check, such as N_ult or layers[0].R [default: all]
    name: Option<String>,
    /// Only the member with this id
    #[arg(long, value_name = "ID")]
    member: Option<String>,
    /// Show the calls in every pass of a loop, not only in the first
    #[arg(long)]
    passes: bool,
    #[command(flatten)]
    reading: ReadOptions,
}

pub(super) fn run(engine: &Engine, options: &Options, terminal: &mut Terminal) -> Result<Status, Error> {
    let input = Input::path(&options.file)?;
    let members = schedule::members(engine, input, &options.reading, options.member.as_deref())?.members;
    let (lang, mut status) = (terminal.lang, Status::Success);
    for (index, member) in members.iter().enumerate() {
        match engine.explain(member, options.name.as_deref()) {
            Ok(explanation) => {
                let outcome = explanation.outcome();
                let headline = verdict_table::headline(outcome, lang, terminal.colour);
                terminal.print(if index == 0 { "" } else { "\n" });
                terminal.print(&format!("{headline}\n\n{}", explanation.derivation.text(lang, options.passes)));
                terminal.print(&verdict_table::messages(outcome, &[Level::Error, Level::Warning, Level::Note], lang));
                status = status.max(outcome.verdict().into());
            }
            Err(error) => status = terminal.faults(&error),
        }
    }
    Ok(status)
}
