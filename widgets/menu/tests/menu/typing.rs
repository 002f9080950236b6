use crate::{Items, Rig, story};
use core::net::Ipv4Addr;
use insta::assert_snapshot;
use lcdtui_menu::heapless::String;
use lcdtui_menu::{Choice, Date, DateEntry, DigitEntry, DurationEntry, FloatEntry, IpEntry, Menu};
use lcdtui_menu::{Numeric, Pin, TextEntry, TimeEntry, TimeOfDay, Ui};

/// The value after a line is typed into its open edit.
fn typed<T>(value: T, line: &str, items: Items<T>) -> T {
    let mut rig = Rig::<T>::with(Menu::sized().with_typing(), "20x2", value, items);
    rig.types("\r").types(line);
    rig.values
}

#[test]
fn a_number_takes_a_sign_a_point_and_backspace() {
    let tenths = |line| {
        typed(7_i16, line, |ui, it| _ = ui.edit("N", it, Numeric::new(-500, 1200).decimals(1)))
    };
    let lines = ["21.5\r", "21\r", "-.5\r", "+3,0\r", "120.00\r", "19\x088.2\r", "-50\r", "0\r"];
    assert_eq!(lines.map(tenths), [215, 210, -5, 30, 1200, 182, -500, 0]);
    assert_eq!(
        typed(0, "4294967295\r", |ui, it| _ = ui.edit("N", it, Numeric::new(0, u32::MAX))),
        u32::MAX
    );
    assert_eq!(
        typed(0, "-2147483648\r", |ui, it| _ = ui.edit("N", it, Numeric::new(i32::MIN, 0))),
        i32::MIN
    );
    let float =
        typed(0.0, "-12.34\r", |ui, it| _ = ui.edit("N", it, FloatEntry::new(-99.0, 99.0, 2)));
    assert_eq!(float.to_bits(), (-12.34_f32).to_bits());
}

#[test]
fn what_a_field_cannot_hold_exactly_is_never_stored() {
    for line in
        ["120.1", "-50.1", "1.25", "1e2", "-", ".", "1.2.3", "1-", "4294967297", "1000000000000001"]
    {
        let line = format!("{line}\r\r\r");
        assert_eq!(
            typed(7_i16, &line, |ui, it| _ =
                ui.edit("N", it, Numeric::new(-500, 1200).decimals(1))),
            7,
            "{line}"
        );
    }
    let noon = TimeOfDay { hour: 12, minute: 0 };
    for line in ["25:12\r", "2512\r", "07:61\r", "07301\r"] {
        assert_eq!(
            typed(noon, line, |ui, it| _ = ui.edit("", it, TimeEntry::new())),
            noon,
            "{line}"
        );
    }
    let address =
        |line| typed(Ipv4Addr::LOCALHOST, line, |ui, it| _ = ui.edit("", it, IpEntry::new()));
    assert_eq!(["10.256.0.1\r", "10.0.0.1000\r"].map(address), [Ipv4Addr::LOCALHOST; 2]);
    let name =
        |line| typed(String::<4>::new(), line, |ui, it| _ = ui.edit("", it, TextEntry::new()));
    assert_eq!(["a!cd\r", "abcde\r"].map(name), ["", ""]);
    assert_eq!(
        typed(1, "2\r", |ui, it| _ = ui.edit("", it, Choice::new(&[(1, "1"), (2, "2")]))),
        1
    );
}

#[test]
fn parts_move_on_when_they_are_full_or_at_a_separator() {
    let time =
        |line| typed(TimeOfDay::default(), line, |ui, it| _ = ui.edit("", it, TimeEntry::new()));
    assert_eq!(
        ["0730\r", "7:30\r", "07:30\r", "08\x0807 30\r"].map(time),
        [TimeOfDay { hour: 7, minute: 30 }; 4]
    );
    let address =
        typed(Ipv4Addr::LOCALHOST, "192.168.0.17\r", |ui, it| _ = ui.edit("", it, IpEntry::new()));
    assert_eq!(address, Ipv4Addr::new(192, 168, 0, 17));
    let date = typed(Date { year: 2000, month: 1, day: 1 }, "2024-2-29\r", |ui, it| {
        ui.edit("", it, DateEntry::new(2000, 2099));
    });
    assert_eq!(date, Date { year: 2024, month: 2, day: 29 });
    assert_eq!(
        typed(0_u32, "1:05:09\r", |ui, it| _ = ui.edit("", it, DurationEntry::<3>::new(0, 99_999))),
        3909
    );
    assert_eq!(
        typed(0_u8, "3f\r", |ui, it| _ = ui.edit("", it, DigitEntry::<2>::new(8, 0x77).hex())),
        0x3F
    );
    let frequency = typed(0_u32, "101.700\r", |ui, it| {
        _ = ui.edit("", it, DigitEntry::<6>::new(87_500, 108_000).decimals(3));
    });
    assert_eq!(frequency, 101_700);
}

#[test]
fn a_text_is_replaced_by_what_is_typed() {
    let name = |line| {
        typed(String::<6>::try_from("Garage").unwrap(), line, |ui, it| {
            _ = ui.edit("", it, TextEntry::new());
        })
    };
    assert_eq!(["Hall\r", "Hallo\x08\x08\r", "Room 2\r"].map(name), ["Hall", "Hal", "Room 2"]);
}

#[test]
fn a_code_can_be_typed() {
    let opens =
        |line| typed(false, line, |ui, open| ui.locked("", Pin::new([4, 0, 7]), |_| *open = true));
    assert_eq!(["407\r", "408\r", "4070\r", "41\x0807\r"].map(opens), [true, false, false, true]);
    assert!(!opens("4007\r"));
}

#[test]
fn a_menu_that_has_not_asked_for_typing_ignores_it() {
    let mut rig = Rig::new("8x1", 5, |ui, it| _ = ui.edit("N", it, Numeric::new(0, 9)));
    assert_eq!(rig.types("3\r7\r").values, 5);
}

#[test]
fn the_screens_of_typing() {
    fn items(ui: &mut Ui<'_>, (target, address): &mut (i16, Ipv4Addr)) {
        ui.edit("Target", target, Numeric::new(-50, 300).decimals(1).unit("°C"));
        ui.edit("IP", address, IpEntry::new());
    }
    let rig = |size: &str| {
        Rig::<_>::with(Menu::sized().with_typing(), size, (215, Ipv4Addr::LOCALHOST), items)
    };
    assert_snapshot!(story(
        rig,
        &[
            "enter type:31.",
            "enter",
            "wait:2s",
            "type:-2.5 enter",
            "down enter type:10.2",
            "type:99",
            "enter"
        ]
    ));
}
