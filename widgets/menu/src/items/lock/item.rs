//! The submenu behind a code.

use super::{Pin, Tries};
use crate::bits::low_byte;
use crate::context::Context;
use crate::edit::{DynEditor, Field, Outcome};
use crate::items::{edit::run_editor, message::refuse_with, submenu::entrance};
use crate::nav::identity::CallSite;
use crate::pass::Role;
use crate::screen::{Message, REFUSAL_MS};
use lcdtui::{View, Widget};
use lcdtui_widgets::icons;

/// Edits the digits of a code, and shows only the one that is being changed.
struct CodeEntry<'a> {
    digits: &'a mut [u8],
    focus: Option<u8>,
}

impl DynEditor for CodeEntry<'_> {
    fn load(&self, draft: &mut [u32]) {
        draft.fill(0);
    }

    fn field(&self, draft: &[u32], index: u8) -> Option<Field> {
        let fits = usize::from(index) < self.digits.len() && self.digits.len() <= draft.len();
        fits.then(|| Field::new(9).number(0).wrapping().cursor(index))
    }

    fn store(&mut self, draft: &[u32], focus: Option<u8>) {
        self.focus = focus;
        for (digit, position) in self.digits.iter_mut().zip(draft) {
            *digit = low_byte(*position).min(9);
        }
    }
}

impl Widget for CodeEntry<'_> {
    fn draw(&self, view: &mut View<'_>) {
        let Some(focus) = self.focus else { return icons::LOCK.draw(view) };
        for (index, digit) in self.digits.iter().enumerate() {
            view.draw(if index == focus.into() { char::from(b'0' + digit) } else { '*' });
        }
    }
}

/// The state of a lock whose code was right. A path opens items with zero, so it passes no lock.
const UNLOCKED: u8 = 1;

/// Says whether the submenu is open.
pub(crate) fn locked<const DIGITS: usize>(
    cx: &mut Context<'_>,
    site: CallSite,
    label: &dyn Widget,
    pin: &Pin<DIGITS>,
) -> bool {
    let role = cx.begin_item(site, label);
    ask_for_code(cx, role, label, pin);
    is_open(cx, role)
}

/// The same, with a limit on tries.
pub(crate) fn locked_with<const DIGITS: usize>(
    cx: &mut Context<'_>,
    site: CallSite,
    label: &dyn Widget,
    pin: &Pin<DIGITS>,
    tries: &mut Tries,
) -> bool {
    let role = cx.begin_item(site, label);
    if tries.are_used_up(cx.now_ms()) && matches!(role, Role::Chosen | Role::Editing) {
        cx.draft().cancel();
        refuse(cx, tries.message);
    } else if let Some(is_right) = ask_for_code(cx, role, label, pin) {
        tries.set_failed(if is_right { 0 } else { tries.failed().saturating_add(1) });
    }
    is_open(cx, role)
}

/// The most digits that fit a `u32`.
const MOST_DIGITS: u8 = 9;

/// The same, with a code that the application checks.
pub(crate) fn locked_by<Why: Widget>(
    cx: &mut Context<'_>,
    site: CallSite,
    label: &dyn Widget,
    digits: u8,
    mut check: impl FnMut(Option<u32>, u32) -> Result<(), Why>,
) -> bool {
    if digits == 0 {
        return unlocked(cx, site, label);
    }
    let role = cx.begin_item(site, label);
    let mut code = [0; MOST_DIGITS as usize];
    let (code, _) = code.split_at_mut(digits.min(MOST_DIGITS).into());
    let is_trying = matches!(role, Role::Chosen | Role::Editing);
    let mut verdict = if is_trying { check(None, cx.now_ms()) } else { Ok(()) };
    if verdict.is_ok() && enter_code(cx, role, label, code) {
        let number = code.iter().fold(0, |number, digit| number * 10 + u32::from(*digit));
        verdict = check(Some(number), cx.now_ms()).map(|()| cx.open(UNLOCKED));
    }
    if let Err(why) = verdict {
        refuse_with(cx, &why);
    }
    is_open(cx, role)
}

/// A lock that has no code now. It stays open if it gets one.
fn unlocked(cx: &mut Context<'_>, site: CallSite, label: &dyn Widget) -> bool {
    let role = entrance(cx, site, label);
    probe!(kind(role == Role::Draw, crate::inspect::Kind::Submenu));
    match (role, cx.open_state(cx.level())) {
        (Role::Descend, Some(state)) => *state = UNLOCKED,
        (Role::Chosen, _) => cx.open(UNLOCKED),
        (Role::Editing, _) => _ = cx.draft().cancel(),
        _ => {}
    }
    role == Role::Descend
}

/// Plays the role of a closed lock, and says whether the user has just entered `digits`.
fn enter_code(cx: &mut Context<'_>, role: Role, label: &dyn Widget, digits: &mut [u8]) -> bool {
    probe!(kind(role == Role::Draw, crate::inspect::Kind::Locked));
    run_editor(cx, role, label, &mut CodeEntry { digits, focus: None }, 0) == Outcome::Committed
}

fn is_open(cx: &mut Context<'_>, role: Role) -> bool {
    role == Role::Descend && cx.open_state(cx.level()).is_some_and(|state| *state == UNLOCKED)
}

/// Says whether the code was right, when one has been entered.
fn ask_for_code<const DIGITS: usize>(
    cx: &mut Context<'_>,
    role: Role,
    label: &dyn Widget,
    pin: &Pin<DIGITS>,
) -> Option<bool> {
    let mut digits = [0; DIGITS];
    let is_right = enter_code(cx, role, label, &mut digits).then_some(digits)? == pin.digits;
    if is_right {
        cx.open(UNLOCKED);
    } else {
        refuse(cx, pin.wrong);
    }
    Some(is_right)
}

fn refuse(cx: &mut Context<'_>, why: &'static str) {
    cx.refuse(Message::new(why, REFUSAL_MS));
}
