//! The MCP23008 and the MCP23017, register by register. Interrupts are not modelled.

const IODIR: usize = 0;
const IPOL: usize = 1;
const IOCON: usize = 5;
const GPPU: usize = 6;
const GPIO: usize = 9;
const OLAT: usize = 10;
const REGISTERS: u8 = 11;

const BANK: u8 = 0x80;
const SEQOP: u8 = 0x20;

#[derive(Clone, Copy)]
pub(super) struct Mcp {
    two_ports: bool,
    /// Each register's bytes for port A and port B.
    registers: [[u8; 2]; REGISTERS as usize],
    pointer: u8,
    /// Whether the next byte written is the pointer.
    expects_pointer: bool,
}

impl Mcp {
    pub(super) const fn at_power_on(two_ports: bool) -> Self {
        let mut registers = [[0; 2]; REGISTERS as usize];
        registers[IODIR] = [0xFF; 2];
        Self { two_ports, registers, pointer: 0, expects_pointer: false }
    }

    /// Makes it as some firmware has left it: all outputs and low, with any BANK and SEQOP.
    pub(super) const fn set_running(&mut self, noise: u8) {
        self.registers[IODIR] = [0; 2];
        self.registers[IOCON] = [noise & (BANK | SEQOP); 2];
    }

    const fn is_banked(&self) -> bool {
        self.two_ports && self.registers[IOCON][0] & BANK != 0
    }

    /// The register and the port that the pointer names.
    fn target(&self) -> (usize, usize) {
        let (register, port) = match self.pointer {
            at if self.is_banked() => (at & 0x0F, at >> 4),
            at if self.two_ports => (at / 2, at % 2),
            at => (at, 0),
        };
        (register.into(), port.into())
    }

    fn step(&mut self) {
        let holds = self.registers[IOCON][0] & SEQOP != 0;
        let paired = self.two_ports && !self.is_banked();
        let last = if paired { 2 * REGISTERS - 1 } else { REGISTERS - 1 };
        self.pointer = match self.pointer {
            at if holds => at ^ u8::from(paired),
            0x0A if self.is_banked() => 0x10,
            0x10..0x1A if self.is_banked() => self.pointer + 1,
            at if at < last => at + 1,
            _ => 0,
        };
    }

    pub(super) const fn start(&mut self) {
        self.expects_pointer = true;
    }

    pub(super) fn write(&mut self, byte: u8) {
        if core::mem::take(&mut self.expects_pointer) {
            self.pointer = byte;
            return;
        }
        match self.target() {
            (IOCON, 0 | 1) => self.registers[IOCON] = [byte; 2],
            (register, port) => {
                let register =
                    self.registers.get_mut(if register == GPIO { OLAT } else { register });
                if let Some(value) = register.and_then(|ports| ports.get_mut(port)) {
                    *value = byte;
                }
            }
        }
        self.step();
    }

    /// `grounded` are the pins that something holds low. An input with no pull-up floats, and reads
    /// low too.
    pub(super) fn read(&mut self, grounded: u16) -> u8 {
        let (latch, outputs) = self.pins();
        let inputs = self.word(GPPU) & !grounded ^ self.word(IPOL);
        let mut registers = self.registers;
        registers[GPIO] = (latch & outputs | inputs & !outputs).to_le_bytes();
        let (register, port) = self.target();
        self.step();
        registers.get(register).and_then(|ports| ports.get(port)).copied().unwrap_or(0)
    }

    fn word(&self, register: usize) -> u16 {
        self.registers.get(register).copied().map_or(0, u16::from_le_bytes)
    }

    /// The latch, and the pins that are outputs.
    pub(super) fn pins(&self) -> (u16, u16) {
        (self.word(OLAT), !self.word(IODIR))
    }
}
