//! The real backends, ready wired.

use crate::parts::Controller;
use crate::{BackendError, Bus, Delay, Emulator, I2c, Owner, Pin, Signal, Spi};
use lcdtui::{AsyncBackend, Backend, Steps};
use lcdtui_expanders::{Hc595, Mcp23008, Mcp23017};
use lcdtui_gpio::{Gpio, NoPin};
use lcdtui_hd44780::{DelayProfile, Family, Hd44780, Timing};
use lcdtui_pcf8574::{Pcf8574, PinMap};
use lcdtui_serial::{SerialI2c, SerialSpi, StartByte};

type Driver<W> = Hd44780<W, Family>;
type Four<P> = (P, P, P, P);
type Eight<P> = (P, P, P, P, P, P, P, P);
type Parallel<O, Data> = Gpio<Pin<O>, Pin<O>, Data, Delay<O>, NoPin, Pin<O>, Pin<O>>;

enum Wired<O> {
    Pcf8574(Driver<Pcf8574<I2c<O>, Delay<O>>>),
    Gpio4(Driver<Parallel<O, Four<Pin<O>>>>),
    Gpio8(Driver<Parallel<O, Eight<Pin<O>>>>),
    Mcp23008(Driver<Mcp23008<I2c<O>, Delay<O>>>),
    Mcp23017(Driver<Mcp23017<I2c<O>, Delay<O>>>),
    Hc595(Driver<Hc595<Spi<O>, Delay<O>>>),
    SerialI2c(Driver<SerialI2c<I2c<O>, Delay<O>>>),
    SitronixSpi(Driver<SerialSpi<Spi<O>, Delay<O>, Pin<O>>>),
    Us2066Spi(Driver<SerialSpi<Spi<O>, Delay<O>, StartByte>>),
}

/// The real backend for a bus that is chosen at run time, blocking or async.
///
/// It has the family and the backlight chip that firmware would name for the emulator's
/// [module](crate::Module). With a pair that cannot work, every flush is an error that says why.
///
/// ```
/// use lcdtui::{Charset, Display, LCD_40X4};
/// use lcdtui_emulator::{Bus, BusBackend, Emulator};
/// use std::rc::Rc;
///
/// let emulator = Rc::new(Emulator::new(LCD_40X4));
/// let backend = BusBackend::new(emulator.clone(), Bus::Gpio8);
/// let mut lcd = Display::new(backend, LCD_40X4, &Charset::A00);
/// ```
pub struct BusBackend<O> {
    emulator: O,
    bus: Bus,
    timing: Timing,
    profile: DelayProfile,
    wired: Result<Wired<O>, BackendError>,
}

impl<O: Owner> BusBackend<O> {
    /// Wires a backend to the emulator, with its backlight and any second E.
    pub fn new(emulator: O, bus: Bus) -> Self {
        emulator.update(|board| board.set_backpack(board.options.backpack_for(bus)));
        let timing = emulator.inspect(|board| board.options.module.family.timing());
        Self::of(emulator, bus, timing, DelayProfile::DEFAULT)
    }

    /// Overrides the driver's waits, as [`Hd44780::with_timing`] does.
    #[must_use]
    pub fn with_timing(self, timing: Timing) -> Self {
        Self::of(self.emulator, self.bus, timing, self.profile)
    }

    /// Tells the wire what its delay is like. The emulator's own is [exact](DelayProfile::EXACT).
    #[must_use]
    pub fn with_delay_profile(self, profile: DelayProfile) -> Self {
        Self::of(self.emulator, self.bus, self.timing, profile)
    }

    fn of(emulator: O, bus: Bus, timing: Timing, profile: DelayProfile) -> Self {
        let wired = wire(&emulator, bus, timing, profile);
        Self { emulator, bus, timing, profile, wired }
    }
}

fn wire<O: Owner>(
    emulator: &O,
    bus: Bus,
    timing: Timing,
    profile: DelayProfile,
) -> Result<Wired<O>, BackendError> {
    use Signal::{Backlight, D0, D1, D2, D3, D4, D5, D6, D7, E, E2, Rs};
    let options = emulator.inspect(|board| board.options);
    let (module, backpack) = (options.module, options.backpack);
    module.check(bus, options.geometry).map_err(BackendError::Mismatch)?;
    let pin = |signal| Pin::new(emulator.clone(), signal);
    let (i2c, spi) = (I2c::new(emulator.clone()), Spi::new(emulator.clone()));
    let delay = Delay::new(emulator.clone());
    macro_rules! driver {
        ($wire:expr) => {
            Hd44780::with_family($wire.with_delay_profile(profile), module.family)
                .with_timing(timing)
        };
    }
    macro_rules! parallel {
        ($($line:ident),+) => {{
            let wire = Gpio::new(pin(Rs), pin(E), ($(pin($line)),+), delay);
            driver!(wire.with_e2(pin(E2)).with_backlight(pin(Backlight)))
        }};
    }
    macro_rules! on_i2c {
        ($wire:expr) => {
            driver!($wire.with_address(backpack.address).with_khz(backpack.khz))
        };
    }
    let eight_pins = || lcdtui_expanders::PinMap::new(backpack.eight_pins());
    Ok(match (bus, module.controller) {
        (Bus::Gpio4, _) => Wired::Gpio4(parallel!(D4, D5, D6, D7)),
        (Bus::Gpio8, _) => Wired::Gpio8(parallel!(D0, D1, D2, D3, D4, D5, D6, D7)),
        (Bus::I2c { .. }, _) => {
            let map = PinMap::new(backpack.eight_pins()).unwrap_or(PinMap::COMMON);
            Wired::Pcf8574(on_i2c!(Pcf8574::new(i2c, delay).with_pin_map(map)))
        }
        (Bus::Mcp23008 { .. }, _) => {
            Wired::Mcp23008(on_i2c!(Mcp23008::new(i2c, delay).with_pin_map(eight_pins()?)))
        }
        (Bus::Mcp23017 { .. }, _) => {
            let map = lcdtui_expanders::PinMap::new(backpack.pins)?;
            Wired::Mcp23017(on_i2c!(Mcp23017::new(i2c, delay).with_pin_map(map)))
        }
        (Bus::Hc595 { khz }, _) => {
            Wired::Hc595(driver!(Hc595::new(spi, delay).with_pin_map(eight_pins()?).with_khz(khz)))
        }
        (Bus::SerialI2c { .. }, _) => Wired::SerialI2c(on_i2c!(module.serial_i2c(i2c, delay))),
        (Bus::SerialSpi { khz }, Controller::Us2066) => {
            Wired::Us2066Spi(driver!(SerialSpi::us2066(spi, delay).with_khz(khz)))
        }
        (Bus::SerialSpi { khz }, Controller::St7036) => {
            Wired::SitronixSpi(driver!(SerialSpi::st7036(spi, pin(Rs), delay).with_khz(khz)))
        }
        (Bus::SerialSpi { khz }, _) => {
            Wired::SitronixSpi(driver!(SerialSpi::st7032(spi, pin(Rs), delay).with_khz(khz)))
        }
    })
}

impl Emulator {
    /// The real backend for this module's [backpack](Self::with_backpack), which is a PCF8574 unless
    /// you chose another. For any bus, see [`BusBackend::new`].
    pub fn backend(&self) -> BusBackend<&Self> {
        BusBackend::new(self, self.inspect(|board| board.options.backpack.bus()))
    }
}

macro_rules! backend {
    ($Backend:ident $(, $async:ident, $await:ident)?) => {
        impl<O: Owner> $Backend for BusBackend<O> {
            type Error = BackendError;

            $($async)? fn send(&mut self, steps: &mut Steps<'_>) -> Result<(), BackendError> {
                use BackendError::{Gpio, I2c, I2cWire, SpiWire};
                match self.wired.as_mut().map_err(|error| *error)? {
                    Wired::Pcf8574(it) => $Backend::send(it, steps)$(.$await)?.map_err(I2c),
                    Wired::Gpio4(it) => $Backend::send(it, steps)$(.$await)?.map_err(Gpio),
                    Wired::Gpio8(it) => $Backend::send(it, steps)$(.$await)?.map_err(Gpio),
                    Wired::Mcp23008(it) => $Backend::send(it, steps)$(.$await)?.map_err(I2cWire),
                    Wired::Mcp23017(it) => $Backend::send(it, steps)$(.$await)?.map_err(I2cWire),
                    Wired::SerialI2c(it) => $Backend::send(it, steps)$(.$await)?.map_err(I2cWire),
                    Wired::Hc595(it) => $Backend::send(it, steps)$(.$await)?.map_err(SpiWire),
                    Wired::SitronixSpi(it) => $Backend::send(it, steps)$(.$await)?.map_err(SpiWire),
                    Wired::Us2066Spi(it) => $Backend::send(it, steps)$(.$await)?.map_err(SpiWire),
                }
            }
        }
    };
}

backend!(Backend);
backend!(AsyncBackend, async, await);
