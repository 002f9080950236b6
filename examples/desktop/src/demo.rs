//! The thermostat on its display, and a twin to measure it against.

use crate::glitch::Glitch;
use anyhow::{Context, Result};
use lcdtui_cli::{BusName, DisplayOptions, Lcd, RomName};
use lcdtui_emulator::{Counters, Emulator, Screen};
use lcdtui_input::Event;
use lcdtui_testing::Keys;
use std::{rc::Rc, time::Duration};
use thermostat::{Settings, Thermostat};

/// How often the main loop runs.
pub const PASS: Duration = Duration::from_millis(20);

/// The twin gets the same keys on an emulated display, with no glitches and no self-repair. So its
/// traffic is what the frames alone cost, and its glass is what the display should show.
pub struct Demo {
    options: DisplayOptions,
    thermostat: Thermostat,
    lcd: Lcd,
    twin: Thermostat,
    twin_lcd: Lcd,
    twin_emulator: Rc<Emulator>,
    /// The twin's glass at power-on, when its slots held noise.
    cold: Screen,
    now: Duration,
    /// The traffic of the last frame that changed anything.
    last_frame: Counters,
    /// The bus time that the display has taken beyond the twin's.
    repair_time: Duration,
    glitch: Option<Glitch>,
}

/// One of a controller's eight custom glyphs.
pub struct Slot {
    pub number: u8,
    /// Blank, if the slot was never loaded.
    pub dots: [u8; 8],
    pub in_use: bool,
}

impl Demo {
    /// Opens the display, and shows the home screen.
    pub fn start(options: &DisplayOptions) -> Result<Self> {
        let a00 = options.rom_name() == RomName::A00;
        let charset = if a00 { &thermostat::CHARSET } else { options.charset() };
        let emulated = DisplayOptions { device: None, png: None, ..options.clone() };
        let twin_lcd = Lcd::open_with(&emulated, charset)?;
        let twin_emulator = twin_lcd.emulator().context("the twin is not emulated")?.clone();
        let mut demo = Self {
            options: options.clone(),
            thermostat: Thermostat::new(Settings::DEFAULT),
            lcd: Lcd::open_with(options, charset)?,
            twin: Thermostat::new(Settings::DEFAULT),
            twin_lcd,
            cold: twin_emulator.screen(),
            twin_emulator,
            now: Duration::ZERO,
            last_frame: Counters::default(),
            repair_time: Duration::ZERO,
            glitch: None,
        };
        demo.pass(Duration::ZERO, None)?;
        Ok(demo)
    }

    /// One pass of the main loop, so long after the start.
    pub fn pass(&mut self, now: Duration, event: Option<Event>) -> Result<()> {
        #[expect(clippy::cast_possible_truncation, reason = "the clock wraps")]
        let now_ms = now.as_millis() as u32;
        self.now = now;

        let before = self.twin_emulator.counters();
        self.twin.update(&mut self.twin_lcd.display.frame(), event, now_ms);
        self.twin_lcd.display.flush()?;
        let frame = self.twin_emulator.counters() - before;
        if frame.time_ns > 0 {
            self.last_frame = frame;
        }

        self.lcd.wait_until(now);
        let began = self.lcd.elapsed();
        self.thermostat.run(&mut self.lcd.display, event, now_ms);
        self.lcd.display.flush()?;
        let frame_ended = began + Duration::from_nanos(frame.time_ns);
        self.repair_time += self.lcd.elapsed().saturating_sub(frame_ended);

        if let Some((glitch, emulator)) = self.glitch.as_mut().zip(self.lcd.emulator()) {
            glitch.watch(now, emulator.screen() == self.twin_emulator.screen());
        }
        Ok(())
    }

    /// Keeps the main loop running for a while, and ends with an event.
    pub fn wait(&mut self, time: Duration, event: Option<Event>) -> Result<()> {
        let end = self.now + time;
        while self.now + PASS < end {
            self.pass(self.now + PASS, None)?;
        }
        self.pass(end, event)
    }

    pub fn press(&mut self, keys: &Keys) -> Result<()> {
        keys.events()
            .try_for_each(|(ms, event)| self.wait(Duration::from_millis(ms.into()), Some(event)))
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

    /// The glass, or for a real display the twin's.
    pub fn screen(&self) -> Screen {
        self.lcd.emulator().unwrap_or(&self.twin_emulator).screen()
    }

    /// The slots of each controller.
    pub fn slots(&self) -> Vec<Slot> {
        let (screen, twin) = (self.screen(), self.twin_emulator.screen());
        let cells_each = twin.cells().count() / usize::from(twin.geometry().controllers());
        let slots = |controller: u8| {
            let [held, wanted, noise] = [&screen, &twin, &self.cold].map(|it| it.slots(controller));
            let cells = twin.cells().skip(usize::from(controller) * cells_each).take(cells_each);
            let slots = (0..).zip(held?).zip(wanted?.into_iter().zip(noise?));
            Some(slots.map(move |((number, held), (wanted, noise))| Slot {
                number,
                dots: if wanted == noise { [0; 8] } else { held },
                in_use: cells.clone().any(|cell| cell.is_custom() && cell.code() % 8 == number),
            }))
        };
        (0..).map_while(slots).flatten().collect()
    }

    /// The display and its wiring, in words.
    pub fn hardware(&self) -> String {
        let DisplayOptions { bus, khz, device, .. } = &self.options;
        let wiring = match (device, bus) {
            (Some(path), _) => format!("mirror of {}", path.display()),
            (None, BusName::I2c) => format!("emulated I2C at {khz} kHz"),
            (None, BusName::Gpio4) => "emulated 4-bit GPIO".to_owned(),
            (None, BusName::Gpio8) => "emulated 8-bit GPIO".to_owned(),
        };
        format!("{}, ROM {:?}, {wiring}", self.options.geometry(), self.options.rom_name())
    }

    /// The first frame holds the start-up, which is most of its cost.
    pub fn frame_name(&self) -> &'static str {
        if self.last_frame == self.twin_emulator.counters() { "Start-up" } else { "Last frame" }
    }

    /// The bytes and the bus time of the last frame that changed anything.
    pub fn frame_cost(&self) -> String {
        let frame = self.last_frame;
        let bytes = if frame.i2c_bytes > 0 { frame.i2c_bytes } else { frame.instructions() };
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
