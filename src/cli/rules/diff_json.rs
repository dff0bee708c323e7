//! `normtrace rules diff --format json`.

use crate::maintain::diff::{Cause, Change, Changes, Effect};
use crate::source::{Lang, Text};
use serde_json::{Value, json};

pub(super) fn document(changes: &Changes, effects: Option<&[Effect]>, lang: Lang) -> Value {
    let kinds = changes.kinds.iter().map(|(how, name)| json!({"change": how.name(), "sort": "kind", "name": name}));
    let all: Vec<Value> = kinds.chain(changes.rules.iter().map(|own| change(own, lang))).collect();
    json!({"format": 1, "changes": all, "members": effects.unwrap_or_default().iter().map(member).collect::<Vec<_>>()})
}

fn change(change: &Change, lang: Lang) -> Value {
    let lines = |lines: &[Text]| lines.iter().map(|line| json!(line.get(lang))).collect::<Vec<_>>();
    let cells = change.cells.iter().map(|cell| json!({"at": cell.at, "old": cell.printed[0], "new": cell.printed[1]}));
    json!({
        "change": change.how.name(),
        "sort": change.sort.name(),
        "name": change.about.name,
        "file": change.about.span.file.path,
        "line": change.about.span.line(),
        "citation": change.citation.as_ref().map(|citation| citation.get(lang)),
        "old": lines(&change.lines[0]),
        "new": lines(&change.lines[1]),
        "cells": cells.collect::<Vec<_>>(),
        "reaches": change.reaches,
    })
}

fn causes(causes: &[Cause]) -> Vec<Value> {
    causes.iter().map(|own| json!({"change": own.how.name(), "sort": own.sort.name(), "name": own.name})).collect()
}

fn member(effect: &Effect) -> Value {
    let [old, new] = effect.outcomes.each_ref().map(|outcome| match outcome {
        Ok(outcome) => json!({"verdict": outcome.verdict().name(), "utilization": outcome.utilization()}),
        Err(_) => json!({"verdict": "invalid", "utilization": null}),
    });
    let checks = effect.moves.iter().map(|own| {
        let [old, new] = own.results.map(|(verdict, share)| json!({"verdict": verdict.name(), "utilization": share}));
        (own.check.to_string(), json!({"old": old, "new": new, "causes": causes(&own.causes)}))
    });
    json!({
        "id": effect.id,
        "old": old,
        "new": new,
        "checks": checks.collect::<serde_json::Map<_, _>>(),
        "results": effect.results.iter().map(|(name, _)| name).collect::<Vec<_>>(),
        "causes": causes(&effect.causes),
    })
}
