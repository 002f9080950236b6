//! A kiln's settings in the compact menu, in EEPROM and on the service port, on the 16x2 keypad
//! shield. Try `lcdtui remote PORT --baud 9600 get`.

#![no_std]
#![no_main]
#![feature(abi_avr_interrupt)]

mod uart;

use lcdtui::{Charset, Display, LCD_16X2, subset};
use lcdtui_compact::CompactMenu;
use lcdtui_gpio::{DelayProfile, Gpio, Hd44780};
use lcdtui_remote::{Access, Port};
use lcdtui_settings::{Eeprom, Settings, Store};
use static_cell::ConstStaticCell;
use uart::Uart;
use uno::{Board, Clock, Delay, Keypad};

#[derive(Clone, Settings)]
struct Kiln {
    #[setting(id = 1, default = 600, range = 20..=1200, step = 5, unit = "°C")]
    target: u16,
    #[setting(id = 2, default = true, label = "Key beep")]
    beep: bool,
    #[setting(id = 3, default = 0, range = -50..=50, decimals = 1, unit = "°C")]
    offset: i16,
}

static CHARSET: Charset = subset!(Charset::A00, Kiln::CHARACTERS);

/// A `static` starts out built, which takes less flash than building it on the stack.
static STATE: ConstStaticCell<(CompactMenu, Kiln, Port<Kiln, 64>)> = ConstStaticCell::new((
    CompactMenu::new(),
    Kiln::DEFAULT,
    Port::sized().with_access(Access::WRITE.and(Access::KEYS)),
));

#[uno::entry]
fn main() -> ! {
    let Some(Board { timer, adc, pins, eeprom, usart, .. }) = Board::take() else { uno::halt() };
    let (mut clock, mut keypad) = (Clock::start(timer), Keypad::start(adc));
    let mut uart = Uart::start(usart);
    let mut store = Store::new(Eeprom::new(eeprom, 0..1024)).with_capacity::<32>();
    let data = (pins.d4.output(), pins.d5.output(), pins.d6.output(), pins.d7.output());
    let wire = Gpio::new(pins.d8.output(), pins.d9.output(), data, Delay)
        .with_delay_profile(DelayProfile::EXACT);
    let mut lcd = Display::lean(Hd44780::new(wire), LCD_16X2, &CHARSET);
    let Some((menu, kiln, port)) = STATE.try_take() else { uno::halt() };
    loop {
        let now_ms = clock.now_ms();
        let failure = store.sync(kiln, now_ms);
        let frame = &mut lcd.frame();
        menu.show(frame, keypad.poll(now_ms).or_else(|| port.take_event()), now_ms, kiln);
        if failure.is_some() {
            // A mark in the corner says that the settings are not saved.
            frame.row(0).draw('!');
        }
        port.poll(&mut uart, kiln, frame, now_ms);
        // These pins cannot fail.
        let _ = lcd.flush();
    }
}
