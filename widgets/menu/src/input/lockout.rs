//! Keeping a press from a screen that it was not meant for.

/// Longer than a reaction, and than the hold of a key that went down just before.
const LOCKOUT_MS: u32 = 750;

/// Up for a moment after a screen has changed by itself.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Lockout(Option<u32>);

impl Lockout {
    pub(crate) const DOWN: Self = Self(None);

    pub(crate) const fn raise(&mut self, now_ms: u32) {
        self.0 = Some(now_ms);
    }

    /// Ask in every frame, so that it falls before the clock wraps.
    pub(crate) fn is_up(&mut self, now_ms: u32) -> bool {
        self.0 = self.0.filter(|since_ms| now_ms.wrapping_sub(*since_ms) < LOCKOUT_MS);
        self.0.is_some()
    }
}
