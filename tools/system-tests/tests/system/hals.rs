//! Delays, pins and buses that behave as the sources of real HALs do.

use crate::common::{CHARSET, assert_legal, draw_page, finish, four_pins, page_screen};
use core::{convert::Infallible, fmt::Debug};
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{self, InputPin, OutputPin};
use embedded_hal::i2c::{self, ErrorKind, I2c, Operation};
use lcdtui::{Backend, Display, LCD_20X4};
use lcdtui_emulator::Signal::{D0, D1, D2, D3, D4, D5, D6, D7, E, Rs, Rw};
use lcdtui_emulator::{Backpack, Bus, Emulator, Module, Pin, Rule};
use lcdtui_expanders::{Hc595, Mcp23008, Mcp23017};
use lcdtui_gpio::Gpio;
use lcdtui_hd44780::{DOGM162_5V, DelayProfile, Hd44780, Wire};
use lcdtui_pcf8574::{Error, Pcf8574};
use lcdtui_serial::{Light, SerialI2c, SerialSpi};

#[derive(Clone, Copy, Debug)]
enum Timer {
    /// Ends when a running counter has moved on by the time, rounded up to its ticks: embassy-time,
    /// rp2040-hal and esp-hal.
    Counter { tick_ns: u64 },
    /// Rounds up to ticks, and adds one to be safe.
    Generous { tick_ns: u64 },
    /// Rounds down to ticks, and never ends if that is 0: nrf-hal's `Timer`.
    Truncating { tick_ns: u64 },
    /// A thread's sleep.
    Late { by_ns: u64 },
}

struct Delay<'a>(&'a Emulator, Timer);

impl DelayNs for Delay<'_> {
    fn delay_ns(&mut self, ns: u32) {
        let (now_ns, ns) = (self.0.now_ns(), u64::from(ns));
        assert!(ns >= 1000, "a delay of {ns} ns");
        self.0.advance_to_ns(match self.1 {
            Timer::Counter { tick_ns } => (now_ns / tick_ns + ns.div_ceil(tick_ns)) * tick_ns,
            Timer::Generous { tick_ns } => now_ns + (ns.div_ceil(tick_ns) + 1) * tick_ns,
            Timer::Truncating { tick_ns } => {
                assert!(ns >= tick_ns, "the timer would hang");
                now_ns + ns / tick_ns * tick_ns
            }
            Timer::Late { by_ns } => now_ns + ns + by_ns,
        });
    }
}

/// A pin that takes its time, and now and then is interrupted just before it moves.
struct SlowPin<'a> {
    glass: &'a Emulator,
    pin: Pin<&'a Emulator>,
    ns: u64,
}

impl SlowPin<'_> {
    fn dawdle(&self) {
        let random = (self.glass.now_ns().wrapping_mul(0x9E37_79B9_7F4A_7C15)) >> 40;
        let interrupted = self.ns > 0 && random.is_multiple_of(8);
        self.glass.advance_ns(self.ns + if interrupted { random / 8 % 1000 } else { 0 });
    }
}

impl digital::ErrorType for SlowPin<'_> {
    type Error = Infallible;
}

impl OutputPin for SlowPin<'_> {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.dawdle();
        self.pin.set_low()
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.dawdle();
        self.pin.set_high()
    }
}

impl InputPin for SlowPin<'_> {
    fn is_high(&mut self) -> Result<bool, Infallible> {
        self.pin.is_high()
    }

    fn is_low(&mut self) -> Result<bool, Infallible> {
        self.pin.is_low()
    }
}

#[track_caller]
fn exercise(wire: impl Wire<Error: Debug>, glass: &Emulator, budget_us: Option<u32>) {
    drive(Hd44780::new(wire), glass, budget_us);
}

/// A start-up, two pages and a repair, within a budget if there is one.
#[track_caller]
fn drive(backend: impl Backend<Error: Debug>, glass: &Emulator, budget_us: Option<u32>) {
    let mut lcd = Display::new(backend, LCD_20X4, &CHARSET);
    for page in 0..2 {
        draw_page(&mut lcd.frame(), page);
        match budget_us {
            Some(budget_us) => _ = finish(&mut lcd, glass, budget_us),
            None => _ = lcd.flush().unwrap(),
        }
        lcd.repair();
    }
    assert_legal(glass);
    assert!(glass.screen() == page_screen("20x4", 1));
}

/// Four and eight data lines, each with and without R/W. Without a profile the wire is not told.
fn on_gpio(timer: Timer, pin_ns: u64, profile: Option<DelayProfile>, budget_us: Option<u32>) {
    macro_rules! run {
        (($($line:ident),+) $(, $rw:ident)?) => {{
            let glass = &Emulator::new(LCD_20X4);
            let pin = |signal| SlowPin { glass, pin: glass.pin(signal), ns: pin_ns };
            let mut wire = Gpio::new(pin(Rs), pin(E), ($(pin($line)),+), Delay(glass, timer));
            if let Some(profile) = profile {
                wire = wire.with_delay_profile(profile);
            }
            exercise(wire$(.with_rw(pin($rw)))?, glass, budget_us);
        }};
    }
    run!((D4, D5, D6, D7));
    run!((D4, D5, D6, D7), Rw);
    run!((D0, D1, D2, D3, D4, D5, D6, D7));
    run!((D0, D1, D2, D3, D4, D5, D6, D7), Rw);
}

fn on_buses(timer: Timer, profile: DelayProfile, budget_us: Option<u32>) {
    for khz in [100, 400, 3400] {
        let glass = &Emulator::new(LCD_20X4).with_backpack(Backpack::COMMON.with_khz(khz));
        let wire = Pcf8574::new(glass.i2c(), Delay(glass, timer)).with_khz(khz);
        exercise(wire.with_delay_profile(profile), glass, budget_us);
    }
    macro_rules! run {
        ($bus:ident at $khz:expr, $module:ident, $make:path, $handle:ident) => {
            let glass = Emulator::new(LCD_20X4).with_module(Module::$module);
            let glass = &glass.with_bus(Bus::$bus { khz: $khz });
            let wire = $make(glass.$handle(), Delay(glass, timer)).with_khz($khz);
            exercise(wire.with_delay_profile(profile), glass, budget_us);
        };
    }
    let grove = |i2c, delay| SerialI2c::aip31068(i2c, delay).with_light(Light::GROVE_V5);
    run!(Mcp23008 at 1700, SLOWEST, Mcp23008::new, i2c);
    run!(Mcp23017 at 400, SLOWEST, Mcp23017::new, i2c);
    run!(Hc595 at 10_000, SLOWEST, Hc595::new, spi);
    run!(SerialI2c at 400, GROVE_V5, grove, i2c);

    let glass = Emulator::new(LCD_20X4).with_module(Module::DOGM162_5V);
    let glass = &glass.with_bus(Bus::SerialSpi { khz: 5000 });
    let wire = SerialSpi::st7036(glass.spi(), glass.pin(Rs), Delay(glass, timer)).with_khz(5000);
    let driver = Hd44780::with_family(wire.with_delay_profile(profile), DOGM162_5V.family());
    drive(driver, glass, budget_us);
}

#[test]
fn a_delay_that_counts_a_running_1_mhz_clock_breaks_no_rule() {
    let timer = Timer::Counter { tick_ns: 1000 };
    for pin_ns in (20..=150).step_by(5) {
        on_gpio(timer, pin_ns, None, None);
    }
    on_buses(timer, DelayProfile::default(), None);
}

#[test]
#[should_panic(expected = "the E pulse was")]
fn that_delay_does_break_rules_on_a_wire_that_takes_it_for_exact() {
    on_gpio(Timer::Counter { tick_ns: 1000 }, 50, Some(DelayProfile::EXACT), None);
}

#[test]
fn a_delay_that_truncates_is_never_asked_for_less_than_a_microsecond() {
    let timer = Timer::Truncating { tick_ns: 1000 };
    for budget_us in [None, Some(2000)] {
        on_gpio(timer, 0, None, budget_us);
        on_buses(timer, DelayProfile::default(), budget_us);
    }
}

#[test]
fn a_budget_holds_on_a_coarse_delay_once_the_wire_is_told() {
    let (tick_ns, ticking) = (30_518, DelayProfile::DEFAULT.tick_us(31));
    for (timer, profile) in [
        (Timer::Counter { tick_ns }, ticking),
        (Timer::Generous { tick_ns }, ticking),
        (Timer::Truncating { tick_ns }, ticking),
        (Timer::Generous { tick_ns: 1000 }, DelayProfile::DEFAULT),
        (Timer::Late { by_ns: 60_000 }, DelayProfile::EXACT.overhead_us(60)),
        (Timer::Late { by_ns: 7000 }, DelayProfile::EXACT.overhead_us(7)),
    ] {
        on_gpio(timer, 0, Some(profile), Some(2000));
        on_buses(timer, profile, Some(2000));
    }
}

#[test]
#[should_panic(expected = "of 2000 µs")]
fn it_does_not_hold_until_then() {
    on_gpio(Timer::Late { by_ns: 60_000 }, 0, None, Some(2000));
}

/// A bus that has one kind for all its errors.
struct Vague<'a>(&'a Emulator, ErrorKind);

impl i2c::ErrorType for Vague<'_> {
    type Error = ErrorKind;
}

impl I2c for Vague<'_> {
    fn transaction(&mut self, address: u8, steps: &mut [Operation<'_>]) -> Result<(), ErrorKind> {
        self.0.i2c().transaction(address, steps).map_err(|_| self.1)
    }
}

#[test]
fn a_probe_finds_the_backpack_on_a_bus_that_reports_a_missing_device_as_other() {
    let glass = &Emulator::new(LCD_20X4).with_backpack(Backpack::COMMON.with_address(0x3F));
    let wire = |kind| Pcf8574::new(Vague(glass, kind), glass.delay());
    assert_eq!(wire(ErrorKind::Other).probe(), Ok(0x3F));
    let source = ErrorKind::ArbitrationLoss;
    assert_eq!(wire(source).probe(), Err(Error::I2c { address: 0x27, source }));

    let mut lcd = Display::new(Hd44780::new(wire(ErrorKind::Other)), LCD_20X4, &CHARSET);
    let message = lcd.flush().unwrap_err().to_string();
    assert!(message.contains("address 0x27") && message.contains("0x3f"), "{message}");
}

#[test]
fn push_pull_data_pins_fight_the_module_in_a_read() {
    let glass = Emulator::new(LCD_20X4);
    let (d4, d5, d6, d7) = four_pins(&glass);
    let data = (d4.push_pull(), d5.push_pull(), d6.push_pull(), d7.push_pull());
    let wire = || Gpio::new(glass.pin(Rs), glass.pin(E), data.clone(), glass.delay());
    exercise(wire(), &glass, None);
    Hd44780::new(wire().with_rw(glass.pin(Rw))).read_status(0).unwrap();
    assert_eq!(glass.violations().first().next().unwrap().rule, Rule::Contention);
}

#[test]
fn any_pin_that_is_low_in_a_read_fights_a_high_from_the_module() {
    let glass = Emulator::new(LCD_20X4);
    glass.set_pins(&[(Rw, true), (D7, false)]);
    glass.advance_ns(1000);
    // The module is still busy with its power-on, so it drives D7 high.
    glass.set_pins(&[(E, true)]);
    assert!(glass.violations().to_string().ends_with("a data line was driven against the module"));
}
