use crate::Rig;
use lcdtui_menu::{Edit, Key, Menu, Numeric, Path, PathError, Pin, Ui};
use lcdtui_widgets::Number;

#[derive(Default)]
struct Values {
    newer: bool,
    offline: bool,
    level: u8,
    cancels: u8,
    runs: u8,
}

fn items(ui: &mut Ui<'_>, values: &mut Values) {
    ui.hidden(!values.newer).action("New");
    values.cancels +=
        u8::from(ui.edit("Level", &mut values.level, Numeric::new(0, 9)) == Edit::Cancelled);
    ui.submenu("Settings", |ui| {
        values.runs += u8::from(ui.action("Erase"));
        ui.disabled(values.offline).submenu("Network", |ui| {
            ui.list(300, |ui, index| _ = ui.key(1000 + index).action(("Net ", Number::new(index))));
        });
    });
    ui.locked("Service", Pin::new([0]), |ui| _ = ui.action("Secret"));
}

fn rig() -> Rig<Values> {
    Rig::with(Menu::sized().with_home(), "12x1", Values::default(), items)
}

fn network() -> Path {
    Path::new().then("Settings").then("Network")
}

#[test]
fn a_shortcut_leads_from_the_home_screen_or_from_an_edit() {
    let mut rig = rig();
    rig.menu.go_to(&network());
    assert_eq!(rig.keys("enter").shows(&[">Network   →"]).menu.path(), network());
    rig.keys("back up enter").keys("up").menu.go_to(&Path::new());
    rig.keys("wait:2s").keys("enter up").menu.go_into(&network());
    rig.after(1, None).shows(&[">Net 0      "]);
    assert_eq!(rig.keys("back*2").shows(&[">Settings  →"]).values.level, 0);
    assert_eq!(rig.values.cancels, 2);
}

#[test]
fn a_position_is_restored_after_a_restart_among_other_items() {
    let mut before = rig();
    assert_eq!(before.menu.path(), Path::new());
    let bytes = before.keys("enter down enter down enter down*2").menu.path().to_bytes();
    let mut after = rig();
    after.values.newer = true;
    after.menu.go_to(&Path::from_bytes(&bytes).unwrap());
    assert_eq!(after.after(1, None).shows(&[">Net 2      "]).menu.path(), network().then_key(1002));
}

#[test]
fn a_path_stops_at_the_last_part_that_exists_and_runs_nothing() {
    let ends_at = |path: Path, offline| {
        let mut rig = rig();
        rig.values.offline = offline;
        rig.menu.go_into(&path);
        assert_eq!(rig.after(1, Some(Key::Enter.into())).values.runs, 0);
        assert!(!rig.menu.place().is_editing());
        rig.rows[0].trim_end_matches([' ', '→', '#', '?']).to_owned()
    };
    assert_eq!(ends_at(network().then_key(7), false), ">Net 0");
    assert_eq!(ends_at(network().then_key(1299), true), "xNetwork");
    assert_eq!(ends_at(Path::new().then("Settings").then("Erase").then("More"), false), ">Erase");
    assert_eq!(ends_at(Path::new().then("Gone").then("Network"), false), ">Level     0");
    assert!(ends_at(Path::new().then("Service").then("Secret"), false).starts_with(">Service"));
}

#[test]
fn a_path_does_not_pass_a_lock_that_was_open() {
    let mut rig = rig();
    let inside = rig.keys("enter down*2 enter*2").shows(&[">Secret     "]).menu.path();
    rig.menu.go_to(&inside);
    assert_eq!(rig.after(1, None).menu.path(), Path::new().then("Service"));
}

#[test]
fn the_bytes_of_a_path_are_version_1() {
    let bytes = Path::new().then("Wi-Fi").then_key(0x0102_0304_u32).then_key("bee").to_bytes();
    assert_eq!(bytes[..15], [1, 3, 0x64, 0x81, 0xFF, 0xFF, 4, 3, 2, 1, 0x7F, 0x48, 0xAE, 0x51, 0]);
    let other = |at: usize, byte| {
        let mut bytes = bytes;
        bytes[at] = byte;
        Path::from_bytes(&bytes)
    };
    assert_eq!(
        (other(0, 0xFF), other(1, 9)),
        (Err(PathError::Version(0xFF)), Err(PathError::Length(9)))
    );
}

#[test]
fn numbered_files_have_paths_of_their_own() {
    let paths = (0..10_000).map(|number| Path::new().then(&format!("IMG_{number:04}.JPG")));
    assert_eq!(paths.collect::<std::collections::HashSet<_>>().len(), 10_000);
}
