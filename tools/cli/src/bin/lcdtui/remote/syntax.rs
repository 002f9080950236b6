//! Names and values, as the protocol writes them.

use std::fmt::Write;

/// Whether this can be a setting's name. Anything else could read as more than a name.
pub fn is_name(text: &str) -> bool {
    let is_letter = |it: char| it == '_' || it.is_alphanumeric();
    text.split('.').all(|part| !part.is_empty() && part.chars().all(is_letter))
}

pub fn parse_name(text: &str) -> Result<String, &'static str> {
    let message = "a name is field names with dots between, as in presets.3.volts";
    if is_name(text) { Ok(text.to_owned()) } else { Err(message) }
}

/// Whether one name is the other, or a group around it.
pub fn contains(group: &str, name: &str) -> bool {
    let (group, name) = (group.to_ascii_lowercase(), name.to_ascii_lowercase());
    name.strip_prefix(&group).is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
}

/// A TOML string, on one line.
pub fn quoted(text: &str) -> String {
    format!("\"{}\"", escaped(&text.replace('\\', "\\\\").replace('"', "\\\"")))
}

/// Writes as TOML's escapes what a terminal would obey, and U+FFFD, which looks like damage.
pub fn escaped(text: &str) -> String {
    let mut result = String::new();
    for character in text.chars() {
        if character.is_control() || character == char::REPLACEMENT_CHARACTER {
            write!(result, "\\u{:04X}", u32::from(character)).ok();
        } else {
            result.push(character);
        }
    }
    result
}

/// A data line as valid TOML. The unit sends every name bare, but TOML allows that only for ASCII.
pub fn toml_line(line: &str) -> String {
    let Some((name, value)) = line.split_once(" = ").filter(|_| !line.starts_with('#')) else {
        return escaped(line);
    };
    let key = |part: &str| if part.is_ascii() { escaped(part) } else { quoted(part) };
    format!("{} = {}", name.split('.').map(key).collect::<Vec<_>>().join("."), escaped(value))
}
