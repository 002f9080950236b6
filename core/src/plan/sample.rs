//! Reading back a little of the glass, to find damage.

use super::glass::Glass;
use super::location::Location;
use super::{Address, SlotCache};
use crate::frame::Frame;

/// A few bytes that a healthy controller holds.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Sample {
    /// The controller to read.
    pub controller: u8,
    /// Where its address counter is, if the planner knows.
    pub counter: Option<Address>,
    /// The address of the first byte.
    pub start: Address,
    values: [u8; 4],
    len: u8,
}

impl Sample {
    /// The bytes from `start` on. Only the low five bits of a CGRAM row count.
    #[must_use]
    pub fn values(&self) -> &[u8] {
        self.values.get(..self.len.into()).unwrap_or_default()
    }
}

/// Takes samples from each part of the display's memory in turn, and counts those that were wrong.
pub(super) struct Sampler {
    /// Where the next sample starts.
    controller: u8,
    location: u8,
    faults_found: u16,
}

impl Sampler {
    pub(super) const NEW: Self = Self { controller: 0, location: 0, faults_found: 0 };

    pub(super) const fn faults_found(&self) -> u16 {
        self.faults_found
    }

    pub(super) const fn count_fault(&mut self) {
        self.faults_found = self.faults_found.saturating_add(1);
    }

    /// The next few known bytes at consecutive addresses.
    pub(super) fn next(
        &mut self,
        glass: &mut Glass,
        frame: &Frame,
        caches: &[SlotCache],
    ) -> Option<Sample> {
        if Location::at(self.location, glass, frame).is_none() {
            self.controller = u8::from(self.controller + 1 < frame.geometry().controllers());
            self.location = 0;
        }
        if glass.controller() != self.controller {
            glass.switch();
        }
        let cache = caches.get(usize::from(self.controller))?;
        let location = |number| Location::at(number, glass, frame);
        while let Some(row @ Location::CgramRow(_)) = location(self.location)
            && row.held(glass, cache).is_none()
        {
            self.location += 1;
        }
        let mut next = location(self.location)?.counter(frame);
        let controller = self.controller;
        let counter = glass.counter().address();
        let mut sample =
            Sample { controller, counter, start: next.address()?, values: [0; 4], len: 0 };
        for value in &mut sample.values {
            let here =
                location(self.location + sample.len).filter(|here| here.counter(frame) == next);
            let Some(held) = here.and_then(|here| here.held(glass, cache)) else { break };
            *value = held;
            sample.len += 1;
            next = glass.counter_after(frame.geometry(), next);
        }
        self.location += sample.len.max(1);
        Some(sample)
    }
}
