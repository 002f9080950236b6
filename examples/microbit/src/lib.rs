//! The micro:bit v1, wired to a display on 4-bit GPIO and to one more button.

#![no_std]

mod memory;

use core::{arch::asm, convert::Infallible};
use embedded_hal::delay::DelayNs;
use lcdtui::Backend;
use lcdtui_gpio::{Error, Gpio, Hd44780};
use nrf51_hal::gpio::{Floating, Input, Level::Low, PullUp, p0};
use nrf51_hal::{pac, timer::Periodic, timer::Timer};

/// The parts of the board.
pub struct Board<B> {
    /// The display's backend.
    pub backend: B,
    /// Button A, which is low while it is pressed, as the others are.
    pub a: p0::P0_17<Input<Floating>>,
    /// Button B.
    pub b: p0::P0_26<Input<Floating>>,
    /// A button between pin 8 and ground.
    pub enter: p0::P0_18<Input<PullUp>>,
    /// For [`Clock::start`].
    pub timer: pac::TIMER0,
}

/// Sets the pins up.
///
/// # Safety
/// Call it once.
#[must_use]
pub unsafe fn board() -> Board<impl Backend<Error = Error<Infallible>>> {
    // SAFETY: the caller takes them only once.
    let chip = unsafe { pac::Peripherals::steal() };
    let pins = p0::Parts::new(chip.GPIO);
    let rs = pins.p0_02.into_push_pull_output(Low); // pin 1
    let e = pins.p0_01.into_push_pull_output(Low); // pin 2
    let data = (
        pins.p0_23.into_push_pull_output(Low), // pin 13
        pins.p0_22.into_push_pull_output(Low), // pin 14
        pins.p0_21.into_push_pull_output(Low), // pin 15
        pins.p0_16.into_push_pull_output(Low), // pin 16
    );
    Board {
        backend: Hd44780::new(Gpio::new(rs, e, data, Delay)),
        a: pins.p0_17.into_floating_input(),
        b: pins.p0_26.into_floating_input(),
        enter: pins.p0_18.into_pullup_input(),
        timer: chip.TIMER0,
    }
}

/// A busy wait. The HAL's timer counts whole microseconds, and needs a division routine to do it.
pub struct Delay;

impl DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        // SAFETY: only the named register and the flags change.
        unsafe {
            // A turn is four cycles: 250 ns, or 238 ns when the RC oscillator is 5% fast. The
            // `nop`s make up for the branch that is not taken.
            asm!("1: subs {0}, #238", "bcs 1b", "nop", "nop", inout(reg) ns => _, options(nostack));
        }
    }
}

/// A millisecond clock that wraps at 2³². Read it at least once an hour.
pub struct Clock {
    timer: Timer<pac::TIMER0, Periodic>,
    counted_us: u32,
    now_ms: u32,
}

impl Clock {
    /// Starts at zero.
    #[must_use]
    pub fn start(timer: pac::TIMER0) -> Self {
        let mut timer = Timer::periodic(timer);
        timer.start(u32::MAX);
        Self { timer, counted_us: 0, now_ms: 0 }
    }

    /// The time since the start.
    pub fn now_ms(&mut self) -> u32 {
        while self.timer.read().wrapping_sub(self.counted_us) >= 1000 {
            self.counted_us = self.counted_us.wrapping_add(1000);
            self.now_ms = self.now_ms.wrapping_add(1);
        }
        self.now_ms
    }
}

#[panic_handler]
fn halt(_: &core::panic::PanicInfo<'_>) -> ! {
    loop {}
}
