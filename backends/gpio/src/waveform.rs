//! Transfers as edges and waits.

use crate::{DataPins, Error, Gpio, OptionalPin, PulseTiming, RwPin};
use embedded_hal::digital::OutputPin;
use lcdtui_hd44780::{Action, AsyncReadWire, AsyncWire, Cost, Read, ReadWire, Register};
use lcdtui_hd44780::{Transfer, Wire, Wiring};

/// Polling gives up after this many times the blind wait.
const PATIENCE: u32 = 4;
/// The pause between two looks at the busy flag.
const POLL_NS: u32 = 2000;
const SECOND: u8 = 0b10;

impl PulseTiming {
    /// The most that a byte takes, with room for a change of direction.
    fn byte_ns(self) -> u32 {
        u32::from(self.setup_ns) + 2 * u32::from(self.high_ns) + 3 * u32::from(self.low_ns)
    }
}

impl<Rs, En, Data, Delay, Rw, E2, Light> Wiring for Gpio<Rs, En, Data, Delay, Rw, E2, Light>
where
    Rs: OutputPin,
    Data: DataPins<Rs::Error>,
    Rw: OptionalPin<Rs::Error>,
{
    const EIGHT_BIT: bool = Data::EIGHT_BIT;

    fn cost(&self, wait_us: u16) -> Cost {
        // Dividing by 512 instead of 1000 errs on the safe side, and needs no divider.
        let (byte_us, wait_us) = ((self.pulse.byte_ns() >> 9) + 1, u32::from(wait_us));
        Cost::per_transfer(if Rw::WIRED {
            2 * byte_us + (PATIENCE + 1) * wait_us
        } else {
            byte_us + wait_us
        })
    }
}

impl<Rs, En, Data, Delay, Rw, E2, Light> Gpio<Rs, En, Data, Delay, Rw, E2, Light>
where
    Rs: OutputPin,
    En: OutputPin<Error = Rs::Error>,
    Data: DataPins<Rs::Error>,
    Rw: RwPin<Data, Rs::Error>,
    E2: OptionalPin<Rs::Error>,
{
    #[inline]
    fn enable(&mut self, enables: u8, high: bool) -> Result<(), Rs::Error> {
        if !E2::WIRED || enables != SECOND {
            self.parts.e.set_state(high.into())?;
        }
        if enables & SECOND != 0 {
            self.parts.e2.set(high)?;
        }
        Ok(())
    }

    #[inline]
    fn select(&mut self, register: Register, read: bool) -> Result<(), Rs::Error> {
        if read {
            self.parts.data.put(0xFF)?;
        }
        self.parts.rw.set(read)?;
        self.parts.rs.set_state((register == Register::Data).into())
    }

    const fn reaches(enables: u8) -> Result<(), Error<Rs::Error>> {
        if enables & SECOND != 0 && !E2::WIRED { Err(Error::NoSecondEnable) } else { Ok(()) }
    }
}

/// Writes the I/O once, for the blocking traits and for the async ones.
macro_rules! io {
    (
        $Wire:ident, $ReadWire:ident, $DelayNs:path, $write:ident, $read:ident, $poll:ident
        $(, $async:ident, $await:ident)?
    ) => {
        impl<Rs, En, Data, Delay, Rw, E2, Light> Gpio<Rs, En, Data, Delay, Rw, E2, Light>
        where
            Rs: OutputPin,
            En: OutputPin<Error = Rs::Error>,
            Data: DataPins<Rs::Error>,
            Delay: $DelayNs,
            Rw: RwPin<Data, Rs::Error>,
            E2: OptionalPin<Rs::Error>,
            Light: OptionalPin<Rs::Error>,
        {
            /// Moves the lines. The caller waits, before any of them moves again.
            #[inline]
            $($async)? fn $write(
                &mut self,
                transfer: &Transfer,
                selected: &mut Option<Register>,
            ) -> Result<(), Rs::Error> {
                let (mut bits, mut more) = match transfer.action {
                    Action::Wait => return Ok(()),
                    Action::Release | Action::Backlight => {
                        self.enable(0b11, false)?;
                        return self.parts.backlight.set(transfer.backlight);
                    }
                    Action::Pulse(bits) => (bits, false),
                    Action::Byte(bits) => (bits, !Data::EIGHT_BIT),
                };
                // Polling moves RS and R/W.
                if Rw::WIRED || *selected != Some(transfer.register) {
                    *selected = Some(transfer.register);
                    self.select(transfer.register, false)?;
                    self.parts.delay.delay_ns(self.pulse.setup_ns.into())$(.$await)?;
                }
                loop {
                    self.parts.data.put(bits)?;
                    self.enable(transfer.enables, true)?;
                    self.parts.delay.delay_ns(self.pulse.high_ns.into())$(.$await)?;
                    self.enable(transfer.enables, false)?;
                    if !more {
                        return Ok(());
                    }
                    self.parts.delay.delay_ns(self.pulse.low_ns.into())$(.$await)?;
                    (bits, more) = (bits << 4, false);
                }
            }

            $($async)? fn $read(&mut self, register: Register, enables: u8) -> Result<u8, Rs::Error> {
                self.select(register, true)?;
                self.parts.delay.delay_ns(self.pulse.setup_ns.into())$(.$await)?;
                let mut byte = 0;
                for nibble in 0..if Data::EIGHT_BIT { 1 } else { 2 } {
                    self.enable(enables, true)?;
                    self.parts.delay.delay_ns(self.pulse.high_ns.into())$(.$await)?;
                    byte |= Rw::sample(&mut self.parts.data)? >> (4 * nibble);
                    self.enable(enables, false)?;
                    self.parts.delay.delay_ns(self.pulse.low_ns.into())$(.$await)?;
                }
                Ok(byte)
            }

            $($async)? fn $poll(&mut self, transfer: &Transfer) -> Result<(), Error<Rs::Error>> {
                let mut left_ns = PATIENCE * 1000 * u32::from(transfer.wait_us);
                self.parts.delay.delay_ns(self.pulse.low_ns.into())$(.$await)?;
                loop {
                    let status = self.$read(Register::Instruction, transfer.enables)$(.$await)?;
                    if status.map_err(Error::Pin)? & 0x80 == 0 {
                        // The address counter changes up to 1.5 clocks after the flag drops.
                        let settle_us = u32::from(transfer.wait_us / 8).min(15) + 1;
                        self.parts.delay.delay_us(settle_us)$(.$await)?;
                        return Ok(());
                    }
                    left_ns = left_ns.checked_sub(self.pulse.byte_ns() + POLL_NS).ok_or(Error::Busy)?;
                    self.parts.delay.delay_ns(POLL_NS)$(.$await)?;
                }
            }
        }

        impl<Rs, En, Data, Delay, Rw, E2, Light> $Wire for Gpio<Rs, En, Data, Delay, Rw, E2, Light>
        where
            Rs: OutputPin,
            En: OutputPin<Error = Rs::Error>,
            Data: DataPins<Rs::Error>,
            Delay: $DelayNs,
            Rw: RwPin<Data, Rs::Error>,
            E2: OptionalPin<Rs::Error>,
            Light: OptionalPin<Rs::Error>,
        {
            type Error = Error<Rs::Error>;

            $($async)? fn send(
                &mut self,
                transfers: impl Iterator<Item = Transfer>,
            ) -> Result<(), Self::Error> {
                let mut selected = None;
                for transfer in transfers {
                    Self::reaches(transfer.enables)?;
                    self.$write(&transfer, &mut selected)$(.$await)?.map_err(Error::Pin)?;
                    if Rw::WIRED && transfer.may_poll {
                        self.$poll(&transfer)$(.$await)??;
                    } else {
                        self.parts.delay.delay_us(transfer.wait_us.into())$(.$await)?;
                    }
                }
                Ok(())
            }
        }

        impl<Rs, En, Data, Delay, Rw, E2, Light> $ReadWire for Gpio<Rs, En, Data, Delay, Rw, E2, Light>
        where
            Rs: OutputPin,
            En: OutputPin<Error = Rs::Error>,
            Data: DataPins<Rs::Error>,
            Delay: $DelayNs,
            Rw: RwPin<Data, Rs::Error> + OutputPin,
            E2: OptionalPin<Rs::Error>,
            Light: OptionalPin<Rs::Error>,
        {
            $($async)? fn read(&mut self, read: Read) -> Result<u8, Self::Error> {
                Self::reaches(read.enables)?;
                let byte = self.$read(read.register, read.enables)$(.$await)?.map_err(Error::Pin)?;
                self.parts.delay.delay_us(read.wait_us.into())$(.$await)?;
                Ok(byte)
            }
        }
    };
}

io!(Wire, ReadWire, embedded_hal::delay::DelayNs, write_bus, read_bus, poll);
#[rustfmt::skip]
io!(
    AsyncWire, AsyncReadWire, embedded_hal_async::delay::DelayNs,
    write_bus_async, read_bus_async, poll_async, async, await
);
