use crate::Rig;
use core::net::Ipv4Addr;
use lcdtui_menu::heapless::String;
use lcdtui_menu::{Choice, Date, DateEntry, Event, IpEntry, Key, Numeric, Pin, Slider};
use lcdtui_menu::{TextEntry, TimeEntry, TimeOfDay, Ui};
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

#[derive(Debug)]
struct Values {
    on: bool,
    small: i8,
    wide: u32,
    level: i32,
    choice: u8,
    time: TimeOfDay,
    date: Date,
    ip: Ipv4Addr,
    name: String<5>,
    list: [u8; 40],
}

fn everything(ui: &mut Ui<'_>, values: &mut Values) {
    ui.toggle("On", &mut values.on);
    ui.hidden(values.on).edit("Small", &mut values.small, Numeric::new(-128, 100).step(9));
    if values.small > 0 {
        ui.edit("Wide", &mut values.wide, Numeric::new(7, u32::MAX).step(u16::MAX).wrapping());
    }
    ui.submenu("Again", |ui| everything(ui, values));
    ui.edit("Level", &mut values.level, Slider::new(-70_000, 70_000));
    ui.edit("Choice", &mut values.choice, Choice::new(&[(2, "Two"), (5, "Five")]));
    ui.edit("None", &mut values.choice, Choice::<u8>::new(&[]));
    ui.disabled(values.on).edit("Time", &mut values.time, TimeEntry::new());
    ui.edit("Date", &mut values.date, DateEntry::new(2024, 2026));
    ui.edit("IP", &mut values.ip, IpEntry::new());
    ui.edit("Name", &mut values.name, TextEntry::new().alphabet("aß€"));
    ui.locked("Lock", Pin::new([0]), |ui| {
        ui.list(if values.on { 40 } else { 3 }, |ui, index| {
            ui.edit("Item", &mut values.list[usize::from(index)], Numeric::new(0, 3));
        });
        ui.list(u16::MAX, |ui, _| ui.back("Back"));
        ui.action("Past the last");
    });
    if ui.confirm("Flip", "Are you sure about that?", ["No", "Yes"]) {
        values.on ^= true;
        ui.message("Flipped", 300);
    }
    ui.back("Back");
}

fn event() -> impl Strategy<Value = Option<Event>> {
    use Key::{Back, Down, Enter, Left, Right, Up};
    let key = || prop::sample::select(vec![Up, Down, Down, Down, Left, Right, Enter, Enter, Back]);
    prop::option::weighted(
        0.9,
        prop_oneof![
            8 => key().prop_map(Event::Press),
            2 => key().prop_map(Event::Repeat),
            1 => key().prop_map(Event::LongPress),
            3 => (-3..=3_i8).prop_map(Event::Turn),
            1 => any::<i8>().prop_map(Event::Turn),
        ],
    )
}

proptest! {
    #![proptest_config(Config { rng_seed: RngSeed::Fixed(3), failure_persistence: None, ..Config::default() })]

    #[test]
    fn no_events_panic_a_menu_or_take_a_value_out_of_its_range(
        size in prop::sample::select(vec!["1x1", "2x2", "8x1", "16x1-split", "16x2", "20x4", "40x4"]),
        events in prop::collection::vec((prop_oneof![9 => 0..200_u32, 1 => any::<u32>()], event()), 300),
    ) {
        let values = Values {
            on: false,
            small: 1,
            wide: 7,
            level: 0,
            choice: 2,
            time: TimeOfDay::default(),
            date: Date { year: 2024, month: 1, day: 31 },
            ip: Ipv4Addr::BROADCAST,
            name: String::new(),
            list: [0; 40],
        };
        let mut rig = Rig::new(size, values, everything);
        for (wait_ms, event) in events {
            let values = &rig.after(wait_ms, event).values;
            let Date { year, month, day } = values.date;
            let days = [31, 28 + u8::from(year == 2024), 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
            prop_assert!(values.small <= 100 && values.wide >= 7 && values.level.abs() <= 70_000);
            prop_assert!([2, 5].contains(&values.choice) && values.list.iter().all(|item| *item <= 3));
            prop_assert!(values.time.hour < 24 && values.time.minute < 60);
            prop_assert!((2024..=2026).contains(&year) && (1..=days[usize::from(month) - 1]).contains(&day));
            prop_assert!(values.name.chars().all(|character| "aß€".contains(character)));
        }
    }
}
