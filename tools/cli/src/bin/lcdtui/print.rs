//! `lcdtui print`.

use crate::drawing;
use crate::terminal::Terminal;
use anyhow::Result;
use clap::builder::BoolishValueParser;
use lcdtui::Rgb;
use lcdtui_cli::{Frame, HardwareOptions, Lcd, flush_over};
use std::ffi::OsString;
use std::io::{self, Write};

/// Longer than any module needs after power-on, or for its glass to light.
const SETTLE_MS: u32 = 500;

const COLORS: [(&str, u32); 8] = [
    ("white", 0xFF_FF_FF),
    ("red", 0xFF_00_00),
    ("orange", 0xFF_80_00),
    ("yellow", 0xFF_FF_00),
    ("green", 0x00_FF_00),
    ("cyan", 0x00_FF_FF),
    ("blue", 0x00_00_FF),
    ("magenta", 0xFF_00_FF),
];

#[derive(clap::Args)]
pub struct Print {
    /// The rows from the top. With none, the screen is blank. Put -- before a row that starts with -
    #[arg(value_name = "ROW", allow_negative_numbers = true)]
    rows: Vec<OsString>,
    /// Switch the backlight [default: on]
    #[arg(long, value_name = "on|off", value_parser = BoolishValueParser::new())]
    #[arg(hide_possible_values = true, alias = "backlight")]
    light: Option<bool>,
    /// The backlight's colour, as RRGGBB in hex or as a name such as red
    #[arg(long, value_parser = parse_color, alias = "colour")]
    color: Option<Rgb>,
    /// How bright a dimmable backlight or an OLED is
    #[arg(long, value_name = "0-255")]
    brightness: Option<u8>,
    /// The contrast, where a command sets it. 128 is what the module's maker recommends
    #[arg(long, value_name = "0-255")]
    contrast: Option<u8>,
    #[command(flatten)]
    display: HardwareOptions,
}

impl Print {
    pub fn run(&self) -> Result<()> {
        let mut lcd = Lcd::open(&self.display)?;
        let rows: Vec<_> = self.rows.iter().map(|row| row.to_string_lossy()).collect();
        let text = rows.join("\n");
        let frame = Frame::from_text(&text, self.display.geometry().rows());
        let display = &mut lcd.display;
        let too_long = drawing::draw(display, &frame);
        display.set_backlight(self.light.unwrap_or(true));
        self.color.inspect(|color| display.set_backlight_color(*color));
        self.brightness.inspect(|brightness| display.set_brightness(*brightness));
        self.contrast.inspect(|contrast| display.set_contrast(*contrast));

        // A real display has had power since long before this command started.
        let emulated_ms = if lcd.emulator().is_some() { SETTLE_MS } else { 0 };
        lcd.wait_ms(emulated_ms);
        let report = flush_over(&mut lcd.display, &self.display)?;
        lcd.wait_ms(emulated_ms);

        let terminal = &mut Terminal::default();
        if self.rows.iter().any(|row| row.to_str().is_none()) {
            drawing::warn_of_encoding(terminal, "a row")?;
        }
        drawing::warn_of_losses(terminal, &frame, too_long, report, self.display.geometry())?;
        lcd.save_png()?;
        let Some(emulator) = lcd.emulator() else { return Ok(()) };
        let (screen, mut out) = (emulator.screen(), io::stdout());
        writeln!(out, "{screen}")?;
        if let Some(Rgb { red, green, blue }) = screen.color() {
            writeln!(out, "color: {red:02x}{green:02x}{blue:02x}")?;
        }
        if let Some(register) = screen.contrast() {
            writeln!(out, "contrast register: {register}")?;
        }
        Ok(())
    }
}

fn parse_color(text: &str) -> Result<Rgb, String> {
    let by_name = COLORS.iter().find(|(name, _)| name.eq_ignore_ascii_case(text));
    let digits = text.strip_prefix('#').unwrap_or(text);
    let is_hex = digits.len() == 6 && digits.bytes().all(|digit| digit.is_ascii_hexdigit());
    let written = u32::from_str_radix(digits, 16).ok().filter(|_| is_hex);
    let [_, red, green, blue] = by_name
        .map(|(_, color)| *color)
        .or(written)
        .ok_or_else(|| {
            let names = COLORS.map(|(name, _)| name).join(", ");
            format!("write six hex digits, as in ff8000, or one of {names}")
        })?
        .to_be_bytes();
    Ok(Rgb::new(red, green, blue))
}
