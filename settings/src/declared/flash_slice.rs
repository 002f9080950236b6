//! Constant data that stays in program memory.

#[cfg(target_arch = "avr")]
type Stored<T> = lcdtui::__private::avr_progmem::wrapper::ProgMem<[T]>;
#[cfg(not(target_arch = "avr"))]
type Stored<T> = &'static [T];

/// A constant slice that takes no RAM. AVR copies ordinary constants to RAM at the start.
#[derive(Clone, Copy, Debug)]
pub struct FlashSlice<T: 'static>(pub Stored<T>);

impl<T: Copy> FlashSlice<T> {
    pub(crate) fn get(self, index: impl Into<usize>) -> Option<T> {
        let index = index.into();
        #[cfg(target_arch = "avr")]
        return (index < self.0.len()).then(|| self.0.load_at(index));
        #[cfg(not(target_arch = "avr"))]
        self.0.get(index).copied()
    }
}

impl FlashSlice<u8> {
    /// A byte, or 0 past the end.
    #[cfg_attr(target_arch = "avr", inline(never))] // Each inlined load needs a stack frame.
    pub(crate) fn byte(self, index: usize) -> u8 {
        self.get(index).unwrap_or(0)
    }
}

/// Makes a [`FlashSlice`] of a constant array.
#[cfg(target_arch = "avr")]
#[doc(hidden)]
#[macro_export]
macro_rules! __flash_slice {
    ($type:ty = $array:expr) => {{
        use $crate::__private::avr_progmem::progmem;
        progmem! { static progmem ARRAY: $type = $array; }
        $crate::__private::FlashSlice(ARRAY)
    }};
}

/// Makes a [`FlashSlice`] of a constant array.
#[cfg(not(target_arch = "avr"))]
#[doc(hidden)]
#[macro_export]
macro_rules! __flash_slice {
    ($type:ty = $array:expr) => {{
        static ARRAY: $type = $array;
        $crate::__private::FlashSlice(&ARRAY)
    }};
}
