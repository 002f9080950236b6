//! The cells of a memory chip, and the ways in which real ones fail.

use embedded_storage::nor_flash::NorFlashErrorKind as Fault;
use std::ops::Range;

/// A page of the chip as an EEPROM.
const EEPROM_PAGE: usize = 64;

/// What a power cut leaves of an erase. It also chooses how a write is torn.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Tear {
    InOrder,
    FromTheEnd,
    Garbage,
    /// Many parts program every bit before they erase.
    Zeroed,
    /// This percentage of the bits has risen.
    Risen(u32),
    /// Every bit reads as 1, but the page will not keep a write.
    LooksErased,
    /// The bits that were changing read differently each time.
    Weak,
}

impl Tear {
    /// Those after which every read gives the same.
    pub const STEADY: [Self; 8] = [
        Self::InOrder,
        Self::FromTheEnd,
        Self::Garbage,
        Self::Zeroed,
        Self::Risen(1),
        Self::Risen(50),
        Self::Risen(99),
        Self::LooksErased,
    ];
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum BadRead {
    WrongBit,
    AllOnes,
    NoAnswer,
}

/// A seeded generator: xorshift.
#[derive(Clone)]
pub struct Random(pub u64);

impl Random {
    pub fn below(&mut self, limit: u32) -> u32 {
        self.0 ^= self.0 << 13;
        self.0 ^= self.0 >> 7;
        self.0 ^= self.0 << 17;
        u32::try_from((self.0 >> 8) % u64::from(limit)).unwrap()
    }

    pub fn byte(&mut self) -> u8 {
        self.below(256).try_into().unwrap()
    }

    pub fn pick<T: Copy>(&mut self, items: &[T]) -> T {
        items[self.below(items.len().try_into().unwrap()) as usize]
    }
}

/// What has happened to a byte of flash since its last whole erase.
#[derive(Clone, Copy, PartialEq)]
enum History {
    Erased,
    /// A write was cut here. Like flash with ECC, the chip refuses another.
    Touched,
    /// It was written, or its erase was cut. To write it is a fault of the code under test.
    Used,
}

#[derive(Clone)]
pub struct Cells {
    pub range: Range<u32>,
    pub bytes: Vec<u8>,
    /// The bits that read at random.
    weak: Vec<u8>,
    history: Vec<History>,
    /// Whether a byte may be written again without an erase.
    pub allows_rewrites: bool,
    /// How often each byte has been written or erased.
    pub wear: Vec<u32>,
    pub erases: u32,
    pub reads: u32,
    /// The bytes that can still be changed before the power goes.
    power: Option<u32>,
    tear: Tear,
    pub is_off: bool,
    /// Addresses that ignore writes and erases.
    pub stuck: Range<usize>,
    /// Flash that is worn out still erases, but keeps no write.
    pub is_worn_out: bool,
    /// Which reads go wrong, by their number, and how.
    pub bad_reads: (Range<u32>, BadRead),
    pub random: Random,
}

impl Cells {
    pub fn blank(range: Range<u32>) -> Self {
        let len = range.end as usize + 128;
        Self {
            range,
            bytes: vec![0xFF; len],
            weak: vec![0; len],
            history: vec![History::Erased; len],
            allows_rewrites: false,
            wear: vec![0; len],
            erases: 0,
            reads: 0,
            power: None,
            tear: Tear::InOrder,
            is_off: false,
            stuck: 0..0,
            is_worn_out: false,
            bad_reads: (0..0, BadRead::WrongBit),
            random: Random(0x9E37_79B9_7F4A_7C15),
        }
    }

    pub fn power_on(&mut self) {
        self.power = None;
        self.is_off = false;
        self.reads = 0;
        self.bad_reads.0 = 0..0;
    }

    pub fn cut_after(&mut self, bytes: u32, tear: Tear) {
        self.power = Some(bytes);
        self.tear = tear;
        self.random.0 += 2 * u64::from(bytes);
    }

    fn span(&self, address: u32, len: usize) -> Result<Range<usize>, Fault> {
        let span = address as usize..address as usize + len;
        assert!(address >= self.range.start && span.end <= self.range.end as usize);
        if self.is_off { Err(Fault::Other) } else { Ok(span) }
    }

    /// Takes the power to change these bytes. If it runs out, gives how many were changed first.
    fn spend(&mut self, span: &Range<usize>) -> Option<usize> {
        let cut = self.power.map(|power| power as usize).filter(|power| *power < span.len());
        let done = cut.unwrap_or(span.len());
        self.wear[span.start..][..done].iter_mut().for_each(|wear| *wear += 1);
        self.power = self.power.map(|power| power - u32::try_from(done).unwrap());
        self.is_off = cut.is_some();
        cut
    }

    fn set(&mut self, address: usize, byte: u8, weak: u8) {
        if !self.stuck.contains(&address) {
            self.bytes[address] = byte;
            self.weak[address] = weak;
        }
    }

    pub fn get(&mut self, address: u32, bytes: &mut [u8]) -> Result<(), Fault> {
        let span = self.span(address, bytes.len())?;
        bytes.copy_from_slice(&self.bytes[span.clone()]);
        for (byte, weak) in bytes.iter_mut().zip(&self.weak[span]).filter(|(_, weak)| **weak != 0) {
            *byte ^= weak & self.random.byte();
        }
        self.reads += 1;
        match self.bad_reads.0.contains(&(self.reads - 1)).then_some(self.bad_reads.1) {
            Some(BadRead::WrongBit) => {
                let bit = self.random.below((8 * bytes.len()).try_into().unwrap()) as usize;
                bytes[bit / 8] ^= 1 << (bit % 8);
            }
            Some(BadRead::AllOnes) => bytes.fill(0xFF),
            Some(BadRead::NoAnswer) => return Err(Fault::Other),
            None => {}
        }
        Ok(())
    }

    /// Writes EEPROM. At worst, a cut spoils the whole page that was being written.
    pub fn put(&mut self, address: u32, bytes: &[u8]) -> Result<(), Fault> {
        let span = self.span(address, bytes.len())?;
        let cut = self.spend(&span);
        for (address, byte) in span.clone().zip(bytes).take(cut.unwrap_or(usize::MAX)) {
            self.set(address, *byte, 0);
        }
        let Some(done) = cut else { return Ok(()) };
        let at = span.start + done;
        match self.tear {
            Tear::InOrder | Tear::FromTheEnd => {}
            Tear::Weak => self.set(at, bytes[done], 1),
            Tear::Risen(_) => self.set(at, 0xFF, 0),
            Tear::Garbage | Tear::Zeroed | Tear::LooksErased => {
                for address in (at - at % EEPROM_PAGE..).take(EEPROM_PAGE) {
                    let byte = self.torn(self.bytes[address]);
                    self.set(address, byte, 0);
                }
            }
        }
        Err(Fault::Other)
    }

    /// Writes flash.
    pub fn program(&mut self, address: u32, bytes: &[u8]) -> Result<(), Fault> {
        let span = self.span(address, bytes.len())?;
        if !self.allows_rewrites {
            assert!(!self.history[span.clone()].contains(&History::Used), "{span:?} is not erased");
            if self.history[span.clone()].contains(&History::Touched) {
                return Err(Fault::Other);
            }
        }
        let cut = self.spend(&span);
        for (index, (address, &byte)) in span.zip(bytes).enumerate() {
            let (unset, weak) = match (cut, self.tear) {
                _ if self.is_worn_out => (0xFF, 0),
                (None, _) => (0, 0),
                // A part with a page buffer programs all the bytes at once.
                (Some(_), Tear::Garbage) => (self.random.byte() & 0xFE, 0),
                (Some(done), _) if index < done => (0, 0),
                (Some(done), Tear::Weak) if index == done => (0, !byte),
                (Some(done), _) if index == done => (0x0F, 0),
                (Some(_), _) => break,
            };
            self.history[address] = if cut.is_some() { History::Touched } else { History::Used };
            self.set(address, self.bytes[address] & (byte | unset), weak);
        }
        cut.map_or(Ok(()), |_| Err(Fault::Other))
    }

    pub fn erase(&mut self, page: u32, len: usize) -> Result<(), Fault> {
        let span = self.span(page, len)?;
        let cut = self.spend(&span);
        self.erases += 1;
        for (index, address) in span.enumerate() {
            let old = self.bytes[address];
            let (byte, weak) = match (cut, self.tear) {
                (None, _) => (0xFF, 0),
                (Some(done), Tear::InOrder) if index < done => (0xFF, 0),
                (Some(done), Tear::FromTheEnd) if len - index <= done => (0xFF, 0),
                (Some(_), Tear::Weak) => (old, !old & self.random.byte() & self.random.byte()),
                (Some(_), _) => (self.torn(old), 0),
            };
            self.history[address] = if cut.is_some() { History::Used } else { History::Erased };
            self.set(address, byte, weak);
        }
        cut.map_or(Ok(()), |_| Err(Fault::Other))
    }

    fn torn(&mut self, old: u8) -> u8 {
        match self.tear {
            Tear::Garbage => self.random.byte(),
            Tear::Zeroed => 0,
            Tear::LooksErased => 0xFF,
            Tear::Risen(percent) => (0..8)
                .fold(old, |byte, bit| byte | u8::from(self.random.below(100) < percent) << bit),
            Tear::InOrder | Tear::FromTheEnd | Tear::Weak => old,
        }
    }
}
