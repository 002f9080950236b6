//! An HD44780 module at pin level, in virtual time.

#![no_std]
