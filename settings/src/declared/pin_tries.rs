//! The limit on wrong PINs.

/// Counts the wrong PINs in a row at one lock. The menu and the service port share the count, and the
/// store saves it at once, so that a restart gives no new tries.
///
/// ```
/// use lcdtui_settings::{PinTries, Settings};
///
/// #[derive(Clone, Settings)]
/// struct Kiln {
///     #[setting(id = 1, pin = "1234", tries = wrong_pins)]
///     service: Service,
///     #[setting(id = 2, default = PinTries::new(3, 60_000))]
///     wrong_pins: PinTries,
/// }
/// # #[derive(Clone, Settings)]
/// # struct Service { #[setting(id = 1)] offset: i8 }
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PinTries {
    limit: u8,
    failed: u8,
    lockout_ms: u32,
    /// When the lockout began. After a restart it begins again at the first try.
    since_ms: Option<u32>,
}

impl PinTries {
    /// After `limit` wrong codes, the lock takes none for a time. With `u32::MAX` that is for good.
    #[must_use]
    pub const fn new(limit: u8, lockout_ms: u32) -> Self {
        Self { limit, failed: 0, lockout_ms, since_ms: None }
    }

    /// How many wrong codes there have been since the last right one or the last lockout.
    #[must_use]
    pub const fn failed(&self) -> u8 {
        self.failed
    }

    /// Sets that count. Zero ends a lockout.
    pub const fn set_failed(&mut self, failed: u8) {
        self.failed = failed;
        self.since_ms = None;
    }

    /// Whether the lock takes no code now. It ends a lockout whose time is over.
    pub(crate) fn is_locked_out(&mut self, now_ms: u32) -> bool {
        if self.failed >= self.limit {
            let since_ms = *self.since_ms.get_or_insert(now_ms);
            if now_ms.wrapping_sub(since_ms) > self.lockout_ms {
                self.set_failed(0);
            }
        }
        self.failed >= self.limit
    }

    pub(crate) fn count(&mut self, is_right: bool, now_ms: u32) {
        self.failed = if is_right { 0 } else { self.failed.saturating_add(1) };
        self.since_ms = (self.failed >= self.limit).then_some(now_ms);
    }
}
