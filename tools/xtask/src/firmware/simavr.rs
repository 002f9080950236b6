//! Runs an Uno image in simavr, and replays its pins and its I2C into the emulator.

use super::program::{TEST_CRATE, out_dir};
use crate::process::output;
use anyhow::{Context, Result, bail, ensure};
use lcdtui_emulator::{Counters, Emulator, Screen, Signal};
use lcdtui_input::Key;
use std::{fs, path::Path, process::Command};

const PACKAGES: &str = "gcc libsimavr-dev libelf-dev";
const BACKPACK: u8 = 0x27;
const PINS: [(Signal, u8); 6] = [
    (Signal::Rs, 0),
    (Signal::E, 1),
    (Signal::D4, 4),
    (Signal::D5, 5),
    (Signal::D6, 6),
    (Signal::D7, 7),
];

/// What an image did.
#[derive(Default)]
pub struct Replay {
    /// The glass just before each change of the keypad.
    pub looks: Vec<Look>,
    /// The cycle of each mark, with the emulator's totals then.
    pub marks: Vec<(u64, Counters)>,
    pub stack: u64,
    /// What the UART has sent.
    pub uart: Vec<u8>,
    /// What the EEPROM holds at the end.
    pub eeprom: Vec<u8>,
}

pub struct Look {
    pub screen: Screen,
    /// The codes in the two rows of simavr's own HD44780.
    pub model: Vec<u8>,
}

/// What the keypad shield's ladder of 2k, 330, 620, 1k and 3k3 ohms gives at 5 V.
fn millivolts(key: Option<Key>) -> u32 {
    let ohms = match key {
        Some(Key::Right) => 0,
        Some(Key::Up) => 330,
        Some(Key::Down) => 950,
        Some(Key::Left) => 1950,
        Some(Key::Enter) => 5250,
        _ => return 5000,
    };
    5000 * ohms / (ohms + 2000)
}

/// The EEPROM starts with those bytes, and is blank after them. `keypad` has the key that is down
/// from each time on. Any broken timing rule is an error.
pub fn run(
    elf: &Path,
    emulator: &Emulator,
    eeprom: &[u8],
    keypad: &[(u32, Option<Key>)],
) -> Result<Replay> {
    run_with_uart(elf, emulator, eeprom, keypad, &[])
}

/// The same, and at each of the keypad's times the UART gets the next line.
pub fn run_with_uart(
    elf: &Path,
    emulator: &Emulator,
    eeprom: &[u8],
    keypad: &[(u32, Option<Key>)],
    lines: &[&str],
) -> Result<Replay> {
    let harness = out_dir().join("simavr");
    let mut compile = Command::new("cc");
    compile.arg(crate::root().join(TEST_CRATE).join("simavr.c")).arg("-o").arg(&harness);
    compile.args(["-O2", "-Wall", "-I/usr/include/simavr", "-lsimavrparts", "-lsimavr"]);
    output(&mut compile, PACKAGES)
        .with_context(|| format!("the harness needs simavr: apt-get install {PACKAGES}"))?;

    let args = keypad.iter().flat_map(|&(ms, key)| [ms, millivolts(key)]).map(|n| n.to_string());
    let file = elf.with_extension("eeprom");
    fs::write(&file, eeprom)?;
    let lines: String = lines.iter().flat_map(|line| [line, "\n"]).collect();
    let mut simulate = Command::new(harness);
    let log = output(simulate.arg(elf).arg(&file).args(args).env("UART_LINES", lines), PACKAGES)?;
    let replay = Replay { eeprom: fs::read(file)?, ..replay(&log, emulator)? };
    ensure!(emulator.violations().is_empty(), "{}", emulator.violations());
    ensure!(!log.contains("still BUSY"), "simavr's HD44780 was written to while it was busy");
    Ok(replay)
}

fn replay(log: &str, emulator: &Emulator) -> Result<Replay> {
    let (mut replay, mut model) = (Replay::default(), Vec::new());
    // The other lines are simavr's own.
    for line in log.lines().filter_map(|line| line.strip_prefix("@ ")) {
        let [cycle, what, value] = line.split(' ').collect::<Vec<_>>()[..] else {
            bail!("the harness logged `{line}`");
        };
        let (cycle, value) = (cycle.parse::<u64>()?, u16::from_str_radix(value, 16)?);
        let [byte, _] = value.to_le_bytes();
        emulator.advance_to_ns(cycle * 125 / 2);
        match what {
            "pins" => emulator.set_pins(&PINS.map(|(pin, bit)| (pin, byte >> bit & 1 == 1))),
            "port" => ensure!(emulator.i2c_start(BACKPACK) && emulator.i2c_write(byte), "no ACK"),
            "uart" => replay.uart.push(byte),
            "mark" => replay.marks.push((cycle, emulator.counters())),
            "model" => model.push(byte),
            "look" => {
                let model = std::mem::take(&mut model);
                replay.looks.push(Look { screen: emulator.screen(), model });
            }
            "stack" => replay.stack = value.into(),
            _ => bail!("the harness logged `{line}`"),
        }
    }
    Ok(replay)
}
