//! `normtrace explain`.

use super::{Status, Terminal, verdict_table};
use crate::engine::Engine;
use crate::member::{Level, MemberFile};
use crate::source::{Diagnostic, Error, did_you_mean, text};
use clap::Args;
use std::path::PathBuf;

#[derive(Args)]
#[command(
    after_help = "Examples:\n  normtrace explain pier.yaml\n  normtrace explain pier.yaml phi\n  normtrace explain walls.yaml compression --member W2"
)]
pub(super) struct Options {
    /// A member file
    file: PathBuf,
    /// A value or a check, such as N_ult or layers[0].R [default: all]
    name: Option<String>,
    /// Only the member with this id
    #[arg(long, value_name = "ID")]
    member: Option<String>,
    /// Show the calls in every pass of a loop, not only in the first
    #[arg(long)]
    passes: bool,
}

pub(super) fn run(engine: &Engine, options: &Options, terminal: &mut Terminal) -> Result<Status, Error> {
    let members = MemberFile::read(&options.file)?.members;
    if let Some(id) = options.member.as_ref().filter(|id| members.iter().all(|member| member.id != **id)) {
        let fault =
            Diagnostic::new("unknown-member", text!("the file has no member `{id}`", "в файле нет элемента `{id}`"));
        return Err(fault.help(did_you_mean(id, members.iter().map(|member| &member.id))).into());
    }
    let (lang, mut status) = (terminal.lang, Status::Success);
    for (index, member) in
        members.iter().filter(|member| options.member.as_ref().is_none_or(|id| *id == member.id)).enumerate()
    {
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
