//! Describes the selected item to tools on a desktop, such as the crawler.

use crate::{draw::Row, edit::Edit, selection::Selection};
use lcdtui::{Charset, Display, LCD_16X2, View};
use lcdtui_menu::Menu;
use lcdtui_menu::inspect::{self, Kind, Selected};
use lcdtui_settings::Settings;
use lcdtui_settings::table::Item;
use std::{string::String, string::ToString, vec::Vec};

/// Tells `inspect::watch` what the page shows, if anything is watching.
pub(crate) fn report<S: Settings>(
    selection: &Selection,
    scroll: u16,
    edit: Option<&Edit>,
    view: &mut View<'_>,
    settings: &mut S,
) {
    let Some(item) = Item::<S>::at(selection.index()).filter(|_| selection.count() > 0) else {
        return;
    };
    inspect::report(|| {
        let mut selected = in_full_menu(item, settings);
        if matches!(selected.kind, Kind::Editor | Kind::Text)
            && Edit::count_fields(item, settings) == 0
        {
            selected.kind = Kind::Action;
        }
        selected.path = path(item, settings);
        selected.value = view.chars(&Row::new(item, settings, true, edit)).collect();
        selected.row = (selection.cursor() - scroll).try_into().unwrap_or(u8::MAX);
        selected.index = selection.cursor();
        selected.items = selection.count();
        selected.field = edit.map(|edit| {
            let range = edit.range(item);
            (edit.field, range.last.div_ceil(range.step.max(1)).saturating_add(1))
        });
        selected.cut = cut_labels(selection, scroll, edit, view, settings);
        selected
    });
}

/// What the full menu says of an item: its label, its kind and its limits.
fn in_full_menu<S: Settings>(item: Item<S>, settings: &mut S) -> Selected {
    let mut lcd = Display::new((), LCD_16X2, &Charset::A00);
    let mut frame = lcd.frame();
    let nowhere = &mut frame.area(0, 0, u8::MAX, 0);
    let show = || Menu::new().show(nowhere, None, 0, |ui| _ = ui.setting(settings, item.key()));
    inspect::watch(show).1.unwrap_or_default()
}

fn path<S: Settings>(item: Item<S>, settings: &S) -> Vec<String> {
    let around = Item::<S>::all().filter(|group| group.key() != item.key());
    let around = around.filter(|group| item.key().is_in(group.key()));
    around.map(|group| group.label(settings.language()).to_string()).collect()
}

fn cut_labels<S: Settings>(
    selection: &Selection,
    scroll: u16,
    edit: Option<&Edit>,
    view: &mut View<'_>,
    settings: &mut S,
) -> Vec<String> {
    let mut cut = Vec::new();
    for line in 0..view.height() {
        let index = selection.nth(scroll + u16::from(line), settings);
        let Some(item) = index.and_then(Item::<S>::at) else { break };
        let label = item.label(settings.language());
        // An open question covers the rows.
        let edit = edit.filter(|_| item.question(settings.language()).is_none());
        let row = Row::new(item, settings, item.index() == selection.index(), edit);
        let (label_cells, value_cells) = row.widths(view);
        if view.measure(&label) > label_cells.into() || value_cells >= view.width() {
            cut.push(label.to_string());
        }
    }
    cut
}
