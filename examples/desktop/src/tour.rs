//! A few screens, for when there is no terminal to take keys from.

use crate::demo::{Demo, PASS};
use crate::glass::{Glass, Look};
use anyhow::{Result, ensure};
use crossterm::style::StyledContent;
use std::io::{self, Write};
use std::time::Duration;

const STOPS: [(&str, &str); 6] = [
    ("The home screen: the room, the target and the history", ""),
    ("The menu", "enter"),
    ("Editing the target", "enter up up"),
    ("The schedule", "enter down down enter"),
    ("The settings, in German", "back down enter enter up enter"),
    ("Home again", "enter down enter back back"),
];
/// How long each stop stays on a real display.
const STAY: Duration = Duration::from_secs(2);
const LONGEST_REPAIR: Duration = Duration::from_secs(10);

pub fn print(demo: &mut Demo) -> Result<()> {
    let out = &mut io::stdout().lock();
    writeln!(out, "lcdtui thermostat: {}", demo.hardware())?;
    for (caption, keys) in STOPS {
        demo.press(&keys.parse()?)?;
        let keys = if keys.is_empty() { String::new() } else { format!(", after \"{keys}\"") };
        show(out, demo, &format!("{caption}{keys}:"))?;
        writeln!(out, "{}: {}", demo.frame_name(), demo.frame_cost())?;
        demo.wait(STAY, None)?;
    }
    demo.inject();
    if demo.glitch().is_some() {
        show(out, demo, &story(demo))?;
        let mut waited = Duration::ZERO;
        while demo.glitch().is_some_and(|glitch| !glitch.is_healed()) {
            ensure!(waited < LONGEST_REPAIR, "the screen did not heal");
            demo.wait(PASS, None)?;
            waited += PASS;
        }
        show(out, demo, &story(demo))?;
    }
    Ok(writeln!(out, "\nRun it in a terminal to press the keys yourself, or see --help.")?)
}

fn story(demo: &Demo) -> String {
    demo.glitch().map(ToString::to_string).unwrap_or_default()
}

fn show(out: &mut impl Write, demo: &Demo, caption: &str) -> io::Result<()> {
    let screen = demo.screen();
    let edge = "─".repeat(screen.geometry().cols().into());
    writeln!(out, "\n{caption}\n┌{edge}┐")?;
    for line in Glass::of(&screen).lines(Look::Text) {
        writeln!(out, "│{}│", line.iter().map(StyledContent::content).collect::<String>())?;
    }
    writeln!(out, "└{edge}┘")
}
