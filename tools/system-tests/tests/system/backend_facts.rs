//! What a backend can say of its module, and the settings that only some modules have.

use crate::common::glyph;
use core::convert::Infallible;
use lcdtui::{
    Address, Backend, Charset, Display, Geometry, Progress, Reset, Rgb, Size, Step, Steps,
};
use lcdtui_widgets::Bar;

/// Says something in each call, and then takes every step.
struct Recorder {
    say: fn(&mut Steps<'_>),
    taken: Vec<Step>,
}

impl Backend for Recorder {
    type Error = Infallible;

    fn send(&mut self, steps: &mut Steps<'_>) -> Result<(), Infallible> {
        (self.say)(steps);
        self.taken = steps.collect();
        Ok(())
    }
}

type Lcd = Display<Recorder, 160, 2>;

fn lcd(size: impl Into<Geometry>, say: fn(&mut Steps<'_>)) -> Lcd {
    Display::new(Recorder { say, taken: Vec::new() }, Size::from(size.into()), &Charset::A02)
}

fn flush(lcd: &mut Lcd) -> Vec<Step> {
    lcd.flush().unwrap();
    lcd.backend().taken.clone()
}

fn dials(mut steps: Vec<Step>) -> Vec<Step> {
    steps.retain(|step| matches!(step, Step::Contrast(_) | Step::Brightness(_) | Step::Color(_)));
    steps
}

#[test]
fn dials_are_sent_once_set_when_they_change_and_after_every_reset() {
    let (mut lcd, red) = (lcd(lcdtui::LCD_16X2, |_| ()), Rgb::new(255, 0, 0));
    assert_eq!(dials(flush(&mut lcd)), []);
    lcd.set_contrast(90);
    assert_eq!(flush(&mut lcd), [Step::Contrast(90)]);
    for expected in [&[Step::Brightness(7), Step::Color(red)][..], &[]] {
        let mut frame = lcd.frame();
        frame.set_contrast(90);
        frame.set_brightness(7);
        frame.set_backlight_color(Rgb::WHITE);
        frame.set_backlight_color(red);
        assert_eq!(flush(&mut lcd), expected);
    }
    let all = [Step::Contrast(90), Step::Brightness(7), Step::Color(red)];
    lcd.repair();
    assert_eq!(dials(flush(&mut lcd)), all);
    lcd.backend_aside().say = |steps| steps.restart();
    assert_eq!(dials(flush(&mut lcd)), all);
}

#[test]
fn a_module_that_lost_power_is_written_whole() {
    let mut lcd = lcd(lcdtui::LCD_8X1, |_| ());
    lcd.frame().draw(glyph(0));
    flush(&mut lcd);
    lcd.backend_aside().say = |steps| steps.restart();
    let steps = flush(&mut lcd);
    let written = |to: Address| {
        steps.iter().any(|step| matches!(step, Step::Write { address, .. } if *address == to))
    };
    assert_eq!(steps[0], Step::Reset(Reset::Recover));
    assert!((0..8).all(|at| written(Address::Cgram(at)) && written(Address::Ddram(at))));
}

#[test]
fn a_module_with_six_slots_uses_no_others() {
    let mut lcd = lcd(lcdtui::LCD_8X1, |steps| steps.set_slots(6));
    for first in [0, 8, 3, 16] {
        let mut frame = lcd.frame();
        (first..first + 8).for_each(|number| _ = frame.draw(glyph(number)));
        assert_eq!(lcd.flush().unwrap().stand_ins(), 2);
        assert!(!lcd.backend().taken.iter().any(|step| matches!(
            step,
            Step::Write { address: Address::Cgram(48..), .. }
                | Step::Write { address: Address::Ddram(_), value: 6..16 }
        )));
    }
}

#[test]
fn a_bar_is_legible_with_no_slots_and_no_full_block() {
    let mut lcd = lcd(lcdtui::LCD_8X1, |steps| steps.set_slots(0));
    lcd.frame().draw(Bar::new(1, 2).framed());
    let written = flush(&mut lcd).into_iter().filter_map(|step| match step {
        Step::Write { value, .. } => Some(char::from(value)),
        _ => None,
    });
    assert_eq!(written.collect::<String>(), "####____");
}

#[test]
fn a_counter_that_does_not_join_the_lines_is_moved() {
    let says: [fn(&mut Steps<'_>); 2] = [|_| (), |steps| steps.set_joins_lines(false)];
    let seeks = says.map(|say| {
        let mut lcd = lcd(lcdtui::LCD_20X4, say);
        lcd.frame().fill('x');
        flush(&mut lcd).contains(&Step::Seek(Address::Ddram(0x40)))
    });
    assert_eq!(seeks, [false, true]);
}

#[test]
fn three_rows_follow_each_other() {
    let starts = [0, 1, 2].map(|row| lcdtui::LCD_16X3.geometry().address(0, row).unwrap().1);
    assert_eq!(starts, [0x00, 0x10, 0x20]);
}

#[test]
fn reaching_the_backend_aside_costs_no_address() {
    let mut lcd = lcd(lcdtui::LCD_8X1, |steps| steps.set_switches_backlight(false));
    assert!(lcd.frame().draw("a").can_switch_backlight());
    flush(&mut lcd);
    lcd.backend_aside();
    assert!(!lcd.frame().draw("ab").can_switch_backlight());
    assert_eq!(flush(&mut lcd), [Step::Write { address: Address::Ddram(1), value: b'b' }]);
}

#[test]
fn half_a_second_is_handed_back_to_a_budgeted_caller() {
    struct Slow(Option<u16>);

    impl Backend for Slow {
        type Error = Infallible;

        fn send(&mut self, steps: &mut Steps<'_>) -> Result<(), Infallible> {
            self.0 = steps.wait_ms(500);
            self.0.inspect(|_| steps.for_each(drop));
            Ok(())
        }
    }

    let mut lcd = Display::new(Slow(None), lcdtui::LCD_8X1, &Charset::A00);
    let waits = [7, 10, 510, 511].map(|now_ms| match lcd.flush_within(1000, now_ms).unwrap() {
        Progress::Pending { again_in_ms } => Some(again_in_ms),
        Progress::Done(_) => None,
    });
    assert_eq!((waits, lcd.backend().0), ([Some(0), Some(501), Some(1), None], Some(0)));
    lcd.flush().unwrap();
    assert_eq!(lcd.backend().0, Some(500));
}
