//! The samples of the second release's README.md.

mod lcdtui {
    use embedded_hal::{delay::DelayNs, i2c::I2c};
    use lcdtui::{Charset, Display, LCD_16X2};
    use lcdtui_pcf8574::{Error, Hd44780, Pcf8574};

    fn hello<I: I2c>(i2c: I, delay: impl DelayNs) -> Result<(), Error<I::Error>> {
        let backend = Hd44780::new(Pcf8574::new(i2c, delay)); // at address 0x27
        let mut lcd = Display::new(backend, LCD_16X2, &Charset::A00);
        lcd.frame().draw("Hello, world!\nIt is 21°C.");
        lcd.flush()?;
        Ok(())
    }
}

mod a_settings_menu {
    use lcdtui::{Backend, Display, View};
    use lcdtui_menu::{Choice, Event, Menu, Numeric};

    #[derive(Clone, Copy, PartialEq)]
    enum Mode {
        Heat,
        Cool,
    }
    struct App {
        menu: Menu,
        target: i16,
        mode: Mode,
        beep: bool,
    }

    impl App {
        fn new() -> Self {
            Self { menu: Menu::new(), target: 215, mode: Mode::Heat, beep: true }
        }

        fn update(&mut self, frame: &mut View<'_>, event: Option<Event>, now_ms: u32) {
            self.menu.show(frame, event, now_ms, |ui| {
                ui.edit("Target", &mut self.target, Numeric::new(50, 300).decimals(1).unit("°C"));
                ui.edit(
                    "Mode",
                    &mut self.mode,
                    Choice::new(&[(Mode::Heat, "Heat"), (Mode::Cool, "Cool")]),
                );
                ui.toggle("Beep", &mut self.beep);
            });
        }
    }

    /// `poll` gives the next event from your buttons or encoder, if any, and the time.
    fn run(
        mut lcd: Display<impl Backend, 80>,
        mut poll: impl FnMut() -> (Option<Event>, u32),
    ) -> ! {
        let mut app = App::new();
        loop {
            let (event, now_ms) = poll();
            app.update(&mut lcd.frame(), event, now_ms);
            lcd.flush().ok(); // after an error, the next flush restarts the display
        }
    }
}
