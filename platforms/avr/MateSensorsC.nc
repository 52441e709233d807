#include "Mate.h"

/** Analog sensors, by the type of their readings. The converter is on only during a sample. */
module MateSensorsC {
  provides interface Read<uint16_t>[uint8_t type];
}
implementation {
  uint8_t sampling;

#ifdef __AVR_ATmega128__
  enum { REFERENCE = 0 };

  // The MTS300 and MTS310. The photocell and the thermistor share a channel, so only one has power.
  // The others take milliseconds to settle, and so stay on once they have been used.
  uint8_t prepare(uint8_t type) {
    uint8_t shared = type == MATE_TYPE_MSBPHOTO ? _BV(PE5) : type == MATE_TYPE_MSBTEMP ? _BV(PE6) : 0;
    uint8_t lasting = 0;
    uint8_t channel = 1;
    switch (type) {
      case MATE_TYPE_MSBMIC: channel = 2; lasting = _BV(PC3); break;
      case MATE_TYPE_MSBACCELX: channel = 3; lasting = _BV(PC4); break;
      case MATE_TYPE_MSBACCELY: channel = 4; lasting = _BV(PC4); break;
      case MATE_TYPE_MSBMAGY: channel = 5; lasting = _BV(PC5); break;
      case MATE_TYPE_MSBMAGX: channel = 6; lasting = _BV(PC5); break;
      case MATE_TYPE_VOLTAGE: channel = 7; DDRA |= _BV(PA5); PORTA |= _BV(PA5); break;
    }
    atomic {
      DDRE = (DDRE & ~(_BV(PE5) | _BV(PE6))) | shared;
      PORTE = (PORTE & ~(_BV(PE5) | _BV(PE6))) | shared;
      DDRC |= lasting;
      PORTC |= lasting;
    }
    return channel;
  }
#else
  enum { REFERENCE = _BV(REFS0) };

  // A0 to A6 in the order of the types; the voltage is on A7.
  uint8_t prepare(uint8_t type) { return type == MATE_TYPE_VOLTAGE ? 7 : type - MATE_TYPE_MSBPHOTO; }
#endif

  command error_t Read.read[uint8_t type]() {
    sampling = type;
    AVR_PROBE = PROBE_SAMPLE;
    AVR_PROBE = type;
    ADMUX = REFERENCE | prepare(type);
    ADCSRA = _BV(ADEN) | _BV(ADSC) | _BV(ADIE) | _BV(ADPS2) | _BV(ADPS1) | _BV(ADPS0);
    return SUCCESS;
  }

  task void finish() {
    uint16_t value = ADC;
    ADCSRA = 0;
    prepare(MATE_TYPE_NONE);
    signal Read.readDone[sampling](SUCCESS, value);
  }

  AVR_INTERRUPT(ADC_vect) { post finish(); }

  default event void Read.readDone[uint8_t type](error_t result, uint16_t value) {}
}
