//! The modules with other controllers, or with a chip for their backlight.

use crate::module::{Module, Speed};
use crate::parts::{Controller, LightChip, LightPart};
use lcdtui::Rom;
use lcdtui_hd44780::{self as driver, Family};
use lcdtui_serial::Light;

/// 1.08 ms and 26.3 µs at 380 kHz, slowed to the 350 kHz that the data sheets allow.
const SITRONIX: Speed =
    Speed { khz: 350, clear_ns: 1_173_000, command_ns: 28_600, data_ns: 28_600, recovers: false };

const PCA9633_RGB: LightChip = LightChip::Pca9633 { is_mono: false };

const fn lit(chip: LightChip, address: u8, driver: Light) -> Module {
    Module { light: Some(LightPart { chip, address, driver }), ..Module::SLOWEST }
}

const fn sitronix(controller: Controller, supply_mv: u16, slots: u8, family: Family) -> Module {
    let (speed, rom) = (SITRONIX, Rom::ST7032);
    Module { speed, rom, controller, supply_mv, slots, family, ..Module::SLOWEST }
}

const fn st7032(supply_mv: u16, slots: u8, family: Family) -> Module {
    sitronix(Controller::St7032, supply_mv, slots, family)
}

const fn st7036(supply_mv: u16, family: Family) -> Module {
    sitronix(Controller::St7036, supply_mv, 8, family)
}

/// Its data sheet gives no execution times, so it has the slowest HD44780's.
const fn us2066(supply_mv: u16, family: Family) -> Module {
    Module { controller: Controller::Us2066, supply_mv, family, ..Module::SLOWEST }
}

impl Module {
    /// Grove LCD RGB Backlight up to v4: an AiP31068, and a PCA9633 at 0x62.
    pub const GROVE_V4: Self = lit(PCA9633_RGB, 0x62, Light::GROVE_V4);
    /// Grove v5: an AiP31068, and an SGM31323 at 0x30.
    pub const GROVE_V5: Self = lit(LightChip::Sgm31323, 0x30, Light::GROVE_V5);
    /// DFRobot's RGB v1.0: an AiP31068, and a PCA9633 at 0x60.
    pub const DFROBOT_V1_0: Self = lit(PCA9633_RGB, 0x60, Light::DFROBOT_V1_0);
    /// DFRobot's v1.0 of one colour: an AiP31068, and a PCA9633 at 0x60.
    pub const DFROBOT_MONO_V1_0: Self =
        lit(LightChip::Pca9633 { is_mono: true }, 0x60, Light::DFROBOT_MONO_V1_0);
    /// DFRobot's v1.1, of one colour: an AiP31068, and an SN3193 at 0x6B.
    pub const DFROBOT_V1_1: Self = lit(LightChip::Sn3193, 0x6B, Light::DFROBOT_V1_1);
    /// DFRobot's v2.0: an AiP31068, and a chip at 0x2D.
    pub const DFROBOT_V2: Self = lit(LightChip::Unnamed, 0x2D, Light::DFROBOT_V2);
    /// Waveshare's LCD1602 RGB: an AiP31068, and a PCA9633 at 0x60.
    pub const WAVESHARE_RGB: Self = lit(PCA9633_RGB, 0x60, Light::WAVESHARE_RGB);
    /// Waveshare's LCD1602 of one colour: an AiP31068, and an SN3193 at 0x6B.
    pub const WAVESHARE_MONO: Self = lit(LightChip::Sn3193, 0x6B, Light::WAVESHARE_MONO);

    /// AQM0802 at 3.3 V, taken to have six slots.
    pub const AQM0802_3V3: Self = st7032(3300, 6, driver::AQM0802_3V3.family());
    /// AQM0802 at 5 V, taken to have six slots.
    pub const AQM0802_5V: Self = st7032(5000, 6, driver::AQM0802_5V.family());
    /// AQM1602 at 3.3 V.
    pub const AQM1602_3V3: Self = st7032(3300, 8, driver::AQM1602_3V3.family());
    /// AQM1602 at 5 V.
    pub const AQM1602_5V: Self = st7032(5000, 8, driver::AQM1602_5V.family());
    /// Newhaven NHD-C0216CZ, taken to have six slots.
    pub const NHD_C0216: Self = st7032(3300, 6, driver::NHD_C0216.family());

    /// EA DOGM081 at 3.3 V.
    pub const DOGM081_3V3: Self = st7036(3300, driver::DOGM081_3V3.family());
    /// EA DOGM081 at 5 V.
    pub const DOGM081_5V: Self = st7036(5000, driver::DOGM081_5V.family());
    /// EA DOGM162 at 3.3 V.
    pub const DOGM162_3V3: Self = st7036(3300, driver::DOGM162_3V3.family());
    /// EA DOGM162 at 5 V.
    pub const DOGM162_5V: Self = st7036(5000, driver::DOGM162_5V.family());
    /// EA DOGM163 at 3.3 V.
    pub const DOGM163_3V3: Self = st7036(3300, driver::DOGM163_3V3.family());
    /// EA DOGM163 at 5 V.
    pub const DOGM163_5V: Self = st7036(5000, driver::DOGM163_5V.family());

    /// Newhaven NHD-0216AW and NHD-0216MW.
    pub const NHD_0216AW: Self = us2066(3300, driver::NHD_0216AW.family());
    /// Newhaven NHD-0216CW at 3.3 V.
    pub const NHD_0216CW_3V3: Self = us2066(3300, driver::NHD_0216CW_3V3.family());
    /// Newhaven NHD-0216CW at 5 V.
    pub const NHD_0216CW_5V: Self = us2066(5000, driver::NHD_0216CW_5V.family());
    /// Newhaven NHD-0420CW at 3.3 V.
    pub const NHD_0420CW_3V3: Self = us2066(3300, driver::NHD_0420CW_3V3.family());
    /// Newhaven NHD-0420CW at 5 V.
    pub const NHD_0420CW_5V: Self = us2066(5000, driver::NHD_0420CW_5V.family());

    /// Any of Winstar's WEH OLEDs. The data sheet gives a time only for Clear, so the rest take the
    /// 50 µs that `luma.oled` waits.
    pub const WS0010: Self = Self {
        controller: Controller::Ws0010,
        family: Family::WS0010,
        ..Self::SLOWEST.clear_us(6200).command_us(50).data_us(50)
    };
}
