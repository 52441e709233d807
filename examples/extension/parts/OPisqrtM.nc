includes Mate;

module OPisqrtM {
  provides interface MateBytecode;
  uses {
    interface MateStacks as Stacks;
    interface MateTypes as Types;
    interface MateError as Error;
  }
}
implementation {
  command result_t MateBytecode.execute(uint8_t instr, MateContext* context) {
    MateStackVariable* argument = call Stacks.popOperand(context);
    uint16_t root = 0;
    uint16_t bit;
    if (!call Types.checkInteger(context, argument)) {
      return FAIL;
    }
    if (argument->value.var < 0) {
      call Error.error(context, MATE_ERROR_ARITHMETIC);
      return FAIL;
    }
    for (bit = 128; bit != 0; bit >>= 1) {
      if ((root + bit) * (root + bit) <= (uint16_t)argument->value.var) {
        root += bit;
      }
    }
    dbg(DBG_USR1, "isqrt(%i) is %i\n", (int)argument->value.var, (int)root);
    return call Stacks.pushValue(context, root);
  }

  command uint8_t MateBytecode.byteLength() { return 1; }
}
