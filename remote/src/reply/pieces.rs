//! Cuts a reply into pieces that fit the port's buffer.
//!
//! A piece is a line, or as much of it as fits. For the next piece of a long line, the line is written
//! again from its start. If what has been sent of it has changed meanwhile, the reply ends in an error,
//! so that no value is ever half old and half new.

use super::body::Body;
use super::window::{Mark, Window};
use crate::locks::Locks;
use core::ops::Range;
use lcdtui::{View, text};
use lcdtui_settings::Settings;

#[derive(Debug)]
pub(crate) struct Reply {
    body: Body,
    has_checksums: bool,
    /// The checksum of the request and of the lines before the current one.
    checksum: u32,
    /// How much of the current line has gone into earlier pieces.
    written: Mark,
    /// The part of the buffer that waits to be sent.
    unsent: Range<usize>,
    is_last_piece: bool,
}

impl Reply {
    const LINE_START: Mark = Mark { len: 0, checksum: 0 };

    /// `checksum` is the request's, if it had one.
    pub(crate) fn new(body: Body, checksum: Option<u32>) -> Self {
        Self {
            body,
            has_checksums: checksum.is_some(),
            checksum: checksum.unwrap_or(0),
            written: Self::LINE_START,
            unsent: 0..0,
            is_last_piece: false,
        }
    }

    pub(crate) fn unsent(&self) -> Range<usize> {
        self.unsent.clone()
    }

    pub(crate) fn sent(&mut self, count: usize) {
        self.unsent.start += count.min(self.unsent.len());
    }

    pub(crate) fn is_over(&self) -> bool {
        self.is_last_piece && self.unsent.is_empty()
    }

    /// Puts the next piece in the buffer, once the last one has been sent.
    pub(crate) fn prepare<S: Settings>(
        &mut self,
        buffer: &mut [u8],
        settings: &S,
        locks: &Locks,
        frame: &View<'_>,
    ) {
        while self.unsent.is_empty() && !self.is_last_piece {
            let mut out = Window::new(buffer, self.checksum, self.written);
            self.body.write_line(&mut out, settings, locks, frame);
            let mut checksum = self.checksum;
            if out.mark().len > 0 {
                checksum = out.mark().checksum;
                self.end_line(&mut out, checksum);
            }
            if !out.has_passed_start() {
                return self.break_off(buffer);
            }
            self.unsent = 0..out.mark().len.saturating_sub(self.written.len);
            if out.is_cut() {
                self.written = out.mark();
            } else {
                self.written = Self::LINE_START;
                self.checksum = checksum;
                self.is_last_piece = !self.body.advance();
            }
        }
    }

    fn end_line(&self, out: &mut Window<'_>, checksum: u32) {
        if self.has_checksums {
            out.fixed(text!(" #"));
            out.hex(&checksum.to_be_bytes());
        }
        out.fixed(text!("\r\n"));
    }

    /// Ends the half line, which does not count for the checksum, and goes on with an error.
    fn break_off(&mut self, buffer: &mut [u8]) {
        let mut out = Window::new(buffer, 0, Self::LINE_START);
        out.fixed(text!("\r\n"));
        self.unsent = 0..out.mark().len;
        self.written = Self::LINE_START;
        self.body = Body::BUSY;
    }
}
