//! Export and import.

use crate::kinds::{Bytes, numbered};
use crate::records::{First, Fourth};
use lcdtui_settings::{EXPORT_OVERHEAD, Error, Found, export, import};

#[test]
fn an_export_has_the_bytes_of_a_settings_file() {
    let mut buffer = [0; EXPORT_OVERHEAD + 3];
    let bytes = export(&Bytes::<1>(vec![7, 8]), &mut buffer).unwrap();
    assert_eq!(bytes, b"lcdtui settings 1\n\xD0\xAD\x19\xBF\x01\x07\x08");
    let mut settings = numbered(0);
    assert_eq!((import(bytes, &mut settings), settings), (Found::Current, Bytes(vec![7, 8])));
}

#[test]
fn a_short_buffer_is_an_error() {
    for len in 0..EXPORT_OVERHEAD + 3 {
        let room = len.saturating_sub(EXPORT_OVERHEAD);
        let mut buffer = vec![0; len];
        let result = export(&Bytes::<1>(vec![7, 8]), &mut buffer);
        assert_eq!(result, Err(Error::TooLarge { needed: 3, room }));
    }
}

#[test]
fn an_import_migrates_and_refuses_what_is_newer() {
    let (mut buffer, mut settings) = ([0; 40], Fourth::default());
    assert_eq!(import(export(&First(21), &mut buffer).unwrap(), &mut settings), Found::Migrated);
    let newer = export(&Bytes::<5>(vec![1]), &mut buffer).unwrap();
    assert_eq!((import(newer, &mut settings), settings.target), (Found::Newer, 210));
}

#[test]
fn changed_bytes_are_refused() {
    let (mut buffer, mut settings) = ([0; 40], numbered(0));
    let bytes = export(&numbered(1), &mut buffer).unwrap();
    for bit in 0..8 * bytes.len() {
        let mut flipped = bytes.to_vec();
        flipped[bit / 8] ^= 1 << (bit % 8);
        assert_eq!(import(&flipped, &mut settings), Found::Damaged);
    }
    assert!((1..bytes.len()).all(|len| import(&bytes[..len], &mut settings) == Found::Damaged));
    assert_eq!((import(&[], &mut settings), settings), (Found::Nothing, numbered(0)));
}
