//! Text, numbers, bars, charts, big digits and icons for lcdtui.

#![no_std]
