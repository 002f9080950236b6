//! All or nothing.

use crate::appliances::Charger;
use crate::bench::Bench;
use lcdtui_remote::Access;
use lcdtui_settings::Key;

#[test]
fn a_backup_restores_in_any_order_and_leaves_the_units_own_data() {
    let mut old = Bench::<Charger>::new(Access::READ_ONLY);
    old.settings.channels[0].lithium = true;
    old.settings.channels[1].balance = true;
    old.settings.name.push_str("Shed").unwrap();
    (old.settings.limits.watts, old.settings.serial, old.settings.amps) = (7, 1001, 3);
    old.ask("pin limits 0042");
    let backup = old.ask("get");

    let mut new = Bench::<Charger>::new(Access::ALL);
    (new.settings.channels[0].cells, new.settings.serial) = (12, 2002);
    let before = new.settings.clone();
    new.expect(&[
        ("pin limits 0042", "ok"),
        ("begin", "ok"),
        ("stage serial = 1", "# serial is left alone\nok"),
    ]);
    for line in backup.lines().filter(|line| line.contains(" = ")) {
        assert!(new.ask(&format!("stage {line}")).ends_with("ok"), "{line}");
    }
    assert_eq!(new.settings, before);
    new.settings.amps = 9;
    new.expect(&[("commit", "ok"), ("commit", "error restore not begun")]);
    assert_eq!(new.settings, Charger { serial: 2002, amps: 9, ..old.settings });
    assert_eq!(new.changes, [Key::ROOT]);
}

#[test]
fn a_restore_that_breaks_a_rule_sets_nothing() {
    let mut bench = Bench::<Charger>::new(Access::WRITE);
    bench.expect(&[
        ("begin", "ok"),
        ("stage key = 5", "ok"),
        ("stage channels.1.cells = 16", "error range 1..15"),
        ("stage channels.1.cells = 9", "ok"),
        ("stage channels.1.lithium = true", "ok"),
        ("commit", "error rule channels.1.cells: At most 7 for Li-ion"),
    ]);
    assert_eq!((bench.settings, bench.changes), (Charger::DEFAULT, vec![]));
}

#[test]
fn a_restore_that_is_cut_off_sets_nothing() {
    let mut bench = Bench::<Charger>::new(Access::WRITE);
    bench.expect(&[("begin", "ok"), ("stage key = 5", "ok")]);
    bench.wait(61_000);
    bench.expect(&[
        ("stage gain = 2", "error restore not begun"),
        ("commit", "error restore not begun"),
    ]);
    assert_eq!(bench.settings, Charger::DEFAULT);
}

#[test]
fn a_restore_never_undoes_an_edit_at_the_panel() {
    let mut bench = Bench::<Charger>::new(Access::WRITE);
    bench.expect(&[("begin", "ok"), ("stage key = 5", "ok")]);
    bench.settings.wake.hour = 9;
    bench.expect(&[("commit", "error busy try again")]);
    assert_eq!((bench.settings.key, bench.settings.wake.hour), (0, 9));
}

#[test]
fn access_that_is_withdrawn_stops_a_restore() {
    let mut bench = Bench::<Charger>::new(Access::WRITE);
    bench.expect(&[("begin", "ok"), ("stage key = 5", "ok")]);
    bench.port.set_access(Access::READ_ONLY);
    bench.expect(&[("commit", "error denied by the firmware")]);
    assert_eq!(bench.settings, Charger::DEFAULT);
}
