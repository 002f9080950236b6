//! Lines and replies.

use crate::appliances::{Charger, Kiln, Mode};
use crate::bench::{Bench, checked};
use lcdtui::{Cursor, Glyph};
use lcdtui_input::{Event, Key};
use lcdtui_remote::{Access, NoSettings};
use lcdtui_settings::key;

#[test]
fn values_are_read_and_set_by_name() {
    let mut bench = Bench::<Kiln>::new(Access::WRITE);
    bench.expect(&[
        ("get target", "target = 600\nok"),
        ("service.offset = -1.5", "service.offset = -1.5\nok"),
        ("mode = \"glaze\"", "mode = \"glaze\"\nok"),
        ("target = 5000", "error range 20..1200"),
        ("target = 601", "target = 601\nok"),
        ("get service", "service.offset = -1.5\nok"),
        ("get", "target = 601\nmode = \"glaze\"\nbeep = true\nservice.offset = -1.5\nrun_seconds = 0\nok"),
    ]);
    assert_eq!((bench.settings.service.offset, bench.settings.mode), (-15, Mode::Glaze));
    assert_eq!(
        bench.changes,
        [key!(Kiln, "service.offset"), key!(Kiln, "mode"), key!(Kiln, "target")]
    );
}

#[test]
fn letter_case_spaces_and_line_ends_do_not_matter() {
    let mut bench = Bench::<Kiln>::new(Access::WRITE);
    let reply =
        bench.exchange(b"\r\n \t\n  GET   Beep \rMODE=Off\r\n Service . OFFSET\t=  +2 # warm\n\n");
    assert_eq!(
        reply,
        "beep = true\r\nok\r\nmode = \"off\"\r\nok\r\nservice.offset = 2.0\r\nok\r\n"
    );
    assert_eq!(bench.ask("get beä\u{8}ep"), "beep = true\nok", "a terminal's backspace");
}

#[test]
fn an_error_names_its_cause_and_changes_nothing() {
    let mut bench = Bench::<Kiln>::new(Access::ALL);
    bench.expect(&[
        ("get targ", "error name unknown, try list"),
        ("get target.x", "error name unknown, try list"),
        ("get tar get", "error name unknown, try list"),
        ("service = 1", "error name has no value"),
        ("= 1", "error name has no value"),
        ("target =", "error value must be like 20"),
        ("target = 6 00", "error value must be like 20"),
        ("target = \"600\"", "error value must be like 20"),
        ("target = -600", "error range 20..1200"),
        ("target = 4294967896", "error range 20..1200"),
        ("service.offset = 1.55", "error value must be like -5.0"),
        ("service.offset = 5.1", "error range -5.0..5.0"),
        ("service.offset = 429496729.5", "error range -5.0..5.0"),
        ("mode = \"Glazing\"", "error value must be like [\"off\", \"bisque\", \"glaze\"]"),
        ("beep = 1", "error value must be like false"),
        ("run_seconds = 1", "error denied read-only"),
        ("run target", "error name is no action"),
        ("pin service 1", "error name has no PIN"),
        ("key sideways", "error value unknown key"),
        ("screen now", "error command unknown, try help"),
        ("reboot", "error command unknown, try help"),
    ]);
    assert_eq!((bench.settings, bench.changes), (Kiln::DEFAULT, vec![]));
}

#[test]
fn a_name_can_be_an_array_or_a_command() {
    Bench::<Charger>::new(Access::WRITE).expect(&[
        ("channels.2.cells = 5", "channels.2.cells = 5\nok"),
        (
            "get channels.2",
            "channels.2.lithium = false\nchannels.2.cells = 5\nchannels.2.balance = false\nok",
        ),
        ("get channels.3", "error name unknown, try list"),
        ("channels = 1", "error name has no value"),
        ("key = -7", "key = -7\nok"),
    ]);
    assert_eq!(Bench::<Charger>::new(Access::WRITE).ask("get channels").lines().count(), 7);
}

#[test]
fn list_gives_kinds_limits_units_and_labels() {
    let expected = r#"
target = { kind = "number", label = "Target", min = 20, max = 1200, step = 5, unit = "°C" }
mode = { kind = "choice", label = "Mode", choices = ["off", "bisque", "glaze"] }
beep = { kind = "bool", label = "Key beep" }
service = { kind = "group", label = "Service" }
service.offset = { kind = "number", label = "Offset", min = -5.0, max = 5.0, step = 0.1, unit = "°C" }
run_seconds = { kind = "number", label = "Run seconds", min = 0, max = 4294967295, step = 1, read_only = true }
ok"#;
    assert_eq!(Bench::<Kiln>::new(Access::READ_ONLY).ask("list"), expected.trim_start());
    assert_eq!(Bench::<Kiln, 32>::sized(Access::READ_ONLY).ask("list"), expected.trim_start());

    let list = Bench::<Charger>::new(Access::READ_ONLY).ask("list");
    for line in list.strip_suffix("ok").unwrap().lines() {
        line.parse::<toml::Table>().unwrap();
    }
}

#[test]
fn help_names_every_command() {
    let help = Bench::<NoSettings>::new(Access::READ_ONLY).ask("help");
    for command in "get list run pin screen key begin stage commit end".split(' ') {
        assert!(help.contains(command), "{command}");
    }
    assert!(help.starts_with("lcdtui service port 1\n") && help.ends_with("end\nok"));
}

#[test]
fn screen_and_key_need_no_settings() {
    let mut bench = Bench::<NoSettings>::new(Access::KEYS);
    bench.draw = |frame| {
        frame.draw(">Target    600°C\n Mode ");
        frame.draw(Glyph::from_rows([1, 2, 4, 8, 16, 31, 0, 0]).stand_in('/'));
        frame.set_cursor(13, 0, Cursor::Blink);
    };
    let screen = "|>Target    600°C|\n| Mode /         |\ncursor blink 13 0\nlight on\nglyph 6 1 01020408101f0000\nok";
    bench.expect(&[("screen", screen), ("get", "ok")]);

    let keys = [
        ("Down", Event::Press(Key::Down)),
        ("backspace", Event::Press(Key::Backspace)),
        ("long enter", Event::LongPress(Key::Enter)),
        ("repeat up", Event::Repeat(Key::Up)),
        ("turn -3", Event::Turn(-3)),
        ("7", Event::Char(b'7')),
        ("\"#\"", Event::Char(b'#')),
        ("\"=\"", Event::Char(b'=')),
        ("\" \"", Event::Char(b' ')),
        (r#""\"""#, Event::Char(b'"')),
    ];
    for (words, event) in keys {
        assert_eq!(bench.ask(&format!("key {words}")), "ok");
        assert_eq!((bench.port.take_event(), bench.port.take_event()), (Some(event), None));
    }
    bench.expect(&[("key up", "ok"), ("key down", "error busy try again")]);
}

#[test]
fn a_line_with_a_checksum_gets_a_reply_with_checksums() {
    let mut bench = Bench::<Kiln, 32>::sized(Access::WRITE);
    let reply = bench.ask(&checked("list"));
    let mut so_far = crc32fast::Hasher::new();
    so_far.update(b"checked list");
    for line in reply.lines() {
        let (text, checksum) = line.rsplit_once(" #").unwrap();
        so_far.update(format!("\n{text}").as_bytes());
        assert_eq!(checksum, format!("{:08x}", so_far.clone().finalize()), "{line}");
    }
    assert_eq!(reply.lines().count(), 7);

    let wrong = "error checksum wrong or missing";
    bench.expect(&[("target = 700 #00000000", wrong), ("checked target = 70", wrong)]);
    assert_eq!(bench.settings, Kiln::DEFAULT);
}

#[test]
fn a_value_is_never_sent_half_old_and_half_new() {
    let mut bench = Bench::<Charger, 32>::sized(Access::READ_ONLY);
    bench.settings.name = "a".repeat(60).as_str().try_into().unwrap();
    bench.port.receive(b"get name\n");
    assert_eq!((bench.pass().len(), bench.pass().len()), (0, 32));
    bench.settings.name = "b".repeat(60).as_str().try_into().unwrap();
    assert_eq!(bench.wait(0), "\r\nerror busy try again\r\n");
}
