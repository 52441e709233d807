#include "Mate.h"

module MErrorStateP {
  provides {
    interface MateError as Error;
    interface StdControl;
  }
  uses {
    interface Leds;
    interface Timer<TMilli>;
    interface MateSender as Radio;
    interface MateSender as Serial;
  }
}
implementation {
  enum { BLINK_TICKS = 1000, ALL_LEDS = 7 };

  MateErrorMsg report;
  bool lit;

  command result_t Error.error(MateContext* context, uint8_t cause) {
    uint16_t offset = context == NULL ? 0xFFFF : context->pc - 1;
    report.context = context == NULL ? MATE_CONTEXT_INVALID : context->which;
    report.capsule = context == NULL ? MATE_CAPSULE_INVALID : context->currentHandler;
    report.reason = cause;
    report.instruction = offset;
    report.instructionHigh = offset >> 8;
    report.me = TOS_NODE_ID;
    lit = TRUE;
    call Leds.set(ALL_LEDS);
    call Serial.request();
    call Timer.startPeriodic(BLINK_TICKS);
    return SUCCESS;
  }

  event void Timer.fired() {
    lit = !lit;
    call Leds.set(lit ? ALL_LEDS : 0);
    if (lit) {
      call Serial.request();
    } else {
      call Radio.request();
    }
  }

  void compose(MatePacket* packet) {
    if (call Timer.isRunning()) {
      memcpy(packet->payload, &report, sizeof report);
      packet->am = AM_MATEERRORMSG;
      packet->length = MATE_CAPSULE_SIZE > 256 ? sizeof report : sizeof report - 1;
    }
  }

  event void Radio.compose(MatePacket* packet) { compose(packet); }
  event void Serial.compose(MatePacket* packet) { compose(packet); }
  event void Radio.sent() {}
  event void Serial.sent() {}

  command error_t StdControl.start() { return SUCCESS; }

  command error_t StdControl.stop() {
    call Timer.stop();
    call Leds.set(0);
    return SUCCESS;
  }
}
