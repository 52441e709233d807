#include "Mate.h"

/** On a chip with one UART, every packet is sent to nobody. */
module AvrNoLinkP {
  provides interface MateLink as Link;
  provides interface MateOverhearing as Overhearing;
}
implementation {
  uint8_t outgoing[MATE_PAYLOAD_LENGTH];

  task void finish() { signal Link.sendDone(); }

  command void Overhearing.start() {}

  command void* Link.payload() { return outgoing; }

  command void Link.send(uint16_t destination, uint8_t am, uint8_t length) { post finish(); }
}
