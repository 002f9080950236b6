//! The PCF8574: eight pins that are pulled up or driven low, and no registers.

#[derive(Clone, Copy)]
pub(super) struct Pcf8574 {
    pub(super) port: u8,
}

impl Pcf8574 {
    /// `sunk` are the pins that something outside holds low, against their weak pull-ups.
    pub(super) const fn read(self, held_low: u8) -> u8 {
        self.port & !held_low
    }
}
