//! The two ways to give glyphs their CGRAM slots.

use super::SlotCache;
use super::glass::Glass;
use super::scan::Scan;
use crate::frame::{Frame, Picture};

/// All the code that only custom glyphs need. The frame holds it as a hook.
pub(crate) struct SlotPolicy {
    /// While drawing: adds the picture for the cell with this index, and gives the cell's code.
    pub(crate) add_picture: fn(&mut Frame, u8, &Picture) -> u8,
    /// At the start of a flush: makes the code of each picture equal to its slot.
    pub(super) assign: fn(&mut SlotCache, &mut Glass, &mut Frame),
    /// During a flush: plans the next step that brings pictures into CGRAM.
    pub(super) upload: fn(&mut SlotCache, &mut Scan, &mut Glass, &Frame),
}

impl SlotPolicy {
    /// For `Display::new`: priority decides which glyphs show, and the slots are a cache.
    const RANKED: &Self = &Self {
        add_picture: Frame::add_ranked,
        assign: SlotCache::assign,
        upload: SlotCache::upload,
    };

    /// For `Display::lean`: the first glyphs to be drawn show. It handles one controller.
    #[cfg(feature = "lean")]
    pub(crate) const DIRECT: &Self = &Self {
        add_picture: |frame, _, picture| frame.add_direct(picture),
        assign: SlotCache::assign_direct,
        upload: SlotCache::upload,
    };

    /// The policy that `Display::new` sets.
    ///
    /// Usually it sets none, and [drawing a glyph](Self::SET_BY_GLYPH) does. A program with no glyphs
    /// then links no policy. That cannot work with the `lean` feature: a lean display draws its
    /// glyphs with the same code, so it would link the ranked policy too.
    pub(crate) const SET_BY_NEW: Option<&Self> =
        if cfg!(feature = "lean") { Some(Self::RANKED) } else { None };

    /// The policy that drawing a glyph sets, where `Display::new` has not.
    pub(crate) const SET_BY_GLYPH: Option<&Self> =
        if Self::SET_BY_NEW.is_none() { Some(Self::RANKED) } else { None };
}
