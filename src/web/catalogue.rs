//! What there is to check: the state of the rules, the packs, and the inputs of a kind.

use super::listing::standing_alone;
use super::reply::{Refusal, Reply, faults_json};
use super::request::Call;
use crate::derivation::notation::Lettering;
use crate::derivation::{Value, cite};
use crate::graph::{Input, ListId, Model, Presence, Type};
use crate::pack::{Formula, Pack, Sort};
use crate::report::symbol_html;
use crate::source::{Error, Lang, Text};
use serde_json::{Value as Json, json};

pub(super) fn status(call: &Call) -> Result<Reply, Refusal> {
    let served = &call.served;
    Ok(Reply::json(json!({
        "version": env!("CARGO_PKG_VERSION"),
        "lang": call.lang.pick("en", "ru"),
        "watching": served.watched,
        "revision": served.revision,
        "errors": served.broken.as_ref().map(|error| faults_json(error, call.lang)).unwrap_or_default(),
    })))
}

fn pack_json(pack: &Pack, call: &Call) -> Json {
    let lang = call.lang;
    let forced = call.engine().own_edition(pack);
    let editions = pack.manifest.editions.iter().filter(|(name, _)| forced.is_none_or(|forced| forced == *name));
    let editions = editions
        .map(|(name, edition)| json!({"name": name, "title": edition.title.get(lang), "documents": edition.documents}));
    let documents = pack.manifest.documents.iter().map(|(name, document)| {
        json!({
            "name": name,
            "designation": document.designation.get(lang),
            "title": document.title.get(lang),
            "status": document.status().get(lang),
        })
    });
    let kinds = pack.kinds().into_iter().map(|(name, group)| {
        let title = group.title.as_ref().map_or(&**name, |title| title.get(lang));
        json!({"name": format!("{}.{name}", pack.name), "title": title})
    });
    json!({
        "name": pack.name,
        "title": pack.manifest.title.get(lang),
        "editions": Json::from_iter(editions),
        "documents": Json::from_iter(documents),
        "kinds": Json::from_iter(kinds),
    })
}

/// Those from `--rules` come first, as they are what the user is working on.
pub(super) fn packs(call: &Call) -> Result<Reply, Refusal> {
    let engine = call.engine();
    let mut packs = engine.folders().map(|folder| engine.pack(&folder.name)).collect::<Result<Vec<_>, Error>>()?;
    packs.sort_by_key(|pack| pack.folder.path.is_none());
    Ok(Reply::json(json!({
        "packs": Json::from_iter(packs.iter().map(|pack| pack_json(pack, call))),
        "report_formats": super::downloads::report_formats(),
    })))
}

/// Nothing for a name that is a word rather than a letter, as it would only repeat the title in English.
pub(super) fn symbol(name: &str) -> Option<String> {
    Lettering::of(name).italic.then(|| symbol_html(name))
}

fn default_text(input: &Input, lang: Lang) -> Option<String> {
    let Presence::Default(Formula::Text(formula)) = &input.presence else { return None };
    Some(match (&input.ty, &*formula.text) {
        (Type::Flag, "true" | "false") => Value::Flag(&*formula.text == "true").show(lang),
        (_, written) => input.shape.words.get(written).map_or(written, |label| label.get(lang)).into(),
    })
}

fn input_json(model: &Model, input: &Input, lang: Lang) -> Json {
    let (about, unit, list) = (&input.about, input.unit(), input.items());
    let said = |text: &Text| text.get(lang).to_string();
    let (ty, words) = match &input.ty {
        Type::Word(words) => ("word", Some(&words.labels)),
        Type::Flag => ("flag", None),
        Type::List(_) => ("list", None),
        _ if input.shape.sort == Some(Sort::Integer) => ("integer", None),
        _ => ("number", None),
    };
    let presence = match input.presence {
        Presence::Required => "required",
        Presence::Optional => "optional",
        Presence::Default(_) => "default",
        Presence::Derived => "derived",
        Presence::Foreign => "foreign",
    };
    let word = |(name, label)| json!({"name": name, "title": said(label)});
    let count = list.map(|list| model.lists[list].count);
    json!({
        "name": about.name,
        "symbol": symbol(about.symbol.as_ref().unwrap_or(&about.name)),
        "title": said(&about.title_or_name()),
        "help": about.help.as_ref().map(said),
        "section": about.section.as_ref().map(said),
        "citation": cite(&model.book, &about.source).as_ref().map(said),
        "type": ty,
        "unit": (!unit.is_none()).then_some(&unit.spelling),
        "unit_text": (!unit.is_none()).then(|| unit.display(lang)),
        "range": input.ty.is_numeric().then(|| said(&input.range().describe(&unit))),
        "words": words.map(|words| Json::from_iter(words.iter().map(word))),
        "presence": presence,
        "default": default_text(input, lang),
        "favourable": input.favourable,
        "fields": list.map(|list| inputs_json(model, Some(list), lang)),
        "least": count.map(|count| count.limits().0.ceil() as u32),
        "most": count.filter(|count| count.high.is_some()).map(|count| count.limits().1.floor() as u32),
    })
}

fn inputs_json(model: &Model, list: Option<ListId>, lang: Lang) -> Json {
    model.level(list).inputs.iter().map(|&input| input_json(model, &model.inputs[input], lang)).collect()
}

pub(super) fn kind(call: &Call) -> Result<Reply, Refusal> {
    let (name, lang) = (call.query.required("kind")?, call.lang);
    // As for a member, the server's edition outranks the one asked for.
    let forced = call.engine().edition().and_then(|edition| call.engine().kind(name, Some(edition)).ok());
    let model = forced.map_or_else(|| call.engine().kind(name, call.query.get("edition")), Ok)?.model;
    Ok(Reply::json(json!({
        "name": model.name,
        "edition": model.book.edition,
        "title": model.title.get(lang),
        "help": model.help.as_ref().map(|help| help.get(lang)),
        "inputs": inputs_json(&model, None, lang),
        "example": call.engine().example(&model).and_then(|member| standing_alone(call.engine(), &member, None).ok()),
    })))
}
