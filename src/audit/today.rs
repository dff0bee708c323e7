//! Holds a record against the rules at hand: their fingerprint, their table cells, and a new run of each member.

use super::changes::{cells, changes, verdict};
use super::record::{self, Language, Record};
use super::verify::Fault;
use super::write;
use crate::engine::{Engine, Kind};
use crate::member::Member;
use crate::source::{Error, Lang, Text, text};
use rayon::prelude::*;
use serde_json::{Value as Json, json};
use std::collections::{BTreeSet, HashMap};

/// The fields that the program words, and so that another release may word otherwise.
const WORDING: [&str; 5] = ["messages", "text", "case", "cite", "status"];
/// The fields of a step that the verifier has worked out from the others.
const WORKED_OUT: [&str; 6] = ["value", "result", "display", "arguments", "at", "weight"];
/// How far, relative, a solver's answers on two machines may move a result.
const DRIFT: f64 = 1e-6;

/// How today's rules stand to those of a member.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Rules {
    Same,
    /// The fingerprint differs, or another edition was asked for.
    Other,
    /// With the reason.
    Absent(Text),
}

#[derive(Debug)]
pub(crate) struct Comparison {
    /// The member's id, kind, edition and recorded verdict.
    pub heading: Text,
    pub rules: Rules,
    /// How many different table cells the member's steps quote.
    pub cells: usize,
    /// The cells, verdicts and results that other rules change.
    pub changes: Vec<Text>,
    /// Where the same rules give another record.
    pub faults: Vec<Fault>,
}

fn first_message(error: &Error) -> Text {
    error.diagnostics().first().map(|fault| fault.message().clone()).unwrap_or_default()
}

/// A comparison for each member.
pub(crate) fn compare(engine: &Engine, record: &Record) -> Vec<Comparison> {
    let lang = if record.language == Language::Ru { Lang::Ru } else { Lang::En };
    let names: BTreeSet<&str> = record.members.iter().map(record::Member::pack).collect();
    let packs: HashMap<_, _> =
        names.into_iter().map(|name| (name, engine.pack(name).map(|pack| write::pack(&pack, lang)))).collect();
    let replay = Replay { engine, lang, is_same_release: record.other_release().is_none() };
    let compared = record.members.par_iter().map(|member| {
        let record::Member { id, kind, edition, .. } = member;
        let heading = Text::same(&format!("{id}  {kind}  {edition}")).followed_by("  ", &verdict(member));
        let mut comparison =
            Comparison { heading, rules: Rules::Other, cells: 0, changes: Vec::new(), faults: Vec::new() };
        match (record.packs.get(member.pack()), &packs[member.pack()]) {
            (None, _) => {
                let absent = text!("the record has no fingerprint of its pack", "в протоколе нет отпечатка его пакета");
                comparison.faults.push(Fault::new(None, absent.clone()));
                comparison.rules = Rules::Absent(absent);
            }
            (_, Err(error)) => comparison.rules = Rules::Absent(first_message(error)),
            (Some(then), Ok(now)) => {
                if then.fingerprint == now.fingerprint {
                    comparison.rules = Rules::Same;
                    comparison.faults.extend(replay.difference(then, now, &[]).map(|what| Fault::new(None, what)));
                }
                replay.member(member, &mut comparison);
            }
        }
        comparison
    });
    compared.collect()
}

struct Replay<'a> {
    engine: &'a Engine,
    lang: Lang,
    is_same_release: bool,
}

impl Replay<'_> {
    fn run(&self, then: &record::Member) -> Result<(record::Member, Kind), Error> {
        let mut file = json!(then.inputs);
        for (key, value) in [("kind", &then.kind), ("edition", &then.edition)] {
            file[key] = json!(value);
        }
        let member = Member::parse("record", &json!([file]).to_string())?.remove(0);
        let (id, note, file_warnings) = (then.id.clone(), then.note.clone(), then.file_warnings.clone());
        let now = record::Member { id, note, file_warnings, ..write::member(self.engine, &member, self.lang)? };
        Ok((now, self.engine.kind_of(&member)?))
    }

    fn member(&self, then: &record::Member, comparison: &mut Comparison) {
        let (now, kind) = match self.run(then) {
            Ok(run) => run,
            Err(error) => {
                let refusal = text!(
                    "today's rules refuse the member: {why}",
                    "нынешние правила не принимают элемент: {why}",
                    why = first_message(&error)
                );
                return match comparison.rules {
                    Rules::Same => comparison.faults.push(Fault::new(None, refusal)),
                    _ => comparison.changes.push(refusal),
                };
            }
        };
        let cells = cells(then, &kind.model);
        comparison.cells = cells.len();
        if comparison.rules == Rules::Same && now.edition == then.edition {
            return comparison.faults.extend(self.first_difference(then, &now));
        }
        comparison.rules = Rules::Other;
        comparison.changes.extend(cells.values().flatten().cloned().chain(changes(then, &now)));
    }

    /// Later steps are not compared, since one step more or less shifts them all.
    ///
    /// What is left of terms that cancel differs from machine to machine. So the numbers on the way are compared only
    /// if the outcome differs, to find where that starts.
    fn first_difference(&self, then: &record::Member, now: &record::Member) -> Option<Fault> {
        if then == now {
            return None;
        }
        let summary = |member: &record::Member| record::Member { steps: Vec::new(), ..member.clone() };
        let outcome = self.difference(&summary(then), &summary(now), &[]);
        let in_step = then.steps.iter().zip(&now.steps).find_map(|(then, now)| {
            let is_implied = outcome.is_none() && (then.expression.is_some() || !then.decisions.is_empty());
            Some(Fault::new(Some(then), self.difference(then, now, if is_implied { &WORKED_OUT } else { &[] })?))
        });
        if in_step.is_some() {
            return in_step;
        }
        if let Some(step) = now.steps.get(then.steps.len()) {
            return Some(Fault::new(Some(step), text!("the record lacks this step", "в протоколе нет этого шага")));
        }
        if let Some(step) = then.steps.get(now.steps.len()) {
            return Some(Fault::new(Some(step), text!("the rules have no such step", "по правилам такого шага нет")));
        }
        outcome.map(|what| Fault::new(None, what))
    }

    fn difference<T: PartialEq + serde::Serialize>(&self, then: &T, now: &T, implied: &[&str]) -> Option<Text> {
        let (path, [then, now]) = (then != now).then(|| self.differing(&json!(then), &json!(now), implied))??;
        let path = path.trim_start_matches('.');
        Some(text!(
            "`{path}` is recorded as {then}, but the same rules give {now}",
            "`{path}`: записано {then}, а те же правила дают {now}"
        ))
    }

    /// The path of the first field that differs, and its two values.
    fn differing(&self, then: &Json, now: &Json, implied: &[&str]) -> Option<(String, [String; 2])> {
        let within = |place: String, then: Option<&Json>, now: Option<&Json>| {
            let (path, values) = self.differing(then.unwrap_or(&Json::Null), now.unwrap_or(&Json::Null), implied)?;
            Some((place + &path, values))
        };
        let is_near = |a: f64, b: f64| (a - b).abs() <= DRIFT * a.abs();
        match (then, now) {
            (Json::Number(a), Json::Number(b)) if is_near(a.as_f64()?, b.as_f64()?) => None,
            (Json::Array(a), Json::Array(b)) => {
                (0..a.len().max(b.len())).find_map(|at| within(format!("[{at}]"), a.get(at), b.get(at)))
            }
            (Json::Object(a), Json::Object(b)) => {
                // The text of a conflict names the rule files, whose folder is no part of the fingerprint.
                let is_free = |key: &str| {
                    WORDING.contains(&key) && (!self.is_same_release || (key == "text" && now["code"] == "conflict"))
                };
                let keys = a.keys().chain(b.keys().filter(|key| !a.contains_key(*key)));
                keys.filter(|key| !is_free(key) && !implied.contains(&key.as_str()))
                    .find_map(|key| within(format!(".{key}"), a.get(key), b.get(key)))
            }
            _ if then == now => None,
            _ => Some((
                String::new(),
                [then, now].map(|value| if value.is_null() { "—".into() } else { value.to_string() }),
            )),
        }
    }
}
