//! What the application has chosen for a menu, with the hooks that reach optional code.

use crate::context::Context;
use crate::edit::{DynEditor, Field};
use crate::input::Command;
use crate::nav::identity::{ByLabel, Tracker};
use crate::pass::Request;
use crate::render::{DrawText, Item, Painter, Style, draw_scrolling, draw_styled, wrap_or_scroll};
use crate::seen::Fingerprint;
use core::panic::RefUnwindSafe;
use lcdtui::{View, Widget};
use lcdtui_input::Event;

type LayOut = fn(&mut Context<'_>, Option<&dyn Widget>);
type DrawItem = fn(&mut Painter<'_>, Option<&Style>, &Item<'_>);

/// A way of typing into an open edit.
// The supertraits keep the auto traits of a menu.
pub(crate) trait Typing: Sync + RefUnwindSafe {
    /// Takes this frame's command if it is typing, and then gives the command that the draft is to get
    /// in its place.
    fn filter(&self, cx: &mut Context<'_>, editor: &mut dyn DynEditor) -> Option<&'static Command>;

    /// Draws the item with what has been typed into a field, which is at least one character.
    fn draw(&self, cx: &mut Context<'_>, label: &dyn Widget, editor: &dyn DynEditor, field: &Field);
}

/// The parts in which a full menu and a lean one differ.
pub(crate) struct Edition {
    pub(crate) tracker: &'static dyn Tracker,
    /// Reads a label or a value, to notice when it changes.
    pub(crate) read: fn(&dyn Widget, &mut View<'_>) -> Fingerprint,
    pub(crate) draw_selected_label: DrawText,
    /// Draws a question or a message.
    pub(crate) draw_passage: DrawText,
}

impl Edition {
    pub(crate) const FULL: &Self = &Self {
        tracker: &ByLabel,
        read: Fingerprint::of,
        draw_selected_label: draw_scrolling,
        draw_passage: wrap_or_scroll,
    };

    #[cfg(feature = "lean")]
    pub(crate) const LEAN: &Self = &Self {
        tracker: &crate::nav::identity::InPlace,
        read: |_, _| Fingerprint::BLANK,
        draw_selected_label: crate::render::draw_cut,
        draw_passage: crate::render::draw_cut,
    };
}

pub(crate) struct Options {
    pub(crate) timeout_ms: u32,
    /// Whether a clockwise turn moves up a list.
    pub(crate) reverses_moves: bool,
    /// Whether a clockwise turn gives less of a value.
    pub(crate) reverses_values: bool,
    /// What opens the menu from the home screen, in place of Enter.
    pub(crate) opening_key: Option<Event>,
    /// Whether the selection goes round from one end of a page to the other.
    pub(crate) wraps: bool,
    pub(crate) style: Option<&'static Style>,
    /// Hook: set by `Menu::sized` and `Menu::lean`, so that a lean menu links no scrolling, word wrap
    /// or reading of labels (3 KB on AVR).
    #[cfg(feature = "lean")]
    edition: &'static Edition,
    /// Hook: set with a style, so that other programs link no titles and no scrollbar.
    pub(crate) lay_out: Option<LayOut>,
    /// Hook: set with a style or by an item of another shape, so that other programs link only the
    /// plain row.
    pub(crate) draw_item: Option<DrawItem>,
    /// Hook: set by `with_typing`, so that other programs link no parser of numbers.
    pub(crate) typing: Option<&'static dyn Typing>,
}

impl Options {
    #[cfg_attr(not(feature = "lean"), expect(unused_variables, reason = "there is one edition"))]
    pub(crate) const fn new(edition: &'static Edition) -> Self {
        Self {
            timeout_ms: u32::MAX,
            reverses_moves: false,
            reverses_values: false,
            opening_key: None,
            wraps: false,
            style: None,
            #[cfg(feature = "lean")]
            edition,
            lay_out: None,
            draw_item: None,
            typing: None,
        }
    }

    /// Without the `lean` feature this is a constant. The compiler then calls its functions directly,
    /// and links word wrap only for a program that has a question or a message.
    #[cfg_attr(not(feature = "lean"), expect(clippy::unused_self, reason = "there is one edition"))]
    pub(crate) const fn edition(&self) -> &'static Edition {
        #[cfg(feature = "lean")]
        return self.edition;
        #[cfg(not(feature = "lean"))]
        Edition::FULL
    }

    pub(crate) const fn set_style(&mut self, style: &'static Style) {
        self.style = Some(style);
        self.wraps = style.wraps();
        self.lay_out = Some(|cx, label| cx.lay_out_styled(label));
        self.allow_shapes();
    }

    /// Lets items have other shapes than the plain row.
    pub(crate) const fn allow_shapes(&mut self) {
        self.draw_item = Some(draw_styled);
    }

    /// Whether a request opens the menu from the home screen.
    pub(crate) fn opens(&self, request: &Request) -> bool {
        match self.opening_key {
            None => request.command.is_enter(),
            key => key == request.event,
        }
    }
}
