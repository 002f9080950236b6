//! Exactly which cells are painted.

use crate::target::{DARK, LIT, Unplugged, backend, display, flush, painted, picture_of};
use lcdtui::{Cursor, Glyph, LCD_8X2, LCD_16X2, LCD_20X4, LCD_40X4, Rom};
use lcdtui_graphics::Colors;

const RING: Glyph = Glyph::from_rows([0, 0x0E, 0x11, 0x11, 0x11, 0x0E, 0, 0]);
const RING_WITH_DOT: Glyph = Glyph::from_rows([0, 0x0E, 0x11, 0x15, 0x11, 0x0E, 0, 0]);

#[test]
fn the_first_flush_paints_each_cell_once_and_then_only_changes() {
    let mut lcd = display(backend(), LCD_20X4);
    lcd.frame().draw("\n\nLevel 100");
    let all: Vec<_> = (0..4).flat_map(|row| (0..20).map(move |col| (col, row))).collect();
    assert_eq!(flush(&mut lcd), all);
    lcd.frame().draw("\n\nLevel 100");
    assert_eq!(flush(&mut lcd), []);
    lcd.frame().draw("\n\nLevel 90");
    assert_eq!(flush(&mut lcd), [(6, 2), (8, 2)]);
}

#[test]
fn a_take_over_paints_each_cell_once_even_where_it_has_no_dots() {
    let mut lcd = display(backend(), LCD_8X2);
    lcd.take_over();
    lcd.set_visible(false);
    lcd.frame().draw("Hidden");
    assert_eq!(flush(&mut lcd).len(), 16);
}

#[test]
fn a_redefined_glyph_repaints_only_the_cells_that_show_it() {
    let mut lcd = display(backend(), LCD_16X2);
    lcd.frame().draw(RING).draw("é\nab").draw(RING).draw(RING);
    flush(&mut lcd);
    lcd.frame().draw(RING_WITH_DOT).draw("é\nab").draw(RING_WITH_DOT).draw(RING_WITH_DOT);
    assert_eq!(flush(&mut lcd), [(0, 0), (2, 1), (3, 1)]);
    assert_eq!(lcd.backend().target().dots(3, 1), RING_WITH_DOT.rows());
}

#[test]
fn eight_new_glyphs_paint_eight_cells_with_no_stand_in_between() {
    let mut lcd = display(backend(), LCD_16X2);
    lcd.frame().draw("àáâãèéêë");
    flush(&mut lcd);
    lcd.frame().draw("áàìíîòóô");
    assert_eq!(flush(&mut lcd).len(), 8);
}

#[test]
fn a_cell_whose_code_changes_but_not_its_dots_is_left_alone() {
    let [rows @ .., _, _] = Rom::A00.rows(b'A');
    let mut lcd = display(backend(), LCD_16X2);
    lcd.frame().draw("A");
    flush(&mut lcd);
    lcd.frame().draw(Glyph::from_rows(rows));
    assert_eq!(flush(&mut lcd), []);
}

#[test]
fn the_cursor_repaints_where_it_leaves_and_lands_and_not_for_other_changes() {
    let mut lcd = display(backend(), LCD_40X4);
    lcd.frame().set_cursor(3, 0, Cursor::Underline);
    flush(&mut lcd);
    lcd.frame().draw("é").set_cursor(3, 0, Cursor::Underline);
    assert_eq!(flush(&mut lcd), [(0, 0)]);
    lcd.frame().draw("é").set_cursor(39, 3, Cursor::Underline);
    assert_eq!(flush(&mut lcd), [(3, 0), (39, 3)]);
    assert_eq!(lcd.backend().target().dots(39, 3), [0, 0, 0, 0, 0, 0, 0, 0x1F]);
    lcd.frame().draw("é");
    assert_eq!(flush(&mut lcd), [(39, 3)]);
}

#[test]
fn the_cursor_follows_the_address_counter_from_one_line_to_the_next() {
    let mut lcd = display(backend(), LCD_20X4);
    flush(&mut lcd);
    let mut frame = lcd.frame();
    frame.at(19, 2).draw("x");
    frame.set_cursor(0, 1, Cursor::Underline);
    assert_eq!(flush(&mut lcd), [(0, 1), (19, 2)]);
}

#[test]
fn a_blinking_cursor_repaints_one_cell_when_its_phase_changes() {
    let mut lcd = display(backend(), LCD_16X2);
    lcd.frame().draw(RING).set_cursor(0, 0, Cursor::Blink);
    flush(&mut lcd);
    let (block, ring) = ([0x1F; 8], RING.rows());
    for (now_ms, cells, dots) in [(378, 0, block), (379, 1, ring), (757, 0, ring), (758, 1, block)]
    {
        lcd.backend_mut().blink(now_ms);
        assert_eq!(flush(&mut lcd).len(), cells, "at {now_ms} ms");
        assert_eq!(lcd.backend().target().dots(0, 0), dots, "at {now_ms} ms");
    }
}

#[test]
fn hiding_and_showing_repaint_only_the_cells_with_dots() {
    let mut lcd = display(backend(), LCD_16X2);
    lcd.frame().draw("a é");
    flush(&mut lcd);
    for (visible, text) in [(false, ""), (true, "a é")] {
        lcd.set_visible(visible);
        assert_eq!(flush(&mut lcd), [(0, 0), (2, 0)]);
        assert_eq!(lcd.backend().target().picture(), picture_of(LCD_16X2, text));
    }
}

#[test]
fn the_backlight_repaints_everything_if_it_has_colours() {
    let unlit = backend().with_unlit_colors(Colors::new(DARK, LIT));
    for (backend, cells, gap) in [(backend(), 0, ' '), (unlit, 16, '.')] {
        let mut lcd = display(backend, LCD_8X2);
        flush(&mut lcd);
        assert_eq!(lcd.frame().can_switch_backlight(), cells > 0);
        for (on, gap) in [(false, gap), (true, ' ')] {
            lcd.set_backlight(on);
            assert_eq!(flush(&mut lcd).len(), cells);
            assert_eq!(lcd.backend().target().picture()[8], gap.to_string().repeat(47));
        }
    }
}

#[test]
fn a_repair_paints_each_cell_once_over_any_damage() {
    let mut lcd = display(backend(), LCD_40X4);
    lcd.frame().draw("é\n\n\nè");
    flush(&mut lcd);
    lcd.backend_mut().target_mut().pixels.clear();
    lcd.repair();
    assert_eq!(flush(&mut lcd).len(), 160);
    assert_eq!(lcd.backend().target().picture(), picture_of(LCD_40X4, "é\n\n\nè"));
}

#[test]
fn a_background_repair_comes_in_slices_that_leave_the_cursor_in_place() {
    let mut lcd = display(backend(), LCD_16X2);
    lcd.frame().draw("é").set_cursor(5, 1, Cursor::Underline);
    flush(&mut lcd);
    let picture = lcd.backend().target().picture();
    let mut cells = 0;
    for now_ms in 0..=320 {
        lcd.repair_every(320, now_ms);
        let slice = flush(&mut lcd).len();
        assert!(slice <= 5, "{slice} cells at {now_ms} ms");
        cells += slice;
    }
    assert_eq!((cells, lcd.backend().target().picture()), (32, picture));
}

#[test]
fn an_error_at_any_cell_is_the_targets_own_and_the_next_flush_recovers() {
    let text = "Größe\nà 18h";
    for cells in 0..16 {
        let mut lcd = display(backend(), LCD_8X2);
        lcd.backend_mut().target_mut().fails_after = Some(cells);
        lcd.frame().draw(text);
        assert_eq!(lcd.flush(), Err(Unplugged));
        assert_eq!(painted(&mut lcd).len(), cells);
        lcd.backend_mut().target_mut().pixels.clear();
        assert_eq!(flush(&mut lcd).len(), 16);
        assert_eq!(lcd.backend().target().picture(), picture_of(LCD_8X2, text));
    }
}
