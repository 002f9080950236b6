//! Tests of the simulator, as a user starts it: with the thermostat, and with a small oven.

#![allow(
    clippy::unwrap_used,
    clippy::panic,
    clippy::indexing_slicing,
    reason = "a panic fails the test"
)]

mod browser;
mod chromium;
mod devtools;
mod files;
#[cfg(unix)]
mod live;
#[cfg(unix)]
mod pty;
mod recorded;
mod scripted;
#[cfg(unix)]
mod serial;

use std::process::Command;

const RUNNER: &str = env!("CARGO_BIN_EXE_thermostat-desktop");
const OVEN: &str = env!("CARGO_BIN_EXE_test-oven");

/// What was printed, or else the error.
fn output(command: &mut Command) -> Result<String, String> {
    let output = command.output().unwrap();
    let [out, err] = [output.stdout, output.stderr].map(|it| String::from_utf8(it).unwrap());
    if output.status.success() { Ok(out) } else { Err(err) }
}

fn run(args: &[&str]) -> Result<String, String> {
    output(Command::new(RUNNER).args(args))
}

fn run_oven(args: &[&str]) -> Result<String, String> {
    output(Command::new(OVEN).args(args))
}
