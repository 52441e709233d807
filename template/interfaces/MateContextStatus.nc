#include "Mate.h"

/** Tells a context's owner that it is free for the next event. */
interface MateContextStatus {
  /** Signalled from a task, after the handler ended or was halted. */
  event void halted();
}
