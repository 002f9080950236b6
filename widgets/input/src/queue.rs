//! From interrupt handlers to the main loop.

use crate::Event;
use core::cell::{Cell, RefCell};
use critical_section::Mutex;
use heapless::Deque;

/// Up to `N` events, first in and first out, for any context to push and pop.
///
/// Superseded by [`TimedQueue`]. Events that waited here come out faster than they happened, so a
/// menu mistakes slow turns of a knob for a fast one.
///
/// The binary must choose a [`critical_section`] implementation, as most HALs do for it.
///
/// ```
/// use lcdtui_input::{Event, Queue};
///
/// static EVENTS: Queue<8> = Queue::new();
///
/// // In an interrupt handler:
/// EVENTS.push(Event::Char(b'7'));
/// // In the main loop:
/// assert_eq!(EVENTS.pop(), Some(Event::Char(b'7')));
/// assert_eq!((EVENTS.pop(), EVENTS.dropped()), (None, 0));
/// ```
#[derive(Debug, Default)]
pub struct Queue<const N: usize>(Shared<Event, N>);

impl<const N: usize> Queue<N> {
    /// An empty queue.
    #[must_use]
    pub const fn new() -> Self {
        Self(Shared::new())
    }

    /// Adds an event. If the queue is full, the event is dropped and counted.
    pub fn push(&self, event: Event) {
        self.0.push(event);
    }

    /// Takes the oldest event.
    pub fn pop(&self) -> Option<Event> {
        self.0.pop()
    }

    /// How many events found the queue full. It stops at 65,535.
    pub fn dropped(&self) -> u16 {
        self.0.dropped()
    }
}

/// Up to `N` events with the times at which they happened, for any context to push and poll.
///
/// A main loop that was busy still sees the turns of a knob at their true speed. The binary must
/// choose a [`critical_section`] implementation, as most HALs do for it.
///
/// ```
/// use lcdtui_input::{Event, TimedQueue};
///
/// static EVENTS: TimedQueue<8> = TimedQueue::new();
///
/// // In an interrupt handler:
/// EVENTS.push(Event::Turn(1), 150);
/// // In the main loop, which gives both to its menu:
/// assert_eq!(EVENTS.poll(900), (Some(Event::Turn(1)), 150));
/// assert_eq!(EVENTS.poll(910), (None, 910));
/// ```
#[derive(Debug)]
pub struct TimedQueue<const N: usize> {
    events: Shared<(Event, u32), N>,
    polled_ms: Mutex<Cell<Option<u32>>>,
}

impl<const N: usize> TimedQueue<N> {
    /// An empty queue.
    #[must_use]
    pub const fn new() -> Self {
        Self { events: Shared::new(), polled_ms: Mutex::new(Cell::new(None)) }
    }

    /// Adds an event that has just happened. If the queue is full, it is dropped and counted.
    pub fn push(&self, event: Event, now_ms: u32) {
        self.events.push((event, now_ms));
    }

    /// The oldest event and its time, or else no event and `now_ms`. The times never run backwards.
    pub fn poll(&self, now_ms: u32) -> (Option<Event>, u32) {
        let (event, at_ms) = self.events.pop().unzip();
        let at_ms = at_ms.unwrap_or(now_ms);
        critical_section::with(|section| {
            // An interrupt can come between reading the clock and polling. The last poll may so have
            // given a time that is a little later than this one, and then that time is given again.
            let polled = self.polled_ms.borrow(section);
            let later = polled.get().filter(|ms| u16::try_from(ms.wrapping_sub(at_ms)).is_ok());
            let at_ms = later.unwrap_or(at_ms);
            polled.set(Some(at_ms));
            (event, at_ms)
        })
    }

    /// How many events found the queue full. It stops at 65,535.
    pub fn dropped(&self) -> u16 {
        self.events.dropped()
    }
}

impl<const N: usize> Default for TimedQueue<N> {
    fn default() -> Self {
        Self::new()
    }
}

/// A queue behind a critical section, which counts what it has no room for.
#[derive(Debug)]
struct Shared<T, const N: usize>(Mutex<RefCell<State<T, N>>>);

#[derive(Debug)]
struct State<T, const N: usize> {
    entries: Deque<T, N>,
    dropped: u16,
}

impl<T, const N: usize> Shared<T, N> {
    const fn new() -> Self {
        Self(Mutex::new(RefCell::new(State { entries: Deque::new(), dropped: 0 })))
    }

    fn push(&self, entry: T) {
        self.with(|state| {
            if state.entries.push_back(entry).is_err() {
                state.dropped = state.dropped.saturating_add(1);
            }
        });
    }

    fn pop(&self) -> Option<T> {
        self.with(|state| state.entries.pop_front())?
    }

    fn dropped(&self) -> u16 {
        self.with(|state| state.dropped).unwrap_or(0)
    }

    /// Nothing here nests, so the borrow succeeds; trying it keeps a panic out of the binary.
    fn with<R>(&self, change: impl FnOnce(&mut State<T, N>) -> R) -> Option<R> {
        critical_section::with(|section| {
            self.0.borrow(section).try_borrow_mut().ok().map(|mut state| change(&mut state))
        })
    }
}

impl<T, const N: usize> Default for Shared<T, N> {
    fn default() -> Self {
        Self::new()
    }
}
