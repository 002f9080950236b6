//! Text and a counter on a 16x2.

#![no_std]
#![no_main]

use embedded_hal::delay::DelayNs;
use lcdtui::{Charset, Display, LCD_16X2, subset};

static CHARSET: Charset = subset!(Charset::A00, "");

#[cortex_m_rt::entry]
fn main() -> ! {
    // SAFETY: this is the only call.
    let board = unsafe { microbit::board() };
    let mut lcd = Display::new(board.backend, LCD_16X2, &CHARSET);
    let mut seconds: u16 = 0;
    loop {
        ufmt::uwrite!(lcd.frame(), "Hello, world!\n{} s", seconds);
        // These pins cannot fail.
        let _ = lcd.flush();
        microbit::Delay.delay_ms(1000);
        seconds = seconds.wrapping_add(1);
    }
}
