//! `rules lint` finds each defect in a tiny pack, and nothing in its sound twin.

use crate::common::{Folder, member, repository};
use normtrace::Verdict;
use serde_json::Value;
use std::collections::BTreeSet;

const INPUTS: &str = "
title: {en: K, ru: К}
defaults: {cite: code 1.1}
inputs:
  h: {title: {en: H, ru: В}, unit: mm, example: 400 mm}
  l: {title: {en: L, ru: Д}, unit: m, example: 3 m}
  n: {title: {en: N, ru: Ч}, type: integer, default: 1}
  role: {title: {en: R, ru: Р}, words: [wall, pier, beam], default: wall}
results: [h, l, n, role, k]
";

/// A kind whose result `k` is defined by `keys`, with `more` sections.
fn pack(keys: &str, more: &str) -> Folder {
    Folder::with_kind(&format!("{INPUTS}rules:\n  k: {{title: {{en: K, ru: К}}, {keys}}}\n{more}\n"))
}

fn findings(folder: &Folder) -> Vec<Value> {
    let run = folder.run(&["rules", "lint", "t", "--rules", "rules", "--format", "json"]);
    let findings = run.json()["findings"].as_array().unwrap().clone();
    assert_eq!(run.status, i32::from(!findings.is_empty()));
    findings
}

fn codes(folder: &Folder) -> Vec<String> {
    findings(folder).iter().map(|finding| finding["code"].as_str().unwrap().into()).collect()
}

/// The witness of the only finding, once `check` has shown that it gets no verdict.
#[track_caller]
fn witness(cases: &str, code: &str) -> String {
    let folder = pack(cases, "");
    let [finding] = &findings(&folder)[..] else { panic!("{cases}: {:?}", codes(&folder)) };
    assert_eq!(finding["code"], code, "{cases}");
    let witness = finding["witness"].as_str().unwrap();
    assert_eq!(folder.engine().check(&member(witness)).unwrap().verdict(), Verdict::Undetermined, "{witness}");
    witness.into()
}

#[test]
fn a_gap_comes_with_a_member_that_falls_into_it() {
    for (cases, shows) in [
        ("[{when: role == wall, value: 1}, {when: role == pier, value: 2}]", "role: beam"),
        ("[{when: h < 250 mm, value: 1}, {when: h > 250 mm, value: 2}]", "h: 250 mm"),
        ("[{when: n <= 2, value: 1}, {when: n >= 4, value: 2}]", "n: 3"),
        ("[{when: l / h < 13, value: 1}, {when: l / h > 13, value: 2}]", "h: 400 mm, l: 5.2 m"),
        ("[{when: role != pier or n < 7, value: 1}, {when: h < 900 mm and role == pier and n >= 7, value: 2}]", "pier"),
    ] {
        let found = witness(&format!("cases: {cases}"), "case-gap");
        assert!(found.contains(shows), "{cases}: {found}");
    }
    assert!(witness("first: [{when: h <= 1 m, value: 1}, {when: h <= 2 m, value: 2}]", "case-gap").contains("h: "));
}

#[test]
fn an_overlap_comes_with_a_member_that_both_cases_take() {
    let edge = witness("cases: [{when: h <= 250 mm, value: 1}, {when: h >= 250 mm, value: 2}]", "case-overlap");
    assert!(edge.contains("h: 250 mm"), "{edge}");
    let both = witness("value: 1, except: [{when: role == pier, value: 2}, {when: n > 3, value: 0}]", "case-overlap");
    assert!(both.contains("role: pier"), "{both}");
}

#[test]
fn cases_that_only_look_faulty_are_left_alone() {
    let limit = "scope:\n  tall: {when: h > 2 m, refuse: h, because: {en: Tall., ru: Высоко.}}";
    for (keys, more) in [
        ("cases: [{when: h <= 250 mm, value: 1}, {when: h > 0.25 m, value: 2}]", ""),
        ("cases: [{when: n <= 2, value: 1}, {when: n >= 3, value: 2}]", ""),
        ("cases: [{when: h > 0, value: 1}]", ""),
        ("cases: [{when: 2 * h < l, value: 1}, {when: h >= l / 2, value: 2}]", ""),
        ("cases: [{when: h <= 2 m, value: 1}]", limit),
        ("when: role != beam, cases: [{when: role == wall, value: 1}, {when: role == pier, value: 2}]", ""),
        ("value: 1, except: [{name: p, when: role == pier, value: 2}, {when: n > 3, value: 0, overrides: [p]}]", ""),
        ("first: [{when: h < 1 m, value: 1}, {when: h < 2 m, value: 2}, {otherwise: true, value: 0}]", ""),
        ("first: [{when: edition == new, value: 1}, {otherwise: true, value: 0}]", ""),
    ] {
        assert_eq!(codes(&pack(keys, more)), [""; 0], "{keys}");
    }
}

#[test]
fn a_case_that_no_member_can_reach_is_found() {
    for keys in [
        "first: [{when: h < 2 m, value: 1}, {when: h < 100 cm, value: 2}, {otherwise: true, value: 0}]",
        "value: 1, except: [{when: h > 2 m and h < 1 m, value: 2}]",
        "value: 1, except: [{when: h < 0, value: 2}]",
        "when: role != beam, value: 1, except: [{when: role == beam, value: 2}]",
        "cases: [{when: h < l, value: 1}, {when: l <= h, value: 2}, {otherwise: true, value: 0}]",
    ] {
        assert_eq!(codes(&pack(keys, "")), ["unreachable-case"], "{keys}");
    }
}

fn table(settings: &str, middle: &str) -> Folder {
    let cells = ["x | 1 | 2 | 3 | 4 | 5", "1 | 0.9 | 0.8 | 0.7 | 0.6 | 0.5", middle, "3 | 0.7 | 0.6 | 0.5 | 0.4 | 0.3"];
    let cells: String = cells.iter().map(|line| format!("      {line}\n")).collect();
    let keys = "    title: {en: T, ru: Т}\n    rows: {x: {}}\n    columns: {y: {}}";
    pack("value: 'grid(n, n)'", &format!("tables:\n  grid:\n{keys}\n    {settings}\n    cells: |\n{cells}"))
}

#[test]
fn a_slip_in_a_table_is_found_unless_it_is_waived() {
    assert_eq!(codes(&table("", "2 | 0.8 | 0.7 | - | 0.5 | 0.5")), [""; 0]);
    for (row, slip) in [
        ("2 | 0.8 | 0.7 | 0.9 | 0.5 | 0.4", "0.9 "),
        ("2 | 0.3 | 0.7 | 0.6 | 0.5 | 0.4", "0.3 "),
        ("2 | 0.8 | 0.7 | 0.6 | 0.5 | 0.04", "0.04 "),
    ] {
        let found = findings(&table("", row));
        assert!(found.len() == 1 && found[0]["text"].as_str().unwrap().starts_with(slip), "{row}: {found:?}");
    }
    let why = "irregular: {en: Printed so., ru: Так напечатано.}";
    assert_eq!(codes(&table(why, "2 | 0.8 | 0.7 | 0.9 | 0.5 | 0.4")), [""; 0]);
    let mark = format!("marks: {{'*': {{{why}}}}}");
    assert_eq!(codes(&table(&mark, "2 | 0.8 | 0.7 | 0.9* | 0.5 | 0.4")), [""; 0]);
    assert_eq!(codes(&table(&mark, "2 | 0.8* | 0.7 | 0.9 | 0.5 | 0.4")), ["broken-trend"]);
}

#[test]
fn a_number_needs_a_clause_or_a_note() {
    assert_eq!(codes(&pack("value: 0.85, cite: code", "")), ["uncited-factor"]);
    assert_eq!(codes(&pack("value: 0.85, cite: code section 4", "")), ["uncited-factor"]);
    for keys in [
        "value: 0.85, cite: code table 4",
        "value: 0.85, cite: code section 4 item 2",
        "value: (h / l)^2 / 2, cite: code",
        "value: 0.85, cite: code, basis: recalled, note: {en: Usual., ru: Обычное.}",
    ] {
        assert_eq!(codes(&pack(keys, "")), [""; 0], "{keys}");
    }
}

#[test]
fn what_only_another_edition_or_a_test_of_presence_uses_is_used() {
    let folder = pack("value: if given(q) then 1 else 2", "  spare: {title: {en: S, ru: З}, value: 1}");
    folder.write("rules/t/q.yaml", "kind: k\ninputs:\n  q: {title: {en: Q, ru: К}, optional: true}");
    assert_eq!(codes(&folder), ["unused-rule"]);
    folder.write("rules/t/editions/new/k.yaml", "kind: k\nrules:\n  k: {value: spare * q, cite: later 1}");
    assert_eq!(codes(&folder), [""; 0]);
}

const EVERY_FAULT: &str = "
title: {en: K, ru: К}
inputs:
  h: {title: Depth, unit: mm, example: 400 mm}
  idle: {title: {en: Idle, ru: Лишнее}}
rules:
  gap:
    cite: code 1
    cases:
      - {when: h < 1 m, value: 1}
      - {when: h > 1 m, value: run(h)}
      - {when: h < 0, value: 2}
  overlap:
    title: {en: Overlap, ru: Перекрытие}
    cite: code 2
    basis: recalled
    cases:
      - {when: h <= 2 m, value: 1}
      - {when: h >= 2 m, value: 2}
  bare: {title: {en: Bare, ru: Без ссылки}, value: 0.85}
tables:
  run:
    title: {en: Run, ru: Ряд}
    cite: code table 1
    columns: {h: {unit: m, match: interpolate}}
    cells: |
      1 | 2 | 3 | 4 | 5
      1 | 2 | 9 | 4 | 5
  spare:
    title: {en: Spare, ru: Лишняя}
    cite: code table 2
    columns: {h: {}}
    cells: |
      1
      1
functions:
  twice(x): {title: {en: Twice, ru: Вдвое}, value: 2 * x, cite: code 3}
results: [gap, overlap, bare]
";

#[test]
fn every_code_is_shown_with_its_place_and_is_documented() {
    let folder = Folder::with_kind(EVERY_FAULT);
    for lang in ["en", "ru"] {
        let run = folder.run(&["rules", "lint", "t", "--rules", "rules", "--lang", lang]);
        insta::assert_snapshot!(format!("every_code_{lang}"), run.stderr + &run.stdout);
    }
    let page = std::fs::read_to_string(repository("docs/maintaining.md")).unwrap();
    let rows = page.lines().skip_while(|line| !line.starts_with("| code |")).take_while(|line| !line.is_empty());
    let documented: BTreeSet<String> =
        rows.filter_map(|row| Some(row.strip_prefix("| `")?.split('`').next()?.into())).collect();
    assert_eq!(BTreeSet::from_iter(codes(&folder)), documented);
}

#[test]
fn the_built_in_packs_are_clean() {
    let run = Folder::new().run(&["rules", "lint"]);
    assert_eq!((run.status, &*run.stdout), (0, "findings: 0\n"), "{}", run.stderr);
}
