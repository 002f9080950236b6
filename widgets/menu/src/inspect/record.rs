//! Collects what the menu tells while it draws.

use super::{Kind, Parameter, Selected};
use crate::edit::{Editor, Field};
use crate::nav::Extent;
use crate::pass::{Goal, ItemAttrs};
use crate::render::Painter;
use lcdtui::{View, Widget};
use std::{cell::Cell, string::String};

#[derive(Default)]
struct Recording {
    /// The page that is being drawn.
    page: Selected,
    has_selection: bool,
    /// Whether the row that is being drawn is the selected one.
    on_selection: bool,
    list_index: u16,
    finished: Option<Selected>,
}

std::thread_local! {
    static RECORDING: Cell<Option<Recording>> = const { Cell::new(None) };
}

/// Runs code that shows a menu on this thread, and describes the item that the user then sees
/// selected. There is none on a home screen, or under a message.
pub fn watch<R>(show: impl FnOnce() -> R) -> (R, Option<Selected>) {
    let outer = RECORDING.replace(Some(Recording::default()));
    let result = show();
    (result, RECORDING.replace(outer).and_then(|recording| recording.finished))
}

/// Tells [`watch`] what is selected, for a menu that is not a [`Menu`](crate::Menu). `describe` runs
/// only inside a `watch`.
pub fn report(describe: impl FnOnce() -> Selected) {
    record(|recording| recording.finished = Some(describe()));
}

fn record(change: impl FnOnce(&mut Recording)) {
    if let Some(mut recording) = RECORDING.take() {
        change(&mut recording);
        RECORDING.set(Some(recording));
    }
}

fn describe(change: impl FnOnce(&mut Selected)) {
    record(|recording| {
        if recording.on_selection {
            change(&mut recording.page);
        }
    });
}

fn text(widget: &dyn Widget, view: &mut View<'_>) -> String {
    view.chars(widget).collect()
}

pub(crate) fn enter(goal: Goal, label: &dyn Widget, view: &mut View<'_>) {
    if goal == Goal::Draw {
        record(|recording| recording.page.path.push(text(label, view)));
    }
}

pub(crate) fn list(index: u16) {
    record(|recording| recording.list_index = index);
}

pub(crate) fn item(attrs: &ItemAttrs, label: &dyn Widget, painter: &mut Painter<'_>) {
    record(|recording| {
        recording.on_selection = painter.row().selected;
        if recording.on_selection {
            let page = &mut recording.page;
            page.label = text(label, painter.view());
            page.row = painter.row().line.saturating_add(painter.window().top);
            page.disabled = attrs.disabled;
            page.list = (attrs.list_len > 0).then_some((recording.list_index, attrs.list_len));
            recording.has_selection = true;
        }
    });
}

pub(crate) fn toggle(is_drawn: bool, is_on: bool) {
    if is_drawn {
        describe(|selected| {
            selected.kind = Kind::Toggle;
            selected.parameter = Some(Parameter::of_toggle(is_on));
        });
    }
}

/// `value` is empty if the text is a secret.
pub(crate) fn text_item(is_drawn: bool, value: &str) {
    if is_drawn {
        describe(|selected| {
            selected.kind = Kind::Text;
            selected.parameter = Some(Parameter { value: value.into(), ..Parameter::default() });
        });
    }
}

/// The selected item is all of a page of the application's own.
pub(crate) fn open_page() {
    describe(|selected| {
        selected.kind = Kind::OpenPage;
        selected.label = selected.path.pop().unwrap_or_default();
    });
}

pub(crate) fn kind(is_drawn: bool, kind: Kind) {
    if is_drawn {
        describe(|selected| selected.kind = kind);
    }
}

/// A label and a value, and the cells of each: none for one that is meant to scroll.
pub(crate) fn row([label, value]: [&dyn Widget; 2], widths: [Option<u8>; 2], view: &mut View<'_>) {
    describe(|selected| selected.value = text(value, view));
    record(|recording| {
        let mut parts = [label, value].into_iter().zip(widths);
        if parts.any(|(it, width)| width.is_some_and(|width| view.measure(it) > width.into())) {
            recording.page.cut.push(text(label, view));
        }
    });
}

pub(crate) fn field(focus: Option<u8>, field: &Field) {
    let (first, last) = field.limits();
    let positions = (last - first).div_ceil(field.stride()).saturating_add(1);
    describe(|selected| selected.field = focus.map(|focus| (focus, positions)));
}

/// Every editor calls this, and the first since the selected one was drawn is that one.
pub(crate) fn parameter<T: Clone>(editor: &impl Editor<T>, value: &T, view: &mut View<'_>) {
    describe(|selected| {
        if selected.kind == Kind::Editor && selected.parameter.is_none() {
            selected.parameter = Some(Parameter::of(editor, value, view));
        }
    });
}

/// Every declared item calls this after it has been drawn, or would have been. The label tells the
/// selected item from one that follows it outside the window.
#[cfg(feature = "settings")]
pub(crate) fn declared(
    label: impl core::fmt::Display,
    declaration: impl FnOnce() -> super::Declaration,
) {
    describe(|selected| {
        if selected.declaration.is_none() && selected.label == std::format!("{label}") {
            selected.declaration = Some(declaration());
        }
    });
}

pub(crate) fn page(extent: &Extent, is_covered: bool) {
    record(|recording| {
        let Recording { page, has_selection, .. } = core::mem::take(recording);
        let selected = Selected { index: extent.cursor, items: extent.items, ..page };
        recording.finished = (has_selection && !is_covered).then_some(selected);
    });
}
