//! Which item is meant.

use super::declared::Declared;
use crate::declared::row::Kind;
use core::fmt;
use core::hash::{Hash, Hasher};
use core::marker::PhantomData;

/// Stands for one item of the settings `S`. The menus and the service port report a change with one,
/// and [`key!`](crate::key) makes one from a name.
///
/// It is an index into the table, which changes with the declaration: do not store it.
pub struct Key<S> {
    index: u16,
    settings: PhantomData<fn() -> S>,
}

impl<S> Key<S> {
    /// The top group.
    pub const ROOT: Self = Self::from_index(0);

    /// The key of the item at an index of the table.
    #[must_use]
    pub const fn from_index(index: u16) -> Self {
        Self { index, settings: PhantomData }
    }

    /// The item's index in the table.
    #[must_use]
    pub const fn index(self) -> u16 {
        self.index
    }
}

impl<S: Declared> Key<S> {
    /// Whether this is `group` itself, or anything inside it.
    #[must_use]
    pub fn is_in(self, group: Self) -> bool {
        let is_group = S::KINDS.get(group.index) == Some(Kind::Group);
        let end = S::LINKS.get_short(group.index);
        self == group || is_group && (group.index..end).contains(&self.index)
    }
}

impl<S> Clone for Key<S> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<S> Copy for Key<S> {}

impl<S> PartialEq for Key<S> {
    fn eq(&self, other: &Self) -> bool {
        self.index == other.index
    }
}

impl<S> Eq for Key<S> {}

impl<S> Hash for Key<S> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.index.hash(state);
    }
}

impl<S> fmt::Debug for Key<S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Key").field(&self.index).finish()
    }
}

/// The [`Key`](crate::Key) of a setting, from the path of its field names. The elements of an array
/// count from 1, as on the display. It is a constant, and a wrong name is a compile error.
///
/// ```
/// use lcdtui_settings::{Key, Settings, key};
///
/// #[derive(Clone, Settings)]
/// struct Supply {
///     #[setting(id = 1)]
///     presets: [u16; 5],
/// }
///
/// fn is_second_preset(changed: Key<Supply>) -> bool {
///     changed == key!(Supply, "presets.2")
/// }
/// ```
#[macro_export]
macro_rules! key {
    ($type:ty, $path:literal $(,)?) => {
        const {
            match $crate::__private::find(<$type as $crate::__private::Declared>::ROOT, $path) {
                Some(index) => $crate::Key::<$type>::from_index(index),
                None => panic!(concat!(
                    "there is no setting `",
                    $path,
                    "`. Join the fields' names with dots, and count an array's elements from 1"
                )),
            }
        }
    };
}
