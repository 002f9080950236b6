//! What a controller adds to the HD44780's instruction set.

use super::{layout::Layout, sitronix::Sitronix, us2066::Us2066, ws0010::Ws0010};
use crate::noise::Noise;
use crate::{Module, parts::Controller};
use lcdtui::Rom;

#[derive(Clone, Copy)]
pub(crate) enum Extension {
    None,
    Sitronix(Sitronix),
    Us2066(Us2066),
    Ws0010(Ws0010),
}

impl Extension {
    pub(super) fn at_power_on(module: &Module) -> Self {
        match module.controller {
            Controller::Hd44780 => Self::None,
            Controller::St7032 => Self::Sitronix(Sitronix::at_power_on(false, module.supply_mv)),
            Controller::St7036 => Self::Sitronix(Sitronix::at_power_on(true, module.supply_mv)),
            Controller::Us2066 => Self::Us2066(Us2066::at_power_on(module.supply_mv)),
            Controller::Ws0010 => Self::Ws0010(Ws0010::AT_POWER_ON),
        }
    }

    /// Makes it as some firmware has left it, perhaps in the middle of its own commands.
    pub(super) fn set_running(&mut self, noise: &mut Noise) {
        self.corrupt(noise);
        match self {
            Self::Sitronix(chip) => chip.set_running(),
            Self::Ws0010(chip) => chip.set_running(),
            Self::None | Self::Us2066(_) => {}
        }
    }

    pub(crate) fn corrupt(&mut self, noise: &mut Noise) {
        match self {
            Self::None => {}
            Self::Sitronix(chip) => chip.corrupt(noise),
            Self::Us2066(chip) => chip.corrupt(noise),
            Self::Ws0010(chip) => chip.corrupt(noise),
        }
    }

    /// Handles a byte that means something else here than on an HD44780, and says whether it was one.
    pub(super) fn takes(&mut self, rs: bool, byte: u8, now_ns: u64) -> bool {
        match (self, rs) {
            (Self::Sitronix(chip), false) => chip.takes(byte, now_ns),
            (Self::Us2066(chip), false) => chip.takes(byte),
            (Self::Us2066(chip), true) => chip.takes_data(byte),
            (Self::Ws0010(chip), false) => chip.takes(byte),
            _ => false,
        }
    }

    pub(super) const fn function_set(&mut self, byte: u8) {
        match self {
            Self::Sitronix(chip) => chip.function_set(byte),
            Self::Us2066(chip) => chip.function_set(byte),
            Self::None | Self::Ws0010(_) => {}
        }
    }

    /// The lines of DDRAM, with the N bit of Function Set.
    pub(super) const fn layout(&self, n: bool) -> Layout {
        match self {
            Self::Sitronix(chip) if chip.three_lines && n => Layout::new(3, 16, 0x10),
            Self::Us2066(chip) if chip.many_lines => Layout::new(if n { 4 } else { 3 }, 20, 0x20),
            Self::Ws0010(_) => Layout::halved(128, n),
            _ => Layout::halved(80, n),
        }
    }

    pub(crate) fn drives_glass(&self, now_ns: u64) -> bool {
        match self {
            Self::Sitronix(chip) => chip.drives_glass(now_ns),
            Self::Ws0010(chip) => chip.drives_glass(),
            Self::None | Self::Us2066(_) => true,
        }
    }

    pub(super) fn is_overdriven(&self) -> bool {
        match self {
            Self::Sitronix(chip) => chip.is_overdriven(),
            Self::Us2066(chip) => chip.is_overdriven(),
            Self::None | Self::Ws0010(_) => false,
        }
    }

    pub(crate) const fn contrast(&self) -> Option<u8> {
        match self {
            Self::Sitronix(chip) => Some(chip.contrast),
            Self::Us2066(chip) => Some(chip.contrast),
            Self::None | Self::Ws0010(_) => None,
        }
    }

    /// The ROM that a command has chosen.
    pub(crate) const fn rom(&self) -> Option<Rom> {
        if let Self::Us2066(chip) = self { Some(chip.rom()) } else { None }
    }
}
