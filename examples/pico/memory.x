/* The last 16 KiB of the 2 MiB flash hold the settings: see SETTINGS in src/main.rs. */
MEMORY {
    BOOT2 : ORIGIN = 0x10000000, LENGTH = 0x100
    FLASH : ORIGIN = 0x10000100, LENGTH = 2048K - 16K - 0x100
    RAM   : ORIGIN = 0x20000000, LENGTH = 264K
}
