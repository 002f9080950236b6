// A PCF8574 on the Pico's I2C0, which logs the bytes that it gets.
'use strict';

const ADDRESS = 0x27;
const IC_INTR_MASK = 0x30;

class Backpack {
  isPlugged = false;

  /** @param {import('rp2040js').RP2040} chip @param {(...words: (string | number)[]) => void} log */
  constructor(chip, log) {
    const [bus] = chip.i2c;

    // rp2040js 1.4.1 drops writes of the interrupt mask.
    const write = bus.writeUint32.bind(bus);
    bus.writeUint32 = (offset, value) => {
      if (offset !== IC_INTR_MASK) return write(offset, value);
      bus.intEnable = value;
      bus.checkInterrupts();
    };

    /** The bus takes its time, at the speed that the firmware has set. @type {(clocks: number, done: () => void) => void} */
    const after = (clocks, done) => {
      const clockNs = ((bus.sclHighPeriod + bus.sclLowPeriod) * 1e9) / chip.clkSys;
      chip.clock.createAlarm(done).schedule(clocks * clockNs);
    };
    bus.onStart = () => after(1, () => bus.completeStart());
    bus.onStop = () => after(1, () => bus.completeStop());
    bus.onConnect = (address) => after(9, () => bus.completeConnect(this.isPlugged && address === ADDRESS));
    bus.onWriteByte = (byte) =>
      after(9, () => {
        log('port', byte);
        bus.completeWrite(true);
      });
  }
}

module.exports = { Backpack };
