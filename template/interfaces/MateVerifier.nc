#include "Mate.h"

/** Decides whether code is safe to run. A few readable bytes follow the code. */
interface MateVerifier {
  /** Starts on new code, which stays in place until the verdict. */
  command void verify(const uint8_t* code, uint16_t length);

  /** Drops the work in progress; no verdict follows. */
  command void cancel();

  /** Signalled from a task. If the code is not sound, the cause and the offset say why. */
  event void verdict(bool sound, uint8_t cause, uint16_t offset);
}
