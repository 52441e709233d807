#include "Mate.h"

/** | frame type | sequence, if it wants an acknowledgement | header | payload ... | */
module SerialLinkP {
  provides interface MateLink as Link;
  uses interface MateFrames as Frames;
}
implementation {
  enum { NOTHING, ACK, PACKET };

  typedef nx_struct {
    nxle_uint16_t address;
    nx_uint8_t am;
    nx_uint8_t group;
    nx_uint8_t length;
    nx_uint8_t payload[MATE_PAYLOAD_LENGTH];
  } SerialPacket;

  nx_struct {
    nx_uint8_t type;
    SerialPacket packet;
    nx_uint16_t spare;
  } outgoing;

  uint8_t ack[4];
  uint8_t sequence;
  bool ackDue;
  bool packetDue;
  uint8_t sending;

  void sendNext() {
    if (sending != NOTHING) {
      return;
    }
    if (ackDue) {
      ackDue = FALSE;
      sending = ACK;
      ack[0] = MATE_FRAME_ACK;
      ack[1] = sequence;
      call Frames.send(ack, 2);
    } else if (packetDue) {
      packetDue = FALSE;
      sending = PACKET;
      call Frames.send((uint8_t*)&outgoing,
                       1 + offsetof(SerialPacket, payload) + outgoing.packet.length);
    }
  }

  command void* Link.payload() { return outgoing.packet.payload; }

  command void Link.send(uint16_t destination, uint8_t am, uint8_t length) {
    outgoing.type = MATE_FRAME_PLAIN;
    outgoing.packet.address = MATE_UART_ADDRESS;
    outgoing.packet.am = am;
    outgoing.packet.group = MATE_AM_GROUP;
    outgoing.packet.length = length;
    packetDue = TRUE;
    sendNext();
  }

  event void Frames.sent() {
    bool wasPacket = sending == PACKET;
    sending = NOTHING;
    sendNext();
    if (wasPacket) {
      signal Link.sendDone();
    }
  }

  event void Frames.received(uint8_t* body, uint8_t length) {
    uint8_t skip = body[0] == MATE_FRAME_ACKED ? 2 : 1;
    SerialPacket* packet = (SerialPacket*)(body + skip);
    if ((body[0] != MATE_FRAME_ACKED && body[0] != MATE_FRAME_PLAIN) ||
        length < skip + offsetof(SerialPacket, payload)) {
      return;
    }
    if (body[0] == MATE_FRAME_ACKED) {
      sequence = body[1];
      ackDue = TRUE;
      sendNext();
    }
    if (packet->length == length - skip - offsetof(SerialPacket, payload) &&
        (packet->address == MATE_BROADCAST || packet->address == TOS_NODE_ID)) {
      signal Link.receive(MATE_FROM_HOST, packet->am, packet->payload, packet->length);
    }
  }
}
