//! The JSON Schemas say what the readers do. tools/check_schemas.py holds them against the built-in files.

use crate::common::{Folder, repository};
use serde_json::{Value, json};
use std::collections::BTreeSet;
use std::fs;

/// Every word in quotes in the reader's source: all the keys that it could possibly take.
fn words_of_the_reader() -> BTreeSet<String> {
    let files = fs::read_dir(repository("src/pack")).unwrap().map(|file| file.unwrap().path());
    let readers = files.filter(|path| path.file_name().unwrap().to_string_lossy().starts_with("read"));
    let source: String = readers.map(|path| fs::read_to_string(path).unwrap()).collect();
    let is_word = |text: &&str| !text.is_empty() && text.chars().all(|c| c.is_ascii_lowercase() || c == '_');
    source.split('"').filter(is_word).map(String::from).collect()
}

/// Each definition of the schema that has keys of its own, with a rule file in which `@` stands for one.
fn places<'a>(root: &'a Value, schema: &'a Value, file: &str, found: &mut Vec<(&'a Value, String)>) {
    let at = |part: &str| file.replace('@', part);
    if let Some(pointer) = schema["$ref"].as_str() {
        return places(root, root.pointer(&pointer[1..]).unwrap(), file, found);
    }
    if let Some(keys) = schema["properties"].as_object() {
        if found.iter().all(|(known, _)| !std::ptr::eq(*known, schema)) {
            found.push((schema, file.into()));
            keys.iter().for_each(|(key, own)| places(root, own, &at(&format!("{{{key}: @}}")), found));
        }
        return;
    }
    for (inner, part) in
        [(&schema["allOf"][0], "@"), (&schema["items"], "[@]"), (&schema["additionalProperties"], "{a: @}")]
    {
        if inner.is_object() {
            places(root, inner, &at(part), found);
        }
    }
}

#[test]
fn the_schema_of_rule_files_has_exactly_the_keys_that_the_reader_takes() {
    let (schema, mut found) = (Folder::new().run(&["rules", "schema"]).json(), Vec::new());
    places(&schema, &schema, "@", &mut found);
    let with_keys = schema["definitions"].as_object().unwrap().values().filter(|own| own["properties"].is_object());
    assert_eq!(found.len(), 1 + with_keys.count(), "a definition is never referred to");
    for (definition, file) in found {
        let described: BTreeSet<String> = definition["properties"].as_object().unwrap().keys().cloned().collect();
        let mut taken: BTreeSet<String> = words_of_the_reader().union(&described).cloned().collect();
        let entries = taken.iter().map(|key| format!("{key}: 1")).collect::<Vec<_>>().join(",\n ");
        let folder = Folder::with_kind("");
        folder.write("rules/t/k.yaml", file.replace('@', &format!("{{{entries}}}")));
        let faults = folder.engine().kind("t.k", None).err().unwrap();
        let refused = faults.diagnostics().iter().filter(|fault| fault.code() == "unknown-key");
        refused.for_each(|fault| {
            assert!(taken.remove(fault.message().get(normtrace::Lang::En).split('`').nth(1).unwrap()))
        });
        assert_eq!(taken, described, "{file}");
    }
}

#[test]
fn the_schema_of_a_kind_has_the_inputs_and_words_of_every_edition() {
    let folder = Folder::with_kind(
        "inputs:\n  steel: {words: [mild]}\n  n: {type: integer, range: 1..4}\n  bars: {fields: {d: {unit: mm, title: {en: Size, ru: Диаметр}}}}",
    );
    folder.write("rules/t/editions/new/k.yaml", "kind: k\ninputs:\n  steel: {words: [hard]}\n  aged: {type: flag}");
    let schema = folder.run(&["rules", "schema", "t.k", "--rules", "rules", "--lang", "ru"]).json();
    let keys = &schema["definitions"]["member"]["properties"];
    assert_eq!(keys["steel"]["enum"], json!(["mild", null, "hard"]));
    assert_eq!(keys["aged"]["enum"], json!([true, false, null]));
    assert_eq!([&keys["n"]["minimum"], &keys["n"]["maximum"]], [1.0, 4.0]);
    assert!(keys["bars"]["items"]["properties"]["d"]["description"].as_str().unwrap().starts_with("Диаметр ("));
}

#[test]
fn a_new_member_file_names_a_schema_that_lies_beside_it() {
    let folder = Folder::new();
    folder.write("site/notes.txt", "");
    assert_eq!(folder.run(&["new", "powerline.guy", "--output", "site/guy.yaml"]).status, 0);
    let member = folder.read("site/guy.yaml");
    let name = member.lines().next().unwrap().strip_prefix("# yaml-language-server: $schema=./").unwrap();
    assert_eq!(folder.read(&format!("site/{name}")), folder.run(&["rules", "schema", "powerline.guy"]).stdout);
    assert_eq!(folder.run(&["check", "site/guy.yaml"]).status, 0);

    folder.write(&format!("site/{name}"), "edited");
    assert_eq!(folder.run(&["new", "powerline.guy", "--output", "site/second.yaml"]).status, 0);
    assert_eq!(folder.read(&format!("site/{name}")), "edited");
}
