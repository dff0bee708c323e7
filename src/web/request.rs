//! What a request asks: its query, and the members in its body.

use super::live::Served;
use super::reply::Refusal;
use crate::engine::Engine;
use crate::member::{Member, MemberFile};
use crate::schedule::{self, Input, ReadOptions};
use crate::source::{Diagnostic, Lang, Text, did_you_mean, text};
use hyper::StatusCode;
use hyper::body::Bytes;
use std::time::{Duration, Instant};

const PARAMETERS: [&str; 13] = [
    "lang", "name", "kind", "sheet", "encoding", "keep", "member", "format", "units", "key", "pack", "edition",
    "search",
];
pub(super) const LANGUAGES: [(&str, Lang); 2] = [("en", Lang::En), ("ru", Lang::Ru)];
/// A longer value is no name and no search.
const MAX_PARAMETER: usize = 500;
/// The engine bounds the work on one member, and these bound the members.
pub(super) const MAX_MEMBERS: usize = 20_000;
/// A derivation grows with the items of a list, and faster than the engine's work does.
const MAX_ITEMS: usize = 200;
const MAX_TIME: Duration = Duration::from_secs(30);

fn bad_query(message: Text, help: Text) -> Refusal {
    Refusal::new(StatusCode::BAD_REQUEST, Diagnostic::new("bad-query", message).help(help))
}

pub(super) struct Query(Vec<(String, String)>);

impl Query {
    pub fn parse(query: &str) -> Result<Query, Refusal> {
        // Any text reads as pairs of strings.
        let pairs: Vec<(String, String)> = serde_urlencoded::from_str(query).unwrap_or_default();
        for (name, value) in &pairs {
            if !PARAMETERS.contains(&&**name) {
                let message = text!("there is no parameter `{name}`", "параметра `{name}` нет");
                return Err(bad_query(message, did_you_mean(name, PARAMETERS)));
            }
            if value.chars().count() > MAX_PARAMETER {
                let help = text!("keep to {MAX_PARAMETER} characters", "допустимо до {MAX_PARAMETER} знаков");
                return Err(bad_query(text!("`{name}` is too long", "значение `{name}` слишком длинное"), help));
            }
        }
        let query = Query(pairs);
        query.choice("lang", &LANGUAGES)?;
        Ok(query)
    }

    pub fn lang(&self) -> Option<Lang> {
        self.choice("lang", &LANGUAGES).ok()?
    }

    pub fn get(&self, name: &str) -> Option<&str> {
        self.0.iter().find(|(own, value)| own == name && !value.is_empty()).map(|(_, value)| &**value)
    }

    pub fn required(&self, name: &str) -> Result<&str, Refusal> {
        self.get(name).ok_or_else(|| {
            let message = text!("the parameter `{name}` is missing", "не хватает параметра `{name}`");
            bad_query(message, text!("add `{name}=...` to the query", "добавьте в запрос `{name}=...`"))
        })
    }

    pub fn choice<T: Copy>(&self, name: &str, choices: &[(&str, T)]) -> Result<Option<T>, Refusal> {
        let chosen = self.get(name).map(|word| {
            choices.iter().find(|(own, _)| *own == word).map(|&(_, choice)| choice).ok_or_else(|| {
                let message = text!("`{name}` cannot be `{word}`", "`{name}` не может быть `{word}`");
                bad_query(message, did_you_mean(word, choices.iter().map(|(own, _)| own)))
            })
        });
        chosen.transpose()
    }
}

pub(super) struct Call {
    pub served: Served,
    pub query: Query,
    pub lang: Lang,
    body: Bytes,
    started: Instant,
}

impl Call {
    pub fn new(served: Served, query: Query, lang: Lang, body: Bytes) -> Call {
        Call { served, query, lang, body, started: Instant::now() }
    }

    pub fn engine(&self) -> &Engine {
        &self.served.rules.engine
    }

    /// Work on many members asks this before each.
    pub fn in_time(&self) -> Result<(), Refusal> {
        let limit = MAX_TIME.as_secs();
        match self.started.elapsed() < MAX_TIME {
            true => Ok(()),
            false => Err(Refusal::too_much(text!(
                "the request takes longer than {limit} seconds",
                "запрос выполняется дольше {limit} секунд"
            ))),
        }
    }

    /// `name` only labels the body and tells its form. Nothing is opened by it.
    pub fn input(&self) -> Input {
        Input::bytes(self.query.get("name").unwrap_or("member"), self.body.to_vec())
    }

    pub fn reading(&self) -> Result<ReadOptions, Refusal> {
        let given = |name| self.query.get(name).map(String::from);
        let keep = self.query.choice("keep", &[("true", true), ("false", false)])?.unwrap_or(false);
        Ok(ReadOptions {
            kind: given("kind"),
            sheet: given("sheet"),
            encoding: given("encoding"),
            keep: keep.then(Vec::new),
        })
    }

    pub fn members(&self, most: usize) -> Result<MemberFile, Refusal> {
        let file = schedule::members(self.engine(), self.input(), &self.reading()?, self.query.get("member"))?;
        let mut entries = file.members.iter().flat_map(|member| &member.entries);
        if let Some(long) = entries.find(|entry| entry.value.items().is_ok_and(|items| items.len() > MAX_ITEMS)) {
            let name = &long.key.text;
            return Err(Refusal::too_much(text!(
                "{name} has more than {MAX_ITEMS} items",
                "в {name} больше {MAX_ITEMS} элементов"
            )));
        }
        let found = file.members.len();
        if found <= most {
            return Ok(file);
        }
        Err(Refusal::too_much(text!(
            "the file has {found} members, and this request takes at most {most}",
            "элементов в файле: {found}, а этот запрос принимает не более {most}"
        )))
    }

    pub fn member(&self) -> Result<Member, Refusal> {
        // A file with no member does not get this far.
        Ok(self.members(1)?.members.remove(0))
    }
}
