//! `lcdtui pattern`.

use anyhow::Result;
use lcdtui::TestPattern;
use lcdtui_cli::{HardwareOptions, Lcd};
use std::io::{self, Write};

/// What a healthy module shows on each page.
const EXPECTED: [&str; TestPattern::PAGES as usize] = [
    "size: each row has its letter at both ends, from A down",
    "CGRAM: eight bars rise from one dot to eight, or six on a module with six slots",
    "ROM: the two characters after the name of yours are twins. \
     A small module shows ｱ for A00, ± for A02 and Я for Cyrillic",
];

#[derive(clap::Args)]
pub struct Pattern {
    /// Show only this page, and leave it on the display
    #[arg(long, value_parser = clap::value_parser!(u32).range(1..=i64::from(TestPattern::PAGES)))]
    page: Option<u32>,
    #[command(flatten)]
    display: HardwareOptions,
}

impl Pattern {
    pub fn run(&self) -> Result<()> {
        let mut lcd = Lcd::open(&self.display)?;
        let repeats = lcd.emulator().is_none() && self.page.is_none();
        let mut out = io::stdout();
        let pages = (1..).zip(EXPECTED).filter(|(page, _)| self.page.is_none_or(|it| it == *page));
        for (page, expected) in pages {
            show(&mut lcd, page)?;
            writeln!(out, "Page {page}, {expected}.")?;
            if let Some(emulator) = lcd.emulator() {
                writeln!(out, "{}\n", emulator.screen())?;
            }
            if repeats {
                lcd.wait_ms(TestPattern::PAGE_MS);
            }
        }
        if repeats {
            writeln!(out, "The pages repeat until you press Ctrl-C.")?;
            for page in (1..=TestPattern::PAGES).cycle() {
                // The user may be moving wires, so each page sets the display up again.
                lcd.display.repair();
                show(&mut lcd, page)?;
                lcd.wait_ms(TestPattern::PAGE_MS);
            }
        }
        lcd.save_png()
    }
}

fn show(lcd: &mut Lcd, page: u32) -> Result<()> {
    lcd.display.frame().draw(TestPattern::new((page - 1) * TestPattern::PAGE_MS));
    lcd.display.flush().map(drop)
}
