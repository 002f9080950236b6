//! `lcdtui play`.

use crate::terminal::{Terminal, Warning};
use crate::{cost::Cost, drawing, feed::Feed, files, trace::Trace};
use anyhow::{Result, ensure};
use lcdtui::Report;
use lcdtui_cli::{Frame, HardwareOptions, Lcd};
use lcdtui_emulator::Bus;
use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

/// The least time that a frame stays, on a terminal or a real display.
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
        // The echo of typed frames would break up an animation.
        let is_typed = self.file == Path::new("-") && io::stdin().is_terminal();
        let is_animated = self.trace.is_none() && io::stdout().is_terminal() && !is_typed;
        let is_paced = is_animated || self.display.device().is_some();
        let mut feed = Feed::open(&self.file, self.display.geometry().rows(), is_paced)?;
        let trace = self.trace.as_ref().zip(lcd.emulator());
        let mut player = Player {
            trace: trace.map(|(path, emulator)| Trace::start(path, emulator)).transpose()?,
            lcd,
            budget_us: self.budget_us,
            terminal: Terminal::default(),
            cost: Cost::default(),
        };

        while let Some(frame) = feed.next()? {
            let next_due = Instant::now() + FRAME_TIME;
            if let Some(line) = feed.progress().damaged_line {
                drawing::warn_of_encoding(&mut player.terminal, &format!("line {line}"))?;
            }
            player.play(&frame, self.heal)?;
            if let Some(emulator) = player.lcd.emulator().filter(|_| is_animated) {
                player.terminal.show(&emulator.screen())?;
            }
            // The wait comes before the next frame is chosen, so that it is the newest.
            if is_paced {
                std::thread::sleep(next_due.saturating_duration_since(Instant::now()));
            }
        }
        player.cost.dropped = feed.progress().dropped;
        player.finish()
    }

    fn check(&self) -> Result<()> {
        let has_two_controllers = self.display.geometry().controllers() > 1;
        ensure!(
            !(has_two_controllers
                && matches!(self.display.bus(), Bus::I2c { .. })
                && self.trace.is_some()),
            "a trace has the common backpack pin map, which has no second E for a {}: \
             use --bus gpio4 or --bus gpio8, or leave out --trace",
            self.display.geometry()
        );
        files::check_distinct(&[Some(&self.file), self.trace.as_deref(), self.display.png()])
    }
}

impl Player {
    fn play(&mut self, frame: &Frame, heal: bool) -> Result<()> {
        let too_long = drawing::draw(&mut self.lcd.display, frame);
        let report = self.flush()?;
        if heal {
            self.lcd.display.repair();
            self.flush()?;
        }
        self.trace.as_ref().map(Trace::frame).transpose()?;
        self.cost.end_frame(self.lcd.emulator().map(AsRef::as_ref));
        let size = self.lcd.display.geometry();
        Ok(drawing::warn_of_losses(&mut self.terminal, frame, too_long, report, size)?)
    }

    fn flush(&mut self) -> Result<Report> {
        let trace = self.trace.as_ref();
        let flushed = self.lcd.flush(self.budget_us, |ms| _ = trace.inspect(|it| it.idle(ms)))?;
        self.cost.add(&flushed);
        Ok(flushed.report)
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
