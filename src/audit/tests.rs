//! The record of every example of every pack is sound. The examples are not public, so this is not in `tests/`.

use super::{Rules, compare, file, record, verify};
use crate::engine::Engine;
use crate::member::Member;
use crate::pack::example;
use crate::source::Lang;
use rayon::prelude::*;

fn faults(engine: &Engine, members: &[Member]) -> Vec<String> {
    let bytes = record(engine, members, &Default::default(), Lang::En).unwrap().bytes;
    let record = file::parse("record", &bytes).unwrap();
    let mut found = Vec::new();
    for (opinion, today) in verify(&record, bytes.len()).into_iter().zip(compare(engine, &record)) {
        assert_eq!(today.rules, Rules::Same);
        let faults = opinion.faults.iter().chain(&today.faults);
        found.extend(faults.map(|fault| today.heading.followed_by(": ", &fault.text()).get(Lang::En).to_string()));
    }
    found
}

#[test]
fn the_record_of_every_example_is_sound() {
    let engine = Engine::new();
    let packs = engine.folders().map(|folder| engine.pack(&folder.name).unwrap());
    let members = packs.flat_map(|pack| example::read(&pack).unwrap()).map(|example| example.as_member().unwrap());
    // An example of an invalid input has no calculation to record.
    let members: Vec<Member> = members.filter(|member| engine.bound(member).is_ok()).collect();
    let faults: Vec<String> = members.par_chunks(50).flat_map_iter(|members| faults(&engine, members)).collect();
    assert!(members.len() > 2000 && faults.is_empty(), "{}", faults.join("\n"));
}
