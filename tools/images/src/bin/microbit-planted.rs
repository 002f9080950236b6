//! Holds everything that firmware must not.

#![no_std]
#![no_main]

#[path = "../planted.rs"]
mod planted;

use microbit as _;

#[cortex_m_rt::entry]
fn main() -> ! {
    planted::offend()
}
