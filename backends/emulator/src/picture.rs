//! The panel as a PNG file.

use crate::Panel;
use core::convert::Infallible;
use embedded_graphics_core::pixelcolor::{Rgb888, RgbColor};
use embedded_graphics_core::prelude::{DrawTarget, Drawable, OriginDimensions, Pixel, Size};
use std::{io, vec, vec::Vec};

/// Pixels as indices into a palette. A panel has at most four colours.
struct Bitmap {
    size: Size,
    pixels: Vec<u8>,
    palette: Vec<[u8; 3]>,
}

impl OriginDimensions for Bitmap {
    fn size(&self) -> Size {
        self.size
    }
}

impl DrawTarget for Bitmap {
    type Color = Rgb888;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<Rgb888>>>(
        &mut self,
        all: I,
    ) -> Result<(), Infallible> {
        for Pixel(at, color) in all {
            let color = [color.r(), color.g(), color.b()];
            let index =
                self.palette.iter().position(|known| *known == color).unwrap_or_else(|| {
                    self.palette.push(color);
                    self.palette.len() - 1
                });
            if let Ok((x, y)) = <(u32, u32)>::try_from(at)
                && let Some(pixel) = self.pixels.get_mut((y * self.size.width + x) as usize)
            {
                *pixel = u8::try_from(index).unwrap_or(0);
            }
        }
        Ok(())
    }
}

impl Panel<'_> {
    /// Writes the picture as a PNG file. The same picture always gives the same bytes.
    ///
    /// # Errors
    /// When the writer fails.
    pub fn write_png(&self, writer: impl io::Write) -> io::Result<()> {
        let size = self.size();
        let pixels = vec![0; size.width as usize * size.height as usize];
        let mut bitmap = Bitmap { size, pixels, palette: Vec::new() };
        let Ok(()) = self.draw(&mut bitmap);
        let mut encoder = png::Encoder::new(writer, size.width, size.height);
        encoder.set_color(png::ColorType::Indexed);
        encoder.set_palette(bitmap.palette.as_flattened());
        let mut writer = encoder.write_header()?;
        writer.write_image_data(&bitmap.pixels)?;
        Ok(writer.finish()?)
    }
}
