//! The ST7032 and the ST7036: a second table of instructions, which makes the glass's voltage.

use crate::noise::Noise;

const SETTLE_NS: u64 = 200_000_000;
const GAIN_PERCENT: [u32; 8] = [100, 125, 150, 180, 200, 250, 300, 375];
const MOST_BOOSTED_MV: u16 = 3500;

#[derive(Clone, Copy)]
pub(crate) struct Sitronix {
    is_st7036: bool,
    supply_mv: u16,
    table: u8,
    pub(super) three_lines: bool,
    pub(super) contrast: u8,
    booster: bool,
    gain: u8,
    /// When the voltage is up, once the follower is on.
    settled_ns: Option<u64>,
}

impl Sitronix {
    pub(super) const fn at_power_on(is_st7036: bool, supply_mv: u16) -> Self {
        let (three_lines, booster, settled_ns) = (false, false, None);
        Self {
            is_st7036,
            supply_mv,
            table: 0,
            three_lines,
            contrast: 0x20,
            booster,
            gain: 2,
            settled_ns,
        }
    }

    pub(super) fn set_running(&mut self) {
        (self.booster, self.settled_ns) = (self.supply_mv <= MOST_BOOSTED_MV, Some(0));
    }

    pub(super) fn corrupt(&mut self, noise: &mut Noise) {
        self.function_set(noise.byte());
        (self.contrast, self.three_lines) = (noise.below(16), self.is_st7036 && noise.flag());
    }

    pub(super) const fn function_set(&mut self, byte: u8) {
        self.table = byte & if self.is_st7036 { 0b11 } else { 0b01 };
    }

    /// Says whether a command belongs to another table than the first.
    pub(super) fn takes(&mut self, byte: u8, now_ns: u64) -> bool {
        match (self.table, byte >> 4) {
            (0, _) | (_, 0 | 2 | 3 | 8..) => return false,
            (1, 1) => self.three_lines = self.is_st7036 && byte & 1 != 0,
            (1, 5) => {
                self.booster = byte & 0x04 != 0;
                self.contrast = self.contrast & 0x0F | (byte & 0x03) << 4;
            }
            (1, 6) => {
                let settled_ns = self.settled_ns.unwrap_or(now_ns.saturating_add(SETTLE_NS));
                (self.gain, self.settled_ns) =
                    (byte & 0x07, (byte & 0x08 != 0).then_some(settled_ns));
            }
            (1, 7) => self.contrast = self.contrast & 0x30 | byte & 0x0F,
            // Icons, and the place of double height.
            _ => {}
        }
        true
    }

    pub(super) fn drives_glass(&self, now_ns: u64) -> bool {
        let has_headroom = self.booster || self.supply_mv > MOST_BOOSTED_MV;
        has_headroom && self.settled_ns.is_some_and(|settled_ns| settled_ns <= now_ns)
    }

    pub(super) fn is_overdriven(&self) -> bool {
        let gain = GAIN_PERCENT.get(usize::from(self.gain)).copied().unwrap_or(0);
        let drive_mv = gain * u32::from(self.supply_mv) * (u32::from(self.contrast) + 36) / 10_000;
        (self.settled_ns.is_some() && drive_mv > 7000)
            || (self.booster && self.supply_mv > MOST_BOOSTED_MV)
    }
}
