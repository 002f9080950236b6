//! What one controller does at a fall of E: pairing nibbles, and the busy flag.

use super::{Registers, Start, extension::Extension};
use crate::{Executed, Fault, Opcode, Rule, Signal, Violations, lines::Lines, noise::Noise};
use crate::{Module, module::Speed, parts::Controller};

/// The AiP31068 is ready sooner than the HD44780 that it has inside.
const SERIAL_POWER_ON_NS: u64 = 30_000_000;
const START_UP_NS: [u64; 2] = [4_100_000, 100_000];

/// The lines at a fall of E, or a whole instruction from a serial interface.
#[derive(Clone, Copy)]
pub(crate) struct Strobe {
    now_ns: u64,
    rs: bool,
    read: bool,
    serial: bool,
    pub(crate) data: u8,
    /// Set while a recording is followed: how wrong its times may be.
    tolerance_ns: Option<u64>,
}

impl Strobe {
    pub(crate) const fn of(lines: &Lines, now_ns: u64) -> Self {
        let (rs, read) = (lines.is_high(Signal::Rs), lines.is_high(Signal::Rw));
        Self { now_ns, rs, read, serial: false, data: lines.data(), tolerance_ns: None }
    }

    pub(crate) const fn serial(rs: bool, data: u8, now_ns: u64) -> Self {
        Self { now_ns, rs, read: false, serial: true, data, tolerance_ns: None }
    }

    pub(crate) const fn with_tolerance(self, tolerance_ns: Option<u64>) -> Self {
        Self { tolerance_ns, ..self }
    }

    /// Whether a recorded controller, which may be twice as fast as the model, could be ready.
    fn may_be_in_time(self, began_ns: u64, needed_ns: u64) -> bool {
        let elapsed_ns = self.now_ns.saturating_sub(began_ns);
        self.tolerance_ns.is_some_and(|ns| elapsed_ns.saturating_add(ns) >= needed_ns / 2)
    }
}

/// What the chip was last busy with.
#[derive(Clone, Copy)]
struct Operation {
    rule: Rule,
    began_ns: u64,
    /// How long the busy flag is set.
    flag_ns: u64,
    /// How long it takes, which for data includes moving the counter after the flag has fallen.
    whole_ns: u64,
    counter_before: u8,
    seen_busy: bool,
    seen_ready: bool,
}

impl Operation {
    const fn new(rule: Rule, began_ns: u64, whole_ns: u64) -> Self {
        let (seen_busy, seen_ready) = (false, false);
        let flag_ns = whole_ns;
        Self { rule, began_ns, flag_ns, whole_ns, counter_before: 0, seen_busy, seen_ready }
    }
}

#[derive(Clone)]
pub(crate) struct Chip {
    controller: Controller,
    pub(crate) registers: Registers,
    /// A high nibble, and whether the chip was ready for it.
    high: Option<(u8, bool)>,
    operation: Operation,
    /// Writes since power-on.
    writes: u8,
}

impl Chip {
    pub(crate) fn new(
        module: &Module,
        start: Start,
        now_ns: u64,
        speed: &Speed,
        noise: &mut Noise,
    ) -> Self {
        let controller = module.controller;
        let mut registers = Registers::at_power_on(Extension::at_power_on(module), noise);
        if start == Start::Cold {
            let operation = Operation::new(Rule::PowerOn, now_ns, controller.power_on_ns());
            return Self { controller, registers, high: None, operation, writes: 0 };
        }
        (registers.on, registers.two_lines) = (true, true);
        registers.eight_bit = start == Start::EightBit;
        let mut operation = Operation::new(Rule::Busy, now_ns, speed.clear_ns);
        if start != Start::Clearing {
            registers.ddram_mut().fill_with(|| noise.byte());
            (registers.counter, operation) =
                (noise.below(40), Operation::new(Rule::Busy, now_ns, 0));
        }
        let high = (start == Start::BetweenNibbles).then(|| (noise.byte() & 0xF0, true));
        registers.extension.set_running(noise);
        Self { controller, registers, high, operation, writes: u8::MAX }
    }

    fn status(&self, now_ns: u64) -> u8 {
        let elapsed_ns = now_ns.saturating_sub(self.operation.began_ns);
        let moved = elapsed_ns >= self.operation.whole_ns;
        let counter = if moved { self.registers.counter } else { self.operation.counter_before };
        u8::from(elapsed_ns < self.operation.flag_ns) << 7 | counter
    }

    /// What the chip puts on D7 to D0 during a read.
    pub(crate) fn output(&self, now_ns: u64, rs: bool, stuck_busy: bool) -> u8 {
        let status = self.status(now_ns) | u8::from(stuck_busy) << 7;
        let byte = if rs { self.registers.data } else { status };
        match (self.registers.eight_bit, self.high) {
            (true, _) => byte,
            (false, None) => byte | 0x0F,
            (false, Some(_)) => byte << 4 | 0x0F,
        }
    }

    /// Whether the chip can take an access.
    fn accepts_access(&mut self, strobe: Strobe, speed: &Speed, log: &mut Violations) -> bool {
        let Strobe { now_ns, rs, read, .. } = strobe;
        let busy = self.status(now_ns) >= 0x80;
        let Operation { rule, began_ns, flag_ns, whole_ns, seen_busy, seen_ready, .. } =
            self.operation;
        if read && !rs {
            if self.high.is_none() {
                (self.operation.seen_busy, self.operation.seen_ready) = (seen_busy || busy, !busy);
            }
            return true;
        }
        let is_hitachi = self.controller == Controller::Hd44780;
        let whole_ns = match rule {
            Rule::PowerOn if is_hitachi && strobe.serial => SERIAL_POWER_ON_NS,
            _ => whole_ns,
        };
        // A backpack powers up in the middle of a read, which no driver can help.
        if read && busy && rule == Rule::PowerOn {
            return false;
        }
        let needed_ns = if seen_ready { flag_ns } else { whole_ns };
        if !log.require(rule, Some(began_ns), now_ns, needed_ns)
            && !strobe.may_be_in_time(began_ns, needed_ns)
        {
            return false;
        }
        if speed.recovers && seen_busy && seen_ready {
            let fell_ns = began_ns.saturating_add(flag_ns);
            log.require(Rule::BusyRecovery, Some(fell_ns), now_ns, speed.clock_ns() / 2);
        }
        if let Some(&wait_ns) = START_UP_NS.get(usize::from(self.writes.wrapping_sub(1)))
            && is_hitachi
            && !strobe.serial
        {
            log.require(Rule::StartUp, Some(began_ns), now_ns, wait_ns);
        }
        true
    }

    /// Takes a fall of E. Nibbles pair up even while the chip is busy, as status reads need, but an
    /// access is lost if either half came too early.
    pub(crate) fn strobe(
        &mut self,
        strobe: Strobe,
        speed: &Speed,
        log: &mut Violations,
    ) -> Option<Executed> {
        let mut accepted = self.accepts_access(strobe, speed, log);
        let mut byte = strobe.data;
        if let Extension::Ws0010(chip) = &mut self.registers.extension
            && let Some(eight_bit) =
                chip.resynchronises((accepted && !strobe.rs && !strobe.read).then_some(byte >> 4))
        {
            self.set_eight_bit(eight_bit);
            return None;
        }
        if strobe.serial {
            self.high = None;
        } else if let Some((high, ready)) = self.high.take() {
            (byte, accepted) = (high | byte >> 4, accepted && ready);
        } else if !self.registers.eight_bit {
            self.high = Some((byte & 0xF0, accepted));
            return None;
        }
        if accepted { self.execute(Strobe { data: byte, ..strobe }, speed, log) } else { None }
    }

    /// Takes a fault that is inside the chip.
    pub(crate) fn apply_fault(&mut self, fault: Fault, noise: &mut Noise) {
        let registers = &mut self.registers;
        match fault {
            Fault::CorruptDdram => {
                for code in registers.ddram_mut() {
                    *code ^= if noise.below(4) == 0 { noise.byte() } else { 0 };
                }
            }
            Fault::CorruptCgram => {
                registers.cgram.iter_mut().for_each(|row| *row ^= 1 + noise.below(31));
            }
            Fault::CorruptModes => {
                // Entry mode, display control, function set and an address, with random fields.
                for (opcode, fields) in [(0x04, 0x03), (0x08, 0x07), (0x20, 0x0C), (0x40, 0xBF)] {
                    registers.command(opcode | noise.byte() & fields);
                }
                registers.shift = noise.below(80);
                registers.extension.corrupt(noise);
                self.set_eight_bit(noise.flag());
            }
            Fault::CursorOn => registers.underline = true,
            Fault::OneLine => registers.two_lines = false,
            Fault::Shift(cells) => registers.shift = (registers.shift + cells % 80) % 80,
            Fault::Decrement => registers.increments = false,
            _ => {}
        }
    }

    pub(crate) const fn finish_operation(&mut self) {
        self.operation.flag_ns = 0;
        self.operation.whole_ns = 0;
    }

    fn set_eight_bit(&mut self, eight_bit: bool) {
        (self.registers.eight_bit, self.high) = (eight_bit, None);
    }

    fn execute(&mut self, strobe: Strobe, speed: &Speed, log: &mut Violations) -> Option<Executed> {
        let Strobe { now_ns, rs, read, data, .. } = strobe;
        let (address, counter_before) = (self.registers.address(), self.registers.counter);
        let executed = |opcode, byte| Executed { controller: 0, opcode, byte, address };
        let rom_before = self.registers.extension.rom();
        let is_extended = !read && self.registers.extension.takes(rs, data, now_ns);
        if self.registers.on && self.registers.extension.rom() != rom_before {
            log.report(Rule::RomChange, now_ns);
        }
        if is_extended && self.registers.extension.is_overdriven() {
            log.report(Rule::Voltage, now_ns);
        }
        if rs && !is_extended && !self.registers.is_defined() {
            log.report(Rule::UndefinedAddress(counter_before), now_ns);
        }
        let done = match (read, rs) {
            _ if is_extended => executed(Opcode::Extended, data),
            (true, false) => return Some(executed(Opcode::ReadStatus, self.status(now_ns))),
            (true, true) => {
                let byte = self.registers.data;
                self.registers.finish_read();
                executed(Opcode::ReadData, byte)
            }
            (false, true) => {
                self.registers.write(data);
                executed(Opcode::WriteData, data)
            }
            (false, false) => executed(self.registers.command(data)?, data),
        };
        if done.opcode == Opcode::SetDdramAddress && !self.registers.is_defined() {
            log.report(Rule::UndefinedAddress(self.registers.counter), now_ns);
        }
        let (flag_ns, whole_ns) = match done.opcode {
            Opcode::Clear | Opcode::Home => (speed.clear_ns, speed.clear_ns),
            _ if rs => {
                // The counter moves 1.5 clocks after the flag falls.
                let flag_ns = speed.data_ns.saturating_sub(speed.clock_ns() * 3 / 2);
                (flag_ns.max(speed.command_ns).min(speed.data_ns), speed.data_ns)
            }
            _ => (speed.command_ns, speed.command_ns),
        };
        // A driver that reads data is past its start-up.
        self.writes = if read && self.writes > 0 { u8::MAX } else { self.writes };
        self.writes = self.writes.saturating_add((!read).into());
        self.operation =
            Operation { flag_ns, counter_before, ..Operation::new(Rule::Busy, now_ns, whole_ns) };
        Some(done)
    }
}
