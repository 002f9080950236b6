//! `lcdtui play`.

use crate::terminal::{Terminal, Warning};
use crate::{cost::Cost, files, trace::Trace};
use anyhow::{Result, ensure};
use lcdtui::Report;
use lcdtui_cli::{Frame, Frames, HardwareOptions, Lcd};
use lcdtui_emulator::Bus;
use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

/// The least time that a frame stays, where someone is watching.
const FRAME_TIME: Duration = Duration::from_millis(100);

#[derive(clap::Args)]
pub struct Play {
    /// The frames file, or - for standard input
    file: PathBuf,
    /// Save every call that the backend makes of the HAL, and run as fast as possible
    #[arg(long, value_name = "OUT", conflicts_with = "device")]
    trace: Option<PathBuf>,
    /// Follow each frame with one whole repair cycle
    #[arg(long)]
    heal: bool,
    /// Flush in calls of at most N microseconds. A call sends at least one instruction
    #[arg(long, value_name = "N")]
    budget_us: Option<u32>,
    #[command(flatten)]
    display: HardwareOptions,
}

struct Player {
    lcd: Lcd,
    budget_us: Option<u32>,
    trace: Option<Trace>,
    terminal: Terminal,
    cost: Cost,
}

impl Play {
    pub fn run(&self) -> Result<()> {
        self.check()?;
        let lcd = Lcd::open(&self.display)?;
        let frames = Frames::open(&self.file, self.display.geometry().rows())?;
        let trace = self.trace.as_ref().zip(lcd.emulator());
        let trace = trace.map(|(path, emulator)| Trace::start(path, emulator)).transpose()?;
        // The echo of typed frames would break up an animation.
        let typed = self.file == Path::new("-") && io::stdin().is_terminal();
        let animated = trace.is_none() && io::stdout().is_terminal() && !typed;
        let (terminal, cost) = (Terminal::default(), Cost::default());
        let mut player = Player { lcd, budget_us: self.budget_us, trace, terminal, cost };

        let mut due = Instant::now();
        for frame in frames {
            let frame = frame?;
            if animated || self.display.device().is_some() {
                std::thread::sleep(due.saturating_duration_since(Instant::now()));
                due = Instant::now() + FRAME_TIME;
            }
            player.play(&frame, self.heal)?;
            if let Some(emulator) = player.lcd.emulator().filter(|_| animated) {
                player.terminal.show(&emulator.screen())?;
            }
        }
        player.finish()
    }

    fn check(&self) -> Result<()> {
        let two = self.display.geometry().controllers() > 1;
        ensure!(
            !(two && matches!(self.display.bus(), Bus::I2c { .. }) && self.trace.is_some()),
            "a trace has the common backpack pin map, which has no second E for a {}: \
             use --bus gpio4 or --bus gpio8, or leave out --trace",
            self.display.geometry()
        );
        files::check_distinct(&[Some(&self.file), self.trace.as_deref(), self.display.png()])
    }
}

impl Player {
    fn play(&mut self, frame: &Frame, heal: bool) -> Result<()> {
        let mut view = self.lcd.display.frame();
        let mut too_long = None;
        for (row, text) in (0..).zip(&frame.rows) {
            if view.measure(text.as_str()) > view.width().into() {
                too_long.get_or_insert(frame.first_line + u64::from(row));
            }
            view.row(row).draw(text.as_str());
        }
        let report = self.flush()?;
        if heal {
            self.lcd.display.repair();
            self.flush()?;
        }
        self.trace.as_ref().map(Trace::frame).transpose()?;
        self.cost.end_frame(self.lcd.emulator().map(AsRef::as_ref));
        Ok(self.warn(frame, too_long, report)?)
    }

    fn flush(&mut self) -> Result<Report> {
        let trace = self.trace.as_ref();
        let flushed = self.lcd.flush(self.budget_us, |ms| _ = trace.inspect(|it| it.idle(ms)))?;
        self.cost.add(&flushed);
        Ok(flushed.report)
    }

    fn warn(&mut self, frame: &Frame, too_long: Option<u64>, report: Report) -> io::Result<()> {
        let (size, first) = (self.lcd.display.geometry(), frame.first_line);
        let terminal = &mut self.terminal;
        if let Some(line) = too_long.or(frame.extra_line) {
            let message =
                format_args!("line {line} does not fit the {size} display, and is clipped");
            terminal.warn(Warning::Clipped, message)?;
        }
        if let Some(line) = frame.control_line {
            let message = format_args!("line {line} has a control character, which shows as ?");
            terminal.warn(Warning::Control, message)?;
        }
        if let Some(missing) = report.missing() {
            let point = u32::from(missing);
            let message = format_args!(
                "the frame at line {first} has a character that is in neither the ROM nor a font \
                 (U+{point:04X}), which shows as ?"
            );
            terminal.warn(Warning::Missing, message)?;
        }
        if report.stand_ins() > 0 {
            let message = format_args!(
                "the frame at line {first} needs more than eight custom glyphs, or than the module \
                 has room for, so some show stand-ins"
            );
            terminal.warn(Warning::StandIns, message)?;
        }
        Ok(())
    }

    fn finish(mut self) -> Result<()> {
        if self.cost.frames == 0 {
            self.terminal.warn(Warning::Empty, format_args!("the input has no frames"))?;
        }
        self.lcd.save_png()?;
        self.terminal.erase()?;
        if let Some(emulator) = self.lcd.emulator() {
            writeln!(io::stdout(), "{}\n", emulator.screen())?;
        }
        Ok(self.cost.print(self.lcd.emulator().map(AsRef::as_ref), self.budget_us)?)
    }
}
