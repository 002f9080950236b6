//! The I2C controller, on A4 (SDA) and A5 (SCL).

use avr_device::atmega328p::TWI;
use embedded_hal::i2c::{ErrorKind, ErrorType, I2c, NoAcknowledgeSource, Operation};

/// Bits of the control register, TWCR.
const GO: u8 = 0x84;
const ACK: u8 = 0x40;
const START: u8 = 0x20;
const STOP: u8 = 0x10;

/// The bus at 100 kHz. It needs pull-ups, which a backpack has.
#[derive(Default)]
pub struct Twi(());

#[expect(clippy::unused_self, reason = "`&mut self` keeps one transfer at a time")]
impl Twi {
    /// The bus, for a display in a `static`. Nothing else may use the controller during a transfer.
    #[must_use]
    pub const fn new() -> Self {
        Self(())
    }

    /// The same, from the peripheral.
    #[must_use]
    pub const fn start(_twi: TWI) -> Self {
        Self::new()
    }

    fn control(bits: u8) {
        // SAFETY: every value is valid, and none that we use enables the interrupt.
        registers().twcr().write(|w| unsafe { w.bits(bits) });
    }

    /// Sends a start, or moves a byte. A bus that is held low gives up after about 30 ms.
    fn step(&mut self, bits: u8) -> Result<(), Failed> {
        Self::control(GO | bits);
        for _ in 0..u16::MAX {
            if registers().twcr().read().twint().bit_is_set() {
                let status = registers().twsr().read().bits();
                let has_failed = is_not_acknowledged(status) || is_bus_fault(status);
                return if has_failed { Err(Failed) } else { Ok(()) };
            }
        }
        Err(Failed)
    }

    fn send(&mut self, byte: u8) -> Result<(), Failed> {
        registers().twdr().write(|w| w.set(byte));
        self.step(0)
    }

    fn open(&mut self, address: u8, read: bool) -> Result<(), Failed> {
        // 16 MHz / (16 + 2 × 72)
        registers().twbr().write(|w| w.set(72));
        self.step(START)?;
        self.send(address << 1 | u8::from(read))
    }

    /// Sends a stop, and switches the controller off, which also frees it after a fault.
    fn close(&mut self, result: Result<(), Failed>) -> Result<(), ErrorKind> {
        let error = if is_not_acknowledged(registers().twsr().read().bits()) {
            ErrorKind::NoAcknowledge(NoAcknowledgeSource::Unknown)
        } else {
            ErrorKind::Bus
        };
        Self::control(GO | STOP);
        for _ in 0..u8::MAX {
            if registers().twcr().read().twsto().bit_is_clear() {
                break;
            }
        }
        Self::control(0);
        result.map_err(|Failed| error)
    }

    fn run(&mut self, address: u8, mut rest: &mut [Operation<'_>]) -> Result<(), Failed> {
        let is_read = |operation: &Operation<'_>| matches!(operation, Operation::Read(_));
        let mut reading = None;
        while let Some(operation) = rest.split_off_first_mut() {
            let read = is_read(operation);
            if reading.replace(read) != Some(read) {
                self.open(address, read)?;
            }
            match operation {
                Operation::Write(bytes) => bytes.iter().try_for_each(|&byte| self.send(byte))?,
                Operation::Read(bytes) => {
                    let mut bytes = bytes.iter_mut();
                    while let Some(byte) = bytes.next() {
                        let more = bytes.len() > 0 || rest.first().is_some_and(is_read);
                        self.step(if more { ACK } else { 0 })?;
                        *byte = registers().twdr().read().bits();
                    }
                }
            }
        }
        Ok(())
    }
}

/// A step has failed. The status register still says why.
#[derive(Clone, Copy)]
struct Failed;

/// The statuses for an address or a byte that the device did not acknowledge.
const fn is_not_acknowledged(status: u8) -> bool {
    matches!(status, 0x20 | 0x30 | 0x48)
}

/// The statuses for a misplaced start or stop, and for lost arbitration.
const fn is_bus_fault(status: u8) -> bool {
    matches!(status, 0x00 | 0x38)
}

fn registers() -> TWI {
    // SAFETY: no interrupt uses the controller, and each transfer sets it up and switches it off again.
    unsafe { TWI::steal() }
}

impl ErrorType for Twi {
    type Error = ErrorKind;
}

impl I2c for Twi {
    fn transaction(&mut self, address: u8, all: &mut [Operation<'_>]) -> Result<(), ErrorKind> {
        let result = self.run(address, all);
        self.close(result)
    }

    /// Written out, so that firmware that only writes leaves `transaction` out of its flash.
    fn write(&mut self, address: u8, bytes: &[u8]) -> Result<(), ErrorKind> {
        let opened = self.open(address, false);
        let result = opened.and_then(|()| bytes.iter().try_for_each(|&byte| self.send(byte)));
        self.close(result)
    }
}
