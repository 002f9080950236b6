//! lcdtui screens on any embedded-graphics display.

#![no_std]
