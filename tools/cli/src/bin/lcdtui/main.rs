//! The `lcdtui` command.

mod cost;
mod frames;
mod lines;
mod pattern;
mod play;
mod terminal;
mod trace;

use clap::Parser;
use std::io::{self, Write};
use std::process::ExitCode;

/// Shows text on an emulated or real HD44780 character LCD.
#[derive(Parser)]
#[command(name = "lcdtui", version)]
enum Command {
    /// Play a frames file, and print the last screen and what the frames cost
    ///
    /// One line of the file is one row, and a line of `---` ends a frame. Missing rows and columns
    /// are blank. A frame needs one line at least, which may be empty.
    Play(play::Play),
    /// Show a test pattern that checks the size, the row offsets, CGRAM and the ROM
    Pattern(pattern::Pattern),
}

fn main() -> ExitCode {
    let result = match Command::parse() {
        Command::Play(play) => play.run(),
        Command::Pattern(pattern) => pattern.run(),
    };
    // Errors of files carry their path, so a bare broken pipe is a reader such as `head` leaving.
    let reader_left = |error: &anyhow::Error| {
        error.chain().len() == 1
            && error
                .downcast_ref()
                .is_some_and(|it: &io::Error| it.kind() == io::ErrorKind::BrokenPipe)
    };
    match result {
        Err(error) if !reader_left(&error) => {
            writeln!(io::stderr(), "error: {error:#}").ok();
            ExitCode::FAILURE
        }
        _ => ExitCode::SUCCESS,
    }
}
