//! `normtrace rules schema`.

use crate::cli::{Status, Terminal};
use crate::engine::Engine;
use crate::maintain::schema;
use crate::source::Error;
use clap::Args;
use std::path::PathBuf;

#[derive(Args)]
#[command(after_help = "Examples:\n  normtrace rules schema --output rules.schema.json\n  \
                        normtrace rules schema masonry.column --output masonry.column.schema.json")]
pub(in crate::cli) struct Options {
    /// The kind whose member files to describe [default: describe rule files]
    kind: Option<String>,
    /// Write to this file
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
}

pub(super) fn run(engine: &Engine, options: &Options, terminal: &mut Terminal) -> Result<Status, Error> {
    let schema = match &options.kind {
        Some(kind) => schema::of_member_files(engine, kind, terminal.lang)?,
        None => schema::of_rule_files(terminal.lang),
    };
    terminal.deliver(&format!("{schema:#}\n"), options.output.as_deref())?;
    Ok(Status::Success)
}
