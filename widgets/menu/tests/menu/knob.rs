//! From a knob's contacts to a value.

use crate::Rig;
use lcdtui_input::{Knob, TimedQueue, Transitions};
use lcdtui_menu::{Event, Menu, Numeric, Ui};

fn items(ui: &mut Ui<'_>, (first, second): &mut (i16, i16)) {
    ui.edit("First", first, Numeric::new(-999, 999));
    ui.edit("Second", second, Numeric::new(-999, 999));
}

#[test]
fn detents_that_waited_in_a_queue_keep_their_speed() {
    let moved = |gap_ms: u32| {
        let (mut rig, queue) = (Rig::new("16x2", (0, 0), items), TimedQueue::<8>::new());
        let start_ms = rig.keys("enter").now_ms + 200;
        (0..8).for_each(|detent| queue.push(Event::Turn(1), start_ms + detent * gap_ms));
        for pass in 0..10 {
            let (event, at_ms) = queue.poll(start_ms + 1200 + pass * 10);
            rig.after(at_ms - rig.now_ms, event);
        }
        rig.keys("enter").values.0
    };
    assert_eq!((moved(150), moved(10)), (8, 12));
}

#[test]
fn the_item_that_was_highlighted_at_the_press_opens() {
    let (mut rig, mut knob) = (Rig::new("12x2", (0, 0), items), Knob::new(Transitions::Four));
    for ms in 0..300_u32 {
        let phase = (ms.saturating_sub(110) / 10).min(4) % 4;
        let (a, b) = [(true, true), (false, true), (false, false), (true, false)][phase as usize];
        rig.after(1, knob.update(a, b, (100..180).contains(&ms), ms));
    }
    rig.shows(&[" First    >0", " Second    0"]);
}

#[test]
fn moves_and_values_are_reversed_separately() {
    let turned = |menu: Menu<2, 8>, keys| {
        let mut rig = Rig::new("16x2", (0, 0), items);
        rig.menu = menu;
        rig.keys(keys).values
    };
    assert_eq!(turned(Menu::sized().with_reversed_moves(), "ccw enter cw enter"), (0, 1));
    assert_eq!(turned(Menu::sized().with_reversed_values(), "cw enter cw enter"), (0, -1));
    assert_eq!(
        turned(Menu::sized().with_reversed_moves().with_reversed_values(), "down enter up enter"),
        (0, 1)
    );
}
