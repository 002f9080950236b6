//! An open edit: of a value, of the answer to a question, or of a PIN.

use crate::command::{Range, Steps};
use lcdtui_settings::Settings;
use lcdtui_settings::table::{Item, Kind};

const MOST_PIN_DIGITS: usize = 9;
/// The last hour and the last minute.
const LAST_TIME: [u8; 2] = [23, 59];

#[derive(Clone, Debug)]
pub(crate) struct Edit {
    /// The field that is being changed: 0, or the minute of a time, or a digit of a PIN.
    pub(crate) field: u8,
    /// The word that the user has chosen, which for an answer is 1 for yes. Until the first step there
    /// is none, so the edit shows the value as it is now, and stores nothing.
    pub(crate) draft: Option<u32>,
    pub(crate) pin: [u8; MOST_PIN_DIGITS],
}

impl Edit {
    pub(crate) const START: Self = Self { field: 0, draft: None, pin: [0; MOST_PIN_DIGITS] };

    /// How many fields an item's edit has. An item with none acts at once, or only shows its value.
    pub(crate) fn count_fields<S: Settings>(item: Item<S>, settings: &mut S) -> u8 {
        if item.has_pin() {
            item.pin_digits(settings)
        } else if item.is_read_only() {
            0
        } else if item.is(Kind::Time) {
            2
        } else {
            let asks = item.question(settings.language()).is_some();
            let is_secret_toggle = item.is(Kind::Toggle) && item.is_secret();
            u8::from(item.is(Kind::Integer) || item.is(Kind::Choice) || asks || is_secret_toggle)
        }
    }

    /// The positions of the field that is being changed.
    pub(crate) fn range<S: Settings>(&self, item: Item<S>) -> Range<u32> {
        let round = |last| Range { last, step: 1, wraps: true };
        if item.has_pin() {
            round(9)
        } else if item.is(Kind::Time) {
            let [hour, minute] = LAST_TIME;
            round(if self.field == 0 { hour } else { minute }.into())
        } else {
            let wraps = !item.is(Kind::Integer) || item.is_wrapping();
            Range { last: item.max().wrapping_sub(item.min()), step: item.step(), wraps }
        }
    }

    pub(crate) fn step<S: Settings>(&mut self, steps: Steps, item: Item<S>, settings: &mut S) {
        let (range, field) = (self.range(item), usize::from(self.field));
        // An answer starts at no, and a secret at its lower limit.
        let starts_low = item.is(Kind::Action) || item.is_secret();
        let word = self.draft.unwrap_or(if starts_low { item.min() } else { item.read(settings) });
        let ([.., hour, minute], [last_hour, last_minute]) = (word.to_be_bytes(), LAST_TIME);
        let (hour, minute, min) = (hour.min(last_hour), minute.min(last_minute), item.min());
        let is_below =
            if item.is_signed() { word.cast_signed() < min.cast_signed() } else { word < min };
        let position = if item.has_pin() {
            self.pin.get(field).copied().unwrap_or(0).into()
        } else if item.is(Kind::Time) {
            if field == 0 { hour } else { minute }.into()
        } else if is_below {
            0
        } else {
            word.wrapping_sub(min)
        };

        let position = stepped::<S>(position, steps, range);
        let [part, ..] = position.to_le_bytes();
        if item.has_pin() {
            if let Some(digit) = self.pin.get_mut(field) {
                *digit = part;
            }
        } else if item.is(Kind::Time) {
            let time = if field == 0 { [part, minute] } else { [hour, part] };
            self.draft = Some(u16::from_be_bytes(time).into());
        } else {
            self.draft = Some(position.wrapping_add(min));
        }
    }

    /// The first digits of the PIN, as a decimal number.
    pub(crate) fn code(&self, digits: u8) -> u32 {
        self.pin.iter().take(digits.into()).fold(0, |code, &digit| code * 10 + u32::from(digit))
    }
}

#[expect(clippy::cast_possible_truncation, reason = "no number has more than 16 bits then")]
fn stepped<S: Settings>(position: u32, steps: Steps, range: Range<u32>) -> u32 {
    if S::USES.has_wide_numbers() {
        return steps.apply(position, range);
    }
    let Range { last, step, wraps } = range;
    steps.apply(position as u16, Range { last: last as u16, step: step as u16, wraps }).into()
}
