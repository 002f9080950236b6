//! An allocator, floats, `core::fmt` and a panic path, for the check of the symbols to find.

use core::alloc::{GlobalAlloc, Layout};
use core::{fmt::Write, hint::black_box};
use lcdtui::{Charset, Display, LCD_16X2};

struct NoMemory;

// SAFETY: it never hands out memory.
unsafe impl GlobalAlloc for NoMemory {
    #[inline(never)]
    unsafe fn alloc(&self, _: Layout) -> *mut u8 {
        black_box(core::ptr::null_mut())
    }

    unsafe fn dealloc(&self, _: *mut u8, _: Layout) {}
}

pub fn offend() -> ! {
    let mut lcd = Display::new((), LCD_16X2, &Charset::A00);
    loop {
        // SAFETY: the layout is not empty.
        black_box(unsafe { NoMemory.alloc(Layout::new::<u8>()) });
        black_box(black_box(1.5_f32) * black_box(2.5));
        let _ = write!(lcd.frame(), "{:5}", black_box([1_u8, 2])[black_box(0)]);
    }
}
