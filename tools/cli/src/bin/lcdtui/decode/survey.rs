//! The first reading of a capture. It finds any damage, and what the second reading must know
//! from its start. Its memory is bounded.

use super::channels::Channels;
use super::i2c::{Byte, I2cDecoder, Kind};
use super::pins::{self, LOW_NIBBLE, SCL, VCC};
use super::pulses::{Pulse, PulseFinder};
use super::resolution::Resolution;
use crate::capture::{Capture, Extent};
use anyhow::{Result, ensure};
use std::collections::BTreeMap;
use std::ops::RangeInclusive;

/// How many pulses, or bytes to one address, are kept from the beginning.
const KEPT: usize = 2048;
/// A driver that raises E lowers it sooner than this. A microcontroller in reset does not.
const FLOATING_NS: u64 = 10_000_000;
/// Lines that are let go do not all rise at once.
const RISING_NS: i64 = 1_000_000;

/// The traffic to one I2C address.
#[derive(Default)]
pub struct Traffic {
    pub first_bytes: Vec<Byte>,
    pub bytes_written: u64,
    pub answered: u64,
    pub unanswered: u64,
    pub fastest_eight_clocks_ns: Option<u64>,
}

#[derive(Default)]
pub struct Survey {
    pub extent: Extent,
    /// The time between samples, which is how wrong any measured time can be.
    pub period_ns: u64,
    /// The pins that ever change.
    pub moving: u16,
    /// Whether the capture shows the supply coming on before any pulse.
    pub shows_power_on: bool,
    pub first_pulses: Vec<Pulse>,
    /// When the lines floated, up to the start-up sequence that followed.
    pub resets: Vec<RangeInclusive<i64>>,
    pub i2c: I2cDecoder,
    pub traffic: BTreeMap<u8, Traffic>,
    shortest_scl_level_ns: Option<u64>,
    last_two_pulses: [Option<Pulse>; 2],
}

impl Survey {
    pub fn of(capture: &Capture, channels: &Channels) -> Result<Self> {
        let mut survey = Self::default();
        let (mut resolution, mut finder) = (Resolution::default(), PulseFinder::default());
        let (mut last_levels, mut changed_ns, mut clocked_ns) = (None, None, None);
        let has_supply = channels.has(VCC);
        // The module pulls up the data lines that are not wired.
        let pulled_up = LOW_NIBBLE & !channels.pins();
        let extent = capture.read(&channels.probes, |time_ns, levels| {
            let is_unpowered = has_supply && levels & VCC == 0;
            if let Some(before) = last_levels.replace(levels) {
                survey.moving |= before ^ levels;
                changed_ns.replace(time_ns).inspect(|it| resolution.add(time_ns.abs_diff(*it)));
                if (before ^ levels) & SCL != 0
                    && let Some(earlier_ns) = clocked_ns.replace(time_ns)
                {
                    keep_least(&mut survey.shortest_scl_level_ns, time_ns.abs_diff(earlier_ns));
                }
            } else {
                survey.shows_power_on = is_unpowered;
            }
            if let Some(pulse) = finder.step(time_ns, levels | pulled_up).filter(|_| !is_unpowered)
            {
                survey.add_pulse(pulse);
            }
            if let Some(byte) = survey.i2c.step(time_ns, levels) {
                survey.add_byte(byte);
            }
            Ok(())
        })?;
        let empty = channels.pins() & !extent.known;
        ensure!(empty == 0, "the capture has no data for {}", pins::names(empty));
        ensure!(
            survey.moving == 0 || extent.last_ns > extent.first_ns,
            "every sample of the capture has the same time"
        );
        let stated_ns = capture.rate_hz().map(|hz| 1_000_000_000_u64.div_ceil(hz));
        survey.period_ns = stated_ns.unwrap_or_else(|| resolution.period_ns());
        survey.extent = extent;
        Ok(survey)
    }

    fn add_pulse(&mut self, pulse: Pulse) {
        if self.first_pulses.len() < KEPT {
            self.first_pulses.push(pulse);
        }
        let [oldest, previous] = self.last_two_pulses;
        self.last_two_pulses = [previous, Some(pulse)];
        if let Some(long) = oldest.filter(|it| it.was_all_high && it.width_ns() >= FLOATING_NS)
            && pulse.command_nibble() == Some(3)
            && self.resets.len() < KEPT
        {
            self.resets.push(long.rose_ns - RISING_NS..=pulse.fell_ns);
        }
    }

    fn add_byte(&mut self, byte: Byte) {
        let traffic = self.traffic.entry(byte.address).or_default();
        match (byte.kind, byte.is_acknowledged) {
            (Kind::Address, true) => traffic.answered += 1,
            (Kind::Address, false) => traffic.unanswered += 1,
            (Kind::Write, true) => traffic.bytes_written += 1,
            _ => {}
        }
        keep_least(&mut traffic.fastest_eight_clocks_ns, byte.eight_clocks_ns);
        if traffic.first_bytes.len() < KEPT && (byte.is_acknowledged || byte.kind == Kind::Read) {
            traffic.first_bytes.push(byte);
        }
    }

    /// Whether whole pulses of E or of SCL, or the gaps between them, may fit between two samples.
    pub fn may_miss_pulses(&self) -> bool {
        let samples = |ns: u64| (ns + self.period_ns / 2) / self.period_ns;
        let pulses = &self.first_pulses;
        // What lasts longer than a sample is never missed, and often covers two.
        let are_too_short = |lengths_ns: Vec<u64>| {
            let count = |length| lengths_ns.iter().filter(|ns| samples(**ns) == length).count();
            // A few glitches say nothing about the rest.
            count(1) > 9 * count(2) && count(1) * 50 > lengths_ns.len()
        };
        let gaps = pulses.iter().zip(pulses.iter().skip(1));
        are_too_short(pulses.iter().map(Pulse::width_ns).collect())
            || are_too_short(gaps.map(|(one, next)| next.rose_ns.abs_diff(one.fell_ns)).collect())
            || self.i2c.broken_bytes > 0 && self.shortest_scl_level_ns.map(samples) == Some(1)
    }
}

fn keep_least(least: &mut Option<u64>, value: u64) {
    *least = Some(least.map_or(value, |least| least.min(value)));
}
