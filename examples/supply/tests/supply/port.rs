//! The service port, as firmware runs it.

use lcdtui::{Charset, Display, LCD_16X2};
use lcdtui_remote::Port;
use supply::{Config, Supply, service_port};

/// Sends a line, and runs the main loop until the reply has ended.
fn ask(supply: &mut Supply, port: &mut Port<Config>, line: &str) -> String {
    let (mut lcd, mut reply) = (Display::new((), LCD_16X2, &Charset::A00), Vec::new());
    port.receive(format!("{line}\n").as_bytes());
    while !port.is_receiving() {
        let mut frame = lcd.frame();
        supply.update(&mut frame, port.take_event(), 0);
        port.update(supply.settings_mut(), &frame, 0);
        reply.extend(port.output());
        port.sent(port.output().len());
    }
    String::from_utf8(reply).unwrap()
}

#[test]
fn a_script_sets_the_output_and_reads_it_back() {
    let (mut supply, mut port) = (Supply::new(), service_port(false));
    for (line, reply) in [
        ("setpoint.volts = 24", "setpoint.volts = 24.00\r\nok"),
        ("setpoint.amps = 4", "error rule setpoint.amps: At most 90 W"),
        ("output = true", "output = true\r\nok"),
        ("get readings.amps", "readings.amps = 0.50\r\nok"),
        ("key turn -1", "ok"),
        ("screen", "|>14.00V 1.00A   |\r\n| 14.00V 0.29A CV|"),
        ("setup.fahrenheit = true", "setup.fahrenheit = true\r\nok"),
        ("get setup.trip_at", "setup.trip_at = 80.0\r\nok"),
        ("calibration.measured = 19.6", "error denied"),
    ] {
        let answer = ask(&mut supply, &mut port, line);
        assert!(answer.starts_with(reply), "`{line}` gave {answer}");
    }
    ask(&mut supply, &mut service_port(true), "calibration.measured = 19.6");
    assert_eq!(supply.meter(), 1400);
}
