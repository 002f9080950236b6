//! A quick way to replay keys.

use crate::stroke::{Pass, Stroke};
use lcdtui_input::Event;
use std::iter;

const JUMP_MS: u32 = 200;
const COARSE_PASS_MS: u32 = 1000;

/// A part of a route.
///
/// The last two are shortcuts, without which the replays of a long page would take cubic time. An
/// application may react to them in another way than to the keys that they replace, so a route with
/// shortcuts is kept only if it has led to the right place.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum RouteStep {
    Key(Stroke),
    /// Turns by so many detents, in as few events as hold them, in place of moves along a page.
    Jump(i32),
    /// Waits so many milliseconds, in few passes.
    CoarseWait(u32),
}

impl RouteStep {
    pub(super) fn passes(self) -> Vec<Pass> {
        match self {
            Self::Key(stroke) => stroke.passes().collect(),
            Self::Jump(mut left) => iter::from_fn(|| {
                let detents = i8::try_from(left.clamp(-127, 127)).ok().filter(|it| *it != 0)?;
                left -= i32::from(detents);
                Some((JUMP_MS, Some(Event::Turn(detents))))
            })
            .collect(),
            Self::CoarseWait(ms) => {
                let whole = iter::repeat_n((COARSE_PASS_MS, None), (ms / COARSE_PASS_MS) as usize);
                whole.chain([(ms % COARSE_PASS_MS, None)]).collect()
            }
        }
    }

    /// The quick form of a stroke, which may have moved the selection along its page.
    pub(super) const fn shortcut(stroke: Stroke, moved: bool) -> Self {
        match stroke {
            Stroke::DOWN | Stroke::CW if moved => Self::Jump(1),
            Stroke::UP | Stroke::CCW if moved => Self::Jump(-1),
            Stroke::Wait(ms) if ms > 2 * COARSE_PASS_MS => Self::CoarseWait(ms),
            _ => Self::Key(stroke),
        }
    }
}

#[derive(Clone, Default, PartialEq)]
pub(super) struct Route(Vec<RouteStep>);

impl Route {
    /// Adds a step. Jumps in one direction become one.
    pub(super) fn push(&mut self, step: RouteStep) {
        match (self.0.last_mut(), step) {
            (Some(RouteStep::Jump(before)), RouteStep::Jump(more))
                if before.signum() == more.signum() =>
            {
                *before += more;
            }
            _ => self.0.push(step),
        }
    }

    pub(super) fn passes(&self) -> Vec<Pass> {
        self.0.iter().flat_map(|step| step.passes()).collect()
    }
}
