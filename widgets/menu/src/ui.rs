//! What an item is told in a pass, and what it can do to the menu.

use crate::edit::{Draft, Drift, DynEditor, Field, Outcome};
use crate::input::command::Command;
use crate::nav::identity::{CallSite, IdKind, LabelHash, MatchCount, SelectedId};
use crate::nav::stack::{NavStack, Page};
use crate::outfit::Outfit;
use crate::pass::page_scan::PageScan;
use crate::pass::progress::{Goal, Pass};
use crate::render::{Mark, Overflow, Painter, Row, Style, styled::Item};
use crate::screen::message::Owner;
use crate::screen::state::Screen;
use lcdtui::{View, Widget};

/// Takes the items of a menu, in the closure of [`Menu::show`](crate::Menu::show).
///
/// A label is any line of text: a string, or a tuple such as `("Zone ", Number::new(n))`. It is read
/// on every pass, so it can change language at any time.
// What is used most comes first, where 8-bit chips reach it in one instruction.
#[repr(C)]
pub struct Ui<'a> {
    pass: Pass,
    nav: &'a mut NavStack,
    draft: &'a mut Draft,
    screen: &'a mut Screen,
    hooks: &'a mut Hooks,
    command: Command,
    painter: Painter<'a>,
    scan: PageScan,
}

/// What an item is to do in this pass.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Role {
    None,
    /// It is open, so the pass goes on with its items.
    Descend,
    /// The user has chosen it.
    Chosen,
    /// It has a draft open, which is to be given this frame's [command](Ui::command).
    Editing,
    /// What it has open is being closed.
    End,
    Draw,
}

/// The code that only some programs link: naming a feature puts its pointer here.
pub(crate) struct Hooks {
    pub(crate) extras: Outfit<Extras>,
    pub(crate) style: Option<&'static Style>,
    /// Lays a page out as a pass comes to it. All but the top one come with their labels.
    pub(crate) lay_out: Option<LayOut>,
    pub(crate) draw: Option<fn(&mut Ui<'_>, &Item<'_>)>,
    /// Plays an item that has a draft, with typing.
    pub(crate) play: Option<Play>,
}

/// Scrolling, word wrap, and all that reads an item's words to learn whether it is still the same.
pub(crate) struct Extras {
    pub(crate) overflow: Overflow,
    pub(crate) name: fn(&dyn Widget, &mut View<'_>) -> LabelHash,
    pub(crate) recognise: fn(&mut Ui<'_>, &dyn Widget),
    pub(crate) locate: fn(&mut Ui<'_>, u8, &mut Items<'_>) -> Option<bool>,
    pub(crate) learn: fn(&mut SelectedId, &MatchCount) -> bool,
    pub(crate) is_another_value: fn(&mut Draft, usize) -> bool,
    pub(crate) reread: fn(&mut Ui<'_>, &[&dyn Widget; 4]),
}

/// The application's closure.
pub(crate) type Items<'a> = dyn FnMut(&mut Ui<'_>) + 'a;
type LayOut = fn(&mut Ui<'_>, Option<&dyn Widget>);
type Play = fn(&mut Ui<'_>, Role, &dyn Widget, &mut dyn DynEditor) -> Outcome;

impl Hooks {
    pub(crate) const fn new(extras: Outfit<Extras>) -> Self {
        Self { extras, style: None, lay_out: None, draw: None, play: None }
    }
}

impl Ui<'_> {
    /// Goes back, as the Back key does. Call it when an action returns `true`.
    pub fn leave(&mut self) {
        self.pass.finish();
        self.draft.cancel();
        match self.nav.depth().checked_sub(1) {
            Some(level) => self.nav.return_to(level),
            None => self.screen.go_home(),
        }
    }
}

/// The passes.
impl<'a> Ui<'a> {
    #[inline(never)]
    pub(crate) fn new(
        screen: &'a mut Screen,
        nav: &'a mut NavStack,
        draft: &'a mut Draft,
        hooks: &'a mut Hooks,
        view: &'a mut View<'a>,
    ) -> Self {
        let painter = Painter::new(view, hooks.extras.part(|extras| &extras.overflow));
        let (pass, scan, command) = (Pass::OVER, PageScan::NEW, Command::None);
        Self { pass, nav, draft, screen, hooks, command, painter, scan }
    }

    /// Runs a pass over the page at a level, and says whether it got through that page.
    pub(crate) fn run(&mut self, goal: Goal, level: u8, items: &mut Items<'_>) -> bool {
        self.pass.begin(goal, level);
        self.scan = PageScan::NEW;
        self.lay_out(None);
        items(self);
        self.end_page();
        self.scan.is_complete()
    }

    /// Runs the items of what is open, in place of the rest of this page.
    pub(crate) fn descend(&mut self, items: impl FnOnce(&mut Self)) {
        self.pass.descend();
        items(self);
        self.end_page();
    }

    #[inline(never)]
    fn lay_out(&mut self, label: Option<&dyn Widget>) {
        self.painter.open_window();
        if let Some(lay_out) = self.hooks.lay_out {
            lay_out(self, label);
        }
    }

    fn end_page(&mut self) {
        if self.pass.has_arrived() && self.pass.goal() != Goal::Over {
            self.scan.complete(&self.pass.attrs().before);
        }
        self.pass.finish();
    }

    /// Counts an item, and says what it is to do.
    pub(crate) fn begin_item(&mut self, site: CallSite, label: &dyn Widget) -> Role {
        if self.pass.room() == 0 {
            return Role::None;
        }
        let role = self.role(site, label);
        self.pass.advance(1);
        if role == Role::Descend {
            probe!(enter(self.pass.goal(), label, self.painter.view()));
            self.lay_out(Some(label));
        }
        role
    }

    fn role(&mut self, site: CallSite, label: &dyn Widget) -> Role {
        let (goal, has_arrived) = (self.pass.goal(), self.pass.has_arrived());
        let (page, attrs) = (self.nav.page(self.pass.level()), &*self.pass.attrs());
        let selected = attrs.index() == page.index;
        // What the closure reads may change even between two passes.
        let acts = selected && page.selected.could_be(site, attrs.id_kind, &attrs.key);
        match goal {
            _ if !has_arrived && acts && attrs.is_usable() => return Role::Descend,
            _ if !has_arrived => {}
            Goal::Check | Goal::Search | Goal::Pick => self.observe(site, label, acts),
            Goal::Act if acts && attrs.is_usable() => {
                return if self.draft.is_open() { Role::Editing } else { Role::Chosen };
            }
            Goal::End if acts => return Role::End,
            Goal::Draw if !attrs.hidden => {
                let line = attrs.before.rows.wrapping_sub(page.top).try_into().unwrap_or(u8::MAX);
                // The selected item is drawn even where it cannot show, as that is when it previews.
                if selected || line < self.painter.window().rows {
                    self.painter.move_to(Row {
                        line,
                        selected,
                        disabled: attrs.disabled,
                        shape: attrs.shape,
                    });
                    probe!(item(
                        attrs,
                        selected,
                        line.saturating_add(self.painter.window().top),
                        label,
                        self.painter.view()
                    ));
                    return Role::Draw;
                }
            }
            _ => {}
        }
        Role::None
    }

    /// Adds an item to the survey, or selects it.
    fn observe(&mut self, site: CallSite, label: &dyn Widget, is_in_place: bool) {
        let (picks, cursor) = (self.pass.goal() == Goal::Pick, self.nav.extent().cursor);
        let (page, attrs) = (self.nav.page(self.pass.level()), &*self.pass.attrs());
        let (index, selected) = (attrs.index(), attrs.index() == page.index);
        if index <= page.index {
            self.scan.note(attrs, selected);
        }
        let matters = if picks {
            attrs.before.visible == cursor && !attrs.hidden
        } else {
            page.selected.is_related(site, attrs.id_kind)
        };
        if !matters {
            return;
        }
        if picks {
            (page.selected, page.index) = (SelectedId::new(site, attrs.id_kind, attrs.key), index);
        }
        match self.extras() {
            Some(extras) => (extras.recognise)(self, label),
            None => self.scan.matches().note_in_place(is_in_place),
        }
    }

    /// Names the item that has just been selected, or counts a relative of the selected one.
    pub(crate) fn recognise(&mut self, label: &dyn Widget) {
        let picks = self.pass.goal() == Goal::Pick;
        let (page, attrs) = (self.nav.page(self.pass.level()), &*self.pass.attrs());
        let name = if attrs.id_kind == IdKind::Keyed {
            attrs.key
        } else {
            LabelHash::of(label, self.painter.view())
        };
        if picks {
            page.selected.rename(name);
        } else {
            let (index, matches) = (attrs.index(), self.scan.matches());
            matches.count(&page.selected, &name, index, index == page.index, attrs.list_len);
        }
    }
}

/// What items do.
impl<'a> Ui<'a> {
    /// As [`begin_item`](Self::begin_item), and draws the item with a value if it is to be drawn.
    pub(crate) fn item(
        &mut self,
        site: CallSite,
        label: &dyn Widget,
        value: &dyn Widget,
        mark: Option<Mark>,
    ) -> Role {
        let role = self.begin_item(site, label);
        if role == Role::Draw {
            self.draw(&Item { label, value, mark, field: None });
        }
        role
    }

    pub(crate) fn draw(&mut self, item: &Item<'_>) {
        match self.hooks.draw {
            Some(draw) => draw(self, item),
            None => self.painter.draw(item.label, item.value, item.field),
        }
    }

    /// Draws an item whose value is no mark. `field` is the one that is being edited.
    pub(crate) fn draw_value(
        &mut self,
        label: &dyn Widget,
        value: &dyn Widget,
        field: Option<&Field>,
    ) {
        self.draw(&Item { label, value, mark: None, field });
    }

    /// Whether the item that is being drawn has a draft open.
    pub(crate) const fn is_drawing_draft(&self) -> bool {
        self.painter.row().selected && self.draft.is_open()
    }

    /// Makes the session's copy what the open draft stands for, and says how the draft differs from
    /// the last look at it. A lean menu does not read its words.
    pub(crate) fn look_at_draft(&mut self, field: &Field, session: &mut dyn DynEditor) -> Drift {
        self.draft.store(session);
        let name =
            self.extras().map_or(LabelHash::NONE, |it| (it.name)(session, self.painter.view()));
        self.draft.look(field, name.stem)
    }

    /// Clears the view for the item that is being drawn, and keeps the others out of it.
    #[inline(never)]
    pub(crate) fn take_over(&mut self) {
        self.pass.finish();
        self.painter.open_window();
        self.painter.band(0, u8::MAX).fill(' ');
    }

    /// Opens the selected item, which is then told to [descend](Role::Descend). One that asks for
    /// something first gives a ticket other than zero, and must not descend without it.
    pub(crate) fn open(&mut self, open_state: u8) {
        if !self.nav.open(open_state) {
            self.screen.refuse("Too deep");
        }
    }

    /// What the selected item is to act on.
    pub(crate) const fn command(&mut self) -> &mut Command {
        &mut self.command
    }

    /// The page that the pass is on, with what it has found.
    pub(crate) fn page(&mut self) -> (&mut Page, &mut PageScan) {
        (self.nav.page(self.pass.level()), &mut self.scan)
    }

    pub(crate) const fn pass(&mut self) -> &mut Pass {
        &mut self.pass
    }

    pub(crate) const fn screen(&mut self) -> &mut Screen {
        self.screen
    }

    pub(crate) const fn nav(&mut self) -> &mut NavStack {
        self.nav
    }

    pub(crate) const fn hooks(&mut self) -> &mut Hooks {
        self.hooks
    }

    pub(crate) const fn extras(&self) -> Option<&'static Extras> {
        self.hooks.extras.get()
    }

    pub(crate) const fn painter(&mut self) -> &mut Painter<'a> {
        &mut self.painter
    }

    pub(crate) const fn draft(&mut self) -> (&mut Draft, &mut Painter<'a>) {
        (self.draft, &mut self.painter)
    }

    pub(crate) const fn now_ms(&self) -> u32 {
        self.screen.event_at_ms().wrapping_add(self.painter.idle_ms())
    }

    /// Whether the screen is left to the item that is being edited, to say what it has refused.
    pub(crate) fn is_refusing(&self) -> bool {
        self.screen.owner() == Some(Owner::Item)
    }

    /// Draws the message, and says whether there is one.
    pub(crate) fn draw_message(&mut self) -> bool {
        let Some(message) = self.screen.message() else { return false };
        message.draw(self.draft.fields(), &mut self.painter);
        self.painter.cover();
        true
    }
}
