//! An application with declared settings, for the service port.

use lcdtui::View;
use lcdtui_menu::Menu;
use lcdtui_settings::Settings;
use lcdtui_simulator::Simulator;
use std::process::ExitCode;

#[derive(Clone, Settings)]
struct Kiln {
    #[setting(id = 1, default = 600, range = 20..=1200, unit = "°C")]
    target: u16,
}

#[derive(Default)]
struct App {
    menu: Menu,
    kiln: Kiln,
}

pub fn run() -> ExitCode {
    Simulator::new(lcdtui::LCD_16X2)
        .with_settings(|app: &mut App| &mut app.kiln)
        .with_remote(|app: &mut App| &mut app.kiln)
        .run(App::default(), |app, frame: &mut View<'_>, event, now_ms| {
            app.menu.show(frame, event, now_ms, |ui| _ = ui.settings(&mut app.kiln));
        })
}
