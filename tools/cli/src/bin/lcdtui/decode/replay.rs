//! The second reading of a capture, which drives the emulator with it.

use super::faults::{Cause, Fault};
use super::i2c::{Byte, I2cDecoder, Kind};
use super::i2c_chip::{I2cChip, deliver, watch};
use super::pins::{self, SIGNALS, VCC};
use super::setup::{Setup, UNKNOWN_GLYPH};
use super::start::{State, Width};
use super::survey::Survey;
use anyhow::Result;
use lcdtui_emulator::{Emulator, Executed, Opcode, Rule, Screen, Signal, Violation};
use std::sync::mpsc::Receiver;

const BUSY_FLAG: u8 = 0x80;

/// What one change of the levels caused.
#[derive(Default)]
pub struct Step {
    pub faults: Vec<Fault>,
    pub executed: Vec<Executed>,
    /// Whether the screen may look different.
    pub may_show: bool,
}

pub struct Replay<'a> {
    setup: &'a Setup,
    survey: &'a Survey,
    emulator: Emulator,
    executed: Receiver<Executed>,
    /// The pins that the capture has.
    captured: u16,
    levels: Option<u16>,
    i2c: I2cDecoder,
    /// The emulator's time at the first sample.
    origin_ns: u64,
    /// The data lines as the capture last showed them, and the byte that the last pulses carried.
    data_lines: u8,
    byte_on_bus: u8,
    /// For each controller, whether the capture has shown where its address counter is.
    knows_address: [bool; 2],
    /// The bytes of data that were written before that.
    pub unplaced: u64,
}

impl<'a> Replay<'a> {
    pub fn new(setup: &'a Setup, survey: &'a Survey, captured: u16) -> Result<Self> {
        let emulator = setup.emulator()?;
        emulator.set_tolerance_ns(survey.period_ns);
        emulator.take_violations();
        let executed = watch(&emulator);
        Ok(Self {
            setup,
            survey,
            origin_ns: 0,
            emulator,
            executed,
            captured,
            levels: None,
            i2c: I2cDecoder::default(),
            data_lines: 0xFF,
            byte_on_bus: 0xFF,
            knows_address: [setup.start.state == State::Reset; 2],
            unplaced: 0,
        })
    }

    pub fn screen(&self) -> Screen {
        self.emulator.screen()
    }

    pub fn advance_to(&self, time_ns: i64) {
        self.emulator.advance_to_ns(self.origin_ns + time_ns.abs_diff(self.survey.extent.first_ns));
    }

    pub fn step(&mut self, time_ns: i64, levels: u16) -> Step {
        let mut step = Step::default();
        let Some(before) = self.levels.replace(levels) else {
            self.begin(time_ns, levels);
            return step;
        };
        let byte = self.i2c.step(time_ns, levels);
        let supply_changed = (before ^ levels) & VCC != 0;
        if self.setup.chip.is_some() && byte.is_none() && !supply_changed {
            return step;
        }
        self.advance_to(time_ns);
        if supply_changed {
            self.emulator.inject(lcdtui_emulator::Fault::PowerLoss);
            (0..2).for_each(|controller| self.emulator.reset_memory(controller, UNKNOWN_GLYPH));
        }
        let is_powered = self.captured & VCC == levels & VCC;
        let has_started = time_ns >= self.setup.start.first_ns || self.setup.width == Width::Serial;
        let counts = is_powered && has_started;
        self.emulator.ignore_pulses(!counts);

        let pulses = self.emulator.counters().pulses;
        if let Some((chip, byte)) = self.setup.chip.as_ref().zip(byte) {
            step.faults.extend(self.take_byte(chip, &byte));
        } else if self.setup.chip.is_none() {
            self.data_lines = pins::data(before);
            self.set_pins(levels);
        }
        if self.emulator.counters().pulses > pulses {
            let lines = std::mem::replace(&mut self.data_lines, 0xFF);
            let is_whole = self.setup.width == Width::Bytes;
            self.byte_on_bus = if is_whole { lines } else { self.byte_on_bus << 4 | lines >> 4 };
        }

        let violations = self.emulator.take_violations();
        let certain = violations.first().filter(|it| counts && self.is_certain(it, time_ns));
        step.faults.extend(certain.map(|it| Fault { time_ns, cause: Cause::Rule(it) }));
        while let Ok(executed) = self.executed.try_recv() {
            step.executed.push(self.follow(executed));
        }
        step.may_show = step.executed.iter().any(|it| it.opcode != Opcode::ReadStatus)
            || byte.is_some_and(|byte| byte.kind == Kind::Write)
            || (before ^ levels) & (VCC | pins::BACKLIGHT) != 0;
        step
    }

    /// The levels of the first sample are no edges: they have been so for a long time.
    fn begin(&mut self, time_ns: i64, levels: u16) {
        self.i2c.step(time_ns, levels);
        if self.setup.chip.is_none() {
            self.set_pins(levels);
        }
        self.emulator.advance_ns(1_000_000);
        self.emulator.take_violations();
        self.origin_ns = self.emulator.now_ns();
    }

    fn set_pins(&self, levels: u16) {
        let captured = SIGNALS.iter().filter(|(pin, _)| self.captured & pin != 0);
        let pins: Vec<(Signal, bool)> =
            captured.map(|(pin, it)| (*it, levels & pin != 0)).collect();
        self.emulator.set_pins(&pins);
    }

    /// Other addresses go to the emulator too, since a backlight may have a chip of its own.
    fn take_byte(&mut self, chip: &I2cChip, byte: &Byte) -> Option<Fault> {
        let is_ours = byte.address == chip.address;
        let cause = match byte.kind {
            Kind::Address if !byte.is_acknowledged => Cause::AddressRefused(byte.address),
            Kind::Write if !byte.is_acknowledged => Cause::ByteRefused(byte.address),
            kind => {
                deliver(&self.emulator, byte);
                if let Some(map) = chip.pin_map.as_ref().filter(|_| is_ours && kind == Kind::Read) {
                    self.data_lines = map.data(byte.value);
                }
                return None;
            }
        };
        is_ours.then_some(Fault { time_ns: byte.time_ns, cause })
    }

    /// Whether the capture proves that the driver broke this rule.
    fn is_certain(&self, violation: &Violation, time_ns: i64) -> bool {
        // A measured time is less than one sample from the true one.
        let is_short = violation.actual_ns + self.survey.period_ns <= violation.needed_ns;
        let is_proved = match violation.rule {
            // The capture shows neither who drives a line nor when the driver looks at it.
            Rule::Contention | Rule::ReadDelay => false,
            Rule::Voltage => self.setup.options.has_module(),
            Rule::StartUp => is_short && self.setup.start.has_start_up_waits,
            Rule::Busy | Rule::PowerOn | Rule::BusyRecovery => is_short,
            // An expander changes its pins together, whatever the sample rate.
            _ => is_short || violation.needed_ns == 0 || self.setup.chip.is_some(),
        };
        is_proved && !self.survey.resets.iter().any(|reset| reset.contains(&time_ns))
    }

    /// Corrects the emulator with what only the capture can know.
    fn follow(&mut self, mut executed: Executed) -> Executed {
        let controller = executed.controller;
        let Some(knows_address) = self.knows_address.get_mut(usize::from(controller)) else {
            return executed;
        };
        match executed.opcode {
            Opcode::ReadStatus | Opcode::ReadData => {
                executed.byte = self.byte_on_bus;
                if executed.opcode == Opcode::ReadStatus && executed.byte & BUSY_FLAG == 0 {
                    self.emulator.finish_instruction(controller);
                }
            }
            Opcode::WriteData if !*knows_address => self.unplaced += 1,
            Opcode::Clear | Opcode::Home | Opcode::SetCgramAddress | Opcode::SetDdramAddress
                if !*knows_address =>
            {
                // What was written until now is in the wrong place.
                *knows_address = true;
                self.emulator.reset_memory(controller, UNKNOWN_GLYPH);
            }
            _ => {}
        }
        executed
    }

    /// Whether the capture has shown where the address counter is.
    pub fn knows_address(&self, controller: u8) -> bool {
        self.knows_address.get(usize::from(controller)) == Some(&true)
    }
}
