#include "Mate.h"

module MContextsP {
  provides interface MateEvent as Event[uint8_t id];
  uses interface MateContextSynch as Synch;
}
implementation {
  MateContext contexts[MATE_CONTEXT_NUM];

  command bool Event.fire[uint8_t id]() __attribute__((noinline)) {
    MateContext* context = &contexts[id];
    if (context->state != MATE_STATE_HALT) {
      return FALSE;
    }
    context->which = id;
    context->rootHandler = id;
    call Synch.initializeContext(context);
    call Synch.resumeContext(context, context);
    return TRUE;
  }

  command MateContext* Event.context[uint8_t id]() { return &contexts[id]; }
}
