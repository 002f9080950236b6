//! What the planner believes that the controllers hold.

use super::Steps;
use crate::{Address, Cursor, Step, dots::Dots, frame::SLOTS};

/// A controller's places are its 64 rows of CGRAM, and from here on its cells.
pub(super) const FIRST_CELL: u8 = 64;
/// A cell whose code is not known. Codes 08-0F are never sent.
pub(super) const UNKNOWN: u8 = 0x0F;

/// The bit of a slot or of a row of dots, from the low three bits of its number.
#[inline(never)]
pub(super) fn bit(number: u8) -> u8 {
    1 << (number % 8)
}

/// The state of one controller, less its cells.
#[derive(Clone, Copy)]
#[repr(C)]
pub(crate) struct Controller {
    pub(super) counter: Option<Address>,
    /// Whether the characters show, and the cursor.
    pub(super) mode: Option<(bool, Cursor)>,
    /// The slots whose dots are known. CGRAM is undefined at power-on.
    pub(super) known: u8,
    /// The slots that the frame uses.
    pub(super) wanted: u8,
    /// The slots, least recently used first.
    pub(super) order: [u8; SLOTS as usize],
    pub(super) slots: [Dots; SLOTS as usize],
}

impl Controller {
    /// As [`Reset::Start`](crate::Reset::Start) leaves it.
    pub(crate) const NEW: Self = Self {
        counter: Some(Address::Ddram(0)),
        mode: Some((false, Cursor::Off)),
        known: 0,
        wanted: 0,
        order: [0, 1, 2, 3, 4, 5, 6, 7],
        slots: [Dots::BLANK; SLOTS as usize],
    };

    /// The rows of a slot that must be written for it to hold these dots.
    #[inline(never)]
    pub(super) fn stale_rows(&self, slot: u8, dots: &Dots) -> u8 {
        match self.slots.get(usize::from(slot)) {
            Some(held) if self.known & bit(slot) != 0 => held.difference(dots),
            _ => 0xFF,
        }
    }

    pub(crate) fn forget_counter(&mut self) {
        self.counter = None;
    }
}

impl Steps<'_> {
    pub(super) fn state(&mut self) -> Option<&mut Controller> {
        self.controllers.get_mut(usize::from(self.plan.controller))
    }

    /// The index in the frame of a place that is a cell.
    pub(super) fn index(&self, place: u8) -> u8 {
        self.frame.geometry.first_index(self.plan.controller) + (place - FIRST_CELL)
    }

    pub(super) fn end_place(&self) -> u8 {
        FIRST_CELL + self.frame.geometry.share()
    }

    #[inline(never)]
    pub(super) fn address(&self, place: u8) -> Address {
        if place < FIRST_CELL {
            Address::Cgram(place)
        } else {
            Address::Ddram(self.frame.geometry.address_of(self.index(place)))
        }
    }

    /// Where the address counter goes after a write, unless it wraps.
    pub(super) fn after(&self, address: Address) -> Option<Address> {
        match address {
            Address::Cgram(row) => (row < FIRST_CELL - 1).then(|| Address::Cgram(row + 1)),
            Address::Ddram(cell) => self.frame.geometry.address_after(cell).map(Address::Ddram),
        }
    }

    /// The byte at a place, if it is known.
    #[inline(never)]
    pub(super) fn held(&self, place: u8) -> Option<u8> {
        if place >= FIRST_CELL {
            let code = *self.glass.get(usize::from(self.index(place)))?;
            return (code != UNKNOWN && place < self.end_place()).then_some(code);
        }
        let state = self.controllers.get(usize::from(self.plan.controller))?;
        let dots = state.slots.get(usize::from(place / 8))?;
        (state.known & bit(place / 8) != 0).then(|| dots.row(bit(place)))
    }

    /// The next step towards writing a value at the current place. The write itself moves on.
    #[inline(never)]
    pub(super) fn write(&mut self, value: u8) -> Option<Step> {
        let place = self.plan.place;
        let address = self.address(place);
        let after = self.after(address);
        // What is being switched off goes first. A cursor would stray during an upload.
        let (visible, cursor) = self.wanted_mode();
        let cursor = if place < FIRST_CELL { Cursor::Off } else { cursor };
        let state = self.state()?;
        let mode = state.mode.map_or((visible, cursor), |(was_visible, was)| {
            (visible && was_visible, if cursor == Cursor::Off { cursor } else { was })
        });
        if let Some(step) = state.set_mode(mode) {
            return Some(step);
        }
        if state.counter != Some(address) {
            return self.approach(place, address);
        }
        state.counter = after;
        self.plan.place = place + 1;
        Some(Step::Write { address, value })
    }

    /// Moves the counter to a place, by rewriting the cell before it where that is cheaper.
    fn approach(&mut self, place: u8, address: Address) -> Option<Step> {
        let counter = self.state()?.counter.replace(address);
        if self.rewrites_gaps
            && place > FIRST_CELL
            && let Some(before) = counter
            && before == self.address(place - 1)
            && self.after(before) == Some(address)
            && let Some(value) = self.held(place - 1)
        {
            return Some(Step::Write { address: before, value });
        }
        Some(Step::Seek(address))
    }

    /// The frame's mode on this controller. Only the one with the cursor's cell shows a cursor.
    pub(super) fn wanted_mode(&self) -> (bool, Cursor) {
        let frame = &*self.frame;
        let here = frame.geometry.controller_of(frame.cursor_index) == self.plan.controller;
        (frame.visible, if here { frame.cursor } else { Cursor::Off })
    }
}

impl Controller {
    pub(super) fn set_mode(&mut self, mode: (bool, Cursor)) -> Option<Step> {
        let (visible, cursor) = mode;
        (self.mode.replace(mode) != Some(mode)).then_some(Step::Mode { visible, cursor })
    }
}
