//! How far the planner has come in its scan of the display.

/// The phases of a scan on one controller, in order.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Phase {
    /// Between two scans.
    Idle,
    Repair,
    Upload,
    Cells,
    Cursor,
}

/// The state of a scan. A flush can stop after any step, and the next flush goes on from here.
pub(crate) struct Scan {
    phase: Phase,
    /// How far the phase has come: a row of CGRAM, or the index of a cell.
    position: u8,
    /// Whether another scan must follow, because this one may miss something.
    needs_another: bool,
    /// Whether a scan has ended since the glass last equalled the frame.
    is_repeat: bool,
}

impl Scan {
    pub(super) const NEW: Self =
        Self { phase: Phase::Idle, position: 0, needs_another: false, is_repeat: false };
    /// After an error. An unknown cell may show any slot, so no slot can be uploaded until every cell
    /// is written. The first scan therefore counts as a repeat, and writes stand-ins at once.
    pub(super) const RECOVERY: Self = Self { needs_another: true, is_repeat: true, ..Self::NEW };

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
        if !self.needs_another {
            self.is_repeat = false;
            return false;
        }
        self.phase = Phase::Repair;
        self.needs_another = false;
        true
    }

    pub(super) const fn enter(&mut self, phase: Phase, position: u8) {
        self.phase = phase;
        self.position = position;
    }

    pub(super) const fn move_to(&mut self, position: u8) {
        self.position = position;
    }

    pub(super) const fn end(&mut self) {
        self.phase = Phase::Idle;
        self.is_repeat = true;
    }

    /// Asks for another scan.
    pub(super) const fn repeat(&mut self) {
        self.needs_another = true;
    }
}
