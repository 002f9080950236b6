//! Keys in rows and columns.

use crate::debounce::{DEBOUNCE_MS, Debounce};
use embedded_hal::delay::DelayNs;
use embedded_hal::digital::{InputPin, OutputPin};

/// How long a column takes to rise through a weak pull-up and a ribbon cable.
const SETTLE_US: u32 = 10;

/// A matrix keypad, whose keys are values of your own type.
///
/// A key counts only while it is the only one down, so the ghost keys of a matrix without diodes
/// never do. For long presses and repeats, pass [`held`](Self::held) on to
/// [`Buttons`](crate::Buttons).
///
/// ```
/// let mut keypad = lcdtui_input::Matrix::new([['1', '2', '3'], ['4', '5', '6']]);
/// let levels = [[false, false, false], [false, true, false]];
/// assert_eq!(keypad.update(&levels, 0), None);
/// assert_eq!(keypad.update(&levels, 20), Some('5'));
/// assert_eq!(keypad.update(&levels, 40), None);
/// assert_eq!(keypad.held(), Some('5'));
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Matrix<K, const ROWS: usize, const COLS: usize> {
    keys: [[K; COLS]; ROWS],
    debounce: Debounce<Option<usize>>,
    held: Option<usize>,
}

impl<K: Copy, const ROWS: usize, const COLS: usize> Matrix<K, ROWS, COLS> {
    /// The keys, row by row.
    pub const fn new(keys: [[K; COLS]; ROWS]) -> Self {
        Self { keys, debounce: Debounce::new(None, DEBOUNCE_MS), held: None }
    }

    /// How long a level must last to count. The default is 20 ms.
    pub const fn with_debounce_ms(mut self, debounce_ms: u8) -> Self {
        self.debounce.wait_ms = debounce_ms;
        self
    }

    /// The key that is down, after debouncing.
    #[must_use]
    pub fn held(&self) -> Option<K> {
        self.keys.as_flattened().get(self.held?).copied()
    }

    /// Takes whether each key is down, and gives a key once, as it goes down.
    pub fn update(&mut self, levels: &[[bool; COLS]; ROWS], now_ms: u32) -> Option<K> {
        let levels = levels.as_flattened().iter().enumerate();
        let mut down = levels.filter_map(|(index, is_down)| is_down.then_some(index));
        let first = down.next();
        let reading = if down.next().is_none() { first } else { self.held };
        if !self.debounce.is_settled(reading, now_ms) || reading == self.held {
            return None;
        }
        self.held = reading;
        self.held()
    }

    /// Pulls each row low in turn for 10 µs, reads the columns, and [updates](Self::update).
    ///
    /// The columns need pull-ups. The rows should be open-drain, or have diodes or resistors, since
    /// two keys in one column join their rows. For pins of different types, use arrays of
    /// `&mut dyn OutputPin<Error = _>` and `&mut dyn InputPin<Error = _>`.
    ///
    /// # Errors
    /// When a pin fails. The next scan starts afresh.
    pub fn scan<E>(
        &mut self,
        rows: &mut [impl OutputPin<Error = E>; ROWS],
        cols: &mut [impl InputPin<Error = E>; COLS],
        delay: &mut impl DelayNs,
        now_ms: u32,
    ) -> Result<Option<K>, E> {
        rows.iter_mut().try_for_each(OutputPin::set_high)?;
        let mut levels = [[false; COLS]; ROWS];
        for (row, levels) in rows.iter_mut().zip(&mut levels) {
            row.set_low()?;
            delay.delay_us(SETTLE_US);
            for (col, level) in cols.iter_mut().zip(levels) {
                *level = col.is_low()?;
            }
            row.set_high()?;
        }
        Ok(self.update(&levels, now_ms))
    }
}
