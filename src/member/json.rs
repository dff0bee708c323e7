//! The JSON of `check --format json`.

use super::{Member, Message, Outcome};
use crate::derivation::Value;
use crate::source::{Diagnostic, Error, Lang};
use serde_json::{Map, Value as Json, json};

/// The version of this form. Fields may be added within it.
pub(crate) const FORMAT: u32 = 1;

/// A member with its outcome, or with the faults in its inputs.
pub(crate) type Checked = (Member, Result<Outcome, Error>);

/// One item of `members`.
pub(crate) fn member_json((member, outcome): &Checked, lang: Lang) -> Json {
    outcome.as_ref().map_or_else(|error| invalid_json(member, error, lang), |outcome| outcome_json(outcome, lang))
}

fn without_nulls(mut object: Json) -> Json {
    object.as_object_mut().into_iter().for_each(|fields| fields.retain(|_, value| !value.is_null()));
    object
}

pub(crate) fn value_json(value: &Value) -> Json {
    match value {
        Value::Number(si, unit) if unit.is_none() => json!({"value": si}),
        Value::Number(si, unit) => json!({"value": unit.count(*si), "unit": unit.spelling}),
        Value::Word(word, _) => json!({"value": word}),
        other => json!({"value": other.flag()}),
    }
}

pub(crate) fn message_json(message: &Message, lang: Lang) -> Json {
    without_nulls(json!({
        "level": message.level.name(),
        "code": message.code,
        "subject": message.subject,
        "text": message.text.get(lang),
        "citation": message.citation.as_ref().map(|citation| citation.get(lang)),
    }))
}

pub(crate) fn outcome_json(outcome: &Outcome, lang: Lang) -> Json {
    let checks = outcome.each_check().map(|(check, verdict, utilization)| {
        let level = (!check.is_requirement()).then_some("recommendation");
        (
            check.definition.about.name.to_string(),
            without_nulls(json!({"verdict": verdict, "utilization": utilization, "level": level})),
        )
    });
    let messages = outcome.messages.iter().map(|message| message_json(message, lang));
    without_nulls(json!({
        "id": outcome.id,
        "kind": outcome.model.name,
        "edition": outcome.model.book.edition,
        "note": outcome.note,
        "verdict": outcome.verdict(),
        "utilization": outcome.utilization(),
        "governing": outcome.governing().map(|check| &check.definition.about.name),
        "values": outcome.values.iter().map(|(name, value)| (name.clone(), value_json(value))).collect::<Map<_, _>>(),
        "checks": checks.collect::<Map<_, _>>(),
        "messages": messages.collect::<Vec<_>>(),
    }))
}

pub(crate) fn fault_json(fault: &Diagnostic, lang: Lang) -> Json {
    without_nulls(json!({
        "level": "error",
        "code": fault.code(),
        "subject": fault.subject().unwrap_or_default(),
        "text": fault.message().get(lang),
        "remedy": fault.remedy().map(|remedy| remedy.get(lang)),
        "place": fault.span().map(|span| span.place()),
        "cell": fault.span().and_then(|span| Some(span.cell()?.get(lang).to_string())),
    }))
}

fn invalid_json(member: &Member, error: &Error, lang: Lang) -> Json {
    let messages = error.diagnostics().iter().map(|fault| fault_json(fault, lang));
    let kind = member.kind.as_ref().map(|kind| &kind.text);
    without_nulls(
        json!({"id": member.id, "kind": kind, "verdict": "invalid", "values": {}, "checks": {}, "messages": messages.collect::<Vec<_>>()}),
    )
}
