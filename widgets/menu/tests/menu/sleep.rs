//! `BacklightTimer` on displays that dim, and on OLEDs.

use lcdtui::{Backend, Charset, Display, LCD_16X2, Steps};
use lcdtui_menu::{BacklightTimer, Event, Key};

/// A board that says what it can do, and takes any steps.
struct Board {
    is_oled: bool,
    dims: bool,
}

impl Backend for Board {
    type Error = core::convert::Infallible;

    fn send(&mut self, steps: &mut Steps<'_>) -> Result<(), Self::Error> {
        steps.set_switches_backlight(!self.is_oled);
        steps.set_self_lit(self.is_oled);
        steps.set_dims(self.dims);
        steps.for_each(drop);
        Ok(())
    }
}

const UP: Option<Event> = Some(Event::Press(Key::Up));

#[test]
fn an_oled_goes_dark_and_a_key_wakes_it_without_acting() {
    let mut lcd = Display::new(Board { is_oled: true, dims: false }, LCD_16X2, &Charset::A00);
    let mut timer = BacklightTimer::new(600_000);
    let frames = [(0, None, true), (600_001, None, false), (700_000, UP, true)];
    for (now_ms, event, is_visible) in frames {
        let mut frame = lcd.frame();
        assert_eq!(
            (timer.filter(&mut frame, event, now_ms), frame.is_visible()),
            (None, is_visible)
        );
        lcd.flush().unwrap();
    }
    assert_eq!(timer.filter(&mut lcd.frame(), UP, 700_200), UP);
}

#[test]
fn the_light_dims_first_and_gets_the_applications_brightness_back() {
    for dims in [true, false] {
        let mut lcd = Display::new(Board { is_oled: false, dims }, LCD_16X2, &Charset::A00);
        let mut timer = BacklightTimer::new(9000).dimming(5000, 40);
        // The time, the brightness that the application sets, the event, and what must come of them.
        let frames = [
            (0, Some(200), None, None, 200),
            (5001, None, None, None, 40),
            (6000, None, UP, UP, 200),
            (11_001, Some(150), None, None, 40),
            (15_001, None, None, None, 40),
            (16_000, None, UP, None, 150),
            (21_001, Some(10), None, None, 10),
            (21_002, None, UP, UP, 10),
        ];
        let mut set = 0;
        for (now_ms, sets, event, passed, brightness) in frames {
            let mut frame = lcd.frame();
            if let Some(brightness) = sets {
                frame.set_brightness(brightness);
                set = brightness;
            }
            assert_eq!(timer.filter(&mut frame, event, now_ms), passed);
            assert_eq!(frame.brightness(), Some(if dims { brightness } else { set }), "{now_ms}");
            lcd.flush().unwrap();
        }
    }
}
