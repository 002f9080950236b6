//! The samples of the second release's menus.md.

mod menus {
    use lcdtui::View;
    use lcdtui_menu::{Event, Menu, Numeric, Slider, TimeEntry, TimeOfDay};
    use lcdtui_widgets::Number;

    struct App {
        menu: Menu,
        cups: u16,
        water: i16,
        steam: u8,
        wake: TimeOfDay,
    }

    impl App {
        fn new() -> Self {
            let wake = TimeOfDay { hour: 6, minute: 30 };
            Self { menu: Menu::new(), cups: 412, water: 935, steam: 7, wake }
        }

        fn update(&mut self, frame: &mut View<'_>, event: Option<Event>, now_ms: u32) {
            self.menu.show(frame, event, now_ms, |ui| {
                ui.value("Cups", Number::new(self.cups));
                ui.edit(
                    "Water",
                    &mut self.water,
                    Numeric::new(850, 980).step(5).decimals(1).unit("°C"),
                );
                ui.edit("Steam", &mut self.steam, Slider::new(0, 10));
                ui.edit("Wake at", &mut self.wake, TimeEntry::new());
            });
        }
    }
}

mod a_home_screen_timeouts_and_dialogs {
    use lcdtui::View;
    use lcdtui_menu::{BacklightTimer, Event, Menu, Shown};
    use lcdtui_widgets::{Labeled, Number};

    struct App {
        menu: Menu,
        backlight: BacklightTimer,
        cups: u16,
        beep: bool,
    }

    impl App {
        fn new() -> Self {
            let menu = Menu::new().with_home().with_idle_timeout_ms(30_000);
            Self { menu, backlight: BacklightTimer::new(60_000), cups: 412, beep: true }
        }

        fn update(&mut self, frame: &mut View<'_>, event: Option<Event>, now_ms: u32) {
            let event = self.backlight.filter(frame, event, now_ms); // swallows the waking press
            let shown = self.menu.show(frame, event, now_ms, |ui| {
                ui.toggle("Beep", &mut self.beep);
                if ui.confirm("Reset", "Reset the count?", ["No", "Yes"]) {
                    self.cups = 0;
                    ui.message("Done", 1500);
                }
                ui.back("Back");
            });
            if let Shown::Home(_event) = shown {
                frame.draw(Labeled::new("Cups", Number::new(self.cups)));
            }
        }
    }
}
