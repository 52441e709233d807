#include "Mate.h"

/** Each sleeper has its own deadline, and the timer runs to the nearest. */
module MSleepP {
  provides interface MateBytecode;
  uses {
    interface MateArguments as Arguments;
    interface MateQueue as Queue;
    interface MateContextSynch as Synch;
    interface Timer<TMilli>;
  }
}
implementation {
  enum { PERIOD_TICKS = 102 };

  MateQueue sleepers;
  uint32_t deadlines[MATE_CONTEXT_NUM];

  void wakeAndRearm() {
    uint32_t now = call Timer.getNow();
    MateContext* sleeper = sleepers.queue.next;
    int32_t nearest = 0;
    while (sleeper != NULL) {
      MateContext* next = sleeper->link.next;
      int32_t left = deadlines[sleeper->which] - now;
      if (left <= 0) {
        call Synch.resumeContext(sleeper, sleeper);
      } else if (nearest == 0 || left < nearest) {
        nearest = left;
      }
      sleeper = next;
    }
    if (nearest != 0) {
      call Timer.startOneShot(nearest);
    }
  }

  command result_t MateBytecode.execute(uint8_t instr, MateContext* context) {
    int16_t periods;
    if (!call Arguments.integer(context, &periods)) {
      return FAIL;
    }
    deadlines[context->which] =
        call Timer.getNow() + (uint32_t)(periods < 1 ? 1 : periods) * PERIOD_TICKS;
    context->state = MATE_STATE_BLOCKED;
    call Queue.enqueue(context, &sleepers, context);
    call Synch.yieldContext(context);
    wakeAndRearm();
    return SUCCESS;
  }

  event void Timer.fired() { wakeAndRearm(); }

  command uint8_t MateBytecode.byteLength() { return 1; }
}
