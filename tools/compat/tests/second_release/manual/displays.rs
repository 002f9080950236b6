//! The samples of the second release's displays.md.

mod other_controllers {
    use embedded_hal::{delay::DelayNs, i2c::I2c};
    use lcdtui::{Backend, Charset, Display, LCD_16X2, fonts};
    use lcdtui_hd44780::{AQM1602_3V3, Hd44780};
    use lcdtui_serial::{Light, SerialI2c};

    fn grove(i2c: impl I2c, delay: impl DelayNs) -> Display<impl Backend, 32> {
        let wire = SerialI2c::aip31068(i2c, delay).with_light(Light::GROVE_V5);
        Display::new(Hd44780::new(wire), LCD_16X2, &Charset::A00)
    }

    fn aqm1602(i2c: impl I2c, delay: impl DelayNs) -> Display<impl Backend, 32> {
        static CHARSET: Charset = Charset::ST7032.with_fonts(&[fonts::LATIN, fonts::SYMBOLS]);
        AQM1602_3V3.with_charset(&CHARSET).display(SerialI2c::st7032(i2c, delay))
    }
}

mod contrast_brightness_and_colour {
    use lcdtui::{Rgb, View};

    fn draw(frame: &mut View<'_>, alarm: bool) {
        frame.draw("Boiler");
        frame.set_contrast(140);
        frame.set_brightness(if alarm { 255 } else { 80 });
        frame.set_backlight_color(if alarm { Rgb::new(255, 0, 0) } else { Rgb::WHITE });
    }
}

mod buttons_on_an_expander {
    use embedded_hal::{delay::DelayNs, i2c::I2c};
    use lcdtui::Display;
    use lcdtui_expanders::{
        Hd44780, Mcp23017,
        rgb_shield::{DOWN, LEFT, SELECT, UP},
    };
    use lcdtui_input::{Buttons, Event, Key};

    type Shield<I, D> = Display<Hd44780<Mcp23017<I, D>>, 32>;

    fn event(
        lcd: &mut Shield<impl I2c, impl DelayNs>,
        buttons: &mut Buttons,
        now_ms: u32,
    ) -> Option<Event> {
        let pressed = lcd.backend_aside().wire_mut().buttons().ok()?;
        let keys = [(Key::Up, UP), (Key::Down, DOWN), (Key::Back, LEFT), (Key::Enter, SELECT)];
        buttons.update(&keys.map(|(key, pin)| (key, pressed.pin(pin))), now_ms)
    }
}

mod a_pcf8574_whose_wiring_you_do_not_know {
    use embedded_hal::{delay::DelayNs, i2c::I2c};
    use lcdtui_pcf8574::{Error, Pcf8574};

    fn detect<I: I2c, D: DelayNs>(i2c: I, delay: D) -> Result<Pcf8574<I, D>, Error<I::Error>> {
        let mut wire = Pcf8574::new(i2c, delay).with_address(0x3F);
        wire.detect_pin_map()?;
        Ok(wire)
    }
}
