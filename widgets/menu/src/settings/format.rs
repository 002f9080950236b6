//! What a declaration says about showing a setting, in the menu's own terms.

use crate::{DateOrder, Scale};
use lcdtui::Widget;
use lcdtui_settings::__private::{Conversion, Format, formats};
use lcdtui_settings::Settings;
use lcdtui_settings::table::{Item, Kind};

/// The format of an item now. Each answer is a constant where `S` never declares that attribute, so
/// the code behind it is not linked.
pub(super) struct ItemFormat<'a, S> {
    pub(super) item: &'a Item<S>,
    pub(super) settings: &'a S,
}

impl<S: Settings> ItemFormat<'_, S> {
    const USED: Format = formats(S::ROOT);

    fn now(&self) -> Format {
        self.settings.format(self.item.index())
    }

    pub(super) fn has_digits(&self) -> bool {
        (const { Self::USED.digits }) && self.now().digits
    }

    pub(super) fn is_carrying(&self) -> bool {
        (const { Self::USED.carrying }) && self.now().carrying
    }

    pub(super) fn is_twelve_hour(&self) -> bool {
        (const { Self::USED.twelve_hour }) && self.item.is(Kind::Time) && self.now().twelve_hour
    }

    /// The order of a date that does not start with its year.
    pub(super) fn date_order(&self) -> Option<DateOrder> {
        if !(const { Self::USED.orders_date() } && self.item.is(Kind::Date)) {
            None
        } else if self.now().day_first {
            Some(DateOrder::DayMonthYear)
        } else {
            self.now().month_first.then_some(DateOrder::MonthDayYear)
        }
    }

    pub(super) fn conversion(&self) -> Option<Conversion> {
        if const { Self::USED.converted.is_some() } { self.now().conversion() } else { None }
    }

    pub(super) fn unit(&self) -> impl Widget + use<S> {
        let converted = self.conversion().map(|conversion| conversion.unit);
        (converted, self.item.unit(self.settings.language()).filter(|_| converted.is_none()))
    }

    /// The number that shows for the word of a converted integer.
    pub(super) fn shown(&self, conversion: &Conversion, word: u32) -> i32 {
        let scale = scale(conversion);
        if self.item.is_signed() { scale.shown(word.cast_signed()) } else { scale.shown(word) }
    }
}

pub(super) const fn scale(conversion: &Conversion) -> Scale {
    Scale::new(conversion.numerator, conversion.denominator).plus(conversion.plus)
}
