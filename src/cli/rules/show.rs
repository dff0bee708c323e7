//! `normtrace rules show`.

use crate::cli::terminal::plain;
use crate::cli::{Status, Terminal};
use crate::derivation::{Source, cite, columns};
use crate::engine::Engine;
use crate::maintain::catalogue::Sort;
use crate::maintain::importers;
use crate::maintain::show::{Shown, by_clause, by_name, catalogues, current_kinds, not_found};
use crate::pack::{Basis, Provenance};
use crate::source::{Error, Lang, Text, text};
use clap::Args;
use indexmap::IndexSet;

#[derive(Args)]
#[command(after_help = "Examples:\n  normtrace rules show N_ult --in masonry.column\n  \
                        normtrace rules show 4.7 --in masonry\n  normtrace rules show 'snip table 18'")]
pub(in crate::cli) struct Options {
    /// An input, rule, function, table, check or notice; or a clause, with or without its document
    #[arg(value_name = "NAME", required = true)]
    words: Vec<String>,
    /// Look only in this pack or kind
    #[arg(long = "in", value_name = "PACK|KIND")]
    within: Option<String>,
}

pub(super) fn run(engine: &Engine, options: &Options, terminal: &mut Terminal) -> Result<Status, Error> {
    let mut kinds = Vec::new();
    match &options.within {
        Some(kind) if kind.contains('.') => kinds.push(engine.kind(kind, None)?),
        within => {
            for pack in super::packs(engine, within.as_slice())? {
                // A library has no kinds of its own.
                let users =
                    if pack.kinds().is_empty() && within.is_some() { importers(engine, &pack) } else { vec![pack] };
                for user in users {
                    kinds.extend(current_kinds(engine, &user)?);
                }
            }
        }
    }
    let (all, name) = (catalogues(&kinds), options.words.join(" "));
    let (named, lang) = (by_name(&all, &name), terminal.lang);
    let lines = match named.is_empty() {
        true => index(&by_clause(&all, &name), lang),
        false => named.iter().map(|shown| block(shown, lang)).collect::<Vec<_>>().join(&String::new()),
    };
    if lines.is_empty() {
        return Err(not_found(&all, &name).into());
    }
    lines.iter().for_each(|line| terminal.line(&plain(line)));
    Ok(Status::Success)
}

/// A line for each rule, since a clause may have dozens.
fn index(found: &[Shown], lang: Lang) -> Vec<String> {
    let rows = found.iter().map(|Shown { item, .. }| {
        let title = item.about.title.as_ref().map_or("", |title| title.get(lang));
        vec![item.about.span.place(), item.sort.label().get(lang).into(), item.about.name.to_string(), title.into()]
    });
    let mut rows: Vec<_> = rows.collect();
    rows.dedup();
    columns(&rows)
}

/// The citation, and the basis unless it is simply read.
fn source(shown: &Shown, provenance: &Provenance, lang: Lang) -> String {
    let cited = cite(shown.book, provenance).unwrap_or(text!("no citation", "нет ссылки"));
    let basis = Source { provenance: provenance.clone(), span: shown.item.about.span.clone() }.basis();
    let is_plain = provenance.basis == Basis::Read && provenance.note.is_none();
    if is_plain { cited } else { cited.followed_by(" | ", &basis) }.get(lang).into()
}

fn listed(names: &IndexSet<(&str, Sort)>, lang: Lang) -> String {
    let each = names.iter().map(|&(name, sort)| match sort {
        Sort::Input | Sort::Rule => name.to_string(),
        _ => format!("{} {name}", sort.label().get(lang)),
    });
    each.collect::<Vec<_>>().join(", ")
}

fn block(shown: &Shown, lang: Lang) -> Vec<String> {
    let (item, about) = (shown.item, &shown.item.about);
    let title = about.title.iter().map(|title| format!(": {}", title.get(lang))).collect::<String>();
    let unit = if item.unit.is_empty() { String::new() } else { format!(", {}", item.unit) };
    let mut lines = vec![format!("{} {}{title}{unit}", item.sort.label().get(lang), about.name)];
    let own = source(shown, &about.source, lang);
    for line in &item.lines {
        lines.push(format!("    {}", line.text.get(lang)));
        if let Some(case) = &line.case {
            let elsewhere = Some(&case.span).filter(|span| span.file.path != about.span.file.path);
            let remarks =
                [Some(source(shown, &case.source, lang)).filter(|it| *it != own), elsewhere.map(|span| span.place())];
            lines.extend(remarks.into_iter().flatten().map(|remark| format!("        {remark}")));
        }
    }
    for (at, grid) in item.table.iter().flat_map(|table| table.grids.iter().enumerate()) {
        let amended = text!("amended by", "с изменением по")
            .followed_by(" ", &Text::same(&source(shown, &grid.sheet.source, lang)));
        lines.extend((at > 0).then(|| format!("    {}", amended.get(lang))));
        let rows: Vec<Vec<String>> =
            grid.lines.iter().map(|row| row.iter().map(|cell| cell.text.clone()).collect()).collect();
        lines.extend(columns(&rows).iter().map(|row| format!("      {row}")));
    }
    for (mark, meaning) in item.table.iter().flat_map(|table| &table.definition.marks) {
        let said = meaning.source.iter().map(|own| source(shown, own, lang));
        let said = said.chain(meaning.irregular.iter().map(|why| why.get(lang).to_string()));
        lines.push(format!("    {mark} {}", said.collect::<Vec<_>>().join(" | ")));
    }
    let facts = [
        (lang.pick("source", "источник"), own),
        (lang.pick("file", "файл"), about.span.place()),
        (lang.pick("kinds", "виды"), shown.kinds.iter().copied().collect::<Vec<_>>().join(", ")),
        (lang.pick("uses", "использует"), listed(&shown.uses, lang)),
        (lang.pick("used by", "входит в"), listed(&shown.users, lang)),
    ];
    let facts =
        facts.into_iter().filter(|(_, fact)| !fact.is_empty()).map(|(key, fact)| vec![format!("  {key}"), fact]);
    lines.extend(columns(&facts.collect::<Vec<_>>()));
    lines
}
