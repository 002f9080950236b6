//! The samples of the second release's widgets.md.

mod views_and_text {
    use lcdtui::{Cursor, View};

    fn draw(frame: &mut View<'_>) {
        frame.row(0).draw("Boiler").skip(3).draw(('[', "ready", ']'));
        ufmt::uwrite!(frame.at(2, 1), "{}°C", 93);
        frame.set_cursor(3, 1, Cursor::Underline);
    }
}

mod text_made_at_run_time {
    use lcdtui::{View, uformat};
    use lcdtui_widgets::{Labeled, Text};

    fn draw(frame: &mut View<'_>) {
        let file = heapless::String::<32>::try_from("boat.gcode").unwrap_or_default();
        let (layer, layers) = (7, 240);
        frame.row(0).draw(Text::new(&file).center());
        frame.row(1).draw(Labeled::new("Layer", uformat!("{}/{}", layer, layers)));
    }
}

mod aligned_text {
    use lcdtui::View;
    use lcdtui_widgets::{Labeled, Text};

    fn draw(frame: &mut View<'_>) {
        frame.row(0).draw(Text::new("Settings").center());
        frame.row(1).draw(Text::new("Frost protection is on"));
        frame.row(2).draw(Labeled::new("Mode", "Auto"));
        frame.row(3).draw(Labeled::new("Circulation pump", "running"));
    }
}

mod paragraph_and_scrollbar {
    use lcdtui::View;
    use lcdtui_widgets::{Paragraph, Scrollbar};

    fn draw(frame: &mut View<'_>) {
        let help = Paragraph::new("Turn the knob to choose, and press it to confirm.");
        let mut page = frame.area(0, 0, 15, 2);
        let lines = help.lines(&mut page);
        page.draw(help.scroll(0));
        frame.draw(Scrollbar::new(0, 2, lines));
    }
}

mod console {
    use lcdtui::View;
    use lcdtui_widgets::Console;

    fn draw(frame: &mut View<'_>) {
        let mut log = Console::<8, 24>::new(); // an application keeps this from pass to pass
        for layer in 1..=6 {
            ufmt::uwriteln!(log, "Layer {} done", layer);
        }
        log.scroll(-1, frame.height());
        frame.draw(&log);
    }
}

mod numbers_and_times {
    use lcdtui::View;
    use lcdtui_widgets::{Number, Time};

    fn draw(frame: &mut View<'_>) {
        frame.row(0).draw(Number::new(-215).decimals(1).unit("°C"));
        frame.row(1).draw(Number::new(1250).decimals(2).decimal_comma().width(7));
        frame.row(2).draw(Number::new(7).signed().width(4).zero_pad());
        frame.area(0, 3, 4, 1).draw(Number::new(12_345));
        frame.at(12, 0).draw(Time::new(6, 30));
        frame.at(12, 1).draw(Time::from_seconds(3725));
    }
}

mod numbers_and_times_more {
    use lcdtui::View;
    use lcdtui_widgets::{Float, Number, icons};

    fn draw(frame: &mut View<'_>) {
        frame.row(0).draw(Float::new(21.96).decimals(1).unit("°C"));
        frame.row(1).draw(Float::new(f32::NAN).width(4).unit("°C"));
        frame.at(10, 0).draw(("0x", Number::new(0x3F).hex().width(4).zero_pad()));
        frame.at(10, 1).draw(Number::new(48).with_unit(icons::DROP));
    }
}

mod marquee_blink_and_spinner {
    use lcdtui::View;
    use lcdtui_widgets::{Blink, Marquee, Spinner};

    fn draw(frame: &mut View<'_>, elapsed_ms: u32) {
        frame.row(0).draw(Marquee::new("Descale the boiler before Friday", elapsed_ms));
        frame.row(1).draw((Blink::new("Heating", elapsed_ms), ' ', Spinner::new(elapsed_ms)));
    }
}

mod bars {
    use lcdtui::View;
    use lcdtui_widgets::{Bar, CenterBar};

    fn draw(frame: &mut View<'_>) {
        frame.row(0).draw(Bar::new(42, 100));
        frame.row(1).draw(Bar::new(63, 100).framed());
        frame.row(3).draw(CenterBar::new(-55, 100));
    }
}

mod charts {
    use lcdtui::View;
    use lcdtui_widgets::{Sparkline, VerticalBar};

    fn draw(frame: &mut View<'_>) {
        let history = [2, 3, 6, 10, 14, 16, 15, 12, 9, 7, 8, 11, 13];
        frame.area(0, 0, 13, 2).draw(Sparkline::new(&history, 16));
        frame.at(14, 0).draw(VerticalBar::new(70, 100));
    }
}

mod big_digits {
    use lcdtui::View;
    use lcdtui_widgets::{BigDigits, Number};

    fn draw(frame: &mut View<'_>) {
        frame.draw(BigDigits::new(Number::new(-185).decimals(1).unit("°C")));
    }
}

mod big_digits_more {
    use lcdtui::View;
    use lcdtui_widgets::{BigDigits, Time};

    fn draw(frame: &mut View<'_>) {
        frame.draw(BigDigits::new(Time::new(20, 45)));
    }
}

mod icons {
    use lcdtui::View;
    use lcdtui_widgets::icons::{BELL, CHECK, CLOCK, DROP, FAN, FLAME, LOCK, UNLOCKED};

    fn draw(frame: &mut View<'_>) {
        for icon in [FLAME, DROP, FAN, LOCK, UNLOCKED, BELL, CHECK, CLOCK] {
            frame.draw(icon).skip(1);
        }
    }
}

mod icons_more {
    use lcdtui::View;
    use lcdtui_widgets::icons::{DOWN, LEFT, MOON, RIGHT, SUN, THERMOMETER, UP, battery, signal};

    fn draw(frame: &mut View<'_>) {
        frame.row(0).draw((THERMOMETER, SUN, MOON)).skip(1).draw((UP, DOWN, LEFT, RIGHT));
        frame.row(1).draw((battery(1), battery(4), ' ', signal(3))); // levels 0 to 5
    }
}

mod rows_and_columns {
    use lcdtui::View;
    use lcdtui_widgets::{Bar, Number, Part, Row};

    fn draw(frame: &mut View<'_>) {
        for (row, name, percent) in [(0, "Tank", 80), (1, "Milk", 35)] {
            let (bar, value) = (Bar::new(percent, 100), Number::new(percent).width(3).unit("%"));
            let parts = [Part::fixed(4, &name), Part::fill(&bar), Part::fixed(4, &value)];
            frame.row(row).draw(Row::new(&parts).gap(1));
        }
    }
}

mod canvas {
    use embedded_graphics::primitives::PrimitiveStyle;
    use embedded_graphics::{pixelcolor::BinaryColor, prelude::*, primitives::Circle};
    use lcdtui::View;
    use lcdtui_widgets::Canvas;

    fn draw(frame: &mut View<'_>) {
        let mut canvas = Canvas::<3, 2>::new();
        let pen = PrimitiveStyle::with_stroke(BinaryColor::On, 2);
        let Ok(()) = Circle::new(Point::zero(), 15).into_styled(pen).draw(&mut canvas);
        frame.draw(&canvas).at(5, 0).draw("A circle");
    }
}

mod your_own_glyphs_and_widgets {
    use lcdtui::{Glyph, View, Widget};
    use lcdtui_widgets::Labeled;

    const HEART: Glyph = Glyph::new([
        b".....", b".#.#.", b"#####", b"#####", b".###.", b"..#..", b".....", b".....",
    ])
    .stand_in('*');

    struct Lives(u8);

    impl Widget for Lives {
        fn draw(&self, view: &mut View<'_>) {
            for _ in 0..self.0 {
                view.draw(HEART);
            }
        }
    }

    fn draw(frame: &mut View<'_>) {
        frame.draw(Labeled::new("Lives", Lives(3)));
    }
}
