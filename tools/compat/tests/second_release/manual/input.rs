//! The samples of the second release's input.md.

mod a_knob {
    use lcdtui_input::{Event, Knob, TimedQueue};

    static EVENTS: TimedQueue<8> = TimedQueue::new();

    /// Call this from a 1 ms timer, with the levels of the two contacts.
    fn tick(knob: &mut Knob, a: bool, b: bool, pressed: bool, now_ms: u32) {
        if let Some(event) = knob.update(a, b, pressed, now_ms) {
            EVENTS.push(event, now_ms);
        }
    }

    /// Call this from the main loop, and give the menu both the event and the time.
    fn poll(now_ms: u32) -> (Option<Event>, u32) {
        EVENTS.poll(now_ms)
    }
}

mod a_keypad_that_types {
    use lcdtui_input::{Event, Matrix};

    const KEYPAD: Matrix<u8, 4, 3> = Matrix::new([*b"123", *b"456", *b"789", *b"\x080\r"]);

    fn poll(keypad: &mut Matrix<u8, 4, 3>, levels: &[[bool; 3]; 4], now_ms: u32) -> Option<Event> {
        keypad.update(levels, now_ms).and_then(Event::from_ascii)
    }
}
