#include "MateEdition.h"

/** The respond state: broadcasts pieces of one live capsule at a time. */
interface MateResponder {
  /** A neighbour needs the pieces in the mask, or all of them if it is NULL. */
  command void offer(uint8_t capsule, const uint8_t* mask);

  /** Another mote has sent this piece of the live capsule, so this one need not. */
  command void overheard(uint8_t capsule, uint8_t piece);

  command void stop();
}
