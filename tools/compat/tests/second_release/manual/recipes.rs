//! The samples of the second release's recipes.md.

mod raise_an_alarm {
    use lcdtui::View;
    use lcdtui_menu::{Event, Menu, Popups};

    #[derive(Default)]
    struct App {
        menu: Menu,
        popups: Popups,
        too_hot: Option<i16>,
        beep: bool,
    }

    impl App {
        fn update(&mut self, frame: &mut View<'_>, event: Option<Event>, now_ms: u32) {
            let event = self.popups.show(&mut self.menu, frame, event, now_ms, |up| {
                if let Some(degrees) = self.too_hot
                    && up.alarm(format_args!("Boiler at {degrees}°C"), "OK")
                {
                    self.too_hot = None;
                }
            });
            self.menu.show(frame, event, now_ms, |ui| _ = ui.toggle("Beep", &mut self.beep));
        }
    }
}

mod show_progress_that_can_be_cancelled {
    use lcdtui_menu::Raised;

    fn raise(up: &mut Raised<'_>, copied: &mut Option<u16>) {
        if let Some(files) = *copied
            && up.progress(format_args!("Copying {files}/40"), files, 40, Some(&"Stop"))
        {
            *copied = None;
        }
    }
}

mod enter_a_password {
    use lcdtui_menu::{Keyboard, Ui, heapless::String};

    fn items(ui: &mut Ui<'_>, password: &mut String<63>) {
        ui.untimed().text("Password", password, Keyboard::new().masked());
    }
}

mod type_on_a_keypad {
    use lcdtui::View;
    use lcdtui_menu::{Event, Menu, Numeric};

    struct App {
        menu: Menu,
        litres: u16,
    }

    impl App {
        fn new() -> Self {
            Self { menu: Menu::new().with_typing(), litres: 120 }
        }

        fn update(&mut self, frame: &mut View<'_>, byte: Option<u8>, now_ms: u32) {
            self.menu.show(frame, byte.and_then(Event::from_ascii), now_ms, |ui| {
                ui.edit("Fill", &mut self.litres, Numeric::new(5, 500).decimals(1).unit("l"));
            });
        }
    }
}

mod set_a_frequency_a_duration_or_a_gain {
    use lcdtui_menu::{DigitEntry, DurationEntry, FloatEntry, Ui};

    struct Radio {
        khz: u32,
        address: u8,
        sleep_s: u16,
        gain: f32,
    }

    fn items(ui: &mut Ui<'_>, radio: &mut Radio) {
        ui.edit(
            "Tune",
            &mut radio.khz,
            DigitEntry::<6>::new(87_500, 108_000).decimals(3).unit("MHz"),
        );
        ui.edit("Address", &mut radio.address, DigitEntry::<2>::new(0x08, 0x77).hex());
        ui.edit("Sleep", &mut radio.sleep_s, DurationEntry::<3>::new(0, 4 * 3600));
        ui.edit("Gain", &mut radio.gain, FloatEntry::new(0.0, 10.0, 2).step(0.05));
    }
}

mod refuse_a_value {
    use lcdtui_menu::{Checked, Numeric, Ui};

    fn items(ui: &mut Ui<'_>, low: u8, high: &mut u8) {
        let is_above = |high: &u8| if *high > low { Ok(()) } else { Err("High must be above Low") };
        ui.edit("High", high, Checked::new(Numeric::new(0, 99), is_above));
    }
}

mod preview_a_value_while_it_is_edited {
    use lcdtui::View;
    use lcdtui_menu::{Edit, Event, Menu, Slider};

    #[derive(Default)]
    struct App {
        menu: Menu,
        volume: u8,
        amplifier: u8,
    }

    impl App {
        fn update(&mut self, frame: &mut View<'_>, event: Option<Event>, now_ms: u32) {
            let mut trial = None;
            self.menu.show(frame, event, now_ms, |ui| {
                if let Edit::Preview(volume) =
                    ui.edit("Volume", &mut self.volume, Slider::new(0, 10))
                {
                    trial = Some(volume);
                }
            });
            self.amplifier = trial.unwrap_or(self.volume);
        }
    }
}

mod browse_thousands_of_files {
    use lcdtui_menu::{Ui, heapless::String};

    struct File {
        id: u32,
        name: String<64>,
    }

    fn items(ui: &mut Ui<'_>, count: u16, read: impl Fn(u16) -> File, playing: &mut Option<u32>) {
        ui.title("Music");
        ui.list(count, |ui, index| {
            let file = read(index);
            if ui.key(file.id).scrolling().action(&file.name) {
                *playing = Some(file.id);
            }
        });
    }
}

mod lead_the_user_through_steps {
    use lcdtui_menu::{Ui, Walk, Wizard};
    use lcdtui_widgets::Number;

    #[derive(Default)]
    struct Boiler {
        heats: bool,
        degrees: u8,
    }

    fn items(ui: &mut Ui<'_>, wizard: &mut Wizard, boiler: &mut Boiler) {
        let walk = ui.wizard("Descale", wizard, ["Next", "Back", "Cancel"], |steps| {
            steps.step("Empty the tray");
            if steps.step("Add the descaler") {
                boiler.heats = true;
            }
            steps.wait(("Heating ", Number::new(boiler.degrees).unit("°C")), boiler.degrees >= 60);
            steps.step("Rinse the tank");
        });
        if matches!(walk, Walk::Step(1) | Walk::Finished | Walk::Cancelled) {
            boiler.heats = false;
        }
    }
}

mod limit_the_tries_at_a_pin {
    use lcdtui_menu::{DigitEntry, Pin, Tries, Ui};

    const THREE_A_MINUTE: Tries = Tries::new(3, 60_000).message("Locked for a minute");

    fn items(ui: &mut Ui<'_>, code: &mut u16, tries: &mut Tries) {
        ui.locked_with("Service", Pin::<4>::from_number((*code).into()), tries, |ui| {
            ui.edit("New PIN", code, DigitEntry::<4>::new(0, 9999));
            ui.back("Back");
        });
    }
}

mod put_the_value_under_its_label {
    use lcdtui_menu::{IpEntry, Mark, Menu, Style, Ui};

    static STYLE: Style =
        Style::new().two_rows().arrows().mark(Mark::On, &"on").mark(Mark::Off, &"off");

    const MENU: Menu = Menu::new().with_style(&STYLE);

    fn items(ui: &mut Ui<'_>, dhcp: &mut bool, address: &mut core::net::Ipv4Addr) {
        ui.toggle("DHCP", dhcp);
        ui.edit("IP address", address, IpEntry::new());
    }
}

mod open_a_page_with_one_key {
    use lcdtui::View;
    use lcdtui_menu::{Event, Menu, Path};

    #[derive(Default)]
    struct App {
        menu: Menu,
        dhcp: bool,
    }

    impl App {
        fn update(&mut self, frame: &mut View<'_>, event: Option<Event>, now_ms: u32) {
            if event == Some(Event::Char(b'#')) {
                self.menu.go_into(&Path::new().then("Settings").then("Network"));
            }
            self.menu.show(frame, event, now_ms, |ui| {
                ui.submenu("Settings", |ui| {
                    ui.submenu("Network", |ui| {
                        ui.title("Network");
                        ui.toggle("DHCP", &mut self.dhcp);
                        ui.back("Back");
                    });
                });
            });
        }
    }
}

mod explain_the_selected_item {
    use lcdtui::View;
    use lcdtui_menu::{Event, Menu};

    #[derive(Default)]
    struct App {
        menu: Menu,
        eco: bool,
        frost: bool,
    }

    impl App {
        fn update(&mut self, frame: &mut View<'_>, event: Option<Event>, now_ms: u32) {
            let mut help = "";
            self.menu.show(&mut frame.area(0, 0, 20, 3), event, now_ms, |ui| {
                ui.toggle("Eco", &mut self.eco);
                if ui.was_selected() {
                    help = "Cooler at night";
                }
                ui.toggle("Frost guard", &mut self.frost);
                if ui.was_selected() {
                    help = "Never below 5°C";
                }
            });
            frame.row(3).draw(help);
        }
    }
}
