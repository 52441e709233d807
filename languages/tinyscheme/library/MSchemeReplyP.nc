#include "SchemeFunctions.h"

/** Sends a value to the PC. If it is on the heap, the whole heap goes with it, and the PC picks it out. */
module MSchemeReplyP {
  provides interface MateBytecode as Reply;
  uses {
    interface MateSender as Host;
    interface MateQueue as Queue;
    interface MateContextSynch as Synch;
  }
}
implementation {
  enum { ROOM = MATE_PAYLOAD_LENGTH - sizeof(MateValueMsg) };

  MateQueue caller;
  SchemeValue value;
  uint16_t next;
  uint16_t end;
  bool finished;

  command result_t Reply.execute(uint8_t instr, MateContext* context) {
    schemeCollect();
    value = scheme.top[-1];
    end = schemeOffsetOf(scheme.globals);
    next = schemeIsOnHeap(value) ? schemeOffsetOf(scheme.heap) : end;
    finished = FALSE;
    context->state = MATE_STATE_BLOCKED;
    call Queue.enqueue(context, &caller, context);
    call Synch.yieldContext(context);
    call Host.request();
    return SUCCESS;
  }

  event void Host.compose(MatePacket* packet) {
    MateValueMsg* message = packet->payload;
    uint8_t length = end - next < ROOM ? end - next : ROOM;
    if (!call Queue.empty(&caller)) {
      message->value = value;
      message->offset = next;
      memcpy(message + 1, scheme.base + next, length);
      next += length;
      finished = length == 0;
      packet->am = AM_MATEVALUEMSG;
      packet->length = sizeof *message + length;
    }
  }

  event void Host.sent() {
    if (!finished) {
      call Host.request();
    } else if (!call Queue.empty(&caller)) {
      call Synch.resumeContext(NULL, call Queue.dequeue(NULL, &caller));
    }
  }

  command uint8_t Reply.byteLength() { return 1; }
}
