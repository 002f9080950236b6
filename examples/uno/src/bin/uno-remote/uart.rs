//! The UART on the USB socket, at 9600 baud, behind the `embedded-io` traits.
//!
//! The chip holds two received bytes, and a flush or a save takes far longer than those do. So an
//! interrupt handler collects them.

use avr_device::atmega328p::USART0;
use avr_device::interrupt::{self, Mutex};
use core::cell::RefCell;
use embedded_io::{ErrorKind, ErrorType, Read, ReadReady, Write, WriteReady};
use heapless::Deque;

/// 16 MHz / 16 / 9600 baud, less one.
const DIVISOR: u16 = 103;

struct Received {
    bytes: Deque<u8, 64>,
    /// Whether a byte was lost or damaged after those. No more are taken until that has been reported.
    has_gap: bool,
}

static RECEIVED: Mutex<RefCell<Received>> =
    Mutex::new(RefCell::new(Received { bytes: Deque::new(), has_gap: false }));

fn with_received<T>(action: impl FnOnce(&mut Received) -> T) -> Option<T> {
    interrupt::free(|section| Some(action(&mut *RECEIVED.borrow(section).try_borrow_mut().ok()?)))
}

#[avr_device::interrupt(atmega328p)]
fn USART_RX() {
    // SAFETY: only this handler reads the received byte and its flags.
    let usart = unsafe { USART0::steal() };
    let status = usart.ucsr0a().read();
    let is_faulty = status.fe0().bit_is_set() || status.dor0().bit_is_set();
    let byte = usart.udr0().read().bits();
    with_received(|received| {
        received.has_gap = received.has_gap || is_faulty || received.bytes.push_back(byte).is_err();
    });
}

pub struct Uart(USART0);

impl Uart {
    pub fn start(usart: USART0) -> Self {
        // The bootloader may have left the double speed on.
        usart.ucsr0a().write(|w| w.u2x0().clear_bit());
        usart.ubrr0().write(|w| w.set(DIVISOR));
        usart.ucsr0b().write(|w| w.rxen0().set_bit().txen0().set_bit().rxcie0().set_bit());
        // SAFETY: this is not inside a critical section.
        unsafe { interrupt::enable() };
        Self(usart)
    }
}

impl ErrorType for Uart {
    type Error = ErrorKind;
}

impl ReadReady for Uart {
    fn read_ready(&mut self) -> Result<bool, ErrorKind> {
        Ok(with_received(|received| received.has_gap || !received.bytes.is_empty()) == Some(true))
    }
}

impl Read for Uart {
    fn read(&mut self, buffer: &mut [u8]) -> Result<usize, ErrorKind> {
        let Some(first) = buffer.first_mut() else { return Ok(0) };
        while !self.read_ready()? {}
        let byte = with_received(|received| {
            let byte = received.bytes.pop_front();
            received.has_gap &= byte.is_some();
            byte
        });
        *first = byte.flatten().ok_or(ErrorKind::InvalidData)?;
        Ok(1)
    }
}

impl WriteReady for Uart {
    fn write_ready(&mut self) -> Result<bool, ErrorKind> {
        Ok(self.0.ucsr0a().read().udre0().bit_is_set())
    }
}

impl Write for Uart {
    fn write(&mut self, bytes: &[u8]) -> Result<usize, ErrorKind> {
        let Some(&first) = bytes.first() else { return Ok(0) };
        self.flush()?;
        self.0.udr0().write(|w| w.set(first));
        Ok(1)
    }

    fn flush(&mut self) -> Result<(), ErrorKind> {
        while !self.write_ready()? {}
        Ok(())
    }
}
