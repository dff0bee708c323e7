//! The command line.

mod arguments;
mod check;
mod explain;
mod kinds;
mod listing;
mod report;
mod rules;
mod serve;
mod size;
mod terminal;
mod verdict_table;
mod verify;

use crate::engine::Engine;
use crate::eval::Verdict;
use crate::source::Error;
use crate::web::Live;
use arguments::{Arguments, Command};
use clap::{CommandFactory, Parser};
use std::process::ExitCode;
use terminal::Terminal;

/// The exit status. A later variant outranks an earlier one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Status {
    Success,
    Undetermined,
    Failure,
    Invalid,
}

impl From<Verdict> for Status {
    fn from(verdict: Verdict) -> Status {
        match verdict {
            Verdict::Pass | Verdict::Computed => Status::Success,
            Verdict::Undetermined => Status::Undetermined,
            Verdict::Fail => Status::Failure,
        }
    }
}

/// Runs the `normtrace` program with the arguments of this process.
pub fn run() -> ExitCode {
    let arguments = Arguments::parse();
    let mut terminal = Terminal::new(arguments.lang.into());
    let status = dispatch(arguments, &mut terminal).unwrap_or_else(|error| terminal.faults(&error));
    ExitCode::from(match status.max(terminal.finish()) {
        Status::Success => 0,
        Status::Failure => 1,
        Status::Invalid => 2,
        Status::Undetermined => 3,
    })
}

fn dispatch(arguments: Arguments, terminal: &mut Terminal) -> Result<Status, Error> {
    let (rules, edition) = (&arguments.rules, arguments.edition.as_deref());
    let engine = Engine::configured(rules, edition)?;
    match arguments.command {
        Command::Check(options) => check::run(&engine, &options, terminal),
        Command::Explain(options) => explain::run(&engine, &options, terminal),
        Command::Report(options) => report::run(&engine, &options, terminal.lang),
        Command::Verify(options) => verify::run(&engine, &options, terminal),
        Command::Size(options) => size::run(&engine, &options, terminal),
        Command::Kinds(options) => kinds::list(&engine, &options, terminal),
        Command::New(options) => kinds::new(&engine, &options, terminal),
        Command::Rules(command) => rules::run(&engine, &command, terminal),
        Command::Serve(options) => serve::run(Live::load(rules, edition)?, &options, terminal),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Arguments::command(), "normtrace", &mut script);
            terminal.print(&String::from_utf8_lossy(&script));
            Ok(Status::Success)
        }
    }
}
