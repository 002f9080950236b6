//! The bus time of the cheapest timing-legal plan of Set DDRAM Address and Write Data.

use super::workload::{Workload, changes};
use lcdtui::Geometry;
use lcdtui_emulator::Bus;

/// The execution times of `Module::SLOWEST`.
const COMMAND_NS: u64 = 55_500;
const DATA_NS: u64 = 61_200;

/// The floor of one frame, which starts by setting the address.
pub fn floor_ns<T: PartialEq>(geometry: Geometry, old: &[T], new: &[T], bus: Bus) -> u64 {
    let clocks =
        |khz: u16, counts: [u64; 3]| counts.map(|it| it * 1_000_000 / u64::from(khz.max(1)));
    // A byte is 9 clocks, and a start, an address and a stop are 11.
    let [write, seek, transaction] = match bus {
        // An instruction is 4 bytes, and setting the address costs 2 more, for the changes of RS.
        Bus::I2c { khz } => clocks(khz, [4 * 9, 6 * 9, 11]),
        // The same, and one byte for the register. The MCP23017 is measured against the MCP23008.
        Bus::Mcp23008 { khz } | Bus::Mcp23017 { khz } => clocks(khz, [4 * 9, 6 * 9, 11 + 9]),
        // Each run is a transaction: a control byte, the address, a control byte and the cells.
        Bus::SerialI2c { khz } => clocks(khz, [9, 11 + 3 * 9, 0]),
        _ => [DATA_NS, COMMAND_NS, 0],
    };
    let changed = changes(geometry, old, new);
    let gaps = changed.iter().zip(changed.iter().skip(1)).map(|(a, b)| b.order - a.order - 1);
    let rest: u64 = gaps.map(|gap| seek.min(gap * write) + write).sum();
    if changed.is_empty() { 0 } else { transaction + seek + write + rest }
}

impl Workload {
    /// The floor of all the timed frames together.
    #[must_use]
    pub fn floor_ns(&self, bus: Bus) -> u64 {
        let pairs = self.frames.iter().zip(self.frames.iter().skip(1));
        pairs.map(|(old, new)| floor_ns(self.geometry, old, new, bus)).sum()
    }
}
