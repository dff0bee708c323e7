//! The commands as a user runs them.

use crate::common::{Folder, assert_close, repository};

fn pier() -> String {
    repository("examples/masonry/pier.yaml").display().to_string()
}

#[test]
fn the_pier_of_the_manual_passes_from_any_folder() {
    let run = Folder::new().run(&["check", &pier(), "--format", "json"]);
    let (json, status) = (run.json(), run.status);
    let member = &json["members"][0];
    assert_eq!(
        (status, &json["format"], &member["verdict"], &member["edition"]),
        (0, &1.into(), &"pass".into(), &"manual_1987".into())
    );
    assert_eq!(member["values"]["N_ult"]["unit"], "kN");
    assert_close(member["values"]["N_ult"]["value"].as_f64().unwrap(), 1100.0, 0.01);
    assert_eq!(member["checks"]["shear"], serde_json::json!({"verdict": "not_applicable"}));
}

#[test]
fn an_edited_table_cell_changes_the_result_and_the_derivation() {
    let folder = Folder::new();
    assert_eq!(folder.run(&["rules", "export", "mine"]).status, 0);
    let explain = || folder.run(&["--rules", "mine", "explain", &pier(), "R_table"]).stdout;
    let before = explain();
    // The derivation says where the cell is, as an auditor would find it.
    let place = before
        .lines()
        .skip_while(|line| !line.contains("mortar_grade 50:"))
        .nth(1)
        .unwrap()
        .rsplit(" | ")
        .next()
        .unwrap();
    let (file, line) = place.rsplit_once(':').unwrap();
    let mut lines: Vec<String> = folder.read(file).lines().map(String::from).collect();
    let row = &mut lines[line.parse::<usize>().unwrap() - 1];
    *row = row.replacen("1.5 ", "1.1 ", 1);
    folder.write(file, lines.join("\n"));

    assert!(before.contains("= 1.5 MPa") && explain().contains("= 1.1 MPa"));
    assert_eq!(
        [folder.run(&["check", &pier()]).status, folder.run(&["--rules", "mine", "check", &pier()]).status],
        [0, 1]
    );
    assert_eq!(folder.run(&["rules", "export", "mine"]).status, 2, "an export must not overwrite the edit");
}

const BEAM: &str = "
title: {en: Test beam, ru: Тестовая балка}
defaults: {cite: code 4.1}
inputs:
  M: {title: {en: Moment, ru: Момент}, unit: kN*m, example: 12 kN*m}
  h: {title: {en: Depth, ru: Высота}, unit: mm, example: 250 mm}
  b: {title: {en: Width, ru: Ширина}, unit: mm, default: 200 mm}
  Q: {title: {en: Shear, ru: Поперечная сила}, unit: kN, optional: true}
  finish: {title: {en: Finish, ru: Отделка}, words: {bare: {en: bare, ru: нет}, tiled: {en: tiled, ru: плитка}}, default: bare}
rules:
  W: {title: {en: Section modulus, ru: Момент сопротивления}, unit: cm^3, value: b * h^2 / 6, cite: code (3)}
  k:
    title: {en: Factor for depth, ru: Коэффициент высоты}
    cases:
      - {when: finish == tiled, value: 0.5}
      - {when: finish == bare and h > 100 mm, value: depths(h), basis: interpreted, note: {en: Our choice., ru: Наше решение.}}
  M_ult: {title: {en: Capacity, ru: Несущая способность}, unit: kN*m, value: k * W * 10 MPa}
checks:
  bending: {title: {en: Bending, ru: Изгиб}, require: M <= M_ult}
  shear: {title: {en: Shear, ru: Срез}, when: given(Q), require: Q <= 1 kN}
results: [M_ult]
tables:
  depths:
    title: {en: Factors for depth, ru: Коэффициенты высоты}
    cite: code table 2
    rows: {h: {match: interpolate, unit: mm}}
    cells: |
      h   | k
      200 | 1
      400 | 0.8";

#[test]
fn a_derivation_has_formula_values_source_branch_and_cells() {
    let folder = Folder::with_kind(BEAM);
    folder.write("m.yaml", "{kind: t.k, id: B1, M: 12 kN*m, h: 250 mm}");
    for lang in ["en", "ru"] {
        let run = folder.run(&["--rules", "rules", "explain", "m.yaml", "--lang", lang]);
        insta::assert_snapshot!(format!("explain_{lang}"), run.stdout.replace('\\', "/"));
    }
    assert_eq!(folder.run(&["--rules", "rules", "explain", "m.yaml", "M_utl"]).status, 2);
}

#[test]
fn the_exit_status_ranks_invalid_over_failed_over_undetermined() {
    let folder = Folder::with_kind(BEAM);
    let [passes, fails, open, invalid] = ["{M: 1 kN*m}", "{M: 99 kN*m}", "{}", "{M: 1}"];
    for (members, status) in
        [(vec![passes], 0), (vec![passes, open], 3), (vec![fails, open], 1), (vec![invalid, fails], 2)]
    {
        folder.write("m.yaml", format!("defaults: {{kind: t.k, h: 250 mm}}\nmembers: [{}]", members.join(", ")));
        assert_eq!(folder.run(&["--rules", "rules", "check", "m.yaml"]).status, status, "{members:?}");
    }
}

#[test]
fn kinds_describes_and_new_writes_a_file_that_runs() {
    let folder = Folder::with_kind(BEAM);
    assert!(folder.run(&["--rules", "rules", "kinds"]).stdout.contains("t.k  Test beam"));
    insta::assert_snapshot!(folder.run(&["--rules", "rules", "kinds", "t.k"]).stdout);
    let new = || folder.run(&["--rules", "rules", "new", "t.k", "--output", "m.yaml"]).status;
    assert_eq!([new(), folder.run(&["--rules", "rules", "check", "m.yaml"]).status, new()], [0, 0, 2]);
}

#[test]
fn the_edition_flag_governs_and_says_so() {
    let folder = Folder::with_kind(BEAM);
    folder.write("m.yaml", "{kind: t.k, edition: old, M: 12 kN*m, h: 250 mm}");
    let json = folder.run(&["--rules", "rules", "--edition", "new", "check", "m.yaml", "--format", "json"]).json();
    assert_eq!([&json["members"][0]["edition"], &json["members"][0]["messages"][0]["subject"]], ["new", "edition"]);
    assert_eq!(folder.run(&["--rules", "rules", "--edition", "newest", "check", "m.yaml"]).status, 2);
}

#[test]
fn only_the_packs_that_a_run_needs_are_loaded() {
    let folder = Folder::with_kind("rules: [broken");
    assert_eq!(folder.run(&["--rules", "rules", "check", &pier()]).status, 0);
}

#[test]
fn help_has_examples_and_shells_get_completions() {
    let folder = Folder::new();
    for command in ["check", "explain", "report", "verify", "size", "kinds", "new", "serve"] {
        assert!(folder.run(&[command, "--help"]).stdout.contains(&format!("  normtrace {command}")), "{command}");
    }
    assert!(folder.run(&["completions", "bash"]).stdout.contains("--edition"));
}
