//! `normtrace rules lint`.

use crate::cli::arguments::Format;
use crate::cli::{Status, Terminal};
use crate::engine::Engine;
use crate::maintain::lint::{Finding, lint};
use crate::source::{Error, Lang, Span, text};
use clap::Args;
use serde_json::{Value, json};

#[derive(Args)]
#[command(
    after_help = "Examples:\n  normtrace rules lint\n  normtrace rules lint masonry --rules my-rules --format json"
)]
pub(in crate::cli) struct Options {
    /// The packs to look at [default: all]
    #[arg(value_name = "PACK")]
    packs: Vec<String>,
    /// How to print the findings
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
}

pub(super) fn run(engine: &Engine, options: &Options, terminal: &mut Terminal) -> Result<Status, Error> {
    let (lang, findings) = (terminal.lang, lint(engine, super::packs(engine, &options.packs)?)?);
    if options.format == Format::Json {
        let findings: Vec<Value> = findings.iter().map(|finding| as_json(finding, lang)).collect();
        terminal.line(&format!("{:#}", json!({"format": 1, "findings": findings})));
    } else {
        findings.iter().for_each(|finding| terminal.fault(&finding.fault));
        let count = findings.len();
        terminal.line(text!("findings: {count}", "замечаний: {count}").get(lang));
    }
    Ok(super::status(findings.is_empty()))
}

fn as_json(Finding { fault, witness }: &Finding, lang: Lang) -> Value {
    json!({
        "code": fault.code(),
        "file": fault.span().map(|span| &span.file.path),
        "line": fault.span().map(Span::line),
        "column": fault.span().map(Span::column),
        "text": fault.message().get(lang),
        "help": fault.remedy().map(|help| help.get(lang)),
        "witness": witness,
    })
}
