//! A real display on a Linux I2C bus.

use crate::{AnyBackend, HardwareOptions};
use anyhow::{Error, Result, anyhow};
use embedded_hal::{delay::DelayNs, i2c::I2c};
use lcdtui_emulator::Bus;
use lcdtui_expanders::{Mcp23008, Mcp23017};
use lcdtui_hd44780::{DelayProfile, Hd44780, WireError};
use lcdtui_pcf8574::{Pcf8574, PinMap};
use linux_embedded_hal::i2cdev::linux::LinuxI2CError;
use linux_embedded_hal::{Delay, I2CError, I2cdev};
use std::{io, path::Path};

const EIO: i32 = 5;
const ENXIO: i32 = 6;
const EBUSY: i32 = 16;
const ENODEV: i32 = 19;
const EISDIR: i32 = 21;
const EINVAL: i32 = 22;
const ENOTTY: i32 = 25;
const EREMOTEIO: i32 = 121;

/// A thread sleeps for about this much longer than it asks.
const SLEEP: DelayProfile = DelayProfile::EXACT.overhead_us(60);

/// The longest write. Linux's own buses take 255 bytes, but of the USB adapters a CP2112 takes 61 and
/// a CP2615 54.
const WRITE_LIMIT: usize = 54;

pub(crate) fn open(path: &Path, options: &HardwareOptions) -> Result<AnyBackend> {
    options.i2c_target()?;
    let bus = I2cdev::new(path).map_err(|error| explain_open(path, &error.into()))?;
    Ok(backend(bus, Delay, path, options))
}

/// The display on a bus that is open. With flags that name no I2C chip, every flush says so.
pub fn backend(
    bus: impl I2c<Error = I2CError> + 'static,
    delay: impl DelayNs + 'static,
    path: &Path,
    options: impl Into<HardwareOptions>,
) -> AnyBackend {
    let (options, path) = (options.into(), path.to_owned());
    let (chip, address) = match options.i2c_target() {
        Ok(target) => target,
        Err(error) => return AnyBackend::failing(error.to_string()),
    };
    let module = options.module();
    macro_rules! driver {
        ($wire:expr, $khz:ident) => {{
            let wire = $wire.with_address(address).with_khz($khz).with_delay_profile(SLEEP);
            Hd44780::with_family(wire.with_write_limit::<WRITE_LIMIT>(), module.family())
        }};
    }
    let place = path.clone();
    let explain = move |error| match error {
        WireError::NoAnswer { chip, address, source }
        | WireError::I2c { chip, address, source } => {
            explain_transfer(&place, chip, address, &source)
        }
        other => other.into(),
    };
    match options.bus() {
        Bus::Mcp23008 { khz } => AnyBackend::new(driver!(Mcp23008::new(bus, delay), khz), explain),
        Bus::Mcp23017 { khz } => AnyBackend::new(driver!(Mcp23017::new(bus, delay), khz), explain),
        Bus::SerialI2c { khz } => {
            AnyBackend::new(driver!(module.serial_i2c(bus, delay), khz), explain)
        }
        _ => {
            let two = options.geometry().controllers() > 1;
            let map = if two { PinMap::COMMON_40X4 } else { PinMap::COMMON };
            let khz = options.khz.unwrap_or(100);
            let driver = driver!(Pcf8574::new(bus, delay).with_pin_map(map), khz);
            AnyBackend::new(driver, move |error| match error {
                lcdtui_pcf8574::Error::I2c { address, source } => {
                    explain_transfer(&path, &chip.name(), address, &source)
                }
                other => other.into(),
            })
        }
    }
}

/// What to do about a bus that does not open.
#[must_use]
pub fn explain_open(path: &Path, error: &io::Error) -> Error {
    let path = path.display();
    match (error.kind(), error.raw_os_error()) {
        (io::ErrorKind::NotFound, _) => anyhow!(
            "{path} does not exist. `ls /dev/i2c-*` lists the buses. If yours is not among them, \
             turn I2C on and run `sudo modprobe i2c-dev`. On a Raspberry Pi, the header's bus is \
             /dev/i2c-1, and `sudo raspi-config` turns it on: until then a Pi 5 lists only others"
        ),
        (io::ErrorKind::PermissionDenied, _) => anyhow!(
            "no permission to use {path}. Join its group, usually with \
             `sudo usermod -aG i2c $USER`, and log in again"
        ),
        (_, Some(ENOTTY | EISDIR | EINVAL)) => {
            anyhow!("{path} is not an I2C device. `ls /dev/i2c-*` lists the buses")
        }
        _ => anyhow!("cannot open {path}: {error}"),
    }
}

fn explain_transfer(path: &Path, chip: &str, address: u8, error: &I2CError) -> Error {
    let errno = match error.inner() {
        LinuxI2CError::Errno(errno) => Some(*errno),
        LinuxI2CError::Io(error) => error.raw_os_error(),
    };
    let number = path.to_str().and_then(|path| path.rsplit_once("i2c-")?.1.parse::<u16>().ok());
    let (path, bus) = (path.display(), number.map_or("BUS".to_owned(), |it| it.to_string()));
    let advice = if chip.ends_with("backlight") {
        format!(
            "The text shows without it. `i2cdetect -y {bus}` shows what answers: boards that \
                 look alike have different chips, so choose --module to match"
        )
    } else {
        format!(
            "Check power, ground, SDA and SCL. `i2cdetect -y {bus}` shows what answers: choose \
                 --address, --bus and --module to match. A PCF8574 is usually at 0x27 or 0x3f"
        )
    };
    match errno {
        // Bus drivers disagree on the code for a missing acknowledge.
        Some(ENXIO | ENODEV | EREMOTEIO | EIO) => anyhow!(
            "no answer (ACK) at address {address:#04x} on {path}, where the {chip} should be. {advice}"
        ),
        Some(EBUSY) => anyhow!(
            "address {address:#04x} on {path} is busy. If `i2cdetect -y {bus}` shows UU there, \
             unload the kernel driver that holds it"
        ),
        _ => anyhow!("the I2C bus {path} failed at the {chip}, address {address:#04x}: {error}"),
    }
}
