//! The emulator's options, and the ways in and out.

use crate::{Backpack, Bus, Counters, Event, Module, Screen};
use crate::{Signal, Start, Violations};
use crate::{board::Board, options::Options};
use core::{cell::RefCell, fmt, marker::PhantomData};
use lcdtui::{Font, Geometry, Rom};

#[cfg(feature = "std")]
type Observer = std::boxed::Box<dyn FnMut(&Emulator, Event<'_>)>;

/// A module with one or two controllers, and a backpack for drivers that use a bus.
///
/// Time passes only in delays and on a bus, so a test takes no real time and always gives
/// the same result. Each `with_` method starts the module afresh.
pub struct Emulator {
    board: RefCell<Board>,
    #[cfg(feature = "std")]
    observer: core::cell::Cell<Option<Observer>>,
    /// An observer need not be `Send`, and turning on `std` must not take `Send` away.
    one_thread: PhantomData<*const ()>,
}

impl Emulator {
    /// The [slowest](Module::SLOWEST) module in this size, just powered on.
    #[must_use]
    pub fn new(geometry: impl Into<Geometry>) -> Self {
        let options = Options::new(geometry.into());
        Self {
            board: RefCell::new(Board::new(&options)),
            #[cfg(feature = "std")]
            observer: core::cell::Cell::new(None),
            one_thread: PhantomData,
        }
    }

    fn with(mut self, change: impl FnOnce(&mut Options)) -> Self {
        let board = self.board.get_mut();
        change(&mut board.options);
        *board = Board::new(&board.options);
        self
    }

    /// Sets the controller, the timing limits, the dot proportions and the usual ROM.
    #[must_use]
    pub fn with_module(self, module: Module) -> Self {
        self.with(|options| options.module = module)
    }

    /// Overrides the module's ROM.
    #[must_use]
    pub fn with_rom(self, rom: Rom) -> Self {
        self.with(|options| options.rom = Some(rom))
    }

    /// Overrides the module's oscillator, and scales its execution times to match.
    #[must_use]
    pub fn with_oscillator_khz(self, khz: u16) -> Self {
        self.with(|options| options.oscillator_khz = Some(khz))
    }

    /// Names the fonts whose glyphs print as their characters in a [`Screen`]. The first wins.
    #[must_use]
    pub fn with_fonts(self, fonts: &'static [Font]) -> Self {
        self.with(|options| options.fonts = fonts)
    }

    /// Sets the backpack and its bus.
    #[must_use]
    pub fn with_backpack(self, backpack: Backpack) -> Self {
        self.with(|options| options.backpack = backpack)
    }

    /// Gives the module the backpack or the interface that a bus needs, for a driver of your own.
    /// Choose the module first. [`BusBackend`](crate::BusBackend) does this itself.
    #[must_use]
    pub fn with_bus(self, bus: Bus) -> Self {
        self.with(|options| options.backpack = options.backpack_for(bus))
    }

    /// Sets the state that the driver finds.
    #[must_use]
    pub fn with_start(self, start: Start) -> Self {
        self.with(|options| options.start = start)
    }

    /// Seeds undefined memory and [faults](crate::Fault).
    #[must_use]
    pub fn with_seed(self, seed: u32) -> Self {
        self.with(|options| options.seed = seed)
    }

    /// What the glass shows now.
    pub fn screen(&self) -> Screen {
        self.inspect(Screen::of)
    }

    /// The rules that were broken so far.
    pub fn violations(&self) -> Violations {
        self.inspect(|board| board.violations.clone())
    }

    /// The rules that were broken since the last call, which are then forgotten.
    pub fn take_violations(&self) -> Violations {
        self.update(|board| core::mem::take(&mut board.violations))
    }

    /// The time, the traffic and the instructions so far.
    pub fn counters(&self) -> Counters {
        self.inspect(|board| board.counters)
    }

    /// The virtual time.
    pub fn now_ns(&self) -> u64 {
        self.inspect(Board::now_ns)
    }

    /// The virtual time, as the wrapping clock that lcdtui takes.
    pub fn now_ms(&self) -> u32 {
        let [a, b, c, d, ..] = (self.now_ns() / 1_000_000).to_le_bytes();
        u32::from_le_bytes([a, b, c, d])
    }

    /// Lets time pass.
    pub fn advance_ns(&self, ns: u64) {
        self.advance_to_ns(self.now_ns().saturating_add(ns));
    }

    /// Lets time pass until `time_ns`, unless that is in the past.
    pub fn advance_to_ns(&self, time_ns: u64) {
        let counters = &mut self.board.borrow_mut().counters;
        counters.time_ns = counters.time_ns.max(time_ns);
    }

    /// Sets some pins, all at this instant.
    pub fn set_pins(&self, pins: &[(Signal, bool)]) {
        self.update(|board| {
            board.drive(pins.iter().fold(board.lines.levels, |levels, &(signal, high)| {
                if high { levels | signal.mask() } else { levels & !signal.mask() }
            }));
        });
    }

    /// The level on a pin. The data lines are open-drain: set one high to read the module.
    pub fn is_high(&self, signal: Signal) -> bool {
        self.update(Board::sample) & signal.mask() != 0
    }

    /// Presses or lets go the button on a pin of the backpack. On an MCP23017, B0 is pin 8.
    pub fn set_button(&self, pin: u8, is_pressed: bool) {
        let bit = 1_u16.checked_shl(pin.into()).unwrap_or(0);
        self.update(|board| {
            board.pressed = board.pressed & !bit | if is_pressed { bit } else { 0 }
        });
    }

    /// Starts an I2C transaction with a 7-bit address, and says whether it was acknowledged.
    ///
    /// This and the next two methods take no time: call them at the acknowledge of each byte.
    pub fn i2c_start(&self, address: u8) -> bool {
        self.update(|board| board.i2c_start(address))
    }

    /// Writes a byte of a transaction, and says whether it was acknowledged.
    pub fn i2c_write(&self, byte: u8) -> bool {
        self.update(|board| board.i2c_write(byte))
    }

    /// Reads a byte of a transaction.
    pub fn i2c_read(&self) -> u8 {
        self.update(Board::i2c_read)
    }

    /// Calls `observer` at every [`Event`] from now on, in place of any earlier observer.
    #[cfg(feature = "std")]
    pub fn observe(&self, observer: impl FnMut(&Self, Event<'_>) + 'static) {
        self.observer.set(Some(std::boxed::Box::new(observer)));
    }

    /// Runs `action`, and gives each instruction that it caused with the screen right after it.
    #[cfg(feature = "std")]
    pub fn record(&self, action: impl FnOnce()) -> std::vec::Vec<(crate::Executed, Screen)> {
        let (sender, receiver) = std::sync::mpsc::channel();
        let earlier = std::rc::Rc::new(RefCell::new(self.observer.take()));
        let shared = earlier.clone();
        self.observe(move |emulator, event| {
            if let Some(observer) = shared.borrow_mut().as_mut() {
                observer(emulator, event);
            }
            if let Event::Executed(executed) = event {
                sender.send((executed, emulator.screen())).ok();
            }
        });
        action();
        self.observer.set(earlier.take());
        receiver.try_iter().collect()
    }

    #[cfg_attr(not(feature = "std"), expect(unused_variables, clippy::unused_self))]
    pub(crate) fn notify(&self, event: Event<'_>) {
        #[cfg(feature = "std")]
        if let Some(mut observer) = self.observer.take() {
            observer(self, event);
            self.observer.set(self.observer.take().or(Some(observer)));
        }
    }

    pub(crate) fn inspect<T>(&self, look: impl FnOnce(&Board) -> T) -> T {
        look(&self.board.borrow())
    }

    /// No code from outside runs while the board is borrowed, so borrowing cannot fail.
    pub(crate) fn update<T>(&self, change: impl FnOnce(&mut Board) -> T) -> T {
        let mut board = self.board.borrow_mut();
        let (result, unreported) = (change(&mut board), core::mem::take(&mut board.unreported));
        drop(board);
        unreported
            .into_iter()
            .flatten()
            .for_each(|executed| self.notify(Event::Executed(executed)));
        result
    }
}

impl fmt::Debug for Emulator {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:?}\n{}", self.screen(), self.violations())
    }
}
