//! The thermostat on an emulated display in the terminal.

fn main() {}
