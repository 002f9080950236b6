//! `lcdtui decode` on what our own drivers send, and on I2C with planted faults.

use crate::waveform::{MS, US, Waveform, decode};
use clap::Parser;
use lcdtui::Display;
use lcdtui_cli::HardwareOptions;
use lcdtui_emulator::{Backpack, BusBackend, Event};
use std::{cell::RefCell, rc::Rc};

const SDA: u16 = 1;
const SCL: u16 = 2;
const PINS: [&str; 13] =
    ["rs", "e", "d4", "d5", "d6", "d7", "bl", "e2", "d0", "d1", "d2", "d3", "rw"];
const NO_FAULTS: &str = "faults:       none\n";

#[derive(Parser)]
struct Flags {
    #[command(flatten)]
    display: HardwareOptions,
}

fn idle_bus() -> Waveform {
    Waveform::new(&["SDA", "SCL"], SDA | SCL)
}

/// A transaction, in as many clocks as the emulator gives it. `bytes` begin with the address.
fn transaction(wave: &mut Waveform, khz: u64, bytes: &[u8], is_answered: bool) {
    let quarter = 250_000 / khz;
    wave.wait(2 * quarter).set(SDA, 0).wait(2 * quarter);
    let bits = |byte: u8| (0..8).rev().map(move |bit| byte >> bit & 1 != 0).chain([!is_answered]);
    for high in bytes.iter().copied().flat_map(bits) {
        wave.set(SCL, 0).wait(quarter).set(SDA, high.into()).wait(quarter);
        wave.set(SCL, SCL).wait(2 * quarter);
    }
    wave.set(SCL, 0).wait(quarter).set(SDA, 0).wait(quarter);
    wave.set(SCL, SCL).wait(quarter).set(SDA, SDA).wait(quarter);
}

/// Records two frames from the real backend, and gives the time between them too.
fn record(flags: &[&str], backpack: Option<Backpack>, text: &str) -> (Waveform, u64) {
    let options = Flags::parse_from([&["lcdtui"], flags].concat()).display;
    let mut emulator = options.emulator();
    if let Some(backpack) = backpack {
        emulator = emulator.with_backpack(backpack);
    }
    let is_gpio = flags.iter().any(|flag| flag.contains("gpio") || flag.contains("ws0010"));
    let wave = if is_gpio { Waveform::new(&PINS, 0x0F40) } else { idle_bus() };
    let wave = Rc::new(RefCell::new(wave));
    let shared = wave.clone();
    emulator.observe(move |emulator, event| {
        let wave = &mut *shared.borrow_mut();
        wave.now_ns = wave.now_ns.max(emulator.now_ns());
        match event {
            Event::Pin { signal, high } => {
                let pin = PINS.iter().position(|name| *name == signal.to_string()).unwrap();
                wave.set(1 << pin, u16::from(high) << pin);
            }
            Event::I2cWrite { address, bytes } => {
                transaction(wave, 100, &[&[address << 1], bytes].concat(), true);
            }
            _ => {}
        }
    });
    let backend = BusBackend::new(&emulator, options.bus());
    let mut lcd = Display::<_, 160, 2>::new(backend, options.geometry().into(), options.charset());
    lcd.frame().draw("_____\n_____");
    lcd.flush().unwrap();
    let between_ns = emulator.now_ns() + MS;
    emulator.advance_ns(20 * MS);
    lcd.frame().draw(text);
    lcd.flush().unwrap();
    let mut wave = wave.borrow().clone();
    if flags.contains(&"--size=20x4") {
        wave.names.iter_mut().filter(|name| **name == "e2").for_each(|name| *name = "spare");
    }
    wave.wait(MS);
    (wave, between_ns)
}

#[test]
fn every_bus_is_recognised_from_the_start_and_from_the_middle() {
    let two_rows = "Hełło\nworld";
    for (flags, backpack, bus, text) in [
        ("--bus=gpio4 --size=20x4", None, "4-bit", two_rows),
        ("--bus=gpio8 --size=20x4", None, "8-bit", two_rows),
        ("--bus=gpio4 --size=40x4", None, "4-bit", "Hełło\nworld\n\nfourth"),
        ("--bus=i2c", None, "PCF8574 at 0x27, pin map common", two_rows),
        ("--bus=i2c", Some(Backpack::COMMON.with_address(0x3F)), "PCF8574 at 0x3f", two_rows),
        ("--bus=i2c", Some(Backpack::MJKDZ), "PCF8574 at 0x27, pin map mjkdz", two_rows),
        ("--bus=i2c", Some(Backpack::LCDXIO), "PCF8574 at 0x27, pin map lcdxio", two_rows),
        ("--bus=mcp23008", None, "MCP23008 at 0x20", two_rows),
        ("--bus=mcp23017", None, "MCP23017 at 0x20", two_rows),
        ("--module=grove-v5", None, "AiP31068 at 0x3e", two_rows),
        ("--module=aqm1602-3v3", None, "ST7032 at 0x3e", two_rows),
        ("--module=aqm1602-5v", None, "ST7032 at 0x3e", two_rows),
        ("--module=dogm163-5v --bus=st7036", None, "ST7036 at 0x3c", "Hełło\nworld\nthird"),
        ("--module=nhd-0216cw-3v3", None, "US2066 at 0x3c", two_rows),
        ("--module=nhd-0420cw-5v", None, "US2066 at 0x3c", "Hełło\nworld\n\nfourth"),
    ] {
        let flags: Vec<_> = flags.split(' ').collect();
        let (wave, between_ns) = record(&flags, backpack, text);
        let expected = text.replace('\n', "|");
        let run = wave.decode(&[]);
        run.prints(&format!("bus:          {bus}")).prints(NO_FAULTS).prints("from reset");
        assert_eq!(run.text(), expected, "{flags:?}");
        // Only its start-up tells one controller from another at the same address.
        let given = if flags[0].starts_with("--module") { flags.as_slice() } else { &[] };
        let run = wave.from(between_ns).decode(given);
        run.prints(&format!("bus:          {bus}")).prints(NO_FAULTS).prints("already running");
        assert_eq!(run.text(), expected, "{flags:?}");
    }
}

#[test]
fn a_pin_map_and_an_address_can_be_given() {
    let (mut wave, _) = record(&[], Some(Backpack::LCM1602), "Hello");
    wave.decode(&[]).prints("backlight: off");
    let run = wave.decode(&["--pin-map=rs,rw,e,bl-low,d4,d5,d6,d7"]);
    assert!(run.text() == "Hello" && !run.out.contains("backlight: off"));
    wave.decode(&["--pin-map=rs,e"]).fails_with("8 or 16 pins");

    transaction(&mut wave, 100, &[0x50 << 1; 900], true);
    transaction(&mut wave, 100, &[0x38 << 1; 900], true);
    let run = wave.decode(&["--address=0x27"]);
    assert_eq!(run.prints("also on the bus: 0x38, 0x50").text(), "Hello");
    wave.decode(&["--address=0x21"]).fails_with("The capture shows 0x27, 0x38, 0x50");
    wave.decode(&["--channels=sda=SCL,scl=SDA"]).fails_with("not swapped");
}

#[test]
fn a_chip_that_does_not_answer_is_a_fault_but_a_scan_is_not() {
    let mut wave = idle_bus();
    for address in 0x08..0x78 {
        transaction(&mut wave, 100, &[address << 1], address == 0x3F);
    }
    for _ in 0..3 {
        transaction(&mut wave, 100, &[0x27 << 1], false);
    }
    let run = wave.decode(&[]);
    run.prints("no answer (ACK) at address 0x27\n    and 3 more times");
    run.prints("also on the bus: 0x3f\n");
}

#[test]
fn an_expanders_pins_change_together_at_any_sample_rate() {
    let mut wave = idle_bus();
    // The second character's RS is set a byte before E rises. The first's is not.
    let bytes =
        [0x4E, 0x8C, 0x88, 0x0C, 0x08, 0x4D, 0x49, 0x1D, 0x19, 0x49, 0x4D, 0x49, 0x2D, 0x29];
    transaction(&mut wave, 100, &bytes, true);
    let run = decode(wave.vcd(500_000), &[]);
    run.prints("faults:       1\n").prints("address set-up was 0 ns, 60 ns short");
    assert_eq!(run.text(), "AB");
}

#[test]
fn a_controllers_own_bus_can_be_too_fast() {
    for (khz, message) in [
        (100, NO_FAULTS),
        (400, "the wait for the last instruction was 22500 ns"),
        (1000, "the bus is over 400 kHz"),
    ] {
        let mut wave = idle_bus();
        transaction(&mut wave, khz, &[0x3E << 1, 0x40, b'a', b'b'], true);
        wave.wait(100 * US).decode(&[]).prints(message);
    }
}

#[test]
fn a_busy_flag_that_is_read_through_the_backpack_is_believed() {
    for (port, message) in [(0x0E, NO_FAULTS), (0x8E, "the wait for the last instruction")] {
        let mut wave = idle_bus();
        for bytes in [
            &[0x4E, 0x08, 0x0C, 0x08, 0x1C, 0x18, 0xFA, 0xFE][..],
            &[0x4F, port],
            &[0x4E, 0xFA, 0xFE, 0xFA, 0x49, 0x4D, 0x49, 0x1D, 0x19],
        ] {
            transaction(&mut wave, 400, bytes, true);
        }
        wave.decode(&[]).prints(message);
    }
}
