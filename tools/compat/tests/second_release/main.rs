//! A user's program, written against the second release. It is never edited: when it stops
//! compiling or passing, mend the library.

#![allow(deprecated, clippy::all, reason = "this code cannot follow later advice")]

mod chips;
mod drawing;
mod manual;
mod menus;
mod paths;
mod storage;
mod tools;
mod traits;
mod wires;

use std::path::{Path, PathBuf};

fn fixture(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/second_release/fixtures").join(name)
}

/// The bytes of a file that the second release wrote.
fn released(name: &str) -> Vec<u8> {
    std::fs::read(fixture(name)).unwrap()
}

/// A file that a test may write.
fn scratch(name: &str) -> PathBuf {
    Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("second-release-{name}"))
}

/// Compares text with what the second release wrote.
#[track_caller]
fn assert_as_released(name: &str, today: impl ToString) {
    let (today, released) = (today.to_string(), String::from_utf8(released(name)).unwrap());
    assert!(today == released, "{name} was\n{released}\nand is now\n{today}");
}
