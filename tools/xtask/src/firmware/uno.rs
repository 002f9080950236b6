//! What the Uno's images must show in simavr.

use super::script::{self, HOLD_MS, STEP_MS};
use super::simavr::{self, Look, Replay};
use super::{desktop, desktop::Played, run::Run};
use anyhow::{Context, Result, bail, ensure};
use lcdtui::{LCD_16X2, LCD_20X4, Size, fonts};
use lcdtui_emulator::{Emulator, Opcode};
use lcdtui_input::Key::{self, Down, Enter, Left, Up};
use std::{collections::BTreeSet, path::Path};
use thermostat::{Settings, Thermostat};

pub const CYCLES_A_US: u64 = 16;
const FLASH: u64 = 32_256;
const RAM: u64 = 2048;
/// Long enough after the last key for the settings to be saved.
const REST_MS: u32 = 2500;

/// The linker knows neither of the bootloader nor of the stack.
pub fn check_room(flash: u64, ram: u64) -> Result<()> {
    ensure!(flash <= FLASH, "it takes {flash} bytes of flash, and the Uno has {FLASH}");
    ensure!(ram <= RAM, "it takes {ram} bytes of RAM, and the Uno has {RAM}");
    Ok(())
}

/// Presses keys on the script's schedule, and keeps the looks before the first and after each.
fn press(elf: &Path, emulator: &Emulator, eeprom: &[u8], keys: &[Key]) -> Result<Replay> {
    let mut keypad = Vec::new();
    let mut now_ms = STEP_MS;
    for &key in keys {
        keypad.extend([(now_ms, Some(key)), (now_ms + HOLD_MS, None)]);
        now_ms += STEP_MS;
    }
    keypad.extend([(now_ms, None), (now_ms + REST_MS, None)]);
    let mut replay = simavr::run(elf, emulator, eeprom, &keypad)?;
    replay.looks = replay.looks.into_iter().step_by(2).collect();
    ensure!(replay.looks.len() == keys.len() + 1, "the simulation ended early");
    Ok(replay)
}

fn summary(replay: &Replay, judged: usize) -> Run {
    Run {
        figures: vec![("stack", replay.stack)],
        notes: vec![format!("simavr: {judged} screens are right, with no timing violation")],
        screens: replay.looks.iter().map(|look| look.screen.to_string()).collect(),
    }
}

/// After each key, every dot and the cursor must be as on the desktop at about that time.
fn compare(looks: &[Look], desktop: &Played) -> Result<()> {
    for (Look { screen, .. }, keys) in looks.iter().zip(0..) {
        desktop
            .expect(screen, (keys + 1) * STEP_MS)
            .with_context(|| format!("after {keys} keys"))?;
    }
    Ok(())
}

/// The shared script as far as the service page, and then a reset and its message. The rest of that
/// script needs a second language.
fn keys() -> Vec<Key> {
    let before_leaving = script::KEYS.len() - 9;
    [&script::KEYS[..before_leaving], &[Enter, Up, Enter, Left, Left, Left]].concat()
}

/// Presses keys on an Uno with this EEPROM, and on this thermostat on the desktop.
fn thermostat<const CELLS: usize>(
    elf: &Path,
    size: Size<CELLS>,
    (eeprom, on_desktop): (&[u8], Thermostat),
    keys: &[Key],
) -> Result<(Replay, Played)> {
    let replay = press(elf, &Emulator::new(size), eeprom, keys)?;
    let played = desktop::play(size, on_desktop, keys)?;
    compare(&replay.looks, &played)?;
    Ok((replay, played))
}

/// Plays the script, starts again with nothing left but the EEPROM, and looks at what it changed.
pub fn thermostat_on_shield(elf: &Path) -> Result<Run> {
    const TO_THE_SCHEDULE: &[Key] = &[Enter, Down, Down, Enter];
    // After the reset, raise the target and start the day later.
    let keys = [&keys(), &script::KEYS[..10]].concat();
    let (first, played) =
        thermostat(elf, LCD_16X2, (&[], Thermostat::new(Settings::DEFAULT)), &keys)?;
    for Look { screen, model } in &first.looks {
        let same = screen.cells().map(|cell| cell.code()).eq(model.iter().copied());
        ensure!(same, "simavr's HD44780 holds \"{}\" for\n{screen}", model.escape_ascii());
    }

    let restored = Thermostat::new(played.settings);
    let (second, _) = thermostat(elf, LCD_16X2, (&first.eeprom, restored), TO_THE_SCHEDULE)
        .context("the settings did not survive a reset")?;
    let lost = desktop::play(LCD_16X2, Thermostat::new(Settings::DEFAULT), TO_THE_SCHEDULE)?;
    ensure!(compare(&second.looks, &lost).is_err(), "the script changes no setting that shows");
    ensure!(second.eeprom == first.eeprom, "the EEPROM was written with nothing changed");

    let mut run = summary(&first, first.looks.len() + second.looks.len());
    run.figures = vec![("stack", first.stack.max(second.stack))];
    run.notes.push("simavr's own HD44780 holds the same characters".into());
    run.notes.push("the settings survive a reset, and are not written again".into());
    Ok(run)
}

/// The thermostat with the compact menu must look as it does on the desktop, with the full one.
pub fn full_thermostat<const CELLS: usize>(elf: &Path, size: Size<CELLS>) -> Result<Run> {
    let (replay, _) = thermostat(elf, size, (&[], Thermostat::new(Settings::DEFAULT)), &keys())?;
    Ok(summary(&replay, replay.looks.len()))
}

/// Presses each run of keys on a 16x2, which must then show those rows.
fn tour(elf: &Path, steps: &[(&[Key], [&str; 2])]) -> Result<Run> {
    let emulator = Emulator::new(LCD_16X2).with_fonts(&[fonts::SYMBOLS]);
    let keys: Vec<_> = steps.iter().flat_map(|(keys, _)| *keys).copied().collect();
    let replay = press(elf, &emulator, &[], &keys)?;
    let mut pressed = 0;
    for (keys, rows) in steps {
        pressed += keys.len();
        let screen = &replay.looks[pressed].screen;
        ensure!(screen.rows() == *rows, "after {pressed} keys: not {rows:?} but\n{screen}");
    }
    Ok(summary(&replay, steps.len()))
}

/// Changes every item of the menu.
pub fn editors(elf: &Path) -> Result<Run> {
    let steps: [(&[Key], [&str; 2]); 8] = [
        (&[], [">Drink  Espresso", " Size      Small"]),
        (&[Enter, Up, Enter], [">Drink     Lungo", " Size      Small"]),
        (&[Down, Enter, Up, Up, Enter], [" Drink     Lungo", ">Size      Large"]),
        (&[Down, Enter], [" Size      Large", ">Beep        [ ]"]),
        (&[Down, Enter, Up, Enter], [" Beep        [ ]", ">Water      94°C"]),
        (&[Down, Enter, Down, Enter], [" Water      94°C", ">Band ±      1°C"]),
        (&[Down, Enter, Up, Enter], [" Band ±      1°C", ">Price     1.55€"]),
        (&[Down, Enter, Up, Enter, Down, Enter], [" Price     1.55€", ">Wake at   07:29"]),
    ];
    tour(elf, &steps)
}

/// Visits every item, and then uses each kind.
pub fn large(elf: &Path) -> Result<Run> {
    const SUBMENUS: [usize; 7] = [9, 9, 9, 8, 8, 9, 7];
    let visit = |items| [vec![Enter], vec![Down; items - 1], vec![Left, Down]].concat();
    let walk = press(elf, &Emulator::new(LCD_16X2), &[], &SUBMENUS.map(visit).concat())?;
    let mut items = BTreeSet::new();
    for look in &walk.looks {
        let rows = look.screen.rows();
        items.extend(rows.lines().filter(|row| row[0] == '>').map(String::from_iter));
    }
    ensure!(items.len() == 67, "{} items instead of 67: {items:#?}", items.len());

    let steps: [(&[Key], [&str; 2]); 8] = [
        (&[], [">Heating       →", " Vents         →"]),
        (&[Enter, Enter, Down, Enter], [">Mode         On", " By day     21°C"]),
        (&[Down, Enter, Up, Enter], [" Mode         On", ">By day     22°C"]),
        (&[Left, Down, Down, Enter], [">Pump       Auto", " Start at  06:00"]),
        (&[Down, Enter, Up, Enter, Up, Enter], [" Pump       Auto", ">Start at  07:01"]),
        (&[Down; 7], [" Feed         2%", ">Rain tank   [x]"]),
        (&[Enter], [" Feed         2%", ">Rain tank   [ ]"]),
        (&[Left, Down, Down, Down, Down, Down, Enter], [" System        →", ">Holiday     [x]"]),
    ];
    let mut run = tour(elf, &steps)?;
    run.figures.iter_mut().for_each(|(_, stack)| *stack = walk.stack.max(*stack));
    run.notes.push(format!("{} different items were selected", items.len()));
    Ok(run)
}

/// A question, its answers and a message, all from program memory.
pub fn dialogs(elf: &Path) -> Result<Run> {
    let steps: [(&[Key], [&str; 2]); 3] = [
        (&[], [">Reset          ", "                "]),
        (&[Enter], ["Reset to 20°C?  ", "             >No"]),
        (&[Up, Enter], ["Now 20°C        ", "                "]),
    ];
    tour(elf, &steps)
}

/// A pass of the timing image.
pub struct Pass {
    pub name: &'static str,
    /// The names of its cycles to draw, and to flush.
    pub figures: [&'static str; 2],
    cells: u64,
}

pub const PASSES: [Pass; 2] = [
    Pass { name: "Unchanged", figures: ["same-draw", "same-flush"], cells: 0 },
    Pass { name: "Every cell changed", figures: ["all-draw", "all-flush"], cells: 80 },
];

/// Times two passes of a 20x4 on 4-bit GPIO, from `Display::frame` to the return of `flush`.
pub fn timing(elf: &Path) -> Result<Run> {
    let replay = simavr::run(elf, &Emulator::new(LCD_20X4), &[], &[(300, None)])?;
    let ([_, unchanged, redraw], []) = replay.marks.as_chunks::<3>() else {
        bail!("the image made {} marks instead of 9", replay.marks.len());
    };
    let screen = &replay.looks[0].screen;
    let rows = [
        "ABCDEFGHIJKLMNOPQRST",
        "UVWXYZabcdefghijklmn",
        "OPQRSTUVWXYZABCDEFGH",
        "IJKLMNOPQRSTUVWXYZab",
    ];
    ensure!(screen.rows() == rows, "the redraw left\n{screen}");
    let mut run = Run::default();
    for (Pass { name, figures, cells }, [start, drawn, end]) in
        PASSES.into_iter().zip([unchanged, redraw])
    {
        let written = (end.1 - start.1).executed(Opcode::WriteData);
        ensure!(written == cells, "{name}: {written} cells were written instead of {cells}");
        run.figures.extend(figures.into_iter().zip([drawn.0 - start.0, end.0 - drawn.0]));
    }
    Ok(run)
}
