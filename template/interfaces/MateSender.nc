#include "Mate.h"

/** One client's turn on a link. Clients share one buffer, so each writes when its turn comes. */
interface MateSender {
  /** Asks for one call of compose(). Asking again before that changes nothing. */
  command void request();

  /**
   * Write the payload, of MATE_PAYLOAD_LENGTH zeroed bytes, and set am and length. The destination
   * starts as broadcast. Leave am at 0 to send nothing.
   */
  event void compose(MatePacket* packet);

  /** The composed packet has left. Nothing says that anyone heard it. */
  event void sent();
}
