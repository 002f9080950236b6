//! Ignoring a key that was meant for the screen before.

/// Longer than a reaction, and than the hold of a key that went down just before.
const LOCKOUT_MS: u32 = 750;

/// A short time without keys, after a screen has changed by itself.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Lockout {
    since_ms: Option<u32>,
}

impl Lockout {
    pub(crate) const OFF: Self = Self { since_ms: None };

    pub(crate) const fn start(&mut self, since_ms: u32) {
        self.since_ms = Some(since_ms);
    }

    /// Ask in every frame, so that it ends before the clock wraps.
    pub(crate) fn is_on(&mut self, now_ms: u32) -> bool {
        self.since_ms = self.since_ms.filter(|since| now_ms.wrapping_sub(*since) < LOCKOUT_MS);
        self.since_ms.is_some()
    }
}
