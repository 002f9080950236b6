//! From the application's contrast to a controller's register.

/// The application's contrast that stands for the maker's value.
const USUAL: u8 = 128;

/// A register's value for the module as its maker sets it, and the most that is safe.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Scale {
    pub(crate) usual: u8,
    pub(crate) most: u8,
}

impl Scale {
    /// Maps a contrast of 0 to 128 onto 0 to the usual value, and the rest onto the values above it.
    pub(crate) fn value(self, contrast: Option<u8>) -> u8 {
        match contrast.unwrap_or(USUAL) {
            low @ ..USUAL => share(self.usual, low, USUAL),
            high => {
                self.usual
                    + share(self.most.saturating_sub(self.usual), high - USUAL, u8::MAX - USUAL)
            }
        }
    }
}

/// `value * parts / of`, rounded up so that a dim light does not go out.
pub(crate) fn share(value: u8, parts: u8, of: u8) -> u8 {
    let scaled = (u16::from(value) * u16::from(parts)).div_ceil(u16::from(of).max(1));
    u8::try_from(scaled).unwrap_or(u8::MAX)
}
