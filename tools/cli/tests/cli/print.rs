//! `lcdtui print`.

use crate::{Run, run};

fn print(args: &[&str]) -> Run {
    run(&[&["print"], args].concat(), "")
}

#[test]
fn arguments_and_their_lines_are_rows() {
    assert_eq!(print(&["Tür é", "", "-5", "--size", "20x4"]).text(), "Tür é||-5");
    assert_eq!(print(&["a\r\nb", "--", "---", "-5 °C"]).text(), "a|b|---|-5 °C");
    assert_eq!(print(&[]).text(), "");
    let clipped = print(&["--size=8x1", "one", "two"]);
    assert_eq!(clipped.text(), "one");
    assert!(clipped.err.contains("line 2 does not fit the 8x1 display"));
}

#[test]
fn the_light_the_colour_and_the_contrast_reach_the_module() {
    print(&["a", "--light", "off"]).prints("backlight: off");
    print(&["a", "--module=grove-v4", "--color=#FF8000"]).prints("color: ff8000");
    print(&["a", "--bus=mcp23017", "--color=Cyan"]).prints("color: 00ffff");
    print(&["a", "--module=grove-v4", "--color=red", "--brightness=128"]).prints("color: 800000");
    let contrast = |value| {
        let run = print(&["a", "--module=aqm1602-3v3", "--contrast", value]);
        assert_eq!(run.text(), "a");
        run.tenths("contrast register:")
    };
    assert!(contrast("60") < contrast("128") && contrast("128") < contrast("200"));
    print(&["--color=ff80"]).fails_with("six hex digits");
    print(&["--contrast=256"]).fails_with("0..=255");
}
