#include "Mate.h"

/** Takes one sample at a time, in the order asked. */
module MSensorFunctionsP {
  provides interface MateBytecode as Sample[uint8_t type];
  uses {
    interface Read<uint16_t>[uint8_t type];
    interface MateStacks as Stacks;
    interface MateQueue as Queue;
    interface MateContextSynch as Synch;
    interface MateError as Error;
  }
}
implementation {
  MateQueue waiting;

  // Holds the caller being served. If a reboot empties it, the sample in flight is dropped.
  MateQueue served;
  uint8_t wanted[MATE_CONTEXT_NUM];
  bool busy;

  void serveNext() {
    MateContext* context;
    if (busy || call Queue.empty(&waiting)) {
      return;
    }
    context = call Queue.dequeue(NULL, &waiting);
    if (call Read.read[wanted[context->which]]() == SUCCESS) {
      busy = TRUE;
      call Queue.enqueue(context, &served, context);
    } else {
      call Error.error(context, MATE_ERROR_INVALID_SENSOR);
    }
  }

  command result_t Sample.execute[uint8_t type](uint8_t instr, MateContext* context)
      __attribute__((noinline)) {
    wanted[context->which] = type;
    context->state = MATE_STATE_BLOCKED;
    call Queue.enqueue(context, &waiting, context);
    call Synch.yieldContext(context);
    serveNext();
    return SUCCESS;
  }

  event void Read.readDone[uint8_t type](error_t result, uint16_t value) {
    busy = FALSE;
    if (!call Queue.empty(&served)) {
      MateContext* context = call Queue.dequeue(NULL, &served);
      if (result == SUCCESS) {
        call Stacks.pushReading(context, type, value);
        call Synch.resumeContext(context, context);
      } else {
        call Error.error(context, MATE_ERROR_SENSOR_FAIL);
      }
    }
    serveNext();
  }

  command uint8_t Sample.byteLength[uint8_t type]() { return 1; }
}
