//! What a table holds.

use crate::appliances::{Charger, Kiln, Mode, Service};
use crate::item;
use lcdtui_settings::table::{Item, Kind, Language};
use lcdtui_settings::{Key, Settings, key};

/// Every item's label, indented by its depth.
fn outline<S: Settings>() -> Vec<String> {
    let depth = |item: Item<S>| std::iter::successors(item.parent(), Item::parent).count();
    Item::all()
        .map(|it| format!("{}{}", "  ".repeat(depth(it) - 1), it.label(Language::FIRST)))
        .collect()
}

#[test]
fn the_defaults_are_a_constant() {
    const KILN: Kiln = Kiln::DEFAULT;
    let service = Service { offset: 0 };
    assert_eq!(KILN, Kiln { target: 600, mode: Mode::Bisque, beep: true, service, run_seconds: 0 });
    assert_eq!(Kiln::default(), KILN);
}

#[test]
fn a_nested_struct_is_a_page_that_ends_in_back() {
    assert_eq!(
        outline::<Kiln>(),
        ["Target", "Mode", "Key beep", "Service", "  Offset", "  Back", "Run seconds"]
    );
    assert_eq!(outline::<Service>(), ["Offset"]);
    let top: Vec<u16> = Item::<Kiln>::root().children().map(|it| it.index()).collect();
    assert_eq!(top, [1, 2, 3, 4, 7]);
}

#[test]
fn the_elements_of_an_array_are_numbered() {
    #[rustfmt::skip]
    assert_eq!(outline::<Charger>(), [
        "Channel 1", "  Chemistry", "  Cells", "  Balance", "  Start",
        "Channel 2", "  Chemistry", "  Cells", "  Balance", "  Start",
        "Preset 1", "Preset 2", "Preset 3", "Cutoff", "Rest", "Address", "Name",
        "Calibration", "  Gain", "  Serial", "  Code", "  Back",
        "Wrong pins", "Amps", "Erase", "Back",
    ]);
    let second = item(key!(Charger, "presets.2"));
    assert_eq!(
        (second.name().to_string(), second.id(), second.position()),
        ("presets.2".into(), 2, 2)
    );
}

#[test]
fn an_item_has_what_was_declared() {
    let target = item(key!(Kiln, "target"));
    assert_eq!(
        (target.kind(), target.min(), target.max(), target.step()),
        (Kind::Integer, 20, 1200, 5)
    );
    assert_eq!(target.unit(Language::FIRST).unwrap().to_string(), "°C");
    assert_eq!(target.help().to_string(), "The temperature to hold.");

    let offset = item(key!(Kiln, "service.offset"));
    assert_eq!((offset.is_signed(), offset.min().cast_signed(), offset.decimals()), (true, -50, 1));

    let count = item(key!(Kiln, "run_seconds"));
    assert!(count.is_counter() && count.is_read_only() && count.is_saved());
    assert!(count.unit(Language::FIRST).is_none() && count.help().is_empty());

    let (cutoff, rest) = (item(key!(Charger, "cutoff")), item(key!(Charger, "rest")));
    assert_eq!((cutoff.kind(), cutoff.has_three_parts()), (Kind::Duration, true));
    assert_eq!((rest.kind(), rest.has_three_parts()), (Kind::Duration, false));

    let erase = item(key!(Charger, "erase"));
    assert_eq!(erase.question(Language::FIRST).unwrap().to_string(), "Erase settings?");
    assert!(!erase.is_saved() && !item(key!(Charger, "amps")).is_saved());
    assert!(item(key!(Charger, "calibration.gain")).is_factory(), "a group passes it on");
    let retired: Vec<u16> = (0..20).filter(|&id| Item::<Charger>::root().has_retired(id)).collect();
    assert_eq!(retired, [4, 5]);
}

#[test]
fn hidden_choices_come_last() {
    let chemistry = item(key!(Charger, "channels.2.chemistry"));
    let choices: Vec<String> = (chemistry.choices())
        .map(|(word, it)| format!("{word} {} {} {}", it.id(), it.name(), it.label(Language::FIRST)))
        .collect();
    assert_eq!(choices, ["0 1 nickel NiMH", "1 2 li_ion Li-ion", "2 9 unknown Unknown"]);
    assert_eq!(chemistry.max(), 1);
}

#[test]
fn a_key_is_in_the_groups_around_it() {
    let cells = key!(Charger, "channels.2.cells");
    assert!(
        cells.is_in(cells) && cells.is_in(key!(Charger, "channels.2")) && cells.is_in(Key::ROOT)
    );
    assert!(!cells.is_in(key!(Charger, "channels.1")));
    assert!(!cells.is_in(key!(Charger, "channels.2.chemistry")));
}

#[test]
fn a_declaration_knows_what_it_uses() {
    let (kiln, charger) = (Kiln::USES, Charger::USES);
    assert!(kiln.has_kind(Kind::Choice) && kiln.has_submenus() && kiln.has_wide_numbers());
    assert!(!kiln.has_kind(Kind::Float) && !kiln.has_pins() && !kiln.has_rules());
    assert!(!Service::USES.has_submenus() && !Service::USES.has_wide_numbers());
    assert!(charger.has_pins() && charger.has_rules() && charger.has_questions());
}

#[test]
fn a_label_is_a_widget() {
    let mut lcd = lcdtui::Display::new((), lcdtui::LCD_8X1, &lcdtui::Charset::A00);
    let target = item(key!(Kiln, "target"));
    let row = (target.label(Language::FIRST), target.unit(Language::FIRST));
    assert_eq!(lcd.frame().draw(row).rows(), ["Target°C"]);
}

#[test]
fn a_declaration_can_have_a_thousand_items() {
    #[derive(Clone, Settings)]
    struct Drive {
        #[setting(id = 1)]
        motors: [Kiln; 125],
    }
    let (mut drive, last) = (Drive::DEFAULT, item(key!(Drive, "motors.125.service.offset")));
    last.set(&mut drive, 7).unwrap();
    assert_eq!((Item::<Drive>::all().count(), drive.motors[124].service.offset), (1125, 7));
    assert_eq!(item(key!(Drive, "motors.125")).label(Language::FIRST).to_string(), "Motors 125");
}
