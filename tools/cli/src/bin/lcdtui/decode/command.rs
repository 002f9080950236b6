//! The flags, and the order of the work.

use super::channels::{Assignment, Channels};
use super::report::{Report, Totals};
use super::{changes::Changes, listing, pin_map::PinMap, replay::Replay, setup::Setup};
use super::{start::State, survey::Survey, units::At, units::count};
use crate::capture::{Capture, parse_rate};
use crate::files;
use anyhow::{Result, ensure};
use clap::builder::Resettable;
use lcdtui_cli::{HardwareOptions, check_writable};
use lcdtui_emulator::{Bus, Screen};
use std::io::{self, BufWriter, Write};
use std::path::PathBuf;

#[derive(clap::Args)]
#[command(
    mut_arg("device", |arg| arg.hide(true)),
    mut_arg("khz", |arg| arg.hide(true)),
    mut_arg("bus", |arg| arg.help("The bus or the I2C chip. i2c is a PCF8574 [default: found in the capture]")),
    mut_arg("address", |arg| arg.requires(Resettable::Reset).help("The display's I2C address [default: the busiest that a display can have]")),
)]
pub struct Decode {
    /// A sigrok session (.sr), a VCD file, or CSV from sigrok or Saleae
    capture: PathBuf,
    /// Print each screen that showed, with its time
    #[arg(long, conflicts_with = "instructions")]
    changes: bool,
    /// List each instruction and each fault, with its time
    #[arg(long)]
    instructions: bool,
    /// Exit with an error if the capture proves a fault
    #[arg(long)]
    strict: bool,
    /// The channels that do not have a pin's usual name, as in rs=0,e=1,d4=2 or sda=D0,scl=D1
    #[arg(long, value_name = "PIN=CHANNEL", value_delimiter = ',', value_parser = Assignment::parse)]
    channels: Vec<Assignment>,
    /// The sample rate, as in 24MHz [default: the file's, or worked out from its times]
    #[arg(long, value_name = "RATE", value_parser = parse_rate)]
    sample_rate: Option<u64>,
    /// An expander's wiring: a name such as mjkdz, or its pins in order, as in
    /// rs,rw,e,bl,d4,d5,d6,d7 [default: found in the capture]
    #[arg(long, value_name = "MAP", value_parser = PinMap::parse)]
    pin_map: Option<PinMap>,
    /// The controller's state when the capture begins [default: found in the capture]
    #[arg(long, value_name = "STATE")]
    start: Option<State>,
    #[command(flatten)]
    display: HardwareOptions,
}

impl Decode {
    pub fn run(&self) -> Result<()> {
        self.check()?;
        let capture = Capture::open(&self.capture, self.sample_rate)?;
        let channels =
            Channels::find(capture.channels(), &self.channels, self.display.given_bus())?;
        let survey = Survey::of(&capture, &channels)?;
        let setup =
            Setup::find(&self.display, self.pin_map.as_ref(), self.start, &channels, &survey)?;

        let mut out = BufWriter::new(io::stdout().lock());
        let (totals, screen) = self.replay(&capture, &channels, &survey, &setup, &mut out)?;
        let report = Report {
            capture: &capture,
            channels: &channels,
            survey: &survey,
            setup: &setup,
            totals: &totals,
            screen: &screen,
            is_size_given: self.display.has_size(),
        };
        report.write(&mut out)?;
        out.flush()?;
        self.display.png().map(|path| lcdtui_cli::save_png(&screen, path)).transpose()?;
        let faults = totals.faults.count();
        let fails = self.strict && faults > 0 && report.are_faults_certain();
        ensure!(!fails, "the capture has {}", count(faults, "fault"));
        Ok(())
    }

    fn check(&self) -> Result<()> {
        let display = &self.display;
        ensure!(display.device().is_none(), "decode reads a file, and takes no --device");
        ensure!(
            !matches!(display.given_bus(), Some(Bus::Hc595 { .. } | Bus::SerialSpi { .. })),
            "decode reads the parallel bus and I2C, but not SPI. Behind a 74HC595, probe the \
             display's own pins"
        );
        files::check_distinct(&[Some(&self.capture), display.png()])?;
        display.png().map_or(Ok(()), check_writable)
    }

    /// Prints the screens or the instructions, and gives the totals and the last screen.
    fn replay(
        &self,
        capture: &Capture,
        channels: &Channels,
        survey: &Survey,
        setup: &Setup,
        out: &mut impl Write,
    ) -> Result<(Totals, Screen)> {
        let mut replay = Replay::new(setup, survey, channels.pins())?;
        let (mut changes, mut totals) = (Changes::new(replay.screen()), Totals::default());
        let mut last_with_text = None;
        let mut show = |out: &mut dyn Write, change: Option<(i64, Screen)>| {
            let Some((time_ns, screen)) = change else { return Ok(()) };
            if self.changes {
                writeln!(out, "At {}:\n{screen}\n", At(time_ns))?;
            } else if !is_blank(&screen) {
                last_with_text = Some((time_ns, screen));
            }
            io::Result::Ok(())
        };
        capture.read(&channels.probes, |time_ns, levels| {
            let step = replay.step(time_ns, levels);
            for executed in &step.executed {
                totals.add(executed, setup.start.state);
                if self.instructions {
                    let knows_address = replay.knows_address(executed.controller);
                    let text = listing::describe(executed, setup.options.rom(), knows_address);
                    let half = if executed.controller == 0 { "" } else { " (E2)" };
                    writeln!(out, "{:>16}  {text}{half}", At(time_ns))?;
                }
            }
            for fault in step.faults {
                totals.faults.add(fault);
                if self.instructions {
                    writeln!(out, "{:>16}  !!  {}", At(time_ns), fault.cause)?;
                }
            }
            if step.may_show { show(out, changes.step(time_ns, replay.screen())) } else { Ok(()) }
        })?;
        // Some controllers light their glass a while after the last instruction.
        let end_ns = survey.extent.last_ns;
        replay.advance_to(end_ns);
        let screen = replay.screen();
        show(out, changes.step(end_ns, screen.clone()))?;
        show(out, changes.finish())?;
        if self.instructions {
            writeln!(out)?;
        }
        if let Some((time_ns, earlier)) = last_with_text.filter(|_| is_blank(&screen)) {
            writeln!(
                out,
                "The last screen with text, at {}:\n{earlier}\n\nAt the end:",
                At(time_ns)
            )?;
        }
        if !self.changes {
            writeln!(out, "{screen}\n")?;
        }
        totals.unplaced = replay.unplaced;
        Ok((totals, screen))
    }
}

fn is_blank(screen: &Screen) -> bool {
    screen.cells().all(|cell| cell.dots() == [0; 8])
}
