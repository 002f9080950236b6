//! Other units, the 12-hour clock, and the order of a date.

use crate::Rig;
use lcdtui_menu::{Converted, Date, DateEntry, DateOrder, DigitEntry, Menu, Numeric, Scale};
use lcdtui_menu::{TimeEntry, TimeOfDay};

const FAHRENHEIT: Scale = Scale::new(9, 50).plus(32);

fn thermostat(tenths: i16) -> Rig<i16> {
    Rig::new("8x1", tenths, |ui, it| {
        ui.edit("T", it, Converted::new(Numeric::new(-40, 120).unit("°F"), FAHRENHEIT));
    })
}

#[test]
fn every_degree_fahrenheit_can_be_chosen_and_comes_back_the_same() {
    let mut rig = thermostat(-400);
    for degrees in -39..=120 {
        rig.keys("enter up enter").shows(&[&format!(">T {degrees:3}°F")]);
        assert!((f64::from(rig.values) * 0.18 + 32.0 - f64::from(degrees)).abs() <= 0.09);
    }
}

#[test]
fn a_look_in_another_unit_changes_nothing() {
    for tenths in 210..220 {
        for keys in ["enter*2", "enter up down enter"] {
            assert_eq!(thermostat(tenths).keys(keys).values, tenths);
        }
    }
}

#[test]
fn a_scale_stops_at_the_limits_of_a_type() {
    let huge = Scale::new(u16::MAX, 0).plus(i32::MIN);
    assert_eq!((huge.shown::<i8>(u32::MAX), huge.shown::<u16>(i32::MIN)), (i8::MAX, 0));
    assert_eq!(Scale::new(1, u16::MAX).plus(i32::MIN).stored::<u32>(u32::MAX), u32::MAX);

    let mut rig = Rig::new("8x1", 254_u8, |ui, tenths_mm| {
        let inches = DigitEntry::<2>::new(0, 99).decimals(1);
        ui.edit("L", tenths_mm, Converted::<_, u8>::new(inches, Scale::new(10, 254)));
    });
    assert_eq!(
        rig.shows(&[">L   1.0"]).keys("enter up").shows(&[" L  >1.0"]).keys("enter*2").values,
        255
    );
}

#[test]
fn the_hour_of_a_12_hour_clock_goes_through_noon_and_midnight() {
    let mut rig =
        Rig::new("12x1", (true, TimeOfDay { hour: 11, minute: 5 }), |ui, (twelve, it)| {
            ui.edit("T", it, TimeEntry::new().twelve_hour(*twelve));
        });
    rig.shows(&[">T  11:05 AM"]).keys("enter up").shows(&[" T >12:05 PM"]);
    rig.keys("up").shows(&[" T >01:05 PM"]).keys("up*11").shows(&[" T >12:05 AM"]);
    rig.keys("enter*2").values.0 = false;
    rig.after(1, None).shows(&[">T     00:05"]);
}

fn calendar(order: DateOrder) -> Rig<(DateOrder, Date)> {
    let date = Date { year: 2026, month: 2, day: 28 };
    Rig::with(Menu::sized().with_typing(), "12x1", (order, date), |ui, (order, date)| {
        ui.edit("", date, DateEntry::new(2020, 2030).order(*order));
    })
}

#[test]
fn a_date_is_shown_and_edited_in_its_order() {
    for (order, row, keys, typed) in [
        (DateOrder::YearMonthDay, "> 2026-02-28", "enter*2 up enter up*3 enter", "2024-2-29"),
        (DateOrder::DayMonthYear, "> 28.02.2026", "enter up*3 enter up enter*2", "29.2.2024"),
        (DateOrder::MonthDayYear, "> 02/28/2026", "enter up enter up*3 enter*2", "2/29/2024"),
    ] {
        let mut rig = calendar(order);
        assert_eq!(rig.shows(&[row]).keys(keys).values.1, Date { year: 2026, month: 3, day: 31 });
        let leap_day = Date { year: 2024, month: 2, day: 29 };
        assert_eq!(rig.keys(&format!("enter type:{typed} enter")).values.1, leap_day);
    }
}

#[test]
fn a_day_that_the_month_does_not_have_is_refused() {
    let mut rig = calendar(DateOrder::DayMonthYear);
    assert_eq!(rig.keys("enter up enter*3").shows(&["29? 1..28   "]).values.1.day, 28);
    assert_eq!(rig.keys("wait:2s up*2 enter").values.1, Date { year: 2028, month: 2, day: 29 });
}
