//! Edits to the folder of `--rules` while the server runs.

use super::{POST, RULES, Site};
use serde_json::Value as Json;
use std::time::Duration;

/// Makes an edit, and gives the status once the server has seen it.
fn after(site: &Site, edit: impl FnOnce()) -> Json {
    let before = site.get("/api/status").json()["revision"].clone();
    edit();
    let mut statuses = (0..2400).map(|_| {
        std::thread::sleep(Duration::from_millis(50));
        site.get("/api/status").json()
    });
    statuses.find(|status| status["revision"] != before).expect("the edit is noticed")
}

#[test]
fn a_sound_edit_takes_effect_and_a_broken_one_leaves_the_last_sound_rules() {
    let site = Site::start(&[]);
    let save = |name: &str, text: String| after(&site, || _ = site.folder.write(name, text));
    let utilization = || site.post("/api/member", POST).json()["utilization_text"].clone();
    assert_eq!(utilization(), "0.750");

    let status = save("rules/demo/post.yaml", RULES.replace("R * b^2", "0.5 * R * b^2"));
    assert_eq!((utilization(), &status["errors"]), ("1.500".into(), &Json::Array(Vec::new())));

    let status = save("rules/demo/post.yaml", RULES.replace("R * b^2", "Rr * b^2"));
    assert_eq!(status["errors"][0]["code"], "unknown-name");
    assert!(status["errors"][0]["rendered"].as_str().unwrap().contains("Rr * b^2"));
    assert_eq!(utilization(), "1.500");

    // What nobody had asked for before the files went is served too.
    let status = after(&site, || std::fs::rename(site.folder.path("rules"), site.folder.path("away")).unwrap());
    assert_eq!(status["errors"][0]["code"], "unreadable");
    assert_eq!(site.get("/api/kind?kind=demo.post&edition=second").json()["edition"], "second");
    assert_eq!(site.get("/api/ledger?pack=demo").json()["rows"].as_array().unwrap().len(), 6);
    assert!(site.get("/api/rule?pack=demo&key=rule:N_ult@demo.post").text().contains("0.5 * R * b^2"));
    assert_eq!(site.post("/api/report?format=json", POST).status, 200);

    std::fs::write(site.folder.path("away/demo/post.yaml"), RULES).unwrap();
    let status = after(&site, || std::fs::rename(site.folder.path("away"), site.folder.path("rules")).unwrap());
    assert_eq!((utilization(), &status["errors"]), ("0.750".into(), &Json::Array(Vec::new())));
}
