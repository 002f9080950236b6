//! The module's pins, and the timing rules between their edges.

use crate::{Rule, Violations, module::BusLimits};
use core::fmt;

/// A pin of the module.
///
/// Until a driver sets them, the data lines are pulled up, the backlight is on, and the rest are
/// low. So R/W is grounded unless it is used.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[expect(missing_docs, reason = "the data lines need no words")]
pub enum Signal {
    D0,
    D1,
    D2,
    D3,
    D4,
    D5,
    D6,
    D7,
    /// Register select.
    Rs,
    /// Read or write.
    Rw,
    /// Enable.
    E,
    /// The enable of a 40x4's lower half.
    E2,
    /// The backlight, on while high.
    Backlight,
}

impl Signal {
    pub(crate) const fn mask(self) -> u16 {
        1 << self as u8
    }
}

/// The pin's name in a trace file: `rs`, `rw`, `e`, `e2`, `bl`, or `d0` to `d7`.
impl fmt::Display for Signal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Rs => f.write_str("rs"),
            Self::Rw => f.write_str("rw"),
            Self::E => f.write_str("e"),
            Self::E2 => f.write_str("e2"),
            Self::Backlight => f.write_str("bl"),
            data => write!(f, "d{}", *data as u8),
        }
    }
}

pub(crate) const DATA: u16 = 0xFF;
pub(crate) const ENABLES: [Signal; 2] = [Signal::E, Signal::E2];
const ADDRESS: u16 = Signal::Rs.mask() | Signal::Rw.mask();

#[derive(Clone, Copy, Default)]
struct Edges {
    rose_ns: Option<u64>,
    fell_ns: Option<u64>,
    /// Whether the last pulse was a read, whose data the driver need not hold.
    was_read: bool,
}

/// The levels that the driver has set, one bit a [`Signal`], and when they last changed.
#[derive(Clone, Copy)]
pub(crate) struct Lines {
    pub(crate) levels: u16,
    address_ns: Option<u64>,
    data_ns: Option<u64>,
    edges: [Edges; 2],
}

impl Lines {
    pub(crate) const UNDRIVEN: u16 = DATA | Signal::Backlight.mask();

    /// Lines that have had these levels for a long time.
    pub(crate) fn settled(levels: u16) -> Self {
        Self { levels, address_ns: None, data_ns: None, edges: [Edges::default(); 2] }
    }

    pub(crate) const fn is_high(&self, signal: Signal) -> bool {
        self.levels & signal.mask() != 0
    }

    pub(crate) const fn data(&self) -> u8 {
        let [data, _control] = self.levels.to_le_bytes();
        data
    }

    pub(crate) fn rose_ns(&self, controller: usize) -> Option<u64> {
        self.edges.get(controller)?.rose_ns
    }

    /// Changes any number of lines at one instant.
    pub(crate) fn change(&mut self, levels: u16, now: u64, bus: &BusLimits, log: &mut Violations) {
        let before = *self;
        let moved = before.levels ^ levels;
        self.levels = levels;
        if moved & ADDRESS != 0 {
            self.address_ns = Some(now);
        }
        if moved & DATA != 0 {
            self.data_ns = Some(now);
        }
        for (edges, enable) in self.edges.iter_mut().zip(ENABLES) {
            let (was_high, is_high) = (before.is_high(enable), levels & enable.mask() != 0);
            if was_high && !is_high {
                (edges.fell_ns, edges.was_read) = (Some(now), before.is_high(Signal::Rw));
                log.require(Rule::EnablePulse, edges.rose_ns, now, bus.pulse);
                if !edges.was_read {
                    log.require(Rule::DataSetup, before.data_ns, now, bus.data_setup);
                }
            }
            if was_high && is_high {
                if moved & ADDRESS != 0 {
                    log.report(Rule::AddressStable, now);
                }
                continue;
            }
            if moved & ADDRESS != 0 {
                log.require(Rule::AddressHold, edges.fell_ns, now, bus.address_hold);
            }
            if moved & DATA != 0 && !edges.was_read {
                log.require(Rule::DataHold, edges.fell_ns, now, bus.data_hold);
            }
            if is_high {
                log.require(Rule::AddressSetup, self.address_ns, now, bus.address_setup);
                log.require(Rule::EnableCycle, edges.rose_ns, now, bus.cycle);
                edges.rose_ns = Some(now);
            }
        }
    }
}
