//! JSON Schemas, by which an editor completes and checks rule files and member files.

use crate::engine::Engine;
use crate::graph::{Input, ListId, Model, Presence, Type};
use crate::pack::Sort;
use crate::source::{Error, Lang};
use serde_json::{Map, Value, json};

const DIALECT: &str = "http://json-schema.org/draft-07/schema#";
/// Something that starts as a number and ends as a unit. Spellings are many, and `check` has the last word.
const QUANTITY: &str = r"^\s*[-+−]?[0-9.,].*[^0-9.,\s]";
const NUMBER: &str = r"^\s*[-+−]?[0-9][0-9.,eE+\-/ ]*$";

pub(crate) fn of_rule_files(lang: Lang) -> Value {
    fn translate(schema: &mut Value, lang: Lang) {
        match schema {
            Value::Array(items) => items.iter_mut().for_each(|item| translate(item, lang)),
            Value::Object(entries) => {
                if let Some(Value::Array(both)) = entries.get("description") {
                    entries["description"] = both[lang.pick(0, 1)].clone();
                }
                entries.values_mut().for_each(|value| translate(value, lang));
            }
            _ => {}
        }
    }
    let mut schema: Map<String, Value> =
        serde_yaml::from_str(include_str!("rule-file.schema.yaml")).expect("a test reads this schema");
    schema.shift_remove("keys");
    let mut schema = schema.into();
    translate(&mut schema, lang);
    schema
}

/// The name that `normtrace new` expects a kind's schema under, beside the member file.
pub(crate) fn file_name(kind: &str) -> String {
    format!("{kind}.schema.json")
}

/// The comment by which editors find a member file's schema, and how to make that schema.
pub(crate) fn attachment(kind: &str, lang: Lang) -> String {
    let (file, hint) = (file_name(kind), lang.pick("For completion in an editor", "Для подсказок в редакторе"));
    format!("# yaml-language-server: $schema=./{file}\n# {hint}: normtrace rules schema {kind} --output {file}\n")
}

/// One member file runs under every edition, so the schema has the inputs and words of all.
pub(crate) fn of_member_files(engine: &Engine, name: &str, lang: Lang) -> Result<Value, Error> {
    let model = engine.kind(name, None)?.model;
    let editions: Vec<&String> = model.book.pack.editions.keys().collect();
    let others = editions.iter().filter_map(|edition| engine.kind(name, Some(edition)).ok()).map(|kind| kind.model);
    let mut keys = json!({
        "kind": {"const": name, "description": model.title.get(lang)},
        "id": {"description": lang.pick("The member's mark", "Марка элемента")},
        "note": {"description": lang.pick("Any remark", "Любое примечание")},
        "edition": {"enum": editions, "description": lang.pick("The edition of the rules", "Редакция правил")},
    });
    for model in [model.clone()].into_iter().chain(others) {
        merge(&mut keys, inputs(&model, None, lang).into());
    }
    let project = json!({"description": lang.pick("For the title page of a report", "Для титульного листа отчёта")});
    let shared: Map<String, Value> = keys
        .as_object()
        .into_iter()
        .flatten()
        .filter(|(key, _)| *key != "kind")
        .map(|(key, _)| (key.clone(), json!({"$ref": format!("#/definitions/member/properties/{key}")})))
        .collect();
    keys["project"] = project.clone();
    let is_own = json!({"properties": {"kind": {"const": name}}});
    let members =
        json!({"type": "array", "items": {"type": "object", "if": is_own, "then": {"$ref": "#/definitions/member"}}});
    Ok(json!({
        "$schema": DIALECT,
        "title": format!("{name}: {}", model.title.get(lang)),
        "if": {"type": "array"},
        "then": members,
        "else": {
            "if": {"required": ["members"]},
            "then": {
                "properties": {"members": members, "defaults": {"if": is_own, "then": {"properties": shared}}, "project": project},
                "additionalProperties": false,
            },
            "else": {"$ref": "#/definitions/member"},
        },
        "definitions": {"member": {"type": "object", "properties": keys, "additionalProperties": false}},
    }))
}

/// Adds the keys and words that `schema` lacks.
fn merge(schema: &mut Value, more: Value) {
    match (schema, more) {
        (Value::Object(own), Value::Object(more)) => {
            for (key, value) in more {
                match own.get_mut(&key) {
                    Some(known) => merge(known, value),
                    None => drop(own.insert(key, value)),
                }
            }
        }
        (Value::Array(own), Value::Array(more)) => {
            for value in more {
                own.extend((!own.contains(&value)).then_some(value));
            }
        }
        _ => {}
    }
}

fn inputs(model: &Model, list: Option<ListId>, lang: Lang) -> Map<String, Value> {
    let all = model.level(list).inputs.iter().map(|&input| &model.inputs[input]);
    let described = all.filter(|input| !matches!(input.presence, Presence::Foreign)).map(|input| {
        let mut schema = values(model, input, lang);
        schema["description"] = input.explained(lang).into();
        (input.about.name.to_string(), schema)
    });
    described.collect()
}

/// What an input takes. An empty value is an input not given.
fn values(model: &Model, input: &Input, lang: Lang) -> Value {
    match (&input.ty, input.items()) {
        (_, Some(list)) => json!({
            "type": ["array", "null"],
            "items": {"type": "object", "properties": inputs(model, Some(list), lang), "additionalProperties": false},
        }),
        (Type::Flag, _) => json!({"enum": [true, false, null]}),
        (Type::Word(words), _) => {
            let words = words.labels.keys().map(|word| json!(word));
            json!({"enum": words.chain([Value::Null]).collect::<Vec<_>>()})
        }
        _ if input.unit().is_none() => {
            let sort = if input.shape.sort == Some(Sort::Integer) { "integer" } else { "number" };
            let mut schema = json!({"type": [sort, "string", "null"], "pattern": NUMBER});
            let ends = [
                (input.range().low, ["exclusiveMinimum", "minimum"]),
                (input.range().high, ["exclusiveMaximum", "maximum"]),
            ];
            for (edge, keys) in ends.into_iter().filter_map(|(edge, keys)| Some((edge?, keys))) {
                schema[keys[usize::from(edge.closed)]] = edge.at.into();
            }
            schema
        }
        _ => {
            let hint = format!(
                "{} {}",
                lang.pick("Write a number with its unit, such as 1", "Укажите число с единицей измерения, например 1"),
                input.unit().spelling
            );
            let mut schema = json!({"type": ["string", "null"], "pattern": QUANTITY, "patternErrorMessage": hint});
            if input.range().contains(0.0) {
                merge(&mut schema, json!({"type": ["number"], "minimum": 0, "maximum": 0}));
            }
            schema
        }
    }
}
