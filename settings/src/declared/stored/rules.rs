//! Makes loaded settings keep their rules.

use crate::declared::row::Kind;
use crate::declared::table::{Declared, Item};

/// Puts back the defaults of as few loaded values as it takes, and says whether there were any.
///
/// The item that has the rule goes first. If that is not enough, another goes whose default mends the
/// rule. Failing that, ordinary settings go one by one.
pub(super) fn mend<S: Declared>(
    settings: &mut S,
    defaults: &S,
    is_loaded: impl Fn(&Item<S>) -> bool,
) -> bool {
    // A rule that even the defaults break depends on a value that is not loaded, such as a live one.
    let mut all_reset = settings.clone();
    Item::all().filter(&is_loaded).for_each(|item| item.copy(defaults, &mut all_reset));

    let mut has_changed = false;
    while let Some(rule) =
        Item::all().find(|rule| rule.breaks_rule(settings) && !rule.breaks_rule(&all_reset))
    {
        let suspects = (rule.index()..S::ITEMS).chain(1..rule.index()).filter_map(Item::at);
        let mut suspects =
            suspects.filter(|item| is_loaded(item) && differs(item, settings, defaults));
        let mut fallback = None;
        let culprit = suspects.find(|item| {
            let is_ordinary = !(item.is_factory() || item.is_counter() || item.is_secret());
            if is_ordinary && !item.is(Kind::PinTries) {
                fallback.get_or_insert(*item);
            }
            let mut trial = settings.clone();
            item.copy(defaults, &mut trial);
            item.key() == rule.key() || !rule.breaks_rule(&trial)
        });
        match culprit.or(fallback) {
            Some(item) => item.copy(defaults, settings),
            None => settings.clone_from(&all_reset),
        }
        has_changed = true;
    }
    has_changed
}

fn differs<S: Declared>(item: &Item<S>, one: &S, other: &S) -> bool {
    item.get(one) != item.get(other) || item.is(Kind::Text) && item.text(one) != item.text(other)
}
