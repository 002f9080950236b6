//! What the thermostat must show on a Cortex-M0 in QEMU.

use super::program::{MICROBIT, Program};
use super::script::{KEYS, STEP_MS};
use super::{desktop, run::Run, toolchain::Toolchain};
use crate::process::output;
use anyhow::{Context, Result, ensure};
use lcdtui::LCD_20X4;
use std::process::Command;
use thermostat::{Settings, Thermostat};

/// Runs the thermostat on behalf of `microbit-thermostat`. Its symbols are not checked.
pub const TEST: Program = MICROBIT.test("microbit-test");

/// The stack is that of the test image's first run, which is on the board's own pins and delay.
pub fn thermostat() -> Result<Run> {
    let elf = Toolchain::find(TEST.board)?.build(&TEST)?;
    output(Command::new("qemu-system-arm").arg("--version"), "qemu-system-arm")?;
    // A fault leaves the image in a loop, and QEMU with it.
    let mut qemu = Command::new("timeout");
    qemu.args(["300", "qemu-system-arm", "-M", "microbit", "-display", "none"]);
    qemu.args(["-semihosting-config", "enable=on,target=native", "-kernel"]).arg(elf);
    let printed = output(&mut qemu, "coreutils").context("QEMU did not finish")?;

    let mut screens: Vec<_> = printed.split("\n---\n").map(String::from).collect();
    let figures = screens.pop().unwrap_or_default();
    let figure = |name: &str| {
        let value = figures.lines().find_map(|line| line.strip_prefix(name)?.trim().parse().ok());
        value.with_context(|| format!("the test image did not print `{name}`"))
    };
    let mut expected = desktop::play(LCD_20X4, Thermostat::new(Settings::DEFAULT), KEYS)?.screens;
    expected.retain(|now_ms, _| now_ms % STEP_MS == 0);
    ensure!(screens.len() == expected.len(), "{} screens of {}", screens.len(), expected.len());
    for (keys, (screen, expected)) in screens.iter().zip(expected.values()).enumerate() {
        let same = *screen == expected.to_string();
        ensure!(same, "after {keys} keys QEMU shows\n{screen}\nand the desktop\n{expected}");
    }
    let (violations, display): (u64, u64) = (figure("violations")?, figure("display")?);
    ensure!(violations == 0, "{violations} timing violations");
    let notes = vec![
        format!("QEMU: {} screens equal the desktop's, with no timing violation", screens.len()),
        format!("a 20x4 Display takes {display} bytes"),
    ];
    Ok(Run { figures: vec![("stack", figure("stack")?), ("display", display)], notes, screens })
}
