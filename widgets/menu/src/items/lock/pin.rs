//! A lock's code, and its limit on tries.

use crate::bits::low_byte;

/// The code of a [locked submenu](crate::Ui::locked). It is read in every frame, so it can be a setting.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Pin<const DIGITS: usize> {
    pub(super) digits: [u8; DIGITS],
    pub(super) wrong: &'static str,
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
            *digit = low_byte(code % 10);
            code /= 10;
        }
        Self::new(digits)
    }

    /// Sets the message for a wrong code.
    pub const fn wrong(mut self, message: &'static str) -> Self {
        self.wrong = message;
        self
    }
}

/// The wrong codes that a [lock](crate::Ui::locked_with) has been given in a row.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Tries {
    limit: u8,
    failed: u8,
    lockout_ms: u32,
    /// When the limit was found to be reached.
    since_ms: Option<u32>,
    pub(super) message: &'static str,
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
        self.failed = failed;
        self.since_ms = None;
    }

    pub(super) fn are_used_up(&mut self, now_ms: u32) -> bool {
        if self.failed >= self.limit
            && now_ms.wrapping_sub(*self.since_ms.get_or_insert(now_ms)) > self.lockout_ms
        {
            self.set_failed(0);
        }
        self.failed >= self.limit
    }
}
