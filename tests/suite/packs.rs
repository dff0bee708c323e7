//! The built-in packs hold together.

use crate::common::{ENGINE, Folder, member, repository};
use normtrace::{Member, Verdict};

#[test]
fn every_example_agrees_and_every_case_is_reached() {
    let run = Folder::new().run(&["rules", "test", "--coverage"]);
    assert_eq!(run.status, 0, "{}{}", run.stdout, run.stderr);
}

#[test]
fn the_ledgers_match_the_rules() {
    let run = Folder::new().run(&["rules", "coverage"]);
    assert_eq!(run.status, 0, "{}{}", run.stdout, run.stderr);
}

#[test]
fn every_kind_has_a_member_file_that_gets_a_verdict() {
    for kind in ENGINE.kind_names().unwrap() {
        for member in Member::read(repository(&format!("examples/{}.yaml", kind.replace('.', "/")))).unwrap() {
            let outcome = ENGINE.check(&member).unwrap_or_else(|error| panic!("{error}"));
            assert_ne!(outcome.verdict(), Verdict::Undetermined, "{outcome:?}");
        }
    }
}

#[test]
fn the_template_of_every_kind_gets_a_verdict() {
    let folder = Folder::new();
    let undetermined = ENGINE.kind_names().unwrap().into_iter().filter_map(|kind| {
        let outcome = ENGINE
            .check(&member(&folder.run(&["new", &kind]).stdout))
            .unwrap_or_else(|error| panic!("{kind}: {error}"));
        (outcome.verdict() == Verdict::Undetermined).then(|| format!("{kind}: {:?}", outcome.messages()[0].text()))
    });
    assert_eq!(undetermined.collect::<Vec<_>>(), [""; 0]);
}
