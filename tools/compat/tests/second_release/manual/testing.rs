//! The samples of the second release's testing.md.

mod testing_screens {
    use lcdtui::View;
    use lcdtui_menu::{Event, Menu, Numeric};

    #[derive(Default)]
    struct App {
        menu: Menu,
        grams: u8,
        beep: bool,
    }

    impl App {
        fn update(&mut self, frame: &mut View<'_>, event: Option<Event>, now_ms: u32) {
            self.menu.show(frame, event, now_ms, |ui| {
                ui.edit("Dose", &mut self.grams, Numeric::new(0, 24).unit("g"));
                ui.toggle("Beep", &mut self.beep);
            });
        }
    }

    use lcdtui::LCD_16X2;
    use lcdtui_testing::{Error, Rig};

    #[test]
    fn the_knob_sets_the_dose() -> Result<(), Error> {
        let mut tester = Rig::new(LCD_16X2).start(App::default(), App::update)?;
        tester.press("enter cw cw enter")?.advance(1000)?;
        assert_eq!(tester.app().grams, 2);
        insta::assert_snapshot!(tester.screen(), @r"
        ┌────────────────┐
        │>Dose         2g│
        │ Beep        [ ]│
        └────────────────┘
        ");
        Ok(())
    }

    #[test]
    fn every_screen_fits() -> Result<(), Error> {
        let crawl = Rig::new(LCD_16X2)
            .crawler(App::default, App::update, |app| app.menu.place())
            .crawl()?;
        assert!(crawl.is_clean(), "{crawl}");
        Ok(())
    }

    use lcdtui_menu::{Key, Place};
    use lcdtui_testing::Flaw;

    #[derive(Default)]
    struct Help {
        page: usize,
        is_jammed: bool,
    }

    impl Help {
        fn update(&mut self, frame: &mut View<'_>, event: Option<Event>, _now_ms: u32) {
            self.page = (self.page + usize::from(event == Some(Key::Enter.into()))) % 3;
            frame.row(0).draw(match self.page {
                _ if self.is_jammed => "Jammed: switch off",
                0 => "Add beans",
                1 => "Set the dose",
                _ => "Press to grind",
            });
        }
    }

    #[test]
    fn only_the_alarm_is_too_long() -> Result<(), Error> {
        let crawl = Rig::new(LCD_16X2)
            .crawler(Help::default, Help::update, |help| Place::of(help.page))
            .also_from("jammed", |help| help.is_jammed = true)
            .allow(Flaw::Clipped, "jammed")
            .crawl()?;
        assert!(crawl.is_clean(), "{crawl}");
        Ok(())
    }
}

mod faults_and_timing {
    use lcdtui::{Charset, Display, LCD_16X2};
    use lcdtui_emulator::{Emulator, Fault};
    use lcdtui_pcf8574::{Hd44780, Pcf8574};

    #[test]
    fn a_glitch_is_repaired() -> Result<(), Box<dyn std::error::Error>> {
        let glass = Emulator::new(LCD_16X2).with_seed(7);
        let wire = Pcf8574::new(glass.i2c(), glass.delay());
        let mut lcd = Display::new(Hd44780::new(wire), LCD_16X2, &Charset::A00);
        lcd.frame().draw("Pump running");
        lcd.flush()?;
        let healthy = glass.screen();
        assert!(glass.violations().is_empty(), "{}", glass.violations());

        glass.inject(Fault::CorruptDdram);
        assert_ne!(glass.screen(), healthy);
        lcd.repair();
        lcd.flush()?;
        assert_eq!(glass.screen(), healthy);
        Ok(())
    }
}
