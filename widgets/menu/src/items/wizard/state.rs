//! What a wizard remembers, and what it reports.

use super::identity::CurrentStep;
use crate::input::Lockout;

/// What a [wizard](crate::Ui::wizard) remembers between frames.
#[derive(Clone, Debug)]
pub struct Wizard {
    /// The step that shows, once a pass has come to it.
    pub(super) current: Option<CurrentStep>,
    pub(super) lockout: Lockout,
}

impl Wizard {
    /// A wizard that has not started.
    #[must_use]
    pub const fn new() -> Self {
        Self { current: None, lockout: Lockout::OFF }
    }
}

impl Default for Wizard {
    fn default() -> Self {
        Self::new()
    }
}

/// What is happening in a [wizard](crate::Ui::wizard).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Walk {
    /// Nothing.
    Idle,
    /// The user is at this step, counted from 0. It comes once in every frame, in the last pass, so a
    /// frame without it says that the wizard has ended, whatever ended it.
    Step(u8),
    /// The last step has just been passed.
    Finished,
    /// The wizard has just ended in any other way. One whose item has gone cannot be told so.
    Cancelled,
}
