//! What was pressed, as the source of a test.

use crate::{display_choice::FONTS_SOURCE, program::AppKey};
use lcdtui_emulator::Screen;
use lcdtui_testing::Keys;
use std::{fmt::Write, mem, time::Duration};

/// A longer wait would get fewer passes in the test than it had here.
const LONGEST_WAIT: Duration = Duration::from_secs(100);
const WORDS_A_LINE: usize = 12;

pub struct Recording {
    /// The expressions for the rig, and for the two arguments of its `start`.
    rig: String,
    start: String,
    statements: Vec<String>,
    /// What is not yet in a statement: words, and then a wait.
    words: Vec<String>,
    waited: Duration,
    /// Whether a snapshot reads a glyph as a letter.
    needs_fonts: bool,
    snapshots: usize,
}

impl Recording {
    /// `app` is an expression that makes the application.
    pub fn new(rig: String, app: &str, update_type: &str) -> Self {
        let update = function(update_type).unwrap_or_else(|| "update".to_owned());
        Self {
            rig,
            start: format!("{app}, {update}"),
            statements: Vec::new(),
            words: Vec::new(),
            waited: Duration::ZERO,
            needs_fonts: false,
            snapshots: 0,
        }
    }

    pub fn press(&mut self, keys: &Keys) {
        self.end_wait();
        self.words.push(format!("{keys:#}"));
    }

    /// The time must be a whole number of passes.
    pub fn wait(&mut self, time: Duration) {
        self.waited += time;
    }

    /// Records one of the application's own keys. A closure has no name that the test could call, so
    /// the test then gets a `compile_error!` for its user to replace.
    pub fn act(&mut self, key: &AppKey<'_>) {
        self.end_words();
        self.statements.push(match function(key.action_type) {
            Some(function) => format!("{function}(tester.app_mut());"),
            None => format!("compile_error!({:?});", format!("on tester.app_mut(): {}", key.help)),
        });
    }

    pub fn snapshot(&mut self, screen: &Screen) {
        self.end_words();
        let is_letter = |it: char| it != ' ' && !('▁'..='▏').contains(&it);
        self.needs_fonts |=
            screen.cells().any(|cell| cell.is_custom() && cell.character().is_some_and(is_letter));
        let text = screen.to_string().replace('\n', "\n    ");
        let mut fence = String::new();
        while text.contains(&format!("\"{fence}")) {
            fence.push('#');
        }
        self.statements.push(format!(
            "insta::assert_snapshot!(tester.screen(), @r{fence}\"\n    {text}\n    \"{fence});"
        ));
        self.snapshots += 1;
    }

    pub const fn snapshots(&self) -> usize {
        self.snapshots
    }

    /// The test, which ends with a snapshot of this screen.
    pub fn finish(mut self, screen: &Screen) -> String {
        self.snapshot(screen);
        let mut test = "#[test]\nfn recorded() -> Result<(), lcdtui_testing::Error> {\n".to_owned();
        if self.needs_fonts {
            self.rig += "\n        .with_fonts(FONTS)";
        }
        if self.rig.contains("FONTS") {
            _ = writeln!(
                test,
                "    use lcdtui::{{Font, fonts}};\n    const FONTS: &[Font] = {FONTS_SOURCE};"
            );
        }
        let Self { rig, start, statements, .. } = self;
        _ = writeln!(test, "    let mut tester = {rig}\n        .start({start})?;");
        for statement in statements {
            _ = writeln!(test, "    {statement}");
        }
        test + "    Ok(())\n}"
    }

    fn end_wait(&mut self) {
        while !self.waited.is_zero() {
            let time = self.waited.min(LONGEST_WAIT);
            self.words.push(format!("wait:{}ms", time.as_millis()));
            self.waited -= time;
        }
    }

    fn end_words(&mut self) {
        self.end_wait();
        // Reading them again joins what was typed, and counts the runs.
        let words = mem::take(&mut self.words).join(" ");
        let words = words.parse().map_or(words, |keys: Keys| format!("{keys:#}"));
        for line in words.split_whitespace().collect::<Vec<_>>().chunks(WORDS_A_LINE) {
            self.statements.push(format!("tester.press({:?})?;", line.join(" ")));
        }
    }
}

/// A type's name without its modules and parameters: `App` for `oven::App<4>`.
pub fn short_name(type_name: &str) -> &str {
    let path = type_name.split('<').next().unwrap_or(type_name);
    path.rsplit("::").next().unwrap_or(path)
}

/// How to call the function that has this type, such as `App::update`, unless it has no name.
fn function(type_name: &str) -> Option<String> {
    let (owner, name) = type_name.rsplit_once("::")?;
    if type_name.contains('(') || !name.chars().all(|it| it.is_alphanumeric() || it == '_') {
        return None;
    }
    // A method from another module than its type's is `module::<impl path::App>::name`.
    let owner = owner.split_once("<impl ").map_or(owner, |(_, it)| it.trim_end_matches('>'));
    let owner = Some(short_name(owner)).filter(|it| it.starts_with(char::is_uppercase));
    Some(owner.map_or_else(|| name.to_owned(), |owner| format!("{owner}::{name}")))
}
