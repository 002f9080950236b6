//! `lcdtui remote`, with an appliance on a loopback connection or a pseudo-terminal.

use crate::appliance::{Appliance, Kiln, Mode};
use crate::{Run, run};
use lcdtui_input::{Event, Key};
use std::io::{BufRead, BufReader, Write};
use std::net::TcpListener;
use std::sync::{Arc, Mutex, MutexGuard};
use std::{fs, thread};

/// Gets each line before the appliance does, and gives the reply. `None` pulls the cable.
type Meddler = Box<dyn FnMut(&mut Appliance, &str) -> Option<Vec<u8>> + Send>;

struct Bench {
    port: String,
    appliance: Arc<Mutex<Appliance>>,
    folder: tempfile::TempDir,
}

impl Bench {
    fn new() -> Self {
        Self::with(Box::new(|appliance, line| Some(appliance.exchange(line.as_bytes()))))
    }

    fn with(mut meddler: Meddler) -> Self {
        let listener = TcpListener::bind("127.0.0.1:0").unwrap();
        let port = format!("tcp:{}", listener.local_addr().unwrap());
        let appliance = Arc::new(Mutex::new(Appliance::new()));
        let shared = appliance.clone();
        thread::spawn(move || {
            for mut stream in listener.incoming().flatten() {
                stream.set_nodelay(true).unwrap();
                for line in
                    BufReader::new(stream.try_clone().unwrap()).lines().map_while(Result::ok)
                {
                    let Some(reply) = meddler(&mut shared.lock().unwrap(), &(line + "\n")) else {
                        break;
                    };
                    stream.write_all(&reply).ok();
                }
            }
        });
        Self { port, appliance, folder: tempfile::tempdir().unwrap() }
    }

    fn remote(&self, args: &[&str]) -> Run {
        run(&[&["remote", &self.port], args].concat(), "")
    }

    fn appliance(&self) -> MutexGuard<'_, Appliance> {
        self.appliance.lock().unwrap()
    }

    fn kiln(&self) -> Kiln {
        self.appliance().kiln.clone()
    }

    fn path(&self, name: &str) -> String {
        self.folder.path().join(name).to_str().unwrap().to_owned()
    }

    fn restore(&self, file: impl AsRef<[u8]>) -> Run {
        fs::write(self.path("in.toml"), file).unwrap();
        self.remote(&["restore", &self.path("in.toml"), "--pin=42"])
    }
}

#[test]
fn values_are_written_as_in_a_shell_and_printed_as_toml() {
    let bench = Bench::new();
    for (name, value, stored) in [
        ("target", "900", "900"),
        ("mode", "Glaze", "\"glaze\""),
        ("wake", "7:05", "\"07:05\""),
        ("steps.2.fast", "true", "true"),
        ("name", "-42", "\"-42\""),
        ("name", "", "\"\""),
        ("name", "\"é\" # \\\nrun vent", r#""\"é\" # \\\u000arun vent""#),
    ] {
        assert_eq!(bench.remote(&["set", name, value]).out, format!("{name} = {stored}\n"));
    }
    assert_eq!(bench.kiln().name, "\"é\" # \\\nrun vent");
    assert_eq!(bench.remote(&["get", "mode", "--value"]).out, "glaze\n");
    assert_eq!(bench.remote(&["get", "größe"]).out, "\"größe\" = 0\n");
    bench.remote(&["list", "target"]).prints("min = 20, max = 1200");
    bench.remote(&["screen"]).prints("|T 0 |   |\n").prints("glyph 0 1 1f11111111111f00");

    let refused = bench.remote(&["set", "target", "5000"]);
    refused.fails_with("cannot set target: the unit says: range 20..1200");
    assert_eq!(refused.code, Some(3));
    assert_eq!(bench.remote(&["get", "a\nrun vent"]).code, Some(2));
    bench.remote(&["get", "steps", "--value"]).fails_with("not of a group");
    bench.remote(&["mirror"]).fails_with("needs a terminal");
}

#[test]
fn a_pin_opens_only_what_is_in_the_way_and_only_for_one_command() {
    let bench = Bench::new();
    let set = |pin| bench.remote(&["set", "service.offset", "-1.5", "--pin", pin]);
    set("41").fails_with("cannot unlock service: the unit says: pin wrong");
    set("0042").prints("service.offset = -1.5");
    set("service=42").prints("service.offset = -1.5");
    bench.remote(&["get", "service.offset"]).fails_with("Give it with --pin");
    bench.remote(&["get", "target", "--pin=41"]).prints("target = 600");
}

#[test]
fn keys_and_actions_run_once_even_if_the_reply_is_lost() {
    let bench = Bench::with(Box::new(|appliance, line| {
        let reply = appliance.exchange(line.as_bytes());
        Some(if line.contains("run vent") { Vec::new() } else { reply })
    }));
    for key in [&["key", "long", "up"][..], &["key", "turn", "-3"], &["key", "#"]] {
        assert!(bench.remote(key).succeeded);
    }
    assert_eq!(
        bench.appliance().keys,
        [Event::LongPress(Key::Up), Event::Turn(-3), Event::Char(b'#')]
    );
    let lost = bench.remote(&["run", "vent"]);
    lost.fails_with("may or may not have run");
    assert_eq!((lost.code, bench.appliance().history.len()), (Some(5), 1));
}

#[test]
fn a_backup_is_whole_or_absent_and_restores_to_another_unit() {
    let (bench, other) = (Bench::new(), Bench::new());
    let mut kiln = Kiln { target: 77, mode: Mode::Glaze, serial: 9, größe: 3, ..Kiln::DEFAULT };
    kiln.name = "\u{9B}\t\"\u{FFFD}".try_into().unwrap();
    kiln.password = "hunter2".try_into().unwrap();
    kiln.service.offset = -15;
    bench.appliance().kiln = kiln.clone();
    let path = bench.path("kiln.toml");
    fs::write(&path, "earlier").unwrap();
    bench.remote(&["backup", &path]).fails_with("would not be whole");
    assert_eq!(fs::read_to_string(&path).unwrap(), "earlier");

    let backup = bench.remote(&["backup", &path, "--pin=42"]);
    assert!(backup.succeeded && backup.err.contains("password is secret"), "{}", backup.err);
    let text = fs::read_to_string(&path).unwrap();
    assert!(!text.contains("hunter2"));
    other.restore(text).prints("serial: left alone");
    assert_eq!(other.kiln(), Kiln { serial: 0, password: heapless::String::new(), ..kiln });

    #[cfg(unix)]
    {
        let link = bench.path("link.toml");
        std::os::unix::fs::symlink("new.toml", &link).unwrap();
        assert!(bench.remote(&["backup", &link, "--pin=42"]).succeeded);
        assert!(fs::read_link(&link).is_ok() && fs::read_to_string(bench.path("new.toml")).is_ok());
    }
}

#[test]
fn a_file_may_be_written_in_any_of_tomls_ways() {
    let plain = "target = 1000\nname = \"a\\nb\"\nwake = \"07:30\"\nsteps.2.hours = 16\nservice.offset = 1.5\n";
    let edited = "Target = 1_000 # hot\nwake = 07:30:00\nname = '''\na\nb'''\n[service]\noffset = 15e-1\n\
                  [[steps]]\n[[steps]]\nhours = 0x10";
    let windows = format!("\u{FEFF}{}", edited.replace('\n', "\r\n"));
    let utf16 = windows.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for file in [plain.into(), edited.into(), windows.into_bytes(), utf16] {
        let bench = Bench::new();
        bench.restore(file).prints("restored 5 of");
        let Kiln { target, name, wake, steps, service, .. } = bench.kiln();
        assert_eq!(
            (target, name.as_str(), wake.hour, steps[1].hours, service.offset),
            (1000, "a\nb", 7, 16, 15)
        );
    }
}

#[test]
fn a_restore_names_the_line_of_what_it_refuses_and_then_changes_nothing() {
    let bench = Bench::new();
    let cases: [(&[u8], &str); 8] = [
        (b"mode = 'glaze'\ntarget = 5000", "line 2, target: the unit says: range 20..1200"),
        (b"mode = 'hot'\ntarget = 5000", "line 1, mode: the unit says: value"),
        (
            b"target = 30\n[steps.1]\nfast = true\nhours = 9",
            "line 4, steps.1.hours: the unit says: rule",
        ),
        (b"target = 30\nmode = glaze", "line 2 is not TOML"),
        (b"target = 30\nTARGET = 40", "lines 1 and 2 both set"),
        (b"target = 30\nname = '\xE9'", "line 2 is not Unicode text"),
        (b"# nothing", "it has no settings"),
        (b"\"run vent\" = 1", "no value that this unit takes"),
    ];
    for (file, message) in cases {
        bench.restore(file).fails_with(message);
    }
    assert_eq!(bench.appliance().history, []);

    let newer = bench.restore("target = 30\nturbo = true");
    assert_eq!(newer.err, "warning: line 2, turbo: this unit has no such setting\n");
    assert_eq!(bench.kiln().target, 30);
}

#[test]
fn a_restore_is_all_or_nothing_wherever_the_cable_is_pulled() {
    let file = "target = 30\nmode = 'glaze'";
    let cases = [("begin", "nothing was"), ("stage mode", "nothing was"), ("commit", "either all")];
    for (last, message) in cases {
        let bench = Bench::with(Box::new(move |appliance, line| {
            Some(appliance.exchange(line.as_bytes())).filter(|_| !line.contains(last))
        }));
        let run = bench.restore(file);
        run.fails_with(message);
        let all = Kiln { target: 30, mode: Mode::Glaze, ..Kiln::DEFAULT };
        assert_eq!(
            (run.code, bench.kiln()),
            (Some(4), if last == "commit" { all } else { Kiln::DEFAULT })
        );
    }
    // Someone at the panel changes another setting in the middle.
    let bench = Bench::with(Box::new(|appliance, line| {
        appliance.kiln.größe |= u8::from(line.contains("stage mode"));
        Some(appliance.exchange(line.as_bytes()))
    }));
    bench.restore(file).prints("restored 2 of");
    assert_eq!(bench.kiln(), Kiln { target: 30, mode: Mode::Glaze, größe: 1, ..Kiln::DEFAULT });
}

#[test]
#[cfg(target_os = "linux")]
fn a_serial_port_works_and_one_that_does_not_open_says_what_to_do() {
    use serialport::SerialPort;
    use std::io::Read;
    let (mut ours, theirs) = serialport::TTYPort::pair().unwrap();
    thread::spawn(move || {
        let (mut appliance, mut buffer) = (Appliance::new(), [0; 64]);
        ours.set_timeout(std::time::Duration::from_mins(1)).unwrap();
        while let Ok(length @ 1..) = ours.read(&mut buffer) {
            ours.write_all(&appliance.exchange(&buffer[..length])).unwrap();
        }
    });
    run(&["remote", &theirs.name().unwrap(), "--baud=9600", "get", "target"], "")
        .prints("target = 600");

    let file = tempfile::NamedTempFile::new().unwrap();
    let path = file.path().to_str().unwrap();
    run(&["remote", path, "get"], "").fails_with("does not open as a serial port");
    let missing = run(&["remote", &format!("{path}-gone"), "get"], "");
    missing.fails_with("there is no such port");
    assert_eq!(missing.code, Some(4));
}

#[test]
#[cfg(target_os = "linux")]
fn the_mirror_draws_every_dot_and_sends_the_keys() {
    use std::io::Read;
    use std::process::{Command, Stdio};
    let bench = Bench::new();
    let command = format!("'{}' remote {} mirror", env!("CARGO_BIN_EXE_lcdtui"), bench.port);
    let mut script = Command::new("script");
    script.args(["-qec", &command, "/dev/null"]).stdin(Stdio::piped()).stdout(Stdio::piped());
    let mut child = script.spawn().unwrap();
    let (mut out, mut bytes) = (BufReader::new(child.stdout.take().unwrap()), Vec::new());
    // The help, which has the only q, comes once the terminal is in raw mode.
    out.read_until(b'q', &mut bytes).unwrap();
    child.stdin.as_mut().unwrap().write_all(b"\x1B[B\r7hq").unwrap();
    out.read_to_end(&mut bytes).unwrap();
    assert!(child.wait().unwrap().success());
    let keys = [
        Event::Press(Key::Down),
        Event::Press(Key::Enter),
        Event::Char(b'7'),
        Event::LongPress(Key::Enter),
    ];
    assert_eq!(bench.appliance().keys, keys);
    // The top of the ROM's T, and the custom box with the cursor beside it.
    let text = String::from_utf8(bytes).unwrap();
    for dots in [" ▄▄▄▄▄        ▄▄▄ ", " █▀▀▀█ ", " ▀▀▀▀▀ ▄▄▄▄▄ "]
    {
        assert!(text.contains(dots), "{dots}\n{text}");
    }
}
