module TosOverhearingP {
  provides interface MateOverhearing as Overhearing;
  uses interface Receive as Snoop;
}
implementation {
  // TinyOS's radios pass up others' packets unless they are built not to.
  command void Overhearing.start() {}

  event message_t* Snoop.receive(message_t* message, void* payload, uint8_t length) {
    signal Overhearing.overheard(AM_MATEROUTEMSG, payload, length);
    return message;
  }

  default event void Overhearing.overheard(uint8_t am, void* payload, uint8_t length) {}
}
