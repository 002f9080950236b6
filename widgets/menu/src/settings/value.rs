//! How the value of a declared setting shows.

use super::format::ItemFormat;
use crate::{Date, DurationEntry, Editor, IpEntry, TimeOfDay};
use core::net::Ipv4Addr;
use lcdtui::{View, Widget, from_fn};
use lcdtui_settings::__private::Field;
use lcdtui_settings::Settings;
use lcdtui_settings::table::{Item, Kind};
use lcdtui_widgets::{Float, Number};

/// The value of a declared setting in its plain form: with its unit, in the language in force, and as
/// `****` if it is secret.
///
/// ```
/// use lcdtui_menu::SettingValue;
/// use lcdtui_settings::{Settings, key, table::Item};
///
/// #[derive(Clone, Settings)]
/// struct Kiln {
///     #[setting(id = 1, default = 6005, decimals = 1, unit = "°C")]
///     target: u16,
/// }
///
/// # let mut lcd = lcdtui::Display::new((), lcdtui::LCD_8X2, &lcdtui::Charset::A00);
/// let mut frame = lcd.frame();
/// if let Some(target) = Item::at(key!(Kiln, "target").index()) {
///     frame.draw(SettingValue::new(&target, &Kiln::DEFAULT));
/// }
/// assert_eq!(frame.rows(), ["600.5°C ", "        "]);
/// ```
#[derive(Debug)]
#[must_use]
pub struct SettingValue<'a, S> {
    item: &'a Item<S>,
    settings: &'a S,
    draft: Option<u32>,
}

impl<'a, S: Settings> SettingValue<'a, S> {
    /// The item's value in these settings. A group or an action shows nothing.
    pub const fn new(item: &'a Item<S>, settings: &'a S) -> Self {
        Self { item, settings, draft: None }
    }

    /// Shows the word that the user has chosen in an edit, if there is one, in place of the value.
    pub const fn with_draft(mut self, draft: Option<u32>) -> Self {
        self.draft = draft;
        self
    }

    /// Also follows `converted`, `twelve_hour`, `day_first` and `month_first`, as
    /// [`Ui::settings`](crate::Ui::settings) does.
    #[must_use]
    pub fn formatted(self) -> impl Widget {
        from_fn(move |view| {
            let Self { item, settings, draft } = self;
            let format = ItemFormat { item, settings };
            let word = || draft.unwrap_or_else(|| item.get(settings));
            if item.is_secret() && draft.is_none() {
                self.draw(view);
            } else if let Some(conversion) = format.conversion() {
                let number = Number::new(format.shown(&conversion, word()));
                let number = number.decimals(conversion.decimals).unit(conversion.unit);
                number.decimal_comma_if(settings.language().has_decimal_comma()).draw(view);
            } else if format.is_twelve_hour() {
                from_word::<TimeOfDay>(word()).twelve_hour(true).draw(view);
            } else if let Some(order) = format.date_order() {
                from_word::<Date>(word()).in_order(order).draw(view);
            } else {
                self.draw(view);
            }
        })
    }
}

impl<S: Settings> Widget for SettingValue<'_, S> {
    fn draw(&self, view: &mut View<'_>) {
        let (item, language) = (self.item, self.settings.language());
        let word = self.draft.unwrap_or_else(|| item.get(self.settings));
        let has_value = !(item.is(Kind::Group) || item.is(Kind::Action));
        if item.is_secret() && has_value && self.draft.is_none() {
            "****".draw(view);
        } else if item.is(Kind::Integer) {
            let number =
                if item.is_signed() { Number::new(word.cast_signed()) } else { Number::new(word) };
            let number = number.decimals(item.decimals()).with_unit(item.unit(language));
            number.decimal_comma_if(language.has_decimal_comma()).draw(view);
        } else if item.is(Kind::Toggle) {
            if word == 0 { "[ ]" } else { "[x]" }.draw(view);
        } else if item.is(Kind::Choice) {
            item.choice(word).label(language).draw(view);
        } else if item.is(Kind::Time) {
            from_word::<TimeOfDay>(word).draw(view);
        } else if item.is(Kind::Date) {
            from_word::<Date>(word).draw(view);
        } else if item.is(Kind::Duration) {
            if item.has_three_parts() {
                DurationEntry::<3>::new(item.min(), item.max()).draw(&word, view, None);
            } else {
                DurationEntry::<2>::new(item.min(), item.max()).draw(&word, view, None);
            }
            item.unit(language).draw(view);
        } else if item.is(Kind::Float) {
            let number = Float::new(f32::from_bits(word)).decimals(item.decimals());
            number.decimal_comma_if(language.has_decimal_comma()).draw(view);
            item.unit(language).draw(view);
        } else if item.is(Kind::Address) {
            IpEntry::new().draw(&Ipv4Addr::from_bits(word), view, None);
        } else if item.is(Kind::Text) {
            item.text(self.settings).draw(view);
        }
    }
}

/// The value that a word stands for.
pub(super) fn from_word<T: Field>(word: u32) -> T {
    let mut value = T::INITIAL;
    value.set(0, word);
    value
}
