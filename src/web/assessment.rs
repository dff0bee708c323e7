//! One member's outcome, with the words, figures and plots to show it by.

use super::catalogue::symbol;
use super::reply::{Refusal, Reply};
use super::request::Call;
use super::{relevance, steps};
use crate::derivation::{Step, Value, cite};
use crate::engine::Explanation;
use crate::member::{Member, Outcome, fault_json, message_json};
use crate::report::{Options, plot_svg};
use crate::schedule::Standing;
use crate::source::{Diagnostic, Error, Lang, Node, Span, Text};
use crate::units::number::show_utilization;
use indexmap::IndexSet;
use serde_json::{Value as Json, json};

/// `into`, with a verdict and a utilisation both as data and as text.
fn judged(mut into: Json, verdict: &str, label: &Text, utilization: Option<f64>, lang: Lang) -> Json {
    into["verdict"] = verdict.into();
    into["verdict_text"] = label.get(lang).into();
    into["utilization"] = utilization.into();
    into["utilization_text"] = utilization.map(|utilization| show_utilization(utilization, lang)).into();
    into
}

/// `into`, with the verdict of a member; one with no outcome is invalid.
pub(super) fn with_verdict(into: Json, outcome: Option<&Outcome>, lang: Lang) -> Json {
    let standing = outcome.map_or(Standing::Invalid, |outcome| outcome.verdict().into());
    judged(into, standing.name(), &standing.label(), outcome.and_then(Outcome::utilization), lang)
}

/// The path of the entry that a fault is in: `b`, `layers[1].h`.
fn input_of(member: &Member, fault: &Diagnostic) -> Option<String> {
    let is_here = |key: &Span, value: &Node| fault.span().is_some_and(|span| span == key || span == value.span());
    member.entries.iter().find_map(|entry| {
        let name = &entry.key.text;
        let in_item = |(position, item): (usize, &Node)| {
            let (key, _) = item.entries().ok()?.iter().find(|(key, value)| is_here(&key.span, value))?;
            Some(format!("{name}[{position}].{}", key.text))
        };
        let field = entry.value.items().unwrap_or_default().iter().enumerate().find_map(in_item);
        field.or_else(|| is_here(&entry.key.span, &entry.value).then(|| name.to_string()))
    })
}

fn invalid(member: &Member, error: &Error, lang: Lang) -> Json {
    let faults = error.diagnostics().iter().map(|fault| {
        let mut json = fault_json(fault, lang);
        json["input"] = input_of(member, fault).into();
        json
    });
    with_verdict(json!({"faults": Json::from_iter(faults)}), None, lang)
}

fn result(explanation: &Explanation, keys: &IndexSet<String>, name: &str, value: &Value, lang: Lang) -> Json {
    // A part of a list or record, such as `nodes[2].M`, has the step of the whole.
    let wholes = name.rmatch_indices(['[', '.']).map(|(end, _)| &name[..end]);
    let found = [name].into_iter().chain(wholes).find_map(|key| keys.get_full(key));
    let step = found.map(|(id, _)| &explanation.derivation.steps[id]);
    let title = step.and_then(Step::heading).unwrap_or_else(|| Text::same(name));
    let own = step.filter(|step| step.name == name).map(|step| &*step.symbol);
    let item = name.split_once('[').and_then(|(list, rest)| {
        let ((position, field), model) = (rest.split_once(']')?, &explanation.outcome.model);
        let title = model.member.names.get(list).map_or(title.clone(), |&slot| model.slots[slot].about.title_or_name());
        let (position, field) = (position.parse::<usize>().ok()?, field.trim_start_matches('.'));
        Some(json!({"list": list, "title": title.get(lang), "position": position, "field": field}))
    });
    json!({
        "name": name,
        "symbol": symbol(own.or(name.rsplit('.').next()).unwrap_or(name)),
        "title": title.get(lang),
        "text": value.show(lang),
        "step": found.map(|(_, key)| key),
        "item": item,
    })
}

fn findings(explanation: &Explanation, lang: Lang) -> Json {
    let Explanation { outcome, derivation } = explanation;
    let keys = steps::keys(derivation);
    let checks = outcome.each_check().map(|(check, verdict, utilization)| {
        let about = &check.definition.about;
        let described = json!({
            "name": about.name,
            "title": about.title_or_name().get(lang),
            "citation": cite(&derivation.book, &about.source).as_ref().map(|cited| cited.get(lang)),
            "recommendation": !check.is_requirement(),
            "step": keys.get(&steps::check_key(&about.name)),
        });
        judged(described, verdict.name(), &verdict.label(), utilization, lang)
    });
    let results = outcome.values.iter().map(|(name, value)| result(explanation, &keys, name, value, lang));
    let plots = derivation.plots.iter().map(|drawing| {
        let svg = plot_svg(drawing, Options { lang, units: None });
        json!({"title": drawing.definition.about.title_or_name().get(lang), "svg": svg})
    });
    json!({
        "edition": derivation.book.edition,
        "governing": outcome.governing().map(|check| &check.definition.about.name),
        "checks": Json::from_iter(checks),
        "results": Json::from_iter(results),
        "messages": Json::from_iter(outcome.messages.iter().map(|message| message_json(message, lang))),
        "plots": Json::from_iter(plots),
    })
}

pub(super) fn member(call: &Call) -> Result<Reply, Refusal> {
    let (member, lang) = (call.member()?, call.lang);
    call.engine().kind_of(&member)?;
    let explanation = match call.engine().explain(&member, None) {
        Ok(explanation) => explanation,
        Err(error) => return Ok(Reply::json(invalid(&member, &error, lang))),
    };
    let mut json = with_verdict(findings(&explanation, lang), Some(&explanation.outcome), lang);
    json["inputs"] = relevance::inputs(call.engine(), &member, &explanation.outcome, lang)?;
    Ok(Reply::json(json))
}
