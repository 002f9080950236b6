//! The testing kit, the simulator, and the `lcdtui` command with its library and its traces.

use crate::{assert_as_released, fixture, scratch};
use clap::Parser;
use embedded_hal::{i2c::I2c, spi::SpiDevice};
use lcdtui::{LCD_16X2, LCD_20X4};
use lcdtui_cli::{Frames, HardwareOptions, Lcd, measure};
use lcdtui_simulator::Simulator;
use lcdtui_testing::{Bus, Controls, Crawl, Emulator, Flaw, Map, Module, Rig};
use printer::Printer;
use std::{fs, path::Path, process::Command, process::ExitCode};

const BUSES: [(&str, Bus); 4] = [
    ("mcp23008", Bus::Mcp23008 { khz: 100 }),
    ("mcp23017", Bus::Mcp23017 { khz: 100 }),
    ("hc595", Bus::Hc595 { khz: 1000 }),
    ("aip31068", Bus::SerialI2c { khz: 100 }),
];

/// The rows at each `frame` line of a trace.
fn replay(trace: &Path, bus: Bus) -> String {
    let hex = |word: &&str| u8::from_str_radix(word, 16).unwrap();
    let bytes = |words: &[&str]| Vec::from_iter(words.iter().map(hex));
    let (glass, mut screens) = (Emulator::new(LCD_16X2).with_bus(bus), String::new());
    for line in fs::read_to_string(trace).unwrap().lines() {
        match &line.split('#').next().unwrap().split_whitespace().collect::<Vec<_>>()[..] {
            [] => {}
            ["i2c", address, words @ ..] => glass.i2c().write(hex(address), &bytes(words)).unwrap(),
            ["spi", words @ ..] => glass.spi().write(&bytes(words)).unwrap(),
            ["wait" | "idle", ns] => glass.advance_ns(ns.parse().unwrap()),
            ["frame"] => {
                for row in glass.screen().rows().lines() {
                    screens += &format!("{}|\n", String::from_iter(row));
                }
            }
            _ => panic!("{line:?} is no line of a trace"),
        }
    }
    screens
}

#[test]
fn old_traces_and_new_ones_replay_to_the_same_screens() {
    for (name, bus) in BUSES {
        let trace = format!("{name}.trace");
        let output = Command::new(env!("CARGO"))
            .args(["run", "--quiet", "--package", "lcdtui-cli", "--manifest-path"])
            .arg(Path::new(env!("CARGO_MANIFEST_DIR")).join("Cargo.toml"))
            .args(["--", "play", "--size", "16x2", "--bus", name, "--trace"])
            .args([scratch(&trace), fixture("pump.frames")])
            .output()
            .unwrap();
        assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
        assert_as_released("pump.rows", replay(&fixture(&trace), bus));
        assert_as_released("pump.rows", replay(&scratch(&trace), bus));
    }
}

#[derive(Parser)]
struct Flags {
    #[command(flatten)]
    hardware: HardwareOptions,
}

#[test]
fn a_tool_of_ones_own() -> anyhow::Result<()> {
    let options = Flags::parse_from(["tool", "--module", "aqm1602-3v3"]).hardware;
    let options = options.or_size(LCD_16X2.geometry()).emulated();
    let _: (lcdtui::Rom, &str, Bus, Module) =
        (options.rom(), options.rom_name(), options.bus(), options.module());
    assert_eq!((options.device(), options.png()), (None, None));
    assert_eq!(options.module_constant(), Some("AQM1602_3V3"));
    let mut lcd = Lcd::open(options)?;
    for frame in Frames::open(&fixture("pump.frames"), 2)? {
        lcd.display.frame().draw(&*frame?.rows[0]);
        let flushed: measure::Flushed = lcd.flush(Some(2000), |_now_ms| {})?;
        assert!(flushed.longest_call <= flushed.time && flushed.report.missing().is_none());
    }
    assert!(lcd.emulator().unwrap().screen().to_string().contains("Pump off"));
    let workload = measure::Workload::parse("pump", "16x2", "On\n---\nOff\n")?;
    assert!(workload.floor_ns(Bus::Gpio4) > 0);
    Ok(())
}

#[test]
fn a_crawl_and_its_map() -> Result<(), lcdtui_testing::Error> {
    use lcdtui_menu::{Event, Menu};
    fn update(menu: &mut Menu, frame: &mut lcdtui::View<'_>, event: Option<Event>, now_ms: u32) {
        menu.show(frame, event, now_ms, |ui| {
            ui.toggle("Beep", &mut false);
            ui.submenu("Files", |ui| ui.list(5, |ui, index| _ = ui.key(index).action("File")));
        });
    }
    let rig = Rig::new(LCD_20X4).with_size(LCD_16X2).with_controls(Controls::ThreeButtons);
    let crawler = rig.crawler(Menu::new, update, Menu::place).also_after("down enter");
    let crawler = crawler.only_while(|_| true).with_list_sample(2).with_patience_ms(1000);
    let map = Map::new("Player").with_version("16x2", crawler.with_limits(1000, 50));
    let crawls = map.with_html(scratch("map.html")).with_csv(scratch("map.csv")).save()?;
    let [crawl @ Crawl { sampled_lists: 1.., unused_allowances, .. }] = &crawls[..] else {
        panic!("{crawls:?}")
    };
    assert!(crawl.is_clean() && unused_allowances.is_empty(), "{crawl}");
    assert!(fs::read_to_string(scratch("map.csv")).unwrap().contains("Beep"));
    let _ = (Flaw::NotCovered, Flaw::NeverOpened, Flaw::DeadEnd, Controls::FiveButtons);
    Ok(())
}

#[test]
fn a_simulator_of_ones_own() {
    let simulator = || {
        Simulator::new(LCD_20X4)
            .with_charset(&printer::CHARSET)
            .with_flags("--bus gpio4")
            .with_controls(Controls::Encoder)
            .with_key('c', "card", Printer::toggle_card)
            .with_key('o', "overheat", Printer::overheat)
            .with_place(Printer::new, Printer::place)
            .with_settings(Printer::settings_mut)
            .with_title("Printer")
            .with_hint("Turn the knob")
            .with_tour(&[("The menu", "enter")])
            .with_test_start("Printer::new()")
    };
    let gif = simulator().gif(Printer::default(), Printer::update, "enter").unwrap();
    assert!(gif.starts_with(b"GIF89a"));
    let _main = || -> ExitCode { simulator().run(Printer::new(), Printer::update) };
    let _: u32 = Printer::new().names_read();
}
