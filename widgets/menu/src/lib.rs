//! Menus, editors and dialogs for lcdtui.

#![no_std]
