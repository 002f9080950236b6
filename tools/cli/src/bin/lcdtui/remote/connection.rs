//! Opens a serial port, or a connection to a bridge.

use super::protocol::{Client, Failure, Link};
use serialport::SerialPort;
use std::io::{self, ErrorKind, Read, Write};
use std::net::{TcpStream, ToSocketAddrs};
use std::time::{Duration, Instant, SystemTime};

pub type Unit = Client<Connection>;

enum Stream {
    Serial(Box<dyn SerialPort>),
    Tcp(TcpStream),
}

pub struct Connection {
    stream: Stream,
    baud: u32,
    timeout: Duration,
    opened: Instant,
}

/// `port` is a path or a name such as `COM3`, or `tcp:HOST:PORT`.
pub fn connect(port: &str, baud: u32, timeout: Duration) -> Result<Unit, Failure> {
    let stream = match port.strip_prefix("tcp:") {
        Some(address) => open_tcp(address, timeout).map(Stream::Tcp).map_err(|error| {
            format!(
                "cannot connect ({error}). Write tcp:HOST:PORT, and check that the bridge is on"
            )
        }),
        None => open_serial(port, baud).map(Stream::Serial),
    };
    let stream = stream.map_err(Failure::NoContact)?;
    let micros = SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default().subsec_micros();
    let first_probe = u16::try_from(micros % 0x1_0000).unwrap_or(0);
    let connection = Connection { stream, baud, timeout, opened: Instant::now() };
    Client::connect(connection, timeout, first_probe)
}

fn open_tcp(address: &str, timeout: Duration) -> io::Result<TcpStream> {
    let mut result = Err(io::Error::other("the host has no address"));
    for address in address.to_socket_addrs()? {
        result = result.or_else(|_| TcpStream::connect_timeout(&address, timeout));
    }
    let stream = result?;
    stream.set_nodelay(true)?;
    stream.set_write_timeout(Some(timeout))?;
    Ok(stream)
}

fn open_serial(port: &str, baud: u32) -> Result<Box<dyn SerialPort>, String> {
    const WHERE: &str = "A USB port is usually /dev/ttyUSB0 or /dev/ttyACM0 on Linux, /dev/cu.* on \
                         macOS, and COM3 or above on Windows";
    serialport::new(port, baud).open().map_err(|error| match error.kind() {
        serialport::ErrorKind::Io(ErrorKind::NotFound) => {
            format!("there is no such port. Check the cable. {WHERE}")
        }
        serialport::ErrorKind::Io(ErrorKind::PermissionDenied) => {
            "no permission to use it. Join its \
            group, usually with `sudo usermod -aG dialout $USER`, and log in again"
                .to_owned()
        }
        _ => format!(
            "it does not open as a serial port ({error}). Close any program that has it open, such \
             as a serial monitor. {WHERE}"
        ),
    })
}

impl Link for Connection {
    fn send(&mut self, bytes: &[u8]) -> io::Result<()> {
        match &mut self.stream {
            Stream::Serial(port) => {
                port.set_timeout(self.timeout)?;
                port.write_all(bytes)
            }
            Stream::Tcp(stream) => stream.write_all(bytes),
        }
    }

    fn receive(&mut self, buffer: &mut [u8], wait: Duration) -> io::Result<usize> {
        // A timeout of zero means none at all on some systems.
        let wait = wait.max(Duration::from_millis(1));
        let result = match &mut self.stream {
            Stream::Serial(port) => {
                port.set_timeout(wait)?;
                port.read(buffer)
            }
            Stream::Tcp(stream) => {
                stream.set_read_timeout(Some(wait))?;
                stream.read(buffer)
            }
        };
        match result.as_ref().map_err(io::Error::kind) {
            Ok(0) => Err(io::Error::other("the other end closed it")),
            Err(ErrorKind::TimedOut | ErrorKind::WouldBlock | ErrorKind::Interrupted) => Ok(0),
            _ => result,
        }
    }

    fn now(&self) -> Duration {
        self.opened.elapsed()
    }

    /// A start bit, eight bits and a stop bit. A bridge has a serial line behind it too.
    fn byte_time(&self) -> Duration {
        Duration::from_secs(10) / self.baud.max(1)
    }
}
