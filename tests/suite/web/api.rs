//! What the routes answer.

use super::{POST, Site, column};
use serde_json::{Value as Json, json};

fn with(more: &str) -> String {
    POST.replace('}', &format!(", {more}}}"))
}

#[test]
fn a_kind_is_described_for_a_form() {
    let site = Site::start(&[]);
    let packs = site.get("/api/packs?lang=ru").json();
    assert_eq!(packs["packs"][0]["kinds"], json!([{"name": "demo.post", "title": "Стойка"}]));
    assert!(column(&packs["packs"], "name").contains(&"masonry"));
    let kind = site.get("/api/kind?kind=demo.post&lang=ru").json();
    assert_eq!(kind["example"], json!({"kind": "demo.post", "id": "M1", "b": "200 mm", "grade": "15", "N": "300 kN"}));
    let inputs = &kind["inputs"];
    assert_eq!(column(inputs, "name"), ["b", "grade", "N", "gamma", "Q", "jacket", "plates", "R_s"]);
    assert_eq!(column(inputs, "unit_text"), ["мм", "-", "кН", "-", "кН", "-", "-", "МПа"]);
    assert_eq!(column(inputs, "default"), ["-", "-", "-", "1", "-", "нет", "-", "-"]);
    assert_eq!((&inputs[2]["help"], &inputs[3]["favourable"]), (&json!("У основания."), &json!(true)));
    assert_eq!((column(&inputs[6]["fields"], "name"), &inputs[6]["least"]), (vec!["t"], &json!(1)));
}

#[test]
fn the_inputs_that_matter_follow_the_answers() {
    let site = Site::start(&[]);
    let states = |member: &str| {
        let inputs = site.post("/api/member", member).json()["inputs"].as_object().unwrap().clone();
        let others = inputs.iter().filter(|(_, standing)| standing["state"] != "given");
        others.map(|(path, own)| format!("{path} {}", own["state"].as_str().unwrap())).collect::<Vec<_>>().join(", ")
    };
    assert_eq!(
        states("kind: demo.post"),
        "b missing, grade missing, N missing, gamma assumed, Q absent, jacket assumed"
    );
    assert_eq!(states(POST), "gamma assumed, Q absent, jacket assumed");
    assert_eq!(states(&with("R_s: 240 MPa")), "gamma assumed, Q absent, jacket assumed, R_s unused");
    assert_eq!(states(&with("jacket: steel")), "gamma assumed, Q absent, plates missing, R_s absent");
    let two_plates = states(&with("jacket: steel, gamma: 1, Q: 1 kN, R_s: 240 MPa, plates: [{t: 4 mm}, {}]"));
    assert_eq!(two_plates, "plates[1].t missing");
}

#[test]
fn a_member_has_its_verdicts_results_and_plots() {
    let site = Site::start(&[]);
    let member = site.post("/api/member?lang=ru", with("Q: 50 kN")).json();
    assert_eq!([&member["verdict"], &member["governing"], &member["utilization_text"]], ["fail", "shear", "1,250"]);
    assert_eq!(column(&member["checks"], "verdict"), ["pass", "fail"]);
    assert_eq!(column(&member["checks"], "citation"), ["Нормы 1, п. 2.1", "Нормы 1, п. 2.3"]);
    assert_eq!(column(&member["results"], "text"), ["10 МПа", "400 кН"]);
    assert!(member["plots"][0]["svg"].as_str().unwrap().starts_with("<svg"));
}

#[test]
fn a_fault_names_the_field_that_it_is_in() {
    let site = Site::start(&[]);
    let member = site.post("/api/member", with("gamma: x, plates: [{t: 4 mm}, {t: -4 mm}], colour: red")).json();
    assert_eq!((&member["verdict"], member.get("checks")), (&json!("invalid"), None));
    assert_eq!(column(&member["faults"], "input"), ["gamma", "plates[1].t", "colour"]);
}

#[test]
fn a_check_is_followed_down_to_its_table_cells() {
    let site = Site::start(&[]);
    let step = |key: &str| site.post(&format!("/api/step?key={key}"), POST);
    assert_eq!(column(&step("check:compression").json()["uses"], "key"), ["N", "N_ult"]);
    assert_eq!(column(&step("N_ult").json()["uses"], "key"), ["R", "b", "N_jacket"]);
    let strength = step("R").json();
    assert_eq!((column(&strength["used_by"], "key"), &strength["rule"]), (vec!["N_ult"], &json!("rule:R@demo.post")));
    assert!(strength["html"].as_str().unwrap().contains("Code 1, table 1"));
    let marked = |source: &Json| -> Vec<String> {
        let line = |number: &Json| number.as_u64().unwrap() as usize;
        let own = |number| source["lines"][line(number) - line(&source["line"])].as_str().unwrap().trim().into();
        source["marked"].as_array().unwrap().iter().map(own).collect()
    };
    assert_eq!(marked(&strength["sources"][1]), ["10    | 8", "20    | 12"]);
    assert_eq!(marked(&step("N_jacket").json()["sources"][0]), ["- {when: jacket == none, value: 0}"]);
    assert_eq!(step("R_s").refusal(), "422 unknown-step");
}

#[test]
fn the_graph_has_only_what_applied_each_after_what_it_uses() {
    let graph = Site::start(&[]).post("/api/graph", POST).json();
    let (nodes, mut seen) = (graph["nodes"].as_array().unwrap(), Vec::new());
    for node in nodes {
        assert!(node["uses"].as_array().unwrap().iter().all(|used| seen.contains(&used)), "{node}");
        seen.push(&node["node"]);
    }
    let mut rules: Vec<_> = nodes.iter().filter(|node| node["role"] != "input").map(|node| &node["text"]).collect();
    rules.sort_by_key(|text| text.to_string());
    assert_eq!(rules, ["0 kN", "0.750", "10 MPa", "400 kN", "table 1"]);
}

const SCHEDULE: &str =
    "id,b [mm],grade,N [kN],Q [kN]\nA,200,15,300,\nB,200,15,500,\nC,200,15,300,\"1,250\"\nD,200,,300,\n";

#[test]
fn a_schedule_is_listed_and_a_row_that_lost_a_cell_cannot_be_opened() {
    let site = Site::start(&[]);
    let rows = &site.post("/api/schedule?name=posts.csv&kind=demo.post", SCHEDULE).json()["members"];
    assert_eq!(column(rows, "verdict"), ["pass", "fail", "invalid", "undetermined"]);
    assert_eq!(rows[1]["member"], json!({"kind": "demo.post", "id": "B", "b": "200 mm", "grade": "15", "N": "500 kN"}));
    assert_eq!(rows[2].get("member"), None);
    assert_eq!(site.post("/api/file?name=posts.csv&kind=demo.post&member=C", SCHEDULE).status, 422);
}

#[test]
fn a_member_file_takes_in_its_defaults_and_keeps_its_text() {
    let site = Site::start(&[]);
    let file = "project: {name: 'No: 1'}\ndefaults: {kind: demo.post, b: 200 mm, grade: 15}\n\
                members: [{id: '1.10', N: 300 kN, note: \"a\\n#b\"}, {id: other}]";
    let saved = site.post("/api/file?member=1.10", file).text();
    let reopened = site.post("/api/schedule", &saved).json();
    let member =
        json!({"kind": "demo.post", "id": "1.10", "note": "a\n#b", "N": "300 kN", "b": "200 mm", "grade": "15"});
    assert_eq!((&reopened["members"][0]["member"], &reopened["project"]), (&member, &json!({"name": "No: 1"})));
    assert!(saved.contains("grade: 15\n"), "{saved}");
}

#[test]
fn downloads_are_what_the_command_line_writes() {
    let site = Site::start(&[]);
    site.folder.write("posts.csv", SCHEDULE).write("post.yaml", POST);
    let run = |line: &str| site.folder.run(&Vec::from_iter(line.split(' ').chain(["--rules", "rules"])));
    for format in ["json", "csv"] {
        let served = site.post(&format!("/api/check?name=posts.csv&kind=demo.post&format={format}"), SCHEDULE);
        assert_eq!(served.text(), run(&format!("check posts.csv --kind demo.post --format {format}")).stdout);
    }
    assert!(site.post("/api/check?format=xlsx", POST).body.starts_with(b"PK"));
    for format in ["html", "md", "docx"] {
        run(&format!("report post.yaml --lang ru --units kgf --output post.{format}"));
        let served = site.post(&format!("/api/report?name=post.yaml&lang=ru&units=kgf&format={format}"), POST);
        assert!(served.body == std::fs::read(site.folder.path(&format!("post.{format}"))).unwrap(), "{format}");
    }
    site.folder.write("record.json", site.post("/api/report?format=json", POST).body);
    let verified = run("verify record.json");
    assert_eq!(verified.status, 0, "{}{}", verified.stdout, verified.stderr);
}

#[test]
fn rules_and_the_ledger_are_searched_by_clause_name_and_words() {
    let site = Site::start(&[]);
    let found =
        |query: &str| column(&site.get(&format!("/api/rules?pack=demo&{query}")).json()["rules"], "name").join(" ");
    assert_eq!(found("search=2.2"), "N_jacket");
    assert_eq!(found("search=table+1"), "strength");
    assert_eq!(found("search=%D1%82%D0%B0%D0%B1%D0%BB.+1"), "strength", "табл. 1");
    assert_eq!(found("search=shear"), "shear Q");
    assert_eq!(found("search=9.9"), "");
    let rule = site.get("/api/rule?pack=demo&key=rule:N_ult@demo.post").json();
    assert_eq!(column(&rule["uses"], "name"), ["R", "b", "N_jacket"]);
    assert_eq!(column(&rule["used_by"], "key"), ["check:compression@demo.post", "check:shear@demo.post"]);

    let rows = |search: &str| site.get(&format!("/api/ledger?pack=demo&search={search}")).json()["rows"].clone();
    assert_eq!(column(&rows("2"), "item"), ["2.1", "2.2", "2.3"]);
    assert_eq!(column(&rows("frost"), "status"), ["lost"]);
    assert_eq!(rows("2.2")[0]["by"], json!(["N_jacket"]));
}

#[test]
fn an_edition_imposed_on_the_server_is_the_only_one_offered() {
    let site = Site::start(&["--edition", "second"]);
    assert_eq!(column(&site.get("/api/packs").json()["packs"][0]["editions"], "name"), ["second"]);
    assert_eq!(site.get("/api/kind?kind=demo.post&edition=first").json()["edition"], "second");
    assert_eq!(site.post("/api/member", with("edition: first")).json()["edition"], "second");
}
