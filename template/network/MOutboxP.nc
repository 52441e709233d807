#include "Mate.h"

/** Gives a link's one outgoing buffer to its clients in turn. */
generic module MOutboxP(uint8_t clients) {
  provides interface MateSender as Sender[uint8_t client];
  uses interface MateLink as Link;
}
implementation {
  uint8_t askingSet[(clients + 7) / 8];
  uint8_t turn;
  bool busy;

  task void serve() {
    uint8_t tried;
    for (tried = 0; tried < clients && !busy; tried++) {
      turn = turn + 1 < clients ? turn + 1 : 0;
      if (mateInSet(askingSet, turn)) {
        MatePacket packet;
        packet.destination = MATE_BROADCAST;
        packet.am = 0;
        packet.payload = memset(call Link.payload(), 0, MATE_PAYLOAD_LENGTH);
        mateRemoveFromSet(askingSet, turn);
        signal Sender.compose[turn](&packet);
        if (packet.am != 0) {
          busy = TRUE;
          call Link.send(packet.destination, packet.am, packet.length);
        }
      }
    }
  }

  command void Sender.request[uint8_t client]() __attribute__((noinline)) {
    mateAddToSet(askingSet, client);
    post serve();
  }

  event void Link.sendDone() {
    busy = FALSE;
    post serve();
    signal Sender.sent[turn]();
  }

  event void Link.receive(uint16_t source, uint8_t am, void* payload, uint8_t length) {}

  default event void Sender.compose[uint8_t client](MatePacket* packet) {}
  default event void Sender.sent[uint8_t client]() {}
}
