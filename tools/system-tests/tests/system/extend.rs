//! A widget, an editor and wires, written with the public API alone.

mod hc595;

use crate::common::{CHARSET, assert_legal, draw_page, finish, page_screen, rows};
use core::convert::Infallible;
use embedded_hal::spi::{ErrorType, Operation, SpiDevice};
use hc595::Hc595;
use lcdtui::{Display, Glyph, LCD_16X2, LCD_20X4, View, Widget};
use lcdtui_emulator::{Emulator, Fault, Signal};
use lcdtui_hd44780::{Action, Cost, Hd44780, Instruction, Register, Transfer, Wire, Wiring};
use lcdtui_menu::{Editor, Field, Menu};
use lcdtui_testing::Rig;
use lcdtui_widgets::Text;

/// A rating out of five.
struct Stars(u8);

impl Widget for Stars {
    fn draw(&self, view: &mut View<'_>) {
        const STAR: Glyph = Glyph::from_rows([4, 4, 31, 14, 10, 17, 0, 0]).stand_in('*');
        for star in 0..5 {
            if star < self.0 {
                view.draw(STAR)
            } else {
                view.draw('-')
            };
        }
    }
}

#[test]
fn a_widget_from_outside_shares_slots_and_aligns() {
    let draw =
        |(): &mut (), frame: &mut View<'_>, _, _| _ = frame.draw(Text::new(Stars(3)).right());
    assert_eq!(rows(Rig::new(LCD_16X2).start((), draw).unwrap().emulator())[0], "           ¤¤¤--");
}

/// Edits a set of weekdays, one day at a time.
struct Weekdays;

impl Editor<u8> for Weekdays {
    const FIELDS: usize = 7;

    fn load(&self, days: &u8, draft: &mut [u32]) {
        (0..).zip(draft).for_each(|(day, field)| *field = u32::from(days >> day & 1));
    }

    fn field(&self, _draft: &[u32], index: usize) -> Option<Field> {
        Some(Field::new(1).wrapping().cursor(index.try_into().ok()?))
    }

    fn store(&self, draft: &[u32], days: &mut u8) {
        *days = draft.iter().rev().fold(0, |days, field| days << 1 | u8::from(*field != 0));
    }

    fn draw(&self, days: &u8, view: &mut View<'_>, _focus: Option<usize>) {
        for (day, letter) in "MTWTFSS".chars().enumerate() {
            view.draw(if days >> day & 1 == 1 { letter } else { '.' });
        }
    }
}

#[test]
fn an_editor_from_outside_gets_fields_a_cursor_and_commit() {
    let mut menu = Menu::new();
    let update = |days: &mut u8, frame: &mut View<'_>, event, now_ms| {
        menu.show(frame, event, now_ms, |ui| _ = ui.edit("Days", days, Weekdays));
    };
    let mut tester = Rig::new(LCD_16X2).start(0b001_1111, update).unwrap();
    tester.press("enter cw enter enter cw").unwrap();
    assert_eq!(tester.screen().rows(), [" Days   >.T.TF..", "                "]);
    assert!(tester.screen().cursors().eq([(11, 0, lcdtui::Cursor::Underline)]));
    assert_eq!(*tester.press("enter enter enter enter enter").unwrap().app(), 0b001_1010);
}

/// A 74HC595 on a 1 MHz bus, whose outputs follow when the chip select rises.
struct ShiftRegister<'a>(&'a Emulator);

impl ErrorType for ShiftRegister<'_> {
    type Error = Infallible;
}

impl SpiDevice for ShiftRegister<'_> {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Infallible> {
        use Signal::{Backlight, D4, D5, D6, D7, E, Rs};
        let [Operation::Write([byte])] = operations else { panic!("not one byte") };
        self.0.advance_ns(8000);
        let outputs = [(0, D4), (1, D5), (2, D6), (3, D7), (4, Rs), (5, E), (6, Backlight)];
        self.0.set_pins(&outputs.map(|(bit, signal)| (signal, byte >> bit & 1 == 1)));
        Ok(())
    }
}

#[test]
fn a_wire_from_outside_gets_start_up_budgets_and_repair() {
    assert!(include_str!("extend/hc595.rs").lines().count() < 60);
    let glass = Emulator::new(LCD_20X4);
    let wire = Hc595::new(ShiftRegister(&glass), glass.delay());
    let mut lcd = Display::new(Hd44780::new(wire), LCD_20X4, &CHARSET);
    draw_page(&mut lcd.frame(), 0);
    finish(&mut lcd, &glass, 500);
    assert!(glass.screen() == page_screen("20x4", 0));
    assert_legal(&glass);

    glass.inject(Fault::StrayPulse);
    glass.inject(Fault::CorruptCgram);
    lcd.repair();
    lcd.flush().unwrap();
    assert!(glass.screen() == page_screen("20x4", 0));
}

/// The bytes for a controller with a serial bus of its own, such as the ST7032 or the US2066. It
/// sends its own commands after the driver's Function Set, in every start-up and repair.
struct Serial(Vec<(Register, u8)>);

const CONTRAST: [u8; 3] = [0x39, 0x74, 0x38];

impl Wiring for Serial {
    const EIGHT_BIT: bool = true;

    fn cost(&self, wait_us: u16) -> Cost {
        Cost::per_transfer(180 + u32::from(wait_us)).per_send(110 + 3 * 180)
    }
}

impl Wire for Serial {
    type Error = Infallible;

    fn send(&mut self, transfers: impl Iterator<Item = Transfer>) -> Result<(), Infallible> {
        for transfer in transfers {
            let Action::Byte(byte) = transfer.action else { continue };
            self.0.push((transfer.register, byte));
            if (transfer.register, byte & 0xE0) == (Register::Instruction, 0x20) {
                self.0.extend(CONTRAST.map(|command| (Register::Instruction, command)));
            }
        }
        Ok(())
    }
}

#[test]
fn a_controller_with_its_own_bus_commands_and_row_offsets_needs_no_new_api() {
    let size = LCD_20X4.with_row_offsets(&[0x00, 0x20, 0x40, 0x60]).unwrap();
    let mut lcd = Display::new(Hd44780::new(Serial(Vec::new())), size, &CHARSET);
    lcd.frame().at(7, 1).draw("ab");
    lcd.flush().unwrap();
    lcd.backend_mut().execute(0, Instruction::Raw(0x7F)).unwrap();
    let bytes: Vec<u8> = lcd.release().release().0.into_iter().map(|(_, byte)| byte).collect();
    assert_eq!(
        bytes,
        [0x38, 0x39, 0x74, 0x38, 0x08, 0x01, 0x06, 0x80 | 0x27, b'a', b'b', 0x0C, 0x7F]
    );
}
