//! The frame itself.

use super::{Cursor, Lights, PICTURE_CODES, Picture, PictureTable, Report};
use crate::geometry::Geometry;
use crate::link::{Link, Linked};
use crate::text::{Charset, Glyph};

/// Marks the code that finds a frame's pictures their slots, and brings them to the glass.
pub(crate) struct Loader;
/// Marks the code that brings each picture to the slot of its code.
#[cfg(feature = "lean")]
pub(crate) struct SeatLoader;

/// How glyphs get their codes, and reach the glass.
pub(crate) struct Policy {
    /// Gives the code for a picture in a cell.
    add: fn(&mut Frame, u8, &Picture) -> u8,
    loader: Link<Loader>,
}

impl Policy {
    /// The highest in rank show, and the planner caches them.
    const RANKED: &Self = &Self {
        add: |frame, index, new| frame.table(frame.geometry.controller_of(index)).add(new),
        loader: Loader::CODE,
    };

    /// The first to be drawn show, and their codes are their slots. For one controller.
    #[cfg(feature = "lean")]
    pub(crate) const DIRECT: &Self = &Self {
        add: |frame, _, new| {
            frame.direct_slots.take(&mut frame.pictures, new).unwrap_or_else(|| {
                frame.report.count_stand_in();
                new.stand_in()
            })
        },
        loader: SeatLoader::CODE,
    };

    /// What an ordinary display starts with, and what a glyph then gives it.
    ///
    /// Whoever names the cache links it. That is the first glyph, so that a program which draws none
    /// does not pay. But all displays draw with the same code, so where some can do without the cache,
    /// it is the others that name it.
    pub(crate) const USUAL: Option<&Self> =
        if cfg!(feature = "lean") { Some(Self::RANKED) } else { None };
    const OF_GLYPHS: Option<&Self> = if cfg!(feature = "lean") { None } else { Some(Self::RANKED) };
}

/// A code for each cell, in DDRAM order, and the pictures that the lowest codes stand for.
// Small fields come first, where 8-bit chips reach them in one instruction.
#[repr(C)]
pub(crate) struct Frame<Cells: ?Sized = [u8]> {
    charset: &'static Charset,
    policy: Option<&'static Policy>,
    report: Report,
    geometry: Geometry,
    cursor: Cursor,
    cursor_index: u8,
    is_visible: bool,
    is_dirty: bool,
    /// Whether any frame so far has had a picture.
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
        policy: Option<&'static Policy>,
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

    /// The cursor's look, and the index of its cell.
    pub(crate) const fn cursor(&self) -> (Cursor, u8) {
        (self.cursor, self.cursor_index)
    }

    pub(crate) const fn set_cursor(&mut self, cursor: Cursor, index: u8) {
        (self.cursor, self.cursor_index) = (cursor, index);
    }

    pub(crate) const fn is_visible(&self) -> bool {
        self.is_visible
    }

    pub(crate) const fn set_visible(&mut self, visible: bool) {
        (self.is_visible, self.is_dirty) = (visible, true);
    }

    /// Whether the frame may have changed since this was last asked. The lights do not count.
    pub(crate) const fn take_dirty(&mut self) -> bool {
        core::mem::replace(&mut self.is_dirty, false)
    }

    /// `None` until a glyph is drawn.
    pub(crate) fn loader(&self) -> Option<Link<Loader>> {
        self.policy.filter(|_| self.has_pictures).map(|policy| policy.loader)
    }
}

impl Frame {
    pub(crate) fn clear(&mut self) {
        self.cells.fill(b' ');
        self.pictures.iter_mut().for_each(Picture::free);
        (self.report, self.cursor, self.is_dirty) = (Report::CLEAN, Cursor::Off, true);
    }

    pub(crate) fn code(&self, index: u8) -> Option<u8> {
        self.cells.get(usize::from(index)).copied()
    }

    pub(crate) fn set_code(&mut self, index: u8, code: u8) {
        if let Some(cell) = self.cells.get_mut(usize::from(index)) {
            *cell = code;
        }
    }

    pub(crate) fn set_glyph(&mut self, index: u8, glyph: &Glyph) {
        let code = self.charset.code_of_glyph(glyph).unwrap_or_else(|| {
            let stand_in = self.charset.stand_in(glyph.stand_in);
            let picture = Picture::new(glyph.dots, glyph.priority, stand_in);
            let Some(policy) = Policy::OF_GLYPHS.or(self.policy) else { return stand_in };
            (self.policy, self.has_pictures) = (Some(policy), true);
            (policy.add)(self, index, &picture)
        });
        self.set_code(index, code);
    }

    /// Notes that the frame goes to a module with so many slots. Gives those that it uses, a bit each.
    #[cfg(feature = "lean")]
    pub(crate) fn use_direct_slots(&mut self, slots: u8) -> u8 {
        self.direct_slots.show(slots, &self.pictures, &mut self.cells, &mut self.report)
    }

    /// The picture that a code stands for, unless it is a ROM code.
    #[inline(never)]
    pub(crate) fn picture(&self, controller: u8, code: u8) -> Option<&Picture> {
        let index = if controller == 0 { code } else { code.checked_add(PICTURE_CODES / 2)? };
        self.pictures.get(usize::from(index))
    }

    /// The cells and pictures of one controller. Two controllers take half of the pictures each.
    #[inline(never)]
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
