//! Work on all cores whose results are taken in order, with only a few batches in memory.

use std::sync::mpsc::{Receiver, SyncSender, sync_channel};
use std::sync::{Mutex, PoisonError};

/// That of a main thread, so that a member needs no more of it here than when it is checked alone.
const STACK: usize = 8 << 20;

/// What the workers draw their batches from, one at a time.
pub(super) struct Queue<S, T> {
    source: Mutex<S>,
    order: SyncSender<Receiver<T>>,
}

impl<S, T> Queue<S, T> {
    /// Draws a batch, and gives the place in the order for its result. Nothing once `draw` has nothing, or the results
    /// are no longer wanted.
    pub fn draw<B>(&self, draw: impl FnOnce(&mut S) -> Option<B>) -> Option<(B, SyncSender<T>)> {
        let mut source = self.source.lock().unwrap_or_else(PoisonError::into_inner);
        let (batch, (sender, receiver)) = (draw(&mut source)?, sync_channel(1));
        self.order.send(receiver).ok().map(|()| (batch, sender))
    }
}

/// Runs `work` on at most `most` threads, and gives `take` each result in the order that its batch was drawn in.
pub(super) fn in_order<S: Send, T: Send, E>(
    source: S,
    most: usize,
    work: impl Fn(&Queue<S, T>) + Sync,
    take: impl FnMut(T) -> Result<(), E>,
) -> Result<(), E> {
    let threads = if most > 1 { std::thread::available_parallelism().map_or(1, usize::from).min(most) } else { 1 };
    let (order, places) = sync_channel(4 * threads);
    let queue = std::sync::Arc::new(Queue { source: Mutex::new(source), order });
    std::thread::scope(|scope| {
        // The order ends when the last worker drops its share of the queue.
        for queue in std::iter::repeat_n(queue, threads) {
            let (work, thread) = (&work, std::thread::Builder::new().stack_size(STACK));
            thread.spawn_scoped(scope, move || work(&queue)).expect("the system can start a thread");
        }
        places.into_iter().map_while(|place| place.recv().ok()).try_for_each(take)
    })
}
