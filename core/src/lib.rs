//! A text-UI framework for HD44780-family character LCDs, with no heap and no panics.
//!
//! The application draws the whole screen into a [`View`] each time. The [`Display`] works out
//! the cheapest safe way to make the glass match, and a [`Backend`] carries that out.
//!
//! ```
//! use lcdtui::{Backend, Display};
//!
//! fn show<B: Backend>(lcd: &mut Display<B, 32>, cups: u16) -> Result<(), B::Error> {
//!     let mut frame = lcd.frame();
//!     frame.row(0).draw("Ready");
//!     ufmt::uwrite!(frame.row(1), "{} cups", cups);
//!     lcd.flush()?;
//!     Ok(())
//! }
//! ```
//!
//! | Crate | What it adds |
//! |---|---|
//! | `lcdtui-pcf8574`, `lcdtui-gpio` | The I2C backpack, and parallel wiring |
//! | `lcdtui-widgets`, `lcdtui-menu`, `lcdtui-input` | Widgets, menus, and buttons and encoders |
//! | `lcdtui-emulator`, `lcdtui-testing` | The module in virtual time, and snapshot tests |
//! | `lcdtui-graphics` | The same screens on an OLED or a TFT |
//!
//! | Feature | What it adds |
//! |---|---|
//! | `alloc` | Makes `String` a widget |
//! | `defmt` | `defmt::Format` for errors and other plain values |
//! | `inspect` | Lists the characters that were replaced, for tools on a desktop |
//! | `lean` | `Display::lean`, for the smallest chips |
//!
//! The manual, in the `docs` folder of the checkout, has more:
//! [Widgets](../../../docs/widgets.md),
//! [Text and languages](../../../docs/text.md),
//! [Flushing](../../../docs/flushing.md).

#![no_std]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(feature = "inspect")]
extern crate std;

/// A `for` loop over a slice that works in a `const fn`.
macro_rules! each {
    ($item:ident in $slice:expr => $body:expr) => {{
        let mut rest: &[_] = $slice;
        while let [$item, more @ ..] = rest {
            rest = more;
            $body;
        }
    }};
}

// From the top down. A module imports only from those after it, except for the hooks that
// tools/xtask/upward-imports.txt lists.
mod display;

mod backend;

mod plan;

mod draw;

mod frame;

mod text;

mod geometry;

#[cfg(feature = "inspect")]
pub mod inspect;

pub use backend::{AsyncBackend, AsyncReadBackend, Backend, ReadBackend};
pub use display::Display;
pub use draw::{FlashStr, FromFn, Listener, Rows, TestPattern, View, Widget, from_fn};
pub use frame::{Cursor, Report, Rgb};
pub use geometry::{Geometry, GeometryError, size::*};
pub use plan::{Address, Progress, Reset, Sample, Step, Steps};
pub use text::{
    Accent, Charset, CodeRange, Font, Glyph, Priority, Rom, RomGlyph, fonts, is_invisible,
};

/// What the macros expand to, and what the other lcdtui crates share.
#[doc(hidden)]
pub mod __private {
    pub use crate::text::build::Tables;
    pub use crate::text::utf8::Decoder as Utf8Decoder;
    #[cfg(target_arch = "avr")]
    pub use avr_progmem;
    pub use ufmt;
}
