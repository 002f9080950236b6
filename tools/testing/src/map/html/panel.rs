//! The panel with the display and the buttons, and the scripts that run it.

use super::escaped::Escaped;
use base64::{Engine, engine::general_purpose::STANDARD};
use miniserde::{Serialize, json};
use std::fmt::{self, Write};

const LIVE_CONTROLS: &str = "<p class=tools><button id=pause>Pause</button> \
    <select id=speed aria-label=\"Speed of time\"><option value=1>1×<option value=2>2×\
    <option value=5>5×<option value=10>10×<option value=30>30×<option value=100>100×</select> \
    <span id=clock class=quiet></span> <input id=typing aria-label=\"Type on the appliance\" \
    placeholder=\"Type here\" autocomplete=off autocapitalize=off spellcheck=false></p>";
const LIVE_HELP: &str = "This is the application itself, on an emulated display. While time is \
    paused, each key takes 0.2 s.";
const RECORDED_HELP: &str =
    "These are recorded screens, so clocks and live readings do not move on.";

/// The simulator's program, built for WebAssembly.
#[derive(Clone)]
pub struct WasmModule {
    /// The contents of the `.wasm` file.
    pub bytes: Vec<u8>,
    /// The flags of the command line that choose its display and its controls.
    pub flags: Vec<String>,
}

/// The module as live.js reads it.
#[derive(Serialize)]
struct LiveData {
    wasm: String,
    flags: Vec<String>,
}

/// What the panel shows its screens from.
pub(super) enum Source<'a> {
    Live(&'a WasmModule),
    /// The JSON of a recording.
    Recording(String),
}

/// `starts` has the `<option>` of each version and starting state.
pub(super) fn write(out: &mut String, heading: &str, starts: &str, is_live: bool) -> fmt::Result {
    let (controls, help) = if is_live { (LIVE_CONTROLS, LIVE_HELP) } else { ("", RECORDED_HELP) };
    writeln!(
        out,
        "<noscript><p class=note>The panel needs JavaScript.</p></noscript>\n\
         <section id=panel tabindex=0 aria-label=\"The appliance\" hidden><h2>{}</h2>\n\
         <select id=starts aria-label=\"Version and starting state\">{starts}</select>\n\
         <svg class=lcd role=img><rect /><path /></svg>\n\
         <div class=buttons></div><p id=says role=status></p><div class=events></div>\n{controls}\n\
         <p class=tools><button id=undo>Undo</button> <button id=restart>Start again</button></p>\n\
         <p id=hint></p><p class=quiet>{help} <span id=keyboard></span></p></section>",
        Escaped(heading)
    )
}

pub(super) fn write_scripts(out: &mut String, source: &Source<'_>) -> fmt::Result {
    let (data, engine) = match source {
        Source::Live(WasmModule { bytes, flags }) => (
            json::to_string(&LiveData { wasm: STANDARD.encode(bytes), flags: flags.clone() }),
            include_str!("live.js"),
        ),
        Source::Recording(data) => (data.clone(), include_str!("recording.js")),
    };
    // Without a `<`, no text of the application can end the element.
    writeln!(
        out,
        "<script id=data type=application/json>{}</script>",
        data.replace('<', "\\u003c")
    )?;
    let (glass, panel) = (include_str!("glass.js"), include_str!("panel.js"));
    writeln!(out, "<script>\n{glass}\n{engine}\n{panel}</script>")
}
