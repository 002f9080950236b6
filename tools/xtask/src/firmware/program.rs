//! The boards, and where the programs for them come from and go to.

use crate::root;
use std::path::PathBuf;

/// The crate of the images that exist only to be checked.
pub const TEST_CRATE: &str = "tools/images";

pub struct Board {
    pub folder: &'static str,
    pub target: &'static str,
}

pub const UNO: Board = Board { folder: "examples/uno", target: "avr-none" };
/// The Uno's crate as the first release had it, with its compiler flags.
pub const FIRST_UNO: Board = Board { folder: "tools/compat/first-uno", target: UNO.target };
pub const MICROBIT: Board = Board { folder: "examples/microbit", target: "thumbv6m-none-eabi" };
pub const PICO: Board = Board { folder: "examples/pico", target: "thumbv6m-none-eabi" };
pub const STM32: Board = Board { folder: "examples/stm32", target: "thumbv6m-none-eabi" };
pub const ESP32C3: Board =
    Board { folder: "examples/esp32c3", target: "riscv32imc-unknown-none-elf" };

impl Board {
    pub fn is_avr(&self) -> bool {
        self.target == UNO.target
    }

    /// A program in the board's own crate.
    pub const fn example(&'static self, name: &'static str) -> Program {
        Program { name, board: self, is_test: false }
    }

    /// A program in the test crate.
    pub const fn test(&'static self, name: &'static str) -> Program {
        Program { name, board: self, is_test: true }
    }
}

/// A binary target, and the board that it is built for.
pub struct Program {
    pub name: &'static str,
    pub board: &'static Board,
    pub is_test: bool,
}

impl Program {
    pub fn manifest(&self) -> PathBuf {
        root().join(if self.is_test { TEST_CRATE } else { self.board.folder }).join("Cargo.toml")
    }
}

/// Where the images go.
pub fn out_dir() -> PathBuf {
    root().join("target/firmware")
}
