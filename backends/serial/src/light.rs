//! The chips that dim and colour backlights. Their registers are from the makers' own drivers.

/// A backlight chip on the display's I2C bus, by the name of the board that it is on.
///
/// Boards that look alike have different chips. A scan of the bus tells them apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct Light {
    pub(crate) chip: &'static str,
    pub(crate) address: u8,
    /// A write that resets the chip, and the writes that then set it up, as register and value.
    pub(crate) reset: Option<[u8; 2]>,
    pub(crate) setup: &'static [[u8; 2]],
    /// The registers of red, green and blue. On a board of one colour, each gets the same level.
    pub(crate) channels: &'static [u8],
    pub(crate) is_mono: bool,
    pub(crate) apply: Apply,
}

/// What makes new levels show.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Apply {
    AtOnce,
    /// Any write to this register.
    Update(u8),
    /// A level is one of 192 currents, and the lowest still glows. This register switches each
    /// channel on or off, with two bits for each. The facts are from Linux's KTD2026 driver.
    Switch(u8),
}

impl Light {
    /// Seeed's Grove LCD RGB Backlight up to v4: a PCA9632 or PCA9633 at 0x62.
    pub const GROVE_V4: Self = Self {
        chip: "PCA9633 backlight",
        address: 0x62,
        reset: None,
        setup: &[[0x00, 0x00], [0x08, 0xFF], [0x01, 0x20]],
        channels: &[0x04, 0x03, 0x02],
        is_mono: false,
        apply: Apply::AtOnce,
    };
    /// Grove v5: an SGM31323 at 0x30.
    pub const GROVE_V5: Self = Self {
        chip: "SGM31323 backlight",
        address: 0x30,
        reset: Some([0x00, 0x07]),
        setup: &[],
        channels: &[0x06, 0x07, 0x08],
        is_mono: false,
        apply: Apply::Switch(0x04),
    };
    /// DFRobot's Gravity RGB v1.0: a PCA9633 at 0x60.
    pub const DFROBOT_V1_0: Self = Self::GROVE_V4.with_address(0x60);
    /// DFRobot's Gravity v1.0 of one colour: a PCA9633 at 0x60.
    pub const DFROBOT_MONO_V1_0: Self =
        Self { channels: &[0x02], is_mono: true, ..Self::DFROBOT_V1_0 };
    /// DFRobot's v1.1, which has one colour: by its registers an SN3193, at 0x6B.
    pub const DFROBOT_V1_1: Self = Self {
        reset: Some([0x2F, 0x00]),
        setup: &[[0x00, 0x20], [0x01, 0x00], [0x02, 0x01], [0x03, 0x04]],
        // The light is on 04. DFRobot's driver sets all three, which is harmless.
        channels: &[0x06, 0x05, 0x04],
        ..Self::WAVESHARE_MONO
    };
    /// DFRobot's v2.0: a chip at 0x2D that has not been identified.
    pub const DFROBOT_V2: Self = Self {
        chip: "RGB backlight",
        address: 0x2D,
        reset: None,
        setup: &[],
        channels: &[0x01, 0x02, 0x03],
        is_mono: false,
        apply: Apply::AtOnce,
    };
    /// Waveshare's LCD1602 RGB: a PCA9633 at 0x60.
    pub const WAVESHARE_RGB: Self = Self::DFROBOT_V1_0;
    /// Waveshare's LCD1602 I2C, of one colour: an SN3193 at 0x6B.
    pub const WAVESHARE_MONO: Self = Self {
        chip: "SN3193 backlight",
        address: 0x6B,
        reset: None,
        setup: &[[0x00, 0x20], [0x02, 0x00], [0x03, 0x00], [0x1D, 0x01]],
        channels: &[0x04],
        is_mono: true,
        apply: Apply::Update(0x07),
    };

    /// Sets the 7-bit address, for a board that has the chip elsewhere.
    pub const fn with_address(mut self, address: u8) -> Self {
        self.address = address;
        self
    }

    /// What a channel's register holds for a level of 0 to 255.
    pub(crate) const fn register_value(&self, level: u8) -> u8 {
        match self.apply {
            // Three quarters, rounded down, which is 0 to 191.
            Apply::Switch(_) => level - level.div_ceil(4),
            Apply::AtOnce | Apply::Update(_) => level,
        }
    }
}
