//! The way to an item, to keep or to go to.

use crate::nav::identity::{Id, LabelHash};
use core::fmt;

const PARTS: usize = 8;
const VERSION: u8 = 1;

/// The way from the top of a menu to an item, from [`Menu::path`](crate::Menu::path) or for
/// [`Menu::go_to`](crate::Menu::go_to). It has up to eight parts, and drops any more.
///
/// A part is an item's [key](crate::Ui::key) if it has one, and otherwise a hash of its label. So a
/// path outlives new items and new firmware. Give a key to an item whose label is translated or live.
///
/// ```
/// use lcdtui_menu::Path;
///
/// let path = Path::new().then("Files").then_key(412_u16);
/// assert_eq!(Path::from_bytes(&path.to_bytes()), Ok(path));
/// assert!(path.starts_with(&Path::new().then("Files")));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[must_use]
pub struct Path {
    len: u8,
    parts: [u32; PARTS],
}

impl Path {
    /// The length of [`to_bytes`](Self::to_bytes).
    pub const BYTES: usize = 2 + 4 * PARTS;

    /// The path of no parts, which leads to the first item.
    pub const fn new() -> Self {
        Self { len: 0, parts: [0; PARTS] }
    }

    /// Goes on to the item that has this label, and no key.
    pub fn then(self, label: &str) -> Self {
        self.then_part(LabelHash::of_str(label).part(false))
    }

    /// Goes on to the item that has this key.
    pub fn then_key(self, key: impl Into<Id>) -> Self {
        self.then_part(LabelHash::of_key(key.into()).part(true))
    }

    /// Whether this path leads to the item of another, or into it.
    #[must_use]
    pub fn starts_with(&self, other: &Self) -> bool {
        self.len >= other.len && self.parts().iter().zip(other.parts()).all(|(a, b)| a == b)
    }

    /// The path for storing: the format's version, which is 1, the number of parts, and eight parts of
    /// four bytes with the lowest first.
    #[must_use]
    pub fn to_bytes(&self) -> [u8; Self::BYTES] {
        let (mut bytes, parts) =
            ([0; Self::BYTES], self.parts.iter().flat_map(|part| part.to_le_bytes()));
        for (place, byte) in bytes.iter_mut().zip([VERSION, self.len].into_iter().chain(parts)) {
            *place = byte;
        }
        bytes
    }

    /// A path that was stored.
    ///
    /// # Errors
    /// When the bytes are not those of [`to_bytes`](Self::to_bytes).
    pub fn from_bytes(bytes: &[u8; Self::BYTES]) -> Result<Self, PathError> {
        let [version, len, parts @ ..] = bytes;
        if *version != VERSION {
            return Err(PathError::Version(*version));
        }
        let parts = parts.as_chunks().0.get(..usize::from(*len)).ok_or(PathError::Length(*len))?;
        Ok(parts.iter().fold(Self::new(), |path, part| path.then_part(u32::from_le_bytes(*part))))
    }

    pub(crate) fn then_part(mut self, part: u32) -> Self {
        if let Some(place) = self.parts.get_mut(usize::from(self.len)) {
            (*place, self.len) = (part, self.len + 1);
        }
        self
    }

    pub(crate) fn parts(&self) -> &[u32] {
        self.parts.get(..self.len.into()).unwrap_or_default()
    }
}

/// Why some bytes are not a [`Path`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum PathError {
    /// They start with this, which is not a known version of the format.
    Version(u8),
    /// They claim this many parts.
    Length(u8),
}

impl fmt::Display for PathError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Version(version) => {
                write!(f, "a stored path has version {VERSION}, not {version}")
            }
            Self::Length(len) => write!(f, "a stored path has at most {PARTS} parts, not {len}"),
        }
    }
}

impl core::error::Error for PathError {}
