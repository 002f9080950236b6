//! The second release's text, widgets and input drivers.

use crate::assert_as_released;
use core::fmt::Write;
use lcdtui::{Charset, Display, FlashStr, FromFn, LCD_16X3, LCD_20X4, Listener, View};
use lcdtui::{fonts, from_fn, subset, text, uformat};
use lcdtui_emulator::Emulator;
use lcdtui_input::{Buttons, Event, Key, Knob, Ladder, Queue, TimedQueue, Transitions};
use lcdtui_widgets::{Console, Float, Labeled, Number, Text, Wrapped};

static CHARSET: Charset = Charset::A00.with_fonts(&[fonts::LATIN, fonts::SYMBOLS]);

fn screen(charset: &'static Charset, draw: impl FnOnce(&mut View<'_>)) -> String {
    let glass = Emulator::new(LCD_20X4).with_fonts(&[fonts::LATIN]);
    let mut lcd = Display::new(glass.backend(), LCD_20X4, charset);
    draw(&mut lcd.frame());
    let _: Option<char> = lcd.flush().unwrap().respelled();
    format!("{}\n", glass.screen())
}

#[test]
fn widgets() {
    const TITLE: FlashStr = text!("Crème");
    static SUBSET: Charset = subset!(Charset::A00, "℃");
    let mut log = const { Console::<4, 24>::new() };
    for layer in 1..=6 {
        writeln!(log, "Layer {layer}").unwrap();
    }
    log.scroll(-1, 2);
    assert_eq!((log.len(), log.is_empty(), log.dropped(), log.first_shown(2)), (4, false, 2, 1));
    assert_eq!(log.line(0), Some("Layer 3"));
    let screens = [
        screen(&CHARSET, |frame| {
            let name = heapless::String::<8>::try_from("boat").unwrap();
            let custom: FromFn<_> = from_fn(|view| _ = view.draw("own"));
            frame.row(0).draw(Text::new(TITLE).center());
            frame.row(1).draw(Labeled::new(&name, uformat!("{}/{}", 7, 240)));
            frame.row(2).draw(Labeled::new(custom, format_args!("{:>4}", 12)));
            frame.row(3).draw("1½ A™ 10² e\u{301}\u{200B}!");
        }),
        screen(&SUBSET, |frame| {
            frame.row(0).draw(Float::new(21.96).decimals(1).with_unit("℃"));
            frame.row(1).draw(Float::new(2.5).decimals(2).signed().width(7).zero_pad());
            frame.row(2).draw(Float::new(-0.5).decimals(1).decimal_comma().unit("V"));
            frame.row(3).draw(Number::new(0x3F).hex().width(4).zero_pad().with_unit('h'));
        }),
        screen(&CHARSET, |frame| {
            frame.area(0, 0, 8, 2).draw(&log);
            let text = Wrapped::new(("The door ", uformat!("{} is still open", 2)));
            assert_eq!(text.lines(&mut frame.area(10, 0, 10, 4)), 3);
            frame.area(10, 0, 10, 2).draw(text.scroll(1));
            frame.at(0, 2).wrap(&"Turn the knob to choose an item", 0);
        }),
    ];
    assert_as_released("widgets.snapshot", screens.concat());
    log.follow();
    log.push_str("more");
    log.clear();
    assert_eq!(Float::new(1.25).decimals(2).scaled(), Some(125));
}

struct Collected(String);

impl Listener for Collected {
    fn character(&mut self, character: char) {
        self.0.push(character);
    }
}

#[test]
fn a_text_can_be_read_back() {
    let mut lcd = Display::new((), LCD_16X3, &CHARSET);
    let (mut frame, mut collected) = (lcd.frame(), Collected(String::new()));
    let text = ("Zone ", Number::new(4));
    frame.spell(&text, &mut collected);
    assert_eq!(
        (frame.chars(&text).collect::<String>(), &*collected.0),
        ("Zone 4".into(), "Zone 4")
    );
    assert!(lcdtui::is_invisible('\u{FEFF}'));
    frame.will_scroll().ahead(3).draw("abcdef");
    frame.line(1, 2, 4).draw("next");
    let _: [bool; 2] = [frame.has_next_line(), frame.can_switch_backlight()];
    let _ = [Charset::ST7032, Charset::US2066_A, Charset::US2066_B];
    let _ = [lcdtui::Rom::ST7032, lcdtui::Rom::US2066_A, lcdtui::Rom::US2066_B];
}

#[cfg(feature = "lean")]
#[test]
fn a_lean_display() {
    let mut lcd = const { Display::lean((), lcdtui::LCD_8X1, &CHARSET) };
    assert_eq!(lcd.frame().draw("Crème").rows(), ["Crème   "]);
}

#[cfg(feature = "alloc")]
#[test]
fn text_on_the_heap() {
    let text = (String::from("a"), Box::<str>::from("b"), std::borrow::Cow::from("c"));
    assert_eq!(Display::new((), lcdtui::LCD_8X1, &CHARSET).frame().draw(text).rows(), ["abc     "]);
}

#[test]
fn a_knob_fills_a_timed_queue() {
    static EVENTS: TimedQueue<4> = TimedQueue::new();
    let turn = |mut knob: Knob| {
        let levels = [(true, true), (false, true), (false, false), (true, false), (true, true)];
        levels.into_iter().zip(0..).find_map(|((a, b), ms)| knob.update(a, b, false, 5 * ms))
    };
    let knob = || const { Knob::new(Transitions::Four).with_switch(Buttons::new()) };
    assert_eq!(
        (turn(knob()), turn(knob().reversed())),
        (Some(Event::Turn(1)), Some(Event::Turn(-1)))
    );
    EVENTS.push(Event::from_ascii(b'\r').unwrap(), 40);
    assert_eq!(EVENTS.poll(90), (Some(Event::Press(Key::Enter)), 40));
    assert_eq!(Event::from_ascii(b'7'), Some(Event::Char(b'7')));
    assert_eq!((Queue::<2>::new().dropped(), Ladder::SHIELD_V1_1.key(0)), (0, Some(Key::Right)));
    let _ = Key::Backspace;
}
