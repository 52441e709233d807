#include "SchemeFunctions.h"

/** Sends strings. The string is copied at once, since new code may replace the heap before it leaves. */
module MSchemeSendP {
  provides {
    interface MateBytecode as Send;
    interface MateBytecode as SendRouted;
  }
  uses {
    interface MateSender as Sender[uint8_t channel];
    interface MateQueue as Queue;
    interface MateContextSynch as Synch;
    interface MateError as Error;
    interface Timer<TMilli> as Patience;
  }
}
implementation {
  // A mote with no route must not keep its other handlers waiting for ever.
  enum { PATIENCE_TICKS = 10 * 1024 };

  MateQueue caller;
  uint8_t bytes[MATE_PAYLOAD_LENGTH];
  uint8_t length;
  uint8_t chosen;
  uint16_t destination;
  bool composed;

  result_t begin(MateContext* context, uint8_t channel, uint8_t longest) {
    SchemeValue string = scheme.top[-1];
    if (schemeStringLength(string) > longest) {
      schemeFail(MATE_ERROR_BAD_VALUE);
    }
    if (!schemeFailed()) {
      length = schemeLength(string);
      memcpy(bytes, schemeBytes(string), length);
      chosen = channel;
      composed = FALSE;
      context->state = MATE_STATE_BLOCKED;
      call Queue.enqueue(context, &caller, context);
      call Synch.yieldContext(context);
      call Sender.request[channel]();
      call Patience.startOneShot(PATIENCE_TICKS);
    }
    return SCHEME_GIVE(context, SCHEME_FALSE);
  }

  void finish() {
    call Patience.stop();
    if (!call Queue.empty(&caller)) {
      schemeResult = schemeBoolean(composed);
      call Synch.resumeContext(NULL, call Queue.dequeue(NULL, &caller));
    }
  }

  command result_t Send.execute(uint8_t instr, MateContext* context) {
    destination = schemeToInteger(scheme.top[-2]);
    return begin(context, destination == MATE_UART_ADDRESS ? MATE_SEND_SERIAL : MATE_SEND_RADIO, MATE_PAYLOAD_LENGTH);
  }

  command result_t SendRouted.execute(uint8_t instr, MateContext* context) {
    return begin(context, MATE_SEND_ROUTED, MATE_ROUTED_LENGTH - 1);
  }

  event void Sender.compose[uint8_t channel](MatePacket* packet) {
    if (channel != chosen || composed || call Queue.empty(&caller)) {
      return;
    }
    composed = TRUE;
    if (channel == MATE_SEND_ROUTED) {
      memcpy(mateEnclose(packet, AM_MATEROUTEDSTRINGMSG, length), bytes, length);
      // The tree has it now, and tries for as long as it takes.
      call Patience.startOneShot(0);
    } else {
      memcpy(packet->payload, bytes, length);
      packet->am = AM_MATESTRINGMSG;
      packet->length = length;
      packet->destination = destination;
    }
  }

  event void Sender.sent[uint8_t channel]() {
    if (channel == chosen && composed) {
      finish();
    }
  }

  event void Patience.fired() { finish(); }

  command uint8_t Send.byteLength() { return 1; }
  command uint8_t SendRouted.byteLength() { return 1; }

  default command void Sender.request[uint8_t channel]() {}
}
