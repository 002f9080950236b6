//! Describes a declaration to tools on a desktop, for the table of parameters.

use super::value::SettingValue;
use crate::inspect::{Declaration, DeclaredItem, Parameter};
use core::{any::type_name, cell::RefCell, iter, ptr};
use lcdtui::{Charset, Display, LCD_16X2, Widget};
use lcdtui_settings::Settings;
use lcdtui_settings::table::{Item, Kind};
use lcdtui_widgets::Number;
use std::string::{String, ToString};
use std::{collections::BTreeMap, sync::Arc, vec::Vec};

/// The name of a type and the address of its table, since two types may have one name. Then the
/// language.
type CacheKey = (&'static str, usize, &'static str);

std::thread_local! {
    /// The crawler asks on every pass, so each declaration is described only once.
    static CACHE: RefCell<BTreeMap<CacheKey, Arc<[DeclaredItem]>>> =
        const { RefCell::new(BTreeMap::new()) };
}

pub(super) fn declaration<S: Settings>(item: &Item<S>, settings: &S) -> Declaration {
    let key = (type_name::<S>(), ptr::from_ref(S::ROOT).addr(), settings.language().code());
    let describe_all = || Item::all().map(|item| describe(&item, settings)).collect();
    let items =
        CACHE.with_borrow_mut(|cache| cache.entry(key).or_insert_with(describe_all).clone());
    // The table begins with the top group, which is not an item.
    Declaration { items, index: usize::from(item.index()).saturating_sub(1) }
}

/// `settings` gives only the language.
fn describe<S: Settings>(item: &Item<S>, settings: &S) -> DeclaredItem {
    let label = |item: &Item<S>| item.label(settings.language()).to_string();
    let groups = iter::successors(item.parent(), Item::parent).filter(|group| group.index() > 0);
    let mut path: Vec<_> = groups.map(|group| label(&group)).collect();
    path.reverse();
    let has_value =
        !matches!(item.kind(), Kind::Group | Kind::Back | Kind::Action | Kind::PinTries);
    let is_live = item.is_read_only() && !item.is_saved();
    DeclaredItem {
        path,
        label: label(item),
        parameter: (has_value && !is_live).then(|| parameter(item, settings)),
        help: item.help().to_string(),
    }
}

fn parameter<S: Settings>(item: &Item<S>, settings: &S) -> Parameter {
    let unit = item.unit(settings.language()).map(|unit| unit.to_string()).unwrap_or_default();
    let shown = |word: u32| -> String {
        if item.is(Kind::Toggle) {
            return if word == 0 { "off" } else { "on" }.into();
        }
        let text = text_of(&SettingValue::new(item, settings).with_draft(Some(word)));
        text.strip_suffix(&unit).unwrap_or(&text).into()
    };
    let value = match item.kind() {
        _ if item.is_secret() => String::new(),
        Kind::Text => item.text(&S::INITIAL).into(),
        _ => shown(item.get(&S::INITIAL)),
    };
    let mut parameter = Parameter { value, unit: unit.trim().into(), ..Parameter::default() };
    match item.kind() {
        _ if item.is_read_only() => {}
        Kind::Toggle | Kind::Choice => parameter.choices = (0..=item.max()).map(shown).collect(),
        Kind::Date => parameter.range = Some((item.min().to_string(), item.max().to_string())),
        Kind::Integer | Kind::Float | Kind::Time | Kind::Duration => {
            parameter.range = Some((shown(item.min()), shown(item.max())));
            parameter.step = match item.kind() {
                Kind::Float if item.step() == 0 => Some(last_decimal(item, settings)),
                Kind::Integer | Kind::Float => Some(shown(item.step())),
                _ => None,
            };
        }
        _ => {}
    }
    parameter
}

/// The step of an `f32` that declares none, such as `0.01`.
fn last_decimal<S: Settings>(item: &Item<S>, settings: &S) -> String {
    let one = Number::new(1_u8).decimals(item.decimals());
    text_of(&if settings.language().has_decimal_comma() { one.decimal_comma() } else { one })
}

fn text_of(widget: &dyn Widget) -> String {
    Display::new((), LCD_16X2, &Charset::A00).frame().chars(widget).collect()
}
