//! The second release's items, editors, styles and pop-ups, and how they look.

use crate::assert_as_released;
use lcdtui::{Geometry, LCD_16X2, LCD_20X4, View, Widget, text, uformat};
use lcdtui_menu::heapless::String as Text;
use lcdtui_menu::inspect::{self, Kind, Parameter, Selected};
use lcdtui_menu::*;
use lcdtui_testing::Rig;
use lcdtui_widgets::{Number, icons};

/// The screen at the start, and after each group of keys.
fn tour<App>(
    size: impl Into<Geometry>,
    app: &mut App,
    mut update: impl FnMut(&mut App, &mut View<'_>, Option<Event>, u32),
    stops: &[&str],
) -> String {
    let update =
        |(): &mut (), frame: &mut View<'_>, event, now_ms| update(app, frame, event, now_ms);
    let mut tester = Rig::new(size).start((), update).unwrap();
    let mut screens = format!("{}\n", tester.screen());
    for keys in stops {
        screens += &format!("{keys}\n{}\n", tester.press(keys).unwrap().screen());
    }
    screens
}

/// An even number, which can be typed.
struct Even;

impl Editor<u8> for Even {
    fn load(&self, value: &u8, draft: &mut [u32]) {
        draft[0] = (*value).into();
    }

    fn field(&self, _: &[u32], index: usize) -> Option<Field> {
        (index == 0).then_some(Field::between(0, 20).number(0))
    }

    fn store(&self, draft: &[u32], value: &mut u8) {
        *value = draft[0] as u8;
    }

    fn draw(&self, value: &u8, view: &mut View<'_>, _: Option<usize>) {
        view.draw(Number::new(*value));
    }

    fn refusal(&self, value: &u8) -> Option<impl Widget> {
        (value % 2 == 1).then_some("Odd")
    }
}

#[test]
fn editors() {
    let mut menu = Menu::new().with_typing();
    let (mut khz, mut address, mut sleep, mut gain) = (95_300_u32, 0x27_u8, 5400_u16, 1.5_f32);
    let (mut far, mut level, mut high, mut even) = (0_u32, 0_u32, 5_u8, 2_u8);
    let mut ended = Vec::new();
    let update = |menu: &mut Menu, frame: &mut View<'_>, event, now_ms| {
        menu.show(frame, event, now_ms, |ui| {
            let tune = DigitEntry::<6>::new(87_500, 108_000).decimals(3).decimal_comma();
            ui.edit("Tune", &mut khz, tune.unit("MHz"));
            ui.edit("Address", &mut address, DigitEntry::<2>::new(0x08, 0x77).hex());
            ui.edit("Sleep", &mut sleep, DurationEntry::<3>::new(0, 4 * 3600));
            let float = FloatEntry::new(0.0, 10.0, 2).step(0.25).decimal_comma();
            ui.edit("Gain", &mut gain, float.unit(text!("dB")));
            ui.edit("Far", &mut far, Numeric::new(0, 900_000).step_by(100_000).with_unit('m'));
            ui.edit("Level", &mut level, WithUnit::new(Slider::new(0, 90).step_by(30), icons::SUN));
            let check = |high: &u8| if *high > 4 { Ok(()) } else { Err("Too low") };
            ui.edit("High", &mut high, Checked::new(Numeric::new(0, 9), check)).is_committed();
            ui.edit("Even", &mut even, Even);
        });
        ended.extend(menu.ended());
    };
    let stops = [
        "down*2 enter",
        "back down enter up enter",
        "down enter up enter down enter up enter",
        "down enter down enter",
        "wait:5s back wait:1s down enter type:12 enter",
    ];
    assert_as_released("editors.snapshot", tour(LCD_20X4, &mut menu, update, &stops));
    assert_eq!((gain, far, level, high, even), (1.75, 100_000, 30, 5, 12));
    assert_eq!(ended[..2], [Ended::Cancelled, Ended::Committed]);
    let _ = const { Field::new(3).listed() };
}

#[test]
fn styles() {
    static TITLED: Style = Style::new().titles().scrollbar().wrapping();
    static SPLIT: Style = Style::new().two_rows().arrows().mark(Mark::Off, &"off");
    static MARKED: Style = Style::new()
        .mark(Mark::Selected, &'*')
        .mark(Mark::Editing, &'=')
        .mark(Mark::Disabled, &'x')
        .mark(Mark::SelectedDisabled, &'X')
        .mark(Mark::Submenu, &"..")
        .mark(Mark::Back, &'^')
        .mark(Mark::On, &"on");
    let update = |menu: &mut Menu, frame: &mut View<'_>, event, now_ms| {
        menu.show(frame, event, now_ms, |ui| {
            ui.title("Boiler");
            ui.toggle("Eco", &mut false);
            ui.hidden(true).action("Secret");
            ui.disabled(true).action("Drain");
            ui.gap();
            ui.heading("More");
            ui.untimed().submenu("Pump", |ui| {
                ui.two_rows().scrolling().value("Hours", uformat!("{} h", 1200));
                ui.back("Back");
            });
            ui.widget("The end");
        });
    };
    let mut screens = tour(LCD_20X4, &mut Menu::new(), update, &["down*2", "enter"]);
    for style in [&TITLED, &SPLIT, &MARKED] {
        let mut menu = Menu::new().with_style(&TITLED).with_reversed_moves().with_reversed_values();
        menu.set_style(style);
        screens += &tour(LCD_20X4, &mut menu, update, &["ccw*2", "enter"]);
    }
    assert_as_released("styles.snapshot", screens);
}

#[test]
fn popups() {
    let (mut menu, mut popups) = (Menu::new(), const { Popups::new() });
    let mut answered = 0;
    let update = |menu: &mut Menu, frame: &mut View<'_>, event, now_ms| {
        let event = popups.show(menu, frame, event, now_ms, |up: &mut Raised<'_>| {
            let is_answered = match answered {
                0 => up.alarm(format_args!("Boiler at {}°C", 104), "OK"),
                1 => up.key(3_u8).question("Erase job 3?", ["No", "Yes"]) == Some(true),
                2 => up.progress("Copying", 25_u16, 40, Some(&"Stop")),
                3 => up.priority(50).toast("Saved", 3000),
                _ => false,
            };
            answered += u8::from(is_answered);
        });
        let _: bool = popups.is_up();
        menu.show(frame, event, now_ms, |ui| _ = ui.action("Brew"));
    };
    let stops = ["wait:1s enter wait:1s", "down enter wait:1s", "enter wait:1s", "wait:5s"];
    assert_as_released("popups.snapshot", tour(LCD_16X2, &mut menu, update, &stops));
    assert_eq!(answered, 4);
}

#[test]
fn dialogs() {
    let mut menu = Menu::<4, 24>::sized().with_typing();
    let (mut wizard, mut tries) =
        (const { Wizard::new() }, Tries::new(2, 60_000).message("Locked"));
    let (mut name, mut walks, mut rinse) = (Text::<20>::new(), Vec::new(), false);
    tries.set_failed(1);
    let update = |menu: &mut Menu<4, 24>, frame: &mut View<'_>, event, now_ms| {
        menu.show(frame, event, now_ms, |ui| {
            if ui.ask(text!("Reset"), text!("Reset all?"), [text!("No"), text!("Yes")]) {
                ui.say(uformat!("{} reset", 9), 1000);
            }
            let _: Edit<_> = ui.text("Name", &mut name, Keyboard::new());
            let buttons = ["Next", "Back", "Cancel"];
            walks.push(ui.wizard("Descale", &mut wizard, buttons, |steps: &mut WizardSteps| {
                steps.step("Empty the tray");
                steps.step_with("Options", |ui| _ = ui.toggle("Rinse", &mut rinse));
                steps.wait("Heating", true);
            }));
            ui.locked_with("Service", Pin::<4>::from_number(1234), &mut tries, |ui| {
                ui.back("Back")
            });
            let _: bool = ui.was_selected();
        });
    };
    let stops = [
        "enter wait:1s",
        "down enter",
        "wait:3s down enter type:Ada",
        "hold wait:1s down enter wait:1s",
        "enter wait:1s",
        "back wait:1s back wait:1s down enter",
        "enter*4",
    ];
    assert_as_released("dialogs.snapshot", tour(LCD_20X4, &mut menu, update, &stops));
    walks.dedup();
    assert!(walks.contains(&Walk::Step(1)) && walks.contains(&Walk::Cancelled), "{walks:?}");
    assert_eq!(tries.failed(), 2);
    let _ = (Walk::Idle, Walk::Finished, Keyboard::new().masked());
}

#[test]
fn a_lean_menu_can_be_inspected() {
    let mut lcd = lcdtui::Display::new((), LCD_16X2, &lcdtui::Charset::A00);
    let (mut menu, mut water) = (const { Menu::<0, 1>::lean() }, 935_i16);
    let editor = Numeric::new(850, 980).step(5).decimals(1).unit("°C");
    let (shown, selected) = inspect::watch(|| {
        menu.show(&mut lcd.frame(), None, 0, |ui| _ = ui.edit("Water", &mut water, editor))
    });
    let Selected { path, label, value, kind, disabled, row, index, items, list, parameter, .. } =
        selected.unwrap();
    assert_eq!((shown, path.len(), &*label, &*value), (Shown::Menu, 0, "Water", "93.5°C"));
    assert_eq!((kind, disabled, row, index, items, list), (Kind::Editor, false, 0, 0, 1, None));
    let Parameter { value, range, step, unit, choices, .. } = parameter.unwrap();
    assert_eq!((&*value, &*unit, step, choices), ("93.5", "°C", Some("0.5".into()), vec![]));
    assert_eq!(range, Some(("85.0".into(), "98.0".into())));
    assert_ne!(menu.place().with(1), Place::of("home"));
    BacklightTimer::new(1000).wake();
}
