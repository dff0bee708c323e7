//! A loaded pack, and the book of rules that it gives under one edition.

use super::reader::Reader;
use super::{Document, Edition, Group, Manifest, Named, PackFolder, Part, Provenance, Raised, Reference, TableDef};
use crate::source::{Diagnostic, Error, Faults, Scalar, SourceFile, Span, did_you_mean, text, yaml};
use indexmap::IndexMap;
use std::collections::HashSet;
use std::sync::Arc;

/// The base files, or one edition's.
#[derive(Clone, Default)]
pub(crate) struct Layer {
    /// The group with the empty name holds the functions of the whole pack.
    pub groups: IndexMap<Arc<str>, Group>,
    pub tables: Named<TableDef>,
    pub concordance: Vec<(Reference, Vec<Reference>, Span)>,
    /// Each with the group of its file.
    pub repeals: Vec<(Arc<str>, Scalar)>,
}

pub(crate) struct Pack {
    pub name: Arc<str>,
    pub folder: PackFolder,
    pub manifest: Manifest,
    pub imports: Vec<Arc<Pack>>,
    /// The rule files of every edition, each with its path inside the pack.
    pub files: Vec<(String, Arc<SourceFile>)>,
    pub base: Layer,
    pub editions: IndexMap<String, Layer>,
    /// Every citation in any edition, with the name of what makes it.
    pub citations: Vec<(Arc<str>, Provenance)>,
    /// Every word that an input or rule declares.
    pub words: HashSet<Arc<str>>,
}

impl Pack {
    /// `import` loads another pack by name. Faults that leave every file readable come with the pack, so that its
    /// formulas can be checked in the same run.
    pub fn load(
        folder: &PackFolder,
        mut import: impl FnMut(&str, &Span) -> Result<Arc<Pack>, Error>,
    ) -> Result<(Pack, Faults), Error> {
        let manifest = Manifest::read(folder)?;
        let imports = manifest.imports.iter().map(|(name, span)| import(name, span)).collect::<Result<_, _>>()?;
        let files = folder.files(|part| matches!(part, Part::Rules | Part::Edition(_)))?;
        let mut reader = Reader {
            pack: folder.name.as_str().into(),
            faults: Faults::default(),
            defaults: Provenance::default(),
            section: None,
            citations: Vec::new(),
            words: manifest.editions.keys().map(|name| name.as_str().into()).collect(),
        };
        let mut base = Layer::default();
        let mut editions: IndexMap<_, _> =
            manifest.editions.keys().map(|name| (name.clone(), Layer::default())).collect();
        let mut readable = true;
        for (path, file) in &files {
            let Some(node) = yaml::parse(file, &mut reader.faults) else {
                readable = false;
                continue;
            };
            match Part::of(path) {
                Part::Edition(name) => match editions.get_mut(name) {
                    Some(layer) => reader.file(&node, layer),
                    None => reader.faults.push(manifest.unknown_edition(name).at(node.span())),
                },
                _ => reader.file(&node, &mut base),
            }
        }
        let Reader { pack: name, mut faults, citations, words, .. } = reader;
        if let Some((_, repeal)) = base.repeals.first() {
            let message = text!("only an edition can repeal", "отменять может только редакция");
            let help = text!("move this to a file under editions/", "перенесите это в файл в папке editions/");
            faults.push(Diagnostic::new("misplaced-repeal", message).at(&repeal.span).help(help));
        }
        let pack = Pack { name, folder: folder.clone(), manifest, imports, files, base, editions, citations, words };
        pack.check_documents(&mut faults);
        if readable { Ok((pack, faults)) } else { faults.or((pack, Faults::default())) }
    }

    /// This pack and all that it imports, each once.
    pub fn with_imports(&self) -> Vec<&Pack> {
        let mut packs = vec![self];
        for pack in self.imports.iter().flat_map(|import| import.with_imports()) {
            if !packs.iter().any(|known| known.name == pack.name) {
                packs.push(pack);
            }
        }
        packs
    }

    /// The documents that this pack may cite.
    pub fn documents(&self) -> IndexMap<&str, &Document> {
        let mut documents = IndexMap::new();
        for (key, document) in self.with_imports().into_iter().flat_map(|pack| &pack.manifest.documents) {
            documents.entry(key.as_str()).or_insert(document);
        }
        documents
    }

    /// Every reference that a rule or a concordance makes, with its place.
    pub fn references(&self) -> impl Iterator<Item = (&Reference, &Span)> {
        let cited =
            self.citations.iter().filter_map(|(_, source)| Some((&*source.references, source.cited_at.as_ref()?)));
        let mapped = self.editions.values().flat_map(|layer| &layer.concordance).map(|(_, new, span)| (&new[..], span));
        cited.chain(mapped).flat_map(|(references, span)| references.iter().map(move |reference| (reference, span)))
    }

    fn check_documents(&self, faults: &mut Faults) {
        let documents = self.documents();
        let listed = self.manifest.editions.values().flat_map(|edition| &edition.documents);
        let cited = self.references().map(|(reference, span)| (&reference.document, span));
        for (key, span) in listed.map(|key| (key, &self.manifest.editions_span)).chain(cited) {
            if !documents.contains_key(key.as_str()) {
                faults.push(self.unknown_document(key, span));
            }
        }
    }

    pub fn unknown_document(&self, key: &str, span: &Span) -> Diagnostic {
        let message = text!("pack.yaml has no document `{key}`", "в pack.yaml нет документа `{key}`");
        Diagnostic::new("unknown-document", message).at(span).help(did_you_mean(key, self.documents().keys()))
    }

    pub fn has_kind(&self, name: &str) -> bool {
        [&self.base]
            .into_iter()
            .chain(self.editions.values())
            .any(|layer| layer.groups.get(name).is_some_and(|group| group.is_kind))
    }

    /// The kinds of any edition, each with its group as first defined.
    pub fn kinds(&self) -> IndexMap<&Arc<str>, &Group> {
        let mut kinds = IndexMap::new();
        for (name, group) in [&self.base].into_iter().chain(self.editions.values()).flat_map(|layer| &layer.groups) {
            if group.is_kind {
                kinds.entry(name).or_insert(group);
            }
        }
        kinds
    }
}

/// A pack and its imports under one edition.
pub(crate) struct Book {
    pub pack: Arc<Pack>,
    pub edition: String,
    /// By pack; the pack itself comes first.
    pub layers: IndexMap<Arc<str>, Layer>,
}

impl Book {
    pub fn new(pack: &Arc<Pack>, edition: &str) -> Result<Book, Error> {
        if !pack.editions.contains_key(edition) {
            return Err(pack.manifest.unknown_edition(edition).into());
        }
        let mut faults = Faults::default();
        let book = Book::despite(pack, edition, &mut faults);
        faults.or(book)
    }

    /// The book of an edition that exists, whatever faults it has.
    pub fn despite(pack: &Arc<Pack>, edition: &str, faults: &mut Faults) -> Book {
        let mut layers = IndexMap::new();
        for each in pack.with_imports() {
            let chosen = if each.editions.contains_key(edition) { edition } else { each.manifest.default_edition() };
            let others = each.editions.iter().filter(|(name, _)| *name != chosen).map(|(_, layer)| layer);
            let layer = each.base.under(each.editions.get(chosen), others, faults);
            layer.groups.values().for_each(|group| check_complete(group, faults));
            for table in layer.tables.values().filter(|table| table.sheets.is_empty()) {
                faults.push(lacks(&table.about, "cells"));
            }
            layers.insert(each.name.clone(), layer);
        }
        Book { pack: pack.clone(), edition: edition.into(), layers }
    }

    pub fn edition(&self) -> &Edition {
        &self.pack.manifest.editions[&self.edition]
    }

    /// Finds `pack.name`, or a plain name in the pack `from` and then in the book's own.
    pub fn find<'a, T>(&'a self, from: &str, name: &str, get: impl Fn(&'a Layer, &str) -> Option<T>) -> Option<T> {
        match name.split_once('.') {
            Some((pack, name)) => get(self.layers.get(pack)?, name),
            None => self.layers.get(from).and_then(|layer| get(layer, name)).or_else(|| get(&self.layers[0], name)),
        }
    }

    /// Whether a name is written anywhere in the rule files but at `span`.
    pub fn mentions_elsewhere(&self, name: &str, span: &Span) -> bool {
        let in_name = |c: char| c.is_ascii_alphanumeric() || c == '_';
        self.pack.with_imports().iter().flat_map(|pack| &pack.files).any(|(_, file)| {
            let mut places = file.text.match_indices(name).map(|(at, _)| at);
            places.any(|at| {
                let is_it = file.path == span.file.path && span.range().contains(&at);
                !is_it && !file.text[..at].ends_with(in_name) && !file.text[at + name.len()..].starts_with(in_name)
            })
        })
    }

    /// Whether any group has an exception of this name that stands apart from its rule.
    pub fn names_exception(&self, name: &str) -> bool {
        let mut all = self.layers.values().flat_map(|layer| layer.groups.values()).flat_map(|group| &group.exceptions);
        all.any(|exception| exception.case.name.as_ref().is_some_and(|own| &*own.text == name))
    }

    /// What this edition cites for a reference of the base files.
    pub fn concord(&self, reference: &Reference) -> Vec<Reference> {
        let mapped = || self.layers.values().flat_map(|layer| &layer.concordance);
        let exact = mapped().find(|(old, ..)| old == reference);
        let by_item = || {
            let mut whole = reference.items().map(|item| Reference {
                item: item.into(),
                detail: String::new(),
                ..reference.clone()
            });
            whole.find_map(|wanted| mapped().find(|(old, ..)| *old == wanted))
        };
        exact.or_else(by_item).map_or_else(|| vec![reference.clone()], |(_, new, _)| new.clone())
    }

    /// Whether a document belongs to the default edition but not to this one.
    pub fn is_carried_over(&self, document: &str) -> bool {
        let lists = |edition: &Edition| edition.documents.iter().any(|key| key == document);
        lists(&self.pack.manifest.editions[0]) && !lists(self.edition())
    }
}

fn lacks(about: &super::About, key: &str) -> Diagnostic {
    let name = &about.name;
    let help = text!(
        "add `{key}`; if an edition means to change `{name}`, use the group and the name that it has in the base files",
        "добавьте `{key}`; если редакция изменяет `{name}`, укажите те же группу и имя, что в основных файлах"
    );
    Diagnostic::new("missing-key", text!("`{name}` has no `{key}`", "у `{name}` нет ключа `{key}`"))
        .at(&about.span)
        .help(help)
}

/// An overlay may leave keys out, so what is required is checked once the layers are joined.
fn check_complete(group: &Group, faults: &mut Faults) {
    for (rules, key) in [(&group.rules, "value"), (&group.functions, "value"), (&group.checks, "require")] {
        for rule in rules.values().filter(|rule| rule.body.as_ref().is_none_or(|body| body.cases.is_empty())) {
            faults.push(lacks(&rule.about, key));
        }
    }
    for notice in group.notices.values() {
        let is_limit = matches!(notice.raise.raised, Raised::OutOfScope | Raised::Gap);
        if is_limit && notice.raise.subject.is_none() {
            faults.push(lacks(&notice.about, "refuse"));
        }
        if notice.raise.text.en.is_empty() {
            faults.push(lacks(&notice.about, if is_limit { "because" } else { "text" }));
        }
    }
    group.inputs.values().filter_map(|input| input.items.as_ref()).for_each(|items| check_complete(items, faults));
}
