//! The backend: takes every step into RAM, then paints the cells that look different.

use crate::module::{Module, cell_at, cells};
use crate::{Colors, layout::Layout, stale::Stale};
use embedded_graphics_core::prelude::{DrawTarget, Point};
use embedded_graphics_core::primitives::Rectangle;
use lcdtui::{Backend, Geometry, Reset, Rom, Step, Steps};

/// Half a period of the blinking cursor, as on an HD44780 at 270 kHz.
const BLINK_MS: u32 = 379;

/// A [`Backend`] that draws on a [`DrawTarget`], and reports the target's own errors.
///
/// It paints its [`area`](Self::area) and nothing else, with one `fill_contiguous` for each cell
/// that changes. If something else has drawn there, [`Display::repair`](lcdtui::Display::repair)
/// paints every cell again.
///
/// ```
/// use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
/// use lcdtui::{Charset, Cursor, Display, LCD_20X4, Rom};
/// use lcdtui_graphics::{Colors, Graphics};
///
/// fn run<D: DrawTarget<Color = Rgb565>>(tft: D, now_ms: fn() -> u32) -> Result<(), D::Error> {
///     let backend = Graphics::new(tft, Rom::A00, Colors::new(Rgb565::BLUE, Rgb565::WHITE))
///         .with_unlit_colors(Colors::new(Rgb565::BLACK, Rgb565::BLUE))
///         .with_origin(Point::new(40, 60))
///         .with_scale(2, 3)
///         .with_cell_us(250);
///     let mut lcd = Display::new(backend, LCD_20X4, &Charset::A00);
///     loop {
///         lcd.frame().draw("Name:").set_cursor(6, 0, Cursor::Blink);
///         lcd.backend_mut().blink(now_ms());
///         lcd.flush_within(2000, now_ms())?;
///     }
/// }
/// ```
#[must_use]
pub struct Graphics<D: DrawTarget> {
    target: D,
    rom: Rom,
    layout: Layout,
    backlit: Colors<D::Color>,
    unlit: Colors<D::Color>,
    cell_us: u32,
    /// The phase of the blink that the next flush is to show.
    block: bool,
    /// What the target shows, apart from the stale cells.
    module: Module,
    backlight: bool,
    stale: Stale,
    /// Until the first flush, the target may show anything.
    has_flushed: bool,
}

impl<D: DrawTarget> Graphics<D> {
    /// Draws the characters of `rom`, which must be the one that the display's charset maps.
    ///
    /// A dot starts as one pixel, and the first cell at the target's origin: a 20x4 takes 119x35.
    pub const fn new(target: D, rom: Rom, colors: Colors<D::Color>) -> Self {
        Self {
            target,
            rom,
            layout: Layout::NEW,
            backlit: colors,
            unlit: colors,
            cell_us: 0,
            block: Module::NEW.block,
            module: Module::NEW,
            backlight: true,
            stale: Stale::NONE,
            has_flushed: false,
        }
    }

    /// Sets the colours for when the backlight is off. Without them the backlight changes nothing.
    pub const fn with_unlit_colors(mut self, colors: Colors<D::Color>) -> Self {
        self.unlit = colors;
        self
    }

    /// Sets the top left pixel of the first cell.
    pub const fn with_origin(mut self, origin: Point) -> Self {
        (self.layout.across.origin, self.layout.down.origin) = (origin.x, origin.y);
        self
    }

    /// Sets the width and height of a dot, in pixels. Zero counts as one.
    pub const fn with_scale(mut self, across: u8, down: u8) -> Self {
        self.layout.across.scale = if across == 0 { 1 } else { across };
        self.layout.down.scale = if down == 0 { 1 } else { down };
        self
    }

    /// Sets the pixels between the dots of a cell. By default they touch.
    pub const fn with_dot_gap(mut self, across: u8, down: u8) -> Self {
        (self.layout.across.dot_gap, self.layout.down.dot_gap) = (across, down);
        self
    }

    /// Sets the pixels between cells. By default there is room for one dot, as on an LCD.
    pub const fn with_cell_gap(mut self, across: u8, down: u8) -> Self {
        (self.layout.across.cell_gap, self.layout.down.cell_gap) = (Some(across), Some(down));
        self
    }

    /// Says how long the target takes to paint a cell, for
    /// [`Display::flush_within`](lcdtui::Display::flush_within).
    ///
    /// A budgeted flush paints the cells that fit, and at least one. The default is zero, which
    /// suits a frame buffer: every flush paints all that has changed.
    pub const fn with_cell_us(mut self, cell_us: u32) -> Self {
        self.cell_us = cell_us;
        self
    }

    /// The pixels that a display of this size covers.
    pub fn area(&self, geometry: impl Into<Geometry>) -> Rectangle {
        self.layout.area(&geometry.into())
    }

    /// Gives the time to a [blinking cursor](lcdtui::Cursor::Blink). Call it before each flush.
    ///
    /// The block shows for 379 ms, and then the character does. Without the time the block stays.
    pub const fn blink(&mut self, now_ms: u32) {
        self.block = (now_ms / BLINK_MS).is_multiple_of(2);
    }

    /// The target.
    pub const fn target(&self) -> &D {
        &self.target
    }

    /// The target, for its own flush, or for drawing outside the [`area`](Self::area).
    pub const fn target_mut(&mut self) -> &mut D {
        &mut self.target
    }

    /// Gives the target back.
    pub fn release(self) -> D {
        self.target
    }

    /// Takes every step, which costs no bus time, and notes the cells that they make stale.
    fn take(&mut self, steps: &mut Steps<'_>, geometry: &Geometry) {
        steps.set_switches_backlight(self.backlit != self.unlit);
        let before = self.module.clone();
        let is_first = !core::mem::replace(&mut self.has_flushed, true);
        let has_new_colors = self.backlight != steps.backlight() && self.backlit != self.unlit;
        let mut all = is_first || has_new_colors;
        self.backlight = steps.backlight();
        self.module.block = self.block;
        while let Some(step) = steps.next() {
            if let Step::Reset(Reset::Start | Reset::Recover) = step {
                all = true;
                self.stale = Stale::NONE;
            }
            if let Some(address) = self.module.apply(geometry, steps.controller(), step)
                && let Some(cell) = cell_at(geometry, steps.controller(), address)
            {
                self.stale.insert(cell);
            }
        }
        if all || self.module != before {
            for cell in cells(geometry) {
                let (old, new) = (before.look(geometry, cell), self.module.look(geometry, cell));
                if all || (old != new && old.dots(self.rom) != new.dots(self.rom)) {
                    self.stale.insert(cell);
                }
            }
        }
    }
}

impl<D: DrawTarget> Backend for Graphics<D> {
    type Error = D::Error;

    fn send(&mut self, steps: &mut Steps<'_>) -> Result<(), D::Error> {
        let geometry = *steps.geometry();
        self.take(steps, &geometry);
        if !self.stale.is_empty() {
            let colors = if self.backlight { self.backlit } else { self.unlit };
            let fit = steps.budget_us().and_then(|budget_us| budget_us.checked_div(self.cell_us));
            for (_, cell) in (0..fit.unwrap_or(u32::MAX).max(1)).zip(self.stale.drain(&geometry)) {
                let dots = self.module.look(&geometry, cell).dots(self.rom);
                self.layout.paint(&mut self.target, &geometry, cell, dots, colors)?;
            }
        }
        if !self.stale.is_empty() {
            steps.set_pending();
        }
        Ok(())
    }
}
