// Runs a C twin between the same two LED changes as its script, and reports its results.
#include <avr/io.h>
#include <stdint.h>

#include "AvrBoard.h"

#define LEDS BOARD_JOIN(PORT, BOARD_LED_PORT)

uint8_t bench(int16_t* out);

int main(void) {
  static int16_t out[10];
  LEDS = (uint8_t)~(1 << BOARD_RED);
  uint8_t count = bench(out);
  LEDS = (uint8_t)~(1 << BOARD_GREEN);
  for (uint8_t i = 0; i < count; i++) {
    _SFR_MEM8(BOARD_PROBE) = PROBE_NUMBER;
    _SFR_MEM8(BOARD_PROBE) = out[i];
    _SFR_MEM8(BOARD_PROBE) = out[i] >> 8;
  }
  for (;;) {
  }
}
