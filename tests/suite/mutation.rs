//! `rules test --mutate` and `--coverage` measure what the examples hold.

use crate::common::{Folder, Run};

const RULES: &str = "
inputs:
  N: {unit: kN}
  A: {unit: cm^2}
rules:
  k:
    value: 1
    except:
      - {when: A <= 100 cm^2, value: 0.8}
  N_ult: {unit: kN, value: 'k * min(A, 900 cm^2) * 10 MPa'}
checks:
  strength: {require: N <= N_ult}
plots:
  line: {series: [{points: [{x: 3 * k, y: 4}]}]}
results: [N_ult]
";

fn example(area: u32, capacity: u32, more: &str) -> String {
    format!(
        "- name: a{area}\n  member: {{kind: t.k, N: 1 kN, A: {area} cm^2{more}}}\n  \
         expect: {{N_ult: {capacity} kN}}\n  checks: {{strength: pass}}\n"
    )
}

fn mutate(folder: &Folder, pack: &str) -> Run {
    folder.run(&["rules", "test", pack, "--mutate", "--rules", "rules"])
}

#[test]
fn the_changes_that_no_example_notices_are_listed() {
    let folder = Folder::with_kind(RULES);
    folder.write("rules/t/examples/k.yaml", example(200, 200, ""));
    let run = mutate(&folder, "t");
    assert_eq!(run.status, 1, "{}", run.stderr);
    insta::assert_snapshot!(run.stdout);
}

#[test]
fn an_example_of_any_edition_catches_a_mutant() {
    let folder = Folder::with_kind(RULES);
    let examples = [example(105, 105, ""), example(50, 40, ", edition: new"), example(1000, 900, ", edition: new")];
    folder.write("rules/t/examples/k.yaml", examples.concat());
    let run = mutate(&folder, "t");
    assert!(run.status == 0 && run.stdout.contains("10/10  100.0 %"), "{}{}", run.stdout, run.stderr);
}

#[test]
fn an_example_that_disagrees_catches_nothing() {
    let folder = Folder::with_kind(RULES);
    folder.write("rules/t/examples/k.yaml", example(200, 999, ""));
    assert!(mutate(&folder, "t").stdout.contains("0/10  0.0 %"));
}

#[test]
fn a_library_is_measured_by_the_packs_that_import_it_and_is_not_charged_to_them() {
    let folder = Folder::with_kind("inputs: {x: {}}\nrules: {y: {value: shared.scaled(x)}}\nresults: [y]");
    let function = "functions:\n  scaled(x):\n    value: 3 * x\n    except: [{when: x > 50, value: 7}]";
    folder
        .write("rules/shared/pack.yaml", folder.read("rules/t/pack.yaml"))
        .write("rules/shared/f.yaml", function)
        .write("rules/t/pack.yaml", folder.read("rules/t/pack.yaml") + "imports: [shared]")
        .write("rules/t/examples/k.yaml", "- {name: a, member: {kind: t.k, x: 2}, expect: {y: 6}}");
    assert!(mutate(&folder, "shared").stdout.contains("3/5  60.0 %"));
    let coverage = |pack| folder.run(&["rules", "test", pack, "--coverage", "--rules", "rules"]).status;
    assert_eq!([coverage("t"), coverage("shared")], [0, 1]);
}
