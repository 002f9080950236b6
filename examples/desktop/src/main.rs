//! The thermostat on an emulated display in the terminal, or on a real one on Linux.

mod demo;
mod glass;
mod glitch;
mod line;
mod live;
mod page;
mod terminal;
mod tour;

use anyhow::Result;
use clap::Parser;
use demo::Demo;
use lcdtui_cli::DisplayOptions;
use lcdtui_testing::Keys;
use std::io::{self, IsTerminal, Write};
use std::process::ExitCode;

/// Runs the example thermostat on an emulated or real character LCD.
///
/// In a terminal it takes your keys. With no terminal and no --keys, it prints a short tour.
#[derive(Parser)]
struct Arguments {
    /// Play these keys, print the screen and exit: up, down, left, right, enter, back
    #[arg(long, value_name = "WORDS")]
    keys: Option<Keys>,
    #[command(flatten)]
    display: DisplayOptions,
}

fn main() -> ExitCode {
    lcdtui_cli::exit_code(run(&Arguments::parse()))
}

fn run(arguments: &Arguments) -> Result<()> {
    let mut demo = Demo::start(&arguments.display)?;
    if let Some(keys) = &arguments.keys {
        demo.press(keys)?;
        writeln!(io::stdout(), "{}", demo.screen())?;
    } else if io::stdin().is_terminal() && io::stdout().is_terminal() {
        live::run(&mut demo)?;
    } else {
        tour::print(&mut demo)?;
    }
    demo.save_png()
}
