// Runs a Raspberry Pi Pico in rp2040js, from its boot ROM, and logs what it does.
//
//   node pico.js BOOT_ROM FLASH [MILLISECONDS:ACTION]...
//
// FLASH is the whole flash chip. The actions are `pins=LEVELS` for GP10 to GP12, `plug` for the
// backpack, `wear` for the flash, and `end`. Each line of the log is a time in nanoseconds, a word
// and its values.
'use strict';

const { readFileSync } = require('node:fs');
const { BasePeripheral, RP2040 } = require('rp2040js');
const { Backpack } = require('./backpack');
const { NorFlash } = require('./nor-flash');

const CYCLE_NS = 8;
const KNOB_PINS = [10, 11, 12];
const SIO_GPIO_IN = 0x004;

/** A block that rp2040js lacks, whose registers all read as one value. */
class Constant extends BasePeripheral {
  /** @param {RP2040} chip @param {string} name @param {number} value */
  constructor(chip, name, value) {
    super(chip, name);
    this.readUint32 = () => value;
    this.writeUint32 = () => {};
  }
}

/** Adds what the boot ROM and embassy need, and rp2040js 1.4.1 leaves out. @param {RP2040} chip */
function complete(chip) {
  const HAD_POWER_ON_RESET = 1 << 8;
  chip.peripherals[0x14000] = new Constant(chip, 'XIP_CTRL', 0);
  chip.peripherals[0x40064] = new Constant(chip, 'VREG_AND_CHIP_RESET', HAD_POWER_ON_RESET);

  // The BOOTSEL button is up.
  const PAD_INPUT_ENABLE = 0x40;
  chip.qspi[1].padValue |= PAD_INPUT_ENABLE;
  chip.qspi[1].setInputValue(true);

  // SEV also sets the core's own event register, but rp2040js only logs it.
  const ignore = () => {};
  chip.logger = {
    debug: ignore,
    warn: ignore,
    info: (_source, message) => {
      if (message === 'SEV') chip.core.eventRegistered = true;
    },
    error: (source, message) => {
      throw new Error(`${source}: ${message}`);
    },
  };
}

/**
 * Calls `stalled` with each new longest time between two reads of the pins.
 * @param {RP2040} chip @param {(ns: number) => void} stalled
 */
function watchPinReads(chip, stalled) {
  const read = chip.sio.readUint32.bind(chip.sio);
  let lastNs = Infinity;
  let longestNs = 0;
  chip.sio.readUint32 = (offset) => {
    if (offset === SIO_GPIO_IN) {
      if (chip.clock.nanos - lastNs > longestNs) {
        longestNs = chip.clock.nanos - lastNs;
        stalled(longestNs);
      }
      lastNs = chip.clock.nanos;
    }
    return read(offset);
  };
}

/** @param {RP2040} chip @param {number} endNs */
function runUntil(chip, endNs) {
  const { clock, core } = chip;
  while (clock.nanos < endNs) {
    if (core.waiting) {
      clock.tick(Math.min(clock.nanosToNextAlarm || CYCLE_NS, endNs - clock.nanos));
    } else {
      clock.tick(core.executeInstruction() * CYCLE_NS);
    }
  }
}

/** @param {string[]} args */
function main([romFile, flashFile, ...script]) {
  const chip = new RP2040();
  /** @type {string[]} */
  const lines = [];
  /** @param {...(string | number)} words */
  const log = (...words) => void lines.push([Math.round(chip.clock.nanos), ...words].join(' '));

  chip.loadBootrom(new Uint32Array(Uint8Array.from(readFileSync(romFile)).buffer));
  chip.flash.set(readFileSync(flashFile));
  complete(chip);
  const flash = new NorFlash(chip, log);
  const backpack = new Backpack(chip, log);
  watchPinReads(chip, (ns) => log('stall', Math.round(ns)));

  for (const step of script) {
    const [ms, action, levels] = step.split(/[:=]/);
    runUntil(chip, Number(ms) * 1e6);
    if (action === 'pins') {
      KNOB_PINS.forEach((pin, bit) => chip.gpio[pin].setInputValue(Boolean((levels >> bit) & 1)));
    } else if (action === 'plug') {
      backpack.isPlugged = true;
      log('plug');
    } else if (action === 'wear') {
      flash.isWorn = true;
    } else if (action !== 'end') {
      throw new Error(`no action '${action}'`);
    }
  }
  console.log(lines.join('\n'));
}

main(process.argv.slice(2));
