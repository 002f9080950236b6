//! Which channel of the capture is on which pin.

use super::pins::{self, E, HIGH_NIBBLE, LOW_NIBBLE, NAMES, RS, SCL, SDA, VCC};
use crate::{capture::Probe, text::printable};
use anyhow::{Result, bail, ensure};
use lcdtui_emulator::Bus;

const PARALLEL: u16 = RS | E | HIGH_NIBBLE;
const I2C: u16 = SDA | SCL;
const MOST_LISTED: usize = 32;

/// One `PIN=CHANNEL` of `--channels`.
#[derive(Clone)]
pub struct Assignment {
    pin: u16,
    channel: String,
}

impl Assignment {
    pub fn parse(text: &str) -> Result<Self, String> {
        let parts = text.split_once('=').and_then(|(pin, it)| Some((usual_pin(pin)?, it.trim())));
        let (pin, channel) = parts.ok_or_else(|| {
            format!("write PIN=CHANNEL, as in rs=D0. The pins are {}", pins::names(u16::MAX))
        })?;
        Ok(Self { pin, channel: channel.to_owned() })
    }
}

/// The channels that are decoded.
pub struct Channels {
    pub probes: Vec<Probe>,
}

impl Channels {
    /// Takes the user's assignments first, and then the channels that have a pin's usual name.
    pub fn find(names: &[String], assignments: &[Assignment], bus: Option<Bus>) -> Result<Self> {
        let mut found = Self { probes: Vec::new() };
        for Assignment { pin, channel: name } in assignments {
            let channel = find_channel(names, name)?;
            ensure!(!found.has(*pin), "--channels has {} twice", pins::names(*pin));
            ensure!(!found.uses(channel), "--channels puts the channel {name} on two pins");
            found.probes.push(Probe { channel, mask: *pin });
        }
        let assigned = found.pins();
        let mut repeated = 0;
        for (channel, name) in names.iter().enumerate() {
            if let Some(mask) = usual_pin(name).filter(|pin| assigned & pin == 0)
                && !found.uses(channel)
            {
                repeated |= found.pins() & mask;
                found.probes.push(Probe { channel, mask });
            }
        }

        let is_i2c = match bus {
            Some(bus) => !matches!(bus, Bus::Gpio4 | Bus::Gpio8),
            None => assigned & I2C != 0 || found.pins() & I2C != 0 && !found.has(PARALLEL),
        };
        let (needed, unused) = match bus {
            _ if is_i2c => (I2C, !(I2C | VCC)),
            Some(Bus::Gpio8) => (PARALLEL | LOW_NIBBLE, I2C),
            None if found.has(LOW_NIBBLE) => (PARALLEL, I2C),
            _ => (PARALLEL, I2C | LOW_NIBBLE),
        };
        ensure!(
            found.has(needed),
            "no channel is named for {}. The capture has {}. Say which is which, as in \
             --channels rs=0,e=1,d4=2,d5=3,d6=4,d7=5 or --channels sda=0,scl=1",
            pins::names(needed & !found.pins()),
            list(names)
        );
        ensure!(
            repeated & !unused == 0,
            "two channels are named for {}: choose one with --channels. The capture has {}",
            pins::names(repeated & !unused),
            list(names)
        );
        found.probes.retain(|probe| probe.mask & unused == 0);
        Ok(found)
    }

    pub fn pins(&self) -> u16 {
        self.probes.iter().fold(0, |pins, probe| pins | probe.mask)
    }

    pub fn has(&self, pins: u16) -> bool {
        self.pins() & pins == pins
    }

    fn uses(&self, channel: usize) -> bool {
        self.probes.iter().any(|probe| probe.channel == channel)
    }

    /// In the form that `--channels` takes.
    pub fn describe(&self, names: &[String]) -> String {
        let entry = |(pin, _): &(u16, _)| {
            let probe = self.probes.iter().find(|probe| probe.mask == *pin)?;
            Some(format!("{}={}", pins::names(*pin), printable(names.get(probe.channel)?)))
        };
        NAMES.iter().filter_map(entry).collect::<Vec<_>>().join(",")
    }
}

fn simplify(name: &str) -> String {
    name.to_lowercase().chars().filter(|it| it.is_alphanumeric()).collect()
}

/// The pin that `RS`, `R/W`, `LCD_DB4` or `i2c sda` stands for.
fn usual_pin(name: &str) -> Option<u16> {
    let name = simplify(name);
    let name = ["lcd", "i2c"].iter().find_map(|it| name.strip_prefix(it)).unwrap_or(&name);
    NAMES.iter().find(|(_, names)| names.contains(&name)).map(|(pin, _)| *pin)
}

/// Finds a channel by its name. A number also finds `D3` or `Channel 3`, or else the fourth channel.
fn find_channel(names: &[String], wanted: &str) -> Result<usize> {
    let by_name = |prefix: &str| {
        let wanted = format!("{prefix}{}", simplify(wanted));
        names.iter().position(|name| simplify(name) == wanted)
    };
    let exact = names.iter().position(|name| name == wanted).or_else(|| by_name(""));
    let by_number = || {
        let number: usize = wanted.parse().ok()?;
        let numbered = ["channel", "ch", "d"].into_iter().find_map(by_name);
        // Where the names are numbers, a place in the list would be a different numbering.
        let are_numbered = names.iter().all(|it| it.ends_with(|it: char| it.is_ascii_digit()));
        if are_numbered { numbered } else { (number < names.len()).then_some(number) }
    };
    let Some(channel) = exact.or_else(by_number) else {
        bail!("the capture has no channel {wanted}. It has {}", list(names));
    };
    Ok(channel)
}

fn list(names: &[String]) -> String {
    let shown: Vec<_> = names.iter().take(MOST_LISTED).map(|name| printable(name)).collect();
    match names.len() {
        0 => "no channels".to_owned(),
        1..=MOST_LISTED => shown.join(", "),
        count => format!("{}, and {} more", shown.join(", "), count - MOST_LISTED),
    }
}
