//! A value that is kept in one unit and edited in another.

use super::numeric::{Steppable, saturate, widen};
use crate::edit::{Editor, Field};
use core::marker::PhantomData;
use lcdtui::{View, Widget};

/// How a stored number becomes the one that shows: it is multiplied by a fraction, and has an offset
/// added. Both ways round to the nearest, and stop at the limits of the type.
///
/// ```
/// use lcdtui_menu::Scale;
///
/// const FAHRENHEIT_OF_TENTHS_CELSIUS: Scale = Scale::new(9, 50).plus(32);
/// assert_eq!(FAHRENHEIT_OF_TENTHS_CELSIUS.shown::<i16>(215), 71);
/// assert_eq!(FAHRENHEIT_OF_TENTHS_CELSIUS.stored::<i16>(71), 217);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct Scale {
    numerator: u16,
    denominator: u16,
    offset: i32,
}

impl Scale {
    /// Shows a number as it is stored.
    pub const SAME: Self = Self::new(1, 1);

    /// Multiplies by a fraction. A zero in it counts as one.
    pub const fn new(numerator: u16, denominator: u16) -> Self {
        let numerator = if numerator == 0 { 1 } else { numerator };
        let denominator = if denominator == 0 { 1 } else { denominator };
        Self { numerator, denominator, offset: 0 }
    }

    /// Then adds this, in the unit that shows.
    pub const fn plus(mut self, offset: i32) -> Self {
        self.offset = offset;
        self
    }

    /// The number that shows for a stored one.
    pub fn shown<Shown: Steppable>(&self, stored: impl Steppable) -> Shown {
        saturate(times(widen(stored), self.numerator, self.denominator) + i64::from(self.offset))
    }

    /// The number to store for one that shows.
    pub fn stored<Stored: Steppable>(&self, shown: impl Steppable) -> Stored {
        saturate(times(widen(shown) - i64::from(self.offset), self.denominator, self.numerator))
    }
}

/// A number times a fraction, with halves rounded up.
fn times(number: i64, numerator: u16, denominator: u16) -> i64 {
    let (numerator, denominator) = (i64::from(numerator), i64::from(denominator));
    (2 * number * numerator + denominator).checked_div_euclid(2 * denominator).unwrap_or(0)
}

/// An editor for a value that is stored in another unit. Its limits, step and unit are those that show.
///
/// The value is stored again only if the user leaves it at another number, so looking at it or changing
/// the unit never makes it drift. Keep it in the finer unit: then every number that shows can be chosen.
///
/// ```
/// use lcdtui_menu::{Converted, Numeric, Scale};
///
/// # fn items(ui: &mut lcdtui_menu::Ui<'_>, tenths_celsius: &mut i16) {
/// let fahrenheit = Numeric::new(41, 86).unit("°F");
/// ui.edit("Target", tenths_celsius, Converted::new(fahrenheit, Scale::new(9, 50).plus(32)));
/// # }
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Converted<E, Shown> {
    editor: E,
    scale: Scale,
    shown: PhantomData<Shown>,
}

impl<E: Editor<Shown>, Shown: Steppable> Converted<E, Shown> {
    /// A [`DigitEntry`](crate::DigitEntry) needs the type to be given: `Converted::<_, u16>::new`.
    pub const fn new(editor: E, scale: Scale) -> Self {
        Self { editor, scale, shown: PhantomData }
    }
}

impl<T: Steppable, E: Editor<Shown>, Shown: Steppable> Editor<T> for Converted<E, Shown> {
    const FIELDS: usize = E::FIELDS;

    fn load(&self, value: &T, draft: &mut [u32]) {
        self.editor.load(&self.scale.shown(*value), draft);
    }

    fn field(&self, draft: &[u32], index: usize) -> Option<Field> {
        self.editor.field(draft, index)
    }

    fn store(&self, draft: &[u32], value: &mut T) {
        let before = self.scale.shown(*value);
        let mut shown = before;
        self.editor.store(draft, &mut shown);
        if shown != before {
            *value = self.scale.stored(shown);
        }
    }

    fn draw(&self, value: &T, view: &mut View<'_>, focus: Option<usize>) {
        self.editor.draw(&self.scale.shown(*value), view, focus);
    }

    fn refusal(&self, value: &T) -> Option<impl Widget> {
        // The refusal borrows the number, so it is asked for again where it is drawn.
        let shown = self.scale.shown(*value);
        let is_refused = self.editor.refusal(&shown).is_some();
        is_refused.then(|| lcdtui::from_fn(move |view| _ = view.draw(self.editor.refusal(&shown))))
    }

    fn unit_text(&self) -> Option<impl Widget> {
        self.editor.unit_text()
    }
}
