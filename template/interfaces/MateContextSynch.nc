#include "Mate.h"

/** Starts, blocks and ends contexts so that handlers which share a resource never interleave. */
interface MateContextSynch {
  /** Rewinds the context to the start of its root handler and leaves it in MATE_STATE_HALT. */
  command void initializeContext(MateContext* context);

  /** Call this after setting the state to BLOCKED or WAITING. Gives up the release set. */
  command void yieldContext(MateContext* context);

  /**
   * Schedules the context, or returns FALSE and leaves it to wait for its locks. It never runs
   * before this returns, so a result may be pushed before or after.
   */
  command bool resumeContext(MateContext* caller, MateContext* context);

  /** Ends the handler wherever it is and gives up its locks. */
  command void haltContext(MateContext* context);

  /** Halts every context and frees every lock. */
  command void reset();
}
