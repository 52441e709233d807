#include "Mate.h"

/** Puts the VM in the error state, where no handler runs until new code arrives. */
interface MateError {
  /** The context may be NULL. The first error is the one that is reported. */
  command result_t error(MateContext* context, uint8_t cause);
}
