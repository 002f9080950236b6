//! Broken rules.

use core::fmt;

/// A rule of the data sheets.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Rule {
    /// From one rise of E to the next.
    EnableCycle,
    /// How long E is high.
    EnablePulse,
    /// From a change of RS or R/W to the rise of E.
    AddressSetup,
    /// From the fall of E to a change of RS or R/W.
    AddressHold,
    /// RS and R/W must not change while E is high.
    AddressStable,
    /// From a change of data to the fall of E.
    DataSetup,
    /// From the fall of E to a change of data.
    DataHold,
    /// From the rise of E to reading the data.
    ReadDelay,
    /// From power-on to the first write. The write is lost.
    PowerOn,
    /// The 4.1 ms and 100 µs after the first two writes.
    StartUp,
    /// From an instruction to the next write or read of data. That access is lost.
    Busy,
    /// From the fall of a polled busy flag to the next write: half a clock, on Ampire's modules.
    BusyRecovery,
    /// DDRAM has no such address. A write there is lost.
    UndefinedAddress(u8),
    /// During a read, the driver holds a data line low that the module drives high, or the reverse
    /// with a [push-pull](crate::Pin::push_pull) pin.
    Contention,
    /// The clock of the bus is faster than the chip is rated for.
    BusClock {
        /// The rating.
        most_khz: u16,
    },
    /// A controller's own I2C was read, which it does not allow, or which can hang the bus.
    WriteOnly,
    /// The glass gets over 7 V, a booster is on above 3.5 V, or a US2066 has no regulator at 5 V.
    Voltage,
    /// A US2066's display must be off while its ROM changes.
    RomChange,
}

/// One breach of a [`Rule`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Violation {
    /// The rule.
    pub rule: Rule,
    /// When, in virtual time.
    pub at_ns: u64,
    /// The least time that the rule allows, or 0 if it sets none.
    pub needed_ns: u64,
    /// The time that the driver gave.
    pub actual_ns: u64,
}

impl fmt::Display for Violation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { rule, at_ns, needed_ns, actual_ns } = *self;
        write!(f, "at {}.{:06} ms: ", at_ns / 1_000_000, at_ns % 1_000_000)?;
        let what = match rule {
            Rule::AddressStable => return f.write_str("RS or R/W changed while E was high"),
            Rule::BusClock { most_khz } => return write!(f, "the bus is over {most_khz} kHz"),
            Rule::WriteOnly => return f.write_str("a chip that can only be written was read"),
            Rule::Voltage => return f.write_str("a voltage is set too high for this supply"),
            Rule::RomChange => return f.write_str("the ROM was changed with the display on"),
            Rule::Contention => return f.write_str("a data line was driven against the module"),
            Rule::UndefinedAddress(address) => {
                return write!(f, "DDRAM has no address {address:#04x}");
            }
            Rule::EnableCycle => "the E cycle",
            Rule::EnablePulse => "the E pulse",
            Rule::AddressSetup => "address set-up",
            Rule::AddressHold => "address hold",
            Rule::DataSetup => "data set-up",
            Rule::DataHold => "data hold",
            Rule::ReadDelay => "the wait for read data",
            Rule::PowerOn => "the wait after power-on",
            Rule::StartUp => "a wait of the start-up sequence",
            Rule::Busy => "the wait for the last instruction",
            Rule::BusyRecovery => "the wait after the busy flag fell",
        };
        let short_ns = needed_ns.saturating_sub(actual_ns);
        write!(f, "{what} was {actual_ns} ns, {short_ns} ns short of {needed_ns} ns")
    }
}

/// How many rules were broken, and the first eight breaches.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Violations {
    count: u32,
    first: [Option<Violation>; 8],
}

impl Violations {
    /// How many there were in all.
    #[must_use]
    pub const fn count(&self) -> u32 {
        self.count
    }

    /// Whether every rule was kept.
    #[must_use]
    pub const fn is_empty(&self) -> bool {
        self.count == 0
    }

    /// The first few, oldest first.
    pub fn first(&self) -> impl Iterator<Item = Violation> + use<> {
        self.first.into_iter().flatten()
    }

    pub(crate) fn report(&mut self, rule: Rule, at_ns: u64) {
        self.push(Violation { rule, at_ns, needed_ns: 0, actual_ns: 0 });
    }

    /// Whether enough time has passed since something, which may never have happened.
    pub(crate) fn require(
        &mut self,
        rule: Rule,
        since_ns: Option<u64>,
        at_ns: u64,
        needed_ns: impl Into<u64>,
    ) -> bool {
        let needed_ns = needed_ns.into();
        let actual_ns = since_ns.map_or(u64::MAX, |since_ns| at_ns.saturating_sub(since_ns));
        if actual_ns < needed_ns {
            self.push(Violation { rule, at_ns, needed_ns, actual_ns });
        }
        actual_ns >= needed_ns
    }

    fn push(&mut self, violation: Violation) {
        self.count = self.count.saturating_add(1);
        if let Some(free) = self.first.iter_mut().find(|place| place.is_none()) {
            *free = Some(violation);
        }
    }
}

impl fmt::Display for Violations {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.count {
            0 => f.write_str("no violations")?,
            1 => f.write_str("1 violation")?,
            count => write!(f, "{count} violations")?,
        }
        self.first().try_for_each(|violation| write!(f, "\n  {violation}"))
    }
}
