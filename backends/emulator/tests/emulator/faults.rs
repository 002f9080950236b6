//! Each fault does the damage that it says.

use crate::{broken_rules, raw::Raw, showing};
use lcdtui::{Cursor, LCD_8X2, LCD_40X4};
use lcdtui_emulator::{Bus, Emulator, Fault, Rule};

const I2C: Bus = Bus::I2c { khz: 100 };

/// The first row after writing `abc` with a fault at a pulse.
fn row_after(eight_bit: bool, pulse: u64, fault: Fault) -> Vec<u8> {
    let raw = Raw::new(LCD_8X2, eight_bit);
    raw.emulator.inject_at_pulse(pulse, fault);
    raw.write(b"abc");
    raw.emulator.screen().cells().take(3).map(|cell| cell.code()).collect()
}

#[test]
fn stray_and_lost_pulses_put_the_nibbles_out_of_step() {
    assert_eq!(row_after(false, 2, Fault::StrayPulse), [0x61, 0x66, 0x20]);
    assert_eq!(row_after(false, 2, Fault::LostPulse), [0x61, 0x26, 0x20]);
    assert_eq!(row_after(true, 1, Fault::LostPulse), b"ac ");
    let raw = Raw::new(LCD_8X2, true);
    raw.write(b"a");
    raw.emulator.inject(Fault::StrayPulse);
    assert_eq!(raw.emulator.screen().rows(), ["aa      ", "        "]);
}

#[test]
fn a_flipped_bit_changes_one_bit_of_one_byte() {
    for (eight_bit, pulse) in [(true, 1), (false, 2), (false, 3)] {
        let row = row_after(eight_bit, pulse, Fault::FlippedBit);
        let flips: Vec<_> = row.iter().zip(b"abc").map(|(a, b)| (a ^ b).count_ones()).collect();
        assert_eq!(flips, [0, 1, 0]);
    }
}

#[test]
fn noise_changes_modes() {
    let after = |fault| {
        let raw = Raw::new(LCD_8X2, true);
        raw.commands(&[0xC0]);
        raw.write(b"x");
        raw.commands(&[0x84]);
        raw.emulator.inject(fault);
        raw.write(b"ab");
        raw.emulator.screen()
    };
    assert!(after(Fault::CursorOn).cursors().eq([(6, 0, Cursor::Underline)]));
    assert_eq!(after(Fault::OneLine).rows(), ["    ab  ", "        "]);
    assert_eq!(after(Fault::Shift(3)).rows(), [" ab     ", "        "]);
    assert_eq!(after(Fault::Decrement).rows(), ["   ba   ", "x       "]);
    assert_ne!(after(Fault::CorruptModes), after(Fault::Shift(0)));
    assert_ne!(after(Fault::CorruptDdram), after(Fault::Shift(0)));
    assert_ne!(after(Fault::CorruptCgram).slots(0), after(Fault::Shift(0)).slots(0));
}

#[test]
fn power_loss_is_a_cold_start() {
    let raw = Raw::new(LCD_8X2, false);
    raw.emulator.inject(Fault::PowerLoss);
    assert!(!raw.emulator.screen().is_on());
    raw.pulse(false, false, 0x0C);
    assert_eq!(broken_rules(&raw.emulator), [Rule::PowerOn]);
    raw.emulator.advance_ns(40_000_000);
    raw.pulse(false, false, 0x0C);
    assert!(raw.emulator.screen().is_on(), "one pulse is a whole instruction again");
}

#[test]
fn a_nack_stops_one_write_at_its_byte() {
    let emulator = Emulator::new(LCD_8X2);
    let mut lcd = showing(&emulator, I2C, "");
    let before = emulator.counters();
    emulator.inject_at_byte(7, Fault::Nack);
    lcd.frame().draw("abc");
    assert!(lcd.flush().is_err());
    assert_eq!((emulator.counters() - before).i2c_bytes, 8);
    assert_eq!(emulator.screen().rows(), ["a       ", "        "]);
    assert!(lcd.flush().is_ok());
}

#[test]
fn an_unplugged_backpack_is_silent_and_comes_back_with_every_pin_high() {
    let emulator = Emulator::new(LCD_8X2);
    let mut lcd = showing(&emulator, I2C, "old");
    emulator.inject_at_byte(3, Fault::Unplug);
    lcd.frame().draw("new");
    assert!(lcd.flush().is_err() && lcd.flush().is_err());
    assert!(!emulator.screen().backlight() && !emulator.screen().is_on());
    emulator.end_faults();
    assert!(emulator.i2c_start(0x27));
    assert_eq!(emulator.i2c_read() & 0x0F, 0x0F);
    lcd.flush().unwrap();
    assert_eq!(emulator.screen().rows(), ["new     ", "        "]);
}

#[test]
fn a_stuck_flag_and_a_slow_oscillator_last_until_they_are_ended() {
    let raw = Raw::new(LCD_8X2, false);
    raw.emulator.inject(Fault::StuckBusy);
    raw.emulator.advance_ns(1_000_000_000);
    assert_eq!(raw.status(), 0x80);
    raw.emulator.inject(Fault::SlowOscillator { khz: 100 });
    raw.write(b"abcd");
    raw.emulator.end_faults();
    raw.write(b"ef");
    assert_eq!(raw.emulator.screen().rows(), ["acef    ", "        "]);
    assert_eq!(raw.status(), 4);
}

#[test]
fn the_seed_decides_random_faults() {
    let run = |seed| {
        let emulator = Emulator::new(LCD_40X4).with_seed(seed);
        ((0..200).map(|_| emulator.inject_random()).collect::<Vec<_>>(), emulator.screen().slots(1))
    };
    assert_eq!(run(7), run(7));
    assert_ne!(run(7).0, run(8).0);
    assert!(Fault::TRANSIENT.iter().all(|fault| run(7).0.contains(fault)));
}
