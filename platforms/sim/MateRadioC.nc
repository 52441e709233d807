#include "Mate.h"

module MateRadioC {
  provides interface MateLink as Link;
  provides interface MateOverhearing as Overhearing;
}
implementation {
  uint8_t outgoing[MATE_PAYLOAD_LENGTH];

  command void* Link.payload() { return outgoing; }

  command void Link.send(uint16_t destination, uint8_t am, uint8_t length) {
    sim_radio_send(destination, am, outgoing, length);
  }

  command void Overhearing.start() { sim_radio_overhear(); }

  void mote_radio_overheard(uint8_t am, uint8_t* payload, uint8_t length) @C() @spontaneous() {
    signal Overhearing.overheard(am, payload, length);
  }

  default event void Overhearing.overheard(uint8_t am, void* payload, uint8_t length) {}

  void mote_radio_sent() @C() @spontaneous() { signal Link.sendDone(); }

  void mote_radio_receive(uint16_t source, uint8_t am, uint8_t* payload, uint8_t length)
      @C() @spontaneous() {
    signal Link.receive(source, am, payload, length);
  }
}
