//! The family as a type parameter, so that a program for a plain HD44780 links no other family's code.

use super::{Family, hitachi::START_UP};
use crate::Stage;

/// [`Family::HD44780`], known at compile time.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Hitachi;

/// [`Hitachi`] or a [`Family`].
pub trait AnyFamily: sealed::Capabilities {}

impl AnyFamily for Hitachi {}
impl AnyFamily for Family {}

mod sealed {
    use crate::{Family, Stage};

    pub trait Capabilities: Copy {
        fn stage_count(&self) -> usize;
        fn stage(&self, index: usize) -> Option<&'static Stage>;
        /// `None` for [`Hitachi`](super::Hitachi), so that the compiler drops the code that uses it.
        fn as_family(&self) -> Option<&Family>;
        fn as_family_mut(&mut self) -> Option<&mut Family>;
    }
}

impl sealed::Capabilities for Hitachi {
    fn stage_count(&self) -> usize {
        START_UP.len()
    }

    fn stage(&self, index: usize) -> Option<&'static Stage> {
        START_UP.get(index)
    }

    fn as_family(&self) -> Option<&Family> {
        None
    }

    fn as_family_mut(&mut self) -> Option<&mut Family> {
        None
    }
}

impl sealed::Capabilities for Family {
    fn stage_count(&self) -> usize {
        Self::stage_count(self)
    }

    fn stage(&self, index: usize) -> Option<&'static Stage> {
        Self::stage(self, index)
    }

    fn as_family(&self) -> Option<&Family> {
        Some(self)
    }

    fn as_family_mut(&mut self) -> Option<&mut Family> {
        Some(self)
    }
}
