//! Faults that users of other calculation tools have reported, each ruled out here.

use crate::common::{ENGINE, Folder, Random, Said, assert_close, check, member};
use normtrace::{CheckVerdict, Lang, Level, Verdict};

#[test]
fn no_scale_of_a_unit_leaks() {
    let folder = Folder::with_kind(
        "rules:\n  a: {value: 1 m / 10 cm + 2}\n  b: {value: (430 kN/m) / (13 cm^2/m * 210 GPa)}\nresults: [a, b]",
    );
    assert_close(folder.check("").number("a", "").unwrap(), 12.0, 1e-12);
    assert_close(folder.check("").number("b", "").unwrap(), 0.001575, 1e-4);
}

#[test]
fn an_empirical_formula_takes_its_input_in_any_unit() {
    let folder = Folder::with_kind(
        "inputs: {R: {unit: MPa}}\nrules: {F: {unit: kN, empirical: {R: MPa}, value: 3 + sqrt(R)}}\nresults: [F]",
    );
    for stress in ["9.80665 MPa", "100 kgf/cm^2"] {
        assert_close(folder.check(&format!("R: {stress}")).number("F", "kN").unwrap(), 3.0 + 9.80665f64.sqrt(), 1e-12);
    }
    assert!(folder.explain("R: 4 MPa").contains("F = (3 + sqrt(R[MPa])) [kN] = (3 + sqrt(4)) [kN] = 5 kN"));
}

#[test]
fn an_edge_lands_in_its_band_and_no_table_is_extrapolated() {
    let folder = Folder::with_kind(
        "
inputs: {a: {unit: m}, b: {unit: m}}
rules: {k: {value: steps(a + b)}}
results: [k]
tables:
  steps:
    rows: {depth: {unit: mm}}
    cells: |
      depth        | k
      <= 300       | 1
      > 300 < 800  | 2
      800..900     | 3",
    );
    // In floating point 0.1 + 0.2 is above 0.3, and 0.1 + 0.7 is below 0.8.
    let k = |b: &str| folder.check(&format!("a: 0.1 m, b: {b}")).number("k", "");
    assert_eq!(
        ["0.2 m", "200.001 mm", "0.7 m", "800 mm", "800.001 mm"].map(k),
        [Some(1.0), Some(2.0), Some(3.0), Some(3.0), None]
    );
    assert!(folder.check("a: 1 m, b: 1 m").said(Level::Error)[0].contains("outside the table"));
}

const LIMIT: &str =
    "inputs: {a: {unit: m, range: any}, b: {unit: m, range: any}}\nchecks: {fits: {require: 3 * a <= b}}";

#[test]
fn a_limit_met_exactly_passes_in_any_unit_and_a_near_miss_shows() {
    let folder = Folder::with_kind(LIMIT);
    for inputs in ["a: 0.1 m, b: 0.3 m", "a: 100 mm, b: 300 mm", "a: 10 cm, b: 0.0003 km"] {
        assert_eq!(folder.check(inputs).verdict(), Verdict::Pass, "{inputs}");
    }
    folder.write("m.yaml", "{kind: t.k, a: 1.0004 m, b: 3 m}");
    let run = folder.run(&["--rules", "rules", "check", "m.yaml"]);
    assert!(run.status == 1 && run.stdout.contains("1.0004"), "{}", run.stdout);
}

#[test]
fn display_rounding_hides_no_coefficient_and_alters_no_result() {
    let folder = Folder::with_kind(
        "rules: {k: {value: 0.625}, third: {value: 1 / 3}, x: {value: k * third * 3000000}}\nresults: [x]",
    );
    assert!(folder.explain("").contains("0.625 · 0.3333 · 3000000 = 625000"));
    assert_close(folder.check("").number("x", "").unwrap(), 625_000.0, 1e-15);
}

#[test]
fn a_missing_input_is_not_zero_and_an_unknown_condition_is_neither_true_nor_false() {
    let folder = Folder::with_kind(
        "inputs: {load: {}, wet: {type: flag}}\nchecks:\n  a: {require: load <= 1}\n  b: {when: wet, require: 1 <= 2}",
    );
    let outcome = folder.check("");
    assert_eq!(["a", "b"].map(|name| outcome.check(name).unwrap().0), [CheckVerdict::Undetermined; 2]);
    assert_eq!(outcome.messages().iter().map(|message| message.subject()).collect::<Vec<_>>(), ["load", "wet"]);
}

#[test]
fn two_exceptions_that_apply_are_a_conflict_in_either_order() {
    let [a, b] = ["{when: x > 1, value: 2, cite: code 3.1}", "{when: x > 2, value: 3, cite: code 3.2}"];
    for order in [format!("{a}, {b}"), format!("{b}, {a}")] {
        let folder = Folder::with_kind(&format!(
            "inputs: {{x: {{}}}}\nrules: {{k: {{value: 1, except: [{order}]}}}}\nchecks: {{c: {{require: 1 <= k}}}}"
        ));
        let outcome = folder.check("x: 5");
        assert_eq!(outcome.verdict(), Verdict::Undetermined);
        assert!(
            ["Code, 3.1", "Code, 3.2"].iter().all(|cited| outcome.said(Level::Error)[0].contains(cited)),
            "{outcome:?}"
        );
    }
}

#[test]
fn many_overrides_are_no_cycle_and_a_real_one_gives_its_path() {
    let exceptions: String = (1..=40)
        .map(|n| format!("  - {{to: k, name: e{n}, when: x >= {n}, value: {n}, overrides: [e{}]}}\n", n - 1))
        .collect();
    let folder = Folder::with_kind(&format!(
        "inputs: {{x: {{}}}}\nrules: {{k: {{value: 0, except: [{{name: e0, when: x > 0, value: 0}}]}}}}\nresults: [k]\nexceptions:\n{exceptions}"
    ));
    assert_eq!(folder.check("x: 27.5").number("k", ""), Some(27.0));
    let cyclic = Folder::with_kind("rules: {a: {value: b}, b: {value: c}, c: {value: a + 1}}\nresults: [a]");
    assert!(cyclic.engine().check(&member("kind: t.k")).unwrap_err().to_string().contains("a -> b -> c -> a"));
}

#[test]
fn no_zero_or_negative_capacity_passes() {
    let folder = Folder::with_kind(LIMIT);
    for inputs in ["a: 1 m, b: 0", "a: 1 m, b: -5 m", "a: 0, b: -5 m"] {
        assert_eq!(folder.check(inputs).check("fits"), Some((CheckVerdict::Fail, Some(f64::INFINITY))), "{inputs}");
    }
    // A ratio that is negative because its capacity is must not pass as a small one.
    assert_eq!(folder.check("a: -1 m, b: 1 m").verdict(), Verdict::Undetermined);
}

const COLUMN: &str = "kind: masonry.column, unit_grade: 100, mortar_grade: 50, height: 3 m";

#[test]
fn no_input_is_ignored_and_no_check_left_out_unannounced() {
    let outcome = check(&format!("{{{COLUMN}, b: 510 mm, h: 640 mm, N: 100 kN, b_w: 250 mm, supports: free}}"));
    assert_eq!(outcome.check("overturning"), Some((CheckVerdict::Undetermined, None)));
    assert_eq!((outcome.verdict(), outcome.messages()[0].subject()), (Verdict::Undetermined, "N_min"));
    let outcome = check(&format!("{{{COLUMN}, b: 510 mm, h: 640 mm, N: 100 kN, b_w: 250 mm}}"));
    assert!(outcome.messages().iter().any(|message| (message.level(), message.subject()) == (Level::Warning, "b_w")));
}

#[test]
fn exponents_hold_on_sections_that_are_not_square() {
    for (b, h) in [(0.38, 0.77), (0.9, 0.51)] {
        let outcome = check(&format!("{{{COLUMN}, b: {b} m, h: {h} m, N: 100 kN, e_0: 50 mm}}"));
        assert_close(outcome.number("I", "m^4").unwrap(), b * h * h * h / 12.0, 1e-12);
        assert_close(outcome.number("A_c", "m^2").unwrap(), b * (h - 0.1), 1e-12);
    }
}

fn formula(random: &mut Random, depth: usize) -> String {
    if depth == 0 {
        return random.pick(&["a", "b", "c", "2"]).into();
    }
    let [left, right] = [(); 2].map(|()| {
        let depth = random.below(depth);
        formula(random, depth)
    });
    match random.below(6) {
        0 => format!("(-{left})"),
        1 => format!("({left}^{})", random.pick(&["2", "3", "(-1)"])),
        _ => format!("({left} {} {right})", random.pick(&["+", "-", "*", "/"])),
    }
}

/// Whatever is printed, as formula or as substitution, is read back by the engine and must give the same number.
#[test]
fn the_printed_formula_is_the_one_that_was_worked_out() {
    let kind = |formulas: &[String]| {
        let rules: String =
            formulas.iter().enumerate().map(|(at, text)| format!("  x{at}: {{value: '{text}'}}\n")).collect();
        let names: Vec<_> = (0..formulas.len()).map(|at| format!("x{at}")).collect();
        Folder::with_kind(&format!(
            "inputs: {{a: {{range: any}}, b: {{}}, c: {{range: any}}}}\nrules:\n{rules}results: {names:?}"
        ))
    };
    let (inputs, mut random) = ("a: -3, b: 5, c: -0.5", Random(7));
    let folder = kind(&(0..150).map(|_| formula(&mut random, 3)).collect::<Vec<_>>());
    let (outcome, text) = (folder.check(inputs), folder.explain(inputs));
    let (mut printed, mut expected) = (Vec::new(), Vec::new());
    for sides in
        text.lines().filter(|line| line.starts_with("   x")).map(|line| line.trim().split(" = ").collect::<Vec<_>>())
    {
        let Some(value) = outcome.number(sides[0], "") else { continue };
        for side in &sides[1..sides.len() - 1] {
            printed.push(side.replace('·', "*"));
            expected.push(value);
        }
    }
    assert!(printed.len() > 200);
    let again = kind(&printed).check(inputs);
    for (at, (side, value)) in printed.iter().zip(expected).enumerate() {
        assert!(
            again.number(&format!("x{at}"), "").is_some_and(|found| (found - value).abs() <= 1e-12 * value.abs()),
            "{side}"
        );
    }
}

#[test]
fn russian_has_decimal_commas_but_clauses_keep_their_dots() {
    let folder = Folder::with_kind("rules: {k: {value: 'min(0.5 m, 1.5 m)', cite: code 7.31}}\nresults: [k]");
    let text = folder.engine().explain(&member("kind: t.k"), None).unwrap().text(Lang::Ru);
    assert!(text.contains("min(0,5 м; 1,5 м)") && text.contains("п. 7.31"), "{text}");
}

#[test]
fn the_units_of_the_inputs_never_change_a_result() {
    let mut random = Random(11);
    for _ in 0..150 {
        let sides = [250.0, 380.0, 500.0, 600.0, 770.0];
        let [b, h, e_0] = [random.pick(&sides), random.pick(&sides), random.pick(&[0.0, 42.5, 85.0, 175.0])];
        let force = random.between(20.0, 600.0);
        let [first, second] = [(); 2].map(|()| {
            let (name, scale) = random.pick(&[("kN", 1.0), ("N", 1e3), ("tf", 1.0 / 9.80665), ("kgf", 1e3 / 9.80665)]);
            let [b, h, e_0] = [b, h, e_0].map(|mm| {
                let (name, scale) = random.pick(&[("mm", 1.0), ("cm", 0.1), ("m", 1e-3), ("km", 1e-6)]);
                format!("{} {name}", mm * scale)
            });
            check(&format!("{{{COLUMN}, element: pier, b: {b}, h: {h}, e_0: {e_0}, N: {} {name}}}", force * scale))
        });
        assert_eq!(first.verdict(), second.verdict());
        assert_close(first.number("N_ult", "kN").unwrap_or(0.0), second.number("N_ult", "kN").unwrap_or(0.0), 1e-12);
    }
}

#[test]
fn a_trace_changes_no_bit_of_any_result() {
    let (mut random, kind) = (Random(5), ENGINE.kind("masonry.column", None).unwrap());
    let mut checker = kind.checker();
    for _ in 0..100 {
        let inputs = [
            ("unit_grade", random.pick(&["75", "100", "150"]).to_string()),
            ("mortar_grade", random.pick(&["10", "50", "200"]).to_string()),
            ("b", format!("{} m", random.between(0.25, 1.0))),
            ("h", format!("{} m", random.between(0.25, 1.0))),
            ("e_0", format!("{} m", random.between(0.0, 0.2))),
            ("height", format!("{} m", random.between(2.0, 9.0))),
            ("N", format!("{} kN", random.between(10.0, 900.0))),
        ];
        inputs.iter().for_each(|(name, text)| checker.set_text(name, text).unwrap());
        let column = member(
            &inputs
                .iter()
                .fold("kind: masonry.column\n".to_string(), |all, (name, text)| format!("{all}{name}: {text}\n")),
        );
        let (plain, traced, recording) =
            (ENGINE.check(&column).unwrap(), ENGINE.explain(&column, None).unwrap(), checker.record());
        // The debug form has every value at full precision.
        assert_eq!(format!("{plain:?}"), format!("{:?}", traced.outcome()));
        assert_eq!((checker.run(), checker.run().utilization()), (recording.summary(), plain.utilization()));
        assert_eq!(recording.text(Lang::En), traced.text(Lang::En));
    }
    for file in ["composite/beam-all-checks", "composite/inner_support", "mine/arch"] {
        let solved =
            normtrace::Member::read(crate::common::repository(&format!("examples/{file}.yaml"))).unwrap().remove(0);
        assert_eq!(
            format!("{:?}", ENGINE.check(&solved).unwrap()),
            format!("{:?}", ENGINE.explain(&solved, None).unwrap().outcome())
        );
    }
}
