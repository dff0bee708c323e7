//! `normtrace size`.

use crate::common::{Folder, Run};
use serde_json::json;

/// Depths of 300 mm and more are too slender, so bigger is not safer; and a small force is too eccentric.
const KIND: &str = "
inputs:
  b: {unit: mm, default: 100 mm}
  h: {unit: mm, default: 100 mm}
  N: {unit: kN}
  grade: {default: 1}
  finish: {words: [tiled, bare], default: bare}
  ribs: {default: [], fields: {t: {unit: mm}}}
rules:
  A: {unit: cm^2, value: b * (h + sum(rib.t for rib in ribs))}
checks:
  strength: {require: N <= A * strengths(grade)}
  slenderness: {condition: h < 300 mm and finish == bare}
  eccentricity: {require: 1 kN*m / N <= 200 mm}
tables:
  strengths:
    unit: MPa
    rows: {grade: {}}
    cells: |
      grade | R
      3     | 3.33333
      1     | 1
      2     | 2";

fn size(inputs: &str, arguments: &str) -> Run {
    let folder = Folder::with_kind(KIND);
    folder.write("m.yaml", format!("{{kind: t.k, {inputs}}}"));
    folder.run(&format!("--rules rules size m.yaml {arguments}").split(' ').collect::<Vec<_>>())
}

fn chosen(inputs: &str, arguments: &str) -> serde_json::Value {
    let member = size(inputs, &format!("{arguments} --format json")).json()["members"][0].clone();
    let values =
        member["candidates"][member["chosen"].as_u64().unwrap() as usize]["values"].as_object().unwrap().clone();
    values.values().map(|value| value["value"].clone()).collect()
}

#[test]
fn the_first_combination_in_the_order_given_is_taken() {
    assert_eq!(chosen("N: 35 kN", "--vary h=400mm,100mm,200mm --vary grade"), json!([200.0, 2.0]));
    assert_eq!(chosen("N: 25 kN", "--vary grade --vary h=100mm..250mm:50mm"), json!([1.0, 250.0]));
    assert_eq!(chosen("N: 5 kN", "--vary finish"), json!(["bare"]));
    assert_eq!(chosen("N: 14 kN, ribs: [{t: 1 mm}]", "--vary ribs[0].t=20mm,50mm"), json!([50.0]));
}

#[test]
fn the_least_by_a_result_is_taken() {
    assert_eq!(
        chosen("N: 21 kN", "--vary b=200mm,150mm --vary h=200mm,150mm,100mm --minimize A"),
        json!([150.0, 150.0, 225.0])
    );
}

#[test]
fn each_candidate_shows_what_governs_it_and_none_may_pass() {
    let run = size("N: 35 kN", "--vary h=100mm,400mm --vary grade=1,7");
    assert_eq!(run.status, 1);
    insta::assert_snapshot!(run.stdout);
}

#[test]
fn the_greatest_load_is_rounded_down_and_found_above_loads_that_fail() {
    assert_eq!(chosen("N: 1 kN, grade: 3", "--max N"), json!([33.33]));
    assert_eq!(chosen("", "--max N --vary h=100mm,200mm,400mm"), json!([200.0, 20.0]));
    assert_eq!(size("N: 9 kN, h: 10 mm", "--max N").status, 1);
}

#[test]
fn a_request_that_makes_no_sense_is_refused() {
    for (arguments, code) in [
        ("--vary hh=1mm", "unknown-key"),
        ("--vary h=380,510", "missing-unit"),
        ("--vary h", "bad-variation"),
        ("--vary h=1mm..9mm", "bad-variation"),
        ("--vary h=1mm..9km:1mm", "too-large"),
        ("--vary grade --vary grade", "duplicate-key"),
        ("--vary grade --minimize finish", "unknown-name"),
        ("--max b", "unbounded"),
    ] {
        let run = size("N: 9 kN", arguments);
        assert!(run.status == 2 && run.stderr.contains(code), "{arguments}: {}", run.stderr);
    }
}
