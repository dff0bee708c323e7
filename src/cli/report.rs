//! `normtrace report`.

use super::Status;
use crate::audit;
use crate::engine::Engine;
use crate::report::{self, Format, Project, Report};
use crate::schedule::{self, Input, ReadOptions};
use crate::source::{Diagnostic, Error, Lang, disk, text};
use crate::units::System;
use clap::{Args, ValueEnum};
use std::path::{Path, PathBuf};

#[derive(Args)]
#[command(after_help = "Examples:\n  normtrace report pier.yaml --output pier.pdf\n  \
    normtrace report pier.yaml --output pier.json\n  \
    normtrace report walls.yaml --member W2 --lang ru --units kgf --date 12.03.2027 --output W2.docx")]
pub(super) struct Options {
    /// A member file or a schedule
    file: PathBuf,
    /// The file to write: .html, .pdf, .docx or .md, or .json for the audit record
    #[arg(long, short, value_name = "FILE")]
    output: PathBuf,
    /// Only the member with this id
    #[arg(long, value_name = "ID")]
    member: Option<String>,
    /// The units of forces and stresses [default: those of each pack]
    #[arg(long, value_enum)]
    units: Option<Units>,
    /// The date on the title page, as it should read, in place of the file's project.date
    #[arg(long, value_name = "TEXT")]
    date: Option<String>,
    #[command(flatten)]
    reading: ReadOptions,
}

#[derive(Clone, Copy, ValueEnum)]
enum Units {
    /// kN and MPa
    Si,
    /// tf and kgf/cm²
    Kgf,
}

/// Nothing for the audit record.
fn format_of(output: &Path) -> Result<Option<Format>, Diagnostic> {
    let ending = disk::ending(output);
    if ending == "json" {
        return Ok(None);
    }
    let format = Format::from_ending(&ending).ok_or_else(|| {
        let path = output.display();
        Diagnostic::new(
            "unknown-format",
            text!("the name {path} gives no format of report", "по имени {path} не определить формат отчёта"),
        )
        .help(text!(
            "end it with .html, .pdf, .docx, .md or .json",
            "имя должно оканчиваться на .html, .pdf, .docx, .md или .json"
        ))
    });
    format?.available().map(Some)
}

pub(super) fn run(engine: &Engine, options: &Options, lang: Lang) -> Result<Status, Error> {
    let format = format_of(&options.output)?;
    disk::refuse_overwriting(&[&options.file], &options.output)?;
    let file = schedule::members(engine, Input::path(&options.file)?, &options.reading, options.member.as_deref())?;
    let mut project = Project::read(file.project.as_ref())?;
    project.date = options.date.clone().or(project.date);
    let Some(format) = format else {
        let record = audit::record(engine, &file.members, &project, lang)?;
        disk::write_whole(&options.output, &record.bytes)?;
        return Ok(record.verdicts.into_iter().map(Status::from).max().unwrap_or(Status::Success));
    };
    let units = options.units.map(|units| match units {
        Units::Si => System::Si,
        Units::Kgf => System::Kgf,
    });
    let report = Report::new(engine, &file.members, &project, report::Options { lang, units })?;
    disk::write_whole(&options.output, &report.bytes(format)?)?;
    Ok(report.verdicts().map(Status::from).max().unwrap_or(Status::Success))
}
