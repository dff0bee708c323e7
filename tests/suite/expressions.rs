//! The expression language, as rows of data.

use crate::common::{Folder, assert_close, member};
use normtrace::{Lang, Outcome, Verdict};

/// The outcome of a kind whose result `x0`, `x1`... is each formula. It has one input, `absent`, which is not given.
fn evaluate(formulas: &[&str]) -> Outcome {
    let rules: String =
        formulas.iter().enumerate().map(|(at, formula)| format!("  x{at}:\n    value: \"{formula}\"\n")).collect();
    let results: Vec<String> = (0..formulas.len()).map(|at| format!("x{at}")).collect();
    let folder = Folder::with_kind(&format!(
        "inputs: {{absent: {{}}}}\nrules:\n{rules}results: {results:?}\nneeds: {results:?}"
    ));
    folder.engine().check(&member("kind: t.k")).unwrap_or_else(|error| panic!("{error}"))
}

fn assert_numbers(rows: &[(&str, f64)], tolerance: f64) {
    let outcome = evaluate(&rows.iter().map(|row| row.0).collect::<Vec<_>>());
    for (at, &(formula, expected)) in rows.iter().enumerate() {
        let found = outcome.number(&format!("x{at}"), "").unwrap_or_else(|| panic!("{formula}: {outcome:?}"));
        assert!((found - expected).abs() <= tolerance * expected.abs(), "{formula} is {found}, not {expected}");
    }
}

#[test]
fn arithmetic_and_functions() {
    assert_numbers(
        &[
            ("1 / 2", 0.5),
            ("2^3^2", 512.0),
            ("-2^2", -4.0),
            ("(-2)^3", -8.0),
            ("7 - 2 * 3 - 4", -3.0),
            ("(2 + 3) * 4 / 5", 4.0),
            ("0.1 + 0.2 - 0.3", 0.0),
            ("sqrt(9 m^2) / 1 m", 3.0),
            ("(8 m^3)^(1/3) / 50 cm", 4.0),
            ("cbrt(27) + abs(-2) + sign(-5 kN)", 4.0),
            ("min(3, 1, 2) + max(3, 5, 4)", 6.0),
            ("clamp(7, 1, 5) + clamp(0, 1, 5)", 6.0),
            ("ln(exp(2)) + lg(1000)", 5.0),
            ("sin(30 deg) + cos(60 deg) + tan(pi / 4)", 2.0),
            ("(asin(0.5) + acos(0.5) + atan(1) + atan2(1 m, -100 cm)) / 1 deg", 270.0),
            ("cosh(1) - sinh(1) + tanh(0)", 1.0 / std::f64::consts::E),
            ("round(12.5 mm, 5 mm) / 1 mm", 15.0),
            ("floor(0.3 m, 0.1 m) / 1 cm + ceil(0.7 m, 0.1 m) / 1 cm", 100.0),
            ("floor(2.7) + ceil(2.1) + round(-2.5)", 2.0),
            ("interpolate(3, 2, 10, 6, 30) + interpolate(9, 2, 10, 6, 30)", 45.0),
            ("50 % * 1 tf / 1 kgf", 500.0),
            ("if 1 < 2 <= 2 then 1 else 1 / 0", 1.0),
        ],
        1e-12,
    );
}

#[test]
fn lists_and_records() {
    assert_numbers(
        &[
            ("sum(x^2 for x in [1, 2, 3] if x != 2)", 10.0),
            ("sum(i * x for i, x in [5, 6, 7])", 20.0),
            ("sum(p * q for p in [1, 2] for q in [10, 100])", 330.0),
            ("sum(x for x in []) + product([2, 3, 4])", 24.0),
            ("running_sum([1, 2, 3])[1]", 3.0),
            ("min([4, 2, 8]) + max([4, 2, 8])", 10.0),
            ("10 * index_of_min([4, 2, 8]) + index_of_max([4, 2, 8, 8])", 12.0),
            ("count([1, absent]) + count(x > 1 for x in [1, 2, 3])", 4.0),
            ("first(sort([3, 1, 2])) + 10 * last(reverse([3, 1, 2]))", 31.0),
            ("sum(join(range(3), range(5, 7)))", 14.0),
            ("max(x for x in [1] if x > 5 otherwise -1)", -1.0),
            ("change(record(b = 1, a = 2), b = 5).b + record(b = 1, a = 2).a", 7.0),
            ("fold(10 * s + x for x in [1, 2, 3] with s = 0)", 123.0),
            ("scan(record(n = s.n + x) for x in [1 m, 2 m] with s = record(n = 0))[1].n / 1 m", 3.0),
        ],
        0.0,
    );
}

#[test]
fn numerical_forms() {
    assert_numbers(
        &[
            ("root(x^2 == 2 m^2 for x from 0 to 5 m) / 1 m", std::f64::consts::SQRT_2),
            ("root(root(y^3 == x for y from 0 to 9) == 2 for x from 1 to 100)", 8.0),
            ("root(x == 1 for x from 1 to 2)", 1.0),
            ("root(x^2 == -1 for x from 0 to 1 otherwise 7)", 7.0),
            ("least((if s < 2.5 then 1 else -1) <= 0 for s from 0 to 9)", 2.5),
            ("maximize(x * (3 - x) for x from 0 to 3).value", 2.25),
            ("maximize(if x <= 0.37 then x else 0.1 for x from 0 to 1).value", 0.37),
            ("maximize(if 0.5 < x < 0.501 then 9 else x for x from 0 to 1 at [0.5, 0.501]).value", 9.0),
            ("maximize(sin(x) + x / 100 for x from 0 to 16).x", 4.0 * std::f64::consts::PI + (-0.01f64).acos()),
            ("maximize(if x > 2 then not_applicable else x for x from 0 to 3).value", 2.0),
            (
                "minimize(1 + (a - 1)^2 + (b - 2)^2 + (c - 3)^2 for a from 0 to 5 for b from a to 5 for c from 0 to 5).value",
                1.0,
            ),
            ("integral(sin(x) for x from 0 to pi)", 2.0),
            ("integral(abs(x - 1 m) for x from 0 to 3 m at [1 m]) / 1 m^2", 2.5),
            ("integral(sqrt(x) for x from 4 to 0)", -16.0 / 3.0),
            ("iterate(cos(x) with x = 1 at most 100 times)", 0.739_085_133_2),
            ("iterate(list(min(v + 1, 3) for v in x) with x = [0, 2] at most 9 times)[0]", 3.0),
            ("solve([u[0] + u[1] - 3, 1e-8 * (u[0] - u[1] - 1)] for u of 2)[0]", 2.0),
        ],
        2e-7,
    );
}

#[test]
fn conditions_have_three_values() {
    let rows = [
        ("false and absent > 1", Some("false")),
        ("absent > 1 and false", Some("false")),
        ("absent > 1 or true", Some("true")),
        ("true and absent > 1", None),
        ("not absent > 1", None),
        ("any([absent > 1, true])", Some("true")),
        ("all([absent > 1, true])", None),
        ("all(x > 1 for x in [])", Some("true")),
        ("given(absent)", Some("false")),
        ("applies(not_applicable + 1)", Some("false")),
        ("applies(absent)", None),
        ("2 in [1, 2] and 3 not in range(3)", Some("true")),
        ("510 mm == 0.51 m and 1 + 1e-8 > 1 and not 1 + 1e-10 > 1", Some("true")),
        ("edition == old", Some("true")),
    ];
    let outcome = evaluate(&rows.map(|row| row.0));
    for (at, (formula, expected)) in rows.into_iter().enumerate() {
        assert_eq!(outcome.word(&format!("x{at}")), expected, "{formula}");
    }
}

#[test]
fn nothing_that_fails_becomes_a_number() {
    for (formula, cause) in [
        ("1 / (2 - 2)", "division by zero"),
        ("0 * (1 / (2 - 2))", "division by zero"),
        ("min(1, 1e300 * 1e300)", "no finite value"),
        ("1 / (1e300 * 1e300)", "no finite value"),
        ("sqrt(-1)", "no finite value"),
        ("ln(0)", "no finite value"),
        ("(-8)^0.5", "no finite value"),
        ("absent^0", "absent is missing"),
        ("max(absent, 1)", "absent is missing"),
        ("max(1, absent)", "absent is missing"),
        ("if absent > 1 then 1 else 1", "absent is missing"),
        ("sum(x for x in [1, 2] if x > absent)", "absent is missing"),
        ("root(x == absent for x from 0 to 1 otherwise 0)", "absent is missing"),
        ("[1, 2][2]", "no such item"),
        ("[1, 2][0.5]", "no such item"),
        ("max(x for x in [1] if x > 1)", "empty"),
        ("root(x^2 == -1 for x from 0 to 1)", "no root"),
        ("root((if x < 0.3 then -1 else 1) == 0 for x from 0 to 1)", "no root"),
        ("maximize(x for x from 2 to 1).value", "no point"),
        ("iterate(-x with x = 1 at most 50 times)", "does not settle"),
        ("solve([u[0] + u[1] - 1, 2 * u[0] + 2 * u[1] - 3] for u of 2)[0]", "singular"),
        ("solve([u[0]^2 - 2] for u of 1)[0]", "not linear"),
        ("count(range(1e15))", "limit on work"),
    ] {
        let outcome = evaluate(&[formula]);
        assert_eq!((outcome.number("x0", ""), outcome.verdict()), (None, Verdict::Undetermined), "{formula}");
        assert!(outcome.messages()[0].text().get(Lang::En).contains(cause), "{formula}: {outcome:?}");
    }
}

#[test]
fn a_result_is_given_in_any_unit_of_its_dimension() {
    let outcome = evaluate(&["2 tf * 50 cm"]);
    assert_close(outcome.number("x0", "kN*m").unwrap(), 9.80665, 1e-12);
    assert_eq!(outcome.number("x0", "kN"), None);
}
