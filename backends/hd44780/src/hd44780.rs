//! The controller on a wire, as a backend and for raw use.

use crate::pending_writes::PendingWrites;
use crate::{AnyFamily, Family, Hitachi, Timing, Transfer, Wire, Wiring};
use crate::{AsyncReadWire, AsyncWire, Instruction, Read, ReadWire, Register, Status};
use crate::{init_cursor::InitCursor, sequencer::Sequencer, stage::Occasions, transfer};
use core::{iter, mem};
use lcdtui::{Address, AsyncBackend, AsyncReadBackend, Backend, Geometry, ReadBackend};
use lcdtui::{Sample, Steps};

/// An HD44780 or a compatible controller at the end of a wire: the backend for a
/// [`Display`](lcdtui::Display).
///
/// It also takes raw instructions, for what the display does not do: shifting, right-to-left entry,
/// the 5x10 font. Their `controller` is 0, or 1 for the lower half of a 40x4.
///
/// ```
/// use lcdtui_hd44780::{Direction, Hd44780, Instruction, Wire};
///
/// fn nudge<W: Wire>(wire: W) -> Result<(), W::Error> {
///     let mut chip = Hd44780::new(wire);
///     chip.start(lcdtui::LCD_16X2)?;
///     chip.execute(0, Instruction::WriteData(b'A'))?;
///     chip.execute(0, Instruction::Shift { display: true, direction: Direction::Right })
/// }
/// ```
pub struct Hd44780<W, F = Hitachi> {
    wire: W,
    family: F,
    timing: Timing,
    /// Where to go on, if a budgeted flush has returned in the middle of a start-up.
    init: InitCursor,
    backlight: bool,
}

impl<W: Wiring> Hd44780<W> {
    /// An HD44780 or a clone of it, with the [default timing](Timing::DEFAULT).
    pub const fn new(wire: W) -> Self {
        Self::from_parts(wire, Hitachi, Timing::DEFAULT)
    }
}

impl<W: Wiring> Hd44780<W, Family> {
    /// A controller of another family, with that family's timing.
    pub const fn with_family(wire: W, family: Family) -> Self {
        Self::from_parts(wire, family, family.timing())
    }
}

impl<W: Wiring, F: AnyFamily> Hd44780<W, F> {
    pub(crate) const fn from_parts(wire: W, family: F, timing: Timing) -> Self {
        Self { wire, family, timing, init: InitCursor::DONE, backlight: true }
    }

    /// Overrides the timing, for a slow clone or a module known to be fast.
    #[must_use]
    pub const fn with_timing(mut self, timing: Timing) -> Self {
        self.timing = timing;
        self
    }

    /// The wire.
    pub const fn wire(&self) -> &W {
        &self.wire
    }

    /// The wire.
    pub const fn wire_mut(&mut self) -> &mut W {
        &mut self.wire
    }

    /// Gives the wire back.
    pub fn release(self) -> W {
        self.wire
    }

    fn cold_start(&self, geometry: Geometry) -> impl Iterator<Item = Transfer> + use<W, F> {
        let Self { mut family, timing, backlight, .. } = *self;
        if let Some(family) = family.as_family_mut() {
            family.distrust_contrast();
        }
        let (mut init, mut pending) = (InitCursor::new(Occasions::START), PendingWrites::new(0));
        iter::from_fn(move || {
            let mut transfer = Transfer::idle(backlight);
            while transfer.is_idle() && !pending.fill(&mut transfer) {
                if init.is_done(&family) {
                    return None;
                }
                let pause_ms = init.fill(&mut transfer, &family, &geometry, W::EIGHT_BIT, &timing);
                pending.set_sleep_ms(pause_ms.unwrap_or(0));
                pending.note(&transfer, W::CHORES);
                init.advance();
            }
            Some(transfer)
        })
    }

    fn read_request(&self, controller: u8, register: Register) -> Read {
        let wait_us = if register == Register::Data { self.timing.data } else { 0 };
        Read { register, enables: transfer::enable(controller), wait_us }
    }
}

/// Writes the I/O once, for the blocking traits and for the async ones.
macro_rules! io {
    (
        $Backend:ident, $ReadBackend:ident, $Wire:ident, $ReadWire:ident,
        $start:ident, $execute:ident, $read_status:ident, $read_data:ident
        $(, $async:ident, $await:ident)?
    ) => {
        impl<W: $Wire, F: AnyFamily> $Backend for Hd44780<W, F> {
            type Error = W::Error;

            // Inside the flush, the compiler sees when a program never has a budget, and drops the
            // code for one. That saves 1.1 KB on AVR.
            #[inline(always)]
            $($async)? fn send(&mut self, steps: &mut Steps<'_>) -> Result<(), W::Error> {
                self.backlight = steps.backlight();
                // It is put back only on success. After an error or a dropped future, the planner
                // asks for a new start-up.
                let init = mem::replace(&mut self.init, InitCursor::DONE);
                let Self { wire, family, timing, .. } = self;
                let mut transfers = Sequencer::new(wire, family, timing, init, steps);
                match wire.send(&mut transfers)$(.$await)? {
                    Ok(()) => self.init = transfers.end(),
                    Err(error) if wire.is_light_missing() => {
                        let is_finished = transfers.has_taken_all_steps();
                        self.init = transfers.end();
                        if is_finished {
                            steps.set_unharmed();
                            return Err(error);
                        }
                        // The call that finishes the text tries the light again, and reports it.
                        steps.set_pending();
                    }
                    Err(error) => return Err(error),
                }
                Ok(())
            }
        }

        impl<W: $ReadWire, F: AnyFamily> $ReadBackend for Hd44780<W, F> {
            $($async)? fn holds(&mut self, sample: &Sample) -> Result<bool, W::Error> {
                let controller = sample.controller;
                let status = self.$read_status(controller)$(.$await)??;
                if let Some(Address::Ddram(address) | Address::Cgram(address)) = sample.counter
                    && status != (Status { busy: false, address })
                {
                    return Ok(false);
                }
                self.$execute(controller, Instruction::seek(sample.start))$(.$await)??;
                let bits = if matches!(sample.start, Address::Cgram(_)) { 0x1F } else { 0xFF };
                for &value in sample.values() {
                    if self.$read_data(controller)$(.$await)?? & bits != value {
                        return Ok(false);
                    }
                }
                if let Some(counter) = sample.counter {
                    self.$execute(controller, Instruction::seek(counter))$(.$await)??;
                }
                Ok(true)
            }
        }

        impl<W: $Wire, F: AnyFamily> Hd44780<W, F> {
            /// Starts the controller from any state, and leaves it clear and switched off.
            /// A display does this itself.
            ///
            /// # Errors
            /// When the bus fails.
            pub $($async)? fn $start(&mut self, geometry: impl Into<Geometry>) -> Result<(), W::Error> {
                let transfers = self.cold_start(geometry.into());
                self.wire.send(transfers)$(.$await)?
            }

            /// Sends one instruction, and waits for it.
            ///
            /// # Errors
            /// When the bus fails.
            pub $($async)? fn $execute(
                &mut self,
                controller: u8,
                instruction: Instruction,
            ) -> Result<(), W::Error> {
                let mut transfer = Transfer::idle(self.backlight);
                transfer.set_instruction(instruction.encode(), controller, &self.timing);
                self.wire.send(iter::once(transfer))$(.$await)?
            }
        }

        impl<W: $ReadWire, F: AnyFamily> Hd44780<W, F> {
            /// Reads the busy flag and the address counter.
            ///
            /// # Errors
            /// When the bus fails.
            pub $($async)? fn $read_status(&mut self, controller: u8) -> Result<Status, W::Error> {
                let read = self.read_request(controller, Register::Instruction);
                self.wire.read(read)$(.$await)?.map(Status::decode)
            }

            /// Reads the byte at the address counter. Set the address first: straight after a
            /// write, the controller gives a stale byte.
            ///
            /// # Errors
            /// When the bus fails.
            pub $($async)? fn $read_data(&mut self, controller: u8) -> Result<u8, W::Error> {
                let read = self.read_request(controller, Register::Data);
                self.wire.read(read)$(.$await)?
            }
        }
    };
}

io!(Backend, ReadBackend, Wire, ReadWire, start, execute, read_status, read_data);
#[rustfmt::skip]
io!(
    AsyncBackend, AsyncReadBackend, AsyncWire, AsyncReadWire,
    start_async, execute_async, read_status_async, read_data_async, async, await
);
