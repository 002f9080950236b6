//! What the user did.

/// A key, by its meaning.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Key {
    /// The previous item, or a larger value.
    Up,
    /// The next item, or a smaller value.
    Down,
    /// To the left.
    Left,
    /// To the right.
    Right,
    /// Open or confirm. This is also the button of an encoder.
    Enter,
    /// Leave or cancel.
    Back,
}

/// One thing that the user did, whatever the hardware.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Event {
    /// A key was pressed.
    Press(Key),
    /// A key that was pressed is still held.
    Repeat(Key),
    /// A key was held. No [`Press`](Self::Press) comes with it.
    LongPress(Key),
    /// An encoder turned by this many detents. Clockwise is positive.
    Turn(i8),
}

impl From<Key> for Event {
    fn from(key: Key) -> Self {
        Self::Press(key)
    }
}
