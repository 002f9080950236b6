//! The port on a UART of `embedded-io`.

use crate::port::Port;
use embedded_io::{Read, ReadReady, Write, WriteReady};
use lcdtui::View;
use lcdtui_settings::{Key, Settings};

/// The most writes of one call, so that a fast line cannot hold the main loop either.
const MOST_WRITES: u8 = 8;

impl<S: Settings, const LINE: usize> Port<S, LINE> {
    /// Reads what the UART has, [updates](Self::update) the port, and writes what the UART takes at
    /// once. Call it after drawing each frame.
    ///
    /// After an error in reading, the line is refused. After one in writing, the rest of that piece is
    /// dropped. The UART must buffer what arrives between two calls.
    pub fn poll(
        &mut self,
        uart: &mut (impl Read + ReadReady + Write + WriteReady),
        settings: &mut S,
        frame: &View<'_>,
        now_ms: u32,
    ) -> Option<Key<S>> {
        self.read_from(uart);
        for _ in 0..MOST_WRITES {
            let changed = self.update(settings, frame, now_ms);
            let output = self.output();
            if output.is_empty() || matches!(uart.write_ready(), Ok(false)) {
                return changed;
            }
            self.sent(uart.write(output).unwrap_or(output.len()));
        }
        None
    }

    /// Reads a byte at a time, so that what follows the end of a line stays in the UART.
    fn read_from(&mut self, uart: &mut (impl Read + ReadReady)) {
        for _ in 0..LINE {
            if !self.is_receiving() {
                return;
            }
            let mut byte = [0];
            match uart
                .read_ready()
                .and_then(|is_ready| if is_ready { uart.read(&mut byte) } else { Ok(0) })
            {
                Ok(0) => return,
                Ok(_) => _ = self.receive(&byte),
                Err(_) => return self.receive_error(),
            }
        }
    }
}
