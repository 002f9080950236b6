//! Things that interrupt the list: messages, questions and locks.

use crate::edit::{Outcome, Session, Trial};
use crate::ui::{Pass, Role, Ui};
use crate::{Choice, Editor, Field};
use lcdtui::{View, Widget};
use lcdtui_widgets::{Marquee, Paragraph, icons};

const REFUSAL_MS: u16 = 1500;

/// A text that covers the menu for a while.
pub(crate) struct Message {
    text: &'static str,
    duration_ms: u16,
    /// A pointer, so that a program without messages of its own links no word wrap.
    layout: fn(&str, &mut View<'_>, u32),
}

impl Message {
    /// A text that fits the smallest display.
    pub(crate) fn refusal(text: &'static str) -> Self {
        Self { text, duration_ms: REFUSAL_MS, layout: |text, view, _| text.draw(view) }
    }

    pub(crate) fn is_over(&self, shown_ms: u32) -> bool {
        shown_ms >= self.duration_ms.into()
    }

    pub(crate) fn draw(&self, view: &mut View<'_>, shown_ms: u32) {
        (self.layout)(self.text, view, shown_ms);
    }
}

/// Wraps a text, or scrolls it if it has too many lines.
fn wrap_or_scroll(text: &str, view: &mut View<'_>, shown_ms: u32) {
    let paragraph = Paragraph::new(text);
    if paragraph.lines(view) <= view.height().into() {
        paragraph.draw(view);
    } else {
        Marquee::new(&text as &dyn Widget, shown_ms).draw(view);
    }
}

/// The code of a [locked submenu](Ui::locked). It keeps out the curious, not the determined: there
/// is no limit on tries.
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Pin<const DIGITS: usize> {
    digits: [u8; DIGITS],
    wrong: &'static str,
}

impl<const DIGITS: usize> Pin<DIGITS> {
    /// A code of digits from 0 to 9, such as `[1, 2, 3, 4]`.
    pub const fn new(digits: [u8; DIGITS]) -> Self {
        Self { digits, wrong: "Wrong PIN" }
    }

    /// Sets the message for a wrong code.
    pub const fn wrong(mut self, message: &'static str) -> Self {
        self.wrong = message;
        self
    }
}

/// Edits the digits of a code, and shows only the one that is being changed.
struct PinEntry;

impl<const DIGITS: usize> Editor<[u8; DIGITS]> for PinEntry {
    const FIELDS: usize = DIGITS;

    fn load(&self, _digits: &[u8; DIGITS], draft: &mut [u32]) {
        draft.fill(0);
    }

    fn field(&self, _draft: &[u32], index: usize) -> Option<Field> {
        Some(Field::new(9).wrapping().cursor(index.try_into().ok()?))
    }

    fn store(&self, draft: &[u32], digits: &mut [u8; DIGITS]) {
        for (digit, position) in digits.iter_mut().zip(draft) {
            *digit = position.to_le_bytes()[0].min(9);
        }
    }

    fn draw(&self, digits: &[u8; DIGITS], view: &mut View<'_>, focus: Option<usize>) {
        let Some(focus) = focus else { return icons::LOCK.draw(view) };
        for (index, digit) in digits.iter().enumerate() {
            view.draw(if index == focus { char::from(b'0' + digit) } else { '*' });
        }
    }
}

impl Ui<'_> {
    /// Covers the menu with a text, until the time is up or an event comes. Call it when an action
    /// returns `true`.
    pub fn message(&mut self, text: &'static str, duration_ms: u16) {
        self.state.message = Some(Message { text, duration_ms, layout: wrap_or_scroll });
    }

    /// An action that first asks a question. Returns `true`, once, when the answer is `yes`.
    pub fn confirm(&mut self, label: impl Widget, question: &str, [no, yes]: [&str; 2]) -> bool {
        self.ask(&label, question, &[(false, no), (true, yes)])
    }

    #[inline(never)]
    fn ask(&mut self, label: &dyn Widget, question: &str, answers: &[(bool, &str)]) -> bool {
        let answers = Choice::new(answers);
        let mut answer = Trial::new(&answers, false);
        match self.next_item() {
            Role::Draw if self.row.selected && self.state.focus.is_some() => {
                // The other items stay out of the way.
                self.pass = Pass::Over;
                self.view.fill(' ');
                answer.store(self.draft, 0);
                let last = self.view.height() - 1;
                let mut label: &dyn Widget = &question;
                if last > 0 {
                    wrap_or_scroll(
                        question,
                        &mut self.view.area(0, 0, u8::MAX, last),
                        self.idle_ms,
                    );
                    label = &"";
                }
                self.row.line = last;
                self.draw_row(label, &answer, Some(&Field::new(1)));
            }
            Role::Draw => self.draw_row(label, &"", None),
            role => {
                return self.play(role, label, &mut answer) == Outcome::Committed && answer.value;
            }
        }
        false
    }

    /// A submenu that asks for a code each time that it is opened.
    pub fn locked<const DIGITS: usize>(
        &mut self,
        label: impl Widget,
        pin: Pin<DIGITS>,
        items: impl FnOnce(&mut Self),
    ) {
        let mut entry = Trial::new(&PinEntry, [0; DIGITS]);
        match self.next_item() {
            Role::Descend if self.is_unlocked() => self.descend(items),
            role if self.play(role, &label, &mut entry) != Outcome::Committed => {}
            _ if entry.value == pin.digits => self.open(true),
            _ => self.message(pin.wrong, REFUSAL_MS),
        }
    }
}
