/**
 * Timer 1 counts through each second, and its second comparator is the alarm. So the processor
 * wakes once a second and for timers that are due, and not for every tick.
 */
module MateClockC {
  provides {
    interface Init;
    interface MateClock as Clock;
  }
}
implementation {
#ifdef TIMSK1
#define CLOCK_MASK TIMSK1
#define CLOCK_FLAGS TIFR1
#else
#define CLOCK_MASK TIMSK
#define CLOCK_FLAGS TIFR
#endif
  enum {
    TICKS_PER_SECOND = 1024,
    COUNTS_PER_SECOND = BOARD_HZ / 1024,
    // Ticks for each count, in 65536ths, rounded up.
    TICKS_PER_COUNT = 65536ul * TICKS_PER_SECOND / COUNTS_PER_SECOND + 1,
  };

  uint32_t secondBegan;

  command error_t Init.init() {
    TCCR1B = _BV(WGM12) | _BV(CS12) | _BV(CS10);
    OCR1A = COUNTS_PER_SECOND - 1;
    CLOCK_MASK |= _BV(OCIE1A);
    return SUCCESS;
  }

  command uint32_t Clock.now() __attribute__((noinline)) {
    uint32_t began;
    uint16_t count;
    atomic {
      count = TCNT1;
      began = secondBegan;
      if ((CLOCK_FLAGS & _BV(OCF1A)) && count < COUNTS_PER_SECOND / 2) {
        began += TICKS_PER_SECOND;
      }
    }
    return began + (uint16_t)(((uint32_t)count * (uint16_t)TICKS_PER_COUNT) >> 16);
  }

  // An alarm in a later second is set again when that second begins.
  command void Clock.setAlarm(uint32_t when) {
    atomic {
      int32_t tick = when - secondBegan;
      CLOCK_MASK &= ~_BV(OCIE1B);
      if (tick < TICKS_PER_SECOND) {
        uint16_t count = tick < 0 ? 0 : ((uint32_t)(uint16_t)tick * (4u * COUNTS_PER_SECOND) >> 12) + 1;
        OCR1B = count;
        CLOCK_FLAGS = _BV(OCF1B);
        CLOCK_MASK |= _BV(OCIE1B);
        if (TCNT1 + 1 >= count) {
          signal Clock.alarm();
        }
      }
    }
  }

  AVR_INTERRUPT(TIMER1_COMPA_vect) {
    secondBegan += TICKS_PER_SECOND;
    signal Clock.alarm();
  }

  AVR_INTERRUPT(TIMER1_COMPB_vect) { signal Clock.alarm(); }
}
