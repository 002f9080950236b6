//! Tests of the `lcdtui` command.

#![allow(clippy::unwrap_used, clippy::indexing_slicing, reason = "a panic fails the test")]

mod appliance;
mod capture_files;
mod decode;
mod decode_i2c;
#[cfg(target_os = "linux")]
mod device;
mod floor;
mod input;
mod play;
mod print;
mod remote;
mod remote_noise;
mod waveform;
mod wires;

use std::io::Write;
use std::process::{Child, Command, Stdio};

struct Run {
    succeeded: bool,
    code: Option<i32>,
    out: String,
    err: String,
}

fn spawn(args: &[&str]) -> Child {
    let mut command = Command::new(env!("CARGO_BIN_EXE_lcdtui"));
    command.args(args).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command.spawn().unwrap()
}

fn run(args: &[&str], input: impl AsRef<[u8]>) -> Run {
    let mut child = spawn(args);
    // The command may refuse its flags, or the input, before it has read all of that.
    child.stdin.take().unwrap().write_all(input.as_ref()).ok();
    let output = child.wait_with_output().unwrap();
    let [out, err] = [output.stdout, output.stderr].map(|it| String::from_utf8(it).unwrap());
    Run { succeeded: output.status.success(), code: output.status.code(), out, err }
}

fn play(flags: &[&str], input: impl AsRef<[u8]>) -> Run {
    run(&[&["play", "-"], flags].concat(), input)
}

impl Run {
    /// The rows of the screens that were printed.
    #[track_caller]
    fn rows(&self) -> Vec<&str> {
        assert!(self.succeeded, "{}", self.err);
        self.out.lines().filter_map(|line| line.strip_prefix('│')?.strip_suffix('│')).collect()
    }

    /// The first number after a label, in tenths.
    fn tenths(&self, label: &str) -> u64 {
        let line = self.out.lines().find_map(|line| line.strip_prefix(label)).unwrap();
        line.split_whitespace().next().unwrap().replace('.', "").parse().unwrap()
    }

    #[track_caller]
    fn prints(&self, text: &str) -> &Self {
        assert!(self.out.contains(text), "no `{text}` in:\n{}{}", self.out, self.err);
        self
    }

    /// The rows without the blanks at their ends, joined by `|`.
    #[track_caller]
    fn text(&self) -> String {
        let rows: Vec<_> = self.rows().into_iter().map(str::trim_end).collect();
        rows.join("|").trim_end_matches('|').to_owned()
    }

    #[track_caller]
    fn fails_with(&self, message: &str) {
        assert!(!self.succeeded && self.err.contains(message), "{}{}", self.out, self.err);
    }
}
