//! Builds the firmware, the benchmark and the pictures.

#![allow(
    clippy::indexing_slicing,
    reason = "a host tool, where a panic is one more way to fail the check"
)]

mod api;
mod bench;
#[cfg(manual)]
mod docs;
mod firmware;
mod process;
mod repository;
mod rings;
mod table;
mod unicode;

use clap::Parser;
use repository::root;
use std::process::ExitCode;

/// The project's own tasks.
#[derive(Parser)]
#[command(bin_name = "cargo xtask")]
enum Task {
    /// Fails if the public API of a release has been broken. It needs cargo-semver-checks
    Api(api::Args),
    /// Prints the bus time of the workloads, beside the floor and two other drivers
    Bench,
    /// Draws the manual's pictures on the emulator, and writes the bus figures into it
    #[cfg(manual)]
    Docs(docs::Args),
    /// Builds the firmware into target/firmware, runs what can be simulated, and checks the sizes
    Firmware(firmware::Args),
    /// Fails if the modules of any crate import each other in a ring
    Rings,
    /// Writes the core's tables of invisible characters, marks and plainer spellings
    Unicode(unicode::Args),
}

fn main() -> ExitCode {
    let result = match Task::parse() {
        Task::Api(args) => api::run(&args),
        Task::Bench => bench::report().map(|report| print!("{report}")),
        #[cfg(manual)]
        Task::Docs(args) => docs::run(&args),
        Task::Firmware(args) => firmware::run(&args),
        Task::Rings => rings::run(),
        Task::Unicode(args) => unicode::run(&args),
    };
    result.map_or_else(
        |error| {
            eprintln!("error: {error:#}");
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}
