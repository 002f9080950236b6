//! From interrupt handlers to the main loop.

use crate::Event;
use core::cell::RefCell;
use critical_section::Mutex;
use heapless::Deque;

/// Up to `N` events, first in and first out, for any context to push and pop.
///
/// The binary must choose a [`critical_section`] implementation, as most HALs do for it.
///
/// ```
/// use lcdtui_input::{Event, Queue};
///
/// static EVENTS: Queue<8> = Queue::new();
///
/// // In an interrupt handler:
/// EVENTS.push(Event::Turn(1));
/// // In the main loop:
/// assert_eq!(EVENTS.pop(), Some(Event::Turn(1)));
/// assert_eq!((EVENTS.pop(), EVENTS.dropped()), (None, 0));
/// ```
#[derive(Debug)]
pub struct Queue<const N: usize>(Mutex<RefCell<State<N>>>);

#[derive(Debug)]
struct State<const N: usize> {
    events: Deque<Event, N>,
    dropped: u16,
}

impl<const N: usize> Queue<N> {
    /// An empty queue.
    #[must_use]
    pub const fn new() -> Self {
        Self(Mutex::new(RefCell::new(State { events: Deque::new(), dropped: 0 })))
    }

    /// Adds an event. If the queue is full, the event is dropped and counted.
    pub fn push(&self, event: Event) {
        self.with(|state| {
            if state.events.push_back(event).is_err() {
                state.dropped = state.dropped.saturating_add(1);
            }
        });
    }

    /// Takes the oldest event.
    pub fn pop(&self) -> Option<Event> {
        self.with(|state| state.events.pop_front())?
    }

    /// How many events found the queue full. It stops at 65,535.
    pub fn dropped(&self) -> u16 {
        self.with(|state| state.dropped).unwrap_or(0)
    }

    /// Nothing here nests, so the borrow succeeds; trying it keeps a panic out of the binary.
    fn with<R>(&self, change: impl FnOnce(&mut State<N>) -> R) -> Option<R> {
        critical_section::with(|section| {
            self.0.borrow(section).try_borrow_mut().ok().map(|mut state| change(&mut state))
        })
    }
}

impl<const N: usize> Default for Queue<N> {
    fn default() -> Self {
        Self::new()
    }
}
