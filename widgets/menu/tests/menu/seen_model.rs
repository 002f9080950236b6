//! Items, steps, limits, units and pop-ups change at random between frames. Whatever is run or stored
//! must be what the screen showed when Enter was pressed.

use crate::Rig;
use lcdtui_menu::{Choice, DigitEntry, Event, Key, Menu, Numeric, Raised, Style, Ui, Wizard};
use proptest::prelude::*;
use proptest::test_runner::TestRunner;
use std::{cell::RefCell, collections::BTreeMap};

static STYLE: Style = Style::new().wrapping();
const NAMES: [&str; 6] = ["oil", "water", "acid", "milk", "tank 1", "tank 2"];
/// A text that changes faster than this is an animation, which the tests in `seen` cover.
const STEADY_MS: u32 = 2100;

/// Something that has run or was stored, as the texts that the screen must have had for it.
type Act = (&'static str, Vec<String>);

#[derive(Default)]
struct World {
    is_keyed: bool,
    tanks: Vec<(&'static str, u16)>,
    job: u8,
    max: u16,
    is_metric: bool,
    decimals: u8,
    first_port: u16,
    length: u16,
    port: u16,
    fan: bool,
    alarm: Option<&'static str>,
    question: Option<u8>,
    toast: bool,
    wizard: Wizard,
    acts: Vec<Act>,
}

impl World {
    fn change(&mut self, how: u8, pick: u8) {
        let name = NAMES[usize::from(pick) % NAMES.len()];
        let at = usize::from(pick / 8) % (self.tanks.len() + 1);
        match how {
            0 | 1 => match self.tanks.iter().position(|tank| tank.0 == name) {
                // One unkeyed item that is replaced by another cannot be told from a translation.
                Some(index) if self.tanks.len() > 2 => _ = self.tanks.remove(index),
                Some(_) => self.tanks.rotate_left(1),
                None => self.tanks.insert(at, (name, 0)),
            },
            2 => self.job = pick % 4,
            3 => self.max = [9, 29, 99][usize::from(pick % 3)],
            4 => self.is_metric ^= true,
            5 => self.decimals = pick % 2,
            6 => self.first_port = (pick % 4).into(),
            7 => self.fan ^= true,
            8 => self.alarm = pick.is_multiple_of(4).then_some(name),
            9 => self.question = pick.is_multiple_of(3).then_some(pick / 3 % 3),
            _ => self.toast = pick.is_multiple_of(4),
        }
    }
}

fn items(ui: &mut Ui<'_>, world: &mut World) {
    let World { is_keyed, tanks, acts, .. } = world;
    let job = format!("job {}", world.job);
    let unit = if world.is_metric { "mm" } else { "in" };
    let digits = DigitEntry::<2>::new(0, world.max.into()).decimals(world.decimals).unit(unit);
    // What the user must have seen for a value to be stored now.
    let written = |value: u16| match world.decimals {
        0 => format!("{value}{unit}"),
        _ => format!("{}.{}{unit}", value / 10, value % 10),
    };

    ui.wizard("Drain", &mut world.wizard, ["Next", "Back", "Cancel"], |steps| {
        for (name, litres) in tanks.iter_mut() {
            if *is_keyed {
                steps.key(*name);
            }
            let (title, old) = (format!("Drain {name}."), *litres);
            let editor = Numeric::new(0, world.max).decimals(world.decimals).unit(unit);
            if steps.step_with(&*title, |ui| _ = ui.edit("Level", litres, editor)) {
                acts.push(("step", vec![title.clone(), ">Next".into()]));
            }
            if *litres != old {
                acts.push(("number", vec![title, format!(">{}", written(*litres))]));
            }
        }
    });
    let old = (world.length, world.port);
    ui.edit("Length", &mut world.length, digits);
    if world.length != old.0 {
        acts.push(("digits", vec![" Length".into(), format!(">{:0>4}", written(world.length))]));
    }
    let ports: Vec<_> = (world.first_port..).take(3).map(|n| (n, format!("COM {n}"))).collect();
    let ports: Vec<_> = ports.iter().map(|(n, label)| (*n, label.as_str())).collect();
    ui.edit("Port", &mut world.port, Choice::new(&ports));
    if world.port != old.1 {
        acts.push(("choice", vec![format!(">COM {}", world.port)]));
    }
    if ui.ask("Erase", ("Erase ", &*job), ["No", "Yes"]) {
        acts.push(("question", vec![format!("Erase {job}"), ">Yes".into()]));
    }
    if ui.action(("Print ", &*job)) {
        acts.push(("action", vec![format!(">Print {job}")]));
    }
    if ui.toggle("Fan", &mut world.fan) {
        acts.push(("toggle", vec![">Fan".into(), if world.fan { "[ ]" } else { "[x]" }.into()]));
    }
    for (name, _) in tanks.iter() {
        if *is_keyed {
            ui.key(*name);
        }
        if ui.action(("Fill ", *name)) {
            acts.push(("loop", vec![format!(">Fill {name} ")]));
        }
    }
}

fn raise(up: &mut Raised<'_>, world: &mut World) {
    if let Some(name) = world.alarm
        && up.alarm((name, " leaks"), "OK")
    {
        world.alarm = None;
        world.acts.push(("alarm", vec![format!("{name} leaks"), ">OK".into()]));
    }
    if let Some(job) = world.question
        && let Some(is_yes) = up.question(format_args!("Resume job {job}"), ["No", "Yes"])
    {
        world.question = None;
        let act = ("pop-up question", vec![format!("Resume job {job}"), ">Yes".into()]);
        world.acts.extend(is_yes.then_some(act));
    }
    world.toast = world.toast && !up.toast("Saved", 900);
}

#[test]
fn every_action_and_every_stored_value_was_on_the_screen() {
    use Key::{Back, Down, Enter, Up};
    let keys = vec![Enter, Enter, Enter, Enter, Enter, Up, Up, Down, Down, Down, Back];
    let change = prop::option::weighted(0.5, (0..11_u8, any::<u8>()));
    let frame = (change, prop::option::weighted(0.9, prop::sample::select(keys)));
    let counts = RefCell::new(BTreeMap::<_, u32>::new());
    let inputs = (any::<bool>(), prop::collection::vec(frame, 300));
    let result = TestRunner::new(crate::seeded(300)).run(&inputs, |(is_keyed, frames)| {
        let tanks = NAMES[..3].iter().map(|name| (*name, 0)).collect();
        let world = World { is_keyed, tanks, max: 99, ..World::default() };
        let menu = Menu::sized().with_style(&STYLE);
        let mut rig = Rig { raise, ..Rig::<_>::with(menu, "20x4", world, items) };
        for (change, key) in frames {
            let screen = rig.after(STEADY_MS, None).rows.join("\n");
            if let Some((how, pick)) = change {
                rig.values.change(how, pick);
            }
            for (kind, texts) in
                std::mem::take(&mut rig.after(10, key.map(Event::Press)).values.acts)
            {
                prop_assert_eq!(key, Some(Enter));
                let was_seen = texts.iter().all(|text| screen.contains(text));
                prop_assert!(was_seen, "{kind}: {texts:?} is not on\n{screen}");
                *counts.borrow_mut().entry(kind).or_default() += 1;
            }
        }
        Ok(())
    });
    result.unwrap();
    let counts = counts.into_inner();
    assert!(counts.len() == 10 && counts.values().all(|count| *count > 30), "{counts:?}");
}
