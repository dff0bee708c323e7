//! The stages of `src/` keep their order.

use crate::common::repository;
use std::fs;
use std::path::Path;

fn code_of(path: &Path) -> String {
    match fs::read_dir(path) {
        Ok(entries) => entries.map(|entry| code_of(&entry.unwrap().path())).collect(),
        Err(_) if path.extension().is_some_and(|ending| ending == "rs") => fs::read_to_string(path).unwrap(),
        Err(_) => String::new(),
    }
}

#[test]
fn a_stage_imports_only_earlier_ones() {
    let root = code_of(&repository("src/lib.rs"));
    let stages: Vec<&str> = root.lines().filter_map(|line| line.strip_prefix("mod ")?.strip_suffix(';')).collect();
    assert_eq!((stages[0], stages[stages.len() - 1]), ("source", "cli"));
    for (at, stage) in stages.iter().enumerate() {
        let code = code_of(&repository(&format!("src/{stage}")));
        for path in code.split("crate::").skip(1) {
            assert!(stages[..=at].iter().any(|earlier| path.starts_with(earlier)), "{stage} uses crate::{path:.30}");
        }
    }
}
