//! Transfers as edges and waits.

use crate::{DataPins, Error, Gpio, OptionalPin, RwPin};
use embedded_hal::digital::OutputPin;
use lcdtui_hd44780::{Action, AsyncReadWire, AsyncWire, Cost, Read, ReadWire, Register};
use lcdtui_hd44780::{Transfer, Wire, Wiring};

const SECOND_ENABLE: u8 = 0b10;

/// The pulses of E in a byte.
const fn nibbles(eight_bit: bool) -> u16 {
    if eight_bit { 1 } else { 2 }
}

impl<Rs, En, Data, Delay, Rw, E2, Light> Wiring for Gpio<Rs, En, Data, Delay, Rw, E2, Light>
where
    Rs: OutputPin,
    Data: DataPins<Rs::Error>,
    Rw: OptionalPin<Rs::Error>,
{
    const EIGHT_BIT: bool = Data::EIGHT_BIT;

    fn cost(&self, wait_us: u16) -> Cost {
        self.pulse.cost(wait_us, nibbles(Data::EIGHT_BIT), Rw::WIRED && self.pulse.can_poll())
    }

    fn switches_backlight(&self) -> bool {
        self.has_backlight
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
    fn enable(&mut self, enables: u8, high: bool) -> Result<(), Rs::Error> {
        if !E2::WIRED || enables != SECOND_ENABLE {
            self.parts.e.set_state(high.into())?;
        }
        if enables & SECOND_ENABLE != 0 {
            self.parts.e2.set(high)?;
        }
        Ok(())
    }

    fn select(&mut self, register: Register, read: bool) -> Result<(), Rs::Error> {
        if read {
            self.parts.data.put(0xFF)?;
        }
        self.parts.rw.set(read)?;
        self.parts.rs.set_state((register == Register::Data).into())
    }

    const fn check_enables(enables: u8) -> Result<(), Error<Rs::Error>> {
        if enables & SECOND_ENABLE != 0 && !E2::WIRED { Err(Error::NoSecondEnable) } else { Ok(()) }
    }
}

/// Writes the I/O once, for the blocking traits and for the async ones.
macro_rules! io {
    (
        $Wire:ident, $ReadWire:ident, $DelayNs:path,
        $write:ident, $begin_read:ident, $read:ident, $poll:ident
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
            $($async)? fn $write(
                &mut self,
                transfer: &Transfer,
                in_data: &mut bool,
            ) -> Result<(), Rs::Error> {
                let (mut bits, mut has_low_nibble) = match transfer.action {
                    Action::Wait => return Ok(()),
                    Action::Release | Action::Backlight => {
                        self.enable(0b11, false)?;
                        return self.parts.backlight.set(transfer.backlight);
                    }
                    Action::Pulse(bits) => (bits, false),
                    Action::Byte(bits) => (bits, !Data::EIGHT_BIT),
                };
                // Between two writes of data, RS and R/W are right already, unless a poll has moved them.
                let was_data = core::mem::replace(in_data, transfer.register == Register::Data);
                if Rw::WIRED || !(was_data && *in_data) {
                    self.select(transfer.register, false)?;
                    self.parts.delay.delay_us(self.pulse.setup_delay_us())$(.$await)?;
                }
                loop {
                    self.parts.data.put(bits)?;
                    self.enable(transfer.enables, true)?;
                    self.parts.delay.delay_us(self.pulse.high_delay_us())$(.$await)?;
                    self.enable(transfer.enables, false)?;
                    if !has_low_nibble {
                        return Ok(());
                    }
                    self.parts.delay.delay_us(self.pulse.low_delay_us())$(.$await)?;
                    bits <<= 4;
                    has_low_nibble = false;
                }
            }

            /// Releases the data lines, and raises R/W.
            $($async)? fn $begin_read(&mut self, register: Register) -> Result<(), Rs::Error> {
                self.select(register, true)?;
                self.parts.delay.delay_us(self.pulse.setup_delay_us())$(.$await)?;
                Ok(())
            }

            $($async)? fn $read(&mut self, enables: u8) -> Result<u8, Rs::Error> {
                let mut byte = 0;
                for nibble in 0..nibbles(Data::EIGHT_BIT) {
                    self.enable(enables, true)?;
                    self.parts.delay.delay_us(self.pulse.high_delay_us())$(.$await)?;
                    byte |= Rw::sample(&mut self.parts.data)? >> (4 * nibble);
                    self.enable(enables, false)?;
                    self.parts.delay.delay_us(self.pulse.low_delay_us())$(.$await)?;
                }
                Ok(byte)
            }

            $($async)? fn $poll(&mut self, transfer: &Transfer) -> Result<(), Error<Rs::Error>> {
                let nibbles = nibbles(Data::EIGHT_BIT);
                self.parts.delay.delay_us(self.pulse.low_delay_us())$(.$await)?;
                self.$begin_read(Register::Instruction)$(.$await)?.map_err(Error::Pin)?;
                for _ in 0..self.pulse.polls(transfer.wait_us, nibbles) {
                    if self.$read(transfer.enables)$(.$await)?.map_err(Error::Pin)? & 0x80 == 0 {
                        let settle_us = self.pulse.delay_after_poll_us(transfer.wait_us, nibbles);
                        self.parts.delay.delay_us(settle_us)$(.$await)?;
                        return Ok(());
                    }
                }
                Err(Error::Busy)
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
                let mut in_data = false;
                for transfer in transfers {
                    Self::check_enables(transfer.enables)?;
                    self.$write(&transfer, &mut in_data)$(.$await)?.map_err(Error::Pin)?;
                    if Rw::WIRED && transfer.may_poll && self.pulse.can_poll() {
                        self.$poll(&transfer)$(.$await)??;
                    } else {
                        self.parts.delay.delay_us(self.pulse.delay_after_us(&transfer))$(.$await)?;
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
                Self::check_enables(read.enables)?;
                self.$begin_read(read.register)$(.$await)?.map_err(Error::Pin)?;
                let byte = self.$read(read.enables)$(.$await)?.map_err(Error::Pin)?;
                if read.wait_us > 0 {
                    self.parts.delay.delay_us(self.pulse.delay_us(read.wait_us))$(.$await)?;
                }
                Ok(byte)
            }
        }
    };
}

io!(Wire, ReadWire, embedded_hal::delay::DelayNs, write_bus, begin_read, read_bus, poll);
#[rustfmt::skip]
io!(
    AsyncWire, AsyncReadWire, embedded_hal_async::delay::DelayNs,
    write_bus_async, begin_read_async, read_bus_async, poll_async, async, await
);
