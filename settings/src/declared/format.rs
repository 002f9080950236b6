//! How the full menu shows and edits a setting, where that differs from its plain form.
//!
//! None of this is in the table. The accessor gives it, so a program links it only if it is declared.

#![allow(missing_docs, reason = "the fields are the attributes of the same names")]

#[derive(Clone, Copy, Debug)]
#[allow(clippy::struct_excessive_bools, reason = "one for each word of the attribute")]
pub struct Format {
    pub digits: bool,
    pub carrying: bool,
    pub twelve_hour: bool,
    pub day_first: bool,
    pub month_first: bool,
    pub converted: Option<Conversion>,
    /// Whether a `converted_if` does not hold.
    pub keeps_stored_unit: bool,
}

impl Format {
    pub const PLAIN: Self = Self {
        digits: false,
        carrying: false,
        twelve_hour: false,
        day_first: false,
        month_first: false,
        converted: None,
        keeps_stored_unit: false,
    };

    /// All that either asks for, such as a group and a field inside it.
    #[must_use]
    pub const fn with(self, other: Self) -> Self {
        Self {
            digits: self.digits || other.digits,
            carrying: self.carrying || other.carrying,
            twelve_hour: self.twelve_hour || other.twelve_hour,
            day_first: self.day_first || other.day_first,
            month_first: self.month_first || other.month_first,
            converted: if self.converted.is_some() { self.converted } else { other.converted },
            keeps_stored_unit: self.keeps_stored_unit || other.keeps_stored_unit,
        }
    }

    /// The conversion that is in force.
    #[must_use]
    pub const fn conversion(&self) -> Option<Conversion> {
        if self.keeps_stored_unit { None } else { self.converted }
    }

    #[must_use]
    pub const fn orders_date(&self) -> bool {
        self.day_first || self.month_first
    }
}

/// Another unit. The number that shows is the stored one times the fraction, and then `plus`.
#[derive(Clone, Copy, Debug)]
pub struct Conversion {
    pub unit: &'static str,
    pub numerator: u16,
    pub denominator: u16,
    pub plus: i32,
    pub decimals: u8,
    pub step: u32,
}

impl Conversion {
    /// The number that shows for a stored one, with a half rounded up as the menu rounds it.
    pub(crate) const fn shown(&self, stored: i64) -> i64 {
        let (numerator, denominator) = (self.numerator as i64, self.denominator as i64);
        (2 * stored * numerator + denominator).div_euclid(2 * denominator) + self.plus as i64
    }
}
