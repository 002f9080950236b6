//! `--serial`, with a client that only reads and writes lines.

use crate::{OVEN, pty::Session, run_oven};
use rustix::process::{Pid, Signal, kill_process};
use std::fs::File;
use std::io::{BufRead, BufReader, Write};
use std::process::{Child, Command, Stdio};

/// A simulator with no terminal.
struct Unit {
    child: Child,
    path: String,
}

impl Unit {
    fn start(command: &mut Command) -> Self {
        let mut child =
            command.arg("--serial").stdin(Stdio::null()).stdout(Stdio::piped()).spawn().unwrap();
        let first = BufReader::new(child.stdout.take().unwrap()).lines().next().unwrap().unwrap();
        Self { child, path: first.rsplit(' ').next().unwrap().to_owned() }
    }
}

impl Drop for Unit {
    fn drop(&mut self) {
        self.child.kill().ok();
        self.child.wait().ok();
    }
}

/// Opens the port, sends the lines at once, reads their replies, and closes it.
fn ask(path: &str, lines: &[&str]) -> Vec<String> {
    let mut port = File::options().read(true).write(true).open(path).unwrap();
    write!(port, "{}\r\n", lines.join("\r\n")).unwrap();
    let (mut replies, mut ended) = (Vec::new(), 0);
    for line in BufReader::new(port).lines().map(Result::unwrap) {
        ended += usize::from(line == "ok" || line.starts_with("error"));
        replies.push(line);
        if ended == lines.len() {
            break;
        }
    }
    replies
}

#[test]
fn a_value_is_set_shown_and_saved_when_a_signal_ends_the_run() {
    for signal in [Signal::TERM, Signal::INT, Signal::HUP] {
        let folder = tempfile::tempdir().unwrap();
        let kiln = || {
            let mut command = Command::new(OVEN);
            command.env("OVEN_IS_A_KILN", "1").arg("--settings").arg(folder.path().join("file"));
            command
        };
        let mut unit = Unit::start(&mut kiln());
        let replies = ask(&unit.path, &["target = 5000", "target = 900"]);
        assert_eq!(replies, ["error range 20..1200", "target = 900", "ok"]);
        assert_eq!(ask(&unit.path, &["screen"])[0], "|>Target    900°C|");
        kill_process(Pid::from_child(&unit.child), signal).unwrap();
        assert!(unit.child.wait().unwrap().success());
        assert_eq!(ask(&Unit::start(&mut kiln()).path, &["get"]), ["target = 900", "ok"]);
    }
}

#[test]
fn the_screen_and_the_keys_work_without_settings_and_time_runs() {
    let unit = Unit::start(&mut Command::new(OVEN));
    while ask(&unit.path, &["screen"])[0].contains(" 0s ") {}
    let replies = ask(&unit.path, &["key enter", "screen"]);
    assert_eq!(replies[..2], ["ok", "|>Heat      180°C|"]);
    assert!(
        run_oven(&["--serial", "--keys", "enter"]).unwrap_err().contains("cannot be used with")
    );
}

#[test]
fn a_terminal_shows_the_path_and_the_port_works_while_time_is_paused() {
    let command = pty_process::blocking::Command::new(OVEN).arg("--serial").env("NO_COLOR", "1");
    let mut session = Session::start(command, 100, 60);
    session.expect("q quit").send("tP").expect(", paused").expect("Serial port: /dev/");
    let text = session.text();
    let path = text.split_whitespace().find(|word| word.starts_with("/dev/")).unwrap();
    assert_eq!(ask(path, &["key enter"]), ["ok"]);
    session.expect(">Heat");
}
