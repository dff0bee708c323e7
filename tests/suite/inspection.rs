//! `rules show` and `rules graph`.

use crate::common::Folder;

const RULES: &str = r#"
defaults: {cite: code 4.7}
inputs:
  N: {unit: kN}
  A: {unit: cm^2}
  mu: {optional: true}
rules:
  R: {title: {en: 'Strength "R"', ru: Сопротивление}, unit: MPa, value: strengths(A), cite: code 3.1}
  boost: {value: 1 + mu, cite: code 4.31a}
  N_ult:
    title: {en: Capacity, ru: Несущая способность}
    unit: kN
    value: R * A
    except:
      - {when: given(mu), value: boost * base, cite: code 4.31b, basis: recalled, note: {en: Lost., ru: Утрачено.}}
tables:
  strengths:
    cite: code table 2
    unit: MPa
    columns: {A: {unit: cm^2, match: interpolate, above: hold}}
    cells: |
      10 | 100
      8  | 10
checks:
  strength: {require: N <= N_ult}
"#;

fn rules(folder: &Folder, arguments: &[&str]) -> String {
    let run = folder.run(&[&["rules"], arguments, &["--rules", "rules"]].concat());
    assert_eq!(run.status, 0, "{}", run.stderr);
    run.stdout
}

#[test]
fn a_rule_is_shown_with_its_sources_and_neighbours() {
    let folder = Folder::with_kind(RULES);
    let shown = [("N_ult", "en"), ("N_ult", "ru"), ("strengths", "en"), ("A", "en")]
        .map(|(name, lang)| rules(&folder, &["show", name, "--in", "t", "--lang", lang]));
    insta::assert_snapshot!(shown.join("\n"));
}

#[test]
fn a_clause_gives_the_rules_that_encode_it() {
    let folder = Folder::with_kind(RULES);
    folder.write("rules/t/editions/new/map.yaml", "concordance: {code 3.1: later 6.1}");
    let names = |clause: &[&str]| {
        let listed = rules(&folder, &[&["show", "--in", "t.k"], clause].concat());
        listed.lines().map(|line| line.split_whitespace().nth(2).unwrap().to_string()).collect::<Vec<_>>()
    };
    assert_eq!(names(&["4.31"]), ["boost", "N_ult"]);
    assert_eq!(names(&["code 4.31a"]), ["boost"]);
    assert_eq!(names(&["4.7"]), ["N_ult", "strength"]);
    assert_eq!(names(&["table", "2"]), ["strengths"]);
    assert_eq!(names(&["later 6.1", "--edition", "new"]), ["R"]);
}

#[test]
fn an_unknown_name_gets_the_nearest() {
    let folder = Folder::with_kind(RULES);
    for call in [&["show", "N_utl", "--in", "t"], &["graph", "t.k", "--only", "N_utl"]] {
        let run = folder.run(&[&["rules"], &call[..], &["--rules", "rules"]].concat());
        assert!(run.status == 2 && run.stderr.contains("did you mean `N_ult`?"), "{}", run.stderr);
    }
}

#[test]
fn a_kind_is_drawn_in_both_languages_of_graphs() {
    let folder = Folder::with_kind(RULES);
    insta::assert_snapshot!(
        rules(&folder, &["graph", "t.k"]) + &rules(&folder, &["graph", "t.k", "--format", "mermaid"])
    );
}

#[test]
fn a_member_or_a_name_narrows_the_graph() {
    let folder = Folder::with_kind(RULES);
    folder
        .write("plain.yaml", "{kind: t.k, N: 1 kN, A: 50 cm^2}")
        .write("mesh.yaml", "{kind: t.k, N: 1 kN, A: 50 cm^2, mu: 1}");
    let labels = |more: &[&str]| {
        let drawn = rules(&folder, &[&["graph", "t.k", "--format", "mermaid"], more].concat());
        drawn.lines().filter_map(|line| line.split('"').nth(1)).collect::<Vec<_>>().join(" ")
    };
    assert_eq!(labels(&["mesh.yaml"]), "N A mu R boost N_ult strength strengths");
    assert_eq!(labels(&["plain.yaml"]), "N A R N_ult strength strengths");
    assert_eq!(labels(&["--only", "R"]), "A R strengths");
}
