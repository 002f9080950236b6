//! Snapshot tests and a menu crawler for lcdtui screens.
