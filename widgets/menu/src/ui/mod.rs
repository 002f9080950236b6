//! The public methods that make the items of a menu.

#![expect(clippy::inline_always, reason = "`CallSite::caller` needs it, to be a constant")]

mod methods;
mod wizard;

pub use methods::Ui;
pub use wizard::WizardSteps;
