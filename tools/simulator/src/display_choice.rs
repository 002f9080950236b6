//! The display that the application and the command line have chosen between them.

use crate::displays::Displays;
use anyhow::Result;
use lcdtui::{Charset, Font, Geometry, Rom, fonts};
use lcdtui_cli::HardwareOptions;
use lcdtui_testing::{Bus, Rig};
use std::fmt::Write;

/// The fonts whose glyphs the emulator reads as letters, and the same for a recorded test.
const FONTS: &[Font] = &[fonts::LATIN, fonts::GREEK, fonts::CYRILLIC, fonts::SYMBOLS];
pub const FONTS_SOURCE: &str = "&[fonts::LATIN, fonts::GREEK, fonts::CYRILLIC, fonts::SYMBOLS]";

const NAMED_SIZES: [&str; 11] =
    ["8x1", "8x2", "16x1", "16x1-split", "16x2", "16x4", "20x2", "20x4", "24x2", "40x2", "40x4"];

enum CharsetChoice {
    /// As on a rig, and in firmware that has no font.
    Plain,
    Own(&'static Charset),
    EveryFont,
}

pub struct DisplayChoice {
    options: HardwareOptions,
    charset_choice: CharsetChoice,
}

impl DisplayChoice {
    /// The application's charset is for the ROM of its `own` options, and no other.
    pub fn new(
        options: &HardwareOptions,
        own: &HardwareOptions,
        charset: Option<&'static Charset>,
    ) -> Self {
        let charset_choice = match charset {
            Some(charset) if options.rom_name() == own.rom_name() => CharsetChoice::Own(charset),
            None if options.rom() == Rom::A00 => CharsetChoice::Plain,
            _ => CharsetChoice::EveryFont,
        };
        Self { options: options.clone(), charset_choice }
    }

    pub fn open(&self) -> Result<Displays> {
        Displays::open(&self.options, self.charset())
    }

    pub fn rig(&self) -> Rig {
        let options = &self.options;
        let rig =
            Rig::new(options.geometry()).with_module(options.module()).with_bus(options.bus());
        rig.with_rom(options.rom()).with_charset(self.charset()).with_fonts(FONTS)
    }

    /// An expression for a rig that shows the same. It may need `FONTS`, or the application's
    /// `CHARSET`.
    pub fn rig_source(&self) -> String {
        let mut source =
            format!("lcdtui_testing::Rig::new({})", size_source(self.options.geometry()));
        if let Some(module) = self.options.module_constant() {
            _ = write!(source, "\n        .with_module(lcdtui_testing::Module::{module})");
        }
        let bus = self.options.bus();
        if bus != (Bus::I2c { khz: 100 }) {
            _ = write!(source, "\n        .with_bus(lcdtui_testing::Bus::{bus:?})");
        }
        let rom = constant(self.options.rom_name());
        if self.options.rom() != Rom::A00 || self.options.module_constant().is_some() {
            _ = write!(source, "\n        .with_rom(lcdtui::Rom::{rom})");
        }
        let charset = match self.charset_choice {
            CharsetChoice::Plain => return source,
            CharsetChoice::Own(_) => "&CHARSET".to_owned(),
            CharsetChoice::EveryFont => {
                format!("const {{ &lcdtui::Charset::{rom}.with_fonts(FONTS) }}")
            }
        };
        format!("{source}\n        .with_charset({charset})")
    }

    fn charset(&self) -> &'static Charset {
        match self.charset_choice {
            CharsetChoice::Plain => &Charset::A00,
            CharsetChoice::Own(charset) => charset,
            CharsetChoice::EveryFont => self.options.charset(),
        }
    }
}

fn size_source(geometry: Geometry) -> String {
    match geometry.to_string() {
        size if NAMED_SIZES.contains(&size.as_str()) => format!("lcdtui::LCD_{}", constant(&size)),
        size => format!("{size:?}.parse::<lcdtui::Geometry>().unwrap()"),
    }
}

/// The value of a flag, as the name of a constant.
fn constant(name: &str) -> String {
    name.to_uppercase().replace('-', "_")
}
