//! The input drivers, fed with levels as real contacts give them.

#![allow(clippy::unwrap_used, clippy::indexing_slicing, reason = "a panic fails the test")]

mod buttons;
mod encoder;
mod gestures;
mod keypads;
mod knob;
mod queue;

use proptest::test_runner::{Config, RngSeed};

/// Clocks that start at zero, and that cross 2³¹ and 2³² at many points of a gesture.
fn start_times() -> impl Iterator<Item = u32> {
    let leads = (0..1200).step_by(7);
    leads.flat_map(|lead| [(1 << 31) - lead, 0_u32.wrapping_sub(lead)])
}

fn seeded() -> Config {
    Config { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}
