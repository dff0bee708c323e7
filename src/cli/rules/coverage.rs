//! `normtrace rules coverage`.

use crate::cli::{Status, Terminal};
use crate::derivation::columns;
use crate::engine::Engine;
use crate::maintain::{importers, ledger::Coverage};
use crate::pack::ledger::Treatment;
use crate::source::Error;
use clap::Args;

#[derive(Args)]
#[command(after_help = "Examples:\n  normtrace rules coverage\n  normtrace rules coverage masonry --rows")]
pub(in crate::cli) struct Options {
    /// The packs to look at [default: all]
    #[arg(value_name = "PACK")]
    packs: Vec<String>,
    /// List every row, with the rules that carry it
    #[arg(long)]
    rows: bool,
}

pub(super) fn run(engine: &Engine, options: &Options, terminal: &mut Terminal) -> Result<Status, Error> {
    let (lang, mut status) = (terminal.lang, Status::Success);
    let heading = lang.pick(
        ["pack", "document", "encoded", "manual", "informative", "lost"],
        ["пакет", "документ", "в правилах", "вручную", "справочно", "утрачено"],
    );
    let mut totals = vec![heading.map(String::from).to_vec()];
    for pack in super::packs(engine, &options.packs)? {
        let Coverage { rows, faults } = Coverage::of(&pack, &importers(engine, &pack))?;
        faults.iter().for_each(|fault| terminal.fault(fault));
        status = status.max(super::status(faults.is_empty()));
        for (key, document) in pack.documents() {
            let own: Vec<_> = rows.iter().filter(|(row, _)| row.document == key).collect();
            let counts = Treatment::NAMES
                .map(|(_, treatment)| own.iter().filter(|(row, _)| row.treatment == treatment).count().to_string());
            totals.extend((!own.is_empty()).then(|| {
                [pack.name.to_string(), document.designation.get(lang).into()].into_iter().chain(counts).collect()
            }));
        }
        let listed = rows.iter().filter(|_| options.rows).map(|(row, carriers)| {
            let carriers = carriers.iter().map(|name| &**name).collect::<Vec<_>>().join(", ");
            let about = [row.about.get(lang), row.note.as_ref().map_or("", |note| note.get(lang)), &carriers];
            let about = about.into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join(" | ");
            vec![format!("{} {}", row.document, row.item.text), row.treatment.name().into(), about]
        });
        columns(&listed.collect::<Vec<_>>()).iter().for_each(|line| terminal.line(line));
    }
    columns(&totals).iter().for_each(|line| terminal.line(line));
    Ok(status)
}
