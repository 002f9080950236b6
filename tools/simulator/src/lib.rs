//! Runs any lcdtui application in the terminal, on an emulated display or on a real one on Linux.
//!
//! ```no_run
//! # #[derive(Default)]
//! # struct App;
//! # impl App {
//! #     fn update(&mut self, _: &mut lcdtui::View<'_>, _: Option<lcdtui_input::Event>, _: u32) {}
//! # }
//! fn main() -> std::process::ExitCode {
//!     lcdtui_simulator::Simulator::new(lcdtui::LCD_16X2).run(App::default(), App::update)
//! }
//! ```
//!
//! The program then takes keys in a terminal, plays them with `--keys`, and explains the rest of
//! its flags with `--help`.

mod animation;
mod arguments;
mod display_choice;
mod displays;
mod glitch;
mod lights;
mod mapping;
mod program;
mod recording;
mod script;
mod session;
mod settings;
mod simulator;
mod terminal;
mod tour;

pub use lcdtui_testing::{Controls, Crawler, Flaw, Rig};
pub use simulator::Simulator;
