//! The result of a load.

/// What a load or an [`import`](crate::import) found.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Found {
    /// The memory is blank. The settings are unchanged.
    Nothing,
    /// Settings of this version.
    Current,
    /// Settings of an earlier version, which stay stored in that form until the next save.
    Migrated,
    /// Nothing that can be read or migrated. The settings are unchanged, and a save replaces it.
    Damaged,
    /// A record of a higher version, or one longer than the store's capacity. The settings are
    /// unchanged, and a save is refused.
    Newer,
    /// Declared settings, of which some were out of range, of another kind or against a rule. Those
    /// have their defaults, and the rest are loaded.
    Repaired,
}

impl Found {
    /// Whether the settings were replaced.
    #[must_use]
    pub const fn is_loaded(self) -> bool {
        !matches!(self, Self::Nothing | Self::Damaged | Self::Newer)
    }
}
