//! An application under test.

use crate::display::{EmulatedDisplay, Setup};
use crate::stroke::{Pass, Stroke};
use crate::{Error, Keys};
use lcdtui::{Report, View};
use lcdtui_emulator::{Emulator, Screen};
use lcdtui_input::Event;

/// An application on an emulated display, from [`Rig::start`](crate::Rig::start).
///
/// Its clock moves only when the test says so, so screens do not depend on the speed of the bus.
pub struct Tester<App, Update> {
    app: App,
    update: Update,
    display: EmulatedDisplay,
    report: Report,
    now_ms: u32,
}

impl<App, Update: FnMut(&mut App, &mut View<'_>, Option<Event>, u32)> Tester<App, Update> {
    pub(crate) fn start(setup: &Setup, mut app: App, mut update: Update) -> Result<Self, Error> {
        let mut display = EmulatedDisplay::power_on(setup);
        update(&mut app, &mut display.frame(), None, setup.start_ms);
        let report = display.flush()?;
        Ok(Self { app, update, display, report, now_ms: setup.start_ms })
    }

    /// Plays [keys](Keys) such as `"enter down down enter"`, 200 ms apart.
    ///
    /// # Errors
    /// When a word is not a key, before any is played, or when a flush fails.
    pub fn press(&mut self, keys: &str) -> Result<&mut Self, Error> {
        self.play(keys.parse::<Keys>()?.passes())
    }

    /// Sends one event, with no time passing.
    ///
    /// # Errors
    /// When a flush fails.
    pub fn send(&mut self, event: impl Into<Event>) -> Result<&mut Self, Error> {
        self.play([(0, Some(event.into()))])
    }

    /// Lets time pass, with the main loop running every 50 ms, or 2,000 times if that is fewer.
    ///
    /// # Errors
    /// When a flush fails.
    pub fn advance(&mut self, duration_ms: u32) -> Result<&mut Self, Error> {
        self.play(Stroke::Wait(duration_ms).passes())
    }

    fn play(&mut self, passes: impl IntoIterator<Item = Pass>) -> Result<&mut Self, Error> {
        for (wait_ms, event) in passes {
            self.now_ms = self.now_ms.wrapping_add(wait_ms);
            self.display.emulator().advance_ns(u64::from(wait_ms) * 1_000_000);
            (self.update)(&mut self.app, &mut self.display.frame(), event, self.now_ms);
            self.report = self.display.flush()?;
        }
        Ok(self)
    }
}

impl<App, Update> Tester<App, Update> {
    /// What the glass shows. Pass it to `insta::assert_snapshot!`.
    pub fn screen(&self) -> Screen {
        self.display.emulator().screen()
    }

    /// What the last flush reported.
    pub const fn report(&self) -> Report {
        self.report
    }

    /// The application.
    pub const fn app(&self) -> &App {
        &self.app
    }

    /// The application, to change what it senses. The screen follows in the next frame.
    pub const fn app_mut(&mut self) -> &mut App {
        &mut self.app
    }

    /// The emulator, for its counters and its faults.
    pub fn emulator(&self) -> &Emulator {
        self.display.emulator()
    }
}
