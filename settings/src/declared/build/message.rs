//! Text that is put together in the compiler.

const CAPACITY: usize = 256;

/// The text of a compile error. An empty one means that all is well.
#[derive(Debug)]
pub struct Message {
    bytes: [u8; CAPACITY],
    len: usize,
}

impl Message {
    pub(super) const NONE: Self = Self { bytes: [0; CAPACITY], len: 0 };

    /// Joins texts, and leaves out any that no longer fits.
    pub(super) const fn new(parts: &[&str]) -> Self {
        let mut message = Self::NONE;
        let mut index = 0;
        while index < parts.len() {
            let part = parts[index].as_bytes();
            let free = message.bytes.split_at_mut(message.len).1;
            if let Some((room, _)) = free.split_at_mut_checked(part.len()) {
                room.copy_from_slice(part);
                message.len += part.len();
            }
            index += 1;
        }
        message
    }

    pub const fn is_none(&self) -> bool {
        self.len == 0
    }

    pub const fn as_str(&self) -> &str {
        as_str(self.bytes.split_at(self.len).0)
    }

    /// Stops the compiler, if there is a message.
    ///
    /// # Panics
    /// In that case. Call it only in a constant.
    pub const fn or_fail(&self) {
        assert!(self.is_none(), "{}", self.as_str());
    }
}

pub(super) const fn as_str(bytes: &[u8]) -> &str {
    match str::from_utf8(bytes) {
        Ok(text) => text,
        Err(_) => "",
    }
}

/// `==` for texts, which is not yet `const`.
pub(super) const fn equal(left: &str, right: &str) -> bool {
    let (mut left, mut right) = (left.as_bytes(), right.as_bytes());
    while let ([a, left_rest @ ..], [b, right_rest @ ..]) = (left, right) {
        if *a != *b {
            return false;
        }
        (left, right) = (left_rest, right_rest);
    }
    left.is_empty() && right.is_empty()
}
