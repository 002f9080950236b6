//! The quadrature decoder.

use crate::{Event, debounce::Debounce};

/// How long a lone transition must last to be a detent and not bounce.
const SETTLE_MS: u8 = 5;
/// Contacts that stay as they are for this long are at rest.
const REST_MS: u32 = 40;

/// How often an encoder's two contacts change, together, from one detent to the next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Transitions {
    /// Four detents a pulse.
    One = 1,
    /// Two detents a pulse: the contacts rest both open, then both closed.
    Two = 2,
    /// One detent a pulse: the contacts always rest the same way. This is the most common.
    Four = 4,
}

/// Turns the levels of a rotary encoder into one [`Event::Turn`] a detent.
///
/// A step counts only when the knob reaches the next detent, so neither bounce nor a knob that
/// slips as it is pressed gives one. Clockwise is when A changes before B; swap them to reverse it.
///
/// For an encoder with a switch, use [`Knob`](crate::Knob).
///
/// Update it every millisecond, or on each edge of both pins. A knob that starts between two
/// detents is in step again after its first slow click. With [`Transitions::One`] a detent and a bounce
/// differ only in how long they last, so the last step comes with an update 5 ms after its edge.
///
/// ```
/// use lcdtui_input::{Encoder, Event, Transitions};
///
/// let mut knob = Encoder::new(Transitions::Four);
/// assert_eq!(knob.update(true, true, 0), None);
/// assert_eq!(knob.update(false, true, 10), None);
/// assert_eq!(knob.update(false, false, 20), None);
/// assert_eq!(knob.update(true, false, 30), None);
/// assert_eq!(knob.update(true, true, 40), Some(Event::Turn(1)));
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Encoder {
    transitions: Transitions,
    debounce: Debounce<u8>,
    /// Where the contacts were in their cycle of four.
    phase: Option<u8>,
    /// The transitions since the last detent that was reported.
    travel: i8,
    /// The transitions since the knob was last at rest.
    since_rest: i8,
    /// Whether both contacts changed at once. The next transition tells in which direction.
    missed_one: bool,
}

impl Encoder {
    /// A decoder for this kind of encoder.
    pub const fn new(transitions: Transitions) -> Self {
        let debounce = Debounce::new(0, SETTLE_MS);
        Self { transitions, debounce, phase: None, travel: 0, since_rest: 0, missed_one: false }
    }

    /// Takes the levels of the two pins.
    pub fn update(&mut self, a: bool, b: bool, now_ms: u32) -> Option<Event> {
        let phase = u8::from(b) << 1 | u8::from(a != b);
        let detent = self.transitions as i8;
        if self.debounce.age_ms(now_ms) >= REST_MS {
            self.rest(detent);
        }
        let is_settled = self.debounce.is_settled(phase, now_ms);
        let moved = self.follow(phase);
        self.travel += moved;
        self.since_rest = self.since_rest.wrapping_add(moved);
        // With one transition a detent, the newest one may still bounce back. It counts once it has
        // settled, or once another follows it.
        let unconfirmed = i8::from(detent == 1 && !is_settled);
        let direction = self.travel.signum();
        let mut detents = 0;
        while self.travel.abs() >= detent + unconfirmed {
            self.travel -= direction * detent;
            detents += direction;
        }
        (detents != 0).then_some(Event::Turn(detents))
    }

    /// Finds the detents again when the knob has come to rest. One rest proves nothing, because a
    /// finger can hold the knob between detents. Two rests that are a whole number of detents apart
    /// are taken to be at detents.
    fn rest(&mut self, detent: i8) {
        let moved = core::mem::take(&mut self.since_rest);
        if detent > 1 && moved != 0 && moved & (detent - 1) == 0 {
            self.travel = 0;
        }
    }

    /// The transitions from the last phase to this one.
    fn follow(&mut self, phase: u8) -> i8 {
        let last = self.phase.replace(phase).unwrap_or(phase);
        let direction = match phase.wrapping_sub(last) & 3 {
            0 => return 0,
            1 => 1,
            3 => -1,
            // A transition was missed. Between detents, the knob is taken to have kept going.
            _ => {
                self.missed_one ^= self.travel == 0;
                return 2 * self.travel.signum();
            }
        };
        if core::mem::take(&mut self.missed_one) { 3 * direction } else { direction }
    }
}
