//! `normtrace kinds` and `normtrace new`.

use super::{Status, Terminal};
use crate::derivation::{cite, columns};
use crate::engine::Engine;
use crate::graph::{ListId, Model};
use crate::maintain::schema;
use crate::member::template::template;
use crate::schedule;
use crate::source::{Diagnostic, Error, Lang, disk, text};
use clap::Args;
use std::path::PathBuf;

#[derive(Args)]
#[command(after_help = "Examples:\n  normtrace kinds\n  normtrace kinds masonry.column --lang ru")]
pub(super) struct ListOptions {
    /// A kind, such as masonry.column
    kind: Option<String>,
}

#[derive(Args)]
#[command(
    after_help = "Examples:\n  normtrace new masonry.column --output pier.yaml\n  normtrace new masonry.column --output piers.xlsx"
)]
pub(super) struct NewOptions {
    /// A kind, such as masonry.column
    kind: String,
    /// Write to this new file, with its schema for editors beside it; .xlsx gives a schedule with drop-down lists
    #[arg(long, short, value_name = "FILE")]
    output: Option<PathBuf>,
}

pub(super) fn list(engine: &Engine, options: &ListOptions, terminal: &mut Terminal) -> Result<Status, Error> {
    let lang = terminal.lang;
    if let Some(kind) = &options.kind {
        describe(&engine.kind(kind, None)?.model, lang).iter().for_each(|line| terminal.line(line));
        return Ok(Status::Success);
    }
    for folder in engine.folders() {
        let pack = engine.pack(&folder.name)?;
        terminal.line(&format!("{}: {}", pack.name, pack.manifest.title.get(lang)));
        for (name, edition) in &pack.manifest.editions {
            terminal.line(&format!("  {} {name}: {}", lang.pick("edition", "редакция"), edition.title.get(lang)));
        }
        let title = |group: &crate::pack::Group| group.title.as_ref().map_or("", |title| title.get(lang)).to_string();
        let rows: Vec<_> = pack
            .kinds()
            .into_iter()
            .map(|(name, group)| vec![format!("  {}.{name}", pack.name), title(group)])
            .collect();
        columns(&rows).iter().for_each(|line| terminal.line(line));
        terminal.line("");
    }
    Ok(Status::Success)
}

fn inputs(model: &Model, list: Option<ListId>, indent: &str, lang: Lang) -> Vec<String> {
    let described = model.level(list).inputs.iter().map(|&input| &model.inputs[input]).flat_map(|input| {
        let own = format!("{indent}{}: {}", input.about.name, input.about.title_or_name().get(lang));
        let terms = format!("{indent}    {}; {}", input.accepts(lang), input.if_absent(lang));
        let help = input.about.help.as_ref().map(|help| format!("{indent}    {}", help.get(lang)));
        let fields = input.items().map(|list| inputs(model, Some(list), &format!("{indent}    "), lang));
        [own, terms].into_iter().chain(help).chain(fields.into_iter().flatten())
    });
    described.collect()
}

fn describe(model: &Model, lang: Lang) -> Vec<String> {
    let mut lines = vec![format!("{} ({}): {}", model.name, model.book.edition, model.title.get(lang))];
    lines.extend(model.help.iter().map(|help| help.get(lang).to_string()));
    let documents = model.book.pack.documents();
    let documents = model.book.edition().documents.iter().filter_map(|key| documents.get(&**key));
    let documents =
        documents.map(|document| format!("  {}: {}", document.designation.get(lang), document.status().get(lang)));
    let checks = model.checks.iter().filter(|check| check.slot.is_some()).map(|check| {
        let about = &check.definition.about;
        let cited = cite(&model.book, &about.source).unwrap_or_default();
        vec![format!("  {}", about.name), about.title_or_name().get(lang).into(), cited.get(lang).into()]
    });
    let results = [None].into_iter().chain((0..model.lists.len()).map(Some)).flat_map(|list| {
        model.level(list).results.iter().map(move |(name, &slot)| {
            let slot = &model.slots[slot];
            let unit = model.unit(&slot.ty, slot.shape.unit.as_ref()).spelling.to_string();
            vec![format!("  {}", model.path(list, 0, name)), unit, slot.about.title_or_name().get(lang).into()]
        })
    });
    for (heading, body) in [
        (lang.pick("Documents", "Документы"), documents.collect()),
        (lang.pick("Inputs", "Исходные данные"), inputs(model, None, "  ", lang)),
        (lang.pick("Checks", "Проверки"), columns(&checks.collect::<Vec<_>>())),
        (lang.pick("Results", "Результаты"), columns(&results.collect::<Vec<_>>())),
    ] {
        lines.extend((!body.is_empty()).then(|| format!("\n{heading}")).into_iter().chain(body));
    }
    lines
}

pub(super) fn already_there(path: &std::path::Path) -> Diagnostic {
    let path = path.display();
    Diagnostic::new("already-exists", text!("{path} already exists", "{path} уже существует"))
        .help(text!("choose another name, or remove it first", "выберите другое имя или сначала удалите его"))
}

pub(super) fn new(engine: &Engine, options: &NewOptions, terminal: &mut Terminal) -> Result<Status, Error> {
    if let Some(path) = options.output.as_ref().filter(|path| path.exists()) {
        return Err(already_there(path).into());
    }
    let (kind, lang) = (&options.kind, terminal.lang);
    let ending = options.output.as_deref().map(disk::ending).unwrap_or_default();
    if ["csv", "tsv", "xls", "ods", "json"].contains(&&*ending) {
        let message = text!("a template cannot be written as .{ending}", "заготовку нельзя записать в .{ending}");
        let help = text!("end the name with .yaml or .xlsx", "дайте имени окончание .yaml или .xlsx");
        return Err(Diagnostic::new("wrong-format", message).help(help).into());
    }
    let model = engine.kind(kind, None)?.model;
    let idle = engine.idle_examples(&model);
    if let Some(path) = options.output.as_ref().filter(|_| ending == "xlsx") {
        disk::write_whole(path, &schedule::template(&model, &idle, lang)?)?;
        return Ok(Status::Success);
    }
    let text = schema::attachment(kind, lang) + &template(&model, &idle, lang);
    terminal.deliver(&text, options.output.as_deref())?;
    let beside = options.output.as_ref().map(|path| path.with_file_name(schema::file_name(kind)));
    if let Some(path) = beside.filter(|path| !path.exists()) {
        terminal.deliver(&format!("{:#}\n", schema::of_member_files(engine, kind, lang)?), Some(&path))?;
    }
    Ok(Status::Success)
}
