//! Setting the display's lights from a view. These settings are for the whole display, and are kept
//! from frame to frame.

use super::View;
use crate::frame::{Ability, Rgb};

impl View<'_> {
    /// Switches the backlight, as [`Display::set_backlight`](crate::Display::set_backlight) does.
    pub fn set_backlight(&mut self, on: bool) {
        self.frame_mut().lights_mut().switch(on);
    }

    /// What [`set_backlight`](Self::set_backlight) last set.
    #[must_use]
    pub const fn is_backlight_on(&self) -> bool {
        self.frame().lights().is_on()
    }

    /// Whether [`set_backlight`](Self::set_backlight) has any effect on this board. It is taken to
    /// have, until the backend says otherwise in the first flush.
    #[must_use]
    pub const fn can_switch_backlight(&self) -> bool {
        self.frame().lights().has(Ability::Switches)
    }

    /// Whether [`set_brightness`](Self::set_brightness) dims the light in steps on this board. It is
    /// `false` until the backend says otherwise in the first flush.
    #[must_use]
    pub const fn can_dim_backlight(&self) -> bool {
        self.frame().lights().has(Ability::Dims)
    }

    /// Whether the characters themselves give the light, as on an OLED. Such a display has no
    /// backlight: darken it with [`set_visible`](Self::set_visible). It is `false` until the backend
    /// says otherwise in the first flush.
    #[must_use]
    pub const fn is_self_lit(&self) -> bool {
        self.frame().lights().has(Ability::SelfLit)
    }

    /// As [`Display::set_visible`](crate::Display::set_visible).
    pub fn set_visible(&mut self, visible: bool) {
        self.frame_mut().set_visible(visible);
    }

    /// What [`set_visible`](Self::set_visible) last set.
    #[must_use]
    pub const fn is_visible(&self) -> bool {
        self.frame().is_visible()
    }

    /// What [`set_brightness`](Self::set_brightness) last set, if it has been called.
    #[must_use]
    pub const fn brightness(&self) -> Option<u8> {
        self.frame().lights().settings().brightness
    }

    /// As [`Display::set_contrast`](crate::Display::set_contrast).
    pub fn set_contrast(&mut self, contrast: u8) {
        self.frame_mut().lights_mut().settings_mut().contrast = Some(contrast);
    }

    /// As [`Display::set_brightness`](crate::Display::set_brightness).
    pub fn set_brightness(&mut self, brightness: u8) {
        self.frame_mut().lights_mut().settings_mut().brightness = Some(brightness);
    }

    /// As [`Display::set_backlight_color`](crate::Display::set_backlight_color).
    pub fn set_backlight_color(&mut self, color: Rgb) {
        self.frame_mut().lights_mut().settings_mut().color = Some(color);
    }
}
