//! Power cuts, on every kind of memory.

use crate::cells::{Random, Tear};
use crate::kinds::{AnyMemory, Bytes, Device, numbered, on_every_kind};
use lcdtui_settings::Found;

on_every_kind!(
    a_cut_at_any_byte_leaves_the_old_settings_or_the_new,
    a_second_cut_in_the_next_save_loses_nothing_either,
    long_runs_of_cuts_lose_nothing,
    bits_that_a_cut_left_weak_never_undo_a_later_save,
    another_programs_bytes_and_a_cut_lose_nothing,
);

fn a_cut_at_any_byte_leaves_the_old_settings_or_the_new<M: AnyMemory, const WORD: usize>(
    device: &Device<M, WORD>,
) {
    let (mut old, mut count) = (Bytes::default(), 0);
    assert_eq!(device.load(), (Found::Nothing, old.clone()));
    for new in (0..40).map(numbered) {
        for cut in device.cuts(&new) {
            count += 1;
            let changes = cut.chip.changes();
            let loaded = cut.load().1;
            assert!(loaded == old || loaded == new, "{loaded:?} at cut {count}");
            assert_eq!(cut.chip.changes(), changes, "a load writes nothing");
            cut.save_until_it_works(&numbered(99));
            assert_eq!(cut.load(), (Found::Current, numbered(99)), "cut {count}");
        }
        assert_eq!(device.save(&new), Ok(true));
        assert_eq!(device.load(), (Found::Current, new.clone()));
        old = new;
    }
    assert_eq!(count, device.chip.changes());
    let start = device.chip.range().start as usize;
    assert!(device.chip.state().wear[start] > 4, "the range must have been reused");
}

fn a_second_cut_in_the_next_save_loses_nothing_either<M: AnyMemory, const WORD: usize>(
    device: &Device<M, WORD>,
) {
    for number in 0..9 {
        device.save(&numbered(number)).unwrap();
        for first in device.cuts(&numbered(51)).iter().step_by(3) {
            let old = first.load().1;
            for second in first.cuts(&numbered(60)) {
                let loaded = second.load().1;
                assert!(loaded == old || loaded == numbered(60), "{loaded:?} after {number}");
            }
        }
    }
}

/// Settings that no earlier step of a run had.
fn unique(step: u16, random: &mut Random) -> Bytes {
    let filler = random.pick(&[0, 0xFF, 0xB2]);
    let len = random.below(30) as usize;
    Bytes([&step.to_le_bytes()[..], &vec![filler; len]].concat())
}

fn long_runs_of_cuts_lose_nothing<M: AnyMemory, const WORD: usize>(device: &Device<M, WORD>) {
    let (mut device, mut random) = (device.copy(), Random(7));
    let (mut old, mut cuts) = (Bytes::default(), 0);
    for step in 0..10_000 {
        let new = unique(step, &mut random);
        if let Some(cut) = device.cut(&new, random.below(200), random.pick(&Tear::STEADY)) {
            device = cut;
            cuts += 1;
            let loaded = device.load().1;
            assert!(loaded == old || loaded == new, "{loaded:?} at step {step}");
            old = loaded;
        } else {
            device.save_until_it_works(&new);
            assert_eq!(device.load().1, new, "step {step}");
            old = new;
        }
    }
    assert!(cuts > 1000, "{cuts}");
}

/// A record that was cut at its last byte may be whole at one boot, and not at the next.
fn bits_that_a_cut_left_weak_never_undo_a_later_save<M: AnyMemory, const WORD: usize>(
    device: &Device<M, WORD>,
) {
    let (mut device, mut random) = (device.copy(), Random(11));
    let mut flickers = 0;
    for step in (0..600).step_by(2) {
        let old = unique(step, &mut random);
        device.save_until_it_works(&old);
        // With one zero bit, the last byte reads right half of the time.
        let new = Bytes([unique(step + 1, &mut random).0, vec![0x7F]].concat());
        let mut cuts: Vec<_> = (0..).map_while(|at| device.cut(&new, at, Tear::Weak)).collect();
        let mut flickering = None;
        for (index, cut) in cuts.iter().enumerate().rev().take(40) {
            let loads = [(); 4].map(|()| cut.load_until_it_works());
            assert!(loads.iter().all(|loaded| *loaded == old || *loaded == new), "step {step}");
            if loads.contains(&old) && loads.contains(&new) {
                flickering = Some(index);
            }
        }
        flickers += usize::from(flickering.is_some());
        device = cuts.swap_remove(flickering.unwrap_or(random.below(250) as usize % cuts.len()));
        let later = Bytes(step.to_be_bytes()[1..].into());
        device.save_until_it_works(&later);
        assert!((0..8).all(|_| device.load_until_it_works() == later), "step {step}");
    }
    assert!(flickers > 5, "{flickers}");
}

fn another_programs_bytes_and_a_cut_lose_nothing<M: AnyMemory, const WORD: usize>(
    device: &Device<M, WORD>,
) {
    for saves in 1..6 {
        let device = device.copy();
        let mut random = Random(saves.into());
        device.chip.state().bytes.fill_with(|| random.byte());
        (0..saves).for_each(|number| assert_eq!(device.save(&numbered(number)), Ok(true)));
        for cut in device.cuts(&numbered(54)) {
            assert!([numbered(saves - 1), numbered(54)].contains(&cut.load().1));
        }
    }
}
