//! Chooses the menu's engine. Both show the same screens from the same declaration.

pub(crate) use engine::{Menu, NEW, show};

#[cfg(not(target_arch = "avr"))]
mod engine {
    use crate::pages::Pages;
    use lcdtui::View;
    use lcdtui_menu::{Event, Shown};

    /// One level of submenus. The longest message, in Russian, takes six fields.
    pub(crate) type Menu = lcdtui_menu::Menu<1, 6>;
    pub(crate) const NEW: Menu = Menu::sized();

    pub(crate) fn show(
        menu: &mut Menu,
        frame: &mut View<'_>,
        event: Option<Event>,
        now_ms: u32,
        pages: &mut Pages,
    ) -> Shown {
        menu.show(frame, event, now_ms, |ui| _ = ui.settings(pages))
    }
}

/// An Uno has room for the whole thermostat only with the compact menu.
#[cfg(target_arch = "avr")]
mod engine {
    use crate::pages::Pages;
    use lcdtui::View;
    use lcdtui_compact::{Event, Shown};

    pub(crate) type Menu = lcdtui_compact::CompactMenu;
    pub(crate) const NEW: Menu = Menu::new();

    pub(crate) fn show(
        menu: &mut Menu,
        frame: &mut View<'_>,
        event: Option<Event>,
        now_ms: u32,
        pages: &mut Pages,
    ) -> Shown {
        menu.show(frame, event, now_ms, pages).shown
    }
}
