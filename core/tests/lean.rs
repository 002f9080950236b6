//! `Display::lean` keeps the renderer's promises, on a model of the controller's memory.

#![expect(clippy::indexing_slicing, reason = "a test may panic")]

use lcdtui::{Address, Backend, Charset, Display, Glyph, LCD_16X1, Progress, Reset, Step, Steps};
use proptest::prelude::*;

/// What a cell shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Look {
    Rom(u8),
    Dots([u8; 8]),
}

struct Memory {
    cells: [u8; 16],
    rows: [[u8; 8]; 8],
    slots: u8,
    uploads: usize,
    /// The steps that the next call takes before it fails.
    fails_after: Option<usize>,
    /// What each cell may show on the way, if that is being checked.
    allowed: Option<[Vec<Look>; 16]>,
}

impl Memory {
    fn looks(&self) -> [Look; 16] {
        self.cells.map(|code| {
            self.rows.get(usize::from(code)).map_or(Look::Rom(code), |rows| Look::Dots(*rows))
        })
    }

    fn take(&mut self, step: Step) {
        match step {
            Step::Reset(Reset::Start) => self.cells = [b' '; 16],
            Step::Write { address: Address::Ddram(cell), value } => {
                self.cells[usize::from(cell)] = value;
            }
            Step::Write { address: Address::Cgram(row), value } => {
                assert!(row / 8 < self.slots, "row {row} is in a slot that the module lacks");
                self.rows[usize::from(row / 8)][usize::from(row % 8)] = value;
                self.uploads += 1;
            }
            _ => {}
        }
        let Some(allowed) = &self.allowed else { return };
        for (look, allowed) in self.looks().into_iter().zip(allowed) {
            // A picture that is redefined in place is partly old and partly new.
            let has_row = |row: usize, bits: u8| {
                allowed.iter().any(|it| matches!(it, Look::Dots(rows) if rows[row] == bits))
            };
            let is_own = match look {
                Look::Rom(_) => allowed.contains(&look),
                Look::Dots(rows) => (0..8).all(|row| has_row(row, rows[row])),
            };
            assert!(is_own, "after {step:?}, a cell shows {look:?}, not one of {allowed:?}");
        }
    }
}

impl Backend for Memory {
    type Error = ();

    /// A budget counts steps.
    fn send(&mut self, steps: &mut Steps<'_>) -> Result<(), ()> {
        steps.set_slots(self.slots);
        let (most, fails_after) = (steps.budget_us().unwrap_or(1000), self.fails_after.take());
        for (count, step) in steps.take(most as usize).enumerate() {
            if Some(count) == fails_after {
                return Err(());
            }
            assert!(count < 999, "the flush does not end");
            self.take(step);
        }
        Ok(())
    }
}

type Lcd = Display<Memory, 16>;

fn display(slots: u8) -> Lcd {
    let (cells, rows) = ([0; 16], [[0x1E; 8]; 8]);
    let memory = Memory { cells, rows, slots, uploads: 0, fails_after: None, allowed: None };
    Display::lean(memory, LCD_16X1, &Charset::A00)
}

/// Glyph 0 is a space. The others differ in every row, and stand in as letters.
fn glyph(number: u8) -> Glyph {
    Glyph::from_rows([number; 8]).stand_in((b'a' + number).into())
}

fn look(number: u8) -> Look {
    if number == 0 { Look::Rom(b' ') } else { Look::Dots([number; 8]) }
}

fn draw(lcd: &mut Lcd, numbers: &[u8]) {
    let mut frame = lcd.frame();
    for number in numbers {
        frame.draw(glyph(*number));
    }
}

/// The first glyphs to be drawn, and the stand-ins of the rest.
fn expected(numbers: [u8; 16], slots: u8) -> [Look; 16] {
    let mut seated = vec![0];
    numbers.map(|number| {
        if !seated.contains(&number) && seated.len() <= slots.into() {
            seated.push(number);
        }
        if seated.contains(&number) { look(number) } else { Look::Rom(b'a' + number) }
    })
}

fn frames() -> impl Strategy<Value = Vec<[u8; 16]>> {
    let frame = prop::array::uniform16(prop_oneof![Just(0), 1..14_u8]);
    prop::collection::vec(frame, 1..8)
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: prop::test_runner::RngSeed::Fixed(1),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn the_first_glyphs_show_and_never_in_another_cell(frames in frames(), slots in 0..=8_u8) {
        let mut lcd = display(slots);
        for numbers in frames {
            let (before, wanted) = (lcd.backend().looks(), expected(numbers, slots));
            let allowed = std::array::from_fn(|cell| {
                vec![before[cell], wanted[cell], Look::Rom(b'a' + numbers[cell]), look(0)]
            });
            lcd.backend_aside().allowed = Some(allowed);
            draw(&mut lcd, &numbers);
            let report = lcd.flush().unwrap();
            prop_assert_eq!(lcd.backend().looks(), wanted);
            let stand_ins = (0..16).filter(|&cell| wanted[cell] != look(numbers[cell])).count();
            prop_assert_eq!(usize::from(report.stand_ins()), stand_ins);

            lcd.backend_aside().fails_after = Some(0);
            draw(&mut lcd, &numbers);
            prop_assert!(lcd.flush().is_ok(), "an unchanged frame took a step");
        }
    }

    #[test]
    fn interrupted_flushes_lose_nothing(
        frames in frames(),
        steps in 1..40_u32,
        fails_after in prop::option::of(0..40_usize),
    ) {
        let mut lcd = display(8);
        for (index, numbers) in frames.iter().enumerate() {
            lcd.backend_aside().fails_after = fails_after.filter(|_| index == 1);
            draw(&mut lcd, numbers);
            let _ = lcd.flush_within(steps, 0);
        }
        prop_assert!((0..500).any(|_| matches!(lcd.flush_within(steps, 0), Ok(Progress::Done(_)))));
        prop_assert_eq!(lcd.backend().looks(), expected(*frames.last().unwrap(), 8));
    }
}

#[test]
fn a_glyph_that_stays_is_not_loaded_again() {
    let mut lcd = display(8);
    let frames: [(&[u8], _); 4] = [(&[1, 2], 16), (&[2, 1], 0), (&[3, 1, 2], 8), (&[2], 0)];
    for (numbers, uploads) in frames {
        draw(&mut lcd, numbers);
        lcd.flush().unwrap();
        assert_eq!(std::mem::take(&mut lcd.backend_aside().uploads), uploads, "{numbers:?}");
    }
}

#[test]
fn a_repair_restores_the_glyphs() {
    let mut lcd = display(8);
    draw(&mut lcd, &[1, 2]);
    lcd.flush().unwrap();
    let healthy = lcd.backend().looks();
    lcd.backend_aside().rows = [[0x1E; 8]; 8];
    lcd.repair();
    lcd.flush().unwrap();
    assert_eq!(lcd.backend().looks(), healthy);
}

#[test]
fn a_take_over_blanks_no_cell_and_shows_no_glyph_in_another_cell() {
    let mut before = display(8);
    draw(&mut before, &[1, 2, 3]);
    before.flush().unwrap();

    let mut lcd = Display::lean(before.release(), LCD_16X1, &Charset::A00);
    let (old, numbers) = (lcd.backend().looks(), [3, 1, 4, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]);
    lcd.backend_aside().allowed = Some(std::array::from_fn(|cell| {
        vec![old[cell], look(numbers[cell]), Look::Rom(b'a' + numbers[cell])]
    }));
    lcd.take_over();
    draw(&mut lcd, &numbers);
    lcd.flush().unwrap();
    assert_eq!(lcd.backend().looks(), expected(numbers, 8));
}
