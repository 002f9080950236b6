//! Faults with display and text that people hit with other libraries.

use crate::common::{BUSES, Bench, CHARSET, I2C, assert_legal, geometry, glyph, rows};
use lcdtui::{Cursor, Display, LCD_16X2, LCD_20X4, LCD_40X4};
use lcdtui_emulator::{Backpack, BusBackend, Emulator, Event, Module, Start};
use lcdtui_hd44780::{Hd44780, Timing};
use lcdtui_pcf8574::{Error, Line, Pcf8574, PinMap, PinMapError};
use lcdtui_widgets::{Number, Paragraph};
use std::{cell::RefCell, rc::Rc};

/// An I2C address, and the bytes for it.
type Write = (u8, Vec<u8>);

/// Collects every I2C write as its address and bytes.
fn tap(glass: &Emulator) -> Rc<RefCell<Vec<Write>>> {
    let writes = Rc::new(RefCell::new(Vec::new()));
    let log = writes.clone();
    glass.observe(move |_, event| {
        if let Event::I2cWrite { address, bytes } = event {
            log.borrow_mut().push((address, bytes.to_vec()));
        }
    });
    writes
}

#[test]
fn the_first_frame_is_right_from_any_prior_state() {
    // The seed chooses the pending nibble.
    for (seed, &start) in (0..200).zip(Start::ALL.iter().cycle()) {
        for bus in BUSES {
            let mut bench =
                Bench::on(Emulator::new(LCD_16X2).with_start(start).with_seed(seed), bus);
            bench.lcd.frame().draw("Café\nopen");
            bench.lcd.flush().unwrap();
            assert_eq!(rows(&bench.glass), ["Café", "open"], "{start:?} on {bus:?}");
            // A pending nibble makes one stray instruction, which may name no valid address.
            assert!(bench.glass.violations().count() <= u32::from(start == Start::BetweenNibbles));
        }
    }
}

#[test]
fn a_cold_start_touches_nothing_for_40_ms_and_is_legal_at_190_khz() {
    for bus in BUSES {
        let mut bench = Bench::on(Emulator::new(LCD_16X2).with_oscillator_khz(190), bus);
        bench.glass.observe(|glass, event| {
            assert!(matches!(event, Event::Wait { .. }) || glass.now_ms() >= 40, "{event:?}");
        });
        assert_eq!(bench.show("Cold")[0], "Cold");
    }
}

#[test]
fn a_clone_with_a_slow_clear_loses_no_letter_once_the_timing_is_overridden() {
    for bus in BUSES {
        let legal = [Timing::DEFAULT, Timing::DEFAULT.clear_us(3000)].map(|timing| {
            let glass = Emulator::new(LCD_16X2).with_module(Module::SLOWEST.clear_us(3000));
            let mut lcd =
                Display::new(BusBackend::new(&glass, bus).with_timing(timing), LCD_16X2, &CHARSET);
            lcd.frame().draw("Hello");
            lcd.flush().unwrap();
            glass.violations().is_empty() && rows(&glass)[0] == "Hello"
        });
        assert_eq!(legal, [false, true], "{bus:?}");
    }
}

#[test]
fn a_16x1_wired_as_8x2_shows_all_sixteen() {
    let glass = Emulator::new(lcdtui::LCD_8X2);
    let mut lcd = Display::new(glass.backend(), lcdtui::LCD_16X1_SPLIT, &CHARSET);
    lcd.frame().draw("0123456789ABCDEF");
    lcd.flush().unwrap();
    assert_eq!(rows(&glass), ["01234567", "89ABCDEF"]);
    assert_eq!(Bench::new("16x1-split", I2C).show("0123456789ABCDEF"), ["0123456789ABCDEF"]);
}

#[test]
fn four_rows_start_in_column_0_and_wrap_in_visual_order() {
    let words = ["aaaaaaaaaaaa", "bbbbbbbbbbbb", "cccccccccccc", "dddddddddddd"];
    for (size, offsets) in [("16x4", [0, 0x40, 0x10, 0x50]), ("20x4", [0, 0x40, 0x14, 0x54])] {
        assert_eq!([0, 1, 2, 3].map(|row| geometry(size).address(0, row).unwrap().1), offsets);
        let mut bench = Bench::new(size, I2C);
        assert_eq!(bench.show("1\n2\n3\n4"), ["1", "2", "3", "4"]);
        bench.lcd.frame().draw(Paragraph::new(&words.join(" ")));
        bench.record();
        assert_eq!(rows(&bench.glass), words);
    }
}

#[test]
fn a_40x4_shows_an_icon_on_both_halves_and_one_cursor() {
    for bus in BUSES {
        let mut bench = Bench::new("40x4", bus);
        for cursor_row in [0, 3] {
            let mut frame = bench.lcd.frame();
            frame.row(0).draw(glyph(0));
            frame.row(3).draw(glyph(0));
            frame.set_cursor(9, cursor_row, Cursor::Underline);
            bench.record();
            let screen = bench.glass.screen();
            assert_eq!([0, 3].map(|row| screen.cell(0, row).unwrap().dots()), [glyph(0).rows(); 2]);
            assert!(screen.cursors().eq([(9, cursor_row, Cursor::Underline)]));
        }
    }
}

#[test]
fn a_40x4_on_a_wire_with_one_enable_is_an_error_that_says_so() {
    let glass = Emulator::new(LCD_40X4);
    let mut lcd =
        Display::new(Hd44780::new(Pcf8574::new(glass.i2c(), glass.delay())), LCD_40X4, &CHARSET);
    assert_eq!(lcd.flush(), Err(Error::NoSecondEnable));
}

#[test]
fn a_shrinking_value_leaves_no_stale_digit() {
    let mut bench = Bench::new("16x2", I2C);
    for value in [100_u8, 99, 7] {
        bench.lcd.frame().draw(Number::new(value));
        bench.record();
        assert_eq!(rows(&bench.glass)[0], value.to_string());
    }
}

#[test]
fn text_goes_on_after_a_custom_glyph() {
    let mut bench = Bench::new("16x2", I2C);
    bench.lcd.frame().draw(("I ", glyph(0), " Rust"));
    bench.record();
    assert_eq!(rows(&bench.glass)[0], "I ¤ Rust");
}

#[test]
fn a_backslash_and_a_tilde_are_not_a_yen_and_an_arrow() {
    assert_eq!(Bench::new("16x2", I2C).show(r"C:\tmp ~1")[0], r"C:\tmp ~1");
}

#[test]
fn two_pages_of_eight_national_letters_are_each_right() {
    let mut bench = Bench::new("16x2", I2C);
    for page in ["ąćęłńśźż", "čďěňřšťž", "ąćęłńśźż"] {
        assert_eq!(bench.show(page)[0], page);
    }
}

#[test]
fn every_known_backpack_shows_text_and_switches_its_backlight() {
    for (backpack, map) in [
        (Backpack::MJKDZ, PinMap::MJKDZ),
        (Backpack::LCM1602, PinMap::LCM1602),
        (Backpack::LCDXIO, PinMap::LCDXIO),
    ] {
        let glass = Emulator::new(LCD_16X2).with_backpack(backpack);
        let wire = Pcf8574::new(glass.i2c(), glass.delay()).with_pin_map(map);
        let mut lcd = Display::new(Hd44780::new(wire), LCD_16X2, &CHARSET);
        for on in [true, false, true] {
            lcd.frame().draw("Lit").set_backlight(on);
            lcd.flush().unwrap();
            assert_eq!((rows(&glass)[0].as_str(), glass.screen().backlight()), ("Lit", on));
        }
        assert_legal(&glass);
    }
}

#[test]
fn a_pin_map_that_cannot_work_is_refused() {
    use Line::{D4, D5, D6, D7, E, Rs, Unused};
    assert_eq!(
        PinMap::new([Rs, Unused, Unused, Unused, D4, D5, D6, D7]),
        Err(PinMapError::Missing(E))
    );
    assert_eq!(PinMap::new([Rs, E, D4, Unused, D4, D5, D6, D7]), Err(PinMapError::Repeated(D4)));
}

#[test]
fn a_backlight_that_is_off_stays_off_in_every_port_byte() {
    let mut bench = Bench::new("16x2", I2C);
    bench.lcd.set_backlight(false);
    let writes = tap(&bench.glass);
    bench.show("One");
    bench.lcd.repair();
    bench.show("Twö é");
    let bytes: Vec<u8> = writes.take().into_iter().flat_map(|(_, bytes)| bytes).collect();
    assert!(bytes.len() > 100 && bytes.iter().all(|byte| byte & 0x08 == 0));
}

#[test]
fn a_wrong_address_is_named_and_no_other_is_written_to() {
    let glass = Emulator::new(LCD_16X2).with_backpack(Backpack::COMMON.with_address(0x3F));
    let writes = tap(&glass);
    let mut lcd =
        Display::new(Hd44780::new(Pcf8574::new(glass.i2c(), glass.delay())), LCD_16X2, &CHARSET);
    lcd.frame().draw("Found");
    assert!(lcd.flush().unwrap_err().to_string().starts_with("no answer at I2C address 0x27"));
    assert_eq!(lcd.backend_mut().wire_mut().probe(), Ok(0x3F));
    assert_eq!(writes.take().iter().map(|write| write.0).collect::<Vec<_>>(), [0x27]);
    lcd.flush().unwrap();
    assert_eq!(rows(&glass)[0], "Found");
}

#[test]
fn a_full_redraw_works_on_a_bus_that_refuses_long_writes() {
    fn redraw<const LIMIT: usize>(khz: u16) {
        let backpack = Backpack::COMMON.with_write_limit(LIMIT).with_khz(khz);
        let glass = Emulator::new(LCD_20X4).with_backpack(backpack);
        let wire =
            Pcf8574::new(glass.i2c(), glass.delay()).with_khz(khz).with_write_limit::<LIMIT>();
        let mut lcd = Display::new(Hd44780::new(wire), LCD_20X4, &CHARSET);
        lcd.frame().fill('#');
        lcd.flush().unwrap();
        assert_eq!(rows(&glass), vec!["#".repeat(20); 4]);
        assert_legal(&glass);
    }
    for khz in [10, 100, 400, 1000, 3400] {
        redraw::<32>(khz);
        redraw::<1>(khz);
        redraw::<255>(khz);
    }
}
