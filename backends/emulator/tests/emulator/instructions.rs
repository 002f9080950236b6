//! The instruction set, through bare pins and through `Hd44780`.

use crate::{broken_rules, raw::Raw};
use lcdtui::{Cursor, Geometry, LCD_8X1, LCD_8X2, LCD_20X4, Rom};
use lcdtui_emulator::Signal::{D0, D1, D2, D3, D4, D5, D6, D7, E, Rs, Rw};
use lcdtui_emulator::{Emulator, Opcode, Rule};
use lcdtui_gpio::Gpio;
use lcdtui_hd44780::{Direction, Hd44780, Instruction, ReadWire, Status};
use lcdtui_pcf8574::Pcf8574;

fn on_both_widths(geometry: impl Into<Geometry> + Copy, test: impl Fn(&Raw)) {
    for eight_bit in [false, true] {
        let raw = Raw::new(geometry, eight_bit);
        test(&raw);
        assert_eq!(broken_rules(&raw.emulator), []);
    }
}

#[test]
fn power_on_is_dark_with_undefined_cgram() {
    let screen = |seed| Emulator::new(LCD_8X2).with_seed(seed).screen();
    assert!(!screen(0).is_on());
    assert_eq!(screen(0).slots(0), screen(0).slots(0));
    assert_ne!(screen(0).slots(0), screen(1).slots(0));
    assert_eq!(screen(0).slots(1), None);
}

#[test]
fn the_counter_runs_through_a_20x4_in_ddram_order() {
    on_both_widths(LCD_20X4, |raw| {
        b"acbd".iter().for_each(|&letter| raw.write(&[letter; 20]));
        assert_eq!(raw.emulator.screen().rows(), ["a", "b", "c", "d"].map(|it| it.repeat(20)));
        assert_eq!(raw.status(), 0x00);
        raw.commands(&[0x10]);
        assert_eq!(raw.status(), 0x67);
        raw.commands(&[0xC0, 0x10]);
        assert_eq!(raw.status(), 0x27);
    });
}

#[test]
fn clear_homes_and_increments_but_keeps_the_entry_shift() {
    on_both_widths(LCD_8X2, |raw| {
        raw.write(b"old");
        raw.commands(&[0x05, 0x18, 0x01, 0x84]);
        raw.write(b"ab");
        assert_eq!(raw.emulator.screen().rows(), ["  ab    ", "        "]);
        raw.commands(&[0x03]);
        assert_eq!(raw.emulator.screen().rows(), ["    ab  ", "        "]);
        assert_eq!(raw.status(), 0);
    });
}

#[test]
fn the_display_shifts_round_two_rings_of_40_or_one_of_80() {
    on_both_widths(LCD_8X2, |raw| {
        raw.commands(&[0xA7]);
        raw.write(b"ab");
        raw.commands(&[0x1C]);
        assert_eq!(raw.emulator.screen().rows(), ["a       ", " b      "]);
    });
    on_both_widths(LCD_8X1, |raw| {
        raw.commands(&[0xCF]);
        raw.write(b"ab");
        raw.commands(&[0x1C]);
        assert_eq!(raw.emulator.screen().rows(), ["ab      "]);
    });
}

#[test]
fn reads_and_cgram_writes_do_not_shift() {
    on_both_widths(LCD_8X1, |raw| {
        raw.write(b"ab");
        raw.commands(&[0x07, 0x80]);
        assert_eq!(raw.read(), b'a');
        raw.commands(&[0x40]);
        raw.write(&[1, 2]);
        assert_eq!(raw.emulator.screen().rows(), ["ab      "]);
    });
}

#[test]
fn cgram_wraps_and_its_codes_alias() {
    on_both_widths(LCD_8X2, |raw| {
        raw.commands(&[0x7F]);
        raw.write(&[0x15, 1, 2, 3, 4, 5, 6, 7, 0xE8]);
        raw.commands(&[0x80]);
        raw.write(&[0x00, 0x08, 0x0F]);
        let dots = |col| raw.emulator.screen().cell(col, 0).unwrap().dots();
        assert_eq!([dots(0), dots(1)], [[1, 2, 3, 4, 5, 6, 7, 8]; 2]);
        assert_eq!(dots(2)[7], 0x15);
    });
}

#[test]
fn the_tall_font_has_four_glyphs_of_eleven_rows() {
    let raw = Raw::new(LCD_8X1, true);
    let glyph = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11];
    raw.commands(&[0x34, 0x50]);
    raw.write(&glyph);
    raw.commands(&[0x80]);
    raw.write(&[0x02, 0x0B, 0xF0]);
    raw.commands(&[0x0E]);
    let cell = |col| raw.emulator.screen().cell(col, 0).unwrap();
    assert_eq!([cell(0).rows(), cell(1).rows()], [glyph; 2]);
    assert_eq!(cell(2).rows()[..10], Rom::A00.rows(0xF0));
    assert_eq!(cell(3).with_cursor().rows(), [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0x1F]);
    raw.commands(&[0x3C]);
    assert_eq!(cell(0).rows().len(), 8, "two-line mode has no tall font");
}

#[test]
fn the_first_read_after_a_write_is_stale() {
    on_both_widths(LCD_8X2, |raw| {
        raw.write(b"abcd");
        raw.commands(&[0x80]);
        raw.write(b"x");
        assert_eq!([raw.read(), raw.read()], *b"xc");
        raw.commands(&[0x10]);
        assert_eq!(raw.read(), b'c');
    });
}

#[test]
fn the_cursor_blinks_every_102_400_clocks() {
    let raw = Raw::new(LCD_8X2, true);
    raw.commands(&[0x0D]);
    let dots_at = |ms: u64| {
        raw.emulator.advance_to_ns(ms * 1_000_000);
        raw.emulator.screen().cell(0, 0).unwrap().with_cursor().dots()
    };
    assert_eq!([538, 540, 1077, 1079].map(dots_at), [[0x1F; 8], [0; 8], [0; 8], [0x1F; 8]]);
}

#[test]
fn switching_off_or_to_one_line_hides_text_and_keeps_it() {
    let raw = Raw::new(LCD_8X2, true);
    raw.write(b"a");
    raw.commands(&[0xC0]);
    raw.write(b"b");
    for (commands, rows) in [([0x30, 0x0C], "a "), ([0x38, 0x0A], "  "), ([0x38, 0x0C], "ab")] {
        raw.commands(&commands);
        let screen = raw.emulator.screen();
        assert_eq!(screen.rows().lines().map(|line| line[0]).collect::<String>(), rows);
        assert_eq!(screen.cursors().count(), 0);
    }
}

#[test]
fn undefined_addresses_are_reported() {
    let raw = Raw::new(LCD_8X2, true);
    raw.commands(&[0xA7, 0xE7, 0xA8, 0xE8]);
    raw.write(b"x");
    assert_eq!(broken_rules(&raw.emulator), [0x28, 0x68, 0x68].map(Rule::UndefinedAddress));
    raw.commands(&[0x30, 0xA8, 0xD0]);
    assert_eq!(broken_rules(&raw.emulator), [Rule::UndefinedAddress(0x50)]);
}

fn every_instruction<W: ReadWire<Error: std::fmt::Debug>>(emulator: &Emulator, wire: W) {
    use Direction::{Left, Right};
    use Instruction::{Clear, DisplayControl, EntryMode, FunctionSet, Home, Shift};
    use Instruction::{SetCgramAddress, SetDdramAddress, WriteData};
    let mut chip = Hd44780::new(wire);
    chip.start(LCD_8X2).unwrap();
    let mut run = |instructions: &[Instruction], opcode, rows: [&str; 2]| {
        let seen =
            emulator.record(|| instructions.iter().for_each(|it| chip.execute(0, *it).unwrap()));
        let (first, screen) = (seen[0].0, &seen.last().unwrap().1);
        assert_eq!(first.opcode, opcode);
        assert_eq!(screen.rows(), rows);
    };
    let on = DisplayControl { display: true, cursor: true, blink: false };
    let lines = |two_lines| FunctionSet { eight_bit: W::EIGHT_BIT, two_lines, tall_font: false };
    let entry = |direction, shift| EntryMode { direction, shift };
    let blank = "        ";
    run(&[on, WriteData(b'z')], Opcode::DisplayControl, ["z       ", blank]);
    run(&[Clear], Opcode::Clear, [blank, blank]);
    run(&[SetDdramAddress(0x43), WriteData(b'a')], Opcode::SetDdramAddress, [blank, "   a    "]);
    run(
        &[entry(Left, false), WriteData(b'b'), WriteData(b'c')],
        Opcode::EntryMode,
        [blank, "   cb   "],
    );
    run(&[Shift { display: true, direction: Left }], Opcode::Shift, [blank, "  cb    "]);
    run(
        &[Shift { display: false, direction: Left }, WriteData(b'd')],
        Opcode::Shift,
        [blank, "d cb    "],
    );
    run(&[Home], Opcode::Home, [blank, " d cb   "]);
    run(&[lines(false)], Opcode::FunctionSet, [blank, blank]);
    run(
        &[lines(true), entry(Right, true), WriteData(b'e')],
        Opcode::FunctionSet,
        [blank, "d cb    "],
    );
    run(&[SetCgramAddress(9), WriteData(0x15)], Opcode::SetCgramAddress, [blank, "d cb    "]);
    assert_eq!(emulator.screen().slots(0).unwrap()[1][1], 0x15);

    chip.execute(0, SetDdramAddress(0x43)).unwrap();
    let before = emulator.counters();
    assert_eq!([chip.read_data(0).unwrap(), chip.read_data(0).unwrap()], *b"cb");
    assert_eq!(chip.read_status(0).unwrap(), Status { busy: false, address: 0x45 });
    assert!(emulator.screen().cursors().eq([(4, 1, Cursor::Underline)]));
    assert_eq!((emulator.counters() - before).executed(Opcode::ReadData), 2);
    assert_eq!(broken_rules(emulator), []);
}

#[test]
fn every_typed_instruction_works_on_every_wire() {
    let lcd = Emulator::new(LCD_8X2);
    every_instruction(&lcd, Pcf8574::new(lcd.i2c(), lcd.delay()));
    let lcd = Emulator::new(LCD_8X2);
    let data = <(_, _, _, _)>::from([D4, D5, D6, D7].map(|it| lcd.pin(it)));
    every_instruction(
        &lcd,
        Gpio::new(lcd.pin(Rs), lcd.pin(E), data, lcd.delay()).with_rw(lcd.pin(Rw)),
    );
    let lcd = Emulator::new(LCD_8X2);
    let data =
        <(_, _, _, _, _, _, _, _)>::from([D0, D1, D2, D3, D4, D5, D6, D7].map(|it| lcd.pin(it)));
    every_instruction(
        &lcd,
        Gpio::new(lcd.pin(Rs), lcd.pin(E), data, lcd.delay()).with_rw(lcd.pin(Rw)),
    );
}
