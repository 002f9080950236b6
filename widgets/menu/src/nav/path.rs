//! The way to an item, to keep or to go to.

use super::identity::{CallSite, Id, IdKind, ItemId};
use crate::bits::low_byte;
use crate::seen::LabelHash;
use core::fmt;
use core::hash::{Hash, Hasher};

const PARTS: usize = 8;
const VERSION: u8 = 1;
const REPEAT_BITS: usize = 4;
const MOST_REPEATS: u8 = 15;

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
#[derive(Clone, Copy, Debug, Default)]
#[must_use]
pub struct Path {
    len: u8,
    parts: [u32; PARTS],
    /// Four bits for each part, which choose among the items of its page that have the same key.
    repeats: u32,
}

/// Paths with the same keys and labels are equal, even if they lead into two loops of one page.
impl PartialEq for Path {
    fn eq(&self, other: &Self) -> bool {
        self.len == other.len && self.starts_with(other)
    }
}

impl Eq for Path {}

impl Hash for Path {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.parts().hash(state);
    }
}

impl Path {
    /// The length of [`to_bytes`](Self::to_bytes).
    pub const BYTES: usize = 2 + 4 * PARTS;

    /// The path of no parts, which leads to the first item.
    pub const fn new() -> Self {
        Self { len: 0, parts: [0; PARTS], repeats: 0 }
    }

    /// Goes on to the item that has this label, and no key.
    pub fn then(self, label: &str) -> Self {
        let name = LabelHash::of_str(label);
        self.then_item(&ItemId { site: CallSite::NONE, kind: IdKind::Plain, name }, 0)
    }

    /// Goes on to the item that has this key.
    pub fn then_key(self, key: impl Into<Id>) -> Self {
        self.then_part(key.into().get())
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
        let mut parts = self.parts;
        if usize::from(self.len) < PARTS {
            parts[PARTS - 1] = self.repeats;
        }
        let content =
            [VERSION, self.len].into_iter().chain(parts.into_iter().flat_map(u32::to_le_bytes));
        let mut bytes = [0; Self::BYTES];
        for (place, byte) in bytes.iter_mut().zip(content) {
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
        let (parts, _) = parts.as_chunks();
        let (parts, unused) =
            parts.split_at_checked(usize::from(*len)).ok_or(PathError::Length(*len))?;
        let repeats = unused.last().map_or(0, |bytes| u32::from_le_bytes(*bytes));
        Ok(Self::of_parts(parts.iter().map(|part| u32::from_le_bytes(*part)), repeats))
    }

    pub(crate) fn of_parts(parts: impl Iterator<Item = u32>, repeats: u32) -> Self {
        parts.fold(Self { repeats, ..Self::new() }, Self::then_part)
    }

    /// Goes on to an item, if there is one.
    pub(crate) fn then_item(mut self, id: &ItemId, repeat: u8) -> Self {
        let Some(part) = id.path_part() else { return self };
        if usize::from(self.len) < PARTS {
            let shift = REPEAT_BITS * usize::from(self.len);
            self.repeats |= u32::from(repeat.min(MOST_REPEATS)) << shift;
        }
        self.then_part(part)
    }

    fn then_part(mut self, part: u32) -> Self {
        if let Some(place) = self.parts.get_mut(usize::from(self.len)) {
            *place = part;
            self.len += 1;
        }
        self
    }

    pub(crate) const fn repeats(&self) -> u32 {
        self.repeats
    }

    /// Each part, with its [repeat](super::identity::SelectedId::repeat).
    pub(crate) fn steps(&self) -> impl Iterator<Item = (u32, u8)> {
        let repeat = |level| low_byte(self.repeats >> (REPEAT_BITS * level)) & MOST_REPEATS;
        self.parts().iter().enumerate().map(move |(level, part)| (*part, repeat(level)))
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
