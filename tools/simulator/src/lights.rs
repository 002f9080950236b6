//! Contrast, brightness and colour, which cannot be read back from a display.

use lcdtui::{Backend, Rgb, Steps, View};

/// Wraps a backend, and remembers what the application has set these to.
pub struct LightRecorder<B> {
    backend: B,
    contrast: Option<u8>,
    brightness: Option<u8>,
    color: Option<Rgb>,
}

impl<B> LightRecorder<B> {
    pub const fn of(backend: B) -> Self {
        Self { backend, contrast: None, brightness: None, color: None }
    }

    /// Gives another display the same settings.
    pub fn copy(&self, frame: &mut View<'_>) {
        if let Some(contrast) = self.contrast {
            frame.set_contrast(contrast);
        }
        if let Some(brightness) = self.brightness {
            frame.set_brightness(brightness);
        }
        if let Some(color) = self.color {
            frame.set_backlight_color(color);
        }
    }
}

impl<B: Backend> Backend for LightRecorder<B> {
    type Error = B::Error;

    fn send(&mut self, steps: &mut Steps<'_>) -> Result<(), B::Error> {
        (self.contrast, self.brightness) = (steps.contrast(), steps.brightness());
        self.color = steps.backlight_color();
        self.backend.send(steps)
    }
}
