#include "Mate.h"

/** A context's operand stack. A push on a full stack raises STACK_OVERFLOW and returns FAIL. */
interface MateStacks {
  command result_t resetStacks(MateContext* context);
  command result_t pushValue(MateContext* context, int16_t value);
  command result_t pushReading(MateContext* context, uint8_t type, int16_t value);
  command result_t pushBuffer(MateContext* context, MateDataBuffer* buffer);
  command result_t pushOperand(MateContext* context, MateStackVariable* operand);

  /**
   * Points into the stack, so the next push overwrites the operand. Never NULL: an empty stack
   * raises STACK_UNDERFLOW and yields an operand of type NONE.
   */
  command MateStackVariable* popOperand(MateContext* context);

  command uint8_t getOpStackDepth(MateContext* context);
}
