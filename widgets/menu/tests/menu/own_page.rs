//! A page that the application draws.

use crate::Rig;
use lcdtui_menu::{Event, Key, Menu, Path, Shown, Ui, inspect};
use lcdtui_widgets::Number;

#[derive(Default)]
struct Scope {
    zoom: i8,
    takes_left: bool,
    has_alarm: bool,
    events: Vec<Event>,
}

fn items(ui: &mut Ui<'_>, scope: &mut Scope) {
    ui.action("First");
    ui.page("Graph", |view, event| {
        scope.events.extend(event);
        view.draw(("Zoom ", Number::new(scope.zoom)));
        match event? {
            Event::Turn(detents) => scope.zoom += detents,
            Event::Press(Key::Left) if scope.takes_left => {}
            Event::Char(b'q') => return Some(Key::Back.into()),
            _ => return event,
        }
        None
    });
}

const OPEN: [&str; 2] = ["Zoom 0  ", "        "];
const CLOSED: [&str; 2] = [" First  ", ">Graph →"];

fn opened() -> Rig<Scope> {
    let menu = Menu::sized().with_home().with_idle_timeout_ms(5000);
    let mut rig = Rig::with(menu, "8x2", Scope::default(), items);
    rig.raise = |up, scope| scope.has_alarm = scope.has_alarm && !up.alarm("Hot", "OK");
    rig.keys("enter down").shows(&CLOSED).keys("enter").shows(&OPEN);
    rig
}

#[test]
fn it_gets_each_event_once_and_shows_what_that_did_in_the_same_frame() {
    let mut rig = opened();
    rig.keys("ccw").shows(&["Zoom -1 ", "        "]).keys("cw enter hold-up").shows(&OPEN);
    let events = [Event::Turn(-1), Event::Turn(1), Key::Enter.into(), Event::LongPress(Key::Up)];
    assert_eq!(rig.values.events, events);
}

#[test]
fn back_closes_it_unless_it_takes_that_key() {
    for keys in ["back", "hold", "left", "type:q"] {
        opened().keys(keys).shows(&CLOSED);
    }
    let mut rig = opened();
    rig.values.takes_left = true;
    rig.keys("left").shows(&OPEN);
}

#[test]
fn an_alarm_shows_over_it_and_then_it_shows_again() {
    let mut rig = opened();
    rig.values.has_alarm = true;
    rig.keys("wait:1min cw").shows(&["Hot     ", "     >OK"]).keys("enter").shows(&OPEN);
    assert_eq!(rig.values.events, []);
}

#[test]
fn it_times_out_and_a_path_opens_it() {
    let mut rig = opened();
    let inside = rig.menu.path();
    for (path, opens) in [(inside, false), (inside, true), (Path::new().then("Graph"), true)] {
        assert_eq!(rig.keys("wait:6s").shown, Shown::Home(None));
        if opens {
            rig.menu.go_into(&path);
        } else {
            rig.menu.go_to(&path);
        }
        rig.after(1, None).shows(&OPEN);
    }
}

#[test]
fn tools_can_tell_that_it_is_open() {
    let mut rig = opened();
    let (open, selected) = inspect::watch(|| rig.after(1, None).menu.place());
    let selected = selected.unwrap();
    assert_eq!((selected.kind, &*selected.label), (inspect::Kind::OpenPage, "Graph"));
    let (closed, selected) = inspect::watch(|| rig.keys("back").menu.place());
    assert!(selected.unwrap().kind == inspect::Kind::Page && open != closed && !open.is_editing());
}
