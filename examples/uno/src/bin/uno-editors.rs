//! A coffee machine's settings, on a 16x2 with an I2C backpack.

#![no_std]
#![no_main]

use lcdtui::{Charset, Display, LCD_16X2, fonts, subset};
use lcdtui_menu::{Choice, Menu, Numeric, TimeEntry, TimeOfDay, Ui};
use lcdtui_pcf8574::{Hd44780, Pcf8574};
use uno::{Board, Clock, Delay, Keypad, Twi};

static CHARSET: Charset = subset!(Charset::A00.with_fonts(&[fonts::SYMBOLS]), "°±€");

const DRINKS: &[(u8, &str)] = &[(0, "Espresso"), (1, "Lungo"), (2, "Tea")];
const SIZES: &[(u8, &str)] = &[(0, "Small"), (1, "Medium"), (2, "Large")];

struct Settings {
    drink: u8,
    size: u8,
    beep: bool,
    water: i16,
    band: i16,
    cents: i16,
    wake_at: TimeOfDay,
}

fn items(ui: &mut Ui<'_>, it: &mut Settings) {
    ui.edit("Drink", &mut it.drink, Choice::new(DRINKS));
    ui.edit("Size", &mut it.size, Choice::new(SIZES));
    ui.toggle("Beep", &mut it.beep);
    ui.edit("Water", &mut it.water, Numeric::new(85, 98).unit("°C"));
    ui.edit("Band ±", &mut it.band, Numeric::new(1, 5).unit("°C"));
    ui.edit("Price", &mut it.cents, Numeric::new(0, 995).step(5).decimals(2).unit("€"));
    ui.edit("Wake at", &mut it.wake_at, TimeEntry::new());
}

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    // SAFETY: this is the only call.
    let Board { timer, adc, twi, .. } = unsafe { Board::steal() };
    let (mut clock, mut keypad) = (Clock::start(timer), Keypad::start(adc));
    // The bytes of one write wait on the stack.
    let wire = Pcf8574::new(Twi::start(twi), Delay).with_write_limit::<16>();
    let mut lcd = Display::new(Hd44780::new(wire), LCD_16X2, &CHARSET);

    // No submenus, and at most two fields in an editor.
    let mut menu = Menu::<0, 2>::sized();
    let wake_at = TimeOfDay { hour: 6, minute: 30 };
    let mut settings =
        Settings { drink: 0, size: 0, beep: true, water: 93, band: 2, cents: 150, wake_at };
    loop {
        let now_ms = clock.now_ms();
        menu.show(&mut lcd.frame(), keypad.poll(now_ms), now_ms, |ui| items(ui, &mut settings));
        // After an error, the next flush starts the display again.
        let _ = lcd.flush();
    }
}
