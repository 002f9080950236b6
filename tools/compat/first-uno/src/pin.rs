//! Output pins that take no RAM, and one instruction to move.

use core::{arch::asm, convert::Infallible};
use embedded_hal::digital::{ErrorType, OutputPin};

/// I/O addresses of the port registers. Each port's direction register is just below.
const PORTB: u8 = 0x05;
const PORTD: u8 = 0x0B;

/// The digital pins, by the names on the board.
#[expect(missing_docs, reason = "the names are on the board")]
pub struct Pins {
    pub d4: Pin<PORTD, 4>,
    pub d5: Pin<PORTD, 5>,
    pub d6: Pin<PORTD, 6>,
    pub d7: Pin<PORTD, 7>,
    pub d8: Pin<PORTB, 0>,
    pub d9: Pin<PORTB, 1>,
}

impl Pins {
    pub(crate) const NEW: Self =
        Self { d4: Pin(()), d5: Pin(()), d6: Pin(()), d7: Pin(()), d8: Pin(()), d9: Pin(()) };
}

/// A pin as it is after a reset: a floating input.
pub struct Pin<const PORT: u8, const BIT: u8>(());

/// A pin that is driven.
pub struct Output<const PORT: u8, const BIT: u8>(());

impl<const PORT: u8, const BIT: u8> Pin<PORT, BIT> {
    /// Drives the pin, low at first.
    #[must_use]
    pub fn output(self) -> Output<PORT, BIT> {
        // SAFETY: this changes one bit, of a pin that we own.
        unsafe { asm!("sbi {}, {}", const PORT - 1, const BIT, options(nostack, preserves_flags)) };
        Output(())
    }
}

impl<const PORT: u8, const BIT: u8> ErrorType for Output<PORT, BIT> {
    type Error = Infallible;
}

impl<const PORT: u8, const BIT: u8> OutputPin for Output<PORT, BIT> {
    #[inline]
    fn set_low(&mut self) -> Result<(), Infallible> {
        // SAFETY: this changes one bit, of a pin that we own.
        unsafe { asm!("cbi {}, {}", const PORT, const BIT, options(nostack, preserves_flags)) };
        Ok(())
    }

    #[inline]
    fn set_high(&mut self) -> Result<(), Infallible> {
        // SAFETY: as above.
        unsafe { asm!("sbi {}, {}", const PORT, const BIT, options(nostack, preserves_flags)) };
        Ok(())
    }
}
