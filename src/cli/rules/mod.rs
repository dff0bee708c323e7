//! `normtrace rules`.

mod coverage;
mod diff;
mod diff_json;
mod export;
mod graph;
mod lint;
mod schema;
mod show;
mod test;

use super::{Status, Terminal};
use crate::engine::Engine;
use crate::pack::Pack;
use crate::source::{Error, Faults};
use clap::Subcommand;
use std::sync::Arc;

#[derive(Subcommand)]
pub(super) enum Command {
    /// Write the built-in packs to a folder, to edit
    Export(export::Options),
    /// Run the packs' examples
    Test(test::Options),
    /// Look for gaps, overlaps, slips in tables, unused rules and missing sources
    Lint(lint::Options),
    /// Hold the ledger of clauses against the rules
    Coverage(coverage::Options),
    /// Show a rule with its source, what it uses and what uses it; or the rules that encode a clause
    Show(show::Options),
    /// Draw what depends on what in a kind, as DOT or Mermaid
    Graph(graph::Options),
    /// Compare two editions or two folders of rules, and what they make of members
    Diff(diff::Options),
    /// Print the JSON Schema of rule files, or of the member files of a kind
    Schema(schema::Options),
}

pub(super) fn run(engine: &Engine, command: &Command, terminal: &mut Terminal) -> Result<Status, Error> {
    match command {
        Command::Export(options) => export::run(options, terminal),
        Command::Test(options) => test::run(engine, options, terminal),
        Command::Lint(options) => lint::run(engine, options, terminal),
        Command::Coverage(options) => coverage::run(engine, options, terminal),
        Command::Show(options) => show::run(engine, options, terminal),
        Command::Graph(options) => graph::run(engine, options, terminal),
        Command::Diff(options) => diff::run(engine, options, terminal),
        Command::Schema(options) => schema::run(engine, options, terminal),
    }
}

/// The packs named, or all of them.
fn packs(engine: &Engine, names: &[String]) -> Result<Vec<Arc<Pack>>, Error> {
    let all: Vec<String> = engine.folders().map(|folder| folder.name.clone()).collect();
    let mut faults = Faults::default();
    let packs =
        if names.is_empty() { &all } else { names }.iter().filter_map(|name| faults.take(engine.pack(name))).collect();
    faults.or(packs)
}

fn status(sound: bool) -> Status {
    if sound { Status::Success } else { Status::Failure }
}
