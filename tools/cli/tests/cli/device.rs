//! `--device`, on plain files and on a mock of the Linux bus.

use crate::play;
use clap::Parser;
use embedded_hal::i2c::{ErrorType, I2c, Operation};
use lcdtui::Display;
use lcdtui_cli::{AnyDisplay, HardwareOptions, device};
use lcdtui_emulator::{Backpack, Delay, Emulator, Module};
use linux_embedded_hal::{I2CError, i2cdev::linux::LinuxI2CError};
use std::{io, path::Path, rc::Rc};

#[derive(Parser)]
struct Flags {
    #[command(flatten)]
    display: HardwareOptions,
}

/// The emulator's bus, failing with an errno.
struct Bus(Rc<Emulator>, i32);

impl ErrorType for Bus {
    type Error = I2CError;
}

impl I2c for Bus {
    fn transaction(&mut self, address: u8, steps: &mut [Operation<'_>]) -> Result<(), I2CError> {
        self.0.i2c().transaction(address, steps).map_err(|_| LinuxI2CError::Errno(self.1).into())
    }
}

fn mock(flags: &[&str], backpack: Backpack, errno: i32) -> (Rc<Emulator>, AnyDisplay) {
    let options =
        Flags::parse_from([&["lcdtui", "--device", "mock/i2c-7"], flags].concat()).display;
    let emulator = Rc::new(options.emulator().with_backpack(backpack));
    let (bus, delay) = (Bus(emulator.clone(), errno), Delay::new(emulator.clone()));
    let backend = device::backend(bus, delay, options.device().unwrap(), &options);
    (emulator, Display::new(backend, options.geometry().into(), options.charset()))
}

#[test]
fn the_flags_reach_the_backpack() {
    let backpack = Backpack::COMMON_40X4.with_address(0x3F).with_khz(400);
    let (emulator, mut lcd) = mock(&["--size=40x4", "--address=0x3F", "--khz=400"], backpack, 0);
    lcd.frame().draw("top\n\n\nbottom");
    lcd.flush().unwrap();
    assert_eq!(emulator.screen().rows(), ["top", "", "", "bottom"].map(|it| format!("{it:40}")));
    assert!(emulator.violations().is_empty());
}

#[test]
fn every_chip_on_i2c_is_reached_at_its_usual_address_and_named_when_it_is_not_there() {
    let serial = |address| Backpack::SERIAL_I2C.with_address(address);
    for (flags, backpack, absent) in [
        ("--bus=mcp23008", Backpack::ADAFRUIT_I2C, "0x20 on mock/i2c-7, where the MCP23008"),
        ("--bus=mcp23017", Backpack::RGB_SHIELD, "0x20 on mock/i2c-7, where the MCP23017"),
        ("--module=grove-v5", serial(0x3E), "0x3e on mock/i2c-7, where the AiP31068"),
        ("--module=aqm1602-5v", serial(0x3E), "where the ST7032"),
        ("--module=dogm163-3v3 --bus=st7036 --address=0x3F", serial(0x3F), "where the ST7036"),
        ("--module=nhd-0420cw-5v", serial(0x3C), "0x3c on mock/i2c-7, where the US2066"),
        ("--module=weh002004 --bus=i2c", Backpack::COMMON, "where the PCF8574"),
    ] {
        let flags: Vec<_> = flags.split(' ').collect();
        let (emulator, mut lcd) = mock(&flags, backpack, 0);
        lcd.frame().draw("Hi");
        lcd.flush().unwrap();
        let screen = emulator.screen();
        assert_eq!((screen.rows().to_string().trim_end(), screen.backlight()), ("Hi", true));
        assert!(emulator.violations().is_empty());

        let (_, mut lcd) = mock(&flags, backpack.with_address(0x11), 121);
        let message = lcd.flush().unwrap_err().to_string();
        assert!(message.contains(absent), "{message}");
    }
}

#[test]
fn no_write_is_too_long_for_a_cp2615() {
    for (flags, backpack) in [
        (&["--size=40x2"][..], Backpack::COMMON),
        (&["--size=40x2", "--bus=mcp23008"], Backpack::ADAFRUIT_I2C),
        (&["--size=40x2", "--bus=mcp23017"], Backpack::RGB_SHIELD),
        (&["--size=40x2", "--bus=aip31068"], Backpack::SERIAL_I2C),
    ] {
        let (emulator, mut lcd) = mock(flags, backpack.with_write_limit(54), 95);
        lcd.frame().fill('x');
        lcd.flush().unwrap();
        assert_eq!(emulator.screen().rows(), ["x".repeat(40), "x".repeat(40)]);
    }
}

#[test]
fn the_wrong_version_of_a_board_shows_its_text_and_names_the_light() {
    let options = Flags::parse_from(["lcdtui", "--device=mock/i2c-7", "--module=grove-v4"]).display;
    let emulator = Emulator::new(options.geometry()).with_module(Module::GROVE_V5);
    let emulator = Rc::new(emulator.with_backpack(Backpack::SERIAL_I2C));
    let (bus, delay) = (Bus(emulator.clone(), 121), Delay::new(emulator.clone()));
    let backend = device::backend(bus, delay, options.device().unwrap(), &options);
    let mut lcd: AnyDisplay = Display::new(backend, options.geometry().into(), options.charset());
    lcd.frame().draw("Hi");
    let message = lcd.flush().unwrap_err().to_string();
    assert!(message.contains("0x62 on mock/i2c-7, where the PCA9633 backlight"), "{message}");
    assert!(message.contains("--module") && !message.contains("PCF8574"), "{message}");
    assert_eq!(emulator.screen().rows().to_string().trim_end(), "Hi");
}

#[test]
fn no_ack_says_how_to_find_the_address() {
    let message = |errno| {
        let (_, mut lcd) = mock(&[], Backpack::COMMON.with_address(0x3F), errno);
        lcd.flush().unwrap_err().to_string()
    };
    // ENXIO, and the Raspberry Pi's EREMOTEIO.
    for message in [6, 121].map(message) {
        assert!(message.contains("no answer (ACK) at address 0x27"), "{message}");
        assert!(message.contains("i2cdetect -y 7") && message.contains("--address"), "{message}");
    }
    assert!(message(16).contains("kernel driver"));
    assert!(message(110).contains("timed out"));
}

#[test]
fn a_device_that_does_not_open_says_what_to_do() {
    let folder = tempfile::tempdir().unwrap();
    let file = folder.path().join("i2c-9");
    let flags = ["--device", file.to_str().unwrap()];
    play(&flags, "a").fails_with("modprobe i2c-dev");
    play(&flags, "a").fails_with("a Pi 5 lists only others");
    std::fs::write(&file, "").unwrap();
    play(&flags, "a").fails_with("is not an I2C device");
    play(&[&flags[..], &["--address", "39"]].concat(), "a").fails_with("write it in hex");
    play(&[&flags[..], &["--address", "0x50"]].concat(), "a").fails_with("0x20 to 0x27");
    play(&[&flags[..], &["--bus", "gpio4"]].concat(), "a").fails_with("leave out --bus");
    play(&[&flags[..], &["--bus", "st7032"]].concat(), "a").fails_with("needs --module");
    play(&[&flags[..], &["--bus=aip31068", "--address=0x27"]].concat(), "a")
        .fails_with("the AiP31068 cannot be at address 0x27");
    // File modes do not stop root, so this error is made here.
    let denied = device::explain_open(Path::new("i2c-9"), &io::Error::from_raw_os_error(13));
    assert!(denied.to_string().contains("usermod -aG i2c"));
}

#[test]
fn printing_again_changes_only_the_cells_that_differ() {
    let serial = |address| Backpack::SERIAL_I2C.with_address(address);
    for (flag, backpack) in [
        ("--bus=i2c", Backpack::COMMON),
        ("--bus=mcp23008", Backpack::ADAFRUIT_I2C),
        ("--bus=mcp23017", Backpack::RGB_SHIELD),
        ("--module=grove-v4", serial(0x3E)),
        ("--module=grove-v5", serial(0x3E)),
        ("--module=aqm1602-3v3", serial(0x3E)),
        ("--module=nhd-0216cw-5v", serial(0x3C)),
    ] {
        let (emulator, _) = mock(&[flag], backpack, 0);
        let options = Flags::parse_from(["lcdtui", "--device", "mock/i2c-7", flag]).display;
        // Each call of the command has a new backend, which knows nothing of the last.
        let print = |text: &str| {
            emulator.advance_ns(1_000_000_000);
            let (bus, delay) = (Bus(emulator.clone(), 0), Delay::new(emulator.clone()));
            let backend = device::backend(bus, delay, options.device().unwrap(), &options);
            let mut lcd = Display::new(backend, options.geometry().into(), options.charset());
            lcd.frame().draw(text);
            lcd.set_backlight_color(lcdtui::Rgb::new(255, 0, 0));
            lcd.set_contrast(150);
            lcdtui_cli::flush_over(&mut lcd, &options).unwrap();
        };
        print("Łódź ▃ 1\nsecond");
        emulator.advance_ns(1_000_000_000);
        let before = emulator.screen();
        assert!(before.rows().to_string().starts_with("Łódź ▃ 1"), "{flag}{before:?}");
        let (sender, seen) = std::sync::mpsc::channel();
        emulator.observe(move |emulator, event| {
            if let lcdtui_emulator::Event::Executed(executed) = event {
                sender.send((emulator.now_ns(), executed.byte, emulator.screen())).unwrap();
            }
        });
        print("Łódź ▃ 2\nsecond");
        let after = emulator.screen();
        assert!(after.rows().to_string().starts_with("Łódź ▃ 2"), "{flag}{after:?}");
        let seen: Vec<_> = seen.try_iter().collect();
        for [(time_ns, byte, screen), (next_ns, ..)] in seen.array_windows() {
            // Resynchronising the nibbles passes through one-line mode, far too briefly to be seen.
            let is_resynchronising = *byte == 0x33 && next_ns - time_ns < 1_000_000;
            assert!(
                *screen == before || *screen == after || is_resynchronising,
                "{flag} {byte:x} {} {screen:?}",
                next_ns - time_ns
            );
            assert_eq!((screen.color(), screen.contrast()), (before.color(), before.contrast()));
        }
        assert!(emulator.violations().is_empty(), "{flag} {}", emulator.violations());
    }
}
