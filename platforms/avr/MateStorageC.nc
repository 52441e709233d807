/** The chip's EEPROM, a byte to a task. */
module MateStorageC {
  provides interface MateStorage as Storage;
}
implementation {
#ifndef EEPE
#define EEPE EEWE
#define EEMPE EEMWE
#endif

  uint16_t address;
  uint8_t* bytes;
  uint16_t left;
  bool writing;

  task void step() {
    if (left == 0) {
      signal Storage.done(SUCCESS);
      return;
    }
    left--;
    EEAR = address++;
    EECR |= _BV(EERE);
    if (!writing) {
      *bytes = EEDR;
    }
    // A cell that is right already is left alone, which saves time and wear.
    if (EEDR == *bytes++) {
      post step();
      return;
    }
    EEDR = bytes[-1];
    atomic {
      EECR |= _BV(EEMPE);
      EECR |= _BV(EEPE);
      EECR |= _BV(EERIE);
    }
  }

  void start(bool isWrite, uint16_t at, void* buffer, uint16_t length) {
    writing = isWrite;
    address = at;
    bytes = buffer;
    left = length;
    post step();
  }

  command void Storage.read(uint16_t at, void* buffer, uint16_t length) {
    start(FALSE, at, buffer, length);
  }

  command void Storage.write(uint16_t at, const void* buffer, uint16_t length) {
    start(TRUE, at, (void*)buffer, length);
  }

  command void Storage.writeLast(uint16_t at, const void* buffer, uint16_t length) {
    call Storage.write(at, buffer, length);
  }

  AVR_INTERRUPT(EE_READY_vect) {
    EECR &= ~_BV(EERIE);
    post step();
  }
}
