//! A coffee machine's settings, on a 16x2 with an I2C backpack.

#![no_std]
#![no_main]

use lcdtui::{Charset, Display, LCD_16X2, View, fonts, subset};
use lcdtui_menu::{Choice, Event, Menu, Numeric, TimeEntry, TimeOfDay};
use lcdtui_pcf8574::{Hd44780, Pcf8574};
use uno::{Board, Clock, Delay, Keypad, Twi};

static CHARSET: Charset = subset!(Charset::A00.with_fonts(&[fonts::SYMBOLS]), "°±€");

const DRINKS: &[(u8, &str)] = &[(0, "Espresso"), (1, "Lungo"), (2, "Tea")];
const SIZES: &[(u8, &str)] = &[(0, "Small"), (1, "Medium"), (2, "Large")];

struct Machine {
    /// No submenus, and at most two fields in an editor.
    menu: Menu<0, 2>,
    drink: u8,
    size: u8,
    beep: bool,
    water: i16,
    band: i16,
    cents: i16,
    wake_at: TimeOfDay,
}

// AVR reaches only 63 bytes of a stack frame cheaply, and that of `main` holds the display. So code
// is smaller outside it.
impl Machine {
    #[inline(never)]
    fn new() -> Self {
        let (menu, wake_at) = (Menu::sized(), TimeOfDay { hour: 6, minute: 30 });
        Self { menu, drink: 0, size: 0, beep: true, water: 93, band: 2, cents: 150, wake_at }
    }

    #[inline(never)]
    fn update(&mut self, frame: &mut View<'_>, event: Option<Event>, now_ms: u32) {
        self.menu.show(frame, event, now_ms, |ui| {
            ui.edit("Drink", &mut self.drink, Choice::new(DRINKS));
            ui.edit("Size", &mut self.size, Choice::new(SIZES));
            ui.toggle("Beep", &mut self.beep);
            ui.edit("Water", &mut self.water, Numeric::new(85, 98).unit("°C"));
            ui.edit("Band ±", &mut self.band, Numeric::new(1, 5).unit("°C"));
            ui.edit("Price", &mut self.cents, Numeric::new(0, 995).step(5).decimals(2).unit("€"));
            ui.edit("Wake at", &mut self.wake_at, TimeEntry::new());
        });
    }
}

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    // SAFETY: this is the only call.
    let Board { timer, adc, twi, .. } = unsafe { Board::steal() };
    let (mut clock, mut keypad) = (Clock::start(timer), Keypad::start(adc));
    // The bytes of one write wait on the stack.
    let wire = Pcf8574::new(Twi::start(twi), Delay).with_write_limit::<16>();
    let mut lcd = Display::new(Hd44780::new(wire), LCD_16X2, &CHARSET);

    let mut machine = Machine::new();
    loop {
        let now_ms = clock.now_ms();
        machine.update(&mut lcd.frame(), keypad.poll(now_ms), now_ms);
        // After an error, the next flush starts the display again.
        let _ = lcd.flush();
    }
}
