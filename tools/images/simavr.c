/*
 * Runs Uno firmware in simavr, and logs what it does to a display.
 *
 *     simavr ELF EEPROM [MS MILLIVOLTS]...
 *
 * The file EEPROM is loaded first, and saved at the end.
 * Each pair sets the voltage on A0 from that time on, and the last ends the run.
 * At each such time the UART gets the next line of the variable UART_LINES, of up to 63 bytes.
 * Log lines are `@ CYCLE WHAT HEX`:
 *
 *     pins    the keypad shield's lines: bit 0 is RS, bit 1 E, and bits 4 to 7 D4 to D7
 *     port    a byte that an I2C device at address 27 has acknowledged
 *     uart    a byte that the UART has sent
 *     mark    a write to GPIOR0
 *     model   a cell of simavr's own HD44780 on those pins: all 32 come before each look
 *     look    A0 is about to change, which waits until the display has been left alone for 3 ms
 *     stack   the most bytes that the stack has held
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <simavr/sim_avr.h>

#include <simavr/avr_adc.h>
#include <simavr/avr_eeprom.h>
#include <simavr/avr_ioport.h>
#include <simavr/avr_uart.h>
#include <simavr/parts/hd44780.h>
#include <simavr/sim_elf.h>

enum { CYCLES_A_MS = 16000, BACKPACK = 0x27 };
enum { GPIOR0 = 0x3E, TWBR = 0xB8, TWSR = 0xB9, TWDR = 0xBB, TWCR = 0xBC };
enum { TWINT = 0x80, TWSTA = 0x20, TWSTO = 0x10, TWEN = 0x04 };

static avr_t *avr;
static hd44780_t model;
static avr_cycle_count_t last_logged;

static void log_value(const char *what, unsigned value) {
    printf("@ %llu %s %x\n", (unsigned long long)avr->cycle, what, value);
    last_logged = avr->cycle;
}

static void on_pin(avr_irq_t *irq, uint32_t high, void *bit) {
    static unsigned pins;
    unsigned mask = 1u << (size_t)bit;
    pins = high & 1 ? pins | mask : pins & ~mask;
    log_value("pins", pins);
}

static void wire(char port, int pin, size_t bit, int model_pin) {
    avr_irq_t *irq = avr_io_getirq(avr, AVR_IOCTL_IOPORT_GETIRQ(port), pin);
    avr_irq_register_notify(irq, on_pin, (void *)bit);
    avr_connect_irq(irq, model.irq + model_pin);
}

static void on_mark(avr_t *avr, avr_io_addr_t address, uint8_t value, void *unused) {
    log_value("mark", value);
}

static void on_uart(avr_irq_t *irq, uint32_t byte, void *unused) {
    log_value("uart", byte);
}

/* Queues one line, which simavr delivers at the baud rate, and gives the lines after it. */
static const char *send_line(const char *lines) {
    avr_irq_t *input = avr_io_getirq(avr, AVR_IOCTL_UART_GETIRQ('0'), UART_IRQ_INPUT);
    while (lines && *lines) {
        avr_raise_irq(input, (uint8_t)*lines);
        if (*lines++ == '\n') {
            break;
        }
    }
    return lines;
}

/*
 * simavr 1.6 gives a TWI byte 9 us whatever the bit rate, so this stands in for its TWI: a master
 * transmitter with the data sheet's times and status codes.
 */
static enum { IDLE, STARTED, SELECTED, IGNORED } bus;

static avr_cycle_count_t twi_done(avr_t *avr, avr_cycle_count_t when, void *unused) {
    uint8_t *reg = avr->data, status;
    if (reg[TWCR] & TWSTO) {
        bus = IDLE;
        reg[TWCR] &= ~TWSTO;
        return 0;
    }
    if (reg[TWCR] & TWSTA) {
        status = bus == IDLE ? 0x08 : 0x10;
        bus = STARTED;
    } else if (bus == STARTED) {
        bus = reg[TWDR] == BACKPACK << 1 ? SELECTED : IGNORED;
        status = bus == SELECTED ? 0x18 : reg[TWDR] & 1 ? 0x48 : 0x20;
    } else if (bus == SELECTED) {
        log_value("port", reg[TWDR]);
        status = 0x28;
    } else {
        status = 0x30;
    }
    reg[TWSR] = status | (reg[TWSR] & 3);
    reg[TWCR] |= TWINT;
    return 0;
}

static void on_twcr(avr_t *avr, avr_io_addr_t address, uint8_t value, void *unused) {
    uint8_t *reg = avr->data;
    unsigned clock = 16 + (2u * reg[TWBR] << 2 * (reg[TWSR] & 3));
    reg[TWCR] = value & TWINT ? value & ~TWINT : value | (reg[TWCR] & TWINT);
    if (!(value & TWEN)) {
        bus = IDLE;
        avr_cycle_timer_cancel(avr, twi_done, NULL);
    } else if (value & TWINT) {
        avr_cycle_timer_register(avr, (value & (TWSTA | TWSTO) ? 1 : 9) * clock, twi_done, NULL);
    }
}

/*
 * simavr 1.6's HD44780 keeps CGRAM in the same bytes as the second row. This puts the row back
 * when the address returns to DDRAM. It sees each instruction just before the model runs it.
 */
static uint8_t row[64];
static int in_cgram;

static void on_model_data(avr_irq_t *irq, uint32_t byte, void *unused) {
    int half = !hd44780_get_flag(&model, HD44780_FLAG_D_L) &&
               hd44780_get_flag(&model, HD44780_FLAG_LOWNIBBLE);
    if (half || model.pinstate & 1 << IRQ_HD44780_RS) {
        return;
    }
    if (byte >> 6 == 1 && !in_cgram) {
        memcpy(row, model.vram + 64, sizeof row);
        in_cgram = 1;
    } else if ((byte >= 0x80 || byte < 4) && in_cgram) {
        memcpy(model.vram + 64, row, sizeof row);
        in_cgram = 0;
    }
}

static void look(void) {
    const uint8_t *rows[] = {model.vram, in_cgram ? row : model.vram + 64};
    for (int cell = 0; cell < 32; cell++) {
        log_value("model", rows[cell / 16][cell % 16]);
    }
    log_value("look", 0);
}

/* Runs up to a time, and up to 100 ms more for a pause, and gives the lowest stack pointer so far. */
static unsigned run_until(const char *ms) {
    static unsigned lowest = 0xFFFF, torn;
    avr_cycle_count_t end = strtoull(ms, NULL, 10) * CYCLES_A_MS;
    while (avr->cycle < end ||
           (avr->cycle < last_logged + 3 * CYCLES_A_MS && avr->cycle < end + 100 * CYCLES_A_MS)) {
        /* Between `out SPH` and `out SPL` the pointer is half old and half new. */
        unsigned out = (avr->flash[avr->pc] | avr->flash[avr->pc + 1] << 8) & 0xFE0F;
        torn = out == 0xBE0E || (torn && out != 0xBE0D);
        int state = avr_run(avr);
        if (state == cpu_Done || state == cpu_Crashed) {
            fprintf(stderr, "the firmware stopped at address %x\n", avr->pc);
            exit(1);
        }
        unsigned pointer = avr->data[R_SPL] | avr->data[R_SPH] << 8;
        if (!torn && pointer < lowest) {
            lowest = pointer;
        }
    }
    return lowest;
}

int main(int argc, char **argv) {
    static elf_firmware_t firmware;
    FILE *file = argc < 5 || argc % 2 == 0 ? NULL : fopen(argv[2], "r+b");
    if (!file || elf_read_firmware(argv[1], &firmware) != 0) {
        fprintf(stderr, "usage: simavr ELF EEPROM [MS MILLIVOLTS]...\n");
        return 2;
    }
    avr = avr_make_mcu_by_name("atmega328p");
    avr_init(avr);
    firmware.frequency = 1000 * CYCLES_A_MS;
    firmware.vcc = firmware.avcc = firmware.aref = 5000;
    avr_load_firmware(avr, &firmware);

    static uint8_t bytes[1024];
    avr_eeprom_desc_t eeprom = {.ee = bytes, .size = sizeof bytes};
    size_t loaded = fread(bytes, 1, sizeof bytes, file);
    memset(bytes + loaded, 0xFF, sizeof bytes - loaded);
    avr_ioctl(avr, AVR_IOCTL_EEPROM_SET, &eeprom);

    hd44780_init(avr, &model, 16, 2);
    avr_irq_register_notify(model.irq + IRQ_HD44780_DATA_IN, on_model_data, NULL);
    wire('B', 0, 0, IRQ_HD44780_RS);
    wire('B', 1, 1, IRQ_HD44780_E);
    for (int pin = 4; pin < 8; pin++) {
        wire('D', pin, pin, IRQ_HD44780_D0 + pin);
    }
    avr_register_io_write(avr, GPIOR0, on_mark, NULL);
    avr->io[AVR_DATA_TO_IO(TWCR)].w.c = on_twcr;

    /* By default simavr prints what the UART sends, and sleeps while the firmware polls it. */
    uint32_t no_flags = 0;
    avr_ioctl(avr, AVR_IOCTL_UART_SET_FLAGS('0'), &no_flags);
    avr_irq_register_notify(avr_io_getirq(avr, AVR_IOCTL_UART_GETIRQ('0'), UART_IRQ_OUTPUT), on_uart, NULL);
    const char *lines = getenv("UART_LINES");

    avr_irq_t *a0 = avr_io_getirq(avr, AVR_IOCTL_ADC_GETIRQ, ADC_IRQ_ADC0);
    avr_raise_irq(a0, 5000);
    unsigned lowest = 0;
    for (int arg = 3; arg < argc; arg += 2) {
        lowest = run_until(argv[arg]);
        look();
        avr_raise_irq(a0, atoi(argv[arg + 1]));
        lines = send_line(lines);
    }
    log_value("stack", avr->ramend - lowest);
    avr_ioctl(avr, AVR_IOCTL_EEPROM_GET, &eeprom);
    rewind(file);
    return fwrite(eeprom.ee, sizeof bytes, 1, file) != 1 || fclose(file) != 0;
}
