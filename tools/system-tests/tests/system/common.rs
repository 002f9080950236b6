use lcdtui::{Backend, Charset, Display, Font, Geometry, Glyph, Priority, View, fonts};
use lcdtui_cli::measure::{Flushed, Workload, flush_to_end};
use lcdtui_emulator::{Bus, BusBackend, Emulator, Executed, Fault, Opcode, Pin, Screen, Signal};
use lcdtui_hd44780::DelayProfile;
use proptest::test_runner::{Config, RngSeed};
use std::rc::Rc;

pub const FONTS: &[Font] = &[fonts::LATIN, fonts::CYRILLIC, fonts::GREEK, fonts::SYMBOLS];
pub static CHARSET: Charset = Charset::A00.with_fonts(FONTS);

pub const I2C: Bus = Bus::I2c { khz: 100 };
pub const BUSES: [Bus; 4] = [I2C, Bus::I2c { khz: 400 }, Bus::Gpio4, Bus::Gpio8];
pub const SIZES: [&str; 11] =
    ["8x1", "8x2", "16x1", "16x1-split", "16x2", "16x4", "20x2", "20x4", "24x2", "40x2", "40x4"];

pub fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(44780),
        failure_persistence: None,
        ..Config::default()
    }
}

pub fn every_fault() -> impl Iterator<Item = Fault> + Clone {
    let lasting = [Fault::Unplug, Fault::StuckBusy, Fault::SlowOscillator { khz: 20 }];
    let partial = [Fault::ControllerPowerLoss, Fault::BackpackPowerLoss];
    Fault::TRANSIENT.iter().copied().chain(lasting).chain(partial)
}

pub fn geometry(size: &str) -> Geometry {
    size.parse().unwrap()
}

pub struct Bench {
    pub glass: Rc<Emulator>,
    pub lcd: Display<BusBackend<Rc<Emulator>>, 160, 2>,
}

impl Bench {
    pub fn new(size: &str, bus: Bus) -> Self {
        Self::on(Emulator::new(geometry(size)), bus)
    }

    pub fn on(emulator: Emulator, bus: Bus) -> Self {
        Self::told(emulator, bus, &CHARSET, DelayProfile::DEFAULT)
    }

    pub fn told(
        emulator: Emulator,
        bus: Bus,
        charset: &'static Charset,
        profile: DelayProfile,
    ) -> Self {
        Self::attached(Rc::new(emulator.with_fonts(FONTS)), bus, charset, profile)
    }

    pub fn attached(
        glass: Rc<Emulator>,
        bus: Bus,
        charset: &'static Charset,
        profile: DelayProfile,
    ) -> Self {
        let backend = BusBackend::new(glass.clone(), bus).with_delay_profile(profile);
        Self { lcd: Display::new(backend, glass.screen().geometry().into(), charset), glass }
    }

    /// Flushes, and gives each instruction with the screen after it.
    pub fn record(&mut self) -> Vec<(Executed, Screen)> {
        let steps = self.glass.record(|| _ = self.lcd.flush().unwrap());
        assert_legal(&self.glass);
        steps
    }

    #[track_caller]
    pub fn show(&mut self, text: &str) -> Vec<String> {
        self.lcd.frame().draw(text);
        self.lcd.flush().unwrap();
        assert_legal(&self.glass);
        rows(&self.glass)
    }
}

/// Flushes to the end, holding each call to its budget, and gives the time spent in the calls.
#[track_caller]
pub fn finish<B: Backend, const N: usize, const K: usize>(
    lcd: &mut Display<B, N, K>,
    glass: &Emulator,
    budget_us: u32,
) -> u64 {
    let Flushed { time, longest_call, .. } =
        flush_to_end(lcd, glass, Some(budget_us), drop).ok().unwrap();
    assert!(
        longest_call.as_nanos() <= u128::from(budget_us) * 1000,
        "{longest_call:?} of {budget_us} µs"
    );
    time.as_nanos().try_into().unwrap()
}

#[track_caller]
pub fn assert_legal(glass: &Emulator) {
    assert!(glass.violations().is_empty(), "{}", glass.violations());
}

/// The rows as text, without the blanks at their ends.
pub fn rows(glass: &Emulator) -> Vec<String> {
    let screen = glass.screen();
    let text: Vec<char> = screen.cells().map(|cell| cell.character().unwrap_or('¤')).collect();
    let rows = text.chunks(screen.geometry().cols().into());
    rows.map(|row| String::from_iter(row).trim_end().to_owned()).collect()
}

pub fn count(steps: &[(Executed, Screen)], opcode: Opcode) -> usize {
    steps.iter().filter(|(step, _)| step.opcode == opcode).count()
}

/// One of 30 glyphs that differ from each other in every row, with a stand-in of its own.
pub fn glyph(number: u8) -> Glyph {
    let rows = [0, 1, 2, 3, 4, 5, 6, 7].map(|row| (number + row * 7) % 30 + 1);
    let priority = [Priority::Normal, Priority::Low, Priority::High][usize::from(number % 3)];
    Glyph::from_rows(rows).stand_in(stand_in(number)).priority(priority)
}

pub fn stand_in(number: u8) -> char {
    char::from(b'0' + number)
}

/// Letters in every cell, with eight glyphs among them. No two pages share a glyph or a cell.
pub fn draw_page(frame: &mut View<'_>, page: u8) {
    for row in 0..frame.height() {
        for col in 0..frame.width() {
            let mut cell = frame.at(col, row);
            match (row % 2, col) {
                (0, 0..8) => cell.draw(glyph(page % 3 * 8 + col)),
                _ => cell.draw(char::from(b'a' + (page % 3 * 5 + row + col) % 26)),
            };
        }
    }
}

/// What a healthy display shows for a page.
pub fn page_screen(size: &str, page: u8) -> Screen {
    let mut bench = Bench::new(size, Bus::Gpio8);
    draw_page(&mut bench.lcd.frame(), page);
    bench.lcd.flush().unwrap();
    let screen = bench.glass.screen();
    assert_eq!(screen.cell(1, 0).unwrap().dots(), glyph(page % 3 * 8 + 1).rows());
    screen
}

type P<'a> = Pin<&'a Emulator>;

pub fn four_pins(glass: &Emulator) -> (P<'_>, P<'_>, P<'_>, P<'_>) {
    [Signal::D4, Signal::D5, Signal::D6, Signal::D7].map(|signal| glass.pin(signal)).into()
}

/// The 4-bit wire with R/W, which polls the busy flag.
macro_rules! polling_wire {
    ($glass:expr) => {{
        use lcdtui_emulator::Signal::{E, E2, Rs, Rw};
        let data = $crate::common::four_pins(&$glass);
        let wire = lcdtui_gpio::Gpio::new($glass.pin(Rs), $glass.pin(E), data, $glass.delay());
        wire.with_rw($glass.pin(Rw)).with_e2($glass.pin(E2))
    }};
}
pub(crate) use polling_wire;

pub fn workloads() -> Vec<Workload> {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/../../workloads");
    let workloads = Workload::all(folder.as_ref()).unwrap();
    assert_eq!(workloads.len(), 8);
    workloads
}
