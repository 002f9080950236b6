//! Text that stays in program memory.

use super::{View, Widget};

/// Constant text that takes no RAM, from [`text!`](crate::text).
///
/// AVR copies every `&str` to RAM at the start, and this stays in flash. On other chips it is a
/// `&'static str`.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct FlashStr(Stored);

#[cfg(target_arch = "avr")]
type Stored = avr_progmem::wrapper::ProgMem<[u8]>;
#[cfg(not(target_arch = "avr"))]
type Stored = &'static str;

impl FlashStr {
    #[doc(hidden)]
    pub const fn __new(stored: Stored) -> Self {
        Self(stored)
    }

    /// The text as UTF-8.
    ///
    /// ```
    /// assert!(lcdtui::text!("°C").bytes().eq("°C".bytes()));
    /// ```
    pub fn bytes(self) -> impl Iterator<Item = u8> {
        #[cfg(target_arch = "avr")]
        return self.0.wrapper_iter().map(|byte| byte.load());
        #[cfg(not(target_arch = "avr"))]
        self.0.bytes()
    }
}

impl Widget for FlashStr {
    #[cfg(target_arch = "avr")]
    fn draw(&self, view: &mut View<'_>) {
        let mut decoder = crate::text::utf8::Decoder::NEW;
        for byte in self.bytes() {
            decoder.push(byte).draw(view);
        }
    }

    #[cfg(not(target_arch = "avr"))]
    fn draw(&self, view: &mut View<'_>) {
        self.0.draw(view);
    }
}

/// Keeps a constant string in program memory, as Arduino's `F("…")` does, and gives a [`FlashStr`].
///
/// ```
/// use lcdtui::{FlashStr, text};
///
/// const CELSIUS: FlashStr = text!("°C");
///
/// # let mut lcd = lcdtui::Display::new((), lcdtui::LCD_8X1, &lcdtui::Charset::A00);
/// assert_eq!(lcd.frame().draw((text!("Tea 80"), CELSIUS)).rows(), ["Tea 80°C"]);
/// ```
///
/// The string must be a constant on every chip, so that what builds on a desktop builds for AVR.
///
/// ```compile_fail,E0435
/// fn label(name: &'static str) -> lcdtui::FlashStr {
///     lcdtui::text!(name)
/// }
/// ```
#[macro_export]
macro_rules! text {
    ($text:expr $(,)?) => {{
        const __TEXT: &str = $text;
        const { $crate::FlashStr::__new($crate::__stored!(__TEXT)) }
    }};
}

#[cfg(target_arch = "avr")]
#[doc(hidden)]
#[macro_export]
macro_rules! __stored {
    ($text:ident) => {{
        use $crate::__private::avr_progmem::{progmem, wrapper::array_from_str};
        progmem! { static progmem BYTES: [u8; $text.len()] = array_from_str($text); }
        BYTES
    }};
}

#[cfg(not(target_arch = "avr"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __stored {
    ($text:ident) => {
        $text
    };
}
