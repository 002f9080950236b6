//! What the other end has been allowed and has begun: access, open locks and a restore.

use crate::access::Access;
use crate::error::Error;
use lcdtui_settings::table::{Item, Kind, PinError};
use lcdtui_settings::{__private::checksum, Settings};

/// The values of a restore, which take effect together or not at all.
#[derive(Debug)]
struct Restore<S> {
    staged: S,
    /// The checksum of the settings when it began.
    began_with: u32,
}

#[derive(Debug)]
pub(crate) struct Session<S> {
    pub(crate) access: Access,
    /// A bit for each group with a PIN, in the order of the table. Any after the 32nd stays locked.
    unlocked: u32,
    /// The same for each group whose `pin_if` did not hold when the last line came.
    without_pin: u32,
    restore: Option<Restore<S>>,
}

impl<S: Settings> Session<S> {
    pub(crate) const NEW: Self =
        Self { access: Access::READ_ONLY, unlocked: 0, without_pin: 0, restore: None };

    /// Locks every group again, and drops a restore that was not committed.
    pub(crate) fn end(&mut self) {
        self.unlocked = 0;
        self.restore = None;
    }

    pub(crate) fn require(&self, access: Access) -> Result<(), Error> {
        if self.access.allows(access) { Ok(()) } else { Err(Error::NotGranted) }
    }

    /// Each group with a PIN, and its bit.
    fn locks() -> impl Iterator<Item = (Item<S>, u32)> {
        let mut next_bit = 1_u32;
        Item::all().filter(Item::has_pin).map(move |group| {
            let bit = next_bit;
            next_bit <<= 1;
            (group, bit)
        })
    }

    /// Notes which groups ask for no PIN at the moment.
    pub(crate) fn look_at_locks(&mut self, settings: &mut S) {
        let open = Self::locks().filter(|(group, _)| group.pin_digits(settings) == 0);
        self.without_pin = open.fold(0, |bits, (_, bit)| bits | bit);
    }

    /// Fails while any group around an item is locked.
    pub(crate) fn require_unlocked(&self, item: &Item<S>) -> Result<(), Error> {
        if !S::USES.has_pins() {
            return Ok(());
        }
        let is_around =
            |group: &Item<S>| group.index() < item.index() && item.index() < group.end();
        let open = self.unlocked | self.without_pin;
        match Self::locks().find(|(group, bit)| open & bit == 0 && is_around(group)) {
            Some((group, _)) => Err(Error::Locked(group.index())),
            None => Ok(()),
        }
    }

    pub(crate) fn unlock(
        &mut self,
        group: &Item<S>,
        code: u32,
        settings: &mut S,
        now_ms: u32,
    ) -> Result<(), Error> {
        let (_, bit) = Self::locks().find(|(it, _)| it.key() == group.key()).ok_or(Error::NoPin)?;
        self.require_unlocked(group)?;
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

    pub(crate) fn begin_restore(&mut self, settings: &S) -> Result<(), Error> {
        self.require(Access::WRITE)?;
        self.restore =
            Some(Restore { staged: settings.clone(), began_with: fingerprint(settings) });
        Ok(())
    }

    /// The settings as the restore would leave them so far.
    pub(crate) fn staged(&mut self) -> Result<&mut S, Error> {
        self.restore.as_mut().map(|restore| &mut restore.staged).ok_or(Error::NoRestore)
    }

    /// Ends the restore, whether it takes effect or not.
    pub(crate) fn commit_restore(&mut self, settings: &mut S) -> Result<(), Error> {
        let Restore { staged, began_with } = self.restore.take().ok_or(Error::NoRestore)?;
        self.require(Access::WRITE)?;
        // Someone has changed a setting meanwhile, and the staged copy would undo that.
        if fingerprint(settings) != began_with {
            return Err(Error::Busy);
        }
        let copy_to = |target: &mut S| restorable().for_each(|item| item.copy(&staged, target));
        if S::USES.has_rules() {
            let mut trial = settings.clone();
            copy_to(&mut trial);
            let is_broken =
                |item: &Item<S>| item.breaks_rule(&trial) && !item.breaks_rule(settings);
            if let Some(item) = Item::all().find(is_broken) {
                return Err(Error::Rule(item.index()));
            }
        }
        copy_to(settings);
        Ok(())
    }
}

/// Whether an item has a value that the line can carry. The count of wrong PINs never travels.
pub(crate) fn has_value<S: Settings>(item: &Item<S>) -> bool {
    !matches!(item.kind(), Kind::Group | Kind::Back | Kind::Action | Kind::PinTries)
}

/// Whether a restore sets an item. The others belong to one unit, or to one moment.
pub(crate) fn is_restorable<S: Settings>(item: &Item<S>) -> bool {
    has_value(item) && item.is_saved() && !item.is_read_only() && !item.is_factory()
}

fn restorable<S: Settings>() -> impl Iterator<Item = Item<S>> {
    Item::all().filter(is_restorable)
}

fn fingerprint<S: Settings>(settings: &S) -> u32 {
    restorable().fold(0, |sum, item| {
        let sum = checksum(sum, &item.get(settings).to_le_bytes());
        if item.is(Kind::Text) { checksum(sum, item.text(settings).as_bytes()) } else { sum }
    })
}
