//! An instruction, in the data sheet's words.

use lcdtui::{Address, Rom};
use lcdtui_emulator::{Executed, Opcode};

/// `knows_address` is false until the capture has shown where the address counter is.
pub fn describe(executed: &Executed, rom: Rom, knows_address: bool) -> String {
    let byte = executed.byte;
    let bit = |number: u8, set: &'static str, clear: &'static str| {
        if byte >> number & 1 == 0 { clear } else { set }
    };
    let meaning = match executed.opcode {
        Opcode::Clear => "Clear Display".to_owned(),
        Opcode::Home => "Return Home".to_owned(),
        Opcode::EntryMode => {
            format!("Entry Mode: {}{}", bit(1, "increment", "decrement"), bit(0, ", shift", ""))
        }
        Opcode::DisplayControl => format!(
            "Display Control: {}{}{}",
            bit(2, "on", "off"),
            bit(1, ", cursor", ""),
            bit(0, ", blink", "")
        ),
        Opcode::Shift => {
            format!("Shift: {} {}", bit(3, "display", "cursor"), bit(2, "right", "left"))
        }
        Opcode::FunctionSet => format!(
            "Function Set: {}, {}, {}",
            bit(4, "8-bit", "4-bit"),
            bit(3, "2 lines", "1 line"),
            bit(2, "5x10", "5x8")
        ),
        Opcode::SetCgramAddress => format!("Set CGRAM Address {:#04x}", byte & 0x3F),
        Opcode::SetDdramAddress => format!("Set DDRAM Address {:#04x}", byte & 0x7F),
        Opcode::WriteData => format!("Write {}", data(executed, rom, knows_address)),
        Opcode::ReadData => format!("Read {}", data(executed, rom, knows_address)),
        Opcode::ReadStatus => {
            format!("Read Status: {}, address {:#04x}", bit(7, "busy", "ready"), byte & 0x7F)
        }
        _ => "Extended command, or its argument".to_owned(),
    };
    format!("{byte:02x}  {meaning}")
}

fn data(executed: &Executed, rom: Rom, knows_address: bool) -> String {
    let byte = executed.byte;
    let character = match rom.chars(byte).first() {
        _ if byte < 0x10 => format!("custom glyph {}", byte % 8),
        Some(character) => format!("'{character}'"),
        None => "a code with no character".to_owned(),
    };
    match executed.address {
        Address::Cgram(address) => {
            let dots = format!("{:05b}", byte & 0x1F).replace('0', ".").replace('1', "#");
            format!("{dots} at CGRAM {address:#04x}")
        }
        Address::Ddram(address) if knows_address => format!("{character} at DDRAM {address:#04x}"),
        Address::Ddram(_) => format!("{character} at an unknown address"),
    }
}
