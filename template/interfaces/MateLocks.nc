#include "Mate.h"

/** The lock of each shared resource. Misuse raises an error and returns FAIL. */
interface MateLocks {
  command result_t lock(MateContext* context, uint8_t lockNum);
  command result_t unlock(MateContext* context, uint8_t lockNum);
  command bool isLocked(uint8_t lockNum);
  command bool isHeldBy(uint8_t lockNum, MateContext* context);

  /** Frees every lock. The contexts' held sets are the caller's to clear. */
  command void reset();
}
