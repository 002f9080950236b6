//! Busy waits at 16 MHz, where a cycle is 62.5 ns.

use core::arch::asm;
use embedded_hal::delay::DelayNs;

/// Waits by counting down the time itself, so it neither divides nor multiplies.
///
/// It never waits too little. Under 65 µs, `delay_ns` waits at most 250 ns too long.
pub struct Delay;

impl DelayNs for Delay {
    #[inline(always)]
    #[expect(clippy::inline_always, reason = "a call takes longer than a pulse of E")]
    fn delay_ns(&mut self, ns: u32) {
        let Ok(ns) = u16::try_from(ns) else {
            // 1/1024 + 1/32768 is just over 1/1000.
            return self.delay_us((ns >> 10) + (ns >> 15) + 2);
        };
        let [low, high] = ns.to_le_bytes();
        // SAFETY: only the named registers change.
        unsafe {
            asm!(
                // Four cycles a turn. The `nop` makes up for the branch that is not taken.
                "1: subi {low}, 250",
                "sbci {high}, 0",
                "brcc 1b",
                "nop",
                low = inout(reg_upper) low => _,
                high = inout(reg_upper) high => _,
                options(nostack),
            );
        }
    }

    #[inline]
    fn delay_us(&mut self, us: u32) {
        let [byte0, byte1, byte2, byte3] = us.to_le_bytes();
        // SAFETY: only the named registers change.
        unsafe {
            asm!(
                // Sixteen cycles a turn: ten idle, four to count, and two to branch. The first
                // turn idles less, to make up for the way in and the way out.
                "subi {0}, 1",
                "sbci {1}, 0",
                "sbci {2}, 0",
                "sbci {3}, 0",
                "brcc 2f",
                "rjmp 3f",
                "1: .rept 5",
                "nop",
                ".endr",
                "2: .rept 5",
                "nop",
                ".endr",
                "subi {0}, 1",
                "sbci {1}, 0",
                "sbci {2}, 0",
                "sbci {3}, 0",
                "brcc 1b",
                "3:",
                inout(reg_upper) byte0 => _,
                inout(reg_upper) byte1 => _,
                inout(reg_upper) byte2 => _,
                inout(reg_upper) byte3 => _,
                options(nostack),
            );
        }
    }
}
