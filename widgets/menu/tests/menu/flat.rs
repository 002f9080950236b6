use crate::Rig;
use lcdtui_menu::{Edit, Menu, Numeric, Path, Ui};
use proptest::prelude::*;

#[derive(Debug, Default, PartialEq)]
struct Values {
    has_level: bool,
    level: u8,
    beep: bool,
    cancelled: u8,
}

fn items(ui: &mut Ui<'_>, values: &mut Values) {
    if values.has_level {
        let edit = ui.edit("Level", &mut values.level, Numeric::new(0, 9));
        values.cancelled += u8::from(edit == Edit::Cancelled);
    }
    ui.toggle("Beep", &mut values.beep);
    ui.back("Back");
}

/// Plays a key, or has the application close the menu, go to an item, or toggle whether one exists.
fn play<const DEPTH: usize>(rig: &mut Rig<Values, 8, DEPTH>, step: &str) {
    match step {
        "close" => rig.menu.close(),
        "go" => rig.menu.go_to(&Path::new().then("Beep")),
        "toggle" => rig.values.has_level ^= true,
        key => _ = rig.keys(key),
    }
}

proptest! {
    #![proptest_config(crate::seeded(200))]

    #[test]
    fn a_menu_of_no_depth_behaves_as_a_deeper_one(
        steps in crate::some_of("up down down enter enter enter left back wait:1s close go toggle"),
    ) {
        let values = || Values { has_level: true, ..Values::default() };
        let mut flat = Rig::with(Menu::<0, 8>::sized().with_home(), "12x2", values(), items);
        let mut deep = Rig::with(Menu::<2, 8>::sized().with_home(), "12x2", values(), items);
        for step in steps {
            play(&mut flat, step);
            play(&mut deep, step);
            prop_assert_eq!((&flat.rows, flat.shown), (&deep.rows, deep.shown));
            prop_assert_eq!(&flat.values, &deep.values);
        }
    }
}

#[test]
fn a_menu_of_no_depth_refuses_a_submenu_visibly() {
    let mut rig = Rig::with(Menu::<0, 8>::sized(), "8x1", (), |ui, ()| {
        ui.submenu("More", |ui| ui.back("Back"));
    });
    rig.keys("enter").shows(&["Too deep"]).after(1500, None).shows(&[">More  →"]);
}
