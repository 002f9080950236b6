//! The port: it takes a line, then sends the reply, and then takes the next line.

use crate::access::Access;
use crate::error::Error;
use crate::reply::{Body, Reply, Topic};
use crate::request::{self, Line, Request};
use crate::session::Session;
use lcdtui::View;
use lcdtui_input::Event;
use lcdtui_settings::{Key, Settings};

/// A line that has got no byte for this long is dropped, so that it cannot spoil the next one.
const HALF_LINE_MS: u32 = 5_000;
/// With no successful command for this long, groups lock again and a restore is dropped.
const IDLE_MS: u32 = 60_000;

/// The settings of an application that declares none. Its port has `screen` and `key`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Settings)]
pub struct NoSettings {}

#[derive(Debug)]
enum State {
    Receiving(Line),
    Replying(Reply),
}

/// The service port of an appliance with the settings `S`.
///
/// Its one buffer of `LINE` bytes holds the line that comes in, and then each piece of the reply. It
/// also has room for a copy of the settings, for a restore.
#[derive(Debug)]
pub struct Port<S = NoSettings, const LINE: usize = 128> {
    state: State,
    /// When the last command succeeded.
    active_at_ms: u32,
    session: Session<S>,
    buffer: [u8; LINE],
}

impl<S: Settings> Port<S> {
    /// A read-only port for lines of up to 128 bytes.
    #[must_use]
    pub const fn new() -> Self {
        Self::sized()
    }
}

impl<S: Settings> Default for Port<S> {
    fn default() -> Self {
        Self::new()
    }
}

impl<S: Settings, const LINE: usize> Port<S, LINE> {
    /// A read-only port for lines of another length. `lcdtui remote` needs 27 bytes more than the
    /// longest name with its value.
    #[must_use]
    pub const fn sized() -> Self {
        const { assert!(LINE >= 32, "a port needs a buffer of at least 32 bytes") };
        Self {
            state: State::Receiving(Line::EMPTY),
            active_at_ms: 0,
            session: Session::NEW,
            buffer: [0; LINE],
        }
    }

    /// Grants more than reading.
    #[must_use]
    pub const fn with_access(mut self, access: Access) -> Self {
        self.set_access(access);
        self
    }

    /// Changes what is granted, such as while a jumper is in, or while the machine runs.
    pub const fn set_access(&mut self, access: Access) {
        self.session.access = access;
    }

    /// Whether it takes bytes now. It takes none from the end of a line to the end of its reply.
    #[must_use]
    pub const fn is_receiving(&self) -> bool {
        matches!(&self.state, State::Receiving(line) if !line.is_ended())
    }

    /// Takes bytes from the line, and says how many. Offer the rest again later.
    pub fn receive(&mut self, bytes: &[u8]) -> usize {
        let State::Receiving(line) = &mut self.state else { return 0 };
        bytes.iter().take_while(|&&byte| line.push(byte, &mut self.buffer)).count()
    }

    /// Says that the UART lost or damaged a byte. The line that it belonged to is then refused.
    pub const fn receive_error(&mut self) {
        if let State::Receiving(line) = &mut self.state {
            line.spoil(Error::Garbled);
        }
    }

    /// Runs a line that has come in, or prepares the next piece of its reply. Call it in every frame,
    /// once the frame is drawn.
    ///
    /// It returns the setting that was set or the action that was run, or [`Key::ROOT`] after a
    /// restore. The reply begins at the next call, so that the application has acted by then.
    pub fn update(&mut self, settings: &mut S, frame: &View<'_>, now_ms: u32) -> Option<Key<S>> {
        if now_ms.wrapping_sub(self.active_at_ms) > IDLE_MS {
            self.session.end();
        }
        match &mut self.state {
            State::Replying(reply) => {
                reply.prepare(&mut self.buffer, settings, &self.session.locks, frame);
                None
            }
            State::Receiving(line) => {
                line.time_out(now_ms, HALF_LINE_MS);
                let text = line.text(&mut self.buffer)?;
                let mut request = Request::new(settings, &mut self.session, now_ms);
                let mut checksum = None;
                let result = text
                    .and_then(|text| request::unwrap(text, &mut checksum))
                    .and_then(|text| request.run(text));
                if result.is_ok() {
                    self.active_at_ms = now_ms;
                }
                let body = Body::new(result.unwrap_or_else(Topic::Error), request.items, frame);
                self.state = State::Replying(Reply::new(body, checksum));
                request.changed
            }
        }
    }

    /// The bytes that wait to be sent.
    #[must_use]
    pub fn output(&self) -> &[u8] {
        match &self.state {
            State::Replying(reply) => self.buffer.get(reply.unsent()).unwrap_or_default(),
            State::Receiving(_) => &[],
        }
    }

    /// Says that the first bytes of the [`output`](Self::output) have been sent.
    pub fn sent(&mut self, count: usize) {
        if let State::Replying(reply) = &mut self.state {
            reply.sent(count);
            if reply.is_over() {
                self.state = State::Receiving(Line::EMPTY);
            }
        }
    }

    /// The key that the line has pressed. Give it to the menu as one from the panel.
    pub const fn take_event(&mut self) -> Option<Event> {
        self.session.event.take()
    }
}
