//! `normtrace rules graph`.

use crate::cli::{Status, Terminal};
use crate::engine::Engine;
use crate::maintain::catalogue::Catalogue;
use crate::maintain::drawing::Drawing;
use crate::member::Member;
use crate::schedule::{self, Input, ReadOptions};
use crate::source::{Diagnostic, Error, did_you_mean, text};
use clap::{Args, ValueEnum};
use std::path::{Path, PathBuf};

#[derive(Args)]
#[command(after_help = "Examples:\n  normtrace rules graph powerline.guy | dot -Tsvg > guy.svg\n  \
                        normtrace rules graph masonry.column pier.yaml --only compression --format mermaid")]
pub(in crate::cli) struct Options {
    /// A kind, such as masonry.column
    kind: String,
    /// Draw only the rules that apply to the members of that kind in this file
    file: Option<PathBuf>,
    /// Draw only this value or check, and what it uses
    #[arg(long, value_name = "NAME")]
    only: Option<String>,
    /// The language of the drawing
    #[arg(long, value_enum, default_value = "dot")]
    format: Format,
}

#[derive(Clone, Copy, ValueEnum)]
enum Format {
    Dot,
    Mermaid,
}

/// The members of the kind, under the edition of the first of them.
fn members(engine: &Engine, kind: &str, path: &Path) -> Result<(Catalogue, Vec<Member>), Error> {
    let reading = ReadOptions { kind: Some(kind.into()), ..ReadOptions::default() };
    let mut members = schedule::members(engine, Input::path(path)?, &reading, None)?.members;
    members.retain(|member| member.kind.as_ref().is_some_and(|own| *own.text == *kind));
    let Some(first) = members.first() else {
        let message = text!("the file has no member of the kind {kind}", "в файле нет элементов вида {kind}");
        let help = text!("name a kind that the file has", "укажите вид, который есть в файле");
        return Err(Diagnostic::new("no-members", message).help(help).into());
    };
    Ok((Catalogue::new(&engine.kind_of(first)?.model), members))
}

pub(super) fn run(engine: &Engine, options: &Options, terminal: &mut Terminal) -> Result<Status, Error> {
    let kind = engine.kind(&options.kind, None)?;
    let (catalogue, members) = match &options.file {
        Some(path) => members(engine, &options.kind, path)?,
        None => (Catalogue::new(&kind.model), Vec::new()),
    };
    let derivations = members.iter().map(|member| Ok(engine.explain(member, None)?.derivation));
    let mut drawing = match derivations.collect::<Result<Vec<_>, Error>>()? {
        none if none.is_empty() => Drawing::whole(&catalogue),
        derivations => Drawing::applied(&catalogue, &derivations),
    };
    if let Some(name) = &options.only {
        let help = did_you_mean(name, drawing.nodes.iter().map(|&at| catalogue.name(at)));
        drawing.narrow(name);
        if drawing.nodes.is_empty() {
            let message = text!("the graph has no `{name}`", "в графе нет `{name}`");
            return Err(Diagnostic::new("unknown-name", message).help(help).into());
        }
    }
    terminal.print(&match options.format {
        Format::Dot => drawing.dot(terminal.lang),
        Format::Mermaid => drawing.mermaid(),
    });
    Ok(Status::Success)
}
