//! Whether a menu is lean.

/// Pointers to code that a lean menu does without.
pub(crate) trait Table: 'static {
    const FULL: &'static Self;
}

/// A table, unless the menu is lean.
#[cfg(feature = "lean")]
pub(crate) struct Outfit<T: Table>(Option<&'static T>);

#[cfg(feature = "lean")]
impl<T: Table> Outfit<T> {
    pub(crate) const FULL: Self = Self(Some(T::FULL));
    pub(crate) const LEAN: Self = Self(None);

    pub(crate) const fn get(&self) -> Option<&'static T> {
        self.0
    }

    /// A table within this one.
    pub(crate) fn part<Part: Table>(&self, pick: fn(&'static T) -> &'static Part) -> Outfit<Part> {
        Outfit(self.0.map(pick))
    }
}

/// Without the `lean` feature every menu has the table. There is no pointer to it then, so each of
/// its functions is linked only if it is called.
#[cfg(not(feature = "lean"))]
pub(crate) struct Outfit<T: Table>(core::marker::PhantomData<T>);

#[cfg(not(feature = "lean"))]
#[expect(clippy::unused_self, clippy::unnecessary_wraps, reason = "as with the feature")]
impl<T: Table> Outfit<T> {
    pub(crate) const FULL: Self = Self(core::marker::PhantomData);

    pub(crate) const fn get(&self) -> Option<&'static T> {
        Some(T::FULL)
    }

    pub(crate) fn part<Part: Table>(&self, _: fn(&'static T) -> &'static Part) -> Outfit<Part> {
        Outfit::FULL
    }
}
