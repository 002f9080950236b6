//! Tests of the desktop runner, as a user starts it.

#![allow(clippy::unwrap_used, clippy::panic, reason = "a panic fails the test")]

#[cfg(unix)]
mod live;
#[cfg(unix)]
mod pty;
mod scripted;

const RUNNER: &str = env!("CARGO_BIN_EXE_thermostat-desktop");
