//! Titles, translations, citations and notes that are missing.

use super::definitions::{Definition, definitions, groups};
use crate::pack::{Basis, Layer, Pack, Part, Provenance};
use crate::source::{Diagnostic, Faults, Node, Span, text, yaml};

/// The keys that hold a text for users, wherever they stand.
const TEXT_KEYS: &[&str] =
    &["title", "help", "note", "text", "because", "irregular", "designation", "replaced_by", "notice"];
/// The keys under which a pack chooses the names, so that an input may be called `text`.
const NAMING_KEYS: &[&str] = &[
    "inputs",
    "fields",
    "rules",
    "functions",
    "checks",
    "scope",
    "warnings",
    "manual",
    "plots",
    "apply",
    "tables",
    "rows",
    "columns",
    "values",
    "marks",
    "documents",
    "editions",
];
/// The keys whose values are formulas or members, in which any name may stand.
const FREE_KEYS: &[&str] = &["value", "where", "with", "default", "example", "points", "unit", "empirical"];

/// Reads the files themselves, so that a text which many rules inherit is reported once, where it is written.
pub(super) fn translations(pack: &Pack) -> Vec<Diagnostic> {
    let manifest = pack.folder.files(|part| part == Part::Manifest).unwrap_or_default();
    let mut found = Vec::new();
    for root in manifest.iter().chain(&pack.files).filter_map(|(_, file)| yaml::parse(file, &mut Faults::default())) {
        texts(&root, &mut |text| found.extend(untranslated(text)));
    }
    found
}

fn texts(node: &Node, visit: &mut impl FnMut(&Node)) {
    if let Node::List(items, _) = node {
        return items.iter().for_each(|item| texts(item, visit));
    }
    for (key, value) in node.entries().unwrap_or_default() {
        let named = || value.entries().unwrap_or_default().iter().map(|(_, own)| own);
        match &*key.text {
            "words" => named().filter(|label| !matches!(label, Node::Null(_))).for_each(&mut *visit),
            key if TEXT_KEYS.contains(&key) => visit(value),
            key if NAMING_KEYS.contains(&key) => named().for_each(|own| texts(own, visit)),
            key if FREE_KEYS.contains(&key) => {}
            _ => texts(value, visit),
        }
    }
}

fn untranslated(text: &Node) -> Option<Diagnostic> {
    let has = |lang| matches!(text.get(lang), Some(Node::Scalar(own)) if !own.text.trim().is_empty());
    let message = text!("this text is not in both languages", "этот текст задан не на обоих языках");
    let help = text!("write `{{en: ..., ru: ...}}`", "пишите `{{en: ..., ru: ...}}`");
    (!has("en") || !has("ru")).then(|| Diagnostic::new("missing-translation", message).at(text.span()).help(help))
}

pub(super) fn titles_and_sources(layer: &Layer) -> Vec<Diagnostic> {
    let mut found = Vec::new();
    for (name, kind) in layer.groups.iter().filter(|(_, group)| group.is_kind && group.title.is_none()) {
        found.extend(kind.span.iter().map(|span| untitled(name, span)));
    }
    for definition in definitions(layer) {
        let (about, name) = (definition.about(), &*definition.about().name);
        // A notice speaks through its text.
        if about.title.is_none() && !matches!(definition, Definition::Notice(_)) {
            found.push(untitled(name, &about.span));
        }
        // Cases that each have a source need none above them, and a member's own data need none at all.
        let mut sources: Vec<_> = definition.cases().map(|case| (&case.source, &case.span)).collect();
        let needs_citation = !matches!(definition, Definition::Input(_) | Definition::Plot(_) | Definition::Apply(_));
        if sources.iter().all(|(source, _)| source.references.is_empty()) {
            sources.clear();
            found.extend(uncited(name, &about.source, &about.span).filter(|_| needs_citation));
        }
        found.extend(sources.iter().filter_map(|(source, span)| uncited(name, source, span)));
        let mut sources = vec![(&about.source, &about.span)];
        let own_basis =
            definition.cases().filter(|case| case.source.basis != about.source.basis || about.source.note.is_some());
        sources.extend(own_basis.map(|case| (&case.source, &case.span)));
        if let Definition::Table(table) = definition {
            let (marks, columns) =
                (table.marks.values().map(|mark| &mark.source), table.values.iter().map(|own| &own.source));
            sources.extend(marks.chain(columns).flatten().map(|source| (source, &about.span)));
            sources.extend(table.sheets[1..].iter().map(|sheet| (&sheet.source, &sheet.cells.span)));
        }
        found.extend(sources.into_iter().filter_map(|(source, span)| unexplained(name, source, span)));
    }
    for exception in groups(layer).flat_map(|group| &group.exceptions) {
        let (name, case) = (&exception.target.text, &exception.case);
        found.extend([uncited, unexplained].into_iter().filter_map(|fault| fault(name, &case.source, &case.span)));
    }
    found
}

fn untitled(name: &str, span: &Span) -> Diagnostic {
    Diagnostic::new("missing-title", text!("`{name}` has no title", "у `{name}` нет названия"))
        .at(span)
        .help(text!("add `title: {{en: ..., ru: ...}}`", "добавьте `title: {{en: ..., ru: ...}}`"))
}

fn uncited(name: &str, source: &Provenance, span: &Span) -> Option<Diagnostic> {
    source.references.is_empty().then(|| {
        Diagnostic::new("missing-citation", text!("`{name}` cites nothing", "у `{name}` нет ссылки на документ"))
            .at(span)
            .help(text!("add `cite` here, or to the file's `defaults`", "добавьте `cite` здесь или в `defaults` файла"))
    })
}

fn unexplained(name: &str, source: &Provenance, span: &Span) -> Option<Diagnostic> {
    (source.basis != Basis::Read && source.note.is_none()).then(|| {
        let message = text!(
            "`{name}` is {basis}, and no note says how",
            "у `{name}` основание «{basis}», но нет пояснения",
            basis = source.basis.label()
        );
        let help = text!(
            "add `note: {{en: ..., ru: ...}}` beside `basis`",
            "добавьте `note: {{en: ..., ru: ...}}` рядом с `basis`"
        );
        Diagnostic::new("missing-note", message).at(span).help(help)
    })
}
