//! IP addresses.

use super::{fill, small};
use crate::edit::{Editor, Field};
use core::net::Ipv4Addr;
use lcdtui::View;
use lcdtui_widgets::Number;

/// Edits an [`Ipv4Addr`], one octet at a time.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
#[must_use]
pub struct IpEntry;

impl IpEntry {
    /// The editor.
    pub const fn new() -> Self {
        Self
    }
}

impl Editor<Ipv4Addr> for IpEntry {
    const FIELDS: usize = 4;

    fn load(&self, address: &Ipv4Addr, draft: &mut [u32]) {
        fill(draft, address.octets().map(u32::from));
    }

    fn field(&self, _draft: &[u32], index: usize) -> Option<Field> {
        Some(Field::new(255).number(0).wrapping().cursor(u8::try_from(index % 4).ok()? * 4 + 2))
    }

    fn store(&self, draft: &[u32], address: &mut Ipv4Addr) {
        *address = Ipv4Addr::from([0, 1, 2, 3].map(|index| small(draft, index, u8::MAX)));
    }

    fn draw(&self, address: &Ipv4Addr, view: &mut View<'_>, focus: Option<usize>) {
        // Padded during an edit, so that the octets stay in place.
        let width = if focus.is_some() { 3 } else { 0 };
        for (index, octet) in address.octets().into_iter().enumerate() {
            view.draw((index > 0).then_some('.')).draw(Number::new(octet).width(width).zero_pad());
        }
    }
}
