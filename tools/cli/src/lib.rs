//! Plays text frames on an emulated or real character LCD.
