//! The submenu behind a code.

use crate::edit::{Editor, Field, Outcome, Trial};
use crate::nav::identity::CallSite;
use crate::screen::message::REFUSAL_MS;
use crate::ui::{Role, Ui};
use lcdtui::{View, Widget};
use lcdtui_widgets::icons;

/// The code of a [locked submenu](Ui::locked). It is read on every pass, so it can be a setting.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Pin<const DIGITS: usize> {
    digits: [u8; DIGITS],
    wrong: &'static str,
}

impl<const DIGITS: usize> Pin<DIGITS> {
    /// A code of digits from 0 to 9, such as `[1, 2, 3, 4]`.
    pub const fn new(digits: [u8; DIGITS]) -> Self {
        Self { digits, wrong: "Wrong PIN" }
    }

    /// The code of a number's last `DIGITS` digits, as a [`DigitEntry`](crate::DigitEntry) sets it.
    pub fn from_number(mut code: u32) -> Self {
        let mut digits = [0; DIGITS];
        for digit in digits.iter_mut().rev() {
            (*digit, code) = ((code % 10).to_le_bytes()[0], code / 10);
        }
        Self::new(digits)
    }

    /// Sets the message for a wrong code.
    pub const fn wrong(mut self, message: &'static str) -> Self {
        self.wrong = message;
        self
    }
}

/// The wrong codes that a [lock](Ui::locked_with) has been given in a row.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Tries {
    limit: u8,
    failed: u8,
    lockout_ms: u32,
    /// When the limit was found to be reached.
    since_ms: Option<u32>,
    message: &'static str,
}

impl Tries {
    /// After `limit` wrong codes, the lock takes none for a time. With `u32::MAX` that is for good.
    pub const fn new(limit: u8, lockout_ms: u32) -> Self {
        Self { limit, failed: 0, lockout_ms, since_ms: None, message: "Locked" }
    }

    /// Sets the message that shows meanwhile.
    pub const fn message(mut self, message: &'static str) -> Self {
        self.message = message;
        self
    }

    /// How many there have been. Store this, so that a restart gives no new tries.
    #[must_use]
    pub const fn failed(&self) -> u8 {
        self.failed
    }

    /// Sets how many there have been: what was stored, or zero to end a lockout.
    pub const fn set_failed(&mut self, failed: u8) {
        (self.failed, self.since_ms) = (failed, None);
    }

    fn are_used_up(&mut self, now_ms: u32) -> bool {
        if self.failed >= self.limit
            && now_ms.wrapping_sub(*self.since_ms.get_or_insert(now_ms)) > self.lockout_ms
        {
            self.set_failed(0);
        }
        self.failed >= self.limit
    }
}

/// Edits the digits of a code, and shows only the one that is being changed.
struct PinEntry;

impl<const DIGITS: usize> Editor<[u8; DIGITS]> for PinEntry {
    const FIELDS: usize = DIGITS;

    fn load(&self, _digits: &[u8; DIGITS], draft: &mut [u32]) {
        draft.fill(0);
    }

    fn field(&self, _draft: &[u32], index: usize) -> Option<Field> {
        Some(Field::new(9).number(0).wrapping().cursor(index.try_into().ok()?))
    }

    fn store(&self, draft: &[u32], digits: &mut [u8; DIGITS]) {
        for (digit, position) in digits.iter_mut().zip(draft) {
            *digit = position.to_le_bytes()[0].min(9);
        }
    }

    fn draw(&self, digits: &[u8; DIGITS], view: &mut View<'_>, focus: Option<usize>) {
        let Some(focus) = focus else { return icons::LOCK.draw(view) };
        for (index, digit) in digits.iter().enumerate() {
            view.draw(if index == focus { char::from(b'0' + digit) } else { '*' });
        }
    }
}

impl Ui<'_> {
    /// A submenu that asks for a code each time that it is opened, with no limit on tries.
    #[track_caller]
    #[inline(always)]
    pub fn locked<const DIGITS: usize>(
        &mut self,
        label: impl Widget,
        pin: Pin<DIGITS>,
        items: impl FnOnce(&mut Self),
    ) {
        let role = self.begin_item(CallSite::caller(), &label);
        self.play_lock(role, &label, &pin);
        if self.is_unlocked(role) {
            self.descend(items);
        }
    }

    /// As [`locked`](Self::locked), with a limit on tries.
    #[track_caller]
    #[inline(always)]
    pub fn locked_with<const DIGITS: usize>(
        &mut self,
        label: impl Widget,
        pin: Pin<DIGITS>,
        tries: &mut Tries,
        items: impl FnOnce(&mut Self),
    ) {
        let role = self.begin_item(CallSite::caller(), &label);
        self.play_tries(role, &label, &pin, tries);
        if self.is_unlocked(role) {
            self.descend(items);
        }
    }

    fn is_unlocked(&mut self, role: Role) -> bool {
        role == Role::Descend && self.page().0.open_state > 0
    }

    fn play_tries<const DIGITS: usize>(
        &mut self,
        role: Role,
        label: &dyn Widget,
        pin: &Pin<DIGITS>,
        tries: &mut Tries,
    ) {
        if tries.are_used_up(self.now_ms()) && matches!(role, Role::Chosen | Role::Editing) {
            self.draft().0.cancel();
            self.message(tries.message, REFUSAL_MS);
        } else if let Some(is_right) = self.play_lock(role, label, pin) {
            tries.set_failed(if is_right { 0 } else { tries.failed.saturating_add(1) });
        }
    }

    /// Says whether the code was right, when one has been entered.
    fn play_lock<const DIGITS: usize>(
        &mut self,
        role: Role,
        label: &dyn Widget,
        pin: &Pin<DIGITS>,
    ) -> Option<bool> {
        probe!(kind(role == Role::Draw, crate::inspect::Kind::Locked));
        let mut entry = Trial::new(&PinEntry, [0; DIGITS]);
        (self.run_editor(role, label, &mut entry) == Outcome::Committed).then_some(())?;
        if entry.value == pin.digits {
            self.open(1);
        } else {
            self.message(pin.wrong, REFUSAL_MS);
        }
        Some(entry.value == pin.digits)
    }
}
