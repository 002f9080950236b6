//! Things that go wrong.

/// Something that happens to a display in the field. The [seed](crate::Emulator::with_seed) decides the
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
    /// Every mode, the bus width, the shift and the address counter take random values. So do the
    /// contrast and the instruction set, where the controller has those.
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
    /// The backpack misses the next I2C byte, and the rest of its transaction. On SPI, the bus
    /// reports an error.
    Nack,
    /// The module and its backpack have no power until [`end_faults`](crate::Emulator::end_faults).
    Unplug,
    /// The busy flag reads as set until [`end_faults`](crate::Emulator::end_faults).
    StuckBusy,
    /// The oscillator runs at another speed until [`end_faults`](crate::Emulator::end_faults).
    SlowOscillator {
        /// The frequency. The data sheets allow 190 to 350 kHz.
        khz: u16,
    },
    /// The controller loses power for an instant, and the backpack does not.
    ControllerPowerLoss,
    /// The backpack and the backlight's chip lose power for an instant, and the controller does not.
    BackpackPowerLoss,
}

impl Fault {
    /// The faults that pass by themselves, from which [`inject_random`](crate::Emulator::inject_random) chooses.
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
pub(crate) struct ActiveFaults {
    pub(crate) loses_pulse: bool,
    pub(crate) flips: u8,
    pub(crate) refuses_byte: bool,
    pub(crate) unplugged: bool,
    pub(crate) stuck_busy: bool,
    pub(crate) at_pulse: Option<(u64, Fault)>,
    pub(crate) at_byte: Option<(u64, Fault)>,
}

impl ActiveFaults {
    /// The fault that has waited for so many pulses to pass.
    pub(crate) fn due_at_pulse(&mut self, pulses: u64) -> Option<Fault> {
        self.at_pulse.take_if(|(due, _)| *due <= pulses).map(|(_, fault)| fault)
    }

    pub(crate) fn due_at_byte(&mut self, bytes: u64) -> Option<Fault> {
        self.at_byte.take_if(|(due, _)| *due <= bytes).map(|(_, fault)| fault)
    }
}
