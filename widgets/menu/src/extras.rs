//! The code that a lean menu does without.

use crate::edit::Draft;
use crate::nav::identity::{LabelHash, SelectedId};
use crate::outfit::Table;
use crate::pass::progress::Goal;
use crate::render::Overflow;
use crate::ui::{Extras, Items, Ui};

impl Table for Extras {
    const FULL: &Self = &Self {
        overflow: Overflow::MOVING,
        name: LabelHash::of,
        recognise: |ui, label| ui.recognise(label),
        locate,
        learn: SelectedId::learn,
        is_another_value: Draft::is_of_another_value,
        reread: |ui, texts| ui.reread(texts),
    };
}

/// Looks for the selected item all over its page, and says whether it has found it. Gives `None` if
/// a pass did not get through that page.
fn locate(ui: &mut Ui<'_>, level: u8, items: &mut Items<'_>) -> Option<bool> {
    for attempt in 0..3_u8 {
        let goal = if attempt == 1 { Goal::Search } else { Goal::Check };
        ui.run(goal, level, items).then_some(())?;
        let (page, scan) = ui.page();
        let Some(index) = page.selected.locate(scan.matches()) else { continue };
        if core::mem::replace(&mut page.index, index) == index {
            return Some(true);
        }
    }
    Some(false)
}
