//! A coffee machine's settings in the compact menu, on a 16x2 with an I2C backpack.

#![no_std]
#![no_main]

use lcdtui::{Charset, Display, LCD_16X2, fonts, subset};
use lcdtui_compact::{CompactMenu, TimeOfDay};
use lcdtui_pcf8574::{Hd44780, Pcf8574};
use lcdtui_settings::{Choices, Settings};
use static_cell::ConstStaticCell;
use uno::{Board, Clock, Delay, Keypad, Twi};

#[derive(Clone, Copy, Choices)]
enum Drink {
    #[choice(id = 0)]
    Espresso,
    #[choice(id = 1)]
    Lungo,
    #[choice(id = 2)]
    Tea,
}

#[derive(Clone, Copy, Choices)]
enum Size {
    #[choice(id = 0)]
    Small,
    #[choice(id = 1)]
    Medium,
    #[choice(id = 2)]
    Large,
}

#[derive(Clone, Settings)]
struct Machine {
    #[setting(id = 1)]
    drink: Drink,
    #[setting(id = 2)]
    size: Size,
    #[setting(id = 3, default = true)]
    beep: bool,
    #[setting(id = 4, default = 93, range = 85..=98, unit = "°C")]
    water: i16,
    #[setting(id = 5, default = 2, range = 1..=5, unit = "°C", label = "Band ±")]
    band: i16,
    #[setting(id = 6, default = 150, range = 0..=995, step = 5, decimals = 2, unit = "€")]
    price: i16,
    #[setting(id = 7, default = TimeOfDay { hour: 6, minute: 30 })]
    wake_at: TimeOfDay,
}

static CHARSET: Charset = subset!(Charset::A00.with_fonts(&[fonts::SYMBOLS]), Machine::CHARACTERS);

/// The bytes of one write wait on the stack, so it has at most 16.
type Wire = Pcf8574<Twi, Delay, 16>;

/// A `static` starts out built, which takes less flash and RAM than building it on the stack.
static STATE: ConstStaticCell<(Display<Hd44780<Wire>, 32>, CompactMenu, Machine)> =
    ConstStaticCell::new((
        Display::lean(Hd44780::new(Wire::new_limited(Twi::new(), Delay)), LCD_16X2, &CHARSET),
        CompactMenu::new(),
        Machine::DEFAULT,
    ));

#[uno::entry]
fn main() -> ! {
    let Some(Board { timer, adc, .. }) = Board::take() else { uno::halt() };
    let (mut clock, mut keypad) = (Clock::start(timer), Keypad::start(adc));
    let Some((lcd, menu, settings)) = STATE.try_take() else { uno::halt() };
    loop {
        let now_ms = clock.now_ms();
        menu.show(&mut lcd.frame(), keypad.poll(now_ms), now_ms, settings);
        // After an error, the next flush starts the display again.
        let _ = lcd.flush();
    }
}
