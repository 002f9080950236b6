//! Runs the scan, one phase after another.

use super::budget::Pause;
use super::glass::{Capabilities, Glass};
use super::registers::CGRAM_ROWS;
use super::repair::Repair;
use super::sample::Sampler;
use super::scan::{Phase, Scan};
use super::{Reset, Sample, SlotCache, Step, diff};
use crate::frame::Frame;

/// What the glass holds, and the work that is under way on it.
// Small fields come first, where 8-bit chips reach them in one instruction.
#[repr(C)]
pub(crate) struct Planner<Cells: ?Sized = [u8]> {
    scan: Scan,
    /// Set while a backend runs. If it is still set at the next flush, the backend failed or its
    /// future was dropped.
    in_flight: bool,
    pause: Pause,
    repair: Repair,
    sampler: Sampler,
    glass: Glass<Cells>,
}

impl<const CELLS: usize> Planner<[u8; CELLS]> {
    pub(crate) const fn new() -> Self {
        Self {
            scan: Scan::NEW,
            in_flight: false,
            pause: Pause::None,
            repair: Repair::NEW,
            sampler: Sampler::NEW,
            glass: Glass::new(),
        }
    }

    pub(crate) const fn faults_found(&self) -> u16 {
        self.sampler.faults_found()
    }
}

impl Planner {
    pub(crate) fn repair(&mut self) {
        self.repair.schedule_cycle();
        self.scan.repeat();
    }

    pub(crate) fn repair_every(&mut self, period_ms: u32, now_ms: u32) {
        self.repair.schedule_slices(period_ms, now_ms);
        if self.repair.is_due() {
            self.scan.repeat();
        }
    }

    /// Notes that something else may have moved the address counters.
    pub(crate) fn forget_counters(&mut self) {
        self.glass.forget_counters();
        self.scan.repeat();
    }

    /// The next few bytes for a backend to read, unless a flush is under way.
    pub(crate) fn begin_check(&mut self, frame: &Frame, caches: &[SlotCache]) -> Option<Sample> {
        let has_work = self.glass.has_step() || self.repair.is_due();
        if has_work || self.in_flight || self.scan.phase() != Phase::Idle {
            return None;
        }
        let sample = self.sampler.next(&mut self.glass, frame, caches)?;
        self.in_flight = true;
        Some(sample)
    }

    /// Notes what the backend read.
    pub(crate) fn end_check(&mut self, healthy: bool) {
        self.in_flight = false;
        if !healthy {
            self.sampler.count_fault();
            self.repair();
        }
    }

    pub(super) fn begin_flush(&mut self, caches: &mut [SlotCache]) {
        if self.in_flight {
            self.start_over(Reset::Recover, caches);
        }
        self.in_flight = true;
        self.glass.capabilities_mut().rewrites_gaps = false;
        self.glass.end_run();
    }

    pub(super) const fn end_flush(&mut self) {
        self.in_flight = false;
    }

    /// Forgets everything about the glass, and starts again with this reset.
    pub(crate) fn start_over(&mut self, reset: Reset, caches: &mut [SlotCache]) {
        self.glass.start_over(reset);
        caches.iter_mut().for_each(SlotCache::forget);
        self.repair.cancel();
        self.scan = Scan::RECOVERY;
        self.pause = Pause::None;
    }

    pub(super) const fn controller(&self) -> u8 {
        self.glass.controller()
    }

    pub(super) const fn capabilities_mut(&mut self) -> &mut Capabilities {
        self.glass.capabilities_mut()
    }

    pub(super) const fn pause_mut(&mut self) -> &mut Pause {
        &mut self.pause
    }

    /// The next step of a run of changed text, if there is one.
    pub(super) fn continue_run(&mut self, frame: &Frame) -> Option<Step> {
        diff::continue_run(&mut self.scan, &mut self.glass, frame)
    }

    pub(super) const fn take_step(&mut self) -> Option<Step> {
        self.glass.take_step()
    }

    /// Plans the next step, unless one is planned already, and says whether there is one.
    ///
    /// A display whose type has room for one controller links no code for a second.
    pub(super) fn plan<const CONTROLLERS: usize>(
        &mut self,
        frame: &mut Frame,
        caches: &mut [SlotCache],
    ) -> bool {
        let has_two = CONTROLLERS > 1 && frame.geometry().controllers() > 1;
        if frame.take_dirty() {
            self.scan.repeat();
            self.assign(frame, caches, has_two);
            if has_two {
                self.glass.switch();
                self.assign(frame, caches, has_two);
                self.glass.switch();
            }
        }
        while !self.glass.has_step() {
            let Some(cache) = self.cache(caches, has_two) else { return false };
            if !self.advance(frame, cache, has_two) {
                return false;
            }
        }
        true
    }

    fn cache<'a>(&self, caches: &'a mut [SlotCache], has_two: bool) -> Option<&'a mut SlotCache> {
        caches.get_mut(usize::from(has_two && self.glass.controller() > 0))
    }

    /// Gives slots to the pictures that a new frame has on the selected controller.
    fn assign(&mut self, frame: &mut Frame, caches: &mut [SlotCache], has_two: bool) {
        if let (Some(policy), Some(cache)) = (frame.policy(), self.cache(caches, has_two)) {
            (policy.assign)(cache, &mut self.glass, frame);
        }
    }

    /// Takes the scan a little further, which may plan a step. Returns `false` when there is nothing left to do.
    fn advance(&mut self, frame: &Frame, cache: &mut SlotCache, has_two: bool) -> bool {
        let Self { scan, glass, repair, .. } = self;
        glass.end_run();
        if glass.update_lights(frame) {
            return true;
        }
        match scan.phase() {
            Phase::Idle if !scan.start() => return false,
            Phase::Idle if has_two && glass.controller() > 0 => glass.switch(),
            Phase::Idle => {}
            Phase::Repair if repair.advance(glass, frame, cache) => {}
            Phase::Repair => scan.enter(Phase::Upload, 0),
            Phase::Upload => match frame.policy() {
                Some(policy) if scan.position() < CGRAM_ROWS && !glass.is_all_ready() => {
                    (policy.upload)(cache, scan, glass, frame);
                }
                _ => scan.enter(Phase::Cells, frame.geometry().first_index(glass.controller())),
            },
            Phase::Cells => diff::update(scan, glass, frame),
            Phase::Cursor if glass.update_mode(frame) => {}
            Phase::Cursor if has_two && glass.controller() == 0 => {
                glass.switch();
                scan.enter(Phase::Repair, 0);
            }
            Phase::Cursor => scan.end(),
        }
        true
    }
}
