//! Each construct of a rule file.

use crate::common::{Folder, Said, assert_close};
use normtrace::CheckVerdict::{Fail, NotApplicable, Pass, Undetermined};
use normtrace::{Level, Verdict};

#[test]
fn defaults_are_listed_and_given_values_override_rules() {
    let folder = Folder::with_kind(
        "
inputs:
  N: {unit: kN}
  N_g: {unit: kN, default: N / 2, favourable: true}
  idle: {default: 1}
rules:
  share: {value: N_g / N, overridable: true}
results: [share]",
    );
    let assumed = folder.check("N: 10 kN");
    assert_eq!(assumed.number("share", ""), Some(0.5));
    assert_eq!(assumed.said(Level::Assumption), ["N_g: N_g = 5 kN, which is not on the safe side"]);
    let given = folder.check("share: 0.9");
    assert_eq!((given.number("share", ""), given.said(Level::Assumption).len()), (Some(0.9), 0));
}

#[test]
fn a_file_gives_its_condition_to_rules_and_checks_that_state_none() {
    let folder = Folder::with_kind(
        "
defaults: {when: x > 5}
inputs: {x: {}}
rules: {usual: {value: 1}, own: {when: x > 1, value: 2}, always: {when: true, value: 3}}
checks: {fits: {require: x <= 6}}
results: [usual, own, always]",
    );
    let known = |x| ["usual", "own", "always"].map(|name| folder.check(x).number(name, "").is_some());
    assert_eq!(["x: 1", "x: 2", "x: 7"].map(known), [[false, false, true], [false, true, true], [true; 3]]);
    assert_eq!(["x: 2", "x: 7"].map(|x| folder.check(x).check("fits").unwrap().0), [NotApplicable, Fail]);
}

#[test]
fn cases_exclude_each_other_and_first_takes_an_order() {
    let cases = "[{when: x < 2, value: 1}, {when: x < 3, value: 2}]";
    let folder = Folder::with_kind(&format!(
        "inputs: {{x: {{}}}}\nrules:\n  any: {{cases: {cases}}}\n  ordered: {{first: {cases}}}\nresults: [any, ordered]"
    ));
    let both = |x| ["any", "ordered"].map(|name| folder.check(x).number(name, ""));
    assert_eq!([both("x: 1"), both("x: 2.5"), both("x: 3")], [[None, Some(1.0)], [Some(2.0); 2], [None; 2]]);
}

#[test]
fn an_exception_builds_on_those_that_it_overrides() {
    let folder = Folder::with_kind(
        "
inputs: {x: {}}
rules:
  y:
    value: 100
    except: [{name: some, when: x > 1, value: base - 20}]
exceptions:
  - {to: y, when: x > 2, value: base / 2, overrides: [some]}
results: [y]",
    );
    assert_eq!(["x: 1", "x: 2", "x: 3"].map(|x| folder.check(x).number("y", "").unwrap()), [100.0, 80.0, 40.0]);
}

#[test]
fn a_group_serves_the_kind_a_direction_and_each_item() {
    let folder = Folder::with_kind(
        "
include: [{group: strip, with: {factor: 2}}]
apply:
  across: {group: strip, with: {h: 3 * h}}
inputs:
  layers:
    include: [{group: strip, with: {factor: position + 1}}]
    rules:
      share: {value: \"area / sum(layer.area for layer in layers) + 0 * member.area / area\"}
    results: [share]
rules:
  other: {value: across.area}
results: [area, other]",
    );
    folder.write(
        "rules/t/strip.yaml",
        "
group: strip
inputs: {h: {unit: m}, factor: {}}
functions:
  widened(width):
    where: {wide: factor * width}
    value: wide * h
rules: {area: {value: widened(1 m)}}",
    );
    let outcome = folder.check("h: 2 m, layers: [{h: 1 m}, {h: 2 m}]");
    assert_eq!([outcome.number("area", "m^2"), outcome.number("other", "m^2")], [Some(4.0), Some(12.0)]);
    assert_eq!([outcome.number("layers[0].share", ""), outcome.number("layers[1].share", "")], [Some(0.2), Some(0.8)]);
    let lacking = folder.check("h: 2 m, layers: [{h: 1 m}, {}]");
    assert!(lacking.messages().iter().any(|message| message.subject() == "layers[1].h"), "{lacking:?}");
}

const TABLE: &str = "
inputs: {x: {range: any}, y: {}}
rules: {z: {value: 'grid(x, y)'}, other: {value: 'grid(w = 10 * x, y = y)'}}
results: [z, other]
tables:
  grid:
    unit: MPa
    rows: {x: {match: interpolate, below: hold}, w: {match: interpolate, below: hold, instead_of: x}}
    columns: {y: {match: interpolate}}
    dash: x
    cells: |
      x | w  | 20 | 10
      1 | 10 | 2  | 1
      3 | 50 | 8  | 3
      4 | 60 | -  | ?
";

#[test]
fn a_table_interpolates_holds_and_refuses() {
    let folder = Folder::with_kind(TABLE);
    for (keys, expected) in
        [("x: 1, y: 10", 1.0), ("x: 2, y: 10", 2.0), ("x: 2, y: 15", 3.5), ("x: -5, y: 20", 2.0), ("x: 3, y: 20", 8.0)]
    {
        assert_close(folder.check(keys).number("z", "MPa").unwrap(), expected, 1e-12);
    }
    assert_close(folder.check("x: 2, y: 10").number("other", "MPa").unwrap(), 1.5, 1e-12);
    for (keys, subject, cause) in [
        ("x: 3.5, y: 20", "x", "has no value"),
        ("x: 4, y: 10", "x", "is lost"),
        ("x: 1, y: 21", "y", "outside the table"),
    ] {
        let outcome = folder.check(keys);
        assert_eq!(
            (outcome.verdict(), outcome.number("z", "MPa"), outcome.messages()[0].subject()),
            (Verdict::Undetermined, None, subject)
        );
        assert!(outcome.said(Level::Error)[0].contains(cause), "{outcome:?}");
    }
}

#[test]
fn a_table_has_words_and_named_columns() {
    let folder = Folder::with_kind(
        "
inputs: {steel: {words: [a, b, c]}}
rules: {R: {value: steels(steel).R}, finish: {value: steels(steel).finish}}
results: [R, finish]
tables:
  steels:
    rows: {steel: {}}
    values: {R: {unit: MPa}, finish: {}}
    cells: |
      steel  | R   | finish
      a or c | 225 | plain
      b      | 280 | ribbed",
    );
    let (b, c) = (folder.check("steel: b"), folder.check("steel: c"));
    assert_eq!(
        (b.number("R", "MPa"), b.word("finish"), c.word("finish")),
        (Some(280.0), Some("ribbed"), Some("plain"))
    );
}

const CHECKS: &str = "
inputs: {N: {}, Q: {optional: true}, deep: {type: flag, default: false}}
rules: {Q_ult: {when: N < 5, value: 10}}
checks:
  strength: {require: [N <= 8, 10 >= N]}
  shear: {when: given(Q), require: Q <= Q_ult}
  advice: {condition: N < 3, level: recommendation}
scope:
  depth: {when: deep, refuse: deep, because: {en: 'Too deep under {N}.'}, checks: [shear]}
warnings:
  near: {when: N > 7, subject: N, text: {en: Close to the limit.}}
manual:
  bond: {when: given(Q), text: {en: The joint is bonded.}}";

#[test]
fn a_recommendation_a_warning_and_a_manual_item_leave_the_verdict_alone() {
    let folder = Folder::with_kind(CHECKS);
    let outcome = folder.check("N: 8");
    assert_eq!((outcome.verdict(), outcome.utilization()), (Verdict::Pass, Some(1.0)));
    assert_eq!(["shear", "advice"].map(|name| outcome.check(name).unwrap()), [(NotApplicable, None), (Fail, None)]);
    assert_eq!(outcome.said(Level::Warning), ["Close to the limit.", "a recommendation is not met: advice"]);
    assert_eq!(folder.check("N: 1, Q: 1").said(Level::Manual), ["The joint is bonded."]);
    assert!(outcome.said(Level::Manual).is_empty());
}

#[test]
fn a_member_out_of_scope_can_fail_but_not_pass() {
    let folder = Folder::with_kind(CHECKS);
    let outcome = folder.check("N: 1, Q: 1, deep: true");
    assert_eq!(["strength", "shear"].map(|name| outcome.check(name).unwrap().0), [Pass, Undetermined]);
    assert_eq!((outcome.verdict(), outcome.said(Level::Error)), (Verdict::Undetermined, vec!["Too deep under 1."]));
    assert_eq!(outcome.utilization(), None);
    assert_eq!(folder.check("N: 1, deep: true").verdict(), Verdict::Undetermined);
    assert_eq!(folder.check("N: 9, deep: true").verdict(), Verdict::Fail);
}

#[test]
fn a_check_is_not_excused_by_a_value_that_does_not_apply() {
    assert_eq!(Folder::with_kind(CHECKS).check("N: 6, Q: 1").check("shear"), Some((Undetermined, None)));
}

#[test]
fn inputs_that_every_branch_needs_are_reported_with_the_one_that_decides() {
    let folder = Folder::with_kind(
        "
inputs: {a: {}, b: {}, c: {}, d: {}}
rules: {x: {value: if a > 1 then b + c else 2 * b}}
checks: {fits: {require: x <= d}}",
    );
    let outcome = folder.check("");
    assert_eq!(outcome.messages().iter().map(|message| message.subject()).collect::<Vec<_>>(), ["a", "b", "d"]);
}

#[test]
fn a_pack_imports_tables_and_groups() {
    let folder = Folder::with_kind(TABLE);
    folder.write("rules/t/doubling.yaml", "group: doubling\nrules: {twice: {value: '2 * grid(1, 10)'}}");
    folder.write("rules/u/pack.yaml", "format: 1\ntitle: {en: U}\nimports: [t]\neditions: {only: {title: {en: Only}}}");
    folder.write(
        "rules/u/k.yaml",
        "kind: k\ninclude: [t.doubling]\nrules: {z: {value: 'twice + t.grid(3, 20)'}}\nresults: [z]",
    );
    assert_eq!(folder.engine().check(&crate::common::member("kind: u.k")).unwrap().number("z", "MPa"), Some(10.0));
}

#[test]
fn an_edition_adds_replaces_amends_and_repeals() {
    let folder = Folder::with_kind(
        "
defaults: {cite: code 1.1}
inputs: {grade: {}}
rules:
  R: {value: strengths(grade)}
  k: {value: 1, cite: code 1.2}
  limit: {value: k * R, cite: code 1.3}
checks: {old_check: {require: 1 <= limit}}
results: [limit]
tables:
  strengths:
    rows: {grade: {}}
    cells: |
      grade | R
      1     | 10
      2     | 20",
    );
    folder.write(
        "rules/t/editions/new/k.yaml",
        "
kind: k
defaults: {cite: later 5}
concordance: {code 1.3: later 7.3}
repeal: [old_check]
inputs: {damp: {type: flag, default: false}}
rules: {k: {value: if damp then 0.5 else 2}}
checks: {new_check: {require: 30 <= limit}}
tables:
  strengths:
    cells: |
      grade | R
      2     | 25",
    );
    let (old, new) = (folder.check("grade: 2, damp: true"), folder.check("grade: 2, damp: true, edition: new"));
    assert_eq!(
        [&old, &new, &folder.check("grade: 1, edition: new")].map(|o| o.number("limit", "").unwrap()),
        [20.0, 12.5, 20.0]
    );
    assert_eq!(
        [&old, &new].map(|o| ["old_check", "new_check"].map(|name| o.check(name).unwrap().0)),
        [[Pass, NotApplicable], [NotApplicable, Fail]]
    );
    assert_eq!(old.said(Level::Note), ["damp is not used by this edition"]);
    let text = folder.explain("grade: 1, edition: new");
    assert!(text.contains("Later, 7.3") && text.contains("Code, 1.1 (carried over)"), "{text}");
}

#[test]
fn the_ledger_fails_on_a_row_without_a_rule_and_a_citation_without_a_row() {
    let folder = Folder::with_kind("rules: {x: {value: 1, cite: code 1.1a (2)}}\nresults: [x]");
    let coverage = |rows: &str| {
        folder.write("rules/t/ledger/code.yaml", format!("document: code\nrows: [{rows}]"));
        folder.run(&["--rules", "rules", "rules", "coverage", "t"])
    };
    let sound = "{item: '1.1, (2)', status: encoded}, {item: '1.2', status: informative}";
    assert_eq!(coverage(sound).status, 0);
    for (rows, code) in [
        ("{item: '1.1', status: encoded}".to_string(), "no-ledger-row"),
        (format!("{sound}, {{item: table 3, status: encoded}}"), "empty-row"),
        (format!("{sound}, {{item: '4', status: encoded, by: [y]}}"), "unknown-name"),
    ] {
        let run = coverage(&rows);
        assert!(run.status == 1 && run.stderr.contains(code), "{}", run.stderr);
    }
}

#[test]
fn an_example_that_disagrees_fails_the_test_of_its_pack() {
    let folder = Folder::with_kind("rules: {x: {value: 2 m}}\nresults: [x]");
    for (expected, status) in [("200 cm", 0), ("201 cm", 1), ("2 kN", 1)] {
        folder.write(
            "rules/t/examples/k.yaml",
            format!("- {{name: one, member: {{kind: t.k}}, expect: {{x: {expected}}}}}"),
        );
        assert_eq!(folder.run(&["--rules", "rules", "rules", "test", "t"]).status, status, "{expected}");
    }
}
