#include "Mate.h"

/** A handler's code in place. It stays there until the engine is halted for new code. */
interface MateCode {
  command const uint8_t* bytes(uint8_t handler);
  command uint16_t length(uint8_t handler);
}
