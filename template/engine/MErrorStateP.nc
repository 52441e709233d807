#include "Mate.h"

module MErrorStateP {
  provides interface MateErrorState as ErrorState;
  uses {
    interface Leds;
    interface Timer<TMilli>;
    interface MateSender as Radio;
    interface MateSender as Serial;
    interface MateSender as Routed;
  }
}
implementation {
  // A routed report costs every mote on its way, so it is repeated more rarely than the others.
  enum { BLINK_TICKS = 1000, BLINKS_PER_ROUTED_REPORT = 16, ALL_LEDS = 7 };
  enum { LENGTH = MATE_CAPSULE_SIZE > 256 ? sizeof(MateErrorMsg) : sizeof(MateErrorMsg) - 1 };

  MateErrorMsg report;
  uint8_t blinks;

  void blink() {
    if (blinks % BLINKS_PER_ROUTED_REPORT == 0 && TOS_NODE_ID != 0) {
      call Routed.request();
    }
    if (blinks++ % 2 == 0) {
      call Leds.set(ALL_LEDS);
      call Serial.request();
    } else {
      call Leds.set(0);
      call Radio.request();
    }
  }

  command void ErrorState.enter(MateContext* context, uint8_t cause) {
    memset(&report, MATE_CONTEXT_INVALID, sizeof report);
    if (context != NULL) {
      report.context = context->which;
      report.capsule = context->currentHandler;
      report.instruction = context->pc - 1;
      report.instructionHigh = (context->pc - 1) >> 8;
    }
    report.reason = cause;
    report.me = TOS_NODE_ID;
    blinks = 0;
    call Timer.startPeriodic(BLINK_TICKS);
    blink();
  }

  command void ErrorState.leave() {
    call Timer.stop();
    call Leds.set(0);
  }

  command bool ErrorState.hasFailed() { return call Timer.isRunning(); }

  event void Timer.fired() { blink(); }

  void compose(MatePacket* packet) {
    if (call ErrorState.hasFailed()) {
      memcpy(packet->payload, &report, LENGTH);
      packet->am = AM_MATEERRORMSG;
      packet->length = LENGTH;
    }
  }

  event void Radio.compose(MatePacket* packet) { compose(packet); }
  event void Serial.compose(MatePacket* packet) { compose(packet); }

  event void Routed.compose(MatePacket* packet) {
    if (call ErrorState.hasFailed()) {
      memcpy(mateEnclose(packet, AM_MATEERRORMSG, LENGTH), &report, LENGTH);
    }
  }

  event void Radio.sent() {}
  event void Serial.sent() {}
  event void Routed.sent() {}

  default command void Routed.request() {}
}
