//! A greenhouse's settings in the compact menu, on a 16x2 with an I2C backpack: 67 items.

#![no_std]
#![no_main]

mod settings;

use lcdtui::{Charset, Display, LCD_16X2, subset};
use lcdtui_compact::CompactMenu;
use lcdtui_pcf8574::{Hd44780, Pcf8574};
use lcdtui_settings::Settings;
use settings::Greenhouse;
use static_cell::ConstStaticCell;
use uno::{Board, Clock, Delay, Keypad, Twi};

static CHARSET: Charset = subset!(Charset::A00, Greenhouse::CHARACTERS);

/// The bytes of one write wait on the stack, so it has at most 16.
type Wire = Pcf8574<Twi, Delay, 16>;

/// A `static` starts out built, which takes less flash and RAM than building it on the stack.
static STATE: ConstStaticCell<(Display<Hd44780<Wire>, 32>, CompactMenu, Greenhouse)> =
    ConstStaticCell::new((
        Display::lean(Hd44780::new(Wire::new_limited(Twi::new(), Delay)), LCD_16X2, &CHARSET),
        CompactMenu::new(),
        Greenhouse::DEFAULT,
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
