//! The time between samples, for a file that lists only changes and does not say its rate.

use std::collections::BTreeSet;

const KEPT: usize = 64;
/// Rounding to nanoseconds hides any period that is shorter than this.
const FINEST_NS: u64 = 8;
const MOST_TRIED: u64 = 10_000;

/// Looks at the times from one change to the next, which are all whole numbers of samples.
#[derive(Default)]
pub struct Resolution {
    common_divisor: u64,
    shortest: BTreeSet<u64>,
}

impl Resolution {
    pub fn add(&mut self, interval_ns: u64) {
        let mut rest = interval_ns;
        while rest != 0 {
            (self.common_divisor, rest) = (rest, self.common_divisor % rest);
        }
        if interval_ns > 0 && self.shortest.insert(interval_ns) && self.shortest.len() > KEPT {
            self.shortest.pop_last();
        }
    }

    /// The longest period that explains the intervals. One that is too long only excuses more.
    pub fn period_ns(&self) -> u64 {
        if self.common_divisor >= FINEST_NS {
            return self.common_divisor;
        }
        // At 24 MHz a sample is 41.67 ns, so the rounded intervals have no common divisor.
        let shortest = self.shortest.first().copied().unwrap_or(0);
        let mut counts = 1..=(shortest / FINEST_NS).min(MOST_TRIED);
        counts.find_map(|samples| self.fit(shortest, samples)).unwrap_or(FINEST_NS)
    }

    /// The period, if the shortest interval can be so many samples. Each interval may be a
    /// nanosecond off, and narrows the range that the period is in.
    fn fit(&self, shortest_ns: u64, samples: u64) -> Option<u64> {
        const FS: u128 = 1_000_000;
        let range = |ns: u64| (u128::from(ns - 1) * FS, (u128::from(ns) + 1) * FS);
        let (least, most) = range(shortest_ns);
        let (mut low, mut high) = (least / u128::from(samples), most.div_ceil(samples.into()));
        for (least, most) in self.shortest.iter().copied().map(range) {
            let (fewest, count) = (least.div_ceil(high), most / low);
            if count < fewest {
                return None;
            }
            if count == fewest {
                low = low.max(least / count);
                high = high.min(most.div_ceil(count));
            }
        }
        high.div_ceil(FS).try_into().ok()
    }
}
