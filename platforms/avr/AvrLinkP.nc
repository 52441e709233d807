#include "Mate.h"

/** Sends after a random wait in which no byte was heard. */
module AvrLinkP {
  provides interface MateLink as Link;
  provides interface MateOverhearing as Overhearing;
  uses {
    interface MateFrames as Frames;
    interface Timer<TMilli>;
    interface Random;
  }
}
implementation {
  enum { BYTE_TICKS = 10240 / MATE_RADIO_BAUD + 1, SPREAD_TICKS = 16 };

  typedef nx_struct {
    nxle_uint16_t destination;
    nxle_uint16_t source;
    nx_uint8_t am;
    nx_uint8_t payload[MATE_PAYLOAD_LENGTH];
    nx_uint16_t spare;
  } LinkFrame;

  LinkFrame outgoing;
  uint8_t outgoingLength;

  void backOff() {
    call Timer.startOneShot(BYTE_TICKS * (2 + call Random.rand16() % SPREAD_TICKS));
  }

  command void* Link.payload() { return outgoing.payload; }

  command void Link.send(uint16_t destination, uint8_t am, uint8_t length) {
    outgoing.destination = destination;
    outgoing.source = TOS_NODE_ID;
    outgoing.am = am;
    outgoingLength = LINK_HEADER + length;
    backOff();
  }

  event void Timer.fired() {
    if (call Frames.heardAnything()) {
      backOff();
    } else {
      call Frames.send((uint8_t*)&outgoing, outgoingLength);
    }
  }

  event void Frames.sent() { signal Link.sendDone(); }

  // A bus echoes a mote's own frames back to it.
  event void Frames.received(uint8_t* body, uint8_t length) {
    LinkFrame* frame = (LinkFrame*)body;
    if (length < LINK_HEADER || frame->source == TOS_NODE_ID) {
      return;
    }
    if (frame->destination == MATE_BROADCAST || frame->destination == TOS_NODE_ID) {
      signal Link.receive(frame->source, frame->am, frame->payload, length - LINK_HEADER);
    } else {
      signal Overhearing.overheard(frame->am, frame->payload, length - LINK_HEADER);
    }
  }

  command void Overhearing.start() {}

  default event void Overhearing.overheard(uint8_t am, void* payload, uint8_t length) {}
}
