//! The `lcdtui` command.

mod capture;
mod cost;
mod decode;
mod drawing;
mod feed;
mod files;
mod pattern;
mod play;
mod print;
mod remote;
mod terminal;
mod text;
mod trace;

use clap::Parser;
use std::process::ExitCode;

/// Shows text on an emulated or real HD44780 character LCD.
#[derive(Parser)]
#[command(name = "lcdtui", version)]
enum Command {
    /// Play a frames file, and print the last screen and what the frames cost
    ///
    /// One line of the file is one row, and a line of `---` ends a frame. Missing rows and columns
    /// are blank. A blank frame is an empty line and then `---`.
    Play(play::Play),
    /// Show rows of text. Calling it again does not flicker
    Print(print::Print),
    /// Show a test pattern that checks the size, the row offsets, CGRAM and the ROM
    Pattern(pattern::Pattern),
    /// Decode a logic capture of a display's wires, and print its screen and any faults
    Decode(decode::Decode),
    /// Read, set, back up and mirror an appliance over its service port
    Remote(remote::Remote),
}

fn main() -> ExitCode {
    lcdtui_cli::exit_code(match Command::parse() {
        Command::Play(play) => play.run(),
        Command::Print(print) => print.run(),
        Command::Pattern(pattern) => pattern.run(),
        Command::Decode(decode) => decode.run(),
        Command::Remote(remote) => return remote.run(),
    })
}
