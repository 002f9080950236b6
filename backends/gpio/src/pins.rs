//! Groups of pins, and pins that may be absent.

use embedded_hal::digital::{InputPin, OutputPin};

/// A line that is not wired.
#[derive(Clone, Copy, Debug)]
pub struct NoPin;

/// A tuple of four output pins, D4 to D7, or of eight, D0 to D7. They share the error type `E`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a data bus",
    note = "pass a tuple of output pins, `(d4, d5, d6, d7)` or `(d0, …, d7)`, with one error type"
)]
pub trait DataPins<E>: sealed::WriteBus<E> {}

/// An output pin or [`NoPin`].
pub trait OptionalPin<E>: sealed::Set<E> {}

/// [`NoPin`], or an output pin when the data pins `D` can also be read.
#[diagnostic::on_unimplemented(
    message = "R/W needs an output pin, and data pins that are both `OutputPin` and `InputPin`",
    note = "use open-drain data pins with pull-ups, or ground R/W and leave out `with_rw`"
)]
pub trait RwPin<D, E>: OptionalPin<E> + sealed::Sample<D, E> {}

pub(crate) mod sealed {
    pub trait WriteBus<E> {
        const EIGHT_BIT: bool;
        /// Drives D7 from bit 7, and so on down.
        fn put(&mut self, bits: u8) -> Result<(), E>;
    }

    pub trait ReadBus<E> {
        fn get(&mut self) -> Result<u8, E>;
    }

    pub trait Set<E> {
        const WIRED: bool;
        fn set(&mut self, high: bool) -> Result<(), E>;
    }

    pub trait Sample<D, E> {
        fn sample(data: &mut D) -> Result<u8, E>;
    }
}

macro_rules! data_pins {
    ($eight_bit:literal: $($Pin:ident $index:tt $bit:literal),+) => {
        impl<E, $($Pin: OutputPin<Error = E>),+> DataPins<E> for ($($Pin,)+) {}

        impl<E, $($Pin: OutputPin<Error = E>),+> sealed::WriteBus<E> for ($($Pin,)+) {
            const EIGHT_BIT: bool = $eight_bit;

            fn put(&mut self, bits: u8) -> Result<(), E> {
                $(self.$index.set_state((bits & 1 << $bit != 0).into())?;)+
                Ok(())
            }
        }

        impl<E, $($Pin: InputPin<Error = E>),+> sealed::ReadBus<E> for ($($Pin,)+) {
            fn get(&mut self) -> Result<u8, E> {
                Ok($(u8::from(self.$index.is_high()?) << $bit)|+)
            }
        }
    };
}

data_pins!(false: D4 0 4, D5 1 5, D6 2 6, D7 3 7);
data_pins!(true: D0 0 0, D1 1 1, D2 2 2, D3 3 3, D4 4 4, D5 5 5, D6 6 6, D7 7 7);

impl<E> OptionalPin<E> for NoPin {}

impl<E> sealed::Set<E> for NoPin {
    const WIRED: bool = false;

    fn set(&mut self, _high: bool) -> Result<(), E> {
        Ok(())
    }
}

impl<P: OutputPin> OptionalPin<P::Error> for P {}

impl<P: OutputPin> sealed::Set<P::Error> for P {
    const WIRED: bool = true;

    fn set(&mut self, high: bool) -> Result<(), P::Error> {
        self.set_state(high.into())
    }
}

impl<D, E> RwPin<D, E> for NoPin {}

impl<D, E> sealed::Sample<D, E> for NoPin {
    /// Never called: without R/W nothing is read.
    fn sample(_data: &mut D) -> Result<u8, E> {
        Ok(0)
    }
}

impl<D: sealed::ReadBus<P::Error>, P: OutputPin> RwPin<D, P::Error> for P {}

impl<D: sealed::ReadBus<P::Error>, P: OutputPin> sealed::Sample<D, P::Error> for P {
    fn sample(data: &mut D) -> Result<u8, P::Error> {
        data.get()
    }
}
