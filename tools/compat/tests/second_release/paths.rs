//! Menu paths that the second release stored.

use crate::released;
use lcdtui::{LCD_16X2, View, text};
use lcdtui_menu::{Event, Id, Menu, Path, PathError};
use lcdtui_testing::{Rig, Tester};
use lcdtui_widgets::Number;

/// The keys that led to each stored path, and the row that was then selected.
const ROUTES: [(&str, &str); 7] = [
    ("down", ">Network"),
    ("down enter down", ">IP address"),
    ("down enter down*2 enter down", ">Tür"),
    ("down*2 enter down*2", ">Zone 3"),
    ("down*3 enter down*30", ">File 30"),
    ("down*4", ">Negative"),
    ("down*5", ">Wide"),
];

fn update(menu: &mut Menu, frame: &mut View<'_>, event: Option<Event>, now_ms: u32) {
    menu.show(frame, event, now_ms, |ui| {
        ui.action("Start");
        ui.submenu("Network", |ui| {
            ui.action("DHCP");
            ui.action(text!("IP address"));
            ui.key("more").submenu("More", |ui| {
                ui.action("Fenster");
                ui.action("Tür");
            });
        });
        ui.submenu("Zones", |ui| {
            for zone in 1..5_u8 {
                ui.action(("Zone ", Number::new(zone)));
            }
        });
        ui.key(7_u8).submenu("Files", |ui| {
            ui.list(100, |ui, index| _ = ui.key(1000 + index).action(format_args!("File {index}")));
        });
        ui.key(-2_i32).action("Negative");
        ui.key(0x1234_5678_9ABC_DEF0_u64).action("Wide");
    });
}

fn start() -> Tester<Menu, fn(&mut Menu, &mut View<'_>, Option<Event>, u32)> {
    Rig::new(LCD_16X2).start(Menu::new(), update as _).unwrap()
}

fn stored() -> Vec<Path> {
    let bytes = released("menu.paths");
    let read = |bytes: &[u8]| Path::from_bytes(bytes.try_into().unwrap()).unwrap();
    bytes.chunks(Path::BYTES).map(read).collect()
}

#[test]
fn stored_paths_lead_to_their_items() {
    assert_eq!(stored().len(), ROUTES.len());
    for (path, (_, row)) in stored().iter().zip(ROUTES) {
        let mut tester = start();
        tester.app_mut().go_to(path);
        let screen = tester.advance(200).unwrap().screen().to_string();
        assert!(screen.contains(row), "no {row} in\n{screen}");
    }
}

#[test]
fn a_path_in_the_source_equals_the_stored_one() {
    let (stored, network) = (stored(), Path::new().then("Network"));
    assert_eq!(stored[0], network);
    assert_eq!(stored[2], network.then_key("more").then("Tür"));
    assert_eq!(stored[4], Path::new().then_key(Id::from(7_u8)).then_key(1030_u16));
    assert!(stored[1].starts_with(&network));

    let mut tester = start();
    tester.app_mut().go_into(&network);
    assert!(tester.advance(200).unwrap().screen().to_string().contains(">DHCP"));
    let mut bytes: [u8; 34] = network.to_bytes();
    bytes[0] = 200;
    assert_eq!(Path::from_bytes(&bytes), Err(PathError::Version(200)));
    let _ = PathError::Length(9);
}
