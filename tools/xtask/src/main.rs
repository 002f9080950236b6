//! Builds the firmware, the benchmark and the pictures.

fn main() {}
