//! The display that the user sees, and a reference display to measure it against.

use crate::{glitch::Glitch, lights::LightRecorder};
use anyhow::{Context, Result};
use lcdtui::{Charset, CodeRange, Display, Glyph, View};
use lcdtui_cli::{HardwareOptions, Lcd};
use lcdtui_emulator::{BusBackend, Counters, Emulator, Screen};
use std::{rc::Rc, time::Duration};

const REPAIR_PERIOD_MS: u32 = 2000;
/// Has a private character for each code of the ROM, so that any glass can be copied exactly.
static CODES: Charset = Charset::new(&[CodeRange::new('\u{E010}'..='\u{E0FF}', 0x10)]);
const CODE_ZERO: u32 = 0xE000;

/// The application draws on the reference display, which is emulated, and has no glitches and no
/// self-repair. So its traffic is what the frames alone cost, and its screen is the correct one. That
/// screen is then copied to the display that the user sees.
pub struct Displays {
    options: HardwareOptions,
    lcd: Lcd,
    reference: Display<LightRecorder<BusBackend<Rc<Emulator>>>, 160, 2>,
    reference_emulator: Rc<Emulator>,
    now: Duration,
    /// The traffic of the last frame that changed anything.
    last_frame: Counters,
    frames: u64,
    /// The bus time that the display has taken beyond the reference's.
    repair_time: Duration,
    /// A bit for each slot that has been on the screen. The others hold the noise of power-on.
    loaded: u16,
    glitch: Option<Glitch>,
}

/// One of a controller's custom glyphs.
pub struct Slot {
    pub number: u8,
    /// Blank, if the slot was never loaded.
    pub dots: [u8; 8],
    pub in_use: bool,
}

impl Displays {
    pub fn open(options: &HardwareOptions, charset: &'static Charset) -> Result<Self> {
        let emulated = Lcd::open(options.emulated())?;
        let reference_emulator =
            emulated.emulator().context("the reference display is not emulated")?.clone();
        let backend = LightRecorder::of(BusBackend::new(reference_emulator.clone(), options.bus()));
        Ok(Self {
            options: options.clone(),
            lcd: Lcd::open_with(options, &CODES)?,
            reference: Display::new(backend, options.geometry().into(), charset),
            reference_emulator,
            now: Duration::ZERO,
            last_frame: Counters::default(),
            frames: 0,
            repair_time: Duration::ZERO,
            loaded: 0,
            glitch: None,
        })
    }

    pub fn frame(&mut self) -> View<'_> {
        self.reference.frame()
    }

    /// Shows the frame, so long after the last one.
    pub fn flush(&mut self, after: Duration) -> Result<()> {
        self.now += after;
        self.reference_emulator.advance_to_ns(self.now.as_nanos().try_into()?);
        let before = self.reference_emulator.counters();
        self.reference.flush()?;
        let frame = self.reference_emulator.counters() - before;
        let wanted = self.wanted();
        if frame.time_ns > 0 {
            (self.last_frame, self.frames) = (frame, self.frames + 1);
            let mut shown = self.lcd.display.frame();
            copy(&wanted, &mut shown);
            self.reference.backend().copy(&mut shown);
        }

        self.lcd.wait_until(self.now);
        let began = self.lcd.elapsed();
        self.lcd.display.repair_every(REPAIR_PERIOD_MS, self.lcd.now_ms());
        self.lcd.display.flush()?;
        let frame_ended = began + Duration::from_nanos(frame.time_ns);
        self.repair_time += self.lcd.elapsed().saturating_sub(frame_ended);

        let screen = self.screen();
        let is_right = self.glitch.as_ref().is_none() || screen == wanted;
        if is_right && frame.time_ns > 0 {
            self.loaded |= slots_in_use(&screen);
        }
        if let Some(glitch) = &mut self.glitch {
            glitch.watch(self.now, is_right);
        }
        Ok(())
    }

    /// Injects the next kind of glitch, unless the display is real.
    pub fn inject(&mut self) {
        if let Some(emulator) = self.lcd.emulator() {
            self.glitch = Some(Glitch::inject(emulator, self.now, self.glitch.as_ref()));
        }
    }

    pub const fn glitch(&self) -> Option<&Glitch> {
        self.glitch.as_ref()
    }

    pub fn is_emulated(&self) -> bool {
        self.lcd.emulator().is_some()
    }

    /// The time of the last flush.
    pub const fn now(&self) -> Duration {
        self.now
    }

    /// The glass, or for a real display the reference's.
    pub fn screen(&self) -> Screen {
        self.lcd.emulator().unwrap_or(&self.reference_emulator).screen()
    }

    /// What the glass shows when nothing has gone wrong.
    pub fn wanted(&self) -> Screen {
        self.reference_emulator.screen()
    }

    /// The slots of each controller.
    pub fn slots(&self) -> Vec<Slot> {
        let screen = self.screen();
        let in_use = slots_in_use(&screen);
        let count = self.options.module().slots();
        let all = (0..).map_while(|controller| screen.slots(controller)).flatten();
        let slot = |(index, dots): (u8, [u8; 8])| Slot {
            number: index % 8,
            dots: if (self.loaded | in_use) >> index & 1 == 0 { [0; 8] } else { dots },
            in_use: in_use >> index & 1 == 1,
        };
        (0..).zip(all).map(slot).filter(|slot| slot.number < count).collect()
    }

    /// The display and its wiring, in words.
    pub fn hardware(&self) -> String {
        let options = &self.options;
        let wiring = match options.device() {
            Some(path) => format!("mirror of {}", path.display()),
            None => format!("emulated {}", options.bus()),
        };
        format!("{}, ROM {}, {wiring}", options.geometry(), options.rom_name().to_uppercase())
    }

    /// The first frame holds the start-up, which is most of its cost.
    pub const fn frame_name(&self) -> &'static str {
        if self.frames == 1 { "Start-up" } else { "Last frame" }
    }

    /// The bytes and the bus time of the last frame that changed anything.
    pub fn frame_cost(&self) -> String {
        let frame = self.last_frame;
        let bytes = if frame.bus_bytes() > 0 { frame.bus_bytes() } else { frame.instructions() };
        let (plural, hundredths) =
            (if bytes == 1 { "" } else { "s" }, frame.time_ns.div_ceil(10_000));
        format!("{bytes} byte{plural}, {}.{:02} ms", hundredths / 100, hundredths % 100)
    }

    /// The share of the time that self-repair has kept the bus busy.
    pub fn repair_cost(&self) -> String {
        let thousandths =
            self.repair_time.as_micros() * 1000 / self.lcd.elapsed().as_micros().max(1);
        format!("{}.{}% of the bus", thousandths / 10, thousandths % 10)
    }

    pub fn save_png(&self) -> Result<()> {
        self.lcd.save_png()
    }
}

/// Draws a glass into a frame whose charset is [`CODES`].
fn copy(screen: &Screen, frame: &mut View<'_>) {
    for row in 0..frame.height() {
        let mut line = frame.row(row);
        for cell in (0..).map_while(|col| screen.cell(col, row)) {
            match cell.code() {
                _ if cell.is_custom() => line.draw(Glyph::from_rows(cell.dots())),
                code => line.draw(char::from_u32(CODE_ZERO + u32::from(code))),
            };
        }
    }
    if let Some((col, row, cursor)) = screen.cursors().next() {
        frame.set_cursor(col, row, cursor);
    }
    frame.set_backlight(screen.backlight());
}

/// A bit for each slot that a cell shows: eight for each controller.
fn slots_in_use(screen: &Screen) -> u16 {
    let geometry = screen.geometry();
    let places = (0..geometry.rows()).flat_map(|row| (0..geometry.cols()).map(move |at| (at, row)));
    let bit = |(col, row)| {
        let cell = screen.cell(col, row).filter(lcdtui_emulator::Cell::is_custom)?;
        Some(1 << (geometry.address(col, row)?.0 * 8 + cell.code() % 8))
    };
    places.filter_map(bit).fold(0, |bits, bit| bits | bit)
}
