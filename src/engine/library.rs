//! Loads each pack, and compiles each kind, when it is first needed.

use super::Kind;
use crate::eval::{Given, Machine, Program, Untraced};
use crate::graph::{check_book, check_kind};
use crate::member::{Level, Member, Message, Outcome, bind};
use crate::pack::{Book, Pack, PackFolder};
use crate::source::{Diagnostic, Error, Faults, Span, did_you_mean, text};
use std::collections::{BTreeMap, HashMap};
use std::hash::Hash;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};

/// Results by key, faults included. It is not locked while one is made, so making one may ask for another.
pub(crate) struct Cache<K, T>(Mutex<HashMap<K, Result<T, Error>>>);

impl<K, T> Default for Cache<K, T> {
    fn default() -> Self {
        Cache(Mutex::default())
    }
}

impl<K: Hash + Eq, T: Clone> Cache<K, T> {
    pub fn get(&self, key: K, make: impl FnOnce() -> Result<T, Error>) -> Result<T, Error> {
        let lock = || self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(known) = lock().get(&key) {
            return known.clone();
        }
        let made = make();
        lock().entry(key).or_insert(made).clone()
    }
}

/// The rule packs, and everything that can be asked of them. It may be shared between threads.
pub struct Engine {
    folders: BTreeMap<String, PackFolder>,
    edition: Option<String>,
    packs: Cache<String, Arc<Pack>>,
    books: Cache<(String, String), Arc<Book>>,
    kinds: Cache<(String, String), Kind>,
}

impl Default for Engine {
    fn default() -> Engine {
        Engine::new()
    }
}

fn placed(fault: Diagnostic, span: Option<&Span>) -> Error {
    span.into_iter().fold(fault, Diagnostic::at).into()
}

impl Engine {
    /// An engine with the built-in packs.
    pub fn new() -> Engine {
        Engine::over(PackFolder::built_in(), None)
    }

    fn over(folders: BTreeMap<String, PackFolder>, edition: Option<String>) -> Engine {
        Engine { folders, edition, packs: Cache::default(), books: Cache::default(), kinds: Cache::default() }
    }

    /// Adds the packs in a folder. They replace those of the same name.
    pub fn with_rules(mut self, folder: impl AsRef<Path>) -> Result<Engine, Error> {
        self.folders.extend(PackFolder::find(folder.as_ref())?.into_iter().map(|pack| (pack.name.clone(), pack)));
        Ok(Engine::over(self.folders, self.edition))
    }

    /// Checks every member under this edition, whatever its file says, if its pack has one of that name.
    pub fn with_edition(self, edition: &str) -> Result<Engine, Error> {
        let mut faults = Faults::default();
        let manifests = self.folders.values().filter_map(|folder| faults.take(crate::pack::Manifest::read(folder)));
        let known: Vec<String> = manifests.flat_map(|manifest| manifest.editions.into_keys()).collect();
        if !known.iter().any(|name| name == edition) {
            let message = text!("no pack has an edition `{edition}`", "ни в одном пакете нет редакции `{edition}`");
            faults.push(Diagnostic::new("unknown-edition", message).help(did_you_mean(edition, &known)));
            faults.or(())?;
        }
        Ok(Engine { edition: Some(edition.into()), ..self })
    }

    /// An engine over the same packs and edition, with nothing loaded.
    pub(crate) fn fork(&self) -> Engine {
        Engine::over(self.folders.clone(), self.edition.clone())
    }

    /// As `--rules` and `--edition` ask.
    pub(crate) fn configured(folders: &[PathBuf], edition: Option<&str>) -> Result<Engine, Error> {
        edition.into_iter().try_fold(folders.iter().try_fold(Engine::new(), Engine::with_rules)?, Engine::with_edition)
    }

    /// The edition that the whole run asks for.
    pub(crate) fn edition(&self) -> Option<&str> {
        self.edition.as_deref()
    }

    pub(crate) fn folders(&self) -> impl Iterator<Item = &PackFolder> {
        self.folders.values()
    }

    pub(crate) fn pack(&self, name: &str) -> Result<Arc<Pack>, Error> {
        self.pack_within(name, None, &[])
    }

    /// `importers` are the packs that are waiting for this one.
    fn pack_within(&self, name: &str, span: Option<&Span>, importers: &[&str]) -> Result<Arc<Pack>, Error> {
        let Some(folder) = self.folders.get(name) else {
            let fault = Diagnostic::new("unknown-pack", text!("there is no pack `{name}`", "пакета `{name}` нет"));
            return Err(placed(fault.help(did_you_mean(name, self.folders.keys())), span));
        };
        let chain = [importers, &[name]].concat();
        if importers.contains(&name) {
            let path = chain.join(" -> ");
            let fault = Diagnostic::new(
                "cycle",
                text!("packs import each other: {path}", "пакеты импортируют друг друга: {path}"),
            );
            return Err(placed(
                fault.help(text!("move what they share to a third pack", "вынесите общее в третий пакет")),
                span,
            ));
        }
        self.packs.get(name.into(), || {
            let (pack, mut faults) = Pack::load(folder, |import, span| self.pack_within(import, Some(span), &chain))?;
            let pack = Arc::new(pack);
            // The built-in packs are checked whole by the tests. One on disk may have just been edited.
            if folder.path.is_some() {
                check_book(&Arc::new(Book::despite(&pack, pack.manifest.default_edition(), &mut faults)), &mut faults);
            }
            faults.or(pack)
        })
    }

    pub(crate) fn book(&self, pack: &Arc<Pack>, edition: &str) -> Result<Arc<Book>, Error> {
        self.books.get((pack.name.to_string(), edition.into()), || Book::new(pack, edition).map(Arc::new))
    }

    /// The names of all kinds, such as `masonry.column`. This loads every pack.
    pub fn kind_names(&self) -> Result<Vec<String>, Error> {
        let mut faults = Faults::default();
        let packs = self.folders.keys().filter_map(|name| faults.take(self.pack(name)));
        let names = packs
            .flat_map(|pack| pack.kinds().keys().map(|kind| format!("{}.{kind}", pack.name)).collect::<Vec<_>>())
            .collect();
        faults.or(names)
    }

    /// A kind, compiled. Without `edition` it is the engine's, or else the pack's default.
    pub fn kind(&self, name: &str, edition: Option<&str>) -> Result<Kind, Error> {
        let pack = self.pack_of(name, None)?;
        self.compiled(&pack, name, edition.or(self.own_edition(&pack)).unwrap_or(pack.manifest.default_edition()))
    }

    /// The edition that `--edition` imposes on this pack, if the pack has it.
    pub(crate) fn own_edition(&self, pack: &Pack) -> Option<&str> {
        self.edition.as_deref().filter(|edition| pack.editions.contains_key(*edition))
    }

    fn pack_of(&self, kind: &str, span: Option<&Span>) -> Result<Arc<Pack>, Error> {
        if let Some((pack, name)) = kind.split_once('.').filter(|(pack, _)| self.folders.contains_key(*pack)) {
            let pack = self.pack(pack)?;
            if pack.has_kind(name) {
                return Ok(pack);
            }
        }
        let names = self.kind_names()?;
        let same_ending: Vec<_> = names.iter().filter(|name| name.ends_with(&format!(".{kind}"))).collect();
        let help = if same_ending.is_empty() { did_you_mean(kind, &names) } else { did_you_mean(kind, same_ending) };
        Err(placed(
            Diagnostic::new("unknown-kind", text!("there is no kind `{kind}`", "вида `{kind}` нет"))
                .help(help)
                .about("kind"),
            span,
        ))
    }

    fn compiled(&self, pack: &Arc<Pack>, name: &str, edition: &str) -> Result<Kind, Error> {
        let book = self.book(pack, edition)?;
        self.kinds.get((name.into(), edition.into()), || {
            let own = &name[pack.name.len() + 1..];
            let Some((group, span)) =
                book.layers[0].groups.get(own).and_then(|group| Some((group, group.span.as_ref()?)))
            else {
                let message = text!("the edition {edition} has no kind {name}", "в редакции {edition} нет вида {name}");
                return Err(Diagnostic::new("unknown-kind", message)
                    .help(text!("choose another edition", "выберите другую редакцию"))
                    .into());
            };
            let model = check_kind(&book, own, group, span)?;
            Ok(Kind { program: Arc::new(Program::new(&model, false)?), model: Arc::new(model) })
        })
    }

    /// The kind that a member names, under the edition that holds for it.
    pub(crate) fn kind_of(&self, member: &Member) -> Result<Kind, Error> {
        let Some(kind) = &member.kind else {
            let help = text!(
                "add `kind: ...`; `normtrace kinds` lists them",
                "добавьте `kind: ...`; список выводит `normtrace kinds`"
            );
            let fault =
                Diagnostic::new("missing-key", text!("the member has no `kind`", "у элемента не указан `kind`"));
            return Err(fault.at(&member.span).help(help).about("kind").into());
        };
        let pack = self.pack_of(&kind.text, Some(&kind.span))?;
        if let Some(edition) = member.edition.as_ref().filter(|edition| !pack.editions.contains_key(&*edition.text)) {
            return Err(pack.manifest.unknown_edition(&edition.text).at(&edition.span).about("edition").into());
        }
        let edition = self.own_edition(&pack).or(member.edition.as_ref().map(|edition| &*edition.text));
        self.compiled(&pack, &kind.text, edition.unwrap_or(pack.manifest.default_edition()))
    }

    /// A member's kind, and its inputs in SI.
    pub(crate) fn bound(&self, member: &Member) -> Result<(Kind, Given), Error> {
        let kind = self.kind_of(member).map_err(|error| member.read.faults_or(error))?;
        let has = |other: &Arc<str>, key: &str| {
            self.kind(other, None).is_ok_and(|other| other.model.input_named(None, key).is_some())
        };
        let given = bind(&kind.model, member, |key| member.kinds_in_file.iter().any(|other| has(other, key)))?;
        Ok((kind, given))
    }

    /// Checks a member. The error holds the faults in its inputs or in its pack.
    pub fn check(&self, member: &Member) -> Result<Outcome, Error> {
        let (kind, given) = self.bound(member)?;
        let mut machine = Machine::<Untraced>::new(&kind.model, &kind.program);
        machine.evaluate(&given);
        Ok(self.with_edition_note(member, Outcome::new(member, &kind.model, &mut machine)))
    }

    /// Says so if the edition used is not the one that the member or the run asked for.
    pub(crate) fn with_edition_note(&self, member: &Member, mut outcome: Outcome) -> Outcome {
        let used = outcome.model.book.edition.clone();
        let asked = member.edition.iter().map(|edition| &*edition.text).chain(self.edition.as_deref());
        for asked in asked.filter(|asked| *asked != used) {
            let text =
                text!("checked under the edition {used}, not {asked}", "проверено по редакции {used}, а не {asked}");
            let at = outcome.messages.partition_point(|message| message.level <= Level::Warning);
            outcome.messages.insert(at, Message::new(Level::Warning, "edition", "edition", text));
        }
        outcome
    }
}
