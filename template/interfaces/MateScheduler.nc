#include "Mate.h"

/** The run queue. */
interface MateScheduler {
  /** Queues a context that holds its locks. It runs from a later task. */
  command result_t submit(MateContext* context);
}
