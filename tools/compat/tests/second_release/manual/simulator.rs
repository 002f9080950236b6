//! The samples of the second release's simulator.md.

mod the_simulator_and_the_screen_map {
    use lcdtui::{LCD_16X2, View};
    use lcdtui_menu::{Event, Menu, Numeric};
    use lcdtui_simulator::{Controls, Simulator};

    #[derive(Default)]
    struct Oven {
        menu: Menu,
        degrees: u8,
        is_open: bool,
    }

    impl Oven {
        fn update(&mut self, frame: &mut View<'_>, event: Option<Event>, now_ms: u32) {
            self.menu.show(frame, event, now_ms, |ui| {
                ui.edit("Heat", &mut self.degrees, Numeric::new(0, 250).step(5).unit("°C"));
                ui.value("Door", if self.is_open { "open" } else { "shut" });
            });
        }

        fn swing_door(&mut self) {
            self.is_open = !self.is_open;
        }
    }

    fn main() -> std::process::ExitCode {
        Simulator::new(LCD_16X2)
            .with_controls(Controls::Encoder)
            .with_key('d', "door", Oven::swing_door)
            .with_place(Oven::default, |oven| oven.menu.place())
            .run(Oven::default(), Oven::update)
    }

    fn with_map(simulator: Simulator<'_, Oven>) -> Simulator<'_, Oven> {
        simulator.with_crawler("20x4", |rig| {
            rig.with_size(lcdtui::LCD_20X4)
                .crawler(Oven::default, Oven::update, |oven| oven.menu.place())
                .also_from("door open", Oven::swing_door)
        })
    }

    use lcdtui_testing::{Error, Map, Rig};

    #[test]
    fn the_map_is_clean() -> Result<(), Error> {
        let crawler =
            Rig::new(LCD_16X2).crawler(Oven::default, Oven::update, |oven| oven.menu.place());
        let map = Map::new("Oven").with_version("16x2", crawler);
        for crawl in map.with_html(format!("{}/oven.html", env!("CARGO_TARGET_TMPDIR"))).save()? {
            assert!(crawl.is_clean(), "{crawl}");
        }
        Ok(())
    }
}
