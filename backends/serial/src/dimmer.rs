//! The writes that a backlight chip still needs. No I/O.

use crate::Light;
use lcdtui_hd44780::Lighting;

/// The most chores there can be: a reset and its wait, four writes of set-up, three levels and
/// their update.
pub(crate) const MOST_CHORES: u8 = 10;
/// How long a chip takes to reset.
pub(crate) const RESET_US: u16 = 200;

/// One thing to do for the chip.
pub(crate) enum Chore {
    Write([u8; 2]),
    AwaitReset,
}

/// A backlight chip, and what it is known to hold.
#[derive(Clone)]
pub(crate) struct Dimmer {
    pub(crate) light: Light,
    phase: Phase,
    /// A reset puts the light out for a moment, so only the first set-up has one.
    was_reset: bool,
    wanted: [u8; 3],
    held: [Option<u8>; 3],
    needs_update: bool,
}

#[derive(Clone, Copy)]
enum Phase {
    /// No flush has started the display yet.
    Untouched,
    Reset,
    AwaitReset,
    Setup(u8),
    Levels,
}

impl Dimmer {
    pub(crate) const fn new(light: Light) -> Self {
        let (wanted, held) = ([u8::MAX; 3], [None; 3]);
        Self { light, phase: Phase::Untouched, was_reset: false, wanted, held, needs_update: false }
    }

    /// Trusts nothing, because the chip may have lost power.
    pub(crate) const fn restart(&mut self) {
        self.phase = if self.was_reset { Phase::Setup(0) } else { Phase::Reset };
        self.held = [None; 3];
    }

    /// Gives the number of chores that are then due.
    pub(crate) fn set(&mut self, lighting: Lighting) -> u8 {
        let is_mono = self.light.channels.len() == 1;
        self.wanted = if is_mono { [lighting.level(); 3] } else { lighting.levels() };
        self.clone().fold(0, |count, _| count + 1)
    }

    fn next_level(&mut self) -> Option<[u8; 2]> {
        let mut channels = self.light.channels.iter().zip(self.wanted).zip(&mut self.held);
        if let Some(((&register, level), held)) =
            channels.find(|((_, it), held)| **held != Some(*it))
        {
            (*held, self.needs_update) = (Some(level), true);
            return Some([register, level]);
        }
        let due = core::mem::take(&mut self.needs_update);
        self.light.update.filter(|_| due).map(|register| [register, 0])
    }
}

/// A chore counts as done once it is taken. After an error, the driver restarts everything.
impl Iterator for Dimmer {
    type Item = Chore;

    fn next(&mut self) -> Option<Chore> {
        loop {
            let (chore, next) = match (self.phase, self.light.reset) {
                (Phase::Untouched, _) => return None,
                (Phase::Reset, Some(write)) => (Some(Chore::Write(write)), Phase::AwaitReset),
                (Phase::Reset, None) => (None, Phase::Setup(0)),
                (Phase::AwaitReset, _) => {
                    self.was_reset = true;
                    (Some(Chore::AwaitReset), Phase::Setup(0))
                }
                (Phase::Setup(index), _) => match self.light.setup.get(usize::from(index)) {
                    Some(write) => (Some(Chore::Write(*write)), Phase::Setup(index + 1)),
                    None => (None, Phase::Levels),
                },
                (Phase::Levels, _) => return self.next_level().map(Chore::Write),
            };
            self.phase = next;
            if chore.is_some() {
                return chore;
            }
        }
    }
}
