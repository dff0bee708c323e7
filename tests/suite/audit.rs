//! Audit records: what is written verifies, and what is altered does not.

use crate::common::{Folder, Random, Run, repository};
use serde_json::{Value, json};

const SMALL: &str = "
inputs:
  b: {title: {en: Width, ru: Ширина}, unit: mm}
  N: {title: {en: Force, ru: Сила}, unit: kN}
  grade: {title: {en: Grade, ru: Марка}, default: 75}
tables:
  strength:
    cite: code table 2
    unit: MPa
    rows: {grade: {match: interpolate}}
    cells: |
      grade | R
      50    | 1
      100   | 1.5
rules:
  N_ult:
    title: {en: Capacity, ru: Несущая способность}
    unit: kN
    cite: code 4.1
    value: strength(grade) * b^2
    except: [{when: b < 300 mm, value: 0.8 * base, basis: interpreted, note: {en: Small., ru: Малое.}}]
checks:
  compression: {title: {en: Compression, ru: Сжатие}, require: N <= N_ult, cite: code 4.2}
results: [N_ult]
";
const PIER: &str = "{kind: t.k, id: P1, b: 250 mm, N: 50 kN}";

/// Every construct of the language, since the built-in packs need not use them all.
const EVERYTHING: &str = "
inputs:
  b: {unit: mm}
  N: {unit: kN, range: any}
  wet: {type: flag, default: false}
  stone: {words: {clay: {en: clay, ru: глина}, lime: {en: lime, ru: известняк}}}
  spare: {unit: deg, optional: true}
  Q: {unit: kN, optional: true}
  layers:
    fields: {h: {unit: mm}, b: {unit: mm, default: member.b}}
    functions:
      share(x): {value: x * h / b}
    rules:
      A: {unit: cm^2, value: b * h * (1 + position) * share(2)}
    scope:
      thick: {when: h > 1 m, refuse: h, because: Thick., checks: [bending]}
    results: [A]
tables:
  factor:
    rows: {b: {match: interpolate, unit: mm, below: hold}}
    columns: {n: {match: interpolate, above: hold}}
    cells: |
      b   | 1    | 5
      200 | 0.9  | 0.7
      600 | 1/3  | 0.4
      900 | -    | 0.2
  stones:
    rows: {stone: {}, b: {unit: cm}}
    values: {R: {unit: kgf/cm^2}, soft: {}}
    cells: |
      stone        | b          | R  | soft
      clay or lime | <= 30      | 12 | true
      clay or lime | > 30 <= 70 | 15 | false
functions:
  force(x, inf):
    unit: kN
    where: {depth: 'min(x, b)'}
    value: stones(stone, b).R * b * depth * inf
rules:
  phi: {value: 'factor(b, count(layers))', overridable: not wet}
  gamma:
    value: 1
    except:
      - {name: small, when: b <= 0.51 m, value: 0.8}
      - {when: stone == clay and (wet or not given(spare)), value: 0.75 * base, overrides: [small]}
  row:
    first:
      - {when: 100 mm <= b < 300 mm, value: 1}
      - {when: 'stone in [clay]', value: 2}
      - {otherwise: true, gap: stone, because: 'Lost for {force(b, 3)}.'}
  fitted: {unit: kN, empirical: {b: cm}, value: 0.3 * b^1.5 - -2^2}
  x: {unit: mm, value: 'root(force(x, 1) == N / 4 for x from 0 to b otherwise b)'}
  none: {value: 'root(y^2 + 1 == 0 for y from 0 to 1 otherwise not_applicable)'}
  best: {value: 'maximize(s * (3 - s) - (c - 0.5)^2 for s from 0 to 3 at list(1) for c from 0 to s)'}
  worst: {value: 'minimize(cosh(s - 1) for s from 0 to 3).value + least(s^2 >= 2 for s from 0 to 3)'}
  area: {value: 'integral(u^3 for u from 2 to 0 at list(1)) + integral(force(b, u) / 1 kN for u from 0 to 1)'}
  fixed: {value: 'iterate(cos(z) with z = 1 at most 200 times)'}
  pair: {value: 'solve([u[0] + 2 * u[1] - 3, u[0] - u[1] - 0.7] for u of 2)'}
  walk: {value: 'scan(change(s, n = s.n + i * k) for i, k in [3, 4.5] with s = record(n = 1, w = stone))'}
  total: {value: 'fold(s + layer.A / 1 m^2 for layer in layers with s = 0) + layers[0].h / b'}
  grid: {value: 'list(p * q for p in range(1, 4) if p != 2 for q in sort(reverse(running_sum([2, -1, 5]))))'}
  picks:
    value: >-
      [product(grid), min(grid), max(grid), first(grid), last(grid), index_of_min(grid), index_of_max(grid),
      count(g > 3 for g in grid), sum(join(grid, pair)), max(g for g in grid if g > 99 otherwise 7)]
  tests: {value: '[any(g > 17 for g in grid), all(g > 1 for g in grid), 6 in grid, 5 not in grid, applies(none)]'}
  maths:
    value: >-
      [abs(-2), sign(-3), sqrt(2), cbrt(9), clamp(5, 1, 2), exp(1), ln(2), lg(2), sin(1), tan(1), asin(0.3), acos(0.3),
      atan(2), atan2(1, -2), sinh(1), tanh(1), interpolate(2, 1, 3, 5, 7), 2^3^2, 1 / 2, pi, 1e-7, 1e22]
  edges:
    value: >-
      [floor(0.3 / 0.1), ceil(0.1 * 3 / 0.1), round(-2.5), round(b, 20 mm) / 1 m, 0.1 + 0.2 - 0.3,
      if 0.1 + 0.2 <= 0.3 then 1 else 2, if Q > 0 or true then 1 else 2]
  failures: {value: '[1 / (b / b - 1), sqrt(-1), grid[9], Q / N, none + Q / N, factor(2 m, 1), factor(0.8 m, 1)]'}
  clash: {cases: [{when: b > 0, value: 1}, {when: N > 0, value: 2}]}
  asked: {cases: [{when: wet, needs: Q}, {when: b > 5 m, value: 1}]}
checks:
  compression: {require: 'N <= gamma * phi * force(b, 1)'}
  bending: {require: [x < b, 1 m >= b], where: {k: row}}
  shear: {when: given(Q), require: Q <= fitted - 100 kN}
  borrowed: {condition: none > 0, level: recommendation}
  slender: {condition: b > 1 m, level: recommendation}
scope:
  wide: {when: b > 0.65 m, refuse: b, because: Wide.}
warnings:
  damp: {when: wet, subject: wet, text: Damp.}
results: [phi, x, best, worst, area, fixed, walk, total, picks, tests, maths, edges, failures, clash, asked]
needs: [pair]
";
const MEMBERS: &str = "
project: {name: <b>Дом</b>}
defaults: {kind: t.k, b: 510 mm, N: 30 kN, stone: clay, layers: [{h: 120 mm}, {h: 25 cm, b: 0.3 m}]}
members:
  - {id: passes}
  - {id: fails, N: 900 kN, spare: 30 deg, phi: 0.5}
  - {id: no capacity, Q: 1 kN, b: 10 cm, wet: yes, phi: 0.5}
  - {id: pulled, N: -1 kN, stone: lime}
  - {id: out of scope, b: 0.68 m}
  - {id: thick, layers: [{h: 2 m}]}
  - {id: lacking, b: ~, layers: ~}
  - {id: по-русски, b: '0,51 м', N: 3 т, stone: глина, wet: нет, layers: [{h: 1 200 мм}], note: \"a\\n\\\"b\\\" \\u0007\"}
";

fn record_of(folder: &Folder, members: &str) -> Value {
    let run = folder.write("m.yaml", members).run(&["--rules", "rules", "report", "m.yaml", "--output", "m.json"]);
    assert_eq!(run.stderr, "");
    serde_json::from_str(&folder.read("m.json")).unwrap()
}

/// Without the pack, only the record itself can show a fault.
fn verify_alone(folder: &Folder, record: &Value) -> Run {
    folder.write("r.json", record.to_string()).run(&["verify", "r.json"])
}

fn verify(folder: &Folder, record: &Value) -> Run {
    folder.write("r.json", record.to_string()).run(&["--rules", "rules", "verify", "r.json"])
}

#[test]
fn a_record_keeps_its_form_and_verifies() {
    let folder = Folder::with_kind(SMALL);
    let record = record_of(&folder, PIER);
    let first = folder.read("m.json");
    insta::assert_snapshot!(first.replace(env!("CARGO_PKG_VERSION"), "VERSION"));
    record_of(&folder, PIER);
    assert_eq!(folder.read("m.json"), first);
    let run = verify(&folder, &record);
    assert_eq!(run.status, 0);
    insta::assert_snapshot!(run.stdout);
}

#[test]
fn every_construct_verifies_and_what_is_trusted_is_counted() {
    let folder = Folder::with_kind(EVERYTHING);
    let run = verify(&folder, &record_of(&folder, MEMBERS));
    assert_eq!(run.status, 0, "{}", run.stdout);
    insta::assert_snapshot!(run.stdout);
}

#[test]
fn a_member_without_requirements_is_computed_unless_a_result_fails() {
    let folder = Folder::with_kind(
        "inputs: {a: {range: any}, b: {optional: true}}\nfunctions: {f(x): {value: 2 * x}}\n\
         rules: {y: {value: f(sqrt(a))}, z: {value: f(b)}}\nresults: [y, z]",
    );
    let mut record = record_of(&folder, "[{kind: t.k, a: 4}, {kind: t.k, a: -4, b: 1}, {kind: t.k}]");
    assert_eq!(verify(&folder, &record).status, 0);
    for (member, verdict) in ["undetermined", "computed", "computed"].into_iter().enumerate() {
        record["members"][member]["verdict"] = verdict.into();
    }
    assert_eq!(verify_alone(&folder, &record).stdout.matches("fault: the member's verdict").count(), 3);
}

/// The JSON pointer of every number, flag and string.
fn leaves(value: &Value, pointer: String, found: &mut Vec<String>) {
    match value {
        Value::Array(items) => {
            items.iter().zip(0..).for_each(|(item, at)| leaves(item, format!("{pointer}/{at}"), found))
        }
        Value::Object(fields) => {
            fields.iter().for_each(|(key, field)| leaves(field, format!("{pointer}/{key}"), found))
        }
        _ => found.push(pointer),
    }
}

fn altered(pointer: &str, value: &Value) -> Value {
    let other = |words: [&str; 2]| json!(words[usize::from(value == words[0])]);
    match (pointer.rsplit('/').next().unwrap(), value) {
        (_, Value::Bool(flag)) => json!(!flag),
        (_, Value::Number(number)) if number.is_u64() => json!(number.as_u64().unwrap() + 1),
        (_, Value::Number(number)) => json!(number.as_f64().unwrap() * (1.0 + 1e-7) + 1e-12),
        ("verdict", _) => other(["pass", "fail"]),
        ("utilization", _) => json!(0.5),
        ("basis", _) => other(["read", "recalled"]),
        ("role", _) => other(["rule", "input"]),
        ("on", _) => other(["first", "cases"]),
        ("held", _) => other(["below", "above"]),
        (_, text) => match text.as_str().unwrap() {
            "true" | "yes" => json!("false"),
            "false" => json!("true"),
            text if text.starts_with(|c: char| c.is_ascii_digit()) && !text.starts_with("0 ") => {
                json!(format!("1{text}"))
            }
            text if text.starts_with("0 ") => json!(format!("1{}", &text[1..])),
            text => json!(format!("{text}x")),
        },
    }
}

/// What the output must hold for a fault at this place.
fn blame(member: &Value, pointer: &str) -> String {
    let steps = member["steps"].as_array().unwrap();
    let step = match pointer.split('/').skip(1).collect::<Vec<_>>()[..] {
        ["steps", at, "arguments", ..] => return format!(" of step {} is", at.parse::<usize>().unwrap() + 1),
        ["steps", at, ..] => &steps[at.parse::<usize>().unwrap()],
        ["checks", name, ..] => steps.iter().find(|step| step["role"] == "check" && step["name"] == name).unwrap(),
        ["inputs", name] => return format!("({name}): "),
        ["inputs", list, at, field] => return format!("({list}[{at}].{field}): "),
        _ => return "fault: ".into(),
    };
    format!("fault: step {} ({}): ", step["step"], step["name"].as_str().unwrap())
}

/// Verifies the altered members as one record, and gives those whose output lacks the text that goes with them.
fn missed(record: &Value, cases: Vec<(String, Value, String)>, verify: impl Fn(&Value) -> Run) -> Vec<String> {
    let mut record = record.clone();
    record["members"] = cases.iter().map(|(_, member, _)| member.clone()).collect();
    let run = verify(&record);
    let outputs: Vec<&str> = run.stdout.split("\n\n").collect();
    assert_eq!((run.status, outputs.len()), (1, cases.len() + 1), "{}", run.stderr);
    let missed = cases.iter().zip(outputs).filter(|((.., blame), output)| !output.contains(blame));
    missed.map(|((what, ..), output)| format!("{what}: {output}")).collect()
}

fn alteration(member: &Value, pointer: &str) -> (String, Value, String) {
    let mut copy = member.clone();
    *copy.pointer_mut(pointer).unwrap() = altered(pointer, member.pointer(pointer).unwrap());
    (pointer.into(), copy, blame(member, pointer))
}

/// Each sort of field that the record alone must vouch for, as the start and the end of a pointer without its indices.
const SORTS: [(&str, &str); 20] = [
    ("/inputs", ""),
    ("/steps/operands", "/value"),
    ("/steps/operands", "/step"),
    ("/steps/result", ""),
    ("/steps/display", ""),
    ("/steps/arguments", ""),
    ("/steps", "/call/value"),
    ("/steps", "/cells/value"),
    ("/steps", "/cells/printed"),
    ("/steps", "/cells/weight"),
    ("/steps", "/keys/between"),
    ("/steps", "/table/result"),
    ("/steps", "/loop/result"),
    ("/steps", "/passes/result"),
    ("/steps/decisions/conditions/result", ""),
    ("/steps/decisions/taken", ""),
    ("/checks", "/verdict"),
    ("/checks", "/utilization"),
    ("/verdict", ""),
    ("/utilization", ""),
];

/// Alters up to `each` fields of each sort, and drops as many steps. Gives the number of sorts that the member has.
fn sweep(folder: &Folder, record: &Value, each: usize) -> usize {
    let (member, mut random, mut pointers) = (&record["members"][0], Random(4), Vec::new());
    leaves(member, String::new(), &mut pointers);
    let bare =
        |pointer: &str| pointer.split('/').filter(|part| part.parse::<usize>().is_err()).collect::<Vec<_>>().join("/");
    let pointers: Vec<_> = pointers.iter().map(|pointer| (bare(pointer), pointer)).collect();
    let (mut cases, mut sorts) = (Vec::new(), 0);
    for (start, end) in SORTS {
        let mut own: Vec<_> =
            pointers.iter().filter(|(bare, _)| bare.starts_with(start) && bare.ends_with(end)).collect();
        sorts += usize::from(!own.is_empty());
        for _ in 0..each.min(own.len()) {
            cases.push(alteration(member, own.swap_remove(random.below(own.len())).1));
        }
    }
    for _ in 0..each {
        let (mut copy, number) = (member.clone(), 1 + random.below(member["steps"].as_array().unwrap().len() - 1));
        copy["steps"].as_array_mut().unwrap().remove(number - 1);
        cases.push((format!("without step {number}"), copy, format!("step {number} is missing")));
    }
    assert_eq!(missed(record, cases, |record| verify_alone(folder, record)), [""; 0]);
    sorts
}

#[test]
fn every_sort_of_alteration_is_caught_from_the_record_alone() {
    let folder = Folder::with_kind(EVERYTHING);
    assert_eq!(sweep(&folder, &record_of(&folder, MEMBERS), 10), SORTS.len());
}

#[test]
fn alterations_to_the_record_of_a_real_member_are_caught() {
    let folder = Folder::with_kind(SMALL);
    let record = record_of(&folder, &std::fs::read_to_string(repository("examples/masonry/column.yaml")).unwrap());
    // Under another name, the pack cannot help.
    let record = record.to_string().replace("\"masonry.column\"", "\"u.column\"").replace("\"masonry\":", "\"u\":");
    assert!(sweep(&folder, &serde_json::from_str(&record).unwrap(), 2) >= 15);
}

#[test]
fn the_rules_catch_an_alteration_to_any_field_but_the_id() {
    let folder = Folder::with_kind(SMALL);
    let (record, mut pointers) = (record_of(&folder, PIER), Vec::new());
    let member = &record["members"][0];
    leaves(member, String::new(), &mut pointers);
    let cases = pointers.iter().filter(|pointer| *pointer != "/id").map(|pointer| alteration(member, pointer));
    let cases = cases.map(|(pointer, member, _)| (pointer, member, "fault: ".into())).collect();
    assert_eq!(missed(&record, cases, |record| verify(&folder, record)), [""; 0]);
}

#[test]
fn a_forgery_that_adds_up_is_caught_by_the_rules_that_it_names() {
    let folder = Folder::with_kind(SMALL);
    let fingerprint = record_of(&folder, PIER)["packs"].clone();
    for (from, to, named) in [
        ("0.8 * base", "0.9 * base", "(N_ult): `expression`"),
        ("100   | 1.5", "100   | 1.6", "(base): `uses[0].table.cells[1].printed`"),
        ("checks:\n  compression", "#", "fault: step 1 (b)"),
    ] {
        let mut forged = record_of(&Folder::with_kind(&SMALL.replace(from, to)), PIER);
        forged["packs"] = fingerprint.clone();
        assert_eq!(verify_alone(&folder, &forged).status, 0);
        let run = verify(&folder, &forged);
        assert!(run.status == 1 && run.stdout.contains(named), "{}", run.stdout);
    }
}

#[test]
fn a_check_that_is_dropped_from_the_list_is_caught() {
    let folder = Folder::with_kind(SMALL);
    let mut record = record_of(&folder, &PIER.replace("50 kN", "500 kN"));
    let member = record["members"][0].as_object_mut().unwrap();
    member.retain(|key, _| key != "utilization" && key != "governing");
    member.extend([("checks".into(), json!({})), ("verdict".into(), json!("computed"))]);
    assert!(verify_alone(&folder, &record).stdout.contains("(compression): this check is not in `checks`"));
}

#[test]
fn a_wrong_answer_of_a_solver_is_caught_though_all_else_follows_from_it() {
    for (form, right, wrong, fault) in [
        ("root(x^2 == 4 for x from 0 to 3)", "x ^ 2 == 4", "x ^ 2 == 4.001", "its result"),
        ("root(x^2 - 4 == 0 for x from 0 to 2)", "x, 0, 2,", "x, 0, 1.9,", "outside its bounds"),
        ("root(x^2 - 2 == 0 for x from 0 to 3)", "x ^ 2 - 2 == 0", "x ^ 2 - 2.001 == 0", "residual"),
        ("solve([u[0] - 2] for u of 1)", r#""u":[2]},"result":[0]"#, r#""u":[3]},"result":[1]"#, "residual"),
        ("integral(x^2 for x from 0 to 3)", "x, 0, 3,", "x, 0, 3.1,", "the solver's answer"),
        ("least(x >= 2 for x from 0 to 3)", r#""result":true"#, r#""result":false"#, "its result"),
    ] {
        let folder = Folder::with_kind(&format!("rules:\n  y:\n    value: {form}\nresults: [y]"));
        let record = record_of(&folder, "kind: t.k").to_string().replace(right, wrong);
        let record = if fault == "residual" { record.replace(r#""result":true"#, r#""result":false"#) } else { record };
        let run = verify_alone(&folder, &serde_json::from_str(&record).unwrap());
        assert!(run.status == 1 && run.stdout.contains(fault), "{form}: {}", run.stdout);
    }
}

#[test]
fn a_root_at_which_every_term_vanishes_is_sound() {
    let roots = ["ln(x + 1)", "cos(x + 0.4)", "sinh(x) * 3", "x^2 * sign(x) + x"];
    let roots = roots.map(|side| format!("root({side} == 0 for x from -0.7 to 2)")).join(", ");
    let folder = Folder::with_kind(&format!("rules: {{y: {{value: '[{roots}]'}}}}\nresults: [y]"));
    let run = verify(&folder, &record_of(&folder, "kind: t.k"));
    assert!(run.status == 0 && run.stdout.contains("in full: 1 of 1"), "{}", run.stdout);
}

#[test]
fn the_rounding_of_another_machine_is_no_fault_but_a_lesser_maximum_is() {
    let folder = Folder::with_kind(
        "rules:\n  left: {value: cos(1) + -cos(1)}\n  y: {value: 'maximize(x for x from 0 to 4).value + 0 * left'}\nresults: [y]",
    );
    let record = record_of(&folder, "kind: t.k").to_string();
    let altered = |changes: &[(&str, &str)]| {
        let altered = changes.iter().fold(record.clone(), |record, (from, to)| {
            assert!(record.contains(from), "{record}");
            record.replace(from, to)
        });
        serde_json::from_str::<Value>(&altered).unwrap()
    };
    let rounded = altered(&[("\"result\":0}", "\"result\":1e-16}"), ("\"value\":0,", "\"value\":1e-16,")]);
    assert_eq!(verify(&folder, &rounded).status, 0);
    let lesser = altered(&[(":4", ":3")]);
    assert_eq!(verify_alone(&folder, &lesser).status, 0);
    assert!(verify(&folder, &lesser).stdout.contains("fault: step 2 (y): `uses[0].solver.passes[0].at.x`"));
}

#[test]
fn changed_rules_are_named_with_the_cells_and_results_that_they_change() {
    let record = record_of(&Folder::with_kind(SMALL), PIER);
    let changed = Folder::with_kind(&SMALL.replace("100   | 1.5", "100   | 0.9"));
    let run = verify(&changed, &record);
    assert_eq!(run.status, 0);
    insta::assert_snapshot!(
        run.stdout + &changed.run(&["--rules", "rules", "verify", "r.json", "--lang", "ru"]).stdout
    );
    let retitled = verify(&Folder::with_kind(&SMALL.replace("Width", "Breadth")), &record);
    assert!(retitled.stdout.contains("not those of the record, but with the same results"), "{}", retitled.stdout);
}

#[test]
fn another_release_may_word_its_messages_otherwise_but_not_its_formulas() {
    let folder = Folder::with_kind(SMALL);
    let mut record = record_of(&folder, PIER);
    record["program"] = "normtrace 0.0.1".into();
    record["members"][0]["messages"][0]["text"] = "Assumed.".into();
    let run = verify(&folder, &record);
    assert!(run.status == 0 && run.stdout.contains("Written by normtrace 0.0.1"), "{}", run.stdout);
    record["members"][0]["steps"][2]["expression"] = "70 + 5".into();
    assert_eq!(verify(&folder, &record).status, 1);
}

#[test]
fn a_schedule_is_recorded_in_russian_with_its_date() {
    let folder = Folder::with_kind(SMALL);
    folder.write("s.csv", "id;kind;b, см;N, тс\nП1;t.k;25,5;5\nП2;t.k;38;50\n");
    let run =
        folder.run(&["--rules", "rules", "--lang", "ru", "report", "s.csv", "--date", "1.02.2027", "-o", "s.json"]);
    assert_eq!((run.status, &*run.stderr), (1, ""));
    let record: Value = serde_json::from_str(&folder.read("s.json")).unwrap();
    assert_eq!(
        (&record["project"]["date"], &record["members"][1]["steps"][0]["title"]),
        (&json!("1.02.2027"), &json!("Сила"))
    );
    let run = verify(&folder, &record);
    assert!(run.status == 0 && !run.stdout.contains("not recomputed"), "{}", run.stdout);
}

#[test]
fn a_file_that_is_no_record_is_refused() {
    let folder = Folder::with_kind(SMALL);
    let record = record_of(&folder, PIER).to_string();
    for (content, message) in [
        (String::new(), "bad-record"),
        (PIER.into(), "bad-record"),
        (record[..record.len() / 2].into(), "bad-record"),
        (record.replace("\"format\":1", "\"format\":2"), "unknown-format"),
        (record.replace("\"inputs\":{", "\"inputs\":{\"b\":\"1 m\","), "duplicate key `b`"),
        (record.replace("\"verdict\":", "\"approved\":true,\"verdict\":"), "unknown field `approved`"),
        (record.replace("\"result\":75", &format!("\"result\":{}", "[".repeat(100_000))), "bad-record"),
    ] {
        let run = folder.write("r.json", content).run(&["verify", "r.json"]);
        assert!(run.status == 2 && run.stderr.contains(message) && run.stdout.is_empty(), "{}", run.stderr);
    }
    assert_eq!(folder.run(&["verify", "absent.json"]).status, 2);
}

#[test]
fn no_expression_makes_the_verifier_crash_or_hang() {
    let words = "( ) ( ) , , , + - * / ^ ! < == && || = ; \" \"b\" b N 1 0 1e308 true if( each( fold( root( maximize( \
        integral( solve( iterate( list( range( at( record( chain( require( otherwise( only( rule::f( table::t( min(";
    let (words, mut random) = (words.split(' ').collect::<Vec<_>>(), Random(9));
    let mut soup = || (0..1 + random.below(12)).map(|_| random.pick(&words)).collect::<Vec<_>>().join(" ");
    let closed = |text: String| {
        format!("{text}{}", ")".repeat(text.matches('(').count().saturating_sub(text.matches(')').count())))
    };
    let nested = |start: &str, count| format!("{}1{}", start.repeat(count), ")".repeat(count));
    let large = [
        nested("(", 9000),
        nested("list(", 9000),
        nested("(", 500_000),
        "-".repeat(3000) + "1",
        "1+".repeat(9000) + "1",
    ];
    let expressions = (0..3000).map(|_| closed(soup())).chain(large).chain(["sum(range(1e18))".into()]);
    let folder = Folder::with_kind(SMALL);
    let mut record = record_of(&folder, PIER);
    let steps = record["members"][0]["steps"].as_array_mut().unwrap();
    for expression in expressions {
        let number = steps.len() + 1;
        steps.push(
            json!({"step": number, "role": "warning", "name": "\u{1b}[2J", "expression": expression, "result": 0.5}),
        );
    }
    let run = verify_alone(&folder, &record);
    assert!(
        run.status == 1 && run.stdout.contains("further faults: 29") && !run.stdout.contains('\u{1b}'),
        "{}",
        run.stdout
    );
}

#[test]
fn the_verifier_imports_nothing_of_the_engine() {
    let files = std::fs::read_dir(repository("src/audit/verify")).unwrap().map(|entry| entry.unwrap().path());
    for path in files.chain(["record.rs", "value.rs"].map(|name| repository("src/audit").join(name))) {
        for used in std::fs::read_to_string(&path).unwrap().split("crate::").skip(1) {
            let allowed = ["source::", "audit::record::", "audit::value::", "audit)"];
            assert!(allowed.iter().any(|start| used.starts_with(start)), "{}: {}", path.display(), &used[..20]);
        }
    }
}

#[test]
#[ignore = "needs Python with jsonschema"]
fn real_records_fit_the_schema() {
    let folder = Folder::with_kind(EVERYTHING);
    let fits = |record: &Value| {
        let mut python = std::process::Command::new("python3");
        python.args([
            "-c",
            "import json, sys, jsonschema; jsonschema.validate(*(json.load(open(p, 'rb')) for p in sys.argv[1:]))",
        ]);
        python.arg(folder.write("r.json", record.to_string()).path("r.json")).arg(repository("docs/audit.schema.json"));
        let output = python.output().unwrap();
        eprint!("{}", String::from_utf8_lossy(&output.stderr));
        output.status.success()
    };
    for name in ["masonry/column", "mine/arch", "composite/slab", "powerline/wire", "ties/tie"] {
        let members = std::fs::read_to_string(repository(&format!("examples/{name}.yaml"))).unwrap();
        assert!(fits(&record_of(&folder, &members)), "{name}");
    }
    let mut record = record_of(&folder, MEMBERS);
    assert!(fits(&record));
    record["members"][0]["steps"][0]["role"] = "guess".into();
    assert!(!fits(&record));
}
