//! One tiny bad pack or member for each fault, with its whole message.

use crate::common::Folder;

fn refusal(folder: &Folder, member: &str) -> String {
    let run = folder.write("member.yaml", member).run(&["--rules", "rules", "check", "member.yaml"]);
    assert_eq!(run.status, 2, "{}", run.stdout);
    run.stderr.replace('\\', "/")
}

/// Each is the kind `t.k`.
const BAD_PACKS: &[(&str, &str)] = &[
    ("unknown_name", "inputs: {height: {unit: m}}\nrules:\n  x: {title: {ru: Вдвое}, value: 2 * hieght}"),
    ("unknown_function", "rules:\n  x: {value: sqr(2)}"),
    ("unknown_word", "inputs: {element: {words: [wall, pier]}}\nrules:\n  x: {value: element == wal}"),
    ("unknown_key", "rules:\n  x: {value: 1, titel: {en: One}}"),
    ("unknown_unit", "inputs:\n  R: {unit: Mpa}"),
    ("unknown_document", "rules:\n  x: {value: 1, cite: cod 4.7}"),
    ("unknown_group", "include: [strength]"),
    ("wrong_dimension", "inputs: {N: {unit: kN}, h: {unit: m}}\nrules:\n  x:\n    value: >\n      2 * N\n      + h^2"),
    ("wrong_unit_of_rule", "inputs: {h: {unit: m}}\nrules:\n  A:\n    unit: m^2\n    value: h^3"),
    ("wrong_type", "rules:\n  x: {when: 2 m, value: 1}"),
    ("wrong_arguments", "rules:\n  x: {value: root(x for x from 0 to 1)}"),
    ("ambiguous_unit", "inputs: {N: {unit: kN}}\nrules:\n  x: {value: 0.8 N}"),
    ("syntax", "rules:\n  x:\n    value: 0,8 * 2"),
    ("cycle", "rules:\n  a: {value: b + 1}\n  b: {value: 2 * a}"),
    ("recursion", "functions:\n  f(n): {value: f(n - 1)}\nrules:\n  x: {value: f(3)}"),
    ("duplicate_key", "rules:\n  x: {value: 1}\n  x: {value: 2}"),
    ("defined_twice", "inputs:\n  x: {}\nrules:\n  x: {value: 2}"),
    ("decimal_comma", "rules:\n  x:\n    value: [0,8, 0.9]"),
    ("comma_in_title", "rules:\n  x: {title: {en: Area, gross}, value: 1}"),
    ("missing_key", "rules:\n  x: {unit: m}"),
    ("conflicting_keys", "rules:\n  x: {value: 1, cases: [{when: true, value: 2}]}"),
    (
        "misplaced_otherwise",
        "rules:\n  x:\n    cases:\n      - {otherwise: true, value: 1}\n      - {when: true, value: 2}",
    ),
    ("misplaced_repeal", "repeal: [x]"),
    ("not_a_demand", "checks:\n  c: {require: 1 == 2}"),
    ("bad_name", "inputs:\n  note: {}\n  2b: {}"),
    ("bad_band", "inputs:\n  x: {range: positive}"),
    ("nested_list", "inputs:\n  a:\n    fields:\n      b: {fields: {c: {}}}"),
    ("yaml_syntax", "rules:\n  x: {value: 1"),
    ("several_at_once", "rules:\n  x: {value: y, unti: m}\n  z: {value: 1 m + 1 s}\n  z: {value: 1}"),
];

const BAD_CELLS: &[(&str, &str)] = &[
    ("ragged_table", "1 | 2\n      2 | 3 | 4"),
    ("bad_cell", "1 | 0,8"),
    ("overlapping_bands", "<= 300 | 1\n      >= 300 | 2"),
    ("duplicate_row", "1 | 2\n      1 | 3"),
];

const BAD_MEMBERS: &[(&str, &str)] = &[
    ("missing_unit", "kind: t.k\nb: 510"),
    ("zero_and_negative_size", "kind: t.k\nb: 0 mm\nlayers: [{h: -5 mm}]"),
    ("input_of_wrong_dimension", "kind: t.k\nb: 510 kN"),
    ("unknown_input", "kind: t.k\nlayer: []"),
    ("unknown_kind", "kind: masonry.colum"),
    ("unknown_edition", "kind: t.k\nedition: nev"),
    ("no_kind", "b: 510 mm"),
    ("second_document", "kind: t.k\n---\nkind: t.k"),
];

#[test]
fn a_fault_in_a_pack_has_its_place_and_a_remedy() {
    let table = |cells| {
        format!(
            "rules:\n  x: {{value: f(1)}}\ntables:\n  f:\n    rows: {{a: {{}}}}\n    cells: |\n      a | f\n      {cells}"
        )
    };
    let tables = BAD_CELLS.iter().map(|&(name, cells)| (name, table(cells)));
    let shown = BAD_PACKS
        .iter()
        .map(|&(name, rules)| (name, rules.to_string()))
        .chain(tables)
        .map(|(name, rules)| format!("# {name}\n{}", refusal(&Folder::with_kind(&rules), "kind: t.k")));
    insta::assert_snapshot!(shown.collect::<String>());
}

#[test]
fn a_fault_in_a_member_has_its_place_and_a_remedy() {
    let folder = Folder::with_kind("inputs:\n  b: {unit: mm}\n  layers: {fields: {h: {unit: mm}}}");
    let shown = BAD_MEMBERS.iter().map(|(name, member)| format!("# {name}\n{}", refusal(&folder, member)));
    insta::assert_snapshot!(shown.collect::<String>());
}

#[test]
fn a_misspelt_binding_and_a_fault_in_another_kind_are_found() {
    let folder = Folder::with_kind("apply:\n  again: {group: g, with: {hieght: 2}}");
    folder.write("rules/t/g.yaml", "group: g\ninputs: {height: {}}");
    folder.write("rules/t/other.yaml", "kind: other\nrules:\n  x: {value: 1 m + 1}");
    insta::assert_snapshot!(refusal(&folder, "kind: t.k"));
}

#[test]
fn aliases_work() {
    let folder = Folder::with_kind("inputs: {a: &length {unit: m}, b: *length}\nchecks: {c: {require: a <= b}}");
    folder.write("m.yaml", "members:\n  - &first {kind: t.k, a: 1 m, b: 2 m}\n  - {<<: *first, a: 3 m}");
    let json = folder.run(&["--rules", "rules", "check", "m.yaml", "--format", "json"]).json();
    assert_eq!([&json["members"][0]["utilization"], &json["members"][1]["utilization"]], [0.5, 1.5]);
}

#[test]
fn a_file_past_a_limit_is_refused() {
    let doubling: String = (1..40).map(|n| format!("a{n}: &a{n} [*a{0}, *a{0}]\n", n - 1)).collect();
    let wide = format!("a: &a [{}]\nb: [{}]", "x, ".repeat(3000), "*a, ".repeat(3000));
    for (member, code) in [
        (format!("a0: &a0 [x]\n{doubling}"), "alias-budget"),
        (wide, "alias-budget"),
        ("a: &a [*a]".into(), "alias-budget"),
        ("- ".repeat(100_000), "too-deep"),
        (format!("a: {}", "[".repeat(200)), "too-deep"),
        (" ".repeat((32 << 20) + 1), "too-large"),
    ] {
        let refused = refusal(&Folder::with_kind(""), &member);
        assert!(refused.contains(code) && refused.len() < 5000, "{code}: {refused:.300}");
    }
}

#[test]
fn rules_past_a_limit_are_refused() {
    let chain: String = (1..3000).map(|n| format!("  x{n}: {{value: x{} + 1}}\n", n + 1)).collect();
    let formula = |text: String| format!("rules:\n  x:\n    value: '{text}'");
    for rules in [
        formula(format!("{}1{}", "(".repeat(5000), ")".repeat(5000))),
        formula(format!("1{}", " + 1".repeat(5000))),
        formula(format!("{}1", "if true then 1 else ".repeat(5000))),
        format!("rules:\n{chain}  x3000: {{value: 1}}"),
    ] {
        assert!(refusal(&Folder::with_kind(&rules), "kind: t.k").contains("too-deep"));
    }
}
