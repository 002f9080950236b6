//! What the Pico's thermostat must show in rp2040js.

mod flash;
mod knob;
mod rp2040js;

use super::{run::Run, script::STEP_MS};
use anyhow::{Context, Result, ensure};
use flash::{Operation, Pages};
use knob::Gesture::{self, Anticlockwise, Clockwise, Press};
use knob::Script;
use rp2040js::{Outcome, Pico, Trouble};
use std::path::Path;
use thermostat::{Settings, Thermostat};

const LONGEST_STALL_MS: u64 = 100;
const LONGEST_RECOVERY_MS: u32 = 300;
/// Long enough after the last gesture for the settings to be saved.
const REST_MS: u32 = 2400;

#[rustfmt::skip]
const TOUR: &[Gesture] = &[
    // Raise the target. Open the schedule, and start the day earlier.
    Clockwise, Clockwise, Press, Clockwise, Clockwise, Press, Press, Anticlockwise, Press, Press,
];
const TO_THE_SCHEDULE: &[Gesture] = &[Press, Clockwise, Clockwise, Press];

/// A check, which says what it has found.
type Check = fn(&Pico) -> Result<String>;

pub fn thermostat(elf: &Path) -> Result<Run> {
    let pico = Pico::new(elf)?;
    let mut run = tour_and_power_cycle(&pico).context("with the knob")?;
    let checks: [(&str, Check); 4] = [
        ("a save that recycles a page", |pico| save_and_cut(pico, &Pages::full()?)),
        ("the first release's flash", first_release),
        ("a display that is plugged in late", late_display),
        ("worn flash", worn_flash),
    ];
    let mut failures = 0;
    for (name, check) in checks {
        let result = check(&pico);
        failures += usize::from(result.is_err());
        let found = result.unwrap_or_else(|error| format!("FAILED: {error:#}"));
        run.notes.push(format!("{name}: {found}"));
    }
    ensure!(failures == 0, "{failures} of the checks\n{}", run.notes.join("\n"));
    Ok(run)
}

/// Switches the Pico on and works its knob. After each gesture the screen must be the desktop's, and
/// at the end the flash must hold the desktop's settings.
fn play(pico: &Pico, pages: &Pages, gestures: &[Gesture], rest_ms: u32) -> Result<Outcome> {
    let script = Script::new(gestures, rest_ms);
    let outcome = pico.run(pages, &script, Trouble::default())?;
    let stall_ms = outcome.stall_ms;
    ensure!(stall_ms <= LONGEST_STALL_MS, "the firmware stalled for {stall_ms} ms");
    let desktop = script.on_desktop(Thermostat::new(pages.settings()?))?;
    for now_ms in (1..=script.end_ms / STEP_MS).map(|step| step * STEP_MS) {
        desktop.expect(outcome.glass.at(now_ms)?, now_ms)?;
    }
    let (saved, chosen) = (outcome.pages.settings()?, desktop.settings);
    ensure!(saved == chosen, "the flash holds {saved:?}, and not {chosen:?}");
    Ok(outcome)
}

fn tour_and_power_cycle(pico: &Pico) -> Result<Run> {
    let first = play(pico, &Pages::blank(), TOUR, REST_MS)?;
    let saved = first.pages.settings()?;
    let Settings { target, day_at, .. } = Settings::DEFAULT;
    ensure!(saved.target != target && saved.day_at != day_at, "the tour left {saved:?}");
    let second =
        play(pico, &first.pages, TO_THE_SCHEDULE, REST_MS).context("after a power cycle")?;
    ensure!(second.operations.is_empty(), "the flash was written with nothing changed");

    let notes = vec![
        "rp2040js: the knob gives the desktop's screens, with no timing violation".into(),
        "the settings survive a power cycle, and are not written again".into(),
    ];
    let screens = first.glass.0.values().map(ToString::to_string).collect();
    Ok(Run { notes, screens, ..Run::default() })
}

/// Changes a setting, whose save must erase a page. Then it starts the Pico on what a power cut in each
/// operation of that save can leave, and after the first cut saves again.
fn save_and_cut(pico: &Pico, before: &Pages) -> Result<String> {
    let saving = play(pico, before, &[Clockwise], REST_MS)?;
    let erases = saving.operations.iter().any(|it| matches!(it, Operation::Erase(_)));
    ensure!(erases, "the save erased no page");
    let old_and_new = [before.settings()?, saving.pages.settings()?];
    ensure!(old_and_new[0] != old_and_new[1], "the knob changed no setting");

    let (mut pages, mut cuts) = (before.clone(), 0);
    for operation in &saving.operations {
        for (torn, kind) in pages.torn_by(operation)?.iter().zip(0..) {
            cuts += 1;
            let context = || format!("after power cut {cuts}");
            let left = torn.settings().with_context(context)?;
            ensure!(old_and_new.contains(&left), "power cut {cuts} left {left:?}");
            let (gestures, rest_ms) =
                if kind == 0 { (&[Clockwise][..], REST_MS) } else { (&[][..], 0) };
            play(pico, torn, gestures, rest_ms).with_context(context)?;
        }
        pages.apply(operation)?;
    }
    let stall_ms = saving.stall_ms;
    Ok(format!(
        "it stalls for {stall_ms} ms, and {cuts} power cuts leave the old settings or the new"
    ))
}

fn first_release(pico: &Pico) -> Result<String> {
    let pages = Pages::of_first_release()?;
    let Settings { target, night_target, .. } = pages.settings()?;
    ensure!((target, night_target) == (235, 160), "it holds {target} and {night_target}");
    Ok(format!("it opens. In the first save, {}", save_and_cut(pico, &pages)?))
}

fn worn_flash(pico: &Pico) -> Result<String> {
    let script = Script::new(&[Clockwise], REST_MS);
    let trouble = Trouble { is_flash_worn: true, ..Trouble::default() };
    let glass = pico.run(&Pages::blank(), &script, trouble)?.glass;
    let screen = glass.at(script.end_ms)?;

    let mut thermostat = Thermostat::new(Settings::DEFAULT);
    thermostat.set_save_failed(true);
    script.on_desktop(thermostat)?.expect(screen, script.end_ms)?;
    let healthy = script.on_desktop(Thermostat::new(Settings::DEFAULT))?;
    ensure!(!healthy.has(screen, script.end_ms), "the failure does not show in\n{screen}");
    Ok("the screen shows that saving has failed".into())
}

/// The display comes at several moments of the firmware's cycle of retries.
fn late_display(pico: &Pico) -> Result<String> {
    const FIRST_MS: u32 = 200;
    let script = Script::new(&[], LONGEST_RECOVERY_MS);
    let desktop = script.on_desktop(Thermostat::new(Settings::DEFAULT))?;
    let mut longest_ms = 0;
    for plug_ms in (FIRST_MS..).step_by(9).take(8) {
        let trouble = Trouble { display_comes_at_ms: plug_ms, ..Trouble::default() };
        let context = || format!("plugged in at {plug_ms} ms");
        let glass = pico.run(&Pages::blank(), &script, trouble).with_context(context)?.glass;
        let due_ms = plug_ms + LONGEST_RECOVERY_MS;
        desktop.expect(glass.at(due_ms)?, due_ms).with_context(context)?;
        let right = glass.0.iter().find(|&(&ms, screen)| desktop.has(screen, ms));
        longest_ms = longest_ms.max(right.map_or(due_ms, |(&ms, _)| ms) - plug_ms);
    }
    Ok(format!("it is right within {longest_ms} ms"))
}
