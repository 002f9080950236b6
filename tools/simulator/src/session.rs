//! The running application: its clock, its display, and the recordings of the run.

use crate::script::{self, Word};
use crate::{animation::Animation, displays::Displays, program::Program, recording::Recording};
use anyhow::{Context, Result};
use lcdtui_input::Event;
use std::io::{self, Write};
use std::{fs, path::Path, time::Duration};

/// How often the main loop runs, as in a test.
pub const PASS: Duration = Duration::from_millis(50);
/// So that a client that never pauses cannot stop the clock or the keyboard.
const MOST_PORT_PASSES: usize = 32;

/// The application has a clock of its own, which can be paused or sped up. The display's clock
/// always follows real time.
pub struct Session<'a> {
    program: &'a mut dyn Program,
    now: Duration,
    pub displays: Displays,
    pub recording: Option<Recording>,
    pub animation: Option<Animation>,
}

impl<'a> Session<'a> {
    /// Shows the first screen.
    pub fn start(
        program: &'a mut dyn Program,
        displays: Displays,
        recording: Option<Recording>,
        animation: Option<Animation>,
    ) -> Result<Self> {
        let mut session = Self { program, now: Duration::ZERO, displays, recording, animation };
        session.draw(Duration::ZERO, None);
        session.show(Duration::ZERO)?;
        Ok(session)
    }

    pub fn program(&self) -> &dyn Program {
        self.program
    }

    /// The application's clock.
    pub const fn now(&self) -> Duration {
        self.now
    }

    /// Plays the words of `--keys`, and shows every pass.
    pub fn play(&mut self, words: &str) -> Result<()> {
        self.play_words(&script::parse(words, &self.program.keys())?)
    }

    pub fn play_words(&mut self, words: &[Word]) -> Result<()> {
        for word in words {
            for (after, event) in self.begin(word) {
                self.draw(after, event);
                self.show(after)?;
            }
        }
        Ok(())
    }

    /// Plays a word in the time that a test would take over it, and shows nothing yet.
    pub fn step(&mut self, word: &Word) {
        for (after, event) in self.begin(word) {
            self.draw(after, event);
        }
    }

    /// Plays a word with no time passing, and shows nothing yet.
    pub fn send(&mut self, word: &Word) {
        for (_, event) in self.begin(word) {
            self.draw(Duration::ZERO, event);
        }
    }

    /// Lets time pass for the application, and shows nothing yet.
    pub fn idle(&mut self, mut time: Duration) {
        if let Some(recording) = &mut self.recording {
            recording.wait(time);
        }
        while !time.is_zero() {
            let step = time.min(PASS);
            self.draw(step, None);
            time -= step;
        }
    }

    /// Runs extra passes, in which no time passes, while the service port has work. So it answers at
    /// once, and also while time is paused.
    pub fn serve_port(&mut self) {
        for _ in 0..MOST_PORT_PASSES {
            if !self.program.is_port_busy() {
                break;
            }
            self.draw(Duration::ZERO, None);
        }
    }

    /// Shows what was drawn last, so long after the last time.
    pub fn show(&mut self, after: Duration) -> Result<()> {
        let flushed = self.displays.flush(after);
        if let Some(animation) = &mut self.animation {
            animation.add(self.displays.screen(), self.displays.now());
        }
        flushed
    }

    /// Saves the settings and the pictures, and prints the recorded test. None of these is left out
    /// because another has failed.
    pub fn finish(self, gif: Option<&Path>) -> Result<()> {
        let settings = self.program.finish();
        let animation = gif.zip(self.animation).map_or(Ok(()), |(path, animation)| {
            let written = fs::write(path, animation.encode()?);
            written.with_context(|| format!("cannot write {}", path.display()))
        });
        let picture = self.displays.save_png();
        let test = self.recording.map_or(Ok(()), |recording| {
            Ok(writeln!(io::stdout(), "{}", recording.finish(&self.displays.wanted()))?)
        });
        settings.and(animation).and(picture).and(test)
    }

    /// Records a word, and gives its passes. The application's own key acts, and takes one pass.
    fn begin(&mut self, word: &Word) -> Vec<(Duration, Option<Event>)> {
        match word {
            Word::Keys(keys) => {
                if let Some(recording) = &mut self.recording {
                    recording.press(keys);
                }
                keys.passes().map(|(ms, event)| (Duration::from_millis(ms.into()), event)).collect()
            }
            Word::AppKey(character) => {
                let key = self.program.keys().into_iter().find(|it| it.character == *character);
                if let Some((recording, key)) = self.recording.as_mut().zip(key) {
                    recording.act(&key);
                    recording.wait(PASS);
                }
                self.program.act(*character);
                vec![(PASS, None)]
            }
        }
    }

    fn draw(&mut self, after: Duration, event: Option<Event>) {
        self.now += after;
        #[expect(clippy::cast_possible_truncation, reason = "the clock wraps")]
        let now_ms = self.now.as_millis() as u32;
        self.program.update(&mut self.displays.frame(), event, now_ms);
    }
}
