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
pub use steps::Steps;
pub(crate) use steps::{Budget, Pause};

use crate::{Reset, Step};
use repair::Repair;

/// Where the planner is. It lives between flushes, so that a flush can stop at any step.
pub(crate) struct Plan {
    reset: Option<Reset>,
    stage: Stage,
    controller: u8,
    /// The place that the stage has reached. See [`glass::FIRST_CELL`].
    place: u8,
    /// Whether a lap has ended since the glass last equalled the frame.
    lapped: bool,
    /// Whether this lap may miss something, so that another must follow.
    pub(crate) again: bool,
    /// Whether the frame's glyph codes are slot numbers yet.
    pub(crate) has_slots: bool,
    /// Set while a backend runs. Found set, it means an error or a dropped future.
    pub(crate) in_flight: bool,
    /// What the backlight was last told.
    backlight: bool,
    /// A step that was planned, to learn whether there is one, and is still to be sent.
    held: Option<Step>,
    pub(crate) pause: Pause,
    pub(crate) repair: Repair,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Stage {
    Idle,
    Replay,
    Update,
    Finish,
}

impl Plan {
    pub(crate) const NEW: Self = Self {
        reset: Some(Reset::Start),
        stage: Stage::Idle,
        controller: 0,
        place: 0,
        lapped: false,
        again: true,
        has_slots: false,
        in_flight: false,
        backlight: true,
        held: None,
        pause: Pause::NONE,
        repair: Repair::NEW,
    };
}
