//! What `check` writes for a schedule.

use crate::common::{Folder, Random, Run, repository};
use crate::schedule_pack::{check, column, folder, rows, run, verdicts};
use std::io::Read;
use std::process::{Command, Stdio};

const MIXED: &str = "\
id,kind,b [mm],N [кН],grade,class,A_s [cm2],braced
A,t.k,500,100,,,,
B,t.k,500,30 т,,,,
C,t.k,250,10,,light,2,
D,t.k,500,100,70,,,
E,t.k,2500,100,,,,
F,t.k,500,100,,,,yes
G,t.k,500,1OO,,,,
H,t.k,500,200,,light,,
";

#[test]
fn the_terminal_gets_every_warning_and_a_summary() {
    let folder = folder();
    folder.write("s.csv", MIXED);
    let english = run(&folder, "check s.csv");
    insta::assert_snapshot!(format!("{}\n{}", english.stdout, run(&folder, "check s.csv --lang ru").stdout));
    let to_file = run(&folder, "check s.csv --output r.csv");
    assert!(to_file.stdout.starts_with("Members: 8") && english.stdout.ends_with(&to_file.stdout));
    assert_eq!(folder.read("r.csv"), run(&folder, "check s.csv --format csv").stdout);
}

#[test]
fn only_narrows_the_list_and_not_the_status() {
    let failed = check("s.csv", MIXED, "--only failed");
    assert_eq!((column(&failed, "id"), failed.status), (vec!["B".into()], 2));
    assert!(failed.stderr.contains("undetermined 3"));
    assert_eq!(column(&check("s.csv", MIXED, "--only undetermined,invalid"), "id"), ["D", "E", "F", "G"]);
    assert_eq!(
        run(folder().write("s.csv", MIXED), "check s.csv --format json --only computed").json()["members"],
        serde_json::json!([])
    );
}

/// CSV takes the quick way, with texts shared between rows. JSON checks each row as a member.
fn assert_agree(csv: &Run, json: &Run) {
    let (rows, json) = (rows(&csv.stdout), json.json());
    assert_eq!(rows.len(), json["members"].as_array().unwrap().len());
    for (number, (row, member)) in rows.iter().zip(json["members"].as_array().unwrap()).enumerate() {
        assert_eq!((&row["id"], &member["id"]), (&format!("M{number}"), &row["id"].clone().into()));
        assert_eq!(member["verdict"], row["verdict"], "{row:?}");
        assert_eq!(
            member["utilization"].as_f64(),
            row["utilization"].parse().ok().filter(|u: &f64| u.is_finite()),
            "{row:?}"
        );
        assert_eq!(member["governing"].as_str().unwrap_or_default(), row["governing"], "{row:?}");
        let urgent = member["messages"].as_array().unwrap().iter().filter(|message| {
            ["error", "warning"].iter().any(|level| message["level"] == *level)
                || ["unused-input", "mass-as-force"].iter().any(|code| message["code"] == *code)
        });
        let told: Vec<&str> = row["messages"].split_terminator(" | ").collect();
        assert_eq!(urgent.clone().count(), told.len(), "{row:?}\n{member:#}");
        urgent.for_each(|message| {
            assert!(row["messages"].contains(message["text"].as_str().unwrap()), "{row:?}\n{message}")
        });
    }
}

fn random_schedule(columns: &[(&str, &[&str])], count: usize) -> String {
    let mut random = Random(7);
    let header = columns.iter().fold("id".to_string(), |line, (heading, _)| format!("{line};{heading}"));
    let row =
        |number| columns.iter().fold(format!("M{number}"), |line, (_, cells)| format!("{line};{}", random.pick(cells)));
    [header].into_iter().chain((0..count).map(row)).collect::<Vec<_>>().join("\n")
}

#[test]
fn rows_checked_quickly_agree_with_members_checked_in_full() {
    let columns: &[(&str, &[&str])] = &[
        ("kind", &["t.k", "t.k", "t.k", "T.K"]),
        ("edition", &["", "old", "new"]),
        ("b [mm]", &["500", "510,7", "250", "0,64 м", "2100", "2 200", "500", "380", "", "0"]),
        ("N [т]", &["10", "12,345", "300 кН", "0", "7,1", "33,3", "-"]),
        ("M [kNm]", &["", "-3,3", "0,1", "1 тм"]),
        ("grade", &["", "М50", "100", "100", "70", "80"]),
        ("count", &["", "", "2", "2", "1", "1", "3", "1,5"]),
        ("class", &["", "В25", "light"]),
        ("braced", &["", "да", "нет"]),
        ("A_s [cm2]", &["", "2"]),
        ("layers[0].t [mm]", &["120", "120", "65", "88", ""]),
        ("layers[1].t [mm]", &["", "", "250"]),
        ("layers[1].k", &["", "", "0,5"]),
    ];
    let folder = folder();
    folder.write("s.csv", random_schedule(columns, 1500));
    let csv = run(&folder, "check s.csv --edition old --format csv");
    assert_agree(&csv, &run(&folder, "check s.csv --edition old --format json"));
    for verdict in ["pass", "fail", "undetermined", "invalid"] {
        assert!(column(&csv, "verdict").iter().filter(|own| *own == verdict).count() > 50, "{verdict}");
    }
}

#[test]
fn so_do_masonry_columns() {
    let columns: &[(&str, &[&str])] = &[
        ("edition", &["", "", "sp15_2020"]),
        ("unit", &["", "silicate_brick", "rubble"]),
        ("unit_grade", &["100", "150", "75", "110"]),
        ("mortar_grade", &["25", "50", "100"]),
        ("b [mm]", &["250", "510", "1030"]),
        ("h [mm]", &["250", "380", "640"]),
        ("height [m]", &["3", "4,8", "14"]),
        ("N [kN]", &["50", "400"]),
        ("M [kN*m]", &["", "5", "40"]),
        ("Q [kN]", &["", "", "10"]),
        ("reinforcement", &["", "mesh"]),
        ("mu", &["", "0,05", "0,3"]),
        ("s [mm]", &["", "154", "500"]),
        ("void_percent", &["", "", "10"]),
    ];
    let folder = Folder::new();
    folder.write("s.csv", random_schedule(columns, 400));
    let check = |format| folder.run(&["check", "s.csv", "--kind", "masonry.column", "--format", format]);
    assert_agree(&check("csv"), &check("json"));
}

#[test]
fn the_example_schedules_are_sound() {
    let files =
        ["examples/schedule.csv", "examples/schedule-ru.csv"].map(|name| repository(name).display().to_string());
    let run = Folder::new().run(&["check", &files[0], &files[1], "--format", "csv"]);
    assert_eq!((run.status, column(&run, "messages").concat()), (1, String::new()), "{}", run.stderr);
}

#[test]
fn text_that_looks_like_a_formula_stays_text() {
    let run = check("s.csv", "id,kind,b,N,note\n=1+1,t.k,1 m,1 kN,@SUM(A1)\n+1,t.k,1 m,1 kN,-x\n", "");
    assert_eq!([column(&run, "id"), column(&run, "note")].concat(), ["'=1+1", "'+1", "'@SUM(A1)", "'-x"]);
}

#[test]
fn member_files_go_to_csv_too() {
    let members = "defaults: {kind: t.k, b: 500 mm}\nmembers:\n- {id: A, N: 100 kN}\n- {id: B, N: 100}\n- {id: C}";
    let run = check("m.yaml", members, "");
    assert_eq!(verdicts(&run), "A pass 0.4; B invalid; C undetermined");
    assert!(column(&run, "messages")[1].starts_with("m.yaml:4: N needs a unit"));
}

#[test]
fn an_output_is_whole_or_absent() {
    let folder = folder();
    let cut_short = format!("{MIXED}{}Z,\"{}", "A,t.k,500,100,,,,\n".repeat(100), "x".repeat(2 << 20));
    folder.write("s.csv", MIXED).write("cut.csv", cut_short).write("r.csv", "old");
    for (arguments, code) in [
        ("s.csv --output ./s.csv", "output-is-input"),
        ("s.csv absent.csv --output r.csv", "unreadable"),
        ("cut.csv --output r.csv", "too-large"),
        ("s.csv --output absent/r.csv", "unwritable"),
        ("s.csv --output r.xlsx --format csv", "wrong-format"),
    ] {
        let run = run(&folder, &format!("check {arguments}"));
        assert!(run.status == 2 && run.stderr.contains(code), "{arguments}: {}", run.stderr);
    }
    assert_eq!((folder.read("s.csv"), folder.read("r.csv")), (MIXED.into(), "old".into()));
    assert_eq!(std::fs::read_dir(folder.path("")).unwrap().count(), 4);
}

fn started(folder: &Folder, flags: [&str; 2]) -> std::process::Child {
    let mut command = Command::new(env!("CARGO_BIN_EXE_normtrace"));
    command.args(["check", "s.csv", "--rules", "rules"]).args(flags).current_dir(folder.path(""));
    command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
}

#[test]
fn a_run_that_is_stopped_leaves_nothing() {
    let folder = folder();
    folder.write("s.csv", MIXED.to_string() + &"A,t.k,500,100,,,,\n".repeat(300_000));
    let mut child = started(&folder, ["--output", "r.json"]);
    // The fault of row 8 shows that the writing has begun.
    child.stderr.as_mut().unwrap().read_exact(&mut [0; 5]).unwrap();
    child.kill().unwrap();
    child.wait().unwrap();
    assert_eq!(std::fs::read_dir(folder.path("")).unwrap().count(), 2);
}

#[test]
fn a_closed_pipe_changes_neither_the_status_nor_standard_error() {
    let folder = folder();
    folder.write("s.csv", format!("kind,b,N\n{}t.k,1 m,9000 kN\n", "t.k,1 m,1 kN\n".repeat(5000)));
    let mut child = started(&folder, ["--format", "csv"]);
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(1), Vec::new()));
}
