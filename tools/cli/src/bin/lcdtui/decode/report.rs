//! What was decoded, what had to be assumed, and what is wrong.

use super::faults::Faults;
use super::i2c_chip::other_addresses;
use super::pins::{self, HIGH_NIBBLE, RS};
use super::setup::{Setup, UNKNOWN_GLYPH};
use super::start::{State, Width};
use super::units::{At, count, duration, scaled};
use super::{channels::Channels, survey::Survey};
use crate::capture::Capture;
use lcdtui_emulator::{Executed, Opcode, Screen};
use std::io::{self, Write};

/// What the second reading adds up.
#[derive(Default)]
pub struct Totals {
    pub instructions: u64,
    pub faults: Faults,
    /// The bytes of data whose address the capture does not show.
    pub unplaced: u64,
    last_function_set: Option<u8>,
    /// Whether data was written while the controller may have been in 8-bit mode.
    wrote_in_eight_bit_mode: bool,
}

impl Totals {
    pub fn add(&mut self, executed: &Executed, state: State) {
        self.instructions += 1;
        let is_eight_bit =
            self.last_function_set.map_or(state == State::Reset, |it| it & 0x10 != 0);
        match executed.opcode {
            Opcode::FunctionSet => self.last_function_set = Some(executed.byte),
            Opcode::WriteData => self.wrote_in_eight_bit_mode |= is_eight_bit,
            _ => {}
        }
    }
}

pub struct Report<'a> {
    pub capture: &'a Capture,
    pub channels: &'a Channels,
    pub survey: &'a Survey,
    pub setup: &'a Setup,
    pub totals: &'a Totals,
    pub screen: &'a Screen,
    pub is_size_given: bool,
}

impl Report<'_> {
    pub fn write(&self, out: &mut impl Write) -> io::Result<()> {
        let mut line = |label: &str, value: String| writeln!(out, "{label:<14}{value}");
        line("capture:", self.capture())?;
        line("channels:", self.channels.describe(self.capture.channels()))?;
        line("bus:", self.bus())?;
        let remark = if self.is_size_given { "" } else { ", assumed: --size sets another" };
        line("size:", format!("{}{remark}", self.screen.geometry()))?;
        line("start:", self.start())?;
        line("instructions:", self.totals.instructions.to_string())?;
        line("timing:", self.timing())?;
        line("faults:", self.faults())?;
        self.notes().into_iter().try_for_each(|note| line("note:", note))
    }

    fn capture(&self) -> String {
        let extent = &self.survey.extent;
        let length = duration(extent.last_ns.abs_diff(extent.first_ns));
        let rate = match self.capture.rate_hz() {
            Some(hz) => format!(" at {}", scaled(hz, ["Hz", "kHz", "MHz", "GHz"])),
            None => ", with no sample rate: --sample-rate gives it".to_owned(),
        };
        format!("{}, {length}{rate}", self.capture.format())
    }

    fn bus(&self) -> String {
        let Some(chip) = &self.setup.chip else {
            return if self.setup.width == Width::Bytes { "8-bit" } else { "4-bit" }.to_owned();
        };
        let name = match self.setup.options.bus_name() {
            "i2c" => "PCF8574".to_owned(),
            "aip31068" => "AiP31068".to_owned(),
            name => name.trim_end_matches("-spi").to_uppercase(),
        };
        let map = chip.pin_map.as_ref().map(|map| format!(", pin map {}", map.name));
        format!("{name} at {:#04x}{}", chip.address, map.unwrap_or_default())
    }

    fn start(&self) -> String {
        let start = &self.setup.start;
        if start.first_ns == i64::MIN {
            return "no instruction reaches the controller".to_owned();
        }
        let state = match start.state {
            State::Reset => "from reset",
            State::Running => "already running",
        };
        let noise = match start.noise {
            0 => String::new(),
            pulses => format!(", after {} of power-on noise", count(pulses as u64, "pulse")),
        };
        format!("{state}, at {}{noise}", At(start.first_ns))
    }

    fn timing(&self) -> String {
        let options = &self.setup.options;
        let limits = match options.module_constant() {
            _ if options.has_module() => "the module's",
            Some(_) => "the controller's",
            None => "the slowest module's",
        };
        format!("{limits} limits, to within a sample of {}", duration(self.survey.period_ns))
    }

    fn faults(&self) -> String {
        let faults = &self.totals.faults;
        match faults.count() {
            0 => "none".to_owned(),
            all if self.are_faults_certain() => format!("{all}{faults}"),
            all => format!("none for certain. Missed pulses may explain these {all}{faults}"),
        }
    }

    pub fn are_faults_certain(&self) -> bool {
        !self.survey.may_miss_pulses() && self.survey.extent.gap_ns.is_none()
    }

    fn notes(&self) -> Vec<String> {
        let Self { survey, setup, totals, screen, .. } = self;
        let mut notes = Vec::new();
        let mut note = |applies: bool, text: &str| notes.extend(applies.then(|| text.to_owned()));
        note(
            survey.may_miss_pulses(),
            "pulses or their gaps are as short as one sample, so some may be missing. \
             Capture at a higher rate",
        );
        if let Some(gap_ns) = survey.extent.gap_ns {
            note(
                true,
                &format!("a channel has no data at {}, so pulses may be missing", At(gap_ns)),
            );
        }
        note(
            setup.start.state == State::Running && totals.instructions > 0,
            "the start-up is not in the capture. The usual modes are assumed, and cells that it \
             does not write are shown blank",
        );
        note(
            totals.unplaced > 0,
            &format!(
                "the place of {} is unknown. Such text is shown from the top left, until an \
                 address is set",
                count(totals.unplaced, "character")
            ),
        );
        note(
            screen.cells().any(|cell| cell.is_custom() && cell.dots() == UNKNOWN_GLYPH),
            "a chequered cell is a custom glyph that the capture does not define",
        );
        note(
            survey.resets.iter().any(|reset| *reset.start() > setup.start.first_ns),
            "the lines float before a later start-up, as in a reset. That noise is not blamed",
        );
        note(
            totals.wrote_in_eight_bit_mode && setup.width == Width::Nibbles,
            "data was written in 8-bit mode, but only D4 to D7 carry any. The start-up is wrong, \
             or D0 to D3 need probes too",
        );
        note(
            screen.geometry().is_two_line()
                && totals.last_function_set.is_some_and(|byte| byte & 0x08 == 0),
            "the controller ends in one-line mode, so the second row is blank",
        );
        note(
            totals.faults.has_undefined_address(),
            "the data sheets do not say where text at an undefined address goes, so it is left \
             out. The second row starts at 0x40",
        );
        let still = self.channels.pins() & (RS | HIGH_NIBBLE) & !survey.moving;
        note(
            still != 0,
            &format!("no change on {}: check the wires and probes", pins::names(still)),
        );
        if let Some(chip) = &setup.chip {
            let (stray, broken) = (survey.i2c.stray_clocks, survey.i2c.broken_bytes);
            let others = other_addresses(survey, Some(chip.address));
            note(
                chip.assumes_outputs(),
                "the capture does not make the expander's pins outputs. It is assumed that they are",
            );
            note(
                stray > 8,
                &format!("{stray} clocks with no start condition before them are skipped"),
            );
            note(broken > 0, &format!("a start or a stop cuts {} short", count(broken, "byte")));
            note(!others.is_empty(), &format!("also on the bus: {}", others.join(", ")));
        }
        notes
    }
}
