//! The writes that a backlight chip still needs. No I/O.

use crate::{Light, light::Apply};
use lcdtui_hd44780::Lighting;

/// The most chores there can be: a reset and its wait, four writes of set-up, three levels and
/// the write that applies them.
pub(crate) const MOST_CHORES: u8 = 10;
/// How long a chip takes to reset.
pub(crate) const RESET_US: u16 = 200;

/// One thing to do for the chip. A write is a register and its value.
pub(crate) enum Chore {
    Write([u8; 2]),
    /// A write that may get no acknowledge, because the chip resets as it takes the last bit.
    Reset([u8; 2]),
    AwaitReset,
}

/// A backlight chip, and what it is known to hold.
#[derive(Clone)]
pub(crate) struct Dimmer {
    pub(crate) light: Light,
    phase: Phase,
    health: Health,
    /// A reset puts the light out for a moment, so only the first cold start has one.
    needs_reset: bool,
    wanted: [u8; 3],
    held: [Option<u8>; 3],
    needs_apply: bool,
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

#[derive(Clone, Copy, PartialEq, Eq)]
enum Health {
    /// It has not taken all its writes since the controller last started.
    Unproven,
    Working,
    /// It failed while it was unproven. The controller had just answered, so the board is there.
    Missing,
}

impl Dimmer {
    pub(crate) const fn new(light: Light) -> Self {
        Self {
            light,
            phase: Phase::Untouched,
            health: Health::Unproven,
            needs_reset: true,
            wanted: [u8::MAX; 3],
            held: [None; 3],
            needs_apply: false,
        }
    }

    /// Sets every register again, along with the controller's start-up or repair.
    pub(crate) fn restart(&mut self, is_repair: bool) {
        self.needs_reset &= !is_repair;
        self.phase = if self.needs_reset { Phase::Reset } else { Phase::Setup(0) };
        self.held = [None; 3];
        if self.health == Health::Working {
            self.health = Health::Unproven;
        }
    }

    pub(crate) fn is_missing(&self) -> bool {
        self.health == Health::Missing
    }

    pub(crate) fn note_written(&mut self) {
        if self.clone().next().is_none() {
            self.health = Health::Working;
        }
    }

    /// A light that worked until now is not taken for missing, because the whole board may have
    /// been unplugged. Its error starts the controller again, which finds that out.
    pub(crate) fn note_failed(&mut self) {
        if self.health == Health::Unproven {
            self.health = Health::Missing;
        }
        self.restart(false);
    }

    /// The controller has failed, so the light is not the only fault.
    pub(crate) const fn note_controller_failed(&mut self) {
        self.health = Health::Unproven;
    }

    /// Sets what the light is to show, and gives the number of chores that are then due.
    pub(crate) fn set(&mut self, lighting: Lighting) -> u8 {
        self.wanted = if self.light.is_mono { [lighting.level(); 3] } else { lighting.levels() };
        self.clone().fold(0, |count, _| count + 1)
    }

    /// The write for a level that has changed. After the last of them, the one that applies them.
    fn next_level(&mut self) -> Option<[u8; 2]> {
        let channels = self.light.channels.iter().zip(self.wanted);
        for ((&register, level), held) in channels.zip(&mut self.held) {
            if held.replace(level) != Some(level) {
                self.needs_apply = true;
                return Some([register, self.light.register_value(level)]);
            }
        }
        if !core::mem::take(&mut self.needs_apply) {
            return None;
        }
        match self.light.apply {
            Apply::AtOnce => None,
            Apply::Update(register) => Some([register, 0]),
            Apply::Switch(register) => {
                let [red, green, blue] = self.wanted.map(|level| u8::from(level > 0));
                Some([register, red | green << 2 | blue << 4])
            }
        }
    }
}

/// A chore counts as done once it is taken. After an error, they all start again.
impl Iterator for Dimmer {
    type Item = Chore;

    fn next(&mut self) -> Option<Chore> {
        loop {
            let (chore, next) = match (self.phase, self.light.reset) {
                (Phase::Untouched, _) => return None,
                (Phase::Reset, Some(write)) => (Some(Chore::Reset(write)), Phase::AwaitReset),
                (Phase::Reset, None) => (None, Phase::Setup(0)),
                (Phase::AwaitReset, _) => {
                    self.needs_reset = false;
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
