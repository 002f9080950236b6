use crate::Rig;
use lcdtui_menu::{Choice, Ended, Menu, Numeric, Path, Pin, Ui};
use proptest::prelude::*;

#[derive(Clone, Debug, Default, PartialEq)]
struct Values {
    has_erase: bool,
    erased: u8,
    level: u8,
    mode: u8,
    jobs: Vec<u8>,
    started: Vec<u8>,
}

fn items(ui: &mut Ui<'_>, values: &mut Values) {
    if values.has_erase {
        values.erased += u8::from(ui.action("Erase"));
    }
    ui.edit("Level", &mut values.level, Numeric::new(0, 9));
    ui.key("jobs").submenu("Jobs", |ui| {
        for &job in &values.jobs {
            if ui.key(job).action(("Job ", char::from(b'0' + job))) {
                values.started.push(job);
            }
        }
        ui.back("Back");
    });
    ui.locked("Service", Pin::new([0]), |ui| {
        ui.edit("Mode", &mut values.mode, Choice::new(&[(0, "Off"), (1, "On")]));
        if ui.confirm("Reset", "Sure?", ["No", "Yes"]) {
            values.level = 0;
            ui.message("Done", 1000);
        }
    });
}

fn rig(menu: Menu<2, 8>) -> Rig<Values> {
    Rig::with(menu, "12x2", Values { jobs: vec![1, 2], ..Values::default() }, items)
}

proptest! {
    #![proptest_config(crate::seeded(200))]

    #[test]
    fn a_menu_that_stays_as_it_is_and_fits_behaves_as_a_full_one(
        keys in crate::some_of("up down down enter enter enter left back cw ccw wait:1s"),
    ) {
        let (mut lean, mut full) = (rig(Menu::lean().with_home()), rig(Menu::sized().with_home()));
        for key in keys {
            prop_assert_eq!(&lean.keys(key).rows, &full.keys(key).rows);
            prop_assert_eq!(&lean.values, &full.values);
        }
    }
}

#[test]
fn an_item_that_takes_the_place_of_an_edit_cancels_it_and_gets_no_enter() {
    let mut rig = rig(Menu::lean());
    rig.keys("enter up").shows(&[" Level    >1", " Jobs      →"]).values.has_erase = true;
    rig.keys("enter").shows(&[">Erase      ", " Level     0"]);
    assert_eq!((rig.values.erased, rig.menu.ended()), (0, Some(Ended::Cancelled)));
    assert_eq!(rig.keys("enter").values.erased, 1);
}

#[test]
fn a_key_keeps_enter_from_the_next_item_of_a_loop() {
    let mut rig = rig(Menu::lean());
    rig.keys("down enter").shows(&[">Job 1      ", " Job 2      "]).values.jobs.remove(0);
    assert_eq!(
        rig.keys("enter").shows(&[">Job 2      ", " Back      ←"]).values.started,
        [0_u8; 0]
    );
    assert_eq!(rig.keys("enter").values.started, [2]);
}

#[test]
fn a_path_is_made_of_keys() {
    let (mut rig, job) = (rig(Menu::lean()), Path::new().then_key("jobs").then_key(2));
    assert_eq!(rig.menu.path(), Path::new());
    rig.menu.go_to(&job);
    assert_eq!(rig.after(1, None).shows(&[" Job 1      ", ">Job 2      "]).menu.path(), job);
    rig.menu.go_to(&Path::new().then("Service"));
    rig.after(1, None).shows(&[">Level     0", " Jobs      →"]);
}

#[test]
fn long_text_is_cut_and_breaks_only_where_it_says() {
    let mut rig = Rig::<(), 8>::with(Menu::lean(), "8x2", (), |ui, ()| {
        if ui.confirm("Factory reset", "Erase it all?", ["No", "Yes"]) {
            ui.message("It has all\ngone", 1000);
        }
    });
    rig.keys("wait:3s").shows(&[">Factor…", "        "]);
    rig.keys("enter wait:3s").shows(&["Erase i…", "     >No"]);
    rig.keys("up enter").shows(&["It has …", "gone    "]);
}
