// What a bare AVR gives the VM besides components.
#ifndef MATE_PLATFORM_H
#define MATE_PLATFORM_H

#include <avr/io.h>
#include <avr/pgmspace.h>

#include "AvrBoard.h"

enum { MATE_UART_COUNT = BOARD_UARTS };

typedef uint8_t __nesc_atomic_t;

inline __nesc_atomic_t __nesc_atomic_start() @spontaneous() {
  uint8_t state = SREG;
  asm volatile("cli" : : : "memory");
  return state;
}

inline void __nesc_atomic_end(__nesc_atomic_t state) @spontaneous() {
  asm volatile("" : : : "memory");
  SREG = state;
}

#define AVR_INTERRUPT(vector) \
  void vector() __attribute__((signal, used, externally_visible)) @C() @atomic_hwevent()
#define AVR_PORT(letter) BOARD_JOIN(PORT, letter)
#define AVR_DIRECTION(letter) BOARD_JOIN(DDR, letter)
#define AVR_PROBE _SFR_MEM8(BOARD_PROBE)

#define MATE_IN_FLASH PROGMEM
#define mateFlashByte pgm_read_byte

#define dbg(...) ((void)0)
#define dbg_clear(...) ((void)0)
#define mateProbeWork(units) ((void)0)

static inline void mateShowLeds(uint8_t lit) {
  uint8_t pins = (lit & 1 ? 1 << BOARD_RED : 0) | (lit & 2 ? 1 << BOARD_GREEN : 0) |
                 (lit & 4 ? 1 << BOARD_YELLOW : 0);
  AVR_PORT(BOARD_LED_PORT) = (AVR_PORT(BOARD_LED_PORT) & ~BOARD_LED_MASK) |
                             (BOARD_LEDS_INVERTED ? pins ^ BOARD_LED_MASK : pins);
}

static inline uint32_t mateSeed() { return ((uint32_t)TOS_NODE_ID + 1) * 0x9E3779B1ul; }

static inline void mateProbeInstalled(uint8_t capsule, uint32_t version) {
  AVR_PROBE = PROBE_INSTALLED;
  AVR_PROBE = capsule;
  AVR_PROBE = version;
  AVR_PROBE = version >> 8;
  AVR_PROBE = version >> 16;
  AVR_PROBE = version >> 24;
}

#endif
