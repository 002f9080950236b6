//! Every image, and how it is checked.

use super::program::{ESP32C3, FIRST_UNO, MICROBIT, PICO, Program, STM32, UNO};
use super::{elf::Elf, microbit, pico, run::Run, service_port, symbols::Rule, uno};
use anyhow::Result;
use lcdtui::{LCD_16X2, LCD_20X4};
use std::{fs, path::Path};

pub struct Image {
    pub program: Program,
    pub symbols: Rule,
    pub simulate: fn(&Path) -> Result<Run>,
}

const fn linked(program: Program, symbols: Rule) -> Image {
    Image { program, symbols, simulate: |_| Ok(Run::default()) }
}

const fn simulated(program: Program, simulate: fn(&Path) -> Result<Run>) -> Image {
    Image { program, symbols: Rule::Nothing, simulate }
}

/// Reports the sizes of a test image, which has none otherwise. It is not run.
fn sizes(path: &Path) -> Result<Run> {
    let bytes = fs::read(path)?;
    let elf = Elf::parse(&bytes)?;
    Ok(Run {
        figures: vec![("flash", elf.flash()), ("static", elf.static_ram())],
        ..Run::default()
    })
}

pub const IMAGES: &[Image] = &[
    linked(MICROBIT.example("microbit-hello"), Rule::Nothing),
    simulated(MICROBIT.example("microbit-thermostat"), |_| microbit::thermostat()),
    simulated(UNO.example("uno-compact"), uno::editors),
    simulated(UNO.example("uno-compact-large"), uno::large),
    simulated(UNO.example("uno-editors"), uno::editors),
    simulated(UNO.example("uno-large"), uno::large),
    simulated(UNO.example("uno-remote"), service_port::kiln),
    simulated(UNO.example("uno-thermostat"), uno::thermostat_on_shield),
    simulated(UNO.example("uno-thermostat-i2c"), |elf| uno::full_thermostat(elf, LCD_16X2)),
    Image {
        simulate: pico::thermostat,
        ..linked(PICO.example("pico-thermostat"), Rule::NoAllocator)
    },
    linked(STM32.example("stm32-thermostat"), Rule::NoAllocator),
    linked(ESP32C3.example("esp32c3-printer"), Rule::NoAllocator),
    simulated(FIRST_UNO.example("first-editors"), uno::editors),
    simulated(FIRST_UNO.example("first-thermostat"), |elf| uno::full_thermostat(elf, LCD_16X2)),
    simulated(FIRST_UNO.example("first-thermostat-i2c"), |elf| uno::full_thermostat(elf, LCD_20X4)),
    simulated(UNO.test("uno-dialogs"), uno::dialogs),
    simulated(UNO.test("uno-timing"), uno::timing),
    simulated(MICROBIT.test("microbit-compact"), sizes),
    linked(MICROBIT.test("microbit-library"), Rule::Nothing),
    linked(MICROBIT.test("microbit-async"), Rule::OnlyAsyncFn),
    linked(MICROBIT.test("microbit-planted"), Rule::Everything),
    linked(UNO.test("uno-planted"), Rule::Everything),
];
