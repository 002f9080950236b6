//! What the application can change about the look.

use core::panic::RefUnwindSafe;
use lcdtui::Widget;

/// A mark that a menu puts on its items.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Mark {
    /// Before the selected item: `>`. This and the next three have one cell.
    Selected,
    /// Before a value that is being edited: `>`.
    Editing,
    /// Before a disabled item: `-`.
    Disabled,
    /// Before a disabled item that is selected: `x`.
    SelectedDisabled,
    /// After a submenu: `→`.
    Submenu,
    /// After the way back: `←`.
    Back,
    /// After a toggle that is on: `[x]`.
    On,
    /// After a toggle that is off: `[ ]`.
    Off,
}

/// What shows in the last column when a page has more rows than the display.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Margin {
    None,
    Scrollbar,
    Arrows,
}

/// The look of a menu, for [`Menu::with_style`](crate::Menu::with_style).
///
/// ```
/// use lcdtui_menu::{Mark, Menu, Style};
///
/// static STYLE: Style = Style::new().mark(Mark::On, &"on").mark(Mark::Off, &"off").two_rows();
///
/// # let mut lcd = lcdtui::Display::new((), lcdtui::LCD_16X2, &lcdtui::Charset::A00);
/// let (mut menu, mut frame) = (Menu::new().with_style(&STYLE), lcd.frame());
/// menu.show(&mut frame, None, 0, |ui| _ = ui.toggle("Frost guard", &mut true));
/// assert_eq!(frame.rows(), [">Frost guard    ", "              on"]);
/// ```
#[derive(Clone, Copy)]
#[must_use]
pub struct Style {
    marks: [Option<&'static (dyn Widget + Sync + RefUnwindSafe)>; 8],
    pub(super) two_rows: bool,
    pub(super) titles: bool,
    pub(super) margin: Margin,
    wraps: bool,
}

impl Style {
    /// The look that a menu has without a style.
    pub const fn new() -> Self {
        Self {
            marks: [None; 8],
            two_rows: false,
            titles: false,
            margin: Margin::None,
            wraps: false,
        }
    }

    /// Replaces a mark with a character, a text or a glyph.
    pub const fn mark(
        mut self,
        mark: Mark,
        look: &'static (dyn Widget + Sync + RefUnwindSafe),
    ) -> Self {
        if let Some((_, [place, ..])) = self.marks.split_at_mut_checked(mark as usize) {
            *place = Some(look);
        }
        self
    }

    /// Gives every item [two rows](crate::Ui::two_rows), where the display has them.
    pub const fn two_rows(mut self) -> Self {
        self.two_rows = true;
        self
    }

    /// Gives each submenu its label as a [title](crate::Ui::title), where that leaves room for an item.
    pub const fn titles(mut self) -> Self {
        self.titles = true;
        self
    }

    /// Goes round from the last item to the first, and back.
    pub const fn wrapping(mut self) -> Self {
        self.wraps = true;
        self
    }

    /// Shows a scrollbar in the last column of a page that does not fit.
    pub const fn scrollbar(mut self) -> Self {
        self.margin = Margin::Scrollbar;
        self
    }

    /// Shows arrows there instead, towards the items that are out of sight.
    pub const fn arrows(mut self) -> Self {
        self.margin = Margin::Arrows;
        self
    }

    pub(crate) const fn wraps(&self) -> bool {
        self.wraps
    }

    pub(super) fn look(&self, mark: Mark) -> Option<&'static dyn Widget> {
        Some((*self.marks.get(mark as usize)?)?)
    }
}

impl Default for Style {
    fn default() -> Self {
        Self::new()
    }
}
