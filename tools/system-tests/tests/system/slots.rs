//! The CGRAM cache, by exact counts.

use crate::common::{Bench, count, glyph};
use lcdtui::{Address, Cursor, Glyph};
use lcdtui_emulator::{Bus, Opcode};

/// Shows glyphs from a column on, and gives the CGRAM rows and the cells that were written.
fn show(bench: &mut Bench, col: u8, glyphs: &[Glyph]) -> (usize, usize) {
    let mut frame = bench.lcd.frame();
    frame.skip(col);
    for glyph in glyphs {
        frame.draw(glyph);
    }
    let steps = bench.record();
    let writes = steps.iter().filter(|(step, _)| step.opcode == Opcode::WriteData);
    let rows = writes.filter(|(step, _)| matches!(step.address, Address::Cgram(_))).count();
    (rows, count(&steps, Opcode::WriteData) - rows)
}

#[test]
fn glyphs_stay_loaded_and_the_least_recently_used_goes_first() {
    let mut bench = Bench::new("16x2", Bus::Gpio8);
    let mut uploads = |number: u8| show(&mut bench, number, &[glyph(number)]).0;
    assert_eq!([0, 1, 2, 3, 4, 5, 6, 7].map(&mut uploads), [8; 8]);
    assert_eq!([0, 8, 0, 2, 7, 1, 4, 3].map(&mut uploads), [0, 8, 0, 0, 0, 8, 0, 8]);
}

#[test]
fn a_glyph_that_the_rom_has_takes_no_slot() {
    let mut bench = Bench::new("16x2", Bus::Gpio8);
    let in_rom = [Glyph::from_rows([0; 8]), Glyph::from_rows([0x1F; 8]), glyph(0).depicts('→')];
    assert_eq!(show(&mut bench, 0, &in_rom), (0, 2));
    assert_eq!(crate::common::rows(&bench.glass)[0], " █→");
}

#[test]
fn an_animation_is_redefined_in_place_when_that_is_cheaper() {
    let mut bench = Bench::new("16x2", Bus::Gpio8);
    let battery = |level| Glyph::from_rows([0x0E, 0x11, 0x11, level, level, 0x1F, 0x1F, 0x1F]);
    assert_eq!(show(&mut bench, 0, &[battery(0x11)]), (8, 1));
    assert_eq!(show(&mut bench, 0, &[battery(0x1F)]), (2, 0));
    assert_eq!(show(&mut bench, 0, &[glyph(0); 16]), (8, 16));
    assert_eq!(show(&mut bench, 0, &[glyph(1); 16]), (8, 0));
}

#[test]
fn an_animation_that_changes_every_row_is_uploaded_once() {
    let mut bench = Bench::new("16x2", Bus::Gpio8);
    let turns = [0, 1, 2, 0, 1, 2].map(|phase| show(&mut bench, 0, &[glyph(phase)]));
    assert_eq!(turns, [(8, 1), (8, 1), (8, 1), (0, 1), (0, 1), (0, 1)]);
}

#[test]
fn glyphs_that_are_drawn_over_give_their_slots_back() {
    let mut bench = Bench::new("40x2", Bus::Gpio8);
    let mut frame = bench.lcd.frame();
    for first in [0, 8, 16] {
        (0..8).for_each(|col| _ = frame.at(col, 0).draw(glyph(first + col)));
    }
    assert_eq!(bench.lcd.flush().unwrap().stand_ins(), 0);
    assert_eq!(bench.glass.screen().cell(7, 0).unwrap().dots(), glyph(23).rows());
}

#[test]
fn a_cursor_is_hidden_during_an_upload() {
    let mut bench = Bench::new("16x2", Bus::Gpio8);
    for number in 0..2 {
        bench.lcd.frame().draw(glyph(number)).set_cursor(5, 1, Cursor::Underline);
        for (step, screen) in bench.record() {
            assert!(matches!(step.address, Address::Ddram(_)) || screen.cursors().count() == 0);
        }
        assert!(bench.glass.screen().cursors().eq([(5, 1, Cursor::Underline)]));
    }
}
