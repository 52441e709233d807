#include "Mate.h"

module OP@name@M {
  provides interface MateBytecode;
  uses {
    interface MateArguments as Arguments;
    interface MateStacks as Stacks;
  }
}
implementation {
  // Arguments are popped last first. OP@name@.odf must give their number.
  command result_t MateBytecode.execute(uint8_t instr, MateContext* context) {
    int16_t value;
    if (!call Arguments.integer(context, &value)) {
      return FAIL;
    }
    return call Stacks.pushValue(context, 2 * value);
  }

  command uint8_t MateBytecode.byteLength() { return 1; }
}
