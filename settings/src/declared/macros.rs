//! The constants that the derive adds to each struct: `build` computes them, and `table` reads them.

/// Builds the table of a struct that has a `Field` implementation. Each column is an array of its
/// own, so that a program links only the columns that it reads.
#[doc(hidden)]
#[macro_export]
macro_rules! __table {
    ($type:ty) => {
        #[allow(long_running_const_eval)]
        const _: () = {
            use $crate::__private::{
                self as private, Column, Entry, FlashSlice, Flat, Id, Kind, Numbers, Property,
                Retired, Texts,
            };

            const ROOT: &Entry = &private::root(&<$type as private::Field>::SHAPE);
            const ITEMS: usize = private::count_items(ROOT);
            const ENTRIES: usize = private::count_entries(ROOT);
            const FLAT: &[Flat] = &private::flatten::<ENTRIES>(ROOT);
            const LANGUAGES: &private::Languages = &private::Languages::of(FLAT);
            const _: () = private::check_size(ENTRIES, 0).or_fail();
            const _: () = private::check_words(FLAT, LANGUAGES).or_fail();

            impl $type {
                #[doc(hidden)]
                const __LANGUAGES: &'static private::Languages = LANGUAGES;
            }

            impl private::Declared for $type {
                const ROOT: &'static Entry = ROOT;
                const ITEMS: u16 = ITEMS as u16;
                const USED: private::Uses = private::uses(FLAT);
                const LANGUAGE_ITEM: Option<u16> = LANGUAGES.item;
                const LANGUAGE_CODES: &'static [&'static str] = LANGUAGES.codes();
                const DECIMAL_COMMAS: u32 = LANGUAGES.decimal_commas();
                const SHOWN_CHARACTERS: &'static str = {
                    const LEN: usize = private::characters::<0>(FLAT, LANGUAGES).len;
                    const ALL: &private::Packed<0, LEN> = &private::characters(FLAT, LANGUAGES);
                    ALL.as_str()
                };
                const KINDS: FlashSlice<Kind> =
                    $crate::__flash_slice!([Kind; ITEMS] = private::kinds(FLAT));
                const FLAGS: Numbers = $crate::__property!(Flags);
                const LINKS: Numbers = $crate::__property!(Link);
                const LOWER_LIMITS: Numbers = $crate::__property!(Min);
                const UPPER_LIMITS: Numbers = $crate::__property!(Max);
                const STEPS: Numbers = $crate::__property!(Step);
                const DECIMALS: Numbers = $crate::__property!(Decimals);
                const IDS: FlashSlice<Id> =
                    $crate::__flash_slice!([Id; ENTRIES] = private::ids(FLAT));
                const RETIRED: FlashSlice<Retired> = $crate::__flash_slice!(
                    [Retired; private::count_retired(FLAT)] = private::retired(FLAT)
                );
                const LABELS: Texts = $crate::__texts!(FLAT, Label, ENTRIES);
                const UNITS: Texts = $crate::__texts!(FLAT, Unit, ITEMS);
                const MESSAGES: Texts = $crate::__texts!(FLAT, Message, ITEMS);
                const DONE_MESSAGES: Texts = $crate::__texts!(FLAT, Done, ITEMS);
                const NAMES: Texts = $crate::__texts!(FLAT, Name, ENTRIES);
                const HELP: Texts = $crate::__texts!(FLAT, Help, ENTRIES);
                const WORDS: Texts = $crate::__texts!(private::WORDS, Label, private::WORDS.len());
            }
        };
    };
}

/// Builds the column for one field of the rows.
#[doc(hidden)]
#[macro_export]
macro_rules! __property {
    ($property:ident) => {
        $crate::__numbers!(private::property::<ITEMS>(FLAT, Property::$property))
    };
}

/// Builds one column of numbers from an array of `u32`.
#[doc(hidden)]
#[macro_export]
macro_rules! __numbers {
    ($array:expr) => {{
        const NUMBERS: &[u32] = &$array;
        const BASE: u32 = private::base_and_width(NUMBERS).0;
        const WIDTH: usize = private::base_and_width(NUMBERS).1;
        const SIZE: usize = NUMBERS.len() * WIDTH;
        Numbers {
            base: BASE,
            width: WIDTH,
            bytes: $crate::__flash_slice!([u8; SIZE] = private::number_bytes(NUMBERS, BASE, WIDTH)),
        }
    }};
}

/// Builds one column of texts, for the first `$count` entries.
#[doc(hidden)]
#[macro_export]
macro_rules! __texts {
    ($flat:expr, $column:ident, $count:expr) => {{
        const LEN: usize = private::pack::<0, 0>($flat, Column::$column, LANGUAGES).len;
        const _: () = private::check_size(0, LEN).or_fail();
        const PACKED: &private::Packed<{ $count }, LEN> =
            &private::pack($flat, Column::$column, LANGUAGES);
        Texts {
            starts: $crate::__numbers!(PACKED.starts),
            bytes: $crate::__flash_slice!([u8; LEN] = PACKED.bytes),
        }
    }};
}
