//! The 67 items of `uno-compact-large` on a Cortex-M0, with two buttons that move and one that enters.

#![no_std]
#![no_main]

#[path = "../../../../examples/uno/src/bin/uno-compact-large/settings.rs"]
mod settings;

use embedded_hal::digital::InputPin;
use lcdtui::{Charset, Display, LCD_16X2, subset};
use lcdtui_compact::CompactMenu;
use lcdtui_input::{Buttons, Key};
use lcdtui_settings::Settings;
use microbit::Board;
use settings::Greenhouse;

static CHARSET: Charset = subset!(Charset::A00, Greenhouse::CHARACTERS);

#[cortex_m_rt::entry]
fn main() -> ! {
    let Some(Board { backend, mut a, mut b, mut enter, mut clock }) = microbit::take() else {
        microbit::halt()
    };
    let mut lcd = Display::new(backend, LCD_16X2, &CHARSET);
    let (mut buttons, mut menu, mut greenhouse) =
        (Buttons::new(), CompactMenu::new(), Greenhouse::DEFAULT);
    loop {
        let now_ms = clock.now_ms();
        let (Ok(up), Ok(down), Ok(enter)) = (a.is_low(), b.is_low(), enter.is_low());
        let levels = [(Key::Up, up), (Key::Down, down), (Key::Enter, enter)];
        menu.show(&mut lcd.frame(), buttons.update(&levels, now_ms), now_ms, &mut greenhouse);
        let _ = lcd.flush();
    }
}
