//! Values as people type them, in member files.

use crate::common::{assert_close, member};
use crate::schedule_pack::{check, folder, run, verdicts};
use normtrace::{Engine, Error, Lang, Outcome};

fn with(engine: &Engine, name: &str, written: &str) -> Result<Outcome, Error> {
    let others = ["b: 500 mm", "N: 100 kN"].into_iter().filter(|line| !line.starts_with(&format!("{name}:")));
    engine.check(&member(&format!("kind: t.k\n{name}: \"{written}\"\n{}", others.collect::<Vec<_>>().join("\n"))))
}

#[test]
fn numbers_and_units_are_read_as_typed() {
    let folder = folder();
    let engine = folder.engine();
    let cases: &[(&str, &str, f64, &[&str])] = &[
        ("b", "mm", 510.0, &["510 мм", "510mm", "510 MM", "0,51 м", "51 cм", "510\u{a0}мм.", "５１０ mm", "5,1e2 mm"]),
        ("b", "mm", 1250.5, &["1 250,5 мм", "1\u{202f}250.5 mm", "1,250.5 mm", "1.250,5 mm", "1'250.5 mm"]),
        ("b", "mm", 1250.0, &["1.250 m", "1,25 m", "1,2500 m", "1 250 mm", "5/4 m"]),
        ("b", "mm", 125.0, &["0,125 m", ",125 m"]),
        ("R", "MPa", 1.5, &["1,5 МПа", "1.5 Mpa", "1,5 MПа", "1.5 N/mm2", "1,5 Н/мм²", "1,5·10^3 кПа", "1.5×10⁶ Pa"]),
        ("R", "kgf/cm^2", 15.0, &["15 кгс/см²", "15 кгс/см2", "15 kgf / cm^2", "150 тс/м2", "15 кгс·см⁻²"]),
        ("M", "kN*m", -12.0, &["−12 kNm", "–12 кН·м", "-12 кНм", "- 12 kN m", "-12 kN-m", "-1200 kNcm", "-12 KN.M"]),
        ("M", "tf*m", 3.0, &["3 тс·м", "3 тс*м", "3000 кгс⋅м", "3 тм"]),
        ("A_s", "cm^2", 4.0, &["4 cm2", "4 см²", "400 мм^2"]),
        ("grade", "", 50.0, &["М50", "M50", "м 50", "М-50", "50.0"]),
    ];
    for &(name, unit, expected, spellings) in cases {
        for written in spellings {
            let outcome = with(&engine, name, written).unwrap_or_else(|error| panic!("{error}"));
            assert_close(outcome.number(name, unit).unwrap(), expected, 1e-12);
        }
    }
}

#[test]
fn words_are_read_by_name_label_or_look_alike() {
    let folder = folder();
    let engine = folder.engine();
    for (name, expected, spellings) in [
        ("class", "B25", ["В25", "b25", " B 25 "]),
        ("class", "A500", ["А500", "а-500", "Ａ500"]),
        ("class", "light", ["LIGHT", "Легкий бетон", "Lightweight"]),
        ("braced", "true", ["Да", "ИСТИНА", "Yes"]),
        ("braced", "false", ["нет", "FALSE", "0"]),
    ] {
        for written in spellings {
            assert_eq!(with(&engine, name, written).unwrap().word(name), Some(expected), "{written}");
        }
    }
}

#[test]
fn a_doubtful_form_is_never_a_number() {
    let folder = folder();
    let engine = folder.engine();
    for (name, written, code) in [
        ("N", "1,250 kN", "ambiguous-number"),
        ("M", "3 тсм", "ambiguous-unit"),
        ("M", "3 кгсм", "ambiguous-unit"),
        ("mu", "0.4 %", "wrong-dimension"),
        ("A_s", "4 mm", "wrong-dimension"),
        ("b", "510 кН", "wrong-dimension"),
        ("b", "51 0 mm", "unknown-unit"),
        ("b", "380x510 mm", "unknown-unit"),
        ("b", "380-510 mm", "unknown-unit"),
        ("b", "03.июн", "unknown-unit"),
        ("b", "01.02.2024", "bad-number"),
        ("b", "1,25,0 mm", "bad-number"),
        ("b", "1e999 mm", "bad-number"),
        ("b", "NaN", "bad-number"),
        ("b", "510", "missing-unit"),
        ("mu", "М100", "bad-number"),
        ("count", "1,5", "bad-number"),
        ("class", "В2,5", "unknown-word"),
        ("braced", "-", "unknown-word"),
    ] {
        let error = with(&engine, name, written).expect_err(written);
        assert_eq!(error.diagnostics()[0].code(), code, "{written}");
        assert!(error.diagnostics()[0].remedy().is_some(), "{written}");
    }
}

#[test]
fn a_mass_for_a_force_comes_with_a_note() {
    let folder = folder();
    let engine = folder.engine();
    let notes = |outcome: &Outcome| {
        let texts = outcome.messages().iter().map(|message| message.text().get(Lang::En).to_string());
        texts.filter(|text| text.contains("mass")).collect::<Vec<_>>()
    };
    let outcome = with(&engine, "N", "10 т").unwrap();
    assert_close(outcome.number("N", "kN").unwrap(), 98.0665, 1e-12);
    assert_eq!(notes(&outcome), ["N is given in a unit of mass, and is read in tf"]);
    assert_eq!(
        notes(&with(&engine, "R", "15 кг/см2").unwrap()),
        ["R is given in a unit of mass, and is read in kgf/cm²"]
    );
    assert!(notes(&with(&engine, "N", "10 тс").unwrap()).is_empty());
}

#[test]
fn pasted_member_files_are_read() {
    for (name, text, id) in [
        ("m.yaml", "```yaml\nid: A\nkind:\u{a0}t.k\nb: 500 mm\nN: 100 kN\n```\n", "A"),
        (
            "m.json",
            "// a post\n{\"id\": \"\\ud83d\\udd27\\\\ud83d\", \"kind\": \"t.k\", \"b\": \"500 mm\", \"N\": \"100 kN\"}",
            "🔧\\ud83d",
        ),
    ] {
        assert_eq!(verdicts(&check(name, text, "")), format!("{id} pass 0.4"));
    }
}

#[test]
fn items_share_a_default_and_a_table_of_results() {
    let folder = folder();
    folder.write("m.yaml", "{kind: t.k, b: 500 mm, N: 1 kN, layers: [{t: 10 mm}, {t: 20 mm}, {t: 30 mm, k: 0.5}]}");
    let text = run(&folder, "check m.yaml").stdout;
    assert!(text.contains("layers[0..1].k = 1, which is not on the safe side"), "{text}");
    assert!(text.contains("  layers[2]  30 mm  0.5\n"), "{text}");
}

#[test]
fn a_withdrawn_kind_gives_no_results() {
    let folder = folder();
    folder
        .write(
            "rules/t/editions/new/k.yaml",
            "kind: k\nscope:\n  gone: {refuse: edition, because: {en: Repealed., ru: Отменён.}, cite: later 1}",
        )
        .write("m.yaml", "{kind: t.k, b: 500 mm, N: 1 kN}");
    let member = &run(&folder, "check m.yaml --edition new --format json").json()["members"][0];
    assert_eq!((&member["verdict"], &member["values"]), (&"undetermined".into(), &serde_json::json!({})));
    assert_eq!(member["messages"].as_array().unwrap().len(), 1, "{member}");
}

#[test]
fn a_new_member_file_checks_without_warnings() {
    let folder = folder();
    run(&folder, "new t.k --output m.yaml");
    assert!(folder.read("m.yaml").contains("\n# cover: 20 mm\n"));
    assert!(!run(&folder, "check m.yaml").stdout.contains("Warnings"));
}
