//! lcdtui screens on any `embedded-graphics` display, such as an SSD1306 OLED or a TFT.
//!
//! [`Graphics`] is a [`Backend`](lcdtui::Backend) that draws the dots which a character module
//! would show, and redraws only the cells that change.
//!
//! ```
//! use embedded_graphics::{mock_display::MockDisplay, pixelcolor::BinaryColor};
//! use lcdtui::{Charset, Display, LCD_8X1, Rom};
//! use lcdtui_graphics::{Colors, Graphics};
//!
//! # let mut oled = MockDisplay::new();
//! let colors = Colors::new(BinaryColor::Off, BinaryColor::On);
//! let mut lcd = Display::new(Graphics::new(oled, Rom::A00, colors), LCD_8X1, &Charset::A00);
//! lcd.frame().draw("Hi 21°C");
//! lcd.flush()?;
//!
//! lcd.backend().target().assert_pattern(&[
//!     "#...#...#..........###....#...###....###.......",
//!     "#...#.............#...#..##...#.#...#...#......",
//!     "#...#..##.............#...#...###...#..........",
//!     "#####...#............#....#.........#..........",
//!     "#...#...#...........#.....#.........#..........",
//!     "#...#...#..........#......#.........#...#......",
//!     "#...#..###........#####..###.........###.......",
//!     "...............................................",
//! ]);
//! # Ok::<(), core::convert::Infallible>(())
//! ```
//!
//! A driver with a frame buffer, as for the SSD1306, also needs its own flush after lcdtui's:
//! `lcd.backend_mut().target_mut().flush()`.
//!
//! The manual, in the `docs` folder of the checkout, has more:
//! [Which display do I have?](../../../docs/displays.md).

#![no_std]

mod colors;
mod graphics;
mod layout;
mod module;
mod stale;

pub use colors::Colors;
pub use graphics::Graphics;
