//! The display that the capture is of: its wiring, its size and the state that it starts in.

use super::channels::Channels;
use super::i2c_chip::{Hints, I2cChip};
use super::pin_map::PinMap;
use super::pins::{E2, LOW_NIBBLE, SDA};
use super::start::{Start, State, Width};
use super::survey::Survey;
use anyhow::{Context, Result, ensure};
use lcdtui::Display;
use lcdtui_cli::HardwareOptions;
use lcdtui_emulator::{Bus, BusBackend, Emulator};

/// What a custom glyph shows until the capture defines it.
pub const UNKNOWN_GLYPH: [u8; 8] = [0x15, 0x0A, 0x15, 0x0A, 0x15, 0x0A, 0x15, 0x0A];
/// Longer than any wait after power-on.
const LONG_AGO_NS: u64 = 1_000_000_000;

pub struct Setup {
    /// The user's flags, with what the capture shows in place of those that are missing.
    pub options: HardwareOptions,
    pub chip: Option<I2cChip>,
    pub width: Width,
    pub start: Start,
}

impl Setup {
    pub fn find(
        flags: &HardwareOptions,
        pin_map: Option<&PinMap>,
        state: Option<State>,
        channels: &Channels,
        survey: &Survey,
    ) -> Result<Self> {
        let mut options = flags.clone();
        let state = state.or(survey.shows_power_on.then_some(State::Reset));
        if !channels.has(SDA) {
            ensure!(pin_map.is_none(), "--pin-map is for I2C, and this is the parallel bus");
            ensure!(
                !survey.first_pulses.is_empty(),
                "E never falls in this capture, so the display gets nothing. Check the probe and \
                 --channels, and sample fast enough to see a pulse of 450 ns"
            );
            if channels.has(E2) {
                options = options.or_size(lcdtui::LCD_40X4.into());
            }
            let is_wide = flags.given_bus() == Some(Bus::Gpio8) || survey.moving & LOW_NIBBLE != 0;
            let width = if is_wide { Width::Bytes } else { Width::Nibbles };
            let start = Start::find(&survey.first_pulses, width, state);
            return Ok(Self { options, chip: None, width, start });
        }

        let has_two_controllers = flags.geometry().controllers() > 1;
        let hints = Hints {
            address: flags.address(),
            bus: flags.given_bus(),
            pin_map,
            has_two_controllers,
        };
        let chip = I2cChip::find(survey, &hints)?;
        let width = if chip.pin_map.is_some() { Width::Nibbles } else { Width::Serial };
        // A module names its controller more surely than its commands do.
        let is_serial_module = matches!(flags.bus(), Bus::SerialI2c { .. } | Bus::SerialSpi { .. });
        if !(is_serial_module && width == Width::Serial) {
            options = options.or_bus(chip.bus_name);
        }
        // These controllers put their rows at addresses that depend on the size.
        let has_four_rows = [0x09, 0xA0, 0xE0].iter().any(|it| chip.has_commands(&[*it]));
        options = match options.bus_name() {
            "st7036" if chip.sets_three_lines() => options.or_size(lcdtui::LCD_16X3.into()),
            "st7032" | "st7036" => options.or_size(lcdtui::LCD_16X2.into()),
            "us2066" if !has_four_rows => options.or_size(lcdtui::LCD_20X2.into()),
            _ => options,
        };
        let start = Start::find(&chip.first_pulses, width, state);
        Ok(Self { options, chip: Some(chip), width, start })
    }

    /// An emulator that is as the display was when the capture began. It ignores pulses.
    pub fn emulator(&self) -> Result<Emulator> {
        let mut emulator = self.options.emulator();
        if self.options.bus_name() == "st7032" && !self.options.has_module() {
            // The supply is not known. At 5 V the glass shows with or without the booster.
            emulator = emulator.with_module(lcdtui_emulator::Module::AQM1602_5V);
        }
        if let Some(chip) = &self.chip {
            emulator = emulator.with_backpack(chip.backpack);
        }
        if self.start.state == State::Running {
            // Our own driver sets the usual modes. It goes round an expander, to leave that alone.
            let bus = match (self.width, &self.chip) {
                (Width::Serial, Some(chip)) => Bus::SerialI2c { khz: chip.khz },
                (Width::Bytes, _) => Bus::Gpio8,
                _ => Bus::Gpio4,
            };
            let geometry = self.options.geometry();
            let backend = BusBackend::new(&emulator, bus);
            Display::<_, 160, 2>::new(backend, geometry.into(), self.options.charset())
                .flush()
                .with_context(|| format!("this capture cannot be of that {geometry} module"))?;
        }
        emulator.ignore_pulses(true);
        self.chip.as_ref().inspect(|chip| chip.set_up(&emulator));
        for controller in 0..2 {
            emulator.reset_memory(controller, UNKNOWN_GLYPH);
        }
        emulator.advance_ns(LONG_AGO_NS);
        Ok(emulator)
    }
}
