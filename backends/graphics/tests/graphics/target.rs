//! A strict draw target, and a display on it.

use embedded_graphics::{pixelcolor::Gray8, prelude::*, primitives::Rectangle};
use lcdtui::{Charset, Display, Geometry, Rom, fonts};
use lcdtui_graphics::{Colors, Graphics};
use std::collections::BTreeMap;

pub const BACKGROUND: Gray8 = Gray8::new(b' ');
pub const DARK: Gray8 = Gray8::new(b'.');
pub const LIT: Gray8 = Gray8::new(b'#');
pub const COLORS: Colors<Gray8> = Colors::new(BACKGROUND, LIT).with_dark_dot(DARK);

pub type Lcd = Display<Graphics<Target>, 160, 2>;

#[derive(Debug, PartialEq)]
pub struct Unplugged;

/// An endless surface, whose colours are ASCII codes.
#[derive(Default)]
pub struct Target {
    /// By y and x.
    pub pixels: BTreeMap<(i32, i32), u8>,
    pub painted: Vec<Rectangle>,
    /// The number of fills that succeed before one fails.
    pub fails_after: Option<usize>,
}

impl Target {
    /// The lines of pixels that have been painted.
    pub fn picture(&self) -> Vec<String> {
        let mut lines = BTreeMap::<i32, String>::new();
        for (&(y, _), &color) in &self.pixels {
            lines.entry(y).or_default().push(color.into());
        }
        lines.into_values().collect()
    }

    /// The dots of a cell, in the default layout.
    pub fn dots(&self, col: u8, row: u8) -> [u8; 8] {
        let (left, top) = (6 * i32::from(col), 9 * i32::from(row));
        let lit = |x, y| u8::from(self.pixels[&(top + y, left + x)] == LIT.luma());
        [0, 1, 2, 3, 4, 5, 6, 7].map(|y| (0..5).fold(0, |bits, x| bits << 1 | lit(x, y)))
    }
}

impl OriginDimensions for Target {
    fn size(&self) -> Size {
        Size::new(4096, 4096)
    }
}

impl DrawTarget for Target {
    type Color = Gray8;
    type Error = Unplugged;

    fn draw_iter<I>(&mut self, pixels: I) -> Result<(), Unplugged>
    where
        I: IntoIterator<Item = Pixel<Gray8>>,
    {
        self.pixels.extend(pixels.into_iter().map(|Pixel(at, color)| ((at.y, at.x), color.luma())));
        Ok(())
    }

    fn fill_contiguous<I>(&mut self, area: &Rectangle, colors: I) -> Result<(), Unplugged>
    where
        I: IntoIterator<Item = Gray8>,
    {
        if self.fails_after.take_if(|left| *left == 0).is_some() {
            return Err(Unplugged);
        }
        self.fails_after = self.fails_after.map(|left| left - 1);
        self.painted.push(*area);
        let mut colors = colors.into_iter();
        self.draw_iter(area.points().map(|at| Pixel(at, colors.next().unwrap())))?;
        assert_eq!(colors.next(), None, "more colours than pixels");
        Ok(())
    }
}

pub fn backend() -> Graphics<Target> {
    Graphics::new(Target::default(), Rom::A00, COLORS)
}

pub fn display(backend: Graphics<Target>, size: impl Into<Geometry>) -> Lcd {
    static CHARSET: Charset = Charset::A00.with_fonts(&[fonts::LATIN]);
    Display::new(backend, size.into().into(), &CHARSET)
}

/// The cells that were painted since the last call, in the default layout.
pub fn painted(lcd: &mut Lcd) -> Vec<(i32, i32)> {
    let areas = lcd.backend_mut().target_mut().painted.drain(..);
    areas.map(|area| (area.top_left.x / 6, area.top_left.y / 9)).collect()
}

/// Flushes, and gives the cells that were painted.
pub fn flush(lcd: &mut Lcd) -> Vec<(i32, i32)> {
    lcd.flush().unwrap();
    painted(lcd)
}

/// The picture of a text on a new display.
pub fn picture_of(size: impl Into<Geometry>, text: &str) -> Vec<String> {
    let mut lcd = display(backend(), size);
    lcd.frame().draw(text);
    lcd.flush().unwrap();
    lcd.release().release().picture()
}
