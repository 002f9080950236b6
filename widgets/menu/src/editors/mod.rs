//! The ready editors.

mod calendar;
mod checked;
mod choice;
mod converted;
mod digits;
mod float;
mod ip;
mod local;
mod numeric;
mod text;
mod unit;

pub use calendar::{Date, DateEntry, TimeEntry, TimeOfDay};
pub use checked::Checked;
pub use choice::Choice;
pub use converted::{Converted, Scale};
pub use digits::{DigitEntry, DurationEntry, Unsigned};
pub use float::FloatEntry;
pub use ip::IpEntry;
pub use local::{DateOrder, LocalDateEntry, LocalTimeEntry};
pub use numeric::{Numeric, Slider, Steppable};
pub use text::TextEntry;
pub use unit::WithUnit;

/// A field of a draft that is known to be small, cut to its limit.
fn small(draft: &[u32], index: usize, last: u8) -> u8 {
    draft.get(index).and_then(|&position| position.try_into().ok()).unwrap_or(last).min(last)
}

fn fill<const N: usize>(draft: &mut [u32], positions: [u32; N]) {
    if let Some(fields) = draft.first_chunk_mut() {
        *fields = positions;
    }
}
