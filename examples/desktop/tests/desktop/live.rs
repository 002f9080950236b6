//! In a terminal.

use crate::{OVEN, RUNNER, pty::Session, run, run_oven};
use pty_process::blocking::Command;
use rustix::process::{Pid, Signal, kill_process};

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

#[test]
fn closing_the_terminal_ends_the_run_with_its_files_saved() {
    // In the last case the shell gets the signal and ignores it, so the simulator gets none.
    for script in [r#"exec "$@""#, r#"trap "" HUP; exec "$@""#, r#"trap "" HUP; "$@"; exit $?"#] {
        let folder = tempfile::tempdir().unwrap();
        let [settings, gif] = ["settings", "gif"].map(|name| folder.path().join(name));
        let command = Command::new("sh").args(["-c", script, "sh", RUNNER]).env("NO_COLOR", "1");
        let command = command.arg("--settings").arg(&settings).arg("--gif").arg(&gif);
        let mut session = Session::start(command, 60, 20);
        // Paused, it cannot have saved by itself. The glitch keeps its output going.
        session.expect("q quit").send("p\r\r\x1B[A\r").expect(">Target       22.0°C").send("g");
        assert!(session.hang_up().success(), "{script}");
        assert!(std::fs::read(gif).unwrap().starts_with(b"GIF"), "{script}");
        let screen = run(&["--settings", settings.to_str().unwrap(), "--keys", "enter"]).unwrap();
        assert!(screen.contains("22.0°C"), "{script}");
    }
}

fn start_oven(args: &[&str]) -> Session {
    let command = Command::new(OVEN).args(args).envs([("NO_COLOR", "1"), ("RUST_BACKTRACE", "0")]);
    let mut session = Session::start(command, 100, 60);
    session.expect("q quit").send("t").expect("shut");
    session
}

#[test]
fn a_panic_restores_the_terminal_before_its_message() {
    let mut session = start_oven(&[]);
    assert!(session.has_mouse());
    assert!(!session.send("p").end().success());
    assert_eq!((session.modes(), session.has_mouse()), ([false; 3], false));
    assert!(session.text().contains("planted"), "{}", session.text());
}

#[test]
fn each_kind_of_controls_gives_its_own_events() {
    const LEFT: &str = "\x1B[D";
    const F2: &str = "\x1BOQ";
    const SHIFT_UP: &str = "\x1B[1;2A";
    const WHEEL_UP: &str = "\x1B[<64;5;5M";
    const RIGHT_CLICK: &str = "\x1B[<2;5;5M";
    let cases: [(_, &[_]); 5] = [
        (
            "encoder",
            &[(DOWN, "Turn(1)"), (WHEEL_UP, "Turn(-1)"), (RIGHT_CLICK, "LongPress(Enter)")],
        ),
        ("three", &[(DOWN, "Press(Down)"), (BACKSPACE, "LongPress(Enter)")]),
        ("five", &[(LEFT, "Press(Left)"), (SHIFT_UP, "LongPress(Up)")]),
        (
            "cw ccw up down enter back hold-back",
            &[
                (DOWN, "Press(Down)"),
                (LEFT, "Turn(-1)"),
                (F2, "LongPress(Back)"),
                (WHEEL_UP, "Turn(-1)"),
            ],
        ),
        ("all", &[(BACKSPACE, "Press(Back)"), ("h", "LongPress(Enter)"), ("7", "Char(55)")]),
    ];
    for (controls, keys) in cases {
        let mut session = start_oven(&["--controls", controls]);
        for (key, event) in keys {
            session.send(key).expect(event);
        }
    }
    let mut three = start_oven(&["--controls", "three"]);
    three.send(DOWN).send(LEFT).send("d").expect("open").expect("Press(Down)");
}

#[test]
fn tab_types_what_would_be_commands() {
    let mut session = start_oven(&[]);
    session.send("\t").expect("stop typing").send("q").expect("Char(113)");
    session.send(" ").expect("Char(32)").send(BACKSPACE).expect("Press(Backspace)");
    assert!(session.send("\tq").end().success());
}

#[test]
fn time_can_stand_still_and_race() {
    let mut session = start_oven(&[]);
    // The oven has taken the small letter.
    session.expect("d door  f fan  p panic").expect("P pause").send("P").expect(", paused");
    let passes = |session: &Session| -> u32 {
        let text = session.text();
        let line =
            text.lines().find(|line| line.contains("shut") || line.contains("open")).unwrap();
        line.split_whitespace().last().unwrap().parse().unwrap()
    };
    let before = passes(&session);
    // A glitch heals in the display's own time, which is many passes of the loop.
    session.send("g").expect("It healed in").send("d").expect("open");
    assert_eq!(passes(&session), before + 1);
    session.send(">>>>>P").expect("100x speed").expect("0:05:");
}

#[test]
fn a_live_recording_is_the_test_of_its_own_keys() {
    let mut session = start_oven(&["--record"]);
    session.expect("Recording").expect(" 1s ").send("\r\r").send(DOWN).expect("185°C").send("q");
    assert!(session.end().success());
    let test = session.text();
    let keys: Vec<_> =
        test.split("press(\"").skip(1).map(|it| it.split('"').next().unwrap()).collect();
    let keys = keys.join(" ");
    assert!(keys.starts_with("wait:") && keys.contains(" enter enter cw"), "{test}");
    assert_eq!(run_oven(&["--record", "--keys", &keys]).unwrap().trim(), test.trim());
}
