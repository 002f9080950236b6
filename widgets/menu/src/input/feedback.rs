//! What a key did, for a beeper.

/// What a key did, from [`Menu::show_with_feedback`](crate::Menu::show_with_feedback).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Feedback {
    /// It moved the selection or a value, or opened or closed something.
    Moved,
    /// It could go no further, at the end of a page or of a range.
    Limit,
    /// It ran an action, switched a toggle, or confirmed an edit or an answer.
    Committed,
    /// It did not do what it was meant to: the item is disabled or has just changed, or the value or
    /// the code is not accepted.
    Refused,
}
