//! The second release's wires, controllers and lights.

use embassy_futures::block_on;
use lcdtui::{AsyncBackend, Backend, Charset, Display, LCD_16X2, Rgb, Step, Steps};
use lcdtui_emulator::{Backpack, Bus, BusBackend, Emulator, Fault, Module, Signal};
use lcdtui_expanders::{Hc595, Line, Mcp23008, Mcp23017, PinMap, Pressed, rgb_shield};
use lcdtui_hd44780::{self as hd44780, DelayProfile, Family, Hd44780, Supply, WireError};
use lcdtui_pcf8574::{Detected, Pcf8574};
use lcdtui_serial::{Light, SerialI2c, SerialSpi};

const PROFILE: DelayProfile = DelayProfile::EXACT.tick_us(4).overhead_us(2);

/// Both kinds of flush must show their text, and break no rule.
#[track_caller]
fn check<B, const CELLS: usize>(glass: &Emulator, mut lcd: Display<B, CELLS>) -> Display<B, CELLS>
where
    B: Backend<Error: core::fmt::Debug> + AsyncBackend<Error: core::fmt::Debug>,
{
    lcd.frame().draw("Blocking");
    lcd.flush().unwrap();
    assert!(glass.screen().to_string().contains("Blocking"), "{}", glass.screen());
    lcd.frame().draw("Async");
    block_on(lcd.flush_async()).unwrap();
    assert!(glass.screen().to_string().contains("Async   "), "{}", glass.screen());
    assert!(glass.violations().is_empty(), "{}", glass.violations());
    lcd
}

fn plain<W: hd44780::Wiring>(wire: W) -> Display<Hd44780<W>, 32> {
    Display::new(Hd44780::new(wire), LCD_16X2, &Charset::A00)
}

#[test]
fn expanders() {
    let glass = Emulator::new(LCD_16X2).with_backpack(Backpack::ADAFRUIT_I2C);
    let wire = Mcp23008::new(glass.i2c(), glass.delay()).with_address(0x20).with_khz(100);
    let wire = wire.with_pin_map(PinMap::ADAFRUIT_I2C).with_delay_profile(PROFILE);
    check(&glass, plain(wire.with_write_limit::<32>()));

    let glass = Emulator::new(LCD_16X2).with_bus(Bus::Mcp23017 { khz: 100 });
    let wire = Mcp23017::new(glass.i2c(), glass.delay()).with_pin_map(PinMap::RGB_SHIELD);
    let mut lcd = check(&glass, plain(wire));
    glass.set_button(rgb_shield::RIGHT, true);
    let pressed: Pressed = lcd.backend_aside().wire_mut().buttons().unwrap();
    assert!(pressed.pin(rgb_shield::RIGHT) && !pressed.pin(rgb_shield::SELECT));
    assert_eq!(block_on(lcd.backend_aside().wire_mut().buttons_async()).unwrap(), pressed);
    glass.inject(Fault::Unplug);
    lcd.frame().draw("Gone");
    let error: WireError<_> = lcd.flush().unwrap_err();
    assert!(error.to_string().contains("MCP23017"), "{error}");

    use Line::{Backlight, D4, D5, D6, D7, E, Rs, Unused};
    let pins = [D4, D5, D6, D7, Rs, E, Backlight, Unused];
    let glass = Emulator::new(LCD_16X2).with_backpack(Backpack::hc595(pins));
    let wire = Hc595::new(glass.spi(), glass.delay()).with_pin_map(PinMap::new(pins).unwrap());
    check(&glass, plain(wire.with_khz(1000).with_delay_profile(DelayProfile::DEFAULT)));
    assert!(glass.counters().spi_bytes > 0 && glass.counters().bus_bytes() > 0);
    let _ = (Hc595::new((), ()).release(), Mcp23008::new((), ()).release(), PinMap::ADAFRUIT_SPI);
}

#[test]
fn other_controllers() {
    let on = |size: lcdtui::Geometry, module: Module, bus| {
        Emulator::new(module.place(size)).with_module(module).with_bus(bus)
    };
    let (i2c, spi) = (Bus::SerialI2c { khz: 100 }, Bus::SerialSpi { khz: 1000 });
    let two_rows = LCD_16X2.geometry();

    let glass = on(two_rows, Module::AQM1602_3V3, i2c);
    let wire = SerialI2c::st7032(glass.i2c(), glass.delay()).with_address(0x3E).with_khz(100);
    check(&glass, hd44780::AQM1602_3V3.display(wire.with_write_limit::<32>()));

    let glass = on(lcdtui::LCD_16X3.geometry(), Module::DOGM163_5V, spi);
    let wire = SerialSpi::st7036(glass.spi(), glass.pin(Signal::Rs), glass.delay());
    check(&glass, hd44780::DOGM163_5V.display(wire.with_khz(1000).with_delay_profile(PROFILE)));

    let glass = on(lcdtui::LCD_20X4.geometry(), Module::NHD_0420CW_5V, i2c);
    check(&glass, hd44780::NHD_0420CW_5V.display(SerialI2c::us2066(glass.i2c(), glass.delay())));

    let glass = on(two_rows, Module::NHD_0216AW, spi);
    check(&glass, hd44780::NHD_0216AW.display(SerialSpi::us2066(glass.spi(), glass.delay())));

    let glass = on(two_rows, Module::WS0010, Bus::I2c { khz: 100 });
    let backend = Hd44780::with_family(Pcf8574::new(glass.i2c(), glass.delay()), Family::WS0010);
    check(&glass, Display::new(backend, LCD_16X2, &Charset::A00));
    assert!(glass.screen().is_oled());

    let _ = (
        SerialSpi::st7032((), glass.pin(Signal::Rs), ()).release(),
        SerialI2c::st7036((), ()).release(),
    );
    let _ = const { Family::us2066(Supply::V5, 0, 0x10).with_slots(6) }.timing();
}

#[test]
fn presets_keep_their_types() {
    use hd44780::{AC162B, ACM1602S, AMC1602B, AQM0802_3V3, AQM0802_5V, AQM1602_5V, DOGM081_3V3};
    use hd44780::{DOGM081_5V, DOGM162_3V3, DOGM162_5V, DOGM163_3V3, Lighting, Module, NHD_C0216};
    use hd44780::{NHD_0216CW_3V3, NHD_0216CW_5V, NHD_0420CW_3V3, Stage};
    use hd44780::{WEH001602, WEH002002, WEH002004};
    let _: [Module<32>; 3] = [ACM1602S, AMC1602B, AC162B];
    let _: [Module<8, Family>; 2] = [DOGM081_3V3, DOGM081_5V];
    let _: [Module<16, Family>; 2] = [AQM0802_3V3, AQM0802_5V];
    let _: [Module<32, Family>; 5] = [AQM1602_5V, NHD_C0216, DOGM162_3V3, DOGM162_5V, WEH001602];
    let _: [Module<32, Family>; 2] = [NHD_0216CW_3V3, NHD_0216CW_5V];
    let _: [Module<80, Family>; 2] = [NHD_0420CW_3V3, WEH002004];
    let _: (Module<40, Family>, Module<48, Family>) = (WEH002002, DOGM163_3V3);
    let _ = [Light::GROVE_V5, Light::DFROBOT_V1_0, Light::DFROBOT_V1_1, Light::DFROBOT_V2];
    let _ = [Light::WAVESHARE_RGB, Light::WAVESHARE_MONO.with_address(0x6A)];
    let _ = const { Stage::data(0) };
    assert_eq!((Lighting::FULL.level(), Lighting::FULL.levels()), (255, [255; 3]));
}

#[test]
fn colour_and_contrast_reach_the_glass() {
    let bus = Bus::SerialI2c { khz: 100 };
    let glass = Emulator::new(LCD_16X2).with_module(Module::GROVE_V4).with_bus(bus);
    let wire = SerialI2c::aip31068(glass.i2c(), glass.delay()).with_light(Light::GROVE_V4);
    let mut lcd = plain(wire.with_delay_profile(PROFILE));
    lcd.set_backlight_color(const { Rgb::new(255, 128, 0) });
    lcd.set_brightness(255);
    check(&glass, lcd);
    assert_eq!(glass.screen().color(), Some(Rgb { red: 255, green: 128, blue: 0 }));

    let other = Emulator::new(LCD_16X2).with_module(Module::AQM1602_3V3);
    let mut lcd = Display::new(BusBackend::new(&other, bus), LCD_16X2, &Charset::ST7032);
    lcd.set_contrast(140);
    lcd.frame().draw("Darker");
    lcd.flush().unwrap();
    assert!(other.screen().contrast().is_some());
}

#[test]
fn a_backpacks_map_is_detected() {
    let glass = Emulator::new(LCD_16X2);
    let mut wire = Pcf8574::new(glass.i2c(), glass.delay()).with_delay_profile(PROFILE);
    let found: Detected = wire.detect_pin_map().unwrap();
    let _: (lcdtui_pcf8574::PinMap, bool) = (found.map, found.is_backlight_sure);
    assert_eq!(block_on(wire.detect_pin_map_async()).unwrap(), found);
}

/// A backend with no slots and no backlight, which notes the contrast.
#[derive(Default)]
struct Dial(Option<u8>, usize);

impl Backend for Dial {
    type Error = core::convert::Infallible;

    fn send(&mut self, steps: &mut Steps<'_>) -> Result<(), Self::Error> {
        steps.set_slots(0);
        steps.set_joins_lines(false);
        steps.set_switches_backlight(false);
        self.1 += steps.by_ref().filter(|step| matches!(step, Step::Write { .. })).count();
        self.0 = steps.contrast();
        let _: (Option<u8>, Option<Rgb>) = (steps.brightness(), steps.backlight_color());
        Ok(())
    }
}

#[test]
fn a_backend_of_ones_own() {
    let mut lcd = Display::new(Dial::default(), LCD_16X2, &Charset::A00);
    lcd.frame().draw(lcdtui_widgets::icons::BELL).set_contrast(99);
    assert_eq!(lcd.flush().unwrap().stand_ins(), 1);
    assert!(lcd.backend().0 == Some(99) && lcd.backend().1 > 0);
    assert!(!lcd.frame().can_switch_backlight());
}
