//! What an editor allows, found by trying it.

use crate::edit::{DynEditor, Field, Meaning};
use lcdtui::View;
use std::{format, string::String, vec, vec::Vec};

/// A field with more positions than this is a range, and not a choice.
const MOST_CHOICES: u32 = 32;
const MOST_OPTIONS: u32 = 1024;

/// The values that an editor allows, as text.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Parameter {
    /// The stored value, without its unit.
    pub value: String,
    /// The least and the greatest value.
    pub range: Option<(String, String)>,
    /// The step of a number.
    pub step: Option<String>,
    /// What follows a number.
    pub unit: String,
    /// Every value, if they are options or few.
    pub choices: Vec<String>,
}

impl Parameter {
    pub(super) fn of(session: &mut dyn DynEditor, view: &mut View<'_>) -> Self {
        let mut draft = vec![0; u8::MAX.into()];
        session.load(&mut draft);
        let plain = Self { value: view.chars(session).collect(), ..Self::default() };
        let (Some(field), Some(&position)) = (session.field(&draft, 0), draft.first()) else {
            return plain;
        };
        let (is_alone, (first, last)) = (session.field(&draft, 1).is_none(), field.limits());
        let mut text = |place: &dyn Fn(&Field) -> u32| {
            for index in 0..u8::MAX {
                let Some(field) = session.field(&draft, index) else { break };
                draft.iter_mut().skip(index.into()).take(1).for_each(|it| *it = place(&field));
            }
            session.store(&draft, None);
            view.chars(session).collect::<String>()
        };
        let most = if field.is_listed() { MOST_OPTIONS } else { MOST_CHOICES };
        match field.means() {
            Meaning::Character => plain,
            Meaning::Unsigned(decimals) if is_alone => {
                plain.of_number(&field, position, 0, decimals)
            }
            Meaning::Signed(decimals) => plain.of_number(&field, position, Field::ZERO, decimals),
            _ if is_alone && last - first < most => {
                Self { choices: (first..=last).map(|at| text(&|_| at)).collect(), ..plain }
            }
            _ => {
                let range = (text(&|field| field.limits().0), text(&|field| field.limits().1));
                Self { range: Some(range), ..plain }
            }
        }
    }

    /// The value is taken from its text if that starts with a number, since it may be out of range.
    fn of_number(self, field: &Field, position: u32, zero: u32, decimals: u8) -> Self {
        let unit = self.value.trim_start_matches(|it| matches!(it, '0'..='9' | '-' | '.' | ','));
        let digits = self.value.strip_suffix(unit).filter(|it| it.contains(char::is_numeric));
        let point = if digits.is_some_and(|digits| digits.contains(',')) { ',' } else { '.' };
        let text = |position: u32, zero: u32| {
            let (sign, places) = (if position < zero { "-" } else { "" }, usize::from(decimals));
            let mut text = format!("{sign}{:01$}", position.abs_diff(zero), places + 1);
            if places > 0 {
                text.insert(text.len() - places, point);
            }
            text
        };
        let (first, last) = field.limits();
        Self {
            value: digits.map_or_else(|| text(position, zero), String::from),
            range: Some((text(first, zero), text(last, zero))),
            step: Some(text(field.stride(), 0)),
            unit: digits.map_or("", |_| unit.trim()).into(),
            choices: Vec::new(),
        }
    }
}
