//! The budgeted flush.

use crate::target::{Lcd, backend, display, flush, painted, picture_of};
use lcdtui::{LCD_8X2, LCD_20X4, Progress};

/// Flushes until done, and gives the number of cells in each call that painted any.
fn calls(lcd: &mut Lcd, budget_us: u32) -> Vec<usize> {
    let (mut calls, mut now_ms) = (Vec::new(), u32::MAX);
    for _ in 0..100 {
        let progress = lcd.flush_within(budget_us, now_ms).unwrap();
        calls.push(painted(lcd).len());
        let Progress::Pending { again_in_ms } = progress else {
            calls.retain(|cells| *cells > 0);
            return calls;
        };
        now_ms = now_ms.wrapping_add(again_in_ms);
    }
    panic!("the flush did not end: {calls:?}")
}

#[test]
fn a_call_paints_the_cells_that_fit_and_the_flush_is_pending_until_the_last() {
    let mut lcd = display(backend().with_cell_us(300), LCD_8X2);
    lcd.frame().draw("Größe\nà 18h");
    assert_eq!(calls(&mut lcd, 2000), [6, 6, 4]);
    assert_eq!(lcd.backend().target().picture(), picture_of(LCD_8X2, "Größe\nà 18h"));
    lcd.set_visible(false);
    assert_eq!(calls(&mut lcd, 1200), [4, 4, 1]);
}

#[test]
fn a_budget_too_small_for_a_cell_paints_one() {
    let mut lcd = display(backend().with_cell_us(300), LCD_8X2);
    assert_eq!(calls(&mut lcd, 0), [1; 16]);
}

#[test]
fn a_change_that_fits_is_done_in_one_call() {
    let mut lcd = display(backend(), LCD_20X4);
    assert!(matches!(lcd.flush_within(1, 0), Ok(Progress::Done(_))));
    assert_eq!(painted(&mut lcd).len(), 80);
}

#[test]
fn a_blocking_flush_finishes_a_budgeted_one() {
    let mut lcd = display(backend().with_cell_us(100), LCD_20X4);
    assert_eq!(lcd.flush_within(1000, 0), Ok(Progress::Pending { again_in_ms: 0 }));
    assert_eq!(flush(&mut lcd).len(), 80);
    assert!(matches!(lcd.flush_within(1000, 0), Ok(Progress::Done(_))));
}

#[test]
fn no_row_starves_when_every_call_has_a_new_frame() {
    let mut lcd = display(backend().with_cell_us(100), LCD_20X4);
    let mut cells = Vec::new();
    for letter in 'a'..='h' {
        lcd.frame().fill(letter);
        lcd.flush_within(1000, 0).unwrap();
        cells.extend(painted(&mut lcd));
    }
    cells.sort_unstable();
    cells.dedup();
    assert_eq!(cells.len(), 80);
}
