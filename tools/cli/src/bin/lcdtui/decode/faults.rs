//! Broken rules, and their totals.

use super::units::{At, count};
use lcdtui_emulator::{Rule, Violation};
use std::{fmt, mem::discriminant};

#[derive(Clone, Copy)]
pub enum Cause {
    Rule(Violation),
    AddressRefused(u8),
    ByteRefused(u8),
}

#[derive(Clone, Copy)]
pub struct Fault {
    pub time_ns: i64,
    pub cause: Cause,
}

impl Fault {
    fn short_ns(&self) -> u64 {
        match self.cause {
            Cause::Rule(violation) => violation.needed_ns.saturating_sub(violation.actual_ns),
            _ => 0,
        }
    }

    fn is_like(&self, other: &Self) -> bool {
        match (self.cause, other.cause) {
            (Cause::Rule(one), Cause::Rule(other)) => {
                discriminant(&one.rule) == discriminant(&other.rule)
            }
            (one, other) => discriminant(&one) == discriminant(&other),
        }
    }
}

impl fmt::Display for Cause {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            // The emulator's text begins with the time on its own clock.
            Self::Rule(violation) => {
                let text = violation.to_string();
                f.write_str(text.split_once(": ").map_or(&text, |(_, rest)| rest))
            }
            Self::AddressRefused(address) => write!(f, "no answer (ACK) at address {address:#04x}"),
            Self::ByteRefused(address) => {
                write!(f, "the chip at {address:#04x} did not acknowledge a byte")
            }
        }
    }
}

/// The faults that break one rule.
struct Group {
    first: Fault,
    worst: Fault,
    count: u64,
}

#[derive(Default)]
pub struct Faults(Vec<Group>);

impl Faults {
    pub fn add(&mut self, fault: Fault) {
        let Some(group) = self.0.iter_mut().find(|group| group.first.is_like(&fault)) else {
            return self.0.push(Group { first: fault, worst: fault, count: 1 });
        };
        group.count += 1;
        if fault.short_ns() > group.worst.short_ns() {
            group.worst = fault;
        }
    }

    pub fn has_undefined_address(&self) -> bool {
        self.0.iter().any(|group| {
            matches!(
                group.first.cause,
                Cause::Rule(Violation { rule: Rule::UndefinedAddress(_), .. })
            )
        })
    }

    pub fn count(&self) -> u64 {
        self.0.iter().map(|group| group.count).sum()
    }
}

/// A line for the first fault of each rule, and one for the rest. Each starts with a line end.
impl fmt::Display for Faults {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for Group { first, worst, count: all } in &self.0 {
            write!(f, "\n  at {}: {}", At(first.time_ns), first.cause)?;
            if *all > 1 {
                write!(f, "\n    and {}", count(all - 1, "more time"))?;
            }
            if worst.short_ns() > first.short_ns() {
                write!(f, ", at worst {} ns short, at {}", worst.short_ns(), At(worst.time_ns))?;
            }
        }
        Ok(())
    }
}
