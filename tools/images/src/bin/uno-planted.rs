//! Holds everything that firmware must not.

#![no_std]
#![no_main]

#[path = "../planted.rs"]
mod planted;

use uno as _;

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    planted::offend()
}
