//! `normtrace check`.

use super::listing::{self, Listing};
use super::{Status, Terminal};
use crate::engine::Engine;
use crate::schedule::{Export, Input, ReadOptions, Run, Sink, Source, Standing};
use crate::source::disk::{self, Draft};
use crate::source::{Diagnostic, Error, text};
use clap::{Args, ValueEnum};
use indicatif::{ProgressBar, ProgressStyle};
use std::io::{IsTerminal, Write};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

const EXAMPLES: &str = "\
Examples:
  normtrace check pier.yaml
  normtrace check walls.yaml --format json --edition sp15_2020
  normtrace check columns.csv --kind masonry.column --only failed
  normtrace check building.xlsx --sheet Piers --keep floor --output results.xlsx";

/// Of the invalid rows of a schedule. The output names the faults of every one.
const MOST_ROWS_SHOWN: usize = 20;
const PATIENCE: Duration = Duration::from_millis(500);

#[derive(Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Options {
    /// Member files in YAML or JSON, or schedules in CSV, TSV or XLSX
    #[arg(required = true, value_name = "FILE")]
    files: Vec<PathBuf>,
    /// The form of the output [default: by the ending of --output, or else text]
    #[arg(long, value_enum)]
    format: Option<Format>,
    /// Write to this file: .json, .csv, .xlsx, or else text
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
    /// List only these members; the summary and the exit status still count all
    #[arg(long, value_enum, value_delimiter = ',', value_name = "VERDICTS")]
    only: Vec<Standing>,
    #[command(flatten)]
    reading: ReadOptions,
}

#[derive(Clone, Copy, ValueEnum)]
enum Format {
    Text,
    Json,
    Csv,
}

impl Options {
    /// In `check a.csv --keep b.csv`, the second file would go unchecked.
    fn refuse_kept_files(&self) -> Result<(), Diagnostic> {
        let is_a_file = |name: &&String| name.contains('.') && Path::new(name).is_file();
        let Some(name) = self.reading.keep.iter().flatten().find(is_a_file) else { return Ok(()) };
        let message =
            text!("`--keep` takes columns, and {name} is a file", "`--keep` принимает столбцы, а {name} — файл");
        Err(Diagnostic::new("bad-option", message)
            .help(text!("put `--keep` after the files", "поставьте `--keep` после файлов")))
    }

    /// Nothing for text.
    fn export(&self) -> Result<Option<Export>, Diagnostic> {
        let ending = self.output.as_deref().map(disk::ending).unwrap_or_default();
        Ok(match (self.format, &*ending) {
            (None, "xlsx") => Some(Export::Xlsx),
            (Some(_), "xlsx") | (None, "xls" | "ods" | "tsv" | "pdf" | "html" | "docx") => {
                let message =
                    text!("these results cannot be written as .{ending}", "эти результаты нельзя записать в .{ending}");
                return Err(Diagnostic::new("wrong-format", message).help(text!(
                    "end the name with .csv, .json, .xlsx or .txt, and leave out `--format`",
                    "дайте имени окончание .csv, .json, .xlsx или .txt и уберите `--format`"
                )));
            }
            (Some(Format::Json), _) | (None, "json") => Some(Export::Json),
            (Some(Format::Csv), _) | (None, "csv") => Some(Export::Csv),
            _ => None,
        })
    }
}

struct Output<'a> {
    terminal: &'a mut Terminal,
    draft: Option<Draft<'a>>,
    /// How many more invalid members have their faults shown in full.
    to_show: usize,
    /// Nothing if a bar would not be seen, or would mix with the results.
    started: Option<Instant>,
    bar: Option<ProgressBar>,
}

impl Sink for Output<'_> {
    fn write(&mut self, bytes: &[u8]) -> Result<(), Diagnostic> {
        match &mut self.draft {
            Some(draft) => draft.write(bytes)?,
            None => self.terminal.write(bytes),
        }
        Ok(())
    }

    fn advance(&mut self, faults: &[Error], members: usize, share: f64) {
        for error in faults {
            let is_in_a_row =
                error.diagnostics().iter().any(|fault| fault.span().is_some_and(|span| span.cell().is_some()));
            if !is_in_a_row || self.to_show > 0 {
                self.to_show -= usize::from(is_in_a_row);
                self.bar.iter().for_each(ProgressBar::finish_and_clear);
                self.bar = None;
                self.terminal.faults(error);
            }
        }
        if self.started.is_some_and(|started| started.elapsed() > PATIENCE) {
            let style = || {
                ProgressStyle::with_template("{wide_bar} {percent:>3}% {msg}").unwrap_or(ProgressStyle::default_bar())
            };
            let bar = self.bar.get_or_insert_with(|| ProgressBar::new(1000).with_style(style()));
            bar.set_message(members.to_string());
            bar.set_position((share * 1000.0) as u64);
        }
    }
}

pub(super) fn run(engine: &Engine, options: &Options, terminal: &mut Terminal) -> Result<Status, Error> {
    let (export, path, lang) = (options.export()?, options.output.as_deref(), terminal.lang);
    path.iter().try_for_each(|path| disk::refuse_overwriting(&options.files, path))?;
    options.refuse_kept_files()?;
    let opened = options.files.iter().map(|file| Source::open(engine, Input::path(file)?, &options.reading));
    let sources: Vec<Source> =
        opened.filter_map(|source| source.map_err(|error| terminal.faults(&error)).ok()).collect();
    let is_complete = sources.len() == options.files.len();
    // A file of results must not lack the members of a file that could not be read.
    if sources.is_empty() || !is_complete && path.is_some() {
        return Ok(Status::Invalid);
    }
    let has_room = std::io::stderr().is_terminal() && (path.is_some() || !std::io::stdout().is_terminal());
    let (draft, colour) = (path.map(Draft::new).transpose()?, terminal.colour && path.is_none());
    let mut output =
        Output { terminal, draft, to_show: MOST_ROWS_SHOWN, started: has_room.then(Instant::now), bar: None };
    let mut run = Run::new(engine, lang, &options.only);
    match export {
        Some(export) => run.export(&sources, export, &mut output)?,
        None => Listing::write(&mut run, &sources, lang, colour, &mut output)?,
    }
    output.bar.take().iter().for_each(ProgressBar::finish_and_clear);
    output.draft.take().map_or(Ok(()), Draft::finish)?;
    if path.is_some() && listing::is_worth_summing(&run.tally, &sources) {
        terminal.print(&listing::summary(&run.tally, lang, terminal.colour));
    } else if export.is_some() && !options.only.is_empty() {
        // Nothing else would tell of the members that are left out.
        _ = writeln!(std::io::stderr(), "{}", listing::counts(&run.tally, lang, false));
    }
    let found = Standing::ALL.into_iter().filter(|&standing| run.tally.count(standing) > 0);
    let worst = found.map(|standing| standing.verdict().map_or(Status::Invalid, Status::from)).max();
    Ok(worst.filter(|_| is_complete).unwrap_or(Status::Invalid))
}
