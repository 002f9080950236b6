//! The module, what is in front of it and the clock, wired together.

use crate::chip::{Chip, Strobe};
use crate::front::{BusDevices, Output};
use crate::lines::{DATA, ENABLES, Lines};
use crate::{Backpack, Counters, Executed, Fault, Rule, Signal, Start, Violations};
use crate::{fault::ActiveFaults, module::Speed, noise::Noise, options::Options};
use lcdtui::Rgb;

/// How the emulator differs while it follows a recording.
#[derive(Clone, Copy, Default)]
pub(crate) struct Replay {
    pub(crate) tolerance_ns: Option<u64>,
    pub(crate) ignores_pulses: bool,
}

pub(crate) struct Board {
    pub(crate) options: Options,
    pub(crate) speed: Speed,
    pub(crate) chips: [Chip; 2],
    pub(crate) lines: Lines,
    /// The lines that are driven high, and not only pulled up.
    pub(crate) push_pull: u16,
    /// The backpack's pins that a button grounds.
    pub(crate) pressed: u16,
    /// `None` until a bus is used, so that no backpack drives the pins of a GPIO driver.
    devices: Option<BusDevices>,
    pub(crate) noise: Noise,
    pub(crate) faults: ActiveFaults,
    pub(crate) replay: Replay,
    pub(crate) counters: Counters,
    pub(crate) violations: Violations,
    /// The instructions that the observer has not been told of. One edge can run four: a stray pulse
    /// and a real one, on each of two controllers.
    pub(crate) unreported: [Option<Executed>; 4],
}

impl Board {
    pub(crate) fn new(options: &Options) -> Self {
        let (speed, mut noise) = (options.speed(), Noise::new(options.seed));
        let chip = |_| Chip::new(&options.module, options.start, 0, &speed, &mut noise);
        Self {
            options: *options,
            speed,
            chips: core::array::from_fn(chip),
            lines: Lines::settled(Lines::UNDRIVEN),
            push_pull: 0,
            pressed: 0,
            devices: None,
            noise,
            faults: ActiveFaults::default(),
            replay: Replay::default(),
            counters: Counters::default(),
            violations: Violations::default(),
            unreported: [None; 4],
        }
    }

    pub(crate) const fn now_ns(&self) -> u64 {
        self.counters.time_ns
    }

    /// Changes the backpack. The controllers keep their state.
    pub(crate) fn set_backpack(&mut self, backpack: Backpack) {
        if core::mem::replace(&mut self.options.backpack, backpack).kind != backpack.kind {
            self.devices = None;
        }
    }

    /// What the backlight gives, if it is more than a switch.
    pub(crate) fn color(&self) -> Option<Rgb> {
        let Options { backpack, module, .. } = &self.options;
        let dark = || module.light.map(|_| Rgb::new(0, 0, 0)).or(backpack.color(0, 0));
        self.devices.as_ref().map_or_else(dark, BusDevices::color)
    }

    pub(crate) fn power_cycle(&mut self) {
        self.restart_controllers();
        self.options.start = Start::Cold;
        self.restart_devices();
    }

    fn restart_controllers(&mut self) {
        let (now_ns, module) = (self.now_ns(), &self.options.module);
        self.chips
            .fill_with(|| Chip::new(module, Start::Cold, now_ns, &self.speed, &mut self.noise));
    }

    fn restart_devices(&mut self) {
        if self.devices.is_some() {
            self.connect(true);
        }
    }

    fn connect(&mut self, is_cold: bool) {
        let devices =
            BusDevices::new(self.options.backpack, &self.options.module, is_cold, &mut self.noise);
        self.lines = devices.lines().map_or(self.lines, Lines::settled);
        self.devices = Some(devices);
    }

    fn devices<T>(&mut self, act: impl FnOnce(&mut BusDevices) -> T) -> Option<T> {
        if self.devices.is_none() {
            self.connect(self.options.start == Start::Cold);
        }
        self.devices.as_mut().map(act)
    }

    pub(crate) fn drive(&mut self, levels: u16) {
        let (before, now_ns) = (self.lines, self.now_ns());
        self.lines.change(levels, now_ns, &self.options.module.bus, &mut self.violations);
        for (controller, enable) in (0..self.options.geometry.controllers()).zip(ENABLES) {
            if before.is_high(enable) && levels & enable.mask() == 0 {
                self.pulse(controller, Strobe::of(&before, now_ns));
            }
        }
        let driven = DATA & (self.push_pull | !levels);
        if self.outputs().any(|(_, byte, lines)| (byte ^ levels) & lines & driven != 0) {
            self.violations.report(Rule::Contention, now_ns);
        }
    }

    /// Each controller that is being read, with the byte that it gives and the lines that it drives.
    fn outputs(&self) -> impl Iterator<Item = (usize, u16, u16)> + use<> {
        let reading = self.lines.is_high(Signal::Rw) && !self.faults.unplugged;
        let output = |(index, enable): (usize, Signal)| {
            let chip = self.chips.get(index).filter(|_| reading && self.lines.is_high(enable))?;
            let rs = self.lines.is_high(Signal::Rs);
            let byte = chip.output(self.now_ns(), rs, self.faults.stuck_busy);
            Some((index, byte.into(), if chip.registers.eight_bit { DATA } else { 0xF0 }))
        };
        let controllers = self.options.geometry.controllers().into();
        [(0, Signal::E), (1, Signal::E2)].map(output).into_iter().take(controllers).flatten()
    }

    /// The levels on the wires. Either end can pull a data line low.
    pub(crate) fn sample(&mut self) -> u16 {
        let (now_ns, delay_ns) = (self.now_ns(), self.options.module.bus.read_delay);
        let mut levels = self.lines.levels;
        for (index, byte, _) in self.outputs() {
            let rose_ns = self.lines.rose_ns(index);
            if self.violations.require(Rule::ReadDelay, rose_ns, now_ns, delay_ns) {
                levels &= !DATA | byte;
            }
        }
        levels
    }

    fn pulse(&mut self, controller: u8, mut strobe: Strobe) {
        if let Some(fault) = self.faults.due_at_pulse(self.counters.pulses) {
            self.inject(fault, Some((controller, strobe)));
        }
        self.counters.pulses = self.counters.pulses.saturating_add(1);
        strobe.data ^= core::mem::take(&mut self.faults.flips);
        if !core::mem::take(&mut self.faults.loses_pulse) {
            self.strobe(controller, strobe, true);
        }
    }

    /// A fall of E at a chip. A stray one is not checked against the rules, since no driver sent it.
    fn strobe(&mut self, controller: u8, strobe: Strobe, is_checked: bool) {
        let log = if is_checked { &mut self.violations } else { &mut Violations::default() };
        let strobe = strobe.with_tolerance(self.replay.tolerance_ns);
        if !self.faults.unplugged
            && !self.replay.ignores_pulses
            && let Some(chip) = self.chips.get_mut(usize::from(controller))
            && let Some(executed) = chip.strobe(strobe, &self.speed, log)
        {
            self.counters.count(executed.opcode);
            if let Some(free) = self.unreported.iter_mut().find(|place| place.is_none()) {
                *free = Some(Executed { controller, ..executed });
            }
        }
    }

    fn deliver(&mut self, output: Option<Output>) {
        match output {
            None | Some(Output::Nothing) => {}
            Some(Output::Lines(levels)) => self.drive(levels),
            Some(Output::FirstLines(levels)) => {
                let earlier = self.violations.clone();
                self.drive(levels);
                self.violations = earlier;
            }
            Some(Output::Instruction(rs, data)) => {
                self.pulse(0, Strobe::serial(rs, data, self.now_ns()));
            }
        }
    }

    /// Injects any fault that is due at this byte of a bus, and says whether the byte is refused.
    fn refuses_byte(&mut self) -> bool {
        if let Some(fault) = self.faults.due_at_byte(self.counters.bus_bytes()) {
            self.inject(fault, None);
        }
        core::mem::take(&mut self.faults.refuses_byte)
    }

    fn check_clock(&mut self) {
        let Options { backpack, module, .. } = &self.options;
        if let Some(most_khz) = module.most_khz(backpack.bus()).filter(|most| backpack.khz > *most)
        {
            self.violations.report(Rule::BusClock { most_khz }, self.counters.time_ns);
        }
    }

    /// Counts a byte on the I2C bus, which may be an address, and says whether it is acknowledged.
    fn i2c_byte(&mut self, address: Option<u8>) -> bool {
        self.devices(|_| ());
        let is_ignored = self.refuses_byte() || self.faults.unplugged;
        self.counters.i2c_bytes = self.counters.i2c_bytes.saturating_add(1);
        let acknowledged = self.devices(|devices| {
            match address {
                _ if is_ignored => devices.deselect(),
                Some(address) => devices.select(address),
                None => {}
            }
            devices.is_selected()
        });
        acknowledged == Some(true)
    }

    pub(crate) fn i2c_start(&mut self, address: u8) -> bool {
        self.counters.i2c_transactions = self.counters.i2c_transactions.saturating_add(1);
        self.check_clock();
        self.i2c_byte(Some(address))
    }

    pub(crate) fn i2c_write(&mut self, byte: u8) -> bool {
        let acknowledged = self.i2c_byte(None);
        let output = self.devices(|devices| devices.i2c_write(byte));
        let acknowledged =
            acknowledged && self.devices.as_ref().is_some_and(BusDevices::is_selected);
        self.deliver(output);
        acknowledged
    }

    pub(crate) fn i2c_read(&mut self) -> u8 {
        if !self.i2c_byte(None) {
            return 0xFF;
        }
        let (held_low, pressed) = (!self.sample() & DATA, self.pressed);
        self.devices(|devices| devices.i2c_read(held_low, pressed)).flatten().unwrap_or_else(|| {
            self.violations.report(Rule::WriteOnly, self.counters.time_ns);
            0xFF
        })
    }

    /// Says whether the bus took the byte. It cannot tell that nothing is there.
    pub(crate) fn spi_write(&mut self, byte: u8) -> bool {
        let taken = !self.refuses_byte();
        self.counters.spi_bytes = self.counters.spi_bytes.saturating_add(1);
        self.check_clock();
        if taken && !self.faults.unplugged {
            let rs = self.lines.is_high(Signal::Rs);
            let output = self.devices(|devices| devices.spi_write(byte, rs));
            self.deliver(output);
        }
        taken
    }

    pub(crate) fn spi_end(&mut self) {
        if !self.faults.unplugged {
            let output = self.devices(BusDevices::spi_end);
            self.deliver(output);
        }
    }

    /// Makes a fault happen at a pulse, or else now and to either controller.
    pub(crate) fn inject(&mut self, fault: Fault, pulse: Option<(u8, Strobe)>) {
        let anywhere = self.noise.below(self.options.geometry.controllers());
        let (controller, strobe) =
            pulse.unwrap_or((anywhere, Strobe::of(&self.lines, self.now_ns())));
        let Some(chip) = self.chips.get_mut(usize::from(controller)) else { return };
        match fault {
            Fault::StrayPulse => self.strobe(controller, strobe, false),
            Fault::LostPulse => self.faults.loses_pulse = true,
            Fault::FlippedBit => {
                let lines = if chip.registers.eight_bit { 8 } else { 4 };
                self.faults.flips = 0x80 >> self.noise.below(lines);
            }
            Fault::PowerLoss => self.power_cycle(),
            Fault::ControllerPowerLoss => self.restart_controllers(),
            Fault::BackpackPowerLoss => self.restart_devices(),
            Fault::Nack => self.faults.refuses_byte = true,
            Fault::Unplug => {
                self.power_cycle();
                self.faults.unplugged = true;
            }
            Fault::StuckBusy => self.faults.stuck_busy = true,
            Fault::SlowOscillator { khz } => self.speed = self.options.speed().at(khz),
            _ => chip.apply_fault(fault, &mut self.noise),
        }
    }
}
