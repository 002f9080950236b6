//! What the menu has selected, as text, for tools such as the crawler. It needs `std`.
//!
//! ```
//! use lcdtui_menu::{Menu, Numeric, inspect};
//!
//! # let mut lcd = lcdtui::Display::new((), lcdtui::LCD_16X2, &lcdtui::Charset::A00);
//! let (mut menu, mut water) = (Menu::new(), 935_i16);
//! let editor = Numeric::new(850, 980).step(5).decimals(1).unit("°C");
//! let (_, selected) = inspect::watch(|| {
//!     menu.show(&mut lcd.frame(), None, 0, |ui| _ = ui.edit("Water", &mut water, editor))
//! });
//! let parameter = selected.unwrap().parameter.unwrap();
//! assert_eq!((&*parameter.value, &*parameter.unit), ("93.5", "°C"));
//! assert_eq!(parameter.range, Some(("85.0".into(), "98.0".into())));
//! ```

mod declaration;
mod parameter;
pub(crate) mod record;
mod selected;

pub use declaration::{Declaration, DeclaredItem};
pub use parameter::Parameter;
pub use record::{report, watch};
pub use selected::{Kind, Selected};
