//! Checks all the members of a source on all cores, and hands on what a form makes of them, in order.

use super::Source;
use super::header::Reserved;
use super::line::{Line, Remarks, Standing};
use super::ordered::{Queue, in_order};
use super::row::{Row, Rows};
use super::row_checker::RowChecker;
use super::table::Table;
use super::tally::{Counter, Tally};
use crate::engine::{Engine, Kind};
use crate::member::Member;
use crate::source::{Diagnostic, Error, Lang};
use std::cell::OnceCell;

const MAX_BATCH: usize = 512;
const MAX_BATCH_BYTES: usize = 256 << 10;
/// How many spellings of a kind and an edition get a checker of their own on each thread.
const MAX_CHECKERS: usize = 128;

/// A form of output. Each batch of members becomes a piece, on the thread that checked it.
pub(crate) trait Form: Sync {
    type Piece: Send;
    /// Whether a row needs all its values, which is far slower than its verdict and its remarks.
    const NEEDS_OUTCOMES: bool;

    fn start(&self) -> Self::Piece;
    fn add(&self, piece: &mut Self::Piece, line: &Line);
}

/// Where output goes, and who is told how the run goes.
pub(crate) trait Sink {
    fn write(&mut self, bytes: &[u8]) -> Result<(), Diagnostic>;

    /// After each batch: the faults of its invalid members, the members so far, and how much of the source is read.
    fn advance(&mut self, _faults: &[Error], _members: usize, _share: f64) {}
}

impl Sink for Vec<u8> {
    fn write(&mut self, bytes: &[u8]) -> Result<(), Diagnostic> {
        self.extend_from_slice(bytes);
        Ok(())
    }
}

pub(crate) struct Run<'a> {
    pub(super) engine: &'a Engine,
    pub(super) lang: Lang,
    /// The members to give to the form; all if it is empty. The tally counts the others too.
    only: &'a [Standing],
    pub tally: Tally,
}

struct Batch<P> {
    piece: P,
    tally: Tally,
    faults: Vec<Error>,
    share: f64,
    /// Why the file could not be read beyond this batch.
    failure: Option<Diagnostic>,
}

/// Batches start small, so that a few slow members spread over the cores too.
fn batch_size(so_far: usize, most: usize) -> usize {
    (so_far / 16).clamp(2, most)
}

impl<'a> Run<'a> {
    pub fn new(engine: &'a Engine, lang: Lang, only: &'a [Standing]) -> Run<'a> {
        Run { engine, lang, only, tally: Tally::default() }
    }

    pub fn check<F: Form, S: Sink>(
        &mut self,
        source: &Source,
        form: &F,
        sink: &mut S,
        mut take: impl FnMut(F::Piece, &mut S) -> Result<(), Diagnostic>,
    ) -> Result<(), Diagnostic> {
        let worker = Worker { engine: self.engine, lang: self.lang, only: self.only, form };
        let take = |batch: Batch<F::Piece>| {
            self.tally.absorb(batch.tally);
            sink.advance(&batch.faults, self.tally.total(), batch.share);
            take(batch.piece, sink)?;
            batch.failure.map_or(Ok(()), Err)
        };
        match source {
            Source::Members(file) => {
                in_order(0, file.members.len(), |queue| worker.members(&file.members, queue), take)
            }
            Source::Table(table) => in_order(
                Feed { rows: Some(table.rows()?), so_far: 0 },
                usize::MAX,
                |queue| worker.rows(table, queue),
                take,
            ),
        }
    }
}

struct Feed {
    /// Nothing once they have ended.
    rows: Option<Box<dyn Rows>>,
    so_far: usize,
}

impl Feed {
    /// Fills the start of `buffer`. Gives the number of rows, the progress, and any failure.
    fn fill(&mut self, buffer: &mut Vec<Row>, most: usize) -> Option<(usize, f64, Option<Diagnostic>)> {
        let (mut rows, size, mut count, mut bytes) = (self.rows.take()?, batch_size(self.so_far, most), 0, 0);
        buffer.resize_with(size, Row::default);
        while count < size && bytes < MAX_BATCH_BYTES {
            match rows.next(&mut buffer[count]) {
                Ok(true) => (bytes, count) = (bytes + buffer[count].cells.as_slice().len(), count + 1),
                ended => return Some((count, 1.0, ended.err())),
            }
        }
        let share = rows.progress();
        (self.rows, self.so_far) = (Some(rows), self.so_far + count);
        Some((count, share, None))
    }
}

struct Worker<'a, F> {
    engine: &'a Engine,
    lang: Lang,
    only: &'a [Standing],
    form: &'a F,
}

/// A batch in the making.
struct Gathered<'a, F: Form> {
    worker: &'a Worker<'a, F>,
    piece: F::Piece,
    counter: Counter,
    faults: Vec<Error>,
}

impl<F: Form> Gathered<'_, F> {
    fn add(&mut self, line: &Line) {
        self.counter.add(line);
        if self.worker.only.is_empty() || self.worker.only.contains(&line.standing) {
            self.worker.form.add(&mut self.piece, line);
        }
    }

    fn check(&mut self, member: Member, row: Option<(&Table, &Row)>) {
        let outcome = self.worker.engine.check(&member);
        self.faults.extend(outcome.as_ref().err().cloned());
        let checked = (member, outcome);
        self.add(&Line::new(&checked, &Remarks::of(&checked, self.worker.lang), row));
    }

    fn finish(self, share: f64, failure: Option<Diagnostic>) -> Batch<F::Piece> {
        Batch { piece: self.piece, tally: self.counter.finish(), faults: self.faults, share, failure }
    }
}

impl<F: Form> Worker<'_, F> {
    const MOST: usize = if F::NEEDS_OUTCOMES { MAX_BATCH / 8 } else { MAX_BATCH };

    fn gather(&self) -> Gathered<'_, F> {
        Gathered { worker: self, piece: self.form.start(), counter: Counter::default(), faults: Vec::new() }
    }

    fn members(&self, members: &[Member], queue: &Queue<usize, Batch<F::Piece>>) {
        let draw = |next: &mut usize| {
            let range = *next..members.len().min(*next + batch_size(*next, Self::MOST));
            *next = range.end;
            (!range.is_empty()).then_some(range)
        };
        while let Some((range, place)) = queue.draw(draw) {
            let mut gathered = self.gather();
            members[range.clone()].iter().for_each(|member| gathered.check(member.clone(), None));
            _ = place.send(gathered.finish(range.end as f64 / members.len() as f64, None));
        }
    }

    fn rows(&self, table: &Table, queue: &Queue<Feed, Batch<F::Piece>>) {
        // A checker borrows its kind, so the kinds have places that never move.
        let kinds: Vec<OnceCell<Kind>> = vec![OnceCell::new(); if F::NEEDS_OUTCOMES { 0 } else { MAX_CHECKERS }];
        let mut checkers: Vec<([String; 2], RowChecker)> = Vec::new();
        let mut buffer = Vec::new();
        while let Some(((count, share, failure), place)) = queue.draw(|feed| feed.fill(&mut buffer, Self::MOST)) {
            let mut gathered = self.gather();
            for row in &buffer[..count] {
                let named = [Reserved::Kind, Reserved::Edition].map(|key| table.reserved(row, key));
                let found = checkers.iter().position(|(own, _)| *own == named).or_else(|| {
                    checkers.push((named.map(String::from), self.checker(table, row, kinds.get(checkers.len())?)?));
                    Some(checkers.len() - 1)
                });
                if found.and_then(|at| checkers[at].1.check(row, |line| gathered.add(line))).is_none() {
                    gathered.check(table.member(self.engine, row), Some((table, row)));
                }
            }
            _ = place.send(gathered.finish(share, failure));
        }
    }

    /// For the rows that name the same kind and edition as this one, if it is sound.
    fn checker<'t>(&self, table: &'t Table, row: &Row, place: &'t OnceCell<Kind>) -> Option<RowChecker<'t>> {
        let member = table.member(self.engine, row);
        let (first, kind) = (self.engine.check(&member).ok()?, self.engine.kind_of(&member).ok()?);
        Some(RowChecker::new(table, place.get_or_init(|| kind), &first, self.lang))
    }
}
