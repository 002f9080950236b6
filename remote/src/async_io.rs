//! The port on a UART of `embedded-io-async`.

use crate::port::Port;
use embedded_io_async::{Read, Write};
use lcdtui_settings::Settings;

impl<S: Settings, const LINE: usize> Port<S, LINE> {
    /// Sends the output, or waits for a line, and returns when [`update`](Self::update) has work to do.
    ///
    /// Race it with the timer of the main loop, as in `select(port.transfer(&mut uart), ticker.next())`.
    /// Dropping it loses nothing if dropping the UART's own `read` and `write` loses nothing, as with
    /// Embassy's `BufferedUart`.
    ///
    /// # Errors
    /// When the UART fails. The port has then dealt with it, as `poll` does.
    pub async fn transfer<U: Read + Write>(&mut self, uart: &mut U) -> Result<(), U::Error> {
        while !self.output().is_empty() {
            let result = uart.write(self.output()).await;
            self.sent(*result.as_ref().unwrap_or(&LINE));
            if result? == 0 {
                return Ok(());
            }
        }
        // A byte at a time, so that what follows the end of a line stays in the UART. Endless noise
        // must not keep the main loop waiting.
        for _ in 0..LINE {
            let mut byte = [0];
            if !self.is_receiving()
                || uart.read(&mut byte).await.inspect_err(|_| self.receive_error())? == 0
            {
                break;
            }
            self.receive(&byte);
        }
        Ok(())
    }
}
