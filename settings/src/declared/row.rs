//! What the constant table holds for each item.

/// What an item is, and so what its *word* means: the 32 bits that stand for its value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Kind {
    /// A struct, which is a page of the menu. It has no value.
    Group,
    /// The row that leaves a page. It has no value.
    Back,
    /// An [`Action`](crate::Action). The word is 1 from when it is chosen until it is taken.
    Action,
    /// An integer. A signed one is extended to 32 bits.
    Integer,
    /// A `bool`, as 0 or 1.
    Toggle,
    /// A variant of an enum, as its position among the choices.
    Choice,
    /// A time of day, as the big-endian bytes `[0, 0, hour, minute]`.
    Time,
    /// A date, as the year in the high 16 bits, then the month and the day. Its limits are years.
    Date,
    /// A count of seconds or of minutes, which shows as `90:00` or `1:30:00`.
    Duration,
    /// An `f32`, as its bits.
    Float,
    /// An IPv4 address, with its first octet in the high byte.
    Address,
    /// A `heapless::String`. It has no word, and its upper limit is its capacity in bytes.
    Text,
    /// A [`PinTries`](crate::PinTries), as the count of wrong codes.
    PinTries,
}

/// A text that the menus need beside the labels. Each language gives its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Word {
    /// The answer that cancels an action.
    No,
    /// The answer that runs it.
    Yes,
    /// The message after a wrong PIN.
    WrongPin,
    /// The message while a lock takes no more tries.
    Locked,
    /// The label of the row that leaves a page.
    Back,
}

/// The yes-or-no properties of an item. The common ones come first, so that most tables need one byte.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Flags(pub(crate) u16);

#[allow(missing_docs, reason = "`Item` has a documented method for each")]
impl Flags {
    pub const NONE: Self = Self(0);
    pub const UNIT: Self = Self(1);
    pub const SIGNED: Self = Self(1 << 1);
    pub const READ_ONLY: Self = Self(1 << 2);
    pub const UNSAVED: Self = Self(1 << 3);
    pub const HIDDEN: Self = Self(1 << 4);
    pub const ASKS: Self = Self(1 << 5);
    pub const PIN: Self = Self(1 << 6);
    pub const DONE: Self = Self(1 << 7);
    pub const COUNTER: Self = Self(1 << 8);
    pub const SECRET: Self = Self(1 << 9);
    pub const FACTORY: Self = Self(1 << 10);
    pub const WRAPPING: Self = Self(1 << 11);
    pub const DURATION: Self = Self(1 << 12);
    pub const RULE: Self = Self(1 << 13);

    /// Those that a group passes on to everything inside it.
    pub(crate) const INHERITED: Self = Self(
        Self::READ_ONLY.0 | Self::UNSAVED.0 | Self::COUNTER.0 | Self::SECRET.0 | Self::FACTORY.0,
    );

    #[must_use]
    pub const fn with(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    pub(crate) const fn among(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }

    pub(crate) const fn has(self, other: Self) -> bool {
        self.0 & other.0 != 0
    }
}

/// What the menus need of an item, apart from its texts. Each field becomes a column of the table.
#[derive(Clone, Copy, Debug)]
pub struct Row {
    pub(crate) kind: Kind,
    pub(crate) flags: Flags,
    pub(crate) decimals: u8,
    /// For a group, the index after its last item. For a choice, the index of its first option.
    pub(crate) link: u16,
    pub(crate) min: u32,
    pub(crate) max: u32,
    pub(crate) step: u32,
}

impl Row {
    pub(crate) const EMPTY: Self = Self {
        kind: Kind::Back,
        flags: Flags::NONE,
        decimals: 0,
        link: 0,
        min: 0,
        max: 0,
        step: 1,
    };

    /// A word that is in the order of the values, whatever their sign.
    pub(crate) const fn rank(&self, word: u32, uses: Uses) -> u32 {
        const SIGN: u32 = 1 << 31;
        if uses.has_kind(Kind::Float) && matches!(self.kind, Kind::Float) {
            // Both zeros get one rank, and NaN is beyond infinity.
            if word & SIGN == 0 { SIGN + word } else { SIGN - (word ^ SIGN) }
        } else if self.flags.among(uses.flags).has(Flags::SIGNED) {
            word ^ SIGN
        } else {
            word
        }
    }

    /// Whether a word is a value of this kind, and within the limits.
    pub(crate) const fn accepts(&self, word: u32, uses: Uses) -> bool {
        let [year_high, year_low, high, low] = word.to_be_bytes();
        let year = u16::from_be_bytes([year_high, year_low]);
        let limited = if uses.has_kind(Kind::Time) && matches!(self.kind, Kind::Time) {
            return year == 0 && high < 24 && low < 60;
        } else if uses.has_kind(Kind::Date) && matches!(self.kind, Kind::Date) {
            if low == 0 || low > days_in_month(year, high) {
                return false;
            }
            year as u32
        } else {
            word
        };
        let rank = self.rank(limited, uses);
        self.rank(self.min, uses) <= rank && rank <= self.rank(self.max, uses)
    }
}

/// The days of a month of the Gregorian calendar, or 0 unless the month is from 1 to 12.
#[must_use]
pub const fn days_in_month(year: u16, month: u8) -> u8 {
    let is_leap = year.is_multiple_of(4) && (!year.is_multiple_of(100) || year.is_multiple_of(400));
    match month {
        2 if is_leap => 29,
        2 => 28,
        4 | 6 | 9 | 11 => 30,
        1..=12 => 31,
        _ => 0,
    }
}

/// What the stored form needs of an item or an option.
#[derive(Clone, Copy, Debug)]
pub struct Id {
    pub(crate) value: u16,
    /// The place in its array, from 1. It is 0 outside an array.
    pub(crate) position: u8,
    /// How many options a choice has, with the hidden ones.
    pub(crate) options: u8,
}

/// An id that a group no longer has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Retired {
    pub(crate) group: u16,
    pub(crate) id: u16,
}

/// What a declaration has anywhere in it. It is a constant, so code that tests it first is not
/// linked for a declaration that has no use for it.
#[derive(Clone, Copy, Debug)]
pub struct Uses {
    pub(crate) kinds: u16,
    pub(crate) flags: Flags,
    pub(crate) wide: bool,
    pub(crate) submenus: bool,
    pub(crate) longest_text: u32,
}

impl Uses {
    pub(crate) const ALL: Self = Self {
        kinds: u16::MAX,
        flags: Flags(u16::MAX),
        wide: true,
        submenus: true,
        longest_text: u32::MAX,
    };

    /// Whether any item is of this kind. The top is always a [`Kind::Group`].
    #[must_use]
    pub const fn has_kind(self, kind: Kind) -> bool {
        self.kinds & 1 << kind as u8 != 0
    }

    /// Whether there is a group besides the top.
    #[must_use]
    pub const fn has_submenus(self) -> bool {
        self.submenus
    }

    /// Whether any integer or duration has a type of 32 bits.
    #[must_use]
    pub const fn has_wide_numbers(self) -> bool {
        self.wide
    }

    /// Whether any group is behind a PIN.
    #[must_use]
    pub const fn has_pins(self) -> bool {
        self.flags.has(Flags::PIN)
    }

    /// Whether any item has a rule.
    #[must_use]
    pub const fn has_rules(self) -> bool {
        self.flags.has(Flags::RULE)
    }

    /// Whether any action asks first.
    #[must_use]
    pub const fn has_questions(self) -> bool {
        self.flags.has(Flags::ASKS)
    }

    /// Whether a menu can have a message to show: of a PIN, of a rule, or after an action.
    #[must_use]
    pub const fn has_messages(self) -> bool {
        self.flags.has(Flags::PIN.with(Flags::RULE).with(Flags::DONE))
    }

    /// The capacity of the longest text, in bytes.
    #[must_use]
    pub const fn longest_text(self) -> u32 {
        self.longest_text
    }
}
