//! The trace file: what the backend asked of the HAL, one call a line.

use anyhow::{Context, Result};
use lcdtui_emulator::{Emulator, Event};
use std::io::{self, BufWriter, Write};
use std::path::{Path, PathBuf};
use std::{cell::RefCell, fs::File, rc::Rc};

pub struct Trace {
    path: PathBuf,
    sink: Rc<RefCell<Sink>>,
}

/// An observer cannot fail, so the first error waits here for the end of the frame.
struct Sink {
    file: BufWriter<File>,
    error: Option<io::Error>,
}

impl Trace {
    pub fn start(path: &Path, emulator: &Emulator) -> Result<Self> {
        let file =
            File::create(path).with_context(|| format!("cannot write {}", path.display()))?;
        let sink = Rc::new(RefCell::new(Sink { file: BufWriter::new(file), error: None }));
        let trace = Self { path: path.to_owned(), sink: sink.clone() };
        emulator.observe(move |_, event| sink.borrow_mut().write(|file| write_event(file, event)));
        Ok(trace)
    }

    /// A budgeted flush returned, and the next call comes after this long.
    pub fn idle(&self, ms: u32) {
        self.sink.borrow_mut().write(|file| writeln!(file, "idle {}", u64::from(ms) * 1_000_000));
    }

    /// The frame is on the glass.
    pub fn frame(&self) -> Result<()> {
        let mut sink = self.sink.borrow_mut();
        sink.write(|file| writeln!(file, "frame").and_then(|()| file.flush()));
        let written = sink.error.take().map_or(Ok(()), Err);
        written.with_context(|| format!("cannot write {}", self.path.display()))
    }
}

impl Sink {
    fn write(&mut self, line: impl FnOnce(&mut BufWriter<File>) -> io::Result<()>) {
        if self.error.is_none() {
            self.error = line(&mut self.file).err();
        }
    }
}

fn write_event(out: &mut impl Write, event: Event<'_>) -> io::Result<()> {
    let hex =
        |bytes: &[u8]| bytes.iter().map(|byte| format!(" {byte:02x}")).collect::<Vec<_>>().concat();
    match event {
        Event::Pin { signal, high } => writeln!(out, "pin {signal} {}", u8::from(high)),
        Event::Wait { ns } => writeln!(out, "wait {ns}"),
        Event::I2cRead { address, count } => writeln!(out, "i2c-read {address:02x} {count}"),
        Event::I2cWrite { address, bytes } => writeln!(out, "i2c {address:02x}{}", hex(bytes)),
        Event::SpiWrite { bytes } => writeln!(out, "spi{}", hex(bytes)),
        _ => Ok(()),
    }
}
