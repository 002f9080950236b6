//! An emulated or a real display, as one type.

use crate::measure::{Clock, Flushed, flush_to_end};
use crate::{AnyBackend, AnyDisplay, HardwareOptions};
use anyhow::{Context, Result};
use lcdtui::{Charset, Display, Report};
use lcdtui_emulator::{BusBackend, Emulator, Screen};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};
use std::{fs, rc::Rc};

/// The display that the options chose, with its clock.
pub struct Lcd {
    /// What to draw on and flush.
    pub display: AnyDisplay,
    emulator: Option<Rc<Emulator>>,
    png: Option<PathBuf>,
    clock: Rc<dyn Clock>,
}

impl Lcd {
    /// Opens the display, with every font. Nothing is sent until the first flush.
    pub fn open(options: impl Into<HardwareOptions>) -> Result<Self> {
        let options = options.into();
        Self::open_with(&options, options.charset())
    }

    /// Opens the display with an application's own charset.
    pub fn open_with(
        options: impl Into<HardwareOptions>,
        charset: &'static Charset,
    ) -> Result<Self> {
        let options = &options.into();
        options.check()?;
        let (backend, emulator) = if let Some(path) = &options.device {
            (open_device(path, options)?, None)
        } else {
            let emulator = Rc::new(options.emulator());
            let backend = BusBackend::new(emulator.clone(), options.bus());
            (AnyBackend::new(backend, Into::into), Some(emulator))
        };
        options.png.as_deref().map(check_writable).transpose()?;
        let display = Display::new(backend, options.geometry().into(), charset);
        let clock: Rc<dyn Clock> = match &emulator {
            Some(emulator) => emulator.clone(),
            None => Rc::new(Instant::now()),
        };
        Ok(Self { display, emulator, png: options.png.clone(), clock })
    }

    /// The emulator, unless the display is real.
    #[must_use]
    pub const fn emulator(&self) -> Option<&Rc<Emulator>> {
        self.emulator.as_ref()
    }

    /// The time since opening: virtual on the emulator, and real on a device.
    #[must_use]
    pub fn elapsed(&self) -> Duration {
        self.clock.elapsed()
    }

    /// That time, as the wrapping clock that lcdtui takes.
    #[must_use]
    pub fn now_ms(&self) -> u32 {
        self.clock.now_ms()
    }

    /// Lets time pass on that clock.
    pub fn wait_ms(&self, ms: u32) {
        self.wait_until(self.elapsed() + Duration::from_millis(ms.into()));
    }

    /// Lets time pass until so much has [elapsed](Self::elapsed), unless it already has.
    pub fn wait_until(&self, elapsed: Duration) {
        self.clock.wait_until(elapsed);
    }

    /// As [`flush_to_end`], on that clock.
    pub fn flush(&mut self, budget_us: Option<u32>, returned: impl FnMut(u32)) -> Result<Flushed> {
        flush_to_end(&mut self.display, &*self.clock, budget_us, returned)
    }

    /// Saves the screen, if `--png` asked for it.
    pub fn save_png(&self) -> Result<()> {
        let Some((path, emulator)) = self.png.as_ref().zip(self.emulator()) else { return Ok(()) };
        save_png(&emulator.screen(), path)
    }
}

/// Makes a display's first flush write over what another program left on it, with no flicker.
///
/// [`Display::take_over`] shows a stand-in for each custom glyph until that is uploaded, so `é` would
/// blink as `e` at every call. Here the frame first goes to a spare emulator. The display then
/// believes that the glass shows it, and a repair writes every glyph and cell in its final form.
pub fn flush_over(display: &mut AnyDisplay, options: &HardwareOptions) -> Result<Report> {
    let spare = BusBackend::new(Rc::new(options.emulator()), options.bus());
    let real = std::mem::replace(display.backend_mut(), AnyBackend::new(spare, Into::into));
    let report = display.flush();
    *display.backend_mut() = real;
    display.repair();
    display.flush().and(report)
}

/// Saves a picture of a screen.
pub fn save_png(screen: &Screen, path: &Path) -> Result<()> {
    let mut bytes = Vec::new();
    screen.panel().write_png(&mut bytes)?;
    fs::write(path, bytes).with_context(|| format!("cannot write {}", path.display()))
}

/// Fails now if a file cannot be written later, and leaves it as it was.
pub fn check_writable(path: &Path) -> Result<()> {
    let checked = match fs::metadata(path) {
        // Opening a pipe would block, and closing it would end its reader.
        Ok(kind) if !kind.is_file() && !kind.is_dir() => Ok(()),
        Ok(_) => fs::File::options().write(true).open(path).map(drop),
        Err(_) if path.is_symlink() => Ok(()),
        Err(_) => fs::File::create_new(path).map(drop).and_then(|()| fs::remove_file(path)),
    };
    checked.with_context(|| format!("cannot write {}", path.display()))
}

#[cfg(target_os = "linux")]
use crate::device::open as open_device;

#[cfg(not(target_os = "linux"))]
fn open_device(_: &Path, _: &HardwareOptions) -> Result<AnyBackend> {
    anyhow::bail!("--device works only on Linux; leave it out to use the emulator")
}
