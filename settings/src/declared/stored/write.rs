//! From settings to a record.

use super::entry::{Entry, Keys, LONG};
use super::plan::{Plan, Slot};
use crate::declared::row::{Flags, Kind};
use crate::declared::table::{Declared, Item};
use crate::{Writer, bytes::Changes};

pub const fn has_counters<S: Declared>() -> bool {
    S::USED.flags.has(Flags::COUNTER)
}

pub fn write<S: Declared, const KEY: usize>(settings: &S, plan: Plan<KEY>, out: &mut Writer<'_>) {
    for slot in plan.slots() {
        if let Some(item) = &Item::at(slot.index) {
            write_entry(settings, item, &slot, out);
        }
    }
}

fn write_entry<S: Declared, const KEY: usize>(
    settings: &S,
    item: &Item<S>,
    slot: &Slot<KEY>,
    out: &mut Writer<'_>,
) {
    let word = item.get(settings);
    let number = if item.is(Kind::Choice) { item.choice(word).id().into() } else { word };
    let number = number.to_le_bytes();
    let value = if item.is(Kind::Text) {
        item.text(settings).as_bytes()
    } else {
        number.get(..slot.width.into()).unwrap_or_default()
    };
    let [low, high, ..] = value.len().to_le_bytes();
    if item.is(Kind::Text) && value.len() >= LONG.into() {
        out.put_as(Changes::EDIT, &[slot.head.0, LONG, low, high]);
    } else {
        out.put_as(Changes::EDIT, &[slot.head.0, low]);
    }
    let change = if item.is(Kind::PinTries) {
        Changes::URGENT
    } else if item.is_counter() {
        Changes::COUNT
    } else {
        Changes::EDIT
    };
    out.put_as(Changes::EDIT, slot.key());
    out.put_as(change, value);
}

/// Copies the entries of a stored record that are neither declared nor retired. Newer firmware wrote them.
// On AVR it is smaller apart from the save, whose stack frame is large.
#[inline(never)]
pub fn write_unknown<const KEY: usize>(mut stored: &[u8], plan: Plan<KEY>, out: &mut Writer<'_>) {
    loop {
        let from_here = stored;
        let Some(entry) = &Entry::take(&mut stored) else { return };
        if plan.slots().all(|slot| entry.compare_key(slot.key()) == Keys::Unrelated) {
            let whole = from_here.get(..from_here.len() - stored.len()).unwrap_or_default();
            out.put_as(Changes::EDIT, whole);
        }
    }
}
