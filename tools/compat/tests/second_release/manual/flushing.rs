//! The samples of the second release's flushing.md.

mod a_budget {
    use lcdtui::{Backend, Display};
    use lcdtui_widgets::Number;

    fn run(mut lcd: Display<impl Backend, 32>, mut control: impl FnMut() -> (u16, u32)) -> ! {
        loop {
            let (rpm, now_ms) = control();
            lcd.frame().draw(Number::new(rpm).width(5).unit(" rpm"));
            lcd.flush_within(2000, now_ms).ok();
        }
    }
}

mod awaiting {
    use embedded_hal_async::{delay::DelayNs, i2c::I2c};
    use lcdtui::{Charset, Display, LCD_16X2};
    use lcdtui_pcf8574::{Error, Hd44780, Pcf8574};

    async fn hello<I: I2c>(i2c: I, delay: impl DelayNs) -> Result<(), Error<I::Error>> {
        let mut lcd = Display::new(Hd44780::new(Pcf8574::new(i2c, delay)), LCD_16X2, &Charset::A00);
        lcd.frame().draw("Hello");
        lcd.flush_async().await?;
        Ok(())
    }
}

mod self_repair {
    use lcdtui::{Backend, Display};

    fn pass(lcd: &mut Display<impl Backend, 32>, now_ms: u32) {
        lcd.frame().draw("Pump running");
        lcd.repair_every(2000, now_ms);
        lcd.flush().ok();
    }
}

mod read_back {
    use lcdtui::{Display, ReadBackend};

    fn pass<B: ReadBackend>(lcd: &mut Display<B, 32>) -> Result<u16, B::Error> {
        lcd.check()?;
        lcd.frame().draw("Pump running");
        lcd.flush()?;
        Ok(lcd.faults_found())
    }
}
