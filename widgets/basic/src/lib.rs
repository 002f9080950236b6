//! Text, numbers, bars, charts, big digits and icons for lcdtui.
//!
//! Widgets mix freely on one screen. You never choose a CGRAM slot. When the slots run out, each
//! widget stays readable with characters of the ROM.
//!
//! ```
//! use lcdtui_widgets::{Bar, Labeled, Number};
//!
//! # let mut lcd = lcdtui::Display::new((), lcdtui::LCD_16X2, &lcdtui::Charset::A00);
//! let mut frame = lcd.frame();
//! frame.row(0).draw(Labeled::new("Boiler", Number::new(935).decimals(1).unit("°C")));
//! frame.row(1).draw(Bar::new(3, 4));
//! assert_eq!(frame.rows(), ["Boiler    93.5°C", "████████████    "]);
//! ```
//!
//! The examples read their screens with [`View::rows`](lcdtui::View::rows), where a custom glyph
//! shows as its stand-in.
//!
//! The manual, in the `docs` folder of the checkout, has more:
//! [Widgets](../../../docs/widgets.md).

#![no_std]

mod animation;
mod bar;
mod big_digits;
mod canvas;
mod chart;
mod chart_value;
mod console;
mod digits;
mod float;
pub mod icons;
mod layout;
mod marquee;
mod math;
mod number;
mod number_format;
mod paragraph;
mod scrollbar;
mod text;
mod time;

pub use animation::{Blink, Spinner};
pub use bar::{Bar, CenterBar};
pub use big_digits::BigDigits;
pub use canvas::Canvas;
pub use chart::{Sparkline, VerticalBar};
pub use chart_value::ChartValue;
pub use console::Console;
pub use digits::Digits;
pub use float::Float;
pub use layout::{Column, Part, Row};
pub use marquee::Marquee;
pub use number::{Integer, Number};
pub use paragraph::{Paragraph, Wrapped};
pub use scrollbar::Scrollbar;
pub use text::{Labeled, Text};
pub use time::Time;
