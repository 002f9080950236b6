//! Things that go wrong.

use crate::{Emulator, board::Board, lines::Lines};

/// Something that happens to a display in the field. The [seed](Emulator::with_seed) decides the
/// details, and which controller of two is hit.
///
/// ```
/// use lcdtui::{Charset, Display, LCD_8X1};
/// use lcdtui_emulator::{Emulator, Fault};
///
/// let emulator = Emulator::new(LCD_8X1);
/// let mut lcd = Display::new(emulator.backend(), LCD_8X1, &Charset::A00);
/// lcd.frame().draw("Boiler");
/// lcd.flush()?;
/// emulator.inject(Fault::Shift(3));
/// assert_eq!(emulator.screen().rows(), ["ler     "]);
/// lcd.repair();
/// lcd.flush()?;
/// assert_eq!(emulator.screen().rows(), ["Boiler  "]);
/// # Ok::<(), lcdtui_emulator::BackendError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Fault {
    /// The controller sees a pulse of E that nobody sent.
    StrayPulse,
    /// The controller misses the next pulse of E.
    LostPulse,
    /// One of D4 to D7, or in 8-bit mode any data line, is wrong at the next pulse.
    FlippedBit,
    /// About a quarter of DDRAM changes.
    CorruptDdram,
    /// All of CGRAM changes.
    CorruptCgram,
    /// Every mode, the bus width, the shift and the address counter take random values.
    CorruptModes,
    /// The underline cursor comes on.
    CursorOn,
    /// The controller goes into one-line mode.
    OneLine,
    /// The display shifts left by this many cells.
    Shift(u8),
    /// The address counter starts to decrement.
    Decrement,
    /// The module and its backpack lose power for an instant. They then need 40 ms, as at any
    /// power-on.
    PowerLoss,
    /// The backpack misses the next I2C byte, and the rest of its transaction.
    Nack,
    /// The module and its backpack have no power until [`Emulator::end_faults`].
    Unplug,
    /// The busy flag reads as set until [`Emulator::end_faults`].
    StuckBusy,
    /// The oscillator runs at another speed until [`Emulator::end_faults`].
    SlowOscillator {
        /// The frequency. The data sheets allow 190 to 350 kHz.
        khz: u16,
    },
}

impl Fault {
    /// The faults that pass by themselves, from which [`Emulator::inject_random`] chooses.
    pub const TRANSIENT: &[Self] = &[
        Self::StrayPulse,
        Self::LostPulse,
        Self::FlippedBit,
        Self::CorruptDdram,
        Self::CorruptCgram,
        Self::CorruptModes,
        Self::CursorOn,
        Self::OneLine,
        Self::Shift(3),
        Self::Decrement,
        Self::PowerLoss,
        Self::Nack,
    ];
}

/// The faults that are in force, or still to come.
#[derive(Default)]
pub(crate) struct Trouble {
    pub(crate) loses_pulse: bool,
    pub(crate) flips: u8,
    pub(crate) refuses_byte: bool,
    pub(crate) unplugged: bool,
    pub(crate) stuck_busy: bool,
    at_pulse: Option<(u64, Fault)>,
    at_byte: Option<(u64, Fault)>,
}

impl Emulator {
    /// Makes a fault happen now.
    pub fn inject(&self, fault: Fault) {
        self.update(|board| board.inject(fault, None));
    }

    /// Makes one of the [transient](Fault::TRANSIENT) faults happen now, and says which.
    pub fn inject_random(&self) -> Fault {
        let kinds = u8::try_from(Fault::TRANSIENT.len()).unwrap_or(u8::MAX);
        let choice = self.update(|board| board.noise.below(kinds));
        let fault = Fault::TRANSIENT.get(usize::from(choice)).map_or(Fault::StrayPulse, |it| *it);
        self.inject(fault);
        fault
    }

    /// Lets `pulses` more pulses of E pass, and makes a fault happen just before the next one ends.
    /// This replaces a fault that still waits for its pulse.
    pub fn inject_at_pulse(&self, pulses: u64, fault: Fault) {
        self.update(|board| {
            board.trouble.at_pulse = Some((board.counters.pulses.saturating_add(pulses), fault));
        });
    }

    /// Lets `bytes` more I2C bytes pass, addresses included, and makes a fault happen just before
    /// the next. This replaces a fault that still waits for its byte.
    pub fn inject_at_byte(&self, bytes: u64, fault: Fault) {
        self.update(|board| {
            board.trouble.at_byte = Some((board.counters.i2c_bytes.saturating_add(bytes), fault));
        });
    }

    /// Plugs the display in again, frees the busy flag, restores the oscillator, and cancels the
    /// faults that are still to come. Damage that is done stays.
    pub fn end_faults(&self) {
        self.update(|board| {
            board.speed = board.options.speed();
            if core::mem::take(&mut board.trouble).unplugged {
                board.power_cycle();
            }
        });
    }
}

impl Board {
    /// Injects the fault that waits for this pulse, or without one for this I2C byte.
    pub(crate) fn inject_due(&mut self, pulse: Option<(u8, &Lines)>) {
        let (waiting, count) = match pulse {
            Some(_) => (&mut self.trouble.at_pulse, self.counters.pulses),
            None => (&mut self.trouble.at_byte, self.counters.i2c_bytes),
        };
        if let Some((_, fault)) = waiting.take_if(|(due, _)| *due <= count) {
            self.inject(fault, pulse);
        }
    }

    fn inject(&mut self, fault: Fault, pulse: Option<(u8, &Lines)>) {
        let anywhere = (self.noise.below(self.options.geometry.controllers()), self.lines);
        let (controller, lines) = pulse.map_or(anywhere, |(chip, lines)| (chip, *lines));
        let Some(chip) = self.chips.get_mut(usize::from(controller)) else { return };
        let (registers, noise) = (&mut chip.registers, &mut self.noise);
        match fault {
            Fault::StrayPulse => self.strobe(controller, &lines, 0, false),
            Fault::LostPulse => self.trouble.loses_pulse = true,
            Fault::FlippedBit => {
                self.trouble.flips = 0x80 >> noise.below(if registers.eight_bit { 8 } else { 4 });
            }
            Fault::CorruptDdram => {
                for code in &mut registers.ddram {
                    *code ^= if noise.below(4) == 0 { noise.byte() } else { 0 };
                }
            }
            Fault::CorruptCgram => {
                registers.cgram.iter_mut().for_each(|row| *row ^= 1 + noise.below(31));
            }
            Fault::CorruptModes => {
                // Entry mode, display control, function set and an address, with random fields.
                for (opcode, fields) in [(0x04, 0x03), (0x08, 0x07), (0x20, 0x0C), (0x40, 0xBF)] {
                    registers.command(opcode | noise.byte() & fields);
                }
                registers.shift = noise.below(80);
                chip.set_eight_bit(noise.flag());
            }
            Fault::CursorOn => registers.underline = true,
            Fault::OneLine => registers.two_lines = false,
            Fault::Shift(cells) => registers.shift = (registers.shift + cells % 80) % 80,
            Fault::Decrement => registers.increments = false,
            Fault::PowerLoss => self.power_cycle(),
            Fault::Nack => self.trouble.refuses_byte = true,
            Fault::Unplug => {
                self.power_cycle();
                self.trouble.unplugged = true;
            }
            Fault::StuckBusy => self.trouble.stuck_busy = true,
            Fault::SlowOscillator { khz } => self.speed = self.options.speed().at(khz),
        }
    }
}
