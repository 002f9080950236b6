//! The screen that the application wants.

use super::{Cursor, Lights, PICTURE_CODES, Picture, PictureTable, Report};
use crate::geometry::Geometry;
use crate::plan::SlotPolicy;
use crate::text::{Charset, Glyph};

/// A code for each cell, in DDRAM order.
///
/// A code from [`PICTURE_CODES`] up is a character of the ROM. A lower one is an index into `pictures`.
/// A flush renumbers the pictures, so that each one's code is its CGRAM slot.
// Small fields come first, where 8-bit chips reach them in one instruction.
#[repr(C)]
pub(crate) struct Frame<Cells: ?Sized = [u8]> {
    charset: &'static Charset,
    /// Hook: set when a glyph is drawn, so that other programs link no slot code
    /// (about 3,000 B on AVR).
    policy: Option<&'static SlotPolicy>,
    report: Report,
    geometry: Geometry,
    cursor: Cursor,
    cursor_index: u8,
    is_visible: bool,
    is_dirty: bool,
    /// Whether any frame so far has had a picture. Until then, a flush skips the slot code.
    has_pictures: bool,
    #[cfg(feature = "lean")]
    direct_slots: super::DirectSlots,
    lights: Lights,
    pictures: [Picture; PICTURE_CODES as usize],
    cells: Cells,
}

impl<const CELLS: usize> Frame<[u8; CELLS]> {
    pub(crate) const fn new(
        geometry: Geometry,
        charset: &'static Charset,
        policy: Option<&'static SlotPolicy>,
    ) -> Self {
        Self {
            charset,
            policy,
            report: Report::CLEAN,
            geometry,
            cursor: Cursor::Off,
            cursor_index: 0,
            is_visible: true,
            is_dirty: true,
            has_pictures: false,
            #[cfg(feature = "lean")]
            direct_slots: super::DirectSlots::NEW,
            lights: Lights::NEW,
            // As constants, the arrays are filled in place instead of on the stack.
            pictures: const { [Picture::FREE; PICTURE_CODES as usize] },
            cells: const { [b' '; CELLS] },
        }
    }
}

impl<Cells: ?Sized> Frame<Cells> {
    pub(crate) const fn charset(&self) -> &'static Charset {
        self.charset
    }

    pub(crate) const fn geometry(&self) -> &Geometry {
        &self.geometry
    }

    pub(crate) const fn report(&self) -> Report {
        self.report
    }

    pub(crate) const fn report_mut(&mut self) -> &mut Report {
        &mut self.report
    }

    pub(crate) const fn lights(&self) -> &Lights {
        &self.lights
    }

    pub(crate) const fn lights_mut(&mut self) -> &mut Lights {
        &mut self.lights
    }

    pub(crate) const fn cursor(&self) -> Cursor {
        self.cursor
    }

    /// The index of the cursor's cell.
    pub(crate) const fn cursor_index(&self) -> u8 {
        self.cursor_index
    }

    pub(crate) const fn set_cursor(&mut self, cursor: Cursor, index: u8) {
        self.cursor = cursor;
        self.cursor_index = index;
    }

    pub(crate) const fn is_visible(&self) -> bool {
        self.is_visible
    }

    pub(crate) const fn set_visible(&mut self, visible: bool) {
        self.is_visible = visible;
        self.is_dirty = true;
    }

    /// Whether the frame may have changed since this was last asked. The lights do not count.
    pub(crate) const fn take_dirty(&mut self) -> bool {
        core::mem::replace(&mut self.is_dirty, false)
    }

    /// `None` until a glyph is drawn.
    pub(crate) fn policy(&self) -> Option<&'static SlotPolicy> {
        self.policy.filter(|_| self.has_pictures)
    }
}

impl Frame {
    pub(crate) fn clear(&mut self) {
        self.cells.fill(b' ');
        self.pictures.iter_mut().for_each(Picture::free);
        self.report = Report::CLEAN;
        self.cursor = Cursor::Off;
        self.is_dirty = true;
    }

    pub(crate) const fn cells(&self) -> &[u8] {
        &self.cells
    }

    pub(crate) fn code(&self, index: u8) -> Option<u8> {
        self.cells.get(usize::from(index)).copied()
    }

    pub(crate) fn set_code(&mut self, index: u8, code: u8) {
        if let Some(cell) = self.cells.get_mut(usize::from(index)) {
            *cell = code;
        }
    }

    /// Reverses the order of the cells `start..end`. The cursor moves with its cell.
    pub(crate) fn reverse(&mut self, start: u8, end: u8) {
        if let Some(cells) = self.cells.get_mut(usize::from(start)..usize::from(end)) {
            cells.reverse();
        }
        if (start..end).contains(&self.cursor_index) {
            self.cursor_index = end - 1 - (self.cursor_index - start);
        }
    }

    pub(crate) fn set_glyph(&mut self, index: u8, glyph: &Glyph) {
        let code = self.charset.code_of_glyph(glyph).unwrap_or_else(|| {
            let stand_in = self.charset.stand_in(glyph.stand_in);
            let picture = Picture::new(glyph.dots, glyph.priority, stand_in);
            let Some(policy) = SlotPolicy::SET_BY_GLYPH.or(self.policy) else { return stand_in };
            self.policy = Some(policy);
            self.has_pictures = true;
            (policy.add_picture)(self, index, &picture)
        });
        self.set_code(index, code);
    }

    /// Adds a picture to the table of the controller that has this cell, and gives its code.
    pub(crate) fn add_ranked(&mut self, index: u8, picture: &Picture) -> u8 {
        self.table(self.geometry.controller_of(index)).add(picture)
    }

    /// Adds a picture of a lean display. Gives its slot, or its stand-in if every slot is taken.
    #[cfg(feature = "lean")]
    pub(crate) fn add_direct(&mut self, picture: &Picture) -> u8 {
        self.direct_slots.take(&mut self.pictures, picture).unwrap_or_else(|| {
            self.report.count_stand_in();
            picture.stand_in()
        })
    }

    /// Fits a lean display's frame to a module with this many slots. Gives a bit for each slot in use.
    #[cfg(feature = "lean")]
    pub(crate) fn use_direct_slots(&mut self, slots: u8) -> u8 {
        self.direct_slots.fit(slots, &self.pictures, &mut self.cells, &mut self.report)
    }

    /// The picture that a code stands for, unless it is a ROM code.
    pub(crate) fn picture(&self, controller: u8, code: u8) -> Option<&Picture> {
        let index = if controller == 0 { code } else { code.checked_add(PICTURE_CODES / 2)? };
        self.pictures.get(usize::from(index))
    }

    /// The cells and pictures of one controller. Two controllers take half of the pictures each.
    pub(crate) fn table(&mut self, controller: u8) -> PictureTable<'_> {
        let (mut cells, mut pictures) = (&mut self.cells, self.pictures.as_mut_slice());
        if self.geometry.controllers() > 1 {
            let halves =
                cells.split_at_mut_checked(self.geometry.cells_each().into()).unwrap_or_default();
            let others = pictures.split_at_mut(usize::from(PICTURE_CODES / 2));
            (cells, pictures) =
                if controller == 0 { (halves.0, others.0) } else { (halves.1, others.1) };
        }
        PictureTable::new(cells, pictures, &mut self.report)
    }
}
