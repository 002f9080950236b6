//! The other page has its item on the same line, and a path that starts and ends as this one's does.

pub fn items(ui: &mut lcdtui_menu::Ui<'_>, cooling: &mut u8) {
    ui.edit("Target", cooling, lcdtui_menu::Numeric::new(0, 9));
}
