//! The thermostat on the 16x2 keypad shield.

#![no_std]
#![no_main]

use lcdtui::{Display, LCD_16X2};
use lcdtui_gpio::{Gpio, Hd44780};
use thermostat::{CHARSET, Settings, Thermostat};
use uno::{Board, Clock, Delay, Keypad};

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    // SAFETY: this is the only call.
    let Board { timer, adc, pins, .. } = unsafe { Board::steal() };
    let (mut clock, mut keypad) = (Clock::start(timer), Keypad::start(adc));
    let data = (pins.d4.output(), pins.d5.output(), pins.d6.output(), pins.d7.output());
    let wire = Gpio::new(pins.d8.output(), pins.d9.output(), data, Delay);
    let mut lcd = Display::new(Hd44780::new(wire), LCD_16X2, &CHARSET);
    let mut thermostat = Thermostat::new(Settings::DEFAULT);
    loop {
        let now_ms = clock.now_ms();
        thermostat.run(&mut lcd, keypad.poll(now_ms), now_ms);
        // These pins cannot fail.
        let _ = lcd.flush();
    }
}
