//! Where the planner is on its way round the glass.

/// The parts of a scan on one controller, in order.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Phase {
    /// Between two scans.
    Idle,
    Repair,
    Upload,
    Cells,
    Cursor,
}

/// A position in a scan. A flush can stop at any step, and go on from here later.
pub(crate) struct Scan {
    phase: Phase,
    /// How far the phase has come: a row of CGRAM, or the index of a cell.
    position: u8,
    /// Whether this scan may miss something, so that another must follow.
    repeats: bool,
    /// Whether a scan has ended since the glass last equalled the frame.
    is_repeat: bool,
}

impl Scan {
    pub(super) const NEW: Self =
        Self { phase: Phase::Idle, position: 0, repeats: false, is_repeat: false };
    /// After an error. Unknown cells hold up every slot, so waiting a scan for one would be in vain.
    pub(super) const RECOVERY: Self = Self { repeats: true, is_repeat: true, ..Self::NEW };

    pub(super) const fn phase(&self) -> Phase {
        self.phase
    }

    pub(super) const fn position(&self) -> u8 {
        self.position
    }

    pub(super) const fn is_repeat(&self) -> bool {
        self.is_repeat
    }

    /// Starts a scan, if one has been asked for.
    pub(super) const fn start(&mut self) -> bool {
        if !self.repeats {
            self.is_repeat = false;
            return false;
        }
        (self.phase, self.repeats) = (Phase::Repair, false);
        true
    }

    pub(super) const fn enter(&mut self, phase: Phase, position: u8) {
        (self.phase, self.position) = (phase, position);
    }

    pub(super) const fn move_to(&mut self, position: u8) {
        self.position = position;
    }

    pub(super) const fn end(&mut self) {
        (self.phase, self.is_repeat) = (Phase::Idle, true);
    }

    /// Asks for another scan.
    pub(super) const fn repeat(&mut self) {
        self.repeats = true;
    }
}
