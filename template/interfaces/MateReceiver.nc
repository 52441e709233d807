#include "Mate.h"

/** Packets of one type, from the radio or the serial port. */
interface MateReceiver {
  /** The source of a serial packet is MATE_FROM_HOST. The payload is valid during the event. */
  event void receive(uint16_t source, void* payload, uint8_t length);
}
