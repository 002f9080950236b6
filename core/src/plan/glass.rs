//! What the planner believes that the controllers hold, and the steps that change it.

use super::lights::LightsSent;
use super::registers::{CGRAM_ROWS, Counter, Mode, SLOTS, bit};
use super::{Address, Reset, Step};
use crate::frame::Frame;
use crate::geometry::Geometry;

/// A cell whose code is not known. Codes 08-0F are never sent.
const UNKNOWN: u8 = 0x0F;

/// What the backend has said of its controller and its bus.
pub(super) struct Capabilities {
    pub(super) slots: u8,
    pub(super) joins_lines: bool,
    pub(super) rewrites_gaps: bool,
}

/// The registers of one controller, and which of its slots are ready.
#[derive(Clone, Copy)]
struct Chip {
    counter: Counter,
    mode: Mode,
    /// A bit for each slot that holds the picture which the frame wants there.
    ready: u8,
}

impl Chip {
    /// As [`Reset::Start`] leaves it.
    const STARTED: Self = Self { counter: Counter::ddram(0), mode: Mode::OFF, ready: 0 };
}

/// The state of the display once the planned step is carried out.
///
/// A method that changes the state also plans the step that makes that change. One step waits at a
/// time. So a method that needs several, such as a seek and then a write, is called until it is done.
// Small fields come first, where 8-bit chips reach them in one instruction.
#[repr(C)]
pub(crate) struct Glass<Cells: ?Sized = [u8]> {
    step: Option<Step>,
    /// The controller that steps are for, its state, and the state of the other one.
    controller: u8,
    chip: Chip,
    other: Chip,
    /// How many cells follow the one that was just written, at consecutive addresses.
    run: u8,
    capabilities: Capabilities,
    lights: LightsSent,
    cells: Cells,
}

impl<const CELLS: usize> Glass<[u8; CELLS]> {
    pub(super) const fn new() -> Self {
        Self {
            step: Some(Step::Reset(Reset::Start)),
            controller: 0,
            chip: Chip::STARTED,
            other: Chip::STARTED,
            run: 0,
            capabilities: Capabilities { slots: SLOTS, joins_lines: true, rewrites_gaps: false },
            lights: LightsSent::NONE,
            cells: const { [b' '; CELLS] },
        }
    }
}

impl Glass {
    pub(super) const fn has_step(&self) -> bool {
        self.step.is_some()
    }

    pub(super) const fn take_step(&mut self) -> Option<Step> {
        self.step.take()
    }

    pub(super) const fn slots(&self) -> u8 {
        self.capabilities.slots
    }

    pub(super) const fn capabilities_mut(&mut self) -> &mut Capabilities {
        &mut self.capabilities
    }

    pub(super) const fn controller(&self) -> u8 {
        self.controller
    }

    /// Selects the other controller.
    pub(super) const fn switch(&mut self) {
        self.controller ^= 1;
        (self.chip, self.other) = (self.other, self.chip);
    }

    pub(super) const fn counter(&self) -> Counter {
        self.chip.counter
    }

    /// The code in each cell of the frame, or [`UNKNOWN`].
    pub(super) const fn cells(&self) -> &[u8] {
        &self.cells
    }

    pub(super) fn code(&self, index: u8) -> Option<u8> {
        self.cells.get(usize::from(index)).copied().filter(|code| *code != UNKNOWN)
    }

    /// Whether a slot holds the picture that its code stands for.
    pub(super) fn is_ready(&self, slot: u8) -> bool {
        self.chip.ready & bit(slot) != 0
    }

    pub(super) const fn is_all_ready(&self) -> bool {
        self.chip.ready == u8::MAX
    }

    pub(super) fn mark_ready(&mut self, slot: u8) {
        self.chip.ready |= bit(slot);
    }

    /// Says which slots are not ready, with a bit for each.
    pub(super) const fn set_stale(&mut self, slots: u8) {
        self.chip.ready = !slots;
    }

    /// Plans a reset that keeps the controllers' memory, and forgets their registers.
    #[inline(never)] // Saves 50 B on AVR.
    pub(super) fn reset(&mut self, reset: Reset) {
        self.step = Some(Step::Reset(reset));
        self.lights = LightsSent::NONE;
        (self.chip.mode, self.other.mode) = (Mode::UNKNOWN, Mode::UNKNOWN);
        self.forget_counters();
    }

    /// Plans a reset, and forgets everything.
    pub(super) fn start_over(&mut self, reset: Reset) {
        self.reset(reset);
        (self.chip.ready, self.other.ready) = (0, 0);
        self.cells.fill(UNKNOWN);
    }

    pub(super) fn forget_counters(&mut self) {
        (self.chip.counter, self.other.counter) = (Counter::UNKNOWN, Counter::UNKNOWN);
        self.end_run();
    }

    /// Plans a step for the backlight or a light setting that differs, and says whether there was one.
    pub(super) fn update_lights(&mut self, frame: &Frame) -> bool {
        self.lights.update(frame.lights(), &mut self.step)
    }

    /// Plans a step towards the frame's cursor and mode, and says whether there was one.
    pub(super) fn update_mode(&mut self, frame: &Frame) -> bool {
        let mode = Mode::of(frame, self.controller);
        if mode.has_cursor() {
            let (address, _) = frame.geometry().locate(frame.cursor_index());
            if self.seek(Counter::ddram(address)) {
                return true;
            }
        }
        self.set_mode(mode)
    }

    /// Plans a step towards writing a row of CGRAM, and says whether that was the write itself.
    pub(super) fn write_row(&mut self, frame: &Frame, row: u8, dots: u8) -> bool {
        // The cursor follows the address counter, so it is hidden during an upload.
        let mode = self.chip.mode & Mode::of(frame, self.controller) & Mode::NO_CURSOR;
        if self.set_mode(mode) || self.seek(Counter::cgram(row)) {
            return false;
        }
        self.write(frame.geometry(), dots);
        true
    }

    /// Plans a step towards writing a cell, and says whether that was the write itself.
    pub(super) fn write_cell(&mut self, frame: &Frame, index: u8, code: u8) -> bool {
        // If the frame hides the cursor or the characters, do that before the cells change.
        if self.set_mode(self.chip.mode & Mode::of(frame, self.controller)) {
            return false;
        }
        let geometry = frame.geometry();
        let (address, run) = geometry.locate(index);
        let target = Counter::ddram(address);
        if let Some(unchanged) = self.gap_before(geometry, index, target) {
            self.write(geometry, unchanged);
            return false;
        } else if self.seek(target) {
            return false;
        }
        self.write(geometry, code);
        if let Some(cell) = self.cells.get_mut(usize::from(index)) {
            *cell = code;
        }
        self.run = if self.chip.counter == Counter::UNKNOWN { 0 } else { run };
        true
    }

    /// Writes the cell after the one that was just written, if it differs and needs no address.
    pub(super) fn write_next(&mut self, geometry: &Geometry, index: u8, value: u8) -> Option<Step> {
        let run = self.run.checked_sub(1)?;
        let cell = self.cells.get_mut(usize::from(index)).filter(|cell| **cell != value)?;
        *cell = value;
        self.run = run;
        let counter = self.chip.counter;
        self.chip.counter =
            if run > 0 { counter.next() } else { self.counter_after(geometry, counter) };
        Some(Step::Write { address: Address::Ddram(counter.offset()), value })
    }

    /// Stops [`write_next`](Self::write_next), until the next [`write_cell`](Self::write_cell).
    pub(super) const fn end_run(&mut self) {
        self.run = 0;
    }

    /// Where a counter goes after a write. It counts as unknown after it wraps around.
    pub(super) fn counter_after(&self, geometry: &Geometry, counter: Counter) -> Counter {
        match counter.address() {
            Some(Address::Ddram(address)) => geometry
                .address_after(address, self.capabilities.joins_lines)
                .map_or(Counter::UNKNOWN, Counter::ddram),
            Some(Address::Cgram(row)) if row < CGRAM_ROWS - 1 => counter.next(),
            _ => Counter::UNKNOWN,
        }
    }

    /// If exactly one cell lies between the counter and the target, and writing that cell again is
    /// cheaper than a seek, gives its code.
    fn gap_before(&self, geometry: &Geometry, index: u8, target: Counter) -> Option<u8> {
        let before = index.checked_sub(1)?;
        let counter = self.chip.counter;
        let is_gap = self.capabilities.rewrites_gaps
            && self.counter_after(geometry, counter) == target
            && index != geometry.cells_each()
            && counter == Counter::ddram(geometry.locate(before).0);
        if is_gap { self.code(before) } else { None }
    }

    fn write(&mut self, geometry: &Geometry, value: u8) {
        if let Some(address) = self.chip.counter.address() {
            self.step = Some(Step::Write { address, value });
        }
        self.chip.counter = self.counter_after(geometry, self.chip.counter);
    }

    /// Plans a seek, unless the counter is there already. Returns whether it planned one.
    fn seek(&mut self, target: Counter) -> bool {
        let moves = self.chip.counter != target;
        if moves && let Some(address) = target.address() {
            self.chip.counter = target;
            self.step = Some(Step::Seek(address));
        }
        moves
    }

    /// Plans a change of mode, unless the mode is set already. Returns whether it planned one.
    fn set_mode(&mut self, mode: Mode) -> bool {
        let changes = self.chip.mode != mode;
        if changes {
            self.chip.mode = mode;
            self.step = Some(mode.step());
        }
        changes
    }
}
