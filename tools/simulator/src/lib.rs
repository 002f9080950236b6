//! Runs any lcdtui application in the terminal or in a web page, on an emulated display. On Linux it
//! can drive a real one.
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
//! The program then takes keys in a terminal, plays them with `--keys`, saves itself as a web page
//! with `--web`, and explains the rest of its flags with `--help`.
//!
//! The manual, in the `docs` folder of the checkout, has more:
//! [The simulator](../../../docs/simulator.md),
//! [The screen map](../../../docs/screen-map.md).

#![cfg_attr(target_family = "wasm", allow(dead_code, reason = "a page has no files or terminal"))]

mod animation;
#[cfg_attr(not(target_family = "wasm"), allow(dead_code, reason = "only a page has buttons"))]
mod appliance;
mod arguments;
mod config;
#[cfg(not(target_family = "wasm"))]
mod desktop;
mod display_choice;
mod displays;
mod glitch;
mod lights;
mod map_columns;
mod program;
mod recording;
mod script;
mod serial;
mod session;
mod settings;
#[cfg(not(target_family = "wasm"))]
mod signals;
mod simulator;
#[cfg(not(target_family = "wasm"))]
mod terminal;
#[cfg(not(target_family = "wasm"))]
mod tour;
#[cfg(not(target_family = "wasm"))]
mod unattended;
mod web;

pub use lcdtui_testing::{Controls, Crawler, Flaw, Rig};
pub use simulator::Simulator;
