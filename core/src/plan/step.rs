//! What the planner asks of a backend.

use crate::frame::{Cursor, Rgb};

/// One thing to do to the controller that [`Steps::controller`](crate::Steps::controller) names.
///
/// A backend may ignore any kind of step that is added later.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
#[repr(u8)]
pub enum Step {
    /// Bring every controller to a known state, with its address counter at DDRAM address 0.
    Reset(Reset),
    /// Move the address counter, and with it the cursor.
    Seek(Address),
    /// Write at the address counter, which is at `address` and then moves on by one.
    Write {
        /// Where the counter is, for backends that do not keep one.
        address: Address,
        /// In DDRAM a character code, where 0 to 7 are the slots. In CGRAM a row of dots.
        value: u8,
    },
    /// Show or hide the characters and the cursor.
    Mode {
        /// Whether the characters show.
        visible: bool,
        /// The cursor, which is at the address counter.
        cursor: Cursor,
    },
    /// Switch the backlight.
    Backlight(bool),
    /// Set the [contrast](crate::Display::set_contrast). This and the next two come only once the
    /// application has set them: when they change, and again after every reset.
    Contrast(u8),
    /// Set the [brightness](crate::Display::set_brightness).
    Brightness(u8),
    /// Set the [colour](crate::Display::set_backlight_color) of the backlight.
    Color(Rgb),
}

/// How much a [`Step::Reset`] may assume, and must do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Reset {
    /// The first flush. Power may have just come on. Fill DDRAM with spaces, and hide it.
    Start,
    /// After an error. Power may have just come back. Everything is written again afterwards.
    Recover,
    /// The start of a repair cycle, or of a [take-over](crate::Display::take_over). Change nothing
    /// that shows on a healthy display.
    Repair,
}

/// A place in a controller's memory.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Address {
    /// A cell. [`Geometry::address`](crate::Geometry::address) says which.
    Ddram(u8),
    /// A row of a glyph: eight times the slot, plus the row.
    Cgram(u8),
}
