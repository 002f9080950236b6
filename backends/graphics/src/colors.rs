//! The colours of the glass.

/// The colours that [`Graphics`](crate::Graphics) draws with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[must_use]
pub struct Colors<C> {
    pub(crate) background: C,
    pub(crate) dark_dot: C,
    pub(crate) lit_dot: C,
}

impl<C: Copy> Colors<C> {
    /// Characters of one colour on a plain background.
    pub const fn new(background: C, lit_dot: C) -> Self {
        Self { background, dark_dot: background, lit_dot }
    }

    /// Gives the dots that are not lit a colour of their own, so that the cells show as on an LCD.
    pub const fn with_dark_dot(mut self, dark_dot: C) -> Self {
        self.dark_dot = dark_dot;
        self
    }
}
