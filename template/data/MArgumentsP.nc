#include "Mate.h"

module MArgumentsP {
  provides interface MateArguments as Arguments;
  uses {
    interface MateStacks as Stacks;
    interface MateTypes as Types;
  }
}
implementation {
  command bool Arguments.integer(MateContext* context, int16_t* value) {
    MateStackVariable* operand = call Stacks.popOperand(context);
    *value = operand->value.var;
    return call Types.checkInteger(context, operand);
  }

  command MateDataBuffer* Arguments.buffer(MateContext* context) {
    MateStackVariable* operand = call Stacks.popOperand(context);
    return call Types.checkTypes(context, operand, MATE_TYPE_BUFFER) ? operand->buffer.var : NULL;
  }
}
