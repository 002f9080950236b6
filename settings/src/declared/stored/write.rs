//! From settings to a record.

use super::entry::{Entry, LONG};
use super::plan::{Plan, Slots};
use crate::declared::row::{Flags, Kind};
use crate::declared::table::{Declared, Item};
use crate::{Writer, bytes::Changes};

pub const fn has_counters<S: Declared>() -> bool {
    S::USED.flags.has(Flags::COUNTER)
}

pub fn write<S: Declared>(settings: &S, plan: Plan, out: &mut Writer<'_>) {
    let mut slot = Slots::new(plan);
    while slot.advance() {
        if let Some(item) = &Item::at(slot.index()) {
            write_entry(settings, item, &slot, out);
        }
    }
}

fn write_entry<S: Declared>(settings: &S, item: &Item<S>, slot: &Slots, out: &mut Writer<'_>) {
    let word = item.get(settings);
    let number = if item.is(Kind::Choice) { item.choice(word).id().into() } else { word };
    let number = number.to_le_bytes();
    let value = if item.is(Kind::Text) {
        item.text(settings).as_bytes()
    } else {
        number.get(..slot.width().into()).unwrap_or_default()
    };
    let [low, high, ..] = value.len().to_le_bytes();
    if item.is(Kind::Text) && value.len() >= LONG.into() {
        out.put([slot.head().0, LONG, low, high]);
    } else {
        out.put([slot.head().0, low]);
    }
    let change = if item.is(Kind::PinTries) {
        Changes::URGENT
    } else if item.is_counter() {
        Changes::COUNT
    } else {
        Changes::EDIT
    };
    out.put(slot.key()).put_as(change, value);
}

/// Copies the entries of a stored record that are neither declared nor retired. Newer firmware wrote them.
// Inlined into the save, it takes 180 bytes more on AVR.
#[inline(never)]
pub fn write_unknown(mut stored: &[u8], plan: Plan, out: &mut Writer<'_>) {
    loop {
        let from_here = stored;
        let Some(entry) = &Entry::take(&mut stored) else { return };
        let mut slot = Slots::new(plan);
        let mut is_known = false;
        while slot.advance() {
            is_known |= entry.is_in_place_of(slot.key());
        }
        if !is_known {
            out.put(from_here.get(..from_here.len() - stored.len()).unwrap_or_default());
        }
    }
}
