//! In a terminal.

use crate::{RUNNER, pty::Session};
use pty_process::blocking::Command;
use rustix::process::{Pid, Signal, kill_process};

#[path = "../../src/terminal.rs"]
mod terminal;

const DOWN: &str = "\x1B[B";
const BACKSPACE: &str = "\x7F";
/// The top of `>Ta` in half blocks and in braille, and the first row of the menu as text.
const BLOCKS: &str = " ▀▄   ▀▀█▀▀";
const BRAILLE: &str = "⠈⠢⡀⠉⡏⠁";
const TEXT: &str = ">Target       21.5°C";

fn start(cols: u16, rows: u16) -> Session {
    let mut session = Session::start(Command::new(RUNNER).env("NO_COLOR", "1"), cols, rows);
    session.expect("q quit");
    session
}

#[test]
fn the_largest_look_that_fits_follows_the_size_of_the_terminal() {
    let mut session = start(80, 24);
    session.send("\r").expect(BRAILLE);
    session.resize(120, 30).expect(BLOCKS).expect("q quit");
    session.resize(50, 20).expect(TEXT).expect("q quit");
    session.resize(119, 40).expect(BRAILLE);
    session.resize(20, 4).expect(TEXT);
    session.resize(200, 60).expect(BLOCKS).send("t").expect(TEXT).send("t").expect(BLOCKS);
}

#[test]
fn keys_work_the_menu_and_the_figures_follow() {
    let mut session = start(60, 20);
    session.expect("6 of 8 on screen").send("\r").expect(TEXT).expect("0 of 8 on screen");
    session.send(DOWN).expect(">Mode").expect("Last frame   21 bytes, 1.91 ms");
    session.send(DOWN).send("\r").expect(">Day at").send(BACKSPACE).expect(">Schedule");
}

#[test]
fn every_glitch_heals() {
    let mut session = start(60, 20);
    session.send("\r").expect(TEXT);
    for cause in ["garbled the memory", "shifted the display", "lost power", "one-line mode"] {
        session.send("g").expect(&format!("{cause}. It healed in")).expect(TEXT);
        // Keeps the menu from timing out.
        session.send("\x1B[A");
    }
}

#[test]
fn the_terminal_is_restored_on_every_exit() {
    fn signal(session: &Session, signal: Signal) {
        kill_process(Pid::from_child(&session.child), signal).unwrap();
    }
    let exits: [fn(&mut Session); 4] = [
        |session| _ = session.send("q"),
        |session| _ = session.send("\x03"),
        |session| signal(session, Signal::INT),
        |session| signal(session, Signal::TERM),
    ];
    for exit in exits {
        let mut session = start(80, 24);
        assert_eq!(session.modes(), [true; 3]);
        exit(&mut session);
        assert!(session.end().success());
        assert_eq!(session.modes(), [false; 3]);
    }
}

/// Nothing makes the runner panic, so this test runs itself again, around the runner's terminal.
#[test]
fn a_panic_restores_the_terminal_before_its_message() {
    if std::env::var_os("PANIC_IN_TERMINAL").is_some() {
        let mut terminal = terminal::Terminal::enter().unwrap();
        terminal.show(Vec::new()).unwrap();
        panic!("planted");
    }
    let command = Command::new(std::env::current_exe().unwrap())
        .args(["a_panic_restores_the_terminal", "--nocapture"])
        .envs([("PANIC_IN_TERMINAL", "1"), ("RUST_BACKTRACE", "0")]);
    let mut session = Session::start(command, 120, 50);
    assert!(!session.end().success());
    assert_eq!(session.modes(), [false; 3]);
    assert!(session.text().contains("planted"), "{}", session.text());
}
