//! What a flush tells the application.

use crate::text::Key;

/// How faithfully the glass shows what was drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Report {
    pub(crate) missing: Key,
    pub(crate) stand_ins: u8,
    pub(crate) clipped: bool,
}

impl Report {
    pub(crate) const CLEAN: Self = Self { missing: Key::NONE, stand_ins: 0, clipped: false };

    /// How many cells became a stand-in, because the frame wanted more than eight glyphs.
    #[must_use]
    pub const fn stand_ins(&self) -> u8 {
        self.stand_ins
    }

    /// The last character that became `?`, because neither the ROM nor a font has it.
    #[must_use]
    pub const fn missing(&self) -> Option<char> {
        self.missing.char()
    }

    /// Whether text ran past the right edge of a view. Text that [scrolls](crate::View::scroll)
    /// does not count.
    #[must_use]
    pub const fn is_clipped(&self) -> bool {
        self.clipped
    }
}

/// How far a [budgeted flush](crate::Display::flush_within) has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Progress {
    /// The glass equals the frame.
    Done(Report),
    /// There is more to send.
    Pending {
        /// When to call again. Zero means as soon as you like; an earlier call does no harm.
        again_in_ms: u32,
    },
}
