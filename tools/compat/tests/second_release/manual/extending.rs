//! The samples of the second release's extending.md.

mod adding_a_controller {
    use lcdtui::{Charset, LCD_16X2, LCD_20X2};
    use lcdtui_hd44780::{Family, Module, Stage, Supply};

    // Bias, power, follower and contrast.
    const ST7032: Family = Family::sitronix(Supply::V3_3, [0x14, 0x5E, 0x6A, 0x78]);
    const MINE: Module<40, Family> = Module::new(LCD_20X2, &Charset::ST7032, ST7032).with_slots(6);

    const OTHER: Family = Family::HD44780.with_setup(&[
        Stage::command(0x21), // opens a second table of instructions
        Stage::command(0x6C),
        Stage::pause_ms(200),
        Stage::command(0x20), // closes it
    ]);
    const YOURS: Module<32, Family> = Module::new(LCD_16X2, &Charset::A00, OTHER);
}

mod adding_a_wire {
    use embedded_hal::{delay::DelayNs, spi::SpiDevice};
    use lcdtui_hd44780::{Action, Cost, DelayProfile, Register, Transfer, Wire, Wiring};

    /// D4 to D7 are on Q0 to Q3, and then come RS, E and the backlight.
    struct Hc595<Spi, Delay>(Spi, Delay);

    impl<Spi, Delay> Wiring for Hc595<Spi, Delay> {
        fn cost(&self, wait_us: u16) -> Cost {
            // At most five bytes of 8 µs, and the wait.
            Cost::per_transfer(5 * 8 + DelayProfile::DEFAULT.longest_us(wait_us))
        }
    }

    impl<Spi: SpiDevice, Delay: DelayNs> Wire for Hc595<Spi, Delay> {
        type Error = Spi::Error;

        fn send(&mut self, transfers: impl Iterator<Item = Transfer>) -> Result<(), Spi::Error> {
            const E: u8 = 1 << 5;
            for transfer in transfers {
                let rs = u8::from(transfer.register == Register::Data) << 4;
                let lines = rs | u8::from(transfer.backlight) << 6;
                if transfer.action != Action::Wait {
                    self.0.write(&[lines])?;
                }
                for nibble in transfer.nibbles() {
                    self.0.write(&[lines | nibble | E])?;
                    self.0.write(&[lines | nibble])?;
                }
                if transfer.wait_us > 0 {
                    self.1.delay_us(DelayProfile::DEFAULT.ask_us(transfer.wait_us));
                }
            }
            Ok(())
        }
    }
}

mod adding_a_backend {
    use core::convert::Infallible;
    use lcdtui::{Address, Backend, Reset, Step, Steps};

    /// Keeps the character codes of one controller. `Geometry::address` says where a cell's is.
    struct Mirror([u8; 128]);

    impl Backend for Mirror {
        type Error = Infallible;

        fn send(&mut self, steps: &mut Steps<'_>) -> Result<(), Infallible> {
            for step in steps {
                match step {
                    Step::Reset(Reset::Start) => self.0.fill(b' '),
                    Step::Write { address: Address::Ddram(at), value } => {
                        if let Some(code) = self.0.get_mut(usize::from(at)) {
                            *code = value;
                        }
                    }
                    _ => {}
                }
            }
            Ok(())
        }
    }
}
