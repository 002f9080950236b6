//! The keys that are pressed on the thermostat: in QEMU and on the desktop.

use lcdtui::{Backend, Display};
use lcdtui_input::{Buttons, Key, Key::Down, Key::Enter, Key::Left, Key::Up};
use thermostat::{Settings, Thermostat};

#[rustfmt::skip]
pub const KEYS: &[Key] = &[
    // Raise the target. Open the schedule, and start the day later.
    Up, Enter, Down, Down, Enter, Enter, Up, Enter, Enter, Left,
    // Give the PIN.
    Down, Down, Enter, Up, Enter, Up, Up, Enter, Up, Up, Up, Enter, Up, Up, Up, Up, Enter,
    // Change the offset, and decline a reset.
    Enter, Down, Enter, Down, Down, Down, Enter, Enter, Left,
    // Switch to Russian, and go home.
    Up, Enter, Enter, Down, Down, Enter, Left, Left,
];
/// The time from one key to the next, and before the first. The screen is judged at its end.
pub const STEP_MS: u32 = 400;
pub const HOLD_MS: u32 = 100;

/// Runs the thermostat as the boards do, with a call after each flush, and gives its last settings.
pub fn play<B: Backend, const CELLS: usize>(
    lcd: &mut Display<B, CELLS>,
    mut thermostat: Thermostat,
    keys: &[Key],
    mut flushed: impl FnMut(u32),
) -> Result<Settings, B::Error> {
    let (mut buttons, mut now_ms) = (Buttons::new(), 0);
    // The room's clock starts at the first pass, which on a board is at 0 ms.
    thermostat.run(lcd, None, now_ms);
    for key in [None].into_iter().chain(keys.iter().copied().map(Some)) {
        for step_ms in (0..STEP_MS).step_by(10) {
            now_ms += 10;
            let event = buttons.update_key(key.filter(|_| step_ms < HOLD_MS), now_ms);
            thermostat.run(lcd, event, now_ms);
            lcd.flush()?;
            flushed(now_ms);
        }
    }
    Ok(*thermostat.settings())
}
