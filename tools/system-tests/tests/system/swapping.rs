//! Every display, with the line that a user writes for it.

use crate::common::{CHARSET, assert_legal, finish, rows, seeded};
use crate::wires::{ST7032, WIRES};
use lcdtui::{Backend, Charset, Display, LCD_16X2, LCD_20X4, LCD_40X4};
use lcdtui_emulator::Signal::{D4, D5, D6, D7, E, Rs};
use lcdtui_emulator::{Backpack, Bus, BusBackend, Emulator, Event, Module};
use lcdtui_expanders::{Hc595, Line, Mcp23008, Mcp23017, PinMap, PinMapError};
use lcdtui_gpio::Gpio;
use lcdtui_hd44780::*;
use lcdtui_pcf8574::Pcf8574;
use lcdtui_serial::{Light, SerialI2c, SerialSpi};
use lcdtui_testing::Keys;
use lcdtui_widgets::Bar;
use proptest::prelude::*;
use std::{cell::RefCell, collections::BTreeSet, fmt::Debug, rc::Rc};
use thermostat::{Settings, Thermostat};

/// The dots of each cell, or the character where a ROM draws it, at each key of a tour.
fn tour<B: Backend<Error: Debug>, const CELLS: usize>(
    mut lcd: Display<B, CELLS>,
    glass: &Emulator,
) -> Vec<Vec<[u8; 8]>> {
    let (mut thermostat, mut now_ms) = (Thermostat::new(Settings::DEFAULT), 0);
    let keys: Keys = "up enter down enter up enter down enter down back back".parse().unwrap();
    let screens = keys.events().map(|(wait_ms, event)| {
        now_ms += wait_ms;
        thermostat.run(&mut lcd, Some(event), now_ms);
        lcd.flush().unwrap();
        glass.screen().cells().map(|cell| cell.dots()).collect()
    });
    let screens: Vec<_> = screens.collect();
    assert_legal(glass);
    assert!(glass.screen().backlight() && BTreeSet::from_iter(&screens).len() > 6);
    screens
}

/// Runs the thermostat on a display that the line makes, and on the same glass on eight pins.
macro_rules! runs {
    ($module:expr, $bus:expr, $charset:expr, |$i2c:pat_param, $spi:pat_param, $pin:pat_param, $delay:pat_param| $line:expr) => {{
        fn size<B, const CELLS: usize>(lcd: &Display<B, CELLS>) -> lcdtui::Geometry {
            lcd.geometry()
        }
        let make = |glass: &Rc<Emulator>| {
            let $i2c = lcdtui_emulator::I2c::new(glass.clone());
            let $spi = lcdtui_emulator::Spi::new(glass.clone());
            let $pin = |signal| lcdtui_emulator::Pin::new(glass.clone(), signal);
            let $delay = lcdtui_emulator::Delay::new(glass.clone());
            $line
        };
        let geometry = size(&make(&Rc::new(Emulator::new(LCD_16X2))));
        let glass = Rc::new(Emulator::new(geometry).with_module($module).with_bus($bus));
        let plain = lcdtui::Geometry::new(geometry.cols(), geometry.rows()).unwrap();
        let rom =
            if std::ptr::eq($charset, &ST7032) { lcdtui::Rom::ST7032 } else { lcdtui::Rom::A00 };
        let twin = Emulator::new(plain).with_rom(rom);
        let room = lcdtui::Size::<80>::new(plain).unwrap();
        let expected =
            tour(Display::new(BusBackend::new(&twin, Bus::Gpio8), room, $charset), &twin);
        assert!(tour(make(&glass), &glass) == expected, "{}", stringify!($line));
    }};
}

#[test]
fn the_thermostat_runs_on_every_wire_by_changing_one_line() {
    const SERIAL: Bus = Bus::SerialI2c { khz: 100 };
    const SPI: Bus = Bus::SerialSpi { khz: 1000 };
    const MCP23008: Bus = Bus::Mcp23008 { khz: 100 };
    let (plain, a00, st) = (Module::SLOWEST, &thermostat::CHARSET, &ST7032);
    let weh = WEH002004.with_charset(a00);

    runs!(plain, Bus::I2c { khz: 100 }, a00, |i2c, _, _, delay| {
        Display::new(Hd44780::new(Pcf8574::new(i2c, delay)), LCD_20X4, a00)
    });
    runs!(plain, MCP23008, a00, |i2c, _, _, delay| {
        Display::new(Hd44780::new(Mcp23008::new(i2c, delay)), LCD_20X4, a00)
    });
    runs!(plain, Bus::Mcp23017 { khz: 100 }, a00, |i2c, _, _, delay| {
        Display::new(Hd44780::new(Mcp23017::new(i2c, delay)), LCD_16X2, a00)
    });
    runs!(plain, Bus::Hc595 { khz: 1000 }, a00, |_, spi, _, delay| {
        Display::new(Hd44780::new(Hc595::new(spi, delay)), LCD_20X4, a00)
    });
    runs!(Module::GROVE_V5, SERIAL, a00, |i2c, _, _, delay| {
        let wire = SerialI2c::aip31068(i2c, delay).with_light(Light::GROVE_V5);
        Display::new(Hd44780::new(wire), LCD_16X2, a00)
    });
    runs!(Module::AQM1602_3V3, SERIAL, st, |i2c, _, _, delay| {
        AQM1602_3V3.with_charset(st).display(SerialI2c::st7032(i2c, delay))
    });
    runs!(Module::AQM1602_5V, SPI, st, |_, spi, pin, delay| {
        AQM1602_5V.with_charset(st).display(SerialSpi::st7032(spi, pin(Rs), delay))
    });
    runs!(Module::DOGM162_5V, SERIAL, st, |i2c, _, _, delay| {
        DOGM162_5V.with_charset(st).display(SerialI2c::st7036(i2c, delay))
    });
    runs!(Module::DOGM163_3V3, SPI, st, |_, spi, pin, delay| {
        DOGM163_3V3.with_charset(st).display(SerialSpi::st7036(spi, pin(Rs), delay))
    });
    runs!(Module::DOGM163_5V, Bus::Gpio4, st, |_, _, pin, delay| {
        let wire = Gpio::new(pin(Rs), pin(E), (pin(D4), pin(D5), pin(D6), pin(D7)), delay);
        DOGM163_5V.with_charset(st).display(wire)
    });
    runs!(Module::NHD_0420CW_3V3, SERIAL, st, |i2c, _, _, delay| {
        NHD_0420CW_3V3.with_charset(st).display(SerialI2c::us2066(i2c, delay))
    });
    runs!(Module::NHD_0216CW_5V, SPI, st, |_, spi, _, delay| {
        NHD_0216CW_5V.with_charset(st).display(SerialSpi::us2066(spi, delay))
    });
    runs!(Module::WS0010, Bus::Gpio4, a00, |_, _, pin, delay| {
        weh.display(Gpio::new(pin(Rs), pin(E), (pin(D4), pin(D5), pin(D6), pin(D7)), delay))
    });
    runs!(Module::WS0010, MCP23008, a00, |i2c, _, _, delay| weh.display(Mcp23008::new(i2c, delay)));
}

#[test]
fn the_start_ups_are_the_data_sheets_bytes() {
    fn bytes(module: Module, size: &str, bus: Bus) -> String {
        let rows = crate::common::geometry(size);
        let offsets = module.family().row_offsets(rows.rows());
        let geometry = offsets.map_or(rows, |it| rows.with_row_offsets(it).unwrap());
        let glass = Emulator::new(geometry).with_module(module);
        let mut lcd = Display::new(BusBackend::new(&glass, bus), geometry.into(), &Charset::A00);
        let steps = glass.record(|| _ = lcd.flush().unwrap());
        steps.iter().map(|(step, _)| format!("{:02X}", step.byte)).collect::<Vec<_>>().join(" ")
    }
    let spi = Bus::SerialSpi { khz: 1000 };
    assert_eq!(
        bytes(Module::AQM1602_3V3, "16x2", spi),
        "38 38 38 38 39 14 56 73 6C 38 08 01 06 0C"
    );
    assert_eq!(bytes(Module::DOGM081_5V, "8x1", spi), "30 30 30 30 31 1C 51 74 6A 30 08 01 06 0C");
    assert_eq!(
        bytes(Module::NHD_0420CW_5V, "20x4", spi),
        "78 78 38 08 3A 71 5C 72 08 09 06 79 D5 70 DA 10 DC 00 81 7F D9 F1 DB 40 78 38 08 01 02 06 0C"
    );
    assert_eq!(bytes(Module::WS0010, "16x2", Bus::Gpio8), "38 17 08 01 06 0C");
}

#[test]
fn long_waits_are_handed_back_and_never_slept() {
    for wire in WIRES {
        let mut bench = wire.bench();
        bench.glass.observe(|_, event| assert!(!matches!(event, Event::Wait { ns: 300_000.. })));
        bench.lcd.frame().draw("Hi");
        finish(&mut bench.lcd, &bench.glass, 2000);
        assert_eq!(rows(&bench.glass)[0], "Hi", "{wire:?}");
        assert_legal(&bench.glass);
    }
}

#[test]
fn a_family_of_ones_own_gets_its_stages_and_a_raw_start_runs_them_too() {
    const MINE: Family = Family::HD44780.with_setup(&[
        Stage::command(0x21),
        Stage::command(0x56),
        Stage::command(0x6C),
        Stage::pause_ms(200),
        Stage::command(0x20),
    ]);
    let glass = Emulator::new(LCD_16X2).with_module(Module::AQM1602_3V3);
    let glass = glass.with_backpack(Backpack::ADAFRUIT_I2C);
    let mut chip = Hd44780::with_family(Mcp23008::new(glass.i2c(), glass.delay()), MINE);
    chip.start(LCD_16X2).unwrap();
    let on = Instruction::DisplayControl { display: true, cursor: false, blink: false };
    chip.execute(0, on).unwrap();
    chip.execute(0, Instruction::WriteData(b'x')).unwrap();
    assert_eq!(rows(&glass), ["x", ""]);
    assert_legal(&glass);
}

#[test]
fn a_controller_that_is_started_as_an_hd44780_stays_blank() {
    for module in [Module::AQM1602_3V3, Module::DOGM162_5V, Module::WS0010] {
        let glass = Emulator::new(LCD_16X2).with_module(module);
        glass.advance_ns(500_000_000);
        let wire = Pcf8574::new(glass.i2c(), glass.delay());
        let mut lcd = Display::new(Hd44780::new(wire), LCD_16X2, &CHARSET);
        lcd.frame().draw("Hello");
        lcd.flush().unwrap();
        glass.advance_ns(500_000_000);
        assert_eq!(rows(&glass), ["", ""]);
    }
}

#[test]
fn a_bar_fills_its_cells_on_a_rom_with_no_full_block() {
    for wire in WIRES {
        let mut bench = wire.bench();
        bench.lcd.frame().area(0, 0, 4, 1).draw(Bar::new(2, 4));
        bench.record();
        assert_eq!(rows(&bench.glass)[0], if wire.slots > 0 { "██" } else { "##" }, "{wire:?}");
    }
}

#[test]
fn the_st7032_has_umlauts_in_rom_and_gets_its_other_letters_from_a_font() {
    let glass = Emulator::new(LCD_16X2).with_module(Module::AQM1602_3V3);
    let mut lcd =
        Display::new(BusBackend::new(&glass, Bus::SerialI2c { khz: 100 }), LCD_16X2, &ST7032);
    lcd.frame().draw("Ωüäö°ｱµé");
    lcd.flush().unwrap();
    let codes = glass
        .screen()
        .cells()
        .take(8)
        .map(|it| (!it.is_custom()).then(|| it.code()))
        .collect::<Vec<_>>();
    assert_eq!(
        codes,
        [0x1E, 0x81, 0x84, 0x94, 0xDF, 0xB1]
            .map(Some)
            .into_iter()
            .chain([None; 2])
            .collect::<Vec<_>>()
    );
}

#[test]
fn no_answer_names_the_chip_and_its_address_and_no_other_is_written_to() {
    fn fails<W: Wire<Error: ToString>>(glass: &Emulator, wire: W, words: &str, addresses: &[u8]) {
        let seen = Rc::new(RefCell::new(BTreeSet::new()));
        let log = seen.clone();
        glass.observe(move |_, event| {
            if let Event::I2cWrite { address, .. } | Event::I2cRead { address, .. } = event {
                log.borrow_mut().insert(address);
            }
        });
        let mut lcd = Display::new(Hd44780::new(wire), LCD_16X2, &CHARSET);
        let message = lcd.flush().err().unwrap().to_string();
        assert!(message.starts_with(&format!("no answer from the {words}")), "{message}");
        assert!(seen.take().iter().eq(addresses));
    }
    let glass = &Emulator::new(LCD_16X2);
    let (i2c, delay) = (|| glass.i2c(), || glass.delay());
    fails(glass, Mcp23008::new(i2c(), delay()), "MCP23008 at I2C address 0x20", &[0x20]);
    fails(
        glass,
        Mcp23017::new(i2c(), delay()).with_address(0x21),
        "MCP23017 at I2C address 0x21",
        &[0x21],
    );
    fails(glass, SerialI2c::st7032(i2c(), delay()), "ST7032 at I2C address 0x3e", &[0x3E]);
    fails(glass, SerialI2c::us2066(i2c(), delay()), "US2066 at I2C address 0x3c", &[0x3C]);

    let glass =
        &Emulator::new(LCD_16X2).with_module(Module::GROVE_V5).with_backpack(Backpack::SERIAL_I2C);
    let wire = SerialI2c::aip31068(glass.i2c(), glass.delay()).with_light(Light::GROVE_V4);
    fails(glass, wire, "PCA9633 backlight at I2C address 0x62", &[0x3E, 0x62]);
}

#[test]
fn a_pair_that_cannot_work_is_an_error_that_says_why() {
    let (i2c, spi) = (Bus::SerialI2c { khz: 100 }, Bus::SerialSpi { khz: 1000 });
    for (size, module, bus, reason) in [
        (
            LCD_40X4.geometry(),
            Module::SLOWEST,
            Bus::Mcp23008 { khz: 100 },
            "MCP23008 has no second E",
        ),
        (LCD_40X4.geometry(), Module::SLOWEST, Bus::Hc595 { khz: 1000 }, "74HC595 has no second E"),
        (LCD_40X4.geometry(), Module::SLOWEST, i2c, "AiP31068 has no second E"),
        (LCD_40X4.geometry(), Module::NHD_0216AW, spi, "US2066 has no second E"),
        (LCD_20X4.geometry(), Module::NHD_0420CW_5V, i2c, "rows at other addresses"),
        (LCD_16X2.geometry(), Module::SLOWEST, spi, "no SPI of its own"),
        (LCD_16X2.geometry(), Module::WS0010, i2c, "on GPIO or behind an expander"),
        (LCD_16X2.geometry(), Module::GROVE_V4, Bus::Gpio4, "only its built-in I2C"),
    ] {
        let glass = Emulator::new(size).with_module(module);
        let mut lcd = Display::new(BusBackend::new(&glass, bus), size.into(), &CHARSET);
        let message = lcd.flush().unwrap_err().to_string();
        assert!(message.contains(reason), "{message}");
    }
}

#[test]
fn short_writes_work_and_keep_a_budget() {
    fn works(glass: &Emulator, wire: impl Wire) {
        let mut lcd = Display::new(Hd44780::new(wire), LCD_20X4, &CHARSET);
        lcd.frame().fill('#');
        finish(&mut lcd, glass, 3000);
        assert_eq!(rows(glass), vec!["#".repeat(20); 4]);
        assert_legal(glass);
    }
    fn with<const LIMIT: usize>(khz: u16) {
        let on = |it: Backpack| {
            Emulator::new(LCD_20X4).with_backpack(it.with_write_limit(LIMIT).with_khz(khz))
        };
        let glass = &on(Backpack::ADAFRUIT_I2C);
        works(
            glass,
            Mcp23008::new(glass.i2c(), glass.delay()).with_khz(khz).with_write_limit::<LIMIT>(),
        );
        let glass = &on(Backpack::RGB_SHIELD);
        works(
            glass,
            Mcp23017::new(glass.i2c(), glass.delay()).with_khz(khz).with_write_limit::<LIMIT>(),
        );
        let glass = &on(Backpack::SERIAL_I2C);
        works(
            glass,
            SerialI2c::aip31068(glass.i2c(), glass.delay())
                .with_khz(khz)
                .with_write_limit::<LIMIT>(),
        );
    }
    for khz in [100, 150, 290, 400] {
        with::<3>(khz);
        with::<8>(khz);
        with::<32>(khz);
    }
}

#[test]
fn a_pin_map_that_a_chip_cannot_have_is_refused() {
    use Line::{Button, D4, D5, D6, D7, E, Red, Rs, Unused};
    let mut pins = [Unused; 16];
    pins[..8].copy_from_slice(&[Rs, E, D4, D5, D6, D7, Red, Button]);
    assert_eq!(PinMap::new(pins), Err(PinMapError::Unsupported(Button)));
    let pins = [Rs, E, D4, D5, D6, D7, Red, Button];
    assert!(PinMap::new(pins).is_ok());
    assert_eq!(lcdtui_pcf8574::PinMap::new(pins), Err(PinMapError::Unsupported(Red)));
}

fn shuffled<const PINS: usize>() -> impl Strategy<Value = [Line; PINS]> {
    use Line::{BacklightLow, D4, D5, D6, D7, E, E2, Rs, Rw, Unused};
    let lines = [Rs, E, D4, D5, D6, D7, E2, BacklightLow, Rw].into_iter().chain([Unused; 7]);
    Just(lines.take(PINS).collect::<Vec<_>>()).prop_shuffle().prop_map(|it| it.try_into().unwrap())
}

proptest! {
    #![proptest_config(seeded(64))]

    #[test]
    fn any_pin_map_works_even_across_two_ports(eight in shuffled::<8>(), sixteen in shuffled::<16>()) {
        for backpack in [Backpack::mcp23008(eight), Backpack::hc595(eight), Backpack::mcp23017(sixteen)] {
            let glass = Emulator::new(LCD_40X4).with_backpack(backpack.with_khz(400));
            let mut lcd = Display::new(glass.backend(), LCD_40X4, &CHARSET);
            for on in [true, false] {
                lcd.frame().draw("a\nb\nc\nd").set_backlight(on);
                lcd.flush().unwrap();
                prop_assert_eq!(rows(&glass), ["a", "b", "c", "d"]);
                prop_assert_eq!(glass.screen().backlight(), on);
            }
            assert_legal(&glass);
        }
    }
}
