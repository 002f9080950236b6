//! The chips between a bus and the controller.

mod bus_devices;
mod hc595;
mod light;
mod mcp;
mod pcf8574;
mod serial;

pub(crate) use bus_devices::{BusDevices, Output};
