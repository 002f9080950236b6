//! The further chips, driven with the data sheets' bytes.

use crate::{broken_rules, raw::Raw};
use embedded_hal::{i2c::I2c as _, spi::SpiDevice as _};
use lcdtui::{LCD_8X2, LCD_20X4, Rgb};
use lcdtui_emulator::{Bus, Emulator, I2cError, Module, Rule, Start};

const SERIAL: Bus = Bus::SerialI2c { khz: 100 };

fn powered(module: Module, bus: Bus) -> Emulator {
    let emulator = Emulator::new(LCD_8X2).with_module(module).with_bus(bus);
    emulator.advance_ns(40_000_000);
    emulator
}

fn write(emulator: &Emulator, address: u8, bytes: &[u8]) {
    emulator.i2c().write(address, bytes).unwrap();
}

fn read<const COUNT: usize>(emulator: &Emulator, register: u8) -> [u8; COUNT] {
    let mut bytes = [0; COUNT];
    emulator.i2c().write_read(0x20, &[register], &mut bytes).unwrap();
    bytes
}

#[test]
fn an_mcp23008_starts_as_inputs_and_its_pointer_runs_on_until_seqop_holds_it() {
    let emulator = powered(Module::SLOWEST, Bus::Mcp23008 { khz: 100 });
    write(&emulator, 0x20, &[0x09, 0x80]);
    assert!(!emulator.screen().backlight());
    write(&emulator, 0x20, &[0x09, 0x00, 0x80, 0x7F]);
    assert_eq!((read(&emulator, 0x0A), emulator.screen().backlight()), ([0x80, 0x7F], true));
    write(&emulator, 0x20, &[0x05, 0x20]);
    write(&emulator, 0x20, &[0x09, 0x80, 0x80, 0x00]);
    assert_eq!((read(&emulator, 0x00), emulator.screen().backlight()), ([0x7F, 0x7F], false));
}

#[test]
fn an_mcp23017_alternates_its_ports_under_seqop_and_renumbers_under_bank() {
    let emulator = powered(Module::SLOWEST, Bus::Mcp23017 { khz: 100 });
    write(&emulator, 0x20, &[0x0A, 0x20]);
    write(&emulator, 0x20, &[0x13, 1, 2, 3]);
    assert_eq!(read(&emulator, 0x14), [2, 3, 2]);
    write(&emulator, 0x20, &[0x0A, 0x80]);
    assert_eq!([0x05, 0x0A, 0x1A].map(|register| read(&emulator, register)), [[0x80], [2], [3]]);
}

#[test]
fn a_run_of_data_is_too_fast_for_an_aip31068_at_400_khz_and_so_are_pairs() {
    for (khz, bytes, rules) in [
        (100, &[0x40, b'a', b'b'][..], &[][..]),
        (400, &[0x40, b'a', b'b'], &[Rule::Busy]),
        (400, &[0xC0, b'a', 0x40, b'b'], &[Rule::Busy]),
        (1000, &[0x40, b'a'], &[Rule::BusClock { most_khz: 400 }]),
    ] {
        let emulator = powered(Module::SLOWEST, Bus::SerialI2c { khz });
        write(&emulator, 0x3E, bytes);
        assert_eq!(broken_rules(&emulator), rules);
    }
}

#[test]
fn a_controllers_own_i2c_must_not_be_read() {
    let emulator = powered(Module::GROVE_V4, SERIAL);
    emulator.i2c().read(0x3E, &mut [0]).unwrap();
    assert_eq!(broken_rules(&emulator), [Rule::WriteOnly]);
}

#[test]
fn an_sgm31323_glows_at_level_zero_and_does_not_acknowledge_its_reset() {
    let emulator = powered(Module::GROVE_V5, SERIAL);
    for bytes in [[0x06, 0x00], [0x07, 0xBF], [0x08, 0xBF], [0x04, 0x05]] {
        write(&emulator, 0x30, &bytes);
    }
    assert_eq!(emulator.screen().color(), Some(Rgb::new(1, 255, 0)));
    assert_eq!(emulator.i2c().write(0x30, &[0x00, 0x07]), Err(I2cError::DataNack));
    assert!(!emulator.screen().backlight());
}

#[test]
fn a_us2066_must_be_off_while_its_rom_changes() {
    for (display, rom, rules) in
        [(0x08, 0x08, &[][..]), (0x0C, 0x00, &[]), (0x0C, 0x08, &[Rule::RomChange])]
    {
        let emulator = powered(Module::NHD_0216AW, SERIAL);
        write(&emulator, 0x3C, &[0x80, display, 0x80, 0x2A, 0x80, 0x72, 0x40, rom]);
        assert_eq!(broken_rules(&emulator), rules);
    }
}

#[test]
fn an_st7032_is_blank_until_200_ms_after_its_follower_is_on() {
    let emulator = powered(Module::AQM1602_3V3, SERIAL);
    write(&emulator, 0x3E, &[0x80, 0x38, 0x80, 0x0C, 0x40, b'H', b'i']);
    emulator.advance_ns(1_000_000_000);
    assert!(!emulator.screen().is_on());
    write(&emulator, 0x3E, &[0x00, 0x39, 0x14, 0x70, 0x56, 0x6C, 0x38]);
    emulator.advance_ns(199_000_000);
    assert!(!emulator.screen().is_on());
    emulator.advance_ns(1_000_000);
    assert_eq!(emulator.screen().rows(), ["Hi      ", "        "]);
}

#[test]
fn a_set_up_for_the_wrong_supply_is_reported() {
    for (module, address, bytes) in [
        (Module::AQM1602_5V, 0x3E, &[0x00, 0x39, 0x56][..]),
        (Module::AQM1602_3V3, 0x3E, &[0x00, 0x39, 0x56, 0x6F]),
        (Module::NHD_0216CW_5V, 0x3C, &[0x80, 0x2A, 0x80, 0x71, 0x40, 0x00]),
    ] {
        let emulator = powered(module, SERIAL);
        write(&emulator, address, bytes);
        assert_eq!(broken_rules(&emulator), [Rule::Voltage]);
    }
}

#[test]
fn an_st7036_below_4_5_v_takes_300_khz() {
    let emulator = powered(Module::DOGM162_3V3, Bus::SerialI2c { khz: 400 });
    write(&emulator, 0x3C, &[0x00, 0x38]);
    assert_eq!(broken_rules(&emulator), [Rule::BusClock { most_khz: 300 }]);
}

#[test]
fn a_us2066_on_spi_takes_newhavens_own_start_up() {
    const DATA: u16 = 0x100;
    #[rustfmt::skip]
    let script = [
        0x2A, 0x71, DATA, 0x28, 0x08, 0x2A, 0x79, 0xD5, 0x70, 0x78, 0x09, 0x06, 0x72, DATA, 0x2A, 0x79,
        0xDA, 0x10, 0xDC, 0x00, 0x81, 0x6F, 0xD9, 0xF1, 0xDB, 0x40, 0x78, 0x28, 0x01, 0x0C, 0xE0,
    ];
    let size = LCD_20X4.with_row_offsets(&[0x00, 0x20, 0x40, 0x60]).unwrap();
    let emulator = Emulator::new(size).with_module(Module::NHD_0420CW_3V3);
    let emulator = emulator.with_bus(Bus::SerialSpi { khz: 1000 });
    for word in script {
        let [byte, data] = u16::to_le_bytes(word);
        let [low, high] = [byte & 0x0F, byte >> 4].map(u8::reverse_bits);
        emulator.spi().write(&[0xF8 | data << 1, low, high]).unwrap();
        emulator.advance_ns(3_000_000);
    }
    // `L` is 4C: 0011 and 0010 from the lowest bit. ROM A has no `$` at 24.
    for frame in [[0xFA, 0x30, 0x20], [0xFA, 0x20, 0x40]] {
        emulator.spi().write(&frame).unwrap();
        emulator.advance_ns(62_000);
    }
    assert_eq!(emulator.screen().rows(), ["", "", "", "L"].map(|row| format!("{row:20}")));
    assert_eq!((emulator.screen().contrast(), broken_rules(&emulator)), (Some(0x6F), vec![]));
}

#[test]
fn a_ws0010_resynchronises_on_five_zeros_and_has_lines_of_64() {
    for (seed, start) in (0..).zip([Start::EightBit, Start::FourBit, Start::BetweenNibbles]) {
        let emulator = Emulator::new(LCD_20X4).with_module(Module::WS0010);
        let raw = Raw::on(emulator.with_start(start).with_seed(seed), false);
        for nibble in [0, 0, 0, 0, 0, 0x20] {
            raw.pulse(false, false, nibble | 0x0F);
            raw.emulator.advance_ns(50_000);
        }
        raw.commands(&[0x28, 0x17, 0x0C, 0x01]);
        raw.emulator.advance_ns(4_000_000);
        raw.commands(&[0x80 | 0x27]);
        raw.write(b"ab");
        assert_eq!(raw.status(), 0x29);
        assert_eq!(raw.emulator.screen().rows().to_string().trim(), "a");
        raw.commands(&[0x13]);
        assert!(!raw.emulator.screen().is_on() && raw.emulator.violations().is_empty());
    }
}
