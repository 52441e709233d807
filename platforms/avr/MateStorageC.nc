/** The chip's EEPROM. */
module MateStorageC {
  provides interface MateStorage as Storage;
}
implementation {
#ifndef EEPE
#define EEPE EEWE
#define EEMPE EEMWE
#endif
#ifndef EE_READY_vect
#define EE_READY_vect EE_RDY_vect
#endif

  command uint16_t Storage.size() { return E2END + 1; }

  command uint8_t Storage.read(uint16_t address) {
    EEAR = address;
    EECR |= _BV(EERE);
    return EEDR;
  }

  task void finish() { signal Storage.written(); }

  // A cell that is right already is left alone, which saves time and wear.
  command void Storage.write(uint16_t address, uint8_t byte) {
    if (call Storage.read(address) == byte) {
      post finish();
      return;
    }
    EEDR = byte;
    atomic {
      EECR |= _BV(EEMPE);
      EECR |= _BV(EEPE);
      EECR |= _BV(EERIE);
    }
  }

  AVR_INTERRUPT(EE_READY_vect) {
    EECR &= ~_BV(EERIE);
    post finish();
  }
}
