//! What a flush tells the application.

#[cfg(feature = "inspect")]
use crate::inspect::{self, Replaced};
use crate::text::Char16;

/// How faithfully the glass shows what was drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Report {
    missing: Char16,
    respelled: Char16,
    stand_ins: u8,
    clipping: Clipping,
}

impl Report {
    pub(super) const CLEAN: Self = Self {
        missing: Char16::NONE,
        respelled: Char16::NONE,
        stand_ins: 0,
        clipping: Clipping::NONE,
    };

    /// How many cells became a stand-in, because the frame wanted more glyphs than there are slots.
    #[must_use]
    pub const fn stand_ins(&self) -> u8 {
        self.stand_ins
    }

    /// The last character that became `?`, because neither the ROM nor a font has it.
    #[must_use]
    pub const fn missing(&self) -> Option<char> {
        self.missing.char()
    }

    /// The last character that has a plainer spelling in its place, as `e` for `é`, because neither
    /// the ROM nor a font has it.
    #[must_use]
    pub const fn respelled(&self) -> Option<char> {
        self.respelled.char()
    }

    /// Whether some text did not fit its view: it ran past the right edge or below the last row, or
    /// a widget left a part of it out.
    ///
    /// Text that has been [scrolled](crate::View::scroll) does not count, nor does text in a view with
    /// no rows. Text that [is yet to scroll](crate::View::will_scroll) counts.
    #[must_use]
    pub const fn is_clipped(&self) -> bool {
        self.clipping.0 != 0
    }

    /// Whether some text is [clipped](Self::is_clipped) for good, rather than until it scrolls.
    #[must_use]
    pub const fn is_cut(&self) -> bool {
        self.clipping.0 == Clipping::CUT.0
    }

    pub(crate) const fn note_clipping(&mut self, clipping: Clipping) {
        self.clipping.0 |= clipping.0;
    }

    pub(crate) fn note_missing(&mut self, char16: Char16) {
        self.missing = if char16 == Char16::NONE { Char16::UNKNOWN } else { char16 };
        #[cfg(feature = "inspect")]
        inspect::note(self.missing.char().map(Replaced::Missing));
    }

    /// Call this before writing the pieces of a spelling. It gives the character that was missing
    /// until now, for [`end_respelling`](Self::end_respelling) to put back.
    pub(crate) fn begin_respelling(&mut self) -> Char16 {
        #[cfg(feature = "inspect")]
        inspect::begin_spelling();
        core::mem::replace(&mut self.missing, Char16::NONE)
    }

    /// Records the character that was spelled, if it is in view: as missing if one of its pieces
    /// was, and otherwise as respelled.
    pub(crate) fn end_respelling(&mut self, missing: Char16, shown: Option<Char16>) {
        let is_missing = core::mem::replace(&mut self.missing, missing) != Char16::NONE;
        if let Some(char16) = shown {
            *(if is_missing { &mut self.missing } else { &mut self.respelled }) = char16;
        }
        #[cfg(feature = "inspect")]
        {
            let kind = if is_missing { Replaced::Missing } else { Replaced::Respelled };
            inspect::end_spelling();
            inspect::note(shown.and_then(Char16::char).map(kind));
        }
    }

    pub(super) const fn count_stand_in(&mut self) {
        self.stand_ins = self.stand_ins.saturating_add(1);
    }
}

/// How the report counts text that falls outside its view. A worse value includes the bits of a
/// milder one, so `|` gives the worse of two.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) struct Clipping(u8);

impl Clipping {
    pub(crate) const NONE: Self = Self(0);
    pub(crate) const UNTIL_IT_SCROLLS: Self = Self(0b01);
    pub(crate) const CUT: Self = Self(0b11);
}
