//! The heaters, the axes and the extruder, and the print that they work on.

use super::card::Name;
use crate::{messages::Messages, pages::Material};

/// In degrees Celsius.
const ROOM: u16 = 22;
const RUNAWAY: u16 = 275;

/// What happens in a tick: in degrees, in tenths of a millimetre, and in millimetres.
const HEATING: u16 = 3;
const TRAVEL: u16 = 20;
const FEED: i16 = 10;

/// In degrees Celsius. A target of zero is off.
#[derive(Clone, Copy)]
pub(crate) struct Heater {
    pub(crate) degrees: u16,
    pub(crate) target: u16,
}

impl Heater {
    const COLD: Self = Self { degrees: ROOM, target: 0 };

    pub(crate) const fn is_ready(self) -> bool {
        self.degrees >= self.target
    }
}

/// In tenths of a millimetre.
pub(crate) struct Axis {
    pub(crate) name: char,
    pub(crate) length: u16,
    /// How far one detent jogs it.
    pub(crate) step: u16,
    pub(crate) position: u16,
    pub(crate) goal: u16,
    /// Where to go instead, while the user jogs.
    pub(crate) trial: Option<u16>,
}

impl Axis {
    const fn new(name: char, length: u16, step: u16) -> Self {
        Self { name, length, step, position: 0, goal: 0, trial: None }
    }
}

pub(crate) struct Job {
    pub(crate) name: Name,
    pub(crate) done: u16,
}

impl Job {
    pub(crate) const TOTAL: u16 = 600;
}

pub(crate) struct Machine {
    pub(crate) nozzle: Heater,
    pub(crate) bed: Heater,
    pub(crate) axes: [Axis; 3],
    /// The filament that is still to be fed, in millimetres. Less than zero is out.
    feed_mm: i16,
    job: Option<Job>,
    runaway: Option<u16>,
}

impl Machine {
    pub(super) const NEW: Self = Self {
        nozzle: Heater::COLD,
        bed: Heater::COLD,
        axes: [Axis::new('X', 2200, 10), Axis::new('Y', 2200, 10), Axis::new('Z', 2500, 1)],
        feed_mm: 0,
        job: None,
        runaway: None,
    };

    pub(crate) const fn job(&self) -> Option<&Job> {
        self.job.as_ref()
    }

    pub(crate) const fn is_idle(&self) -> bool {
        self.job.is_none() && self.runaway.is_none()
    }

    pub(crate) fn print(&mut self, name: Name, material: Material) {
        (self.nozzle.target, self.bed.target) = material.temperatures();
        self.job = Some(Job { name, done: 0 });
    }

    /// Feeds filament, once the nozzle is hot.
    pub(crate) const fn feed(&mut self, mm: i16) {
        self.feed_mm = mm;
    }

    pub(crate) const fn is_feeding(&self) -> bool {
        self.feed_mm != 0
    }

    /// Ends any print, and switches the heaters and the extruder off.
    pub(crate) fn stop(&mut self) {
        (self.nozzle.target, self.bed.target, self.feed_mm, self.job) = (0, 0, 0, None);
    }

    /// The temperature that raised the alarm, until that is acknowledged.
    pub(crate) const fn runaway(&self) -> Option<u16> {
        self.runaway
    }

    pub(crate) const fn acknowledge(&mut self) {
        self.runaway = None;
    }

    pub(crate) const fn overheat(&mut self) {
        self.nozzle.degrees = RUNAWAY + 15;
    }

    /// Stops everything when the nozzle is too hot, without waiting for the user.
    pub(super) fn protect(&mut self, messages: &mut Messages) {
        let degrees = self.nozzle.degrees;
        if degrees > RUNAWAY && self.runaway.is_none() {
            self.stop();
            self.runaway = Some(degrees);
            messages.note(format_args!("Runaway at {degrees}°C"));
        }
    }

    pub(super) fn tick(&mut self, messages: &mut Messages) {
        for heater in [&mut self.nozzle, &mut self.bed] {
            approach(&mut heater.degrees, heater.target.max(ROOM), HEATING);
        }
        for axis in &mut self.axes {
            approach(&mut axis.position, axis.trial.unwrap_or(axis.goal), TRAVEL);
        }
        if !self.nozzle.is_ready() || !self.bed.is_ready() {
            return;
        }
        self.feed_mm -= self.feed_mm.clamp(-FEED, FEED);
        if let Some(job) = &mut self.job {
            job.done += 1;
            if job.done == Job::TOTAL {
                self.stop();
                messages.announce("Print finished");
            }
        }
    }
}

fn approach(value: &mut u16, goal: u16, most: u16) {
    *value = goal.clamp(value.saturating_sub(most), value.saturating_add(most));
}
