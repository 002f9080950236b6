//! The main loop in a terminal.

mod cell_grid;
mod clock;
mod events;
mod full_screen;
mod keyboard;
mod layout;
mod line;

pub use cell_grid::plain_rows;

use crate::session::{PASS, Session};
use anyhow::Result;
use clock::Clock;
use crossterm::event::Event;
use crossterm::style::{StyledContent, Stylize};
use events::Events;
use full_screen::FullScreen;
use keyboard::{Command, Input, Keyboard};
use layout::Layout;
use lcdtui_testing::internal::ControlList;
use std::io;
use std::time::{Duration, Instant};

/// The application's words on the page.
#[derive(Clone, Copy)]
pub struct Captions<'a> {
    pub title: &'a str,
    pub hint: &'a str,
}

struct Live<'a, 'p> {
    session: &'a mut Session<'p>,
    captions: Captions<'a>,
    keyboard: Keyboard,
    clock: Clock,
    text_only: bool,
    /// Why the display does not answer.
    error: Option<anyhow::Error>,
}

/// Runs until the user quits, a signal comes, or the terminal is closed.
pub fn run(
    session: &mut Session<'_>,
    captions: Captions<'_>,
    controls: &ControlList,
) -> Result<()> {
    let keyboard = Keyboard::new(controls, &session.program().keys());
    let clock = Clock::new(session.recording.is_some());
    let events = Events::start()?;
    let mut screen = FullScreen::enter(keyboard.uses_mouse())?;
    let mut live = Live { session, captions, keyboard, clock, text_only: false, error: None };
    let ran = live.run(&mut screen, &events);
    // Reading or writing a closed terminal fails, but that is an ordinary end.
    Ok(if events.must_end() { Ok(()) } else { ran }?)
}

impl Live<'_, '_> {
    fn run(&mut self, screen: &mut FullScreen, events: &Events) -> io::Result<()> {
        let (mut passed_at, mut goes_on) = (Instant::now(), true);
        while goes_on && !events.must_end() {
            // Keys that are waiting come before the page, which is slow in a debug build.
            let mut event = events.next(Duration::ZERO)?;
            if event.is_none() {
                screen.show(self.page())?;
                event = events.next(PASS.saturating_sub(passed_at.elapsed()))?;
            }
            if let Some(Event::Resize(..)) = event {
                screen.forget();
            }
            let real = passed_at.elapsed();
            passed_at += real;
            goes_on = self.pass(real, event.as_ref());
        }
        Ok(())
    }

    /// Says whether to go on.
    fn pass(&mut self, real: Duration, event: Option<&Event>) -> bool {
        match event.and_then(|event| self.keyboard.read(event)) {
            Some(Input::Command(Command::Quit)) => return false,
            Some(Input::Command(command)) => self.dispatch(command),
            Some(Input::Word(word)) if self.clock.key_takes_time() => self.session.step(&word),
            Some(Input::Word(word)) => {
                self.session.idle(self.clock.advance(real));
                self.session.send(&word);
            }
            None => self.session.idle(self.clock.advance(real)),
        }
        self.session.serve_port();
        // A real display may be unplugged. It comes back by itself, so the loop goes on.
        self.error = self.session.show(real).err();
        true
    }

    fn dispatch(&mut self, command: Command) {
        match command {
            Command::Pause => self.clock.toggle_pause(),
            Command::Slower => self.clock.change_speed(-1),
            Command::Faster => self.clock.change_speed(1),
            Command::Glitch => self.session.displays.inject(),
            Command::DotsOrText => self.text_only = !self.text_only,
            Command::Snapshot => {
                if let Some(recording) = &mut self.session.recording {
                    recording.snapshot(&self.session.displays.wanted());
                }
            }
            Command::Quit => {}
        }
    }

    fn describe(&self, command: Command) -> Option<&'static str> {
        match command {
            Command::Pause => Some(if self.clock.is_paused() { "run" } else { "pause" }),
            Command::Slower => Some("slower"),
            Command::Faster => Some("faster"),
            Command::Snapshot => self.session.recording.is_some().then_some("snapshot"),
            Command::Glitch => self.session.displays.is_emulated().then_some("glitch"),
            Command::DotsOrText => Some(if self.text_only { "dots" } else { "text" }),
            Command::Quit => Some("quit"),
        }
    }

    fn status(&self) -> StyledContent<String> {
        match (&self.error, self.session.displays.glitch(), &self.session.recording) {
            (Some(error), ..) => error.to_string().dark_red(),
            (None, Some(glitch), None) if glitch.is_healed() => glitch.to_string().dark_green(),
            (None, Some(glitch), _) if !glitch.is_healed() => glitch.to_string().dark_yellow(),
            (None, _, Some(recording)) => {
                format!("Recording a test. Snapshots so far: {}.", recording.snapshots()).dark_red()
            }
            _ => self.captions.hint.to_owned().dim(),
        }
    }

    fn page(&self) -> Vec<line::Line> {
        // Some terminals, such as a serial console, do not know their size.
        let size = crossterm::terminal::size().ok().filter(|&(cols, rows)| cols > 0 && rows > 0);
        let (cols, rows) = size.map_or((80, 24), |(cols, rows)| (cols.into(), rows.into()));
        let seconds = self.session.now().as_secs();
        let (hours, minutes, seconds) = (seconds / 3600, seconds / 60 % 60, seconds % 60);
        let page = Layout {
            displays: &self.session.displays,
            title: self.captions.title,
            time: format!("{hours}:{minutes:02}:{seconds:02}{}", self.clock),
            status: self.status(),
            help: self.keyboard.help(|command| self.describe(command)),
            text_only: self.text_only,
            cols,
            rows,
        };
        page.lines()
    }
}
