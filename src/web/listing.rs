//! The members of a file, a line for each, and each as a member file of its own.

use super::assessment::with_verdict;
use super::reply::{Refusal, Reply};
use super::request::{Call, MAX_MEMBERS};
use crate::engine::Engine;
use crate::eval::Verdict;
use crate::member::{Level, Member, Outcome, fault_json};
use crate::source::{Error, Lang, Node, Text};
use rayon::prelude::*;
use serde_json::{Value as Json, json};

/// Scalars stay the text that was written.
pub(super) fn node_json(node: &Node) -> Json {
    match node {
        Node::Null(_) => Json::Null,
        Node::Scalar(scalar) => json!(scalar.text),
        Node::List(items, _) => items.iter().map(node_json).collect(),
        Node::Map(entries, _) => entries.iter().map(|(key, value)| (&*key.text, node_json(value))).collect(),
    }
}

/// The member with its file's `defaults` taken in. `error` is that of checking it. A row with a cell that could not be
/// read is refused: it lacks that input, and on its own might pass without it.
pub(super) fn standing_alone(engine: &Engine, member: &Member, error: Option<&Error>) -> Result<Json, Error> {
    if let Some(error) = error.filter(|_| !member.read.faults.is_empty()) {
        return Err(error.clone());
    }
    let (model, faults) = (engine.kind_of(member)?.model, error.map_or(&[][..], Error::diagnostics));
    let edition = member.edition.as_ref().map(|edition| &edition.text);
    let reserved = [
        ("kind", json!(model.name)),
        ("edition", json!(edition)),
        ("id", json!(member.id)),
        ("note", json!(member.note)),
    ];
    let is_for_others =
        |key: &str| model.input_named(None, key).is_none() && faults.iter().all(|fault| fault.subject() != Some(key));
    let own = member.entries.iter().filter(|entry| !(entry.shared && is_for_others(&entry.key.text)));
    let own = own.map(|entry| (&*entry.key.text, node_json(&entry.value)));
    Ok(reserved.into_iter().chain(own).filter(|(_, value)| !value.is_null()).collect())
}

fn reason(outcome: &Outcome) -> Option<Text> {
    match outcome.verdict() {
        Verdict::Undetermined => outcome.messages.first().map(|message| message.text.clone()),
        _ => outcome.governing().map(|check| check.definition.about.title_or_name()),
    }
}

fn row(engine: &Engine, number: usize, member: &Member, lang: Lang) -> Json {
    let checked = engine.check(member);
    let (outcome, faults) = (checked.as_ref().ok(), checked.as_ref().err().map_or(&[][..], Error::diagnostics));
    let messages = outcome.iter().flat_map(|outcome| &outcome.messages);
    let listed = json!({
        "number": number,
        "id": member.id,
        "note": member.note,
        "kind": member.kind.as_ref().map(|kind| &kind.text),
        "kind_title": engine.kind_of(member).ok().as_ref().map(|kind| kind.model.title.get(lang)),
        "reason": outcome.and_then(reason).as_ref().map(|reason| reason.get(lang)),
        "warnings": messages.filter(|message| message.level == Level::Warning).count(),
        "faults": Json::from_iter(faults.iter().map(|fault| fault_json(fault, lang))),
        "member": standing_alone(engine, member, checked.as_ref().err()).ok(),
    });
    with_verdict(listed, outcome, lang)
}

pub(super) fn schedule(call: &Call) -> Result<Reply, Refusal> {
    let file = call.members(MAX_MEMBERS)?;
    let rows = file.members.par_iter().enumerate().map(|(index, member)| {
        call.in_time()?;
        Ok(row(call.engine(), index + 1, member, call.lang))
    });
    let rows = rows.collect::<Result<Vec<_>, Refusal>>()?;
    Ok(Reply::json(json!({"project": file.project.as_ref().map(node_json), "members": rows})))
}
