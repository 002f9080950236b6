//! Real key presses, taps and history in headless Chromium, which a script in the page cannot make.

use crate::chromium::flags;
use std::io::{BufRead, BufReader, Write};
use std::process::{Child, ChildStdout, Command, Stdio};
use std::{path::Path, thread, time::Duration};

/// A page, driven over the pipes of the `DevTools` protocol.
pub struct Tab {
    chromium: Child,
    replies: BufReader<ChildStdout>,
    last_id: u32,
    /// The field that sends a command to the page instead of to the browser.
    session: String,
}

impl Tab {
    /// Opens a page on a screen of this size. One narrower than 500 is a phone's.
    pub fn open(page: &Path, width: u32, height: u32) -> Self {
        // Chromium reads descriptor 3, and writes to 4.
        let script = r#"exec chromium --remote-debugging-pipe "$@" 3<&0 4>&1 >/dev/null 2>&1"#;
        let mut command = Command::new("sh");
        command.args(["-c", script, "sh"]).args(flags(page));
        let mut chromium = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        let replies = BufReader::new(chromium.stdout.take().unwrap());
        let mut tab = Self { chromium, replies, last_id: 0, session: String::new() };

        let target = field(&tab.call("Target.createTarget", r#""url":"about:blank""#), "targetId");
        let attached = tab.call("Target.attachToTarget", &format!(r#"{target},"flatten":true"#));
        tab.session = field(&attached, "sessionId") + ",";
        let size = format!(r#""width":{width},"height":{height},"deviceScaleFactor":1"#);
        let metrics = format!(r#"{size},"mobile":{}"#, width < 500);
        tab.call("Emulation.setDeviceMetricsOverride", &metrics);
        tab.call("Page.navigate", &format!(r#""url":"file://{}""#, page.display()));
        tab.expect("document.readyState === 'complete' && !!document.querySelector('#panel')");
        tab.run(include_str!("browser.js"));
        tab
    }

    pub fn run(&mut self, script: &str) -> String {
        self.call("Runtime.evaluate", &format!(r#""expression":{script:?}"#))
    }

    /// Waits until a condition holds in the page.
    #[track_caller]
    pub fn expect(&mut self, condition: &str) {
        for _ in 0..600 {
            if self.run(condition).contains(r#""value":true"#) {
                return;
            }
            thread::sleep(Duration::from_millis(50));
        }
        panic!("{condition} gives {}", self.run(condition));
    }

    pub fn press(&mut self, key: &str, code: u8) {
        for kind in ["keyDown", "keyUp"] {
            let event = format!(r#""type":"{kind}","key":"{key}","windowsVirtualKeyCode":{code}"#);
            self.call("Input.dispatchKeyEvent", &event);
        }
    }

    pub fn tap(&mut self, x: u32, y: u32) {
        let point = format!(r#""type":"touchStart","touchPoints":[{{"x":{x},"y":{y}}}]"#);
        self.call("Input.dispatchTouchEvent", &point);
        self.call("Input.dispatchTouchEvent", r#""type":"touchEnd","touchPoints":[]"#);
    }

    /// Sends a command with these fields as its parameters, and gives its reply.
    fn call(&mut self, method: &str, fields: &str) -> String {
        self.last_id += 1;
        let id = format!(r#"{{"id":{},"#, self.last_id);
        let command = format!(r#"{id}{}"method":"{method}","params":{{{fields}}}}}"#, self.session);
        write!(self.chromium.stdin.as_mut().unwrap(), "{command}\0").unwrap();
        let messages = (&mut self.replies).split(0);
        let mut messages = messages.map(|bytes| String::from_utf8(bytes.unwrap()).unwrap());
        let reply = messages.find(|message| message.starts_with(&id)).unwrap();
        assert!(reply.starts_with(&format!(r#"{id}"result""#)), "{method} gives {reply}");
        reply
    }
}

/// Chromium ends when its pipe closes.
impl Drop for Tab {
    fn drop(&mut self) {
        self.chromium.wait().ok();
    }
}

/// One string field of a reply, with its name.
fn field(reply: &str, name: &str) -> String {
    let start = format!(r#""{name}":""#);
    let value = reply.split_once(&start).unwrap().1.split_once('"').unwrap().0;
    format!(r#"{start}{value}""#)
}
