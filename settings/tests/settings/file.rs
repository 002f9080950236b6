//! Settings in a file.

use crate::kinds::{Bytes, numbered};
use lcdtui_settings::{File, Found, Store};
use std::{fs, path::Path};

fn load(path: &Path) -> (Found, Bytes) {
    let mut settings = Bytes::default();
    (Store::new(File::new(path)).load(&mut settings).unwrap(), settings)
}

#[test]
fn a_file_keeps_the_settings_and_notices_damage() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("settings");
    assert_eq!(load(&path).0, Found::Nothing);
    fs::write(&path, "").unwrap();
    assert_eq!(load(&path).0, Found::Nothing);
    Store::new(File::new(&path)).save(&Bytes::<1>(vec![7, 8])).unwrap();
    assert_eq!(load(&path), (Found::Current, Bytes(vec![7, 8])));
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);

    // Files of version 1 hold these bytes. The checksum is from Python's `zlib.crc32`.
    let bytes = fs::read(&path).unwrap();
    assert_eq!(bytes, b"lcdtui settings 1\n\xD0\xAD\x19\xBF\x01\x07\x08");
    for len in 18..bytes.len() {
        fs::write(&path, &bytes[..len]).unwrap();
        assert_eq!(load(&path).0, Found::Damaged);
    }
}

#[test]
fn another_kind_of_file_is_never_replaced() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("notes.txt");
    fs::write(&path, "milk").unwrap();
    for path in [&path, folder.path()] {
        let error = Store::new(File::new(path)).overwrite(&numbered(1)).unwrap_err();
        assert!(error.to_string().contains("not a settings file"), "{error}");
    }
    assert_eq!(fs::read(&path).unwrap(), b"milk");
}

#[test]
#[cfg(unix)]
fn a_link_stays_a_link_and_a_private_file_private() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let folder = tempfile::tempdir().unwrap();
    let [real, link] = ["real", "link"].map(|name| folder.path().join(name));
    fs::write(&real, "").unwrap();
    fs::set_permissions(&real, fs::Permissions::from_mode(0o600)).unwrap();
    symlink(&real, &link).unwrap();
    Store::new(File::new(&link)).save(&numbered(1)).unwrap();
    assert_eq!(load(&real).1, numbered(1));
    assert_eq!(fs::metadata(&real).unwrap().permissions().mode() & 0o777, 0o600);
}

#[test]
#[cfg(unix)]
fn links_to_a_file_that_is_not_there_yet_stay_links() {
    let folder = tempfile::tempdir().unwrap();
    let [outer, inner, real] = ["outer", "inner", "real"].map(|name| folder.path().join(name));
    std::os::unix::fs::symlink("inner", &outer).unwrap();
    std::os::unix::fs::symlink("real", &inner).unwrap();
    assert_eq!(load(&outer).0, Found::Nothing);
    Store::new(File::new(&outer)).save(&numbered(1)).unwrap();
    assert!(outer.is_symlink() && inner.is_symlink());
    assert_eq!(load(&real).1, numbered(1));
}
