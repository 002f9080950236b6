//! Who may do what.

use crate::appliances::Charger;
use crate::bench::Bench;
use lcdtui_remote::{Access, Port};
use lcdtui_settings::key;

#[test]
fn each_grant_allows_its_own_command_and_no_other() {
    let grants = [
        (Access::WRITE, "key = 1"),
        (Access::KEYS, "key up"),
        (Access::ACTIONS, "run channels.1.start"),
        (Access::FACTORY, "serial = 77"),
    ];
    for (granted, allowed) in grants {
        for (_, line) in grants {
            let reply = Bench::<Charger>::new(granted).ask(line);
            let end = if line == allowed { "ok" } else { "error denied by the firmware" };
            assert_eq!(reply.lines().last(), Some(end), "{line}");
        }
    }
    let mut bench = Bench::<Charger>::new(Access::ALL);
    bench.port = Port::new();
    for line in grants.map(|(_, line)| line).into_iter().chain(["begin"]) {
        assert_eq!(bench.ask(line), "error denied by the firmware", "a port starts read-only");
    }
}

#[test]
fn rules_and_conditions_hold_as_in_the_menu() {
    let mut bench = Bench::<Charger>::new(Access::ALL);
    bench.expect(&[
        ("channels.2.balance = true", "error denied disabled now"),
        ("channels.2.cells = 8", "channels.2.cells = 8\nok"),
        ("channels.2.lithium = true", "error rule channels.2.cells: At most 7 for Li-ion"),
        ("channels.1.cells = 1", "channels.1.cells = 1\nok"),
        ("run channels.1.start", "error denied disabled now"),
        ("amps = 1", "error denied read-only"),
        ("run channels.2.start", "ok"),
    ]);
    assert_eq!(bench.settings.channels.each_mut().map(|it| it.start.take()), [false, true]);
    assert_eq!(bench.changes.last(), Some(&key!(Charger, "channels.2.start")));
}

#[test]
fn a_secret_is_set_but_never_read_out() {
    let mut bench = Bench::<Charger>::new(Access::ALL);
    bench.expect(&[
        ("password = \"tulip\"", "# password is secret\nok"),
        ("get password", "error denied secret"),
    ]);
    assert_eq!(bench.settings.password, "tulip");
    for line in ["get", "list", "list password", "password = 5"] {
        assert!(!bench.ask(line).contains("tulip"), "{line}");
    }
}

#[test]
fn what_is_behind_a_pin_needs_it_until_the_line_is_idle() {
    let (mut bench, locked) =
        (Bench::<Charger>::new(Access::ALL), "error denied needs the PIN of limits");
    let while_locked = [
        ("get limits.watts", locked),
        ("get limits", "# limits.watts is locked\nok"),
        ("limits.watts = 9", locked),
        ("run limits.erase", locked),
        ("begin", "ok"),
        ("stage limits.watts = 9", locked),
    ];
    bench.expect(&while_locked);
    bench.expect(&[("pin limits 0042", "ok"), ("limits.watts = 9", "limits.watts = 9\nok")]);
    bench.wait(59_000);
    bench.expect(&[("get limits", "limits.watts = 9\nok")]);
    bench.wait(59_000);
    bench.ask("noise keeps nothing open");
    bench.wait(1_001);
    bench.expect(&while_locked);
    bench.expect(&[("pin limits 0042", "ok"), ("end", "ok")]);
    bench.expect(&while_locked);
}

#[test]
fn the_port_and_the_menu_share_the_count_of_tries() {
    let mut bench = Bench::<Charger>::new(Access::ALL);
    bench.settings.wrong_pins.set_failed(1);
    bench.expect(&[
        ("pin limits 1111", "error pin wrong"),
        ("pin limits 0042", "error pin tries used up"),
        ("wrong_pins = 0", "error name unknown, try list"),
    ]);
    assert_eq!(bench.settings.wrong_pins.failed(), 2);
    bench.wait(30_000);
    bench.expect(&[("pin limits 0042", "ok")]);
}

#[test]
fn a_wrong_pin_is_counted_a_pass_before_its_reply_begins() {
    let mut bench = Bench::<Charger>::new(Access::READ_ONLY);
    bench.port.receive(b"pin limits 1111\n");
    assert_eq!((bench.pass(), bench.settings.wrong_pins.failed()), (vec![], 1));
}

#[test]
fn a_pin_that_is_off_locks_nothing_and_unlocks_nothing() {
    #[derive(Clone, lcdtui_settings::Settings)]
    struct Oven {
        #[setting(id = 1)]
        is_guarded: bool,
        #[setting(id = 2, pin = "1234", pin_if = |it| it.is_guarded)]
        limits: crate::appliances::Limits,
    }
    let mut bench = Bench::<Oven>::new(Access::READ_ONLY);
    bench.expect(&[("get limits.watts", "limits.watts = 50\nok"), ("pin limits 0", "ok")]);
    bench.settings.is_guarded = true;
    bench.expect(&[("get limits.watts", "error denied needs the PIN of limits")]);
}
