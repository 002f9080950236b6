//! The renderer's promises, over random frames, geometries, every wire and glyph pressure.

use crate::common::{count, glyph, rows, seeded, stand_in};
use crate::wires::{Hookup, WIRES};
use lcdtui::{Address, Cursor, Geometry, Progress, Report, View};
use lcdtui_emulator::{Executed, Fault, Opcode, Screen};
use proptest::prelude::*;
use proptest::sample::select;
use std::collections::BTreeSet;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Content {
    Text(char),
    Glyph(u8),
}

#[derive(Clone, Debug)]
pub struct Frame {
    pub cells: Vec<Content>,
    cursor: Option<(usize, Cursor)>,
    backlight: bool,
}

impl Frame {
    pub fn draw(&self, view: &mut View<'_>) {
        let order: Vec<usize> = (0..self.cells.len()).collect();
        self.draw_in(view, &order);
    }

    fn draw_in(&self, view: &mut View<'_>, order: &[usize]) {
        let cols = view.width();
        for &index in order {
            let (col, row) = place(cols, index);
            let mut cell = view.at(col, row);
            match self.cells[index] {
                Content::Text(character) => cell.draw(character),
                Content::Glyph(number) => cell.draw(glyph(number)),
            };
        }
        if let Some((index, cursor)) = self.cursor {
            let (col, row) = place(cols, index);
            view.set_cursor(col, row, cursor);
        }
        view.set_backlight(self.backlight);
    }
}

pub fn place(cols: u8, index: usize) -> (u8, u8) {
    let index = u8::try_from(index).unwrap();
    (index % cols, index / cols)
}

/// One of these wires, a geometry for it, and frames that each change a few or many cells, with up
/// to `glyphs` glyphs.
pub fn frames(
    wires: &'static [Hookup],
    glyphs: u8,
) -> impl Strategy<Value = (Hookup, Geometry, Vec<Frame>)> {
    let hardware = select(wires).prop_flat_map(|wire| (Just(wire), select(wire.geometries())));
    (hardware, 0..=glyphs).prop_flat_map(move |((wire, geometry), pool)| {
        let cells = usize::from(geometry.cols()) * usize::from(geometry.rows());
        let content =
            (0..3, 0..pool.max(1), b'a'..=b'z').prop_map(move |(kind, number, letter)| {
                if kind == 0 && pool > 0 {
                    Content::Glyph(number)
                } else {
                    Content::Text(letter.into())
                }
            });
        let edits = select(vec![1, 4, cells, 3 * cells]).prop_flat_map(move |most| {
            prop::collection::vec((0..cells, content.clone()), 0..=most)
        });
        let looks = select(vec![Cursor::Underline, Cursor::Blink]);
        let cursor = prop::option::weighted(0.3, (0..cells, looks));
        let changes = prop::collection::vec((edits, 0..6_u8, cursor, any::<bool>()), 2..8);
        changes.prop_map(move |changes| {
            let mut cells = vec![Content::Text(' '); cells];
            let frames = changes.into_iter().map(|(edits, turn, cursor, backlight)| {
                // Renumbering every glyph makes cells wait for each other's slots.
                for cell in cells.iter_mut().filter(|_| turn < 2) {
                    if let Content::Glyph(number) = cell {
                        *number = (*number + 1 + turn * 7) % pool;
                    }
                }
                for (index, content) in edits {
                    cells[index] = content;
                }
                let plain = glyphs == 0;
                Frame {
                    cells: cells.clone(),
                    cursor: cursor.filter(|_| !plain),
                    backlight: backlight || plain,
                }
            });
            (wire, geometry, frames.collect())
        })
    })
}

/// Promises 1, 3 and 5: every cell is right, and the glyphs of the highest priority have the slots.
fn assert_shows(wire: Hookup, screen: &Screen, frame: &Frame, report: Report) {
    let geometry = screen.geometry();
    let (mut shown, mut lost) = ([const { BTreeSet::new() }; 2], [const { BTreeSet::new() }; 2]);
    let mut stand_ins = 0;
    for (index, (cell, content)) in screen.cells().zip(&frame.cells).enumerate() {
        let (col, row) = place(geometry.cols(), index);
        let controller = usize::from(geometry.address(col, row).unwrap().0);
        match *content {
            Content::Text(character) => assert_eq!(char::from(cell.code()), character),
            Content::Glyph(number) if cell.is_custom() => {
                assert_eq!(cell.dots(), glyph(number).rows());
                shown[controller].insert((number, cell.code()));
            }
            Content::Glyph(number) => {
                assert_eq!(char::from(cell.code()), stand_in(number));
                lost[controller].insert(number);
                stand_ins += 1;
            }
        }
    }
    let rank = |number: u8| [1, 0, 2][usize::from(number % 3)];
    for (shown, lost) in shown.iter().zip(&lost) {
        let numbers: BTreeSet<u8> = shown.iter().map(|(number, _)| *number).collect();
        assert_eq!(numbers.len(), shown.len(), "equal glyphs share a slot");
        assert!(numbers.is_disjoint(lost) && (lost.is_empty() || numbers.len() == wire.slots));
        assert!(
            lost.iter().all(|&loser| numbers.iter().all(|&winner| rank(winner) >= rank(loser)))
        );
    }
    assert_eq!(report.stand_ins(), stand_ins);
    let cursor = frame.cursor.map(|(index, look)| (place(geometry.cols(), index), look));
    let cursors: Vec<_> = screen.cursors().map(|(col, row, look)| ((col, row), look)).collect();
    assert_eq!(cursors, Vec::from_iter(cursor));
    assert_eq!(screen.backlight(), frame.backlight || !wire.switches_backlight);
}

/// Promise 4: each row of a custom cell is from what the cell showed before or is meant to show.
fn assert_no_wrong_glyph(steps: &[(Executed, Screen)], before: &Screen, frame: &Frame) {
    for (step, screen) in steps {
        for ((now, was), content) in screen.cells().zip(before.cells()).zip(&frame.cells) {
            let own = |row: usize| match content {
                Content::Glyph(number) if glyph(*number).rows()[row] == now.dots()[row] => true,
                _ => was.is_custom() && was.dots()[row] == now.dots()[row],
            };
            assert!(!now.is_custom() || (0..8).all(own), "after {step:?}:\n{screen}");
        }
    }
}

/// The cheapest writes for a change of text, as (controller, address), and how many seeks they need.
fn cheapest(geometry: Geometry, old: &Frame, new: &Frame, wire: Hookup) -> (Vec<(u8, u8)>, usize) {
    let address = |index| {
        let (col, row) = place(geometry.cols(), index);
        geometry.address(col, row).unwrap()
    };
    let cells: BTreeSet<_> = (0..new.cells.len()).map(address).collect();
    let joins = wire.joins_lines && !cells.contains(&(0, 0x28));
    let next = |(chip, at): (u8, u8)| (chip, if at == 0x27 && joins { 0x40 } else { at + 1 });
    let changed = (0..new.cells.len()).filter(|&index| old.cells[index] != new.cells[index]);
    let (mut writes, mut seeks) = (Vec::new(), 0);
    for cell in changed.map(address).collect::<BTreeSet<_>>() {
        match writes.last().copied().map(next) {
            Some(counter) if counter == cell => {}
            Some(gap) if wire.rewrites_gaps && next(gap) == cell && cells.contains(&gap) => {
                writes.push(gap);
            }
            _ => seeks += 1,
        }
        writes.push(cell);
    }
    (writes, seeks)
}

proptest! {
    #![proptest_config(seeded(480))]

    #[test]
    fn the_glass_equals_the_frame_and_no_cell_shows_a_wrong_glyph_in_passing(
        (wire, geometry, frames) in frames(WIRES, 30),
    ) {
        let mut bench = wire.sized(geometry);
        for frame in &frames {
            let before = bench.glass.screen();
            frame.draw(&mut bench.lcd.frame());
            let steps = bench.record();
            assert_no_wrong_glyph(&steps, &before, frame);

            frame.draw(&mut bench.lcd.frame());
            let counters = bench.glass.counters();
            let report = bench.lcd.flush().unwrap();
            prop_assert_eq!(bench.glass.counters(), counters, "an unchanged frame sends nothing");
            assert_shows(wire, &bench.glass.screen(), frame, report);

            // Nothing that stays is touched, even for an instant.
            let after = bench.glass.screen();
            for (_, screen) in steps.iter().filter(|_| before.is_on()) {
                for ((now, was), then) in screen.cells().zip(before.cells()).zip(after.cells()) {
                    prop_assert!(was.dots() != then.dots() || now.dots() == was.dots());
                }
            }
        }
    }

    #[test]
    fn only_changed_cells_are_sent_in_order_with_no_needless_seek(
        (wire, geometry, frames) in frames(WIRES, 0),
    ) {
        let mut bench = wire.sized(geometry);
        frames[0].draw(&mut bench.lcd.frame());
        bench.record();
        for pair in frames.windows(2) {
            pair[1].draw(&mut bench.lcd.frame());
            let steps = bench.record();
            let (expected, seeks) = cheapest(geometry, &pair[0], &pair[1], wire);
            let (mut written, mut saved, mut started) = (Vec::new(), 0, BTreeSet::new());
            for (step, _) in &steps {
                let first = started.insert(step.controller);
                if let (Opcode::WriteData, Address::Ddram(address)) = (step.opcode, step.address) {
                    // The last frame may have left the counter at the first change, or just before.
                    saved += usize::from(first);
                    let cell = (step.controller, address);
                    written.extend((!first || !wire.rewrites_gaps || expected.contains(&cell)).then_some(cell));
                } else {
                    prop_assert_eq!(step.opcode, Opcode::SetDdramAddress);
                    // The counter's wrap from the end of DDRAM to 0 is not relied on, nor its step
                    // between a US2066's lines of 20.
                    let has_short_lines = geometry.address(0, 1) == Some((0, 0x20));
                    let wraps = step.byte == 0x80 || has_short_lines && step.byte % 0x20 == 0;
                    prop_assert!(wraps || step.address != Address::Ddram(step.byte & 0x7F));
                }
            }
            prop_assert_eq!(written, expected);
            prop_assert_eq!(count(&steps, Opcode::SetDdramAddress) + saved, seeks);
        }
    }

    #[test]
    fn only_rows_that_differ_are_uploaded((wire, geometry, frames) in frames(WIRES, 30)) {
        let mut bench = wire.sized(geometry);
        let mut cgram = [[None; 64]; 2];
        for frame in &frames {
            frame.draw(&mut bench.lcd.frame());
            for (step, _) in bench.record() {
                if let (Opcode::WriteData, Address::Cgram(row)) = (step.opcode, step.address) {
                    let held = &mut cgram[usize::from(step.controller)][usize::from(row)];
                    prop_assert_ne!(held.replace(step.byte), Some(step.byte));
                }
            }
        }
    }

    #[test]
    fn the_glyphs_that_win_depend_on_the_frame_alone((wire, geometry, frames) in frames(WIRES, 30)) {
        let [mut old, mut fresh] = [(); 2].map(|()| wire.sized(geometry));
        for frame in &frames {
            frame.draw(&mut old.lcd.frame());
            old.lcd.flush().unwrap();
        }
        let last = frames.last().unwrap();
        last.draw_in(&mut fresh.lcd.frame(), &(0..last.cells.len()).rev().collect::<Vec<_>>());
        fresh.lcd.flush().unwrap();
        prop_assert_eq!(old.glass.screen(), fresh.glass.screen());
    }

    #[test]
    fn new_frames_in_the_middle_of_a_budgeted_flush_show_no_wrong_glyph(
        (wire, geometry, frames) in frames(WIRES, 30),
        budget_us in 0..3000_u32, calls in 1..40_usize,
    ) {
        let mut bench = wire.sized(geometry);
        bench.record();
        for (index, frame) in frames.iter().enumerate() {
            frame.draw(&mut bench.lcd.frame());
            let last = index + 1 == frames.len();
            for call in 0..if last { 2000 } else { calls } {
                let mut progress = None;
                for (_, screen) in bench.glass.record(|| progress = bench.lcd.flush_within(budget_us, 0).ok()) {
                    for (cell, shown) in screen.cells().enumerate().filter(|(_, it)| it.is_custom()) {
                        let own = |row: usize| frames[..=index].iter().any(|frame| {
                            matches!(frame.cells[cell], Content::Glyph(it) if glyph(it).rows()[row] == shown.dots()[row])
                        });
                        prop_assert!((0..8).all(own), "cell {cell} of\n{screen}");
                    }
                }
                if let Progress::Done(report) = progress.unwrap() {
                    assert_shows(wire, &bench.glass.screen(), frame, report);
                    break;
                }
                prop_assert!(call < 1999, "the flush never ends");
            }
        }
    }

    #[test]
    fn no_visible_character_vanishes(wire in select(WIRES), text in "[!-~¡-¬®-žΑ-ΡА-я€→█]{8}") {
        let mut bench = wire.bench();
        bench.lcd.frame().draw(text.as_str());
        bench.record();
        let shown = rows(&bench.glass).remove(0);
        prop_assert!(shown.chars().count() == 8 && !shown.contains(' '), "{shown}");
    }

    #[test]
    fn a_bus_error_loses_nothing_and_shows_no_wrong_glyph(
        (wire, geometry, frames) in frames(WIRES, 30), byte in 0..300_u64,
    ) {
        let mut bench = wire.sized(geometry);
        for frame in &frames {
            frame.draw(&mut bench.lcd.frame());
            bench.glass.inject_at_byte(byte, Fault::Nack);
            bench.lcd.flush().ok();
            bench.glass.end_faults();
            let mut report = None;
            let steps = bench.glass.record(|| report = bench.lcd.flush().ok());
            assert_shows(wire, &bench.glass.screen(), frame, report.unwrap());
            // Resynchronising may itself damage a byte, so the promise holds from its end.
            if let Some(first) = steps.iter().rposition(|(step, _)| step.opcode == Opcode::EntryMode)
                && steps[first].1.is_on()
            {
                assert_no_wrong_glyph(&steps[first..], &steps[first].1, frame);
            }
        }
    }
}
