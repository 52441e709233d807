#include "MateCmac.h"
#include "MateKey.h"

/**
 * Adds a short MAC to each propagation packet, and drops those from the radio that lack one. So a
 * forger cannot start, hold up or spoil a download. The host's packets pass: whoever is at the cable
 * has the mote anyway, and is better served by a verdict on the capsule's own seal.
 */
module MGuardP {
  provides {
    interface MateSender as Sender[uint8_t client];
    interface MateReceiver as Receiver[uint8_t am];
  }
  uses {
    interface MateSender as RawSender[uint8_t client];
    interface MateReceiver as RawReceiver[uint8_t am];
  }
}
implementation {
  void sign(MateCmac* mac, uint8_t am, const uint8_t* payload, uint8_t length) {
    mateCmacBegin(mac);
    mateCmacAdd(mac, mateKey, &am, 1);
    mateCmacAdd(mac, mateKey, payload, length);
    mateCmacFinish(mac, mateKey);
  }

  event void RawSender.compose[uint8_t client](MatePacket* packet) {
    MateCmac mac;
    signal Sender.compose[client](packet);
    if (packet->am != 0) {
      sign(&mac, packet->am, packet->payload, packet->length);
      memcpy((uint8_t*)packet->payload + packet->length, mac.block, MATE_PACKET_MAC_SIZE);
      packet->length += MATE_PACKET_MAC_SIZE;
    }
  }

  event void RawReceiver.receive[uint8_t am](uint16_t source, void* payload, uint8_t length) {
    MateCmac mac;
    if (source != MATE_FROM_HOST) {
      if (length < MATE_PACKET_MAC_SIZE) {
        return;
      }
      length -= MATE_PACKET_MAC_SIZE;
      sign(&mac, am, payload, length);
      if (!mateCmacMatches(&mac, (uint8_t*)payload + length, MATE_PACKET_MAC_SIZE)) {
        return;
      }
    }
    signal Receiver.receive[am](source, payload, length);
  }

  command void Sender.request[uint8_t client]() { call RawSender.request[client](); }

  event void RawSender.sent[uint8_t client]() { signal Sender.sent[client](); }

  default command void RawSender.request[uint8_t client]() {}
  default event void Sender.compose[uint8_t client](MatePacket* packet) {}
  default event void Sender.sent[uint8_t client]() {}
  default event void Receiver.receive[uint8_t am](uint16_t source, void* payload, uint8_t length) {}
}
