//! The same dots as on the emulator's glass, behind the real GPIO backend.

use crate::target::{COLORS, Lcd, Target, painted};
use lcdtui::{Charset, Cursor, Display, Font, Geometry, Glyph, Progress, Rom, View, fonts};
use lcdtui_emulator::{Bus, BusBackend, Emulator};
use lcdtui_graphics::Graphics;
use proptest::test_runner::{Config, RngSeed};
use proptest::{collection::vec, prelude::*, sample::select};
use std::{fs, path::Path, rc::Rc};

const FONTS: &[Font] = &[fonts::LATIN, fonts::GREEK, fonts::CYRILLIC, fonts::SYMBOLS];
static ROMS: [(Rom, Charset); 3] = [
    (Rom::A00, Charset::A00.with_fonts(FONTS)),
    (Rom::A02, Charset::A02.with_fonts(FONTS)),
    (Rom::CYRILLIC, Charset::CYRILLIC.with_fonts(FONTS)),
];
/// 102,400 clocks at 270 kHz.
const BLINK_NS: u64 = 379_259_259;

/// Two displays that are shown the same frames.
struct Pair {
    emulator: Rc<Emulator>,
    glass: Display<BusBackend<Rc<Emulator>>, 160, 2>,
    graphics: Lcd,
    shown: Vec<[u8; 8]>,
    /// The half period of the blink that the last frame was compared in.
    phase: u32,
}

impl Pair {
    fn new(geometry: Geometry, rom: usize) -> Self {
        let (rom, charset) = &ROMS[rom];
        let emulator = Rc::new(Emulator::new(geometry).with_rom(*rom).with_oscillator_khz(270));
        let wire = BusBackend::new(emulator.clone(), Bus::Gpio8);
        let graphics = Graphics::new(Target::default(), *rom, COLORS).with_cell_us(100);
        Self {
            emulator,
            glass: Display::new(wire, geometry.into(), charset),
            graphics: Display::new(graphics, geometry.into(), charset),
            shown: Vec::new(),
            phase: 0,
        }
    }

    /// Checks that both show the same dots, and that exactly the cells which changed were painted.
    fn show(&mut self, budget_us: u32, draw: impl Fn(&mut View<'_>)) {
        self.phase += 1;
        draw(&mut self.glass.frame());
        let report = self.glass.flush().unwrap();
        self.emulator.advance_to_ns(u64::from(self.phase) * BLINK_NS + BLINK_NS / 2);

        draw(&mut self.graphics.frame());
        self.graphics.backend_mut().blink(self.phase * 379);
        let mut flushes = (0..200).map(|now_ms| self.graphics.flush_within(budget_us, now_ms));
        assert!(flushes.any(|progress| progress == Ok(Progress::Done(report))));

        let screen = self.emulator.screen();
        let expected: Vec<_> = screen.cells().map(|cell| cell.with_cursor().dots()).collect();
        let (cols, rows) = (screen.geometry().cols(), screen.geometry().rows());
        let cells = (0..rows).flat_map(|row| (0..cols).map(move |col| (col, row)));
        let mut changed = Vec::new();
        for (index, (col, row)) in cells.enumerate() {
            let dots = self.graphics.backend().target().dots(col, row);
            assert_eq!(dots, expected[index], "column {col}, row {row} of\n{screen}");
            if self.shown.get(index) != Some(&dots) {
                changed.push((col.into(), row.into()));
            }
        }
        assert_eq!(painted(&mut self.graphics), changed);
        self.shown = expected;
    }
}

#[test]
fn every_workload_has_the_emulators_dots_on_every_rom() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../workloads");
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    let paths: Vec<_> = paths.filter(|path| path.extension() == Some("txt".as_ref())).collect();
    assert!(paths.len() >= 8);
    for path in paths {
        let (_, size) = path.file_stem().unwrap().to_str().unwrap().rsplit_once('-').unwrap();
        let text = fs::read_to_string(&path).unwrap();
        let lines: Vec<_> = text.lines().collect();
        for rom in 0..ROMS.len() {
            let mut pair = Pair::new(size.parse().unwrap(), rom);
            for rows in lines.split(|line| *line == "---") {
                pair.show(u32::MAX, |frame| _ = frame.draw(rows.join("\n").as_str()));
            }
        }
    }
}

fn geometry() -> impl Strategy<Value = Geometry> {
    let usual = ["8x1", "80x1", "16x1-split", "16x2", "16x4", "20x4", "40x2", "40x4"];
    let mut geometries: Vec<Geometry> = usual.map(|size| size.parse().unwrap()).into();
    geometries.push(Geometry::new(12, 2).unwrap().with_row_offsets(&[0x44, 0x1C]).unwrap());
    select(geometries)
}

#[derive(Clone, Debug)]
struct Frame {
    texts: Vec<(u8, u8, &'static str)>,
    glyphs: Vec<(u8, u8, u8)>,
    cursor: (u8, u8, Cursor),
    visible: bool,
    budget_us: u32,
}

fn frame() -> impl Strategy<Value = Frame> {
    let text = select(&["Größe", "Prędkość", "Выход", "αβγ ▂▅█", "C:\\tmp ~1", "ガス", "100"][..]);
    let cursor = select(&[Cursor::Off, Cursor::Underline, Cursor::Blink][..]);
    let (col, row) = (any::<u8>(), any::<u8>());
    let parts = (vec((col, row, text), 0..4), vec((col, row, 0..12_u8), 0..12), (col, row, cursor));
    (parts, prop::bool::weighted(0.85), 0..4000_u32).prop_map(
        |((texts, glyphs, cursor), visible, budget_us)| Frame {
            texts,
            glyphs,
            cursor,
            visible,
            budget_us,
        },
    )
}

proptest! {
    #![proptest_config(Config {
        rng_seed: RngSeed::Fixed(44780),
        failure_persistence: None,
        ..Config::with_cases(100)
    })]

    #[test]
    fn random_frames_have_the_emulators_dots(
        geometry in geometry(),
        rom in 0..ROMS.len(),
        frames in vec(frame(), 1..12),
    ) {
        let mut pair = Pair::new(geometry, rom);
        let (cols, rows) = (geometry.cols(), geometry.rows());
        for frame in frames {
            pair.glass.set_visible(frame.visible);
            pair.graphics.set_visible(frame.visible);
            pair.show(frame.budget_us, |view| {
                for &(col, row, text) in &frame.texts {
                    view.at(col % cols, row % rows).draw(text);
                }
                for &(col, row, bits) in &frame.glyphs {
                    let glyph = Glyph::from_rows([bits, 1, 2, 4, 8, 16, 0, bits % 3]);
                    view.at(col % cols, row % rows).draw(glyph);
                }
                view.set_cursor(frame.cursor.0 % cols, frame.cursor.1 % rows, frame.cursor.2);
            });
        }
    }
}
