//! Random values through random upgrades and downgrades, against a model.

use crate::Unit;
use crate::versions::{First, Second, Third};
use lcdtui_settings::table::{Item, Kind};
use lcdtui_settings::{Found, Record, Settings};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;
use std::collections::BTreeMap;

#[derive(Clone, Debug, PartialEq)]
enum Value {
    Integer(i64),
    /// The option's id.
    Choice(u16),
    Text(String),
    Other(Kind, u32),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Step {
    Id(u16),
    Position(u8),
}

/// What the memory should hold.
type Model = BTreeMap<Vec<Step>, Value>;

fn path<S: Settings>(item: Item<S>) -> Vec<Step> {
    let Some(parent) = item.parent() else { return Vec::new() };
    let position = Some(item.position()).filter(|position| *position > 0).map(Step::Position);
    path(parent).into_iter().chain([Step::Id(item.id())]).chain(position).collect()
}

/// Whether two paths are the same, or disagree on what an id is: a value, an array or a group.
fn collide(one: &[Step], other: &[Step]) -> bool {
    let parting = one.iter().zip(other).find(|(a, b)| a != b);
    parting.is_none_or(|(a, b)| matches!(a, Step::Id(_)) != matches!(b, Step::Id(_)))
}

fn value<S: Settings>(item: Item<S>, settings: &S) -> Value {
    let word = item.get(settings);
    match item.kind() {
        Kind::Integer if item.is_signed() => Value::Integer(word.cast_signed().into()),
        Kind::Integer => Value::Integer(word.into()),
        Kind::Choice => Value::Choice(item.choice(word).id()),
        Kind::Text => Value::Text(item.text(settings).into()),
        kind => Value::Other(kind, word),
    }
}

fn can_hold<S: Settings>(item: Item<S>, value: &Value) -> bool {
    let limit =
        |word: u32| if item.is_signed() { word.cast_signed().into() } else { i64::from(word) };
    match (item.kind(), value) {
        (Kind::Integer, Value::Integer(n)) => (limit(item.min())..=limit(item.max())).contains(n),
        (Kind::Choice, Value::Choice(id)) => item.choices().any(|(_, choice)| choice.id() == *id),
        (Kind::Text, Value::Text(text)) => text.len() <= item.max() as usize,
        (kind, Value::Other(stored, _)) => kind == *stored,
        _ => false,
    }
}

/// One firmware boots, loads, has some values changed, and saves.
fn run<S: Settings + Record + Default>(unit: &Unit, model: &mut Model, edits: &[(usize, u32)]) {
    let items: Vec<_> = Item::<S>::all().filter(|i| i.is_saved() && !i.is(Kind::Group)).collect();
    let (found, mut settings) = unit.load::<S>();
    let mut expected = if model.is_empty() { Found::Nothing } else { Found::Current };
    for &item in &items {
        let own = path(item);
        let stored = model.get(&own).filter(|value| can_hold(item, value)).cloned();
        if stored.is_none() && model.keys().any(|other| collide(other, &own)) {
            expected = Found::Repaired;
        }
        assert_eq!(value(item, &settings), stored.unwrap_or(value(item, &S::default())), "{own:?}");
    }
    assert_eq!(found, expected);

    for &(index, word) in edits {
        let item = items[index % items.len()];
        // A value that the item refuses changes nothing.
        _ = match item.kind() {
            Kind::Text => item.set_text(&mut settings, &"äb".repeat(word as usize % 3)),
            _ => item.set(&mut settings, word),
        };
    }
    unit.save(&settings);

    let groups = Item::<S>::all().filter(|item| item.is(Kind::Group)).chain([Item::root()]);
    let retired = groups.flat_map(|group| {
        let ids = (0..10).filter(move |id| group.has_retired(*id));
        ids.map(move |id| [path(group), vec![Step::Id(id)]].concat())
    });
    let claimed: Vec<_> = retired.chain(items.iter().map(|item| path(*item))).collect();
    model.retain(|stored, _| !claimed.iter().any(|own| collide(stored, own)));
    model.extend(items.iter().map(|&item| (path(item), value(item, &settings))));
}

fn word() -> impl Strategy<Value = u32> {
    prop_oneof![0..3_u32, 0..300_u32, u32::MAX - 300.., any::<u32>()]
}

proptest! {
    #![proptest_config(ProptestConfig {
        cases: 500,
        rng_seed: RngSeed::Fixed(19),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn every_value_survives_or_takes_its_default(
        boots in prop::collection::vec((0..5, prop::collection::vec((0..99_usize, word()), 0..16)), 1..10)
    ) {
        let (unit, mut model) = (Unit::default(), Model::new());
        for (release, edits) in boots {
            match release {
                0 | 1 => run::<First>(&unit, &mut model, &edits),
                2 | 3 => run::<Second>(&unit, &mut model, &edits),
                _ => run::<Third>(&unit, &mut model, &edits),
            }
        }
    }

    #[test]
    fn any_bytes_load_without_a_panic_and_within_the_limits(
        changes in prop::collection::vec((1..99_usize, any::<u8>()), 1..4)
    ) {
        let mut record = Unit::holding(&Third { target: 80, ..Third::DEFAULT }).record();
        for (index, byte) in changes {
            let index = 1 + index % (record.len() - 1);
            record[index] = byte;
        }
        let (found, settings) = Unit::with_record(&record).load::<Third>();
        assert!(found.is_loaded() || (found, &settings) == (Found::Damaged, &Third::DEFAULT));
        assert!((60..=90).contains(&settings.target));
    }
}
