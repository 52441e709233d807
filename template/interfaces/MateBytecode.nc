#include "Mate.h"

/** A function, or a primitive that the interpreter does not run itself. */
interface MateBytecode {
  /**
   * Runs the operation. The context's pc is already past it, and context->pc-- runs it again.
   * The result is ignored: the context stops only if its state is no longer MATE_STATE_RUN.
   */
  command result_t execute(uint8_t instr, MateContext* context);

  /** The instruction's width in bytes; 1 for a function. */
  command uint8_t byteLength();
}
