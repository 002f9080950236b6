//! The adapters, on a UART with small buffers.

use crate::appliances::Kiln;
use embassy_futures::poll_once;
use embedded_io::{ErrorKind, ErrorType, Read, ReadReady, Write, WriteReady};
use lcdtui::{Charset, Display, LCD_16X2};
use lcdtui_remote::{Access, Port};
use std::collections::VecDeque;
use std::future::pending;

/// A blocking call fails the test where a real one would wait.
#[derive(Default)]
struct Uart {
    incoming: VecDeque<Result<u8, ErrorKind>>,
    /// How many more bytes its transmit buffer takes.
    room: usize,
    sent: Vec<u8>,
}

impl Uart {
    fn deliver(&mut self, text: &str) {
        self.incoming.extend(text.bytes().map(Ok));
    }
}

impl ErrorType for Uart {
    type Error = ErrorKind;
}

impl ReadReady for Uart {
    fn read_ready(&mut self) -> Result<bool, ErrorKind> {
        Ok(!self.incoming.is_empty())
    }
}

impl WriteReady for Uart {
    fn write_ready(&mut self) -> Result<bool, ErrorKind> {
        Ok(self.room > 0)
    }
}

impl Read for Uart {
    fn read(&mut self, buffer: &mut [u8]) -> Result<usize, ErrorKind> {
        buffer[0] = self.incoming.pop_front().unwrap()?;
        Ok(1)
    }
}

impl Write for Uart {
    fn write(&mut self, bytes: &[u8]) -> Result<usize, ErrorKind> {
        assert!(self.room > 0, "this would block");
        let count = bytes.len().min(self.room);
        self.room -= count;
        self.sent.extend(&bytes[..count]);
        Ok(count)
    }

    fn flush(&mut self) -> Result<(), ErrorKind> {
        Err(ErrorKind::Unsupported)
    }
}

impl embedded_io_async::Read for Uart {
    async fn read(&mut self, buffer: &mut [u8]) -> Result<usize, ErrorKind> {
        if self.incoming.is_empty() { pending().await } else { Read::read(self, buffer) }
    }
}

impl embedded_io_async::Write for Uart {
    async fn write(&mut self, bytes: &[u8]) -> Result<usize, ErrorKind> {
        if self.room == 0 { pending().await } else { Write::write(self, bytes) }
    }

    async fn flush(&mut self) -> Result<(), ErrorKind> {
        Write::flush(self)
    }
}

/// Runs passes of a main loop, in each of which the UART sends some bytes. The async loop drops its
/// future in every pass, as a `select` does.
fn run(uart: &mut Uart, is_async: bool, bytes_in_pass: impl Fn(u32) -> usize) -> (Kiln, String) {
    let mut lcd = Display::new((), LCD_16X2, &Charset::A00);
    let (mut port, mut kiln) = (Port::new().with_access(Access::WRITE), Kiln::DEFAULT);
    for now_ms in 0..1000 {
        uart.room = bytes_in_pass(now_ms);
        if is_async {
            _ = poll_once(port.transfer(uart));
            port.update(&mut kiln, &lcd.frame(), now_ms);
        } else {
            port.poll(uart, &mut kiln, &lcd.frame(), now_ms);
        }
    }
    (kiln, String::from_utf8(uart.sent.clone()).unwrap())
}

#[test]
fn a_host_that_stops_reading_stalls_nothing_and_loses_nothing() {
    for is_async in [false, true] {
        let mut uart = Uart::default();
        uart.deliver("target = 700\r\nget service\r\n");
        let (kiln, reply) = run(&mut uart, is_async, |pass| usize::from(!(5..500).contains(&pass)));
        assert_eq!(
            (kiln.target, &*reply),
            (700, "target = 700\r\nok\r\nservice.offset = 0.0\r\nok\r\n")
        );
    }
}

#[test]
fn a_line_in_which_the_uart_lost_a_byte_is_refused() {
    for is_async in [false, true] {
        let mut uart = Uart::default();
        uart.deliver("target = 10");
        uart.incoming.push_back(Err(ErrorKind::Other));
        uart.deliver("0\nget target\n");
        let (_, reply) = run(&mut uart, is_async, |_| 16);
        assert_eq!(reply, "error line not text\r\ntarget = 600\r\nok\r\n");
    }
}
