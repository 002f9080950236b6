//! What sets one family of controllers apart from another.

use super::{hitachi, split_contrast::SplitContrast};
use crate::scale::{Scale, share};
use crate::{Stage, Timing};
use lcdtui::{Geometry, Steps};

/// A family of controllers: its start-up, its timing, its contrast and its CGRAM.
///
/// It is data, and goes with any wire that reaches such a controller. A [preset](crate::Module)
/// holds the right one for its module.
///
/// ```
/// use lcdtui_hd44780::{Family, Hd44780, Wire};
///
/// fn oled<W: Wire>(wire: W) -> Hd44780<W, Family> {
///     Hd44780::with_family(wire, Family::WS0010)
/// }
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct Family {
    /// The stages that reach the controller from any state, and then those that set it up.
    pub(super) sync: &'static [Stage],
    pub(super) setup: &'static [Stage],
    /// The bytes that differ from module to module. A stage refers to one by its index.
    pub(super) settings: [u8; 4],
    pub(super) contrast: Contrast,
    pub(super) timing: Timing,
    pub(super) memory: Memory,
    pub(super) slots: u8,
    pub(super) is_oled: bool,
}

/// The voltage that a module runs on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Supply {
    /// 3.3 V.
    V3_3,
    /// 5 V.
    V5,
}

/// How the contrast is set.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Contrast {
    Trimmer,
    /// Two commands, which are settings 0 and 1.
    Split(SplitContrast),
    /// One byte in setting 0, which is the OLED's brightness too.
    Current(Scale),
}

/// How the rows lie in DDRAM.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Memory {
    /// Two lines of 40.
    Hitachi,
    /// The same, or three lines of 16.
    Sitronix,
    /// The same, or three or four lines that are 32 apart.
    Us2066,
    /// Two lines of 64.
    Ws0010,
}

/// The number of the setting that says whether a US2066 has more than two rows.
pub(super) const ROWS: u8 = 4;

impl Family {
    /// The HD44780 and its clones, such as the KS0066, SPLC780 and AiP31068.
    pub const HD44780: Self = Self {
        sync: hitachi::SYNCHRONISE,
        setup: &[],
        settings: [0; 4],
        contrast: Contrast::Trimmer,
        timing: Timing::DEFAULT,
        memory: Memory::Hitachi,
        slots: 8,
        is_oled: false,
    };

    /// Replaces the stages that set the controller up, for a chip that has no family here. They
    /// come after the first Function Set, and must leave the usual instructions selected. There may
    /// be a hundred.
    ///
    /// ```
    /// use lcdtui_hd44780::{Family, Stage};
    ///
    /// const MINE: Family = Family::HD44780.with_setup(&[
    ///     Stage::command(0x21), // a second table of instructions
    ///     Stage::command(0x6C),
    ///     Stage::pause_ms(200),
    ///     Stage::command(0x20),
    /// ]);
    /// ```
    pub const fn with_setup(mut self, stages: &'static [Stage]) -> Self {
        self.setup = stages;
        self
    }

    /// Says how many custom glyphs the module has room for. Some glass has six, or none.
    pub const fn with_slots(mut self, slots: u8) -> Self {
        self.slots = slots;
        self
    }

    /// The waits that its data sheet asks for.
    pub const fn timing(&self) -> Timing {
        self.timing
    }

    /// Where so many rows start in DDRAM, if that is not as on an HD44780. Pass it to
    /// [`Size::with_row_offsets`](lcdtui::Size::with_row_offsets); the presets have done so.
    #[must_use]
    pub const fn row_offsets(&self, rows: u8) -> Option<&'static [u8]> {
        match (self.memory, rows) {
            (Memory::Sitronix, 3) => Some(&[0x00, 0x10, 0x20]),
            (Memory::Us2066, 3) => Some(&[0x00, 0x20, 0x40]),
            (Memory::Us2066, 4) => Some(&[0x00, 0x20, 0x40, 0x60]),
            _ => None,
        }
    }

    /// The stages after the set-up.
    const fn finish(&self) -> &'static [Stage] {
        match self.memory {
            // It needs a Clear after its ROM is chosen. One user's module also needed Home, when it
            // had no reset pulse.
            Memory::Us2066 => hitachi::FINISH_WITH_CLEAR_AND_HOME,
            _ => hitachi::FINISH,
        }
    }

    pub(crate) const fn stage_count(&self) -> usize {
        self.sync.len() + self.setup.len() + self.finish().len()
    }

    pub(crate) fn stage(&self, index: usize) -> Option<&'static Stage> {
        self.sync.iter().chain(self.setup).chain(self.finish()).nth(index)
    }

    pub(crate) fn setting(&self, number: u8, geometry: &Geometry) -> u8 {
        match number {
            ROWS => 0x08 | u8::from(geometry.rows() > 2),
            _ => self.settings.get(usize::from(number)).copied().unwrap_or(0),
        }
    }

    /// Whether Function Set must have N clear, though there is more than one line.
    pub(crate) fn clears_n(&self, geometry: &Geometry) -> bool {
        self.memory == Memory::Us2066 && geometry.rows() == 3
    }

    /// Tells the planner how this family differs from an HD44780.
    pub(crate) fn describe_to(&self, steps: &mut Steps<'_>) {
        steps.set_slots(self.slots);
        steps.set_joins_lines(self.memory != Memory::Ws0010);
        if self.is_oled {
            steps.set_self_lit(true);
            steps.set_switches_backlight(false);
            steps.set_dims(matches!(self.contrast, Contrast::Current(_)));
        }
    }

    /// Takes the application's contrast and brightness, and says whether a setting changed.
    pub(crate) fn adjust_contrast(&mut self, contrast: Option<u8>, brightness: Option<u8>) -> bool {
        let [first, second, ..] = &mut self.settings;
        match &mut self.contrast {
            Contrast::Trimmer => false,
            Contrast::Split(split) => {
                let commands = split.change(contrast);
                commands.inspect(|commands| [*first, *second] = *commands).is_some()
            }
            Contrast::Current(scale) => {
                let new = share(scale.value(contrast), brightness.unwrap_or(u8::MAX), u8::MAX);
                core::mem::replace(first, new) != new
            }
        }
    }

    /// Prepares for a controller that may hold any contrast, as at a start-up or a repair.
    pub(crate) const fn distrust_contrast(&mut self) {
        if let Contrast::Split(split) = self.contrast {
            let [first, second, ..] = &mut self.settings;
            [*first, *second] = split.commands_from_unknown();
        }
    }
}
