//! A few screens, for when there is no terminal to take keys from.

use crate::displays::Displays;
use crate::session::{PASS, Session};
use crate::terminal::plain_rows;
use anyhow::{Result, ensure};
use std::io::{self, Write};
use std::time::Duration;

/// How long each stop stays on a real display.
const STAY: &str = "wait:2s";
const LONGEST_REPAIR: Duration = Duration::from_secs(10);

/// Each stop has a caption, and the keys from the one before. A glitch that heals comes last.
pub fn print(session: &mut Session<'_>, title: &str, stops: &[(&str, &str)]) -> Result<()> {
    let out = &mut io::stdout().lock();
    writeln!(out, "{title}: {}", session.displays.hardware())?;
    for (caption, keys) in stops {
        session.play(keys)?;
        let keys = if keys.is_empty() { String::new() } else { format!(", after \"{keys}\"") };
        let displays = &session.displays;
        show(out, displays, &format!("{caption}{keys}:"))?;
        writeln!(out, "{}: {}", displays.frame_name(), displays.frame_cost())?;
        session.play(STAY)?;
    }
    session.displays.inject();
    if session.displays.glitch().is_some() {
        show(out, &session.displays, &glitch_status(&session.displays))?;
        let began = session.now();
        while session.displays.glitch().is_some_and(|glitch| !glitch.is_healed()) {
            ensure!(session.now() < began + LONGEST_REPAIR, "the screen did not heal");
            session.idle(PASS);
            session.show(PASS)?;
        }
        show(out, &session.displays, &glitch_status(&session.displays))?;
    }
    Ok(writeln!(out, "\nRun it in a terminal to press the keys yourself, or see --help.")?)
}

fn glitch_status(displays: &Displays) -> String {
    displays.glitch().map(ToString::to_string).unwrap_or_default()
}

fn show(out: &mut impl Write, displays: &Displays, caption: &str) -> io::Result<()> {
    let screen = displays.screen();
    let edge = "─".repeat(screen.geometry().cols().into());
    writeln!(out, "\n{caption}\n┌{edge}┐")?;
    for row in plain_rows(&screen) {
        writeln!(out, "│{row}│")?;
    }
    writeln!(out, "└{edge}┘")
}
