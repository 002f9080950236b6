//! Remembering a text that the user saw, without storing the text.
//!
//! A key that commits or runs something acts only on what the last frame showed. So whatever can be
//! committed or run keeps a [`Fingerprint`] of its text in a [`Watch`], and compares it in the next
//! frame. A text that keeps changing is an animation, and does not hold up a key.

mod fingerprint;
mod watch;

pub(crate) use fingerprint::{Fingerprint, LabelHash, Likeness};
pub(crate) use watch::{Change, Changes, Watch};
