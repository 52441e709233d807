#include "Mate.h"

/** What a language's runtime gives the engine. Its component is MInterpreterC. */
interface MateInterpreter {
  /**
   * Runs primitives from context->pc, which lies within the code, and takes their cost from the
   * budget. Returns MATE_RUN_HALTED, MATE_RUN_PAUSED when the budget is spent or after an error,
   * or the opcode of an operation that a component provides, with pc still on it.
   */
  command int16_t run(MateContext* context, MateSlice* slice);

  /** Gives every variable its first value. */
  command void reset();

  /** Whether the newest code carries on from the code before it, with its LEDs and timers. */
  command bool continues();
}
