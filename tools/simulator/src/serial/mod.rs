//! `--serial`: the application's service port, on a pseudo-terminal.

#[cfg(unix)]
mod pty;
#[cfg(not(unix))]
#[path = "no_pty.rs"]
mod pty;

use anyhow::{Context, Result};
use lcdtui::View;
use lcdtui_input::Event;
use lcdtui_remote::{Access, NoSettings, Port};
use lcdtui_settings::Settings;
use pty::Pty;
use std::path::Path;

/// The longest line. A desktop has no need to save memory.
const LINE: usize = 1024;

/// A service port, with the type of its settings erased.
pub trait ServicePort<App> {
    /// Sends what is left of the last reply. Then runs the next line, if it has come.
    fn serve(&mut self, app: &mut App, frame: &View<'_>, line: &mut SerialLine, now_ms: u32);

    fn is_receiving(&self) -> bool;

    fn take_event(&mut self) -> Option<Event>;
}

struct TypedPort<App, S> {
    port: Port<S, LINE>,
    settings: fn(&mut App) -> &mut S,
}

/// A port with full access to a part of the application.
pub fn port<'a, App: 'a, S: Settings + 'a>(
    settings: fn(&mut App) -> &mut S,
) -> Box<dyn ServicePort<App> + 'a> {
    Box::new(TypedPort { port: Port::sized().with_access(Access::ALL), settings })
}

/// A port with only the screen and the keys.
pub fn port_without_settings<'a, App: 'a>() -> Box<dyn ServicePort<App> + 'a> {
    // A value of no size takes no memory, so nothing leaks.
    port(|_| Box::leak(Box::new(NoSettings {})))
}

impl<App, S: Settings> ServicePort<App> for TypedPort<App, S> {
    fn serve(&mut self, app: &mut App, frame: &View<'_>, line: &mut SerialLine, now_ms: u32) {
        let (port, settings) = (&mut self.port, (self.settings)(app));
        line.is_blocked = false;
        while !port.is_receiving() && !line.is_blocked {
            port.update(settings, frame, now_ms);
            let count = line.pty.write(port.output());
            line.is_blocked = count == 0;
            port.sent(count);
        }
        if port.is_receiving() {
            let taken = port.receive(line.received());
            line.received.drain(..taken);
            // The reply waits for the next pass, by which the application has acted on this line.
            port.update(settings, frame, now_ms);
        }
    }

    fn is_receiving(&self) -> bool {
        self.port.is_receiving()
    }

    fn take_event(&mut self) -> Option<Event> {
        self.port.take_event()
    }
}

/// The simulator's end of the pseudo-terminal.
pub struct SerialLine {
    pty: Pty,
    /// What the port has not yet taken.
    received: Vec<u8>,
    /// Whether the client has stopped reading.
    is_blocked: bool,
}

impl SerialLine {
    fn received(&mut self) -> &[u8] {
        if self.received.is_empty() {
            self.received = self.pty.read();
        }
        &self.received
    }
}

pub struct Serial<'a, App> {
    port: Box<dyn ServicePort<App> + 'a>,
    line: SerialLine,
}

impl<'a, App> Serial<'a, App> {
    pub fn open(port: Box<dyn ServicePort<App> + 'a>) -> Result<Self> {
        let pty = Pty::open().context("cannot open a pseudo-terminal for --serial")?;
        Ok(Self { port, line: SerialLine { pty, received: Vec::new(), is_blocked: false } })
    }

    /// What a client opens.
    pub fn path(&self) -> &Path {
        self.line.pty.path()
    }

    /// The key that a client has pressed.
    pub fn take_event(&mut self) -> Option<Event> {
        self.port.take_event()
    }

    /// Call it after drawing each frame.
    pub fn serve(&mut self, app: &mut App, frame: &View<'_>, now_ms: u32) {
        self.port.serve(app, frame, &mut self.line, now_ms);
    }

    /// Whether another pass would read or send something.
    pub fn is_busy(&mut self) -> bool {
        if self.port.is_receiving() {
            !self.line.received().is_empty()
        } else {
            !self.line.is_blocked
        }
    }
}
