//! The I2C bus, the handles and the observer.

use crate::{BUSES, broken_rules, display, showing};
use embedded_hal::i2c::I2c as _;
use lcdtui::{Charset, Display, LCD_8X1, LCD_40X4};
use lcdtui_emulator::{Backpack, Bus, BusBackend, Emulator, Event, I2cError, Opcode, Rule, Start};
use lcdtui_pcf8574::{Hd44780, Line, Pcf8574, PinMap};
use std::task::{Context, Waker};
use std::{cell::RefCell, pin::pin, rc::Rc};

#[test]
fn a_write_takes_nine_clocks_a_byte_and_two_more() {
    for (khz, ns) in [(100, 380_000), (400, 95_000)] {
        let emulator = Emulator::new(LCD_8X1).with_backpack(Backpack::COMMON.with_khz(khz));
        emulator.i2c().write(0x27, &[0xFF; 3]).unwrap();
        let counters = emulator.counters();
        assert_eq!((counters.time_ns, counters.i2c_bytes, counters.i2c_transactions), (ns, 4, 1));
    }
}

#[test]
fn other_addresses_and_long_writes_are_refused() {
    let backpack = Backpack::COMMON.with_address(0x3F).with_write_limit(2);
    let emulator = Emulator::new(LCD_8X1).with_backpack(backpack);
    assert_eq!(emulator.i2c().write(0x27, &[0xF7]), Err(I2cError::AddressNack));
    assert_eq!(emulator.i2c().write(0x3F, &[0xF7; 3]), Err(I2cError::TooLong));
    assert!(emulator.screen().backlight());
    assert_eq!(emulator.i2c().write(0x3F, &[0xF7; 2]), Ok(()));
    assert!(!emulator.screen().backlight());
}

#[test]
fn each_backpack_works_with_its_own_pin_map() {
    let pairs = [
        (Backpack::COMMON, PinMap::COMMON),
        (Backpack::COMMON_40X4, PinMap::COMMON_40X4),
        (Backpack::LCM1602, PinMap::LCM1602),
        (Backpack::MJKDZ, PinMap::MJKDZ),
        (Backpack::LCDXIO, PinMap::LCDXIO),
    ];
    let works = |backpack, map| {
        let emulator = Emulator::new(LCD_8X1).with_backpack(backpack);
        let wire = Pcf8574::new(emulator.i2c(), emulator.delay()).with_pin_map(map);
        let mut lcd = Display::new(Hd44780::new(wire), LCD_8X1, &Charset::A00);
        lcd.frame().draw("Hi");
        lcd.flush().unwrap();
        let screen = emulator.screen();
        screen.rows() == ["Hi      "] && screen.backlight() && emulator.violations().is_empty()
    };
    for (backpack, map) in pairs {
        assert!(works(backpack, map), "{backpack:?}");
    }
    assert!(!works(Backpack::COMMON, PinMap::LCM1602));
    assert!(!works(Backpack::MJKDZ, PinMap::COMMON));
}

#[test]
fn a_read_with_grounded_rw_writes() {
    use Line::{Backlight, D4, D5, D6, D7, E, Rs, Unused};
    let backpack = Backpack::new([Rs, Unused, E, Backlight, D4, D5, D6, D7]);
    let emulator = Emulator::new(LCD_8X1).with_backpack(backpack);
    showing(&emulator, Bus::I2c { khz: 100 }, "Hi");
    Hd44780::new(Pcf8574::new(emulator.i2c(), emulator.delay())).read_data(0).unwrap();
    assert_eq!(emulator.screen().rows(), ["Hi█     "]);
}

#[test]
fn a_simulator_can_drive_the_bus_with_its_own_clock() {
    let emulator = Emulator::new(LCD_8X1).with_start(Start::Clearing);
    assert!(!emulator.i2c_start(0x26) && !emulator.i2c_write(0x00));
    assert!(emulator.i2c_start(0x27));
    for (step, byte) in (0..).zip([0x49, 0x4D, 0x49, 0x1D, 0x19]) {
        emulator.advance_to_ns(3_000_000 + step * 90_000);
        assert!(emulator.i2c_write(byte));
    }
    emulator.advance_to_ns(5);
    assert_eq!((emulator.i2c_read(), emulator.now_ns()), (0x19, 3_360_000));
    assert_eq!(emulator.screen().rows(), ["A       "]);
    assert_eq!(broken_rules(&emulator), []);
    emulator.advance_ns(90_000);
    emulator.i2c_write(0x0C);
    assert_eq!(broken_rules(&emulator), [Rule::AddressSetup]);
}

#[test]
fn an_owned_backend_reaches_both_halves_of_a_40x4() {
    for bus in BUSES {
        let emulator = Rc::new(Emulator::new(LCD_40X4));
        let mut lcd = Display::new(BusBackend::new(emulator.clone(), bus), LCD_40X4, &Charset::A00);
        lcd.frame().draw("a\nb\nc\nd");
        lcd.flush().unwrap();
        assert_eq!(emulator.screen().rows(), ["a", "b", "c", "d"].map(|it| format!("{it:40}")));
        assert_eq!(broken_rules(&emulator), []);
    }
}

#[test]
fn an_async_write_can_be_dropped_between_any_two_bytes() {
    for polls in 1..=5 {
        let emulator = Emulator::new(LCD_8X1);
        let mut bus = emulator.i2c();
        let mut write = pin!(embedded_hal_async::i2c::I2c::write(&mut bus, 0x27, &[0xFF; 3]));
        for _ in 0..polls {
            assert!(write.as_mut().poll(&mut Context::from_waker(Waker::noop())).is_pending());
        }
        assert_eq!(emulator.counters().i2c_bytes, polls - 1);
    }
}

#[test]
fn an_async_delay_is_pending_before_time_passes() {
    let emulator = Emulator::new(LCD_8X1);
    let mut delay = emulator.delay();
    let mut wait = pin!(embedded_hal_async::delay::DelayNs::delay_us(&mut delay, 7));
    let mut poll = || (embassy_futures::poll_once(wait.as_mut()).is_ready(), emulator.now_ns());
    assert_eq!([poll(), poll()], [(false, 0), (true, 7000)]);
}

#[test]
fn async_and_blocking_flushes_do_the_same() {
    for bus in BUSES {
        let (blocking, emulator) = (Emulator::new(LCD_8X1), Emulator::new(LCD_8X1));
        showing(&blocking, bus, "Hi");
        let mut lcd = display(&emulator, bus, &Charset::A00);
        lcd.frame().draw("Hi");
        embassy_futures::block_on(lcd.flush_async()).unwrap();
        assert_eq!(emulator.screen(), blocking.screen());
        assert_eq!(emulator.counters(), blocking.counters());
    }
}

#[test]
fn observers_see_each_call_and_the_glass_after_each_instruction() {
    let emulator = Emulator::new(LCD_8X1);
    let mut lcd = showing(&emulator, Bus::I2c { khz: 100 }, "");
    let writes = Rc::new(RefCell::new(Vec::new()));
    let log = writes.clone();
    emulator.observe(move |_, event| {
        if let Event::I2cWrite { bytes, .. } = event {
            log.borrow_mut().push(bytes.len());
        }
    });
    let before = emulator.counters();
    lcd.frame().draw("    ab");
    let seen = emulator.record(|| _ = lcd.flush().unwrap());
    let seen: Vec<_> =
        seen.iter().map(|(it, screen)| (it.byte, screen.rows().to_string())).collect();
    let expected = [(0x84, "        "), (b'a', "    a   "), (b'b', "    ab  ")];
    assert_eq!(seen, expected.map(|(byte, row)| (byte, row.to_owned())));
    let sent = emulator.counters() - before;
    assert_eq!((sent.instructions(), sent.executed(Opcode::WriteData), sent.pulses), (3, 2, 6));

    lcd.frame().draw("    abc");
    lcd.flush().unwrap();
    assert_eq!(*writes.borrow(), [13, 4], "the observer outlives a recording");
}
