#include "Mate.h"

/** Takes and gives up all of a context's locks at once. The caller only attributes errors. */
interface MateContextLocks {
  /** Whether every lock in the acquire set is free or already the context's. */
  command bool isRunnable(MateContext* context);

  /** Moves the acquire set into the held set. The context must be runnable. */
  command result_t obtainLocks(MateContext* caller, MateContext* obtainer);

  /** Gives up the locks of the release set, and empties that set. */
  command result_t releaseLocks(MateContext* caller, MateContext* releaser);

  command result_t releaseAllLocks(MateContext* caller, MateContext* releaser);
}
