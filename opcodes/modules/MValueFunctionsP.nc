#include "Mate.h"

module MValueFunctionsP {
  provides {
    interface MateBytecode as SameType;
    interface MateBytecode as Fail;
    interface MateBytecode as Id;
    interface MateBytecode as ToInteger;
    interface MateBytecode as Rand;
  }
  uses {
    interface MateStacks as Stacks;
    interface MateTypes as Types;
    interface MateError as Error;
    interface Random;
  }
}
implementation {
  uint8_t popElementType(MateContext* context) {
    MateStackVariable* operand = call Stacks.popOperand(context);
    return operand->type == MATE_TYPE_BUFFER ? operand->buffer.var->type : operand->type;
  }

  command result_t SameType.execute(uint8_t instr, MateContext* context) {
    uint8_t second = popElementType(context);
    return call Stacks.pushValue(context, popElementType(context) == second);
  }

  command result_t Fail.execute(uint8_t instr, MateContext* context) {
    return call Error.error(context, MATE_ERROR_TRIGGERED);
  }

  command result_t Id.execute(uint8_t instr, MateContext* context) {
    return call Stacks.pushValue(context, TOS_NODE_ID);
  }

  command result_t ToInteger.execute(uint8_t instr, MateContext* context) {
    MateStackVariable* operand = call Stacks.popOperand(context);
    if (!call Types.checkValue(context, operand)) {
      return FAIL;
    }
    return call Stacks.pushValue(context, operand->value.var);
  }

  command result_t Rand.execute(uint8_t instr, MateContext* context) {
    return call Stacks.pushValue(context, call Random.rand16());
  }

  command uint8_t SameType.byteLength() { return 1; }
  command uint8_t Fail.byteLength() { return 1; }
  command uint8_t Id.byteLength() { return 1; }
  command uint8_t ToInteger.byteLength() { return 1; }
  command uint8_t Rand.byteLength() { return 1; }
}
