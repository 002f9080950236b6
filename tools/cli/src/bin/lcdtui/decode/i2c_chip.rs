//! Which chip on the I2C bus is the display, and what kind of chip it is.

use super::i2c::{Byte, Kind};
use super::pin_map::PinMap;
use super::pins::SIGNALS;
use super::pulses::{Pulse, PulseFinder};
use super::survey::Survey;
use anyhow::{Context, Result, bail};
use lcdtui_emulator::{Backpack, Bus, Emulator, Event, Executed, Opcode};
use std::sync::mpsc::{self, Receiver};

/// Writes that a driver may have made before the capture began.
type Setup = &'static [&'static [u8]];

/// An MCP's pins start as inputs. A driver makes them outputs, and may set SEQOP or BANK in IOCON.
const MCP23008_SETUPS: &[Setup] = &[&[], &[&[0, 0]], &[&[0, 0], &[0x05, 0x20]]];
const MCP23017_SETUPS: &[Setup] = &[
    &[],
    &[&[0, 0, 0]],
    &[&[0, 0, 0], &[0x0A, 0x20]],
    &[&[0, 0, 0], &[0x0A, 0xA0]],
    &[&[0, 0, 0], &[0x0A, 0x80]],
];
/// A PCF8574's pins start high, and the first byte would seem to end a pulse.
const PCF8574_SETUPS: &[Setup] = &[&[&[0]]];
const LAST_MCP_REGISTER: u8 = 0x1A;

pub struct I2cChip {
    pub address: u8,
    /// As `--bus` names it.
    pub bus_name: &'static str,
    pub backpack: Backpack,
    pub khz: u16,
    /// An expander's wiring. A controller with its own I2C has none.
    pub pin_map: Option<PinMap>,
    setup: Setup,
    /// What the controller gets from the first bytes.
    pub first_pulses: Vec<Pulse>,
}

/// What the flags say of the chip.
pub struct Hints<'a> {
    pub address: Option<u8>,
    pub bus: Option<Bus>,
    pub pin_map: Option<&'a PinMap>,
    pub has_two_controllers: bool,
}

impl I2cChip {
    pub fn find(survey: &Survey, hints: &Hints<'_>) -> Result<Self> {
        let displays = survey.traffic.iter().filter(|(address, _)| match hints.address {
            Some(wanted) => wanted == **address,
            None => matches!(address, 0x20..=0x27 | 0x38..=0x3F),
        });
        // A scan tries every address once, so the display is the one with the most traffic.
        let busiest =
            displays.max_by_key(|(_, it)| (it.bytes_written, it.unanswered + it.answered));
        let Some((&address, traffic)) = busiest else { bail!(no_display(survey, hints.address)) };
        let bytes = traffic.first_bytes.as_slice();
        let is_serial = match hints.bus {
            Some(bus) => matches!(bus, Bus::SerialI2c { .. }),
            None => {
                hints.pin_map.is_none()
                    && (0x3C..=0x3F).contains(&address)
                    && writes_begin_with(bytes, |control| control.trailing_zeros() >= 6)
            }
        };
        let mut chip = if is_serial {
            Self::serial(address, bytes)
        } else {
            // The last of equals wins, so the likeliest goes last.
            let candidates = Self::expanders(address, bytes, hints).into_iter().rev();
            let best = candidates.max_by_key(Self::score);
            best.context("--pin-map has 16 pins, which only an MCP23017 has")?
        };
        // The slowest clock that the samples allow.
        let eight_clocks_ns = traffic.fastest_eight_clocks_ns.unwrap_or(0) + survey.period_ns;
        chip.khz = (8_000_000 / eight_clocks_ns.max(1)).try_into().unwrap_or(u16::MAX);
        chip.backpack = chip.backpack.with_khz(chip.khz);
        Ok(chip)
    }

    fn serial(address: u8, bytes: &[Byte]) -> Self {
        let backpack = Backpack::SERIAL_I2C.with_address(address);
        let emulator = Emulator::new(lcdtui::LCD_20X4).with_backpack(backpack);
        let executed = watch(&emulator);
        let mut first_pulses: Vec<Pulse> = Vec::new();
        for byte in bytes {
            // Timing is checked in the second reading. Here nothing must be lost.
            emulator.advance_ns(1_000_000_000);
            deliver(&emulator, byte);
            for executed in executed.try_iter() {
                let rs = executed.opcode == Opcode::WriteData;
                // Two commands of the US2066 take their argument as data.
                let takes_data = |it: &Pulse| !it.rs && matches!(it.data, 0x71 | 0x72);
                if !(rs && first_pulses.last().is_some_and(takes_data)) {
                    first_pulses.push(Pulse::serial(byte.time_ns, rs, executed.byte));
                }
            }
        }
        let mut chip = Self {
            address,
            bus_name: "",
            backpack,
            khz: 0,
            pin_map: None,
            setup: &[],
            first_pulses,
        };
        // 39 opens the second table of a Sitronix chip, and 2A the extended set of a US2066.
        let is_sitronix = chip.has_commands(&[0x39]) || chip.has_commands(&[0x31]);
        chip.bus_name = match address {
            0x3E if !is_sitronix => "aip31068",
            0x3E if !chip.sets_three_lines() => "st7032",
            0x3C | 0x3D if !is_sitronix || chip.has_commands(&[0x2A]) => "us2066",
            _ => "st7036",
        };
        chip
    }

    /// Whether these commands come in a row.
    pub fn has_commands(&self, commands: &[u8]) -> bool {
        let is_it = |(pulse, command): (&Pulse, &u8)| !pulse.rs && pulse.data == *command;
        self.first_pulses.windows(commands.len()).any(|it| it.iter().zip(commands).all(is_it))
    }

    /// Whether an ST7036 is told that it has three lines.
    pub fn sets_three_lines(&self) -> bool {
        self.has_commands(&[0x39, 0x15]) || self.has_commands(&[0x39, 0x1D])
    }

    /// Every expander that the flags allow, likeliest first, with what it makes of the bytes.
    fn expanders(address: u8, bytes: &[Byte], hints: &Hints<'_>) -> Vec<Self> {
        type Make = fn(&PinMap) -> Backpack;
        let pcf8574_maps: &[&str] = if hints.has_two_controllers {
            &["common-40x4"]
        } else {
            &["common", "mjkdz", "lcdxio"]
        };
        let kinds: [(&str, Make, &[&str], &[Setup]); 3] = [
            (
                "mcp23008",
                |map| Backpack::mcp23008(map.first_port()),
                &["adafruit"],
                MCP23008_SETUPS,
            ),
            ("mcp23017", |map| Backpack::mcp23017(map.lines), &["rgb-shield"], MCP23017_SETUPS),
            ("i2c", |map| Backpack::new(map.first_port()), pcf8574_maps, PCF8574_SETUPS),
        ];
        let may_be_mcp = address <= 0x27 && writes_begin_with(bytes, |it| it <= LAST_MCP_REGISTER);
        let is_allowed = |bus_name: &str| match hints.bus {
            Some(Bus::Mcp23008 { .. }) => bus_name == "mcp23008",
            Some(Bus::Mcp23017 { .. }) => bus_name == "mcp23017",
            Some(_) => bus_name == "i2c",
            None => bus_name == "i2c" || may_be_mcp,
        };
        let mut all = Vec::new();
        for (bus_name, make, usual_maps, setups) in kinds.into_iter().filter(|it| is_allowed(it.0))
        {
            let mut maps: Vec<PinMap> = match hints.pin_map {
                Some(map) => vec![map.clone()],
                None => usual_maps.iter().filter_map(|name| PinMap::preset(name)).collect(),
            };
            maps.retain(|map| bus_name == "mcp23017" || !map.needs_two_ports());
            for (map, setup) in maps.iter().flat_map(|map| setups.iter().map(move |it| (map, *it)))
            {
                let (backpack, pin_map) = (make(map).with_address(address), Some(map.clone()));
                let first_pulses = Vec::new();
                let mut chip =
                    Self { address, bus_name, backpack, khz: 0, pin_map, setup, first_pulses };
                chip.first_pulses = chip.pulses_of(bytes);
                all.push(chip);
            }
        }
        all
    }

    fn pulses_of(&self, bytes: &[Byte]) -> Vec<Pulse> {
        let emulator = Emulator::new(lcdtui::LCD_40X4).with_backpack(self.backpack);
        emulator.ignore_pulses(true);
        self.set_up(&emulator);
        let mut finder = PulseFinder::default();
        let step = |byte: &Byte| {
            deliver(&emulator, byte);
            let high = SIGNALS.iter().filter(|(_, signal)| emulator.is_high(*signal));
            finder.step(byte.time_ns, high.fold(0, |levels, (pin, _)| levels | pin))
        };
        bytes.iter().filter_map(step).collect()
    }

    /// With the wrong chip or map, E is a line that moves less, and others change as it falls.
    fn score(&self) -> usize {
        let writes = self.first_pulses.iter().filter(|pulse| !pulse.is_read);
        writes.map(|pulse| 1 + usize::from(pulse.is_held)).sum()
    }

    /// Makes an emulator's expander as it was when the capture began.
    pub fn set_up(&self, emulator: &Emulator) {
        for write in self.setup {
            emulator.i2c_start(self.address);
            for &byte in *write {
                emulator.i2c_write(byte);
            }
        }
    }

    /// Whether the capture makes sense only if an MCP's pins were made outputs before it.
    pub fn assumes_outputs(&self) -> bool {
        self.bus_name != "i2c" && !self.setup.is_empty()
    }
}

/// The instructions that an emulator carries out from now on.
pub fn watch(emulator: &Emulator) -> Receiver<Executed> {
    let (sender, executed) = mpsc::channel();
    emulator.observe(move |_, event| {
        if let Event::Executed(executed) = event {
            sender.send(executed).ok();
        }
    });
    executed
}

/// Gives the emulator a byte that the real chip took.
pub fn deliver(emulator: &Emulator, byte: &Byte) {
    match byte.kind {
        Kind::Address => _ = emulator.i2c_start(byte.address),
        Kind::Write => _ = emulator.i2c_write(byte.value),
        Kind::Read => _ = emulator.i2c_read(),
    }
}

/// Whether all writes begin with such a byte, and some go on after it.
fn writes_begin_with(bytes: &[Byte], is_right: impl Fn(u8) -> bool) -> bool {
    let writes = || bytes.split(|byte| byte.kind != Kind::Write).filter(|it| !it.is_empty());
    writes().filter_map(<[Byte]>::first).all(|first| is_right(first.value))
        && writes().any(|write| write.len() > 1)
}

/// Each address on the bus but one, for a message.
pub fn other_addresses(survey: &Survey, except: Option<u8>) -> Vec<String> {
    let others = survey.traffic.iter().filter(|(address, _)| Some(**address) != except);
    // An address that is tried once and does not answer belongs to a scan.
    let used = others.filter(|(_, traffic)| traffic.answered > 0 || traffic.unanswered > 1);
    let remark = |answered| if answered == 0 { " (no answer)" } else { "" };
    used.map(|(address, traffic)| format!("{address:#04x}{}", remark(traffic.answered))).collect()
}

fn no_display(survey: &Survey, address: Option<u8>) -> String {
    let wanted = address
        .map_or("a display's address (0x20 to 0x27, or 0x38 to 0x3f)".into(), |it| {
            format!("address {it:#04x}")
        });
    let others = other_addresses(survey, None);
    let seen = if others.is_empty() { "no chip".to_owned() } else { others.join(", ") };
    format!(
        "nothing on the I2C bus goes to {wanted}. The capture shows {seen}. Check that sda and scl \
         are not swapped, and that the sample rate is four times the clock or more"
    )
}
