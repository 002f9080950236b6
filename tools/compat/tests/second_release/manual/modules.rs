//! The samples of the second release's modules.md.

mod timing {
    use lcdtui_hd44780::{Hd44780, Timing, Wire};

    fn slow_clone<W: Wire>(wire: W) -> Hd44780<W> {
        Hd44780::new(wire).with_timing(Timing::DEFAULT.clear_us(4100).command_us(100).data_us(100))
    }
}

mod languages {
    use lcdtui::{Charset, View, fonts};

    // For Display::new(backend, LCD_20X4, &CHARSET).
    static CHARSET: Charset =
        Charset::A00.with_fonts(&[fonts::LATIN, fonts::CYRILLIC, fonts::SYMBOLS]);

    fn draw(frame: &mut View<'_>) {
        frame.draw("Crème brûlée 4 €\nTür öffnen\nВыход\nオンド 21°C");
    }
}

mod languages_more {
    use lcdtui::{Charset, fonts, subset};

    static CHARSET: Charset =
        subset!(Charset::A00.with_fonts(&[fonts::LATIN, fonts::SYMBOLS]), "°é€");
}

mod your_own_letters_and_roms {
    use lcdtui::{Charset, CodeRange, Font, Glyph};

    const RUPEE: Glyph = Glyph::from_rows([0x1F, 0x02, 0x1F, 0x02, 0x1C, 0x04, 0x02, 0x00]);
    const MINE: Font = Font::new(&[RUPEE.depicts('₹').stand_in('R')]);

    // A ROM with ASCII up to z, and a degree sign at code B2.
    const ROM: Charset =
        Charset::new(&[CodeRange::new(' '..='z', 0x20), CodeRange::new('°'..='°', 0xB2)]);
    static CHARSET: Charset = ROM.with_fonts(&[MINE]);
}

mod oleds_and_tfts {
    use embedded_graphics::{pixelcolor::BinaryColor, prelude::DrawTarget};
    use lcdtui::{Charset, Display, LCD_20X4, Rom};
    use lcdtui_graphics::{Colors, Graphics};

    fn on_oled<D: DrawTarget<Color = BinaryColor>>(oled: D) -> Display<Graphics<D>, 80> {
        let colors = Colors::new(BinaryColor::Off, BinaryColor::On);
        Display::new(Graphics::new(oled, Rom::A00, colors), LCD_20X4, &Charset::A00)
    }
}
