//! Encoders, buttons, keypads and an interrupt-safe event queue for lcdtui.
//!
//! Each driver is a state machine: give it the levels of your pins and the time, and it gives back
//! [`Event`]s. `now_ms` is any millisecond clock that wraps at 2³².
//!
//! | Hardware | Driver |
//! |---|---|
//! | A rotary encoder | [`Knob`], or [`Encoder`] if it has no switch |
//! | A pin for each button | [`Buttons`] |
//! | Only one button, or two | [`OneButton`], [`TwoButtons`] |
//! | The LCD shield's buttons on one analogue pin | [`Ladder`], into [`Buttons`] |
//! | Keys in rows and columns | [`Matrix`] |
//! | A serial line | [`Event::from_ascii`] |
//! | Any of them in an interrupt handler | [`TimedQueue`] |
//!
//! [`DoubleClick`] adds a double click to any of them.
//!
//! | Feature | What it adds |
//! |---|---|
//! | `defmt` | `defmt::Format` for errors and other plain values |
//!
//! The manual, in the `docs` folder of the checkout, has more:
//! [Knobs, buttons and keypads](../../../docs/input.md).

#![no_std]

mod buttons;
mod debounce;
mod double_click;
mod encoder;
mod event;
mod knob;
mod ladder;
mod matrix;
mod one_button;
mod queue;
mod two_buttons;

pub use buttons::Buttons;
pub use double_click::DoubleClick;
pub use encoder::{Encoder, Transitions};
pub use event::{Event, Key};
pub use knob::Knob;
pub use ladder::Ladder;
pub use matrix::Matrix;
pub use one_button::OneButton;
pub use queue::{Queue, TimedQueue};
pub use two_buttons::TwoButtons;
