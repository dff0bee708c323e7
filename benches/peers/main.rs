//! The engine beside hand-written Rust and evalexpr, on one thread. docs/performance.md has the method.

mod peers;
mod workload;

use cpu_time::ProcessTime;
use normtrace::{Checker, Engine, InputHandle, Lang, Member, Summary, Verdict};
use std::hint::black_box;
use std::path::Path;
use std::time::Duration;
use workload::{CHECKSUM, Column};

const ROUNDS: usize = 7;
const ROUND: Duration = Duration::from_millis(400);

/// Does some work, and says on how many members.
type Batch<'a> = Box<dyn FnMut() -> usize + 'a>;

/// Holds a peer to the checksum, and gives a batch of `size` members that works through them all in turn.
fn batch<'a>(columns: &'a [Column], size: usize, mut check: impl FnMut(&Column) -> (f64, bool) + 'a) -> Batch<'a> {
    let (sum, failures) = columns
        .iter()
        .map(&mut check)
        .fold((0.0, 0), |(sum, failures), (u, passes)| (sum + u, failures + usize::from(!passes)));
    assert!((sum - CHECKSUM.0).abs() < 1e-5 && failures == CHECKSUM.1, "wrong checksum: {sum}, {failures}");
    let mut chunks = columns.chunks(size).cycle();
    Box::new(move || {
        chunks.next().unwrap().iter().map(|column| black_box(check(black_box(column)))).fold(0, |count, _| count + 1)
    })
}

/// Members for each second of CPU time.
fn rate(batch: &mut Batch) -> f64 {
    let (start, mut members) = (ProcessTime::now(), 0);
    while start.elapsed() < ROUND {
        members += batch();
    }
    members as f64 / start.elapsed().as_secs_f64()
}

fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

fn give(checker: &mut Checker, inputs: &[InputHandle; 10], column: &Column) {
    for (input, &number) in inputs.iter().zip(column) {
        checker.set(input, number).unwrap();
    }
}

fn answer(summary: Summary) -> (f64, bool) {
    (summary.utilization().unwrap(), summary.verdict() == Verdict::Pass)
}

fn main() -> Result<(), normtrace::Error> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let engine = Engine::new().with_rules(root.join("benches/rules"))?;
    let kind = engine.kind("bench.column", None)?;
    let inputs = workload::INPUTS.map(|(name, unit)| kind.input(name, unit).unwrap());
    let (columns, mut evalexpr) = (workload::columns(), peers::Evalexpr::new());
    let [mut plain, mut recording, mut printing] = [(); 3].map(|()| kind.checker());
    let beam = Member::read(root.join("examples/composite/beam-all-checks.yaml"))?.remove(0);
    assert_ne!(engine.check(&beam)?.verdict(), Verdict::Undetermined);

    let untraced = batch(&columns, 10_000, |column| {
        give(&mut plain, &inputs, column);
        answer(plain.run())
    });
    let traced = batch(&columns, 10_000, |column| {
        give(&mut recording, &inputs, column);
        answer(black_box(recording.record()).summary())
    });
    let mut next = columns.iter().cycle();
    let printed = Box::new(|| {
        give(&mut printing, &inputs, next.next().unwrap());
        usize::from(!printing.record().text(Lang::En).is_empty())
    });
    let mut rows: [(&str, Batch, Vec<f64>); 6] = [
        ("hand-written", batch(&columns, 10_000, peers::by_hand), Vec::new()),
        ("engine", untraced, Vec::new()),
        ("evalexpr", batch(&columns, 1000, |column| evalexpr.check(column)), Vec::new()),
        ("engine, derivation recorded", traced, Vec::new()),
        ("engine, derivation printed", printed, Vec::new()),
        ("composite beam, every check", Box::new(|| usize::from(engine.check(&beam).is_ok())), Vec::new()),
    ];
    // The rounds take turns, so that a busy spell of the machine falls on every row alike.
    for _ in 0..ROUNDS {
        rows.iter_mut().for_each(|(_, batch, rates)| rates.push(rate(batch)));
    }
    for (name, _, rates) in &rows {
        println!("{name}: {:.0} members/s", median(rates.clone()));
    }
    let ratio =
        |above: usize, below: usize| median(rows[above].2.iter().zip(&rows[below].2).map(|(a, b)| a / b).collect());
    println!("recorded/evalexpr: {:.1}", ratio(3, 2));
    println!("engine/hand-written: {:.3}", ratio(1, 0));
    Ok(())
}
