#include "Mate.h"

module MStacks {
  provides interface MateStacks as Stacks;
  uses interface MateError;
}
implementation {
  // What an empty stack yields, and where a push on a full one lands.
  MateStackVariable nothing;

  MateStackVariable* push(MateContext* context, uint8_t type) {
    MateStackVariable* slot = &nothing;
    if (context->opStack.sp < MATE_OPDEPTH) {
      slot = &context->opStack.stack[context->opStack.sp++];
    } else {
      call MateError.error(context, MATE_ERROR_STACK_OVERFLOW);
    }
    slot->type = type;
    return slot;
  }

  result_t outcome(MateStackVariable* slot) { return slot == &nothing ? FAIL : SUCCESS; }

  command result_t Stacks.resetStacks(MateContext* context) {
    context->opStack.sp = 0;
    return SUCCESS;
  }

  command result_t Stacks.pushValue(MateContext* context, int16_t value) {
    return call Stacks.pushReading(context, MATE_TYPE_INTEGER, value);
  }

  command result_t Stacks.pushReading(MateContext* context, uint8_t type, int16_t value) {
    MateStackVariable* slot = push(context, type);
    slot->value.var = value;
    return outcome(slot);
  }

  command result_t Stacks.pushBuffer(MateContext* context, MateDataBuffer* buffer) {
    MateStackVariable* slot = push(context, MATE_TYPE_BUFFER);
    slot->buffer.var = buffer;
    return outcome(slot);
  }

  command result_t Stacks.pushOperand(MateContext* context, MateStackVariable* operand) {
    MateStackVariable copy = *operand;
    MateStackVariable* slot = push(context, copy.type);
    *slot = copy;
    return outcome(slot);
  }

  command MateStackVariable* Stacks.popOperand(MateContext* context) {
    if (context->opStack.sp == 0) {
      call MateError.error(context, MATE_ERROR_STACK_UNDERFLOW);
      nothing.type = MATE_TYPE_NONE;
      return &nothing;
    }
    return &context->opStack.stack[--context->opStack.sp];
  }

  command uint8_t Stacks.getOpStackDepth(MateContext* context) { return context->opStack.sp; }
}
