//! What the Uno's service port must do in simavr.

use super::run::Run;
use super::simavr::{self, Replay};
use anyhow::{Context, Result, ensure};
use lcdtui::LCD_16X2;
use lcdtui_emulator::Emulator;
use std::path::Path;

/// Long enough for any reply below at 9600 baud.
const LINE_MS: u32 = 500;
/// Long enough for the settings to be saved.
const REST_MS: u32 = 2500;

/// Sends each line through the UART. Each must get its reply, and the glass must end as these rows.
fn talk(elf: &Path, eeprom: &[u8], dialogue: &[(&str, &str)], rows: [&str; 2]) -> Result<Replay> {
    let lines: Vec<&str> = dialogue.iter().map(|(line, _)| *line).collect();
    let mut times: Vec<_> = (1..).take(lines.len()).map(|step| (step * LINE_MS, None)).collect();
    times.push((times.last().map_or(0, |(ms, _)| *ms) + LINE_MS + REST_MS, None));
    let replay = simavr::run_with_uart(elf, &Emulator::new(LCD_16X2), eeprom, &times, &lines)?;

    let replies = String::from_utf8_lossy(&replay.uart).replace("\r\n", "\n");
    let expected: String = dialogue.iter().flat_map(|(_, reply)| [reply, "\n"]).collect();
    ensure!(replies == expected, "the port replied\n{replies}\nand not\n{expected}");
    let screen = &replay.looks.last().context("the simulation ended early")?.screen;
    ensure!(screen.rows() == rows, "the glass shows not {rows:?} but\n{screen}");
    Ok(replay)
}

/// Sets values, starts again with nothing left but the EEPROM, and reads them back.
pub fn kiln(elf: &Path) -> Result<Run> {
    let screen = "|>Target    905°C|\n| Key beep    [x]|\ncursor off\nlight on\nok";
    let offset = "offset = { kind = \"number\", label = \"Offset\", \
                  min = -5.0, max = 5.0, step = 0.1, unit = \"°C\" }\nok";
    let dialogue = [
        ("target = 905", "target = 905\nok"),
        ("screen", screen),
        ("target = 5000", "error range 20..1200"),
        ("list offset", offset),
        ("begin", "ok"),
        ("stage beep = false", "ok"),
        ("stage offset = -1.5", "ok"),
        ("commit", "ok"),
        ("key down", "ok"),
    ];
    let first = talk(elf, &[], &dialogue, [" Target    905°C", ">Key beep    [ ]"])?;

    let backup = "target = 905\nbeep = false\noffset = -1.5\nok";
    let second =
        talk(elf, &first.eeprom, &[("get", backup)], [">Target    905°C", " Key beep    [ ]"])
            .context("the settings did not survive a reset")?;
    Ok(Run {
        figures: vec![("stack", first.stack.max(second.stack))],
        notes: vec!["simavr: values set through the UART show, and survive a reset".into()],
        screens: first.looks.iter().map(|look| look.screen.to_string()).collect(),
    })
}
