//! The example appliance that every board shares.

#![no_std]
