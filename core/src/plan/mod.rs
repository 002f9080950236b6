//! The planner: compares the frame with the glass, and yields the steps between them. No I/O.
//!
//! It works in laps. On each controller a lap visits a slice of the repair cycle, if one is due,
//! then the rows of CGRAM, then the cells in DDRAM order, and last the cursor. A new frame does not
//! restart the lap, so no row starves. Laps go on until one finds nothing left to do.

mod diff;
mod glass;
mod repair;
mod slots;
mod steps;

pub(crate) use glass::Controller;
pub(crate) use slots::SlotJobs;
pub(crate) use steps::Budget;
pub use steps::Steps;

use crate::frame::{Cell, Frame};
use crate::{Reset, Step, View};
use repair::Repair;
use steps::Pause;

/// The frame, and where the planner is in it. A flush can stop at any step, and go on later.
// Small fields come first, where 8-bit chips reach them in one instruction.
#[repr(C)]
pub(crate) struct Planner<Cells: ?Sized = [Cell]> {
    /// The step that has been planned, and counts as done, until a backend takes it.
    step: Option<Step>,
    stage: Stage,
    controller: u8,
    /// The place that the stage has reached. See [`glass::FIRST_CELL`].
    place: u8,
    /// A cell's place on this controller, less its index in the frame.
    place_offset: u8,
    /// How many cells follow the one that was just written, at consecutive addresses.
    run: u8,
    /// Whether a lap has ended since the glass last equalled the frame.
    lapped: bool,
    /// Whether this lap may miss something, so that another must follow.
    pub(crate) again: bool,
    /// Whether the frame's glyph codes are slot numbers yet.
    has_slots: bool,
    /// Set while a backend runs. Found set, it means an error or a dropped future.
    pub(crate) in_flight: bool,
    /// What the backlight was told since the last reset.
    backlight: Option<bool>,
    rewrites_gaps: bool,
    pause: Pause,
    paused_at_ms: u32,
    pub(crate) repair: Repair,
    pub(crate) frame: Frame<Cells>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Stage {
    Idle,
    Enter,
    Replay,
    Upload,
    Cells,
    Finish,
}

impl<const CELLS: usize> Planner<[Cell; CELLS]> {
    pub(crate) const fn new(frame: Frame<[Cell; CELLS]>) -> Self {
        Self {
            step: Some(Step::Reset(Reset::Start)),
            stage: Stage::Idle,
            controller: 0,
            place: 0,
            place_offset: 0,
            run: 0,
            lapped: false,
            again: true,
            has_slots: false,
            in_flight: false,
            backlight: None,
            rewrites_gaps: false,
            pause: Pause::None,
            paused_at_ms: 0,
            repair: Repair::NEW,
            frame,
        }
    }
}

impl Planner {
    #[inline(never)]
    pub(crate) fn new_frame(&mut self) -> View<'_> {
        (self.again, self.has_slots) = (true, false);
        self.frame.clear();
        View::new(&mut self.frame)
    }
}
