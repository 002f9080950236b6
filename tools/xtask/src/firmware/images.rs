//! The boards, their images, and the sizes that those aim for.

use super::{Run, microbit, symbols::Rule, uno};
use anyhow::Result;
use std::path::Path;

/// The crate of the images that exist only to be checked.
pub const TEST_CRATE: &str = "tools/images";
const KIB: u64 = 1024;

pub struct Board {
    pub folder: &'static str,
    pub target: &'static str,
}

impl Board {
    pub fn is_avr(&self) -> bool {
        self.target == UNO.target
    }
}

const UNO: Board = Board { folder: "examples/uno", target: "avr-none" };
const MICROBIT: Board = Board { folder: "examples/microbit", target: "thumbv6m-none-eabi" };
const PICO: Board = Board { folder: "examples/pico", target: "thumbv6m-none-eabi" };

pub struct Image {
    pub name: &'static str,
    pub board: &'static Board,
    pub is_test: bool,
    pub flash_target: Option<u64>,
    /// For static RAM and the stack together.
    pub ram_target: Option<u64>,
    pub symbols: Rule,
    pub simulate: fn(&Path) -> Result<Run>,
}

const fn image(name: &'static str, board: &'static Board) -> Image {
    Image {
        name,
        board,
        is_test: false,
        flash_target: None,
        ram_target: None,
        symbols: Rule::Nothing,
        simulate: |_| Ok(Run::default()),
    }
}

const fn test(name: &'static str, board: &'static Board, symbols: Rule) -> Image {
    Image { is_test: true, symbols, ..image(name, board) }
}

const UNO_THERMOSTAT: Image = Image {
    flash_target: Some(28 * KIB),
    ram_target: Some(1792),
    simulate: uno::thermostat_on_shield,
    ..image("uno-thermostat", &UNO)
};

/// Runs the thermostat in QEMU, on behalf of `microbit-thermostat`. Its symbols are not checked.
pub const MICROBIT_TEST: Image = test("microbit-test", &MICROBIT, Rule::Nothing);

pub const IMAGES: &[Image] = &[
    Image { flash_target: Some(4 * KIB), ..image("microbit-hello", &MICROBIT) },
    Image {
        flash_target: Some(20 * KIB),
        ram_target: Some(1536),
        simulate: |_| microbit::thermostat(),
        ..image("microbit-thermostat", &MICROBIT)
    },
    Image {
        flash_target: Some(12 * KIB),
        ram_target: Some(900),
        simulate: uno::editors,
        ..image("uno-editors", &UNO)
    },
    UNO_THERMOSTAT,
    Image { name: "uno-thermostat-i2c", simulate: uno::thermostat_on_backpack, ..UNO_THERMOSTAT },
    Image { symbols: Rule::NoAllocator, ..image("pico-thermostat", &PICO) },
    Image { simulate: uno::timing, ..test("uno-timing", &UNO, Rule::Nothing) },
    test("microbit-library", &MICROBIT, Rule::Nothing),
    test("microbit-async", &MICROBIT, Rule::OnlyAsyncFn),
    test("microbit-planted", &MICROBIT, Rule::Everything),
    test("uno-planted", &UNO, Rule::Everything),
];
