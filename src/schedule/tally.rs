//! The summary of a run, in memory that does not grow with the number of members.

use super::line::{Line, Remarks, Standing};
use crate::member::{Level, Message};
use crate::source::Text;
use indexmap::IndexMap;
use std::sync::Arc;

const WORST: usize = 10;
const MAX_GROUPS: usize = 10_000;

pub(crate) struct Worst {
    pub id: String,
    pub number: usize,
    pub standing: Standing,
    pub utilization: Option<f64>,
    pub governing: String,
}

/// Members that have the same message, but for its numbers.
pub(crate) struct Group {
    /// That of the first of them.
    pub message: Message,
    pub first: String,
    pub count: usize,
}

type GroupKey = (Level, &'static str, String, Option<Arc<str>>, Option<Text>);

#[derive(Default)]
pub(crate) struct Tally {
    counts: [usize; Standing::ALL.len()],
    /// Those that fail come first, and then the order is that of utilisation.
    pub worst: Vec<Worst>,
    groups: IndexMap<GroupKey, Group>,
}

fn rank(standing: Standing, utilization: Option<f64>) -> (bool, Option<f64>) {
    (standing == Standing::Failed, utilization)
}

impl Tally {
    pub fn count(&self, standing: Standing) -> usize {
        self.counts[standing as usize]
    }

    pub fn total(&self) -> usize {
        self.counts.iter().sum()
    }

    /// The commonest first.
    pub fn groups(&self, wanted: impl Fn(&Message) -> bool) -> Vec<&Group> {
        let mut groups: Vec<&Group> = self.groups.values().filter(|group| wanted(&group.message)).collect();
        groups.sort_by_key(|group| (group.message.level, std::cmp::Reverse(group.count)));
        groups
    }

    fn rank_among_worst(&mut self, own: (bool, Option<f64>), make: impl FnOnce() -> Worst) {
        let place = self.worst.partition_point(|worst| rank(worst.standing, worst.utilization) >= own);
        if place < WORST && own > (false, None) {
            self.worst.insert(place, make());
            self.worst.truncate(WORST);
        }
    }

    fn add_remarks(&mut self, remarks: &Remarks, first: &str, count: usize) {
        let mut counted = Vec::new();
        for message in &remarks.messages {
            let key = (
                message.level,
                message.code,
                message.subject.clone(),
                message.notice.clone(),
                message.citation.clone(),
            );
            if self.groups.len() < MAX_GROUPS || self.groups.contains_key(&key) {
                let entry = self.groups.entry(key);
                let index = entry.index();
                let group = entry.or_insert_with(|| Group { message: message.clone(), first: first.into(), count: 0 });
                group.count += if counted.contains(&index) { 0 } else { count };
                counted.push(index);
            }
        }
    }

    /// Adds the tally of the members that follow.
    pub(super) fn absorb(&mut self, later: Tally) {
        self.counts.iter_mut().zip(later.counts).for_each(|(own, more)| *own += more);
        later
            .worst
            .into_iter()
            .for_each(|worst| self.rank_among_worst(rank(worst.standing, worst.utilization), || worst));
        for (key, group) in later.groups {
            if let Some(known) = self.groups.get_mut(&key) {
                known.count += group.count;
            } else if self.groups.len() < MAX_GROUPS {
                self.groups.insert(key, group);
            }
        }
    }
}

/// Tallies a batch. Remarks that members share are only counted until the end.
#[derive(Default)]
pub(super) struct Counter {
    tally: Tally,
    /// Each with the first member that has it, and their number.
    remarks: Vec<(Arc<Remarks>, String, usize)>,
}

impl Counter {
    pub fn add(&mut self, line: &Line) {
        self.tally.counts[line.standing as usize] += 1;
        self.tally.rank_among_worst(rank(line.standing, line.utilization), || Worst {
            id: line.id.to_string(),
            number: line.number,
            standing: line.standing,
            utilization: line.utilization,
            governing: line.governing.into(),
        });
        match self.remarks.iter_mut().find(|(known, ..)| Arc::ptr_eq(known, line.remarks)) {
            Some((.., count)) => *count += 1,
            None => self.remarks.push((line.remarks.clone(), line.id.to_string(), 1)),
        }
    }

    pub fn finish(mut self) -> Tally {
        self.remarks.iter().for_each(|(remarks, first, count)| self.tally.add_remarks(remarks, first, *count));
        self.tally
    }
}
