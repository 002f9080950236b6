//! What the planner believes that the controllers hold, and the steps that change it.

use super::Planner;
use crate::{Address, Cursor, Geometry, Step, dots::Dots, glyph_table::SLOTS};
use core::ops::BitAnd;

/// A controller's places are its 64 rows of CGRAM, and from here on its cells.
pub(super) const FIRST_CELL: u8 = 64;
/// A cell whose code is not known. Codes 08-0F are never sent.
pub(super) const UNKNOWN: u8 = 0x0F;

/// The bit of a slot or of a row of dots, from the low three bits of its number.
#[inline(never)]
pub(super) fn bit(number: u8) -> u8 {
    1 << (number % 8)
}

/// Where an address counter is, in one byte.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Counter(u8);

impl Counter {
    pub(super) const UNKNOWN: Self = Self(0);
    const CGRAM: u8 = 0x40;
    const DDRAM: u8 = 0x80;

    pub(super) const fn ddram(address: u8) -> Self {
        Self(Self::DDRAM | address)
    }

    /// The address, of a counter that is in DDRAM.
    pub(super) const fn offset(self) -> u8 {
        self.0 & !Self::DDRAM
    }

    pub(super) const fn address(self) -> Option<Address> {
        match self.0 {
            Self::DDRAM.. => Some(Address::Ddram(self.offset())),
            Self::CGRAM.. => Some(Address::Cgram(self.0 - Self::CGRAM)),
            _ => None,
        }
    }

    /// Where it goes after a write that is not the last of its run or of CGRAM.
    pub(super) const fn next(self) -> Self {
        Self(self.0.wrapping_add(1))
    }

    /// Where it goes after any write. Where it wraps around, that is not relied on.
    #[inline(never)]
    pub(super) fn after(self, geometry: &Geometry) -> Self {
        match self.address() {
            Some(Address::Ddram(cell)) => {
                geometry.address_after(cell).map_or(Self::UNKNOWN, Self::ddram)
            }
            Some(Address::Cgram(..63)) => self.next(),
            _ => Self::UNKNOWN,
        }
    }
}

/// Whether the characters show, and the cursor, with a bit for each thing that can be on.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Mode(u8);

impl Mode {
    /// Anything may be on.
    const UNKNOWN: Self = Self(0xFF);
    const VISIBLE: u8 = 4;
    pub(super) const NO_CURSOR: Self = Self(Self::VISIBLE);
}

impl BitAnd for Mode {
    type Output = Self;

    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }
}

/// The state of one controller, less its cells.
#[derive(Clone, Copy)]
#[repr(C)]
pub(crate) struct Controller {
    pub(super) counter: Counter,
    pub(super) mode: Mode,
    /// The slots whose dots are known. CGRAM is undefined at power-on.
    pub(super) known: u8,
    /// The slots that the frame uses.
    pub(super) wanted: u8,
    /// Those of them that do not hold their glyph yet.
    pub(super) stale: u8,
    /// The slots, least recently used first.
    pub(super) order: [u8; SLOTS as usize],
    pub(super) slots: [Dots; SLOTS as usize],
}

impl Controller {
    /// As [`Reset::Start`](crate::Reset::Start) leaves it.
    pub(crate) const fn new() -> Self {
        Self {
            counter: Counter::ddram(0),
            mode: Mode(0),
            known: 0,
            wanted: 0,
            stale: 0,
            order: [0, 1, 2, 3, 4, 5, 6, 7],
            slots: const { [Dots::BLANK; SLOTS as usize] },
        }
    }

    /// The dots of a slot, if they are known.
    pub(super) fn dots(&self, slot: u8) -> Option<&Dots> {
        self.slots.get(usize::from(slot)).filter(|_| self.known & bit(slot) != 0)
    }

    pub(crate) fn forget_counter(&mut self) {
        self.counter = Counter::UNKNOWN;
    }

    pub(super) fn forget_registers(&mut self) {
        (self.counter, self.mode) = (Counter::UNKNOWN, Mode::UNKNOWN);
    }
}

impl Planner {
    pub(super) fn select(&mut self, controller: u8) {
        let first = if controller == 0 { 0 } else { self.frame.geometry.share() };
        (self.controller, self.place_offset) = (controller, FIRST_CELL.wrapping_sub(first));
    }

    /// The index in the frame of a place that is a cell.
    pub(super) fn index(&self, place: u8) -> u8 {
        place.wrapping_sub(self.place_offset)
    }

    pub(super) fn end_place(&self) -> u8 {
        FIRST_CELL + self.frame.geometry.share()
    }

    #[inline(never)]
    pub(super) fn counter_at(&self, place: u8) -> Counter {
        if place < FIRST_CELL {
            Counter(Counter::CGRAM | place)
        } else {
            Counter::ddram(self.frame.geometry.locate(self.index(place)).0)
        }
    }

    /// The byte at a place, if it is known.
    #[inline(never)]
    pub(super) fn held(&self, chip: &Controller, place: u8) -> Option<u8> {
        if place < FIRST_CELL {
            return Some(chip.dots(place / 8)?.row(bit(place)));
        }
        let code = self.frame.cells.get(usize::from(self.index(place)))?.held;
        (code != UNKNOWN && place < self.end_place()).then_some(code)
    }

    /// Plans the next step towards writing a value at the current place. Says whether that was the
    /// write itself, which moves on to the next place.
    #[inline(never)]
    pub(super) fn write(&mut self, chip: &mut Controller, mut value: u8) -> bool {
        let (place, counter) = (self.place, chip.counter);
        // What is being switched off goes first. A cursor would stray during an upload.
        let mut mode = chip.mode & self.wanted_mode();
        if place < FIRST_CELL {
            mode = mode & Mode::NO_CURSOR;
        }
        if chip.mode != mode {
            self.set_mode(chip, mode);
            return false;
        }
        let (target, after) = (self.counter_at(place), counter.after(&self.frame.geometry));
        if counter == target {
            self.place = place + 1;
        } else if self.rewrites_gaps
            && place > FIRST_CELL
            && after == target
            && counter == self.counter_at(place - 1)
            && let Some(unchanged) = self.held(chip, place - 1)
        {
            value = unchanged;
        } else {
            self.seek(chip, target);
            return false;
        }
        chip.counter = after;
        if let Some(address) = counter.address() {
            self.step = Some(Step::Write { address, value });
        }
        counter == target
    }

    pub(super) fn seek(&mut self, chip: &mut Controller, target: Counter) {
        chip.counter = target;
        if let Some(address) = target.address() {
            self.step = Some(Step::Seek(address));
        }
    }

    #[inline(never)]
    pub(super) fn set_mode(&mut self, chip: &mut Controller, mode: Mode) {
        chip.mode = mode;
        let cursor = match mode.0 & !Mode::VISIBLE {
            bits if bits == Cursor::Underline as u8 => Cursor::Underline,
            bits if bits == Cursor::Blink as u8 => Cursor::Blink,
            _ => Cursor::Off,
        };
        self.step = Some(Step::Mode { visible: mode.0 & Mode::VISIBLE != 0, cursor });
    }

    /// The frame's mode on this controller. Only the one with the cursor's cell shows a cursor.
    #[inline(never)]
    pub(super) fn wanted_mode(&self) -> Mode {
        let frame = &self.frame;
        let here = frame.geometry.controller_of(frame.cursor_index) == self.controller;
        let cursor = if here { frame.cursor } else { Cursor::Off };
        Mode((u8::from(frame.visible) * Mode::VISIBLE) | cursor as u8)
    }
}
