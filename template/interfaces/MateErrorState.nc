#include "Mate.h"

/** The blinking LEDs and the repeated report of a mote that has failed. */
interface MateErrorState {
  command void enter(MateContext* context, uint8_t cause);
  command void leave();
  command bool hasFailed();
}
