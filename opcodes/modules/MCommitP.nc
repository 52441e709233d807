#include "Mate.h"

module MCommitP {
  provides interface MateBytecode;
  uses {
    interface MateKeeper as Keeper;
    interface MateQueue as Queue;
    interface MateContextSynch as Synch;
  }
}
implementation {
  MateQueue callers;

  // The save that has just ended may have been of older code, so each caller sees two end. The
  // second costs nothing if the first was enough.
  bool confirming;

  command result_t MateBytecode.execute(uint8_t instr, MateContext* context) {
    context->state = MATE_STATE_BLOCKED;
    call Queue.enqueue(context, &callers, context);
    call Synch.yieldContext(context);
    confirming = FALSE;
    call Keeper.save();
    return SUCCESS;
  }

  event void Keeper.saved() {
    if (!confirming && !call Queue.empty(&callers)) {
      confirming = TRUE;
      call Keeper.save();
      return;
    }
    while (!call Queue.empty(&callers)) {
      call Synch.resumeContext(NULL, call Queue.dequeue(NULL, &callers));
    }
  }

  command uint8_t MateBytecode.byteLength() { return 1; }
}
