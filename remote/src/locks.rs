//! Which groups with a PIN are open to the line.

use crate::error::Error;
use lcdtui_settings::Settings;
use lcdtui_settings::table::{Item, PinError};

/// Each field has a bit for each group with a PIN, in the order of the table. Any group after the 32nd
/// stays locked.
#[derive(Debug)]
pub(crate) struct Locks {
    unlocked: u32,
    /// Those whose `pin_if` did not hold when the last line came.
    without_pin: u32,
}

/// Each group with a PIN, and its bit.
fn groups<S: Settings>() -> impl Iterator<Item = (Item<S>, u32)> {
    let mut next_bit = 1_u32;
    Item::all().filter(Item::has_pin).map(move |group| {
        let bit = next_bit;
        next_bit <<= 1;
        (group, bit)
    })
}

impl Locks {
    pub(crate) const NEW: Self = Self { unlocked: 0, without_pin: 0 };

    pub(crate) const fn lock_all(&mut self) {
        self.unlocked = 0;
    }

    /// Notes which groups ask for no PIN at the moment.
    pub(crate) fn refresh<S: Settings>(&mut self, settings: &mut S) {
        if S::USES.has_pins() {
            let open = groups().filter(|(group, _)| group.pin_digits(settings) == 0);
            self.without_pin = open.fold(0, |bits, (_, bit)| bits | bit);
        }
    }

    /// The index of the outermost group around an item that is still locked.
    pub(crate) fn around<S: Settings>(&self, item: Item<S>) -> Option<u16> {
        if !S::USES.has_pins() {
            return None;
        }
        let open = self.unlocked | self.without_pin;
        let mut locked = groups::<S>().filter(|(_, bit)| open & bit == 0).map(|(group, _)| group);
        let group =
            locked.find(|group| group.index() < item.index() && item.index() < group.end())?;
        Some(group.index())
    }

    pub(crate) fn unlock<S: Settings>(
        &mut self,
        group: Item<S>,
        code: u32,
        settings: &mut S,
        now_ms: u32,
    ) -> Result<(), Error> {
        let (_, bit) = groups().find(|(it, _)| it.key() == group.key()).ok_or(Error::NoPin)?;
        match group.try_pin(settings, code, now_ms) {
            Ok(()) => {
                // Any code is right while there is no PIN, and must not count once there is one.
                self.unlocked |= bit & !self.without_pin;
                Ok(())
            }
            Err(PinError::LockedOut) => Err(Error::LockedOut),
            Err(_) => Err(Error::WrongPin),
        }
    }
}
