includes Mate;

module CustomM {
  provides {
    interface MateBytecode as Tally;
    interface MateBytecode as Apply;
    interface MateBytecodeLock;
  }
  uses {
    interface MateStacks as Stacks;
    interface MateLocks as Locks;
    interface MateError as Error;
    interface MateBytecode as Functions[uint8_t id];
    interface MateHandlerStore as Store[uint8_t id];
  }
}
implementation {
  enum { TALLY_LOCK = unique("MateLock") };

  int16_t count;

  command result_t Tally.execute(uint8_t instr, MateContext* context) {
    if (!call Locks.isHeldBy(TALLY_LOCK, context)) {
      call Error.error(context, MATE_ERROR_INVALID_ACCESS);
      return FAIL;
    }
    return call Stacks.pushValue(context, ++count + TOS_LOCAL_ADDRESS);
  }

  command int16_t MateBytecodeLock.lockNum(uint8_t instr, uint8_t handlerId, uint8_t pc) {
    return TALLY_LOCK;
  }

  command result_t Apply.execute(uint8_t instr, MateContext* context) {
    uint8_t id = call Store.getOpcode[context->currentHandler](context->pc - 1);
    return call Functions.execute[id + fn_tally](instr, context);
  }

  command uint8_t Tally.byteLength() { return 1; }
  command uint8_t Apply.byteLength() { return 2; }
  event void Store.handlerChanged[uint8_t id]() {}
}
