#include "Mate.h"

module MSchemeSnoopP {
  uses {
    interface Boot;
    interface MateOverhearing as Overhearing;
    interface SchemeMailbox as Mailbox;
  }
}
implementation {
  event void Boot.booted() { call Overhearing.start(); }

  event void Overhearing.overheard(uint8_t am, void* payload, uint8_t length) {
    uint8_t* type = (uint8_t*)payload + sizeof(MateRoutingHeader);
    if (am == AM_MATEROUTEMSG && length > sizeof(MateRoutingHeader) && *type == AM_MATEROUTEDSTRINGMSG) {
      call Mailbox.deliver(type + 1, length - sizeof(MateRoutingHeader) - 1);
    }
  }
}
