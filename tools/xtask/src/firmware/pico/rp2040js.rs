//! Runs a Pico's image in rp2040js, through the harness in tools/xtask/rp2040js.

use super::flash::{Operation, Pages, RANGE};
use super::knob::Script;
use crate::firmware::{elf::Elf, glass::Glass};
use crate::{process::output, root};
use anyhow::{Context, Result, bail, ensure};
use std::{fs, path::Path, path::PathBuf, process::Command};

const HARNESS: &str = "tools/xtask/rp2040js";
const INSTALLED: &str = "target/rp2040js";
const FLASH_ADDRESS: u32 = 0x1000_0000;

/// A Pico with the firmware in its flash.
pub struct Pico {
    /// The flash below the settings.
    program: Vec<u8>,
    flash_file: PathBuf,
}

/// What is amiss with the board.
#[derive(Clone, Copy, Default)]
pub struct Trouble {
    pub display_comes_at_ms: u32,
    pub is_flash_worn: bool,
}

/// What the firmware did from power-on.
pub struct Outcome {
    pub glass: Glass,
    pub operations: Vec<Operation>,
    pub pages: Pages,
    /// The longest time for which it did not read the knob.
    pub stall_ms: u64,
}

impl Pico {
    pub fn new(elf: &Path) -> Result<Self> {
        let is_installed = root().join(INSTALLED).join("boot-rom.bin").exists();
        ensure!(is_installed, "rp2040js is not installed: run {HARNESS}/install");
        let mut program = vec![0xFF; RANGE.start as usize];
        for (address, bytes) in Elf::parse(&fs::read(elf)?)?.segments() {
            let start = address.wrapping_sub(FLASH_ADDRESS) as usize;
            let place = program.get_mut(start..start + bytes.len());
            place.context("the image is not below the settings in flash")?.copy_from_slice(bytes);
        }
        Ok(Self { program, flash_file: elf.with_extension("flash") })
    }

    pub fn run(&self, pages: &Pages, script: &Script, trouble: Trouble) -> Result<Outcome> {
        let pins = script.levels.iter().map(|(&ms, levels)| (ms, format!("pins={levels}")));
        let mut actions: Vec<_> = pins.collect();
        actions.extend(trouble.is_flash_worn.then(|| (0, "wear".into())));
        actions.push((trouble.display_comes_at_ms, "plug".into()));
        actions.push((script.end_ms, "end".into()));
        actions.sort();

        fs::write(&self.flash_file, [&self.program[..], &pages.bytes].concat())?;
        let mut node = Command::new("node");
        node.env("NODE_PATH", root().join(INSTALLED).join("node_modules"));
        node.arg(root().join(HARNESS).join("pico.js"));
        node.arg(root().join(INSTALLED).join("boot-rom.bin")).arg(&self.flash_file);
        node.args(actions.iter().map(|(ms, action)| format!("{ms}:{action}")));
        read_log(&output(&mut node, "nodejs")?, pages.clone())
    }
}

fn read_log(log: &str, mut pages: Pages) -> Result<Outcome> {
    let (mut powered_at_ns, mut stall_ns) = (0, 0_u64);
    let (mut port, mut operations) = (Vec::new(), Vec::new());
    for line in log.lines() {
        match &line.split(' ').collect::<Vec<_>>()[..] {
            [ns, "plug"] => powered_at_ns = ns.parse()?,
            [ns, "port", byte] => port.push((ns.parse()?, byte.parse()?)),
            [_, "stall", ns] => stall_ns = ns.parse()?,
            [_, "erase", address] => operations.push(Operation::Erase(address.parse()?)),
            [_, "program", address, bytes @ ..] => {
                let bytes = bytes.iter().map(|byte| byte.parse()).collect::<Result<_, _>>()?;
                operations.push(Operation::Program(address.parse()?, bytes));
            }
            _ => bail!("the harness logged `{line}`"),
        }
    }
    operations.iter().try_for_each(|operation| pages.apply(operation))?;
    let glass = Glass::replay(powered_at_ns, &port)?;
    Ok(Outcome { glass, operations, pages, stall_ms: stall_ns.div_ceil(1_000_000) })
}
