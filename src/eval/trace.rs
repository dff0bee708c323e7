//! What a run records. A slot's registers are written once and speak for themselves, so only code that runs more
//! than once, in a call, a pass of a loop or a list item, leaves a copy of its registers: a frame.

use super::Reg;
use crate::graph::{NodeId, SlotId};

/// What a frame is a run of.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Site {
    /// A call, or one pass of a form.
    Node(NodeId),
    /// A slot, and the place of the item in the arena.
    Item(SlotId, usize),
}

pub(crate) type FrameId = u32;

/// The machine is generic over this, so that a run without a trace pays nothing and cannot differ from one with it.
pub(crate) trait Recorder: Default {
    const RECORDS: bool;
    type Position: Copy;

    fn clear(&mut self) {}
    /// Starts a frame inside the one in hand.
    fn open(&mut self, _site: Site) {}
    /// Ends it, with its registers from `first` on.
    fn close(&mut self, _first: Reg, _registers: &[f64]) {}
    /// Stops recording until `resume`: a solver's trials are no part of a derivation.
    fn pause(&mut self) -> Self::Position;
    /// Records outside any frame until `resume`: a slot belongs to no caller.
    fn detach(&mut self) -> Self::Position;
    fn resume(&mut self, position: Self::Position);
    fn is_recording(&self) -> bool;
}

#[derive(Default)]
pub(crate) struct Untraced;

impl Recorder for Untraced {
    const RECORDS: bool = false;
    type Position = ();

    fn pause(&mut self) {}
    fn detach(&mut self) {}
    fn resume(&mut self, (): ()) {}
    fn is_recording(&self) -> bool {
        false
    }
}

#[derive(Clone, Debug)]
struct Frame {
    site: Site,
    parent: Option<FrameId>,
    first: Reg,
    values: std::ops::Range<usize>,
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Position {
    frame: Option<FrameId>,
    /// How many pauses and unrecorded frames are open.
    paused: usize,
}

#[derive(Default)]
pub(crate) struct Trace {
    frames: Vec<Frame>,
    values: Vec<f64>,
    position: Position,
}

impl Trace {
    /// Past these, further passes are worked out but not shown.
    const MAX_FRAMES: usize = 100_000;
    const MAX_VALUES: usize = 8 << 20;

    /// Every frame with its site and the frame that it stands in.
    pub fn frames(&self) -> impl Iterator<Item = (FrameId, Site, Option<FrameId>)> {
        self.frames.iter().enumerate().map(|(id, frame)| (id as FrameId, frame.site, frame.parent))
    }

    pub fn parent(&self, frame: FrameId) -> Option<FrameId> {
        self.frames[frame as usize].parent
    }

    /// A register as it was in this frame or one around it.
    pub fn read(&self, frame: Option<FrameId>, register: Reg) -> Option<f64> {
        let mut around = std::iter::successors(frame, |&id| self.parent(id)).map(|id| &self.frames[id as usize]);
        around.find_map(|frame| {
            self.values[frame.values.clone()].get(usize::from(register.checked_sub(frame.first)?)).copied()
        })
    }
}

impl Recorder for Trace {
    const RECORDS: bool = true;
    type Position = Position;

    fn clear(&mut self) {
        self.frames.clear();
        self.values.clear();
        self.position = Position::default();
    }

    fn open(&mut self, site: Site) {
        if self.position.paused > 0 || self.frames.len() >= Self::MAX_FRAMES || self.values.len() >= Self::MAX_VALUES {
            self.position.paused += 1;
        } else {
            self.frames.push(Frame { site, parent: self.position.frame, first: 0, values: 0..0 });
            self.position.frame = Some(self.frames.len() as FrameId - 1);
        }
    }

    fn close(&mut self, first: Reg, registers: &[f64]) {
        if self.position.paused > 0 {
            self.position.paused -= 1;
        } else if let Some(id) = self.position.frame {
            let frame = &mut self.frames[id as usize];
            (frame.first, frame.values) = (first, self.values.len()..self.values.len() + registers.len());
            self.values.extend_from_slice(registers);
            self.position.frame = frame.parent;
        }
    }

    fn pause(&mut self) -> Position {
        let position = self.position;
        self.position.paused += 1;
        position
    }

    fn detach(&mut self) -> Position {
        std::mem::take(&mut self.position)
    }

    fn resume(&mut self, position: Position) {
        self.position = position;
    }

    fn is_recording(&self) -> bool {
        self.position.paused == 0
    }
}
