//! Taking the user along a path.

use crate::edit::Draft;
use crate::engine::Engine;
use crate::nav::path::Path;

/// Set beside the number of parts when the last is to be opened too.
const OPENS: u32 = 1 << 8;

/// Leaves a path in the draft, whose edit is being cancelled anyway, for [`travel`].
pub(crate) fn pack(draft: &mut Draft, path: &Path, opens: bool) {
    let mut len = 0;
    for (field, part) in draft.fields().iter_mut().zip(path.parts()) {
        (*field, len) = (*part, len + 1);
    }
    draft.swap_witness(len | if opens { OPENS } else { 0 });
}

/// Selects each part in turn, and opens it without choosing it. So no action runs, and a lock or a
/// wizard, which descend only with a ticket, are as far as it gets.
pub(crate) fn travel<const DEPTH: usize>(engine: &mut Engine<'_, '_, DEPTH>) {
    let draft = engine.ui.draft().0;
    let packed = draft.swap_witness(0);
    let parts = draft.fields().iter().take(packed.to_le_bytes()[0].into());
    let path = parts.fold(Path::new(), |path, part| path.then_part(*part));
    engine.finish_closing();
    engine.ui.nav().reset();
    for (level, part) in (0..).zip(path.parts()) {
        engine.reconcile();
        if engine.depth() != level {
            return;
        }
        if !find(engine, *part) {
            return engine.move_cursor_to(0);
        }
        if usize::from(level) + 1 < path.parts().len() || packed & OPENS != 0 {
            engine.ui.nav().open(0);
        }
    }
}

/// Selects the item of a part on the page that shows, if it has one.
fn find<const DEPTH: usize>(engine: &mut Engine<'_, '_, DEPTH>, part: u32) -> bool {
    (0..engine.ui.nav().extent().items).any(|cursor| {
        engine.move_cursor_to(cursor);
        let reads_labels = engine.ui.extras().is_some();
        engine.ui.nav().current().selected.part(reads_labels) == Some(part)
    })
}
