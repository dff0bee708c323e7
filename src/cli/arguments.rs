//! The commands and the flags that they all share. Each command's own flags stand beside its code.

use super::{check, explain, kinds, report, rules, serve, size, verify};
use crate::source::Lang;
use clap::{Parser, Subcommand, ValueEnum};
use std::path::PathBuf;

const EXAMPLES: &str = "\
Examples:
  normtrace new masonry.column --output pier.yaml
  normtrace check pier.yaml
  normtrace explain pier.yaml N_ult --lang ru

Exit status:
  0  every member passes or is computed
  1  a member fails
  2  the call, an input or a pack is invalid
  3  none fails, but one is undetermined";

/// Checks structural members against design codes, and traces every number to its clause.
#[derive(Parser)]
#[command(name = "normtrace", version, after_help = EXAMPLES)]
pub(super) struct Arguments {
    #[command(subcommand)]
    pub command: Command,
    /// A folder of rule packs, which replace built-in packs of the same name
    #[arg(long, global = true, value_name = "DIR")]
    pub rules: Vec<PathBuf>,
    /// The edition to use, in place of the default and of a member's own
    #[arg(long, global = true, value_name = "NAME")]
    pub edition: Option<String>,
    /// The language of results and messages
    #[arg(long, global = true, value_enum, default_value = "en")]
    pub lang: Language,
}

#[derive(Clone, Copy, ValueEnum)]
pub(super) enum Language {
    En,
    Ru,
}

impl From<Language> for Lang {
    fn from(language: Language) -> Lang {
        match language {
            Language::En => Lang::En,
            Language::Ru => Lang::Ru,
        }
    }
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub(super) enum Format {
    Text,
    Json,
}

#[derive(Subcommand)]
pub(super) enum Command {
    /// Give the verdict of each member
    Check(check::Options),
    /// Show how a value or a check, or all of them, arose
    Explain(explain::Options),
    /// Write a calculation report as HTML, PDF, DOCX or Markdown, or an audit record
    Report(report::Options),
    /// Recompute an audit record with a second evaluator, and hold it against the rules
    Verify(verify::Options),
    /// Try values of inputs, and find those that pass
    Size(size::Options),
    /// List what can be checked, or the inputs of one kind
    Kinds(kinds::ListOptions),
    /// Write a commented member file to fill in
    New(kinds::NewOptions),
    /// Export, test and inspect rule packs
    #[command(subcommand)]
    Rules(rules::Command),
    /// Open the workbench: a page to check members, follow their numbers and read the rules
    Serve(serve::Options),
    /// Print a completion script for a shell
    #[command(
        after_help = "Example:\n  normtrace completions bash > ~/.local/share/bash-completion/completions/normtrace"
    )]
    Completions {
        /// The shell to write it for
        shell: clap_complete::Shell,
    },
}
