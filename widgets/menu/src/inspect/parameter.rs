//! What an editor allows, found by trying it.

use crate::edit::{DynEditor, Editor, Field, Meaning, Trial};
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
    /// What follows the value.
    pub unit: String,
    /// Every value, if they are options or few.
    pub choices: Vec<String>,
}

impl Parameter {
    pub(super) fn of<T: Clone>(editor: &impl Editor<T>, value: &T, view: &mut View<'_>) -> Self {
        let unit: String = view.chars(&editor.unit_text()).collect();
        let editor = &mut Trial::new(editor, value.clone());
        let mut probe = Probe { editor, view, unit: &unit, draft: vec![0; u8::MAX.into()] };
        Self { unit: unit.trim().into(), ..probe.describe() }
    }

    pub(super) fn of_toggle(is_on: bool) -> Self {
        let value = if is_on { "on" } else { "off" }.into();
        Self { value, choices: vec!["off".into(), "on".into()], ..Self::default() }
    }
}

/// Tries drafts on an editor.
struct Probe<'a, 'v> {
    editor: &'a mut dyn DynEditor,
    view: &'a mut View<'v>,
    unit: &'a str,
    draft: Vec<u32>,
}

impl Probe<'_, '_> {
    fn describe(&mut self) -> Parameter {
        self.editor.load(&mut self.draft);
        let plain = Parameter { value: self.text(), ..Parameter::default() };
        let Some(field) = self.editor.field(&self.draft, 0) else { return plain };
        let is_alone = self.editor.field(&self.draft, 1).is_none() || field.is_place();
        let (first, last) = field.limits();
        let most = if field.is_listed() { MOST_OPTIONS } else { MOST_CHOICES };
        match field.means() {
            Meaning::Character => plain,
            Meaning::Unsigned(decimals) if is_alone => self.number(plain, &field, 0, decimals),
            Meaning::Signed(decimals) => self.number(plain, &field, Field::ZERO, decimals),
            Meaning::Digit(decimals) => {
                let step = decimal(1, 0, decimals, point(&plain.value));
                Parameter { range: Some(self.range()), step: Some(step), ..plain }
            }
            Meaning::HexDigit => {
                Parameter { range: Some(self.range()), step: Some("1".into()), ..plain }
            }
            _ if is_alone && last - first < most => Parameter {
                choices: (first..=last).map(|at| self.text_at(|_| at)).collect(),
                ..plain
            },
            _ => Parameter { range: Some(self.range()), ..plain },
        }
    }

    /// A value that is out of range has no position, so its own digits are kept where it has any. A
    /// bar has none.
    fn number(&self, plain: Parameter, field: &Field, zero: u32, decimals: u8) -> Parameter {
        let text = |position, zero| decimal(position, zero, decimals, point(&plain.value));
        let (first, last) = field.limits();
        let range = Some((text(first, zero), text(last, zero)));
        let step = Some(text(if field.is_place() { 1 } else { field.stride() }, 0));
        let value = match self.draft.first() {
            Some(position) if !plain.value.contains(char::is_alphanumeric) => text(*position, zero),
            _ => plain.value,
        };
        Parameter { value, range, step, ..Parameter::default() }
    }

    fn range(&mut self) -> (String, String) {
        (self.text_at(|field| field.limits().0), self.text_at(|field| field.limits().1))
    }

    /// The text with each field at a position.
    fn text_at(&mut self, position: impl Fn(&Field) -> u32) -> String {
        for index in 0..u8::MAX {
            let Some(field) = self.editor.field(&self.draft, index) else { break };
            if let Some(cell) = self.draft.get_mut(usize::from(index)) {
                *cell = position(&field);
            }
        }
        self.editor.store(&self.draft, None);
        self.text()
    }

    /// What the editor writes, without its unit.
    fn text(&mut self) -> String {
        let text: String = self.view.chars(self.editor).collect();
        text.strip_suffix(self.unit).unwrap_or(&text).into()
    }
}

fn point(value: &str) -> char {
    if value.contains(',') { ',' } else { '.' }
}

/// A position as a number with some decimals.
fn decimal(position: u32, zero: u32, decimals: u8, point: char) -> String {
    let sign = if position < zero { "-" } else { "" };
    let places = usize::from(decimals);
    let mut text = format!("{sign}{:01$}", position.abs_diff(zero), places + 1);
    if places > 0 {
        text.insert(text.len() - places, point);
    }
    text
}
