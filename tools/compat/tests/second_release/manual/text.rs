//! The samples of the second release's text.md.

mod text_in_program_memory {
    use lcdtui::{FlashStr, text};
    use lcdtui_menu::{Choice, Numeric, Ui, WithUnit};

    const SIZES: &[(u8, FlashStr)] = &[(0, text!("Small")), (1, text!("Large"))];

    fn items(ui: &mut Ui<'_>, size: &mut u8, water: &mut u8) {
        ui.edit(text!("Size"), size, Choice::new(SIZES));
        ui.edit(text!("Water"), water, WithUnit::new(Numeric::new(85, 98), text!("°C")));
        if ui.ask(text!("Reset"), text!("Reset all?"), [text!("No"), text!("Yes")]) {
            (*size, *water) = (0, 93);
            ui.say(text!("Done"), 1000);
        }
    }
}
