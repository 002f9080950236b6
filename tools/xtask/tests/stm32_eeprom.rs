//! The STM32 example's driver for its 24C32, on a model of that part. No emulator runs that board.

#![allow(clippy::indexing_slicing, reason = "a panic fails the test")]

#[path = "../../../examples/stm32/src/eeprom.rs"]
mod eeprom;

use eeprom::Eeprom24c32;
use embassy_futures::block_on;
use embedded_hal_async::delay::DelayNs;
use embedded_hal_async::i2c::{ErrorKind, ErrorType, I2c, NoAcknowledgeSource, Operation};
use embedded_storage_async::{ReadStorage, Storage};
use std::cell::Cell;

const NO_ANSWER: ErrorKind = ErrorKind::NoAcknowledge(NoAcknowledgeSource::Address);

struct Clock(Cell<u32>);

impl DelayNs for &Clock {
    async fn delay_ns(&mut self, ns: u32) {
        self.0.set(self.0.get() + ns / 1_000_000);
    }
}

/// It does not answer while it writes, and a write wraps round within its page of 32 bytes.
struct Part<'a> {
    clock: &'a Clock,
    write_ms: u32,
    ready_at_ms: u32,
    bytes: Vec<u8>,
}

impl ErrorType for Part<'_> {
    type Error = ErrorKind;
}

impl I2c for Part<'_> {
    async fn transaction(&mut self, at: u8, parts: &mut [Operation<'_>]) -> Result<(), ErrorKind> {
        if at != 0x50 || self.clock.0.get() < self.ready_at_ms {
            return Err(NO_ANSWER);
        }
        let address = |high, low| usize::from(u16::from_be_bytes([high, low]));
        match parts {
            [Operation::Write([high, low]), Operation::Read(buffer @ [_, ..])] => {
                buffer.copy_from_slice(&self.bytes[address(*high, *low)..][..buffer.len()]);
            }
            [Operation::Write([high, low, data @ ..])] => {
                let start = address(*high, *low);
                for (index, &byte) in data.iter().enumerate() {
                    self.bytes[start / 32 * 32 + (start + index) % 32] = byte;
                    self.ready_at_ms = self.clock.0.get() + self.write_ms;
                }
            }
            // embassy-stm32 makes an empty read or write a blocking one, which must not be mixed in.
            _ => return Err(ErrorKind::Other),
        }
        Ok(())
    }
}

fn eeprom(clock: &Clock, write_ms: u32) -> Eeprom24c32<Part<'_>, &Clock> {
    let bus = Part { clock, write_ms, ready_at_ms: 0, bytes: vec![0xFF; 4096] };
    Eeprom24c32 { bus, delay: clock }
}

#[test]
fn a_write_across_pages_waits_just_as_long_as_the_part_needs() {
    for write_ms in [3, 5, 10] {
        let clock = Clock(Cell::new(0));
        let mut eeprom = eeprom(&clock, write_ms);
        let (written, mut read) = ((0..70).collect::<Vec<u8>>(), [0; 72]);
        assert_eq!(block_on(eeprom.write(0x1F4, &written)), Ok(()));
        assert_eq!(clock.0.get(), 3 * write_ms);
        assert_eq!(block_on(eeprom.read(0x1F3, &mut read)), Ok(()));
        assert_eq!(read[..], [&[0xFF], &written[..], &[0xFF]].concat());
        assert_eq!(block_on(eeprom.read(0, &mut [])), Ok(()));
    }
}

#[test]
fn a_part_that_never_answers_again_is_an_error() {
    let clock = Clock(Cell::new(0));
    assert_eq!(block_on(eeprom(&clock, 1000).write(0, &[1])), Err(NO_ANSWER));
    assert_eq!(clock.0.get(), 25);
}
