//! `rules diff` goes by meaning, and names the changed rule behind each member that moves.

use crate::common::{Folder, repository};
use serde_json::Value;

const RULES: &str = "
defaults: {cite: code 1}
inputs:
  N: {unit: kN}
  b: {unit: mm}
  steel: {words: [mild, hard], default: mild}
rules:
  k:
    cases:
      - {when: b <= 510 mm, value: 0.8}
      - {when: b > 510 mm and steel == mild, value: 1}
      - {otherwise: true, value: 0.9}
  m:
    first:
      - {when: b < 100 mm, value: 0.5}
      - {when: b < 200 mm, value: 0.7}
      - {otherwise: true, value: 1}
  N_ult: {unit: kN, value: k * m * strengths(steel) * b * (b - 20 mm)}
tables:
  strengths:
    unit: MPa
    rows: {steel: {}}
    cells: |
      steel | R
      mild  | 10
      hard  | 20
checks:
  strength: {require: N <= N_ult}
  width: {condition: b >= 50 mm}
";

/// The tiny pack, with a copy under `edited/` in which each first text is replaced by the second.
fn edited(edits: &[(&str, &str)]) -> Folder {
    let folder = Folder::with_kind(RULES);
    let text = edits.iter().fold(folder.read("rules/t/k.yaml"), |text, (old, new)| {
        assert!(text.contains(old), "{old}");
        text.replacen(old, new, 1)
    });
    folder.write("edited/t/pack.yaml", folder.read("rules/t/pack.yaml")).write("edited/t/moved.yaml", text);
    folder
}

fn diff(folder: &Folder, arguments: &[&str]) -> Value {
    let run = folder.run(&[&["rules", "diff", "--format", "json"], arguments].concat());
    assert_eq!(run.status, 0, "{}", run.stderr);
    run.json()
}

fn named(list: &Value) -> Vec<String> {
    let name = |own: &Value| format!("{} {}", own["change"].as_str().unwrap(), own["name"].as_str().unwrap());
    list.as_array().unwrap().iter().map(name).collect()
}

fn changes(edits: &[(&str, &str)]) -> Vec<String> {
    named(&diff(&edited(edits), &["rules", "edited"])["changes"])
}

#[test]
fn rewriting_a_pack_changes_nothing() {
    let edits = [
        ("      - {when: b <= 510 mm, value: 0.8}\n", ""),
        (
            "      - {otherwise: true, value: 0.9}",
            "      - {when: 0.51 m >= b, value: 0.80}\n      - {otherwise: true, value: 0.9}",
        ),
        ("b > 510 mm and steel == mild", "(steel == 'mild') and b > 51 cm"),
        ("k * m * strengths(steel) * b * (b - 20 mm)", "(-20 mm + b)*b * (m * k) * strengths(steel)"),
        ("N_ult: {unit: kN,", "N_ult: {title: Capacity, cite: code 2, unit: tf,"),
        ("    unit: MPa", "    unit: kPa"),
        ("mild  | 10\n      hard  | 20", "hard | 20000\n      mild | 10000"),
    ];
    assert_eq!(changes(&edits), [""; 0]);
}

#[test]
fn every_change_of_meaning_is_found() {
    let swapped = "      - {when: b < 200 mm, value: 0.7}\n      - {when: b < 100 mm, value: 0.5}\n";
    for (edit, expected) in [
        (("b <= 510 mm", "b < 510 mm"), "changed k"),
        (("b <= 510 mm", "b <= 510 cm"), "changed k"),
        (("(b - 20 mm)", "(20 mm - b)"), "changed N_ult"),
        (("k * m", "k / m"), "changed N_ult"),
        (("      - {when: b < 100 mm, value: 0.5}\n      - {when: b < 200 mm, value: 0.7}\n", swapped), "changed m"),
        (("    first:", "    cases:"), "changed m"),
        (("default: mild", "default: hard"), "changed steel"),
        (("N: {unit: kN}", "N: {unit: kN, range: any}"), "changed N"),
        (("hard  | 20", "hard  | ?"), "changed strengths"),
        (("b >= 50 mm}", "b >= 50 mm, level: recommendation}"), "changed width"),
        (("  width: {condition: b >= 50 mm}", ""), "repealed width"),
        (("checks:", "exceptions: [{to: k, when: b > 9 m, value: 0.1}]\nchecks:"), "changed k"),
        (("rules:", "rules:\n  spare: {value: 3}"), "added spare"),
    ] {
        assert_eq!(changes(&[edit]), [expected], "{edit:?}");
    }
}

const MEMBERS: &str = "
defaults: {kind: t.k}
members:
  - {id: narrow, b: 300 mm, N: 650 kN}
  - {id: wide, b: 600 mm, N: 650 kN}
  - {id: hard, b: 600 mm, N: 650 kN, steel: hard}
";

#[test]
fn only_the_change_that_a_member_meets_is_blamed() {
    let folder =
        edited(&[("value: 0.8}", "value: 0.75}"), ("hard  | 20", "hard  | 18"), ("value: 0.5}", "value: 0.4}")]);
    folder.write("members.yaml", MEMBERS);
    for lang in ["en", "ru"] {
        let run = folder.run(&["rules", "diff", "rules", "edited", "--members", "members.yaml", "--lang", lang]);
        insta::assert_snapshot!(format!("blame_{lang}"), run.stdout + &run.stderr);
    }
}

#[test]
fn an_edit_to_an_overlay_shows_between_folders_and_a_bad_side_is_refused() {
    let folder = edited(&[]);
    folder.write("edited/t/editions/new/k.yaml", "kind: k\nrules: {k: {value: 0.5}}");
    let found = diff(&folder, &["rules", "edited"]);
    assert_eq!(found["changes"][0]["reaches"].to_string(), r#"{"t.k (new)":["strength"]}"#);
    assert_eq!(named(&diff(&folder, &["built-in", "rules"])["changes"]), ["added t.k", "added t.k (new)"]);
    let run = folder.run(&["rules", "diff", "old", "nwe", "--rules", "rules"]);
    assert!(run.status == 2 && run.stderr.contains("did you mean `new`?"), "{}", run.stderr);
}

#[test]
fn an_input_of_one_side_is_ignored_on_the_other_and_a_word_is_not() {
    let folder = edited(&[("rules:", "  wet: {default: false}\nrules:"), ("[mild, hard]", "[mild, hard, cast]")]);
    folder.write("m.yaml", "[{kind: t.k, b: 1 m, N: 1 kN, wet: true}, {kind: t.k, b: 1 m, N: 1 kN, steel: cast}]");
    let members = &diff(&folder, &["rules", "edited", "--members", "m.yaml"])["members"];
    assert_eq!([&members[0]["old"]["verdict"], &members[1]["old"]["verdict"]], ["pass", "invalid"]);
}

/// Asserts that a member's verdict flips, and that a check names this cause.
#[track_caller]
fn assert_flip(member: &Value, verdicts: [&str; 2], check: &str, cause: &str) {
    assert_eq!([&member["old"]["verdict"], &member["new"]["verdict"]], verdicts, "{member:#}");
    assert!(named(&member["checks"][check]["causes"]).iter().any(|own| own == cause), "{member:#}");
}

#[test]
fn the_1975_amendment_flips_six_members() {
    let members = repository("examples/powerline/amendment.yaml");
    let found = diff(&Folder::new(), &["original", "amended_1975", "--members", members.to_str().unwrap()]);
    let expected = [
        (["pass", "fail"], "tension", "added k_safety"),
        (["pass", "fail"], "capacity", "changed buckling_factors"),
        (["fail", "pass"], "capacity", "changed item_3_fastening"),
        (["pass", "fail"], "hole_clearance", "changed clearance_max"),
        (["pass", "fail"], "grade", "changed grade"),
        (["pass", "undetermined"], "strength", "added section_5_repealed"),
    ];
    for (at, (verdicts, check, cause)) in expected.into_iter().enumerate() {
        assert_flip(&found["members"][at], verdicts, check, cause);
    }
    let table = found["changes"].as_array().unwrap().iter().find(|own| own["name"] == "working_factors").unwrap();
    assert_eq!(table["cells"][0].to_string(), r#"{"at":"item = item_1","old":"0.8","new":"0.9"}"#);
}

/// What a change of edition does to the member of a pack's example `verdict-flips`.
fn verdict_flips(pack: &str, [old, new]: [&str; 2]) -> Value {
    let files = std::fs::read_dir(repository(&format!("rules/{pack}/examples"))).unwrap();
    let texts = files.map(|file| std::fs::read_to_string(file.unwrap().path()).unwrap());
    let mut examples = texts
        .filter(|text| text.contains("verdict-flips"))
        .flat_map(|text| serde_yaml::from_str::<Vec<Value>>(&text).unwrap());
    let example = examples.find(|example| example["name"] == "verdict-flips").unwrap();
    let folder = Folder::new();
    folder.write("member.json", example["member"].to_string());
    diff(&folder, &[old, new, "--members", "member.json"])["members"][0].take()
}

#[test]
fn sp_15_fails_a_pier_of_hollow_brick() {
    let pier = verdict_flips("masonry", ["manual_1987", "sp15_2020"]);
    assert_flip(&pier, ["pass", "fail"], "compression", "added gamma_hollow");
}

#[test]
fn the_later_strength_of_bars_fails_a_composite_beam() {
    let beam = verdict_flips("composite", ["sp63_2012", "sp63_2018"]);
    assert_flip(&beam, ["pass", "fail"], "bending", "changed concrete.bar_strengths");
}
