//! Glitches, and how long each one shows.

use lcdtui_emulator::{Emulator, Fault};
use std::{fmt, time::Duration};

/// They are injected in turn. Each damages the screen, and none causes a bus error.
const KINDS: &[(&[Fault], &str)] = &[
    (&[Fault::CorruptDdram, Fault::CorruptCgram], "Noise garbled the memory"),
    (&[Fault::Shift(3), Fault::CursorOn], "Noise shifted the display"),
    (&[Fault::PowerLoss], "The display lost power"),
    (&[Fault::OneLine], "Noise set one-line mode"),
];

pub struct Glitch {
    kind: usize,
    began: Duration,
    /// Since when the glass has been right.
    healed: Option<Duration>,
}

impl Glitch {
    pub fn inject(emulator: &Emulator, now: Duration, last: Option<&Self>) -> Self {
        let kind = last.map_or(0, |last| (last.kind + 1) % KINDS.len());
        let faults = KINDS.get(kind).into_iter().flat_map(|(faults, _)| *faults);
        faults.for_each(|fault| emulator.inject(*fault));
        Self { kind, began: now, healed: None }
    }

    /// Notes whether the glass is right at this time.
    pub fn watch(&mut self, now: Duration, is_right: bool) {
        self.healed = is_right.then(|| self.healed.unwrap_or(now));
    }

    pub const fn is_healed(&self) -> bool {
        self.healed.is_some()
    }
}

impl fmt::Display for Glitch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let cause = KINDS.get(self.kind).map_or("", |(_, cause)| cause);
        match self.healed.map(|healed| healed.saturating_sub(self.began).as_millis().div_ceil(100))
        {
            Some(tenths) => write!(f, "{cause}. It healed in {}.{} s.", tenths / 10, tenths % 10),
            None => write!(f, "{cause}. Watch it heal…"),
        }
    }
}
