#include "Mate.h"

/**
 * Holds the buffer of the run in progress and of one more. A further caller waits its turn, unless
 * the handler is itself waiting for locks: they may be the caller's, so that call is lost.
 */
module MTriggerContextP {
  provides {
    interface MateBytecode as Trigger;
    interface MateBytecode as TriggerBuffer;
  }
  uses {
    interface MateEvent as Event;
    interface MateContextStatus as Status;
    interface MateContextSynch as Synch;
    interface MateArguments as Arguments;
    interface MateStacks as Stacks;
    interface MateQueue as Queue;
    interface MateError as Error;
    interface MateEngineStatus as EngineStatus;
  }
}
implementation {
  enum { CAPACITY = 2 };

  MateDataBuffer buffers[CAPACITY];
  uint8_t held;
  uint16_t lost;
  MateQueue callers;

  command result_t Trigger.execute(uint8_t instr, MateContext* context) {
    MateDataBuffer* buffer = call Arguments.buffer(context);
    if (buffer == NULL) {
      return FAIL;
    }
    if (context == call Event.context()) {
      return call Error.error(context, MATE_ERROR_INVALID_INSTRUCTION);
    }
    if (held == CAPACITY && (call Event.context())->state != MATE_STATE_WAITING) {
      call Stacks.pushBuffer(context, buffer);
      context->pc--;
      context->state = MATE_STATE_BLOCKED;
      call Synch.yieldContext(context);
      return call Queue.enqueue(context, &callers, context);
    }
    if (held == CAPACITY) {
      lost++;
      dbg(DBG_ERROR, "trigger: %u calls lost while Trigger waited for locks\n", lost);
    } else {
      buffers[held++] = *buffer;
      if (held == 1) {
        call Event.fire();
      }
    }
    call Synch.yieldContext(context);
    call Synch.resumeContext(context, context);
    return SUCCESS;
  }

  event void Status.halted() {
    if (held == 0 || (call Event.context())->state != MATE_STATE_HALT) {
      return;
    }
    buffers[0] = buffers[1];
    if (--held != 0) {
      call Event.fire();
    }
    while (!call Queue.empty(&callers)) {
      call Synch.resumeContext(NULL, call Queue.dequeue(NULL, &callers));
    }
  }

  command result_t TriggerBuffer.execute(uint8_t instr, MateContext* context) {
    if (context != call Event.context()) {
      return call Error.error(context, MATE_ERROR_INVALID_INSTRUCTION);
    }
    return call Stacks.pushBuffer(context, &buffers[0]);
  }

  event void EngineStatus.rebooted() { held = 0; }

  command uint8_t Trigger.byteLength() { return 1; }
  command uint8_t TriggerBuffer.byteLength() { return 1; }
}
