// The Pico's flash chip, behind the SSI block through which the boot ROM erases and programs it.
'use strict';

const { BasePeripheral } = require('rp2040js');

const SSI = { ENABLE: 0x08, RX_LEVEL: 0x24, STATUS: 0x28, DATA: 0x60 };
const TX_EMPTY = 0b0110;
const RX_NOT_EMPTY = 0b1000;
const QSPI_SS_CTRL = 0x0c;
const FORCED_LOW = 2;

const COMMAND = { PROGRAM: 0x02, READ: 0x03, WRITE_ENABLE: 0x06, ERASE: 0x20 };
const QUAD_ENABLED = 0x02;
const SECTOR_BYTES = 4096;
// The typical times of a W25Q16JV.
const ERASE_NS = 45e6;
const PROGRAM_NS = 0.4e6;

class NorFlash {
  /** A worn chip still erases, but keeps no write. */
  isWorn = false;
  #isWritable = false;
  /** The bytes since the chip was selected. @type {number[] | null} */
  #received = null;
  #chip;
  #log;

  /** @param {import('rp2040js').RP2040} chip @param {(...words: (string | number)[]) => void} log */
  constructor(chip, log) {
    this.#chip = chip;
    this.#log = log;
    this.#connectData();
    this.#connectSelect();
  }

  #connectData() {
    const ssi = new BasePeripheral(this.#chip, 'SSI');
    /** @type {number[]} */
    const replies = [];
    ssi.readUint32 = (offset) => {
      if (offset === SSI.DATA) return replies.shift() ?? 0;
      if (offset === SSI.STATUS) return TX_EMPTY | (replies.length ? RX_NOT_EMPTY : 0);
      return offset === SSI.RX_LEVEL ? replies.length : 0;
    };
    ssi.writeUint32 = (offset, value) => {
      if (offset === SSI.DATA) replies.push(this.#exchange(value & 0xff));
      if (offset === SSI.ENABLE) replies.length = 0;
    };
    this.#chip.peripherals[0x18000] = ssi;
  }

  #connectSelect() {
    const pins = new BasePeripheral(this.#chip, 'IO_QSPI');
    let control = 0;
    pins.readUint32 = (offset) => (offset === QSPI_SS_CTRL ? control : 0);
    pins.writeUint32 = (offset, value) => {
      if (offset !== QSPI_SS_CTRL) return;
      control = value;
      if (((control >> 8) & 3) === FORCED_LOW) {
        this.#received ??= [];
      } else if (this.#received) {
        this.#execute(this.#received);
        this.#received = null;
      }
    };
    this.#chip.peripherals[0x40018] = pins;
  }

  /** @param {number} byte @returns {number} */
  #exchange(byte) {
    // Only the second stage of the boot leaves the select line to SSI. It reads status register 2.
    if (!this.#received) return QUAD_ENABLED;
    const index = this.#received.push(byte) - 5;
    const isRead = this.#received[0] === COMMAND.READ && index >= 0;
    // The status is never busy, because the time of a command passes in `#execute`.
    return isRead ? this.#chip.flash[address(this.#received) + index] : 0;
  }

  /** @param {number[]} bytes */
  #execute(bytes) {
    const { clock, flash } = this.#chip;
    const [command] = bytes;
    const start = address(bytes);
    if (command === COMMAND.ERASE && this.#isWritable) {
      const sector = start - (start % SECTOR_BYTES);
      flash.fill(0xff, sector, sector + SECTOR_BYTES);
      this.#log('erase', sector);
      clock.tick(ERASE_NS);
    } else if (command === COMMAND.PROGRAM && this.#isWritable) {
      const data = this.isWorn ? [] : bytes.slice(4);
      data.forEach((byte, index) => (flash[start + index] &= byte));
      this.#log('program', start, ...data);
      clock.tick(PROGRAM_NS);
    }
    this.#isWritable = command === COMMAND.WRITE_ENABLE;
  }
}

/** @param {number[]} bytes A command, and what follows it. @returns {number} */
function address([, high, middle, low]) {
  return (high << 16) | (middle << 8) | low;
}

module.exports = { NorFlash };
